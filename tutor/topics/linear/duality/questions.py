"""The dual's signs and relations as questions. A wrong one is refuted with numbers."""

from collections.abc import Iterator

from tutor.core.choice import Answer
from tutor.core.numbers import ONE, Q, scaled
from tutor.document.explain import Question, View, pose
from tutor.document.maths import expression, factor, formula, join, name, relation
from tutor.document.text import Text
from tutor.topics.linear.duality import messages as say
from tutor.topics.linear.duality.explanation import row_rule, variable_rule
from tutor.topics.linear.duality.methods import Direction
from tutor.topics.linear.duality.pair import sign_of
from tutor.topics.linear.explanation.notation import objective_name
from tutor.topics.linear.explanation.systems import problem_system
from tutor.topics.linear.problem import REVERSED

_RELATIONS = {
    ">=": (">=", "=>", ">", "at least", "mindestens", "greater", "größer"),
    "<=": ("<=", "=<", "<", "at most", "höchstens", "less", "kleiner"),
    "=": ("=", "==", "equal", "equation", "gleich", "Gleichung"),
}
_SIGNS = {
    ">=": ("+", "non-negative", "positive", "nichtnegativ", "positiv"),
    "<=": ("-", "non-positive", "negative", "nichtpositiv", "negativ"),
    "=": ("free", "frei", "unrestricted", "urs", "any", "beliebig", "unbeschränkt"),
}


@pose.register
def _direction(choice: Direction, view: View) -> Question:
    pair, index = choice.pair, choice.index
    given, wanted = row_rule(pair, index) if choice.of_row else variable_rule(pair, index)
    subject = name(pair.dual.names[index]) if choice.of_row else pair.dual.constraints[index].name
    against = _against_sign if choice.of_row else _against_relation

    def label(answer: Answer) -> Text:
        return say.FREE() if answer == "=" and choice.of_row else str(answer)

    return Question(
        scene=[problem_system(pair.primal, objective_name(pair.primal, view))],
        prompt=(say.ASK_SIGN if choice.of_row else say.ASK_RELATION)(given=given, subject=subject),
        hints=[
            say.RULES[pair.primal.sense](),
            say.LOOK(given=given, sense=say.SENSES[pair.primal.sense]()),
            (wanted, "."),
        ],
        why=say.WHY_DIRECTION(),
        objection=lambda answer: against(choice, str(answer)),
        label=label,
        seen=True,
        spellings=lambda answer: _spellings(choice, answer),
    )


def _spellings(choice: Direction, answer: str) -> Iterator[str]:
    """`u1 >= 0`, or a dual row's relation with its name, its left side or its right."""
    if choice.of_row:
        u = choice.pair.dual.names[choice.index]
        signs = () if answer == "=" else _RELATIONS[answer]
        ends = [*_SIGNS[answer], *signs, *(f"{sign} 0" for sign in signs)]
        yield from (f"{start} {end}".strip() for start in ("", u) for end in ends)
        if answer != "=":
            yield f"0 {'<=' if answer == '>=' else '>='} {u}"
        return
    row = choice.pair.dual.constraints[choice.index]
    for left in ("", row.name, str(expression(row.terms))):
        for right in ("", str(row.sides[0][1])):
            yield from (f"{left} {sign} {right}".strip() for sign in _RELATIONS[answer])


def _against_sign(choice: Direction, answer: str) -> Text:
    """Weigh the row with a number that the answer allows but must not, or rules out needlessly."""
    pair = choice.pair
    row, u = pair.primal.constraints[choice.index], pair.dual.names[choice.index]
    sign, rhs = row.sides[0]
    wanted = answer if sign == "=" else choice.best
    weight = -ONE if wanted == ">=" else ONE
    facing = sign if weight > 0 else REVERSED[sign]
    weighted = join([expression(scaled(row.terms, weight)), relation(facing), weight * rhs], " ")
    return (say.SIGN_NEEDLESS if sign == "=" else say.SIGN_TURNS)(
        u=u,
        weight=weight,
        row=row.name,
        weighted=weighted,
        sense=say.SENSES[pair.primal.sense](),
        needed=relation("<=" if pair.primal.sense == "max" else ">="),
    )


def _against_relation(choice: Direction, answer: str) -> Text:
    """Take a coefficient that is off the cost by 1, and a value that the variable may have."""
    primal, row = choice.pair.primal, choice.pair.dual.constraints[choice.index]
    variable, cost = primal.variables[choice.index], row.sides[0][1]
    side = choice.best if answer == "=" else answer
    off = ONE if side == ">=" else -ONE
    values = {">=": ONE, "<=": -ONE, "=": -off * primal.sign}
    value: Q = values[sign_of(variable)]
    compared = formula(
        "{a}·{x} = {left} " + (">" if off * value > 0 else "<") + " {right} = {c}·{x}",
        a=factor(cost + off),
        c=factor(cost),
        x=factor(value),
        left=(cost + off) * value,
        right=cost * value,
    )
    return (say.EQUATION_NEEDLESS if answer == "=" else say.NO_LONGER_BOUNDS)(
        row=join([expression(row.terms), relation(answer), cost], " "),
        x=variable.name,
        coefficient=cost + off,
        value=value,
        compared=compared,
        side=say.BOUND_SIDES[primal.sense](),
    )
