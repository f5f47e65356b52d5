"""The form of a tour or routing problem."""

from dataclasses import replace
from functools import partial

from tutor.engines.search.marking import ask_nodes
from tutor.framework.forms.answer import (
    Solution,
    ask_answer,
)
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.topics.tours.marking import Heuristic
from tutor.topics.tours.messages import form as say
from tutor.topics.tours.nodes import ByAssignment
from tutor.topics.tours.problem import Network, Plan
from tutor.topics.tours.steps import Tours
from tutor.topics.tours.typed import ask_plan, faults, tour_faults


def form(paper: Paper, model: ModelSolution[Network]) -> None:
    network, result = model.problem, model.last(Tours)
    routing, judged = network.kind == "vrp", tour_faults if result.excess else faults
    if excess := result.excess:
        result = replace(result, status="feasible", plan=excess, objective=network.length(*excess))
        model = replace(model, steps=[*model.steps[:-1], result])

    def ask() -> list[Plan]:
        paper.help(spelling, *([say.EVEN_TOO_MANY()] if network.vehicles else []))
        plan = ask_plan(paper.line(say.TOURS() if routing else say.TOUR()), network, result.plan)
        return [] if plan is None else [plan]

    spelling = (say.TOURS_HELP if routing else say.TOUR_HELP)(depot=network.names[0])
    solution = Solution(
        ask, partial(judged, network), lambda plan: network.length(*plan), say.LENGTH()
    )
    if model.options.method == "branch-and-bound":
        ask_answer(paper, model, solution, ask_nodes(paper, model, ByAssignment(network)))
        return
    heuristic = Heuristic(paper, model)
    heuristic.ask_working()
    answer = ask_answer(
        paper, model, replace(solution, objection=heuristic.objection), heuristic.follow_on
    )
    heuristic.require_way_to(answer)
