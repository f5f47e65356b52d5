"""What a sheet needs to set the task `model`."""

from tutor.core.choice import Working
from tutor.core.errors import require
from tutor.core.limits import Budget
from tutor.framework.method import Method, Methods
from tutor.framework.options import MethodOptions
from tutor.framework.topic import SheetTask
from tutor.topics.linear.modelling import messages as say
from tutor.topics.linear.modelling.marking import form
from tutor.topics.linear.modelling.steps import Modelled
from tutor.topics.linear.problem import LinearProblem


def state(problem: LinearProblem, options: MethodOptions, budget: Budget) -> Working[Modelled]:
    yield from ()
    return Modelled(kind=problem.kind, method="model", status="converted", problem=problem)


def verify(problem: LinearProblem, result: Modelled) -> None:
    require(result.problem == problem, "the model is not the problem")


METHODS: Methods[LinearProblem] = {"auto": Method(state, verify, say.TITLE, MethodOptions)}
TASK = SheetTask[LinearProblem](
    "model", lambda problem, options: (say.TASK(), options), form, conceals_problem=True
)
