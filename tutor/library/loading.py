"""From a file, or an example's name, to a problem of whatever kind."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

from tutor.core.errors import InputError, Notice, Place, unknown
from tutor.core.message import Language
from tutor.core.messages import A_VALUE_OF
from tutor.files.accounting import Table
from tutor.files.fields import read_toml
from tutor.files.foreign import refuse_foreign
from tutor.files.options import AS_WRITTEN, ReadOptions
from tutor.files.records import Sheet
from tutor.files.tables import TABLES, text_sheet
from tutor.files.text import Source, decode, name_of, read_bytes
from tutor.files.workbooks import is_workbook, workbook_sheets
from tutor.framework.topic import Problem, TableReader
from tutor.library import catalog
from tutor.library import messages as say
from tutor.library.examples import examples
from tutor.library.german_names import Glossary
from tutor.library.misplaced import unknown_kind

_TOML = re.compile(r"(?m)^[ \t]*kind[ \t]*=[ \t]*[\"'„“”]")
_RELATION = re.compile(r"[<>≤≥]|=(?!\s*(?:[\w.]+\()?[\[{]|\s*\\begin)|\\[lg]eq?")
_LINEAR = ("linear", "integer")


def locate(file: str | Path) -> str | Path:
    """The file itself, or else the bundled example of that name."""
    path = Path(file)
    if file == "-" or path.suffix or len(path.parts) != 1 or _is_file(path):
        return file
    known = examples()
    if str(file) not in known:
        error = unknown(say.AN_EXAMPLE(), str(file), known)
        raise InputError(say.NO_SUCH_FILE(advice=error.message), Place(str(file)))
    return known[str(file)].path


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:
        return True  # reading it will tell what is wrong


def glossary_for(file: str | Path, language: Language) -> Glossary:
    """The names that a bundled example has in this language. A user's file keeps its own."""
    return Glossary.of(str(file)) if language == "de" and locate(file) != file else Glossary()


def load(
    file: str | Path, options: ReadOptions = AS_WRITTEN, glossary: Glossary | None = None
) -> Problem:
    path = locate(file)
    data, name = read_bytes(path), name_of(path)
    if glossary and glossary.names:
        data = glossary.in_file(data.decode()).encode()
    if not is_workbook(data, name):
        return parse(decode(data, name, options.encoding), options)
    options = _checked(options)
    _refuse_problem_number(options, Place(name))
    return _as_asked(_from_workbook(workbook_sheets(data, name), name, options), options, name)


def parse(source: Source, options: ReadOptions = AS_WRITTEN) -> Problem:
    options = _checked(options)
    if options.sheet is not None:
        raise InputError(say.NO_WORKBOOK(), Place(source.name))
    problem = _from_text(source, options)
    return _as_asked(_with_warnings(problem, source.warnings), options, source.name)


def _with_warnings(problem: Problem, warnings: Sequence[Notice]) -> Problem:
    if not warnings:
        return problem
    changed: Problem = replace(cast(Any, problem), warnings=(*warnings, *problem.warnings))
    return changed


def _checked(options: ReadOptions) -> ReadOptions:
    if options.kind is not None and options.kind not in catalog.kinds():
        raise unknown_kind(options.kind, catalog.kinds())
    if options.sense is None:
        return options
    if not re.fullmatch(r"(?i)(max|min)(imi[sz]e|imum)?", options.sense):
        raise unknown(A_VALUE_OF(option="--sense"), options.sense, ("max", "min"))
    return replace(options, sense=options.sense[:3].lower())


def _as_asked(problem: Problem, options: ReadOptions, file: str) -> Problem:
    if options.kind not in (None, problem.kind):
        raise InputError(say.OTHER_KIND(wanted=options.kind, found=problem.kind), Place(file))
    if options.sense not in (None, getattr(problem, "sense", None)):
        raise InputError(say.OTHER_SENSE(sense=options.sense), Place(file))
    return problem


def _refuse_problem_number(options: ReadOptions, place: Place) -> None:
    if options.problem not in (None, 1):
        raise InputError(say.ONLY_ONE_PROBLEM(), place)


def _from_text(source: Source, options: ReadOptions) -> Problem:
    ending = _ending(source)
    if ending in TABLES or (not ending and _may_be_table(source, options)):
        table = Table(text_sheet(source, options.problem), options.sense)
        return _from_table(table, options.kind)
    if ending not in ("", ".lp"):
        _refuse_problem_number(options, Place(source.name))
    if ending == ".toml":
        return _from_toml(source, options.kind)
    read = catalog.topic(catalog.endings()[ending or ".lp"]).read_text
    assert read
    problem: Problem = read(source, options)
    return problem


