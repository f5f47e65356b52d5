"""The blocks of one variant's sheet and solutions."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from tutor.core.numbers import total
from tutor.document.blocks import Block, Heading, PageBreak, Paragraph
from tutor.document.explain import View, explain
from tutor.document.text import Text, separated
from tutor.library import catalog
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.blanks import answer_space, empty_axes, empty_tableaus
from tutor.teaching.sheets.definition import Sheet
from tutor.teaching.sheets.exam import cover, variant_name
from tutor.teaching.sheets.points import in_words
from tutor.teaching.sheets.prose import prose
from tutor.teaching.sheets.roster import Student
from tutor.teaching.sheets.solutions import TASK_LEVEL, Solution
from tutor.teaching.sheets.worked import Exercise, Part, Worked, variant_code


def _head(sheet: Sheet, title: Text, code: str = "") -> Iterator[Block]:
    yield Heading(title, 0)
    points = [spec.points for spec in sheet.exercises if spec.points is not None]
    facts: list[Text] = [
        sheet.course,
        say.DUE(due=sheet.due) if sheet.due and not sheet.exam else sheet.due,
        in_words(total(points)) if points else "",
        say.CODE(code=code) if code else "",
    ]
    if any(facts):
        yield Paragraph(separated(filter(None, facts), " · "), "quiet")


def _title(exercise: Exercise) -> Heading:
    spec = exercise.spec
    points = "" if spec.points is None else (" (", in_words(spec.points), ")")
    return Heading(
        (say.EXERCISE(n=exercise.number), (": ", spec.title) if spec.title else "", points)
    )


def _own_words(exercise: Exercise) -> Iterator[Block]:
    yield from prose(exercise.spec.text)
    yield from map(Paragraph, exercise.spec.formulas)


def _statement(worked: Worked, view: View) -> Iterator[Block]:
    topic = catalog.topic(worked.problem.kind)
    step, view = topic.statement(worked.problem), topic.viewed(worked.problem, view)
    return (
        block
        for block in explain([step], replace(view, as_exercise=True))
        if not isinstance(block, Heading)
    )


def _posed(worked: Worked, view: View) -> Iterable[Block]:
    """Where the student is to find the problem, a story or the teacher's text tells it."""
    if worked.given.story:
        return worked.given.story.blocks()
    return () if worked.conceals_problem else _statement(worked, view)


def _lettered(worked: Worked) -> Iterator[tuple[Text, Part]]:
    """The tasks with their letters, and with their points if the sheet lists those."""
    spec = worked.spec
    for k, part in enumerate(worked.parts):
        points = (" (", in_words(spec.by_task[k]), ")") if spec.by_task and part.letter else ""
        yield (f"({part.letter}) " if part.letter else "", part.wording, points), part


def _preface(sheet: Sheet) -> Iterator[Block]:
    yield from prose(sheet.text)
    yield from map(Paragraph, sheet.formulas)


def _question(exercise: Exercise, view: View) -> Iterator[Block]:
    yield _title(exercise)
    yield from _own_words(exercise)
    if isinstance(exercise, Worked):
        yield from _posed(exercise, exercise.view(view))
        yield from (Paragraph(text) for text, _ in _lettered(exercise))


def online_pages(sheet: Sheet, exercises: Sequence[Exercise], view: View) -> Iterator[list[Block]]:
    """The sheet's head, and each exercise: with no name, and no room to write."""
    yield [*_head(sheet, sheet.title), *_preface(sheet)]
    yield from (list(_question(exercise, view)) for exercise in exercises)


def sheet_blocks(
    sheet: Sheet, student: Student | None, exercises: Sequence[Exercise], view: View
) -> Iterator[Block]:
    code = variant_code(exercise.code for exercise in exercises) if student else ""
    yield from _head(sheet, sheet.title, code)
    if sheet.exam:
        yield from cover(sheet, student)
    elif student:
        yield Paragraph(variant_name(student), "answer")
    yield from _preface(sheet)
    for exercise in exercises:
        if sheet.exam:
            yield PageBreak()
        yield from _question(exercise, view)
        if isinstance(exercise, Worked):
            if sheet.exam:
                yield from empty_axes(exercise)
            yield from empty_tableaus(exercise, exercise.view(view), margins=sheet.exam)
        yield from answer_space(exercise, sheet.exam)


def solution_blocks(
    sheet: Sheet, student: Student | None, exercises: Sequence[Exercise], view: View, brief: bool
) -> Iterator[Block]:
    yield from _head(sheet, say.SOLUTIONS_OF(title=sheet.title))
    if student:
        yield Paragraph(variant_name(student), "answer")
    for exercise in exercises:
        yield _title(exercise)
        if isinstance(exercise, Worked):
            yield from _solution(exercise, exercise.view(view), brief)
        else:
            yield from _own_words(exercise)
        if exercise.spec.solution:
            yield Paragraph(say.SOLUTION(), "answer")
            yield from prose(exercise.spec.solution)


def _solution(worked: Worked, view: View, brief: bool) -> Iterator[Block]:
    if worked.conceals_problem:
        yield from _own_words(worked)
    yield from _posed(worked, view)
    solution = Solution(worked, view, brief)
    for text, part in _lettered(worked):
        yield Heading(text, TASK_LEVEL, is_task=True)
        yield from solution.of(part)
