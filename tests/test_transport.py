import random

import pytest
from helpers import agrees_with_highs, data, prose

import tutor
from tutor.core.numbers import Q
from tutor.files.toml_writing import toml_text
from tutor.teaching.marking import mark
from tutor.topics.assignment.matching import cheapest
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable
from tutor.topics.transport.opening import STARTS


def steps_of(problem, kind, **options):
    return [step.data() for step in tutor.steps(problem, **options) if step.type == kind]


def random_table(rng, m, n):
    dashes = rng.choice([0, 0, 0.15, 0.4])
    return [
        [None if rng.random() < dashes else rng.randint(-1, 4) for _ in range(n)] for _ in range(m)
    ]


def model(supply, demand, costs, sense, shortage=None):
    """With inequalities in place of a dummy, so that it shares nothing with the method."""
    cells = [(i, j) for i, row in enumerate(costs) for j, c in enumerate(row) if c is not None]
    objective = {f"x{i}_{j}": Q(costs[i][j]) for i, j in cells}
    short, sign = sum(supply) < sum(demand), 1 if sense == "min" else -1
    lacking = {j: c for j, c in enumerate(shortage or [0] * len(demand)) if short and c is not None}
    objective |= {f"s{j}": Q(sign * c) for j, c in lacking.items()}
    rows = []
    for k, a in enumerate(supply):
        terms = {f"x{i}_{j}": Q(1) for i, j in cells if i == k}
        rows.append(Constraint.of(f"a{k}", terms, "=" if short else "<=", Q(a)))
    for k, b in enumerate(demand):
        names = [f"x{i}_{j}" for i, j in cells if j == k] + [f"s{k}"] * (k in lacking)
        rows.append(Constraint.of(f"b{k}", dict.fromkeys(names, Q(1)), "=", Q(b)))
    return LinearProblem(sense, objective, tuple(map(Variable, [*objective, "idle"])), tuple(rows))


def random_transport(seed):
    rng = random.Random(seed)
    m, n = rng.randint(1, 4), rng.randint(1, 4)
    supply, demand = ([rng.choice([0, 1, 1, 2, 2, 3]) for _ in range(k)] for k in (m, n))
    if rng.random() < 0.5:
        supply[0] += max(0, sum(demand) - sum(supply))
        demand[0] += sum(supply) - sum(demand)
    shortage = random_table(rng, 1, n)[0] if rng.random() < 0.5 else None
    return supply, demand, random_table(rng, m, n), rng.choice(["min", "max"]), shortage


def load_transport(*values):
    keys = ("supply", "demand", "costs", "sense", "shortage_costs")
    return tutor.loads(toml_text("transport", dict(zip(keys, values, strict=True))))


@pytest.mark.parametrize("method", ["modi", "stepping-stone", "simplex", "start-only"])
def test_every_start_and_method_agrees_with_highs(method):
    statuses = set()
    for seed in range(80):
        values = random_transport(seed)
        problem, reference = load_transport(*values), model(*values)
        for start in STARTS:
            result = tutor.solve(problem, method=method, start=start)
            statuses.add(result.status)
            if result.status == "feasible":
                assert (
                    problem.sign * result.objective >= problem.sign * tutor.solve(problem).objective
                )
            else:
                assert agrees_with_highs(reference, result), (seed, start)
            assert (
                len(result.basis) == len(problem.balanced.supply) + len(problem.balanced.demand) - 1
            )
        if seed < 25:
            assert tutor.explain(problem, method=method, start=STARTS[seed % 4], lang="de")
    assert len(statuses) == 2


def test_a_second_optimum_is_claimed_exactly_where_there_is_one():
    found = set()
    for seed in range(150):
        values = random_transport(seed)
        result = tutor.solve(load_transport(*values))
        if result.status == "optimal":
            optima = tutor.solve(model(*values)).optimal_set
            assert (result.alternative is not None) == (len(optima.vertices) > 1), seed
            found.add(result.alternative is None)
    assert found == {True, False}


def test_the_plans_are_those_of_the_worked_example():
    plans = steps_of(tutor.load("transport"), "plan")
    assert [plan["objective"] for plan in plans] == ["840", "570", "470", "440"]
    assert plans[1]["reduced_costs"] == [[None, None, "-10"], [None, "9", None]]
    assert (plans[2]["u"], plans[2]["v"]) == (["0", "5"], ["-1", "1", "3"])
    assert plans[0]["pivot"] == {"enter": [2, 1], "leave": [2, 2]}
    first = steps_of(tutor.load("transport-degenerate"), "plan", anchor="v1")[0]
    assert (first["u"], first["v"]) == (["1", "-7", "-4"], ["0", "7", "12", "5"])


