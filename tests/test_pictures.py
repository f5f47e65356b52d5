"""No picture can be misread: every topic's figures, measured from their data."""

import random
import re
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest
from helpers import random_problem
from pictures import all_figures, faults, figures_of, words

import tutor
from tutor.core.message import LANGUAGES
from tutor.core.options import Options
from tutor.document.figure import Dots, Figure, Label, Polygon, Stroke, Window
from tutor.document.network import Arc, Node, network
from tutor.document.placing import Placer
from tutor.files.text import Source
from tutor.library import catalog
from tutor.library.examples import examples
from tutor.library.loading import glossary_for, load, parse
from tutor.render.drawing import svg
from tutor.render.latex.tikz import picture
from tutor.render.palette import SERIES_COLOURS, look_of
from tutor.teaching.exercises import generate

QUICK = {
    "first", "degenerate-optimum", "infeasible", "upper-bounds", "gomory", "max-flow",
    "flow-negative-cycle", "stages-replacement", "allocation-sales", "transport-shortage",
    "assignment", "game-two-rows", "knapsack-hike", "eoq-lead-time", "lot-sizing-season",
    "nonlinear-utility", "project-crashing", "shortest-path", "spanning-tree", "tsp-crossing",
    "vrp-windows",
}  # fmt: skip
SQUARE = Window(0, 10, 0, 10, 10, 10)


def slow_unless(quick, *values):
    return pytest.param(*values, marks=() if quick else pytest.mark.slow)


def assert_clear(figures, languages=LANGUAGES):
    found = [(m, f) for m, figure in figures for lang in languages for f in faults(figure, lang)]
    assert not found


def plotted(example, **options):
    return figures_of(tutor.load(example), Options(**options))[0]


def labels(figure, language="en"):
    return {words(s, language): s for s in figure.shapes if isinstance(s, Label)}


@pytest.mark.parametrize("example", [slow_unless(name in QUICK, name) for name in examples()])
def test_every_method_draws_an_example_clearly(example):
    assert_clear(all_figures(tutor.load(example)))


@pytest.mark.slow
@pytest.mark.parametrize("example", examples())
def test_german_names_are_drawn_clearly(example):
    problem = load(example, glossary=glossary_for(example, "de"))
    assert_clear((("auto", f) for f in figures_of(problem, Options(limit=300), "de")), ["de"])


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("topic", catalog.generators())
def test_generated_exercises_are_drawn_clearly(topic, seed):
    exercise = generate(topic, Options(), seed).exercise
    problem = parse(Source("exercise" + exercise.ending, exercise.text))
    assert_clear((topic, figure) for figure in figures_of(problem, exercise.options))


@pytest.mark.parametrize("seed", [slow_unless(seed < 12, seed) for seed in range(100)])
def test_random_problems_are_drawn_clearly(seed):
    problem = random_problem(seed, integer=seed % 2, boxed=seed % 2 == 1)
    assert_clear((seed, figure) for figure in figures_of(problem, Options(limit=300)))


def test_the_value_function_is_drawn_clearly():
    options = Options(command="parametric", settings={"rhs": ["c1=1"]})
    figures = figures_of(tutor.load("production"), options)
    assert len(figures) == 2
    assert_clear(("parametric", figure) for figure in figures)


@pytest.mark.parametrize("size", [slow_unless(size < 6, size) for size in (4, 5, 7)])
def test_a_dense_network_keeps_every_label(size):
    rng = random.Random(size)
    nodes = [Node((side, k), [k], layer=side) for side in (0, 1) for k in range(size)]
    arcs = [Arc((0, i), (1, j), rng.randint(1, 999)) for i in range(size) for j in range(size)]
    figure = network(nodes, arcs, "")
    assert sum(isinstance(s, Label) for s in figure.shapes) == len(nodes) + len(arcs)
    assert_clear([(size, figure)])


