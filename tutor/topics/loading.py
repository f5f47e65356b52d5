"""From a file, or an example's name, to a problem of whatever kind."""

import re
from collections.abc import Sequence
from pathlib import Path

from tutor.core.errors import InputError, Place, unknown
from tutor.files.fields import read_toml
from tutor.files.options import AS_WRITTEN, ReadOptions
from tutor.files.tables import TABLES, WORKBOOKS, Record, delimited, read_records
from tutor.files.text import Source, read_source
from tutor.topics import catalog
from tutor.topics import messages as say
from tutor.topics.examples import examples
from tutor.topics.topic import Problem, TableReader

_TOML = re.compile(r"(?m)^[ \t]*kind[ \t]*=[ \t]*[\"'„“”]")
_TABLE = re.compile(r"[^<>=≤≥]+")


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


def load(file: str | Path, options: ReadOptions = AS_WRITTEN) -> Problem:
    path, kind = locate(file), options.kind
    if Path(path).suffix.lower() in WORKBOOKS:
        return _from_table(read_records(path), str(path), _known(kind))
    return parse(read_source(path, options.encoding), options)


def parse(source: Source, options: ReadOptions = AS_WRITTEN) -> Problem:
    kind = options.kind
    ending = _ending(source, _known(kind))
    if ending in TABLES:
        return _from_table(_records(source), source.name, kind)
    if ending == ".toml":
        problem = _from_toml(source, kind)
    else:
        problem = catalog.imported(catalog.endings()[ending])(source, options)
    if kind not in (None, problem.kind):
        raise InputError(say.OTHER_KIND(wanted=kind, found=problem.kind), Place(source.name))
    return problem


def _known(kind: str | None) -> str | None:
    if kind is not None and kind not in catalog.kinds():
        raise unknown(say.A_KIND(), kind, catalog.kinds())
    return kind


def _ending(source: Source, kind: str | None) -> str:
    """The file's format. Where its name does not tell, as on standard input, its text does."""
    ending = Path(source.name).suffix.lower()
    if _TOML.search(source.text):
        return ".toml"
    if ending in (".toml", *TABLES) or ending in catalog.endings():
        return ending
    for pattern, told in catalog.signatures().items():
        if re.search(pattern, source.text):
            return told
    return ".csv" if kind in catalog.tables() or _is_table(source) else ".lp"


def _records(source: Source) -> list[Record]:
    """A table with no other separator has its cells apart by blanks."""
    if re.search(r"[,;\t|]", source.text):
        return delimited(source)
    return delimited(
        Source(source.name, re.sub(r"(?m)^ +", "", re.sub(" +", " ", source.text))), " "
    )


def _is_table(source: Source) -> bool:
    if not _TABLE.fullmatch(source.text[:2000]):
        return False
    try:
        return bool(_kinds_told(_records(source), source.name))
    except InputError:
        return False


def _from_toml(source: Source, kind: str | None) -> Problem:
    root, readers = read_toml(source), catalog.readers()
    entries = root.entries()
    if "kind" in entries:
        kind = entries["kind"].one_of(list(readers))
    elif "exercise" in entries:
        root.fail(say.IS_A_SHEET())
    elif kind not in readers:
        root.fail(say.NO_KIND(kinds=", ".join(readers)))
    problem: Problem = catalog.imported(readers[str(kind)])(root)
    return problem


def _table_reader(kind: str) -> TableReader:
    reader: TableReader = catalog.imported(catalog.tables()[kind])
    return reader


def _kinds_told(records: Sequence[Record], file: str) -> list[str]:
    """The kinds with the strongest claim on the table."""
    claims = {kind: _table_reader(kind).claim(records, file) for kind in catalog.tables()}
    return [kind for kind, claim in claims.items() if 0 < claim == max(claims.values())]


def _from_table(records: Sequence[Record], file: str, kind: str | None) -> Problem:
    kinds = ", ".join(catalog.tables())
    if not any(record.cells for record in records):
        raise InputError(say.EMPTY_TABLE(), Place(file))
    if kind is None:
        told = _kinds_told(records, file)
        if len(told) != 1:
            raise InputError(say.WHICH_KIND(kinds=kinds), Place(file))
        kind = told[0]
    elif kind not in catalog.tables():
        raise InputError(say.NOT_FROM_TABLE(kind=kind, kinds=kinds), Place(file))
    return _table_reader(kind).read(records, file)
