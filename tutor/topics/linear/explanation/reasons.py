"""Why these variables enter and leave, in this tableau's numbers."""

from collections.abc import Iterable, Iterator

from tutor.core.choice import Ending
from tutor.core.message import Phrase
from tutor.core.numbers import Q
from tutor.document.blocks import Block, Paragraph
from tutor.document.maths import Math, division, equals, factor, formula, join, vector
from tutor.document.text import Text
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.messages import layout as words
from tutor.topics.linear.messages import simplex as say
from tutor.topics.linear.simplex.choices import (
    DualEntering,
    DualLeaving,
    Entering,
    Leaving,
    PivotChoice,
)
from tutor.topics.linear.simplex.position import Phase, Position, TableauStep


def primal_ratio(position: Position, column: str, basic: str) -> Math:
    """80/8 = 10"""
    row = position.tableau.row_of[basic]
    return division(row.rhs, row[column])


def dual_ratio(position: Position, basic: str, column: str) -> Math:
    z, entry = position.tableau.z[column], abs(position.tableau.row_of[basic][column])
    return division(z, entry)


def tie_remark(choice: PivotChoice, taken: str, notation: Notation) -> Text:
    """What is left to say about a tie or a free choice."""
    if taken != choice.default:
        return (" ", say.RULE_WOULD(x=notation.name(str(choice.default))))
    others = notation.names(x for x in choice.tied if x != taken)
    if not others:
        return ""
    if taken == choice.position.form.auxiliary:
        return (" ", say.TIE_AUXILIARY(others=others, x0=notation.name(taken)))
    if choice.position.rule == "lexicographic" and isinstance(choice, Leaving | DualEntering):
        keys = [
            join([notation.name(x), ": ", vector(choice.lexicographic_key(x))]) for x in choice.tied
        ]
        phrase = say.TIE_LEXICOGRAPHIC if isinstance(choice, Leaving) else say.TIE_PERTURBED
        start = notation.names(choice.position.start)
        return (" ", notation.tell(phrase, choice.position, others=others, keys=keys, start=start))
    return (" ", notation.tie(others))


def why_enters(choice: Entering, x: str, notation: Notation) -> Text:
    position = choice.position
    by_m = position.phase is Phase.BIG_M and position.goal is not position.tableau.z
    phrase, extra = say.ENTERS_BY_M if by_m else say.ENTERS, {}
    if position.phase is Phase.BIG_M and not by_m:
        phrase = say.ENTERS_WITHOUT_M
    if x != choice.default:
        phrase = say.ENTERS_AS_CHOSEN
    elif position.rule == "bland":
        phrase = say.ENTERS_BLAND_M if by_m else say.ENTERS_BLAND
    elif position.rule == "greatest-improvement":
        phrase, extra = say.ENTERS_GREATEST, {"gains": _gains(choice, notation)}
    entry = notation.goal_entry(position, x)
    sentence = notation.tell(phrase, position, x=notation.name(x), entry=entry, **extra)
    return (sentence, tie_remark(choice, x, notation))


def _product(size: Q, step: Q | None) -> Math:
    return join("∞") if step is None else equals(join([size, "·", factor(step)]), size * step)


def _gains(choice: Entering, notation: Notation) -> list[Math]:
    goal = choice.position.goal
    return [
        join([notation.name(x), ": ", _product(-goal[x], choice.step_length(x))])
        for x in choice.position.improving
    ]


def why_leaves(choice: Leaving, x: str, notation: Notation) -> Text:
    ratio = primal_ratio(choice.position, choice.column, x)
    phrase = say.LEAVES if len(choice.ratios) > 1 else say.LEAVES_ALONE
    sentence = notation.tell(phrase, choice.position, x=notation.name(x), ratio=ratio)
    return (sentence, tie_remark(choice, x, notation))


