"""From an integer problem to its result: the relaxation, then cuts, branching, or both."""

from dataclasses import dataclass, replace
from functools import partial

from tutor.core.choice import Ending, Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ZERO, ceiling, common_denominator, scaled
from tutor.core.steps import Data, Step
from tutor.engines.search.search import Search
from tutor.engines.search.steps import Goal, Strategy
from tutor.topics.integer.dakin import Branching, Dakin, Subproblem
from tutor.topics.integer.gomory import cut_until_whole, fractional_variables, is_pure
from tutor.topics.integer.options import IntegerOptions
from tutor.topics.linear import certificate
from tutor.topics.linear.added_names import own_objective_name
from tutor.topics.linear.canonical import CANONICAL_FORM, FOR_CUTS
from tutor.topics.linear.form import Affine
from tutor.topics.linear.methods import begin, run
from tutor.topics.linear.naming import objective_symbol
from tutor.topics.linear.problem import LinearProblem, Point
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase, TableauStep
from tutor.topics.linear.simplex.row import Row
from tutor.topics.linear.steps import LinearResult, Ray

CUTS_BEFORE_BRANCHING = 20
MAX_CUTS = 200  # with `--method gomory` and no `--limit`


@dataclass(frozen=True)
class Relaxation(Step):
    type = "relaxation"
    method: str


@dataclass(frozen=True)
class AnyPoint(Step):
    """The relaxation is unbounded, so it remains to find out whether an integer point exists."""

    type = "feasibility"


@dataclass(frozen=True)
class Fallback(Step):
    """The cuts have not finished. Those in `kept` are tight, and stay for the search."""

    type = "fallback"
    cuts: int
    kept: tuple[str, ...]

    def data(self) -> Data:
        return {"cuts": self.cuts, "kept": self.kept}


def integer_method(
    problem: LinearProblem, options: IntegerOptions, budget: Budget
) -> Working[LinearResult]:
    branching = Branching.read(options.branch, problem)
    strategy = options.search or "depth-first"
    method = options.method
    if method == "auto":
        steered = options.branch is not None or options.search is not None
        method = "gomory" if is_pure(problem) and not steered else "branch-and-bound"
    rules = FOR_CUTS if method == "gomory" else CANONICAL_FORM
    simplex, opening = yield from begin(problem, options, budget, rules)
    simplex.counts_pivots = method == "gomory"
    solver = _Solver(problem, simplex, method, options, branching, strategy)
    yield Relaxation(method)
    try:
        return (yield from solver.solve((yield from run(simplex, opening))))
    except LimitReached as limit:
        return solver.stopped(limit)


@dataclass
class _Solver:
    problem: LinearProblem
    simplex: Simplex
    method: str
    options: IntegerOptions
    branching: Branching
    strategy: Strategy
    ray: Ray | None = None  # of an unbounded relaxation

    def result(self, values: Point | None) -> LinearResult:
        blank = LinearResult(
            kind="integer", method=self.method, status="infeasible", problem=self.problem
        )
        if values is None:
            return blank
        if self.ray:
            direction = scaled(self.ray.direction, common_denominator(self.ray.direction.values()))
            return replace(blank, status="unbounded", ray=Ray(values, direction))
        return replace(blank, status="optimal", values=values, objective=self.problem.value(values))

    def stopped(self, limit: LimitReached) -> LinearResult:
        latest = self.simplex.latest
        bounds = (
            latest
            and not self.ray
            and latest.tableau.auxiliary is None
            and latest.tableau.dual_feasible
        )
        bound = latest.objective() if latest and bounds else None
        if bound is not None and limit.cause == "digits":
            # Rounded outward it is still a bound, and one that can be read.
            scale = self.problem.sign * 10**4
            bound = ceiling(bound * scale) / scale
        return replace(self.result(None), status="limit", stopped=limit, bound=bound)

    def solve(self, last: TableauStep) -> Working[LinearResult]:
        if last.ending is Ending.INFEASIBLE:
            if self.method == "branch-and-bound":
                yield from self._branch(last)
            return replace(self.result(None), farkas=certificate.farkas(last))
        if last.ending is Ending.UNBOUNDED:
            last = yield from self._without_objective(last)
        return (yield from self._cut(last) if self.method == "gomory" else self._branch(last))

    def _without_objective(self, last: TableauStep) -> Working[TableauStep]:
        self.ray = certificate.ray(last)
        yield AnyPoint()
        self.simplex.form = replace(self.simplex.form, objective=Affine({}))
        tableau = replace(last.position.tableau, z=Row.of({}, ZERO))
        return (yield from self.simplex.iterate(tableau, Phase.PRIMAL))

    def _cut(self, last: TableauStep) -> Working[LinearResult]:
        falls_back = self.options.method == "auto"
        most = MAX_CUTS if self.options.limit is None else None
        if falls_back:
            most = CUTS_BEFORE_BRANCHING
        last = yield from cut_until_whole(self.simplex, last, most)
        position = last.position
        if last.ending is Ending.INFEASIBLE:
            return self.result(None)
        if not fractional_variables(position):
            return self.result(position.point())
        if not falls_back:
            raise LimitReached("cuts", MAX_CUTS)
        cuts = [column.name for column in position.tableau.columns if column.role == "cut"]
        slack = [name for name in cuts if name in position.tableau.row_of]
        yield Fallback(len(cuts), tuple(name for name in cuts if name not in slack))
        self.method, self.simplex.counts_pivots = "branch-and-bound", False
        trimmed = replace(position, tableau=position.tableau.without(slack))
        return (yield from self._branch(replace(last, position=trimmed)))

    def _branch(self, root: TableauStep) -> Working[LinearResult]:
        dakin = Dakin(self.simplex, self.branching)
        goal = Goal(
            objective_symbol(self.problem),
            self.problem.sign,
            symbol_in=partial(own_objective_name, self.problem),
        )
        search = Search(
            dakin.relax, dakin.branch, goal, self.simplex.budget, self.strategy, bool(self.ray)
        )
        yield from search.run(Subproblem(root))
        result = self.result(search.best.state.last.position.point() if search.best else None)
        if not search.stopped:
            return result
        bound = None if self.ray else search.bound
        return replace(result, status="limit", stopped=search.stopped, bound=bound)
