"""The nonlinear topic as the rest of the program sees it."""

from collections.abc import Iterator

from tutor.document.messages import SENSES
from tutor.document.symbolic import decimal
from tutor.document.text import Text
from tutor.topics import task_messages as ask
from tutor.topics.nonlinear import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.nonlinear.descent import newton, steepest_descent
from tutor.topics.nonlinear.explanation.notation import iterate_name, says
from tutor.topics.nonlinear.kuhn_tucker import kuhn_tucker
from tutor.topics.nonlinear.messages.answer import SUMMARY, TITLES
from tutor.topics.nonlinear.penalty import GROWTH, barrier, penalty
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import Start, Statement
from tutor.topics.nonlinear.verify import verify
from tutor.topics.nonlinear.wolfe import wolfe
from tutor.topics.nonlinear.zoutendijk import zoutendijk
from tutor.topics.topic import Method, Posed, Topic, lazily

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


_RULES = {
    "gradient": ask.GRADIENT,
    "newton": ask.NEWTON,
    "zoutendijk": ask.ZOUTENDIJK,
    "penalty": ask.PENALTY,
    "barrier": ask.BARRIER,
}


def _instructions(posed: Posed) -> Iterator[Text]:
    start = next((step for step in posed.steps if isinstance(step, Start)), None)
    if start:
        yield ask.ITERATE(method=posed.method, point=says(iterate_name(0), start.point))
        yield _RULES[start.method](
            eps=decimal(start.tolerance), growth=GROWTH, m=len(posed.problem.g)
        )
    elif point := posed.options.text("point"):
        yield ask.TEST_POINT(point=point)
    elif posed.options.method == "kkt":
        yield ask.KUHN_TUCKER()
    else:
        yield ask.OPTIMUM(method=posed.method)


NONLINEAR = Topic(
    summary=lambda p: SUMMARY(n=len(p.variables), m=len(p.constraints), sense=SENSES[p.sense]()),
    commands={
        "solve": {
            name: Method(run, verify, TITLES[name], takes)
            for name, (run, takes) in _METHODS.items()
        }
    },
    statement=Statement,
    cells=_cells,
    figure=lazily("tutor.topics.nonlinear.figure:figure"),
    instructions=_instructions,
)
