"""What a nonlinear answer says about its point, and the variants of the methods."""

import random

import pytest
from helpers import data, prose

import tutor
from tutor.core.choice import Choice
from tutor.core.options import Options
from tutor.core.stepper import Stepper
from tutor.document.figure import Polygon
from tutor.library.running import prepare
from tutor.topics.nonlinear.figure import figure

SADDLE = ("-x*y", "x + y <= 2", "x, y >= 0")


def text_of(objective, *constraints):
    return f'kind = "nonlinear"\nminimize = "{objective}"\nsubject_to = {list(constraints)}'


def solve(*parts, **options):
    return tutor.solve(tutor.loads(text_of(*parts)), **options)


def quadratic(seed, flat=False):
    """Convex and bounded below. If `flat`, f and the constraints let z grow for ever."""
    rng = random.Random(seed)
    a, b, c, d, e = (rng.randint(1, 5) for _ in range(5))
    objective = f"{a} (x - {rng.randint(-3, 6)})^2 + {b} (y - {rng.randint(-3, 6)})^2"
    rows = [f"{c} x + {d} y <= {e}", "x, y >= 0"]
    if flat:
        rows.append(rng.choice(["z >= 0", "z >= x + y", "z >= x^2", "x - z <= 1"]))
    return objective, *rows


@pytest.fixture
def page(cli, write):
    def run(parts, *options, **more):
        return prose(cli("solve", write("p.toml", text_of(*parts)), *options, **more).stdout)

    return run


def test_stationary_points_are_classified(page):
    parts = ["x^3 - 3x + y^3 - 12y"]
    assert [c.shape for c in solve(*parts).candidates] == ["minimum", "saddle", "saddle", "maximum"]
    assert "D₁ = −6 and D₂ = 72. So f has a local maximum" in page(parts, "--steps")


def test_the_kind_of_point_is_said_of_the_users_objective(cli, write):
    file = write("p.toml", 'kind = "nonlinear"\nmaximize = "x^3 - 3x"')
    text = prose(cli("solve", file, "-i", input="no\nminimum\nmaximum\nminimum\n").stdout)
    assert "✗ It gives H = 6. So f has a local minimum there, and F = −f a local maximum." in text
    assert text.count("✓ Right") == 3


@pytest.mark.parametrize(
    ("parts", "method", "start", "shape"),
    [
        (SADDLE, "zoutendijk", "0, 0", "saddle"),
        (("-2x^4 + 3x*y", "y <= x^3", "x + 2y <= 4"), "penalty", "-1, 1/2", None),
        (("y", "x^2 + y^2 >= 1", "y >= 0"), "zoutendijk", "0, 1", "no-minimum"),
    ],
)
def test_an_end_beside_better_points_says_so(page, parts, method, start, shape):
    result = solve(*parts, method=method, start=start)
    assert result.status == "converged" and result.better
    assert shape in (None, result.shape)
    assert "No minimum" in page(parts, "--method", method, "--start", start)


@pytest.mark.parametrize("method", ["zoutendijk", "penalty", "barrier"])
def test_a_true_local_minimum_has_no_better_point(method):
    result = solve("x^3 - 3x + y^2", "x <= 3", "y >= 1", method=method, start="2, 2")
    assert (result.status, result.better) == ("converged", None)


def test_a_flat_end_far_out_is_no_convergence():
    assert solve("x^2 + (1 - x*y)^2", method="gradient", start="1, 1").reason == "diverged"
    assert solve("(x - 10^9)^2", method="gradient").status == "converged"


@pytest.mark.parametrize("method", ["kkt", "wolfe"])
def test_a_second_optimum_is_named(page, method):
    parts = ("(x + y - 2)^2", "x, y >= 0")
    assert "The optimum is not unique" in page(parts, "--method", method)
    assert solve("(x + y + 2)^2", "x, y >= 0", method=method).other is None


@pytest.mark.parametrize("seed", range(12))
def test_the_barrier_converges_where_the_optima_reach_to_infinity(seed):
    result = solve(*quadratic(seed, flat=True), method="barrier")
    assert result.status == "converged"
    assert result.objective == pytest.approx(float(solve(*quadratic(seed)).objective), abs=1e-5)


@pytest.mark.parametrize("objective", ["-x", "1/x", "exp(-x)", "-ln(x)"])
def test_the_barrier_does_not_converge_without_an_optimum(objective):
    assert solve(objective, "x >= 1", method="barrier").status in ("unbounded", "inconclusive")


