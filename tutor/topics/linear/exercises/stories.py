"""A problem worded as a small application."""

from collections.abc import Iterator

from tutor.core.dice import Dice
from tutor.core.numbers import ZERO
from tutor.document.blocks import Block, Paragraph
from tutor.document.maths import name
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.linear.exercises import messages as say
from tutor.topics.linear.problem import LinearProblem


def story(problem: LinearProblem, theme: str, dice: Dice) -> list[Block]:
    return list(_story(problem, theme, dice))


def _story(problem: LinearProblem, theme: str, dice: Dice) -> Iterator[Block]:
    setting = dice.pick(say.SETTINGS[theme])
    items = [item() for item in setting.items[: len(problem.names)]]
    blend = problem.constraints[0] if theme == "blending" else None
    constraints = problem.constraints[1:] if blend else problem.constraints
    amount = blend.sides[0][1] if blend else ZERO
    yield Paragraph(setting.opening(items=items, amount=amount))
    rows: list[list[Text]] = [
        [
            resource(),
            *(c.terms.get(x, ZERO) for x in problem.names),
            say.LIMITS[c.sides[0][0]](value=c.sides[0][1]),
        ]
        for resource, c in zip(setting.resources, constraints, strict=False)
    ]
    rows.append([setting.worth(), *(problem.objective.get(x, ZERO) for x in problem.names), ""])
    yield listing(["", *items, say.IN_ALL()], rows)
    whole = (" ", say.WHOLE_UNITS()) if problem.kind == "integer" else ""
    yield Paragraph((setting.question(), whole))
    # Tasks and solutions speak of x₁ and c1, so the story says what those are.
    meanings = [say.TOTAL_AMOUNT, *setting.resources] if blend else list(setting.resources)
    yield Paragraph(
        say.NAMES(
            variables=[
                (name(x), " (", item, ")") for x, item in zip(problem.names, items, strict=True)
            ],
            rows=[
                (c.name, " (", what(), ")")
                for c, what in zip(problem.constraints, meanings, strict=False)
            ],
        )
    )
