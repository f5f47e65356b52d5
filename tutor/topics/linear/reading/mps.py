"""MPS, free or fixed."""

import re
from collections.abc import Iterator
from typing import NoReturn

from tutor.core.errors import InputError
from tutor.core.message import Message
from tutor.core.numbers import ONE, ZERO, Q, rational
from tutor.files.text import Source
from tutor.topics.linear.messages import mps as say
from tutor.topics.linear.messages import reading
from tutor.topics.linear.problem import Constraint
from tutor.topics.linear.reading.draft import INFINITE, Draft
from tutor.topics.linear.reading.mps_records import Record, records
from tutor.topics.linear.reading.mps_tools import integers_are_binary, settle_objective

_HEADS = re.compile(r"(?im)^[ \t]*ROWS[ \t]*(?:[$*].*)?\n(?:[ \t]*(?:\*.*)?\n)*+[ \t]*[NLGE][ \t]")
_REFUSED = {
    **dict.fromkeys(("SOS", "SETS"), reading.SOS),
    **dict.fromkeys(("QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION"), reading.QUADRATIC),
    **dict.fromkeys(("GENCONS", "PWLOBJ"), reading.GENERAL_CONSTRAINTS),
    "INDICATORS": reading.INDICATOR,
}
_WITH_VALUE = ("UP", "LO", "FX", "LI", "UI", "SC", "SI")
_WITHOUT_VALUE = ("FR", "MI", "PL", "BV")


def recognises(source: Source) -> bool:
    named = source.name.lower().endswith((".mps", ".freemps", ".fmps"))
    return bool(_HEADS.search(source.text)) or (named and bool(source.text.strip()))


def read(source: Source, sense: str | None) -> Draft:
    """Free format first. If neither fits, the reading that got further knows the real fault."""
    errors = []
    for fixed in (False, True):
        try:
            return _Reader(Draft(source), fixed).read(sense)
        except InputError as error:
            errors.append(error)
    raise max(errors, key=lambda error: error.place.line if error.place else 0)


