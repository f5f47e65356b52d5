"""The decisions of the simplex method: what is allowed, and what each pivot rule takes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tutor.core.choice import Answer, Choice, Ending, Objection
from tutor.core.message import Phrase
from tutor.core.numbers import ONE, ZERO, Q
from tutor.framework import tie_messages as ties
from tutor.topics.linear.naming import numbered_on
from tutor.topics.linear.simplex.position import Phase, Pivot, Position, Trial
from tutor.topics.linear.simplex.row import Row


class Fault(Objection):
    BASIC = Phrase("a basic variable to enter", "Basisvariable als Pivotspalte")
    NOT_BASIC = Phrase("a non-basic variable to leave", "Nichtbasisvariable als Pivotzeile")
    ARTIFICIAL = Phrase("an artificial to enter", "künstliche Variable als Pivotspalte")
    NOT_ARTIFICIAL = Phrase("the wrong variable driven out", "falsche Variable entfernt")
    NOT_IMPROVING = Phrase("a column that does not improve", "Spalte ohne Verbesserung")
    M_FIRST = Phrase("M not compared first", "M nicht zuerst verglichen")
    ROW_FEASIBLE = Phrase("a row that is not negative", "Zeile nicht negativ")
    ZERO_PIVOT = Phrase("a zero pivot", "Pivotelement null")
    WRONG_SIGN = Phrase("a pivot of the wrong sign", "Pivotelement mit falschem Vorzeichen")
    NOT_SMALLEST = Phrase("not the smallest ratio", "nicht der kleinste Quotient")
    NOT_AUXILIARY = Phrase("x₀ not brought in first", "x₀ nicht zuerst aufgenommen")
    NOT_MOST_NEGATIVE = Phrase("not the most negative row", "nicht die kleinste rechte Seite")
    NO_LIMIT = Phrase("a variable that sets no limit", "Variable setzt keine Grenze")
    TOO_EARLY = Phrase("stopped too early", "zu früh aufgehört")
    WRONG_ENDING = Phrase("the wrong ending", "falsches Ende")


def least(names: Sequence[str], key: Callable[[str], Any]) -> list[str]:
    """All names that share the least key, in the order given."""
    keys = [key(name) for name in names]
    lowest = min(keys, default=None)
    return [name for name, value in zip(names, keys, strict=True) if value == lowest]


@dataclass(frozen=True)
class PivotChoice(Choice):
    """`tied` holds what the rule ranks first; with none, the method ends with `ending`."""

    position: Position

    @property
    def candidates(self) -> Sequence[Answer]:
        return (*self.position.tableau.columns.names, *Ending)

    @property
    def tied(self) -> list[str]:
        raise NotImplementedError

    @property
    def ending(self) -> Ending:
        raise NotImplementedError

    @property
    def default(self) -> Answer:
        return self.tied[0] if self.tied else self.ending

    def objection(self, answer: Answer) -> Fault | None:
        if isinstance(answer, str):
            basic = answer in self.position.tableau.row_of
            if basic != (self.role == "leave"):
                return Fault.BASIC if basic else Fault.NOT_BASIC
            return self.fault(answer)
        if answer == self.default or self.witness(answer):
            return None
        return Fault.TOO_EARLY if self.tied else Fault.WRONG_ENDING

    def fault(self, name: str) -> Fault | None:
        raise NotImplementedError

    def witness(self, ending: Ending) -> str | None:
        """The column or row that proves `ending`, even though the rule would go on."""
        return None

    def other_names(self, candidate: str) -> Sequence[str]:
        form = self.position.form
        renamed = numbered_on(form.problem.names, form.artificials, form.taken)
        return [renamed[candidate]] if candidate in renamed else []

    def trial(self, enter: Answer, leave: Answer) -> Trial | None:
        rows = self.position.tableau.row_of
        if isinstance(enter, Ending) or isinstance(leave, Ending) or enter in rows:
            return None
        possible = leave in rows and enter in rows[leave]
        return Trial(self.position, Pivot(enter, leave)) if possible else None

    def tie_rules(self) -> Sequence[Phrase]:
        by_ratio = isinstance(self, Leaving | DualEntering)
        if len(self.tied) < 2:
            return []
        if self.position.form.auxiliary in self.tied:
            return [ties.AUXILIARY_FIRST]
        return [] if by_ratio and self.position.rule == "lexicographic" else [ties.LOWEST_INDEX]


def smallest_ratio(position: Position, ratios: Mapping[str, Q]) -> list[str]:
    smallest = min(ratios.values(), default=None)
    return position.tableau.columns.in_order(x for x, r in ratios.items() if r == smallest)


def _ratio_fault(entry: Q, name: str, ratios: Mapping[str, Q]) -> Fault | None:
    if name not in ratios:
        return Fault.WRONG_SIGN if entry else Fault.ZERO_PIVOT
    return Fault.NOT_SMALLEST if ratios[name] > min(ratios.values()) else None


@dataclass(frozen=True)
class Entering(PivotChoice):
    role = "enter"

    @cached_property
    def tied(self) -> list[str]:
        position, columns = self.position, self.position.improving
        if position.rule == "bland":
            return columns[:1]
        if position.rule == "greatest-improvement":
            return least(columns, self._loss)
        goal, z = position.goal, position.tableau.z
        if position.phase is Phase.BIG_M:
            return least(columns, lambda name: (goal.size(name), z.size(name)))
        return least(columns, goal.size)

    def step_length(self, column: str) -> Q | None:
        return min(self.position.tableau.ratios(column).values(), default=None)

    def _loss(self, column: str) -> tuple[Q, ...]:
        position, step = self.position, self.step_length(column)
        if step is None:
            return ()  # an unbounded column beats every other
        z_part = position.tableau.z[column] if position.phase is Phase.BIG_M else ZERO
        return (step * position.goal[column], step * z_part)

    @property
    def ending(self) -> Ending:
        if self.position.infeasibility:
            return Ending.INFEASIBLE
        return Ending.FEASIBLE if self.position.phase is Phase.ONE else Ending.OPTIMAL

    def fault(self, name: str) -> Fault | None:
        position, tableau = self.position, self.position.tableau
        if name in position.improving:
            return None
        if name in tableau.columns.artificials:
            return Fault.ARTIFICIAL
        m_decides = position.phase is Phase.BIG_M and position.goal is tableau.auxiliary
        if m_decides and name not in position.goal and tableau.z[name] < 0:
            return Fault.M_FIRST
        return Fault.NOT_IMPROVING

    def objection(self, answer: Answer) -> Fault | None:
        position = self.position
        # Once no multiple of M is negative, the artificials are as small as they get.
        settled = position.phase is Phase.BIG_M and position.goal is position.tableau.z
        if answer is Ending.INFEASIBLE and settled and position.infeasibility:
            return None
        return super().objection(answer)

    def witness(self, ending: Ending) -> str | None:
        position = self.position
        if ending is not Ending.UNBOUNDED or position.infeasibility:
            return None
        return next((x for x in position.improving if self.step_length(x) is None), None)

    def attempt(self, answer: Answer) -> Trial | None:
        if isinstance(answer, Ending):
            return None
        return self.trial(answer, Leaving(self.position, answer).default)


@dataclass(frozen=True)
class Leaving(PivotChoice):
    role = "leave"
    column: str

    @cached_property
    def ratios(self) -> dict[str, Q]:
        return self.position.tableau.ratios(self.column)

    @cached_property
    def tied(self) -> list[str]:
        return self.position.tableau.smallest_ratio(self.column)

    @property
    def default(self) -> Answer:
        x0 = self.position.form.auxiliary
        if x0 and x0 in self.tied:
            return x0  # that ends phase 1 at once
        if self.position.rule == "lexicographic" and len(self.tied) > 1:
            return self._lexicographically_least()
        return super().default

    def _lexicographically_least(self) -> str:
        """Column by column, since a few of many usually decide."""
        rows = {name: self.limiting_row(name) for name in self.tied}
        for column in self.position.start:
            if len(rows) > 1 and any(column in row for row in rows.values()):
                entries = {name: row[column] / row[self.column] for name, row in rows.items()}
                rows = {name: rows[name] for name in least(list(rows), entries.__getitem__)}
        return next(iter(rows))

    def limiting_row(self, name: str) -> Row:
        return self.position.tableau.row_of[name]

    def lexicographic_key(self, name: str) -> list[Q]:
        row = self.limiting_row(name)
        return [row[column] / row[self.column] for column in self.position.start]

    @property
    def ending(self) -> Ending:
        return Ending.INFEASIBLE if self.position.infeasibility else Ending.UNBOUNDED

    def fault(self, name: str) -> Fault | None:
        return _ratio_fault(self.position.tableau.row_of[name][self.column], name, self.ratios)

    def attempt(self, answer: Answer) -> Trial | None:
        return self.trial(self.column, answer)


@dataclass(frozen=True)
class DualLeaving(PivotChoice):
    role = "leave"

    @cached_property
    def negative(self) -> list[str]:
        tableau = self.position.tableau
        pairs = zip(tableau.basis, tableau.rows, strict=True)
        return tableau.columns.in_order(name for name, row in pairs if row.rhs_is_negative)

    @cached_property
    def tied(self) -> list[str]:
        if self.position.rule == "bland":
            return self.negative[:1]
        if self.position.rule == "greatest-improvement":
            return least(self.negative, self._change)
        return least(self.negative, lambda name: self.position.tableau.row_of[name].rhs)

    def step_length(self, name: str) -> Q | None:
        return min(self.position.tableau.dual_ratios(name).values(), default=None)

    def _change(self, name: str) -> tuple[Q, ...]:
        step = self.step_length(name)
        return () if step is None else (step * self.position.tableau.row_of[name].rhs,)

    @property
    def ending(self) -> Ending:
        return Ending.OPTIMAL

    def fault(self, name: str) -> Fault | None:
        return None if name in self.negative else Fault.ROW_FEASIBLE

    def witness(self, ending: Ending) -> str | None:
        rows = self.position.tableau.row_of
        hopeless = (name for name in self.negative if not rows[name].negatives())
        return next(hopeless, None) if ending is Ending.INFEASIBLE else None

    def attempt(self, answer: Answer) -> Trial | None:
        if isinstance(answer, Ending) or answer not in self.position.tableau.row_of:
            return None
        return self.trial(DualEntering(self.position, answer).default, answer)


@dataclass(frozen=True)
class DualEntering(PivotChoice):
    role = "enter"
    leave: str

    @cached_property
    def ratios(self) -> dict[str, Q]:
        return self.position.tableau.dual_ratios(self.leave)

    @cached_property
    def tied(self) -> list[str]:
        return smallest_ratio(self.position, self.ratios)

    @property
    def default(self) -> Answer:
        if self.position.rule == "lexicographic" and len(self.tied) > 1:
            return min(self.tied, key=self.lexicographic_key)
        return super().default

    def lexicographic_key(self, name: str) -> list[Q]:
        """The ratio's further terms, were the first non-basic costs lowered by ε, ε², …"""
        tableau, start = self.position.tableau, set(self.position.start)
        edge, size = tableau.edge(name), -ONE / tableau.row_of[self.leave][name]
        return [size * edge.get(x, ZERO) for x in tableau.columns.names if x not in start]

    @property
    def ending(self) -> Ending:
        return Ending.INFEASIBLE

    def fault(self, name: str) -> Fault | None:
        return _ratio_fault(self.position.tableau.row_of[self.leave][name], name, self.ratios)

    def attempt(self, answer: Answer) -> Trial | None:
        return self.trial(answer, self.leave)


