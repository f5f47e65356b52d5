"""The functions along a ray: how far it is feasible, and where f is least on it."""

from collections.abc import Iterable, Iterator, Sequence

from sympy import Symbol

from tutor.document.blocks import Block, Paragraph
from tutor.document.maths import (
    TIMES,
    Math,
    Piece,
    equals,
    formula,
    join,
    power,
)
from tutor.document.symbolic import symbolic, to_expr
from tutor.document.text import Text
from tutor.topics.nonlinear.calculus import Smooth
from tutor.topics.nonlinear.explanation.notation import (
    MU,
    bare,
    g_name,
    is_rounded,
    says,
    together,
)
from tutor.topics.nonlinear.iterates import Visit
from tutor.topics.nonlinear.line_search import is_low_polynomial, longest_step
from tutor.topics.nonlinear.messages import iterations as say
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.vectors import (
    Number,
    Vector,
    along,
    comparable,
    dot,
    floats,
    is_exact,
)


def rounded_sum(terms: Iterable[tuple[Number, Piece | None]]) -> Math:
    """Like `linear`, for coefficients that may be floats."""
    pieces: list[Piece] = []
    for size, symbol in terms:
        if not size:
            continue
        minus, plus = (" − ", " + ") if pieces else ("−", "")
        pieces.append(minus if size < 0 else plus)
        number = [] if symbol and abs(size) == 1 else [bare(abs(size))]
        pieces.append(join([*number, *([symbol] if symbol else [])], TIMES))
    return join(pieces or [0])


def equals_sign(numbers: Iterable[Number]) -> str:
    return " ≈ " if any(map(is_rounded, numbers)) else " = "


def _polynomial(coefficients: Sequence[Number]) -> Math:
    """= or ≈, and then the polynomial in μ."""
    powers = [None, MU, *(power(MU, k) for k in range(2, len(coefficients)))]
    terms = reversed(list(zip(coefficients, powers, strict=False)))
    return join([equals_sign(coefficients), rounded_sum(terms)])


def _coefficients(function: Smooth, visit: Visit) -> Vector:
    assert visit.direction
    exact = function.on_line(visit.point, visit.direction)
    return together(exact) if is_exact((*visit.point, *visit.direction)) else floats(exact)


def _along_ray(label: Math, function: Smooth, visit: Visit) -> Math | None:
    """The function at x + μ·d, if that is a polynomial or can be written exactly."""
    assert visit.direction
    if is_low_polynomial(function):
        return join([label, _polynomial(_coefficients(function, visit))])
    if not is_exact((*visit.point, *visit.direction)):
        return None
    triples = zip(function.variables, visit.point, visit.direction, strict=True)
    line = {x: to_expr(start) + Symbol("μ") * to_expr(rate) for x, start, rate in triples}
    return equals(label, symbolic(function.formula.xreplace(line)))


def on_ray(problem: NonlinearProblem, visit: Visit) -> Math | None:
    return _along_ray(formula("φ(μ) = f(x + μ·d)"), problem.f, visit)


def reach_sentence(problem: NonlinearProblem, visit: Visit) -> Text:
    assert visit.direction
    if visit.reach is None:
        return say.NO_REACH()
    steps = {
        i: longest_step(problem.g[i], visit.point, visit.direction) for i in problem.inequalities
    }
    i = next(i for i, step in steps.items() if comparable(step) == comparable(visit.reach))
    label = formula("{g}(x + μ·d)", g=g_name(i))
    excess = _along_ray(label, problem.g[i], visit) or label
    return say.REACH(name=problem.constraints[i].name, g=excess, mu=says(MU, visit.reach))


def step_length(problem: NonlinearProblem, visit: Visit) -> Iterator[Block]:
    if phi := on_ray(problem, visit):
        yield Paragraph(say.ON_RAY(phi=phi))
    capped = visit.reach is not None and float(visit.step or 0) == float(visit.reach)
    mu = says(MU, visit.step)
    if capped:
        assert visit.direction
        slope = dot(
            problem.f.gradient(along(visit.point, visit.step, visit.direction)), visit.direction
        )
        yield Paragraph(say.CAPPED_STEP(mu=mu, slope=says(formula("φ′(μ)"), slope)))
    elif is_low_polynomial(problem.f):
        slopes = [k * a for k, a in enumerate(_coefficients(problem.f, visit))][1:]
        phrase = say.BEST_STEP if len(slopes) == 2 else say.BEST_OF_STEPS
        yield Paragraph(phrase(slope=join([formula("φ′(μ)"), _polynomial(slopes)]), mu=mu))
    else:
        yield Paragraph(say.FIRST_MINIMUM(mu=mu))
