"""The nonlinear topic as the rest of the program sees it."""

from tutor.topics.nonlinear import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.nonlinear.descent import newton, steepest_descent
from tutor.topics.nonlinear.kuhn_tucker import kuhn_tucker
from tutor.topics.nonlinear.messages.answer import TITLES
from tutor.topics.nonlinear.penalty import barrier, penalty
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import Statement
from tutor.topics.nonlinear.verify import verify
from tutor.topics.nonlinear.wolfe import wolfe
from tutor.topics.nonlinear.zoutendijk import zoutendijk
from tutor.topics.topic import Method, Topic, lazily

_ITERATIVE = ("start", "tolerance")
_METHODS = {
    "kkt": (kuhn_tucker, ("point",)),
    "wolfe": (wolfe, ("style", "z_column")),
    "gradient": (steepest_descent, _ITERATIVE),
    "newton": (newton, _ITERATIVE),
    "zoutendijk": (zoutendijk, _ITERATIVE),
    "penalty": (penalty, _ITERATIVE),
    "barrier": (barrier, _ITERATIVE),
}


def _cells(problem: NonlinearProblem) -> int:
    return 3 * (len(problem.variables) + len(problem.constraints)) ** 2


NONLINEAR = Topic(
    commands={
        "solve": {
            name: Method(run, verify, TITLES[name], takes)
            for name, (run, takes) in _METHODS.items()
        }
    },
    statement=Statement,
    cells=_cells,
    figure=lazily("tutor.topics.nonlinear.figure:figure"),
)
