"""Judges a blueprint by solving it, as a student would."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.core.choice import Answer, Choice, Ending, Working
from tutor.core.dice import Dice
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.core.stepper import Stepper, silently
from tutor.core.steps import Step
from tutor.framework.recipe import Exercise, Maker
from tutor.topics.linear.canonical import CANONICAL_FORM, DUAL_START, rewrite
from tutor.topics.linear.exercises.blueprint import Blueprint, draw, varied
from tutor.topics.linear.exercises.demands import Demands
from tutor.topics.linear.exercises.stories import story
from tutor.topics.linear.methods import applicable, run
from tutor.topics.linear.optimal_set import alternative
from tutor.topics.linear.problem import Constraint, LinearProblem
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase, Position, TableauStep
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.writing import lp_text

SIZES = ("variables", "constraints", "pivots", "max_denominator", "max_number", "with", "story")
_PRICE_SPREAD = 3  # in a story, no price is more than so many times another


@dataclass
class Run:
    """A draft, worked: its steps, how often the rule met a tie, and its last tableau."""

    steps: list[Step]
    ties: Counter[str]
    last: TableauStep | None

    @property
    def tableaus(self) -> list[TableauStep]:
        return [step for step in self.steps if isinstance(step, TableauStep)]


def worked(working: Working[TableauStep]) -> Run:
    result = Run([], Counter(), None)

    def chooser(choice: Choice) -> Answer:
        if len(getattr(choice, "tied", ())) > 1:
            result.ties[choice.role] += 1
        return choice.default

    stepper = Stepper(working)
    try:
        result.steps.extend(stepper.steps(chooser))
    except LimitReached:
        return result
    assert isinstance(stepper.outcome, TableauStep)
    result.last = stepper.outcome
    return result


def _ugly_rows(tableau: Tableau, most: int) -> int:
    rows = (*tableau.rows, tableau.z, *([] if tableau.auxiliary is None else [tableau.auxiliary]))
    return sum(row.largest_denominator(most) > most for row in rows)


@dataclass(frozen=True)
class LinearMaker(Maker[Blueprint]):
    demands: Demands

    @classmethod
    def of(cls, demands: Demands, options: Options) -> "LinearMaker":
        return cls(demands)

    @property
    def usual_pivots(self) -> int:
        demands = self.demands
        artificials = (
            0
            if demands.method == "dual"
            else sum(relation != "<=" for relation in demands.relations())
        )
        plain = min(demands.variables, demands.constraints)
        if demands.status == "unbounded" and not artificials:
            return max(1, plain - 1)
        if demands.status == "optimal" and artificials == 1:
            return plain + 1
        if artificials and demands.pivots_in_both_phases:
            return max(plain, artificials) + 1
        return max(plain, artificials)

    def propose(self, dice: Dice) -> Blueprint:
        return draw(self.demands, dice)

    def vary(self, draft: Blueprint, dice: Dice) -> Blueprint:
        return varied(draft, self.demands, dice)

    def problem(self, draft: Blueprint) -> LinearProblem:
        return draft.problem(self.demands)

    def simplex(self, problem: LinearProblem) -> Simplex:
        rules = DUAL_START if self.demands.method == "dual" else CANONICAL_FORM
        return Simplex(
            silently(rewrite(problem, rules)), "dantzig", Budget((self.demands.pivots or 0) + 4)
        )

    def working(self, problem: LinearProblem) -> Working[TableauStep]:
        simplex = self.simplex(problem)
        return run(
            simplex, "dual" if self.demands.method == "dual" else applicable(simplex.form, "auto")
        )

    def misses(self, draft: Blueprint) -> Mapping[str, int]:
        problem = self.problem(draft)
        misses = self._misses_as_written(problem)
        if misses:
            return {demand: 20 + distance for demand, distance in misses.items()}
        misses = +self.misses_when_solved(problem, worked(self.working(problem)))
        if not misses and self.demands.status != "infeasible":
            misses["clean"] = sum(map(self._is_useless(problem), problem.constraints))
        return +misses

    def _misses_as_written(self, problem: LinearProblem) -> Counter[str]:
        demands, rows = self.demands, problem.constraints
        numbers = [
            *problem.objective.values(),
            *(a for c in rows for a in (*c.terms.values(), c.sides[0][1])),
        ]
        misses = Counter(max_number=sum(abs(a) > demands.max_number for a in numbers))
        if demands.theme and demands.generator > 1:
            costs = [problem.objective.get(x, 0) for x in problem.names]
            misses["story"] = 1 if max(costs) > _PRICE_SPREAD * min(costs) else 0
        signed = demands.features & {"unbounded", "free-variable"}
        misses["clean"] = (
            sum(
                problem.objective.get(x, 0) <= 0 and not (signed and x in problem.objective)
                for x in problem.names
            )
            + sum(c.sides[0][1] <= 0 for c in rows)
            + sum(
                len(c.terms)
                < (
                    1
                    if demands.variables == 2 and k == len(rows) - 1 and k > 1
                    else min(2, demands.variables)
                )
                for k, c in enumerate(rows)
            )
            + sum(1 for _ in _dominated(problem))
        )
        return +misses

    def misses_when_solved(self, problem: LinearProblem, found: Run) -> Counter[str]:
        demands, steps, last = self.demands, found.tableaus, found.last
        tableaus = [step.position.tableau for step in steps]
        extra = alternative(last.position) if last and last.ending is Ending.OPTIMAL else None
        tableaus += [extra.position.after(extra.pivot).tableau] if extra else []
        misses = Counter(
            pivots=2 * abs(sum(step.pivot is not None for step in steps) - (demands.pivots or 0))
        )
        phases = {step.position.phase for step in steps if step.pivot}
        if demands.pivots_in_both_phases and Phase.ONE in phases and Phase.TWO not in phases:
            misses["pivots"] += 2
        misses["max_denominator"] = sum(
            _ugly_rows(tableau, demands.max_denominator) for tableau in tableaus
        )
        zeros = sum(map(_is_degenerate, self.own_tableaus(steps)))
        # Each of these features comes from a tie in the ratio test.
        feature, role = (
            ("many-optima", "enter") if demands.method == "dual" else ("degenerate", "leave")
        )
        ties = found.ties.total() - (found.ties[role] if feature in demands.features else 0)
        level = bool(last and last.ending is Ending.OPTIMAL and _has_level_column(last.position))
        wanted = {"degenerate": bool(zeros), "many-optima": bool(extra)}
        misses["with"] = 2 * sum(
            feature in demands.features and not there for feature, there in wanted.items()
        )
        if not last or not last.ending or last.ending.value != demands.status:
            misses["with" if demands.features else "clean"] += 4
        misses["clean"] += ties
        if level and "many-optima" not in demands.features:
            misses["clean"] += 1
        if "degenerate" not in demands.features:
            misses["clean"] += sum(step.drives_out for step in steps) + (1 if zeros else 0)
        return misses

    def own_tableaus(self, steps: Sequence[TableauStep]) -> list[Tableau]:
        """Those in which a zero on the right counts as degeneracy."""
        return [step.position.tableau for step in steps]

    def _is_useless(self, problem: LinearProblem) -> Callable[[Constraint], bool]:
        """A row is useless if the others imply it. To be degenerate, it may touch the region."""

        def useless(row: Constraint) -> bool:
            [(relation, rhs)] = row.sides
            others = tuple(c for c in problem.constraints if c is not row)
            reach = LinearProblem(
                "min" if relation == ">=" else "max", row.terms, problem.relaxed().variables, others
            )
            simplex = Simplex(silently(rewrite(reach, CANONICAL_FORM)), "dantzig", Budget())
            last = silently(run(simplex, applicable(simplex.form, "auto")))
            if relation == "=" or last.ending is not Ending.OPTIMAL:
                return False
            beyond = reach.sign * (last.position.objective() - rhs)
            return beyond < 0 or (beyond == 0 and "degenerate" not in self.demands.features)

        return useless

    def exercise(self, draft: Blueprint, dice: Dice) -> Exercise:
        problem, demands = self.problem(draft), self.demands
        told = story(problem, demands.theme, demands, dice) if demands.theme else None
        text = lp_text(told.problem if told else problem)
        return Exercise(text, ".lp", Options(method=demands.method), told)


def _is_degenerate(tableau: Tableau) -> bool:
    return any(row.rhs == 0 and not tableau.columns[x].pinned for x, row in tableau.row_of.items())


def _has_level_column(position: Position) -> bool:
    tableau = position.tableau
    columns = (tableau.columns[x] for x in tableau.nonbasic if x not in tableau.z)
    return any(not column.pinned and column.twin not in tableau.row_of for column in columns)


def _dominated(problem: LinearProblem) -> Iterator[str]:
    """Variables in no row, and those that another beats in the objective and in every row."""

    def merits(x: str) -> list[Q]:
        signs = {"<=": (-1,), ">=": (1,), "=": (1, -1)}
        rows = (
            sign * c.terms.get(x, Q(0))
            for c in problem.constraints
            for sign in signs[c.sides[0][0]]
        )
        return [problem.sign * problem.objective.get(x, Q(0)), *rows]

    table = {v.name: merits(v.name) for v in problem.variables}
    for x, own in table.items():
        beaten = any(
            y != x and all(a >= b for a, b in zip(other, own, strict=True))
            for y, other in table.items()
        )
        if beaten or not any(own[1:]):
            yield x


def makers_of(kind: type[LinearMaker], method: str) -> Callable[[Options], list[LinearMaker]]:
    """Without `--pivots`: the usual number first, then its neighbours."""

    def makers(options: Options) -> list[LinearMaker]:
        maker = kind.of(Demands.read(options, method), options)
        if maker.demands.pivots:
            return [maker]
        counts = (maker.usual_pivots + shift for shift in (0, -1, 1, -2, 2, 0))
        return [replace(maker, demands=replace(maker.demands, pivots=n)) for n in counts if n > 0]

    return makers
