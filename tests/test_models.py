"""The duals of transport and assignment problems, and a tour as an integer problem."""

import random
from collections import Counter
from itertools import permutations

import pytest
from helpers import highs, prose

import tutor
from tutor.files.toml_writing import toml_text


def random_table(seed, kind):
    rng = random.Random(seed)
    m, n = rng.randint(1, 4), rng.randint(1, 4)
    costs = [[rng.choice([0, 1, 1, 2, 3, "-"]) for _ in range(n)] for _ in range(m)]
    keys = {"costs": costs, "sense": rng.choice(["min", "max"])}
    if kind == "transport":
        keys |= {
            "supply": [rng.randint(1, 5) for _ in range(m)],
            "demand": [rng.randint(1, 5) for _ in range(n)],
        }
    return keys


@pytest.mark.parametrize("kind", ["transport", "assignment"])
def test_the_written_dual_has_the_same_answer_by_highs(kind):
    seen = Counter()
    for seed in range(150):
        problem = tutor.loads(toml_text(kind, random_table(seed, kind)))
        result = tutor.solve(problem, command="dual")
        dual = tutor.loads(result.as_file(".lp"))
        assert {name[0] for name in dual.names} == {"u", "v"}
        status, value = highs(dual)
        assert status == result.data()["dual_status"], seed
        assert value is None or value == pytest.approx(float(tutor.solve(problem).objective))
        seen[status] += 1
        if seed < 20:
            assert tutor.explain(problem, command="dual", format="latex", lang="de")
    assert seen["optimal"] > 50 and seen["unbounded"] > 5


@pytest.mark.parametrize("method", ["hungarian", "modi"])
def test_an_assignment_is_called_unique_exactly_if_it_is(method):
    seen = Counter()
    for seed in range(400):
        keys = random_table(seed, "assignment")
        result = tutor.solve(tutor.loads(toml_text("assignment", keys)), method=method)
        rows = keys["costs"]
        rows = rows if len(rows) <= len(rows[0]) else list(zip(*rows, strict=True))
        orders = permutations(range(len(rows[0])), len(rows))
        entries = ([row[j] for row, j in zip(rows, order, strict=True)] for order in orders)
        best = sum("-" not in taken and sum(taken) == result.objective for taken in entries)
        assert result.data().get("unique") == {0: None, 1: True}.get(best, False), seed
        seen[min(best, 2)] += 1
    assert len(seen) == 3


def test_a_tours_model_has_the_same_optimum_by_highs():
    for seed in range(25):
        rng = random.Random(seed)
        places = range(2 + seed % 6)
        distances = [[rng.choice([*range(1, 9), "-", "-"]) for _ in places] for _ in places]
        problem = tutor.loads(toml_text("tsp", {"distances": distances}))
        model = tutor.loads(tutor.solve(problem, command="convert", to="lp").as_file(".lp"))
        result, (status, value) = tutor.solve(problem), highs(model)
        assert status == result.status, seed
        assert value is None or value == pytest.approx(float(result.objective))


def test_a_large_tour_gets_no_model(cli, write):
    file = write("t.toml", toml_text("tsp", {"coordinates": [[k, k * k] for k in range(13)]}))
    assert "at most 12 cities" in prose(cli("convert", file, "--to", "lp", status=2).stderr)


def test_the_student_states_the_dual(cli):
    text = prose(cli("dual", "transport", "-i", input=">= 0\nfrei\n>=\n≤\nauto\n").stdout)
    assert "add up to exactly 50" in text and "never exceed the cost" in text
    assert "0 of 2 decisions" in text and "neither an answer" not in text
