"""The tableaus in λ, the table of intervals, and the objective's graph."""

from collections.abc import Iterator, Sequence

from tutor.core.choice import Answer, Ending
from tutor.core.numbers import ZERO, Q
from tutor.document.blocks import Block, Cell, Heading, Line, Paragraph, System, Table
from tutor.document.endings import answer_heading
from tutor.document.explain import Question, View, explain_step, pose
from tutor.document.figure import Dots, Figure, Label, Point, Polygon, Shape, Stroke, Window
from tutor.document.maths import equals, join, vector
from tutor.document.messages import ENDINGS
from tutor.document.placing import Placer
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.linear.conditions import LAMBDA, in_lambda
from tutor.topics.linear.explanation.notation import Notation, coordinates, objective_name
from tutor.topics.linear.explanation.reasons import why_dual_enters, why_leaves
from tutor.topics.linear.messages.simplex import BASIS
from tutor.topics.linear.parametric import messages as say
from tutor.topics.linear.parametric.methods import (
    Blocking,
    Breakpoint,
    Direction,
    ParametricResult,
    Piece,
    Stretch,
)
from tutor.topics.linear.sensitivity import messages as ranging
from tutor.topics.linear.simplex.choices import DualEntering, Leaving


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


@explain_step.register
def _stretch(step: Stretch, view: View) -> Iterator[Block]:
    basis, tableau = step.basis, step.basis.position.tableau
    notation, columns = Notation(basis.position.form, View()), tableau.columns.names
    rows: list[list[Cell]] = [[BASIS(), *notation.names(columns), notation.rhs_label]]
    rows += [
        [notation.name(x), *(row[j] for j in columns), in_lambda(*basis.rhs(x))]
        for x, row in tableau.row_of.items()
    ]
    rows.append([notation.z, *(in_lambda(*basis.z(j)) for j in (*columns, None))])
    yield Heading(
        say.BASIS_NUMBER(n=basis.position.number, interval=step.interval.around(LAMBDA)), 2
    )
    yield Table(rows, (1, len(rows) - 1), (1, len(columns) + 1))
    if conditions := basis.conditions:
        yield System([Line([c.math], (notation.name(c.name), ":")) for c in conditions])


@explain_step.register
def _breakpoint(step: Breakpoint, view: View) -> Iterator[Block]:
    position, in_rhs = step.basis.at(step.value), step.basis.family.in_rhs
    notation = Notation(position.form, View())
    beyond = (say.ABOVE if step.upward else say.BELOW)(
        value=step.value, basis=notation.names(position.tableau.basis)
    )
    yield Paragraph(
        (say.TURNS_NEGATIVE if in_rhs else say.STARTS_TO_IMPROVE)(
            beyond=beyond, x=notation.name(step.blocking)
        ),
        "answer",
    )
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
def _blocking(choice: Blocking, view: View) -> Question:

    notation = Notation(choice.basis.position.form, View())
    conditions = {c.name: c for c in choice.basis.conditions}

    def objection(answer: Answer) -> Text:
        c = conditions[str(answer)]
        phrase = ranging.MOVES_AWAY if (c.slope < 0) != choice.upward else ranging.NOT_FIRST
        return phrase(x=notation.name(c.name), sum=in_lambda(c.value, c.slope), root=c.root)

    best = conditions[str(choice.best)]
    return Question(
        scene=[
            System(
                [
                    Line([in_lambda(c.value, c.slope)], (notation.name(x), ":"))
                    for x, c in conditions.items()
                ]
            )
        ],
        prompt=ranging.ASK_UP() if choice.upward else ranging.ASK_DOWN(),
        hints=[
            ranging.HINT(),
            ranging.LOOK(roots=[equals(LAMBDA, c.root) for c in conditions.values()]),
            (notation.name(best.name), ": ", best.math),
        ],
        why=ranging.WHY(),
        objection=objection,
    )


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
        [LAMBDA, objective_name(problem), say.BASIS_HEAD(), coordinates(problem.names)],
        rows,
        left=range(4),
    )
    if figure := graph(result):
        yield figure
    yield Paragraph(say.VERIFIED(), "good")


def _height(piece: Piece, value: float) -> Point:
    constant, slope = piece.objective
    return value, float(constant) + float(slope) * value


def graph(result: ParametricResult) -> Figure | None:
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
    for piece in (piece for piece in result.pieces if not piece.stretches):
        a, b = ends(piece)
        shapes.append(Polygon([(a, w.bottom), (b, w.bottom), (b, w.top), (a, w.top)], "removed"))
        shapes.append(
            Label(((a + b) / 2, (w.bottom + w.top) / 2), [ENDINGS[Ending(piece.status)]()], "cut")
        )
    shapes += _curve(optimal, lines, breaks, w)
    z = objective_name(result.family.problem)
    return Figure(shapes, w, say.GRAPH(z=z), (LAMBDA, z), say.SKETCH_KEY(z=z))


def _curve(
    pieces: Sequence[Piece], lines: Sequence[Sequence[Point]], breaks: Sequence[Q], window: Window
) -> Iterator[Shape]:
    placer = Placer(window)
    for line in lines:
        placer.avoid_line(line)
        yield Stroke(line, "curve")
    for value in breaks:
        piece = next(p for p in pieces if value in (p.interval.low, p.interval.high))
        point = _height(piece, float(value))
        yield Dots([point], "vertex")
        if len(breaks) <= 8:
            yield placer.near(
                point, [vector([value, piece.objective[0] + piece.objective[1] * value])], "edge"
            )
