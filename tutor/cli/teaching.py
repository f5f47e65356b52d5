"""`generate` and `sheet`."""

import secrets
from dataclasses import dataclass, replace
from pathlib import Path

from tutor.cli import messages as say
from tutor.cli.output import Destination, session
from tutor.cli.parameters import Request
from tutor.cli.progress_bar import progress_bar
from tutor.cli.reporting import reported, tell, warn
from tutor.cli.settings import checked
from tutor.core.errors import InputError, Notice, Place
from tutor.core.message import Language
from tutor.document.explain import View
from tutor.framework.recipe import NEWEST_GENERATOR
from tutor.library.examples import starters
from tutor.render.formats import ENDINGS
from tutor.teaching import exercises
from tutor.teaching.sheets.building import build, fresh_seed, rehearse
from tutor.teaching.sheets.definition import read_sheet
from tutor.teaching.sheets.roster import Student, numbered, read_roster
from tutor.teaching.sheets.variant import Order


def generate(
    topic: str, theme: str | None, seed: int | None, generator: str | None, request: Request
) -> None:
    with session(request.lang) as settings:
        options = request.options
        if theme:
            options = replace(options, settings={**options.settings, "story": theme})
        if seed is None and generator is None:  # no earlier problem is asked for
            generator = str(NEWEST_GENERATOR)
        if generator is not None:
            options = replace(options, settings={"generator": generator, **options.settings})
        seed = secrets.randbelow(1_000_000) if seed is None else seed
        made = exercises.generate(topic, options, seed, settings.language)
        Destination("text", request.output, settings.language).write(
            made.file_text(settings.language)
        )


@dataclass(frozen=True)
class SheetRequest:
    file: Path | None
    output: Path | None
    variants: int | None
    roster: Path | None
    seed: int | None
    brief: bool
    format: str | None
    fragment: bool
    style: str | None
    lang: str | None
    force: bool = False
    encoding: str | None = None  # of the roster


def start_sheet(request: SheetRequest) -> None:
    with session(request.lang) as settings:
        path = request.file or request.output or Path("sheet.toml")
        path = path / "sheet.toml" if path.is_dir() else path
        if path.is_file():
            raise InputError(say.EXISTS(), Place(str(path)))
        seed = fresh_seed() if request.seed is None else request.seed
        text = starters()["sheet"].text.replace("# seed = 1    ", f"seed = {seed:<7}")
        if settings.language == "de":
            text = text.replace('# language = "de"', 'language = "de"  ')
        Destination("text", None if str(path) == "-" else path, settings.language).write(text)


def make_sheet(request: SheetRequest) -> None:
    with session(request.lang, request.style) as settings:
        if request.file is None or request.output is None:
            raise InputError(say.SHEET_USAGE())
        if request.variants and request.roster:
            raise InputError(say.VARIANTS_OR_ROSTER())
        format_name = checked(
            "--format", request.format or "pdf", tuple(name for name in ENDINGS if name != "json")
        )
        if request.fragment and format_name not in ("latex", "html"):
            raise InputError(say.NO_FRAGMENT())
        sheet = read_sheet(request.file)
    language = settings.language if request.lang else sheet.language or settings.language
    with reported(language):
        order = Order(
            sheet if request.seed is None else replace(sheet, seed=request.seed),
            _students(request, language),
            request.output,
            format_name,
            language,
            View(
                settings.layout if request.style else sheet.layout or settings.layout,
                pictures=format_name != "text",
            ),
            request.brief,
            request.fragment,
            request.force,
            request.roster,
        )
        warn(rehearse(order), language)
        with progress_bar(say.MAKING_SHEETS(), 2 * len(order.students), language) as advance:
            notices = build(order, advance)
        warn(notices, language)
        tell(say.WROTE_SHEETS(count=len(order.students) or 1, folder=str(order.folder)), language)


def _students(request: SheetRequest, language: Language) -> list[Student]:
    if request.roster is None:
        if request.encoding:
            raise InputError(say.ENCODING_WITHOUT_ROSTER())
        return numbered(request.variants or 0)
    notices: list[Notice] = []
    try:
        return read_roster(request.roster, request.encoding, notices.append)
    finally:
        warn(notices, language)