@pytest.mark.parametrize("power", [1, 2, 3, 4, 6])
def test_every_power_approaches_the_optimum(power):
    for seed in range(8):
        parts = (*quadratic(seed), *(["x = 2 y"] if seed % 2 else []))
        result = solve(*parts, method="penalty", power=power, mu="1/2", growth="4")
        assert result.status == "converged", seed
        assert float(result.objective) == pytest.approx(float(solve(*parts).objective), abs=1e-4)


def test_the_weights_follow_the_options():
    problem = tutor.loads(text_of("x^2", "x >= 1"))
    steps = tutor.steps(problem, method="penalty", mu="1/2", growth="3")
    rounds = [(str(s.mu), str(s.point[0])) for s in steps if s.type == "iterate"]
    assert rounds[:3] == [("1/2", "1/3"), ("3/2", "3/5"), ("9/2", "9/11")]  # x = μ/(1 + μ)
    steps = tutor.steps(problem, method="barrier", mu="4", growth="2")
    assert [str(s.mu) for s in steps if s.type == "iterate"][:3] == ["4", "2", "1"]


@pytest.mark.parametrize(
    ("method", "option", "value"),
    [
        ("penalty", "--mu", "0"),
        ("penalty", "--growth", "1"),
        ("barrier", "--growth", "fast"),
        ("penalty", "--power", "1.5"),
        ("barrier", "--power", "2"),
        ("kkt", "--signs", "none"),
    ],
)
def test_a_bad_option_is_named(cli, method, option, value):
    result = cli("solve", "nonlinear-quadratic", "--method", method, option, value, status=2)
    assert option in result.stderr


def test_a_round_derives_its_minimiser_and_skipped_rounds_are_marked(page):
    text = page(("x^2", "x >= 1"), "--method", "penalty", "--steps")
    assert "22x − 20 = 0 This gives x⁽²⁾ = 10/11" in text
    assert "μ·S = 10·(1/11)² = 10/121" in text and "Rounds 4 to 6" in text


def test_signs_without_multipliers(cli, write, page):
    parts = ("(x + 1)^2 + (y - 3)^2", "x, y >= 0", "x + y <= 2")
    text = page(parts, "--signs", "implicit", "--steps")
    assert "∂L/∂x = 2x + 2 + u₃ ≥ 0" in text and "x·∂L/∂x = 0" in text
    assert "u₁" not in text and "u₂" not in text and "g₁" not in text
    file = write("q.toml", text_of(*parts))
    result = data(cli("solve", file, "--signs", "implicit", "--format", "json"))
    assert (result["multipliers"], result["slopes"]) == ({"c3": "2"}, {"x": "4", "y": "0"})
    tested = page(parts, "--signs", "implicit", "--point", "0, 2", "--steps")
    assert "∂L/∂x = 4" in tested and "u₁" not in tested


def choices(parts, **options):
    method = options.pop("method", "kkt")
    task = prepare(tutor.loads(text_of(*parts)), Options(method=method, settings=options))
    stepper, found = Stepper(task.working()), []
    event = stepper.advance()
    while event is not None:
        found += [event] if isinstance(event, Choice) else []
        event = stepper.advance(event.default if isinstance(event, Choice) else None)
    return found


@pytest.mark.parametrize("method", ["gradient", "newton", "zoutendijk"])
def test_a_run_that_starts_at_its_end_still_asks(method):
    assert [choice.default for choice in choices(["x^2"], method=method, start="0")] == ["no"]


def test_a_point_that_was_kept_is_not_asked_about_again():
    judged = [c.finding for c in choices(("x^2 + y^2", "x, y >= 0")) if hasattr(c, "finding")]
    assert len(judged) == 1


def test_offers_come_after_the_drill_and_are_understood_by_value(cli):
    typed = "8 8\n(-8, -8)\n1/5\n"
    text = cli("solve", "nonlinear-zigzag", "--method", "gradient", "--drill", input=typed).stdout
    assert text.index("Type the gradient") < text.index("(8, 8)")
    assert text.count("✓ Right") == 3


def test_no_region_is_shaded_where_the_objective_has_no_value():
    problem = tutor.load("nonlinear-utility")
    shapes = figure(problem, list(tutor.steps(problem))).shapes
    corners = [point for shape in shapes if isinstance(shape, Polygon) for point in shape.points]
    assert corners and min(min(point) for point in corners) >= 0


def test_the_form_asks_for_the_first_round_with_the_given_weight(cli, write):
    check = ("check", write("p.toml", text_of("x^2", "x >= 1")))
    options = ("--method", "penalty", "--mu", "2")
    solved = cli(*check, *options, "--template", "--solved").stdout
    assert "2/3" in solved
    cli(*check, write("a.txt", solved), *options)
    cli(*check, write("b.txt", solved.replace("2/3", "1/2")), *options, status=1)
