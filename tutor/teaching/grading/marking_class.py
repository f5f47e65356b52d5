"""Marks all submissions, and writes the folder of results."""

import io
import json
import zipfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from tutor.core.errors import InputError, Notice, Place
from tutor.core.message import Language
from tutor.document.blocks import Block
from tutor.files.output import write_file
from tutor.render.formats import ENDINGS
from tutor.render.json import dumps
from tutor.render.page import Page
from tutor.render.plain import Plain
from tutor.teaching.grading import messages as say
from tutor.teaching.grading.attempts import Attempt, FileJob, mark_file, posed_tasks
from tutor.teaching.grading.gradebook import Gradebook
from tutor.teaching.grading.matching import Matcher, Submission, Unmatched
from tutor.teaching.grading.moodle import Worksheet, read_worksheet
from tutor.teaching.grading.other_variants import with_other_variants_flagged
from tutor.teaching.grading.reports import class_data, feedback, summary
from tutor.teaching.grading.scheme import Grade, grade_of
from tutor.teaching.grading.submissions import read_submissions
from tutor.teaching.grading.workers import Bar, Failure, Workers, workers
from tutor.teaching.sheets.delivery import deliver
from tutor.teaching.sheets.record import Record, Variant
from tutor.teaching.working import save_document

MAX_FILES_EACH = 50
FEEDBACK, WORKSHEET = "feedback", "worksheet.csv"
_LEAST_FOR_A_DOCUMENT = 60.0  # seconds
Warn = Callable[[Sequence[Notice]], None]


@dataclass(frozen=True)
class Order:
    """`seconds` is the time for one file, and `format` that of the feedback and the summary."""

    record: Record
    sheets: Path
    submissions: Path
    folder: Path
    worksheet: Path | None
    language: Language
    format: str
    seconds: float
    force: bool


@dataclass(frozen=True)
class Graded:
    record: Record
    grades: Sequence[Grade]
    unmatched: Sequence[Unmatched]

    def summary(self) -> list[Block]:
        return list(summary(self.record, self.grades, self.unmatched))

    def as_json(self) -> str:
        data = json.loads(dumps(class_data(self.record, self.grades, self.unmatched)))
        return json.dumps(data, indent=2) + "\n"


def grade_class(order: Order, bar: Bar, warn: Warn) -> Graded:
    """Whatever can be wrong with the teacher's own files shows before any work is marked."""
    record, worksheet = order.record, None
    if order.format == "pdf" and not find_spec("typst"):
        raise InputError(say.NO_TYPST())
    if order.worksheet:
        worksheet, notices = read_worksheet(order.worksheet)
        warn(notices)
    book = Gradebook(order.folder, record.tasks, order.force)
    matcher = Matcher(record.variants, list(worksheet.participants()) if worksheet else [])
    submissions = matcher.match(read_submissions(order.submissions, order.folder))
    by_hand = [book.entries(submission) for submission in submissions]
    with workers(order.seconds, bar) as pool, TemporaryDirectory(prefix="lp-tutor-") as scratch:
        marked = zip(submissions, _attempts(order, submissions, pool), by_hand, strict=True)
        grades = [grade_of(one, attempts, record, entries) for one, attempts, entries in marked]
        graded, drafts = Graded(record, grades, matcher.unmatched), Path(scratch)
        pool.seconds = max(order.seconds, _LEAST_FOR_A_DOCUMENT)
        warn(_write_feedback(order, grades, drafts, pool))
        if worksheet:
            warn(_write_worksheet(worksheet, grades, drafts))
        write_file(drafts / "grades.json", graded.as_json())
        page = Page(order.language, record.title, stepping=False)
        path = drafts / f"summary{ENDINGS[order.format]}"
        save_document(path, graded.summary(), order.format, page)
        inputs = [order.submissions, *filter(None, [order.worksheet])]
        deliver(drafts, order.folder, inputs, order.force, (f"{FEEDBACK}/", "summary.", WORKSHEET))
    book.write(grades, Plain(order.language))
    warn(book.notices(grades))
    return graded


