"""Phase 1 with one auxiliary variable, and upper bounds outside the tableau."""

import random
from collections import Counter
from dataclasses import replace

import pytest
from helpers import agrees_with_highs, data, prose, random_problem, strings
from printed.runs import run

import tutor
from tutor.core.numbers import Q
from tutor.core.path import write_path
from tutor.document.layout_presets import STYLES
from tutor.render.plain import Plain
from tutor.topics.linear.simplex.position import RULES
from tutor.topics.linear.simplex.tableau import Tableau

METHODS = ("auxiliary", "bounded")


def load(problem):
    return tutor.loads(problem) if "\n" in problem else tutor.load(problem)


def tableaus(problem, **options):
    return [step for step in tutor.steps(load(problem), **options) if step.type == "tableau"]


def pivots(problem, **options):
    return " ".join(":".join(step.pivot) for step in tableaus(problem, **options) if step.pivot)


def moves(problem, **options):
    steps = tableaus(problem, method="bounded", **options)
    return " ".join(":".join(step.move) for step in steps if step.move)


def rows(step):
    tableau = step.position.tableau
    listed = (*tableau.rows, tableau.z if tableau.auxiliary is None else tableau.auxiliary)
    return [" ".join(map(str, tableau.listed(row))) for row in listed]


def with_more_bounds(seed):
    problem, rng = random_problem(seed), random.Random(seed)
    variables = (
        replace(v, upper=Q(rng.randint(0, 5))) if v.upper is None and rng.random() < 0.5 else v
        for v in problem.variables
    )
    return replace(problem, variables=tuple(variables))


def test_x0_enters_on_the_most_negative_row():
    steps = tableaus("max x1\nx1 + x2 >= 2\nx1 + 2 x2 >= 3\nx1 <= 4", method="auxiliary")
    assert steps[0].position.tableau.columns.names == ("x1", "x2", "x3", "x4", "x5", "x0")
    assert steps[0].pivot == ("x0", "x4")
    assert [rows(step) for step in steps[:2]] == [
        ["-1 -1 1 0 0 -1 -2", "-1 -2 0 1 0 -1 -3", "1 0 0 0 1 -1 4", "0 0 0 0 0 1 0"],
        ["0 1 1 -1 0 0 1", "1 2 0 -1 0 1 3", "2 2 0 -1 1 0 7", "-1 -2 0 1 0 0 -3"],
    ]


@pytest.mark.parametrize("rule", RULES)
def test_x0_leaves_first_on_a_tie_but_need_not(rule):
    text = "max x1\nx1 >= 2\nx1 <= 2"
    assert pivots(text, method="auxiliary", rule=rule).startswith("x0:x2 x1:x0")
    assert pivots(text, method="auxiliary", path="x0:x2,x1:x3").startswith("x0:x2 x1:x3 x2:x0")


def test_x0_is_left_out_where_the_slacks_are_feasible_and_never_takes_a_users_name():
    assert pivots("first", method="auxiliary") == pivots("first")
    assert pivots("min x0 + x1\nx0 + x1 >= 1", method="auxiliary").startswith("x0':x2")


def test_all_three_limits():
    steps = tableaus("upper-bounds", method="bounded")
    stops = [step.data()["limits"][step.move.leave]["at"].value for step in steps if step.move]
    assert set(stops) == {"zero", "upper", "own-bound"}
    assert {len(step.position.tableau.rows) for step in steps} == {3}


def test_a_variable_at_its_own_bound_is_replaced_without_a_pivot():
    first, second, *_ = tableaus("max 3 x1 + x2\n2 x1 + x2 <= 10\nx1 <= 4", method="bounded")
    assert (first.pivot, first.at_bound) == (None, "x1")
    assert second.position.tableau.columns.names == ("x1'", "x2", "x3")
    assert rows(second) == ["-2 1 1 2", "3 -1 0 12"]


def test_a_constraint_on_one_variable_is_a_bound_with_its_shadow_price():
    problem = load("max 3 x1 + 5 x2\nx1 <= 4\n2 x2 <= 12\n3 x1 + 2 x2 <= 18\n-x2 >= -7")
    result = tutor.solve(problem, method="bounded")
    assert strings(result.shadow_prices) == {"c1": "0", "c2": "3/2", "c3": "1", "c4": "0"}