def why_dual_leaves(choice: DualLeaving, x: str, notation: Notation) -> Text:
    position, rows = choice.position, choice.position.tableau.row_of
    phrase = say.DUAL_LEAVES.get(position.rule, say.DUAL_LEAVES["dantzig"])
    losses = [
        join([notation.name(b), ": ", _product(-rows[b].rhs, choice.step_length(b))])
        for b in choice.negative
        if position.rule == "greatest-improvement"
    ]
    phrase = phrase if x == choice.default else say.DUAL_LEAVES_AS_CHOSEN
    sentence = notation.tell(phrase, position, x=notation.name(x), value=rows[x].rhs, losses=losses)
    return (sentence, tie_remark(choice, x, notation))


def why_dual_enters(choice: DualEntering, x: str, notation: Notation) -> Text:
    ratio = dual_ratio(choice.position, choice.leave, x)
    phrase = say.DUAL_ENTERS if len(choice.ratios) > 1 else say.DUAL_ENTERS_ALONE
    sentence = notation.tell(phrase, choice.position, x=notation.name(x), ratio=ratio)
    return (sentence, tie_remark(choice, x, notation))


def _ratios_in_words(choice: Leaving, notation: Notation) -> Iterator[Paragraph]:
    """For a layout whose tableau has no column for them."""
    layout = notation.layout
    if len(choice.ratios) > 1 and not (layout.ratio_column or layout.is_dictionary):
        ratios = [
            words.RATIO_FOR(
                ratio=primal_ratio(choice.position, choice.column, x), x=notation.name(x)
            )
            for x in choice.ratios
        ]
        yield Paragraph(words.RATIOS(ratios=ratios))


def pivot_reasons(
    step: TableauStep, notation: Notation, column: Iterable[Block] = ()
) -> Iterator[Block]:
    """`column` works out the entering column, where no tableau holds it."""
    assert step.pivot
    position, (enter, leave) = step.position, step.pivot
    if step.drives_out:
        names = {"y": notation.name(leave), "x": notation.name(enter)}
        yield Paragraph(notation.tell(say.DRIVE_OUT, position, **names), "note")
        yield from column
    elif position.phase is Phase.DUAL:
        yield Paragraph(why_dual_leaves(DualLeaving(position), leave, notation))
        yield Paragraph(why_dual_enters(DualEntering(position, leave), enter, notation))
    else:
        if position.phase is Phase.ONE and not position.infeasibility:
            yield Paragraph(notation.tell(say.SUM_ALREADY_ZERO, position), "note")
        leaving = Leaving(position, enter)
        yield Paragraph(why_enters(Entering(position), enter, notation))
        yield from column
        yield from _ratios_in_words(leaving, notation)
        yield Paragraph(why_leaves(leaving, leave, notation))
        if leaving.ratios[leave] == 0:
            yield Paragraph(notation.tell(say.ZERO_STEP, position), "note")
        elif others := notation.names(x for x in leaving.tied if x != leave):
            yield Paragraph(say.TIE_DEGENERATES(others=others), "note")


def ending_reason(step: TableauStep, notation: Notation) -> Text:
    position, tableau = step.position, step.position.tableau
    positive = [
        x for x in tableau.basis if x in tableau.columns.artificials and tableau.row_of[x].rhs
    ]
    return notation.tell(
        _ending_phrase(step),
        position,
        x=notation.name(step.witness or ""),
        entry=notation.goal_entry(position, step.witness or ""),
        values=[
            formula("{y} = {v}", y=notation.name(x), v=tableau.row_of[x].rhs)
            for x in ([step.witness] if position.phase is Phase.DUAL and step.witness else positive)
        ],
    )


def _ending_phrase(step: TableauStep) -> Phrase:
    phase = step.position.phase
    match step.ending:
        case Ending.OPTIMAL if phase is Phase.BIG_M:
            return say.OPTIMAL_BIG_M
        case Ending.OPTIMAL:
            return say.DUAL_OPTIMAL if phase is Phase.DUAL else say.OPTIMAL
        case Ending.UNBOUNDED:
            return say.UNBOUNDED
        case Ending.FEASIBLE:
            return say.PHASE_ONE_OVER
        case Ending.INFEASIBLE if phase is Phase.BIG_M:
            return say.INFEASIBLE_BIG_M
        case Ending.INFEASIBLE:
            return say.DUAL_INFEASIBLE if phase is Phase.DUAL else say.INFEASIBLE
        case None:
            return say.LIMIT
