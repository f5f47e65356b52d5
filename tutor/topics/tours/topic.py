"""The two tour topics as the rest of the program sees them."""

from tutor.topics.topic import Method, Topic, lazily
from tutor.topics.tours.branching import branch_and_bound
from tutor.topics.tours.explanation import answer, branches, heuristics, questions  # noqa: F401
from tutor.topics.tours.heuristics import heuristic
from tutor.topics.tours.improving import BETWEEN_TOURS, WITHIN_A_TOUR
from tutor.topics.tours.instructions import instructions
from tutor.topics.tours.messages import answer as say
from tutor.topics.tours.messages import reading as say_reading
from tutor.topics.tours.problem import Network
from tutor.topics.tours.steps import Statement
from tutor.topics.tours.verify import verify

_OPENING = ("start", "first", "improve")
_FIGURE = lazily("tutor.topics.tours.figure:figure")


def _cells(network: Network) -> int:
    return len(network.names) ** 2


TSP = Topic(
    summary=lambda p: say.TSP_SUMMARY(n=len(p.names), symmetry=say.SYMMETRY[p.symmetric]()),
    commands={
        "solve": {
            "branch-and-bound": Method(
                branch_and_bound, verify, say.TITLES["branch-and-bound"], ("search", "matrices")
            ),
            **{
                name: Method(heuristic, verify, say.TITLES[name], _OPENING)
                for name in ("nearest-neighbor", *WITHIN_A_TOUR)
            },
        }
    },
    statement=Statement,
    cells=_cells,
    instructions=instructions,
    figure=_FIGURE,
)
VRP = Topic(
    summary=lambda p: say.VRP_SUMMARY(n=len(p.names) - 1, capacity=p.capacity),
    commands={
        "solve": {
            name: Method(heuristic, verify, say.TITLES[name], (*_OPENING, "swap"))
            for name in ("savings", "sweep")
        }
    },
    statement=Statement,
    cells=_cells,
    instructions=instructions,
    figure=_FIGURE,
    instead=dict.fromkeys((*WITHIN_A_TOUR, *BETWEEN_TOURS), say_reading.USE_IMPROVE),
)
