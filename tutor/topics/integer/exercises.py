"""Generated integer exercises."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.core.choice import Ending, Working
from tutor.core.dice import Dice
from tutor.core.errors import InputError
from tutor.core.limits import Budget
from tutor.core.options import Options
from tutor.engines.search.search import Search
from tutor.engines.search.steps import Goal, NodeStep
from tutor.files.arguments import count
from tutor.framework.messages import CLASH
from tutor.framework.recipe import Recipe
from tutor.topics.integer.dakin import Branching, Dakin, Subproblem
from tutor.topics.integer.gomory import cut_until_whole, fractional_variables
from tutor.topics.linear.exercises.blueprint import Blueprint, draw
from tutor.topics.linear.exercises.demands import Demands
from tutor.topics.linear.exercises.maker import SIZES, LinearMaker, Run, makers_of
from tutor.topics.linear.methods import applicable, run
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase, TableauStep
from tutor.topics.linear.simplex.tableau import Tableau


@dataclass(frozen=True)
class GomoryMaker(LinearMaker):
    """`size` is the number of cuts. `--pivots` counts the dual pivots too."""

    size: int = 2

    @classmethod
    def of(cls, demands: Demands, options: Options) -> "GomoryMaker":
        if impossible := sorted(demands.features & {"unbounded", "many-optima"}):
            raise InputError(CLASH(one=f"--with {impossible[0]}", other=demands.method))
        if demands.method == "gomory":
            left = (demands.pivots or 99) - min(demands.variables, demands.constraints)
            usual = 1 if demands.status == "infeasible" else max(1, min(2, left))
            return cls(demands, count(options, "cuts", usual, 1, 10))
        usual = 5 if (demands.pivots or 99) > demands.variables + 2 else 3
        return cls(demands, count(options, "nodes", usual, 3, 31))

    @property
    def usual_pivots(self) -> int:
        pivots = super().usual_pivots + self.size
        return pivots - 1 if "infeasible" in self.demands.features else pivots

    def propose(self, dice: Dice) -> Blueprint:
        return draw(replace(self.demands, pivots=None), dice, loose=True)

    def problem(self, draft: Blueprint) -> LinearProblem:
        return draft.problem(self.demands, integer=True)

    def working(self, problem: LinearProblem) -> Working[TableauStep]:
        simplex = self.simplex(problem)
        last = yield from run(simplex, applicable(simplex.form, "auto"))
        return (yield from self.finish(simplex, last))

    def finish(self, simplex: Simplex, last: TableauStep) -> Working[TableauStep]:
        return cut_until_whole(simplex, last, self.size + 1)

    def own_tableaus(self, steps: Sequence[TableauStep]) -> list[Tableau]:
        """A cut or a bound through a lattice point often makes a zero, and does no harm."""
        return [step.position.tableau for step in steps if step.position.phase is not Phase.DUAL]

    def misses_when_solved(self, problem: LinearProblem, found: Run) -> Counter[str]:
        misses = super().misses_when_solved(problem, found)
        misses["cuts"] = 3 * abs(sum(step.type == "cut" for step in found.steps) - self.size)
        return misses


@dataclass(frozen=True)
class BranchingMaker(GomoryMaker):
    """`size` is the number of nodes."""

    @property
    def usual_pivots(self) -> int:
        return super().usual_pivots - 1

    def finish(self, simplex: Simplex, last: TableauStep) -> Working[TableauStep]:
        if last.ending is not Ending.OPTIMAL or not fractional_variables(last.position):
            return last
        dakin, problem = Dakin(simplex, Branching()), simplex.form.problem
        search = Search(dakin.relax, dakin.branch, Goal("", problem.sign), Budget(self.size + 4))
        yield from search.run(Subproblem(last))
        return search.best.state.last if search.best else replace(last, ending=Ending.INFEASIBLE)

    def misses_when_solved(self, problem: LinearProblem, found: Run) -> Counter[str]:
        misses = LinearMaker.misses_when_solved(self, problem, found)
        nodes = [step for step in found.steps if isinstance(step, NodeStep)]
        misses["nodes"] = 2 * abs(len(nodes) - self.size) + sum(n.outcome == "open" for n in nodes)
        best = found.last.position.objective() if found.last else None
        misses["clean"] += sum(n.bound == best and n.outcome == "bounded" for n in nodes)
        return misses


GOMORY = Recipe(makers_of(GomoryMaker, "gomory"), (*SIZES, "cuts"))
BRANCH_AND_BOUND = Recipe(makers_of(BranchingMaker, "branch-and-bound"), (*SIZES, "nodes"))
