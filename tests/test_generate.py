"""Generated exercises have the properties that were asked for."""

from dataclasses import replace

import pytest
from helpers import prose

import tutor
from tutor.core.choice import follow_rule
from tutor.core.options import Options
from tutor.core.stepper import Stepper
from tutor.library.running import prepare
from tutor.teaching import exercises


class Solved:
    def __init__(self, cli, command):
        self.text = cli("generate", *command.split()).stdout
        self.problem, self.ties = tutor.loads(self.text), 0
        method = self.text.partition("--method ")[2].partition(".")[0] or "auto"
        self.steps = list(
            Stepper(prepare(self.problem, Options(method=method)).working()).steps(self.choose)
        )
        self.result = self.steps[-1]
        self.tableaus = [step.data() for step in self.steps if step.type == "tableau"]
        self.pivots = sum(bool(tableau["pivot"]) for tableau in self.tableaus)
        self.denominator = max(
            a.denominator
            for t in self.tableaus
            for row in (*t["rows"], t["objective_row"])
            for a in row
        )

    def choose(self, choice):
        self.ties += len(getattr(choice, "tied", ())) > 1
        return follow_rule(choice)


@pytest.mark.parametrize("topic", ["simplex", "dual-simplex"])
@pytest.mark.parametrize(
    ("n", "m", "pivots"), [(2, 2, 2), (2, 3, 3), (2, 4, 2), (3, 3, 3), (4, 2, 2), (4, 4, 4)]
)
def test_sizes_pivots_and_numbers(cli, topic, n, m, pivots):
    made = Solved(
        cli,
        f"{topic} --seed 5 --variables {n} --constraints {m} --pivots {pivots} --max-denominator 8 --max-number 40",
    )
    problem = made.problem
    assert (len(problem.names), len(problem.constraints), made.pivots) == (n, m, pivots)
    assert made.denominator <= 8 and not made.ties
    assert (
        max(
            abs(a)
            for c in problem.constraints
            for a in (*c.terms.values(), c.sides[0][1], *problem.objective.values())
        )
        <= 40
    )
    assert made.result.optimal_set.is_one_point and not made.result.degenerate
    for row in problem.constraints:
        [(relation, rhs)] = row.sides
        others = tuple(c for c in problem.constraints if c is not row)
        reach = tutor.solve(
            replace(
                problem,
                sense="max" if relation == "<=" else "min",
                objective=row.terms,
                constraints=others,
            )
        )
        assert reach.status == "unbounded" or reach.problem.sign * (reach.objective - rhs) > 0


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize(
    ("feature", "shows"),
    [
        ("degenerate", lambda made: any(row[-1] == 0 for t in made.tableaus for row in t["rows"])),
        ("many-optima", lambda made: len(made.result.optimal_set.vertices) > 1),
        ("unbounded", lambda made: made.result.status == "unbounded"),
        ("infeasible", lambda made: made.result.status == "infeasible"),
        ("two-phase", lambda made: made.result.method == "two-phase"),
        ("equality", lambda made: any(c.lower == c.upper for c in made.problem.constraints)),
        ("free-variable", lambda made: made.problem.variables[-1].free),
    ],
)
def test_features(cli, feature, shows, seed):
    assert shows(Solved(cli, f"simplex --seed {seed} --with {feature}"))


@pytest.mark.parametrize(
    ("arguments", "kind", "count"),
    [
        ("gomory --cuts 1", "cut", 1),
        ("gomory --cuts 3", "cut", 3),
        ("branch-and-bound --nodes 5", "node", 5),
    ],
)
def test_integer_exercises(cli, arguments, kind, count):
    made = Solved(cli, f"{arguments} --seed 3")
    assert sum(step.type == kind for step in made.steps) == count
    assert made.result.status == "optimal" and made.denominator <= 12 and not made.ties


def test_a_seed_gives_the_same_problem_everywhere(cli):
    text = cli("generate", "simplex", "--seed", 7).stdout
    assert (
        prose(text.split("Maximize")[1])
        == "z: 5 x1 + 4 x2 Subject To c1: x1 + 3 x2 <= 39 c2: x1 + x2 <= 17 c3: 5 x1 + 2 x2 <= 55 End"
    )


def test_the_comment_makes_the_problem_again(cli):
    text = cli("generate", "simplex", "--with", "two-phase", "--story", "--lang", "de").stdout
    assert cli(*text.splitlines()[0].split()[2:]).stdout == text


@pytest.mark.parametrize(
    ("theme", "words"), [("production", "profit"), ("diet", "at least"), ("blending", "exactly")]
)
def test_a_story_holds_all_the_numbers(cli, theme, words):
    made = Solved(cli, f"simplex --seed 1 --variables 3 --story {theme}")
    story = prose(made.text.partition("imize")[0].replace("│", " "))
    assert words in story
    for row in (made.problem.objective, *(c.terms for c in made.problem.constraints[1:])):
        assert " ".join(str(row.get(x, 0)) for x in made.problem.names) in story


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("simplex --variables 2 --constraints 2 --pivots 9", "Relax `--pivots`"),
        ("simplex --max-number 1", "Relax `--max-number`"),
        ("simplex --with unbounded --with infeasible", "exclude each other"),
        ("simplex --with degenerated", "Did you mean `degenerate`"),
        ("simplex --cuts 1", "does not apply"),
        ("simplex --variables 0", "from 1 to 8"),
        ("simpel", "Did you mean `simplex`"),
    ],
)
def test_a_request_that_cannot_be_met_says_what_to_relax(cli, monkeypatch, arguments, words):
    monkeypatch.setattr(exercises, "SECONDS", 0.5)
    assert words in prose(cli("generate", *arguments.split(), "--seed", 1, status=2).stderr)
