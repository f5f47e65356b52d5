"""The period of the last order as a question, and the arithmetic as drills."""

from collections.abc import Sequence

from sympy import Expr

from tutor.core.choice import Answer
from tutor.core.numbers import Q
from tutor.document.blocks import Block, Formulas, Paragraph
from tutor.document.explain import Blank, Drill, Question, View, drills, pose
from tutor.document.maths import Math, equals, formula
from tutor.document.text import Text
from tutor.topics.inventory import eoq_messages as say_eoq
from tutor.topics.inventory import messages as say
from tutor.topics.inventory import period_messages as say_periods
from tutor.topics.inventory.explanation.eoq import period_formula, quantity_formula, reorder_formula
from tutor.topics.inventory.explanation.lot_sizing import (
    calculation,
    increments,
    kappa,
    least,
    p,
    period_heading,
    verdict,
)
from tutor.topics.inventory.steps import Comparison, Fault, LastOrder, Stationary, Timing


def _costs_needed(row: Comparison) -> list[Math]:
    problem, j, first = row.problem, row.period, min(row.costs)
    if not problem.costs_vary:
        given = {"K": problem.order_costs[0], "h": problem.holding_costs[0]}
    else:
        given = {f"K{j}": problem.order_costs[j - 1]}
        given |= {f"h{k}": problem.holding_costs[k - 1] for k in range(first, j)}
        given |= {f"c{k}": problem.unit_costs[k - 1] for k in row.costs if problem.prices_vary}
    return [equals(symbol, problem.written(value)) for symbol, value in given.items()]


@pose.register
def _last_order(choice: LastOrder, view: View) -> Question:
    row = choice.comparison
    j, problem, written = row.period, row.problem, row.problem.written

    def objection(answer: Answer) -> Text:
        k, slip = int(str(answer)), choice.objection(answer)
        if slip is Fault.DEARER:
            return say.DEARER(sum=calculation(row, k))
        return say.IDLE(k=k) if slip is Fault.NO_DEMAND else say.TOO_EARLY(k=k, last=min(row.costs))

    known = [equals(p(j - 1, k), written(row.before[k])) for k in row.costs if k < j]
    rule = (
        say_periods.HINT_LAST(**increments(problem)) if problem.costs_vary else say.HINT_LAST(j=j)
    )
    scene: list[Block] = [
        period_heading(row),
        Paragraph(say.KNOWN(), "quiet"),
        Formulas([*known, equals(least(j - 1), written(row.so_far)), *_costs_needed(row)]),
    ]
    blanks = [Blank(p(j, k), cost, calculation(row, k)) for k, cost in row.costs.items()]
    return Question(
        scene=scene,
        prompt=say.ASK_LAST(j=j, kappa=kappa(j)),
        hints=[
            rule,
            say.COMPARE(sums=[p(j, k) for k in row.costs]),
            verdict(row, int(str(choice.default))),
        ],
        why=say.WHY_LAST(),
        objection=objection,
        label=str,
        drill=Drill(say.TYPE(names=[blank.label for blank in blanks]), blanks, rule=rule),
    )


def _typeable(rule: Text, *entries: tuple[str, Expr, Math]) -> Sequence[Drill]:
    """A root cannot be typed, so its square is asked for."""
    blanks = []
    for symbol, value, how in entries:
        label, number = (symbol, value) if value.is_Rational else (f"({symbol})²", value**2)
        if number.is_Rational:
            blanks.append(Blank(formula(label), Q(number.p, number.q), how))
    return [
        Drill(say.TYPE(names=[blank.label for blank in blanks]), blanks, before=True, rule=rule)
    ]


@drills.register
def _quantity(step: Stationary, view: View) -> Sequence[Drill]:
    return _typeable(
        say_eoq.RULE_QUANTITY(), ("Q*", step.cycle.quantity, quantity_formula(step.cycle))
    )


@drills.register
def _timing(step: Timing, view: View) -> Sequence[Drill]:
    cycle = step.cycle
    entries = [("τ*", cycle.period, period_formula(cycle))]
    if cycle.problem.lead_time and cycle.reorder_point.is_Rational:
        entries.append(("r*", cycle.reorder_point, reorder_formula(cycle)))
    return _typeable(say_eoq.RULE_TIMING(), *entries)
