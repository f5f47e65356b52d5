"""The relaxation 0 ≤ x ≤ 1: fill by falling ratio, and split the first item that does not fit."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from tutor.core.numbers import ONE, ZERO, Q
from tutor.topics.knapsack.problem import Knapsack


@dataclass(frozen=True)
class Filling:
    """`fixed` and `whole` are packed, and `share` of the item `split`."""

    fixed: Sequence[int]
    whole: Sequence[int]
    value: Q
    split: int | None = None
    share: Q = ZERO

    @property
    def packed(self) -> list[int]:
        return sorted([*self.fixed, *self.whole])

    @property
    def shares(self) -> dict[int, Q]:
        part = {} if self.split is None else {self.split: self.share}
        return dict.fromkeys(self.packed, ONE) | part


def fill(problem: Knapsack, ones: Sequence[int] = (), zeros: Collection[int] = ()) -> Filling:
    values, weights, fixed = problem.values, problem.weights, {*ones, *zeros}
    room, value = problem.capacity - problem.weight(ones), problem.value(ones)
    whole: list[int] = []
    for j in problem.order:
        if j in fixed:
            continue
        if weights[j] > room:
            share = room / weights[j]
            return Filling(ones, whole, value + share * values[j], j if room else None, share)
        room, value = room - weights[j], value + values[j]
        whole.append(j)
    return Filling(ones, whole, value)
