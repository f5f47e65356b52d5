"""The transport topic as the rest of the program sees it."""

from tutor.core.options import Options
from tutor.document.text import Text
from tutor.topics.topic import Method, Topic, converting, lazily
from tutor.topics.transport import explanation, opening_explanation, questions  # noqa: F401
from tutor.topics.transport import messages as say
from tutor.topics.transport.methods import transport
from tutor.topics.transport.problem import as_linear
from tutor.topics.transport.steps import Statement
from tutor.topics.transport.verify import verify

_START = ("start", "plan")
TAKES = {
    "modi": (*_START, "anchor"),
    "stepping-stone": _START,
    "simplex": (*_START, "rule", "style", "z_column"),
    "start-only": _START,
    "u-v": (*_START, "anchor"),
}
_CHECK = Method(
    lazily("tutor.topics.transport.marking:check"),
    lazily("tutor.topics.marks:verify_marking"),
    say.TITLES["modi"],
    TAKES["modi"],
)


def instructions(options: Options) -> Text:
    if options.method not in TAKES or options.text("plan"):
        return ""
    return say.BY_START(plan=say.PLAN_OF[options.text("start") or "northwest"]())


TRANSPORT = Topic(
    commands={
        "solve": {name: Method(transport, verify, say.TITLES[name], TAKES[name]) for name in TAKES},
        "check": {"modi": _CHECK, "stepping-stone": _CHECK},
        "convert": converting(lambda problem: as_linear(problem.balanced)),
    },
    statement=Statement,
    cells=lambda problem: 4 * len(problem.supply) * len(problem.demand),
    figure=lazily("tutor.topics.transport.figure:picture"),
    template=lazily("tutor.topics.transport.marking:template"),
    instructions=instructions,
)
