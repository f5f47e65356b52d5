import random
from itertools import combinations

import pytest
from helpers import data, prose

from tutor.core.errors import VerificationError
from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.library.running import prepare
from tutor.topics.knapsack import branching
from tutor.topics.knapsack.dominance import best_items
from tutor.topics.knapsack.problem import Knapsack, numbered
from tutor.topics.knapsack.steps import packing
from tutor.topics.knapsack.verify import verify


def random_knapsack(seed):
    """Small numbers with zeros and halves, so that ties and exact fits are common."""
    rng = random.Random(seed)
    count, parts = rng.randint(1, 7), rng.choice([1, 1, 2])
    values, weights = ([Q(rng.randint(0, 9), parts) for _ in range(count)] for _ in range(2))
    return Knapsack(values, weights, Q(rng.randint(0, 20), parts), numbered(count))


def brute_force(problem):
    subsets = (s for k in range(len(problem.values) + 1) for s in combinations(problem.items, k))
    return max(problem.value(s) for s in subsets if problem.weight(s) <= problem.capacity)


def solved(problem, method="auto", limit=None, **settings):
    return prepare(problem, Options(method=method, limit=limit, settings=settings)).result()


def steps_of(result, kind):
    return [step for step in data(result)["steps"] if step["type"] == kind]


@pytest.mark.parametrize("method", ["branch-and-bound", "best-first", "dynamic"])
def test_exact_methods_agree_with_brute_force(method):
    for problem in map(random_knapsack, range(150)):
        result = solved(problem, method)
        assert (result.status, result.objective) == ("optimal", brute_force(problem))


def test_the_list_of_fillings_agrees_with_brute_force():
    for problem in map(random_knapsack, range(300)):
        chosen = best_items(problem, Budget())
        assert problem.weight(chosen) <= problem.capacity
        assert problem.value(chosen) == brute_force(problem)


def test_greedy_and_the_relaxation_enclose_the_optimum():
    for problem in map(random_knapsack, range(150)):
        greedy, relaxed = solved(problem, "greedy"), solved(problem, relax=True)
        assert greedy.status == "feasible"
        assert greedy.objective <= brute_force(problem) <= relaxed.objective == greedy.bound


@pytest.mark.parametrize("method", ["branch-and-bound", "best-first", "dynamic", "greedy"])
def test_a_stopped_method_gives_a_filling_and_a_bound(method):
    stopped = 0
    for seed in range(60):
        problem = random_knapsack(seed)
        if (result := solved(problem, method, limit=seed % 4)).status == "limit":
            stopped += 1
            assert result.objective <= brute_force(problem) <= result.bound
    assert stopped > 10


def test_branch_and_bound_visits_the_nodes_of_the_worked_example(cli):
    result = cli("solve", "knapsack-check-routine", "--steps", "--format", "json")
    assert [(n["name"], n["bound"], n["outcome"]) for n in steps_of(result, "node")] == [
        ("R0", "265/8", "branched"),
        ("R1", "92/3", "branched"),
        ("R2", "23", "integer"),
        ("R3", "28", "integer"),
        ("R4", "20", "bounded"),  # the best known value stays 28; in print it falls to 20
    ]
    assert [s["too_heavy"] for s in steps_of(result, "relaxation")] == [[], [], [1, 2], [], [1]]


def test_best_first_finds_the_optimum_at_node_17_of_26(cli):
    arguments = ("--method", "best-first", "--steps", "--format", "json")
    nodes = steps_of(cli("solve", "knapsack-projects", *arguments), "node")
    assert [(n["name"], n["bound"]) for n in nodes if n["outcome"] == "integer"] == [("P17", "30")]
    assert nodes[-1]["name"] == "P26"


def test_greedy_goes_on_past_an_item_that_does_not_fit(cli):
    answer = data(cli("solve", "knapsack-projects", "--method", "greedy", "--format", "json"))
    assert (answer["objective"], answer["chosen"]) == ("29", [2, 4, 5])
    assert "optimal" not in cli("solve", "knapsack-projects", "--method", "greedy").stdout.lower()


