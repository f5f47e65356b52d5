"""The pivots of a transport tableau as questions, and the arithmetic between them."""

from collections.abc import Iterator, Sequence

from tutor.core.choice import Answer, Ending
from tutor.core.numbers import ZERO
from tutor.document.amounts import cost_math
from tutor.document.blocks import Block
from tutor.document.explain import Blank, Drill, Question, View, drills, pose
from tutor.document.maths import equals
from tutor.document.text import Text
from tutor.topics.transport.explanation.formulas import (
    moved,
    potential,
    potential_name,
    price_by_loop,
    price_by_potentials,
    signed_loop,
)
from tutor.topics.transport.explanation.plans import (
    pricing,
    tableau_of,
    verdict,
    why_enter,
    why_leave,
)
from tutor.topics.transport.improving import Entering, Fault, Leaving, NextCorner
from tutor.topics.transport.messages import questions as say
from tutor.topics.transport.plan import Plan
from tutor.topics.transport.steps import Opened, PlanStep, Position


def _not_entering(choice: Entering, answer: Answer) -> Text:
    if isinstance(answer, Ending):
        return say.NOT_OPTIMAL_YET(count=len(choice.plan.improving))
    cell = choice.grid.cell(answer)
    phrase = say.IS_BASIC if choice.fault(cell) is Fault.BASIC else say.NOT_IMPROVING
    return phrase(x=choice.grid.symbol(cell), price=cost_math(choice.plan.price(cell)))


def _heading(position: Position) -> list[Block]:
    """The stepping-stone method's prices come with the loops, which are still to be asked for."""
    blocks = list(pricing(position))
    return blocks[:1] if position.method == "stepping-stone" else blocks


@pose.register
def _entering(choice: Entering, view: View) -> Question:
    position, plan, best = choice.position, choice.plan, choice.best
    negative = choice.grid.symbols(plan.improving, "B")
    return Question(
        scene=[*_heading(position), tableau_of(position)],
        prompt=say.ASK_ENTER(),
        hints=[
            say.HINT_ENTER(),
            say.NEGATIVE_PRICES(prices=negative) if negative else say.LOOK_AT_SIGNS(),
            why_enter(position, best) if best else verdict(plan),
        ],
        why=say.WHY_ENTER(),
        objection=lambda answer: _not_entering(choice, answer),
        label=choice.label,
    )


@pose.register
def _corner(choice: NextCorner, view: View) -> Question:
    symbol, known = choice.grid.symbol, choice.loop[: choice.known]
    last, enter = known[-1], symbol(known[0])
    axis = 0 if last[0] == choice.best[0] else 1

    def objection(answer: Answer) -> Text:
        cell = choice.grid.cell(answer)
        if cell[axis] != last[axis] or cell == last:
            return say.OFF_LINE[axis](x=symbol(cell), last=symbol(last))
        return (say.DEAD_END if cell in choice.plan.amounts else say.NOT_BASIC)(
            x=symbol(cell), enter=enter
        )

    return Question(
        scene=[*_heading(choice.position), tableau_of(choice.position)],
        prompt=say.ASK_CORNER[axis](loop=signed_loop(choice.grid, known), x=symbol(last)),
        hints=[
            say.HINT_CORNER(),
            say.LOOK_CORNER(enter=enter),
            say.TURNS_IN(x=symbol(choice.best)),
        ],
        why=say.WHY_CORNER(),
        objection=objection,
        label=choice.label,
        seen=True,
    )


def _not_leaving(choice: Leaving, answer: Answer) -> Text:
    plan, cell, symbol = choice.plan, choice.grid.cell(answer), choice.grid.symbol
    if choice.fault(cell) is Fault.NOT_MINUS:
        phrase = say.IS_PLUS if cell in plan.loop(choice.enter) else say.OFF_LOOP
        return phrase(x=symbol(cell), enter=symbol(choice.enter))
    amount, least = plan.amounts[cell], plan.amounts[choice.best]
    return say.NOT_LEAST(
        x=symbol(cell), amount=amount, other=symbol(choice.best), left=least - amount
    )


@pose.register
def _leaving(choice: Leaving, view: View) -> Question:
    plan, enter = choice.plan, choice.enter
    loop = plan.loop(enter)
    amounts = [equals(choice.grid.symbol(cell), plan.amounts[cell]) for cell in loop[1::2]]
    return Question(
        scene=[*_heading(choice.position), tableau_of(choice.position, enter)],
        prompt=say.ASK_LEAVE(loop=signed_loop(choice.grid, loop)),
        hints=[
            say.HINT_LEAVE(),
            say.LOOK_LEAVE(amounts=amounts),
            why_leave(plan, enter, choice.best),
        ],
        why=say.WHY_LEAVE(),
        objection=lambda answer: _not_leaving(choice, answer),
        label=choice.label,
        seen=True,
    )


def _pricing_drills(plan: Plan, method: str) -> Iterator[Drill]:
    grid, by_loops = plan.table.grid, method == "stepping-stone"
    if not plan.nonbasic or method in ("start-only", "simplex"):
        return
    if not by_loops:
        anchor, lines = plan.tree.root, list(plan.tree.parents)
        blanks = [
            Blank(potential_name(k), plan.potentials[k[0]][k[1]], potential(plan, k))
            for k in sorted(lines)
        ]
        labels = [blank.label for blank in blanks]
        yield Drill(
            say.DRILL_POTENTIALS(anchor=potential_name(anchor), names=labels),
            blanks,
            rule=say.RULE_POTENTIALS(),
        )
    how = price_by_loop if by_loops else price_by_potentials
    blanks = [Blank(grid.symbol(c, "B"), plan.price(c), how(plan, c)) for c in plan.nonbasic]
    yield Drill(
        say.DRILL_PRICES(names=[blank.label for blank in blanks]),
        blanks,
        rule=say.RULE_LOOP_PRICES() if by_loops else say.RULE_PRICES(),
    )


@drills.register
def _first_prices(step: Opened, view: View) -> Sequence[Drill]:
    return list(_pricing_drills(step.plan, step.method))


@drills.register
def _next_plan(step: PlanStep, view: View) -> Sequence[Drill]:
    if step.pivot is None:
        return ()
    plan, (enter, leave) = step.position.plan, step.pivot
    after, loop, grid = plan.pivot(enter, leave), plan.loop(enter), plan.table.grid
    blanks = [
        Blank(grid.symbol(c), after.amounts.get(c, ZERO), moved(plan, enter, leave, c))
        for c in loop
    ]
    amounts = Drill(
        say.DRILL_LOOP(names=grid.symbols(loop)), blanks, before=True, rule=say.RULE_SHIFT()
    )
    return [amounts, *_pricing_drills(after, step.position.method)]
