"""A transport problem worded as a small application."""

from collections.abc import Iterator
from dataclasses import dataclass

from tutor.core.steps import Result
from tutor.document.blocks import Block, Cell, Paragraph, Table
from tutor.document.maths import name, names
from tutor.document.text import Text, separated
from tutor.framework.messages import NO_PLAN
from tutor.topics.transport.messages import stories as say
from tutor.topics.transport.messages.working import DASHES, DEMAND, SUPPLY
from tutor.topics.transport.problem import TransportProblem
from tutor.topics.transport.steps import TransportResult


@dataclass(frozen=True)
class Story:
    problem: TransportProblem
    setting: say.Setting

    def blocks(self) -> Iterator[Block]:
        problem, setting, grid = self.problem, self.setting, self.problem.grid
        sentences = [
            setting.opening(sources=names(grid.rows), destinations=names(grid.columns)),
            say.TABLE[problem.sense](unit=setting.unit(), units=setting.units()),
        ]
        if any(None in row for row in problem.costs):
            sentences.append(DASHES())
        yield Paragraph(separated(sentences, " "))
        rows: list[list[Cell]] = [["", *names(grid.columns), SUPPLY()]]
        for source, costs, supply in zip(grid.rows, problem.costs, problem.supply, strict=True):
            rows.append([name(source), *("–" if cost is None else cost for cost in costs), supply])
        rows.append([DEMAND(), *problem.demand, ""])
        yield Table(rows, (1, len(rows) - 1), (1, len(rows[0]) - 1))
        yield Paragraph((self._conditions(), " ", say.QUESTION[problem.sense]()))

    def _conditions(self) -> Text:
        problem = self.problem
        if problem.surplus >= 0:
            return say.SURPLUS() if problem.surplus else say.BALANCED()
        pairs = zip(problem.grid.columns, problem.penalties, strict=True)
        costs = [say.PENALTY(cost=cost, destination=name(b)) for b, cost in pairs]
        return say.SHORTAGE(unit=self.setting.unit(), costs=costs)

    def answer(self, result: Result) -> Text:
        if result.status == "infeasible":
            return NO_PLAN()
        if not (isinstance(result, TransportResult) and result.status == "optimal"):
            return ""
        grid, setting = self.problem.grid, self.setting
        loads = [
            say.LOAD(
                n=amount,
                units=setting.unit() if amount == 1 else setting.units(),
                source=name(source),
                destination=name(destination),
            )
            for source, row in zip(grid.rows, result.matrix(result.amounts or {}), strict=True)
            for destination, amount in zip(grid.columns, row, strict=True)
            if amount
        ]
        return say.ANSWER[self.problem.sense](loads=loads, value=result.objective)