def test_the_relaxation_splits_one_item(cli):
    answer = data(cli("solve", "knapsack-projects", "--relax", "--format", "json"))
    # This example is in print with the share 0.81, which is wrong.
    assert (answer["objective"], answer["split"]) == ("670/21", {"item": 3, "share": "13/21"})


def test_a_bound_is_rounded_down_only_where_all_values_are_whole(cli, write):
    text = 'kind = "knapsack"\nvalues = [{}]\nweights = [2, 2, 2]\ncapacity = 3\n'
    whole = cli("solve", write("a.toml", text.format("1, 1, 1")), "--steps").stdout
    assert "allows 1 at best" in prose(whole)
    halves = cli("solve", write("b.toml", text.format("0.5, 0.5, 0.5")), "--steps").stdout
    assert "at best" not in prose(halves)


def test_weak_bounds_are_finished_by_the_list_of_fillings(monkeypatch):
    monkeypatch.setattr(branching, "NODES_BEFORE_FALLBACK", 20)
    even = [Q(2 * k) for k in range(1, 41)]
    steps = list(prepare(Knapsack(even, even, Q(701), numbered(40)), Options()).steps())
    assert [step.type for step in steps[-2:]] == ["fallback", "result"]
    assert (steps[-1].status, steps[-1].objective) == ("optimal", 700)


@pytest.mark.parametrize("chosen", [[0, 1], [], [0, 0]])
def test_the_verifier_refuses_a_wrong_filling(chosen):
    problem = Knapsack([Q(3), Q(2)], [Q(2), Q(4)], Q(5), numbered(2))
    with pytest.raises(VerificationError):
        verify(problem, packing(problem, "dynamic", "optimal", chosen))


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ("values = [1, 2]\nweights = [1, -2]\ncapacity = 2", "weights[2]: This must not be neg"),
        ("values = [1, 2]\nweights = [1]\ncapacity = 2", "1 entry here, but 2 are needed"),
        ("values = [1]\nweights = [1]", "capacity is missing"),
        ("values = [1]\nweigths = [1]\ncapacity = 2", "Did you mean weights"),
    ],
)
def test_bad_data_is_named(cli, write, keys, told):
    error = cli("solve", write("bad.toml", f'kind = "knapsack"\n{keys}\n'), status=2).stderr
    assert told in prose(error).replace("`", "")


def test_the_student_is_told_why_an_item_is_wrong(cli):
    typed = "3\nx4\nskip\npack\n4\nauto\n"
    said = prose(cli("solve", "knapsack-projects", "--method", "greedy", "-i", input=typed).stdout)
    assert "Item 3 has the ratio 16/21 ≈ 0.762, but another one has 1." in said
    assert "The item weighs 8, and the room left is 37." in said
    assert "Item 4 has had its turn." in said


def test_the_student_branches_on_the_split_item(cli):
    said = cli("solve", "knapsack-check-routine", "-i", input="branch\n1\n4\nauto\n").stdout
    assert "x₁ = 1 is whole" in prose(said)
    assert "R₃ (x₂ = 0): z = 28, solution" in said


def test_a_tie_may_be_broken_either_way(cli, write):
    file = write("tie.toml", 'kind = "knapsack"\nvalues = [2, 3]\nweights = [2, 3]\ncapacity = 3')
    arguments = ("solve", file, "--method", "greedy", "--format", "json")
    assert data(cli(*arguments))["chosen"] == [1]
    assert data(cli(*arguments, "--path", "item=2"))["chosen"] == [2]


def test_a_generated_exercise_has_the_nodes_asked_for(cli, write):
    text = cli("generate", "knapsack", "--seed", 3, "--nodes", 7, "--variables", 6).stdout
    result = cli("solve", write("made.toml", text), "--steps", "--format", "json")
    assert len(steps_of(result, "node")) == 7
    assert len(steps_of(result, "problem")[0]["values"]) == 6
    greedy = data(cli("solve", "made.toml", "--method", "greedy", "--format", "json"))
    assert int(greedy["objective"]) < int(data(result)["objective"])
