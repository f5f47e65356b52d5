"""The form of an integer problem: the tableaus with their cuts, or the search tree."""

from tutor.engines.search.marking import ask_nodes
from tutor.engines.search.steps import NodeStep
from tutor.framework.forms.answer import (
    NOTHING_FOLLOWS,
)
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.topics.integer.marking import template
from tutor.topics.integer.methods import AnyPoint, Fallback
from tutor.topics.integer.nodes import ByBounds
from tutor.topics.linear.answers import ask_optimum, ask_simplex
from tutor.topics.linear.problem import LinearProblem


def form(paper: Paper, model: ModelSolution[LinearProblem]) -> None:
    follow_on = NOTHING_FOLLOWS
    by_cuts = model.result.method == "gomory" and not model.all(NodeStep)
    if by_cuts and not model.all(AnyPoint):
        blank = template(model.problem, model.options, model.view).first
        follow_on = ask_simplex(paper, model, blank)
    elif not (any(isinstance(step, Fallback | AnyPoint) for step in model.steps)):
        follow_on = ask_nodes(paper, model, ByBounds(model.problem))
    ask_optimum(paper, model, follow_on)
