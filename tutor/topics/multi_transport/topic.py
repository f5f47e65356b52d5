"""The multi-index topic as the rest of the program sees it."""

from itertools import chain

from tutor.framework.method import Method, followed_by
from tutor.framework.topic import Topic
from tutor.topics.linear.converting import converting
from tutor.topics.multi_transport import answers, exercises
from tutor.topics.multi_transport import messages as say
from tutor.topics.multi_transport.alternative import with_alternative
from tutor.topics.multi_transport.explanation import master  # noqa: F401  (registers them all)
from tutor.topics.multi_transport.methods import solve
from tutor.topics.multi_transport.options import AxialOptions
from tutor.topics.multi_transport.problem import AxialProblem, as_linear
from tutor.topics.multi_transport.reading import read
from tutor.topics.multi_transport.steps import Statement
from tutor.topics.multi_transport.tasks import instructions
from tutor.topics.multi_transport.verify import verify

_REFUSED = {
    "decomposition": ("rule",),
    "simplex": ("perturb", "depth"),
    "start-only": ("rule", "depth"),
}

MULTI_TRANSPORT = Topic[AxialProblem](
    read_toml=read,
    methods={
        name: Method(
            followed_by(solve, with_alternative),
            verify,
            say.TITLES[name],
            AxialOptions,
            without=refused,
            tableaus=name == "simplex",
        )
        for name, refused in _REFUSED.items()
    },
    commands={"convert": converting(as_linear)},
    statement=Statement,
    numbers=lambda p: chain(p.costs.values(), *p.margins),
    summary=lambda problem: say.SUMMARY(size=" × ".join(str(len(m)) for m in problem.margins)),
    cells=lambda problem: 3 * len(problem.costs),
    recipes=lambda: {"multi-transport": exercises.MULTI_TRANSPORT},
    instructions=instructions,
    form=answers.form,
)
