"""A problem worded as a small application."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tutor.core.dice import Dice
from tutor.core.numbers import ZERO, Q, total
from tutor.core.steps import Result
from tutor.document.blocks import Block, Paragraph
from tutor.document.maths import name
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.framework.messages import NO_PLAN
from tutor.topics.linear.exercises import messages as say
from tutor.topics.linear.exercises.demands import Demands
from tutor.topics.linear.exercises.story_messages import THEMES, Setting
from tutor.topics.linear.problem import Constraint, LinearProblem
from tutor.topics.linear.steps import LinearResult

_FACTORS = (1, 2, 5, 10, 20, 50, 100)


@dataclass(frozen=True)
class Story:
    problem: LinearProblem
    theme: str
    setting: Setting

    def blocks(self) -> Iterator[Block]:
        problem, setting, theme = self.problem, self.setting, THEMES[self.theme]
        items = [item() for item in setting.items[: len(problem.names)]]
        blend = problem.constraints[0] if self.theme == "blending" else None
        constraints = problem.constraints[1:] if blend else problem.constraints
        yield Paragraph(setting.opening(items=items, amount=blend.sides[0][1] if blend else ZERO))
        rows: list[list[Text]] = [
            [
                resource(),
                *(c.terms.get(x, ZERO) for x in problem.names),
                say.LIMITS[c.sides[0][0]](value=c.sides[0][1]),
            ]
            for resource, c in zip(setting.resources, constraints, strict=False)
        ]
        rows.append([theme.worth(), *(problem.objective.get(x, ZERO) for x in problem.names), ""])
        yield listing(["", *items, say.IN_ALL()], rows)
        amounts = say.WHOLE_UNITS if problem.kind == "integer" else say.FRACTIONS
        yield Paragraph((theme.question(), " ", amounts()))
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

    def answer(self, result: Result) -> Text:
        if result.status == "infeasible":
            return NO_PLAN()
        if not (isinstance(result, LinearResult) and result.status == "optimal" and result.values):
            return ""
        amounts = [self._portion(j, result.values[x]) for j, x in enumerate(self.problem.names)]
        return THEMES[self.theme].answer(amounts=amounts, value=result.objective)

    def _portion(self, j: int, amount: Q) -> Text:
        setting = self.setting
        words = setting.singulars if setting.singulars and amount == 1 else setting.items
        return setting.portion(n=amount, item=words[j]())


def story(problem: LinearProblem, theme: str, demands: Demands, dice: Dice) -> Story:
    settings = THEMES[theme].settings
    if demands.generator == 1:
        return Story(problem, theme, dice.pick(settings[: THEMES[theme].first_known]))
    setting = dice.pick(settings)
    return Story(_to_scale(problem, setting, demands.largest_told), theme, setting)


def _to_scale(problem: LinearProblem, setting: Setting, largest: int) -> LinearProblem:
    """A factor on all right-hand sides, or on all costs, changes no pivot and adds no fraction.

    It would move an integer problem's lattice, so that keeps its right-hand sides.
    """
    sides = [c.sides[0] for c in problem.constraints]
    limits = _factor([rhs for _, rhs in sides], setting.usual_limit, largest)
    limits = 1 if problem.kind == "integer" else limits
    worth = _factor(list(problem.objective.values()), setting.usual_worth, largest)
    rows = (
        Constraint.of(c.name, c.terms, relation, limits * rhs)
        for c, (relation, rhs) in zip(problem.constraints, sides, strict=True)
    )
    costs = {x: worth * cost for x, cost in problem.objective.items()}
    return replace(problem, objective=costs, constraints=tuple(rows))


def _factor(numbers: Sequence[Q], usual: int, largest: int) -> int:
    """The round factor that brings their mean nearest to `usual`."""
    share = total(numbers) / (len(numbers) * usual)
    allowed = (factor for factor in _FACTORS if factor * max(numbers) <= largest)
    return min(allowed, key=lambda factor: max(factor * share, 1 / (factor * share)))
