"""The assignment topic as the rest of the program sees it."""

from itertools import chain

from tutor.document.messages import SENSES
from tutor.framework.method import Method, Methods
from tutor.framework.options import MethodOptions
from tutor.framework.topic import Topic
from tutor.topics.assignment import answers, exercises, questions  # noqa: F401  (registers the explanations)
from tutor.topics.assignment import messages as say
from tutor.topics.assignment.explanation import answer  # noqa: F401  (registers the explanations)
from tutor.topics.assignment.figure import picture
from tutor.topics.assignment.methods import as_transport, by_hungarian, greedy
from tutor.topics.assignment.problem import AssignmentProblem
from tutor.topics.assignment.reading import read
from tutor.topics.assignment.spreadsheet import TABLE
from tutor.topics.assignment.steps import Statement
from tutor.topics.assignment.tasks import instructions
from tutor.topics.assignment.verify import verify, verify_with_dual
from tutor.topics.linear.converting import converting
from tutor.topics.transport import questions as plan_questions  # noqa: F401
from tutor.topics.transport.explanation import opening, plans  # noqa: F401
from tutor.topics.transport.messages.working import TITLES
from tutor.topics.transport.options import REFUSED, TransportOptions
from tutor.topics.transport.problem import as_linear
from tutor.topics.transport.tasks import dual_task


def _dual() -> Methods[AssignmentProblem]:
    from tutor.topics.assignment.duality import duality
    from tutor.topics.transport.explanation import duality as explanation  # noqa: F401

    return {"hungarian": Method(duality, verify_with_dual, say.TITLES["hungarian"], MethodOptions)}


ASSIGNMENT = Topic[AssignmentProblem](
    read_toml=read,
    read_table=TABLE,
    methods={
        "hungarian": Method(by_hungarian, verify, say.TITLES["hungarian"], MethodOptions),
        "greedy": Method(greedy, verify, say.TITLES["greedy"], MethodOptions),
        **{
            name: Method(
                as_transport, verify, TITLES[name], TransportOptions, without=REFUSED[name]
            )
            for name in ("modi", "stepping-stone", "u-v")
        },
    },
    commands={
        "dual": _dual,
        "convert": converting(lambda problem: as_linear(problem.as_transport.balanced)),
    },
    statement=Statement,
    numbers=lambda p: chain(*p.costs),
    summary=lambda p: say.SUMMARY(
        m=len(p.grid.rows), n=len(p.grid.columns), sense=SENSES[p.sense]()
    ),
    cells=lambda problem: max(len(problem.grid.rows), len(problem.grid.columns)) ** 2,
    figure=picture,
    recipes=lambda: {"assignment": exercises.ASSIGNMENT},
    instructions=instructions,
    form=answers.form,
    tasks=dual_task,
)
