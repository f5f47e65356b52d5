"""The forms of a stage graph and an allocation."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from tutor.core.numbers import ONE, ZERO, Q
from tutor.document.text import Text
from tutor.engines.bellman.marking import ask_stage_tables
from tutor.engines.bellman.recursion import Process
from tutor.framework.forms.answer import (
    Solution,
    ask_answer,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.numbers import (
    read_number,
)
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import Lookup
from tutor.topics.dynamic import form_messages as say
from tutor.topics.dynamic.methods import BudgetProcess
from tutor.topics.dynamic.problem import Allocation, StageGraph
from tutor.topics.dynamic.steps import PolicyResult, Statement


def stages_form(paper: Paper, model: ModelSolution[StageGraph]) -> None:
    names = Lookup((t.decision, t.decision) for t in model.problem.transitions)
    _form(paper, model, model.last(Statement).process, names)


def allocation_form(paper: Paper, model: ModelSolution[Allocation]) -> None:
    process = model.last(Statement).process
    if isinstance(process, BudgetProcess):
        # The tables may spend all because that never harms. An answer need not.
        process = replace(process, end_at_zero=model.problem.spend_all)
    _form(paper, model, process, None)


def _form(
    paper: Paper, model: ModelSolution[Any], process: Process, names: Lookup[str] | None
) -> None:
    policy = model.last(PolicyResult).policy

    def read(text: str) -> str:
        return names.one(text) if names else str(read_number(text).value)

    def ask() -> list[list[str]]:
        stages = list(process.names) or [str(stage + 1) for stage in range(process.stages)]
        table = paper.table(Entry(say.POLICY(), "table", stages, [say.DECISION()], say.STAGE()))
        solved = list(map(str, policy.decisions)) if policy else [""] * process.stages
        typed = [table[i, 0].read(read, decision) for i, decision in enumerate(solved)]
        return [] if None in typed or not paper.work else [list(map(str, typed))]

    follow_on = ask_stage_tables(paper, model)
    solution = Solution(ask, lambda y: _walked(process, y)[1], lambda y: _walked(process, y)[0])
    ask_answer(paper, model, solution, follow_on)


def _walked(process: Process, decisions: Sequence[str]) -> tuple[Q, list[Text]]:
    """The policy's value, and why it cannot be followed."""
    state, value = process.start, ONE if process.combine == "product" else ZERO
    for stage, decision in enumerate(decisions, 1):
        moves = [move for move in process.moves(stage, state) if str(move[0]) == decision]
        if not moves:
            return value, [say.NO_MOVE(decision=decision, stage=stage, state=str(state))]
        state, value = moves[0][1], process.operation(value, moves[0][2])
    end = process.terminal(state)
    if end is None:
        return value, [say.NO_END(state=str(state))]
    return process.operation(value, end), []
