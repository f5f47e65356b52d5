"""Powers, roots, fractions and functions in every format."""

import json
import subprocess

import pytest
from helpers import needs
from sympy import Float, Rational, Symbol, cos, exp, log, oo, sin, sqrt, symbols

from tutor.core.numbers import Q
from tutor.core.steps import Result
from tutor.document.blocks import Paragraph
from tutor.document.maths import Name, formula, power, vector
from tutor.document.symbolic import decimal, equation, symbolic, with_approximation
from tutor.document.tables import answer_table
from tutor.render import html, latex, pdf
from tutor.render.json import json_text
from tutor.render.latex.inline import math
from tutor.render.page import Page
from tutor.render.plain import Plain

x, y, x1, x2 = symbols("x y x1 x2")
EXAMPLES = [
    (20 * sqrt(5), "20√5", "20sqrt(5)", r"20 \sqrt{5}"),
    (-sqrt(2) / 2, "−√2/2", "-sqrt(2)/2", r"-\frac{\sqrt{2}}{2}"),
    (x1**2 * x2 - x2 / 2, "x₁²x₂ − 1/2·x₂", "x1^2 x2 - 1/2*x2", r"x_1^{2} x_2 - \frac{1}{2} x_2"),
    (4 - (x - 1) ** 2, "4 − (x − 1)²", "4 - (x - 1)^2", "4 - (x - 1)^{2}"),
    ((x + 1) / (2 * y), "(x + 1)/(2y)", "(x + 1)/(2y)", r"\frac{x + 1}{2 y}"),
    (3 / (x + y) ** 2, "3/(x + y)²", "3/(x + y)^2", r"\frac{3}{(x + y)^{2}}"),
    (1 / (x * y), "1/(xy)", "1/(xy)", r"\frac{1}{x y}"),
    (sqrt(x + 1), "√(x + 1)", "sqrt(x + 1)", r"\sqrt{x + 1}"),
    (sqrt(2) * x, "√2·x", "sqrt(2)*x", r"\sqrt{2} x"),
    (x ** Rational(2, 3), "x^(2/3)", "x^(2/3)", r"x^{\frac{2}{3}}"),
    (exp(2 * x), "e^(2x)", "e^(2x)", r"\text{e}^{2 x}"),
    (2 * log(x), "2 ln(x)", "2 ln(x)", r"2 \operatorname{ln}(x)"),
    (sin(x) ** 2, "sin(x)²", "sin(x)^2", r"\operatorname{sin}(x)^{2}"),
    (Symbol("price") * x, "price·x", "price*x", r"\textit{price}\,x"),
    (1.5e-7, "≈ 1.5·10⁻⁷", "~ 1.5*10^-7", r"\approx 1.5\cdot 10^{-7}"),
]
BLOCKS = [
    *(Paragraph(symbolic(example[0])) for example in EXAMPLES),
    Paragraph(symbolic(cos(x) / sqrt(x**2 + Float(0.5)))),
    Paragraph(formula("x⁽ᵏ⁺¹⁾ = x⁽ᵏ⁾ − H⁻¹∇f, cᵀx, σ_j², √{a}", a=vector([1, 2]))),
    Paragraph(power(Name("x", sup="*"), 2)),
]


@pytest.mark.parametrize(("value", "plain", "ascii", "tex"), EXAMPLES)
def test_expression(value, plain, ascii, tex):
    assert Plain()(symbolic(value)) == plain
    assert Plain(encoding="ascii")(symbolic(value)) == ascii
    assert math(symbolic(value)) == tex


def test_approximations_are_marked_and_get_german_commas():
    assert Plain("de")(with_approximation(20 * sqrt(5))) == "20√5 ≈ 44,72"
    assert Plain("de")(equation(Name("x"), 2**0.5)) == "x ≈ 1,41421"
    assert Plain("de")(symbolic(sqrt(x + Float(0.5)))) == "√(x + 0,5)"
    assert Plain("de")(vector([decimal(0.5), decimal(-0.0)])) == "(0,5; 0)"
    assert Plain()(equation(Name("x"), Q(1, 3))) == "x = 1/3"


def test_templates_have_powers_and_roots():
    text = formula("x⁽ᵏ⁺¹⁾ = σ_j² + √{a} + 2^{b} + ln(x)", a=formula("a + 1"), b=10)
    assert Plain()(text) == "x⁽ᵏ⁺¹⁾ = σ_j² + √(a + 1) + 2¹⁰ + ln(x)"
    assert math(text).startswith(r"x^{(k+1)} = \sigma_j^{2} + \sqrt{a + 1} + 2^{10}")


def test_an_answer_table_gives_a_root_its_decimal():
    rows = answer_table(["", "value"], [["q", sqrt(2)], ["n", Q(3)]]).rows
    assert [[Plain()(cell) for cell in row] for row in rows[1:]] == [
        ["q", "√2", "≈ 1.414"],
        ["n", "3", ""],
    ]


@pytest.mark.parametrize(
    ("objective", "encoded", "key"),
    [
        (20 * sqrt(5), "20*sqrt(5)", "z = 20√5"),
        (Rational(-19, 3), "-19/3", "z = -19/3"),
        (2**0.5, 2**0.5, "z ≈ 1.41421"),
        (-oo, "-inf", "z = −∞"),
    ],
)
def test_objective(objective, encoded, key):
    result = Result(kind="k", method="m", status="optimal", objective=objective)
    assert json.loads("".join(json_text([result])))["objective"] == encoded
    assert Plain()(result.brief_objective()) == key


def test_html_keeps_the_brackets_for_copying():
    page = html.render([Paragraph(symbolic(1 / sqrt(x + 1)))], Page("en", "")).content
    assert '√<span class="radicand"><span class="unseen">(</span><var>x</var> + 1' in page


def test_pdf_compiles():
    assert pdf.render(BLOCKS, Page("de", "")).content.startswith(b"%PDF")


@needs("pdflatex")
def test_latex_compiles(write):
    source = write("maths.tex", latex.render(BLOCKS, Page("de", "")).content)
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", source]
    assert subprocess.run(command, capture_output=True).returncode == 0
