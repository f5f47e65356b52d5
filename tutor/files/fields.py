"""TOML files, read key by key so that every fault names its key and line."""

import re
import tomllib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NoReturn

from tutor.core.errors import InputError, Place, unknown
from tutor.core.message import Message
from tutor.core.numbers import Q, is_whole, rational
from tutor.files import messages as say
from tutor.files.cells import is_forbidden
from tutor.files.text import Source


class _Float(str):
    """A decimal as it was written, so that it never passes through a float."""


@dataclass(frozen=True)
class Field:
    """A value with the way that leads to it, such as costs[2][3]. Indices count from 1."""

    value: object
    source: Source
    path: tuple[str | int, ...] = ()

    @property
    def name(self) -> str:
        parts = (f"[{part}]" if isinstance(part, int) else f".{part}" for part in self.path)
        return "".join(parts).removeprefix(".")

    @property
    def place(self) -> Place:
        """tomllib keeps no positions, so the keys are looked for in the text."""
        offset = None
        for key, following in zip(self.path, (*self.path[1:], None), strict=False):
            if isinstance(key, str):
                word = rf"[\"']?{re.escape(key)}[\"']?"
                heads = list(
                    re.compile(rf"(?m)^[ \t]*\[\[?{word}\]").finditer(self.source.text, offset or 0)
                )
                found = re.compile(rf"(?<![\w-]){word}[ \t]*=").search(
                    self.source.text, offset or 0
                )
                if heads:
                    found = heads[
                        min(following if isinstance(following, int) else 1, len(heads)) - 1
                    ]
                offset = found.start() if found else offset
                offset = self._item(offset, following) if found and not heads else offset
        return Place(self.source.name) if offset is None else self.source.place(offset)

    def _item(self, offset: int | None, index: object) -> int | None:
        """The start of the `index`-th item of the list that follows `offset`."""
        if not isinstance(index, int) or offset is None:
            return offset
        depth, count = 0, 1
        for token in re.compile(r'"[^"\n]*"|#.*|[][{},]|[^\s\][{},]+').finditer(
            self.source.text, offset
        ):
            if depth == 1 and count == index and token[0][0] not in "#],":
                return token.start()
            if token[0] in "[{":
                depth += 1
            elif token[0] in "]}":
                depth -= 1
            elif depth == 1 and token[0] == ",":
                count += 1
            if depth == 0 and token[0] == "]":
                break
        return offset

    def fail(self, message: Message) -> NoReturn:
        raise InputError(
            say.AT_KEY(key=self.name, fault=message) if self.path else message, self.place
        )

    def _child(self, key: str | int, value: object) -> "Field":
        return Field(value, self.source, (*self.path, key))

    def entries(self) -> dict[str, "Field"]:
        if not isinstance(self.value, Mapping):
            self.fail(say.EXPECTED_TABLE())
        return {key: self._child(key, value) for key, value in self.value.items()}

    def table(
        self, required: Collection[str], optional: Collection[str] = ()
    ) -> dict[str, "Field"]:
        """The entries of a table that has just these keys."""
        entries = self.entries()
        for key, entry in entries.items():
            if key not in required and key not in optional:
                raise unknown(say.A_KEY(), key, [*required, *optional], entry.place)
        for key in required:
            if key not in entries:
                self.fail(say.MISSING_KEY(key=key))
        return entries

    def items(self, length: int | None = None, empty: bool = False) -> list["Field"]:
        if not isinstance(self.value, list) or not (self.value or empty):
            self.fail(say.EXPECTED_LIST())
        if length is not None and len(self.value) != length:
            self.fail(say.WRONG_LENGTH(found=len(self.value), expected=length))
        return [self._child(index, value) for index, value in enumerate(self.value, 1)]

    def text(self) -> str:
        """Text. A number or a date that stands for a name is taken as written."""
        if isinstance(self.value, bool | list | Mapping):
            self.fail(say.EXPECTED_TEXT())
        return str(self.value).strip()

    def one_of(self, values: Sequence[str]) -> str:
        word = self.text().lower()
        if word not in values:
            raise unknown(say.A_VALUE(key=self.name), word, values, self.place)
        return word

    def sense(self) -> Literal["min", "max"]:
        endings = ("", "imize", "imise", "imum")
        word = self.one_of([stem + ending for ending in endings for stem in ("min", "max")])
        return "max" if word.startswith("max") else "min"

    def number(self) -> Q:
        written = (
            str(self.value).replace("_", "") if isinstance(self.value, _Float) else str(self.value)
        )
        try:
            value = rational(written.strip())
        except InputError as error:
            self.fail(error.message)
        return self.fail(say.EXPECTED_NUMBER(found=written[:40])) if value is None else value

    def number_or_forbidden(self) -> Q | None:
        return None if is_forbidden(str(self.value)) else self.number()

    def matrix(self, rows: int | None = None, columns: int | None = None) -> list[list["Field"]]:
        """Rows of equal length."""
        lines = self.items(rows)
        width = columns or len(lines[0].items())
        return [line.items(width) for line in lines]

    def names(self, length: int) -> tuple[str, ...]:
        """A list of names, none empty and no two alike."""
        found: dict[str, None] = {}
        for item in self.items(length):
            if not item.text():
                item.fail(say.EXPECTED_TEXT())
            if item.text() in found:
                item.fail(say.NAMED_TWICE(name=item.text()))
            found[item.text()] = None
        return tuple(found)

    def non_negative(self) -> Q:
        value = self.number()
        return self.fail(say.NEGATIVE(value=value)) if value < 0 else value

    def positive(self) -> Q:
        value = self.number()
        return self.fail(say.NOT_POSITIVE(value=value)) if value <= 0 else value

    def count(self) -> int:
        value = self.non_negative()
        return int(value) if is_whole(value) else self.fail(say.NOT_WHOLE(value=value))


def read_toml(source: Source) -> Field:
    try:
        return Field(tomllib.loads(_straight_quotes(source.text), parse_float=_Float), source)
    except RecursionError:
        raise InputError(say.TOO_NESTED(), Place(source.name)) from None
    except ValueError as error:
        raise _syntax_error(str(error), source) from None


def _straight_quotes(text: str) -> str:
    """Word processors curl quotes and lengthen minus signs. Inside a string they stay."""
    pattern = (
        r'"""(?s:.*?)"""|"(?:[^"\\\n]|\\.)*"|\'[^\'\n]*\'|#.*|[„“”]([^„“”"\n]*)[“”]|([−\xa0])'
        r"|(?<![\w-])([\w-]++)(?=[ \t]*=)"
    )

    def mended(match: re.Match[str]) -> str:
        if match[3] and not match[3].isascii():
            return f'"{match[3]}"'  # TOML wants quotes round a key such as Köln
        if match[1] is not None:
            return f'"{match[1]}"'
        if match[2] is None:
            return match[0]
        return "-" if match[2] == "−" else " "

    return re.sub(pattern, mended, text)


def _syntax_error(reason: str, source: Source) -> InputError:
    at = re.search(r" \(at (?:line (\d+), column (\d+)|end of document)\)", reason)
    place = (
        source.line(int(at[1]), int(at[2]))
        if at and at[1]
        else source.place(len(source.text.rstrip()))
    )
    return InputError(
        say.BAD_TOML(reason=reason[: at.start()] if at else reason.split(";")[0]), place
    )
