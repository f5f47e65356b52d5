"""Judges an answer by its validity: any feasible solution with the optimal value is right."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any, Generic, TypeVar

from tutor.core.numbers import ZERO, Q
from tutor.core.steps import Result
from tutor.document.text import Text, separated
from tutor.framework.forms import messages as say
from tutor.framework.forms.numbers import Real, number_text, real
from tutor.framework.forms.paper import Field, Paper
from tutor.framework.forms.solution import MOST_WAYS, ModelSolution
from tutor.framework.forms.words import Lookup, is_dash, key

X = TypeVar("X")
_MOST_FAULTS = 3
_OBJECTIVE = say.OBJECTIVE()
_NO_SOLUTION = ("infeasible", "unbounded")
_OUTCOMES = Lookup(
    [(phrase(), status) for status, phrase in say.OUTCOMES.items()],
    [(word, status) for status, words in say.OTHER_OUTCOME_WORDS.items() for word in words],
)


@dataclass(frozen=True)
class Solution(Generic[X]):
    """How a kind's solutions are asked for and judged.

    `ask` gives the readings of what is written: none, or one, or one more with rounded numbers
    restored. `faults` says in whole sentences why a solution is not feasible. A feasible one is
    right if it has the optimal value, or a value that the heuristic gives under some ties. Where
    the value does not decide, `objection` says what is wrong with it, if anything.
    """

    ask: Callable[[], Sequence[X]]
    faults: Callable[[X], Iterable[Text]]
    value: Callable[[X], Real]
    value_label: Text = _OBJECTIVE
    may_fail: bool = True  # some problems of the kind are infeasible or unbounded
    objection: Callable[[X], Text] | None = None


@dataclass(frozen=True)
class FollowOn:
    """What the student's working leads to. After a slip there, that is no second mistake."""

    gives: Callable[[Any], bool] = lambda solution: False
    values: Collection[Q] | None = ()  # of the objective; None allows any
    any_outcome: bool = False


VALUE_ONLY: Solution[None] = Solution(list, lambda _: (), lambda _: ZERO)
NOTHING_FOLLOWS = FollowOn()
ANYTHING_FOLLOWS = FollowOn(lambda solution: True, None, any_outcome=True)


def amounts(
    fields: Sequence[Field], solved: Sequence[Q] | None, empty_is_zero: bool = False
) -> list[list[Q]]:
    """The readings of a solution that is a number in each field."""
    given = any(field.text for field in fields)
    model: Sequence[Q | None] = [None] * len(fields) if solved is None else solved
    typed = [f.typed(x, empty_is_zero and given) for f, x in zip(fields, model, strict=True)]
    if not given or any(
        t is None and (not empty_is_zero or _has_text(f))
        for t, f in zip(typed, fields, strict=True)
    ):
        return []
    return [
        [t.value if t else ZERO for t in typed],
        [t.unrounded(x or ZERO) if t else ZERO for t, x in zip(typed, model, strict=True)],
    ]


def _has_text(field: Field) -> bool:
    return bool(field.text) and not is_dash(field.text)


def ask_outcome(paper: Paper, result: Result, follow_on: FollowOn = NOTHING_FOLLOWS) -> str | None:
    """What the student says. It may be left out where there is a solution to give instead."""
    paper.help(say.OUTCOME_HELP())
    field, status = paper.line(say.OUTCOME()), result.status
    right = status if status in _NO_SOLUTION else "optimal"
    solved = say.OUTCOMES[right]() if status in (*_NO_SOLUTION, "optimal") else ""
    claimed = field.read(read_outcome, solved, optional=True)
    if claimed == right == "optimal":
        paper.current.filled = False  # the word alone earns nothing
    elif claimed not in (None, right):
        if follow_on.any_outcome and paper.slipped:
            paper.remark(say.FOLLOWS_FROM_SLIP(what=_truth(result)))
        else:
            field.wrong(right, (say.YOU_SAY(found=field.text), " ", _truth(result)), "outcome")
    return claimed


def read_outcome(text: str) -> str:
    """One word, or a sentence with just one such word in it."""
    words = [word.strip(".,;!") for word in text.split()]
    found = {_OUTCOMES.find(word) for word in words} - {None}
    denied = any(key(word) in ("no", "not", "nicht", "kein", "keine") for word in words)
    return str(found.pop()) if len(found) == 1 and not denied else _OUTCOMES.one(text)


