"""Bellman's recursion, for every dynamic program: a table per stage backwards, the policy forwards.

The value of a state is the best, over its decisions, of the decision's own value plus (or times)
the value of the state that it leads to. Of equally good decisions the policy takes the one listed
first. See Hillier and Lieberman, Introduction to Operations Research, on dynamic programming.

A topic describes its problem as a `Process` and runs `yield from bellman(process, budget)`.
Importing `tutor.engines.bellman.explanation` registers the explanations and questions.
"""

import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, Literal, NamedTuple

from tutor.core.choice import Answer, Choice, Objection, Working
from tutor.core.errors import InputError
from tutor.core.limits import MAX_CELLS, Budget
from tutor.core.message import Phrase
from tutor.core.numbers import ONE, ZERO, Q
from tutor.core.steps import Data, Sense, Step
from tutor.engines.bellman import messages as say

Combine = Literal["sum", "product"]
Key = str | int | Q  # a state or a decision: a name or an amount
Move = tuple[Key, Key, Q]  # the decision, the state that it leads to, and its value
Values = Mapping[Key, Q]  # f* by state; a state from which the end cannot be reached is missing

_MOST_ASKED = 12  # the rows of a longer table are not put to the student one by one
_MOST_MOVES = 5 * MAX_CELLS


@dataclass(frozen=True, kw_only=True, eq=False)
class Process(ABC):
    """Stages count from 1. Stage i leads from the state x_(i−1) to x_i.

    In a product no value may be negative. With `decimals`, 3/20 is shown as 0.15.
    """

    symbol: ClassVar[str] = "y"  # of a decision
    stages: int
    start: Key
    sense: Sense
    combine: Combine = "sum"
    decimals: bool = False
    names: Sequence[str] = ()  # of the stages, if they have any

    @abstractmethod
    def moves(self, stage: int, state: Any) -> Sequence[Move]:
        """What may be decided. Of equally good moves, the first is taken."""

    def terminal(self, state: Any) -> Q | None:
        """The value of ending in this state, or None if the process may not end there."""
        return ONE if self.combine == "product" else ZERO

    def states(self, stage: int, reached: Sequence[Any]) -> Sequence[Key]:
        """The states after a stage, from those before it. Amounts are sorted."""
        found = list({to: None for state in reached for _, to, _ in self.moves(stage, state)})
        return found if found and isinstance(found[0], str) else sorted(found)

    @property
    def operation(self) -> Callable[[Q, Q], Q]:
        return operator.mul if self.combine == "product" else operator.add


class Option(NamedTuple):
    """A move with the best value of the rest, and the two together. None marks a dead end."""

    decision: Key
    to: Key
    value: Q
    rest: Q | None
    total: Q | None


@dataclass(frozen=True)
class Row:
    """One state of a stage's table. It is worked out again only if somebody looks at it."""

    process: Process
    stage: int
    state: Key
    best: Q | None
    following: Values

    @cached_property
    def options(self) -> list[Option]:
        join, options = self.process.operation, []
        for decision, to, value in self.process.moves(self.stage, self.state):
            rest = self.following.get(to)
            total = None if rest is None else join(value, rest)
            options.append(Option(decision, to, value, rest, total))
        return options

    @property
    def optimal(self) -> list[Option]:
        return [o for o in self.options if o.total is not None and o.total == self.best]

    @property
    def open(self) -> bool:
        """Whether there is anything to choose."""
        return sum(option.total is not None for option in self.options) > 1

    def option(self, answer: Answer) -> Option:
        return next(option for option in self.options if str(option.decision) == answer)


@dataclass(frozen=True)
class Boundary(Step):
    """The values after the last stage, with which the recursion begins."""

    type = "terminal"
    process: Process
    states: Sequence[Key]
    values: Values

    def data(self) -> Data:
        return {"values": {str(state): value for state, value in self.values.items()}}


@dataclass(frozen=True)
class StageTable(Step):
    type = "stage"
    process: Process
    stage: int
    states: Sequence[Key]
    values: Values
    following: Values

    def row(self, state: Key) -> Row:
        return Row(self.process, self.stage, state, self.values.get(state), self.following)

    def rows(self) -> Iterator[Row]:
        return map(self.row, self.states)

    def data(self) -> Data:
        rows = [
            {
                "state": str(row.state),
                "totals": {str(option.decision): option.total for option in row.options},
                "value": row.best,
                "decisions": [str(option.decision) for option in row.optimal],
            }
            for row in self.rows()
        ]
        return {"stage": self.stage, "rows": rows}


