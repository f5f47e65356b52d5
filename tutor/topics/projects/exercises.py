"""Generated projects."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import isqrt
from string import ascii_uppercase

from tutor.core.dice import Dice
from tutor.core.limits import Budget
from tutor.core.numbers import Q, ceiling, is_whole
from tutor.core.options import Options
from tutor.core.stepper import recorded, silently
from tutor.core.steps import Step
from tutor.files.arguments import count
from tutor.files.toml_writing import toml_text
from tutor.framework.recipe import Exercise, Maker, Recipe, features
from tutor.topics.projects.crashing.method import crash
from tutor.topics.projects.crashing.plan import all_paths
from tutor.topics.projects.crashing.steps import Shortening
from tutor.topics.projects.methods import plan, usual_method
from tutor.topics.projects.options import CrashOptions, ProjectOptions
from tutor.topics.projects.problem import Activity, Crash, Estimates, Project
from tutor.topics.projects.steps import ProjectResult

_FEATURES = ("dummy", "many-paths", "events", "estimates", "lags", "crashing")
_CLASHES = (
    ("crashing", "lags"),
    ("crashing", "estimates"),
    ("crashing", "many-paths"),
    ("crashing", "dummy"),
    ("lags", "events"),
    ("lags", "estimates"),
    ("lags", "dummy"),
    ("events", "dummy"),
)
_CRASH_STEPS = 3


def _planned(project: Project) -> ProjectResult:
    result = silently(plan(project, ProjectOptions(method=usual_method(project)), Budget()))
    assert isinstance(result, ProjectResult)
    return result


class ProjectMaker(Maker[Project]):
    """Some activity has a free float and some other only a total one, so the two differ."""

    def __init__(self, options: Options) -> None:
        self.features = features(options, _FEATURES, _CLASHES)
        self.size = count(options, "variables", 8, 4, len(ascii_uppercase))
        self.largest = count(options, "max_number", 9, 3, 10_000)

    def _timed(self, activity: Activity, dice: Dice) -> Activity:
        if "estimates" not in self.features:
            return replace(activity, duration=Q(dice.between(1, self.largest)))
        while True:  # until the expected duration is whole
            a, m, b = sorted(dice.between(1, self.largest) for _ in range(3))
            if (a + 4 * m + b) % 6 == 0 and (a < b or self.largest < 6):
                estimates = Estimates(Q(a), Q(m), Q(b))
                return replace(activity, duration=Q(a + 4 * m + b, 6), estimates=estimates)

    def _linked(self, activity: Activity, earlier: Sequence[Activity], dice: Dice) -> Activity:
        if len(earlier) < 2:
            return activity
        picked = dice.sample(earlier[-4:], 2 if dice.chance(0.5) else 1)
        after = sorted(p.name for p in picked if not any(p.name in q.after for q in picked))
        lagged = after if "lags" in self.features else []
        lags = {p: Q(dice.between(1, self.largest)) for p in lagged}
        return replace(activity, after=after, lags=lags)

    def _arrows(self, dice: Dice) -> list[tuple[int, int]]:
        """Every event is entered and left, and no arrow spans more than three."""
        last = max(4, self.size * 5 // 8 + 1)
        while True:
            pairs = {(dice.between(max(1, j - 2), j - 1), j) for j in range(2, last + 1)}
            stuck = [i for i in range(1, last) if all(i != tail for tail, _ in pairs)]
            pairs |= {(i, dice.between(i + 1, min(last, i + 2))) for i in stuck}
            free = [(i, j) for j in range(2, last + 1) for i in range(max(1, j - 3), j)]
            free = [pair for pair in free if pair not in pairs]
            if len(pairs) <= self.size:
                return sorted([*pairs, *dice.sample(free, self.size - len(pairs))])

    def propose(self, dice: Dice) -> Project:
        arrows = self._arrows(dice) if "events" in self.features else []
        activities: list[Activity] = []
        for k, name in enumerate(ascii_uppercase[: self.size]):
            activity = self._timed(Activity(name, Q(0)), dice)
            activities.append(
                replace(activity, events=(str(arrows[k][0]), str(arrows[k][1])))
                if arrows
                else self._linked(activity, activities, dice)
            )
        return Project(activities)

    def vary(self, draft: Project, dice: Dice) -> Project:
        activities, k = list(draft.activities), dice.between(0, self.size - 1)
        relink = "events" not in self.features and dice.chance(0.5)
        old = activities[k]
        activities[k] = (
            self._linked(old, activities[:k], dice) if relink else self._timed(old, dice)
        )
        return Project(activities)

    def misses(self, draft: Project) -> Mapping[str, int]:
        schedule = _planned(draft).schedule
        times, dummies = schedule.times.values(), len(schedule.network.dummies)
        many = "many-paths" in self.features
        lacking = [
            many and not 1 < schedule.path_count < 4,
            "dummy" in self.features and not dummies,
        ]
        flaws = [
            not many and schedule.path_count > 1,
            not any(t.free_float for t in times),
            self.size > 5 and all(t.free_float == t.total_float for t in times),
        ]
        spare_dummies = max(0, dummies - 1 - self.size // 6)
        return +Counter({"with": lacking.count(True), "clean": flaws.count(True) + spare_dummies})

    def exercise(self, draft: Project, dice: Dice) -> Exercise:
        keys: dict[str, object] = {}
        if risk := _planned(draft).risk:
            margin = dice.between(1, 1 + isqrt(int(ceiling(risk.variance))))
            keys["deadline"] = risk.schedule.duration + margin
        keys["activities"] = list(map(_entries, draft.activities))
        return Exercise(toml_text(draft.kind, keys), ".toml", Options(method=usual_method(draft)))


class CrashMaker(ProjectMaker):
    """The deadline takes three steps without a tie, and one of them shortens several activities."""

    def _timed(self, activity: Activity, dice: Dice) -> Activity:
        duration, cost = dice.between(2, self.largest), 10 * dice.between(2, 9)
        saved = dice.between(1, min(3, duration - 1))
        shortest = Crash(Q(duration - saved), Q(cost + saved * dice.between(1, 9)))
        return replace(activity, duration=Q(duration), cost=Q(cost), crash=shortest)

    def _steps(self, draft: Project) -> list[Shortening]:
        steps, _ = recorded(crash(draft, CrashOptions(), Budget()))
        return [step for step in steps if isinstance(step, Shortening)][:_CRASH_STEPS]

    def misses(self, draft: Project) -> Mapping[str, int]:
        steps = self._steps(draft)
        flaws = [
            all(len(step.cut.shortened) == 1 for step in steps),
            all_paths(steps[0].plan.network) is None and self.size <= 10,
            *(bool(step.ties) or not is_whole(step.amount) for step in steps),
        ]
        return +Counter(clean=flaws.count(True) + _CRASH_STEPS - len(steps))

    def exercise(self, draft: Project, dice: Dice) -> Exercise:
        deadline = self._steps(draft)[-1].after.duration
        keys = {"deadline": deadline, "activities": list(map(_entries, draft.activities))}
        return Exercise(toml_text(draft.kind, keys), ".toml", Options(method="crashing"))


def _entries(activity: Activity) -> dict[str, object]:
    entries: dict[str, object] = {"name": activity.name}
    if activity.events:
        entries |= {"from": activity.events[0], "to": activity.events[1]}
    entries |= (
        activity.estimates._asdict() if activity.estimates else {"duration": activity.duration}
    )
    if activity.crash:
        shortest, cost = activity.crash
        entries |= {"cost": activity.cost, "crash_duration": shortest, "crash_cost": cost}
    return entries | {"after": activity.after or None, "lags": activity.lags or None}


def _makers(options: Options) -> Sequence[ProjectMaker]:
    crashing = "crashing" in features(options, _FEATURES, _CLASHES)
    return [CrashMaker(options) if crashing else ProjectMaker(options)]


def _dummies(steps: Sequence[Step]) -> int:
    """With the activities given, they decide how much there is to draw and to calculate."""
    result = steps[-1]
    return len(result.schedule.network.dummies) if isinstance(result, ProjectResult) else 0


PROJECT = Recipe(_makers, ("variables", "max_number", "with"), _dummies)
