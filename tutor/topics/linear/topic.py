"""The linear topic as the rest of the program sees it."""

from collections.abc import Callable, Collection, Iterator
from typing import Any

from tutor.document.messages import SENSES
from tutor.document.text import Text
from tutor.topics import task_messages as ask
from tutor.topics.linear import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.linear.messages import methods as say
from tutor.topics.linear.methods import TABLEAU_METHODS, simplex_method
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.result import Statement
from tutor.topics.linear.verify import verify
from tutor.topics.topic import Assignment, Method, Posed, Topic, converting, lazily

TABLEAU_OPTIONS = ("rule", "style", "z_column")


def _part(target: str) -> Callable[..., Any]:
    return lazily(f"tutor.topics.linear.{target}")


def tableau_cells(problem: LinearProblem) -> int:
    rows = len(problem.constraints) + sum(v.upper is not None for v in problem.variables)
    return (rows + 1) * (rows + len(problem.variables))


def _on_any_tableau_method(
    run: Callable[..., Any], check: Callable[..., Any], takes: Collection[str]
) -> dict[str, Method]:
    return {
        name: Method(run, check, say.TITLES[name], takes) for name in ("auto", *TABLEAU_METHODS)
    }


def _analysis(package: str, function: str, *takes: str) -> dict[str, Method]:
    return _on_any_tableau_method(
        _part(f"{package}:{function}"), _part(f"{package}:verify"), (*TABLEAU_OPTIONS, *takes)
    )


def _other(name: str, target: str, *takes: str) -> dict[str, Method]:
    return {name: Method(_part(target), verify, say.TITLES[name], takes)}


CONVERT = converting(lambda problem: problem)


def _instructions(posed: Posed) -> Iterator[Text]:
    yield ask.OPTIMUM(method=posed.method)
    if order := posed.options.text("order"):
        yield ask.IN_ORDER(order=order)


def _summary(problem: LinearProblem) -> Text:
    integer = sum(variable.integer for variable in problem.variables)
    return say.SUMMARY(
        n=len(problem.variables),
        integer=say.OF_THEM_INTEGER(count=integer) if integer else "",
        m=len(problem.constraints),
        sense=SENSES[problem.sense](),
    )


LINEAR = Topic(
    summary=_summary,
    commands={
        "solve": _on_any_tableau_method(simplex_method, verify, TABLEAU_OPTIONS)
        | _other("revised", "revised:revised", "rule")
        | _other("graphical", "geometry:graphical")
        | _other("vertices", "vertices:vertices")
        | _other("fourier-motzkin", "elimination:fourier_motzkin", "order"),
        "check": _on_any_tableau_method(
            _part("marking.check:check"), lazily("tutor.topics.marks:verify_marking"), ("rule",)
        ),
        "convert": CONVERT,
        "dual": _analysis("duality", "duality", "point", "bound"),
        "sensitivity": _analysis("sensitivity", "sensitivity"),
        "whatif": _analysis("whatif", "whatif", "rhs", "cost", "add_constraint", "add_variable"),
        "parametric": _analysis("parametric", "parametric", "rhs", "cost"),
    },
    statement=Statement,
    cells=tableau_cells,
    figure=_part("geometry:picture"),
    template=_part("exercises.blanks:template"),
    assignments={
        task: Assignment(command, _part(f"exercises.assignments:{task}"))
        for task, command in {
            "convert": "convert",
            "graphical": "solve",
            "dual": "dual",
            "sensitivity": "sensitivity",
            "whatif": "whatif",
            "parametric": "parametric",
        }.items()
    },
    relax=LinearProblem.relaxed,
    instead=dict.fromkeys(("gomory", "branch-and-bound"), say.NOTHING_INTEGER),
    instructions=_instructions,
)
