"""The language and layout of a run: from the options, a course's `lp-tutor.toml`, or the locale."""

import locale
import os
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from tutor.core.errors import unknown
from tutor.core.message import LANGUAGES, Language
from tutor.core.messages import A_VALUE_OF
from tutor.document.layout import Layout
from tutor.document.layout_presets import PRESETS, STYLES

FILE_NAME = "lp-tutor.toml"


@dataclass(frozen=True)
class Settings:
    language: Language
    layout: Layout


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
    language, layout = _stored()
    if lang:
        language = checked("--lang", lang, LANGUAGES)
    if style:
        layout = PRESETS[checked("--style", style, STYLES)]
    return Settings(cast(Language, language or locale_language()), layout or Layout())


def chosen_language(lang: str | None) -> Language | None:
    """The language, if an option or a settings file names one."""
    return settings(lang).language if lang or _stored()[0] else None


def help_language(arguments: Sequence[str]) -> Language:
    """As `settings` has it, but a faulty file stops no help, and its reader would load sympy."""
    named = re.findall(r"(?i)(?:^| )--lang[ =](en|de)\b", " ".join(arguments))
    if not named and (path := _settings_file()):
        with suppress(OSError):
            text = path.read_bytes().replace(b"\0", b"").decode("ascii", "ignore")
            named = re.findall(r"(?im)^[ \t]*language[ \t]*=\W*(en|de)\b", text)
    return cast(Language, named[-1].lower()) if named else locale_language()


def _settings_file() -> Path | None:
    """The nearest one, in this folder or above it."""
    try:
        folders = (Path.cwd(), *Path.cwd().parents)
    except FileNotFoundError:  # the working folder was deleted
        return None
    return next((p for folder in folders if os.path.isfile(p := folder / FILE_NAME)), None)  # noqa: PTH113


def _stored() -> tuple[str | None, Layout | None]:
    path = _settings_file()
    if path is None:
        return None, None
    from tutor.files.fields import read_toml
    from tutor.files.text import read_source
    from tutor.framework.layout_table import layout_in

    entries = read_toml(read_source(path)).table((), ("language", "style", "layout"))
    language = entries["language"].one_of(LANGUAGES) if "language" in entries else None
    return language, layout_in(entries)