def test_the_ordinary_tableau_holds_the_same_shadow_prices():
    rows = [
        t["objective_row"] for t in steps_of(tutor.load("transport"), "tableau", method="simplex")
    ]
    plans = steps_of(tutor.load("transport"), "plan")
    prices = [[int(p or 0) for row in plan["reduced_costs"] for p in row] for plan in plans]
    assert [row[:-1] for row in rows] == prices


@pytest.mark.parametrize(
    ("start", "cells"),
    [
        ("least-cost", "22:25 11:10 34:35 13:10 32:0 33:5"),
        ("vogel", "22:25 34:35 31:5 11:5 13:15 23:0"),
        ("vogel-static", "22:25 34:35 23:0 11:10 13:10 33:5"),
    ],
)
def test_opening_rules_strike_one_line_at_a_time(start, cells):
    steps = steps_of(tutor.load("transport-degenerate"), "allocation", start=start)
    assert " ".join("{}{}:{}".format(*step["cell"], step["amount"]) for step in steps) == cells


def test_a_path_chooses_other_pivots(cli):
    plans = steps_of(tutor.load("transport"), "plan", path="x13:x12")
    assert plans[0]["pivot"] == {"enter": [1, 3], "leave": [1, 2]}
    assert "falls to −10" in prose(cli("solve", "transport", "--path", "x21:x11", status=2).stderr)


def test_a_limit_gives_the_plan_so_far(cli):
    result = data(cli("solve", "transport", "--limit", 1, "--format", "json", status=3))
    assert (result["status"], result["objective"]) == ("limit", "570")


def test_a_student_is_told_why_a_cell_is_wrong(cli):
    answers = "2,2\n1,1\n\n\n\n1 1\nA2-B1\n1,1\n2,3\n2,2\n1,2\nx12\nx11\ntry\nx22\nauto\n"
    text = prose(cli("solve", "transport", "-i", input=answers).stdout)
    for part in (
        "open cell above",
        "in the basis already",
        "x₁₁ is not among the other cells in the row of x₂₁",
        "From x₂₃ no way along basic cells leads back",
        "The loop is +x₂₁, −x₂₂, +x₁₂, −x₁₁",
        "plus cell",
        "would be negative",
        "440",
    ):
        assert part in text


@pytest.mark.parametrize(
    "plan",
    [
        "- 40 10\n40 - 30\n",
        "0,40,10\n40,0,30\n",
        "   B1 B2 B3\nA1  -  40 10 50\nA2  40  - 30 70\n    40 40 40\n",
        "| | B1 | B2 | B3 |\n|---|---|---|---|\n| A1 | | 40 | 10 |\n| A2 | 40 | | 30 |\n",
        'amounts = [["-", 40, 10], [40, "-", 30]]\n',
    ],
)
def test_a_given_plan_is_the_first(write, plan):
    plans = steps_of(tutor.load("transport"), "plan", plan=write("plan.txt", plan))
    assert [plan["objective"] for plan in plans] == ["470", "440"]


@pytest.mark.parametrize(
    ("plan", "said"),
    [
        ("- 40 10\n40 - 20\n", "adds up to 60, but its supply is 70"),
        ("10 30 10\n30 10 30\n", "no basic solution"),
        ("40 10\n30 40\n", "Write `-`"),
        ("- 40 10\n", "has 1 row"),
        ("nothing here\n", "No plan"),
    ],
)
def test_a_bad_plan_is_refused(cli, write, plan, said):
    assert said in prose(cli("solve", "transport", "--plan", write("p.txt", plan), status=2).stderr)


WORK = """Plan 1
40   10  (-1)
(-9) 30  40
u = 0 4
v = 9 1 4
z = 840

10 40 -
30 -  40

-  40 10
40 -  30

-  10 40
40 30 -
z = 440
"""


@pytest.mark.parametrize(
    ("old", "new", "status", "mistakes"),
    [
        ("", "", "correct", []),
        ("u = 0 4\nv = 9 1 4", "u = 9 13\nv = 0 -8 -5", "correct", []),
        ("\n-  10 40\n40 30 -\nz = 440\n", "", "incomplete", []),
        ("(-1)", "(1)", "mistakes", [(1, "A1", "B3", "1", "-1")]),
        ("v = 9 1 4", "v = 9 1 3", "mistakes", [(1, "v3", None, "3", "4")]),
        ("z = 440", "z = 450", "mistakes", [(4, "z", None, "450", "440")]),
        (
            "-  10 40\n40 30 -\nz = 440",
            "-  20 40\n40 30 -",
            "mistakes",
            [(4, "A1", "B2", "20", "10")],
        ),
    ],
)
def test_plans_are_marked(cli, write, old, new, status, mistakes):
    work = write("work.txt", WORK.replace(old, new) if old else WORK)
    result = data(
        cli("check", "transport", work, "--format", "json", status=int(status != "correct"))
    )
    keys = ("tableau", "row", "column", "found", "expected")
    assert result["status"] == status
    assert [tuple(m[key] for key in keys) for m in result["mistakes"]] == mistakes


