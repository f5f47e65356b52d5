"""Shortest paths and spanning trees: against networkx, from tables, and as exercises."""

import random
from fractions import Fraction

import networkx as nx
import pytest
from helpers import data, prose
from printed.problems import load, random_of_kind
from printed.runs import run
from test_forms_contract import assert_round_trip

import tutor
from tutor.core.options import Options
from tutor.document.figure import Figure, Stroke
from tutor.files.text import Source
from tutor.teaching.marking import TaskForm
from tutor.topics.graphs.figure import path_picture, tree_picture
from tutor.topics.graphs.steps import Joined, Round, Settled


def listed(edges):
    return ", ".join(f'{{from = "{a}", to = "{b}", length = "{c}"}}' for a, b, c in edges)


def paths(edges, more="", source="A"):
    return f'kind = "shortest-path"\nsource = "{source}"\n{more}\narcs = [{listed(edges)}]'


def tree(edges):
    return f'kind = "spanning-tree"\nedges = [{listed(edges)}]'


def short(text):
    return [(word[0], word[1], word[2:]) for word in text.split()]


def random_edges(rng, low):
    """With loops, parallel edges, zeros and ties."""
    nodes = "ABCDEFG"[: rng.randint(2, 7)]
    lengths = [*range(low, 6), Fraction(5, 2)]
    count = rng.randint(1, 2 * len(nodes))
    return [(*rng.choices(nodes, k=2), rng.choice(lengths)) for _ in range(count)]


def digraph(edges, directed):
    graph = nx.DiGraph()
    both = edges if directed else [*edges, *((b, a, c) for a, b, c in edges)]
    graph.add_weighted_edges_from(sorted(both, key=lambda edge: -edge[2]))
    return graph


def distance(graph, source, node):
    between = (nx.descendants(graph, source) | {source}) & (nx.ancestors(graph, node) | {node})
    if not between:
        return "inf"
    part = graph.subgraph(between).copy()
    if nx.negative_edge_cycle(part):
        return "-inf"
    return str(nx.bellman_ford_path_length(part, source, node))


@pytest.mark.parametrize("low", [0, -1, -3])
def test_paths_agree_with_networkx(low):
    rng, statuses = random.Random(low), set()
    for _ in range(120):
        edges, directed = random_edges(rng, low), rng.random() < 0.8
        graph, source = digraph(edges, directed), edges[0][0]
        target = rng.choice([None, *graph])
        more = f"directed = {str(directed).lower()}\n" + (f'target = "{target}"' if target else "")
        problem = tutor.loads(paths(edges, more, source))
        wanted = {node: distance(graph, source, node) for node in graph}
        asked = [wanted[target]] if target else wanted.values()
        status = "infeasible" if asked == ["inf"] else "optimal"
        status = "unbounded" if "-inf" in asked else status
        statuses.add(status)
        for method in ["bellman-ford", "floyd", *([] if low else ["dijkstra"])]:
            result = run(problem, rng=rng, method=method).steps[-1]
            assert result.status == status, (method, problem)
            if status != "unbounded":
                assert {node: str(d) for node, d in result.distances.items()} == wanted
            if result.path:
                simple = map(tuple, nx.all_simple_paths(graph, source, target))
                best = {p for p in simple if str(nx.path_weight(graph, p, "weight")) == asked[0]}
                assert bool(result.other_path) == (len(best) > 1)
                assert not result.other_path or tuple(result.other_path) in best - {(*result.path,)}
    assert len(statuses) == (3 if low else 2)


def test_trees_agree_with_networkx():
    rng, seen = random.Random(1), set()
    for _ in range(150):
        edges, graph = random_edges(rng, -1), nx.MultiGraph()
        graph.add_weighted_edges_from(edges)
        problem, root = tutor.loads(tree(edges)), rng.choice(sorted(graph))
        for options in ({"method": "kruskal"}, {"method": "prim", "root": root}):
            result = run(problem, rng=rng, **options).steps[-1]
            assert (result.status == "optimal") == nx.is_connected(graph)
            if result.status == "optimal":
                best = nx.minimum_spanning_tree(graph).edges(data="weight")
                assert str(result.objective) == str(sum(length for *_, length in best))
            seen.add((result.status, result.exchange is None))
    assert len(seen) == 3


def test_a_cycle_that_does_not_lead_to_the_target_leaves_it_its_distance(cli, write):
    file = write("p.toml", paths(short("AB1 AC1 CD-2 DC1 EF-1 FE0 EB1"), 'target = "B"'))
    for method in ("bellman-ford", "floyd"):
        found = data(cli("solve", file, "--method", method, "--format", "json"))
        assert (found["objective"], found["path"]) == ("1", ["A", "B"])
        assert list(found["distances"].values()) == ["0", "1", "-inf", "-inf", "inf", "inf"]


