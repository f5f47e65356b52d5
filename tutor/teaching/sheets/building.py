"""Makes all variants, on all cores."""

import json
import os
import signal
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from tutor.core.errors import InputError, Notice, Place
from tutor.core.message import Language
from tutor.core.numbers import rounded
from tutor.document.explain import View
from tutor.files.output import write_file
from tutor.files.tables import csv_text
from tutor.render.formats import ENDINGS
from tutor.render.page import Page
from tutor.render.plain import Plain
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.definition import Sheet
from tutor.teaching.sheets.delivery import deliver
from tutor.teaching.sheets.handouts import problem_files
from tutor.teaching.sheets.pages import Worked, lacks_tableaus, sheet_blocks, solution_blocks, work
from tutor.teaching.sheets.problems import Given, located, problems_for
from tutor.teaching.sheets.roster import Student, namesakes
from tutor.teaching.working import save_document

ANSWER_KEY, DRAWS = "answers.csv", "variants.json"
_MOST_DRAWS = 30
Spread = Callable[[Callable[..., Any], Iterable[Any]], Iterator[Any]]


@dataclass(frozen=True)
class Order:
    """No `students` means one sheet for all, straight in `folder`."""

    sheet: Sheet
    students: Sequence[Student]
    folder: Path
    format: str
    language: Language
    view: View
    brief: bool = False
    fragment: bool = False
    force: bool = False
    roster: Path | None = None

    @property
    def varies(self) -> bool:
        return any(spec.topic and spec.seed is None for spec in self.sheet.exercises)


def _worked(order: Order, problems: Sequence[Given]) -> list[Worked]:
    exercises = []
    for number, (spec, given) in enumerate(zip(order.sheet.exercises, problems, strict=True), 1):
        with located(spec):
            exercises.append(work(number, spec, given))
    return exercises


def _write_variant(
    order: Order, drafts: Path, job: tuple[Student | None, Sequence[Given]]
) -> tuple[list[list[object]], list[Notice]]:
    """Returns its rows of the answer key, and the warnings about its documents."""
    student, problems = job
    sheet, exercises = order.sheet, _worked(order, problems)
    own = student.folder if student else ""
    folder, ending = drafts / own, ENDINGS[order.format]
    page = Page(order.language, sheet.title, fragment=order.fragment, stepping=False)
    notices = save_document(
        folder / f"sheet{ending}",
        sheet_blocks(sheet, student, exercises, order.view),
        order.format,
        page,
    )
    solutions = solution_blocks(sheet, student, exercises, order.view, order.brief)
    notices += save_document(
        folder / f"solutions{ending}",
        solutions,
        order.format,
        Page(order.language, sheet.title, fragment=order.fragment),
    )
    for worked in exercises:
        for name, content in problem_files(worked, order.language).items():
            write_file(folder / name, content)
    plain = Plain(order.language)
    rows = [row for worked in exercises for row in _key_rows(student, worked, plain)]
    return rows, [replace(notice, place=Place(str(order.folder / own))) for notice in notices]


def _key_rows(student: Student | None, worked: Worked, plain: Plain) -> Iterator[list[object]]:
    """The objective reads `z = 8/3`, because a spreadsheet would take a bare 8/3 for a date."""
    who = [student.folder, student.name, student.number] if student else ["", "", ""]
    for part in worked.parts:
        result, points = part.result, worked.spec.points if part is worked.parts[0] else None
        yield [
            *who,
            worked.number,
            plain(say.TASKS[part.name]()),
            "" if points is None else float(rounded(points)[0]),
            "" if part.name == "parametric" else plain(say.STATUSES[result.status]()),
            plain(result.brief_objective()),
            plain(result.brief()),
        ]


def _draw(order: Order, job: tuple[Student, int]) -> list[Given]:
    return problems_for(order.sheet, order.language, job[0].key, job[1])


def _earlier_draws(folder: Path) -> dict[str, int]:
    try:
        draws = json.loads((folder / DRAWS).read_text("utf-8"))["draws"]
        return {str(key): int(value) for key, value in draws.items()}
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return {}


