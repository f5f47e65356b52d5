"""What a student sees of the nonlinear methods: words, questions, pictures and exercises."""

import math

import pytest
from helpers import prose
from test_nonlinear import BOWL, QUADRATIC, file_text, problem, task

from tutor.core.choice import Choice
from tutor.core.options import Options
from tutor.core.stepper import Stepper
from tutor.document.explain import View, drills, explain, pose
from tutor.document.figure import Polygon, Stroke
from tutor.files.text import Source
from tutor.library.loading import parse
from tutor.library.running import prepare
from tutor.render.plain import Plain
from tutor.render.terminal.layout import text_lines
from tutor.teaching.exercises import generate
from tutor.topics.nonlinear.figure import figure


def all_words(work):
    """Every step, hint, objection and drill of a run, in both languages."""
    stepper, view, texts, blocks = Stepper(work.working()), View(), [], []
    event = stepper.advance()
    while event is not None:
        if isinstance(event, Choice):
            question = pose(event, view)
            wrong = [answer for answer in event.candidates if event.objection(answer)]
            texts += [question.prompt, question.why, *question.hints]
            texts += map(question.objection, wrong)
            blocks += question.scene
        else:
            blocks += explain([event], view)
            texts += [blank.calculation for drill in drills(event, view) for blank in drill.blanks]
        event = stepper.advance(event.default if isinstance(event, Choice) else None)
    return [
        prose(" ".join([*text_lines(blocks, plain, 80), *map(plain, texts)]))
        for plain in (Plain("en"), Plain("de"))
    ]


@pytest.mark.parametrize(
    ("text", "method", "english", "german"),
    [
        (QUADRATIC, "kkt", "Rejected: u₂ = −6 is negative", "Entfällt: u₂ = −6 ist negativ"),
        ("max x^3; x^2 <= 1", "kkt", "dᵀHd = −6 < 0", "nicht konvex"),
        (QUADRATIC, "wolfe", "its partner s₁ is basic", "Partnerin s₁ ist darin"),
        ("min x^2 - y; x + y >= 1", "wolfe", "Lemke's rule", "unbeschränkt"),
        (BOWL, "gradient", "φ′(μ) = 328μ − 100", "≈ (2,87906; 2,04535)"),
        ("min x - ln(x) @ 1/2", "newton", "x⁽¹⁾ = x⁽⁰⁾ + d = 3/4", "Newton-Richtung"),
        ("min x + y; x^2 + y^2 <= 2 @ 1,0", "zoutendijk", "reaches 0 at μ ≈ 1.36603", "Aktiv: c1"),
        (QUADRATIC, "penalty", "μ·S = 1·(6/5)² = 36/25 is above", "Runde 2: μ = 10"),
        (QUADRATIC, "barrier", "B = −ln(2 − x₁ − x₂)", "weitere Runde"),
    ],
)
def test_explanations_and_questions(text, method, english, german):
    in_english, in_german = all_words(task(text, method))
    assert english in in_english and german in in_german


def test_an_exact_answer_is_never_rounded(cli, write):
    name = write("long.toml", file_text("min 1000003 x^2 - x; x >= 0"))
    assert "f = −1/4000012 ≈" in cli("solve", name, "--method", "wolfe").stdout


def test_a_student_is_told_why_a_column_is_barred(cli):
    arguments = ("solve", "nonlinear-quadratic", "--method", "wolfe", "-i")
    output = prose(cli(*arguments, input="u1\nstalled\nx1\nauto\n").stdout)
    assert "✗ u₁ may not enter, because its partner s₁ is basic." in output
    assert "has not stalled" in output and "Global minimum: f = −16." in output


def test_the_picture_has_the_region_and_the_iterates():
    work = task("min x + y; x^2 + y^2 <= 2 @ 1,0", "zoutendijk")
    shapes = figure(work.problem, list(work.steps())).shapes
    (region,) = (shape for shape in shapes if isinstance(shape, Polygon))
    assert all(math.isclose(math.hypot(*point), 2**0.5, abs_tol=0.01) for point in region.points)
    path = [shape for shape in shapes if isinstance(shape, Stroke) and shape.role == "path"]
    assert path[0].points[0] == (1, 0) and math.dist(path[-1].points[-1], (-1, -1)) < 1e-4
    assert figure(problem("min x^2"), []) is None


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"with": ["circle,maximum"]},
        {"with": ["equality"], "variables": "3", "constraints": "2"},
    ],
)
def test_exercises_have_a_whole_optimum(settings):
    text = generate("nonlinear", Options(settings=settings), 7).exercise.text
    result = prepare(parse(Source("exercise.toml", text)), Options()).result()
    assert result.argument == "convex" and any(result.multipliers)
    assert all(value.denominator == 1 for value in (*result.point, *result.multipliers))
