"""The tableaus of the upper-bound method, with all that is said about them."""

from collections.abc import Iterator
from itertools import groupby

from tutor.core.choice import Ending
from tutor.core.numbers import ONE
from tutor.document.blocks import Block, Formulas, Heading, Paragraph, System
from tutor.document.explain import View, explain_step, explains_series
from tutor.document.maths import equals, formula
from tutor.document.text import Text
from tutor.topics.linear.bounded import messages as say
from tutor.topics.linear.bounded import reasons
from tutor.topics.linear.bounded.bounds import bound_of, complemented
from tutor.topics.linear.bounded.choices import (
    BoundedEntering,
    BoundedLeaving,
    BoundedTrial,
    Stop,
    moved,
)
from tutor.topics.linear.bounded.steps import BoundedAlternative, BoundedTableau, NoBounds
from tutor.topics.linear.canonical import Rewrite
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.explanation.operations import exchange
from tutor.topics.linear.explanation.pivots import (
    commentary,
    location,
    rule_changes,
    tableaus,
)
from tutor.topics.linear.explanation.reasons import primal_ratio, why_enters
from tutor.topics.linear.explanation.rewriting import RULE_EXPLANATIONS, row_lines, upper_bounds
from tutor.topics.linear.explanation.styles import Marks, tableau_block
from tutor.topics.linear.messages import simplex
from tutor.topics.linear.simplex.position import Phase, Pivot, Position, TableauStep


def _keep_bounds(step: Rewrite, notation: Notation) -> Iterator[Block]:
    form = step.form
    if form.bounds:
        kept = say.KEEP_BOUNDS(n=step.number, bounds=upper_bounds(form.columns, notation))
        rows = [row.name for row in form.bounds if row.constraint]
        yield Paragraph((kept, (" ", say.FROM_ROWS(rows=rows)) if rows else ""))
    if added := [row for row in form.rows if row.constraint is None]:
        yield Paragraph(say.STAY_ROWS(n=step.number))
        yield System(row_lines(added, notation))


RULE_EXPLANATIONS["keep_bounds"] = _keep_bounds


@explain_step.register
def _no_bounds(step: NoBounds, view: View) -> Iterator[Block]:
    yield Paragraph(say.NO_BOUNDS(), "note")


@explains_series(BoundedTableau)
def _tableaus(steps: Iterator[BoundedTableau], view: View) -> Iterator[Block]:
    """Tableaus can share a head only until a column becomes x′."""
    for _, series in groupby(steps, lambda step: step.position.tableau.columns.names):
        yield from tableaus(series, view)


@commentary.register
def _commentary(step: BoundedTableau, notation: Notation) -> Iterator[Block]:
    position = step.position
    if step.completes and step.pivot:
        yield from _completion(position, step.pivot, notation)
    elif step.move:
        yield Paragraph(_location(position, notation))
        yield from rule_changes(step, notation)
        if position.phase is Phase.ONE and not position.infeasibility:
            yield Paragraph(notation.tell(simplex.SUM_ALREADY_ZERO, position), "note")
        yield Paragraph(why_enters(BoundedEntering(position), step.move.enter, notation))
        yield from _move(position, step.move, notation)
    else:
        yield from commentary.dispatch(TableauStep)(step, notation)
        if step.ending is Ending.UNBOUNDED:
            yield Paragraph(say.NO_BOUND_STOPS(x=notation.name(step.witness or "")))


def _location(position: Position, notation: Notation) -> Text:
    tableau = position.tableau
    full = [x for x, row in tableau.row_of.items() if row.rhs == tableau.columns[x].upper]
    remark = (" ", say.AT_UPPER_BOUND(x=notation.names(full))) if full else ""
    return (location(position, notation), remark)


def _move(position: Position, move: Pivot, notation: Notation) -> Iterator[Block]:
    """The limits, and then the pivot or the substitution that the smallest calls for."""
    choice = BoundedLeaving(position, move.enter)
    yield from reasons.three_limits(choice, notation)
    yield Paragraph(reasons.why_stops(choice, move.leave, notation))
    limit = choice.limits[move.leave]
    if limit.value == 0:
        yield Paragraph(notation.tell(say.ZERO_STEP, position), "note")
    if limit.stop is Stop.ZERO:
        yield from exchange(position, move, notation)
    else:
        yield from _substitution(position, move.leave, notation)
        yield from _new_costs(position, move.leave, notation)


def _substitution(position: Position, name: str, notation: Notation) -> Iterator[Block]:
    upper, complement = bound_of(position.tableau.columns[name])
    x, new = notation.names([name, complement])
    words = {
        "x": x,
        "new": new,
        "upper": upper,
        "substitution": equals(x, notation.sum({complement: -ONE}, upper)),
        "bounds": formula("0 ≤ {x} ≤ {u}", x=new, u=upper),
    }
    if name in position.tableau.row_of:
        yield Paragraph(say.SUBSTITUTE_ROW(**words, value=reasons.complement_value(position, name)))
        return
    yield Paragraph(say.SUBSTITUTE_COLUMN(**words))
    values = reasons.values_at_bound(position, name, notation)
    yield Formulas([formula("{x} = {how}", x=v.label, how=v.calculation) for v in values])


def _new_costs(position: Position, name: str, notation: Notation) -> Iterator[Block]:
    """A layout that prints the costs needs them to work out its objective row."""
    layout = notation.layout
    if (layout.cj_row or layout.zj_row) and name in position.form.objective.terms:
        after = Notation(complemented(position, name).form, notation.view)
        yield Paragraph(say.NEW_COSTS(objective=equals(after.z, after.objective_function())))


def _completion(position: Position, pivot: Pivot, notation: Notation) -> Iterator[Block]:
    enter, leave = notation.names(pivot)
    yield Paragraph(say.NOW_PIVOT(enter=enter, leave=leave, ratio=primal_ratio(position, *pivot)))
    yield from exchange(position, pivot, notation)


@explain_step.register
def _alternative(step: BoundedAlternative, view: View) -> Iterator[Block]:
    position, (enter, leave) = step.position, step.move
    notation = Notation(position.form, view)
    yield Heading(simplex.ANOTHER_OPTIMUM(), 2)
    yield Paragraph(notation.tell(simplex.ZERO_IN_Z_ROW, position, x=notation.name(enter)))
    yield from _move(position, step.move, notation)
    if BoundedLeaving(position, enter).limits[leave].stop is Stop.UPPER:
        between = complemented(position, leave)
        pivot = Pivot(enter, bound_of(position.tableau.columns[leave])[1])
        notation = Notation(between.form, view)
        yield tableau_block(between, notation, Marks(*pivot))
        yield from _completion(between, pivot, notation)
    after = moved(position, enter, leave)
    notation = Notation(after.form, view)
    yield tableau_block(after, notation, Marks())
    yield Paragraph(_location(after, notation))


@explain_step.register
def _trial(step: BoundedTrial, view: View) -> Iterator[Block]:
    after = moved(step.position, *step.pivot)
    notation, columns = Notation(after.form, view), after.tableau.columns
    enter, leave = notation.names(step.pivot)
    outside = {
        x: value
        for x, value in after.tableau.values().items()
        if value < 0 or ((upper := columns[x].upper) is not None and value > upper)
    }
    yield Heading(say.TRIAL(enter=enter, leave=leave), 2)
    yield tableau_block(after, notation, Marks(wrong=[(x, None) for x in outside]))
    if outside:
        values = [equals(notation.name(x), value) for x, value in outside.items()]
        yield Paragraph(say.OUT_OF_BOUNDS(values=values), "bad")
    else:
        yield Paragraph(_location(after, notation))
