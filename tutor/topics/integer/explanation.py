"""Cuts and branches, told step by step."""

from collections.abc import Iterator

from tutor.core.numbers import ONE, ZERO, Q, floor, fractional_part, scaled
from tutor.document.blocks import Block, Cell, Formulas, Heading, Paragraph, Table
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, equals, expression, formula, join, name, names
from tutor.document.text import Text
from tutor.topics.integer import messages as say
from tutor.topics.integer.dakin import AddedRow, Branched, BranchVariable
from tutor.topics.integer.gomory import Cut, Integral, SourceRow
from tutor.topics.integer.methods import AnyPoint, Fallback, Relaxation
from tutor.topics.linear.explanation.notation import Notation, point_text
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


def why_source(choice: SourceRow, source: str) -> Text:
    value = choice.position.tableau.row_of[source].rhs
    split = join([name(source), value, join([floor(value), " + ", fractional_part(value)])], " = ")
    if source != choice.default:
        return (
            say.SOURCE_AS_CHOSEN(x=source, split=split),
            " ",
            simplex.RULE_WOULD(x=name(str(choice.default))),
        )
    others = names(choice.tied[1:])
    phrase = say.SOURCE if len(choice.parts) > 1 else say.SOURCE_ALONE
    return (phrase(x=source, split=split), (" ", simplex.TIE(others=others)) if others else "")


@explain_step.register
def _cut(cut: Cut, view: View) -> Iterator[Block]:
    yield Heading(say.CUT(n=cut.number))
    yield Paragraph(why_source(SourceRow(cut.position), cut.source))
    yield _split_row(cut, Notation(cut.position.form, view))
    kept = formula("{sum} ≥ {f}", sum=expression(cut.weights), f=cut.part)
    if not cut.pure:
        yield Paragraph(say.MIXED_CUT(f=cut.part) if cut.number == 1 else say.MIXED_CUT_AGAIN())
    else:
        phrase = say.WHY_CUT if cut.number == 1 else say.WHY_CUT_AGAIN
        yield Paragraph(phrase(x=cut.source, f=cut.part))
    yield Formulas([kept])
    yield Paragraph(say.NEW_ROW(g=cut.slack))
    yield Formulas([equals(expression({**scaled(cut.weights, -ONE), cut.slack: ONE}), -cut.part)])
    yield from _in_own_variables(cut)


def _split_row(cut: Cut, notation: Notation) -> Table:
    tableau = cut.position.tableau
    row = tableau.row_of[cut.source]
    columns = tableau.columns.in_order(row)
    entries = [*(row[x] for x in columns), row.rhs]
    rows: list[list[Cell]] = [
        ["", *names(columns), notation.rhs_label],
        [say.ROW_OF(x=cut.source), *entries],
    ]
    if cut.pure:
        rows.append([say.WHOLE_PART(), *map(floor, entries)])
        rows.append([say.FRACTIONAL_PART(), *map(fractional_part, entries)])
    else:
        kinds = [say.YES() if tableau.columns[x].integer else say.NO() for x in columns]
        rows.append([say.IS_INTEGER(), *kinds, ""])
        rows.append([say.WEIGHT(), *(cut.weights.get(x, ZERO) for x in columns), cut.part])
    return Table(rows, row_rules=(1, 2), column_rules=(1, len(entries)))


def cut_inequality(cut: Cut) -> Math:
    """Facing the way that spares a leading minus."""
    terms, rhs = cut.inequality.terms, cut.inequality.upper or ZERO
    if terms and all(a < 0 for a in terms.values()):
        return join([expression(scaled(terms, Q(-1))), " ≥ ", -rhs])
    return join([expression(terms), " ≤ ", rhs])


def _in_own_variables(cut: Cut) -> Iterator[Block]:
    own = cut.position.form.problem.names
    replaced = [
        equals(x, Notation(cut.position.form, View()).sum(meaning.terms, meaning.constant))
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
    yield Paragraph(say.ADDED_ROW(n=step.parent.number, s=step.slack))
    reduced = expression({x: row[x] for x in tableau.columns.in_order(row)})
    written = equals(expression({**terms, step.slack: ONE}), rhs)
    yield Formulas([written, join(["⇒ ", equals(reduced, row.rhs)])])
    if step.replaces:
        yield Paragraph(say.REPLACES(s=step.replaces))
