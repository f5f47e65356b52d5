"""Seeded random problems of every kind, with small numbers so that ties and odd endings occur."""

import json
import random
from itertools import permutations

from helpers import random_problem

import tutor


def load(problem):
    """An example by its name, or a problem from its text."""
    return tutor.loads(problem) if "\n" in problem else tutor.load(problem)


def random_of_kind(kind, seed):
    if kind in ("linear", "integer"):
        whole = kind == "integer"
        return random_problem(seed, integer=(1, 0.6)[seed % 2] if whole else 0, boxed=whole)
    keys = {"kind": kind, **WRITERS[kind](random.Random(f"{kind} {seed}"))}
    return tutor.loads("".join(f"{key} = {_toml(item)}\n" for key, item in keys.items()))


def _toml(item):
    if isinstance(item, dict):
        return "{" + ", ".join(f"{key} = {_toml(part)}" for key, part in item.items()) + "}"
    if isinstance(item, list):
        return "[" + ", ".join(map(_toml, item)) + "]"
    return json.dumps(item)


def _some(rng, count, low, high):
    return [rng.randint(low, high) for _ in range(count)]


def _matrix(rng, rows, columns, low=0, gaps=0):
    values = [*range(low, 8), "5/2", *["-"] * gaps]
    return [rng.choices(values, k=columns) for _ in range(rows)]


def _sense(rng):
    return rng.choice(["min", "min", "max"])


def _transport(rng):
    m, n = _some(rng, 2, 2, 3)
    return {
        "supply": _some(rng, m, 1, 5),
        "demand": _some(rng, n, 1, 5),
        "costs": _matrix(rng, m, n, gaps=rng.choice([0, 0, 5])),
        "sense": _sense(rng),
    }


def _assignment(rng):
    m, n = _some(rng, 2, 3, 4)
    return {"costs": _matrix(rng, m, n, gaps=rng.choice([0, 1, 8])), "sense": _sense(rng)}


def _multi_transport(rng):
    margins = [[a, 6 - a] for a in _some(rng, 3, 1, 5)]
    return {
        "margins": margins,
        "costs": [_matrix(rng, 2, 2, gaps=rng.choice([0, 4])) for _ in "ab"],
    }


def _flow(rng):
    arcs = [
        {"from": a, "to": b, "cost": rng.randint(-1, 6)}
        | ({"capacity": rng.randint(1, 4)} if rng.random() < 0.5 else {})
        for a, b in rng.sample(list(permutations("ABCD", 2)), 7)
    ]
    return {"supply": dict(zip("ABCD", [3, rng.randint(0, 2), -1, -3], strict=True)), "arcs": arcs}


def _max_flow(rng):
    pairs = ["sa", "sb", "ct", "dt", *rng.sample(["ab", "ac", "ad", "bc", "bd", "cd", "cb"], 4)]
    arcs = [{"from": a, "to": b, "capacity": rng.randint(1, 6)} for a, b in pairs]
    return {"source": "s", "sink": "t", "arcs": arcs}


def _edges(rng, low):
    pairs = [("A", "B"), ("D", "E"), *rng.sample(list(permutations("ABCDE", 2)), rng.randint(1, 8))]
    return [{"from": a, "to": b, "length": rng.choice([*range(low, 7), 2.5])} for a, b in pairs]


def _shortest_path(rng):
    keys = {"source": "A", "arcs": _edges(rng, rng.choice([0, -3])), "directed": rng.random() < 0.7}
    return keys | ({"target": "E"} if rng.random() < 0.7 else {})


def _spanning_tree(rng):
    return {"edges": _edges(rng, -1)}


def _game(rng):
    return {"payoffs": _matrix(rng, *_some(rng, 2, 2, 4), low=-5)}


def _knapsack(rng):
    return {
        "values": _some(rng, 4, 1, 9),
        "weights": _some(rng, 4, 1, 6),
        "capacity": rng.randint(3, 14),
    }


