"""What a change does to the final tableau, and the answer before and after."""

from collections.abc import Iterator

from tutor.core.choice import Ending
from tutor.core.numbers import ZERO
from tutor.document.blocks import Block, Formulas, Heading, Paragraph, System
from tutor.document.endings import answer_heading
from tutor.document.explain import View, explain_step
from tutor.document.maths import Name, equals, formula, join, name, vector
from tutor.document.messages import ENDINGS
from tutor.document.tables import answer_table
from tutor.document.text import Text
from tutor.topics.linear.explanation.answer import answer
from tutor.topics.linear.explanation.notation import Notation, objective_name
from tutor.topics.linear.explanation.pivots import location
from tutor.topics.linear.explanation.styles import Marks, tableau_block
from tutor.topics.linear.explanation.systems import Grid, constraint_line
from tutor.topics.linear.form import Form
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.steps import LinearResult
from tutor.topics.linear.whatif import messages as say
from tutor.topics.linear.whatif.methods import Changed, Continuation, Original, WhatIfResult


@explain_step.register
def _original(step: Original, view: View) -> Iterator[Block]:
    notation = Notation(step.position.form, view)
    yield Heading(say.ORIGINAL())
    yield tableau_block(step.position, notation, Marks())
    yield Paragraph(location(step.position, notation))


@explain_step.register
def _changed(step: Changed, view: View) -> Iterator[Block]:
    changes, before = step.changes, step.before
    old = {c.name: c.sides[0][1] for c in before.constraints}
    yield Heading(say.CHANGE())
    for row, value in changes.rhs.items():
        yield Paragraph(say.NEW_RHS(row=row, old=old[row], new=value))
    for x, value in changes.costs.items():
        yield Paragraph(say.NEW_COST(x=x, old=before.objective.get(x, ZERO), new=value))
    for v in changes.variables:
        yield Paragraph(
            say.NEW_VARIABLE(
                x=v.name, cost=v.cost, column=vector(v.column.get(row, ZERO) for row in old)
            )
        )
    if changes.constraints:
        grid = Grid(changes.problem(before).names)
        yield Paragraph(say.NEW_CONSTRAINTS(rows=list(changes.constraints)))
        yield System([constraint_line(c, grid, ranged=True) for c in changes.constraints])
    if step.form and step.tableau:
        yield from _effects(step, step.form, step.tableau, Notation(step.form, view))


def _effects(step: Changed, form: Form, tableau: Tableau, notation: Notation) -> Iterator[Block]:
    changes, sign = step.changes, notation.objective.entry_sign
    added = [row for row in form.rows if row.constraint in {c.name for c in changes.constraints}]
    basis = tableau.basis[: len(tableau.basis) - len(added)]
    if changes.rhs:
        yield Paragraph(
            say.RHS_EFFECT(
                basis=vector(notation.names(basis)),
                values=vector(tableau.row_of[x].rhs for x in basis),
            )
        )
    for v in changes.variables:
        column = vector(tableau.row_of[x][v.name] for x in basis)
        how = formula(notation.reduced_cost, price=formula("c_B·B⁻¹a"), cost=Name("c"))
        entry = equals(how, sign * tableau.z[v.name])
        yield Paragraph(say.VARIABLE_EFFECT(x=v.name, column=column, entry=entry, z=notation.z_row))
    if changes.costs:
        entries = [
            join([notation.name(x), ": ", sign * tableau.z[x]])
            for x in tableau.columns.in_order(tableau.nonbasic)
        ]
        how = formula(notation.reduced_cost, price=formula("c_B·B⁻¹a_j"), cost=Name("c", "j"))
        yield Paragraph(say.COST_EFFECT(z=notation.z_row, how=how))
        yield Formulas(entries)
    for row in added:
        reduced = tableau.row_of[row.basic]
        written = equals(notation.sum(row.terms), row.rhs)
        substituted = equals(
            notation.sum({x: reduced[x] for x in tableau.columns.in_order(reduced)}), reduced.rhs
        )
        yield Paragraph(say.ROW_EFFECT(row=row.name, s=notation.name(row.basic)))
        yield Formulas([written, join(["⇒ ", substituted])])


@explain_step.register
def _continuation(step: Continuation, view: View) -> Iterator[Block]:
    way = (
        say.BOTH_IN_A_MINIMUM
        if step.way == "both" and view.layout.sense_for(step.sense) == "min"
        else say.WAYS[step.way]
    )
    yield Paragraph(way(), "note" if step.way in ("both", "afresh") else "plain")


def _outcome(result: LinearResult) -> Text:
    return ENDINGS[Ending(result.status)]() if result.objective is None else result.objective


@explain_step.register
def _result(result: WhatIfResult, view: View) -> Iterator[Block]:
    before = result.before
    yield from answer_heading(result)
    rows: list[list[Text]] = [
        [objective_name(result.problem, view), _outcome(before), _outcome(result)]
    ]
    if before.values or result.values:
        rows += [
            [name(x), *((r.values or {}).get(x, "–") for r in (before, result))]
            for x in result.problem.names
        ]
    yield answer_table(["", say.BEFORE(), say.AFTER()], rows)
    yield from answer(result, view)
