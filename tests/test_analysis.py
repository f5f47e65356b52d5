"""Duality, sensitivity, what-if, parametric, and the other methods for linear problems."""

import random
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest
from helpers import agrees_with_highs, data, needs, prose, quiet_highs, random_problem, strings

import tutor
from tutor.core.numbers import Q
from tutor.core.stepper import silently
from tutor.topics.linear.basis import rebased
from tutor.topics.linear.canonical import CANONICAL_FORM, rewrite
from tutor.topics.linear.duality.pair import Pair, with_signs_only
from tutor.topics.linear.verify import is_feasible
from tutor.topics.linear.writing import lp_text, mps_text, portable

PROBLEMS = [random_problem(seed) for seed in range(220)]


def shape(problem):
    """A problem without its names."""
    rows = [([c.terms.get(x, 0) for x in problem.names], c.sides) for c in problem.constraints]
    columns = [(problem.objective.get(v.name, 0), v.lower, v.upper) for v in problem.variables]
    return problem.sense, problem.constant, rows, columns


def explained(problem, **options):
    """The result, after its whole working has been put into words."""
    assert tutor.explain(problem, lang="de", **options)
    return tutor.solve(problem, **options)


def test_the_dual_of_the_dual_is_the_problem():
    for problem in PROBLEMS:
        assert shape(Pair.of(Pair.of(problem).dual).dual) == shape(with_signs_only(problem))


def test_both_sides_agree_with_highs():
    endings = set()
    for problem in PROBLEMS:
        if Pair.of(problem).dual.variables:
            result = explained(problem, command="dual")
            assert agrees_with_highs(problem, result) and agrees_with_highs(
                result.pair.dual, result.other
            )
            endings.add((result.status, result.other.status))
    assert len(endings) == 4


def test_the_dual_of_a_mixed_minimum(cli):
    dual = data(cli("dual", "blend", "--format", "json"))["dual"]
    assert dual["bounds"] == {"u1": ["-inf", "inf"], "u2": ["0", "inf"], "u3": ["-inf", "0"]}
    assert dual["constraints"][1] == {
        "name": "d2",
        "coefficients": {"u1": "1", "u3": "9"},
        "relation": "<=",
        "rhs": "30",
    }
    cli("dual", "blend", "-o", "dual.lp")
    assert tutor.solve(tutor.load("dual.lp")).objective == 42000


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("--point", "x1=4, x2=8"), "(0, 5/12, 1/3) satisfies all this and is dual feasible"),
        (("--point", "0, 8"), "the left side of d1 is 0, not ≥ 10"),
        (("--point", "x1=1, x2=1"), "have no solution"),
        (("--point", "x1=20"), "not even feasible"),
        (("--bound", "1/4, 0, 34/60"), "so z ≤ 392"),
        (("--bound", "0, 5/12, 1/3"), "the optimum itself"),
        (("--bound", "c1=1/4"), "the coefficient of x₂ is 6, not ≥ 40"),
        (("--bound", "1, -1, 1"), "cannot be added"),
    ],
)
def test_claims(cli, arguments, words):
    assert words in prose(cli("dual", "machines", *arguments).stdout)


def test_a_point_is_called_optimal_exactly_if_it_is():
    verdicts = []
    for seed, problem in enumerate(PROBLEMS):
        best, rng = tutor.solve(problem), random.Random(seed)
        if best.values and Pair.of(problem).dual.variables:
            for point in (best.values, {x: Q(rng.randint(0, 2)) for x in problem.names}):
                result = explained(
                    problem, command="dual", point=", ".join(map(str, point.values()))
                )
                verdicts.append(result.point_test.optimal)
                assert verdicts[-1] == (
                    is_feasible(problem, point) and problem.value(point) == best.objective
                )
    assert 20 < sum(verdicts) < len(verdicts) - 20


def test_the_ranges_of_a_minimum(cli):
    answer = data(cli("sensitivity", "minimum", "--format", "json"))
    assert answer["rhs_ranges"] == {"c1": ["-inf", "26"], "c2": ["5", "26"], "c3": ["174/23", "24"]}
    assert answer["cost_ranges"] == {"x1": ["10", "80"], "x2": ["10", "80"]}
    assert "degenerate" in cli("sensitivity", "degenerate-optimum").stdout