class _Reader:
    def __init__(self, draft: Draft, fixed: bool) -> None:
        self.draft = draft
        self.fixed = fixed
        self.record = Record("", 0)
        self.kinds: dict[str, tuple[str, int]] = {}
        self.terms: dict[str, dict[str, Q]] = {}
        self.vectors: dict[str, dict[str, Q]] = {"RHS": {}, "RANGES": {}}
        self.sets: dict[str, list[str]] = {}
        self.column = ""
        self.marked = False  # between INTORG and INTEND
        self.bounded: set[str] = set()
        self.has_sense = False
        draft.sense = "min"

    def read(self, sense: str | None) -> Draft:
        lines = records(self.draft.source)
        for section, self.record, head in lines:
            if section == "ENDATA":
                break
            self._line(section, head)
        else:
            self.draft.warn(say.NO_ENDATA(), self.record.start)
        self._finish()
        if not self.has_sense:
            settle_objective(self.draft, sense)
        for index, (section, self.record, head) in enumerate(lines):
            self._after_end(head and section != "ENDATA", first=index == 0)
        return self.draft

    def _after_end(self, head: bool, first: bool) -> None:
        words = self.record.text.split()
        named = any(word in self.kinds or word in self.draft.variables for word in words)
        if head or (named and len(words) <= 5):
            self._fail(reading.DECLARED_AFTER_END())
        if first:
            self.draft.warn(reading.AFTER_END(), self.record.start)

    def _line(self, section: str, head: bool) -> None:
        words = self.record.text.split()[head:]
        if section.startswith("OBJSENS") and words:
            self._sense(words[0])
        elif section == "OBJNAME" and words:
            self.draft.objective_name = words[0]
        elif head:
            return
        elif section in _REFUSED:
            self._fail(_REFUSED[section]())
        elif section in ("ROWS", "LAZYCONS", "USERCUTS"):
            self._row()
        elif section == "COLUMNS":
            self._entries()
        elif section in self.vectors:
            self._vector(section)
        elif section == "BOUNDS":
            self._bound()
        else:
            self._fail(say.NO_SECTION(found=words[0]), words[0])

    def _fail(self, message: Message, word: str = "") -> NoReturn:
        at = self.record.at(word or self.record.text.split()[0])
        raise InputError(message, self.draft.source.place(at))

    def _fields(self, count: int = 6) -> list[str]:
        fields = self.record.fields(self.kinds)
        if not fields or any(fields[count:]):
            self._fail(say.BAD_RECORD())
        return fields[:count]

    def _number(self, word: str) -> Q:
        if word.lstrip("+-").lower() in ("inf", "infinity"):
            return INFINITE * 10**10 * (-1 if word[0] == "-" else 1)
        try:
            value = rational(word)
        except InputError as error:
            self._fail(error.message, word)
        return self._fail(say.NOT_A_NUMBER(found=word), word) if value is None else value

    def _sense(self, word: str) -> None:
        if word[:3].upper() not in ("MAX", "MIN"):
            self._fail(say.BAD_SENSE(found=word), word)
        self.has_sense = True
        self.draft.sense = "max" if word[:3].upper() == "MAX" else "min"

    def _row(self) -> None:
        words = self._fields(2) if self.fixed else self.record.words(2, ())
        if len(words) != 2 or words[0].upper() not in ("N", "L", "G", "E") or not words[1]:
            self._fail(say.BAD_ROW())
        kind, name = words[0].upper(), words[1]
        if name in self.kinds:
            self._fail(say.ROW_TWICE(name=name), name)
        self.kinds[name], self.terms[name] = (kind, self.record.at(name)), {}

    def _pairs(self, words: list[str]) -> Iterator[tuple[str, Q]]:
        if len(words) % 2 or not words:
            self._fail(say.BAD_RECORD())
        for row, value in zip(words[::2], words[1::2], strict=True):
            if row not in self.kinds:
                self._fail(say.UNKNOWN_ROW(name=row), row)
            yield row, self._number(value)

    def _entries(self) -> None:
        words = self.record.words(3, self.kinds)
        marker = [word.strip("'\"").upper() for word in words[-2:]]
        if marker[0] == "MARKER" and marker[-1].startswith(("INT", "SOS")):
            if marker[-1].startswith("SOS"):
                self._fail(reading.SOS())
            self.marked = marker[-1] == "INTORG"
            return
        if self.fixed:
            words = self._fields()[1:]
        self.column = words[0] or self.column or self._fail(say.BAD_RECORD())
        self.draft.mention(self.column, self.record.start).integer |= self.marked
        for row, value in self._pairs(list(filter(None, words[1:]))):
            self._add(self.terms[row], self.column, value, row)

    def _add(self, vector: dict[str, Q], key: str, value: Q, row: str) -> None:
        if key in vector:
            self.draft.warn(say.ENTRY_TWICE(name=row), self.record.at(row))
        vector[key] = vector.get(key, ZERO) + value

    def _in_first_set(self, section: str, name: str) -> bool:
        """A file may hold several right-hand sides or sets of bounds. The first one counts."""
        seen = self.sets.setdefault(section, [])
        name = name or (seen[-1] if seen else "")
        if name not in seen:
            seen.append(name)
            if len(seen) > 1:
                self.draft.warn(say.SECOND_SET(name=name, first=seen[0]), self.record.at(name))
        return name == seen[0]

    def _vector(self, section: str) -> None:
        words = self._fields()[1:] if self.fixed else self.record.words(2, self.kinds)
        if not self.fixed and len(words) % 2 == 0:
            words = ["", *words]
        pairs = list(self._pairs(list(filter(None, words[1:]))))
        if self._in_first_set(section, words[0]):
            for row, value in pairs:
                self._add(self.vectors[section], row, value, row)
                if section == "RANGES" and self.kinds[row][0] == "N":
                    self.draft.warn(say.IDLE_ENTRY(name=row), self.record.at(row))

    def _bound_fields(self) -> list[str]:
        """Type, set, column and value."""
        if self.fixed:
            return self._fields(4)
        words = self.record.words(2, self.draft.variables)
        unnamed = len(words) == (3 if words[0].upper() in _WITH_VALUE else 2)
        if unnamed or (len(words) == 3 and words[2] not in self.draft.variables):
            words.insert(1, "")
        if not 3 <= len(words) <= 4:
            self._fail(say.BAD_RECORD())
        return [*words, ""][:4]

    def _bound(self) -> None:
        kind, bound_set, name, text = self._bound_fields()
        kind = kind.upper()
        if kind in ("SC", "SI"):
            self._fail(reading.SEMI_CONTINUOUS())
        if kind not in _WITH_VALUE + _WITHOUT_VALUE:
            self._fail(say.BAD_BOUND(found=kind))
        if name not in self.draft.variables:
            self._fail(say.UNKNOWN_COLUMN(name=name), name)
        value = self._number(text) if kind in _WITH_VALUE else None
        if self._in_first_set("BOUNDS", bound_set):
            self._apply_bound(kind, name, value)

    def _apply_bound(self, kind: str, name: str, value: Q | None) -> None:
        start = self.record.at(name)
        self.bounded.add(name)
        if kind in ("LO", "LI", "FX", "MI", "FR"):
            self.draft.bound(name, "lower", value, start)
        if kind in ("UP", "UI", "FX", "PL", "FR"):
            self.draft.bound(name, "upper", value, start)
        if kind in ("LI", "UI", "BV"):
            self.draft.declare(name, "binary" if kind == "BV" else "integer", start)

    def _finish(self) -> None:
        draft = self.draft
        free_rows = [name for name, (kind, _) in self.kinds.items() if kind == "N"]
        draft.objective_name = draft.objective_name or next(iter(free_rows), "")
        if draft.objective_name and draft.objective_name not in self.kinds:
            self._fail(say.UNKNOWN_ROW(name=draft.objective_name))
        draft.objective = self.terms.get(draft.objective_name, {})
        draft.constant = -self.vectors["RHS"].get(draft.objective_name, ZERO)
        for name, (kind, start) in self.kinds.items():
            if row := self._constraint(name, kind):
                draft.rows.append((row, start))
            elif name != draft.objective_name:
                draft.warn(reading.FREE_ROW(), start)
        binary = integers_are_binary(draft)
        for name, entry in draft.variables.items():
            if binary and entry.integer and name not in self.bounded:
                entry.bounds["upper"] = ONE
            upper = entry.bounds.get("upper")
            if upper is not None and upper < 0 and "lower" not in entry.bounds:
                entry.bounds["lower"] = None
                draft.warn(say.NEGATIVE_UP(name=name), entry.start)

    def _constraint(self, name: str, kind: str) -> Constraint | None:
        rhs, span = self.vectors["RHS"].get(name, ZERO), self.vectors["RANGES"].get(name)
        if kind == "E" and span:
            kind = "G" if span > 0 else "L"
        below, above = (None, None) if span is None else (rhs - abs(span), rhs + abs(span))
        lower = below if kind == "L" else rhs
        upper = above if kind == "G" else rhs
        lower = None if lower is None or lower <= -INFINITE else lower
        upper = None if upper is None or upper >= INFINITE else upper
        if kind == "N" or (lower is None and upper is None):
            return None
        return Constraint(name, self.terms[name], lower, upper)
