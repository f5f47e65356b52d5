"""The interior-point method: its iterates, its exact finish and its picture."""

import random
from collections import Counter
from dataclasses import replace

import pytest
from helpers import agrees_with_highs, data, prose, random_problem

import tutor
from tutor.core.numbers import Q, combine
from tutor.document.explain import View, explain
from tutor.document.figure import Stroke
from tutor.render.formats import render
from tutor.render.page import Page
from tutor.topics.linear.interior.figure import central_path, picture
from tutor.topics.linear.problem import Constraint

METHOD = ("--method", "interior-point")


def steps_of(problem, **options):
    if isinstance(problem, str):
        problem = tutor.loads(problem) if "\n" in problem else tutor.load(problem)
    return list(tutor.steps(problem, method="interior-point", **options))


def only(steps, kind):
    [step] = [step for step in steps if step.type == kind]
    return step


def with_dependent_rows(seed):
    """The first two rows become equations, and their sum is added, now and then with a slip."""
    problem, rng = random_problem(seed), random.Random(seed)
    rows = [Constraint.of(c.name, c.terms, "=", c.sides[0][1]) for c in problem.constraints[:2]]
    rhs = sum((row.lower for row in rows), Q(rng.choice([0, 0, 0, 1])))
    added = Constraint.of("sum", combine((Q(1), row.terms) for row in rows), "=", rhs)
    return replace(problem, constraints=(*rows, *problem.constraints[2:], added))


def with_many_optima(seed):
    problem = random_problem(seed)
    return replace(problem, objective=problem.constraints[0].terms if problem.constraints else {})


@pytest.mark.parametrize("make", [random_problem, with_dependent_rows, with_many_optima])
def test_random_problems_agree_with_highs(make):
    seen = Counter()
    for seed in range(200):
        problem = make(seed)
        *steps, result = steps_of(problem)
        assert agrees_with_highs(problem, result), seed
        seen[result.status] += 1
        if result.status == "optimal":
            # The iterations find the optimum themselves, and the simplex only confirms it.
            table = only(steps, "table")
            assert table.outcome == "converged", seed
            assert table.model.objective(table.last.x) == pytest.approx(
                float(result.objective), abs=1e-3
            )
            assert only(steps, "crossover").finish != "afresh", seed
            seen["degenerate"] += result.degenerate
            seen["unbounded set"] += bool(result.optimal_set.rays or result.optimal_set.lines)
            seen["free"] += any(v.free for v in problem.variables)
        if seed < 25:
            assert render(list(explain([*steps, result], View())), "text", Page("de")).content
            picture(problem, [*steps, result])
    assert len(seen) == 6 and min(seen.values()) >= 3, seen


def test_each_step_solves_newtons_equations():
    for step in (s for s in steps_of("two-phase") if s.type == "iterate"):
        new, old = step.newton, step.newton.origin
        for i, b in enumerate(old.equations.b):
            parts = zip(old.equations.columns, old.x, new.dx, strict=True)
            assert sum(a.get(i, 0) * (x + dx) for a, x, dx in parts) == pytest.approx(b, abs=1e-6)
        for j, column in enumerate(old.equations.columns):
            price = sum(a * (old.u[i] + new.du[i]) for i, a in column.items())
            assert price - old.v[j] - new.dv[j] == pytest.approx(old.equations.c[j], abs=1e-6)
            linearised = old.x[j] * old.v[j] + old.x[j] * new.dv[j] + old.v[j] * new.dx[j]
            assert linearised == pytest.approx(new.mu, rel=1e-4)
        assert min(*new.target.x, *new.target.v) > 0


def test_the_iterates_end_between_two_optima_and_the_answer_has_both():
    steps = steps_of("max x + y\nx + y <= 2")
    table = only(steps, "table")
    assert table.model.point(table.last.x) == pytest.approx([1, 1], abs=1e-5)
    assert len(steps[-1].optimal_set.vertices) == 2


def test_a_loose_tolerance_leaves_the_rest_to_the_simplex():
    steps = steps_of("central-path", tolerance="1000")
    assert not only(steps, "table").steps
    assert steps[-1].objective == 38


@pytest.mark.parametrize("bounds", ["", "\nx free\nlow: x >= 0"])
def test_the_central_path_of_a_square(bounds):
    """max x + μ·(ln x + ln(2 − x) + ln y + ln(2 − y)) has y = 1, and x from 1 to 2."""
    path = list(central_path(only(steps_of(f"max x\nx + 0 y <= 2\ny <= 2{bounds}"), "table").model))
    xs, ys = zip(*path, strict=True)
    assert ys == pytest.approx([1] * len(ys), abs=0.01)
    assert (xs[0], xs[-1]) == pytest.approx((1, 2), abs=0.01)


@pytest.mark.parametrize("example", ["central-path", "klee-minty"])
def test_the_picture_has_all_three_paths(example):
    figure = picture(tutor.load(example), steps_of(example))
    roles = {shape.role for shape in figure.shapes if isinstance(shape, Stroke)}
    assert {"path", "cut", "dummy"} <= roles


def test_iterates_are_approximate_and_the_answer_is_exact(cli):
    result = data(cli("solve", "central-path", *METHOD, "--steps", "--format", "json"))
    first = next(step for step in result["steps"] if step["type"] == "iterate")
    assert first["point"] == pytest.approx([3.3878, 3.5359], abs=1e-4)
    assert (result["objective"], result["shadow_prices"]["c2"]) == ("38", "5/3")


def test_a_limit_ends_the_iterations(cli):
    result = data(
        cli("solve", "central-path", *METHOD, "--limit", "2", "--format", "json", status=3)
    )
    assert (result["status"], result["objective"]) == ("limit", None)


def test_bad_input_names_its_place(cli, write):
    file = write("huge.lp", "max x\nwide: x <= 1e400")
    assert "wide has a number above" in prose(cli("solve", file, *METHOD, status=2).stderr)
    assert "--tolerance" in cli("solve", "first", *METHOD, "--tolerance", "0", status=2).stderr
    assert "--relax" in cli("solve", "gomory", *METHOD, status=2).stderr


def test_wrong_answers_are_explained_with_their_numbers(cli):
    text = prose(
        cli("solve", "central-path", *METHOD, "-i", input="x3\nx2\nno\nyes\nauto\n").stdout
    )
    assert "The line of x₃ allows the length 4/3.6152 ≈ 1.1064" in text
    assert "xᵀv ≈ 27.293 is above 10⁻⁶" in text


def test_the_form_accepts_a_rounded_iteration_and_finds_a_slip(cli, write):
    solved = cli("check", "central-path", *METHOD, "--template", "--solved").stdout
    assert "0.901724" in solved
    cli("check", "central-path", write("a.txt", solved.replace("0.901724", "0.9")), *METHOD)
    slip = write("b.txt", solved.replace("0.901724", "1"))
    assert "First step length" in cli("check", "central-path", slip, *METHOD, status=1).stdout
