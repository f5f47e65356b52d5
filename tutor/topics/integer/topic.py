"""The integer topic as the rest of the program sees it."""

from collections.abc import Mapping
from dataclasses import replace

from tutor.core.options import Options
from tutor.document.explain import View
from tutor.engines.search import explanation as search_explanation  # noqa: F401
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.marking import verify_marking
from tutor.framework.method import Method, Methods
from tutor.framework.recipe import Recipe
from tutor.framework.topic import SampleLayout, Template
from tutor.topics.integer import explanation, questions  # noqa: F401  (registers the explanations)
from tutor.topics.integer import messages as say
from tutor.topics.integer.methods import integer_method
from tutor.topics.integer.options import IntegerOptions
from tutor.topics.integer.tasks import instructions
from tutor.topics.linear.messages.methods import TITLES
from tutor.topics.linear.options import TableauCheckOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.topic import LINEAR
from tutor.topics.linear.verify import verify


def _check() -> Methods[LinearProblem]:
    from tutor.topics.integer.marking import check

    method = Method(check, verify_marking, TITLES["auto"], TableauCheckOptions)
    return {"auto": method, "gomory": method}


def _form(paper: Paper, model: ModelSolution[LinearProblem]) -> None:
    from tutor.topics.integer.answers import form

    form(paper, model)


def _sample_layout(problem: LinearProblem, path: str) -> SampleLayout:
    from tutor.topics.integer.marking import sample_layout

    return sample_layout(problem, path)


def _template(problem: LinearProblem, options: Options, view: View) -> Template:
    from tutor.topics.integer.marking import template

    return template(problem, options, view)


def _recipes() -> Mapping[str, Recipe]:
    from tutor.topics.integer.exercises import BRANCH_AND_BOUND, GOMORY

    return {"gomory": GOMORY, "branch-and-bound": BRANCH_AND_BOUND}


_REFUSED = {"auto": (), "gomory": ("search", "branch"), "branch-and-bound": ()}

INTEGER = replace(
    LINEAR,
    methods={
        name: Method(
            integer_method, verify, say.TITLES[name], IntegerOptions, without=refused, tableaus=True
        )
        for name, refused in _REFUSED.items()
    },
    commands={"check": _check, **{name: LINEAR.commands[name] for name in ("model", "convert")}},
    instead=dict.fromkeys(LINEAR.methods, say.IGNORES_INTEGRALITY),
    lacks=say.ONLY_RELAXED,
    recipes=_recipes,
    instructions=instructions,
    tasks=lambda: {name: LINEAR.tasks()[name] for name in ("model", "convert")},
    template=_template,
    form=_form,
    sample_layout=_sample_layout,
)