def test_a_path_may_call_a_column_by_either_name():
    text = "max 2 x1 + 3 x2\nx1 + x2 <= 4\nbounds\nx1 <= 3\nx2 <= 5"
    for path in ("x1:x1,x2:x3,x1':x1'", "x1:x1,x2:x3,x1:x1", "x₁:x₁,x₂:x₃,x₁′:x₁′"):
        assert moves(text, path=path) == "x1:x1 x2:x3 x1':x1'"
    with pytest.raises(tutor.InputError, match=r"limit of .* is 4, but that of .* is only 3"):
        moves(text, path="x1:x3")


def test_a_cycle_with_bounds_is_ended_by_blands_rule():
    steps = tableaus("cycling", method="bounded")
    assert [(step.position.number, step.repeats) for step in steps if step.repeats] == [(7, 1)]
    assert not any(s.repeats for s in tableaus("cycling", method="bounded", rule="lexicographic"))


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("method", METHODS)
def test_every_rule_agrees_with_highs_and_finds_the_same_optima(method, rule):
    statuses = Counter()
    for seed in range(150):
        problem = with_more_bounds(seed)
        result = tutor.solve(problem, method=method, rule=rule)
        assert agrees_with_highs(problem, result), seed
        statuses[result.status] += 1
        if result.optimal_set and not result.optimal_set.lines:
            found, usual = (
                {tuple(vertex.values()) for vertex in r.optimal_set.vertices}
                for r in (result, tutor.solve(problem))
            )
            assert found == usual, seed
    assert min(statuses[s] for s in ("optimal", "unbounded", "infeasible")) > 5


@pytest.mark.parametrize("method", METHODS)
def test_any_allowed_answers_lead_to_the_result_and_can_be_replayed(method):
    for seed in range(120):
        problem = with_more_bounds(seed)
        done = run(problem, rng=random.Random(seed), method=method)
        assert agrees_with_highs(problem, done.steps[-1]), seed
        path = write_path(event for event in done.events if isinstance(event, tuple))
        again = tutor.steps(problem, method=method, path=path)
        assert [step.data() for step in again] == [step.data() for step in done.steps], seed


def test_each_bounded_tableau_is_that_of_its_form_and_keeps_the_bounds():
    for seed in range(120):
        for step in tutor.steps(with_more_bounds(seed), method="bounded"):
            if step.type == "tableau":
                form, tableau = step.position.form, step.position.tableau
                for row in Tableau.first(form).rows:
                    rest = tableau.reduced(row.without(set(row) - set(tableau.columns.names)))
                    assert (rest.entries(), rest.rhs) == ({}, 0), seed
                assert form.objective.at(tableau.values()) == tableau.z.rhs, seed
                for x, value in tableau.values().items():
                    upper = tableau.columns[x].upper
                    assert value >= 0 and (upper is None or value <= upper), seed


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("method", METHODS)
def test_all_that_can_be_said_is_said_in_every_layout_and_language(method, style):
    rng = random.Random(style)
    examples = [load("auxiliary"), load("upper-bounds")]
    for problem in [*examples, *(with_more_bounds(rng.randrange(1000)) for _ in range(6))]:
        done = run(problem, style, rng, method=method, rule=rng.choice(RULES))
        calculations = [blank.calculation for drill in done.drills for blank in drill.blanks]
        for language in ("en", "de"):
            said = " ".join(map(Plain(language), [*done.texts, *calculations]))
            assert "None" not in said and "{" not in said


@pytest.mark.parametrize(("name", "method"), [("auxiliary",) * 2, ("upper-bounds", "bounded")])
def test_a_limit_stops_at_each_step(cli, name, method):
    for limit in (1, 2):
        command = ("solve", name, "--method", method, "--limit", limit, "--steps")
        assert "The limit is reached here" in prose(cli(*command, status=3).stdout)


def test_the_json_tells_the_limits(cli):
    result = cli("solve", "upper-bounds", "--method", "bounded", "--steps", "--format", "json")
    first = next(step for step in data(result)["steps"] if step["type"] == "tableau")
    assert first["upper_bounds"] == {"x1": "4", "x2": "3", "x3": "6"}
    assert first["limits"]["x1"] == {"at": "own-bound", "value": "4"}


@pytest.mark.parametrize("method", METHODS)
def test_an_integer_problem_is_told_what_to_use(cli, method):
    assert "--relax" in cli("solve", "gomory", "--method", method, status=2).stderr


@pytest.mark.parametrize("method", METHODS)
def test_a_command_that_needs_the_full_tableau_names_its_methods(cli, method):
    error = prose(cli("sensitivity", "first", "--method", method, status=2).stderr)
    assert "cannot work from its steps" in error and "two-phase" in error
