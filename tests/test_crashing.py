"""Crashing against the linear model in HiGHS, and PERT's date."""

import random
from fractions import Fraction
from itertools import pairwise

import pytest
from helpers import data, highs, prose
from printed.checks import check_run
from printed.runs import run
from scipy.stats import norm
from test_forms_contract import assert_round_trip

import tutor
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.files.text import Source
from tutor.teaching.marking import TaskForm
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable
from tutor.topics.projects.crashing.steps import Shortening


def random_project(rng, size):
    """By predecessors or by events, with ties, free shortening and fixed activities."""
    by_events, rows = rng.random() < 0.5, []
    for k in range(size):
        duration, slope = rng.randint(1, 6), rng.choice([0, 1, 1, 2, 3, 4, 7, 2.5])
        saved = rng.randint(0, duration)
        tail = rng.randrange(size // 2)
        after = [f"a{p}" for p in rng.sample(range(k), min(k, rng.randint(0, 3)))]
        links = f"from = {tail}, to = {tail + rng.randint(1, 2)}" if by_events else f"{after = }"
        costs = f"cost = 5, crash_duration = {duration - saved}, crash_cost = {5 + slope * saved}"
        rows.append(f'{{name = "a{k}", duration = {duration}, {links}, {costs}}}')
    deadline = rng.choice(["", f"deadline = {rng.randint(0, 50) / 2}"])
    return tutor.loads(f'kind = "project"\n{deadline}\nactivities = [{", ".join(rows)}]')


def bridges(rng, size):
    """Arrows that overlap a chain of cheap ones, which are often lengthened again."""
    arrows = [(k, k + 1, 5, rng.randint(1, 5)) for k in range(size)]
    arrows += [(k, k + 2, rng.randint(8, 10), rng.randint(3, 12)) for k in range(size - 1)]
    rows = (
        f"{{from = {i}, to = {j}, duration = {d}, cost = 0, crash_duration = {d - 3}, crash_cost = {3 * slope}}}"
        for i, j, d, slope in arrows
    )
    return tutor.loads(f'kind = "project"\nactivities = [{", ".join(rows)}]')


def linear_model(project, deadline):
    """A start s and a saving y for each activity."""
    rows, variables = [], []
    for a in project.activities:
        s, y = f"s{a.name}", f"y{a.name}"
        variables += [Variable(s, Q(0), None), Variable(y, Q(0), a.duration - a.crash.duration)]
        rows.append(({s: Q(1), y: Q(-1)}, deadline - a.duration))
        for b in project.activities:
            if a.name in b.after or (a.events and a.events[1] == b.events[0]):
                rows.append(({s: Q(1), y: Q(-1), f"s{b.name}": Q(-1)}, -a.duration))
    slopes = {
        f"y{a.name}": (a.crash.cost - a.cost) / (a.duration - a.crash.duration)
        for a in project.activities
        if a.crash.duration < a.duration
    }
    constraints = [Constraint.of(f"c{k}", row, "<=", b) for k, (row, b) in enumerate(rows)]
    return LinearProblem("min", slopes, tuple(variables), tuple(constraints), Q(0))


def test_the_curve_is_that_of_the_linear_model():
    rng, lengthened, statuses = random.Random(1), 0, set()
    projects = [random_project(rng, size) for size in [*range(4, 14)] * 8 + [40] * 3]
    projects += [bridges(rng, size) for size in [3, 4, 5, 6] * 10 + [14]]
    for number, project in enumerate(projects, 1):
        done = run(project, rng=rng, method="crashing")
        result, curve = done.steps[-1], [point[:2] for point in done.steps[-1].curve]
        statuses.add(result.status)
        lengthened += sum(bool(s.cut.lengthened) for s in done.steps if isinstance(s, Shortening))
        middles = [((t + u) / 2, (c + d) / 2) for (t, c), (u, d) in pairwise(curve)]
        for duration, cost in [curve[-1], *middles[-2:]]:
            assert highs(linear_model(project, duration)) == ("optimal", pytest.approx(float(cost)))
        limit = curve[-1][0] - Q(1, 8) if project.deadline is None else project.deadline
        expected = "infeasible" if project.deadline is None else result.status
        assert highs(linear_model(project, limit))[0] == expected
        if number % 4 == 0:
            check_run(done)
    assert lengthened >= 3 and statuses == {"optimal", "infeasible"}


def crashed(cli, file, *more):
    return data(cli("solve", file, "--method", "crashing", "--format", "json", *more))


def test_an_activity_is_lengthened_again(cli):
    found = crashed(cli, "project-crashing", "--steps")
    steps = [step for step in found["steps"] if step["type"] == "shortening"]
    assert [(s["shortened"], s["lengthened"], s["rate"]) for s in steps] == [
        (["C"], [], "1"),
        (["A", "E"], ["C"], "8"),
        (["A", "B"], [], "12"),
    ]
    assert (found["objective"], found["extra_cost"], found["cost"]) == ("10", "21", "171")
    assert found["curve"][1] == {"duration": "12", "extra_cost": "1", "cost": "151"}


def test_wrong_cuts_are_explained(cli):
    typed = "a\nc\nA\nb d\nB, A\ne + a\nE\nquit\n"
    text = prose(cli("solve", "project-crashing", "--method", "crashing", "-i", input=typed).stdout)
    assert "A costs 4 per unit. Another cut is cheaper." in text
    assert "The critical path B → E would stay" in text and "path A → C → E would stay" in text
    assert "A+B costs 4 + 8 = 12" in text and "E is at its crash duration 4 already" in text


def one(keys, more=""):
    return f'kind = "project"\n{more}\nactivities = [\n{{name = "A", duration = 4, {keys}}}]'


def test_a_deadline_that_is_met_costs_nothing(cli, write):
    file = write("p.toml", one("cost = 1, crash_duration = 2, crash_cost = 9", "deadline = 6"))
    assert [crashed(cli, file)[key] for key in ("objective", "extra_cost")] == ["4", "0"]
    assert "--method crashing" in prose(cli("solve", file).stdout)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ("cost = 1, crash_duration = 5, crash_cost = 9", "p.toml:4.*5 is longer"),
        ("cost = 10, crash_duration = 2, crash_cost = 9", "p.toml:4.*not the extra cost"),
        ("crash_duration = 2, crash_cost = 9", "`cost` is missing"),
        ("cost = 1, crash_duration = 2", "`crash_cost` is missing"),
        ("cost = 1, crash_cost = 2", "`crash_duration` is missing"),
        ("cost = 1", "No activity can be shortened"),
    ],
)
def test_bad_costs(write, keys, said):
    with pytest.raises(tutor.InputError, match=said):
        tutor.solve(tutor.load(write("p.toml", one(keys))), method="crashing")


