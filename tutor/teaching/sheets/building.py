"""Makes all variants, on all cores."""

import json
import secrets
import signal
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from tutor.core.errors import InputError, Notice, Place
from tutor.files.output import write_file
from tutor.files.tables import csv_text
from tutor.render.plain import Plain
from tutor.teaching.cores import worker_context, worker_count
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.blanks import lacks_tableaus
from tutor.teaching.sheets.delivery import MANIFEST, check_ahead, deliver
from tutor.teaching.sheets.exam import PRINT, for_printing
from tutor.teaching.sheets.problems import Given, problems_for
from tutor.teaching.sheets.record import RECORD, Record
from tutor.teaching.sheets.roster import Student, namesakes
from tutor.teaching.sheets.variant import Order, Written, file_names, worked_out, write_variant
from tutor.teaching.sheets.worked import Exercise, Worked

ANSWER_KEY, DRAWS = "answers.csv", "variants.json"
_MOST_DRAWS = 30
Spread = Callable[[Callable[..., Any], Iterable[Any]], Iterator[Any]]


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
    count, pool = worker_count(jobs), None
    if count > 1:
        # Ctrl-C is for the main process, which then cancels the rest.
        ignore = (signal.SIGINT, signal.SIG_IGN)
        pool = ProcessPoolExecutor(count, worker_context(), signal.signal, ignore)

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


def _check_folder(order: Order, exercises: Sequence[Exercise]) -> None:
    """Many variants take minutes, so files that are in the way are named first.

    A class's folder that has lost its manifest can only be compared with the finished files.
    """
    lost_manifest = (order.folder / DRAWS).exists() and not (order.folder / MANIFEST).exists()
    if order.force or not order.students or lost_manifest:
        return
    names = [ANSWER_KEY, DRAWS, RECORD, *([PRINT] if order.prints else [])]
    names += [name for s in order.students for name in file_names(order, s.folder, exercises)]
    check_ahead(order.folder, sorted(names))


def rehearse(order: Order) -> list[Notice]:
    """Work one variant before anything is written: faults show here, and only once."""
    _protect_inputs(order)
    key = order.students[0].key if order.students else ""
    exercises = worked_out(order, problems_for(order.sheet, order.language, key, 0))
    _check_folder(order, exercises)
    notices: list[Notice] = []
    for worked in (exercise for exercise in exercises if isinstance(exercise, Worked)):
        notices += worked.problem.warnings
        if any(part.result.stopped for part in worked.parts):
            notices.append(Notice(say.UNFINISHED(), worked.spec.place))
        if lacks_tableaus(worked):
            notices.append(Notice(say.NO_TABLEAUS(), worked.spec.place))
    if names := namesakes(order.students):
        notices.append(Notice(say.NAMESAKES(names=names), Place(str(order.roster))))
    if len(order.students) > 1 and not order.varies:
        notices.append(Notice(say.ALL_THE_SAME()))
    if order.varies and order.sheet.seed is None:
        notices.append(Notice(say.NO_SEED(fresh=fresh_seed()), Place(str(order.sheet.files[0]))))
    if order.sheet.exam and not order.prints:
        notices.append(Notice(say.NO_PRINT()))
    return notices


def fresh_seed() -> int:
    return 1 + secrets.randbelow(999_999)


def build(order: Order, advance: Callable[[], None]) -> list[Notice]:
    """All is made elsewhere first, as only then are all file names known.

    `advance` is called twice per student. Returns the warnings about the documents, each once.
    """
    with TemporaryDirectory(prefix="lp-tutor-") as scratch:
        drafts = Path(scratch, "drafts")
        notices = _draft(order, drafts, Path(scratch, "printed"), advance)
        inputs = [*order.sheet.files, *filter(None, [order.roster])]
        deliver(drafts, order.folder, inputs, order.force)
    distinct: dict[str, Notice] = {}
    for notice in notices:
        distinct.setdefault(str(notice.message), notice)
    return list(distinct.values())


def _draft(order: Order, drafts: Path, printed: Path, advance: Callable[[], None]) -> list[Notice]:
    jobs: list[tuple[Student | None, Sequence[Given]]]
    with _workers(len(order.students), advance) as spread:
        if order.students:
            problems, draws = _distinct_problems(order, spread)
            write_file(drafts / DRAWS, json.dumps({"format": 1, "draws": draws}, indent=1))
            jobs = [(student, problems[student.key]) for student in order.students]
        else:
            jobs = [(None, problems_for(order.sheet, order.language, "", 0))]
        written: list[Written] = list(spread(partial(write_variant, order, drafts, printed), jobs))
    sheet, variants = order.sheet, [one.variant for one in written]
    rows = [row for one in written for row in one.key_rows]
    head = Plain(order.language)(say.KEY_HEAD()).split(",")
    write_file(drafts / ANSWER_KEY, csv_text([head, *rows], order.language == "de"))
    record = Record(sheet.title, order.language, written[0].tasks, variants, sheet.deduction)
    write_file(drafts / RECORD, record.as_json())
    if order.prints:
        files = (printed / variant.student.folder / "sheet.pdf" for variant in variants)
        write_file(drafts / PRINT, for_printing(files, sheet.title))
    return [notice for one in written for notice in one.notices]
