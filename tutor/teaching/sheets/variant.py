"""Writes one variant: the teacher's files, and the student's."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from importlib.util import find_spec
from pathlib import Path

from tutor.core.errors import Notice, Place
from tutor.core.message import Language
from tutor.core.numbers import rounded
from tutor.document.explain import View
from tutor.files.output import write_file
from tutor.framework.layout_table import write_layout
from tutor.render.formats import ENDINGS
from tutor.render.html import Writer
from tutor.render.page import Page
from tutor.render.plain import Plain
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.definition import Sheet
from tutor.teaching.sheets.exam import variant_name
from tutor.teaching.sheets.forms import FORM, forms
from tutor.teaching.sheets.handouts import problem_files
from tutor.teaching.sheets.pages import online_pages, sheet_blocks, solution_blocks
from tutor.teaching.sheets.problems import Given, located
from tutor.teaching.sheets.record import TEXT_ONLY, SetProblem, SetTask, Variant
from tutor.teaching.sheets.roster import Student
from tutor.teaching.sheets.worked import Exercise, Worked, work
from tutor.teaching.working import save_document

HANDOUT = "handout"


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

    @property
    def prints(self) -> bool:
        """Without typst, an exam in another format does without its `print.pdf`."""
        return self.sheet.exam and (self.format == "pdf" or find_spec("typst") is not None)


@dataclass(frozen=True)
class Written:
    """What the files that all variants share need to know of one."""

    key_rows: Sequence[Sequence[object]]
    tasks: Sequence[SetTask]
    variant: Variant
    notices: Sequence[Notice]


def worked_out(order: Order, problems: Sequence[Given]) -> list[Exercise]:
    exercises = []
    for number, (spec, given) in enumerate(zip(order.sheet.exercises, problems, strict=True), 1):
        with located(spec):
            exercises.append(work(number, spec, given, order.view))
    return exercises


def file_names(order: Order, own: str, exercises: Sequence[Exercise]) -> Iterator[str]:
    """Those of the variant in the folder `own`, but for the figures beside a document."""
    ending = ENDINGS[order.format]
    worked = [exercise for exercise in exercises if isinstance(exercise, Worked)]
    problems = (name for exercise in worked for name in problem_files(exercise, order.language))
    for name in (f"sheet{ending}", f"solutions{ending}", *problems):
        yield Path(own, name).as_posix()
    for name in (f"sheet{ending}", FORM):
        yield Path(HANDOUT, own, name).as_posix()


def write_variant(
    order: Order, drafts: Path, printed: Path, job: tuple[Student | None, Sequence[Given]]
) -> Written:
    """An exam's sheet also goes to `printed`, as PDF whatever the format."""
    student, problems = job
    sheet, exercises = order.sheet, worked_out(order, problems)
    own, plain = student.folder if student else "", Plain(order.language)
    notices = _write_sheet(order, student, exercises, drafts / HANDOUT / own, printed / own)
    for path in sorted((drafts / HANDOUT / own).iterdir()):
        write_file(drafts / own / path.name, path.read_bytes())
    write_file(
        drafts / HANDOUT / own / FORM, forms(sheet.title, student, exercises, order.view, plain)
    )
    notices += save_document(
        drafts / own / f"solutions{ENDINGS[order.format]}",
        solution_blocks(sheet, student, exercises, order.view, order.brief),
        order.format,
        Page(order.language, sheet.title, fragment=order.fragment, compact=True),
    )
    rows: list[list[object]] = []
    for exercise in exercises:
        if isinstance(exercise, Worked):
            rows += _key_rows(student, exercise, plain)
            for name, content in problem_files(exercise, order.language).items():
                write_file(drafts / own / name, content)
    html = Writer(Page(order.language))
    pages = ["\n".join(map(html.block, p)) for p in online_pages(sheet, exercises, order.view)]
    return Written(
        rows,
        [task for exercise in exercises for task in _set_tasks(exercise)],
        Variant(
            student or Student("", ""), {e.number: _set_problem(e, order) for e in exercises}, pages
        ),
        [replace(notice, place=Place(str(order.folder / own))) for notice in notices],
    )


def _write_sheet(
    order: Order,
    student: Student | None,
    exercises: Sequence[Exercise],
    folder: Path,
    printed: Path,
) -> list[Notice]:
    sheet, path = order.sheet, folder / f"sheet{ENDINGS[order.format]}"
    page = Page(order.language, sheet.title, fragment=order.fragment, stepping=False)
    if sheet.exam:
        whose = (" · ", variant_name(student)) if student else ""
        page = replace(page, header=(sheet.title, whose))
    blocks = list(sheet_blocks(sheet, student, exercises, order.view))
    notices = save_document(path, blocks, order.format, page)
    if sheet.exam and order.format == "pdf":
        write_file(printed / "sheet.pdf", path.read_bytes())
    elif order.prints:
        notices += save_document(printed / "sheet.pdf", blocks, "pdf", page)
    return notices


def _set_tasks(exercise: Exercise) -> list[SetTask]:
    if not isinstance(exercise, Worked):
        return [SetTask(exercise.number, "", TEXT_ONLY, exercise.spec.points)]
    shares = zip(exercise.parts, exercise.spec.task_points, strict=True)
    return [SetTask(exercise.number, part.letter, part.name, points) for part, points in shares]


def _set_problem(exercise: Exercise, order: Order) -> SetProblem:
    if not isinstance(exercise, Worked):
        return SetProblem(exercise.code)
    given = exercise.given
    file = f"exercise-{exercise.number}{given.ending}"
    layout = write_layout(exercise.view(order.view).layout, order.language)
    return SetProblem(
        exercise.code, file, given.options, exercise.spec.reading, layout, given.command
    )


def _key_rows(student: Student | None, worked: Worked, plain: Plain) -> Iterator[list[object]]:
    """The objective reads `z = 8/3`, because a spreadsheet would take a bare 8/3 for a date."""
    who = [student.folder, student.name, student.number] if student else ["", "", ""]
    spec = worked.spec
    listed = dict(enumerate(spec.task_points)) if spec.by_task else {0: spec.points}
    # A model has no short answer, so one that was not asked for by name has no line.
    parts = worked.parts[1:] if spec.implies_model and not spec.by_task else worked.parts
    for k, part in enumerate(parts):
        result, points = part.result, listed.get(k)
        yield [
            *who,
            worked.number,
            plain(say.TASKS[part.name]()),
            "" if points is None else float(rounded(points)[0]),
            "" if part.name == "parametric" else plain(say.STATUSES[result.status]()),
            plain(result.brief_objective()),
            plain(result.brief()),
        ]
