"""Formulas and nonlinear problem files."""

import pytest
import sympy
from sympy import E, Rational, exp, log, pi, sqrt
from test_nonlinear import problem

from tutor.core.errors import InputError

x, y, x1, x2 = sympy.symbols("x y x1 x2")


@pytest.mark.parametrize(
    ("text", "formula"),
    [
        ("x1^2 + 2 x2^2", x1**2 + 2 * x2**2),
        ("x₁² − 3x_1x_2 + x_{2}**2", x1**2 - 3 * x1 * x2 + x2**2),
        ("f(x, y) = 2xy^2 + x·y", 2 * x * y**2 + x * y),
        ("-x^2 + 2^-x + x^2^3", -(x**2) + 2**-x + x**8),
        ("1/2 x + 0.1 y + 0,25 + 1e-2", x / 2 + y / 10 + Rational(26, 100)),
        ("x(1 - x)[y + 1]", x * (1 - x) * (y + 1)),
        ("xe^x + 2e^(2x) + xln(x) + Log(y)", x * exp(x) + 2 * exp(2 * x) + x * log(x) + log(y)),
        ("√x + sqrt(y) + pi x + exp(1)", sqrt(x) + sqrt(y) + pi * x + E),
    ],
)
def test_formulas_as_students_write_them(text, formula):
    assert problem("min " + text).objective == formula


@pytest.mark.parametrize(
    ("text", "column", "says"),
    [
        ("len('abc') + x", 5, "`'` has no meaning"),
        ("x + tan(x)", 5, "not a known function"),
        ("x + (y", 5, "never closed"),
        ("x +", 4, "breaks off"),
        ("x 2", 3, "sign is missing"),
        ("sin x", 1, "needs brackets"),
        ("x/(1 - 1)", 2, "divides by 0"),
        ("x + ln(-1)", 5, "no real value"),
        ("x + (-8)^(1/3)", 9, "no real value"),
        ("x^101", 2, "too high"),
        ("(x^20)^20", 7, "too high"),
        ("x + 9^9^9", 6, "too high"),
        ("x + (9^99)^99", 11, "too long"),
        ("x + exp(exp(exp(9)))", 9, "too long"),
        ("exp(x + 1e50 ln(2))", 1, "too high"),
        ("(" * 40 + "x" + ")" * 40, 14, "nested"),
        ("x + " * 600 + "x", 1, "2000 characters"),
    ],
)
def test_a_faulty_formula_is_pointed_at(text, column, says):
    with pytest.raises(InputError, match=says) as caught:
        problem("min " + text)
    assert caught.value.place.column == len('minimize = "') + column


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("min x; x + 1", "needs `<=`"),
        ("min x; x >= 0, y >= 0", "its own quotes"),
        ("min x; 1 <= 2", "does not depend"),
        ("min x; a: x <= 1; a: x >= 0", "a"),
        ("min 3", "between 1 and 30 variables"),
        ("min x + y @ 1", "each of x, y"),
    ],
)
def test_a_faulty_problem_is_refused(text, says):
    with pytest.raises(InputError, match=says):
        problem(text)


def test_lists_chains_labels_and_the_order_of_variables():
    read = problem("min y^2 + x10 + x2; x2, y >= 0; box: 0 <= y <= 3; y ≥ x2")
    assert read.names == ("x2", "x10", "y")
    assert [c.name for c in read.constraints] == ["c1", "c2", "box_1", "box_2", "c5"]
    assert [g.formula for g in read.g] == [-x2, -y, -y, y - 3, x2 - y]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("min x^2 + xy", "one variable"),
        ("min x; x > 0", "read as `>=`"),
        ("min x/y x", "not divided by"),
        ("min e x", "Euler"),
    ],
)
def test_a_doubtful_reading_warns(text, says):
    (warning,) = problem(text).warnings
    assert says in str(warning)
