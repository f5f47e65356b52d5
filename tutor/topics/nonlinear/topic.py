"""The nonlinear topic as the rest of the program sees it."""

from tutor.document.messages import SENSES
from tutor.framework.method import Method
from tutor.framework.options import MethodOptions
from tutor.framework.topic import Topic
from tutor.topics.nonlinear import (
    answers,
    exercises,
    explanation,  # noqa: F401  (registers the explanations)
    picks,  # noqa: F401
    questions,  # noqa: F401
)
from tutor.topics.nonlinear.descent import newton, steepest_descent
from tutor.topics.nonlinear.figure import figure
from tutor.topics.nonlinear.kuhn_tucker import kuhn_tucker
from tutor.topics.nonlinear.messages.answer import SUMMARY, TITLES
from tutor.topics.nonlinear.options import (
    BarrierOptions,
    IterationOptions,
    PenaltyOptions,
    PointOptions,
)
from tutor.topics.nonlinear.penalty import barrier, penalty
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.reading import read
from tutor.topics.nonlinear.steps import Statement
from tutor.topics.nonlinear.tasks import instructions
from tutor.topics.nonlinear.verify import verify
from tutor.topics.nonlinear.wolfe import wolfe
from tutor.topics.nonlinear.zoutendijk import zoutendijk


def _cells(problem: NonlinearProblem) -> int:
    return 3 * (len(problem.variables) + len(problem.constraints)) ** 2


_ITERATIVE = {
    "gradient": steepest_descent,
    "newton": newton,
    "zoutendijk": zoutendijk,
}

NONLINEAR = Topic[NonlinearProblem](
    read_toml=read,
    methods={
        "kkt": Method(kuhn_tucker, verify, TITLES["kkt"], PointOptions),
        "wolfe": Method(wolfe, verify, TITLES["wolfe"], MethodOptions, tableaus=True),
        **{
            name: Method(run, verify, TITLES[name], IterationOptions)
            for name, run in _ITERATIVE.items()
        },
        "penalty": Method(penalty, verify, TITLES["penalty"], PenaltyOptions),
        "barrier": Method(barrier, verify, TITLES["barrier"], BarrierOptions),
    },
    statement=Statement,
    summary=lambda p: SUMMARY(n=len(p.variables), m=len(p.constraints), sense=SENSES[p.sense]()),
    cells=_cells,
    figure=figure,
    recipes=lambda: {"nonlinear": exercises.NONLINEAR},
    instructions=instructions,
    form=answers.form,
)
