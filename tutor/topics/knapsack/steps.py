"""The steps, choices and result of the knapsack methods."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from tutor.core.choice import Answer, Choice, Objection
from tutor.core.limits import LimitReached
from tutor.core.message import Phrase
from tutor.core.numbers import ZERO, Q
from tutor.core.steps import Data, Result, Status, Step, listed
from tutor.framework import tie_messages as ties
from tutor.framework.messages import KEY_NOTHING
from tutor.topics.knapsack.problem import Knapsack, variable
from tutor.topics.knapsack.relaxation import Filling


def _numbers(items: Iterable[int]) -> list[int]:
    return [j + 1 for j in items]


@dataclass(frozen=True)
class Statement(Step):
    type = "problem"
    problem: Knapsack
    variables: bool = True  # the stage tables use x for their states

    def data(self) -> Data:
        p = self.problem
        return {"names": p.names, "values": p.values, "weights": p.weights, "capacity": p.capacity}


@dataclass(frozen=True)
class AsStages(Step):
    type = "stages"
    problem: Knapsack


@dataclass(frozen=True)
class Ratios(Step):
    type = "ratios"
    problem: Knapsack

    def data(self) -> Data:
        ratios = map(self.problem.ratio, self.problem.items)
        listed = ["inf" if ratio is None else ratio for ratio in ratios]
        return {"ratios": listed, "order": _numbers(self.problem.order)}


@dataclass(frozen=True)
class Tried(Step):
    """The greedy rule looks at an item, with `room` left before it."""

    type = "item"
    problem: Knapsack
    item: int
    room: Q

    @property
    def fits(self) -> bool:
        return self.problem.weights[self.item] <= self.room

    @property
    def left(self) -> Q:
        return self.room - self.problem.weights[self.item] if self.fits else self.room

    def data(self) -> Data:
        return {"item": self.item + 1, "packed": self.fits, "room": self.left}


@dataclass(frozen=True)
class Relaxation(Step):
    """A solved relaxation. The check routine has just fixed `too_heavy` to 0."""

    type = "relaxation"
    problem: Knapsack
    filling: Filling
    zeros: frozenset[int] = frozenset()
    too_heavy: Sequence[int] = ()
    alone: bool = False  # not a node of a search

    def data(self) -> Data:
        shares = self.filling.shares
        values = [shares.get(j, ZERO) for j in self.problem.items]
        return {"too_heavy": _numbers(self.too_heavy), "x": values, "bound": self.filling.value}


@dataclass(frozen=True)
class PartialPacking(Step):
    """A node of the best-first search: the items before `decided` are settled."""

    type = "prospect"
    problem: Knapsack
    decided: int
    packed: tuple[int, ...]
    reachable: Q
    room: Q

    def data(self) -> Data:
        return {"packed": _numbers(self.packed), "reachable": self.reachable, "room": self.room}


@dataclass(frozen=True)
class Fallback(Step):
    """The search is given up for a list of undominated fillings."""

    type = "fallback"
    nodes: int

    def data(self) -> Data:
        return {"nodes": self.nodes}


class Fault(Objection):
    ORDER = Phrase("not the best ratio", "nicht der beste relative Wert")
    FIT = Phrase("the capacity misjudged", "Kapazität falsch beurteilt")
    WHOLE = Phrase("branched on a whole variable", "nach ganzzahliger Variable verzweigt")


@dataclass(frozen=True)
class ItemChoice(Choice):
    problem: Knapsack

    @property
    def candidates(self) -> Sequence[Answer]:
        return self.problem.names

    def item(self, answer: Answer) -> int:
        return self.problem.names.index(answer)

    def other_names(self, candidate: str) -> Sequence[str]:
        return variable(self.item(candidate)), str(self.item(candidate) + 1)


@dataclass(frozen=True)
class NextItem(ItemChoice):
    """`waiting` is sorted by ratio, and the items from `position` on are still to be tried."""

    role = "item"
    waiting: Sequence[int]
    position: int

    @property
    def best(self) -> int:
        return self.waiting[self.position]

    @property
    def default(self) -> Answer:
        return self.problem.names[self.best]

    def objection(self, answer: Answer) -> Objection | None:
        item, ratio = self.item(answer), self.problem.ratio
        fine = item in self.waiting[self.position :] and ratio(item) == ratio(self.best)
        return None if fine else Fault.ORDER

    def tie_rules(self) -> Sequence[Phrase]:
        ratios = [self.problem.ratio(item) for item in self.waiting[self.position :]]
        return [ties.FIRST_ITEM] if ratios.count(ratios[0]) > 1 else []


@dataclass(frozen=True)
class Fits(Choice):
    tried: Tried

    @property
    def candidates(self) -> Sequence[Answer]:
        return "pack", "skip"

    @property
    def default(self) -> Answer:
        return "pack" if self.tried.fits else "skip"

    def objection(self, answer: Answer) -> Objection | None:
        return None if answer == self.default else Fault.FIT

    def other_names(self, candidate: str) -> Sequence[str]:
        return ("yes", "y", "ja", "j") if candidate == "pack" else ("no", "n", "nein")


@dataclass(frozen=True)
class BranchItem(ItemChoice):
    relaxation: Relaxation
    split: int

    @property
    def default(self) -> Answer:
        return self.problem.names[self.split]

    def objection(self, answer: Answer) -> Objection | None:
        return None if answer == self.default else Fault.WHOLE


@dataclass(frozen=True, kw_only=True)
class Packing(Result):
    """`part` holds the relaxation's split item. No filling is worth more than `bound`."""

    problem: Knapsack
    chosen: Sequence[int]
    part: Mapping[int, Q]
    bound: Q | None = None
    unique: bool | None = None  # None where that is not known
    alternative: Sequence[int] | None = None

    @property
    def weight(self) -> Q:
        weights = self.problem.weights
        return sum((x * weights[j] for j, x in self.part.items()), self.problem.weight(self.chosen))

    def brief(self) -> object:
        names = self.problem.names
        split = [f"{share} × {names[j]}" for j, share in self.part.items()]
        return listed([*(names[j] for j in self.chosen), *split]) or KEY_NOTHING()

    def data(self) -> Data:
        data: dict[str, object] = {
            "chosen": _numbers(self.chosen),
            "names": [self.problem.names[j] for j in self.chosen],
            "weight": self.weight,
        }
        for item, share in self.part.items():
            data["split"] = {"item": item + 1, "share": share}
        if self.unique is not None:
            data["unique"] = self.unique
        if self.alternative is not None:
            data["alternative"] = _numbers(self.alternative)
        return data if self.bound is None else {**data, "bound": self.bound}


def packing(
    problem: Knapsack,
    method: str,
    status: Status,
    chosen: Iterable[int],
    bound: Q | None = None,
    stopped: LimitReached | None = None,
) -> Packing:
    items = sorted(chosen)
    return Packing(
        kind="knapsack",
        method=method,
        status=status,
        objective=problem.value(items),
        stopped=stopped,
        problem=problem,
        chosen=items,
        part={},
        bound=bound,
    )
