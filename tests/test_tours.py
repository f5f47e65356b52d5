import random
from dataclasses import replace
from itertools import combinations, permutations, product

import pytest
from helpers import data, prose

from tutor.core.errors import VerificationError
from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.library.running import prepare
from tutor.topics.tours import branching
from tutor.topics.tours.distances import from_matrix, from_points
from tutor.topics.tours.improving import Neighborhood
from tutor.topics.tours.problem import Metric, arcs
from tutor.topics.tours.steps import tours
from tutor.topics.tours.verify import verify

EVERYTHING = "2-opt,3-opt,or-opt,2-opt-star,interchange"


def random_tsp(seed, gaps=True):
    rng = random.Random(seed)
    places = range(rng.randint(2, 7))
    missing, parts = rng.choice([0, 0, 0.2, 0.5]) * gaps, rng.choice([1, 1, 3])
    rows = [
        [None if rng.random() < missing else Q(rng.randint(0, 12), parts) for _ in places]
        for _ in places
    ]
    if seed % 2:
        rows = [[rows[min(i, j)][max(i, j)] for j in places] for i in places]
    return from_matrix(rows, [str(i + 1) for i in places])


def random_vrp(seed):
    """On a map, or with lengths that obey no triangle inequality."""
    rng = random.Random(seed)
    points = [(Q(rng.randint(-9, 9)), Q(rng.randint(-9, 9))) for _ in range(rng.randint(2, 8))]
    network = from_points(points, Metric(), list(map(str, range(len(points)))))
    if seed % 3 == 0:
        costs = [[c and c + rng.randint(0, 9) for c in row] for row in network.costs]
        network = replace(network, costs=costs)
    longest = max(network.length((0, i)) for i in network.places[1:])
    return replace(
        network,
        kind="vrp",
        demands=[Q(0), *(Q(rng.randint(0, 5)) for _ in points[1:])],
        capacity=Q(rng.randint(5, 12)),
        max_length=rng.choice([None, longest + rng.randint(0, 15)]),
    )


def length(network, route):
    legs = [network.distance(i, j) for i, j in arcs(route)]
    return None if None in legs else sum(legs)


def brute_force(network):
    lengths = (length(network, (0, *order)) for order in permutations(network.places[1:]))
    return min((x for x in lengths if x is not None), default=None)


def run(network, method="auto", limit=None, **settings):
    return list(prepare(network, Options(method=method, limit=limit, settings=settings)).steps())


def answer(cli, *arguments, status=0):
    return data(cli("solve", *arguments, "--steps", "--format", "json", status=status))


def steps_of(solved, kind):
    return [step for step in solved["steps"] if step["type"] == kind]


@pytest.mark.parametrize(
    ("search", "by_hand"), [("best-bound", 8), ("best-bound", 0), ("depth-first", 0)]
)
def test_branch_and_bound_agrees_with_brute_force(search, by_hand, monkeypatch):
    monkeypatch.setattr(branching, "BY_HAND", by_hand)
    for network in map(random_tsp, range(120)):
        result, best = run(network, search=search)[-1], brute_force(network)
        assert (result.status, result.objective) == (
            "infeasible" if best is None else "optimal",
            best,
        )


def test_the_matrices_do_not_change_the_tree():
    for network in map(random_tsp, range(30)):
        plain, shown = run(network), run(network, matrices=True)
        assert [s.data() for s in plain if s.type in ("node", "result")] == [
            s.data() for s in shown if s.type in ("node", "result")
        ]


def test_a_stopped_search_gives_a_tour_and_a_bound():
    stopped = 0
    for seed in range(80):
        network = random_tsp(seed, gaps=False)
        if (result := run(network, limit=1 + seed % 3)[-1]).status == "limit":
            stopped += 1
            assert result.bound <= brute_force(network) <= result.objective
    assert stopped > 10


@pytest.mark.parametrize("method", ["nearest-neighbor", "2-opt", "3-opt", "or-opt"])
def test_a_heuristic_finds_a_tour_whenever_there_is_one(method):
    for network in map(random_tsp, range(80)):
        result, best = run(network, method)[-1], brute_force(network)
        assert result.status == ("infeasible" if best is None else "feasible")
        assert best is None or result.objective >= best


@pytest.mark.parametrize(("name", "changed"), [("2-opt", 2), ("3-opt", 3)])
def test_k_opt_reaches_every_tour_that_differs_in_k_edges(name, changed):
    def edges(route):
        return frozenset(map(frozenset, arcs(route)))

    network, route = from_matrix([[Q(1)] * 7] * 7, list("abcdefg")), tuple(range(7))
    found = Neighborhood(network, name, 0).found((route,), -1, Budget())
    everything = (edges((0, *order)) for order in permutations(range(1, 7)))
    near = {other for other in everything if len(other - edges(route)) <= changed}
    assert {edges(new) for _, (new,) in found} | {edges(route)} == near


