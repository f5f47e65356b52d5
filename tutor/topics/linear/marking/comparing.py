"""One written tableau against the tableaus that would be right."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product

from tutor.core.amounts import Amount
from tutor.core.errors import InputError
from tutor.core.numbers import ONE, fractional_part
from tutor.document.amounts import amount_math, compact
from tutor.document.maths import division, name
from tutor.document.text import Text
from tutor.framework.marking import Cause, Mistake
from tutor.topics.linear.explanation.drills import elimination
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking import cells
from tutor.topics.linear.marking.cells import (
    NOTHING,
    Line,
    Rounding,
    RowCheck,
    Signs,
    Update,
    line_of,
    rows_of,
)
from tutor.topics.linear.marking.objectives import (
    KINDS,
    Convention,
    Goal,
    Habits,
    Role,
    assign_roles,
    goal_line,
)
from tutor.topics.linear.marking.pricing import Pricing, dual_ratio_lines
from tutor.topics.linear.marking.tokens import Token
from tutor.topics.linear.marking.written import Written, WrittenRow
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.simplex.position import Pivot
from tutor.topics.linear.simplex.tableau import Tableau


@dataclass(frozen=True)
class Expectation:
    """`tableaus[0]` follows from the student's own numbers in `before`, by `pivot` if there is one.

    The last of the `tableaus` is the true one. `goals` are the objectives that may be shown.
    """

    form: Form
    tableaus: Sequence[Tableau]
    goals: Sequence[Goal]
    before: Tableau
    pivot: Pivot | None = None
    new_row: tuple[str, Callable[[str | None], Text]] | None = None
    may_be_unpriced: bool = False


@dataclass
class Comparison:
    number: int
    written: Written
    expected: Expectation
    convention: Convention
    habits: Habits
    rounding: Rounding
    mistakes: list[Mistake] = field(default_factory=list)
    wrong: set[Token] = field(default_factory=set)
    roles: dict[WrittenRow, Role] = field(default_factory=dict)
    _rows: dict[str, Line] = field(default_factory=dict)  # the student's, by basic variable
    _others: dict[tuple[str, Goal], Line] = field(default_factory=dict)  # by kind and goal

    @property
    def tableau(self) -> Tableau:
        return self.expected.tableaus[0]

    def run(self) -> "Comparison":
        rows, pivot = self.written.rows, self.expected.pivot
        for basic in sorted(rows, key=lambda x: pivot is None or x != pivot.enter):
            self._rows[basic] = self._mark(rows[basic], self._row_check(basic), basic)
        others = self.written.others
        above = next((r for r in others if r.draft.source is self.written.draft.grid.above), None)
        roles = list(self._possible_roles())
        self.roles = assign_roles(
            others, roles, self._other_check, self.habits, above, self._likely
        )
        self._mark_basic_costs()
        for row, role in sorted(self.roles.items(), key=lambda item: KINDS.index(item[1].kind)):
            self._others[role.kind, role.goal] = self._mark(row, self._other_check(row, role), role)
        return self

    @property
    def _inline_m(self) -> bool:
        """A tableau that would be too wide may give M a row, though the ones before did not."""
        if any(row.label == "M" for row in self.written.others):
            return False
        return self.habits.inline_m or (
            "M" in self.habits.roles and "with-m" in self.expected.goals
        )

    @property
    def _likely(self) -> Goal | None:
        """Where phase 1 is over, a tableau that repeats the basis opens phase 2."""
        auxiliary = self.tableau.auxiliary
        if auxiliary is None or "auxiliary" not in self.expected.goals or self._inline_m:
            return None
        if self.written.rows.keys() & self.tableau.columns.artificials or self.expected.pivot:
            return "with-m" if "with-m" in self.expected.goals else "auxiliary"
        return "z" if self.number > 1 or not self.expected.form.auxiliary else "auxiliary"

    def _tokens(self, row: WrittenRow) -> dict[str | None, Token]:
        """A term that a dictionary leaves out is zero."""
        tableau = self.tableau
        tokens = {x: t for x, t in row.cells.items() if x is None or x in tableau.columns.index}
        if self.written.is_dictionary:
            shown = (x for x in tableau.nonbasic if x not in tableau.columns.artificials)
            tokens |= {x: Token("0", NOTHING) for x in shown if x not in tokens}
            order = tableau.columns.index
            return {x: tokens[x] for x in sorted(tokens, key=lambda x: order[x] if x else -1)}
        return tokens

    def _update(self, old: Callable[[Tableau], Line], basic: str | None = None) -> Update | None:
        if (pivot := self.expected.pivot) is None:
            return None
        before = self.expected.before
        if basic == pivot.enter:
            return Update(line_of(before.row_of[pivot.leave]), pivot.enter, None)
        pivot_row = self._rows.get(pivot.enter) or line_of(self.tableau.row_of[pivot.enter])
        return Update(old(before), pivot.enter, pivot_row)

    def _row_check(self, basic: str) -> RowCheck:
        tokens, new_row = self._tokens(self.written.rows[basic]), self.expected.new_row
        options = [line_of(tableau.row_of[basic]) for tableau in self.expected.tableaus]
        if new_row and basic == new_row[0]:
            # The cut may be written with a surplus: Σ f·x − g = f.
            sign = -1 if basic in tokens and tokens[basic].amount == -ONE else 1
            return RowCheck(tokens, options, Signs(sign, sign), None, self.rounding)
        update = self._update(lambda before: line_of(before.row_of[basic]), basic)
        return RowCheck(tokens, [*options, *_spread(update)], Signs(), update, self.rounding)

    @cached_property
    def pricing(self) -> Pricing:
        written = {x: row.cost for x, row in self.written.rows.items() if row.cost}
        return Pricing(self.expected.form, self._rows, written, self.habits)

    def _possible_roles(self) -> Iterator[Role]:
        several = len(self.written.others) > 1
        for goal in self.expected.goals:
            if goal == "with-m" or not self._inline_m:
                yield Role("row", goal)
                if self.expected.may_be_unpriced:
                    yield Role("row", goal, unpriced=True)
            for kind, sign in product(
                KINDS[:2] if several else (), self.habits.signs_of_costs(goal)
            ):
                yield Role(kind, goal, sign)
        if several and any(row[None].number < 0 for row in self._rows.values()):
            yield Role("ratios")

    def _other_check(self, row: WrittenRow, role: Role) -> RowCheck:
        tokens, goal, pricing = self._tokens(row), role.goal, self.pricing
        if role.kind == "ratios":
            return self._ratio_check(tokens)
        if role.kind == "costs":
            tokens = {x: token for x, token in tokens.items() if x and token.text}
            return RowCheck(tokens, [pricing.costs(goal)], Signs(role.sign), None, self.rounding)
        signs = self.convention.of(goal)
        if role.unpriced:
            return RowCheck(tokens, [pricing.unpriced(goal)], signs, None, self.rounding)
        update = self._update(lambda before: goal_line(before, goal))
        options = [goal_line(tableau, goal) for tableau in self.expected.tableaus]
        options += [*_spread(update), *pricing.priced(goal)]
        if role.kind == "totals":
            signs = Signs(role.sign, role.sign, pricing.costs(goal))
            constant = Amount(self.expected.form.objective.constant)
            options += [{**option, None: option[None] - constant} for option in options[:1]]
            return RowCheck(tokens, options, signs, None, self.rounding)
        if totals := self._others.get(("totals", goal)):
            options.append(totals)
        if own := self._others.get(("costs", goal)):
            options += [pricing.with_costs(option, own, goal) for option in options]
        return RowCheck(tokens, options, signs, update, self.rounding)

    def _ratio_check(self, tokens: Mapping[str | None, Token]) -> RowCheck:
        """For the leaving row and the sign that fit best."""
        numbers: dict[str | None, Token] = {
            x: token for x, token in tokens.items() if x and token.text
        }
        z = self._others.get(("row", "z")) or goal_line(self.tableau, "z")
        lines = list(dual_ratio_lines(self._rows, [z, goal_line(self.tableau, "z")]))
        checks = (
            RowCheck(numbers, options, Signs(sign), None, Rounding.ALLOWED)
            for options, sign in product(lines, (1, -1))
        )
        return min(checks, key=lambda check: len(check.wrong()))

    def _mark_basic_costs(self) -> None:
        shown = [role.goal for role in self.roles.values()]
        for basic, token, right in self.pricing.wrong_basic_costs(shown or self.expected.goals):
            row, found = self.written.rows[basic].label, token.amount or NOTHING
            text = say.WRONG_COST(row=name(row), found=found, expected=right)
            self.wrong.add(token)
            self.mistakes.append(
                Mistake(self.number, row, "cB", *_compact(found, right), None, text)
            )

    def _mark(self, row: WrittenRow, check: RowCheck, what: str | Role) -> Line:
        for columns, cause in check.slips():
            token = check.tokens[columns[0]]
            if not token.text and not self.written.has_blank_zeros:
                raise InputError(say.EMPTY_CELL(column=self.written.heading(columns[0])), row.place)
            self.wrong.update(check.tokens[x] for x in columns)
            self.mistakes.append(self._mistake(row, check, columns[0], cause, what))
        if check.rounding is self.rounding and any(map(check.is_near, check.inexact)):
            self.rounding = Rounding.SPREADING
        return check.own

    def _mistake(
        self,
        row: WrittenRow,
        check: RowCheck,
        column: str | None,
        cause: Cause | None,
        what: str | Role,
    ) -> Mistake:
        token, heading = check.tokens[column], self.written.heading(column)
        found, expected = (
            token.amount or NOTHING,
            check.signs.outward(column, check.expected(column)),
        )
        how, new_row = self._calculation(check, column, what), self.expected.new_row
        if new_row and what == new_row[0]:
            how = new_row[1](column)
            if fractional_part(abs(found.number)) + abs(expected.number) == 1:
                cause = cells.NEGATIVE_FRACTION
        label = row.label or "z"
        side = -ONE if self.written.is_dictionary and column else ONE
        phrase = say.WRONG_CELL if self._is_true(check, column) else say.WRONG_FOLLOWING
        text = phrase(
            row=name(label),
            column=name(heading),
            found=token.text if cause is cells.ROUNDED else found * side,
            expected=expected * side,
            n=self.number - 1,
            how=how,
        )
        return Mistake(self.number, label, heading, *_compact(found, expected), cause, text)

    def _is_true(self, check: RowCheck, column: str | None) -> bool:
        """Whether the expected entry is the true one, and not what an earlier slip leads to."""
        true = check.options[: len(self.expected.tableaus)][-1]
        return check.expected(column) == true.get(column, NOTHING)

    def _calculation(self, check: RowCheck, column: str | None, what: str | Role) -> Text:
        if isinstance(what, Role) and what.kind != "row":
            return say.HOW_ROWS_ARISE[what.kind]()
        update = check.update
        if update is None:
            tableau = self.tableau
            later = any(tableau.columns[x].role == "variable" for x in tableau.basis)
            first = say.FROM_THE_BASIS if later else say.FROM_THE_PROBLEM
            return first() if self.number == 1 else say.AS_BEFORE()
        if self.written.is_dictionary:
            enter = name(self.written.heading(update.enter))
            return (say.SOLVED_FOR if update.pivot_row is None else say.SUBSTITUTED)(x=enter)
        old = update.old.get(column, NOTHING)
        if update.pivot_row is None:
            return say.DIVIDED(how=division(old.number, update.entry.number))
        right = self.tableau.row_of[update.enter]
        how = elimination(
            check.signs.outward(column, old),
            update.entry * check.signs.factor(column),
            right.rhs if column is None else right[column],
        )
        return say.ELIMINATED(how=how)

    @cached_property
    def own_tableau(self) -> Tableau:
        """The student's numbers, with what they left out filled in."""
        tableau = self.tableau
        rows = (
            rows_of(self._rows[x])[0] if x in self._rows else r for x, r in tableau.row_of.items()
        )
        own = replace(tableau, rows=tuple(rows))
        for role in (role for role in self.roles.values() if role.kind == "row"):
            row, m_row = rows_of(self._others["row", role.goal])
            if role.unpriced:
                row, m_row = own.reduced(row), own.reduced(m_row)
            if role.goal != "auxiliary":
                own = replace(own, z=row)
            if role.goal != "z" and tableau.auxiliary is not None:
                own = replace(own, auxiliary=row if role.goal == "auxiliary" else m_row)
        return own

    def shows(self, goal: Goal) -> bool:
        return ("row", goal) in self._others


def _spread(update: Update | None) -> list[Line]:
    """A slip in the new pivot row spreads to the other rows of the same tableau."""
    if update is None or update.pivot_row is None:
        return []
    return [cells.minus_multiple(update.old, update.entry, update.pivot_row)]


def _compact(found: Amount, expected: Amount) -> tuple[str, str]:
    return compact(amount_math(found)), compact(amount_math(expected))
