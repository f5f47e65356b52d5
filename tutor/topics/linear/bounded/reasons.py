"""The three limits and the substitution, in this tableau's numbers."""

from collections.abc import Iterator

from tutor.core.amounts import Amount
from tutor.core.numbers import Q
from tutor.document.blocks import Paragraph
from tutor.document.explain import Blank
from tutor.document.maths import Math, Name, equals, factor, join
from tutor.document.text import Text
from tutor.topics.linear.bounded import messages as say
from tutor.topics.linear.bounded.bounds import bound_of
from tutor.topics.linear.bounded.choices import BoundedLeaving, Stop
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.explanation.objective_rows import objective_rows
from tutor.topics.linear.explanation.reasons import primal_ratio, tie_remark
from tutor.topics.linear.simplex.position import Position


def limit_calculation(choice: BoundedLeaving, name: str) -> Math:
    """22/3 for a variable that falls, and (6 − 2)/2 = 2 for one that rises."""
    tableau, limit = choice.position.tableau, choice.limits[name]
    if limit.stop is Stop.OWN:
        return join([limit.value])
    if limit.stop is Stop.ZERO:
        return primal_ratio(choice.position, choice.column, name)
    row, (upper, _) = tableau.row_of[name], bound_of(tableau.columns[name])
    room = join(["(", upper, " − ", row.rhs, ")"])
    return equals(join([room, "/", _divisor(-row[choice.column])]), limit.value)


def _divisor(number: Q) -> Math:
    return join([number]) if number.denominator == 1 else join(["(", number, ")"])


def three_limits(choice: BoundedLeaving, notation: Notation) -> Iterator[Paragraph]:
    x = notation.name(choice.column)
    yield Paragraph(say.THREE_LIMITS(x=x))
    for stop, phrase in say.STOPS.items():
        each = say.OWN_LIMIT if stop is Stop.OWN else say.LIMIT_OF
        listed = [
            each(x=notation.name(name), limit=limit_calculation(choice, name))
            for name, limit in choice.limits.items()
            if limit.stop is stop
        ]
        yield Paragraph(phrase(x=x, limits=listed or say.NEVER()))


def why_stops(choice: BoundedLeaving, name: str, notation: Notation) -> Text:
    limit, upper = choice.limits[name], choice.position.tableau.columns[name].upper
    sentence = say.FIRST_LIMIT[limit.stop](x=notation.name(name), limit=limit.value, upper=upper)
    return (sentence, tie_remark(choice, name, notation))


def values_at_bound(position: Position, column: str, notation: Notation) -> list[Blank]:
    """Each value when the non-basic `column` has grown to its upper bound, and how it comes."""
    tableau = position.tableau
    upper, _ = bound_of(tableau.columns[column])

    def moved(label: Name | Math, value: Q, rate: Q) -> Blank:
        new = value + rate * upper
        change = join([value, " − " if rate < 0 else " + ", abs(rate), "·", factor(upper)])
        return Blank(label, Amount(new), equals(change, new))

    values = [moved(notation.name(x), row.rhs, -row[column]) for x, row in tableau.row_of.items()]
    for row in objective_rows(position.phase, notation):
        if row.kind != "zj":
            held = position.goal if row.objective is notation.auxiliary else tableau.z
            sign = row.objective.direction
            values.append(moved(row.objective.symbol, sign * held.rhs, -sign * held[column]))
    return values


def complement_value(position: Position, basic: str) -> Math:
    """6 − 2 = 4"""
    upper, _ = bound_of(position.tableau.columns[basic])
    value = position.tableau.row_of[basic].rhs
    return equals(join([upper, " − ", value]), upper - value)
