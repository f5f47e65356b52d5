"""From marked steps to points.

A task's points are spread equally over its steps. A right step earns its share, a missing one
nothing, and one with slips loses the sheet's `deduction` of it. What a person must mark has no
points at all, which is not the same as 0.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from tutor.core.numbers import ZERO, Q, total
from tutor.document.text import Text
from tutor.teaching.grading import messages as say
from tutor.teaching.grading.attempts import Attempt
from tutor.teaching.grading.matching import Submission
from tutor.teaching.sheets.record import TEXT_ONLY, Record, SetTask

TaskStatus = Literal["correct", "mistakes", "incomplete", "missing", "review", "by-hand"]


@dataclass(frozen=True)
class TaskGrade:
    """`attempt` is the work that was marked, and `obstacles` are those that a person must see."""

    task: SetTask
    status: TaskStatus
    points: Q | None
    attempt: Attempt | None = None
    obstacles: Sequence[Attempt] = ()

    @property
    def of(self) -> Q:
        return self.task.points or ZERO


@dataclass(frozen=True)
class HandEntries:
    """What the teacher wrote into a student's row. `points` go by the task's label."""

    points: Mapping[str, Q] = field(default_factory=dict)
    total: Q | None = None
    comment: str = ""


@dataclass(frozen=True)
class Grade:
    submission: Submission
    tasks: Sequence[TaskGrade]
    by_hand: HandEntries

    @property
    def of(self) -> Q:
        return total(task.of for task in self.tasks)

    @property
    def points(self) -> Q | None:
        """Of all that is marked so far."""
        return sum_of(self.tasks) if self.by_hand.total is None else self.by_hand.total

    @property
    def final(self) -> Q | None:
        """For a gradebook, where a sum that lacks a task would count that task as 0."""
        complete = all(task.points is not None or not task.of for task in self.tasks)
        return self.points if complete or self.by_hand.total is not None else None

    @property
    def to_review(self) -> list[Text]:
        """Why a person must look. A total entered by hand settles it all."""
        if self.by_hand.total is not None:
            return []
        labels: dict[int, list[str]] = {}
        obstacles: dict[int, Attempt] = {}
        for grade in self.tasks:
            for attempt in grade.obstacles:
                labels.setdefault(id(attempt), []).append(grade.task.label)
                obstacles[id(attempt)] = attempt
        reasons = [(", ".join(labels[k]), ": ", _reason(a)) for k, a in obstacles.items()]
        return [*self.submission.notes, *reasons]


def _reason(attempt: Attempt) -> Text:
    file = (attempt.file, ": ") if attempt.file else ""
    return (file, attempt.obstacle, (" ", attempt.for_teacher) if attempt.for_teacher else "")


def sum_of(tasks: Sequence[TaskGrade]) -> Q | None:
    known = [task.points for task in tasks if task.points is not None]
    return total(known) if known else None


def grade_of(
    submission: Submission, attempts: Sequence[Attempt], record: Record, by_hand: HandEntries
) -> Grade:
    grades = [
        _task_grade(task, [a for a in attempts if task.label in a.tasks], record.deduction)
        if submission.files
        else TaskGrade(task, "missing", None)
        for task in record.tasks
    ]
    unread = [a for grade in grades if grade.task.name != TEXT_ONLY for a in grade.obstacles]
    if unread and not any(grade.attempt for grade in grades):
        # Where nothing could be marked, nothing shows that a task was left out.
        grades = [
            g if g.obstacles else TaskGrade(g.task, "review", None, None, unread[:1])
            for g in grades
        ]
    return Grade(submission, [_with_entry(grade, by_hand) for grade in grades], by_hand)


def _with_entry(grade: TaskGrade, by_hand: HandEntries) -> TaskGrade:
    points = by_hand.points.get(grade.task.label)
    return grade if points is None else TaskGrade(grade.task, "by-hand", points, grade.attempt)


def _task_grade(task: SetTask, attempts: Sequence[Attempt], deduction: Q) -> TaskGrade:
    if task.name == TEXT_ONLY:
        return TaskGrade(task, "review", None, None, [Attempt("", [], (), say.BY_HAND_ONLY())])
    obstacles = [attempt for attempt in attempts if attempt.obstacle]
    # The same work may come twice, as a file and as online text.
    versions = {_squeezed(a.text) or a.file: a for a in attempts if not a.obstacle}
    if len(versions) > 1:
        files = sorted({attempt.file for attempt in versions.values()})
        twice = Attempt("", [], (), say.SEVERAL_VERSIONS(files=files))
        return TaskGrade(task, "review", None, None, [twice, *obstacles])
    if not versions and not obstacles:
        return TaskGrade(task, "missing", ZERO)
    attempt = next(iter(versions.values()), None)
    # What is missing here may well stand on the photo beside it.
    if attempt is None or (obstacles and "missing" in attempt.outcomes):
        return TaskGrade(task, "review", None, attempt, obstacles)
    steps = attempt.outcomes
    earned = steps.count("right") + (1 - deduction) * steps.count("slipped")
    status: TaskStatus = "incomplete" if "missing" in steps else "correct"
    if "slipped" in steps:
        status = "mistakes"
    # Work that is right needs no second look for a file that may be any task's.
    doubts = [a for a in obstacles if status != "correct" or len(a.tasks) == 1]
    return TaskGrade(task, status, (task.points or ZERO) * earned / len(steps), attempt, doubts)


def _squeezed(text: str) -> str:
    return "".join("".join(line.split()) for line in text.split("\n") if not line.startswith("#"))
