"""Lot sizing against every set of order periods, and the lot size against its formulas."""

import random
from dataclasses import replace
from itertools import product
from math import sqrt

import pytest
from helpers import data, prose

from tutor.core.errors import VerificationError
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.library.loading import load
from tutor.library.running import prepare
from tutor.topics.inventory.problem import LotSizing, SteadyDemand
from tutor.topics.inventory.verify import verify_lot_size, verify_plan


def solved(problem, method="auto"):
    return prepare(problem, Options(method=method)).result()


def plan_costs(problem):
    for ordered in product([False, True], repeat=len(problem.demands)):
        cost, last = problem.order_cost * sum(ordered), None
        for j, demand in enumerate(problem.demands):
            last = j if ordered[j] else last
            if demand and last is None:
                break
            cost += demand and demand * (problem.unit_cost + problem.holding_cost * (j - last))
        else:
            yield cost


@pytest.mark.parametrize("method", ["wagner-whitin", "bellman"])
def test_lot_sizing_agrees_with_brute_force(method):
    for seed in range(250):
        rng = random.Random(seed)
        unit = rng.choice([1, 10, Q(1, 3)])
        demands = [unit * Q(rng.choice([0, 0, 1, 2, 3, 7])) for _ in range(rng.randint(1, 7))]
        costs = (rng.choice([0, 2, 6, 30]), rng.choice([0, 1, 1, Q(1, 2)]), rng.choice([0, 3]))
        problem = LotSizing(demands, *map(Q, costs))
        assert solved(problem, method).objective == min(plan_costs(problem))


def test_the_shortcuts_and_a_period_without_demand(cli):
    result = data(cli("solve", "lot-sizing-season", "--steps", "--format", "json"))
    periods = [step for step in result["steps"] if step["type"] == "period"]
    assert [step["last_order"] for step in periods] == [1, 1, 3, 3, 3, 6]
    assert periods[-1]["costs"] == {"3": "350", "5": "310", "6": "280"}
    assert result["orders"] == ["50", "0", "70", "0", "0", "50"]


def test_a_tie_goes_to_the_latest_period():
    assert solved(LotSizing([Q(10), Q(10)], Q(10), Q(1))).orders == [10, 10]


def test_a_dearer_plan_is_caught():
    problem = load("lot-sizing-season")
    each = replace(solved(problem), orders=problem.demands, objective=Q(400))
    with pytest.raises(VerificationError, match="cheaper"):
        verify_plan(problem, each)


def test_the_lot_size_agrees_with_the_closed_formulas():
    for seed in range(40):
        rng = random.Random(seed)
        mu, k, h, c, p, lead = (Q(rng.randint(1, 60), rng.choice([1, 1, 4])) for _ in range(6))
        p = p if seed % 2 else None
        result = solved(SteadyDemand(mu, k, h, c, p, lead))
        share = float(p / (h + p)) if p else 1.0
        quantity = sqrt(float(2 * k * mu / h) / share)
        point = float(lead) % (quantity / float(mu)) * float(mu) - quantity * (1 - share)
        assert float(result.cycle.quantity) == pytest.approx(quantity)
        assert float(result.objective) == pytest.approx(
            sqrt(float(2 * k * h * mu) * share) + float(c * mu)
        )
        assert float(result.cycle.reorder_point) == pytest.approx(point)


def test_a_lead_time_of_whole_cycles_has_the_reorder_point_zero():
    cycle = solved(SteadyDemand(Q(1200), Q(50), Q(3), lead_time=Q(1, 3))).cycle
    assert (cycle.reorder_point, cycle.orders_under_way) == (0, 2)


def test_roots_are_exact_with_a_decimal_beside_them(cli):
    result = data(cli("solve", "eoq-backorders", "--format", "json"))
    assert (result["quantity"], result["reorder_point"]) == ("80*sqrt(5)", "120 - 20*sqrt(5)")
    assert "80√5 ≈ 178,89" in cli("solve", "eoq-backorders", "--lang", "de").stdout


def test_a_wrong_cost_is_caught():
    problem = load("eoq-backorders")
    result = solved(problem)
    with pytest.raises(VerificationError):
        verify_lot_size(problem, replace(result, objective=result.objective + 1))


@pytest.mark.parametrize(
    ("kind", "lines", "words"),
    [
        ("eoq", "demand = 5\norder_cost = 0\nholding_cost = 1", "a smaller lot is always cheaper"),
        ("eoq", "demand = 5\norder_cost = 1\nholding_cost = 0", "a larger lot is always cheaper"),
        ("eoq", "demand = 1e400\norder_cost = 1\nholding_cost = 1", "30 digits"),
        ("lot-sizing", "demands = [1, -2]\norder_cost = 1\nholding_cost = 1", "`demands[2]`"),
        ("eoq", "demand = 1\norder_cost = [1]\nholding_cost = 1", "one number"),
        ("lot-sizing", "demands = [1]\norder_cost = [1, 2]\nholding_cost = 1", "2 entries"),
        ("lot-sizing", "demands = [1]\norder_cost = 1\nholding_cost = [-1]", "`holding_cost[1]`"),
        (
            "lot-sizing",
            "demands = [1]\norder_cost = 1\nholding_cost = 1\ninitial_stock = -1",
            "`initial_stock`",
        ),
    ],
)
def test_bad_data_is_named(cli, write, kind, lines, words):
    file = write("p.toml", f'kind = "{kind}"\n{lines}\n')
    assert words in prose(cli("solve", file, status=2).stderr)


def test_each_wrong_period_has_its_own_objection(cli):
    said = prose(cli("solve", "lot-sizing-season", "-i", input="1\n3\n4\n1\n5\nauto\n").stdout)
    assert "Period 4 has no demand" in said
    assert "Period 3 has already proved at least as good as period 1" in said
    assert "That gives p₅(5) = 80 + 180 = 260" in said


@pytest.mark.parametrize("features", ["backorders,lead-time", "root,unit-cost"])
def test_a_generated_lot_size_is_whole_unless_a_root_is_wanted(cli, write, features):
    text = cli("generate", "eoq", "--seed", 3, "--with", features).stdout
    quantity = data(cli("solve", write("p.toml", text), "--format", "json"))["quantity"]
    assert quantity.isdigit() != ("root" in features)


def test_a_generated_plan_joins_some_periods(cli, write):
    text = cli("generate", "lot-sizing", "--seed", 3, "--variables", 5).stdout
    orders = data(cli("solve", write("p.toml", text), "--format", "json"))["orders"]
    assert len(orders) == 5 and 0 < orders.count("0") < 4
