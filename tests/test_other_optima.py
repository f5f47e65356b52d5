"""An answer is called the only one exactly if it is, and decimals stay decimals."""

import random
import re
from collections import Counter
from itertools import permutations, product

import pytest
from helpers import prose

import tutor
from tutor.files.toml_writing import toml_text


def knapsack(rng):
    values, weights = ([rng.randint(0, 4) for _ in range(4)] for _ in "vw")

    def added(side, taken):
        return sum(a * x for a, x in zip(side, taken, strict=True))

    fitting = [x for x in product((0, 1), repeat=4) if added(weights, x) <= 5]
    return {"values": values, "weights": weights, "capacity": 5}, [
        added(values, x) for x in fitting
    ]


def tsp(rng):
    d = [[rng.randint(1, 4) for _ in range(5)] for _ in range(5)]
    d[0][1] = d[1][0] + 1  # not symmetric
    tours = ((0, *order) for order in permutations(range(1, 5)))
    return {"distances": d}, [sum(d[t[k - 1]][t[k]] for k in range(5)) for t in tours]


def whole_flows(rng):
    """Random arcs, and each flow on them with the net outflow of each node."""
    ends = ["AB", "AC", "BC", "CB", "BD", "CD"]
    arcs = [{"from": a, "to": b, "capacity": rng.randint(0, 2)} for a, b in ends]
    found = []
    for flows in product(*(range(arc["capacity"] + 1) for arc in arcs)):
        net = Counter()
        for (a, b), amount in zip(ends, flows, strict=True):
            net.update({a: amount})
            net.subtract({b: amount})
        if net["B"] == net["C"] == 0:
            found.append((flows, net["A"]))
    return arcs, found


def max_flow(rng):
    arcs, found = whole_flows(rng)
    return {"source": "A", "sink": "D", "arcs": arcs}, [value for _, value in found]


def flow(rng):
    arcs, found = whole_flows(rng)
    costs = [rng.randint(0, 2) for _ in arcs]
    arcs = [{**arc, "cost": cost} for arc, cost in zip(arcs, costs, strict=True)]
    totals = [sum(c * x for c, x in zip(costs, f, strict=True)) for f, sent in found if sent == 1]
    return {"supply": {"A": 1, "D": -1}, "arcs": arcs}, totals


def multi_transport(rng):
    """With two indices, every vertex is whole."""
    costs = [[rng.randint(1, 3) for _ in range(3)] for _ in range(2)]
    firsts = (row for row in product(range(3), repeat=3) if sum(row) == 3)
    totals = [
        sum(a * x + b * (2 - x) for a, b, x in zip(*costs, row, strict=True)) for row in firsts
    ]
    return {"margins": [[3, 3], [2, 2, 2]], "costs": costs}, totals


@pytest.mark.parametrize("make", [knapsack, tsp, flow, max_flow, multi_transport])
def test_uniqueness_agrees_with_all_solutions(make):
    seen, kind = Counter(), make.__name__.replace("_", "-")
    for seed in range(60):
        keys, values = make(random.Random(seed))
        if values:
            result = tutor.solve(tutor.loads(toml_text(kind, keys)))
            assert result.data()["unique"] == (values.count(result.objective) == 1), seed
            seen[result.unique] += 1
    assert min(seen[True], seen[False]) > 3


IN_DECIMALS = {
    "transport": "supply = [2.5, 4]\ndemand = [3, 3.5]\ncosts = [[4.5, 1], [2, 3.25]]",
    "assignment": "costs = [[1.5, 2], [2.5, 4.5]]",
    "multi-transport": "margins = [[1, 1], [1, 1]]\ncosts = [[2.5, 1], [1.25, 4]]",
    "knapsack": "values = [2.5, 4, 1]\nweights = [0.5, 2, 1]\ncapacity = 2.5",
    "game": "payoffs = [[1.5, 2], [0.5, 4]]",
    "flow": 'supply = { A = 1.5, B = -1.5 }\narcs = [{ from = "A", to = "B", cost = 0.5 }]',
    "max-flow": 'source = "A"\nsink = "B"\narcs = [{ from = "A", to = "B", capacity = 1.5 }]',
}


@pytest.mark.parametrize("kind", IN_DECIMALS)
@pytest.mark.parametrize("how", [[], ["--steps"], ["--drill"], ["--steps", "--format", "html"]])
def test_data_in_decimals_stays_in_decimals(cli, write, kind, how):
    file = write("p.toml", f'kind = "{kind}"\n{IN_DECIMALS[kind]}')
    text = prose(cli("solve", file, *how, input="hint\nhint\nhint\n\n" * 30).stdout)
    assert re.search(r"\d\.\d", text) and "<mfrac><mn>" not in text
    assert "html" in how or not re.search(
        r"\d/(2|4|8)\b(?! =)|(?<![+−] )(\d+\.\d+) = \2\b(?! [+−])", text
    )