def replacements(position: Position, artificial: str) -> list[str]:
    """The columns on which an artificial that is basic at zero can be pivoted out."""
    tableau = position.tableau
    return tableau.columns.in_order(set(tableau.row_of[artificial]) - tableau.columns.artificials)


@dataclass(frozen=True)
class ArtificialLeaving(PivotChoice):
    """After phase 1: which artificial, still basic at zero, is pivoted out next."""

    role = "leave"

    @cached_property
    def tied(self) -> list[str]:
        tableau = self.position.tableau
        basic = (name for name in tableau.basis if name in tableau.columns.artificials)
        return [name for name in basic if replacements(self.position, name)]

    def fault(self, name: str) -> Fault | None:
        if name not in self.position.tableau.columns.artificials:
            return Fault.NOT_ARTIFICIAL
        return None if name in self.tied else Fault.ZERO_PIVOT


@dataclass(frozen=True)
class ArtificialEntering(PivotChoice):
    role = "enter"
    leave: str

    @cached_property
    def tied(self) -> list[str]:
        return replacements(self.position, self.leave)

    def fault(self, name: str) -> Fault | None:
        if name in self.position.tableau.columns.artificials:
            return Fault.ARTIFICIAL
        return None if name in self.tied else Fault.ZERO_PIVOT

    def attempt(self, answer: Answer) -> Trial | None:
        return self.trial(answer, self.leave)
