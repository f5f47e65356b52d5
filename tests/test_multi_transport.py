import random
from dataclasses import replace

import pytest
from helpers import agrees_with_highs, data, prose

import tutor
from tutor.files.toml_writing import toml_text
from tutor.topics.linear.problem import Variable
from tutor.topics.multi_transport.northwest import Allocation
from tutor.topics.multi_transport.problem import as_linear


def random_problem(seed, dashes=0.0, least=0):
    rng = random.Random(seed)
    sizes, total = (
        [rng.randint(1, 3) for _ in range(rng.choice([2, 3, 3, 4]))],
        rng.randint(least, 6),
    )
    margins = [[least] * size for size in sizes]
    for margin in margins:
        while sum(margin) < max(total, 3 * least):
            margin[rng.randrange(len(margin))] += 1

    def costs(sizes):
        if not sizes:
            return None if rng.random() < dashes else rng.randint(-1, 4)
        return [costs(sizes[1:]) for _ in range(sizes[0])]

    return tutor.loads(toml_text("multi-transport", {"margins": margins, "costs": costs(sizes)}))


@pytest.mark.parametrize("method", ["decomposition", "simplex"])
def test_optima_agree_with_highs(method):
    statuses = set()
    for seed in range(120):
        problem = random_problem(seed, dashes=0.25 * (seed % 3 == 0))
        result, model = tutor.solve(problem, method=method), as_linear(problem)
        assert agrees_with_highs(
            replace(model, variables=(*model.variables, Variable("idle"))), result
        ), seed
        statuses.add(result.status)
        if seed < 15:
            assert tutor.explain(problem, method=method, depth=3 if method != "simplex" else None)
    assert statuses == {"optimal", "infeasible"}


def test_the_perturbed_opening_plan_has_a_full_positive_basis():
    for seed in range(100):
        problem = random_problem(seed, least=1)
        steps = tutor.steps(problem, method="start-only", perturb=True)
        amounts = [min(step.left) for step in steps if isinstance(step, Allocation)]
        assert len(amounts) == sum(map(len, problem.margins)) - len(problem.margins) + 1
        assert min(amounts) > 0, seed


def test_the_first_prices_are_the_weighted_mean_costs(cli):
    steps = data(cli("solve", "multi-transport", "--steps", "--format", "json"))["steps"]
    assert next(step["prices"] for step in steps if step["type"] == "master") == ["37/9", "23/9"]


def test_depth_shows_more_levels():
    problem = tutor.load("multi-transport")
    shown = [{step.type for step in tutor.steps(problem, depth=depth)} for depth in (0, 1, 2)]
    assert (shown[1] - shown[0], shown[2] - shown[1]) == ({"subproblem"}, {"plan"})


def test_a_fractional_optimum_is_said_to_be_one(cli):
    assert "fractional" in cli("solve", "multi-transport-fractional").stdout
    assert "fractional" not in cli("solve", "multi-transport").stdout


def test_unequal_totals_have_no_plan(cli, write):
    text = toml_text("multi-transport", {"margins": [[2], [3]], "costs": [[1]]})
    assert "totals are 2 and 3" in prose(cli("solve", write("m.toml", text)).stdout)
