"""The `[layout]` table of a settings file or a sheet: a preset, and what is changed in it."""

import json
import re
from collections.abc import Mapping
from dataclasses import fields, replace
from typing import Any, get_args

from tutor.core.message import Language, Phrase
from tutor.document.layout import NUMBERED_SCHEME, Layout, head_text
from tutor.document.layout_presets import PRESETS, STYLES
from tutor.files.fields import Field
from tutor.framework import layout_messages as say

_TYPES = {field.name: field.type for field in fields(Layout)}
_SCHEMES = {
    "slacks": ("continued", "letters"),
    "surpluses": ("continued",),
    "artificials": ("continued", "barred"),
}
_SYMBOL = re.compile(r"[^\W\d_]{1,12}[0-9]{0,3}['*]?")


def layout_in(entries: Mapping[str, Field]) -> Layout | None:
    """What a file says with its `style` and its `[layout]`, if it has either."""
    style = entries["style"].one_of(STYLES) if "style" in entries else None
    if "layout" in entries:
        return read_layout(entries["layout"], style)
    return PRESETS[style] if style else None


def read_layout(table: Field, style: str | None = None) -> Layout:
    entries = table.table((), ("preset", *_TYPES))
    preset = style or "standard"
    if named := entries.pop("preset", None):
        preset = named.one_of(STYLES)
        if style and style != preset:
            named.fail(say.TWO_PRESETS(style=style))
    return replace(PRESETS[preset], **{key: _value(key, entry) for key, entry in entries.items()})


def _value(key: str, entry: Field) -> Any:
    if _TYPES[key] is bool:
        return entry.value if isinstance(entry.value, bool) else entry.fail(say.EXPECTED_SWITCH())
    if key in _SCHEMES:
        return _scheme(key, entry)
    if key.endswith("_name"):
        return _symbol(key, entry)
    choices = get_args(_TYPES[key])
    if Phrase in choices:
        return entry.text()
    if "none" in choices and isinstance(entry.value, bool):
        return choices[1] if entry.value else "none"
    by_lower_case = {choice.lower(): choice for choice in choices}
    return by_lower_case[entry.one_of(list(by_lower_case))]


def _scheme(key: str, entry: Field) -> str:
    text = entry.text()
    if text.lower() in _SCHEMES[key]:
        return text.lower()
    if NUMBERED_SCHEME.fullmatch(text) or (key == "surpluses" and not text):
        return text
    words = ", ".join(_SCHEMES[key])
    return entry.fail(
        say.BAD_SCHEME(found=text, words=words, row="{row}", count="{count}", example="s{row}")
    )


def _symbol(key: str, entry: Field) -> str:
    text = entry.text().replace("′", "'").replace("’", "'")
    if text == "M":
        entry.fail(say.M_IS_TAKEN())
    if _SYMBOL.fullmatch(text) or (key, text) == ("phase_one_name", "~"):
        return text
    return entry.fail(say.BAD_SYMBOL(found=text))


def differences(layout: Layout, preset: Layout, language: Language = "en") -> dict[str, str | bool]:
    """The settings that turn the preset into the layout. Heads that read alike do not differ."""

    def setting(source: Layout, key: str) -> str | bool:
        value: str | bool | Phrase = getattr(source, key)
        return head_text(value, language) if isinstance(value, Phrase) else value

    return {
        key: setting(layout, key) for key in _TYPES if setting(layout, key) != setting(preset, key)
    }


def nearest_preset(layout: Layout, language: Language = "en") -> str:
    return min(PRESETS, key=lambda name: len(differences(layout, PRESETS[name], language)))


def write_layout(layout: Layout, language: Language = "en") -> str:
    """The table that `read_layout` reads: the nearest preset and the differences from it."""
    preset = nearest_preset(layout, language)
    settings = {"preset": preset, **differences(layout, PRESETS[preset], language)}
    lines = [f"{key} = {json.dumps(value, ensure_ascii=False)}" for key, value in settings.items()]
    return "\n".join(["[layout]", *lines, ""])
