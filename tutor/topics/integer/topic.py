"""The integer topic as the rest of the program sees it."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.document.text import Text
from tutor.topics import task_messages as ask
from tutor.topics.integer import explanation, questions  # noqa: F401  (registers the explanations)
from tutor.topics.integer import messages as say
from tutor.topics.integer.methods import integer_method
from tutor.topics.linear.topic import CONVERT, LINEAR, TABLEAU_OPTIONS
from tutor.topics.linear.verify import verify
from tutor.topics.search import explanation as search_explanation  # noqa: F401
from tutor.topics.topic import Method, Posed, lazily

_BRANCHING = (*TABLEAU_OPTIONS, "search", "branch")
_TAKES = {"auto": _BRANCHING, "gomory": TABLEAU_OPTIONS, "branch-and-bound": _BRANCHING}


def _instructions(posed: Posed) -> Iterator[Text]:
    yield ask.OPTIMUM(method=posed.method)
    if posed.options.method == "branch-and-bound":
        yield (
            ask.BEST_FIRST() if posed.options.text("search") == "best-first" else ask.DEPTH_FIRST()
        )
        rule = posed.options.text("branch") or "first"
        yield ask.BRANCH_ON.get(rule, ask.BRANCH_IN_ORDER)(order=rule)


_CHECK = replace(LINEAR.commands["check"]["auto"], run=lazily("tutor.topics.integer.marking:check"))

INTEGER = replace(
    LINEAR,
    commands={
        "solve": {
            name: Method(integer_method, verify, say.TITLES[name], takes)
            for name, takes in _TAKES.items()
        },
        "check": {"auto": _CHECK, "gomory": _CHECK},
        "convert": CONVERT,
    },
    template=lazily("tutor.topics.integer.marking:template"),
    assignments={"convert": LINEAR.assignments["convert"]},
    instead=dict.fromkeys(LINEAR.commands["solve"], say.IGNORES_INTEGRALITY),
    lacks=say.ONLY_RELAXED,
    instructions=_instructions,
)
