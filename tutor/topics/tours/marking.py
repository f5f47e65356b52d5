"""A heuristic's tours. Ties may be broken either way, and any exchange with a gain is right."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from itertools import dropwhile

from tutor.core.choice import Answer, Choice
from tutor.core.limits import Budget
from tutor.core.stepper import recorded, silently
from tutor.document.text import Text
from tutor.framework.forms.answer import (
    FollowOn,
)
from tutor.framework.forms.paper import Field, Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.options import typed
from tutor.topics.tours.fleet import Dissolved, fit_fleet
from tutor.topics.tours.heuristics import first_place, improvements, opening
from tutor.topics.tours.improving import Exchange, Move, Neighborhood
from tutor.topics.tours.messages import form as say
from tutor.topics.tours.nearest import NextCity
from tutor.topics.tours.options import USUAL_SWAP, HeuristicOptions
from tutor.topics.tours.problem import Network, Plan, arcs
from tutor.topics.tours.savings import Savings, positive_savings
from tutor.topics.tours.steps import Opening
from tutor.topics.tours.sweep import Sweep, angles
from tutor.topics.tours.typed import alike, ask_plan, plan_text, tour_faults


class Heuristic:
    def __init__(self, paper: Paper, model: ModelSolution[Network]) -> None:
        self.paper, self.model, self.network = paper, model, model.problem
        self.options = options = typed(model.options, HeuristicOptions)
        self.start, self.names = opening(self.network, options), improvements(self.network, options)
        openings = model.all(Opening)
        self.first: Plan = self._fitted(openings[0].plan) if openings else ()
        self.latest: Plan | None = self.first  # the student's; None after one that is no plan
        self.exchanges = 0

    @property
    def follow_on(self) -> FollowOn:
        return FollowOn(lambda plan: self.latest is None and not self._is_feasible(plan))

    def ask_working(self) -> None:
        """Without improvements, the answer shows the working itself."""
        paper, network = self.paper, self.network
        if not self.names:
            return
        if self.start not in ("given", "in-order"):
            paper.step(say.OPENING())
            field = paper.line(say.OPENING())
            if plan := ask_plan(field, network, self.first):
                self._take(field, plan, self._not_the_opening)
            elif not self.first:
                paper.waive()
        later = dropwhile(lambda step: not isinstance(step, Exchange), self.model.steps)
        solved = [step.plan for step in later if isinstance(step, Exchange | Dissolved)]
        paper.step(say.EXCHANGE(n=1))
        paper.help(say.EXCHANGES_HELP())
        for k, field in enumerate(paper.lines(say.AFTER_EXCHANGE(), len(solved))):
            if k:
                paper.step(say.EXCHANGE(n=k + 1))
            self.exchanges += 1
            if plan := ask_plan(field, network, solved[k] if k < len(solved) else ()):
                self._take(field, plan, self._no_exchange)
            else:
                self.latest = None

    def objection(self, plan: Plan) -> Text:
        if not self.names:
            return self._not_the_opening(plan)
        better = min(self._neighbours(plan), key=lambda p: self.network.length(*p), default=None)
        if better is None:
            return ""
        return say.OVERLOOKED(own=self.network.length(*plan), **self._described(better))

    def require_way_to(self, answer: Plan | None) -> None:
        """The last exchange may stand in the answer alone."""
        if not (self.names and self.latest):
            return
        if answer is None:
            reached = not any(self._neighbours(self.latest))
        else:
            reached = alike(self.network, answer, self.latest) or not self._no_exchange(answer)
        count = len(self.model.all(Exchange))
        for k in () if reached else range(self.exchanges, max(self.exchanges + 1, count)):
            self.paper.step(say.EXCHANGE(n=k + 1))
            self.paper.lacks()

    def _fitted(self, plan: Plan) -> Plan:
        """Dissolving tours for a small fleet counts as a part of the opening."""
        return silently(fit_fleet(self.network, plan, Budget()))

    def _is_feasible(self, plan: Plan) -> bool:
        return not any(tour_faults(self.network, plan))

    def _take(self, field: Field, plan: Plan, objection: Callable[[Plan], Text]) -> None:
        feasible = self._is_feasible(plan)
        why = objection(plan) if feasible else next(tour_faults(self.network, plan))
        if why:
            field.wrong(say.OTHER_TOURS(), why, "rule" if feasible else "infeasible")
        self.latest = plan if feasible else None

    def _described(self, plan: Plan) -> dict[str, object]:
        return {"tours": plan_text(self.network, plan), "length": self.network.length(*plan)}

    def _not_the_opening(self, plan: Plan) -> Text:
        openings = list(map(self._fitted, self._openings(plan)))
        if not openings or any(alike(self.network, plan, other) for other in openings):
            return ""
        return say.RULE_GIVES(own=self.network.length(*plan), **self._described(openings[0]))

    def _openings(self, plan: Plan) -> Iterator[Plan]:
        """What the rule gives where each tie is broken in favour of the student's tours."""
        network = self.network
        legs = {leg for route in plan for leg in arcs(route)}
        backwards = {(j, i) for i, j in legs} if network.symmetric else set()
        if self.start == "savings":
            used = legs | backwards
            savings = Savings(network)
            order = sorted(
                positive_savings(network), key=lambda s: (s[0], (s[1], s[2]) not in used)
            )
            silently(savings.run(Budget(), order))
            yield savings.plan
        elif self.start == "sweep":
            yield from self._sweeps(plan)
        elif self.start == "nearest-neighbor":
            for way in filter(None, (legs, backwards)):
                run = self.model.replayed(partial(_along, dict(way)))
                yield from (step.plan for step in run.all(Opening))
        if self.first:
            yield self.first

    def _sweeps(self, plan: Plan) -> Iterator[Plan]:
        """Customers in one direction from the depot may come in any order."""
        network = self.network
        first = first_place(network, self.options, self.start)
        order = angles(network, first).order
        # A tour's customers come as early as the middle of its sector.
        rank = [0] * len(network.names)
        for route in plan:
            for customer in route[1:]:
                rank[customer] = 2 * sum(map(order.index, route[1:])) // len(route[1:])
        sweep = Sweep(network, first, rank)
        silently(sweep.run(Budget()))
        yield sweep.plan

    def _no_exchange(self, plan: Plan) -> Text:
        network, before = self.network, self.latest
        if before is None or alike(network, plan, before):
            return ""
        if any(alike(network, plan, other) for other in self._neighbours(before)):
            return ""
        own, was = network.length(*plan), network.length(*before)
        return say.NOT_ONE_EXCHANGE() if own < was else say.NO_GAIN(own=own, before=was)

    def _neighbours(self, plan: Plan) -> Iterator[Plan]:
        """The plans that one exchange with a gain leads to, or one dissolved tour."""
        steps = recorded(fit_fleet(self.network, plan, Budget()))[0]
        yield from (step.plan for step in steps[:1] if isinstance(step, Dissolved))
        for name in self.names:
            for size in (3, 2, 1) if name == "or-opt" else (self.options.swap or USUAL_SWAP,):
                hood = Neighborhood(self.network, name, size)
                for old in hood.groups(plan):
                    for gain, new in hood.found(old, 0, Budget()):
                        if gain > 0 and hood.allows(new):
                            yield Move(self.network, old, new, gain).applied(plan)


def _along(following: Mapping[int, int], choice: Choice) -> Answer:
    if isinstance(choice, NextCity) and choice.path[-1] in following:
        wanted = choice.network.names[following[choice.path[-1]]]
        return choice.default if choice.objection(wanted) else wanted
    return choice.default
