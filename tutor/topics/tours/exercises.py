"""Generated tour exercises, free of ties."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.core.dice import Dice
from tutor.core.errors import InputError
from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.core.stepper import recorded
from tutor.core.steps import Step
from tutor.engines.search.steps import NodeStep
from tutor.files.arguments import count
from tutor.files.toml_writing import toml_text
from tutor.framework.recipe import Exercise, Maker, Recipe, counting, features
from tutor.topics.tours.branching import search_for
from tutor.topics.tours.distances import from_matrix, from_points
from tutor.topics.tours.heuristics import heuristic
from tutor.topics.tours.improving import Exchange
from tutor.topics.tours.messages import reading as say
from tutor.topics.tours.nearest import Leg
from tutor.topics.tours.options import HeuristicOptions
from tutor.topics.tours.problem import Metric, Network
from tutor.topics.tours.savings import Merge
from tutor.topics.tours.sweep import angles

_FEATURES = ("symmetric", "missing-arcs", "coordinates")


def _names(size: int) -> list[str]:
    return [str(k + 1) for k in range(size)]


def _file(network: Network) -> str:
    places = (
        {"coordinates": network.points, "decimals": 0}
        if network.points
        else {"distances": network.costs}
    )
    loads = {"demands": network.demands, "capacity": network.capacity} if network.demands else {}
    return toml_text(network.kind, {**places, **loads})


def _ties_of_nearest(steps: Iterable[Step]) -> int:
    legs = (step for step in steps if isinstance(step, Leg))
    nearest = ([leg.network.costs[leg.origin][j] for j in leg.options[:2]] for leg in legs)
    return sum(not costs or len(set(costs)) < len(costs) for costs in nearest)


def _scattered(dice: Dice, size: int, low: int, high: int) -> list[tuple[Q, ...]]:
    return [(Q(dice.between(low, high)), Q(dice.between(low, high))) for _ in range(size)]


def _crowding(network: Network, least: int) -> int:
    return sum(cost is not None and cost < least for row in network.costs for cost in row)


@dataclass(frozen=True)
class MatrixMaker(Maker[Network]):
    """For branch and bound; nearest neighbour misses the optimum."""

    size: int
    largest: int
    nodes: int | None
    features: frozenset[str]

    def propose(self, dice: Dice) -> Network:
        places = range(self.size)
        rows: list[list[Q | None]] = [
            [Q(dice.between(1, self.largest)) for _ in places] for _ in places
        ]
        for i in dice.sample(places, self.size // 2) if "missing-arcs" in self.features else ():
            j = dice.pick([j for j in places if j != i])
            rows[i][j] = rows[j][i] = None
        if "symmetric" in self.features:
            rows = [[rows[min(i, j)][max(i, j)] for j in places] for i in places]
        return from_matrix(rows, _names(self.size))

    def misses(self, draft: Network) -> Mapping[str, int]:
        steps, search = recorded(search_for(draft, Budget(40)))
        if search.stopped or not search.best:
            return {"nodes": 40}
        nodes = [step for step in steps if isinstance(step, NodeStep)]
        least, most = (self.nodes, self.nodes) if self.nodes else (3, self.size + 2)
        legs, nearest = recorded(
            heuristic(draft, HeuristicOptions(method="nearest-neighbor"), Budget())
        )
        flaws = _ties_of_nearest(legs)
        if nearest.objective == search.best.bound:
            flaws += 1
        # A symmetric tour always ties with its reverse.
        if not draft.symmetric and sum(n.bound == search.best.bound for n in nodes) > 1:
            flaws += 1
        return +Counter(nodes=max(least - len(nodes), len(nodes) - most), clean=flaws)

    def exercise(self, draft: Network, dice: Dice) -> Exercise:
        return Exercise(_file(draft), ".toml")


@dataclass(frozen=True)
class MapMaker(Maker[Network]):
    """For nearest neighbour and 2-opt, which makes two or three exchanges."""

    size: int
    largest: int

    def propose(self, dice: Dice) -> Network:
        points = _scattered(dice, self.size, 0, self.largest)
        return from_points(points, Metric(), _names(self.size))

    def misses(self, draft: Network) -> Mapping[str, int]:
        steps, _ = recorded(heuristic(draft, HeuristicOptions(method="2-opt"), Budget()))
        exchanges = sum(isinstance(step, Exchange) for step in steps)
        flaws = _ties_of_nearest(steps) + _crowding(draft, max(1, self.largest // self.size))
        fewest = 2 if self.size > 5 else 1
        return +Counter(clean=flaws if fewest <= exchanges <= 3 else flaws + 1)

    def exercise(self, draft: Network, dice: Dice) -> Exercise:
        return Exercise(_file(draft), ".toml", Options(method="2-opt"))


@dataclass(frozen=True)
class RoutingMaker(Maker[Network]):
    """For savings, where the capacity refuses a merge, and for the sweep."""

    customers: int
    largest: int

    def propose(self, dice: Dice) -> Network:
        demands = [dice.between(1, 9) for _ in range(self.customers)]
        capacity = max(*demands, sum(demands) * dice.between(40, 55) // 100)
        points = [(Q(0), Q(0)), *_scattered(dice, self.customers, -self.largest, self.largest)]
        network = from_points(points, Metric(), _names(len(points)))
        return replace(network, kind="vrp", demands=[*map(Q, (0, *demands))], capacity=Q(capacity))

    def misses(self, draft: Network) -> Mapping[str, int]:
        steps, result = recorded(heuristic(draft, HeuristicOptions(method="savings"), Budget()))
        merges = [step for step in steps if isinstance(step, Merge)]
        savings, directions = Counter(m.units for m in merges), angles(draft, None).angles
        flaws = sum(savings[m.units] - 1 for m in merges if m.verdict == "merged")
        flaws += len(directions) - len(set(map(round, directions)))
        flaws += _crowding(draft, max(1, 2 * self.largest // self.customers))
        never_full = all(m.verdict != "capacity" for m in merges)
        flaws += [never_full, len(result.plan) > 3, len(result.plan) == self.customers].count(True)
        return +Counter(clean=flaws)

    def exercise(self, draft: Network, dice: Dice) -> Exercise:
        return Exercise(_file(draft), ".toml")


def _tsp_makers(options: Options) -> Sequence[Maker[Network]]:
    wanted = features(options, _FEATURES)
    if "coordinates" in wanted:
        if "missing-arcs" in wanted or "nodes" in options.settings:
            other = "--nodes" if "nodes" in options.settings else "--with missing-arcs"
            raise InputError(say.NOT_WITH_COORDINATES(option=other))
        size = count(options, "variables", 7, 4, 15)
        return [MapMaker(size, count(options, "max_number", 5 * size, 10, 1000))]
    nodes = count(options, "nodes", 0, 3, 21)
    size = count(options, "variables", min(8, 5 + nodes // 6), 4, 10)
    largest = count(options, "max_number", 30, 5, 1000)
    return [MatrixMaker(size, largest, nodes or None, wanted)]


def _vrp_makers(options: Options) -> Sequence[Maker[Network]]:
    customers = count(options, "variables", 6, 4, 12)
    return [RoutingMaker(customers, count(options, "max_number", 5 * customers, 10, 1000))]


TSP = Recipe(
    _tsp_makers, ("variables", "nodes", "max_number", "with"), counting("node", "exchange")
)
VRP = Recipe(_vrp_makers, ("variables", "max_number"), counting("merge"))
