"""The heuristics as methods: an opening, then the improvements that were asked for."""

import re
from collections.abc import Sequence
from dataclasses import replace

from tutor.core import messages as core
from tutor.core.choice import Working
from tutor.core.errors import InputError, unknown
from tutor.core.limits import Budget, LimitReached
from tutor.core.options import flag, split_list
from tutor.core.stepper import silently
from tutor.files import messages as files
from tutor.topics.tours.clock import Clock
from tutor.topics.tours.fleet import fit_fleet
from tutor.topics.tours.improving import BETWEEN_TOURS, WITHIN_A_TOUR, LocalSearch
from tutor.topics.tours.limits import broken_limit
from tutor.topics.tours.messages import reading as say
from tutor.topics.tours.nearest import nearest_neighbor
from tutor.topics.tours.obstacles import obstacles
from tutor.topics.tours.options import USUAL_SWAP, HeuristicOptions
from tutor.topics.tours.problem import Network, Plan, Route, arcs
from tutor.topics.tours.savings import Savings
from tutor.topics.tours.steps import Opening, Statement, Tours, tours
from tutor.topics.tours.sweep import Sweep

_STARTS = {"tsp": ("nearest-neighbor", "in-order"), "vrp": ("savings", "sweep")}
_SPELLINGS = {
    "nearest-neighbour": "nearest-neighbor",
    "2-opt*": "2-opt-star",
    "λ-interchange": "interchange",
    "lambda-interchange": "interchange",
}
_STAND_IN_SECONDS = 0.5


def _spelled(word: str) -> str:
    return _SPELLINGS.get(word.lower(), word.lower())


def _place(network: Network, typed: str, option: str) -> int:
    for known in (network.names, list(map(str, network.numbers))):
        if typed in known:
            return known.index(typed)
    raise unknown(files.A_NAME_IN(option=flag(option)), typed, network.names)


def improvements(network: Network, options: HeuristicOptions) -> list[str]:
    known = WITHIN_A_TOUR + (BETWEEN_TOURS if network.kind == "vrp" else ())
    listed = options.improve
    names = [] if listed is None else [_spelled(word) for word in split_list(listed) or [""]]
    for name in names:
        if name not in known:
            if name in BETWEEN_TOURS:
                raise InputError(say.NEEDS_TWO_TOURS(name=name))
            raise unknown(core.A_VALUE_OF(option="--improve"), name, known)
    if options.swap and "interchange" not in names:
        raise InputError(say.SWAP_ALONE())
    return list(dict.fromkeys([options.method, *names] if options.method in known else names))


def opening(network: Network, options: HeuristicOptions) -> str:
    """The name of the opening, or `given` for tours that the user has written out."""
    starts, typed = _STARTS[network.kind], options.start
    if typed is None:
        return options.method if options.method in starts else starts[0]
    start = _spelled(typed)
    if start not in starts:
        if not re.search(r"[,;/→]|[0-9][ -][0-9]", typed):
            raise unknown(core.A_VALUE_OF(option="--start"), typed, starts)
        start = "given"
    # `savings` is also what no `--method` means, so it gives way.
    if options.method in ("nearest-neighbor", "sweep") and start != options.method:
        raise InputError(say.TWO_OPENINGS(method=options.method))
    return start


def first_place(network: Network, options: HeuristicOptions, start: str) -> int | None:
    if (typed := options.first) is None:
        return None
    if start not in ("nearest-neighbor", "sweep"):
        raise InputError(say.FIRST_ALONE())
    place = _place(network, typed.strip(), "first")
    if start == "sweep" and not place:
        raise InputError(say.FIRST_IS_DEPOT())
    return place


def _typed_route(network: Network, text: str) -> Route:
    words = re.split(r",|→|->", text) if re.search(r",|→|->", text) else [text]
    if len(words) == 1 and text.strip() not in network.names:
        words = re.split(r"[\s-]+", text)
    route = [_place(network, word.strip(), "start") for word in words if word.strip()]
    if network.kind == "vrp" and route[:1] != [0]:
        route.insert(0, 0)
    return tuple(route[:-1] if len(route) > 1 and route[0] == route[-1] else route)


def _given(network: Network, start: str, text: str) -> Plan:
    routing = network.kind == "vrp"
    parts = re.split("[;/]", text) if routing else [text.replace(";", ",")]
    routes = (_typed_route(network, part) for part in parts)
    plan = (tuple(network.places),) if start == "in-order" else tuple(r for r in routes if r[1:])
    visits = [place for route in plan for place in (route[1:] if routing else route)]
    for place in network.places:
        if visits.count(place) != (place > 0 or not routing):
            raise InputError(say.NOT_ONCE(name=network.names[place], count=visits.count(place)))
    for route in plan:
        _check_route(network, route)
    return plan


def _check_route(network: Network, route: Route) -> None:
    for i, j in arcs(route):
        if network.costs[i][j] is None:
            raise InputError(say.START_LACKS_ARC(i=network.names[i], j=network.names[j]))
    if limit := broken_limit(network, route):
        raise InputError(say.START_BREAKS[limit](tour=network.code(route)))


def _builder(network: Network, start: str, first: int | None) -> Savings | Sweep:
    for customer in network.places[1:]:
        if broken_limit(network, (0, customer)):
            raise InputError(say.NO_OWN_TOUR(name=network.names[customer]))
    return Savings(network) if start == "savings" else Sweep(network, first)


def _improve(search: LocalSearch, names: Sequence[str]) -> Working[None]:
    """Exchanges never add a tour, and may make room to dissolve one that could not be before."""
    network = search.network
    search.plan = yield from fit_fleet(network, search.plan, search.budget)
    while names:
        before = search.plan
        yield from search.improve(names)
        if (improved := search.plan) == before:
            return
        search.plan = yield from fit_fleet(network, improved, search.budget)
        if search.plan == improved:
            return


def heuristic(network: Network, options: HeuristicOptions, budget: Budget) -> Working[Tours]:
    start, names = opening(network, options), improvements(network, options)
    first, swap = first_place(network, options, start), options.swap or USUAL_SWAP
    method = start if network.kind == "vrp" else options.method
    if start == "sweep" and not network.points:
        raise InputError(say.SWEEP_NEEDS_POINTS())
    if found := obstacles(network):
        yield Statement(network)
        return replace(tours(network, method, ()), obstacles=found)
    builder = _builder(network, start, first) if start in _STARTS["vrp"] else None
    search = LocalSearch(network, (), budget, swap)
    if start in ("given", "in-order"):
        search.plan = _given(network, start, options.start or "")
    yield Statement(network)
    try:
        if builder:
            yield from builder.run(budget)
            search.plan = builder.plan
        elif not search.plan:
            route = yield from nearest_neighbor(
                network, first or 0, Clock(budget) if names else budget
            )
            search.plan = (route,) if route else ()
        if search.plan:
            yield Opening(network, search.plan, start)
            yield from _improve(search, names)
    except LimitReached as limit:
        plan = search.plan or (builder.plan if builder else ())
        return tours(network, method, plan, stopped=limit)
    return tours(network, method, search.plan)


def fallback_tour(network: Network) -> Plan:
    """A good tour within a moment, for a search that has been stopped."""
    search = LocalSearch(network, (), Budget(seconds=_STAND_IN_SECONDS))
    try:
        if route := silently(nearest_neighbor(network, 0, Budget())):
            search.plan = (route,)
            silently(search.improve(("2-opt", "or-opt", "3-opt")))
    except LimitReached:
        pass  # the tour so far will do
    return search.plan