@pytest.mark.parametrize(
    ("plans", "found", "expected"),
    [
        ("40 10 -\n- 30 40\n\n- 50 -\n40 -10 40\n", "x11", "x22"),
        ("- 40 10\n40 - 30\n\n10 40 -\n30 - 40\n", "x11", "x22"),
    ],
)
def test_a_wrong_pivot_is_one_mistake(cli, write, plans, found, expected):
    result = data(cli("check", "transport", write("w.txt", plans), "--format", "json", status=1))
    assert [(m["tableau"], m["found"], m["expected"]) for m in result["mistakes"]] == [
        (2, found, expected)
    ]
    assert "Likely cause" in prose(cli("check", "transport", "w.txt", status=1).stdout)


@pytest.mark.parametrize("zeros", [True, False])
def test_the_methods_own_plans_are_correct(write, zeros):
    for seed in range(120):
        problem = load_transport(*random_transport(seed))
        plans = steps_of(problem, "plan", start=STARTS[seed % 4])
        lines = [
            "\n".join(
                " ".join("-" if a is None or not (a or zeros) else str(a) for a in row)
                for row in plan["amounts"]
            )
            for plan in plans
        ]
        if any(any(row) for row in plans[0]["amounts"]) and len(problem.demand) > 1:
            assert mark(problem, write("w.txt", "\n\n".join(lines))).status == "correct", seed


def test_the_template_can_be_filled_in(cli, write):
    form = cli("check", "transport", "--template").stdout
    rows = [line.split("|") for line in form.splitlines()]
    rows[2][2:5], rows[3][2:5] = ["", "10", "40"], ["40", "30", ""]
    cli("check", "transport", write("w.md", "\n".join(map("|".join, rows))))


def test_the_hungarian_matrices_are_those_of_the_worked_example():
    matrices = [step["matrix"] for step in steps_of(tutor.load("assignment"), "reduction")]
    assert [matrix[3] for matrix in matrices] == [
        [0, 4, 3, 2, 24],
        [0, 2, 3, 1, 24],
        [0, 1, 2, 0, 23],
    ]
    greedy = tutor.solve(tutor.load("assignment"), method="greedy")
    assert (greedy.status, greedy.objective) == ("feasible", 17)


@pytest.mark.parametrize("method", ["hungarian", "modi", "stepping-stone", "greedy"])
def test_assignments_agree_with_highs(method):
    for seed in range(150):
        rng = random.Random(seed)
        m, n, sense = rng.randint(1, 5), rng.randint(1, 5), rng.choice(["min", "max"])
        costs = random_table(rng, m, n)
        problem = tutor.loads(toml_text("assignment", {"costs": costs, "sense": sense}))
        result, reference = (
            tutor.solve(problem, method=method),
            model([1] * m, [1] * n, costs, sense),
        )
        if result.status == "feasible":
            assert tutor.solve(problem).status == "optimal"
        else:
            assert agrees_with_highs(reference, result), seed
        if seed < 40:
            assert tutor.explain(problem, method=method)


def test_a_warm_start_finds_the_same_total():
    for seed in range(60):
        rng = random.Random(seed)
        costs = [[Q(rng.randint(0, 9)) for _ in range(5)] for _ in range(5)]
        first = cheapest(costs)
        i, j = rng.choice(first.pairs)
        costs = [[None if (a, b) == (i, j) else costs[a][b] for b in range(5)] for a in range(5)]
        totals = {
            sum(costs[a][b] for a, b in m.pairs) for m in (cheapest(costs), cheapest(costs, first))
        }
        assert len(totals) == 1


def test_no_assignment_names_the_rows_that_prove_it(cli):
    assert "A₁, A₂ and A₃ can be paired only with B₁ and B₂" in prose(
        cli("solve", "assignment-none").stdout
    )


def test_skipped_pivots_are_accepted_and_a_loop_is_one_mistake(cli, write):
    skipped = write("a.txt", "40 10 -\n- 30 40\n\n- 10 40\n40 30 -\n")
    assert "more than one pivot" in prose(cli("check", "transport", skipped).stdout)
    text = prose(cli("check", "transport", write("b.txt", "10 30 10\n30 10 30\n"), status=1).stdout)
    assert "no basic solution" in text and "1 mistake." in text
