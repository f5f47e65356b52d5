"""Sweeps λ up and down from a value at which the problem has an optimum.

A basis stays optimal on the interval of λ in which its values and reduced costs keep their signs.
At its end a dual pivot (for right-hand sides) or a primal one (for costs) gives the next basis.
Ties go to the lowest index, so the pivots at one breakpoint cannot cycle. See Bertsimas and
Tsitsiklis, Introduction to Linear Optimization, on sensitivity analysis.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from tutor.core.choice import Ending, Objection, Selection, Working
from tutor.core.errors import require
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q
from tutor.core.steps import Data, Result, Status, Step, equation, equations, listed
from tutor.document.maths import Name, linear
from tutor.topics.linear import certificate
from tutor.topics.linear import verify as verifier
from tutor.topics.linear.conditions import Interval
from tutor.topics.linear.messages import tasks as ask
from tutor.topics.linear.methods import begin, require_applicable, run, solved
from tutor.topics.linear.options import ChangeOptions
from tutor.topics.linear.parametric import messages as say
from tutor.topics.linear.parametric.basis import Basis, first_basis
from tutor.topics.linear.parametric.family import Family
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.choices import DualEntering, Leaving
from tutor.topics.linear.simplex.position import Pivot
from tutor.topics.linear.steps import LinearResult, Statement


@dataclass(frozen=True)
class Direction(Step):
    type = "direction"
    family: Family
    anchor: Q | None


@dataclass(frozen=True)
class Stretch(Step):
    """A basis with the λ for which it is optimal."""

    type = "stretch"
    basis: Basis
    interval: Interval

    def data(self) -> Data:
        low, high = self.interval.data()
        values = {x: {"constant": a, "slope": b} for x, (a, b) in self.basis.values.items()}
        return {
            "from": low,
            "to": high,
            "basis": self.basis.position.tableau.basis,
            "values": values,
        }


@dataclass(frozen=True)
class Blocked(Step):
    """Beyond `value`, `blocking` turns negative."""

    type = "blocked"
    basis: Basis
    value: Q
    upward: bool
    blocking: str

    def data(self) -> Data:
        return {"at": self.value, "variable": self.blocking}


@dataclass(frozen=True)
class Breakpoint(Step):
    """The pivot at that value. Without one the sweep ends there."""

    type = "breakpoint"
    basis: Basis
    value: Q
    upward: bool
    blocking: str
    pivot: Pivot | None

    def data(self) -> Data:
        return {
            "at": self.value,
            "upward": self.upward,
            "pivot": self.pivot._asdict() if self.pivot else None,
        }


class Fault(Objection):
    BLOCKING = say.WRONG_BLOCKING


@dataclass(frozen=True)
class FirstLimit(Selection):
    """Which variable stops λ first. It is asked before the basis's interval is shown."""

    fault = Fault.BLOCKING
    basis: Basis
    upward: bool


@dataclass(frozen=True)
class Blocking(FirstLimit):
    """The same where the sweep goes on, for a `--path` that picks among tied variables."""

    role = "block"

    @property
    def is_asked(self) -> bool:
        return False


@dataclass(frozen=True)
class Piece:
    """A linear piece of the objective, or a stretch without an optimum."""

    interval: Interval
    status: Status
    stretches: Sequence[Stretch] = ()

    @property
    def objective(self) -> tuple[Q, Q]:
        return self.stretches[0].basis.objective

    def brief(self) -> list[object]:
        """The objective and the solution for each basis."""

        def line(constant: Q, slope: Q) -> object:
            return linear([(constant, None), (slope, Name("λ"))])

        if not self.stretches:
            ending = ask.KEY_UNBOUNDED if self.status == "unbounded" else ask.KEY_INFEASIBLE
            return [(self.interval.around(Name("λ"), strict=True), ": ", ending())]
        return [
            (
                stretch.interval.around(Name("λ")),
                ": ",
                equation("z", line(*self.objective)),
                ", ",
                equations({x: line(*value) for x, value in stretch.basis.values.items()}),
            )
            for stretch in self.stretches
        ]

    def data(self) -> Data:
        low, high = self.interval.data()
        line = (
            dict(zip(("constant", "slope"), self.objective, strict=True)) if self.stretches else {}
        )
        bases = {"bases": [stretch.data() for stretch in self.stretches]} if self.stretches else {}
        return {"from": low, "to": high, "status": self.status, **line, **bases}


@dataclass(frozen=True, kw_only=True)
class ParametricResult(Result):
    """Status and objective are those at λ = 0. `samples` were solved afresh, as a check."""

    draws = True
    family: Family
    pieces: Sequence[Piece]
    samples: Sequence[tuple[Piece, Q, LinearResult]]

    def brief_objective(self) -> object:
        """It depends on λ, so it is part of each interval."""
        return ""

    def brief(self) -> object:
        return listed((line for piece in self.pieces for line in piece.brief()), "; ")

    def data(self) -> Data:
        return {"intervals": [piece.data() for piece in self.pieces]}


def _first_limits(basis: Basis, upward: bool) -> list[str]:
    conditions, interval = basis.conditions, Interval.left_by(basis.conditions)
    end = interval.high if upward else interval.low
    return [c.name for c in conditions if (c.slope < 0) == upward and c.root == end]


