"""The normal form in floats, and the first iterate."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from tutor.core.errors import InputError
from tutor.core.numbers import ONE, ZERO, Q, total
from tutor.topics.linear.algebra import echelon, solve
from tutor.topics.linear.form import Form, FormRow
from tutor.topics.linear.interior import messages as say
from tutor.topics.linear.interior.newton import Equations, InnerPoint, Vector

_EXPONENT = 30


@dataclass(frozen=True)
class Model:
    """`rows` are the form's, without those whose left side follows from the ones before."""

    form: Form
    rows: Sequence[FormRow]

    @classmethod
    def of(cls, form: Form) -> "Model":
        _require_floats(form)
        # A row with a slack is independent of all others.
        equations = [row for row in form.rows if not row.slack]
        columns = [{r.name: r.terms.get(c.name, ZERO) for r in equations} for c in form.columns]
        independent = echelon(columns, [row.name for row in equations])
        return cls(form, [row for row in form.rows if row.slack or row.name in independent])

    @cached_property
    def names(self) -> list[str]:
        return [column.name for column in self.form.columns]

    @cached_property
    def dependent(self) -> list[str]:
        kept = {row.name for row in self.rows}
        return [row.name for row in self.form.rows if row.name not in kept]

    @cached_property
    def is_consistent(self) -> bool:
        """Whether Ax = b has a solution of any sign."""
        equations = [(row.terms, row.rhs) for row in self.form.rows if not row.slack]
        return not self.dependent or solve(equations, self.names) is not None

    @cached_property
    def equations(self) -> Equations:
        columns: dict[str, dict[int, float]] = {x: {} for x in self.names}
        for i, row in enumerate(self.rows):
            for x, a in row.terms.items():
                columns[x][i] = float(a)
        costs = [float(self.form.objective.terms.get(x, ZERO)) for x in self.names]
        return Equations(list(columns.values()), [float(row.rhs) for row in self.rows], costs)

    def point(self, x: Vector) -> list[float]:
        """The user's variables."""
        values = dict(zip(self.names, x, strict=True))
        meanings = map(self.form.meaning, self.form.problem.names)
        return [
            float(m.constant) + sum(float(a) * values[name] for name, a in m.terms.items())
            for m in meanings
        ]

    def objective(self, x: Vector) -> float:
        """The user's own."""
        pairs = zip(self.equations.c, x, strict=True)
        value = float(self.form.objective.constant) + sum(c * a for c, a in pairs)
        return self.form.problem.sign * value

    @cached_property
    def first_x(self) -> list[Q]:
        """The same value for all variables; for all but the slacks, if they then are positive."""
        level = _inner_level(self.rows)
        if level is None:
            return [max([ONE, *(row.rhs for row in self.rows)])] * len(self.names)
        slacks = {r.slack: _slack(r, level) for r in self.rows}
        return [slacks.get(x, level) for x in self.names]

    @property
    def first_v(self) -> Q:
        return max([ONE, *map(abs, self.form.objective.terms.values())])

    @property
    def start(self) -> InnerPoint:
        x = list(map(float, self.first_x))
        return InnerPoint(self.equations, x, [0.0] * len(self.rows), [float(self.first_v)] * len(x))


def _require_floats(form: Form) -> None:
    numbers = {row.name: [*row.terms.values(), row.rhs] for row in form.rows}
    numbers |= {x: [*m.terms.values(), m.constant] for x, m in form.substitutions.items()}
    objective = [*form.objective.terms.values(), form.objective.constant]
    for place, values in (*numbers.items(), (say.THE_OBJECTIVE(), objective)):
        if any(a and not Q(1, 10**_EXPONENT) <= abs(a) <= 10**_EXPONENT for a in values):
            raise InputError(say.BEYOND_FLOATS(place=place, exponent=_EXPONENT))


def _slack(row: FormRow, level: Q) -> Q:
    """The row's slack where all its other variables have the value `level`."""
    assert row.slack
    others = total(a for x, a in row.terms.items() if x != row.slack)
    return (row.rhs - level * others) / row.terms[row.slack]


def _inner_level(rows: Sequence[FormRow]) -> Q | None:
    """A round number midway between the least and the greatest that keep all slacks positive."""
    if not all(row.slack for row in rows):
        return None
    lines = [(_slack(row, ZERO), _slack(row, ONE) - _slack(row, ZERO)) for row in rows]
    low = max([ZERO, *(-base / rate for base, rate in lines if rate > 0)])
    high = min((-base / rate for base, rate in lines if rate < 0), default=4 * low + 2)
    middle = float((low + high) / 2)
    for digits in (1, 2, 3):
        mantissa, exponent = f"{middle:.{digits - 1}e}".replace(".", "").split("e")
        level = Q(int(mantissa)) * Q(10) ** (int(exponent) - digits + 1)
        if level > 0 and all(base + rate * level > 0 for base, rate in lines):
            return level
    return None
