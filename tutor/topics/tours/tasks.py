"""What a sheet asks about tours, with the start and the rule of each heuristic."""

from collections.abc import Iterator

from tutor.document.text import Text, separated
from tutor.engines.search.messages import TASK_BEST_FIRST, TASK_DEPTH_FIRST
from tutor.framework.options import typed
from tutor.framework.tie_messages import FIRST_PAIR
from tutor.framework.topic import Posed
from tutor.topics.tours.heuristics import first_place, improvements, opening
from tutor.topics.tours.messages import limits as say_limits
from tutor.topics.tours.messages import tasks as ask
from tutor.topics.tours.messages.answer import TITLES
from tutor.topics.tours.options import USUAL_SWAP, BranchingOptions, HeuristicOptions
from tutor.topics.tours.problem import Network
from tutor.topics.tours.savings import SavingsList
from tutor.topics.tours.steps import Opening, named_route


def _has_equal_savings(step: SavingsList) -> bool:
    return len({saving for saving, _, _ in step.savings}) < len(step.savings)


def _opening(posed: Posed[Network], options: HeuristicOptions) -> Iterator[Text]:
    network, start = posed.problem, opening(posed.problem, options)
    first = first_place(network, options, start)
    if start == "nearest-neighbor":
        yield ask.TASK_NEAREST(city=network.names[first or 0])
    elif start in TITLES:
        yield ask.TASK_BUILD_TOURS(method=TITLES[start]())
        for step in posed.steps:
            if isinstance(step, SavingsList) and network.time_windows and network.symmetric:
                yield say_limits.EITHER_DIRECTION()
            if isinstance(step, SavingsList) and _has_equal_savings(step):
                yield FIRST_PAIR()
        if start == "sweep":
            yield ask.TASK_SWEEP_FROM(customer=network.names[first]) if first else ask.TASK_SWEEP()
            yield ask.TASK_ORDER_WITHIN()
    else:
        for step in posed.steps:
            if isinstance(step, Opening):
                tours = separated((named_route(network, route) for route in step.plan), "; ")
                yield ask.TASK_GIVEN_TOURS(tours=tours)


def instructions(posed: Posed[Network]) -> Iterator[Text]:
    if posed.options.method == "branch-and-bound":
        yield ask.TASK_BEST_TOUR(method=posed.method)
        yield (
            TASK_DEPTH_FIRST()
            if typed(posed.options, BranchingOptions).search == "depth-first"
            else TASK_BEST_FIRST()
        )
        return
    options = typed(posed.options, HeuristicOptions)
    yield from _opening(posed, options)
    if posed.problem.vehicles:
        yield say_limits.TASK_FLEET()
    titles = {
        "or-opt": "Or-opt",
        "2-opt-star": "2-opt*",
        "interchange": f"λ-interchange (λ = {options.swap or USUAL_SWAP})",
    }
    if names := improvements(posed.problem, options):
        yield ask.TASK_IMPROVE(names=[titles.get(name, name) for name in names])
    if len(names) > 1:
        yield ask.TASK_IN_TURN()
    yield ask.TASK_GIVE_TOUR() if posed.problem.kind == "tsp" else ask.TASK_GIVE_TOURS()
    if posed.problem.time_windows:
        yield say_limits.TASK_TIMES()
