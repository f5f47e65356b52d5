"""The multi-index topic as the rest of the program sees it."""

from collections.abc import Iterator

from tutor.document.text import Text
from tutor.topics import task_messages as ask
from tutor.topics.multi_transport import master_explanation  # noqa: F401  (registers them all)
from tutor.topics.multi_transport import messages as say
from tutor.topics.multi_transport.methods import solve
from tutor.topics.multi_transport.problem import as_linear
from tutor.topics.multi_transport.steps import Statement
from tutor.topics.multi_transport.verify import verify
from tutor.topics.topic import Method, Posed, Topic, converting
from tutor.topics.transport.messages.marking import PLAN_OF

_TAKES = {
    "decomposition": ("perturb", "depth"),
    "simplex": ("rule", "style", "z_column"),
    "start-only": ("perturb",),
}


def _instructions(posed: Posed) -> Iterator[Text]:
    if posed.options.method == "start-only":
        yield ask.OPENING_PLAN(plan=PLAN_OF["northwest"]())
    else:
        yield ask.PLAN(method=posed.method)
    if posed.options.settings.get("perturb"):
        yield ask.PERTURB()


MULTI_TRANSPORT = Topic(
    summary=lambda problem: say.SUMMARY(size=" × ".join(str(len(m)) for m in problem.margins)),
    commands={
        "solve": {name: Method(solve, verify, say.TITLES[name], _TAKES[name]) for name in _TAKES},
        "convert": converting(as_linear),
    },
    statement=Statement,
    cells=lambda problem: 3 * len(problem.costs),
    instructions=_instructions,
)
