"""The linear topic as the rest of the program sees it."""

from tutor.topics.linear import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.linear.marking.check import check, template
from tutor.topics.linear.messages import methods as say
from tutor.topics.linear.methods import TABLEAU_METHODS, simplex_method
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.result import Statement
from tutor.topics.linear.verify import verify
from tutor.topics.marks import verify_marking
from tutor.topics.topic import Method, Topic

TABLEAU_OPTIONS = ("rule", "style", "z_column")


def tableau_cells(problem: LinearProblem) -> int:
    rows = len(problem.constraints) + sum(v.upper is not None for v in problem.variables)
    return (rows + 1) * (rows + len(problem.variables))


_SOLVE = {
    name: Method(simplex_method, verify, say.SUMMARIES[name], TABLEAU_OPTIONS)
    for name in ("auto", *TABLEAU_METHODS)
}
_CHECK = {
    name: Method(check, verify_marking, say.SUMMARIES[name], ("rule",))
    for name in ("auto", *TABLEAU_METHODS)
}

LINEAR = Topic(
    commands={"solve": _SOLVE, "check": _CHECK},
    template=template,
    statement=Statement,
    cells=tableau_cells,
    relax=LinearProblem.relaxed,
    instead=dict.fromkeys(("gomory", "branch-and-bound"), say.NOTHING_INTEGER),
)
