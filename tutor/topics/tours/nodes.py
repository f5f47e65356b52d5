"""The nodes of the search for a tour. Any subtour of any cheapest assignment may be broken."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q, total
from tutor.core.stepper import silently
from tutor.document.text import Text
from tutor.engines.search.marking import Relaxations
from tutor.engines.search.search import Search
from tutor.engines.search.steps import Goal
from tutor.framework.forms.words import Unreadable
from tutor.topics.assignment.matching import Costs, cheapest
from tutor.topics.tours.branching import Exit, Node, Subtours
from tutor.topics.tours.messages import form as say
from tutor.topics.tours.problem import Network, arcs
from tutor.topics.tours.typed import places

Path = Sequence[Exit]


class ByAssignment(Relaxations[Exit]):
    help = say.EXITS()

    def __init__(self, network: Network) -> None:
        self.network = network

    def text(self, condition: Exit) -> Text:
        names = self.network.names
        subtour = " -> ".join(names[city] for city in condition.subtour)
        return f"{subtour} @ {names[condition.city]}"

    def read(self, text: str) -> Exit:
        subtour, _, city = text.rpartition("@")
        cities = places(self.network).several(subtour)
        cities = cities[:-1] if cities[:1] == cities[-1:] else cities
        if not cities or (left := places(self.network).one(city)) not in cities:
            raise Unreadable(say.NO_EXIT(found=text[:40]))
        return Exit(self.network, tuple(cities), cities.index(left))

    def _costs(self, path: Path) -> Costs:
        n = self.network
        costs: Costs = [[n.distance(i, j) for j in n.places] for i in n.places]
        for condition in path:
            costs = condition.imposed(costs)
        return costs

    def bounds(self, path: Path) -> Sequence[Q]:
        return _least(self._costs(path))

    def solution_value(self, path: Path) -> Q | None:
        subtours = Subtours(self.network, Budget(), matrices=False)
        search = Search(subtours.relax, subtours.branch, Goal("f", -1), Budget(), "best-bound")
        silently(search.run(Node(self._costs(path))))
        best = search.best.bound if search.best else None
        return best if best in self.bounds(path) else None

    def siblings(self, path: Path, condition: Exit) -> Path | None:
        costs, subtour = self._costs(path), condition.subtour
        following = dict(arcs(subtour))
        forced = [
            [c if following.get(i, j) == j else None for j, c in enumerate(row)]
            for i, row in enumerate(costs)
        ]
        proper = len(following) == len(subtour) < len(costs)
        if not (proper and _least(forced) and _least(forced) == _least(costs)):
            return None
        return [replace(condition, index=index) for index in range(len(subtour))]


def _least(costs: Costs) -> list[Q]:
    matching = cheapest(costs)
    return [total(costs[i][j] or ZERO for i, j in matching.pairs)] if matching else []