def _ending(source: Source) -> str:
    """The file's format, by its name or a sure sign in its text; else nothing."""
    ending = Path(source.name.removesuffix(".gz")).suffix.lower()
    if _TOML.search(source.text):
        return ".toml"
    if ending in (".toml", *TABLES) or ending in catalog.endings():
        return ending
    signed = (kind for kind in catalog.kinds().values() if kind.signature)
    return next((kind.endings[-1] for kind in signed if re.search(kind.signature, source.text)), "")


def _may_be_table(source: Source, options: ReadOptions) -> bool:
    """Whatever is no table is tried as a linear problem."""
    refuse_foreign(source)
    if options.kind in catalog.tables() and options.kind not in _LINEAR:
        return True
    kinds = _LINEAR[:1] if _RELATION.search(source.text) else catalog.tables()
    try:
        return bool(_kinds_told(Table(text_sheet(source, options.problem)), kinds))
    except InputError:
        return False


def _from_toml(source: Source, kind: str | None) -> Problem:
    root, kinds = read_toml(source), [name for name in catalog.kinds() if name not in _LINEAR]
    entries = root.entries()
    if "kind" in entries:
        kind = entries["kind"].one_of(kinds)
    elif "exercise" in entries:
        root.fail(say.IS_A_SHEET())
    elif kind not in kinds:
        root.fail(say.NO_KIND(kinds=", ".join(kinds)))
    read = catalog.topic(str(kind)).read_toml
    assert read
    problem: Problem = read(root)
    return problem


def _table_reader(kind: str) -> TableReader[Problem]:
    reader = catalog.topic(kind).read_table
    assert reader
    return reader


def _kinds_told(table: Table, kinds: Collection[str]) -> list[str]:
    """The kinds with the strongest claim on the table."""
    claims = {kind: _table_reader(kind).claim(table) for kind in kinds}
    return [kind for kind, claim in claims.items() if 0 < claim == max(claims.values())]


def _from_table(table: Table, kind: str | None) -> Problem:
    kinds = ", ".join(catalog.tables())
    if not table.records:
        raise InputError(say.EMPTY_TABLE(), table.place)
    if kind is None:
        told = _kinds_told(table, catalog.tables())
        if len(told) != 1:
            table.refuse_flaws()
            raise InputError(say.WHICH_KIND(kinds=kinds), table.place)
        kind = told[0]
    elif kind not in (*catalog.tables(), *_LINEAR):
        raise InputError(say.NOT_FROM_TABLE(kind=kind, kinds=kinds), table.place)
    problem = _table_reader(kind).read(table)
    return _with_warnings(problem, table.finish())


def _from_workbook(sheets: Sequence[Sheet], file: str, options: ReadOptions) -> Problem:
    """One sheet is read, and the others are named."""
    if options.sheet is not None:
        chosen = _named_sheet(sheets, options.sheet, file)
        return _from_table(Table(chosen, options.sense), options.kind)
    visible = [(sheet, Table(sheet, options.sense)) for sheet in sheets if not sheet.hidden]
    if not visible:
        raise InputError(say.EMPTY_TABLE(), Place(file))
    chosen, table = max(visible, key=lambda pair: _promise(pair[1], options.kind))
    problem = _from_table(table, options.kind)
    others = [sheet for sheet in sheets if sheet is not chosen]
    if not others:
        return problem
    message = say.OTHER_SHEETS(sheet=chosen.title, others=[sheet.title for sheet in others])
    seen = any(not sheet.hidden for sheet in others)
    return _with_warnings(problem, [Notice(message, Place(file), bears_on_answer=seen)])


def _promise(table: Table, kind: str | None) -> int:
    """2 for a sheet that says what problem it holds, 1 for another with a table of numbers."""
    kinds = [kind] if kind is not None and kind in catalog.tables() else catalog.tables()
    if _kinds_told(table, kinds):
        return 2
    return int(table.is_numeric and not (kind and _kinds_told(table, catalog.tables())))


def _named_sheet(sheets: Sequence[Sheet], wanted: str, file: str) -> Sheet:
    by_number = {str(number): sheet for number, sheet in enumerate(sheets, 1)}
    known = by_number | {sheet.title.casefold(): sheet for sheet in sheets}
    if wanted.casefold() not in known:
        raise unknown(say.A_SHEET(), wanted, (sheet.title for sheet in sheets), Place(file))
    return known[wanted.casefold()]
