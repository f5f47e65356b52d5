"""Compares two problems as they are written, up to the names, order and signs of their variables.

Rows may be scaled, turned round and put in any order. A row that the others imply still counts:
a dual or a standard form is a piece of writing, not only a feasible region.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations, islice, product

from tutor.core.numbers import ONE, ZERO, Q
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable

Renaming = dict[str, tuple[str, Q]]  # a model's variable as the student's, times 1 or −1
Half = tuple[tuple[tuple[str, Q], ...], Q]  # terms ≤ number, with a first coefficient of ±1
_MOST_TRIED = 1_000
_MOST_VARIABLES = 16  # with more, only the first guesses are tried


@dataclass(frozen=True)
class Comparison:
    """`model` is in the student's variables. Each side lists what the other does not have."""

    model: LinearProblem
    own: LinearProblem
    renaming: Renaming

    @cached_property
    def wrong_costs(self) -> list[str]:
        model, own = self.model, self.own
        return [
            x
            for x in own.names
            if own.sign * own.objective.get(x, ZERO) != model.sign * model.objective.get(x, ZERO)
        ]

    @property
    def objective_differs(self) -> bool:
        constants = (p.sign * p.constant for p in (self.model, self.own))
        return bool(self.wrong_costs) or len(set(constants)) > 1

    @cached_property
    def missing(self) -> list[Constraint | Variable]:
        return _not_in(self.model, self.own)

    @cached_property
    def surplus(self) -> list[Constraint | Variable]:
        return _not_in(self.own, self.model)

    @cached_property
    def distance(self) -> int:
        costs = min(len(self.wrong_costs), 2) or int(self.objective_differs)
        return costs + len(self.missing) + len(self.surplus)


def terms_of(item: Constraint | Variable) -> Mapping[str, Q]:
    return item.terms if isinstance(item, Constraint) else {item.name: ONE}


def _halves(item: Constraint | Variable) -> Iterator[Half]:
    terms = sorted((x, a) for x, a in terms_of(item).items() if a)
    size = abs(terms[0][1]) if terms else ONE
    for sign, limit in ((ONE, item.upper), (-ONE, item.lower)):
        if limit is not None:
            yield tuple((x, sign * a / size) for x, a in terms), sign * limit / size


def _not_in(one: LinearProblem, other: LinearProblem) -> list[Constraint | Variable]:
    """A bound may stand as a row, and a tighter bound stands for a weaker one."""
    limits: dict[object, list[Q]] = {(): [ZERO]}
    for item in _items(other):
        for terms, limit in _halves(item):
            limits.setdefault(terms, []).append(limit)

    def has(half: Half) -> bool:
        found = limits.get(half[0], [])
        return half[1] in found or (len(half[0]) < 2 and any(limit < half[1] for limit in found))

    return [item for item in _items(one) if not all(map(has, _halves(item)))]


def _items(problem: LinearProblem) -> list[Constraint | Variable]:
    return [*problem.constraints, *problem.variables]


def _renamed(problem: LinearProblem, renaming: Renaming) -> LinearProblem:
    def terms(old: Mapping[str, Q]) -> dict[str, Q]:
        return {renaming[x][0]: renaming[x][1] * a for x, a in old.items()}

    def variable(old: Variable) -> Variable:
        name, sign = renaming[old.name]
        low, high = (None if end is None else sign * end for end in (old.lower, old.upper))
        return Variable(name, low, high) if sign > 0 else Variable(name, high, low)

    return replace(
        problem,
        objective=terms(problem.objective),
        variables=tuple(map(variable, problem.variables)),
        constraints=tuple(replace(c, terms=terms(c.terms)) for c in problem.constraints),
    )


def _column(problem: LinearProblem, x: str) -> list[Q]:
    rows = (problem.objective, *(c.terms for c in problem.constraints))
    return [row.get(x, ZERO) for row in rows]


def _joined(problem: LinearProblem) -> LinearProblem:
    """Two non-negative variables with opposite columns are one free variable."""
    plain = [v.name for v in problem.variables if (v.lower, v.upper) == (ZERO, None)]
    twins: dict[str, str] = {}
    for x, y in combinations(plain, 2):
        unpaired = {x, y}.isdisjoint([*twins, *twins.values()])
        if unpaired and _column(problem, x) == [-a for a in _column(problem, y)]:
            twins[y] = x

    def kept(terms: Mapping[str, Q]) -> dict[str, Q]:
        return {x: a for x, a in terms.items() if x not in twins}

    free = twins.values()
    variables = (Variable(v.name, None) if v.name in free else v for v in problem.variables)
    return replace(
        problem,
        objective=kept(problem.objective),
        variables=tuple(v for v in variables if v.name not in twins),
        constraints=tuple(replace(c, terms=kept(c.terms)) for c in problem.constraints),
    )


