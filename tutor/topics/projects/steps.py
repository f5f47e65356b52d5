"""The steps, choices and result of project planning."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import erfc, sqrt
from statistics import NormalDist

from tutor.core.choice import Answer, Choice, Objection
from tutor.core.message import Phrase
from tutor.core.numbers import Q, total
from tutor.core.steps import Data, Result, Step, equation, equations, listed
from tutor.topics.projects.messages import tasks as ask
from tutor.topics.projects.networks import Arrow, Network
from tutor.topics.projects.problem import Activity, Project
from tutor.topics.projects.schedule import Schedule

MOST_PATHS = 100
TIMES = (
    "earliest_start", "earliest_finish", "latest_start", "latest_finish",
    "total_float", "free_float", "independent_float",
)  # fmt: skip


@dataclass(frozen=True)
class Statement(Step):
    type = "problem"
    project: Project


@dataclass(frozen=True)
class Expected(Step):
    type = "estimates"
    project: Project

    def data(self) -> Data:
        activities = self.project.activities
        return {
            "expected": {a.name: a.duration for a in activities},
            "variances": {a.name: a.variance for a in activities},
        }


@dataclass(frozen=True)
class Structure(Step):
    type = "network"
    project: Project
    network: Network

    def data(self) -> Data:
        network, nodes = self.network, self.network.nodes
        arrows = [
            {
                "activity": a.activity.name if a.activity and not network.on_nodes else None,
                "from": nodes[a.tail] or None,
                "to": nodes[a.head] or None,
                "length": a.length,
            }
            for a in network.arrows
        ]
        return {"arrows": arrows}


@dataclass(frozen=True)
class Pass(Step):
    """The earliest time of each node, or `backward` the latest. It fills as the pass goes on."""

    type = "pass"
    project: Project
    network: Network
    backward: bool
    times: Mapping[int, Q]

    def phrase(self, pair: tuple[Phrase, Phrase]) -> Phrase:
        """The one for this pass, of a forward and a backward phrase."""
        forward, backward = pair
        return backward if self.backward else forward

    def arrows(self, node: int) -> Sequence[Arrow]:
        return (self.network.leaving if self.backward else self.network.entering)[node]

    def source(self, arrow: Arrow) -> int:
        return arrow.head if self.backward else arrow.tail

    def through(self, arrow: Arrow) -> Q:
        """The time that this arrow alone would give."""
        return self.times[self.source(arrow)] + (-arrow.length if self.backward else arrow.length)

    def best(self, node: int) -> Q:
        return (min if self.backward else max)(map(self.through, self.arrows(node)))

    def data(self) -> Data:
        nodes = self.network.nodes
        times = {nodes[k]: time for k, time in self.times.items() if nodes[k]}
        return {"direction": "backward" if self.backward else "forward", "times": times}


@dataclass(frozen=True)
class EventSlack(Step):
    type = "event-slack"
    schedule: Schedule

    def data(self) -> Data:
        return {"slack": dict(zip(self.schedule.network.nodes, self.schedule.slack, strict=True))}


@dataclass(frozen=True)
class Floats(Step):
    type = "floats"
    schedule: Schedule

    def data(self) -> Data:
        return {"critical": [name for name, t in self.schedule.times.items() if t.critical]}


@dataclass(frozen=True)
class Risk(Step):
    """PERT takes the length of one critical path as normally distributed."""

    type = "probability"
    schedule: Schedule
    path: Sequence[Activity]
    confidence: Q | None = None  # with which the `date` is met

    @cached_property
    def variance(self) -> Q:
        return total(activity.variance for activity in self.path)

    @property
    def score(self) -> float | None:
        """z: by how many standard deviations the deadline lies behind the expected end."""
        deadline = self.schedule.project.deadline
        if deadline is None or not self.variance:
            return None
        margin = deadline - self.schedule.duration
        size = sqrt(float(min(margin * margin / self.variance, Q(10) ** 300)))
        return -size if margin < 0 else size

    @property
    def probability(self) -> float | None:
        deadline, z = self.schedule.project.deadline, self.score
        if deadline is None:
            return None
        return float(deadline >= self.schedule.duration) if z is None else erfc(-z / sqrt(2)) / 2

    @property
    def quantile(self) -> float | None:
        """The z with Φ(z) = `confidence`."""
        return None if self.confidence is None else NormalDist().inv_cdf(float(self.confidence))

    @property
    def date(self) -> float | None:
        if self.quantile is None:
            return None
        return float(self.schedule.duration) + self.quantile * sqrt(float(self.variance))

    def data(self) -> Data:
        return {
            "variance": self.variance,
            "variance_path": [activity.name for activity in self.path],
            "probability": self.probability,
            **({} if self.date is None else {"date": self.date}),
        }


@dataclass(frozen=True, kw_only=True)
class ProjectResult(Result):
    schedule: Schedule
    paths: Sequence[Sequence[Activity]]
    risk: Risk | None = None
    picture: str = "network"

    def brief(self) -> object:
        schedule, deadline = self.schedule, self.schedule.project.deadline
        paths = [" - ".join(a.name for a in path) for path in self.paths[:5]]
        floats = equations(
            {name: t.total_float for name, t in schedule.times.items() if t.total_float}
        )
        parts = [
            (
                ask.KEY_CRITICAL(),
                ": ",
                listed([*paths, "…"] if schedule.path_count > len(paths) else paths),
            ),
            floats and (ask.KEY_FLOATS(), ": ", floats),
        ]
        if self.risk:
            parts.append(equation(ask.KEY_VARIANCE(), self.risk.variance))
        if self.risk and self.risk.date is not None:
            parts.append(equation(ask.KEY_DATE(), self.risk.date))
        if deadline is not None:
            parts.append(
                equation(ask.KEY_PROBABILITY(), self.risk.probability)
                if self.risk
                else equation(ask.KEY_MARGIN(), deadline - schedule.duration)
            )
        return listed(parts, "; ")

    def data(self) -> Data:
        schedule, deadline = self.schedule, self.schedule.project.deadline
        data: dict[str, object] = {
            "activities": {
                name: {"duration": t.activity.duration, **{key: getattr(t, key) for key in TIMES}}
                for name, t in schedule.times.items()
            },
            "critical_activities": [name for name, t in schedule.times.items() if t.critical],
            "critical_paths": [[activity.name for activity in path] for path in self.paths],
            "critical_path_count": schedule.path_count,
        }
        if schedule.project.has_events or self.risk:
            times = zip(schedule.network.nodes, schedule.earliest, schedule.latest, strict=True)
            data["events"] = {event: {"earliest": e, "latest": s} for event, e, s in times}
        if self.risk:
            data["event_slack"] = dict(zip(schedule.network.nodes, schedule.slack, strict=True))
        if deadline is not None:
            data |= {"deadline": deadline, "deadline_margin": deadline - schedule.duration}
        return {**data, **(self.risk.data() if self.risk else {})}


class Fault(Objection):
    TOO_EARLY = Phrase("not the maximum in the forward pass", "vorwärts nicht das Maximum gewählt")
    TOO_LATE = Phrase("not the minimum in the backward pass", "rückwärts nicht das Minimum gewählt")
    HAS_FLOAT = Phrase(
        "an arrow with float taken as critical", "Pfeil mit Puffer als kritisch gewählt"
    )


@dataclass(frozen=True)
class ArrowChoice(Choice):
    """One of the arrows at a node. `right` are those that are allowed."""

    network: Network
    node: int
    arrows: Sequence[Arrow]
    right: Sequence[Arrow]
    fault: Fault

    def name(self, arrow: Arrow) -> str:
        """An arrow is known by its activity, or on nodes by its other end."""
        network = self.network
        if network.on_nodes:
            other = arrow.head if arrow.tail == self.node else arrow.tail
            name = network.nodes[other] or ("end" if other else "start")
            own = bool(network.nodes[other])
        else:
            name = arrow.activity.name if arrow.activity else f"d{network.dummies[arrow]}"
            own = bool(arrow.activity)
        return name if own else f"({name})"

    def arrow(self, answer: Answer) -> Arrow:
        return next(arrow for arrow in self.arrows if self.name(arrow) == answer)

    @property
    def candidates(self) -> Sequence[Answer]:
        return list(map(self.name, self.arrows))

    @property
    def default(self) -> Answer:
        return self.name(self.right[0])

    def objection(self, answer: Answer) -> Objection | None:
        return None if self.arrow(answer) in self.right else self.fault


@dataclass(frozen=True)
class Deciding(ArrowChoice):
    """The arrow that fixes a node's time."""

    sweep: Pass


@dataclass(frozen=True)
class Critical(ArrowChoice):
    """The arrow on which a critical path goes on."""

    schedule: Schedule
