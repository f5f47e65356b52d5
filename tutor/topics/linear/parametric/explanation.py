"""The tableaus in λ, the table of intervals, and the objective's graph."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from tutor.core.choice import Ending
from tutor.core.numbers import ZERO, Q
from tutor.document.blocks import Block, Heading, Paragraph, Table
from tutor.document.endings import answer_heading
from tutor.document.explain import Question, View, explain_step, pose, shown_names
from tutor.document.figure import Dots, Figure, Point, Polygon, Shape, Stroke, Window
from tutor.document.layout import Layout, is_formula
from tutor.document.maths import Math, join, vector
from tutor.document.messages import ENDINGS
from tutor.document.placing import Placer
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.linear.conditions import LAMBDA, in_lambda
from tutor.topics.linear.explanation.frame import Frame, TableauLine
from tutor.topics.linear.explanation.notation import (
    Notation,
    coordinates,
    objective_name,
    typed_names,
)
from tutor.topics.linear.explanation.objective_rows import objective_rows
from tutor.topics.linear.explanation.operations import objective_numbers
from tutor.topics.linear.explanation.reasons import why_dual_enters, why_leaves
from tutor.topics.linear.parametric import messages as say
from tutor.topics.linear.parametric.basis import Basis
from tutor.topics.linear.parametric.methods import (
    Blocked,
    Breakpoint,
    Direction,
    FirstLimit,
    ParametricResult,
    Piece,
    Stretch,
)
from tutor.topics.linear.sensitivity.explanation import conditions_system, limit_question
from tutor.topics.linear.simplex.choices import DualEntering, Leaving
from tutor.topics.linear.simplex.position import Phase


@explain_step.register
def _direction(step: Direction, view: View) -> Iterator[Block]:
    family, problem = step.family, step.family.problem
    yield Heading(say.TITLE())
    sides = {c.name: c.sides[0][1] for c in problem.constraints}
    for x, rate in family.direction.items():
        phrase, value = (
            (say.RHS_IS, sides[x])
            if family.in_rhs
            else (say.COST_IS, problem.objective.get(x, ZERO))
        )
        yield Paragraph(phrase(name=x, value=in_lambda(value, rate)))
    if step.anchor is None:
        yield Paragraph(say.NEVER_FEASIBLE() if family.in_rhs else say.NEVER_BOUNDED())
    else:
        yield Paragraph(
            say.START_ELSEWHERE(value=step.anchor) if step.anchor else say.START_AT_ZERO()
        )


def _notation(basis: Basis, view: View) -> Notation:
    """A tableau in λ is always a whole tableau, without the rows and columns that hold costs."""
    layout = replace(
        view.layout,
        arrangement="tableau",
        cj_row=False,
        cb_column="none",
        zj_row=False,
        z_column="none",
    )
    if layout.row_label == "delta":
        layout = replace(layout, row_label="name")
    if is_formula(layout.values_head):  # b* or x₀ would stand for numbers
        layout = replace(layout, values_head=Layout.values_head)
    if view.layout.zj_row:
        layout = replace(layout, corner="value")
    return Notation(basis.position.form, replace(view, layout=layout))


def _tableau(basis: Basis, notation: Notation) -> Table:
    tableau, frame, objective = basis.position.tableau, Frame(notation), notation.objective
    columns = notation.in_order(tableau.columns.names)

    def printed(place: str | None, sign: int) -> Math:
        value, slope = basis.z(place)
        return in_lambda(sign * value, sign * slope)

    body = []
    for k, (x, row) in enumerate(tableau.row_of.items(), 1):
        value = in_lambda(*basis.rhs(x))
        label, cells = frame.basis_label(notation.name(x), value), [row[j] for j in columns]
        body.append(TableauLine(label, cells, value, number=frame.number(k)))
    rows = objective_rows(Phase.PRIMAL, notation)
    last = TableauLine(
        frame.objective_label(rows[0], True, printed(None, objective.direction)),
        [printed(j, objective.entry_sign) for j in columns],
        printed(None, objective.corner_sign),
        number=frame.number(objective_numbers(rows, len(body), notation)[0]),
    )
    return frame.table(frame.head(notation.names(columns), objective.name), body, [last])


def _scene(basis: Basis, notation: Notation) -> list[Block]:
    return [Heading(say.BASIS_NUMBER(n=basis.position.number), 2), _tableau(basis, notation)]


@explain_step.register
def _stretch(step: Stretch, view: View) -> Iterator[Block]:
    basis, notation = step.basis, _notation(step.basis, view)
    yield from _scene(basis, notation)
    if conditions := basis.conditions:
        yield conditions_system(conditions, basis.family.in_rhs, notation)
    yield Paragraph(say.OPTIMAL_FOR(interval=step.interval.around(LAMBDA)))


@explain_step.register
def _blocked(step: Blocked, view: View) -> Iterator[Block]:
    position, in_rhs = step.basis.at(step.value), step.basis.family.in_rhs
    notation = _notation(step.basis, view)
    beyond = (say.ABOVE if step.upward else say.BELOW)(
        value=step.value, basis=notation.names(position.tableau.basis)
    )
    yield Paragraph(
        notation.tell(
            say.TURNS_NEGATIVE if in_rhs else say.STARTS_TO_IMPROVE,
            position,
            beyond=beyond,
            x=notation.name(step.blocking),
        ),
        "answer",
    )


@explain_step.register
def _breakpoint(step: Breakpoint, view: View) -> Iterator[Block]:
    position, in_rhs = step.basis.at(step.value), step.basis.family.in_rhs
    notation = _notation(step.basis, view)
    if step.pivot is None:
        yield Paragraph(say.ROW_ENDS() if in_rhs else say.COLUMN_ENDS())
        return
    enter, leave = step.pivot
    why = (
        why_dual_enters(DualEntering(position, leave), enter, notation)
        if in_rhs
        else why_leaves(Leaving(position, enter), leave, notation)
    )
    yield Paragraph(why)


@pose.register
def _first_limit(choice: FirstLimit, view: View) -> Question:
    basis = choice.basis
    notation = _notation(basis, view)
    question = limit_question(
        basis.conditions, basis.family.in_rhs, choice.upward, choice.best, notation
    )
    ask = say.ASK_VALUE if basis.family.in_rhs else say.ASK_ENTRY
    return replace(
        question,
        scene=_scene(basis, notation),
        prompt=ask(row=notation.z_row, moves=say.RISES() if choice.upward else say.FALLS()),
    )


@shown_names.register
def _shown_names(choice: FirstLimit, view: View) -> Mapping[str, str]:
    return typed_names(choice.basis.position, view)


@explain_step.register
def _result(result: ParametricResult, view: View) -> Iterator[Block]:
    problem = result.family.problem
    yield from answer_heading(result)
    rows: list[list[Text]] = []
    for piece in result.pieces:
        if not piece.stretches:
            open_ended = piece.status == ("infeasible" if result.family.in_rhs else "unbounded")
            rows.append(
                [
                    piece.interval.around(LAMBDA, strict=open_ended),
                    ENDINGS[Ending(piece.status)](),
                    "",
                    "",
                ]
            )
        for stretch in piece.stretches:
            basis = Notation(stretch.basis.position.form, view).names(
                stretch.basis.position.tableau.basis
            )
            solution = vector(in_lambda(*line) for line in stretch.basis.values.values())
            rows.append(
                [
                    stretch.interval.around(LAMBDA),
                    in_lambda(*piece.objective),
                    join(basis, ", "),
                    solution,
                ]
            )
    yield listing(
        [LAMBDA, objective_name(problem, view), say.BASIS_HEAD(), coordinates(problem.names)],
        rows,
        left=range(4),
    )
    if figure := graph(result, view):
        yield figure
    yield Paragraph(say.VERIFIED(), "good")


def _height(piece: Piece, value: float) -> Point:
    constant, slope = piece.objective
    return value, float(constant) + float(slope) * value


def graph(result: ParametricResult, view: View) -> Figure | None:
    """The optimum over λ. Stretches without one are shaded."""
    breaks: list[Q] = sorted(
        {
            end
            for piece in result.pieces
            for end in (piece.interval.low, piece.interval.high)
            if end is not None
        }
    )
    optimal = [piece for piece in result.pieces if piece.stretches]
    if not optimal or any(
        abs(x) > 10**30 for x in (*breaks, *(y for piece in optimal for y in piece.objective))
    ):
        return None
    low, high = min(0.0, *map(float, breaks), 0.0), max(0.0, *map(float, breaks), 0.0)
    margin = (high - low) * 0.25 or 5.0

    def ends(piece: Piece) -> tuple[float, float]:
        a, b = piece.interval.low, piece.interval.high
        return low - margin if a is None else float(a), high + margin if b is None else float(b)

    lines = [[_height(piece, end) for end in ends(piece)] for piece in optimal]
    heights = [y for line in lines for _, y in line]
    pad = (max(heights) - min(heights)) * 0.15 or abs(heights[0]) * 0.2 or 1.0
    w = Window(low - margin, high + margin, min(heights) - pad, max(heights) + pad, 12.0, 7.0)
    shapes: list[Shape] = []
    strokes = [Stroke(line, "curve") for line in lines]
    placer = Placer(w, strokes)
    for piece in (piece for piece in result.pieces if not piece.stretches):
        a, b = ends(piece)
        area = [(a, w.bottom), (b, w.bottom), (b, w.top), (a, w.top)]
        ending = ENDINGS[Ending(piece.status)]()
        shapes += [Polygon(area, "removed"), placer.inside(area, [ending], "cut")]
    shapes += [*strokes, *_breaks(optimal, breaks, placer)]
    z = objective_name(result.family.problem, view)
    return Figure(shapes, w, say.GRAPH(z=z), (LAMBDA, z), say.SKETCH_KEY(z=z))


def _breaks(pieces: Sequence[Piece], breaks: Sequence[Q], placer: Placer) -> Iterator[Shape]:
    for value in breaks:
        piece = next(p for p in pieces if value in (p.interval.low, p.interval.high))
        point = _height(piece, float(value))
        yield Dots([point], "vertex")
        if len(breaks) <= 8:
            yield placer.near(
                point, [vector([value, piece.objective[0] + piece.objective[1] * value])], "edge"
            )
