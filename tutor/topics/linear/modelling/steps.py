"""The model solution of the task `model` is the problem itself."""

from collections.abc import Iterator
from dataclasses import dataclass

from tutor.core.steps import Data, Result, listed
from tutor.document.blocks import Block
from tutor.document.explain import View, explain_step
from tutor.topics.linear.explanation.notation import objective_name
from tutor.topics.linear.explanation.systems import problem_system
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.steps import problem_data
from tutor.topics.linear.typed import problem_lines


@dataclass(frozen=True, kw_only=True)
class Modelled(Result):
    problem: LinearProblem

    def brief(self) -> object:
        return listed(problem_lines(self.problem), "; ")

    def data(self) -> Data:
        return {"problem": problem_data(self.problem)}


@explain_step.register
def _modelled(result: Modelled, view: View) -> Iterator[Block]:
    yield problem_system(result.problem, objective_name(result.problem, view))
