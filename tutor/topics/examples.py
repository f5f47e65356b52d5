"""The bundled problems. Each file's first comments say what it teaches."""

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
    def lesson(self) -> Phrase:
        english, german = (line.lstrip("\\# ") for line in self.text.splitlines()[:2])
        return Phrase(english, german.removeprefix("de: "))


def examples() -> dict[str, Example]:
    return {path.stem: Example(path) for path in sorted(FOLDER.iterdir()) if path.is_file()}


def starters() -> dict[str, Example]:
    """The commented files of `new` and `sheet --init`."""
    return {path.stem: Example(path) for path in sorted((FOLDER / "starters").iterdir())}
