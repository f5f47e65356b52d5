"""Whenever trying everything finds a second optimum, the answer says so, and otherwise it does not."""

import json
import random
import re
from itertools import combinations, pairwise, permutations, product
from math import prod

import pytest
from helpers import prose

import tutor

SAYS_SO = re.compile(
    r"Another \w+ (is|costs)|There are other|other optimal strategies|[Jj]ust as (good|short)"
    r"|not the only one|infinitely many optima"
)


def toml(kind, **keys):
    lines = (f"{key} = {json.dumps(value)}" for key, value in {"kind": kind, **keys}.items())
    return re.sub(r'"(\w+)":', r"\1 =", "\n".join(lines)) + "\n"


def some(rng, count, high=3):
    return [rng.randint(1, high) for _ in range(count)]


def weighted(weights, amounts):
    return sum(map(prod, zip(weights, amounts, strict=True)))


# Each gives a problem's text and the costs of all its solutions.


def integer(rng):
    (a, b), (c, d), most = some(rng, 2), some(rng, 2), rng.randint(4, 9)
    text = f"max {c} x + {d} y\nst\n{a} x + {b} y <= {most}\nint x, y\n"
    points = product(range(10), repeat=2)
    return text, [-c * x - d * y for x, y in points if a * x + b * y <= most]


def linear(rng):
    (a, b), (c, d) = some(rng, 2), some(rng, 2)
    return f"max {c} x + {d} y\nst\n{a} x + {b} y <= 6\n", [0, -c * 6 // a, -d * 6 // b]


def transport(rng):
    costs = [some(rng, 3), some(rng, 3)]
    rows = (row for row in product(range(3), repeat=3) if sum(row) == 3)
    totals = [weighted(costs[0], r) + weighted(costs[1], [2 - x for x in r]) for r in rows]
    return toml("transport", supply=[3, 3], demand=[2, 2, 2], costs=costs), totals


def assignment(rng):
    costs = [some(rng, 3) for _ in range(3)]
    totals = [sum(costs[i][j] for i, j in enumerate(order)) for order in permutations(range(3))]
    return toml("assignment", costs=costs), totals


def flow(rng):
    sa, at, st = some(rng, 3)
    arcs = [("s", "a", sa), ("a", "t", at), ("s", "t", st + 1)]
    listed = [{"from": i, "to": j, "cost": cost} for i, j, cost in arcs]
    return toml("flow", supply={"s": 1, "t": -1}, arcs=listed), [sa + at, st + 1]


def _edges(rng):
    lengths = dict(zip(combinations("ABCD", 2), some(rng, 6), strict=True))
    lengths["A", "D"] += 2
    return lengths, [{"from": i, "to": j, "length": n} for (i, j), n in lengths.items()]


def shortest_path(rng):
    lengths, arcs = _edges(rng)
    totals = [sum(map(lengths.get, pairwise(path))) for path in ("AD", "ABD", "ACD", "ABCD")]
    return toml("shortest-path", source="A", target="D", arcs=arcs), totals


def spanning_tree(rng):
    lengths, edges = _edges(rng)
    trees = (three for three in combinations(lengths, 3) if len(set(sum(three, ()))) == 4)
    return toml("spanning-tree", edges=edges), [sum(map(lengths.get, tree)) for tree in trees]


def knapsack(rng):
    values, weights = some(rng, 4), some(rng, 4)
    fitting = (x for x in product((0, 1), repeat=4) if weighted(weights, x) <= 4)
    text = toml("knapsack", values=values, weights=weights, capacity=4)
    return text, [-weighted(values, x) for x in fitting]


def tsp(rng):
    table = [some(rng, 4) for _ in range(4)]
    table[0][1], table[1][0] = 1, 3  # one way, so that a tour in reverse is another
    tours = ((0, *order, 0) for order in permutations((1, 2, 3)))
    distances = [[*row[:i], "-", *row[i + 1 :]] for i, row in enumerate(table)]
    return toml("tsp", distances=distances), [
        sum(table[i][j] for i, j in pairwise(t)) for t in tours
    ]


def allocation(rng):
    returns = [[0, a, a + b] for a, b in (some(rng, 2), some(rng, 2))]
    totals = [-returns[0][k] - returns[1][2 - k] for k in range(3)]
    return toml("allocation", budget=2, returns=returns), totals


def stages(rng):
    values = {move: rng.randint(0, 2) for move in ("SA", "SB", "AC", "AD", "BD", "CT", "DT")}
    stage = {"S": 1, "A": 2, "B": 2, "C": 3, "D": 3}
    moves = [{"stage": stage[i], "from": i, "to": j, "value": v} for (i, j), v in values.items()]
    totals = [prod(values[i + j] for i, j in pairwise(way)) for way in ("SACT", "SADT", "SBDT")]
    return toml("stages", start="S", sense="min", combine="product", transitions=moves), totals


def lot_sizing(rng):
    demands, totals = some(rng, 3), []
    for later in product((False, True), repeat=2):
        orders = [0, *(k for k in (1, 2) if later[k - 1])]
        held = sum(d * (k - max(j for j in orders if j <= k)) for k, d in enumerate(demands))
        totals.append(2 * len(orders) + held)
    return toml("lot-sizing", demands=demands, order_cost=2, holding_cost=1), totals


def game(rng):
    """The second column is never played, so every best row against the first is optimal."""
    payoffs = some(rng, 3)
    return toml("game", payoffs=[[p, 4] for p in payoffs]), [-p for p in payoffs]


@pytest.mark.parametrize(
    "make",
    [linear, integer, transport, assignment, flow, shortest_path, spanning_tree, knapsack, tsp,
     allocation, stages, lot_sizing, game],
)  # fmt: skip
def test_other_optima_are_named(make):
    seen = set()
    for seed in range(16):
        text, costs = make(random.Random(seed))
        several = costs.count(min(costs)) > 1
        page = tutor.explain(tutor.loads(text))
        answer = prose(page[page.rindex("Answer\n") :])
        assert bool(SAYS_SO.search(answer)) == several, f"{text}\n{answer}"
        seen.add(several)
    assert seen == {False, True}
