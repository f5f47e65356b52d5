"""A run as the blocks of a document."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from tutor.core.steps import Result, Step
from tutor.document.blocks import Block
from tutor.document.explain import Picture, View, explain
from tutor.files.output import write_file
from tutor.render.formats import render
from tutor.render.page import Page
from tutor.topics.running import Task

_MOST_PICTURED = 2_000  # a longer run is drawn from its beginning and its result


def with_picture(task: Task, steps: Iterable[Step]) -> Iterator[Step]:
    """The steps, with the problem's picture before the result if it has one."""
    seen: list[Step] = []
    for step in steps:
        if isinstance(step, Result) and task.topic.figure:
            figure = task.topic.figure(task.problem, [*seen, step])
            if figure:
                yield Picture(figure)
        elif len(seen) < _MOST_PICTURED:
            seen.append(step)
        yield step


def document_blocks(task: Task, steps: Iterable[Step], view: View) -> Iterator[Block]:
    return explain(with_picture(task, steps), view)


def save_document(path: Path, blocks: Iterable[Block], format_name: str, page: Page) -> None:
    """The document, after the figures that stand beside it."""
    document = render(blocks, format_name, replace(page, stem=path.stem))
    for name, content in document.beside.items():
        write_file(path.with_name(name), content)
    write_file(path, document.content)
