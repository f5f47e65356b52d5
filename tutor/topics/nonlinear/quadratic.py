"""A convex quadratic problem's Kuhn-Tucker conditions, as linear equations for the simplex."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from tutor.core.errors import InputError
from tutor.core.numbers import ONE, ZERO, Q, scaled
from tutor.topics.linear.form import Affine, Column, Form, FormRow
from tutor.topics.linear.naming import series
from tutor.topics.linear.problem import LinearProblem, Variable
from tutor.topics.nonlinear.messages import reading as say
from tutor.topics.nonlinear.polyhedra import Row, linear_rows
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.vectors import Vector, applied, curvature, dot


def require_convex_quadratic(problem: NonlinearProblem) -> None:
    if not problem.f.is_quadratic:
        raise InputError(say.NOT_QUADRATIC())
    for constraint, g in zip(problem.constraints, problem.g, strict=True):
        if not g.is_linear:
            raise InputError(say.NOT_LINEAR(name=constraint.name))
    hessian = problem.f.hessian(problem.f.origin)
    if d := curvature(hessian).falling:
        phrase = say.NOT_CONVEX if problem.sense == "min" else say.NOT_CONCAVE
        value = problem.sign * dot(d, applied(hessian, d))
        raise InputError(phrase(d=list(d), value=value))


@dataclass(frozen=True)
class Part:
    """A non-negative column for a variable or multiplier: itself, or one side of a free one."""

    name: str
    index: int
    sign: Q
    partner: str  # the slack that must be 0 while this is positive


@dataclass(frozen=True)
class Conditions:
    """Qx + Aᵀu − v = −c and Ax + s = b, with all columns ≥ 0 and x·v = u·s = 0.

    A free variable has no v, an equation has no s, and both are split in two. With `paired`,
    each half gets a row and a slack of its own, as Lemke's rule needs it.
    """

    problem: NonlinearProblem
    paired: bool = False

    @cached_property
    def rows(self) -> Mapping[int, Row]:
        return linear_rows(self.problem)

    @cached_property
    def signs(self) -> Mapping[int, int]:
        """By variable, the constraint that says x ≥ 0."""
        found: dict[int, int] = {}
        for i, row in self.rows.items():
            used = [j for j, a in enumerate(row.normal) if a]
            if len(used) == 1 and row.normal[used[0]] < 0 and not (row.constant or row.is_equation):
                found.setdefault(used[0], i)
        return found

    def _series(self, stems: str, count: int) -> list[str]:
        return list(islice(series(stems, self.problem.names), count))

    def _parts(self, name: str, index: int, slack: str, free: bool) -> list[Part]:
        if not free:
            return [Part(name, index, ONE, slack)]
        halves = (("+", ONE), ("-", -ONE))
        return [Part(name + s, index, sign, slack + s if self.paired else "") for s, sign in halves]

    @cached_property
    def x(self) -> list[Part]:
        names = self.problem.names
        pairs = enumerate(zip(names, self._series("vνρ", len(names)), strict=True))
        return [part for j, (x, v) in pairs for part in self._parts(x, j, v, j not in self.signs)]

    @cached_property
    def u(self) -> list[Part]:
        slacks = self._series("stσ", len(self.rows))
        return [
            part
            for i, row in self.rows.items()
            if i not in self.signs.values()
            for part in self._parts(self.problem.u[i].name, i, slacks[i], row.is_equation)
        ]

    @cached_property
    def partners(self) -> Mapping[str, str]:
        pairs = {part.name: part.partner for part in (*self.x, *self.u) if part.partner}
        return pairs | {slack: name for name, slack in pairs.items()}

    def equations(self) -> Iterator[FormRow]:
        f = self.problem.f
        c, hessian = f.gradient(f.origin), f.hessian(f.origin)
        for part in self.x:
            j = part.index
            terms = {x.name: x.sign * hessian[j][x.index] for x in self.x}
            terms |= {u.name: u.sign * self.rows[u.index].normal[j] for u in self.u}
            yield from _equation(part, terms, -c[j], -ONE)
        for part in self.u:
            row = self.rows[part.index]
            terms = {x.name: x.sign * row.normal[x.index] for x in self.x}
            yield from _equation(part, terms, -row.constant, ONE)

    def form(self) -> Form:
        """Each row has a slack or an artificial for the first basis."""
        rows = list(self.equations())
        if self.paired:
            rows = [_with_common_artificial(row, self.artificials(1)[0]) for row in rows]
            return self._form(rows, self.artificials(1))
        rows = [_turned(row) if _must_turn(row) else row for row in rows]
        needy = [k for k, row in enumerate(rows) if not row.slack or row.terms[row.slack] < 0]
        names = self.artificials(len(needy))
        for k, y in zip(needy, names, strict=True):
            rows[k] = replace(rows[k], terms={**rows[k].terms, y: ONE}, artificial=y)
        return self._form(rows, names)

    def artificials(self, count: int) -> list[str]:
        return self._series("ywω", count)

    def _form(self, rows: list[FormRow], artificials: list[str]) -> Form:
        parts = (*self.x, *self.u)
        columns = [Column(part.name) for part in parts]
        columns += [Column(part.partner, "slack") for part in parts if part.partner]
        columns += [Column(y, "artificial") for y in artificials]
        variables = tuple(Variable(x) for x in self.problem.names)
        return Form(
            LinearProblem("max", {}, variables, ()), "max", Affine({}), tuple(columns), tuple(rows)
        )

    def solution(self, values: Mapping[str, Q]) -> tuple[Vector, Vector]:
        """x, and a multiplier for each constraint. That of x ≥ 0 is its v."""
        x, u = [ZERO] * len(self.problem.names), [ZERO] * len(self.rows)
        for vector, parts in ((x, self.x), (u, self.u)):
            for part in parts:
                vector[part.index] += part.sign * values.get(part.name, ZERO)
        for part in self.x:
            if (i := self.signs.get(part.index)) is not None:
                u[i] = values.get(part.partner, ZERO) / -self.rows[i].normal[part.index]
        return tuple(x), tuple(u)


def _equation(part: Part, terms: Mapping[str, Q], rhs: Q, slack: Q) -> Iterator[FormRow]:
    """The two halves of a free variable share one row, unless each has a slack."""
    if part.partner or part.sign > 0:
        entries = {x: part.sign * a for x, a in terms.items() if a}
        entries |= {part.partner: slack} if part.partner else {}
        yield FormRow(part.name, entries, "=", part.sign * rhs, None, slack=part.partner or None)


def _must_turn(row: FormRow) -> bool:
    return row.rhs < 0 or (row.rhs == 0 and row.terms.get(row.slack or "", ZERO) < 0)


def _turned(row: FormRow) -> FormRow:
    return replace(row, terms=scaled(row.terms, -ONE), rhs=-row.rhs)


def _with_common_artificial(row: FormRow, artificial: str) -> FormRow:
    row = _turned(row) if row.terms[row.basic] < 0 else row
    return replace(row, terms={**row.terms, artificial: -ONE})
