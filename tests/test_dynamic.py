"""Bellman's recursion on stage graphs and allocations, against trying every policy."""

import random
from dataclasses import replace
from itertools import product
from math import prod

import pytest
from helpers import data, prose

import tutor
from tutor.core.errors import VerificationError
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.library.loading import load
from tutor.library.running import prepare
from tutor.topics.dynamic.problem import Allocation, StageGraph, Transition
from tutor.topics.dynamic.verify import verify

COMBINE, BEST = {"sum": sum, "product": prod}, {"min": min, "max": max}


def solved(problem):
    return prepare(problem, Options()).result()


def goal(rng):
    combine = rng.choice(["sum", "product"])
    return rng.choice(["min", "max"]), combine, -2 if combine == "sum" else 0


def test_allocations_agree_with_brute_force():
    for seed in range(400):
        rng = random.Random(seed)
        sense, combine, least = goal(rng)
        returns = [
            [Q(rng.randint(least, 5), 2) for _ in range(rng.randint(1, 4))]
            for _ in range(rng.randint(1, 4))
        ]
        if seed % 2:
            returns = [sorted(row, reverse=sense == "min") for row in returns]
        returns = [[None if rng.random() < 0.1 else value for value in row] for row in returns]
        problem = Allocation(rng.randint(0, 6), returns, sense, combine, rng.random() < 0.5)
        values = {
            amounts: COMBINE[combine](row[y] for row, y in zip(returns, amounts, strict=True))
            for amounts in product(
                *([y for y, v in enumerate(r) if v is not None] for r in returns)
            )
            if sum(amounts) == problem.budget
            or (sum(amounts) < problem.budget and not problem.spend_all)
        }
        result = solved(problem)
        assert result.objective == BEST[sense](values.values(), default=None)
        assert result.status == ("optimal" if values else "infeasible")
        if values:
            assert values[tuple(result.policy.decisions)] == result.objective


def test_stage_graphs_agree_with_brute_force():
    for seed in range(300):
        rng = random.Random(seed)
        sense, combine, least = goal(rng)
        stages = [
            [
                Transition(stage, state, decision, rng.choice("ab"), Q(rng.randint(least, 3)))
                for state, decision in product("ab", "xy")
                if (state, decision) == ("a", "x") or rng.random() < 0.7
            ]
            for stage in range(1, rng.randint(2, 5))
        ]
        ends = {state: Q(rng.randint(least, 3)) for state in "ab" if rng.random() < 0.8}
        values = {
            tuple(t.decision for t in path): COMBINE[combine](
                [*(t.value for t in path), ends[path[-1].to]]
            )
            for path in product(*stages)
            if path[-1].to in ends and [t.state for t in path] == ["a", *(t.to for t in path[:-1])]
        }
        result = solved(StageGraph("a", [t for ts in stages for t in ts], ends, sense, combine))
        assert result.objective == BEST[sense](values.values(), default=None)
        if values and combine == "sum":
            policies = [result.policy.taken, *result.policy.others()]
            found = [tuple(option.decision for option in policy) for policy in policies]
            assert found == [key for key, value in values.items() if value == result.objective]


def test_the_tables_of_the_marketing_example(cli):
    result = data(cli("solve", "allocation-marketing", "--steps", "--format", "json"))
    _, second, first = (step["rows"] for step in result["steps"] if step["type"] == "stage")
    assert [row["value"] for row in second] == ["3/20", "11/40", "77/200", "49/100", "119/200"]
    assert first[0]["totals"]["5"] == "9/200"  # 0.045, which is in print as 0.450
    assert (result["objective"], result["decisions"]) == ("847/10000", ["3", "1", "1"])
    assert "[0,0847]" in cli("solve", "allocation-marketing", "--steps", "--lang", "de").stdout


def test_a_tie_is_named_and_can_be_taken(cli):
    assert "Just as good is (2, 2, 0)" in cli("solve", "allocation-sales").stdout
    other = cli("solve", "allocation-sales", "--path", "decision=2,decision=2", "--format", "json")
    assert data(other)["decisions"] == ["2", "2", "0"]