@pytest.mark.parametrize(
    ("name", "size"),
    [
        ("2-opt", 0),
        ("3-opt", 0),
        ("or-opt", 1),
        ("or-opt", 3),
        ("2-opt-star", 0),
        ("interchange", 2),
    ],
)
def test_each_gain_is_the_change_in_length(name, size):
    seen = 0
    for network in map(random_vrp, range(30)):
        hood, places = Neighborhood(network, name, size), tuple(network.places)
        for old in hood.groups((places[:6], (0, *places[6:]))):
            for gain, new in hood.found(old, -(10**6), Budget()):
                seen += 1
                assert sorted(sum(old, ())) == sorted(sum(new, ()))
                assert gain == sum(length(network, r) for r in old) - sum(
                    length(network, r) for r in new
                )
    assert seen > 50


@pytest.mark.parametrize("method", ["savings", "sweep"])
def test_improvement_keeps_the_limits_and_accounts_for_every_gain(method):
    for network in map(random_vrp, range(80)):
        steps = run(network, method, improve=EVERYTHING)
        opening = next(step for step in steps if step.type == "opening")
        exchanges = [step for step in steps if step.type == "exchange"]
        for step in (opening, *exchanges):
            verify(network, tours(network, method, step.plan))
        for move in (step.move for step in exchanges):
            out, into = (sum(network.distance(*e) for e in edges) for edges in move.edges)
            assert out - into == move.gain > 0
        gained = sum(step.move.gain for step in exchanges)
        assert steps[-1].objective == network.length(*opening.plan) - gained


def test_savings_ends_when_no_two_tours_can_be_joined_with_a_gain():
    for network in filter(lambda n: n.symmetric and not n.max_length, map(random_vrp, range(120))):
        for one, other in combinations(run(network)[-1].plan, 2):
            for a, b in product(*((r[1:], r[:0:-1]) for r in (one, other))):
                heavy = network.load(a + b) > network.capacity
                assert heavy or length(network, (0, *a, *b)) >= network.length(one, other)


def test_the_sweep_orders_each_cluster_as_well_as_possible():
    for network in map(random_vrp, range(40)):
        for route in run(network, "sweep")[-1].plan:
            orders = permutations(route[1:])
            assert length(network, route) == min(length(network, (0, *o)) for o in orders)


def test_the_search_forbids_the_arcs_of_the_worked_example(cli):
    solved = answer(cli, "tsp-subtours", "--matrices")
    assert (solved["objective"], solved["tour"]) == ("21", [1, 2, 3, 5, 4])
    assert [(node["bound"], node["outcome"]) for node in steps_of(solved, "node")] == [
        ("16", "branched"),
        ("21", "bounded"),
        ("21", "integer"),
    ]
    assert steps_of(solved, "subtour")[0]["forbidden"] == [
        [[2, 3]],
        [[3, 2], [2, 1], [2, 4], [2, 5]],
    ]
    assert steps_of(solved, "reduction")[1]["matrix"][1] == ["21", None, "0", "1", "1"]
    # 16 − 5 = 11, which is in print as 1.
    assert {step["matrix"][0][3] for step in steps_of(solved, "reduction")} == {"11"}


def test_nearest_neighbor_begins_where_it_is_told(cli):
    arguments = ("tsp-subtours", "--method", "nearest-neighbor")
    assert answer(cli, *arguments)["tour"] == [1, 5, 4, 3, 2]
    assert answer(cli, *arguments, "--first", 2)["tour"] == [2, 3, 5, 4, 1]


def test_nearest_neighbor_backs_out_of_a_dead_end(cli):
    solved = answer(cli, "tsp-one-way", "--method", "nearest-neighbor")
    assert [leg["to"] for leg in steps_of(solved, "leg") if leg["back"]] == [5, 3]
    assert solved["names"] == ["Bakery", "Church", "Market", "School", "Station"]


@pytest.mark.parametrize("start", ["1,3,2,4", "1-3-2-4-1", "1 3 2 4", "1 → 3 → 2 → 4"])
def test_an_exchange_names_its_edges_and_gain(cli, write, start):
    file = write("box.toml", 'kind = "tsp"\ncoordinates = [[0, 0], [4, 0], [4, 3], [0, 3]]')
    [step] = steps_of(answer(cli, file, "--method", "2-opt", "--start", start), "exchange")
    assert (step["out"], step["in"], step["gain"]) == ([[1, 3], [2, 4]], [[1, 2], [3, 4]], "2")


def test_savings_says_why_a_merge_is_refused(cli, write):
    text = """kind = "vrp"
        coordinates = [[0, 0], [20, 3], [20, 0], [20, -4], [14, 0], [0, 30], [5, 5]]
        decimals = 0
        demands = [0, 1, 1, 1, 1, 1, 5]
        capacity = 6
        max_length = 62"""
    merges = steps_of(answer(cli, write("v.toml", text)), "merge")
    outcomes = {tuple(step["pair"]): step["outcome"] for step in merges}
    assert [outcomes[pair] for pair in [(1, 2), (2, 3), (1, 3), (2, 4), (1, 5), (1, 6)]] == [
        "merged", "merged", "same-tour", "inner", "inner", "inner",
    ]  # fmt: skip
    assert (outcomes[5, 6], outcomes[4, 6]) == ("merged", "capacity")
    merges = steps_of(answer(cli, write("v.toml", text.replace("62", "61"))), "merge")
    assert [step["outcome"] for step in merges if step["pair"] == [5, 6]] == ["length"]


