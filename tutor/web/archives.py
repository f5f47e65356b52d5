"""The Python that the site runs, as zip files of bytecode.

A browser would compile every module anew at each visit, which more than doubles the start. Only
Pyodide's own Python writes bytecode that it can read, so Node.js runs it for that.
"""

import shutil
import subprocess
from collections.abc import Iterator, Mapping
from hashlib import sha256
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from tutor.core.errors import Notice
from tutor.files.output import write_file
from tutor.library.examples import FOLDER as EXAMPLES
from tutor.web import messages as say
from tutor.web.runtime import Runtime, Tell, cache_folder

# What solving, marking and the document formats import. All three are pure Python.
LIBRARIES = ("sympy", "mpmath", "rich")
_HERE = Path(__file__).parent
_COMPILER = _HERE / "compile.mjs"
_UNUSED = {"__pycache__", "tests", "benchmarks"}


def python_archives(runtime: Runtime, tell: Tell) -> tuple[dict[str, bytes], list[Notice]]:
    sources = {
        "stdlib.zip": runtime["python_stdlib.zip"],
        "libraries.zip": _zipped(dict(file for name in LIBRARIES for file in _library(name))),
        "tutor.zip": _zipped(dict(_own_files())),
    }
    compiler = sha256(runtime["pyodide.asm.wasm"] + _COMPILER.read_bytes()).digest()
    cached = {
        name: cache_folder() / "compiled" / f"{sha256(compiler + content).hexdigest()[:20]}-{name}"
        for name, content in sources.items()
    }
    archives = {name: path.read_bytes() for name, path in cached.items() if path.is_file()}
    if missing := {name: sources[name] for name in sources if name not in archives}:
        compiled = _compiled(missing, runtime, tell)
        if compiled is None:
            return sources | archives, [Notice(say.NOT_COMPILED())]
        for name, content in compiled.items():
            _keep(cached[name], name, content)
        archives |= compiled
    return archives, []


def _keep(path: Path, name: str, content: bytes) -> None:
    """The cache holds the newest of each archive."""
    for outdated in path.parent.glob(f"*-{name}"):
        outdated.unlink(missing_ok=True)
    write_file(path, content)


def _files(folder: Path, prefix: str) -> Iterator[tuple[str, Path]]:
    for path in sorted(folder.rglob("*")):
        inner = path.relative_to(folder)
        if path.is_file() and _UNUSED.isdisjoint(inner.parts):
            yield f"{prefix}/{inner.as_posix()}", path


def _library(name: str) -> Iterator[tuple[str, Path]]:
    spec = find_spec(name)
    assert spec and spec.origin, "a dependency is installed"
    files = _files(Path(spec.origin).parent, name)
    return ((inner, path) for inner, path in files if path.suffix == ".py")


def _own_files() -> Iterator[tuple[str, Path]]:
    for inner, path in _files(_HERE.parent, "tutor"):
        if not inner.startswith(("tutor/cli/", "tutor/web/static/")):
            yield inner, path
    yield from _files(EXAMPLES, "tutor/problems")


def _zipped(files: Mapping[str, Path]) -> bytes:
    """Without dates, so that the same files give the same bytes."""
    buffer = BytesIO()
    folders = {f"{parent.as_posix()}/" for name in files for parent in Path(name).parents[:-1]}
    with ZipFile(buffer, "w") as archive:
        for folder in sorted(folders):  # a folder without `__init__.py` is found only by its entry
            archive.writestr(ZipInfo(folder), b"")
        for name, path in sorted(files.items()):
            archive.writestr(ZipInfo(name), path.read_bytes(), ZIP_DEFLATED, compresslevel=1)
    return buffer.getvalue()


def _compiled(
    sources: Mapping[str, bytes], runtime: Runtime, tell: Tell
) -> dict[str, bytes] | None:
    """None without a Node.js that can run Pyodide."""
    node = shutil.which("node")
    if node is None:
        return None
    tell(say.COMPILING())
    with TemporaryDirectory(prefix="lp-tutor-") as scratch:
        folder = Path(scratch)
        for name, content in {**runtime, **sources}.items():
            (folder / name).write_bytes(content)
        shutil.copy(_COMPILER, folder)
        run = subprocess.run([node, _COMPILER.name, *sources], cwd=folder, capture_output=True)
        if run.returncode:
            return None
        return {name: (folder / name).read_bytes() for name in sources}
