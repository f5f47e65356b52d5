"""The simplex methods against worked tableaus and against HiGHS."""

import random
from collections import Counter
from dataclasses import replace
from itertools import combinations

import pytest
from helpers import agrees_with_highs, data, prose, random_problem, strings

import tutor
from tutor.core.numbers import Q, dot
from tutor.core.options import Options
from tutor.core.path import write_path
from tutor.core.stepper import Stepper
from tutor.document.explain import View, explain, pose
from tutor.document.layout_presets import PRESETS, STYLES
from tutor.library.running import prepare
from tutor.render.plain import Plain
from tutor.render.terminal.layout import text_lines
from tutor.topics.linear.algebra import rank, solve
from tutor.topics.linear.simplex.position import RULES
from tutor.topics.linear.verify import is_feasible


def tableaus(name, **options):
    problem = tutor.load(name) if "\n" not in name else tutor.loads(name)
    return [step for step in tutor.steps(problem, **options) if step.type == "tableau"]


def pivots(name, **options):
    return [":".join(step.pivot) for step in tableaus(name, **options) if step.pivot]


def rows(step):
    tableau = step.position.tableau
    return [" ".join(map(str, tableau.listed(row))) for row in (*tableau.rows, tableau.z)]


def test_the_first_example_has_the_right_tableaus():
    assert [rows(step) for step in tableaus("first")] == [
        ["3 1 1 0 0 33", "1 1 0 1 0 13", "5 8 0 0 1 80", "-21 -24 0 0 0 0"],
        ["19/8 0 1 0 -1/8 23", "3/8 0 0 1 -1/8 3", "5/8 1 0 0 1/8 10", "-6 0 0 0 3 240"],
        ["0 0 1 -19/3 2/3 4", "1 0 0 8/3 -1/3 8", "0 1 0 -5/3 1/3 5", "0 0 0 16 1 288"],
    ]


@pytest.mark.parametrize(
    ("name", "options", "expected"),
    [
        ("production", {}, "x1:x5 x2:x3 x5:x4"),
        ("two-phase", {}, "x2:y1 x4:y2 x1:x3"),
        ("minimum", {"method": "big-m"}, "x1:y1 x2:y2 x3:y3"),
        ("artificial-stays", {}, "x1:x4 x2:y1"),
        ("dual-simplex", {"method": "dual"}, "x2:x4 x1:x3"),
        ("dual-simplex", {"method": "dual", "rule": "bland"}, "x1:x3 x2:x4"),
        ("cycling", {"rule": "bland"}, "x1:x5 x2:x6 x3:x1 x4:x2 x5:x3 x1:x4 x3:x7"),
        ("cycling", {"rule": "lexicographic"}, "x1:x6 x3:x7"),
        ("production", {"rule": "greatest-improvement"}, "x2:x4 x1:x3"),
        ("first", {"path": "x₁:X3"}, "x1:x3 x2:x4 x3:x5"),
    ],
)
def test_pivots(name, options, expected):
    assert pivots(name, **options) == expected.split()


def test_a_cycle_is_shown_once_and_ended_by_blands_rule():
    steps = tableaus("cycling")
    assert [(s.position.number, s.repeats) for s in steps if s.repeats] == [(7, 1)]
    assert [s.position.rule for s in steps] == ["dantzig"] * 6 + ["bland"] * 8


