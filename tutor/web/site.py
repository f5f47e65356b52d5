"""Writes the static site: the page, Pyodide, the Python archives and `site.json`."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from hashlib import sha256
from importlib.metadata import distribution
from pathlib import Path

from tutor.core.errors import InputError, Notice, Place
from tutor.core.limits import MAX_FILE_BYTES
from tutor.core.message import LANGUAGES, Language, Phrase
from tutor.document.layout import Layout
from tutor.document.layout_presets import PRESETS
from tutor.files.output import write_file
from tutor.framework.layout_table import write_layout
from tutor.library.examples import examples
from tutor.library.german_names import Glossary
from tutor.render.html import stylesheet
from tutor.render.plain import Plain
from tutor.web import messages as say
from tutor.web.archives import LIBRARIES, python_archives
from tutor.web.page_messages import TEXTS
from tutor.web.runtime import Runtime, Tell, find_runtime, version_of
from tutor.web.sheet import FOLDER as SHEET_FOLDER
from tutor.web.sheet import read_sheet

INDEX = "site.json"
_GENERATOR = "lp-tutor"
_COURSE = "course"  # the name of a layout that is no preset
_STATIC = Path(__file__).with_name("static")
# Many servers do not know that `.mjs` is JavaScript, and a browser then refuses the module.
_RUNTIME_NAMES = {
    "pyodide.mjs": "pyodide.js",
    "pyodide.asm.mjs": "pyodide.asm.js",
    "pyodide.asm.wasm": "pyodide.asm.wasm",
}


@dataclass(frozen=True)
class SiteOrder:
    """Without a `language`, the page follows the browser's."""

    folder: Path
    runtime: Path | None = None
    sheet: Path | None = None
    language: Language | None = None
    layout: Layout = Layout()


def write_site(order: SiteOrder, tell: Tell) -> tuple[int, list[Notice]]:
    """Returns its size in bytes, and any warnings."""
    _check_folder(order.folder)
    sheet = read_sheet(order.sheet) if order.sheet else None
    runtime = find_runtime(order.runtime, tell)
    archives, notices = python_archives(runtime, tell)
    python = {new: runtime[old] for old, new in _RUNTIME_NAMES.items()} | archives
    index = {
        "generator": _GENERATOR,
        "language": order.language,
        "sheet": sheet.index if sheet else None,
        "texts": {name: {"en": text.en, "de": text.de} for name, text in TEXTS.items()},
        "examples": list(_examples()),
        "largestFile": MAX_FILE_BYTES,
        **_layouts(order.layout),
        "python": _python_index(python, runtime),
    }
    files = {
        **{path.name: path.read_bytes() for path in sorted(_STATIC.iterdir())},
        "page.css": stylesheet().encode(),
        "licences.txt": _licences(runtime).encode(),
        **{f"python/{name}": content for name, content in python.items()},
        **(sheet.files if sheet else {}),
    }
    # The index comes first: it marks the folder as a site, even if the writing is cut short.
    files = {INDEX: json.dumps(index, ensure_ascii=False).encode(), **files}
    for name, content in files.items():
        write_file(order.folder / name, content)
    for path in (order.folder / SHEET_FOLDER).glob("*.json"):
        if f"{SHEET_FOLDER}/{path.name}" not in files:  # of an earlier sheet
            path.unlink()
    return sum(map(len, files.values())), notices


def _check_folder(folder: Path) -> None:
    """Only an earlier site is written over. Hidden files, such as `.git`, are no obstacle."""
    if folder.exists() and not folder.is_dir():
        raise InputError(say.NOT_A_FOLDER(), Place(str(folder)))
    if any(not path.name.startswith(".") for path in folder.glob("*")) and not _is_site(folder):
        raise InputError(say.FOLDER_IN_USE(), Place(str(folder)))


def _is_site(folder: Path) -> bool:
    try:
        return bool(json.loads((folder / INDEX).read_bytes())["generator"] == _GENERATOR)
    except (OSError, ValueError, KeyError, TypeError):
        return False


def _in_each_language(phrase: Phrase) -> dict[Language, str]:
    return {language: Plain(language)(phrase()) for language in LANGUAGES}


def _examples() -> Iterator[dict[str, object]]:
    for name, example in examples().items():
        yield {
            "name": name,
            "file": example.path.name,
            "kind": example.kind,
            "lesson": _in_each_language(example.lesson),
            "text": {"en": example.text, "de": Glossary.of(name).in_file(example.text)},
        }


def _layouts(layout: Layout) -> dict[str, object]:
    """A course's own layout goes along as its `[layout]` table."""
    preset = next((name for name in PRESETS if PRESETS[name] == layout), None)
    if preset:
        return {"layouts": list(PRESETS), "layout": preset, "ownLayouts": {}}
    own = {_COURSE: write_layout(layout)}
    return {"layouts": [_COURSE, *PRESETS], "layout": _COURSE, "ownLayouts": own}


def _python_index(files: Mapping[str, bytes], runtime: Runtime) -> dict[str, object]:
    """A file's hash goes into its address, so that no browser keeps an outdated one."""
    return {
        "bytes": sum(len(content) for name, content in files.items() if not name.endswith(".js")),
        "hashes": {name: sha256(content).hexdigest()[:12] for name, content in files.items()},
        # Pyodide is told of no further packages, so it cannot fetch any.
        "lock": {"info": json.loads(runtime["pyodide-lock.json"])["info"], "packages": {}},
    }


def _licences(runtime: Runtime) -> str:
    parts = [
        f"Pyodide {version_of(runtime)}\n\nMozilla Public License 2.0. Its source is at "
        "https://github.com/pyodide/pyodide.\nIt contains Python, under the Python Software "
        "Foundation License."
    ]
    for name in ("lp-tutor", *LIBRARIES):
        package = distribution(name)
        files = (f for f in package.files or () if ".dist-info" in f.parts[0])
        texts = [file.read_text("utf-8") for file in files if file.name.startswith("LICENSE")]
        parts.append("\n\n".join([f"{name} {package.version}", *texts]))
    return f"\n\n{'=' * 79}\n".join(parts) + "\n"
