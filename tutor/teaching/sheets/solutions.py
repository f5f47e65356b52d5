"""The model solution of one exercise, task by task, with nothing said twice."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from tutor.core.message import Message, Phrase
from tutor.core.steps import Step
from tutor.document.blocks import Block, Heading, Paragraph, Table
from tutor.document.explain import View, explain
from tutor.document.figure import Figure
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.worked import Part, Worked
from tutor.teaching.working import picture_of

TASK_LEVEL = 2
_SENTENCE_END = re.compile(r"(?<=[.!?]) (?=[A-ZÄÖÜ`])")
_COMMAND = re.compile(r"`(?:--|lp-tutor )")

Passage = list[Block]  # a sentence or a table, with what it announces


class Solution:
    """Remembers what the earlier tasks have shown."""

    def __init__(self, worked: Worked, view: View, brief: bool) -> None:
        self.worked, self.view, self.brief = worked, view, brief
        self.steps: list[Step] = []
        self.answers: list[tuple[Part, list[Passage]]] = []
        self.has_picture = False

    def of(self, part: Part) -> Iterator[Block]:
        view = part.task.viewed(self.view)
        steps = [] if self.brief else _unseen(part.steps[:-1], self.steps)
        self.steps += steps
        working = list(explain(steps, view))
        answer = self._in_the_story(part, self._new(part, list(explain([part.result], view))))
        if not self.brief:
            answer = self._with_picture(part, answer)
        for block in (*working, *answer):
            if isinstance(block, Heading):
                if not self.brief:
                    yield replace(block, level=min(block.level, 2) + TASK_LEVEL)
            elif not isinstance(block, Paragraph):
                yield block
            elif text := without_commands(block.text):
                yield replace(block, text=text)

    def _new(self, part: Part, answer: Sequence[Block]) -> list[Block]:
        """The answer without what an earlier task with the same optimum has said."""
        passages = list(_passages(answer))
        kept: list[Block] = []
        letters: dict[str, None] = {}
        for passage in passages:
            earlier = [other for other, said in self.answers if passage in said]
            same = [other for other in earlier if other.result.objective == part.result.objective]
            if earlier and _has_tone(passage[0], "good"):
                continue
            if same and not (isinstance(passage[0], Heading) or _has_tone(passage[0], "answer")):
                letters[f"({same[0].letter})"] = None
            else:
                kept += passage
        self.answers.append((part, passages))
        return [*kept, Paragraph(say.REST_AS_IN(tasks=list(letters)))] if letters else kept

    def _in_the_story(self, part: Part, answer: list[Block]) -> list[Block]:
        story = self.worked.given.story
        first = next(p for p in self.worked.parts if p is part or _solves(p)) is part
        words = story.answer(part.result) if story and first and _solves(part) else ""
        if not words:
            return answer
        at = next((k + 1 for k, b in enumerate(answer) if _has_tone(b, "answer")), len(answer))
        return [*answer[:at], Paragraph(words, "answer"), *answer[at:]]

    def _with_picture(self, part: Part, answer: list[Block]) -> list[Block]:
        """An exercise has one picture. It stands before the answer's closing remarks."""
        self.has_picture |= any(step.draws for step in part.steps)
        if self.has_picture or not _solves(part):
            return answer
        figure: Figure | None = picture_of(part.task, part.steps, self.view)
        if figure is None:
            return answer
        self.has_picture, at = True, len(answer)
        while (
            at and isinstance(answer[at - 1], Paragraph) and not _has_tone(answer[at - 1], "answer")
        ):
            at -= 1
        return [*answer[:at], figure, *answer[at:]]


def _solves(part: Part) -> bool:
    return part.task.options.command == "solve"


def _has_tone(block: Block, tone: str) -> bool:
    return isinstance(block, Paragraph) and block.tone == tone


def _passages(blocks: Iterable[Block]) -> Iterator[Passage]:
    passage: Passage = []
    for block in blocks:
        announced = len(passage) == 1 and _has_tone(passage[0], "plain")
        opens = isinstance(block, Heading | Paragraph) or (
            isinstance(block, Table) and not announced
        )
        if passage and opens:
            yield passage
            passage = []
        passage.append(block)
    if passage:
        yield passage


def _unseen(steps: Sequence[Step], shown: Sequence[Step]) -> list[Step]:
    """A later task does not repeat the problem, nor a simplex run that an earlier one has shown."""
    seen = [(step.type, step.data()) for step in shown]
    rest = [(step, (step.type, step.data()) in seen) for step in steps if step.type != "problem"]
    whole_run = all(again for step, again in rest if step.type == "tableau")
    return [step for step, again in rest if not (again and whole_run)]


def without_commands(text: Any) -> Any:
    """Students work on paper, so the sentences that recommend an option are left out."""
    match text:
        case Message():
            phrase = Phrase(_on_paper(text.phrase.en), _on_paper(text.phrase.de))
            arguments = {key: without_commands(value) for key, value in text.arguments.items()}
            return Message(phrase, arguments) if phrase.en else ""
        case tuple():
            return tuple(map(without_commands, text))
    return text


def _on_paper(template: str) -> str:
    return " ".join(s for s in _SENTENCE_END.split(template) if not _COMMAND.search(s))