def test_money_is_kept_where_spending_harms(cli, write):
    text = 'kind = "allocation"\nbudget = 3\nreturns = [[0, 5, 1], [0, 4, 2]]\n'
    assert "1 is not spent" in cli("solve", write("a.toml", text)).stdout
    forced = cli("solve", write("a.toml", text + 'spend = "all"\n'), "--format", "json")
    assert data(forced)["objective"] == "7"


def graph(*transitions, tail=""):
    rows = ", ".join(
        f'{{ stage = {n}, from = "{a}", to = "{b}", value = {v} }}' for n, a, b, v in transitions
    )
    return f'kind = "stages"\nstart = "S"\ntransitions = [{rows}]\n{tail}\n'


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (graph((1, "S", "A", -1), tail='combine = "product"'), "no value may be negative"),
        (graph((1, "S", "A", 1), (3, "A", "B", 1)), "Stage 2 has no transition"),
        (graph((1, "S", "A", 1), (1, "S", "A", 2)), "the decision `A` twice"),
        (graph((1, "R", "A", 1)), "`S` is not a state that the first stage leaves"),
        (graph((1, "S", "A", 1), tail="terminal = { B = 1 }"), "`B` is not a state"),
        ('kind = "allocation"\nbudget = 1.5\nreturns = [[0]]', "whole number"),
    ],
)
def test_bad_data_is_named(cli, write, text, words):
    assert words in prose(cli("solve", write("p.toml", text), status=2).stderr)


def test_a_mistyped_state_is_pointed_out(cli, write):
    text = graph((1, "S", "A", 1), (2, "a", "B", 1), (3, "B", "T", 1))
    run = cli("solve", write("p.toml", text), "--steps")
    assert "leaves the state `A`" in prose(run.stderr)
    assert "Infeasible" in run.stdout


def test_a_wrong_value_is_caught():
    problem = load("stages-route")
    with pytest.raises(VerificationError):
        verify(problem, replace(solved(problem), objective=Q(10)))


def test_a_short_sighted_answer_is_told_so(cli):
    said = prose(cli("solve", "stages-route", "-i", input="D\nC\nD\nauto\n").stdout)
    assert "y₂ = D gives 6 + 5 = 11; another decision gives less" in said
    assert "best for this stage alone" in said


@pytest.mark.parametrize("topic", ["stages", "allocation"])
@pytest.mark.parametrize("feature", ["product", "many-optima"])
def test_generated_problems_have_a_tie_only_on_request(cli, write, topic, feature):
    text = cli("generate", topic, "--seed", 2, "--with", feature).stdout
    result = data(cli("solve", write("p.toml", text), "--format", "json"))
    assert bool(result["other_policies"]) == (feature == "many-optima")


TWO_ENDS = """kind = "stages"
start = "O"
transitions = [
  { stage = 1, from = "O", to = "B", value = 2 },
  { stage = 1, from = "O", to = "T", value = 3 },
  { stage = 1, from = "O", to = "U", value = 1 },
]
"""


@pytest.mark.parametrize(
    ("more", "objective", "warned"),
    [
        ("", 1, True),
        ('end = "T"', 3, False),
        ('end = ["T", "B"]', 2, False),
        ('end = "T"\nterminal = { T = 4 }', 7, False),
        ("terminal = { B = 0, T = 0, U = 5 }", 2, False),
    ],
)
def test_the_end_of_a_stage_graph(more, objective, warned):
    problem = tutor.loads(TWO_ENDS + more)
    assert tutor.solve(problem).objective == objective
    assert ["different states" in str(notice) for notice in problem.warnings] == (
        [True] if warned else []
    )


def test_an_end_that_no_last_stage_reaches_is_refused():
    with pytest.raises(tutor.InputError, match=r":8.*`O`"):
        tutor.loads(TWO_ENDS + 'end = "O"')
