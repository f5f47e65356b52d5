"""The result of marking a student's working, for any topic."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from tutor.core.errors import Notice, require
from tutor.core.message import Phrase
from tutor.core.steps import Data, Result, Status
from tutor.document.blocks import Block, Heading, Paragraph, Table
from tutor.document.explain import View, explain_step
from tutor.document.text import Text
from tutor.framework import messages as say


@dataclass(frozen=True)
class Cause:
    """The likely reason for a mistake: its key in JSON, and its name for people."""

    key: str
    name: Phrase


@dataclass(frozen=True)
class Mistake:
    """In the student's own names and signs. A wrong decision has no row and column."""

    tableau: int
    row: str | None
    column: str | None
    found: str
    expected: str
    cause: Cause | None
    explanation: Text = field(compare=False)

    def data(self) -> Data:
        keys = ("tableau", "row", "column", "found", "expected")
        return {**{key: getattr(self, key) for key in keys}, "cause": self.cause and self.cause.key}


@dataclass(frozen=True)
class MarkedTableau:
    """`table` is what the student wrote, with the wrong cells marked."""

    number: int
    table: Table
    mistakes: Sequence[Mistake]
    remark: Text


# `unread` is neither right nor wrong: something is written there, and a person has to look at it.
Outcome = Literal["right", "slipped", "missing", "unread"]


@dataclass(frozen=True)
class MarkedStep:
    """One step of a task, as it earns points. `table` is what the student wrote, marked."""

    name: Text
    outcome: Outcome
    mistakes: Sequence[Mistake] = ()
    table: Table | None = None
    remarks: Sequence[Text] = ()


@dataclass(frozen=True, kw_only=True)
class Marking(Result):
    """`remaining` says what the work lacks. If it is `finished`, that is only its beginning.

    Free working is marked in `tableaus`, of which the model solution has `model_tableaus`. What
    a form asks for is marked in `parts`. `steps` gives one account of both.
    """

    tableaus: Sequence[MarkedTableau]
    remaining: Text | None = None
    finished: bool = True
    model_tableaus: int = 0
    parts: Sequence[MarkedStep] = ()
    unread_lines: Sequence[Notice] = ()

    @classmethod
    def of(
        cls,
        kind: str,
        method: str,
        tableaus: Sequence[MarkedTableau],
        remaining: Text | None,
        omitted: Text | None = None,
    ) -> "Marking":
        lacking = (omitted, " ", remaining) if omitted and remaining else omitted or remaining
        wrong = any(tableau.mistakes for tableau in tableaus)
        status: Status = "incomplete" if lacking else "correct"
        if wrong:
            status = "mistakes"
        return cls(
            kind=kind,
            method=method,
            status=status,
            tableaus=tableaus,
            remaining=lacking,
            finished=remaining is None,
        )

    @property
    def mistakes(self) -> list[Mistake]:
        return [mistake for step in self.steps for mistake in step.mistakes]

    @property
    def steps(self) -> list[MarkedStep]:
        """Every step of the task. Work that takes another way than the model may have more."""
        steps = [
            MarkedStep(say.TABLEAU(n=t.number), "slipped" if t.mistakes else "right", t.mistakes)
            for t in self.tableaus
        ]
        if self.remaining:
            numbers = range(len(steps) + 1, max(self.model_tableaus, len(steps) + 1) + 1)
            steps += [MarkedStep(say.TABLEAU(n=n), "missing") for n in numbers]
        return [*steps, *self.parts]

    def data(self) -> Data:
        return {
            "mistakes": [mistake.data() for mistake in self.mistakes],
            "tableaus": len(self.tableaus),
            "finished": self.finished,
            "outcomes": [step.outcome for step in self.steps],
        }


def verify_marking(problem: object, marking: Marking) -> None:
    """A mistake must differ from what is right."""
    require(all(m.found != m.expected for m in marking.mistakes), "a right value is marked wrong")


@explain_step.register
def _marking(marking: Marking, view: View) -> Iterator[Block]:
    for marked in marking.tableaus:
        if not marked.mistakes:
            yield Paragraph((say.TABLEAU(n=marked.number), ": ", marked.remark), "good")
            continue
        yield Heading(say.TABLEAU(n=marked.number), 2)
        yield marked.table
        for mistake in marked.mistakes:
            cause = (" ", say.LIKELY(cause=mistake.cause.name())) if mistake.cause else ""
            yield Paragraph((mistake.explanation, cause), "bad")
        if marked is not marking.tableaus[-1]:
            yield Paragraph(say.CARRIED_ON(), "quiet")
    yield Heading(say.VERDICT())
    only_the_start = marking.status == "incomplete" and marking.finished
    verdict = say.RIGHT_BUT_PARTIAL if only_the_start else say.VERDICTS[marking.status]
    yield Paragraph(verdict(count=len(marking.mistakes)), "answer")
    if marking.remaining:
        yield Paragraph(marking.remaining)