def test_decimals_stay_decimals(cli, write):
    file = write("p.toml", paths(short("AB0.5 BC1.25 AC2"), 'target = "C"'))
    assert "0,5 + 1,25 = 1,75 < 2" in prose(cli("solve", file, "--steps", "--lang", "de").stdout)


@pytest.mark.parametrize(
    ("text", "options", "said"),
    [
        (paths(short("AB-1")), ["--method", "dijkstra"], "from A to B the length is −1"),
        (paths(short("AB1"), source="Z"), [], "p.toml:2"),
        (paths(short("AB1"), 'target = "b"'), [], "Did you mean `B`"),
        (paths(short("AB1"), 'directed = "both"'), [], "`directed`"),
        (paths(short("ABx")), [], "`arcs[1].length`"),
        (tree([("A", "", 1)]), [], "`edges[1].to`"),
        (tree(short("AB1")), ["--method", "prim", "--root", "Q"], "`--root`"),
        (tree(short("AB1")), ["--root", "A"], "--method prim"),
    ],
)
def test_bad_input_gets_its_place_and_cause(cli, write, text, options, said):
    assert said in prose(cli("solve", write("p.toml", text), *options, status=2).stderr)


MATRIX = ",A,B,C\nA,0,2,7\nB,2,0,3\nC,7,3,0\n"


@pytest.mark.parametrize(
    ("text", "kind", "objective", "warning"),
    [
        ("from,to,length\nA,B,2\nB,C,3\nA,C,7\nsource,A\ntarget,C", None, "5", ""),
        ("Start: 3\nZiel: 1\ngerichtet;nein\nvon;nach;km\n1;2;2,5\n2;3;3", None, "11/2", ""),
        ("from,to,cost\nA,B,2\nB,C,3\nsource,A\ntarget,C", None, "5", ""),
        ("Minimum spanning tree\nfrom,to,weight\nA,B,2\nB,C,3\nA,C,7", None, "5", ""),
        ("1,2,2\n2,3,3\n1,3,7", "spanning-tree", "5", "column"),
        ("from,to,length,note\nA,B,2,ferry\nsource,A\ntarget,B", None, "2", "ferry"),
        (MATRIX, None, "12", ""),
        (MATRIX, "spanning-tree", "5", ""),
        (MATRIX + "source,C\ntarget,A", "shortest-path", "5", ""),
        (MATRIX + "target,C", "shortest-path", "5", "begin in `A`"),
        (",A,B,C\nA,0,2,0\nB,2,0,3\nC,0,3,0", "spanning-tree", "5", "missing edge"),
        (",A,B,C\nA,0,2,-\nB,2,0,0\nC,-,0,0", "spanning-tree", "2", ""),
        (",A,B,C\nA\nB,2\nC,7,3\nsource,A\ntarget,C", "shortest-path", "5", "both ways"),
        ("0,2,inf\ninf,0,-1\n1,inf,0\nsource,1\ntarget,3", "shortest-path", "1", ""),
        (",Start,B\nStart,0\nB,4,0\nsource,B\ntarget,Start", "shortest-path", "4", "both ways"),
    ],
)
def test_tables(cli, write, text, kind, objective, warning):
    done = cli(
        "solve", write("t.csv", text), *(["--kind", kind] if kind else []), "--format", "json"
    )
    assert data(done)["objective"] == objective
    assert warning in prose(done.stderr) and bool(warning) == bool(done.stderr)


@pytest.mark.parametrize(
    ("text", "kind", "said"),
    [
        ("from,to,length\nA,B,2\nA,C,7\nB,C,3", None, "--kind"),
        (MATRIX.replace("B,2,0", "B,4,0"), "spanning-tree", "from A to B it is `2` and back `4`"),
        (MATRIX.replace("B,2,0", "B,2,1"), "spanning-tree", "from itself"),
        (MATRIX.replace("B,2,0", "X,2,0"), "spanning-tree", "its row `X`"),
        ("from,to,length\nA,B,\nB,C,3", "spanning-tree", "t.csv:2"),
    ],
)
def test_tables_that_are_refused(cli, write, text, kind, said):
    options = ["--kind", kind] if kind else []
    assert said in prose(cli("solve", write("t.csv", text), *options, status=2).stderr)


