"""SVG written from a figure's data, and the level curves of the nonlinear picture."""

import io
import math
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from tutor.document.figure import Dots, Figure, Label, Stroke, Window
from tutor.document.maths import formula
from tutor.render.drawing import draw
from tutor.topics.nonlinear.contours import Samples

INCH = Window(0, 1, 0, 1, width=2.54, height=2.54)  # 72 points each way
GRID = [k / 10 - 3 for k in range(61)]


def drawn(*shapes, **parts):
    return ElementTree.fromstring(draw(Figure(shapes, INCH, "", **parts), "en").content)


def test_a_point_lands_where_it_belongs_and_keeps_its_stage():
    [group] = drawn(Dots([(0.25, 1 / 3)], "vertex", 2)).findall(".//*[@id='stage-2-0']")
    circle = group.find(".//{*}circle")
    assert (float(circle.get("cx")), float(circle.get("cy"))) == (18, 48)


def test_an_arrow_ends_with_its_tip():
    head = drawn(Stroke([(0, 0.5), (1, 0.5)], "path", arrow=True)).find(".//{*}polygon")
    tip, left, right = (tuple(map(float, p.split(","))) for p in head.get("points").split())
    assert tip == (72, 36) and left[0] == right[0] < 72 and left[1] + right[1] == pytest.approx(72)


@pytest.mark.parametrize("name", ["</text><script>a()</script>", 'a & "b" \\ #c $d$', "m² x_1"])
def test_a_name_stays_text(name):
    label = Label((0.5, 0.5), [name], "box", boxed=True)
    [text] = drawn(label).findall(".//{*}text")
    assert (text.text, len(text)) == (name, 0)
    [page] = PdfReader(io.BytesIO(draw(Figure([label], INCH, ""), "en", "pdf").content)).pages
    assert "".join(page.extract_text().split()) == "".join(name.split())


def test_scripts_leave_the_baseline_and_the_text_returns_to_it():
    text = drawn(Label((0.5, 0.5), [formula("x_1 + y² = 1")], "curve")).find(".//{*}text")
    down, back, up, again = (float(part.get("dy")) for part in text)
    assert list(text.itertext()) == ["x", "1", " + y", "2", " = 1"]
    assert down == -back > 0 and up == -again < 0


def test_the_paper_grows_to_hold_long_text():
    picture = drawn(Label((1, 1), ["0" * 40], "curve"), axes=("t", ""), lanes=["0" * 30])
    left, _, width, _ = map(float, picture.get("viewBox").split())
    digit = 5.2  # points
    assert left < -30 * digit and left + width > 72 + 20 * digit


def sampled(function):
    return Samples(GRID, GRID, [[function(x, y) for x in GRID] for y in GRID])


def area(ring):
    return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise([*ring, ring[0]])) / 2


def test_a_circle_is_one_closed_curve():
    [curve] = sampled(math.hypot).curves(2)
    assert curve[0] == curve[-1] and all(abs(math.hypot(*p) - 2) < 0.002 for p in curve)


def test_the_branches_of_a_hyperbola_stay_apart_at_a_saddle():
    curves = sampled(lambda x, y: (x - 0.05) * (y - 0.05)).curves(0.001)
    assert sorted(tuple({x > 0.05 for x, _ in curve}) for curve in curves) == [(False,), (True,)]


@pytest.mark.parametrize(
    ("function", "areas"),
    [
        (lambda x, y: x + y, [18]),
        (lambda x, y: 1, []),
        (lambda x, y: 1 - math.hypot(x, y), [36 - math.pi]),
        (lambda x, y: math.cos(math.pi * min(math.hypot(x, y), 2.9) + math.pi), [math.pi / 4, 4 * math.pi]),
        (lambda x, y: y if x >= 0 else math.nan, [9]),
    ],
)  # fmt: skip
def test_regions_have_the_right_areas(function, areas):
    assert list(map(area, sampled(function).regions(0))) == pytest.approx(areas, abs=0.02)
