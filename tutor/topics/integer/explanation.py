"""Cuts and branches, told step by step."""

from collections.abc import Iterator, Sequence

from tutor.core.numbers import ONE, ZERO, Q, floor, fractional_part, scaled
from tutor.document.blocks import Block, Cell, Formulas, Heading, Paragraph, Table
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, equals, expression, formula, join, name, names
from tutor.document.text import Text
from tutor.topics.integer import messages as say
from tutor.topics.integer.dakin import AddedRow, Branched, BranchVariable
from tutor.topics.integer.gomory import Cut, Integral, SourceRow
from tutor.topics.integer.methods import AnyPoint, Fallback, Relaxation
from tutor.topics.linear.explanation.drills import cell
from tutor.topics.linear.explanation.notation import Notation, point_text, worded
from tutor.topics.linear.messages import simplex


@explain_step.register
def _relaxation(step: Relaxation, view: View) -> Iterator[Block]:
    yield Paragraph(say.RELAX_FOR_CUTS() if step.method == "gomory" else say.RELAX_FOR_BRANCHES())


@explain_step.register
def _any_point(step: AnyPoint, view: View) -> Iterator[Block]:
    yield Heading(say.ANY_POINT_TITLE())
    yield Paragraph(say.ANY_POINT())


@explain_step.register
def _fallback(step: Fallback, view: View) -> Iterator[Block]:
    yield Paragraph(say.FALLBACK(cuts=step.cuts, kept=names(step.kept)), "note")


@explain_step.register
def _integral(step: Integral, view: View) -> Iterator[Block]:
    yield Paragraph(say.INTEGRAL())


def why_source(choice: SourceRow, source: str, notation: Notation) -> Text:
    x = notation.name(source)
    value = choice.position.tableau.row_of[source].rhs
    split = join([x, value, join([floor(value), " + ", fractional_part(value)])], " = ")
    if source != choice.default:
        return (
            say.SOURCE_AS_CHOSEN(x=x, split=split),
            " ",
            simplex.RULE_WOULD(x=notation.name(str(choice.default))),
        )
    others = notation.names(choice.tied[1:])
    phrase = say.SOURCE if len(choice.parts) > 1 else say.SOURCE_ALONE
    return (phrase(x=x, split=split), (" ", notation.tie(others)) if others else "")


@explain_step.register
def _cut(cut: Cut, view: View) -> Iterator[Block]:
    notation = Notation(cut.position.form, view)
    yield Heading(say.CUT(n=cut.number))
    yield Paragraph(why_source(SourceRow(cut.position), cut.source, notation))
    yield _split_row(cut, notation)
    kept = formula("{sum} ≥ {f}", sum=notation.sum(cut.weights), f=cut.part)
    if not cut.pure:
        yield Paragraph(say.MIXED_CUT(f=cut.part) if cut.number == 1 else say.MIXED_CUT_AGAIN())
    else:
        phrase = say.WHY_CUT if cut.number == 1 else say.WHY_CUT_AGAIN
        yield Paragraph(phrase(x=notation.name(cut.source), f=cut.part))
    yield Formulas([kept])
    yield Paragraph(say.NEW_ROW(g=notation.name(cut.slack)))
    yield Formulas([notation.equation({**scaled(cut.weights, -ONE), cut.slack: ONE}, -cut.part)])
    yield from _in_own_variables(cut, notation)


def cut_places(columns: Sequence[str], notation: Notation) -> list[str | None]:
    """None is the right-hand side. A cut is written as a tableau's row, even for a dictionary."""
    ordered = notation.in_order(columns)
    return [None, *ordered] if notation.layout.values == "left" else [*ordered, None]


def _split_row(cut: Cut, notation: Notation) -> Table:
    tableau = cut.position.tableau
    row = tableau.row_of[cut.source]
    places = cut_places(tableau.columns.in_order(row), notation)
    entries = [cell(row, x) for x in places]
    rows: list[list[Cell]] = [
        ["", *(notation.name(x) if x else notation.rhs_label for x in places)],
        [say.ROW_OF(x=notation.name(cut.source)), *entries],
    ]
    if cut.pure:
        rows.append([say.WHOLE_PART(), *map(floor, entries)])
        rows.append([say.FRACTIONAL_PART(), *map(fractional_part, entries)])
    else:
        kinds = {c.name: say.YES() if c.integer else say.NO() for c in tableau.columns}
        rows.append([say.IS_INTEGER(), *(kinds[x] if x else "" for x in places)])
        rows.append([say.WEIGHT(), *(cut.weights.get(x, ZERO) if x else cut.part for x in places)])
    return Table(rows, row_rules=(1, 2), column_rules=(1, len(entries) if places[0] else 2))


def cut_inequality(cut: Cut) -> Math:
    """Facing the way that spares a leading minus."""
    terms, rhs = cut.inequality.terms, cut.inequality.upper or ZERO
    if terms and all(a < 0 for a in terms.values()):
        return join([expression(scaled(terms, Q(-1))), " ≥ ", -rhs])
    return join([expression(terms), " ≤ ", rhs])


def _in_own_variables(cut: Cut, notation: Notation) -> Iterator[Block]:
    own = cut.position.form.problem.names
    replaced = [
        equals(notation.name(x), notation.sum(meaning.terms, meaning.constant))
        for x in cut.weights
        if (meaning := cut.meanings.get(x))
    ]
    if replaced:
        yield Paragraph(say.SUBSTITUTE())
        yield Formulas(replaced)
    point = point_text(cut.position.point())
    yield Paragraph(say.IN_OWN_VARIABLES(cut=cut_inequality(cut), point=point))
    if parts := [x for x in cut.inequality.terms if x not in own]:
        yield Paragraph(say.NEGATIVE_PARTS(x=names(parts)))


def why_branch(choice: BranchVariable, variable: str) -> Text:
    value = equals(variable, choice.fractional[variable])
    if variable != choice.default:
        return (
            say.BRANCH_AS_CHOSEN(value=value),
            " ",
            simplex.RULE_WOULD(x=name(str(choice.default))),
        )
    if len(choice.fractional) == 1:
        return say.BRANCH_ALONE(value=value)
    losses = [
        join([name(x), ": ", "∞" if (loss := choice.penalty(x)) is None else loss])
        for x in choice.fractional
        if choice.branching.rule == "penalty"
    ]
    return say.BRANCH[choice.branching.rule](value=value, losses=losses)


@explain_step.register
def _branched(step: Branched, view: View) -> Iterator[Block]:
    yield Paragraph(why_branch(step.choice, step.variable))


@explain_step.register
def _added_row(step: AddedRow, view: View) -> Iterator[Block]:
    terms, rhs = step.row
    tableau = step.tableau
    row = tableau.rows[-1]
    notation = Notation(step.parent.form, view)
    yield Paragraph(worded(say.ADDED_ROW, view)(n=step.parent.number, s=notation.name(step.slack)))
    reduced = notation.sum({x: row[x] for x in tableau.columns.in_order(row)})
    written = notation.equation({**terms, step.slack: ONE}, rhs)
    yield Formulas([written, join(["⇒ ", equals(reduced, row.rhs)])])
    if step.replaces:
        yield Paragraph(say.REPLACES(s=notation.name(step.replaces)))