def test_an_edge_may_be_typed_either_way(cli):
    text = prose(cli("solve", "spanning-tree", "-i", input="ed\nC - B\nA,C\nBA\nquit\n").stdout)
    assert text.count("Right") >= 3 and "A–B would close the cycle A–C–B–A" in text


def test_a_path_takes_the_other_edge_of_a_tie(cli):
    path = "edge=DE,edge=BC,edge=AC,edge=CE"
    found = data(cli("solve", "spanning-tree", "--path", path, "--format", "json"))
    assert {"from": "C", "to": "E", "length": "7"} in found["edges"] and found["unique"] is False


@pytest.mark.parametrize(
    ("name", "picture", "thick", "arrows"),
    [
        ("shortest-path", path_picture, 4, True),
        ("shortest-path-cycle", path_picture, 3, True),
        ("spanning-tree", tree_picture, 5, False),
    ],
)
def test_the_picture_marks_the_answer(name, picture, thick, arrows):
    problem = tutor.load(name)
    figure = picture(problem, run(problem).steps)
    assert isinstance(figure, Figure)
    strokes = [shape for shape in figure.shapes if isinstance(shape, Stroke)]
    assert sum(stroke.role != "edge" for stroke in strokes) == thick
    assert {stroke.arrow for stroke in strokes} == {arrows}


@pytest.mark.parametrize(
    "words",
    [
        "shortest-path",
        "shortest-path --with undirected",
        "shortest-path --with negative",
        "shortest-path --with negative-cycle",
        "spanning-tree",
        "spanning-tree --with many-optima",
    ],
)
def test_variants_take_the_same_work(cli, words):
    texts = {cli("generate", *words.split(), "--seed", seed).stdout for seed in "1234"}
    work = set()
    for problem in map(tutor.loads, texts):
        steps = run(problem).steps
        rows = [step for step in steps if isinstance(step, Settled | Round | Joined)]
        skipped = sum(len(step.rejected) for step in rows if isinstance(step, Joined))
        work.add((len(problem.edges), len(rows), skipped))
        assert (steps[-1].status == "unbounded") == ("cycle" in words)
        assert bool(getattr(steps[-1], "exchange", None)) == ("many" in words)
    assert len(texts) == 4 and len(work) == 1


def marked(example, work, **options):
    marking = TaskForm(load(example), "solve", Options(**options)).mark(Source("work.txt", work))
    return marking.status, [
        mistake.cause.key for step in marking.parts for mistake in step.mistakes
    ]


DISTANCES = "Distances:\nA 0\nB 5 (C)\nC 2\nD 7\nE 7\nF 14\n"


@pytest.mark.parametrize(
    ("example", "work", "causes"),
    [
        ("shortest-path", DISTANCES + "Order: A C B E D F\nPath: ACBDF\nLength: 14", []),
        ("shortest-path", DISTANCES + "Order: C, D, B, E, F\nPath: ACBDF\nLength: 14", ["rule"]),
        ("shortest-path", DISTANCES + "Order: CBDEF\nPath: A-C-E-F\nLength: 16", ["not-optimal"]),
        ("shortest-path", DISTANCES + "Order: CBDEF\nPath: A-F\nLength: 14", ["infeasible"]),
        ("shortest-path", "Distances:\nB 7\nC 2\nD 9\nE 7\nF 16\nOrder: CBEDF\nPath: ABDF\nLength: 16", ["arithmetic"]),
        ("shortest-path-cycle", "Outcome: unbounded\nNegative cycle: A B C", ["outcome"]),
        ("spanning-tree", "Edges: ED, C-B, (A, C), C–E, D-F\nLength: 22", []),
        ("spanning-tree", "Edges: BC DE AC BD DF\nLength: 22", ["rule"]),
        ("spanning-tree", "Edges: DE BC AB BD DF\nLength: 23", ["not-optimal"]),
        ("spanning-tree", "Edges: DE BC AC AB DF\nLength: 19", ["infeasible"]),
    ],
)  # fmt: skip
def test_a_form_takes_any_right_answer_and_counts_a_slip_once(example, work, causes):
    assert marked(example, work) == ("mistakes" if causes else "correct", causes)


@pytest.mark.parametrize("kind", ["shortest-path", "spanning-tree"])
def test_the_solved_form_of_a_random_problem_is_correct(kind):
    for seed in range(25):
        problem = random_of_kind(kind, seed)
        for method in ("auto", "floyd") if kind == "shortest-path" else ("kruskal", "prim"):
            assert_round_trip(TaskForm(problem, "solve", Options(method=method)), "de")
