"""Each elimination: its three groups, and their combinations."""

from collections.abc import Callable, Iterator, Sequence

from tutor.core.numbers import ZERO
from tutor.document.blocks import Block, Heading, Line, Paragraph, System
from tutor.document.explain import Question, View, explain_step, explains_series, pose
from tutor.document.maths import Name, equals, join, linear, name, with_decimal
from tutor.document.text import Text
from tutor.topics.linear.elimination import messages as say
from tutor.topics.linear.elimination.methods import (
    BackSubstitution,
    Conclusion,
    Elimination,
    FirstSystem,
    NextVariable,
)
from tutor.topics.linear.elimination.system import Inequality, sorted_by
from tutor.topics.linear.explanation.notation import objective_name
from tutor.topics.linear.explanation.systems import Grid

_MOST_SHOWN = 40


def _namer(system: FirstSystem, view: View) -> Callable[[str], Name]:
    """The variable for the objective's value has the layout's name."""
    return lambda x: objective_name(system.problem, view) if x == system.goal else name(x)


def _system(
    rows: Sequence[Inequality],
    names: Sequence[str],
    named: Callable[[str], Name],
    tags: Sequence[str] = (),
) -> Iterator[Block]:
    grid = Grid([x for x in names if any(x in row.terms for row in rows)] or names[:1], named)
    lines = [
        grid.line(row.terms, "<=", row.rhs, tags[k] if tags else "")
        for k, row in enumerate(rows[:_MOST_SHOWN])
    ]
    yield System(lines) if lines else Paragraph(say.NONE_LEFT())
    if len(rows) > _MOST_SHOWN:
        yield Paragraph(say.AND_MORE(count=len(rows) - _MOST_SHOWN))


@explain_step.register
def _first(step: FirstSystem, view: View) -> Iterator[Block]:
    named = _namer(step, view)
    yield Heading(say.TITLE())
    yield Paragraph(
        (
            say.AS_INEQUALITIES(),
            " ",
            say.GOAL(z=named(step.goal)) if step.goal else say.ONLY_FEASIBILITY(),
        )
    )
    yield from _system(step.rows, step.names, named)


def _solved_for(step: Elimination, row: Inequality, tag: str, named: Callable[[str], Name]) -> Line:
    sign = row.terms[step.variable]
    rest = [
        (-sign * row.terms[x], named(x))
        for x in step.system.names
        if x in row.terms and x != step.variable
    ]
    return Line(
        [
            join(
                [
                    name(step.variable),
                    " ≤ " if sign > 0 else " ≥ ",
                    linear([(sign * row.rhs, None), *rest]),
                ]
            )
        ],
        tag=tag,
    )


def _groups(step: Elimination) -> Text:
    if not (step.upper or step.lower):
        return say.ABSENT(x=step.variable)
    return say.GROUPS(
        x=step.variable,
        upper=say.CEILINGS(n=len(step.upper)) if step.upper else say.NO_CEILING(),
        lower=say.FLOORS(n=len(step.lower)) if step.lower else say.NO_FLOOR(),
    )


@explain_step.register
def _elimination(step: Elimination, view: View) -> Iterator[Block]:
    named = _namer(step.system, view)
    yield Heading(say.ELIMINATE(x=step.variable), 2)
    yield Paragraph(_groups(step))
    uppers, lowers = (
        [f"{letter}{k + 1}" for k in range(len(rows))]
        for letter, rows in (("C", step.upper), ("F", step.lower))
    )
    lines = [
        _solved_for(step, row, tag, named)
        for row, tag in zip([*step.upper, *step.lower], uppers + lowers, strict=True)
    ]
    if 0 < len(lines) <= _MOST_SHOWN:
        yield System(lines)
    count = len(step.combined) + len(step.neutral)
    phrase = say.COMBINE if step.neutral else say.ONLY_COMBINED
    sizes = {"upper": len(uppers), "lower": len(lowers), "neutral": len(step.neutral)}
    yield Paragraph(
        (phrase if step.combined else say.ONE_SIDED)(x=step.variable, count=count, **sizes)
    )
    tags = [f"{low}, {high}" for low in lowers for high in uppers] + [""] * len(step.neutral)
    yield from _system([*step.combined, *step.neutral], step.system.names, named, tags)
    if len(step.kept) < count and not any(row.absurd for row in step.kept):
        yield Paragraph(say.PRUNED(count=count - len(step.kept)))
        yield from _system(step.kept, step.system.names, named)


@pose.register
def _next_variable(choice: NextVariable, view: View) -> Question:
    def size(x: str) -> int:
        upper, lower, neutral = sorted_by(choice.rows, x)
        return len(upper) * len(lower) + len(neutral)

    counts = [join([name(str(x)), ": ", size(str(x))]) for x in choice.also]
    return Question(
        scene=list(_system(choice.rows, choice.system.names, _namer(choice.system, view))),
        prompt=say.ASK(),
        hints=[say.HINT(), say.LOOK(counts=counts), say.TAKE(x=choice.best)],
        why=say.WHY(),
        objection=lambda answer: say.IS_GONE(x=answer),
        seen=True,
    )


@explain_step.register
def _conclusion(step: Conclusion, view: View) -> Iterator[Block]:
    goal = objective_name(step.system.problem, view) if step.system.goal else None
    if step.contradiction:
        yield Paragraph(say.CONTRADICTION(rhs=step.contradiction.rhs), "answer")
    elif goal is None:
        yield Paragraph(say.SOLVABLE(), "answer")
    else:
        yield Paragraph(
            say.NO_LIMIT(z=goal)
            if step.best is None
            else say.BEST(value=equals(goal, with_decimal(step.best or ZERO))),
            "answer",
        )


@explains_series(BackSubstitution)
def _back(steps: Iterator[BackSubstitution], view: View) -> Iterator[Block]:
    yield Heading(say.BACK_TITLE(), 2)
    yield Paragraph(say.BACK())
    for step in steps:
        interval, value = (
            step.interval.around(name(step.variable)),
            equals(step.variable, step.value),
        )
        result = (value, ".") if interval == value else say.CHOOSE(interval=interval, value=value)
        limits = [
            (f"{letter}{k}: ", join([name(step.variable), sign, limit]))
            for letter, sign, group in (("C", " ≤ ", step.ceilings), ("F", " ≥ ", step.floors))
            for k, limit in enumerate(group, 1)
        ]
        shown = 0 < len(limits) <= _MOST_SHOWN
        yield Paragraph(say.LIMITS(limits=limits, result=result) if shown else result)
