import random

import pytest
from helpers import agrees_with_highs, data, prose

import tutor
from tutor.files.toml_writing import toml_text
from tutor.topics.networks.problem import as_linear


def random_arcs(rng, nodes, priced):
    return [
        {
            "from": rng.choice(nodes),
            "to": rng.choice(nodes),
            "cost": rng.randint(-1, 4) if priced else None,
            "capacity": rng.choice([0, 1, 1, 2, 3, 5, None if priced else "inf"]),
        }
        for _ in range(rng.randint(1, 14))
    ]


@pytest.mark.parametrize("method", ["network-simplex", "simplex"])
def test_transshipment_agrees_with_highs(method):
    statuses = set()
    for seed in range(250):
        rng = random.Random(seed)
        nodes = list("AB0DE")[: rng.randint(1, 5)]
        supply = {node: rng.choice([-2, -1, 0, 0, 1, 2]) for node in nodes}
        if rng.random() < 0.6:
            supply["A"] -= sum(supply.values())
        problem = tutor.loads(
            toml_text("flow", {"supply": supply, "arcs": random_arcs(rng, nodes, True)})
        )
        result = tutor.solve(problem, method=method)
        assert agrees_with_highs(as_linear(problem), result), seed
        statuses.add(result.status)
        if seed < 40:
            assert tutor.explain(problem, method=method)
    assert statuses == {"optimal", "infeasible", "unbounded"}


@pytest.mark.parametrize("method", ["augmenting-paths", "simplex"])
def test_maximum_flow_agrees_with_highs(method):
    statuses = set()
    for seed in range(200):
        rng = random.Random(seed)
        arcs = random_arcs(rng, list("sabct"), False)
        arcs += [{"from": "s", "to": "a", "capacity": 3}, {"from": "b", "to": "t", "capacity": 2}]
        problem = tutor.loads(toml_text("max-flow", {"source": "s", "sink": "t", "arcs": arcs}))
        result = tutor.solve(problem, method=method)
        assert agrees_with_highs(as_linear(problem), result), seed
        statuses.add(result.status)
        if seed < 30:
            assert tutor.explain(problem, method=method)
    assert statuses == {"optimal", "unbounded"}


def flow_file(supply, *arcs):
    keys = ("from", "to", "cost", "capacity")
    listed = [dict(zip(keys, arc, strict=False)) for arc in arcs]
    return toml_text("flow", {"supply": supply, "arcs": listed})


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (flow_file({"A": 5, "B": -3}, ("A", "B", 2)), "A keeps 2"),
        (flow_file({"A": 3, "B": -5}, ("A", "B", 2)), "B is short of 2"),
        (
            flow_file({"A": 5, "B": -5}, ("A", "B", 2, 4)),
            "only A→B leads out, with a capacity of 4",
        ),
        (
            flow_file({"A": 1, "B": -2, "C": 1}, ("A", "B", 2)),
            "No arc joins the parts {A, B} and {C}",
        ),
        (flow_file({"A": 0, "B": 0}, ("A", "B", 2), ("B", "A", -3)), "round it costs"),
    ],
)
def test_odd_networks_get_their_own_answers(cli, write, text, said):
    assert said in prose(cli("solve", write("n.toml", text), "--steps").stdout)


def test_a_mistyped_node_is_pointed_out(cli, write):
    text = flow_file({"Hub": 1, "B": -1}, ("Hub", "B", 2), ("Hbu", "B", 1))
    assert "`Hbu`" in cli("solve", write("n.toml", text)).stderr
    text = toml_text(
        "max-flow",
        {"source": "strat", "sink": "t", "arcs": [{"from": "start", "to": "t", "capacity": 1}]},
    )
    assert "Did you mean `start`" in prose(cli("solve", write("m.toml", text), status=2).stderr)


def test_the_minimum_cut_and_a_backward_arc(cli):
    result = data(cli("solve", "max-flow", "--steps", "--format", "json"))
    assert (result["objective"], result["cut"]) == ("9", ["s", "a", "b", "c"])
    paths = [step["path"] for step in result["steps"] if step["type"] == "augmentation"]
    assert {"from": "a", "to": "c", "forward": False} in paths[-1]


def test_a_student_may_take_another_path(cli):
    text = prose(cli("solve", "max-flow", "-i", input="t\noptimal\nb\nc\nt\nauto\n").stdout)
    assert "No arc from s to t has room" in text and "Path 1: s → b → c → t" in text
    assert "The maximum flow is 9." in text


def test_names_as_people_type_them(cli, write):
    text = 'kind = "flow"\nsupply = { Köln = 1, Ulm = -1 }\narcs = [{ from = "Köln", to = "Ulm", cost = 2 }]'
    assert "Köln→Ulm" in cli("solve", write("n.toml", text)).stdout
    arcs = [
        {"from": a, "to": b, "capacity": 1} for a, b in (("s", "F, O"), ("F, O", "t"), ("s", "T"))
    ]
    file = write("m.toml", toml_text("max-flow", {"source": "s", "sink": "t", "arcs": arcs}))
    assert "`T`" in cli("solve", file, "--path", "node=F, O,node=t").stderr


def test_a_network_without_arcs_has_no_linear_model(cli, write):
    file = write("n.toml", flow_file({"A": 0}))
    assert "no variable" in cli("convert", file, "--to", "lp", status=2).stderr
