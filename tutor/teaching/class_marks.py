"""Marks the working of several students on one problem."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from tutor.core.errors import InputError
from tutor.core.steps import Data, Result, Status
from tutor.document.blocks import Block, Paragraph, Table
from tutor.document.explain import View, explain_step
from tutor.document.text import Text
from tutor.files.tables import csv_text
from tutor.framework.marking import Marking, Mistake
from tutor.render.plain import Plain
from tutor.teaching import messages as say
from tutor.teaching.marking import TaskForm


@dataclass(frozen=True)
class Paper:
    """One student's file: marked, or unreadable."""

    file: str
    outcome: Marking | InputError

    @property
    def status(self) -> str:
        return self.outcome.status if isinstance(self.outcome, Marking) else "unreadable"

    @property
    def mistakes(self) -> Sequence[Mistake]:
        return self.outcome.mistakes if isinstance(self.outcome, Marking) else ()

    @property
    def count(self) -> int | str:
        """An unreadable file has no count: 0 would pass for a faultless one."""
        return len(self.mistakes) if isinstance(self.outcome, Marking) else ""

    @property
    def remark(self) -> Text:
        outcome = self.outcome
        if isinstance(outcome, InputError):
            line = outcome.place.line if outcome.place else 0
            return (say.IN_LINE(line=line) if line else "", outcome.message)
        if not outcome.mistakes:
            return outcome.remaining or ""
        first = outcome.mistakes[0]
        if first.tableau > len(outcome.tableaus):
            step = next(step for step in outcome.parts if step.mistakes)
            return say.FIRST_IN_STEP(step=step.name, found=first.found, expected=first.expected)
        cell = say.AT_CELL(row=first.row, column=first.column) if first.column else ""
        return say.FIRST_MISTAKE(
            n=first.tableau, cell=cell, found=first.found, expected=first.expected
        )

    def data(self) -> Data:
        outcome = self.outcome
        rest = outcome.data() if isinstance(outcome, Marking) else {"error": str(outcome)}
        return {"file": self.file, "status": self.status, **rest}


@dataclass(frozen=True, kw_only=True)
class ClassMarks(Result):
    papers: Sequence[Paper]

    def data(self) -> Data:
        return {"students": [paper.data() for paper in self.papers]}

    def as_csv(self, plain: Plain) -> str:
        head = [plain(phrase()) for phrase in say.MARKS_HEAD]
        rows = [
            [p.file, plain(say.STATUSES[p.status]()), p.count, plain(p.remark)] for p in self.papers
        ]
        return csv_text([head, *rows], plain.language == "de")


def mark_class(works: Iterable[tuple[str, TaskForm]]) -> ClassMarks:
    """Each file comes with the form that it fills in. An unreadable one does not stop the rest."""
    papers = []
    for work, form in works:
        try:
            papers.append(Paper(work, form.mark(work)))
        except InputError as error:
            if error.place is None:
                raise  # a fault in the options, the same for every file
            papers.append(Paper(work, error))
    statuses = {paper.status for paper in papers}
    status: Status = "mistakes"
    if statuses <= {"correct", "incomplete"}:
        status = "incomplete" if "incomplete" in statuses else "correct"
    problem, method = form.task.problem, form.task.options.method
    return ClassMarks(kind=problem.kind, method=method, status=status, papers=papers)


@explain_step.register
def _class_marks(marks: ClassMarks, view: View) -> Iterator[Block]:
    """A line per student; the remark is short so that it stays one."""
    head: list[Text] = [phrase() for phrase in say.MARKS_HEAD]
    rows: list[list[Text]] = [
        [
            p.file,
            say.STATUSES[p.status](),
            p.count,
            p.remark if p.mistakes else "",
        ]
        for p in marks.papers
    ]
    yield Table([head, *rows], column_rules=(1, 2, 3), left=(0, 1, 3))
    right = sum(paper.status == "correct" for paper in marks.papers)
    yield Paragraph(say.CLASS_SUMMARY(right=right, count=len(marks.papers)))
