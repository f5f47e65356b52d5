"""Finds Pyodide: in a folder that the user names, in the cache, or through npm."""

import json
import os
import shutil
import subprocess
import sys
import tarfile
from collections.abc import Callable
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from tutor.core.errors import InputError, Place
from tutor.core.message import Message
from tutor.files.output import write_file
from tutor.web import messages as say

VERSION = "314.0.8"
PACKAGE = f"pyodide@{VERSION}"
SHA256 = "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb"  # of `npm pack`'s file
FILES = (
    "package.json",
    "pyodide.mjs",
    "pyodide.asm.mjs",
    "pyodide.asm.wasm",
    "pyodide-lock.json",
    "python_stdlib.zip",
)
_SECONDS_FOR_NPM = 600

Runtime = dict[str, bytes]  # the content of each of FILES
Tell = Callable[[Message], None]


def cache_folder() -> Path:
    if named := os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA"):
        return Path(named, "lp-tutor")
    return Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache") / "lp-tutor"


def find_runtime(given: Path | None, tell: Tell) -> Runtime:
    if given is None:
        return _unpacked(_cached_package(tell))
    if given.is_file():
        return _unpacked(_checked(given.read_bytes(), Place(str(given))))
    return _from_folder(given)


def version_of(runtime: Runtime) -> str:
    try:
        return str(json.loads(runtime["package.json"])["version"])
    except (ValueError, KeyError, TypeError):
        return "?"


def _from_folder(given: Path) -> Runtime:
    """The package itself, or a folder in which it was unpacked or installed."""
    place = Place(str(given))
    folders = (given, given / "package", given / "pyodide", given / "node_modules" / "pyodide")
    folder = next((f for f in folders if (f / "pyodide.mjs").is_file()), given)
    if missing := [name for name in FILES if not (folder / name).is_file()]:
        raise InputError(say.NOT_A_RUNTIME(file=missing[-1], package=PACKAGE), place)
    runtime = {name: (folder / name).read_bytes() for name in FILES}
    if version_of(runtime).split(".")[0] != VERSION.split(".")[0]:
        raise InputError(say.OTHER_RUNTIME(found=version_of(runtime), package=PACKAGE), place)
    return runtime


def _cached_package(tell: Tell) -> bytes:
    cached = cache_folder() / f"pyodide-{VERSION}.tgz"
    if cached.is_file() and sha256(content := cached.read_bytes()).hexdigest() == SHA256:
        return content
    npm = shutil.which("npm")
    if npm is None:
        raise InputError(say.NO_NPM(package=PACKAGE))
    tell(say.FETCHING(package=PACKAGE))
    content = _checked(_fetched(npm), None)
    write_file(cached, content)
    return content


def _fetched(npm: str) -> bytes:
    """`npm pack` only downloads. It installs nothing and runs none of the package's code."""
    with TemporaryDirectory(prefix="lp-tutor-") as scratch:
        try:
            run = subprocess.run(
                [npm, "pack", "--ignore-scripts", "--loglevel=error", PACKAGE],
                cwd=scratch,
                capture_output=True,
                errors="replace",
                timeout=_SECONDS_FOR_NPM,
            )
        except subprocess.TimeoutExpired:
            raise InputError(say.NPM_FAILED(package=PACKAGE, why=say.NO_ANSWER())) from None
        packed = list(Path(scratch).glob("*.tgz"))
        if run.returncode or not packed:
            why = " ".join(run.stderr.strip().splitlines()[:2]) or say.NO_ANSWER()
            raise InputError(say.NPM_FAILED(package=PACKAGE, why=why))
        return packed[0].read_bytes()


def _checked(content: bytes, place: Place | None) -> bytes:
    if sha256(content).hexdigest() != SHA256:
        raise InputError(say.WRONG_HASH(package=PACKAGE), place)
    return content


def _unpacked(content: bytes) -> Runtime:
    runtime = {}
    with tarfile.open(fileobj=BytesIO(content)) as archive:
        for member in archive:
            name = member.name.removeprefix("package/")
            if name in FILES and (file := archive.extractfile(member)):
                runtime[name] = file.read()
    return runtime