def compare(model: LinearProblem, own: LinearProblem) -> Comparison | None:
    """Under the renaming that fits best. None if the numbers of variables differ."""
    if len(model.names) != len(own.names):
        model, own = _joined(model), _joined(own)
    if len(model.names) != len(own.names):
        return None

    def under(renaming: Renaming) -> Comparison:
        return Comparison(_renamed(model, renaming), own, renaming)

    best = min(map(under, _guesses(model, own)), key=lambda found: found.distance)
    # With just one line amiss, another renaming explains it no better.
    while best.distance > 2 and len(own.names) <= _MOST_VARIABLES:
        nearest = min(map(under, _changes(best.renaming)), key=lambda found: found.distance)
        if nearest.distance >= best.distance:
            break
        best = nearest
    if not best.distance or _outline(model) != _outline(own):
        return best
    fitting = islice(_fitting(model, own), _MOST_TRIED)
    return next((found for found in map(under, fitting) if not found.distance), best)


def _guesses(model: LinearProblem, own: LinearProblem) -> Iterator[Renaming]:
    """By name, in order, and by the sizes of their numbers; as they are, and with signs by cost."""

    def sizes(problem: LinearProblem) -> list[str]:
        columns = {x: list(map(abs, _column(problem, x))) for x in problem.names}
        return sorted(columns, key=lambda x: (columns[x][0], sorted(columns[x])))

    shared = set(model.names) & set(own.names)
    by_name = [[*sorted(shared), *(x for x in p.names if x not in shared)] for p in (model, own)]
    for old, new in (by_name, (model.names, own.names), (sizes(model), sizes(own))):
        pairs = list(zip(old, new, strict=True))
        yield {x: (y, ONE) for x, y in pairs}
        yield {x: (y, -ONE if _cost(model, x) * _cost(own, y) < 0 else ONE) for x, y in pairs}
        yield {x: (y, -ONE) for x, y in pairs}


def _cost(problem: LinearProblem, x: str) -> Q:
    return problem.sign * problem.objective.get(x, ZERO)


def _changes(renaming: Renaming) -> Iterator[Renaming]:
    for x, (name, sign) in renaming.items():
        yield renaming | {x: (name, -sign)}
    for x, y in combinations(renaming, 2):
        yield renaming | {x: renaming[y], y: renaming[x]}
        yield renaming | {x: (renaming[y][0], renaming[x][1]), y: (renaming[x][0], renaming[y][1])}


def _outline(problem: LinearProblem) -> object:
    """What no renaming changes: the sizes of the costs, and the proportions within each row."""
    rows = set()
    for terms, limit in (half for c in problem.constraints for half in _halves(c)):
        if len(terms) > 1:
            sizes = sorted(abs(a) for _, a in terms)
            rows.add((*(a / sizes[0] for a in sizes), limit / sizes[0]))
    return sorted(abs(_cost(problem, x)) for x in problem.names), rows


def _traits(problem: LinearProblem, x: str, sign: Q) -> object:
    """The cost of sign·x, its tightest bounds, and the number of rows that it shares."""
    halves = {half for item in _items(problem) if x in terms_of(item) for half in _halves(item)}
    bounds = (
        min((limit for terms, limit in halves if terms == ((x, side),)), default=None)
        for side in (sign, -sign)
    )
    return sign * _cost(problem, x), *bounds, sum(len(terms) > 1 for terms, _ in halves)


def _fitting(model: LinearProblem, own: LinearProblem) -> Iterator[Renaming]:
    """All renamings under which each variable keeps its traits."""
    old, new = (
        {x: {sign: _traits(p, x, sign) for sign in (ONE, -ONE)} for x in p.names}
        for p in (model, own)
    )

    def extended(so_far: Renaming) -> Iterator[Renaming]:
        if len(so_far) == len(old):
            yield so_far
            return
        x, taken = model.names[len(so_far)], {name for name, _ in so_far.values()}
        for y, sign in product(own.names, (ONE, -ONE)):
            if y not in taken and old[x][sign] == new[y][ONE]:
                yield from extended(so_far | {x: (y, sign)})

    # With as many variables of each sort on both sides, the search meets no dead end.
    sorts = [Counter(frozenset(traits.values()) for traits in side.values()) for side in (old, new)]
    if sorts[0] == sorts[1] and len(old) <= _MOST_VARIABLES:
        yield from extended({})