def basis_is_optimal(problem, basis):
    tableau = rebased(silently(rewrite(problem, CANONICAL_FORM)), basis)
    columns = tableau.columns
    feasible = all(
        row.rhs == 0 if x in columns.artificials else row.rhs >= 0 or columns[x].twin
        for x, row in tableau.row_of.items()
    )
    return feasible and all(
        x in columns.artificials or columns[x].pinned for x in tableau.z.negatives()
    )


def test_a_range_ends_exactly_where_the_basis_stops_being_optimal():
    ends = 0
    for problem in PROBLEMS:
        result = explained(problem, command="sensitivity")
        if result.status != "optimal":
            continue
        for found in (*result.rhs_ranges.values(), *result.cost_ranges.values()):

            def holds(value, found=found, problem=problem, result=result):
                changed = replace(problem, objective={**problem.objective, found.name: value})
                if found.is_rhs:
                    rows = (
                        c.with_side(c.nearest_side(result.values)[0], value)
                        if c.name == found.name
                        else c
                        for c in problem.constraints
                    )
                    changed = replace(problem, constraints=tuple(rows))
                same_rows = [len(c.sides) for c in changed.constraints] == [
                    len(c.sides) for c in problem.constraints
                ]
                return (
                    basis_is_optimal(changed, found.position.tableau.basis) if same_rows else None
                )

            for end, outward in ((found.values.low, -1), (found.values.high, 1)):
                if end is None:
                    assert holds(found.value + outward * Q(10**6))
                else:
                    assert holds(end) is not False and not holds(end + outward * Q(1, 1000))
                    ends += 1
    assert ends > 200


def random_changes(problem, rng):
    rows = [c.name for c in problem.constraints if len(c.sides) == 1]
    terms = " + ".join(f"{rng.randint(-2, 3)} {x}" for x in problem.names)
    changes = {
        "cost": f"{rng.choice(problem.names)}={rng.randint(-3, 3)}",
        "add_constraint": f"{terms} {rng.choice(['<=', '>=', '='])} {rng.randint(-2, 6)}",
        "add_variable": ", ".join(
            [
                f"x{len(problem.names) + 1}: cost={rng.randint(-3, 3)}",
                *(f"{row}={rng.randint(-1, 2)}" for row in rows),
            ]
        ),
        **({"rhs": f"{rng.choice(rows)}={rng.randint(-3, 9)}"} if rows else {}),
    }
    return dict(rng.sample(sorted(changes.items()), rng.randint(1, 3)))


def test_whatif_agrees_with_solving_afresh():
    ways = set()
    for seed in range(400):
        problem = random_problem(seed)
        options = {
            "command": "whatif",
            "method": ("auto", "big-m")[seed % 2],
            **random_changes(problem, random.Random(seed)),
        }
        result = explained(problem, **options)
        assert agrees_with_highs(result.problem, result), seed
        ways |= {
            step.way for step in tutor.steps(problem, **options) if step.type == "continuation"
        }
    assert ways == {"unchanged", "primal", "dual", "both", "restored", "afresh"}


def test_whatif_goes_on_from_the_old_tableau(cli):
    answer = data(
        cli(
            "whatif",
            "add-constraint",
            "--add-constraint",
            "x1 + 2 x2 <= 8",
            "--steps",
            "--format",
            "json",
        )
    )
    first, _ = (step for step in answer["steps"] if step["type"] == "tableau")
    assert first["rows"][-1] == ["0", "0", "-1/2", "-3/2", "1", "-3/2"]
    assert (answer["before"]["objective"], answer["objective"], answer["values"]) == (
        "16",
        "14",
        {"x1": "4", "x2": "2"},
    )


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("whatif", "first"), "Say what changes"),
        (("whatif", "first", "--rhs", "c9=1"), "`c9`"),
        (("whatif", "first", "--cost", "x1=many"), "not a number"),
        (("whatif", "first", "--add-constraint", "x1 + x7 <= 1"), "not a variable"),
        (("whatif", "first", "--add-variable", "x1: cost=1"), "taken"),
        (("parametric", "first", "--rhs", "c1=1", "--cost", "x1=1"), "either"),
        (("dual", "first", "--bound", "1, 2"), "needs 3 numbers"),
        (("sensitivity", "gomory"), "--relax"),
        (("convert", "first"), "--to"),
        (("solve", "klee-minty", "--method", "graphical"), "two variables"),
    ],
)
def test_refusals(cli, arguments, words):
    assert words in prose(cli(*arguments, status=2).stderr)


