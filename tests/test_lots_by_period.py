"""Lot sizing with costs by period and an initial stock, against all plans."""

import random
from collections import Counter

import pytest
from helpers import prose

import tutor
from tutor.core.options import Options
from tutor.files.text import Source
from tutor.files.toml_writing import toml_text
from tutor.teaching.marking import TaskForm


def random_lots(seed):
    rng = random.Random(seed)
    count, unit = rng.randint(1, 5), rng.choice([1, 1, 2])

    def cost(most):
        return rng.choice([rng.randint(0, most), [rng.randint(0, most) for _ in range(count)]])

    return {
        "demands": [unit * rng.choice([0, 1, 2, 4]) for _ in range(count)],
        "order_cost": cost(9),
        "holding_cost": cost(2),
        "unit_cost": cost(5),
        "initial_stock": rng.choice([0, 0, 1, 3, 6]),
    }


def least_cost_and_plans(keys):
    """Over every stock level, with the number of plans that cost least."""
    demands, stock = keys["demands"], keys["initial_stock"]
    fixed, holding, price = (
        keys[k] if isinstance(keys[k], list) else [keys[k]] * len(demands)
        for k in ("order_cost", "holding_cost", "unit_cost")
    )
    best = {stock: (0, 1)}
    for j, demand in enumerate(demands):
        ways = {}
        for before, (cost, count) in best.items():
            for order in range(max(0, demand - before), max(0, sum(demands[j:]) - before) + 1):
                after = before + order - demand
                paid = (fixed[j] if order else 0) + price[j] * order + holding[j] * after
                ways.setdefault(after, Counter())[cost + paid] += count
        best = {after: min(costs.items()) for after, costs in ways.items()}
    return best[max(0, stock - sum(demands))]


@pytest.mark.parametrize("method", ["wagner-whitin", "bellman"])
def test_cost_and_uniqueness_agree_with_all_plans(method):
    seen = Counter()
    for seed in range(500):
        keys = random_lots(seed)
        problem, (cost, plans) = (
            tutor.loads(toml_text("lot-sizing", keys)),
            least_cost_and_plans(keys),
        )
        result = tutor.solve(problem, method=method)
        assert (result.objective, result.alternative is None) == (cost, plans == 1), seed
        seen.update(tie=int(plans > 1), rise=int(bool(problem.price_rise)))
        if seed < 40:
            assert tutor.explain(problem, method=method, lang="de")
    assert min(seen.values()) > 30


def test_the_planning_horizon_is_not_used_where_it_is_false(cli):
    steps = [step for step in tutor.steps("lot-sizing-prices") if step.type == "period"]
    assert [step.last_order for step in steps] == [1, 1, 3, 2, 5]
    text = prose(cli("solve", "lot-sizing-prices", "--steps").stdout)
    assert "2 + 1 < 5" in text and "(E3)" not in text and "drops out" not in text


def test_the_classical_lot_size_has_something_to_decide(cli):
    text = prose(cli("solve", "eoq-lead-time", "-i", input="less\ngrößer\n2\n1\n").stdout)
    assert "4/2 − 50·900/10000 = −2.5 is negative" in text and "2 cycles take 1/3" in text
    assert "0 of 2 decisions" in text
    assert "150" not in text[: text.index("Suppose that")]


@pytest.mark.parametrize("method", ["wagner-whitin", "bellman"])
def test_the_solved_form_is_correct(method):
    for seed in range(40):
        problem = tutor.loads(toml_text("lot-sizing", random_lots(seed)))
        form = TaskForm(problem, "solve", Options(method=method))
        assert form.mark(Source("work.txt", form.text("en", solved=True))).status == "correct", seed
