"""The iterations of the decomposition, and the choice of the leaving column."""

from collections.abc import Iterator, Sequence

from tutor.core.choice import Answer, Ending
from tutor.core.numbers import ZERO
from tutor.document.amounts import cost_factor, cost_math
from tutor.document.blocks import Block, Cell, Formulas, Heading, Marked, Paragraph, Table
from tutor.document.explain import Blank, Drill, Question, View, drills, explain_step, pose
from tutor.document.maths import Math, Name, equals, factor, formula, join, linear, vector
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.multi_transport import messages as say
from tutor.topics.multi_transport.decomposition import Leaving
from tutor.topics.multi_transport.explanation.answer import (
    amounts,
    array_table,
    cost_worked,
    index_name,
    weighted_sum,
)
from tutor.topics.multi_transport.master import Column, Master
from tutor.topics.multi_transport.problem import Index
from tutor.topics.multi_transport.steps import Exchange, MasterStep, Proposal, Recovered, Subproblem
from tutor.topics.transport import questions  # noqa: F401  (explains the plans)
from tutor.topics.transport.explanation import plans  # noqa: F401  (explains the plans)
from tutor.topics.transport.explanation.tableau import plan_tableau

_MOST_CELLS_SUMMED = 64


def _weight(column: Column) -> Name:
    return Name("λ", str(column.number))


def _point(column: Column) -> Name:
    return Name("ξ", str(column.number))


@explain_step.register
def _master(step: MasterStep, view: View) -> Iterator[Block]:
    master, size = step.master, len(step.master.columns)
    last = index_name(len(master.problem.margins) - 1)
    title = say.INNER_MASTER if step.level else say.MASTER
    yield Heading(title(n=step.number, i=last), 2 if step.level else 1)
    if step.number == 1 and not step.level:
        yield Paragraph(say.MASTER_IDEA(i=last))
        yield Paragraph(say.INTERIOR_START(i=last, t=master.problem.totals[0]))
        if len(master.problem.costs) <= _MOST_CELLS_SUMMED:
            for column in master.columns:
                cost = cost_worked(master.problem, column.point)
                yield Paragraph(equals(Name("γ", str(column.number)), cost))
    head: list[Cell] = [say.BASIS(), Name("γ"), Name("λ"), formula("B⁻¹"), *[""] * (size - 1)]
    rows: list[list[Cell]] = [
        [_weight(column), cost_math(column.cost), weight, *row]
        for column, weight, row in zip(master.columns, master.weights, master.inverse, strict=True)
    ]
    yield Table([head, *rows], column_rules=(1, 2, 3))
    prices = equals(formula("π = γ_B·B⁻¹"), vector(map(cost_math, master.prices)))
    blend = weighted_sum(zip((c.cost for c in master.columns), master.weights, strict=True))
    yield Formulas([prices])
    yield Paragraph(join([Name("z"), blend, cost_math(master.value)], " = "))


@explain_step.register
def _subproblem(step: Subproblem, view: View) -> Iterator[Block]:
    master = step.master
    yield Paragraph(say.SUBPROBLEM(i=index_name(len(master.problem.margins) - 1)))
    cells: dict[Index, Cell] = {}
    for (*index, r), cost in master.problem.costs.items():
        reduced = cost_math(cost - master.prices[r])
        cells[*index, r] = Marked(reduced, "pivot") if master.cheapest[*index,][1] == r else reduced
    yield array_table(master.problem.margins, cells)


@explain_step.register
def _proposal(step: Proposal, view: View) -> Iterator[Block]:
    column, count = step.column, len(step.master.problem.margins) - 1
    if step.proof:
        yield Paragraph(say.SUBPROBLEM_SOLVED())
        yield plan_tableau(step.proof, with_potentials=True)
    yield Paragraph(say.PROPOSAL[min(count, 3)](s=count, point=_point(column)))
    yield amounts(step.master.problem, column.point)
    yield Paragraph(say.ITS_NUMBERS(i=index_name(count)))
    yield Formulas([equals("g", vector(column.sums))])
    yield Paragraph(equals("γ", cost_worked(step.master.problem, column.point)))
    priced = weighted_sum(zip(step.master.prices, column.sums, strict=True))
    difference = join([cost_math(column.cost), " − (", priced, ")"])
    yield Paragraph(join([formula("γ − π·g"), difference, cost_math(step.saving)], " = "))


