"""The language and style of a run: from the options, a course's `lp-tutor.toml`, or the locale."""

import locale
import os
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from tutor.core.errors import unknown
from tutor.core.message import LANGUAGES, Language
from tutor.core.messages import A_VALUE_OF
from tutor.core.options import STYLES

FILE_NAME = "lp-tutor.toml"


@dataclass(frozen=True)
class Settings:
    language: Language
    style: str = "standard"


def locale_language() -> Language:
    names = (os.environ.get(key) for key in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None)
    if name is None and os.name == "nt":
        name = locale.getlocale()[0]
    return "de" if (name or "").lower().startswith(("de", "german")) else "en"


def checked(option: str, value: str, known: tuple[str, ...]) -> str:
    if value.lower() not in known:
        raise unknown(A_VALUE_OF(option=option), value, known)
    return value.lower()


def settings(lang: str | None, style: str | None = None) -> Settings:
    stored = _stored()
    language = checked("--lang", lang, LANGUAGES) if lang else stored.get("language")
    style = checked("--style", style, STYLES) if style else stored.get("style")
    return Settings(cast(Language, language or locale_language()), style or "standard")


def _stored() -> dict[str, str]:
    """The nearest settings file, in this folder or above it."""
    try:
        folders = (Path.cwd(), *Path.cwd().parents)
    except FileNotFoundError:  # the working folder was deleted
        return {}
    path = next((p for folder in folders if os.path.isfile(p := folder / FILE_NAME)), None)  # noqa: PTH113
    if path is None:
        return {}
    from tutor.files.fields import read_toml
    from tutor.files.text import read_source

    known = {"language": LANGUAGES, "style": STYLES}
    entries = read_toml(read_source(path)).table((), known)
    return {key: entry.one_of(known[key]) for key, entry in entries.items()}
