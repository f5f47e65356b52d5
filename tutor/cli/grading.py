"""`grade`."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from tutor.cli import messages as say
from tutor.cli.output import Destination, session
from tutor.cli.progress_bar import progress_bar
from tutor.cli.reporting import reported, tell, warn
from tutor.cli.settings import checked
from tutor.core.errors import InputError
from tutor.render.formats import ENDINGS
from tutor.teaching.grading.marking_class import Order, grade_class
from tutor.teaching.grading.stored_sheet import read_sheet_folder

SECONDS_FOR_A_FILE = 20.0


@dataclass(frozen=True)
class GradeRequest:
    sheets: Path
    submissions: Path
    output: Path | None
    worksheet: Path | None
    format: str | None
    feedback: str | None
    time_limit: float | None
    force: bool
    lang: str | None


def grade(request: GradeRequest) -> None:
    with session(request.lang) as settings:
        if request.output is None:
            raise InputError(say.GRADE_USAGE())
        shown = checked("--format", request.format or "text", ("text", "json"))
        documents = tuple(name for name in ENDINGS if name != "json")
        feedback = checked("--feedback", request.feedback or "pdf", documents)
        record, notices = read_sheet_folder(request.sheets)
    language = settings.language if request.lang else record.language
    with reported(language):
        warn(notices, language)
        order = Order(
            record,
            request.sheets,
            request.submissions,
            request.output,
            request.worksheet,
            language,
            feedback,
            request.time_limit or SECONDS_FOR_A_FILE,
            request.force,
        )
        graded = grade_class(
            order, partial(progress_bar, language=language), partial(warn, language=language)
        )
        if shown == "json":
            Destination("json", None, language).write(graded.as_json())
        else:
            Destination("text", None, language).show(graded.summary())
        tell(say.WROTE_GRADES(folder=str(request.output)), language)
