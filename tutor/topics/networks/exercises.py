"""Generated network exercises."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase

from tutor.core.dice import Dice
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q
from tutor.core.options import Options
from tutor.core.stepper import recorded
from tutor.files.arguments import count
from tutor.files.toml_writing import toml_text
from tutor.framework.recipe import Exercise, Maker, Recipe, features
from tutor.topics.networks.augmenting import maximise
from tutor.topics.networks.network_simplex import transship
from tutor.topics.networks.problem import Arc, FlowProblem, MaxFlowProblem
from tutor.topics.networks.steps import Augmentation, TreeStep


def _ends(nodes: Sequence[str], dice: Dice) -> list[tuple[str, str]]:
    """Short arcs from left to right, so that the network can be drawn and every node is used."""
    pairs = {(k, k + 2) for k in range(len(nodes) - 2)} | {(0, 1), (len(nodes) - 2, len(nodes) - 1)}
    spare = [(k, k + d) for d in (1, 3) for k in range(1, len(nodes) - d - 1)]
    pairs |= set(dice.sample(spare, (2 * len(spare) + 2) // 3))
    return [(nodes[i], nodes[j]) for i, j in sorted(pairs)]


def _arc_keys(arcs: Sequence[Arc]) -> list[Mapping[str, object]]:
    return [
        {"from": a.tail, "to": a.head, "cost": a.cost or None, "capacity": a.capacity} for a in arcs
    ]


@dataclass(frozen=True)
class FlowMaker(Maker[FlowProblem]):
    size: int
    pivots: int
    largest: int
    wanted: frozenset[str]

    def propose(self, dice: Dice) -> FlowProblem:
        nodes, amount = ascii_uppercase[: self.size], dice.between(8, 16)
        ends = min(2, self.size // 2)
        demands = [-b for b in dice.shares(amount, ends)]
        supplies = dice.shares(amount + dice.between_or_zero(1, 4, "surplus" in self.wanted), ends)
        net = [*supplies, *[0] * (self.size - 2 * ends), *demands]
        arcs = [self._arc(pair, dice) for pair in _ends(nodes, dice)]
        return FlowProblem(dict(zip(nodes, map(Q, net), strict=True)), arcs)

    def _arc(self, ends: tuple[str, str], dice: Dice) -> Arc:
        capacity = Q(dice.between(3, 12)) if dice.chance(0.7) else None
        return Arc(*ends, Q(dice.between(1, self.largest)), capacity)

    def vary(self, draft: FlowProblem, dice: Dice) -> FlowProblem:
        old = dice.pick(draft.arcs)
        new = self._arc((old.tail, old.head), dice)
        return replace(draft, arcs=[new if arc is old else arc for arc in draft.arcs])

    def misses(self, draft: FlowProblem) -> Mapping[str, int]:
        steps, result = recorded(transship(draft, Budget()))
        infeasible = "infeasible" in self.wanted
        misses = Counter(pivots=abs(len(steps) - 1 - self.pivots))
        misses["with" if infeasible else "clean"] = 0 if (result.flows is None) == infeasible else 5
        last = steps[-1]
        assert isinstance(last, TreeStep)
        if not infeasible and ZERO in last.position.tree.rates.values():
            misses["clean"] += 1
        return +misses

    def exercise(self, draft: FlowProblem, dice: Dice) -> Exercise:
        keys = {"supply": draft.supply, "arcs": _arc_keys(draft.arcs)}
        return Exercise(toml_text(draft.kind, keys), ".toml")


@dataclass(frozen=True)
class MaxFlowMaker(Maker[MaxFlowProblem]):
    size: int
    paths: int
    largest: int
    backward: bool

    def propose(self, dice: Dice) -> MaxFlowProblem:
        nodes = ["s", *"abcdefghij"[: self.size - 2], "t"]
        arcs = [Arc(*ends, ZERO, Q(dice.between(1, self.largest))) for ends in _ends(nodes, dice)]
        return MaxFlowProblem(nodes, "s", "t", arcs)

    def vary(self, draft: MaxFlowProblem, dice: Dice) -> MaxFlowProblem:
        old = dice.pick(draft.arcs)
        new = replace(old, capacity=Q(dice.between(1, self.largest)))
        return replace(draft, arcs=[new if arc is old else arc for arc in draft.arcs])

    def misses(self, draft: MaxFlowProblem) -> Mapping[str, int]:
        steps, result = recorded(maximise(draft, Budget()))
        paths = [step.path for step in steps if isinstance(step, Augmentation)]
        misses = Counter(pivots=abs(len(paths) - self.paths))
        misses["with"] = self.backward and all(sign > 0 for path in paths for _, sign in path)
        misses["clean"] = len(result.cut or ()) in (1, self.size - 1)  # such a cut is seen at once
        return +misses

    def exercise(self, draft: MaxFlowProblem, dice: Dice) -> Exercise:
        keys = {"source": draft.source, "sink": draft.sink, "arcs": _arc_keys(draft.arcs)}
        return Exercise(toml_text(draft.kind, keys), ".toml")


def _flow_makers(options: Options) -> Sequence[FlowMaker]:
    size, wanted = count(options, "nodes", 5, 4, 12), features(options, ("surplus", "infeasible"))
    usual = size + (1 if "surplus" in wanted else 0) - (1 if "infeasible" in wanted else 0)
    pivots = count(options, "pivots", usual, 1, 40)
    return [FlowMaker(size, pivots, count(options, "max_number", 9, 2), wanted)]


def _max_flow_makers(options: Options) -> Sequence[MaxFlowMaker]:
    backward = bool(features(options, ("backward-arc",)))
    size = count(options, "nodes", 7 if backward else 6, 4, 12)
    paths = count(options, "pivots", 4 if size > 6 else 3, 1, 20)
    return [MaxFlowMaker(size, paths, count(options, "max_number", 12, 2), backward)]


_TAKES = ("nodes", "pivots", "max_number", "with")
FLOW, MAX_FLOW = Recipe(_flow_makers, _TAKES), Recipe(_max_flow_makers, _TAKES)
