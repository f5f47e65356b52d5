"""Stops, fleets, service times and time windows, against all plans."""

import random
from collections import Counter
from itertools import permutations, product

import pytest
from helpers import data, prose

import tutor
from tutor.core.options import Options
from tutor.files.text import Source
from tutor.files.toml_writing import toml_text
from tutor.teaching.marking import TaskForm

EVERY_EXCHANGE = "2-opt,3-opt,or-opt,2-opt-star,interchange"


def random_routing(seed, count):
    rng = random.Random(seed)
    points = [[rng.randint(0, 9), rng.randint(0, 9)] for _ in range(count + 1)]
    uphill = seed % 3 == 0
    opens = [rng.randint(0, 25) for _ in range(count)]
    return {
        "coordinates": points,
        "distances": [
            [abs(x - a) + abs(y - b) + (max(0, b - y) if uphill else 0) for a, b in points]
            for x, y in points
        ],
        "demands": [0, *(rng.randint(1, 4) for _ in range(count))],
        "capacity": rng.choice([6, 9, 40]),
        "max_length": rng.choice([None, 50]),
        "max_stops": rng.choice([None, 2, 3, 9]),
        "vehicles": rng.choice([None, 1, 2, 2, 3]),
        "service_times": [rng.randint(0, 3) for _ in points],
        "time_windows": [[1, 90], *([a, a + rng.choice([3, 9, 20, 70])] for a in opens)],
    }


def length_if_allowed(keys, customers):
    time, length = keys["time_windows"][0][0], 0
    for i, j in zip([0, *customers], [*customers, 0], strict=True):
        length += keys["distances"][i][j]
        time += keys["service_times"][i] + keys["distances"][i][j]
        time = max(time, keys["time_windows"][j][0])
        if time > keys["time_windows"][j][1]:
            return None
    fits = sum(keys["demands"][i] for i in customers) <= keys["capacity"]
    short = length <= (keys["max_length"] or length) and len(customers) <= (keys["max_stops"] or 99)
    return length if fits and short else None


def shortest_order(keys, customers):
    lengths = (length_if_allowed(keys, order) for order in permutations(customers))
    return min((length for length in lengths if length is not None), default=None)


def optimum(keys, count):
    totals, known = [], {}
    for vehicle in product(range(keys["vehicles"] or count), repeat=count):
        groups = [tuple(i for i, v in enumerate(vehicle, 1) if v == k) for k in set(vehicle)]
        known.update((group, shortest_order(keys, group)) for group in groups if group not in known)
        if all(known[group] is not None for group in groups):
            totals.append(sum(known[group] for group in groups))
    return min(totals, default=None)


def test_plans_keep_every_limit_and_infeasible_is_only_said_with_a_proof():
    seen = Counter()
    for seed in range(120):
        keys = random_routing(seed, 4)
        problem, best = tutor.loads(toml_text("vrp", keys)), optimum(keys, 4)
        for method, more in product(("savings", "sweep"), ({}, {"improve": EVERY_EXCHANGE})):
            *steps, result = tutor.steps(problem, method=method, **more)
            seen.update([result.status, *{step.type for step in steps}])
            assert result.status != "infeasible" or best is None, seed
            if result.status == "feasible":
                lengths = [length_if_allowed(keys, route[1:]) for route in result.plan]
                assert sum(lengths) == result.objective >= best, seed
                assert len(lengths) <= (keys["vehicles"] or 4)
            if seed < 20:
                assert tutor.explain(problem, method=method, lang="de", **more)
    assert all(seen[k] for k in ("feasible", "infeasible", "inconclusive", "dissolved", "exchange"))


def test_the_sweep_gives_small_tours_their_shortest_punctual_order():
    checked = 0
    for seed in range(40):
        keys = random_routing(seed, 14) | {"vehicles": None, "capacity": 40}
        keys["time_windows"] = [[0, 200], *([a, b + 45] for a, b in keys["time_windows"][1:])]
        for route in tutor.solve(tutor.loads(toml_text("vrp", keys)), method="sweep").plan:
            length = length_if_allowed(keys, route[1:])
            assert length is not None
            if len(route) <= 6:
                assert length == shortest_order(keys, route[1:]), seed
                checked += 1
    assert checked > 50


THREE = """kind = "vrp"
distances = [[0, 10, 12], [10, 0, 2], [12, 2, 0]]
demands = [0, 1, 1]
capacity = 9
"""


def test_a_late_tour_is_driven_the_other_way_round(cli, write):
    file = write("v.toml", THREE + 'time_windows = [[0, "-"], [20, 30], [0, 12]]')
    result = data(cli("solve", file, "--format", "json"))
    assert (result["routes"], result["starts"], result["returns"]) == (
        [[2, 1]],
        [["12", "20"]],
        ["30"],
    )


@pytest.mark.parametrize(
    ("more", "status", "told"),
    [
        ("vehicles = 1\ntime_windows = [[0, 99], [10, 10], [12, 12]]\nservice_times = [0, 1, 1]", "inconclusive", "does not prove"),
        ("vehicles = 1\nmax_stops = 1", "infeasible", "can serve only 1·1 = 1"),
        ("time_windows = [[0, 99], [0, 9], [0, 99]]", "infeasible", "only at 10, but the window closes at 9"),
        ("time_windows = [[0, 30], [0, 99], [20, 99]]", "infeasible", "back at 32 at the earliest"),
    ],
)  # fmt: skip
def test_without_a_plan_the_answer_says_what_is_known(cli, write, more, status, told):
    file = write("v.toml", THREE + more)
    result = data(cli("solve", file, "--format", "json"))
    assert (result["status"], result["objective"]) == (status, None) and "routes" not in result
    assert told in prose(cli("solve", file).stdout)


@pytest.mark.parametrize(
    ("more", "told"),
    [
        ("vehicles = 0", "`vehicles`"),
        ("max_stops = 1.5", "`max_stops`"),
        ("service_times = [5, 5]", "2 entries for 3 places"),
        ("time_windows = [[0, 9], [5, 4], [0, 9]]", "closes at 4, before it opens at 5"),
        ("time_windows = [[0, 9], 5, [0, 9]]", "is a pair"),
    ],
)
def test_bad_limits_get_their_place_and_cause(cli, write, more, told):
    said = prose(cli("solve", write("v.toml", THREE + more), status=2).stderr)
    assert "v.toml:5" in said and told in said


def test_service_times_that_restrict_nothing_get_a_warning(cli, write):
    file = write("v.toml", THREE + "service_times = [0, 5, 5]")
    assert "restrict nothing" in prose(cli("solve", file).stderr)


def test_a_given_tour_must_be_punctual(cli):
    result = cli("solve", "vrp-windows", "--start", "1,2/3,4/5", status=2)
    assert "misses a time window" in prose(result.stderr)


@pytest.mark.parametrize("settings", [{}, {"improve": "2-opt,interchange"}])
def test_the_solved_form_is_correct(settings):
    for seed, method in product(range(40), ("savings", "sweep")):
        problem = tutor.loads(toml_text("vrp", random_routing(seed, 5)))
        form = TaskForm(problem, "solve", Options(method=method, settings=settings))
        assert form.mark(Source("work.txt", form.text("en", solved=True))).status == "correct", seed


def test_the_marker_finds_a_tour_that_is_driven_the_wrong_way_round(cli, write):
    work = write("w.txt", "Tours: 0-5-1-0 / 0-2-3-4-0\n")
    assert "reaches 1 only at 20 + 5 + 17 = 42 > 20" in prose(
        cli("check", "vrp-windows", work, status=1).stdout
    )
