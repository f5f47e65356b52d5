"""The multi-index topic as the rest of the program sees it."""

from tutor.topics.multi_transport import master_explanation  # noqa: F401  (registers them all)
from tutor.topics.multi_transport import messages as say
from tutor.topics.multi_transport.methods import solve
from tutor.topics.multi_transport.problem import as_linear
from tutor.topics.multi_transport.steps import Statement
from tutor.topics.multi_transport.verify import verify
from tutor.topics.topic import Method, Topic, converting

_TAKES = {
    "decomposition": ("perturb", "depth"),
    "simplex": ("rule", "style", "z_column"),
    "start-only": ("perturb",),
}

MULTI_TRANSPORT = Topic(
    commands={
        "solve": {name: Method(solve, verify, say.TITLES[name], _TAKES[name]) for name in _TAKES},
        "convert": converting(as_linear),
    },
    statement=Statement,
    cells=lambda problem: 3 * len(problem.costs),
)
