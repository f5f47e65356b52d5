"""How a topic makes exercises. The search for a good one is `teaching.exercises`."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from tutor.core.dice import Dice
from tutor.core.options import Options
from tutor.document.blocks import Block

Draft = TypeVar("Draft")


@dataclass(frozen=True)
class Exercise:
    """A problem file without its opening comments, and the options to solve it with."""

    text: str
    ending: str
    options: Options = field(default_factory=Options)
    story: Sequence[Block] = ()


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
    """`makers` are tried in turn: later ones relax what the user left to the default."""

    makers: Callable[[Options], Sequence[Maker[Any]]]
    takes: Collection[str]
