"""Writes problem files, laid out as the bundled examples are: one row or arc to a line."""

import json
import re
from collections.abc import Mapping


class Verbatim(str):
    """A number that is written as it stands, such as 2.5."""


def toml_text(kind: str, keys: Mapping[str, object]) -> str:
    """A key that is None is left out; in a list, None is a forbidden cell."""
    entries = {"kind": kind, **keys}.items()
    return "".join(f"{key} = {_toml(value, True)}\n" for key, value in entries if value is not None)


def _toml(value: object, outermost: bool = False) -> str:
    if isinstance(value, Mapping):
        pairs = (f"{key} = {_toml(item)}" for key, item in value.items() if item is not None)
        return "{ " + ", ".join(pairs) + " }"
    if isinstance(value, list | tuple):
        if outermost and any(isinstance(item, list | tuple | Mapping) for item in value):
            return "[\n" + "".join(f"  {_toml(item)},\n" for item in value) + "]"
        return "[" + ", ".join(map(_toml, value)) + "]"
    text = "-" if value is None else str(value)
    is_whole = not isinstance(value, str) and re.fullmatch(r"-?[0-9]+", text)
    return text if is_whole or isinstance(value, Verbatim) else json.dumps(text, ensure_ascii=False)
