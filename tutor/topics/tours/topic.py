"""The two tour topics as the rest of the program sees them."""

from tutor.framework.method import Method, followed_by
from tutor.framework.topic import Topic
from tutor.topics.linear.converting import converting
from tutor.topics.tours import (
    answers,
    exercises,
    questions,  # noqa: F401
    tsplib,
)
from tutor.topics.tours.alternative import with_alternative
from tutor.topics.tours.branching import branch_and_bound
from tutor.topics.tours.explanation import answer, branches, heuristics  # noqa: F401
from tutor.topics.tours.figure import figure
from tutor.topics.tours.heuristics import heuristic
from tutor.topics.tours.improving import BETWEEN_TOURS, WITHIN_A_TOUR
from tutor.topics.tours.messages import answer as say
from tutor.topics.tours.messages import reading as say_reading
from tutor.topics.tours.model import as_linear
from tutor.topics.tours.options import BranchingOptions, HeuristicOptions
from tutor.topics.tours.problem import Network
from tutor.topics.tours.reading import read_tsp, read_vrp
from tutor.topics.tours.spreadsheet import TABLE
from tutor.topics.tours.steps import Statement
from tutor.topics.tours.tasks import instructions
from tutor.topics.tours.verify import verify


def _cells(network: Network) -> int:
    return len(network.names) ** 2


TSP = Topic[Network](
    read_toml=read_tsp,
    read_text=tsplib.read,
    read_table=TABLE,
    methods={
        "branch-and-bound": Method(
            followed_by(branch_and_bound, with_alternative),
            verify,
            say.TITLES["branch-and-bound"],
            BranchingOptions,
        ),
        **{
            name: Method(heuristic, verify, say.TITLES[name], HeuristicOptions, without=("swap",))
            for name in ("nearest-neighbor", *WITHIN_A_TOUR)
        },
    },
    commands={"convert": converting(as_linear)},
    statement=Statement,
    summary=lambda p: say.TSP_SUMMARY(
        n=len(p.names), symmetry=say.SYMMETRIC_KIND() if p.symmetric else say.ASYMMETRIC_KIND()
    ),
    cells=_cells,
    figure=figure,
    recipes=lambda: {"tsp": exercises.TSP},
    instructions=instructions,
    form=answers.form,
)
VRP = Topic[Network](
    read_toml=read_vrp,
    methods={
        name: Method(heuristic, verify, say.TITLES[name], HeuristicOptions)
        for name in ("savings", "sweep")
    },
    instead=dict.fromkeys((*WITHIN_A_TOUR, *BETWEEN_TOURS), say_reading.USE_IMPROVE),
    statement=Statement,
    summary=lambda p: say.VRP_SUMMARY(n=len(p.names) - 1, capacity=p.capacity),
    cells=_cells,
    figure=figure,
    recipes=lambda: {"vrp": exercises.VRP},
    instructions=instructions,
    form=answers.form,
)