def test_the_pieces_of_a_parametric_cost():
    pieces = tutor.solve(tutor.load("production"), command="parametric", cost="x1=1").pieces
    assert [" ".join(map(str, [*p.interval.data(), *p.objective])) for p in pieces] == [
        "-inf -20/3 800/3 0",
        "-20/3 4 300 5",
        "4 28 820/3 35/3",
        "28 inf 180 15",
    ]


def test_parametric_agrees_with_solving_afresh():
    for seed, problem in enumerate(PROBLEMS):
        rng = random.Random(seed)
        rows = [c.name for c in problem.constraints if len(c.sides) == 1]
        option, names = ("rhs", rows) if rows and seed % 2 else ("cost", problem.names)
        direction = [f"{name}={rng.choice([-2, -1, 1, 3])}" for name in names[:2]]
        result = explained(problem, command="parametric", **{option: direction})
        lines = [piece.objective for piece in result.pieces if piece.stretches]
        assert len(set(lines)) == len(lines)
        for value in (Q(k, 7) for k in (-90, -22, -4, 3, 16, 101)):
            piece = next(p for p in result.pieces if p.interval.nearest(value) == value)
            fresh = tutor.solve(result.family.at(value))
            assert fresh.status == piece.status, seed
            for stretch in (s for s in piece.stretches if s.interval.nearest(value) == value):
                point = {x: a + b * value for x, (a, b) in stretch.basis.values.items()}
                assert (
                    is_feasible(fresh.problem, point)
                    and fresh.problem.value(point) == fresh.objective
                )


@pytest.mark.parametrize("method", ["revised", "vertices", "fourier-motzkin", "graphical"])
def test_the_other_methods_agree_with_highs(method):
    for problem in PROBLEMS[:150]:
        if method != "graphical" or len(problem.names) == 2:
            assert agrees_with_highs(problem, explained(problem, method=method))


def test_the_revised_method_takes_the_same_path():
    for problem in PROBLEMS:
        revised = [
            s.data()["pivot"] for s in tutor.steps(problem, method="revised") if s.type == "revised"
        ]
        assert revised == [s.data()["pivot"] for s in tutor.steps(problem) if s.type == "tableau"]


def test_every_column_set_is_judged():
    sets = [s for s in tutor.steps(tutor.load("ice-cream"), method="vertices") if s.type == "basis"]
    assert "".join(s.outcome[0] for s in sets) == "ivvsviviiv"


def test_fourier_motzkin_counts_and_finds_the_contradiction():
    steps = [
        s
        for s in tutor.steps(tutor.load("inequalities"), method="fourier-motzkin")
        if s.type == "elimination"
    ]
    assert steps[0].data()["count"] == 6
    result = tutor.solve(
        tutor.loads("max x\nx + y <= 1\nx + y >= 3"), method="fourier-motzkin", order="y"
    )
    assert strings(result.farkas) == {"c1": "1", "c2": "-1"}


@pytest.mark.parametrize("method", ["vertices", "fourier-motzkin"])
def test_exponential_methods_refuse_large_problems(method):
    rng = random.Random(1)
    rows = (
        " + ".join(f"{rng.randint(-9, 9)} x{j}" for j in range(1, 13)) + " <= 9" for _ in range(14)
    )
    with pytest.raises(tutor.InputError, match="too large"):
        tutor.solve(tutor.loads("max x1\n" + "\n".join(rows)), method=method)


@pytest.mark.parametrize("target", ["max", "normal", "canonical"])
def test_a_converted_form_has_the_same_optimum(target):
    for problem in PROBLEMS[:80]:
        text = explained(problem, command="convert", to=target).as_file(".lp")
        before, after = tutor.solve(problem), tutor.solve(tutor.loads(text))
        assert after.status == before.status
        assert after.objective == (
            None if before.objective is None else problem.sign * before.objective
        )


