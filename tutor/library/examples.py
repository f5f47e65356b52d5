"""The bundled problems. Each file's first comments say what it teaches."""

import re
from dataclasses import dataclass
from pathlib import Path

from tutor.core.message import Phrase

_PACKAGE = Path(__file__).parent.parent
# A wheel holds the folder inside the package, a checkout beside it.
FOLDER = next(p for p in (_PACKAGE / "problems", _PACKAGE.parent / "problems") if p.is_dir())


@dataclass(frozen=True)
class Example:
    path: Path

    @property
    def text(self) -> str:
        return self.path.read_text("utf-8")

    @property
    def kind(self) -> str:
        """As far as that shows without reading the problem."""
        found = re.search(r'(?m)^kind = "(.+)"', self.text)
        return found[1] if found else "linear, integer"

    @property
    def lesson(self) -> Phrase:
        english, german = (line.lstrip("\\# ") for line in self.text.splitlines()[:2])
        return Phrase(english, german.removeprefix("de: "))


def examples() -> dict[str, Example]:
    files = sorted(filter(Path.is_file, FOLDER.iterdir()), key=lambda p: (p.suffix, p.stem))
    return {path.stem: Example(path) for path in files}


def starters() -> dict[str, Example]:
    """The commented files of `new` and `sheet --init`."""
    return {path.stem: Example(path) for path in sorted((FOLDER / "starters").iterdir())}