@dataclass(frozen=True)
class Policy(Step):
    """The forward pass: the move taken in each stage. `tables` begins with stage 1."""

    type = "policy"
    process: Process
    value: Q
    taken: Sequence[Option]
    tables: Sequence[StageTable]

    @property
    def decisions(self) -> list[Key]:
        return [option.decision for option in self.taken]

    @property
    def states(self) -> list[Key]:
        return [self.process.start, *(option.to for option in self.taken)]

    def rows(self) -> list[Row]:
        return [table.row(state) for table, state in zip(self.tables, self.states, strict=False)]

    def others(self) -> Iterator[list[Option]]:
        """The other policies that the ties in the tables give, one at a time."""
        path: list[Option] = []
        pending = [iter(self.tables[0].row(self.process.start).optimal)]
        while pending:
            del path[len(pending) - 1 :]
            if (option := next(pending[-1], None)) is None:
                pending.pop()
                continue
            path.append(option)
            if len(path) < len(self.tables):
                row = self.tables[len(path)].row(option.to)
                # After a factor 0, the rest of a product no longer matters.
                lost = self.process.combine == "product" and not all(o.value for o in path)
                live = [o for o in row.options if o.total is not None]
                pending.append(iter(live if lost else row.optimal))
            elif path != list(self.taken):
                yield list(path)

    def data(self) -> Data:
        return {"decisions": list(map(str, self.decisions)), "states": list(map(str, self.states))}


class Fault(Objection):
    DEAD_END = Phrase("a decision that leads to a dead end", "Entscheidung führt in eine Sackgasse")
    SHORT_SIGHTED = Phrase("the later stages left out", "spätere Stufen nicht berücksichtigt")
    WORSE = Phrase("not the best decision", "nicht die beste Entscheidung")


@dataclass(frozen=True)
class BestDecision(Choice):
    """The best decision in one row of a table."""

    row: Row

    @property
    def candidates(self) -> Sequence[Answer]:
        return [str(option.decision) for option in self.row.options]

    @property
    def default(self) -> Answer:
        return str(self.row.optimal[0].decision)

    def objection(self, answer: Answer) -> Objection | None:
        row, option = self.row, self.row.option(answer)
        if option.total is None:
            return Fault.DEAD_END
        if option.total == row.best:
            return None
        best = min if row.process.sense == "min" else max
        tempting = option.value == best(other.value for other in row.options)
        return Fault.SHORT_SIGHTED if tempting else Fault.WORSE


@dataclass(frozen=True)
class NextDecision(BestDecision):
    """The decision to take on the way forwards, read from the stage's table."""

    role = "decision"
    table: StageTable

    @property
    def is_asked(self) -> bool:
        """The first stage's only row has just been worked out."""
        return self.row.stage > 1


def bellman(process: Process, budget: Budget) -> Working[Policy | None]:
    """An optimal policy, or None if no sequence of decisions reaches the end."""
    *before, last = _reachable(process, budget)
    ends = {state: value for state in last if (value := process.terminal(state)) is not None}
    yield Boundary(process, last, ends)
    following: Values = ends
    tables = []
    for stage in range(process.stages, 0, -1):
        budget.spend()
        states = before[stage - 1]
        values = _best_values(process, stage, states, following, budget)
        table = StageTable(process, stage, states, values, following)
        if len(states) <= _MOST_ASKED:
            for row in table.rows():
                if row.open:
                    yield BestDecision(row)
        yield table
        tables.append(table)
        following = values
    if process.start not in following:
        return None
    return (yield from _forwards(process, tables[::-1]))


def _reachable(process: Process, budget: Budget) -> list[Sequence[Key]]:
    """The states at the start and after each stage."""
    states: list[Sequence[Key]] = [[process.start]]
    rows = moves = 0
    for stage in range(1, process.stages + 1):
        budget.check_time()
        reached = states[-1]
        rows += len(reached)
        if reached:
            moves += len(reached) * len(process.moves(stage, reached[len(reached) // 2]))
        if rows > MAX_CELLS or moves > _MOST_MOVES:
            raise InputError(say.TOO_LARGE(rows=MAX_CELLS, moves=_MOST_MOVES))
        states.append(process.states(stage, reached))
    return states


def _best_values(
    process: Process, stage: int, states: Sequence[Key], following: Values, budget: Budget
) -> Values:
    """f_i*(x) = the best of c_i(x, y) ∘ f_(i+1)*(T(x, y)) over the decisions y."""
    join, moves, rest_of = process.operation, process.moves, following.get
    better = operator.lt if process.sense == "min" else operator.gt
    values = {}
    for count, state in enumerate(states, 1):
        if not count % 256:
            budget.check_time()
        best = None
        for _, to, value in moves(stage, state):
            if (rest := rest_of(to)) is not None:
                total = join(value, rest)
                if best is None or better(total, best):
                    best = total
        if best is not None:
            values[state] = best
    return values


def _forwards(process: Process, tables: Sequence[StageTable]) -> Working[Policy]:
    state, taken = process.start, []
    for table in tables:
        row = table.row(state)
        option = row.option((yield NextDecision(row, table))) if row.open else row.optimal[0]
        taken.append(option)
        state = option.to
    policy = Policy(process, tables[0].values[process.start], taken, tables)
    yield policy
    return policy