def test_the_dual_simplex_guards_itself_against_cycling():
    dual_of_cycling = """min y3
    0.5 y1 + 0.5 y2 + y3 >= 10
    -5.5 y1 - 1.5 y2 >= -57
    -2.5 y1 - 0.5 y2 >= -9
    9 y1 + y2 >= -24"""
    steps = tableaus(dual_of_cycling, method="dual")
    assert any(step.repeats for step in steps)
    assert steps[-1].position.objective() == 1
    assert not any(
        s.repeats for s in tableaus(dual_of_cycling, method="dual", rule="lexicographic")
    )


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("max x2\nx1 + x2 <= 1", "x1 x2 x3"),
        ("max b + a\na + b >= 1\na + b <= 2", "b a s1 s2 y1"),
        ("max y1 + y2\ny1 + y2 = 1\ny1 <= 2", "y1 y2 y3 a1"),
        ("max s1 + x\ns1 + x <= 1", "s1 x t1"),
        ("max x11 + x21\nx11 + x21 <= 1", "x11 x21 s1"),
        ("max x1\nx1 + x2 <= 1\nx1 free\nbounds\nx2 >= 1", "x1+ x1- x2' x3"),
    ],
)
def test_column_names(text, columns):
    assert tableaus(text)[0].position.tableau.columns.names == tuple(columns.split())


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("method", ["auto", "primal", "two-phase", "big-m", "dual"])
def test_every_method_and_rule_agrees_with_highs(method, rule):
    statuses = Counter()
    for seed in range(300):
        problem = random_problem(seed)
        try:
            result = tutor.solve(problem, method=method, rule=rule)
        except tutor.InputError as error:
            assert method in ("primal", "dual") and "--method" in str(error)
            continue
        assert agrees_with_highs(problem, result), seed
        statuses[result.status] += 1
    impossible = {"primal": "infeasible", "dual": "unbounded"}.get(method)
    assert all(statuses[s] > 5 for s in ("optimal", "infeasible", "unbounded") if s != impossible)


def test_a_shadow_price_is_the_change_per_unit_of_the_right_hand_side():
    tried, step = 0, Q(1, 1000)
    for seed in range(300):
        problem = random_problem(seed)
        result = tutor.solve(problem)
        if result.status != "optimal" or result.degenerate:
            continue
        for c in problem.constraints:
            side, rhs = c.nearest_side(result.values)
            for change in (step, -step):
                moved = tuple(
                    c.with_side(side, rhs + change) if c is row else row
                    for row in problem.constraints
                )
                after = tutor.solve(replace(problem, constraints=moved))
                assert after.objective - result.objective == change * result.shadow_prices[c.name]
                tried += 1
    assert tried > 100


def brute_force_vertices(problem):
    planes = [(c.terms, rhs) for c in problem.constraints for _, rhs in c.sides]
    planes += [
        ({v.name: Q(1)}, b) for v in problem.variables for b in (v.lower, v.upper) if b is not None
    ]
    for chosen in combinations(planes, len(problem.names)):
        if rank([terms for terms, _ in chosen], problem.names) == len(problem.names):
            point = solve(chosen, problem.names)
            if is_feasible(problem, point):
                yield point


@pytest.mark.parametrize("method", ["two-phase", "big-m"])
def test_the_optimal_set_has_exactly_the_optimal_vertices(method):
    several = 0
    for seed in range(400):
        problem = random_problem(seed)
        result = tutor.solve(problem, method=method)
        if result.status == "optimal" and not result.optimal_set.lines:
            optimal = (
                p for p in brute_force_vertices(problem) if problem.value(p) == result.objective
            )
            expected = {tuple(point.values()) for point in optimal}
            assert {tuple(v.values()) for v in result.optimal_set.vertices} == expected, seed
            several += len(expected) > 1
    assert several > 10


@pytest.mark.parametrize(
    ("text", "vertices", "rays", "lines"),
    [
        ("min x1\nx1 + x2 >= 1", 1, 1, 0),
        ("max x + y\nx + y <= 1\nx, y free", 1, 0, 1),
        ("max x\nx <= 1\nx free", 1, 0, 0),
        # A zero in the z row, but the pivot goes nowhere.
        ("max x1\nx1 <= 1\nx1 + x2 <= 1", 1, 0, 0),
    ],
)
def test_rays_and_lines_of_optima(text, vertices, rays, lines):
    optima = tutor.solve(tutor.loads(text)).optimal_set
    assert (len(optima.vertices), len(optima.rays), len(optima.lines)) == (vertices, rays, lines)


def test_a_face_with_too_many_vertices_is_not_passed_off_as_whole():
    cube = "max y\nbounds\ny <= 1\n" + "\n".join(f"x{j} <= 1" for j in range(1, 11))
    assert not tutor.solve(tutor.loads(cube)).optimal_set.complete
    assert "too many optimal bases" in prose(tutor.explain(tutor.loads(cube)))


