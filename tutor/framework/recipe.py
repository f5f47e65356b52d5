"""How a topic makes exercises. The search for a good one is `teaching.exercises`."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, Protocol, TypeVar

from tutor.core.dice import Dice
from tutor.core.errors import InputError, unknown
from tutor.core.messages import A_VALUE_OF
from tutor.core.options import Options, flag, split_list
from tutor.core.steps import Result, Step
from tutor.document.blocks import Block
from tutor.document.text import Text
from tutor.files.arguments import count
from tutor.framework.messages import CLASH

Draft = TypeVar("Draft")

# A seed keeps its problem, so whatever changes the problems needs a new generator.
NEWEST_GENERATOR = 2


def generator_of(options: Options) -> int:
    return count(options, "generator", 1, 1, NEWEST_GENERATOR)


class Story(Protocol):
    """A problem as an application. It is sent to other processes, so it is plain data."""

    def blocks(self) -> Iterable[Block]: ...

    def answer(self, result: Result) -> Text:
        """The result of `solve` in the story's words, or nothing if it is not final."""


@dataclass(frozen=True)
class Exercise:
    """A problem file without its opening comments, and the options to solve it with."""

    text: str
    ending: str
    options: Options = field(default_factory=Options)
    story: Story | None = None


class Maker(ABC, Generic[Draft]):
    @abstractmethod
    def propose(self, dice: Dice) -> Draft: ...

    def vary(self, draft: Draft, dice: Dice) -> Draft:
        """A draft that is nearly the same. Without this, every draft is a new one."""
        return self.propose(dice)

    @abstractmethod
    def misses(self, draft: Draft) -> Mapping[str, int]:
        """Solve the draft, and tell how far it is from each demand that it does not meet.

        A demand is an option's name, or "clean" for having no ties and nothing useless.
        """

    @abstractmethod
    def exercise(self, draft: Draft, dice: Dice) -> Exercise: ...


@dataclass(frozen=True)
class Recipe:
    """`makers` are tried in turn: later ones relax what the user left to the default.

    `work` measures a model solution. It is needed where a maker's problems differ in work.
    """

    makers: Callable[[Options], Sequence[Maker[Any]]]
    takes: Collection[str]
    work: Callable[[Sequence[Step]], Hashable] | None = None


def counting(*types: str) -> Callable[[Sequence[Step]], Hashable]:
    """Measures work by the number of steps of each of these types."""
    return lambda steps: tuple(sum(step.type == kind for step in steps) for kind in types)


def features(
    options: Options, known: Sequence[str], clashes: Iterable[Collection[str]] = ()
) -> frozenset[str]:
    """What `--with` asks for. Each of `clashes` holds features that exclude one another."""
    words = [word for text in options.texts("with") for word in split_list(text)]
    for word in words:
        if word not in known:
            raise unknown(A_VALUE_OF(option="--with"), word, known)
    for group in clashes:
        if len(both := [word for word in group if word in words]) > 1:
            raise InputError(CLASH(one=f"--with {both[0]}", other=f"--with {both[1]}"))
    return frozenset(words)


TABLE_SIZES = ("rows", "columns", "constraints", "variables")


def table_size(options: Options, rows: int, columns: int, most: int = 8) -> tuple[int, int]:
    """As in a linear problem's table, `--constraints` are rows and `--variables` columns."""
    for one, other in (("rows", "constraints"), ("columns", "variables")):
        if {one, other} <= options.settings.keys():
            raise InputError(CLASH(one=flag(one), other=flag(other)))
    return (
        count(options, "rows", count(options, "constraints", rows, 2, most), 2, most),
        count(options, "columns", count(options, "variables", columns, 2, most), 2, most),
    )