def _attempts(
    order: Order, submissions: Sequence[Submission], pool: Workers
) -> list[list[Attempt]]:
    """Those of each submission."""
    found: list[tuple[int, Attempt]] = []
    jobs: list[tuple[int, FileJob]] = []
    for k, submission in enumerate(submissions):
        posed = posed_tasks(order.record.tasks, submission.variant, order.sheets)
        if len(submission.files) > MAX_FILES_EACH:
            found.append((k, Attempt("", list(posed), (), say.TOO_MANY_EACH(limit=MAX_FILES_EACH))))
            continue
        for file in submission.files:
            job = FileJob(file, posed, order.record.language)
            if file.refusal:
                found.append((k, job.unmarked(file.refusal)))
            else:
                jobs.append((k, job))
    outcomes = pool.run(say.MARKING(), mark_file, [job for _, job in jobs])
    for (k, job), outcome in zip(jobs, outcomes, strict=True):
        attempts = [job.unmarked(outcome.why)] if isinstance(outcome, Failure) else outcome
        found += [(k, attempt) for attempt in attempts]
    pairs: list[tuple[Variant, Attempt]] = [(submissions[k].variant, a) for k, a in found]
    flagged = with_other_variants_flagged(pairs, order.record, order.sheets, pool)
    each: list[list[Attempt]] = [[] for _ in submissions]
    for (k, _), attempt in zip(found, flagged, strict=True):
        each[k].append(attempt)
    return each


def _save(job: tuple[Path, list[Block], str, Page]) -> list[Notice]:
    return save_document(*job)


def _write_feedback(
    order: Order, grades: Sequence[Grade], drafts: Path, pool: Workers
) -> list[Notice]:
    """If a student's own tables cannot be set, the feedback does without them."""
    page = Page(order.language, order.record.title, stepping=False)
    name = FEEDBACK + ENDINGS[order.format]
    left = {
        drafts / FEEDBACK / _feedback_folder(grade.submission) / name: grade
        for grade in grades
        if grade.submission.files or grade.points is not None
    }
    notices: dict[str, Notice] = {}
    for detailed, lacks in ((True, say.BRIEF_FEEDBACK), (False, say.NO_FEEDBACK)):
        jobs = [
            (path, list(feedback(order.record, grade, detailed)), order.format, page)
            for path, grade in left.items()
        ]
        for (path, *_), outcome in zip(jobs, pool.run(say.WRITING(), _save, jobs), strict=True):
            place = Place(str(order.folder / path.relative_to(drafts)))
            if isinstance(outcome, Failure):
                notices[str(path)] = Notice(lacks(why=outcome.why), place)
            else:
                notices |= {str(n.message): Notice(n.message, place) for n in outcome}
                del left[path]
    folders = {grade.submission.folder.name for grade in grades if grade.submission.folder}
    write_file(drafts / f"{FEEDBACK}.zip", _zipped(drafts / FEEDBACK, folders))
    return list(notices.values())


def _feedback_folder(submission: Submission) -> str:
    return submission.folder.name if submission.folder else submission.student.folder


def _zipped(folder: Path, from_moodle: set[str]) -> bytes:
    """All of it, unless some came from Moodle, which knows only those."""
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for path in sorted(folder.glob("*/*")):
            if path.parent.name in from_moodle or not from_moodle:
                entry = zipfile.ZipInfo(path.relative_to(folder).as_posix())
                entry.external_attr = 0o644 << 16
                archive.writestr(entry, path.read_bytes())
    return output.getvalue()


def _write_worksheet(worksheet: Worksheet, grades: Sequence[Grade], drafts: Path) -> list[Notice]:
    points, absent = {}, []
    for grade in grades:
        folder = grade.submission.folder
        if grade.final is not None and folder and folder.participant in worksheet.rows:
            points[folder.participant] = grade.final
        elif grade.final is not None:
            absent.append(grade.submission.student.folder)
    write_file(drafts / WORKSHEET, worksheet.filled(points))
    notices = worksheet.maximum_notices(grades[0].of) if grades else []
    if absent:
        notices.append(Notice(say.NOT_IN_WORKSHEET(names=absent), Place(worksheet.head.place.file)))
    return notices
