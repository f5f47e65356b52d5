"""Collects what a reader finds, and turns it into a problem with its warnings."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from tutor.core.errors import InputError, Notice, Place
from tutor.core.limits import MAX_VARIABLES
from tutor.core.message import Message
from tutor.core.numbers import ONE, ZERO, Q
from tutor.core.steps import Sense
from tutor.files.text import Source
from tutor.topics.linear.messages import languages
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.naming import in_column_order, unused
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable

Side = Literal["lower", "upper"]
INFINITE = Q(10**20)
_EXPONENT = re.compile(r"[eE][0-9]*")


@dataclass(slots=True)
class Entry:
    """What is known about a variable. `bounds` holds only the sides that the file gives."""

    start: int
    bounds: dict[Side, Q | None]
    floor: Q | None = None  # holds on top of the bounds, as a sign condition does
    ceiling: Q | None = None
    integer: bool = False

    def variable(self, name: str) -> Variable:
        default = ZERO if self.floor is None else None
        lower, upper = self.bounds.get("lower", default), self.bounds.get("upper")
        if self.floor is not None:
            lower = self.floor if lower is None else max(lower, self.floor)
        if self.ceiling is not None:
            upper = self.ceiling if upper is None else min(upper, self.ceiling)
        assumed = "lower" not in self.bounds and self.floor is None
        return Variable(name, lower, upper, self.integer, assumed)


class Draft:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.sense: Sense = "max"
        self.objective: Mapping[str, Q] = {}
        self.constant = ZERO
        self.objective_name = ""
        self.objective_names: set[str] = set()  # all that its heading gives, in lower case
        self.pointed = False  # a whole number was written as `2.`
        self.variables: dict[str, Entry] = {}
        self.rows: list[tuple[Constraint, int]] = []  # an unlabelled row has no name yet
        self.units: dict[str, list[int]] = {}  # names that stood alone behind a right-hand side
        self.constants: dict[str, Q] = {}  # a modelling language's parameters
        self.idle: dict[str, int] = {}  # those that were not used so far, and their places
        self.typeset = False  # read from a formula, where `x <= 0` is always a sign condition
        self._exponents: dict[str, tuple[str, int]] = {}
        self._freed: dict[str, int] = {}
        self._bound_starts: dict[tuple[str, Side], int] = {}
        self._warnings: list[tuple[int, Message]] = []

    def warn(self, message: Message, start: int) -> None:
        self._warnings.append((start, message))

    def mention(self, name: str, start: int) -> Entry:
        if name not in self.variables:
            if len(self.variables) >= MAX_VARIABLES:
                message = say.TOO_MANY_VARIABLES(limit=MAX_VARIABLES)
                raise InputError(message, self.source.place(start))
            self.variables[name] = Entry(start, {})
        return self.variables[name]

    def saw_number(self, text: str, start: int) -> None:
        self.pointed |= text[-1] == "."
        if not text.isdigit() and (exponent := _EXPONENT.search(text)):
            self._exponents.setdefault(exponent[0], (text, start))

    def bound(self, name: str, side: Side, value: Q | None, start: int) -> None:
        """Set one bound. A later one replaces an earlier one, as in the solvers."""
        if value is not None and abs(value) >= INFINITE:
            if (value > 0) == (side == "lower"):
                raise InputError(say.WRONG_INFINITY(), self.source.place(start))
            value = None
        bounds = self.mention(name, start).bounds
        if bounds.get(side) not in (None, value):
            line = self.source.place(self._bound_starts.get((name, side), start)).line
            self.warn(say.BOUND_REPLACED(name=name, old=bounds[side], line=line), start)
        self._bound_starts[name, side] = start
        bounds[side] = value

    def declare(self, name: str, what: str, start: int) -> None:
        entry = self.mention(name, start)
        entry.integer |= what in ("integer", "binary", "natural")
        if what in ("non-negative", "binary", "natural"):
            entry.floor = ZERO if entry.floor is None else max(entry.floor, ZERO)
        if what == "binary":
            entry.ceiling = ONE
        if what == "non-positive":
            entry.ceiling = ZERO
            entry.bounds.setdefault("lower", None)
        if what == "free":
            self._freed[name] = start
        if what in ("free", "real"):
            self.bound(name, "lower", None, start)
            self.bound(name, "upper", None, start)

    def problem(self) -> LinearProblem:
        if not self.variables:
            raise InputError(say.NO_VARIABLES(), Place(self.source.name))
        order = in_column_order(list(self.variables))
        variables = {name: self.variables[name].variable(name) for name in order}
        constraints = tuple(self._named_rows())
        self._warn_about_names()
        for name, start in self.idle.items():
            self.warn(languages.IDLE_CONSTANT(name=name), start)
        self._warn_about_signs(variables)
        self._warnings.sort(key=lambda warning: warning[0])
        return LinearProblem(
            self.sense,
            {name: self.objective[name] for name in order if self.objective.get(name)},
            tuple(variables.values()),
            constraints,
            self.constant,
            self.objective_name,
            tuple(Notice(message, self.source.place(at)) for at, message in self._warnings),
        )

    def _named_rows(self) -> Iterator[Constraint]:
        labels = {row.name for row, _ in self.rows}
        seen: Counter[str] = Counter()
        for number, (row, start) in enumerate(self.rows, 1):
            name = row.name or unused(f"c{number}", labels)
            seen[name] += 1
            if seen[name] > 1:
                name = unused(f"{name}_{seen[name]}", labels)
                self.warn(say.LABEL_TWICE(label=row.name, name=name), start)
            labels.add(name)
            yield replace(row, name=name, terms={x: a for x, a in row.terms.items() if a})

    def _warn_about_names(self) -> None:
        uses = Counter(name for row, _ in self.rows for name in row.terms)
        uses.update(self.objective.keys())
        spellings: dict[str, str] = {}
        for name, entry in self.variables.items():
            if (other := spellings.setdefault(name.casefold(), name)) != name:
                self.warn(say.CASE_DIFFERS(one=other, other=name), entry.start)
            if not uses[name]:
                self.warn(say.UNUSED(name=name), entry.start)
            elif uses[name] == len(self.units.get(name, ())) and not (
                entry.bounds or entry.integer
            ):
                self.warn(say.UNIT(name=name), self.units[name][0])
            if name in self._exponents:
                text, start = self._exponents[name]
                self.warn(say.EXPONENT_OR_NAME(number=text, name=name), start)

    def _warn_about_signs(self, variables: Mapping[str, Variable]) -> None:
        for name, v in variables.items():
            if v.assumed and v.upper is not None and v.upper < 0:
                self.warn(say.NEGATIVE_UPPER(name=name, upper=v.upper), self.variables[name].start)
        for name, start in self._freed.items():
            if self.variables[name].floor == 0:
                self.warn(say.FREE_BUT_SIGNED(name=name), start)
        for row, start in self.rows:
            if len(row.terms) == 1:
                [(name, a)] = row.terms.items()
                if a and variables[name].assumed and _expects_negative(row, a):
                    self.warn(say.ROW_IS_NO_BOUND(name=name), start)


def _expects_negative(row: Constraint, a: Q) -> bool:
    """Whether a row on one variable reads as if that variable could be negative."""
    if any(rhs / a < 0 for _, rhs in row.sides):
        return True
    return not row.name and a == 1 and row.sides == [("<=", ZERO)]