def test_farkas_multipliers_belong_to_the_constraints_as_written():
    problem = tutor.load("infeasible")
    weights = tutor.solve(problem).farkas
    assert strings(weights) == {"c1": "1", "c2": "1", "c3": "-1"}
    assert dot(weights, {c.name: c.sides[0][1] for c in problem.constraints}) == -8


def test_any_legal_choices_reach_the_optimum_and_can_be_replayed():
    """Every question is also put, and every wrong answer explained, in some style and language."""
    for seed in range(150):
        rng, decisions = random.Random(seed), []
        problem = random_problem(seed, integer=0.8 * (seed % 3 == 0), boxed=seed % 3 == 0)
        method = "auto" if problem.kind == "integer" else rng.choice(["auto", "big-m"])
        view, plain = View(PRESETS[rng.choice(STYLES)]), Plain(rng.choice(["en", "de"]))

        def student(choice, rng=rng, view=view, plain=plain, decisions=decisions):
            question = pose(choice, view)
            legal = [c for c in choice.candidates if not choice.objection(c)]
            for wrong in (c for c in choice.candidates if c not in legal):
                assert plain(question.objection(wrong))
                if trial := choice.attempt(wrong):
                    assert list(text_lines(explain([trial], view), plain, 80))
            assert choice.default in legal and all(map(plain, question.hints))
            decisions.append((choice, rng.choice(legal)))
            return decisions[-1][1]

        task = prepare(problem, Options(method=method))
        steps = list(Stepper(task.working()).steps(student))
        assert agrees_with_highs(problem, steps[-1]), seed
        assert list(text_lines(explain(steps, view), plain, 80))
        replayed = tutor.steps(problem, method=method, path=write_path(decisions))
        assert [s.data() for s in replayed] == [s.data() for s in steps], seed


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("first --path x2:x3", "x₃ has ratio 33, but x₅ reaches zero at 10: it would become −184"),
        ("first --path x2:x5,x1:x4,x4:x1", "ends before `x4:x1`"),
        ("first --path x2", "is not a pivot"),
        ("first --path x9:x3", "`x9` is not a choice"),
        ("minimum --method primal", "--method two-phase"),
        ("first --method dual", "--method primal"),
        ("first --method gomory", "no integer variable"),
        ("gomory --method primal", "--relax"),
        ("first --method primall", "Did you mean `primal`"),
        ("first --rule blend", "Did you mean `bland`"),
        ("first --search best-first", "does not apply"),
    ],
)
def test_refusals_say_why_and_print_nothing_else(cli, arguments, words):
    result = cli("solve", *arguments.split(), "--steps", status=2)
    assert words in prose(result.stderr)
    assert result.stdout == ""


def test_the_limit_stops_with_the_vertex_reached(cli):
    answer = data(cli("solve", "first", "--limit", 1, "--steps", "--format", "json", status=3))
    assert (answer["status"], answer["objective"], answer["stopped_by"]) == (
        "limit",
        "240",
        "steps",
    )
    assert [s["pivot"] for s in answer["steps"] if s["type"] == "tableau"][-1] is None
    assert data(cli("solve", "first", "--limit", 2, "--format", "json"))["status"] == "optimal"
    assert "--time-limit 0" in cli("solve", "first", "--time-limit", 0, status=3).stdout


@pytest.mark.parametrize(
    ("text", "sentence"),
    [
        ("max 3x1 + 9x2\nx1 + 4x2 <= 8\nx1 + 2x2 <= 4", "raises z by at most 3/2"),
        ("min -3x1 - 9x2\nx1 + 4x2 <= 8\nx1 + 2x2 <= 4", "lowers Z by at most 3/2"),
        ("min x + y\nx + y >= 2\nx + 2y >= 2\nx + 3y <= 2", "raises Z by at least"),
    ],
)
def test_a_price_at_a_degenerate_optimum_is_only_a_bound(cli, write, text, sentence):
    assert sentence in prose(cli("solve", write("p.lp", text)).output)