def test_the_measure_finds_each_fault():
    one, other = (Stroke([(0, y), (10, y)], "constraint", series=y) for y in (2, 5))

    def found(*shapes):
        return list(faults(Figure([one, other, *shapes], SQUARE, ""), "en"))

    name = Label((5, 2.3), ["a"], "constraint", series=2)
    assert found(name) == []
    assert found(replace(name, at=(5, 2.1))) == ["constraint runs through a"]
    assert found(name, Dots([name.at], "vertex")) == ["vertex dot runs through a"]
    assert found(name, replace(name, lines=["b"])) == ["a covers b"]
    assert found(replace(name, series=5)) == ["a is not at its own line"]
    assert found(replace(one, series=2 + len(SERIES_COLOURS))) == ["two lines look alike"]


def test_a_label_without_room_points_at_its_line():
    lines = [Stroke([(0, y), (10, y)], "constraint") for y in (4.8, 5, 5.2)]
    label = Placer(SQUARE, lines).beside(lines[1], ["middle"])
    assert label.leader[-1][1] == pytest.approx(5)
    assert_clear([("", Figure([*lines, label], SQUARE, ""))])


def test_each_constraint_shares_its_own_colour_and_dash_with_its_label():
    figure = plotted("degenerate-optimum")
    named = [label for text, label in labels(figure).items() if text.startswith("c")]
    looks = [look_of(label) for label in named]
    assert len({look.colour for look in looks}) == len({look.dash for look in looks}) == 3
    drawing, tikz = ElementTree.fromstring(svg(figure, "en")), picture(figure, "en")
    for label, look in zip(named, looks, strict=True):
        line, frame = drawing.findall(f".//*[@stroke='#{look.colour}'][@stroke-width='1.1']")
        assert line.get("stroke-dasharray") == frame.get("stroke-dasharray")
        assert bool(line.get("stroke-dasharray")) == bool(look.dash)
        first, second = re.findall(rf"draw=series{label.series}, [^,]*, ([^,\]]*)", tikz)
        assert first == second and first.count("pt") == len(look.dash)


@pytest.mark.parametrize("colour", SERIES_COLOURS)
def test_a_series_colour_is_dark_enough_for_text(colour):
    """WCAG's contrast of 4.5 against the white that a picture keeps in dark pages too."""
    red, green, blue = (((c / 255 + 0.055) / 1.055) ** 2.4 for c in bytes.fromhex(colour))
    assert 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05) >= 4.5


def test_branch_and_bound_shows_its_branches():
    figure = plotted("gomory", method="branch-and-bound")
    assert {"x1 ≤ 1", "x1 ≥ 2", "x2 ≤ 3", "x2 ≥ 4", "x1 ≤ 3", "x1 ≥ 4"} <= set(labels(figure))
    lines = [s.points for s in figure.shapes if isinstance(s, Stroke) and s.role == "branch"]
    assert len(lines) == 8
    # x₁ ≤ 3 and x₁ ≥ 4 split the subproblem with x₂ ≤ 3, so they end there.
    assert [max(y for _, y in line) for line in lines if line[0][0] == line[1][0] > 2] == [3, 3]
    strip = next(s for s in figure.shapes if isinstance(s, Polygon) and s.role == "removed")
    assert {x for x, _ in strip.points if x == int(x)} == {1, 2}


def test_a_dummy_is_called_one():
    assert "A3 / dummy" in labels(plotted("transport-shortage"))
    assert "A3 / fiktiv" in labels(plotted("transport-shortage"), "de")
    assert "dummy d1" in labels(plotted("project-workshop"))


def test_a_probability_axis_ends_at_one():
    window = plotted("game-two-rows").window
    assert (window.left, window.right) == (0, 1)


def test_plot_takes_the_names_of_the_layout(cli):
    Path("lp-tutor.toml").write_text('[layout]\nobjective_name = "G"\n')
    cli("plot", "first", "-o", "a.svg")
    assert ">G = 288<" in Path("a.svg").read_text("utf-8")
