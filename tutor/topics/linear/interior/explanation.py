"""The first iterations in full, the table of all, and the way to the exact tableau."""

from collections.abc import Iterator, Sequence
from math import inf

from tutor.core.message import Phrase
from tutor.document.blocks import Block, Cell, Formulas, Heading, Line, Paragraph, System, Table
from tutor.document.explain import View, explain_step
from tutor.document.maths import (
    TIMES,
    Decimal,
    Math,
    Name,
    Piece,
    call,
    formula,
    join,
    vector,
)
from tutor.document.symbolic import decimal
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.linear.explanation.notation import Notation, objective_name
from tutor.topics.linear.interior import messages as say
from tutor.topics.linear.interior.methods import SHRINKING
from tutor.topics.linear.interior.newton import DAMPING, NewtonStep, Vector, largest
from tutor.topics.linear.interior.start import Model
from tutor.topics.linear.interior.steps import (
    WORKED,
    Crossover,
    InconsistentEquations,
    InteriorIterate,
    InteriorStart,
    InteriorTable,
)

_DIGITS = 5
_MOST_COORDINATES = 6  # in the table of iterations
X, V = Name("x", "j"), Name("v", "j")
DX, DV, DU = join([Name("Δ"), X]), join([Name("Δ"), V]), join([Name("Δ"), Name("u")])
ERRORS = (formula("xᵀv"), formula("‖r‖"), formula("‖q‖"))


def _bare(value: float) -> Math:
    return decimal(value, _DIGITS)


def _as_printed(value: float) -> float:
    """A calculation on the page starts from the numbers on the page."""
    return float(f"{value:.{_DIGITS}g}")


def about(value: float, digits: int = _DIGITS) -> Math:
    return join(["≈ ", decimal(value, digits)])


def is_about(left: Piece, value: float | Vector) -> Math:
    values = value if isinstance(value, Sequence) else [value]
    entries = list(map(_bare, values))
    return join([left, " ≈ ", entries[0] if len(entries) == 1 else vector(entries)])


def start_sentence(model: Model, phrase: Phrase = say.START) -> Text:
    return phrase(x=vector(model.first_x), v=model.first_v)


@explain_step.register
def _start(step: InteriorStart, view: View) -> Iterator[Block]:
    model = step.model
    yield Heading(say.HEADING())
    if model.dependent:
        yield Paragraph(say.DEPENDENT(rows=model.dependent))
    yield Paragraph(say.FORM(n=len(model.names)))
    yield Formulas([formula(text) for text in ("Ax = b", "Aᵀu − v = c", "x_j·v_j = μ")])
    yield Paragraph(say.IDEA())
    yield System(
        [
            Line([formula("μ = xᵀv/({k}·n)", k=SHRINKING)], say.AIM()),
            Line([formula("r = b − Ax")], say.RESIDUALS()),
            Line([formula("q = c − Aᵀu + v")]),
            Line([formula("d_j = x_j/v_j")], say.ABBREVIATIONS()),
            Line([formula("h_j = μ/v_j − x_j + d_j·q_j")]),
            Line([formula("A·D·Aᵀ·{du} = A·h − r", du=DU)], say.DIRECTION()),
            Line([formula("Δv = Aᵀ·{du} − q", du=DU)]),
            Line([formula("{dx} = μ/v_j − x_j − d_j·{dv}", dx=DX, dv=DV)]),
        ]
    )
    yield Paragraph(say.STOPPING_RULE(eps=decimal(step.tolerance)))
    where = say.START_OUTSIDE if any(model.start.r) else say.START_INSIDE
    yield Paragraph((start_sentence(model), " ", where()))


@explain_step.register
def _inconsistent(step: InconsistentEquations, view: View) -> Iterator[Block]:
    yield Paragraph(say.INCONSISTENT(), "note")


def _by_column(model: Model, view: View, head: Sequence[Cell], *columns: Sequence[Cell]) -> Table:
    labels = Notation(model.form, view).names(model.names)
    return listing(["", *head], zip(labels, *columns, strict=True))


def _cells(values: Vector) -> list[Cell]:
    return [about(value) if abs(value) < inf else "" for value in values]


def _normal_equations(newton: NewtonStep) -> System:
    lower = newton.origin.equations.normal_matrix(newton.origin.weights)
    lines = []
    for i, right in enumerate(newton.right):
        pieces: list[Piece] = []
        for k in range(len(lower)):
            if entry := lower[max(i, k)][min(i, k)]:
                minus, plus = (" − ", " + ") if pieces else ("−", "")
                unknown = join([Name("Δ"), Name("u", str(k + 1))])
                pieces += [minus if entry < 0 else plus, _bare(abs(entry)), TIMES, unknown]
        lines.append(Line([is_about(join(pieces), right)]))
    return System(lines)


