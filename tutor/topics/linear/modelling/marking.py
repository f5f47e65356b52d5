"""Marks a student's model: its objective, and its feasible set. Each fault comes with a point."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, zip_longest

from tutor.core.errors import InputError, Notice
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import dot
from tutor.document.maths import equals, name
from tutor.document.text import Text, separated
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.topics.linear.explanation.systems import side_text
from tutor.topics.linear.modelling import messages as say
from tutor.topics.linear.modelling.differences import (
    Breach,
    Objectives,
    breaches,
    compare_objectives,
)
from tutor.topics.linear.modelling.variables import Pair, direction, pairs, renamed_row
from tutor.topics.linear.problem import Constraint, LinearProblem, Point
from tutor.topics.linear.typed import problem_lines, read_typed

_MOST_COMPARED = 6  # ways to pair the variables
_SECONDS = 20


@dataclass(frozen=True)
class Comparison:
    pair: Pair
    objectives: Objectives
    too_wide: Sequence[Breach]  # the student allows what the story forbids
    too_narrow: Sequence[Breach]

    @property
    def faults(self) -> int:
        """One wrong row may both allow and forbid too much."""
        rows = max(len(self.too_wide), len(self.too_narrow))
        return rows if (self.objectives.factor or 0) > 0 else rows + 1


def compare(teacher: LinearProblem, student: LinearProblem) -> Comparison | None:
    """Under the reading of the student's variables that leaves the fewest faults.

    Names that pair the variables are believed, unless another reading makes everything right.
    """
    budget, found = Budget(seconds=_SECONDS), []
    for pair in islice(pairs(teacher, student), _MOST_COMPARED):
        ours, theirs = pair.teacher, pair.student
        wide, narrow = list(breaches(theirs, ours, budget)), list(breaches(ours, theirs, budget))
        found.append(Comparison(pair, compare_objectives(ours, theirs, budget), wide, narrow))
        if not found[-1].faults:
            return found[-1]
    return min(found, key=lambda c: (not c.pair.by_name, c.faults), default=None)


def form(paper: Paper, model: ModelSolution[LinearProblem]) -> None:
    teacher = model.problem
    paper.step(say.OBJECTIVE())
    paper.help(say.HOW_TO_TYPE())
    lines = paper.text(say.MODEL(), problem_lines(teacher))
    student = read_typed(paper, lines)
    if student is None:
        return None
    try:
        comparison = compare(teacher, student)
    except (InputError, LimitReached):
        return paper.cannot_read(Notice(say.UNDECIDED(), lines[0].place))
    counts = {"found": len(student.names), "expected": len(teacher.names)}
    if comparison is None and len(student.names) > len(teacher.names):
        return paper.cannot_read(Notice(say.OTHER_VARIABLES(**counts), lines[0].place))
    if comparison is None:
        found, expected = map(str, counts.values())
        return paper.wrong(found, expected, say.TOO_FEW_VARIABLES(**counts), "formulation")
    feedback = _Feedback(paper, comparison, teacher.meanings)
    feedback.objective()
    feedback.conditions()
    return None


@dataclass(frozen=True)
class _Feedback:
    paper: Paper
    comparison: Comparison
    meanings: Mapping[str, str]

    @property
    def pair(self) -> Pair:
        return self.comparison.pair

    def _amounts(self, point: Point) -> Text:
        """In the student's names, each with what it stands for in the story."""

        def amount(x: str) -> Text:
            own, meaning = self.pair.names[x], self.meanings.get(x, "")
            told = (" (", meaning, ")") if meaning and meaning.casefold() != own.casefold() else ""
            return equals(name(own), point[x]), told

        return [amount(x) for x in self.pair.teacher.names]

    def _wrong(self, found: str, expected: str, why: Text, row: str | None = None) -> None:
        self.paper.wrong(found, expected, why, "formulation", row)

    def objective(self) -> None:
        teacher, student, found = self.pair.teacher, self.pair.student, self.comparison.objectives
        if not self.pair.by_name:
            readings = [
                say.READ_AS(own=name(self.pair.names[x]), meaning=self.meanings.get(x) or name(x))
                for x in teacher.names
            ]
            self.paper.remark(say.VARIABLES_READ(readings=readings))
        if found.point is None and (found.factor or 0) < 0:
            self._wrong(student.sense, teacher.sense, say.OTHER_SENSE[teacher.sense]())
        elif found.point is not None and (found.factor or 0) > 0:
            self.paper.remark(say.SAME_RANKING())
        elif found.point is not None:
            ours, theirs = teacher.value(found.point), student.value(found.point)
            why = say.OTHER_VALUE(point=self._amounts(found.point), found=theirs, expected=ours)
            self._wrong(str(theirs), str(ours), why)

    def conditions(self) -> None:
        """A step for each condition of the story, so that a slip in one costs only that."""
        wide, narrow = self.comparison.too_wide, list(self.comparison.too_narrow)
        faults: list[tuple[Breach | None, Breach | None]]
        faults = [(breach, _twin(breach, narrow)) for breach in wide]
        faults += [(None, breach) for breach in narrow]
        for row in self.pair.teacher.constraints:
            self.paper.step(say.CONDITION(name=self._title(row)))
            self.paper.current.filled = True
            own = [fault for fault in faults if fault[0] and fault[0].row is row]
            own = own or [f for f in faults if not f[0] and f[1] and _is_like(f[1], row)][:1]
            if not own and self.comparison.too_narrow and not self._is_stated(row):
                # The row holds only because the student's model is too narrow.
                own = [f for f in faults if not f[0] and f[1] and f[1].variable is None][:1]
                self.paper.current.missing = not own
            for fault in own:
                faults.remove(fault)
                self._report(*fault)
        self.paper.step(say.OTHER_CONDITIONS())
        self.paper.current.filled = True
        for fault in faults:
            self._report(*fault)

    def _is_stated(self, row: Constraint) -> bool:
        stated = {direction(own.terms) for own in self.pair.student.constraints}
        return len(row.terms) < 2 or direction(row.terms) in stated

    def _title(self, row: Constraint) -> Text:
        return self.meanings.get(row.name, row.name)

    def _report(self, wide: Breach | None, narrow: Breach | None) -> None:
        sentences = [self._allowed(wide)] if wide else []
        sentences += [self._forbidden(narrow)] if narrow else []
        verdicts = ("allowed", "forbidden") if wide else ("forbidden", "allowed")
        breach = wide or narrow
        assert breach
        row = breach.variable or (breach.row.name if breach.row else None)
        self._wrong(*verdicts, separated(sentences, " "), row)

    def _allowed(self, breach: Breach) -> Text:
        point, row = self._amounts(breach.point), breach.row
        if breach.variable is not None:
            return say.ALLOWS_VALUE(point=point, condition=self._bounds(breach))
        assert row
        relation, limit = row.nearest_side(breach.point)
        value = dot(row.terms, breach.point)
        return say.ALLOWS[relation](point=point, what=self._title(row), value=value, limit=limit)

    def _forbidden(self, breach: Breach) -> Text:
        return say.FORBIDS(point=self._amounts(breach.point), condition=self._bounds(breach))

    def _bounds(self, breach: Breach) -> Text:
        if breach.row is None:
            return say.WHOLE(x=name(self.pair.names[str(breach.variable)]))
        side = breach.row.nearest_side(breach.point)
        return side_text(renamed_row(breach.row, self.pair.names), side)


def _twin(wide: Breach, narrow: list[Breach]) -> Breach | None:
    """Takes from `narrow` the student's row that stands for the one that `wide` breaks."""
    rows = [b for b in narrow if b.row and wide.row and not b.variable and not wide.variable]
    twin = max(rows, key=lambda b: _shared(b, wide.row), default=None)
    if twin:
        narrow.remove(twin)
    return twin


def _shared(breach: Breach, row: Constraint | None) -> int:
    """How many numbers the two rows have in common."""
    if breach.row is None or row is None:
        return 0
    same = [x for x, a in breach.row.terms.items() if row.terms.get(x) == a]
    limits = zip_longest(breach.row.sides, row.sides, fillvalue=("=", None))
    return len(same) + sum(1 for ours, theirs in limits if ours[1] == theirs[1])


def _is_like(breach: Breach, row: Constraint) -> bool:
    """Whether the student's row is this one with at most one number changed."""
    return breach.variable is None and _shared(breach, row) >= len(row.terms)