def _stretch(basis: Basis, directions: Sequence[bool]) -> Working[Stretch]:
    names = [c.name for c in basis.conditions]
    for upward in directions:
        if len(names) > 1 and (first := _first_limits(basis, upward)):
            yield FirstLimit(names, first[0], first, basis, upward)
    stretch = Stretch(basis, Interval.left_by(basis.conditions))
    yield stretch
    return stretch


def _sweep(basis: Basis, upward: bool, budget: Budget) -> Working[list[Stretch]]:
    stretches: list[Stretch] = []
    while True:
        conditions = basis.conditions
        interval = Interval.left_by(conditions)
        value = interval.high if upward else interval.low
        if value is None:
            return stretches
        first = _first_limits(basis, upward)
        blocking = str(
            (yield Blocking([c.name for c in conditions], first[0], first, basis, upward))
        )
        yield Blocked(basis, value, upward, blocking)
        position, in_rhs = basis.at(value), basis.family.in_rhs
        partner = yield DualEntering(position, blocking) if in_rhs else Leaving(position, blocking)
        pivot = None
        if not isinstance(partner, Ending):
            pivot = Pivot(partner, blocking) if in_rhs else Pivot(blocking, partner)
        yield Breakpoint(basis, value, upward, blocking, pivot)
        if pivot is None:
            return stretches
        budget.spend()
        basis = basis.pivoted(pivot)
        stretches.append((yield from _stretch(basis, [upward])))


def _pieces(stretches: Sequence[Stretch]) -> list[Piece]:
    """One per line of the objective. A basis that holds at a single λ is only passed through."""
    proper = [s for s in stretches if s.interval.low is None or s.interval.low != s.interval.high]
    groups = [
        list(group) for _, group in groupby(proper or stretches[:1], lambda s: s.basis.objective)
    ]
    return [Piece(Interval(g[0].interval.low, g[-1].interval.high), "optimal", g) for g in groups]


def _with_outskirts(inner: Sequence[Piece], status: Status) -> list[Piece]:
    low, high = inner[0].interval.low, inner[-1].interval.high
    below, above = Piece(Interval(None, low), status), Piece(Interval(high, None), status)
    return [*([] if low is None else [below]), *inner, *([] if high is None else [above])]


def _sample_points(piece: Piece) -> Iterator[Q]:
    low, high = piece.interval.low, piece.interval.high
    ends = [end for end in (low, high) if end is not None]
    yield from ends if piece.status == "optimal" else ()
    if len(ends) == 1:
        yield ends[0] + (1 if high is None else -1)
    else:
        yield sum(ends, ZERO) / 2


def _optimal_pieces(
    family: Family, admissible: Interval, anchor: Q, options: ChangeOptions, budget: Budget
) -> Working[list[Piece]]:
    simplex, method = yield from begin(family.at(anchor), options, budget, stated=not anchor)
    last = yield from run(simplex, method)
    if last.ending is not Ending.OPTIMAL:
        # Then the other side, which λ does not touch, is infeasible.
        return (
            [Piece(admissible, "unbounded")]
            if family.in_rhs
            else [Piece(Interval(None, None), "infeasible")]
        )
    basis = first_basis(family, certificate.without_artificials(last.position), anchor)
    if admissible.low is not None and admissible.low == admissible.high:
        first = Stretch(basis, admissible)
        yield first
        return _pieces([first])
    first = yield from _stretch(basis, [True, False])
    above = yield from _sweep(basis, True, budget)
    renumbered = replace(basis.position, number=1 + len(above))
    below = yield from _sweep(replace(basis, position=renumbered), False, budget)
    return _pieces([*reversed(below), first, *above])


def parametric(
    problem: LinearProblem, options: ChangeOptions, budget: Budget
) -> Working[ParametricResult]:
    family = Family.read(problem, options)
    admissible = family.admissible(budget)
    anchor = None if admissible is None else admissible.nearest(ZERO)
    require_applicable(family.at(anchor or ZERO), options)
    yield Statement(problem)
    yield Direction(family, anchor)
    at_zero = solved(problem, budget)
    if admissible is None or anchor is None:
        pieces = [Piece(Interval(None, None), at_zero.status)]
    else:
        inner = yield from _optimal_pieces(family, admissible, anchor, options, budget)
        pieces = _with_outskirts(inner, "infeasible" if family.in_rhs else "unbounded")
    samples = [
        (piece, value, solved(family.at(value), budget))
        for piece in pieces
        for value in _sample_points(piece)
    ]
    return ParametricResult(
        kind="linear",
        method=at_zero.method,
        status=at_zero.status,
        objective=at_zero.objective,
        family=family,
        pieces=pieces,
        samples=samples,
    )


def verify(problem: LinearProblem, result: ParametricResult) -> None:
    """The optimum is convex or concave in λ, so a line that it meets three times is its graph."""
    for piece, value, sample in result.samples:
        verifier.verify(result.family.at(value), sample)
        require(sample.status == piece.status, "an interval has the wrong status")
        if piece.stretches:
            constant, slope = piece.objective
            require(sample.objective == constant + slope * value, "an interval has the wrong line")
    sampled = [(piece.interval, value) for piece, value, _ in result.samples]
    needed = [(piece.interval, value) for piece in result.pieces for value in _sample_points(piece)]
    require(sampled == needed, "an interval was not sampled")
    at_zero = (piece for piece in result.pieces if piece.interval.nearest(ZERO) == 0)
    optima = [piece.objective[0] for piece in at_zero if piece.stretches]
    require(result.objective == next(iter(optima), None), "the value at λ = 0 is wrong")