def _truth(result: Result) -> Text:
    if result.status in _NO_SOLUTION:
        return say.IS[result.status]()
    return say.HAS_SOLUTION(value=shown(real(result.objective or ZERO)))


def shown(value: Real) -> Text:
    return value if isinstance(value, Q) else number_text(value)


def ask_answer(
    paper: Paper,
    model: ModelSolution[Any],
    solution: Solution[X],
    follow_on: FollowOn = NOTHING_FOLLOWS,
) -> X | None:
    """Two steps: the solution, and its value. Returns the student's solution if it is feasible."""
    result = model.result
    follow_on = follow_on if paper.slipped else NOTHING_FOLLOWS
    worked = paper.tableaus is not None and paper.tableaus.finished  # it shows the answer itself
    solvable = result.objective is not None and result.status not in _NO_SOLUTION
    paper.step(say.SOLUTION())
    claimed = ask_outcome(paper, result, follow_on) if solution.may_fail else None
    denied, told = claimed in _NO_SOLUTION, bool(paper.current.mistakes)
    readings = solution.ask()
    if worked or denied:
        paper.waive()
    elif not (solvable or readings or claimed):
        paper.lacks()
    right = [real(result.objective)] if solvable else []
    feasible = None
    if readings and not (denied or told):
        x = min(readings, key=lambda x: _rank(solution, x, result))
        feasible = x if _judge(paper, model, solution, x, follow_on) else None
        own = [solution.value(reading) for reading in (x, *readings)]
        stands = feasible is not None or follow_on.gives(x)
        right = [*own, *right] if stands else [*right, *own]
    excused = denied and follow_on.any_outcome
    paper.step(solution.value_label)
    field = paper.line(solution.value_label)
    typed = field.typed(
        real(result.objective) if solvable else None, worked or excused or not solvable
    )
    if typed is None or any(map(typed.means, right)):
        return feasible
    if follow_on.values is None or any(map(typed.means, follow_on.values)):
        paper.remark(say.FOLLOWS_FROM_SLIP(what=_truth(result)))
    elif right:
        field.miscalculated(typed, right[0], "" if feasible is None else say.VALUE_OF_YOURS())
    elif not (told or denied or follow_on.any_outcome):
        field.wrong(result.status, _truth(result), "outcome")
    return feasible


def _rank(solution: Solution[X], x: X, result: Result) -> tuple[bool, bool, bool]:
    if any(True for _ in solution.faults(x)):
        return True, True, True
    objected = bool(solution.objection and solution.objection(x))
    return False, objected, not _same(solution.value(x), result)


def _judge(
    paper: Paper, model: ModelSolution[Any], solution: Solution[X], x: X, follow_on: FollowOn
) -> bool:
    """Whether it is feasible."""
    result, faults = model.result, list(islice(solution.faults(x), _MOST_FAULTS))
    why: Text
    if faults:
        found, expected, cause = "infeasible", "feasible", "infeasible"
        why = (say.NOT_FEASIBLE(), " ", separated(faults, " "))
    elif result.status in _NO_SOLUTION:
        found, expected, cause, why = "optimal", str(result.status), "outcome", _truth(result)
    else:
        found, expected = number_text(solution.value(x)), number_text(real(result.objective))
        cause = "not-optimal" if result.status == "optimal" else "rule"
        why = solution.objection(x) if solution.objection else _worse(model, solution.value(x))
    if why and follow_on.gives(x):
        paper.remark(say.FOLLOWS_FROM_SLIP(what=why))
    elif why:
        paper.wrong(found, "another solution" if found == expected else expected, why, cause)
    return not faults


def _worse(model: ModelSolution[Any], value: Real) -> Text:
    result = model.result
    if _same(value, result) or (result.status != "optimal" and _by_other_ties(model, value)):
        return ""
    phrase = say.BETTER_EXISTS if result.status == "optimal" else say.METHOD_GIVES
    return phrase(value=shown(value), best=shown(real(result.objective)))


def _same(value: Real, result: Result) -> bool:
    return result.objective is not None and value == real(result.objective)


def _by_other_ties(model: ModelSolution[Any], value: Real) -> bool:
    """Whether a heuristic can end with this value. With too many ways, nobody is accused."""
    found = [_same(value, way.result) for way in model.ways()]
    return any(found) or len(found) == MOST_WAYS
