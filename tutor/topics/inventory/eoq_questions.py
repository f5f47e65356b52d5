"""The decisions about the classical lot size, as questions."""

from tutor.core.choice import Answer
from tutor.document.blocks import Formulas
from tutor.document.explain import Question, View, pose
from tutor.document.maths import Math, join
from tutor.document.symbolic import with_approximation
from tutor.document.text import Text
from tutor.topics.inventory import eoq_messages as say
from tutor.topics.inventory.choices import Direction, WholeCycles
from tutor.topics.inventory.explanation.eoq import Numbers, period_formula, quantity_formula


def _slope_worked(choice: Direction) -> Math:
    n = Numbers(choice.cycle.problem)
    lot, half = n.of(choice.lot), n.of(choice.lot / 2)
    if choice.cycle.problem.shortage_cost:
        sides = [n("∂C/∂y"), n.over("{h}·{y} − {p}·{y}", "{q}", y=half, q=lot)]
    else:
        terms = [n.over("{h}", "2"), n.over("{K}·{m}", "{s}", s=n.of(choice.lot**2))]
        sides = [n("C′({q})", q=lot), join(terms, " − ")]
    return join([*sides, n.of(choice.slope)], " = ")


@pose.register
def _direction(choice: Direction, view: View) -> Question:
    n, waits = Numbers(choice.cycle.problem), bool(choice.cycle.problem.shortage_cost)
    lot, half, variable = n.of(choice.lot), n.of(choice.lot / 2), "y" if waits else "Q"
    verdict = say.VERDICTS[choice.default](slope=_slope_worked(choice), x=variable)
    return Question(
        scene=[
            Formulas([n("μ = {m}"), n("K = {K}"), n("h = {h}"), *([n("p = {p}")] if waits else [])])
        ],
        prompt=say.ASK_STOCK(q=lot, y=half) if waits else say.ASK_LOT(q=lot),
        hints=[
            say.HINT_DIRECTION(x=variable),
            (say.LOOK_STOCK if waits else say.LOOK_LOT)(),
            verdict,
        ],
        why=(say.WHY_STOCK if waits else say.WHY_LOT)(),
        objection=lambda answer: verdict,
        label=lambda answer: say.DIRECTIONS[answer](),
        seen=True,
    )


@pose.register
def _cycles(choice: WholeCycles, view: View) -> Question:
    cycle, lead = choice.cycle, Numbers(choice.cycle.problem).given["l"]

    def objection(answer: Answer) -> Text:
        count = int(str(answer))
        if count > cycle.orders_under_way:
            return say.TOO_MANY(
                count=count, time=with_approximation(count * cycle.period), lead=lead
            )
        time = with_approximation((count + 1) * cycle.period)
        return say.TOO_FEW(count=count + 1, time=time, lead=lead)

    return Question(
        scene=[Formulas([quantity_formula(cycle)])],
        prompt=say.ASK_CYCLES(lead=lead),
        hints=[
            say.HINT_CYCLES(),
            say.LOOK_CYCLES(lead=lead, period=period_formula(cycle)),
            say.CYCLES_ARE(count=cycle.orders_under_way),
        ],
        why=say.WHY_CYCLES(),
        objection=objection,
        label=str,
        seen=True,
    )
