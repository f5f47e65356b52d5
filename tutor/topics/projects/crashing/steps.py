"""The steps, the choice and the result of crashing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, permutations
from typing import NamedTuple

from tutor.core.choice import Answer, Choice, Objection
from tutor.core.message import Phrase
from tutor.core.numbers import Q
from tutor.core.steps import Data, Result, Step, equation, equations, listed
from tutor.framework.tie_messages import EARLIEST_CUT
from tutor.topics.projects.crashing.plan import Cut, Plan
from tutor.topics.projects.messages import crashing as say
from tutor.topics.projects.problem import Activity, Project

_MOST_PERMUTED, _MOST_PAIRED = 4, 12


def _names(activities: Sequence[Activity]) -> list[str]:
    return [activity.name for activity in activities]


@dataclass(frozen=True)
class Slopes(Step):
    type = "slopes"
    project: Project

    def data(self) -> Data:
        activities = self.project.activities
        return {"slopes": {a.name: a.slope for a in activities if a.shortest < a.duration}}


@dataclass(frozen=True)
class Shortening(Step):
    """The `cut` takes `amount` off the plan. `rival` is a path that then becomes critical."""

    type = "shortening"
    number: int
    plan: Plan
    cut: Cut
    amount: Q
    rival: Sequence[Activity] | None
    after: Plan

    @cached_property
    def cuts(self) -> Sequence[Cut]:
        return self.plan.cuts(self.cut)

    @property
    def ties(self) -> list[Cut]:
        return [cut for cut in self.cuts if cut is not self.cut and cut.rate == self.cut.rate]

    def data(self) -> Data:
        return {
            "shortened": _names(self.cut.shortened),
            "lengthened": _names(self.cut.lengthened),
            "rate": self.cut.rate,
            "amount": self.amount,
            "duration": self.after.duration,
            "extra_cost": self.after.extra_cost,
        }


@dataclass(frozen=True)
class Reached(Step):
    """The last plan. `stuck` is a critical path on which nothing more can be saved."""

    type = "last-plan"
    plan: Plan
    stuck: Sequence[Activity] | None


class CurvePoint(NamedTuple):
    """A plan, with the paths of a flow that proves its cost and that of the plan before."""

    duration: Q
    extra_cost: Q
    durations: Mapping[Activity, Q]
    flow: Sequence[tuple[Q, Sequence[Activity]]] = ()


@dataclass(frozen=True, kw_only=True)
class CrashResult(Result):
    plan: Plan
    curve: Sequence[CurvePoint]
    stuck: Sequence[Activity] | None
    last_step: Shortening | None
    picture: str = "cost"

    def brief(self) -> object:
        changed = {a.name: d for a, d in self.plan.durations.items() if d != a.duration}
        return listed([equation(say.EXTRA_COST(), self.plan.extra_cost), equations(changed)], "; ")

    def data(self) -> Data:
        project, last, met = self.plan.project, self.curve[-1], self.status != "infeasible"
        normal = project.normal_cost
        return {
            "extra_cost": last.extra_cost if met else None,
            "cost": normal + last.extra_cost if met else None,
            "durations": {a.name: d for a, d in last.durations.items()} if met else None,
            "deadline": project.deadline,
            "curve": [
                {"duration": p.duration, "extra_cost": p.extra_cost, "cost": normal + p.extra_cost}
                for p in self.curve
            ],
            "limiting_path": None if self.stuck is None else _names(self.stuck),
        }


class Fault(Objection):
    DEARER = say.FAULT_DEARER
    NO_CUT = say.FAULT_NO_CUT
    AT_LIMIT = say.FAULT_AT_LIMIT
    NEEDLESS = say.FAULT_NEEDLESS


@dataclass(frozen=True)
class WhichCut(Choice):
    """A cut is named by what it shortens. A student may also name any one activity."""

    role = "cut"
    number: int
    plan: Plan
    best: Cut

    @cached_property
    def cuts(self) -> Mapping[Answer, Cut]:
        return {cut.name: cut for cut in self.plan.cuts(self.best)}

    @cached_property
    def _groups(self) -> Mapping[Answer, Sequence[Activity]]:
        """Where few activities are critical, any two of them may be named too."""
        critical = [arrow.activity for arrow in self.plan.critical if arrow.activity]
        few = self.plan.lists_all_cuts and len(critical) <= _MOST_PAIRED
        pairs = combinations(critical, 2) if few else ()
        groups = [*((activity,) for activity in self.plan.project.activities), *pairs]
        named: dict[Answer, Sequence[Activity]] = {"+".join(_names(g)): g for g in groups}
        return named | {name: cut.shortened for name, cut in self.cuts.items()}

    def activities(self, answer: Answer) -> Sequence[Activity]:
        return self._groups[answer]

    def cut(self, answer: Answer) -> Cut:
        return self.best if answer == self.best.name else self.cuts[answer]

    def path_without(self, answer: Answer) -> Sequence[Activity] | None:
        """A critical path that the answer would not shorten."""
        named = self.activities(answer)
        return self.plan.path_along([a for a in self.plan.critical if a.activity not in named])

    def at_limit(self, answer: Answer) -> list[Activity]:
        return [a for a in self.activities(answer) if self.plan.durations[a] == a.shortest]

    @property
    def candidates(self) -> Sequence[Answer]:
        return list(self._groups)

    @property
    def default(self) -> Answer:
        return self.best.name

    def objection(self, answer: Answer) -> Fault | None:
        if answer in self.cuts:
            return Fault.DEARER if self.cuts[answer].rate > self.best.rate else None
        if self.at_limit(answer):
            return Fault.AT_LIMIT
        return Fault.NO_CUT if self.path_without(answer) is not None else Fault.NEEDLESS

    def tie_rules(self) -> Sequence[Phrase]:
        cheapest = [cut for cut in self.cuts.values() if cut.rate == self.best.rate]
        return [EARLIEST_CUT] if len(cheapest) > 1 else []

    def other_names(self, candidate: str) -> Sequence[str]:
        names = _names(self.activities(candidate))
        orders = list(permutations(names)) if len(names) <= _MOST_PERMUTED else [tuple(names)]
        joints = ("+", " + ", ",", ", ", " ", "", " and ", " und ", "&", " & ")
        return [joint.join(order) for order in orders for joint in joints]
