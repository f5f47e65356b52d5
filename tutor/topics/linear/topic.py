"""The linear topic as the rest of the program sees it."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.options import Options
from tutor.core.steps import Step
from tutor.document.explain import View
from tutor.document.figure import Figure
from tutor.document.messages import SENSES
from tutor.document.text import Text
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.marking import verify_marking
from tutor.framework.method import LazyMethods, Method, Methods, R
from tutor.framework.options import OwnOptions
from tutor.framework.recipe import Recipe
from tutor.framework.topic import Posed, SampleLayout, SheetTask, Template, Topic
from tutor.topics.linear import (
    explanation,  # noqa: F401  (registers the explanations)
    questions,  # noqa: F401
)
from tutor.topics.linear.canonical import with_all_artificials
from tutor.topics.linear.converting import converting
from tutor.topics.linear.messages import methods as say
from tutor.topics.linear.methods import TABLEAU_METHODS, simplex_method
from tutor.topics.linear.options import (
    ChangeOptions,
    DualOptions,
    TableauCheckOptions,
    TableauOptions,
    WhatIfOptions,
)
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.reading import read
from tutor.topics.linear.spreadsheet.reading import TABLE
from tutor.topics.linear.steps import Statement
from tutor.topics.linear.verify import verify


def _summary(problem: LinearProblem) -> Text:
    integer = sum(variable.integer for variable in problem.variables)
    return say.SUMMARY(
        n=len(problem.variables),
        integer=say.OF_THEM_INTEGER(count=integer) if integer else "",
        m=len(problem.constraints),
        sense=say.NO_OBJECTIVE() if problem.is_system else SENSES[problem.sense](),
    )


def tableau_cells(problem: LinearProblem) -> int:
    rows = len(problem.constraints) + sum(v.upper is not None for v in problem.variables)
    return (rows + 1) * (rows + len(problem.variables))


def by_any_tableau_method(
    run: Callable[[LinearProblem, OwnOptions, Budget], Working[R]],
    check: Callable[[LinearProblem, R], None],
    options: type[OwnOptions],
) -> Methods[LinearProblem]:
    return {
        name: Method(run, check, say.TITLES[name], options, tableaus=True)
        for name in ("auto", *TABLEAU_METHODS)
    }


def _check() -> Methods[LinearProblem]:
    from tutor.topics.linear.marking.check import check

    names = ("auto", *TABLEAU_METHODS, "auxiliary", "bounded")
    return {x: Method(check, verify_marking, say.TITLES[x], TableauCheckOptions) for x in names}


def _dual() -> Methods[LinearProblem]:
    from tutor.topics.linear.duality import duality, verify

    return by_any_tableau_method(duality, verify, DualOptions)


def _sensitivity() -> Methods[LinearProblem]:
    from tutor.topics.linear.sensitivity import sensitivity, verify

    return by_any_tableau_method(sensitivity, verify, TableauOptions)


def _whatif() -> Methods[LinearProblem]:
    from tutor.topics.linear.whatif import verify, whatif

    return by_any_tableau_method(whatif, verify, WhatIfOptions)


def _parametric() -> Methods[LinearProblem]:
    from tutor.topics.linear.parametric import parametric, verify

    return by_any_tableau_method(parametric, verify, ChangeOptions)


def _recipes() -> Mapping[str, Recipe]:
    from tutor.topics.linear.exercises import DUAL_SIMPLEX, SIMPLEX

    return {"simplex": SIMPLEX, "dual-simplex": DUAL_SIMPLEX}


def _model() -> Methods[LinearProblem]:
    from tutor.topics.linear.modelling.methods import METHODS

    return METHODS


def _tasks() -> Mapping[str, SheetTask[LinearProblem]]:
    from tutor.topics.linear.analysis_tasks import TASKS

    return TASKS


def _form(paper: Paper, model: ModelSolution[LinearProblem]) -> None:
    from tutor.topics.linear.answers import form

    form(paper, model)


def _sample_layout(problem: LinearProblem, path: str) -> SampleLayout:
    from tutor.topics.linear.marking.check import sample_layout

    return sample_layout(problem, path)


def _template(problem: LinearProblem, options: Options, view: View) -> Template:
    from tutor.topics.linear.exercises.blanks import template

    return template(problem, options, view)


def _further_methods() -> Methods[LinearProblem]:
    from tutor.topics.linear.further_methods import METHODS

    return METHODS


def _picture(problem: LinearProblem, steps: Sequence[Step], view: View = View()) -> Figure | None:
    from tutor.topics.linear.interior.figure import picture

    return picture(problem, steps, view)


def _instructions(posed: Posed[LinearProblem]) -> Iterable[Text]:
    from tutor.topics.linear.tasks import instructions

    return instructions(posed)


_FURTHER = (
    "auxiliary", "bounded", "revised", "graphical", "vertices", "fourier-motzkin", "interior-point"
)  # fmt: skip

LINEAR = Topic[LinearProblem](
    read_text=read,
    read_table=TABLE,
    methods=LazyMethods(
        by_any_tableau_method(simplex_method, verify, TableauOptions), _FURTHER, _further_methods
    ),
    commands={
        "check": _check,
        "convert": converting(lambda problem: problem),
        "dual": _dual,
        "sensitivity": _sensitivity,
        "whatif": _whatif,
        "parametric": _parametric,
        "model": _model,
    },
    relax=LinearProblem.relaxed,
    other_start=with_all_artificials,
    instead=dict.fromkeys(("gomory", "branch-and-bound"), say.NOTHING_INTEGER),
    statement=Statement,
    summary=_summary,
    cells=tableau_cells,
    figure=_picture,
    figure_in_view=_picture,
    recipes=_recipes,
    instructions=_instructions,
    tasks=_tasks,
    template=_template,
    form=_form,
    sample_layout=_sample_layout,
)
