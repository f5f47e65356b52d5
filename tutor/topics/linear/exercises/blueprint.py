"""A problem built backwards from its optimum.

Choose the matrix, a whole solution x with its slacks s, and prices y with reduced costs r that
are complementary to them. Then b = Ax ± s and c = Aᵀy ∓ r make x optimal.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import gcd
from operator import mul

from tutor.core.dice import Dice
from tutor.core.numbers import ZERO, Q, ceiling, floor, total
from tutor.topics.linear.exercises.demands import Demands
from tutor.topics.linear.problem import Constraint, LinearProblem, Relation, Variable

Numbers = tuple[int, ...]


@dataclass(frozen=True)
class Blueprint:
    """With `loose`, s and r are any numbers, and x and y promise nothing."""

    relations: tuple[Relation, ...]
    matrix: tuple[Numbers, ...]
    x: Numbers
    slacks: Numbers
    y: Numbers
    reduced: Numbers
    loose: bool

    def problem(self, demands: Demands, integer: bool = False) -> LinearProblem:
        names = [f"x{j + 1}" for j in range(len(self.x))]
        sign = 1 if demands.sense == "max" else -1
        rows, costs = [], [-sign * r for r in self.reduced]
        for i, (relation, row) in enumerate(zip(self.relations, self.matrix, strict=True)):
            facing = {"<=": 1, ">=": -1, "=": sign}[relation]
            rhs = sum(a * x for a, x in zip(row, self.x, strict=True)) + facing * self.slacks[i]
            terms = {x: Q(a) for x, a in zip(names, row, strict=True) if a}
            rows.append(Constraint.of(f"c{i + 1}", terms, relation, Q(rhs)))
            costs = [c + sign * facing * self.y[i] * a for c, a in zip(costs, row, strict=True)]
        free = len(names) - 1 if "free-variable" in demands.features else None
        variables = tuple(
            Variable(x, None if j == free else ZERO, None, integer) for j, x in enumerate(names)
        )
        objective = {x: Q(c) for x, c in zip(names, costs, strict=True) if c}
        return LinearProblem(demands.sense, objective, variables, tuple(rows))


def _entry(demands: Demands, dice: Dice, largest: int) -> int:
    signed = not demands.theme and demands.features & {"unbounded", "free-variable"}
    if signed and dice.chance(0.35):
        return -dice.between(1, largest)
    if demands.variables > 2 and dice.chance(0.07 * demands.variables):
        return 0
    return min(dice.between(1, largest), dice.between(1, largest + 1))


def _given(
    demands: Demands, matrix: Sequence[Numbers], rhs: Sequence[int], costs: Sequence[int]
) -> Blueprint:
    """A blueprint for numbers that were found another way."""
    relations, sign = demands.relations(), 1 if demands.sense == "max" else -1
    slacks = tuple(
        b * {"<=": 1, ">=": -1, "=": sign}[r] for r, b in zip(relations, rhs, strict=True)
    )
    reduced = tuple(-sign * c for c in costs)
    return Blueprint(
        tuple(relations), tuple(matrix), (0,) * len(costs), slacks, (0,) * len(rhs), reduced, True
    )


def _polygon(demands: Demands, dice: Dice) -> Blueprint:
    """In two variables, a chain of edges between lattice points makes every row count."""
    normals = [(a, b) for a in range(1, 6) for b in range(1, 5) if gcd(a, b) == 1]
    m = demands.constraints
    chain = sorted(dice.sample(normals, m + 1), key=lambda normal: Q(normal[1], normal[0]))
    # The objective is the normal that is left over. A long path needs it beyond all the others.
    c = chain.pop(m if dice.chance(0.3) else dice.between(min(1, m - 1), m))
    c = dice.pick(chain) if "many-optima" in demands.features else c
    chain = chain if demands.sense == "max" else chain[::-1]
    lengths = [dice.between(1, 3 if m < 4 else 2) for _ in chain]
    x, y, rhs = sum(t * b for t, (_, b) in zip(lengths, chain, strict=True)), 0, []
    for t, (a, b) in zip(lengths, chain, strict=True):
        rhs.append(a * x + b * y)
        x, y = x - t * b, y + t * a
    order, size = dice.sample(range(m), m), dice.between(1, 3)
    return _given(
        demands, [chain[i] for i in order], [rhs[i] for i in order], [size * c[0], size * c[1]]
    )


def _with_ray(demands: Demands, dice: Dice) -> Blueprint:
    """Rows that a chosen direction never breaks."""
    n = demands.variables
    ray = [dice.between(1, 2) for _ in range(n)]
    matrix: list[Numbers] = []
    for relation in demands.relations():
        rows = (tuple(dice.between(-3, 3) for _ in range(n)) for _ in range(200))
        wanted = {"<=": (-3, -2, -1, 0), ">=": (0, 1, 2, 3), "=": (0,)}[relation]
        fitting = (r for r in rows if sum(map(mul, r, ray)) in wanted and (max(r) > 0 or n == 1))
        matrix.append(next(fitting, (-1,) * n))
    return _given(
        demands, matrix, [dice.between(1, 15) for _ in matrix], [dice.between(1, 9) for _ in ray]
    )


def _around_a_gap(demands: Demands, dice: Dice) -> Blueprint:
    """Rows that pass close by a point between the lattice points."""
    n = demands.variables
    centre = [dice.between(0, 3) + Q(1, 2) for _ in range(n)]
    matrix = [tuple(dice.between(1, 5) for _ in centre) for _ in range(demands.constraints)]
    heights = (total(map(mul, row, centre)) for row in matrix)
    rhs = [
        int(floor(h) if r == ">=" else ceiling(h))
        for r, h in zip(demands.relations(), heights, strict=True)
    ]
    return _given(demands, matrix, rhs, [dice.between(1, 6) for _ in centre])


def draw(demands: Demands, dice: Dice, loose: bool = False) -> Blueprint:
    if demands.status == "unbounded":
        return _with_ray(demands, dice)
    if loose and demands.status == "infeasible":
        return _around_a_gap(demands, dice)
    plain = demands.features <= {"many-optima"} and demands.theme != "blending"
    if demands.variables == 2 and plain and not loose and dice.chance(0.6):
        return _polygon(demands, dice)
    return _from_the_optimum(demands, dice, loose)


def _from_the_optimum(demands: Demands, dice: Dice, loose: bool) -> Blueprint:
    n, m = demands.variables, demands.constraints
    relations = demands.relations()
    relations = relations if demands.theme == "blending" else dice.sample(relations, m)
    largest = dice.between(2, 6 if n < 3 else 4)
    matrix = [tuple(_entry(demands, dice, largest) for _ in range(n)) for _ in range(m)]
    if demands.theme == "blending":
        matrix[0] = (1,) * n
    most = min(n, m, demands.pivots or n)
    size = most if dice.chance(0.6) else dice.between(max(1, most - 2), most)
    top = max(1, min(9, demands.max_number // (largest * size)))
    support = dice.sample(range(n), size)
    equations = [i for i in range(m) if relations[i] == "="]
    tight = [
        *equations,
        *dice.sample([i for i in range(m) if i not in equations], m - len(equations)),
    ][:size]
    x = [dice.between_or_zero(1, top, j in support) for j in range(n)]
    y = [dice.between_or_zero(1, min(top, 5), i in tight) for i in range(m)]
    slacks = [dice.between_or_zero(1, top, i not in tight) for i in range(m)]
    reduced = [dice.between_or_zero(1, 3, j not in support) for j in range(n)]
    if "free-variable" in demands.features:
        x[-1], reduced[-1] = -dice.between(1, 3), 0
    if "many-optima" in demands.features:
        y[tight[-1]] = 0
    if "degenerate" in demands.features and dice.chance(0.7):
        slacks[dice.between(0, m - 1)] = 0
    loose = loose or demands.status != "optimal"
    if loose:
        slacks = [s + dice.between(-2, 2) for s in slacks]
    return Blueprint(
        tuple(relations), tuple(matrix), tuple(x), tuple(slacks), tuple(y), tuple(reduced), loose
    )


def varied(plan: Blueprint, demands: Demands, dice: Dice) -> Blueprint:
    """One number changed a little."""
    step = dice.pick((-1, 1, -1, 1, -2, 2))
    if dice.chance(0.5):
        i, j = dice.between(0, len(plan.matrix) - 1), dice.between(0, len(plan.x) - 1)
        entry = plan.matrix[i][j] + step
        if (
            (demands.theme and entry < 0)
            or (demands.theme == "blending" and i == 0)
            or not -6 <= entry <= 9
        ):
            return varied(plan, demands, dice)
        row = (*plan.matrix[i][:j], entry, *plan.matrix[i][j + 1 :])
        return replace(plan, matrix=(*plan.matrix[:i], row, *plan.matrix[i + 1 :]))
    parts = [list(part) for part in (plan.x, plan.slacks, plan.y, plan.reduced)]
    places = [
        (part, k)
        for part in parts
        for k, value in enumerate(part)
        if plan.loose or value * (value + step) > 0
    ]
    if places:
        part, k = dice.pick(places)
        part[k] += step
    x, slacks, y, reduced = map(tuple, parts)
    return replace(plan, x=x, slacks=slacks, y=y, reduced=reduced)
