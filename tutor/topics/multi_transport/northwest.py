"""The north-west rule for any number of indices, and the perturbation that keeps it positive.

A cell gets the least of what its margins have left, and the index whose margin is used up moves
on; of several, the first. With two indices this is the classical rule. See Hillier and Lieberman,
Introduction to Operations Research, on transportation and assignment problems.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.amounts import Amount
from tutor.core.choice import Objection, Selection, Working
from tutor.core.message import Phrase
from tutor.core.numbers import ONE, ZERO, Q
from tutor.core.steps import Data, Step
from tutor.framework import tie_messages as ties
from tutor.topics.multi_transport import messages as say
from tutor.topics.multi_transport.problem import AxialProblem, Index, Point

Margins = Sequence[Sequence[Amount]]


class Fault(Objection):
    NOT_USED_UP = say.FAULT_INDEX


@dataclass(frozen=True)
class Allocation(Step):
    """`left` is what each index still has at `cell`. `advances` is the index that moves on."""

    type = "allocation"
    problem: AxialProblem
    cell: Index
    left: Sequence[Amount]
    advances: int | None = None

    def data(self) -> Data:
        amount = min(self.left)
        epsilon = {"epsilon": amount.epsilons} if amount.epsilons else {}
        return {"cell": [k + 1 for k in self.cell], "amount": amount.number, **epsilon}


@dataclass(frozen=True)
class Advance(Selection):
    role, fault = "index", Fault.NOT_USED_UP
    step: Allocation

    def tie_rules(self) -> Sequence[Phrase]:
        return [ties.FIRST_INDEX] if len(self.also) > 1 else []


@dataclass(frozen=True)
class Perturbation(Step):
    type = "perturbation"
    margins: Margins

    def data(self) -> Data:
        return {"epsilons": [[a.epsilons for a in margin] for margin in self.margins]}


def perturbed(margins: Sequence[Sequence[Q]]) -> Margins:
    """Index l gets R_l, with R_1 = 0, R_s = ε and R_l = R_(l+1)/n_l. Its last entry evens out."""
    shares = [ONE]
    for margin in reversed(margins[1:-1]):
        shares.insert(0, shares[0] / len(margin))
    whole = len(margins[-1])
    return [
        [
            *(Amount(a, epsilons=r) for a in margin[:-1]),
            Amount(margin[-1], epsilons=whole - (len(margin) - 1) * r),
        ]
        for margin, r in zip(margins, [ZERO, *shares], strict=True)
    ]


def northwest(problem: AxialProblem, margins: Margins) -> Working[Point]:
    """Exactly one index moves on in each step, so there are Σ n_l − s + 1 cells."""
    cell, left, plan = [0] * len(margins), [margin[0] for margin in margins], {}
    while True:
        step, amount = Allocation(problem, tuple(cell), left), min(left)
        plan[step.cell] = amount.number
        movable = (axis for axis, margin in enumerate(margins) if cell[axis] + 1 < len(margin))
        used_up = [str(axis + 1) for axis in movable if left[axis] == amount]
        if not used_up:
            yield step
            return {index: a for index, a in plan.items() if a}
        names = [str(axis + 1) for axis in range(len(margins))]
        axis = int(str((yield Advance(names, used_up[0], used_up, step)))) - 1
        yield Allocation(problem, step.cell, left, axis)
        cell[axis] += 1
        left = [a - amount for a in left]
        left[axis] = margins[axis][cell[axis]]
