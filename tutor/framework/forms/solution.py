"""The model solution that a form is made from, and other ways that the method allows."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from tutor.core.choice import Answer, Choice, Chooser, Working
from tutor.core.options import Options
from tutor.core.stepper import Stepper
from tutor.core.steps import Result, Step
from tutor.document.explain import View

P = TypeVar("P", covariant=True)
S = TypeVar("S", bound=Step)
MOST_WAYS = 200


@dataclass(frozen=True)
class ModelSolution(Generic[P]):
    """The last of the `steps` is the verified result. `restart` begins the method again."""

    problem: P
    options: Options
    steps: Sequence[Step]
    restart: Callable[[], Working[None]]
    view: View

    @property
    def result(self) -> Result:
        return self.last(Result)

    def all(self, kind: type[S]) -> list[S]:
        return [step for step in self.steps if isinstance(step, kind)]

    def last(self, kind: type[S]) -> S:
        return self.all(kind)[-1]

    def replayed(self, chooser: Chooser) -> "ModelSolution[P]":
        steps = list(Stepper(self.restart()).steps(chooser))
        return replace(self, steps=steps)

    def ways(self) -> Iterator["ModelSolution[P]"]:
        """A run for each series of allowed decisions, but no more than `MOST_WAYS`."""
        pending: list[list[Answer]] = [[]]
        for _ in range(MOST_WAYS):
            if not pending:
                return
            yield self.replayed(_branching(pending.pop(0), pending))


def _branching(first: list[Answer], pending: list[list[Answer]]) -> Chooser:
    """Takes the `first` decisions and then the rule's. Notes each alternative to these."""
    taken: list[Answer] = []

    def choose(choice: Choice) -> Answer:
        if not choice.role:
            return choice.default
        if len(taken) < len(first):
            taken.append(first[len(taken)])
            return taken[-1]
        if len(pending) < MOST_WAYS:
            others = (c for c in choice.candidates if c != choice.default)
            pending.extend([*taken, other] for other in others if not choice.objection(other))
        taken.append(choice.default)
        return choice.default

    return choose
