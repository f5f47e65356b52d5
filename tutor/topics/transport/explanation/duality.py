"""The dual of a transport problem in words, and its signs as questions."""

from collections.abc import Iterator, Sequence

from tutor.core.numbers import ZERO, Q, dot
from tutor.document.blocks import Block, Cell, Formulas, Heading, Paragraph
from tutor.document.explain import Blank, Drill, Question, View, drills, explain_step, pose
from tutor.document.maths import Math, equals, factor, join, name, relation, with_decimal
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.linear.explanation.systems import problem_system
from tutor.topics.linear.problem import Point
from tutor.topics.transport.dual_steps import (
    DualDirection,
    Dualised,
    DualResult,
    DualSolution,
    dual_of,
    named,
)
from tutor.topics.transport.messages import duality as say
from tutor.topics.transport.problem import Balanced


def _has_forbidden(table: Balanced) -> bool:
    return not all(map(table.allows, table.grid.cells))


@explain_step.register
def _dualised(step: Dualised, view: View) -> Iterator[Block]:
    table, grid = step.table, step.table.grid
    yield Heading(say.DUAL())
    yield Paragraph(say.VARIABLES())
    if grid.dummy_rows or grid.dummy_columns:
        dummy, margin = (
            (grid.rows, table.supply) if grid.dummy_rows else (grid.columns, table.demand)
        )
        yield Paragraph(say.DUMMY(name=name(dummy[-1]), amount=margin[-1]))
    yield Paragraph(
        (say.ROWS[table.sign](), (" ", say.FORBIDDEN()) if _has_forbidden(table) else "")
    )
    yield problem_system(dual_of(table), name("w"))


def _values(values: Point) -> list[Math]:
    return [equals(y, value) for y, value in values.items()]


def _objective(table: Balanced, values: Point) -> Blank:
    margins = named(table.supply, table.demand)
    terms = join((join([a, "·", factor(values[y])]) for y, a in margins.items()), " + ")
    value = dot(margins, values)
    return Blank(name("w"), value, equals("w", equals(terms, value)))


def _slackness(step: DualSolution) -> Iterator[list[Cell]]:
    table = step.table
    for i, j in table.grid.cells:
        if isinstance(cost := table.cost((i, j)), Q):
            u, v, side = step.values[f"u{i + 1}"], step.values[f"v{j + 1}"], table.sign * cost
            row = join([u, " + ", factor(v), " ≤ " if table.sign > 0 else " ≥ ", side])
            yield [
                table.grid.symbol((i, j)),
                step.amounts.get((i, j), ZERO),
                row,
                abs(side - u - v),
            ]


@explain_step.register
def _solution(step: DualSolution, view: View) -> Iterator[Block]:
    yield Heading(say.SLACKNESS())
    yield Paragraph(say.ORIGINS[step.origin, step.table.sign]())
    yield Formulas(_values(step.values))
    if step.held_m:
        yield Paragraph(say.WITHOUT_M())
    yield listing([say.CELL(), say.AMOUNT(), say.CONSTRAINT(), say.SLACK()], _slackness(step))
    yield Paragraph(say.TIGHT())
    yield Paragraph(_objective(step.table, step.values).calculation)


@drills.register
def _dual_value(step: DualSolution, view: View) -> Sequence[Drill]:
    prompt = say.DRILL_VALUE(values=_values(step.values))
    return [
        Drill(prompt, [_objective(step.table, step.values)], before=True, rule=say.RULE_VALUE())
    ]


@explain_step.register
def _result(result: DualResult, view: View) -> Iterator[Block]:
    yield from explain_step(result.primal, view)
    if result.ray:
        gain = dot(named(result.table.supply, result.table.demand), result.ray)
        yield Paragraph(say.UNBOUNDED(), "answer")
        yield Paragraph(say.RAY(gain=gain))
        yield Formulas([join(["Δ", equals(y, d)]) for y, d in result.ray.items() if d])
    elif result.values and isinstance(result.objective, Q):
        yield Paragraph(say.OPTIMUM(w=with_decimal(result.objective)), "answer")
        yield Formulas(_values(result.values))
        yield Paragraph(say.SHIFT())
    if not result.stopped:
        yield Paragraph(say.VERIFIED(), "good")


def _sign(candidate: str) -> Text:
    return say.FREE() if candidate == "=" else join([relation(candidate), " ", 0])


@pose.register
def _direction(choice: DualDirection, view: View) -> Question:
    table, signs = choice.table, choice.of_variables
    if signs:
        hints = [say.HINT_SIGN(), say.LOOK_SIGN(amount=table.supply[0]), say.ARE_FREE()]
    else:
        hints = [say.HINT_RELATION(), say.LOOK_RELATION[table.sign](), say.ROWS[table.sign]()]
    return Question(
        scene=[],
        prompt=say.ASK_SIGN() if signs else say.ASK_RELATION(),
        hints=hints,
        why=say.WHY(),
        objection=lambda answer: (hints[0], " ", hints[1]),
        label=_sign if signs else relation,
        seen=True,
    )
