"""Generated exercises. All of one size have as many edges, and take as many steps."""

from abc import abstractmethod
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from tutor.core.dice import Dice
from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.core.stepper import recorded
from tutor.files.arguments import count
from tutor.files.toml_writing import Verbatim, toml_text
from tutor.framework.options import MethodOptions
from tutor.framework.recipe import Exercise, Maker, Recipe, features
from tutor.topics.graphs.bellman_ford import bellman_ford
from tutor.topics.graphs.dijkstra import dijkstra
from tutor.topics.graphs.problem import Edge, PathProblem, TreeProblem
from tutor.topics.graphs.steps import Joined, Round, Settled
from tutor.topics.graphs.trees import kruskal

Edges = Sequence[Edge]


@dataclass(frozen=True)
class GraphMaker(Maker[Edges]):
    size: int
    largest: int
    wanted: frozenset[str]

    @property
    def nodes(self) -> Sequence[str]:
        return list(ascii_uppercase[: self.size])

    @abstractmethod
    def edge(self, tail: str, head: str, dice: Dice) -> Edge: ...

    def propose(self, dice: Dice) -> Edges:
        """A ladder with a diagonal in each square, which can be drawn without crossings."""
        last = self.size - 1
        pairs = [(0, 1), (last - 1, last), *((k, k + 2) for k in range(last - 1))]
        pairs += [(k, k + 1) for k in range(1, last - 1, 2)]
        pairs += [dice.pick([(k, k + 1), (k - 1, k + 2)]) for k in range(2, last - 1, 2)]
        return [self.edge(self.nodes[i], self.nodes[j], dice) for i, j in sorted(pairs)]

    def vary(self, draft: Edges, dice: Dice) -> Edges:
        old = dice.pick(draft)
        new = self.edge(min(old[:2]), max(old[:2]), dice)
        return [new if edge is old else edge for edge in draft]


def _keys(edges: Edges) -> list[Mapping[str, object]]:
    return [{"from": tail, "to": head, "length": length} for tail, head, length in edges]


class PathMaker(GraphMaker):
    @property
    def is_signed(self) -> bool:
        return bool(self.wanted & {"negative", "negative-cycle"})

    def edge(self, tail: str, head: str, dice: Dice) -> Edge:
        length = dice.between(1, self.largest)
        if self.is_signed and dice.chance(0.25):
            length = -(length + 1) // 2
        inner = tail != self.nodes[0] and head != self.nodes[-1]
        if inner and "undirected" not in self.wanted and dice.chance(0.25):
            tail, head = head, tail
        return Edge(tail, head, Q(length))

    def misses(self, draft: Edges) -> Mapping[str, int]:
        nodes, directed = self.nodes, "undirected" not in self.wanted
        problem = PathProblem(
            nodes=nodes, edges=draft, directed=directed, source=nodes[0], target=nodes[-1]
        )
        method = bellman_ford if self.is_signed else dijkstra
        steps, result = recorded(method(problem, MethodOptions(), Budget()))
        misses = Counter(clean=self.size - len(problem.reached_from(nodes[:1])))
        if self.is_signed:
            misses["with"] = abs(sum(edge.length < 0 for edge in draft) - self.size // 3)
        if "negative-cycle" in self.wanted:
            misses["with"] += 0 if result.status == "unbounded" else 2
            return +misses
        rows = [step for step in steps if isinstance(step, Settled | Round)]
        ways = [way for row in rows for way in row.comparisons]
        corrections = sum(way.old is not None and way.is_shorter for way in ways)
        misses["clean"] += abs(corrections - (self.size - 1) // 2) + len(result.cycles)
        misses["clean"] += sum(way.length == way.old for way in ways)
        if self.is_signed:
            misses["clean"] += abs(len(rows) - (self.size // 2 + 2))
        else:
            misses["clean"] += self.size - len({label[0] for label in result.labels.values()})
        return +misses

    def exercise(self, draft: Edges, dice: Dice) -> Exercise:
        keys = {
            "source": self.nodes[0],
            "target": self.nodes[-1],
            "directed": Verbatim("false") if "undirected" in self.wanted else None,
            "arcs": _keys(sorted(draft)),
        }
        return Exercise(toml_text(PathProblem.kind, keys), ".toml")


class TreeMaker(GraphMaker):
    def edge(self, tail: str, head: str, dice: Dice) -> Edge:
        return Edge(tail, head, Q(dice.between(1, self.largest)))

    def misses(self, draft: Edges) -> Mapping[str, int]:
        problem = TreeProblem(nodes=self.nodes, edges=draft)
        steps, result = recorded(kruskal(problem, MethodOptions(), Budget()))
        rejected = sum(len(step.rejected) for step in steps if isinstance(step, Joined))
        misses = Counter(clean=abs(rejected - (self.size - 2) // 2))
        ties = len(draft) - len({edge.length for edge in draft})
        if "many-optima" in self.wanted:
            misses["with"] = 0 if result.exchange else 1
            misses["max_number"] = abs(ties - 1)
        else:
            misses["max_number"] = ties
        return +misses

    def exercise(self, draft: Edges, dice: Dice) -> Exercise:
        return Exercise(toml_text(TreeProblem.kind, {"edges": _keys(draft)}), ".toml")


def _path_makers(options: Options) -> Sequence[PathMaker]:
    known = ("negative", "negative-cycle", "undirected")
    size, wanted = count(options, "nodes", 6, 5, 12), features(options, known, [known])
    return [PathMaker(size, count(options, "max_number", 12, 3), wanted)]


def _tree_makers(options: Options) -> Sequence[TreeMaker]:
    size, wanted = count(options, "nodes", 7, 5, 12), features(options, ("many-optima",))
    return [TreeMaker(size, count(options, "max_number", 3 * size, 3), wanted)]


_TAKES = ("nodes", "max_number", "with")
SHORTEST_PATH, SPANNING_TREE = Recipe(_path_makers, _TAKES), Recipe(_tree_makers, _TAKES)
