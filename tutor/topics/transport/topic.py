"""The transport topic as the rest of the program sees it."""

from itertools import chain

from tutor.core.numbers import total
from tutor.core.options import Options
from tutor.document.explain import View
from tutor.document.messages import SENSES
from tutor.document.text import Text
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.marking import verify_marking
from tutor.framework.method import Method, Methods
from tutor.framework.topic import Template, Topic
from tutor.topics.linear.converting import converting
from tutor.topics.transport import exercises, questions  # noqa: F401
from tutor.topics.transport.explanation import opening, plans  # noqa: F401
from tutor.topics.transport.figure import picture
from tutor.topics.transport.messages import working as say
from tutor.topics.transport.methods import transport
from tutor.topics.transport.options import REFUSED, PlanCheckOptions, TransportOptions
from tutor.topics.transport.problem import TransportProblem, as_linear
from tutor.topics.transport.reading import read
from tutor.topics.transport.spreadsheet import TABLE
from tutor.topics.transport.steps import Statement
from tutor.topics.transport.tasks import dual_task, instructions
from tutor.topics.transport.verify import verify, verify_with_dual


def _summary(problem: TransportProblem) -> Text:
    return say.SUMMARY(
        m=len(problem.supply),
        supply=total(problem.supply),
        n=len(problem.demand),
        demand=total(problem.demand),
        sense=SENSES[problem.sense](),
    )


def _check() -> Methods[TransportProblem]:
    from tutor.topics.transport.marking import check

    method = Method(check, verify_marking, say.TITLES["modi"], PlanCheckOptions, without=("rule",))
    return {"modi": method, "stepping-stone": method, "u-v": method}


def _form(paper: Paper, model: ModelSolution[TransportProblem]) -> None:
    from tutor.topics.transport.answers import form

    form(paper, model)


def _dual() -> Methods[TransportProblem]:
    from tutor.topics.transport.duality import duality
    from tutor.topics.transport.explanation import duality as explanation  # noqa: F401

    title = say.TITLES["modi"]
    method = Method(duality, verify_with_dual, title, TransportOptions, without=REFUSED["modi"])
    return {"modi": method, "u-v": method}


def _template(problem: TransportProblem, options: Options, view: View) -> Template:
    from tutor.topics.transport.marking import template

    return template(problem, options, view)


TRANSPORT = Topic[TransportProblem](
    read_toml=read,
    read_table=TABLE,
    methods={
        name: Method(
            transport,
            verify,
            say.TITLES[name],
            TransportOptions,
            without=refused,
            tableaus=name == "simplex",
        )
        for name, refused in REFUSED.items()
    },
    commands={
        "check": _check,
        "dual": _dual,
        "convert": converting(lambda problem: as_linear(problem.balanced)),
    },
    statement=Statement,
    numbers=lambda p: chain(p.supply, p.demand, p.penalties, *p.costs),
    summary=_summary,
    cells=lambda problem: 4 * len(problem.supply) * len(problem.demand),
    figure=picture,
    recipes=lambda: {"transport": exercises.TRANSPORT},
    instructions=instructions,
    tasks=dual_task,
    template=_template,
    form=_form,
)