@pytest.mark.parametrize(
    "text",
    [
        "name,after,duration,cost,crash_duration,crash_cost\nA,,4,10,2,16\nB,A,3,5,2,10\nC,A,1,7,,",
        "Activity,Predecessor,Normal time,Crash time,Normal cost ($),Crash cost ($)\nA,-,4,2,10,16\nB,A,3,2,5,10\nC,A,1,1,7,7",
        "Vorgang;Mindestdauer;Normaldauer;Vorgänger;Normalkosten;Maximalkosten\nA;2;4;;10;16\nB;2;3;A;5;10\nC;-;1;A;7;-",
        "task,after,duration (min),duration (crash),crash cost (per day)\nA,,4,2,3\nB,A,3,2,5\nC,A,1,1,0",
    ],
)
def test_tables(cli, write, text):
    found = crashed(cli, write("t.csv", text + "\ndeadline: 4"))
    assert (found["extra_cost"], found["warnings"]) == ("11", [])


def test_a_fault_in_a_tables_costs_stops_only_crashing(cli, write):
    file = write(
        "t.csv", "name,after,duration,cost,crash time,crash cost\nA,,4,10,2,6\nB,A,3,5,2,9"
    )
    assert "The costs are left out" in prose(cli("solve", file).stderr)
    assert "t.csv:2" in cli("solve", file, "--method", "crashing", status=2).stderr


def test_variants_take_three_steps(cli):
    for seed in "123":
        problem = tutor.loads(
            cli("generate", "project", "--with", "crashing", "--seed", seed).stdout
        )
        assert len(tutor.solve(problem, method="crashing").curve) == 4


@pytest.mark.parametrize(("typed", "p"), [("0.95", 0.95), ("2,5 %", 0.025), ("1/2", 0.5)])
def test_the_date_is_the_normal_quantile(cli, typed, p):
    found = data(cli("solve", "project-pert", "--probability", typed, "--format", "json"))
    mean, variance = (float(Fraction(found[k])) for k in ("objective", "variance"))
    assert found["date"] == pytest.approx(norm.ppf(p, mean, variance**0.5))
    for event, times in found["events"].items():
        slack = Fraction(times["latest"]) - Fraction(times["earliest"])
        assert found["event_slack"][event] == str(slack)


@pytest.mark.parametrize("typed", ["0", "1", "95", "often", "1e-999"])
def test_a_probability_lies_between_0_and_1(cli, typed):
    assert (
        "between 0 and 1" in cli("solve", "project-pert", "--probability", typed, status=2).stderr
    )


def test_only_pert_takes_a_probability(cli):
    said = cli("solve", "project-workshop", "--probability", "0.9", status=2).stderr
    assert "--method pert" in prose(said)


def work(steps, durations, cost):
    slopes = "Slopes:\nA 4\nB 8\nC 1\nD 9\nE 5"
    plan = "\n".join(f"{name} {d}" for name, d in zip("ABCDE", durations, strict=True))
    return f"{slopes}\nSteps:\n{steps}\nFinal durations:\n{plan}\nLeast extra cost: {cost}"


@pytest.mark.parametrize(
    ("text", "causes"),
    [
        (work("12 1\n11.5 5\n11 9\n10 21", "26484", 21), []),
        (work("12 1\n11 10\n10 22", "26384", 22), ["arithmetic"]),
        (work("12 1\n11 9\n10 21", "26384", 22), ["not-optimal"]),
        (work("12 1\n11 9\n10 21", "27484", 13), ["infeasible"]),
    ],
)
def test_the_form_takes_any_point_of_the_curve_and_counts_a_slip_once(text, causes):
    form = TaskForm(tutor.load("project-crashing"), "solve", Options(method="crashing"))
    marking = form.mark(Source("work.txt", text))
    assert marking.status == ("mistakes" if causes else "correct")
    assert [mistake.cause.key for step in marking.parts for mistake in step.mistakes] == causes


def test_the_solved_form_of_a_random_project_is_correct():
    rng = random.Random(2)
    for _ in range(25):
        form = TaskForm(random_project(rng, 6), "solve", Options(method="crashing"))
        assert_round_trip(form, "de")
