"""The transport topic as the rest of the program sees it."""

from collections.abc import Iterator

from tutor.core.numbers import total
from tutor.document.messages import SENSES
from tutor.document.text import Text
from tutor.topics import task_messages as ask
from tutor.topics.topic import Method, Posed, Topic, converting, lazily
from tutor.topics.transport import explanation, opening_explanation, questions  # noqa: F401
from tutor.topics.transport.messages import marking as say_marking
from tutor.topics.transport.messages import working as say
from tutor.topics.transport.methods import transport
from tutor.topics.transport.problem import TransportProblem, as_linear
from tutor.topics.transport.steps import Opened, Statement, named_amounts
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


def opening(posed: Posed) -> Iterator[Text]:
    """The plan that the model solution begins with, and the potential that it sets to 0."""
    options = posed.options
    plan = say_marking.PLAN_OF[
        "given" if options.text("plan") else options.text("start") or "northwest"
    ]()
    if options.method == "start-only":
        yield ask.OPENING_PLAN(plan=plan)
    elif not options.text("plan"):
        yield say.BY_START(plan=plan)
    for step in posed.steps:
        if isinstance(step, Opened) and step.given:
            yield ask.GIVEN_PLAN(amounts=named_amounts(step.plan.table.grid, step.plan.amounts))
    if "anchor" in TAKES[options.method]:
        yield ask.ANCHOR(potential=options.text("anchor") or "u1")


def _instructions(posed: Posed) -> Iterator[Text]:
    if posed.options.method != "start-only":
        yield ask.PLAN(method=posed.method)
    yield from opening(posed)


def _summary(problem: TransportProblem) -> Text:
    return say.SUMMARY(
        m=len(problem.supply),
        supply=total(problem.supply),
        n=len(problem.demand),
        demand=total(problem.demand),
        sense=SENSES[problem.sense](),
    )


TRANSPORT = Topic(
    summary=_summary,
    commands={
        "solve": {name: Method(transport, verify, say.TITLES[name], TAKES[name]) for name in TAKES},
        "check": {"modi": _CHECK, "stepping-stone": _CHECK},
        "convert": converting(lambda problem: as_linear(problem.balanced)),
    },
    statement=Statement,
    cells=lambda problem: 4 * len(problem.supply) * len(problem.demand),
    figure=lazily("tutor.topics.transport.figure:picture"),
    template=lazily("tutor.topics.transport.marking:template"),
    instructions=_instructions,
)