def direction_blocks(step: InteriorIterate, view: View) -> list[Block]:
    """All of an iteration that comes before the step length."""
    model, newton, old = step.model, step.newton, step.newton.origin
    quotient = formula("μ ≈ {gap}/({k}·{n})", gap=_bare(old.gap), k=SHRINKING, n=len(old.x))
    aim = _as_printed(old.gap) / (SHRINKING * len(old.x))
    gap, mu = is_about(ERRORS[0], old.gap), is_about(quotient, aim)
    head = [X, V, Name("q", "j"), Name("d", "j"), Name("h", "j")]
    blocks: list[Block] = [
        Heading(say.ITERATION(n=step.number), 2),
        Paragraph(say.AIMS_AT(gap=gap, mu=mu, r=is_about(Name("r"), old.r or 0.0))),
        _by_column(model, view, head, *map(_cells, (old.x, old.v, old.q, old.weights, newton.h))),
    ]
    if model.rows:
        blocks += [Paragraph(say.NORMAL_EQUATIONS()), _normal_equations(newton)]
        blocks.append(Paragraph(say.GIVES(du=is_about(DU, newton.du))))
    columns = map(_cells, (old.v, newton.dv, old.x, newton.dx))
    return [*blocks, _by_column(model, view, [V, DV, X, DX], *columns)]


def _falling(newton: NewtonStep, j: int) -> tuple[bool, float, float]:
    """Whether it is xⱼ that reaches 0 before vⱼ does; that value, and how fast it falls."""
    old = newton.origin
    primal = newton.dx[j] < 0 and -old.x[j] / newton.dx[j] == newton.ratios[j]
    value, change = (old.x[j], newton.dx[j]) if primal else (old.v[j], newton.dv[j])
    return primal, _as_printed(value), _as_printed(-change)


def ratio_of(newton: NewtonStep, j: int) -> Math:
    _, value, rate = _falling(newton, j)
    return is_about(join([_factor(value), "/", _factor(rate)]), value / rate)


def _factor(value: float) -> Math:
    number = _bare(value)
    return number if len(number.atoms) == 1 else join(["(", number, ")"])


def limit_sentence(step: InteriorIterate, view: View) -> Text:
    j = step.newton.ratios.index(min(step.newton.ratios))
    primal, ratio = _falling(step.newton, j)[0], ratio_of(step.newton, j)
    x = Notation(step.model.form, view).name(step.model.names[j])
    return say.LIMIT(x=x if primal else say.DUAL_SLACK_OF(x=x), ratio=ratio)


@explain_step.register
def _iterate(step: InteriorIterate, view: View) -> Iterator[Block]:
    if step.number > WORKED:
        return
    newton, least = step.newton, min(step.newton.ratios)
    yield from direction_blocks(step, view)
    if least < inf:
        _, value, rate = _falling(newton, newton.ratios.index(least))
        least = _as_printed(value / rate)
        rule = call("min", 1, join([Decimal(str(DAMPING)), "·", _bare(least)]))
        length = is_about(join([Name("θ"), " ≈ ", rule]), min(1.0, DAMPING * least))
        yield Paragraph((limit_sentence(step, view), " ", say.LENGTH(length=length)))
    else:
        yield Paragraph(say.FULL_STEP())
    new = {"x": newton.target.x, "u": newton.target.u, "v": newton.target.v}
    yield System(
        [
            Line([is_about(formula("{a} + θ·Δ{a}", a=Name(letter)), values)])
            for letter, values in new.items()
            if values
        ]
    )


@explain_step.register
def _table(step: InteriorTable, view: View) -> Iterator[Block]:
    model, problem = step.model, step.model.form.problem
    names = problem.names if len(problem.names) <= _MOST_COORDINATES else ()
    head: list[Cell] = [Name("k"), *Notation(model.form, view).names(names)]
    head += [objective_name(problem, view), *ERRORS]
    rows: list[list[Cell]] = [
        [
            str(k),
            *map(about, model.point(point.x)[: len(names)]),
            about(model.objective(point.x)),
            *(about(error, 2) for error in point.errors),
        ]
        for k, point in enumerate([*(newton.origin for newton in step.steps), step.last])
    ]
    yield Heading(say.TABLE(), 2)
    more = (say.LIKEWISE(n=WORKED + 1), " ") if len(step.steps) > WORKED else ""
    yield Paragraph((more, say.NORMS()))
    yield Table([head, *rows], column_rules=(1, len(head) - 4, len(head) - 3), left=())
    x, v = (about(largest(values), 2) for values in (step.last.x, step.last.v))
    yield Paragraph(say.OUTCOMES[step.outcome](eps=decimal(step.tolerance), x=x, v=v))


@explain_step.register
def _crossover(step: Crossover, view: View) -> Iterator[Block]:
    model, last, notation = step.model, step.last, Notation(step.model.form, view)
    basic = [say.YES() if x in step.guessed else say.NO() for x in model.names]
    head: list[Cell] = [X, V, formula("x_j/v_j"), say.BASIC()]
    yield Heading(say.CROSSOVER())
    yield Paragraph(say.GUESS())
    yield _by_column(model, view, head, *map(_cells, (last.x, last.v, last.weights)), basic)
    if step.exchanges:
        exchanges = [
            say.EXCHANGE(enter=notation.name(enter), leave=notation.name(leave))
            for enter, leave in step.exchanges
        ]
        yield Paragraph(say.PUSHED(exchanges=exchanges))
    if step.finish == "afresh":
        yield Paragraph(say.AFRESH(), "note")
    else:
        # An optimal tableau is announced like any feasible one: the student is to judge it.
        method = say.FINISHES["dual" if step.finish == "dual" else "primal"]
        yield Paragraph((say.SOLVED_FOR_BASIS(), " ", method()))
