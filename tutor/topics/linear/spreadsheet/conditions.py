"""Bounds and integrality in a table of coefficients, and in a workbook's stored Solver model."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from tutor.core.errors import InputError
from tutor.core.numbers import ONE, ZERO, Q, rational
from tutor.files.accounting import Table
from tutor.files.cells import is_infinity, is_nothing
from tutor.files.records import Entry, Record
from tutor.files.workbook_details import addresses
from tutor.topics.linear.problem import Relation, Variable
from tutor.topics.linear.spreadsheet import messages as say
from tutor.topics.linear.spreadsheet.layout import RELATIONS, Layout

_BOUNDS: dict[Relation, str] = {
    ">=": r"(?i)\b(lower|lb|untere?|untergrenze|at least|mindest\w*)\b",
    "<=": r"(?i)\b(upper|ub|obere?|obergrenze|at most|höchst\w*)\b",
}
_TYPES = {
    "integer": r"int|integers?|integral|ganzzahlig\w*|general|ℤ|ℕ",
    "binary": r"bin|binary|binär|0/1|\{0, ?1\}",
    "free": r"free|frei|urs|unrestricted( in sign)?|unbeschränkt",
    "plain": r"cont|continuous|real|stetig|reell|non-?negative|nichtnegativ|(>=|≥) ?0",
}
_DECLARES = re.compile(
    r"(?i)\b(integers?|ganzzahlig\w*|binary|binär\w*|unrestricted|whole numbers?)\b|[<>≤≥]=? ?-?\d"
)
_SIGNS_ONLY = re.compile(r"(?i)[\w ,.…]*(>=|≥) ?0")
_YES, _NO = (
    ("1", "x", "y", "yes", "ja", "true", "wahr"),
    ("0", "n", "no", "nein", "false", "falsch"),
)
_SOLVER_RELATIONS: dict[str, Relation] = {"1": "<=", "2": "=", "3": ">="}
_SOLVER_TYPES = {"4": "integer", "5": "binary"}


def solver_sense(table: Table) -> list[str]:
    return {"1": ["max"], "2": ["min"]}.get(table.names.get("solver_typ", ""), [])


def _type_of(word: str) -> str | None:
    return next(
        (name for name, words in _TYPES.items() if re.fullmatch(f"(?i){words}", word)), None
    )


class Conditions:
    def __init__(self, table: Table, layout: Layout, names: Sequence[str]) -> None:
        self._table, self._layout = table, layout
        free = table.names.get("solver_neg") == "2"
        self._variables = {
            column: Variable(name, None) if free else Variable(name, assumed=True)
            for column, name in zip(layout.variables, names, strict=True)
        }

    def variables(self) -> tuple[Variable, ...]:
        return tuple(self._variables.values())

    def read(self) -> None:
        rows = set(map(id, self._layout.rows))
        rest = [record for record in self._table.records if id(record) not in rows]
        for record, below in pairwise(rest):
            self._read_upright_relations(record, below)
        for record in rest:
            if not any(entry.is_used for entry in self._layout.under(record)):
                self._read_line(record)
        self._read_solver_model()

    def refuse_unread(self) -> None:
        """A condition in words must not pass as a remark."""
        for entry in (e for record in self._table.records for e in record.filled if not e.is_used):
            if _SIGNS_ONLY.fullmatch(entry.value):
                entry.set_aside()
            elif entry.value in RELATIONS or _DECLARES.search(entry.value):
                entry.fail(say.CONDITION_UNREAD(found=entry.value[:40]))
            elif self._may_declare(entry):
                entry.fail(say.MAY_DECLARE(found=entry.value[:40]))

    def _may_declare(self, entry: Entry) -> bool:
        """One word under several variables, below the constraints, may be their type."""
        if entry.record.place.line < self._layout.rows[-1].place.line or not entry.is_word:
            return False
        if entry.column not in self._variables:
            return False
        return [e.value for e in self._layout.under(entry.record)].count(entry.value) > 1

    def _bound(self, column: int, relation: Relation, value: Q | None) -> None:
        """A bound adds to those before it, but replaces the sign that was only assumed."""
        v = self._variables[column]
        if relation != "<=":
            earlier = [] if v.assumed or v.lower is None else [v.lower]
            v = replace(v, lower=None if value is None else max([value, *earlier]), assumed=False)
        if relation != ">=" and value is not None:
            v = replace(v, upper=value if v.upper is None else min(v.upper, value))
        self._variables[column] = v

    def _declare(self, column: int, what: str | None) -> None:
        if what in ("integer", "binary"):
            self._variables[column] = replace(self._variables[column], integer=True)
        if what == "binary":
            self._bound(column, ">=", ZERO)
            self._bound(column, "<=", ONE)
        if what == "free":
            self._bound(column, ">=", None)

    def _read_upright_relations(self, record: Record, below: Record) -> None:
        """Relations under the variables, and their bounds under those."""
        signs = [entry for entry in self._layout.under(record) if entry.value]
        if signs and all(entry.value in RELATIONS for entry in signs):
            for sign in signs:
                self._bound(sign.column, RELATIONS[sign.text()], Entry(below, sign.column).number())
            for entry in self._layout.label(below):
                entry.text()

    def _read_line(self, record: Record) -> None:
        labels = self._layout.label(record)
        label = " ".join(entry.value for entry in labels)
        cells = [entry for entry in self._layout.under(record) if entry.value]
        side = next((side for side, words in _BOUNDS.items() if re.search(words, label)), None)
        if not cells:
            return
        if side:
            for entry in (entry for entry in cells if not is_nothing(entry.text())):
                endless = is_infinity(entry.value.lstrip("-−"))
                self._bound(entry.column, side, None if endless else entry.number())
        elif all(_type_of(entry.value) for entry in cells):
            for entry in cells:
                self._declare(entry.column, _type_of(entry.text()))
        elif _type_of(label.rstrip("?:")) and all(e.value.lower() in _YES + _NO for e in cells):
            for entry in (entry for entry in cells if entry.text().lower() in _YES):
                self._declare(entry.column, _type_of(label.rstrip("?:")))
        else:
            return
        for entry in labels:
            entry.text()

    def _read_solver_model(self) -> None:
        """Solver's dialogue may hold conditions that no cell shows."""
        names = self._table.names
        count = names.get("solver_num", "0")
        listed: set[int] = set()
        for k in range(1, min(int(count), len(names)) + 1) if count.isdecimal() else ():
            left, code, right = (
                names.get(f"solver_{part}{k}", "") for part in ("lhs", "rel", "rhs")
            )
            cells = _cells(left)
            if self._are_variables(cells):
                self._solver_condition([column for _, column in cells], code, right, left)
            elif self._are_rows(cells, code, right):
                listed |= {row for row, _ in cells}
            else:
                raise InputError(say.SOLVER_ONLY(cells=left), self._table.place)
        for record in self._layout.rows if listed else ():
            if record.place.line - 1 not in listed:
                self._table.warn(say.NOT_IN_SOLVER(), record.place)

    def _are_variables(self, cells: Sequence[tuple[int, int]]) -> bool:
        values = self._layout.values
        line = values.place.line if values else 0
        return bool(cells) and all(r + 1 == line and k in self._variables for r, k in cells)

    def _are_rows(self, cells: Sequence[tuple[int, int]], code: str, right: str) -> bool:
        """Whether Solver says of these cells just what the table shows."""
        layout = self._layout
        shown = {r.place.line - 1: RELATIONS[r.cells[layout.relation]] for r in layout.rows}
        same = all(shown.get(r) == _SOLVER_RELATIONS.get(code, "") for r, _ in cells)
        return bool(cells) and same and _cells(right) == [(r, layout.rhs) for r, _ in cells]

    def _solver_condition(self, columns: Sequence[int], code: str, right: str, left: str) -> None:
        if code in _SOLVER_TYPES:
            for column in columns:
                self._declare(column, _SOLVER_TYPES[code])
            return
        lines = {record.place.line - 1: record for record in self._table.records}
        cells = [Entry(lines[row], column) for row, column in _cells(right) if row in lines]
        bounds = [cell.number() for cell in cells] if cells else [rational(right)]
        if len(bounds) == 1:
            bounds = [bounds[0]] * len(columns)
        if code not in _SOLVER_RELATIONS or None in bounds or len(bounds) != len(columns):
            raise InputError(say.SOLVER_ONLY(cells=left), self._table.place)
        for column, bound in zip(columns, bounds, strict=True):
            self._bound(column, _SOLVER_RELATIONS[code], bound)


def _cells(reference: str) -> list[tuple[int, int]]:
    """Those of a cell or of a range in one row or column, and none of anything else."""
    if not re.fullmatch(r"(?:.*!)?[$A-Z0-9]+(?::[$A-Z0-9]+)?", reference):
        return []
    corners = addresses(reference)
    if not corners:
        return []
    (top, left), (bottom, right) = corners[0], corners[-1]
    if top != bottom and left != right:
        return []
    return [(row, column) for row in range(top, bottom + 1) for column in range(left, right + 1)]