def awkward(seed):
    """Thirds, which have no finite decimal, and names that solvers refuse."""
    problem = random_problem(seed, integer=0.3, boxed=True)
    names = dict(zip(problem.names, ("größe", "e1", "free", "x[1]"), strict=False))

    def third(terms):
        return {names[x]: a / 3 for x, a in terms.items()}

    variables = tuple(
        replace(v, name=names[v.name], upper=v.upper + Q(1, 3)) for v in problem.variables
    )
    rows = tuple(
        replace(c, name=f"{k} ü", terms=third(c.terms)) for k, c in enumerate(problem.constraints)
    )
    return replace(
        problem, objective=third(problem.objective), variables=variables, constraints=rows
    )


@pytest.mark.parametrize(("write_text", "ending"), [(lp_text, "lp"), (mps_text, "mps")])
def test_written_files_read_back_here_and_in_highs(write_text, ending):
    for problem in (*PROBLEMS[:80], *map(awkward, range(60))):
        Path(f"a.{ending}").write_text(write_text(problem))
        again, expected = tutor.load(f"a.{ending}"), tutor.solve(problem)
        if problem.constraints:
            assert set(again.variables) == set(portable(problem).variables)
            assert again.constraints == portable(problem).constraints
        assert tutor.solve(again).objective == expected.objective
        if expected.status == "optimal":
            solver = quiet_highs()
            solver.readModel(f"a.{ending}")
            solver.run()
            assert solver.getObjectiveValue() == pytest.approx(float(expected.objective), abs=1e-5)


@needs("glpsol")
@pytest.mark.parametrize("flag", ["--lp", "--freemps"])
def test_written_files_read_back_in_glpk(flag):
    for problem in (*PROBLEMS[:60], *map(awkward, range(40))):
        if (expected := tutor.solve(problem)).status == "optimal":
            Path("a").write_text(
                lp_text(problem) if flag == "--lp" else mps_text(problem, minimising=True)
            )
            subprocess.run(["glpsol", flag, "a", "-o", "out"], check=True, capture_output=True)
            value = float(Path("out").read_text().split("Objective:")[1].split()[2])
            sign = -problem.sign if flag == "--freemps" else 1
            assert sign * value == pytest.approx(float(expected.objective), abs=1e-5)


def test_whatif_shows_the_inverse_and_each_product(cli):
    change = ("--method", "dual", "--add-variable", "x5: cost=8, c1=1, c2=2", "--steps")
    text = prose(cli("whatif", "add-variable", *change).stdout)
    assert "c1 and c2 are multiplied by −1" in text and "a = (−1, −2)" in text
    assert "(−10)·1/2 + (−3)·3/2 − (−8) = −3/2" in text


def test_the_duals_final_tableau_is_the_primals_turned_round(cli):
    text = prose(cli("dual", "machines", "--steps").stdout)
    assert "u₂ │ 5/3 1 0 −1/24 0 │ 5/12" in text and "x₁ = 4 │ 0 │ u₄ = 0 │ 4" in text


def test_a_system_gets_yes_or_no(cli, write):
    assert "Yes, the system is solvable" in cli("solve", "inequalities").stdout
    empty = write("p.lp", "min 0 x\nst\nx + y <= 1\nx + y >= 2\n")
    assert "No, the system is not" in cli("solve", empty, "--method", "fourier-motzkin").stdout


def test_only_a_negated_row_is_called_so(cli):
    assert "−1." not in cli("sensitivity", "production", "--steps").stdout
    assert "c3 was multiplied by −1" in cli("sensitivity", "two-phase", "--steps").stdout


def test_decimals_stay_decimals_in_the_statement_and_the_answer(cli, write):
    text = cli("solve", write("p.lp", "max 2.5 x\nst\n2 x <= 4.5\n"), "--steps").stdout
    assert "z = 2.5x" in text and "the maximum is z = 5.625." in text
    assert "45/8" in cli("solve", write("q.lp", "max 5/2 x\nst\n2 x <= 4.5\n")).stdout


@pytest.mark.parametrize("option", ["--style=stacked", "--method=big-m"])
def test_a_small_problems_tableaus_stay_whole_at_80_columns(cli, option):
    assert "continued" not in cli("solve", "minimum", "--steps", option).stdout