def _distinct_problems(
    order: Order, spread: Spread
) -> tuple[dict[str, list[Given]], dict[str, int]]:
    """Of two students with the same problems, the one who is newer in this folder draws again."""
    earlier = _earlier_draws(order.folder)
    students = sorted(order.students, key=lambda student: student.key not in earlier)
    draws = {student.key: earlier.get(student.key, 0) for student in students}
    found = spread(partial(_draw, order), [(student, draws[student.key]) for student in students])
    problems, taken = {}, set()
    for student, given in zip(students, found, strict=True):
        while order.varies and tuple(g.fingerprint for g in given) in taken:
            draws[student.key] += 1
            if draws[student.key] > _MOST_DRAWS + earlier.get(student.key, 0):
                raise InputError(
                    say.TOO_FEW_PROBLEMS(count=len(students)), Place(str(order.sheet.files[0]))
                )
            given = _draw(order, (student, draws[student.key]))
        taken.add(tuple(g.fingerprint for g in given))
        problems[student.key] = given
    return problems, earlier | draws


@contextmanager
def _workers(jobs: int, advance: Callable[[], None]) -> Iterator[Spread]:
    cores = (
        len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    )
    # typst keeps threads once it has run, and a forked worker would wait for them for ever.
    context = get_context("spawn" if "typst" in sys.modules else None)
    # Ctrl-C is for the main process, which then cancels the rest.
    pool = (
        ProcessPoolExecutor(
            min(cores, jobs, 61),
            context,
            initializer=signal.signal,
            initargs=(signal.SIGINT, signal.SIG_IGN),
        )
        if min(cores, jobs) > 1
        else None
    )

    def spread(function: Callable[..., Any], items: Iterable[Any]) -> Iterator[Any]:
        for result in pool.map(function, items) if pool else map(function, items):
            advance()
            yield result

    try:
        yield spread
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)


def _protect_inputs(order: Order) -> None:
    """Without variants, the output `exercise-2.lp` may be the sheet's own first problem."""
    for number, spec in enumerate(order.sheet.exercises, 1):
        for path in order.sheet.files if not order.students else ():
            clash = (
                path.resolve().with_suffix("") == (order.folder / f"exercise-{number}").resolve()
            )
            if clash and path != spec.file:
                raise InputError(say.OVERWRITES(), Place(str(path)))


def rehearse(order: Order) -> list[Notice]:
    """Work one variant before anything is written: faults show here, and only once."""
    _protect_inputs(order)
    key = order.students[0].key if order.students else ""
    exercises = _worked(order, problems_for(order.sheet, order.language, key, 0))
    notices = [notice for worked in exercises for notice in worked.problem.warnings]
    notices += [
        Notice(say.UNFINISHED(), w.spec.place)
        for w in exercises
        if any(p.result.stopped for p in w.parts)
    ]
    notices += [Notice(say.NO_TABLEAUS(), w.spec.place) for w in exercises if lacks_tableaus(w)]
    if names := namesakes(order.students):
        notices.append(Notice(say.NAMESAKES(names=names), Place(str(order.roster))))
    return notices + [Notice(say.ALL_THE_SAME())] * (len(order.students) > 1 and not order.varies)


def build(order: Order, advance: Callable[[], None]) -> list[Notice]:
    """All is made elsewhere first, as only then are all file names known.

    `advance` is called twice per student. Returns the warnings about the documents, each once.
    """
    with TemporaryDirectory(prefix="lp-tutor-") as drafts:
        notices = _draft(order, Path(drafts), advance)
        inputs = [*order.sheet.files, *filter(None, [order.roster])]
        deliver(Path(drafts), order.folder, inputs, order.force)
    distinct: dict[str, Notice] = {}
    for notice in notices:
        distinct.setdefault(str(notice.message), notice)
    return list(distinct.values())


def _draft(order: Order, drafts: Path, advance: Callable[[], None]) -> list[Notice]:
    jobs: list[tuple[Student | None, Sequence[Given]]]
    with _workers(len(order.students), advance) as spread:
        if order.students:
            problems, draws = _distinct_problems(order, spread)
            write_file(drafts / DRAWS, json.dumps({"format": 1, "draws": draws}, indent=1))
            jobs = [(student, problems[student.key]) for student in order.students]
        else:
            jobs = [(None, problems_for(order.sheet, order.language, "", 0))]
        written = list(spread(partial(_write_variant, order, drafts), jobs))
    rows = [row for rows, _ in written for row in rows]
    head = Plain(order.language)(say.KEY_HEAD()).split(",")
    write_file(drafts / ANSWER_KEY, csv_text([head, *rows], order.language == "de"))
    return [notice for _, notices in written for notice in notices]
