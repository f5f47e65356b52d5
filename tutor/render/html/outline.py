"""A page's sections, which are shown one at a time, and its table of contents."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from tutor.document.blocks import Block, Formulas, Heading, Paragraph
from tutor.render.messages import CONTENTS


def sections(blocks: Iterable[Block]) -> Iterator[list[Block]]:
    """A heading opens a section, unless the one before has only a heading and a sentence."""
    group: list[Block] = []
    task_level = 0  # within a task, the levels count from its heading
    for block in blocks:
        if isinstance(block, Heading):
            if block.is_task:
                task_level = block.level
            elif block.level <= task_level:
                task_level = 0
            if group and _opens(block.level - task_level, group):
                yield group
                group = []
        group.append(block)
    yield group


def _opens(level: int, group: Sequence[Block]) -> bool:
    if all(isinstance(earlier, Heading) for earlier in group):
        return False
    preface = level == 2 and all(isinstance(b, Heading | Paragraph | Formulas) for b in group)
    return level <= 2 and not (preface and stage_of(group) is None)


def stage_of(group: Sequence[Block]) -> int | None:
    stages = (block.stage for block in group if isinstance(block, Heading))
    return max((stage for stage in stages if stage is not None), default=None)


def is_listed(block: Block) -> bool:
    return isinstance(block, Heading) and (block.level == 1 or block.is_task)


def contents(headings: Sequence[Heading], text: Callable[[object], str]) -> str:
    """Links to the headings, whose ids are `part-1`, `part-2` and so on."""
    links = (
        f'<a class="level-{heading.level}" href="#part-{k}">{text(heading.text)}</a>'
        for k, heading in enumerate(headings, 1)
    )
    opening = f'<div id="contents" role="navigation">\n<h2>{text(CONTENTS())}</h2>'
    return "\n".join([opening, *links, "</div>"])
