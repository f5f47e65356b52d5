"""The integer topic as the rest of the program sees it."""

from dataclasses import replace

from tutor.topics.integer import explanation, questions  # noqa: F401  (registers the explanations)
from tutor.topics.integer import messages as say
from tutor.topics.integer.marking import check, template
from tutor.topics.integer.methods import integer_method
from tutor.topics.linear.topic import LINEAR, TABLEAU_OPTIONS
from tutor.topics.linear.verify import verify
from tutor.topics.marks import verify_marking
from tutor.topics.search import explanation as search_explanation  # noqa: F401
from tutor.topics.topic import Method

_BRANCHING = (*TABLEAU_OPTIONS, "search", "branch")
_TAKES = {"auto": _BRANCHING, "gomory": TABLEAU_OPTIONS, "branch-and-bound": _BRANCHING}
_SOLVE = {
    name: Method(integer_method, verify, say.SUMMARIES[name], takes)
    for name, takes in _TAKES.items()
}
_CHECK = {
    name: Method(check, verify_marking, say.SUMMARIES[name], ("rule",))
    for name in ("auto", "gomory")
}

INTEGER = replace(
    LINEAR,
    commands={"solve": _SOLVE, "check": _CHECK},
    template=template,
    instead=dict.fromkeys(LINEAR.commands["solve"], say.IGNORES_INTEGRALITY),
    lacks=say.ONLY_RELAXED,
)
