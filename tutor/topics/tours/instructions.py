"""What a sheet asks about tours, with the start and the rule of each heuristic."""

from collections.abc import Iterator

from tutor.document.text import Text, separated
from tutor.files.arguments import count
from tutor.topics import task_messages as ask
from tutor.topics.topic import Posed
from tutor.topics.tours.heuristics import first_place, improvements, opening
from tutor.topics.tours.messages.answer import TITLES
from tutor.topics.tours.steps import Opening, named_route


def _opening(posed: Posed) -> Iterator[Text]:
    network, start = posed.problem, opening(posed.problem, posed.options)
    first = first_place(network, posed.options, start)
    if start == "nearest-neighbor":
        yield ask.NEAREST(city=network.names[first or 0])
    elif start in TITLES:
        yield ask.BUILD_TOURS(method=TITLES[start]())
        if start == "sweep":
            yield ask.SWEEP_FROM(customer=network.names[first]) if first else ask.SWEEP()
            yield ask.ORDER_WITHIN()
    else:
        for step in posed.steps:
            if isinstance(step, Opening):
                tours = separated((named_route(network, route) for route in step.plan), "; ")
                yield ask.GIVEN_TOURS(tours=tours)


def instructions(posed: Posed) -> Iterator[Text]:
    options = posed.options
    if options.method == "branch-and-bound":
        yield ask.BEST_TOUR(method=posed.method)
        yield ask.DEPTH_FIRST() if options.text("search") == "depth-first" else ask.BEST_FIRST()
        return
    yield from _opening(posed)
    titles = {
        "or-opt": "Or-opt",
        "2-opt-star": "2-opt*",
        "interchange": f"λ-interchange (λ = {count(options, 'swap', 2, 1, 3)})",
    }
    if names := improvements(posed.problem, options):
        yield ask.IMPROVE(names=[titles.get(name, name) for name in names])
    if len(names) > 1:
        yield ask.IN_TURN()
    yield ask.GIVE_TOUR() if posed.problem.kind == "tsp" else ask.GIVE_TOURS()
