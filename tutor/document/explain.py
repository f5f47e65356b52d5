"""How steps and choices become blocks. Each topic registers its own record types here."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import singledispatch
from itertools import groupby
from typing import Any, TypeVar

from tutor.core.amounts import Cost
from tutor.core.choice import Answer, Choice, Ending
from tutor.core.message import Message
from tutor.core.numbers import Q
from tutor.core.steps import Result, Step
from tutor.document import messages as say
from tutor.document.blocks import Block, Heading, Paragraph
from tutor.document.decimals import with_decimals
from tutor.document.figure import Figure
from tutor.document.layout import Layout
from tutor.document.maths import name
from tutor.document.text import Text

_MOST_WARNINGS = 5


@dataclass(frozen=True)
class View:
    """How the reader wants to see the working. It never changes a number."""

    layout: Layout = Layout()
    as_exercise: bool = False  # state the problem without remarks on how it was read
    pictures: bool = True  # the format shows figures, so an exercise's drawing needs no table
    decimals: bool = False  # the problem was typed in decimals


@dataclass(frozen=True)
class Blank:
    """A number to work out, and how. No `value` means that the place stays empty."""

    label: Text
    value: Cost | None
    calculation: Text


@dataclass(frozen=True)
class Drill:
    """A line of numbers for the student to type, `before` its step is shown or after.

    `rule` is its first hint. The second sets up the calculations, and the third works them out.
    """

    prompt: Message
    blanks: Sequence[Blank]
    before: bool = False
    rule: Text = ""


@dataclass(frozen=True)
class Question:
    """A choice as it is put to a student. `scene` and `prompt` never give the answer away."""

    scene: Sequence[Block]
    prompt: Message
    hints: Sequence[Text]  # the rule, where to look, the answer
    why: Text  # the idea behind the rule
    objection: Callable[[Answer], Text]
    label: Callable[[str], Text] = name
    drill: Drill | None = None
    seen: bool = False  # the scene has just been shown, so it is shown again only on request
    spellings: Callable[[str], Iterable[str]] = lambda candidate: ()  # as III for a row
    impossible: Callable[[Q], Text] | None = None  # why a number is none of the candidates

    def named(self, answer: Answer) -> Text:
        return say.ENDINGS[answer]() if isinstance(answer, Ending) else self.label(answer)


@singledispatch
def explain_step(step: Step, view: View) -> Iterable[Block]:
    raise NotImplementedError(f"{type(step).__name__} has no explanation")


@dataclass(frozen=True)
class Picture(Step):
    """A figure of the whole run, which documents add to its steps."""

    type = "picture"
    figure: Figure


@explain_step.register
def _picture(step: Picture, view: View) -> Iterable[Block]:
    return [Heading(say.PICTURE()), step.figure]


@singledispatch
def pose(choice: Choice, view: View) -> Question:
    raise NotImplementedError(type(choice))


@singledispatch
def shown_names(choice: Choice, view: View) -> Mapping[str, str]:
    """What the layout calls the candidates, as one would type it."""
    return {}


@singledispatch
def drills(step: Step, view: View) -> Sequence[Drill]:
    """The arithmetic that leads on from this step."""
    return ()


Series = TypeVar("Series", bound=Callable[[Iterator[Any], View], Iterable[Block]])
_SERIES: dict[type, Callable[[Iterator[Any], View], Iterable[Block]]] = {}


def explains_series(kind: type[Step]) -> Callable[[Series], Series]:
    """Register a function for consecutive steps of one type, so that they can share a table."""

    def register(function: Series) -> Series:
        _SERIES[kind] = function
        return function

    return register


def question_for(choice: Choice, view: View) -> Question:
    """What `pose` gives, in the problem's notation."""
    question = pose(choice, view)
    if not view.decimals:
        return question
    return replace(
        with_decimals(replace(question, drill=None)),
        objection=lambda answer: with_decimals(question.objection(answer)),
        drill=question.drill and _in_decimals(question.drill),
    )


def drills_for(step: Step, view: View) -> Sequence[Drill]:
    """What `drills` gives, in the problem's notation."""
    return [_in_decimals(drill) if view.decimals else drill for drill in drills(step, view)]


def _in_decimals(drill: Drill) -> Drill:
    blanks = [replace(with_decimals(blank), value=blank.value) for blank in drill.blanks]
    return replace(with_decimals(drill), blanks=blanks)


def explain(steps: Iterable[Step], view: View) -> Iterator[Block]:
    blocks = _blocks(steps, view)
    return map(with_decimals, blocks) if view.decimals else blocks


def _blocks(steps: Iterable[Step], view: View) -> Iterator[Block]:
    for kind, series in groupby(steps, type):
        if kind in _SERIES:
            yield from _SERIES[kind](series, view)
        else:
            for step in series:
                yield from explain_step(step, view)
                if isinstance(step, Result):
                    yield from _warnings(step)


def _warnings(result: Result) -> Iterator[Block]:
    """An answer is verified against the problem as it was read, so its warnings follow it."""
    bearing = [notice for notice in result.warnings if notice.bears_on_answer]
    for notice in bearing[:_MOST_WARNINGS]:
        line = notice.place.line if notice.place else 0
        text = say.IN_LINE(line=line, warning=notice.message) if line else notice.message
        yield Paragraph(text, "note")
    if len(bearing) > _MOST_WARNINGS:
        yield Paragraph(say.MORE_WARNINGS(count=len(bearing) - _MOST_WARNINGS), "note")