def _ratio_table(proposal: Proposal, row: int | None = None) -> Table:
    master, rows = proposal.master, []
    for i, d in enumerate(master.direction(proposal.column)):
        label, weight = _weight(master.columns[i]), master.weights[i]
        cells: list[Cell] = [Marked(label, "leave") if i == row else label, weight]
        cells.append(Marked(d, "pivot") if i == row else d)
        rows.append([*cells, weight / d if d > 0 else "–"][: 3 if row is None else 4])
    head: list[Cell] = [say.BASIS(), Name("λ"), formula("d = B⁻¹·g"), formula("λ/d")]
    return listing(head[: len(rows[0])], rows)


def _why_leave(proposal: Proposal, row: int) -> Text:
    master, column = proposal.master, proposal.column
    ratio = master.weights[row] / master.direction(column)[row]
    tied = master.blocking(column)
    return (
        say.EXCHANGE(enter=_weight(column), leave=_weight(master.columns[row]), ratio=ratio),
        (" ", say.TIE()) if len(tied) > 1 and tied[0] == row else "",
    )


@explain_step.register
def _exchange(step: Exchange, view: View) -> Iterator[Block]:
    yield _ratio_table(step.proposal, step.row)
    yield Paragraph(_why_leave(step.proposal, step.row))


@explain_step.register
def _recovered(step: Recovered, view: View) -> Iterator[Block]:
    master = step.master
    blend = linear(zip(master.weights, map(_point, master.columns), strict=True))
    yield Paragraph((say.MASTER_OPTIMAL if step.optimal else say.MASTER_FEASIBLE)(blend=blend))
    yield amounts(master.problem, master.plan)


@pose.register
def _leaving(choice: Leaving, view: View) -> Question:
    proposal, master = choice.proposal, choice.proposal.master
    optimal, saving = isinstance(choice.best, Ending), cost_math(proposal.saving)

    def objection(answer: Answer) -> Text:
        if optimal or isinstance(answer, Ending):
            return (say.SAVES_NOTHING if optimal else say.STILL_SAVES)(saving=saving)
        row = choice.options.index(answer)
        d, label = master.direction(proposal.column)[row], _weight(master.columns[row])
        if d <= ZERO:
            return say.DOES_NOT_FALL(weight=label, d=d)
        return say.LARGER_RATIO(weight=label, ratio=master.weights[row] / d)

    return Question(
        scene=[_ratio_table(proposal)],
        prompt=say.ASK_COLUMN(),
        hints=[
            say.HINT_COLUMN(),
            say.LOOK_AT_SAVING(saving=saving),
            say.SAVES_NOTHING(saving=saving)
            if optimal
            else _why_leave(proposal, choice.options.index(choice.best)),
        ],
        why=say.WHY_COLUMN(),
        objection=objection,
    )


def _price(master: Master, j: int) -> Math:
    pairs = zip(master.columns, master.inverse, strict=True)
    terms = [join([cost_factor(c.cost), "·", factor(row[j])]) for c, row in pairs if row[j]]
    return equals(join(terms, " + "), cost_math(master.prices[j]))


@drills.register
def _next_prices(step: Exchange, view: View) -> Sequence[Drill]:
    master = step.proposal.master.pivot(step.proposal.column, step.row)
    blanks = [
        Blank(Name("π", str(j + 1)), price, _price(master, j))
        for j, price in enumerate(master.prices)
    ]
    return [
        Drill(
            say.DRILL_PRICES(names=[blank.label for blank in blanks]),
            blanks,
            rule=say.RULE_PRICES(),
        )
    ]
