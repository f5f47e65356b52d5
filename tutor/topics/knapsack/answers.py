"""The form of a knapsack problem."""

from collections.abc import Iterator, Sequence
from functools import partial

from tutor.core.numbers import ONE, ZERO, Q, total
from tutor.document.text import Text
from tutor.engines.bellman.marking import ask_stage_tables
from tutor.engines.search.marking import ask_nodes
from tutor.framework.forms.answer import (
    NOTHING_FOLLOWS,
    FollowOn,
    Solution,
    amounts,
    ask_answer,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import Lookup, is_dash
from tutor.framework.forms.working import ask_drills
from tutor.topics.knapsack import form_messages as say
from tutor.topics.knapsack.marking import ByReachableValue, ByRelaxation
from tutor.topics.knapsack.problem import Knapsack, variable
from tutor.topics.knapsack.steps import Packing, Ratios


def form(paper: Paper, model: ModelSolution[Knapsack]) -> None:
    problem, result = model.problem, model.last(Packing)
    follow_on = NOTHING_FOLLOWS
    if result.method == "dynamic":
        paper.help(say.STAGES())
        follow_on = ask_stage_tables(paper, model)
    elif result.method in ("greedy", "relaxation"):
        ask_drills(paper, model.all(Ratios))
        follow_on = FollowOn(lambda _: True)  # a wrong ratio changes the order
    else:
        kind = ByReachableValue if result.method == "best-first" else ByRelaxation
        follow_on = ask_nodes(paper, model, kind(problem))
    ask = _ask_shares if result.method == "relaxation" else _ask_items
    solution = Solution(
        lambda: ask(paper, result),
        partial(_faults, problem),
        lambda shares: total(x * c for x, c in zip(shares, problem.values, strict=True)),
        may_fail=False,
    )
    ask_answer(paper, model, solution, follow_on)


def _ask_items(paper: Paper, result: Packing) -> list[list[Q]]:
    problem = result.problem
    others = [(spelling, j) for j in problem.items for spelling in (variable(j), str(j + 1))]
    names = Lookup(zip(problem.names, problem.items, strict=True), others)
    paper.help(say.ITEMS_HELP(names=list(problem.names)))
    solved = ", ".join(problem.names[j] for j in result.chosen) or "-"
    typed = paper.line(say.PACKED()).read(lambda t: [] if is_dash(t) else names.several(t), solved)
    return [] if typed is None else [[Q(typed.count(j)) for j in problem.items]]


def _ask_shares(paper: Paper, result: Packing) -> list[list[Q]]:
    problem = result.problem
    table = paper.table(Entry(say.PACKED(), "table", problem.names, [say.SHARE()]))
    solved = [ONE if j in result.chosen else result.part.get(j, ZERO) for j in problem.items]
    return amounts([table[j, 0] for j in problem.items], solved, empty_is_zero=True)


def _faults(problem: Knapsack, shares: Sequence[Q]) -> Iterator[Text]:
    for name, share in zip(problem.names, shares, strict=True):
        if not 0 <= share <= 1:
            yield say.NOT_ONCE(name=name, share=share)
    weight = total(x * a for x, a in zip(shares, problem.weights, strict=True))
    if weight > problem.capacity:
        yield say.TOO_HEAVY(weight=weight, capacity=problem.capacity)
