"""The symbols of the nonlinear methods, and numbers that show whether they are exact."""

from collections.abc import Iterable, Sequence

from sympy import Add, Expr

from tutor.core.numbers import Q
from tutor.document.blocks import Cell, Formulas, Table
from tutor.document.maths import Math, Name, Piece, equals, formula, join, name, vector
from tutor.document.symbolic import decimal, symbolic
from tutor.document.text import Text
from tutor.topics.nonlinear.messages.answer import MAXIMUM, MINIMUM
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.vectors import Number, Vector, floats

F, MU = Name("f"), Name("μ")
_LONGEST = 10**6  # a fraction with a longer denominator is shown as a decimal


def g_name(i: int) -> Name:
    return Name("g", str(i + 1))


def u_name(problem: NonlinearProblem, i: int) -> Math:
    """The multiplier of x ≥ 0 goes by ∂L/∂x where signs are to have none."""
    return slope_name(problem.signs[i]) if i in problem.signs else join([name(problem.u[i].name)])


def slope_name(x: Expr) -> Math:
    return formula("∂L/∂{x}", x=symbolic(x))


def extremum_words(problem: NonlinearProblem) -> dict[str, Text]:
    wanted, other = (MINIMUM, MAXIMUM)[:: problem.sign]
    return {"extremum": wanted(), "opposite": other()}


def named_minors(minors: Iterable[Number]) -> list[Math]:
    return [says(Name("D", str(k)), minor) for k, minor in enumerate(minors, 1)]


def objective_name(problem: NonlinearProblem) -> Name:
    """A maximised F becomes the minimised f = −F."""
    return F if problem.sense == "min" else Name("F")


def constraint_names(problem: NonlinearProblem, indices: Iterable[int]) -> list[str]:
    return [problem.constraints[i].name for i in indices]


def iterate_name(k: int) -> Math:
    return formula("x^{k}", k=join(["(", k, ")"]))


def gradient_name(function: Piece = F) -> Math:
    return join(["∇", function])


def is_rounded(value: Number) -> bool:
    if isinstance(value, Q):
        return bool(value.denominator > _LONGEST)
    return isinstance(value, float) or (isinstance(value, Expr) and bool(value.is_Float))


def bare(value: Number, digits: int = 6) -> Math:
    """Without the ≈, for where that stands before a whole vector or formula."""
    return decimal(float(value), digits) if is_rounded(value) else symbolic(value)


def marked(value: Number, digits: int = 6) -> Math:
    return join(["≈ " if is_rounded(value) else "", bare(value, digits)])


def _entries(values: Sequence[Number], digits: int = 6) -> Math:
    rounded = any(map(is_rounded, values))
    entries = [bare(float(value) if rounded else value, digits) for value in values]
    return entries[0] if len(entries) == 1 else vector(entries)


def shown(value: Number | Sequence[Number]) -> Math:
    values = value if isinstance(value, Sequence) else [value]
    return join(["≈ " if any(map(is_rounded, values)) else "", _entries(values)])


def says(left: Piece, value: Number | Sequence[Number], digits: int = 6) -> Math:
    """left = 3/2, or left ≈ (1.41421, 2)."""
    values = value if isinstance(value, Sequence) else [value]
    return join([left, " ≈ " if any(map(is_rounded, values)) else " = ", _entries(values, digits)])


def at_point(problem: NonlinearProblem, point: Sequence[Number]) -> Math:
    names = [symbolic(x) for x in problem.variables]
    return says(names[0] if len(names) == 1 else vector(names), point)


def together(values: Sequence[Number]) -> Vector:
    """All rounded if one is, so that fractions and decimals do not mix in a formula."""
    return floats(values) if any(map(is_rounded, values)) else tuple(values)


def with_multipliers(problem: NonlinearProblem, formula: Expr) -> Math:
    """The terms of f come first, and then those of each multiplier in turn."""
    own, weighted = formula.as_independent(*problem.u, as_Add=True) if problem.u else (formula, 0)
    terms = [term for u in problem.u for term in Add.make_args(weighted) if term.has(u)]
    first, *others = [own, *terms] if own != 0 or not terms else terms
    signed = ((" − ", -t) if t.could_extract_minus_sign() else (" + ", t) for t in others)
    return join([symbolic(first), *(join([sign, symbolic(term)]) for sign, term in signed)])


def all_zero(problem: NonlinearProblem, formulas: Iterable[Expr]) -> Formulas:
    return Formulas([equals(with_multipliers(problem, formula), 0) for formula in formulas])


def matrix_table(problem: NonlinearProblem, corner: Cell, rows: Sequence[Sequence[Cell]]) -> Table:
    labels = [symbolic(x) for x in problem.variables]
    return Table([[corner, *labels], *([x, *row] for x, row in zip(labels, rows, strict=True))])
