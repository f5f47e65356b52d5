"""Runs a method: passes its steps on and has its choices answered."""

from collections.abc import Iterator
from typing import cast

from tutor.core.choice import Answer, Choice, Chooser, Outcome, Working, follow_rule
from tutor.core.steps import Step


class Stepper:
    """A method that is advanced by hand, one step or choice at a time."""

    def __init__(self, working: Working[Outcome]) -> None:
        self._working = working
        self.outcome: object = None

    def advance(self, answer: Answer | None = None) -> Step | Choice | None:
        """The next step or choice, or None at the end. `answer` settles the pending choice."""
        try:
            return next(self._working) if answer is None else self._working.send(answer)
        except StopIteration as stop:
            self.outcome = stop.value
            return None

    def steps(self, chooser: Chooser = follow_rule) -> Iterator[Step]:
        event = self.advance()
        while event is not None:
            if isinstance(event, Choice):
                event = self.advance(chooser(event))
            else:
                yield event
                event = self.advance()


def silently(working: Working[Outcome]) -> Outcome:
    """The outcome of a side calculation that follows the rule and is not shown."""
    stepper = Stepper(working)
    for _ in stepper.steps():
        pass
    return cast(Outcome, stepper.outcome)


def recorded(working: Working[Outcome]) -> tuple[list[Step], Outcome]:
    """The steps and the outcome of a short calculation that follows the rule."""
    stepper = Stepper(working)
    steps = list(stepper.steps())
    return steps, cast(Outcome, stepper.outcome)
