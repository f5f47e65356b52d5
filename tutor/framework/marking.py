"""The result of marking a student's working, for any topic."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from tutor.core.errors import Notice, require
from tutor.core.message import Phrase
from tutor.core.steps import Data, Result, Status
from tutor.document.blocks import Block, Heading, Paragraph, Table
from tutor.document.explain import View, explain_step
from tutor.document.text import Text, separated
from tutor.framework import messages as say

_MOST_UNREAD = 20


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
    path_tableaus: int = 0  # of a complete solution that goes on from the student's last
    passed_over: bool = False  # a table was not read, so it is open what is missing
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

    def with_parts(self, parts: Sequence[MarkedStep], unread: Sequence[Notice]) -> "Marking":
        outcomes = {part.outcome for part in parts}
        status = self.status
        if any(part.mistakes for part in parts):
            status = "mistakes"
        elif status == "correct" and not outcomes <= {"right"}:
            status = "incomplete"
        finished = self.finished and "missing" not in outcomes
        unread = [*self.unread_lines, *unread]
        return replace(self, status=status, finished=finished, parts=parts, unread_lines=unread)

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
        if self.passed_over:
            steps.append(MarkedStep(say.OTHER_TABLES(), "unread"))
        elif self.remaining:
            complete = self.model_tableaus if self.finished else self.path_tableaus
            numbers = range(
                len(steps) + 1, max(complete or self.model_tableaus, len(steps) + 1) + 1
            )
            steps += [MarkedStep(say.TABLEAU(n=n), "missing") for n in numbers]
        return [*steps, *self.parts]

    def data(self) -> Data:
        return {
            "mistakes": [mistake.data() for mistake in self.mistakes],
            "tableaus": len(self.tableaus),
            "finished": self.finished,
            "path_tableaus": self.path_tableaus or None,
            "outcomes": [step.outcome for step in self.steps],
            "unread_lines": [n.place.line for n in self.unread_lines if n.place],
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
    for part in marking.parts:
        yield from _part(part)
    yield Heading(say.VERDICT())
    only_the_start = marking.status == "incomplete" and (marking.finished or not marking.remaining)
    verdict = say.RIGHT_BUT_PARTIAL if only_the_start else say.VERDICTS[marking.status]
    yield Paragraph(verdict(count=len(marking.mistakes)), "answer")
    if marking.remaining:
        yield Paragraph(marking.remaining)
    if missing := [part.name for part in marking.parts if part.outcome == "missing"]:
        yield Paragraph(say.STEPS_MISSING(steps=separated(missing, "; ")))
    yield from _unread(marking.unread_lines)


def _part(part: MarkedStep) -> Iterator[Block]:
    if part.outcome == "right" and not part.remarks:
        yield Paragraph(say.STEP_RIGHT(step=part.name), "good")
    elif part.mistakes or part.remarks:
        yield Heading(part.name, 2)
        if part.table:
            yield part.table
        yield from (Paragraph(mistake.explanation, "bad") for mistake in part.mistakes)
        yield from (Paragraph(remark) for remark in part.remarks)


def _unread(notices: Sequence[Notice]) -> Iterator[Block]:
    for notice in notices[:_MOST_UNREAD]:
        line = notice.place.line if notice.place else 0
        yield Paragraph(
            say.NOT_READ(line=line, why=notice.message) if line else notice.message, "note"
        )
    if len(notices) > _MOST_UNREAD:
        yield Paragraph(say.MORE_NOT_READ(count=len(notices) - _MOST_UNREAD), "note")
