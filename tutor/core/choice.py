"""A decision that a person would make at the board, offered to whoever makes it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Generator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import ClassVar, TypeVar

from tutor.core.message import Phrase
from tutor.core.steps import Step


class Ending(Enum):
    """The answer that there is nothing to choose, because a method or a phase has ended."""

    OPTIMAL = "optimal"
    UNBOUNDED = "unbounded"
    INFEASIBLE = "infeasible"
    FEASIBLE = "feasible"


Answer = str | Ending


class Objection(Enum):
    """Base of the typed reasons why a candidate is not allowed. Each topic lists its own.

    A member's value names the kind of mistake, for the summary of an interactive run.
    """

    value: Phrase


class Choice(ABC):
    """The candidates, the one that the rule takes, and what speaks against any other."""

    role: ClassVar[str] = ""  # its name in `--path`; none where only one answer is right

    @property
    @abstractmethod
    def candidates(self) -> Sequence[Answer]:
        """Everything that a student might answer, allowed or not."""

    @property
    @abstractmethod
    def default(self) -> Answer:
        """The answer of the method's rule."""

    @abstractmethod
    def objection(self, answer: Answer) -> Objection | None:
        """Why a candidate is not allowed, or None if it is."""

    @property
    def is_asked(self) -> bool:
        """False where the working has just shown the answer. A `--path` may still give it."""
        return True

    def tie_rules(self) -> Sequence[Phrase]:
        """How `default` was picked, if other answers are as good by the rule. A sheet says so."""
        return ()

    def attempt(self, answer: Answer) -> Step | None:
        """What the answer would lead to, allowed or not. None if it cannot be carried out."""
        return None

    def other_names(self, candidate: str) -> Sequence[str]:
        """Further names under which a student may know the candidate."""
        return ()


@dataclass(frozen=True)
class Selection(Choice):
    """A plain choice: `best` and those in `also` are allowed, and any other has the one `fault`."""

    fault: ClassVar[Objection]
    options: Sequence[Answer]
    best: Answer
    also: Collection[Answer]

    @property
    def candidates(self) -> Sequence[Answer]:
        return self.options

    @property
    def default(self) -> Answer:
        return self.best

    def objection(self, answer: Answer) -> Objection | None:
        return None if answer == self.best or answer in self.also else self.fault


Chooser = Callable[[Choice], Answer]
Outcome = TypeVar("Outcome")
# A method yields steps and choices, and is sent the answer to each choice.
Working = Generator[Step | Choice, Answer, Outcome]

_SPELLING = str.maketrans("₀₁₂₃₄₅₆₇₈₉⁺⁻−′", "0123456789+--'", "\u0304")


def follow_rule(choice: Choice) -> Answer:
    return choice.default


def plain_name(typed: str) -> str:
    """A name as it is stored, from a name as it is printed: x₂⁺ is x2+."""
    return typed.strip().translate(_SPELLING)


def known_name(typed: str, names: Collection[str]) -> str:
    """The one of `names` that is meant, as x_1 by x1 or X₁. Else the name as it would be stored."""
    wanted = typed.strip() if typed.strip() in names else plain_name(typed)
    alike = [name for name in names if _loose(name) == _loose(wanted)]
    return alike[0] if len(alike) == 1 else wanted


def find_candidate(
    choice: Choice, typed: str, shown: Mapping[str, str] | None = None
) -> str | None:
    """The candidate that a typed name means. Case and `_` count only where they tell two apart.

    The names that are `shown` for the candidates go before their own.
    """
    names = [name for name in choice.candidates if isinstance(name, str)]
    wanted, shown = plain_name(typed), shown or {}
    exact = [n for n in names if shown.get(n, n) == wanted]
    alike = [n for n in names if _loose(shown.get(n, n)) == _loose(wanted)]
    own = [n for n in names if n == wanted]
    loose = [n for n in names if _loose(wanted) in map(_loose, (n, *choice.other_names(n)))]
    return next((found[0] for found in (exact, alike, own, loose) if len(found) == 1), None)


def _loose(name: str) -> str:
    return name.casefold().replace("_", "")