def test_savings_on_the_deliveries(cli):
    solved = answer(cli, "vrp-deliveries")
    assert (solved["objective"], solved["routes"]) == ("1013", [[1, 6], [2, 3], [4, 5]])
    assert answer(cli, "vrp-deliveries", "--limit", 1, status=3)["objective"] == "1121"


def test_the_sweep_turns_anticlockwise_from_its_first_customer(cli):
    solved = answer(cli, "vrp-sweep", "--start", "sweep", "--first", 7)
    assert steps_of(solved, "angles")[0]["order"] == [7, 8, 1, 2, 3, 4, 5, 6]
    assert solved["method"] == "sweep"


@pytest.mark.parametrize(
    ("keys", "told"),
    [
        ("demands = [0, 2, 7]", "Customer 2 demands 7, but a vehicle carries only 5."),
        ("demands = [0, 1, 1]\nmax_length = 3", "The shortest way to customer 2 and back is 4,"),
    ],
)
def test_a_customer_who_cannot_be_served_is_named(cli, write, keys, told):
    text = f'kind = "vrp"\ndistances = [[0, 1, 9], [1, 0, 1], [9, 1, 0]]\ncapacity = 5\n{keys}'
    said = prose(cli("solve", write("v.toml", text)).stdout)
    assert "Infeasible" in said
    assert told in said


@pytest.mark.parametrize(
    ("arguments", "told"),
    [
        ("vrp-deliveries --method sweep", "needs coordinates"),
        ("vrp-deliveries --method 2-opt", "Use --improve 2-opt"),
        ("vrp-deliveries --improve 2opt", "Did you mean 2-opt"),
        ("vrp-deliveries --swap 1", "needs --improve interchange"),
        ("vrp-deliveries --first 1", "applies only to"),
        ("vrp-deliveries --start 1,2/3,4/5,6", "0-3-4 in --start exceeds the capacity"),
        ("vrp-sweep --method sweep --start savings", "is an opening itself"),
        ("tsp-subtours --method 2-opt --improve interchange", "between two tours"),
        ("tsp-subtours --method 2-opt --start 1,2,3,4", "visits 5 0 times"),
        ("tsp-one-way --method 2-opt --start 1,4,2,3,5", "from Bakery to School"),
    ],
)
def test_an_option_that_cannot_apply_is_refused(cli, arguments, told):
    assert told in prose(cli("solve", *arguments.split(), status=2).stderr).replace("`", "")


@pytest.mark.parametrize("plan", [((0, 1),), ((0, 2, 1),), ((0, 1, 1),), ((0, 1), (2,))])
def test_the_verifier_refuses_what_is_no_tour(plan):
    one = Q(1)
    network = from_matrix([[None, one, None], [one, None, one], [one, one, None]], "abc")
    with pytest.raises(VerificationError):
        verify(network, tours(network, "2-opt", plan))


@pytest.mark.parametrize(
    ("arguments", "typed", "told"),
    [
        ("tsp-subtours", "solution\nbranch\n5", ["falls into subtours", "Exit at 5: forbid"]),
        ("tsp-one-way --method nearest-neighbor", "school\n3", ["No arc leads", "only 2"]),
        ("tsp-crossing --method 2-opt --start in-order", "none", ["At least one of these"]),
        ("vrp-deliveries", "no\nja\nyes\nno\ninside", ["4 + 8 = 12 > 10", "next to the depot"]),
        ("vrp-windows", "yes\nno\ncapacity", ["13 + 5 + 8 = 26 > 22", "3 + 4 = 7 ≤ 10"]),
        ("vrp-sweep --method sweep", "no\nyes", ["3 + 4 = 7 ≤ 10"]),
    ],
)
def test_the_student_hears_what_is_wrong(cli, arguments, typed, told):
    said = prose(cli("solve", *arguments.split(), "-i", input=typed + "\n").stdout)
    assert [words for words in told if words not in said] == []


@pytest.mark.parametrize(
    ("topic", "kind", "least"),
    [
        ("tsp --nodes 5 --with missing-arcs", "node", 5),
        ("tsp --with symmetric", "node", 3),
        ("tsp --with coordinates", "exchange", 2),
        ("vrp --variables 5", "merge", 3),
    ],
)
def test_a_generated_exercise_has_something_to_do(cli, write, topic, kind, least):
    file = write("made.toml", cli("generate", *topic.split(), "--seed", 1).stdout)
    method = ("--method", "2-opt") if kind == "exchange" else ()
    assert len(steps_of(answer(cli, file, *method), kind)) >= least