def _tsp(rng):
    if rng.random() < 0.4:
        return {"coordinates": [_some(rng, 2, 0, 20) for _ in range(6)]}
    table = _matrix(rng, 5, 5, low=1, gaps=rng.choice([0, 0, 4]))
    return {"distances": [[*row[:i], "-", *row[i + 1 :]] for i, row in enumerate(table)]}


def _vrp(rng):
    limit = {"max_length": rng.randint(40, 70)} if rng.random() < 0.5 else {}
    points = [[0, 0], *(_some(rng, 2, -20, 20) for _ in range(5))]
    return {
        "coordinates": points,
        "demands": [0, *_some(rng, 5, 1, 5)],
        "capacity": rng.randint(4, 12),
        **limit,
    }


def _project(rng):
    names, uncertain, activities = "ABCDEF", rng.random() < 0.4, []
    for k, name in enumerate(names):
        times = sorted(_some(rng, 3, 1, 9))
        estimates = dict(zip(("optimistic", "likely", "pessimistic"), times, strict=True))
        after = sorted(rng.sample(names[:k], min(k, rng.randint(0, 2))))
        activities.append(
            {"name": name, "after": after} | (estimates if uncertain else {"duration": times[1]})
        )
    for activity in activities[1:] if not uncertain else ():
        saved = rng.randint(0, activity["duration"])
        costs = {"cost": 5, "crash_cost": 5 + saved * rng.randint(1, 3)}
        activity |= {"crash_duration": activity["duration"] - saved, **costs}
    return {"activities": activities, **({"deadline": rng.randint(10, 20)} if uncertain else {})}


def _stages(rng):
    layers = ["S", "AB", "CD", "EF"]
    transitions = [
        {"stage": k, "from": a, "decision": b, "to": b, "value": rng.randint(1, 4)}
        for k in (1, 2, 3)
        for a in layers[k - 1]
        for b in layers[k]
        if k == 1 or a + b in ("AC", "CE") or rng.random() < 0.7
    ]
    combine = rng.choice(["sum", "product"])
    return {"start": "S", "transitions": transitions, "sense": _sense(rng), "combine": combine}


def _allocation(rng):
    returns = [sorted(_some(rng, 4, 1, 6)) for _ in range(3)]
    return {"budget": 3, "returns": returns, "combine": rng.choice(["sum", "product"])}


def _lot_sizing(rng):
    costs = {"order_cost": rng.randint(2, 9), "holding_cost": rng.choice([1, 2, 0.5])}
    return {"demands": [*_some(rng, 3, 0, 3), 2], "unit_cost": rng.randint(0, 2), **costs}


def _eoq(rng):
    extras = {
        "unit_cost": 2,
        "shortage_cost": rng.randint(1, 9),
        "lead_time": rng.choice([0.1, 0.5, 2]),
    }
    keys = {
        "demand": rng.randint(1, 9) * 50,
        "order_cost": rng.randint(2, 40),
        "holding_cost": rng.choice([1, 2, 0.5]),
    }
    return keys | {key: item for key, item in extras.items() if rng.random() < 0.5}


def _nonlinear(rng):
    a, b, c, d = _some(rng, 4, 1, 4)
    curved = rng.choice(["+", "+", "+", "-"])
    rows = [f"x + {c}*y <= {d}", f"x^2 + y^2 <= {d + 1}", f"x - y = {c}", f"x + y >= {c + d}"]
    signs = rng.choice([[], ["x >= 0", "y >= 0"]])
    return {
        "minimize": f"{a}*x^2 {curved} {b}*y^2 + x*y - {c}*x - {d}*y",
        "subject_to": rng.sample(rows, rng.randint(0, 2)) + signs,
    }


WRITERS = {
    "transport": _transport, "assignment": _assignment, "multi-transport": _multi_transport,
    "flow": _flow, "max-flow": _max_flow, "game": _game, "knapsack": _knapsack, "tsp": _tsp,
    "vrp": _vrp, "project": _project, "stages": _stages, "allocation": _allocation,
    "shortest-path": _shortest_path, "spanning-tree": _spanning_tree,
    "lot-sizing": _lot_sizing, "eoq": _eoq, "nonlinear": _nonlinear,
}  # fmt: skip
