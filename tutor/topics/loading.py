"""From a file, or an example's name, to a problem of whatever kind."""

from pathlib import Path

from tutor.core.errors import InputError, Place, unknown
from tutor.files.text import Source, read_source
from tutor.topics import catalog
from tutor.topics import messages as say
from tutor.topics.examples import examples
from tutor.topics.topic import Problem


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


def load(file: str | Path, kind: str | None = None) -> Problem:
    return parse(read_source(locate(file)), kind)


def parse(source: Source, kind: str | None = None) -> Problem:
    readers = catalog.endings()
    reader = readers.get(Path(source.name).suffix.lower(), readers[".lp"])
    problem: Problem = catalog.imported(reader)(source)
    return problem
