"""A student's feedback, the summary of the class, and the JSON."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from tutor.core.numbers import Q, total
from tutor.core.steps import Data
from tutor.document.blocks import Block, Cell, Heading, Item, Items, Paragraph, Table
from tutor.document.text import Text, separated
from tutor.render.plain import Plain
from tutor.teaching.grading import messages as say
from tutor.teaching.grading.matching import Unmatched
from tutor.teaching.grading.scheme import Grade, TaskGrade, sum_of
from tutor.teaching.sheets.exam import variant_name
from tutor.teaching.sheets.messages import EXERCISE, EXERCISE_HEAD, POSSIBLE
from tutor.teaching.sheets.points import as_number, in_words
from tutor.teaching.sheets.prose import prose
from tutor.teaching.sheets.record import TEXT_ONLY, Record

_COMMONEST = 10


def _out_of(points: Q | None, of: Q) -> Text:
    if points is None:
        return say.NO_POINTS_YET()
    return say.OUT_OF(points=as_number(points), of=as_number(of), n=of)


def feedback(record: Record, grade: Grade, detailed: bool = True) -> Iterator[Block]:
    yield Heading(say.FEEDBACK_ON(title=record.title), 0)
    yield Paragraph(variant_name(grade.submission.student), "quiet")
    points = _out_of(grade.points, grade.of)
    so_far = grade.final is None and grade.points is not None
    yield Paragraph(say.SO_FAR(points=points) if so_far else say.IN_ALL(points=points), "answer")
    if grade.by_hand.total is not None:
        yield Paragraph(say.TOTAL_BY_HAND())
    if grade.by_hand.comment:
        yield Paragraph(say.COMMENT(), "answer")
        yield from prose(grade.by_hand.comment)
    for one in grade.tasks:
        if one.points is None and grade.by_hand.total is not None:
            continue
        yield Heading((EXERCISE(n=one.task.label), ": ", _out_of(one.points, one.of)))
        yield from _task_feedback(one, record.deduction)
        if one.attempt and detailed:
            yield from map(_demoted, one.attempt.blocks)


def _demoted(block: Block) -> Block:
    return replace(block, level=2) if isinstance(block, Heading) else block


def _task_feedback(grade: TaskGrade, deduction: Q) -> Iterator[Block]:
    if grade.status == "by-hand":
        yield Paragraph(say.BY_HAND() if not grade.attempt else say.BY_HAND_INSTEAD())
    elif grade.status == "missing":
        yield Paragraph(say.NOT_HANDED_IN())
    elif grade.status == "review":
        for attempt in grade.obstacles:
            yield Paragraph(((attempt.file, ": ") if attempt.file else "", attempt.obstacle))
        if grade.task.name != TEXT_ONLY:
            yield Paragraph(say.WILL_BE_SEEN())
    elif grade.attempt and grade.status != "correct" and grade.of:
        steps = grade.attempt.outcomes
        counts = {name: steps.count(name) for name in ("right", "slipped", "missing")}
        share = grade.of / len(steps)
        account = say.STEPS(n=len(steps), share=in_words(share), **counts)
        cost = (" ", say.SLIP_COSTS(cost=in_words(share * deduction))) if counts["slipped"] else ""
        yield Paragraph((account, cost), "quiet")


def summary(
    record: Record, grades: Sequence[Grade], unmatched: Sequence[Unmatched]
) -> Iterator[Block]:
    yield Heading(say.SUMMARY_OF(title=record.title), 0)
    waiting = [grade for grade in grades if grade.to_review]
    absent = [g for g in grades if not (g.submission.files or g.to_review) and g.points is None]
    handed_in = sum(bool(g.submission.files) or g.points is not None for g in grades)
    yield Paragraph(say.CLASS(count=len(grades), handed_in=handed_in, review=len(waiting)))
    yield _by_task(record, grades)
    if mistakes := _commonest(grades):
        yield Heading(say.COMMONEST())
        head: list[Cell] = [EXERCISE_HEAD(), say.STUDENTS(), say.MISTAKE()]
        yield Table([head, *mistakes], column_rules=(1, 2), left=(0, 2))
    if waiting:
        yield Heading(say.TO_REVIEW())
        yield Items(list(_review_items(waiting)))
    if unmatched:
        yield Heading(say.UNMATCHED())
        yield Items([Item("•", (one.name, ": ", one.why)) for one in unmatched])
    if absent:
        yield Heading(say.ABSENT())
        yield Paragraph(separated((variant_name(g.submission.student) for g in absent), "; "))


def _review_items(grades: Sequence[Grade]) -> Iterator[Item]:
    """A reason that many share, such as an exercise with text only, stands once."""
    plain, students = Plain("en"), Counter[str]()
    for grade in grades:
        students.update({plain(reason) for reason in grade.to_review})
    common = {plain(r): r for g in grades for r in g.to_review if students[plain(r)] > 3}
    for words, reason in common.items():
        yield Item("•", (say.MANY(count=students[words]), ": ", reason))
    for grade in grades:
        if own := [reason for reason in grade.to_review if plain(reason) not in common]:
            yield Item("•", variant_name(grade.submission.student))
            yield from (Item("•", reason, nested=True) for reason in own)


def _by_task(record: Record, grades: Sequence[Grade]) -> Table:
    rows: list[list[Cell]] = [[EXERCISE_HEAD(), POSSIBLE(), *(title() for title in say.BY_TASK)]]
    for k, task in enumerate(record.tasks):
        column = [grade.tasks[k] for grade in grades]
        points = [one.points for one in column if one.points is not None]
        statuses = Counter(one.status for one in column)
        mean = as_number(total(points) / len(points)) if points else "–"
        counts = [len(points), mean, statuses["correct"], statuses["review"]]
        rows.append([task.label, as_number(task.points or Q(0)), *counts])
    return Table(rows)


def _commonest(grades: Sequence[Grade]) -> list[list[Cell]]:
    """Each student counts once for a task and a cause."""
    plain, students = Plain("en"), Counter[tuple[str, str]]()
    causes: dict[str, Text] = {}
    for one in (one for grade in grades for one in grade.tasks):
        own = {plain(cause): cause for cause in (one.attempt.causes if one.attempt else ())}
        students.update((one.task.label, words) for words in own)
        causes |= own
    ranked = students.most_common(_COMMONEST)
    return [[label, count, causes[words]] for (label, words), count in ranked]


def class_data(record: Record, grades: Sequence[Grade], unmatched: Sequence[Unmatched]) -> Data:
    plain = Plain("en")
    return {
        "format": 1,
        "title": record.title,
        "students": [_student_data(grade, plain) for grade in grades],
        "unmatched": [
            {"name": one.name, "files": [f.name for f in one.files], "reason": plain(one.why)}
            for one in unmatched
        ],
    }


def _student_data(grade: Grade, plain: Plain) -> Data:
    submission, student = grade.submission, grade.submission.student
    exercises = groupby(grade.tasks, lambda one: one.task.exercise)
    return {
        "name": student.name,
        "id": student.number,
        "email": student.mail,
        "variant": submission.variant.student.folder,
        "participant": submission.folder and submission.folder.participant,
        "files": [file.name for file in submission.files],
        "points": grade.points,
        "of": grade.of,
        "final": grade.final is not None,
        "review": bool(grade.to_review),
        "reasons": [plain(reason) for reason in grade.to_review],
        "exercises": [_exercise_data(number, list(tasks)) for number, tasks in exercises],
    }


def _exercise_data(number: int, tasks: Sequence[TaskGrade]) -> Data:
    return {
        "exercise": number,
        "points": sum_of(tasks),
        "of": total(one.of for one in tasks),
        "review": any(one.obstacles for one in tasks),
        "tasks": [
            {
                "label": one.task.label,
                "task": one.task.name,
                "status": one.status,
                "points": one.points,
                "of": one.of,
                "steps": list(one.attempt.outcomes) if one.attempt else [],
            }
            for one in tasks
        ],
    }
