"""Marks a student's plans. After a slip it goes on from the student's own numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import cast

from tutor.core.amounts import Cost
from tutor.core.choice import Answer, Choice, Working
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q
from tutor.core.options import Options
from tutor.core.stepper import Stepper, silently
from tutor.document.amounts import cost_math, cost_text
from tutor.document.blocks import Cell as TableCell
from tutor.document.blocks import Marked, Table
from tutor.document.explain import View
from tutor.document.maths import Name, name, names
from tutor.document.text import Text
from tutor.engines.grid import Cell
from tutor.framework.marking import Cause, MarkedTableau, Marking, Mistake
from tutor.framework.topic import Template
from tutor.topics.transport.explanation.formulas import (
    moved,
    potential,
    price_by_potentials,
    total_cost,
)
from tutor.topics.transport.improving import improve
from tutor.topics.transport.messages import marking as say
from tutor.topics.transport.messages import questions as say_questions
from tutor.topics.transport.messages import reading as say_reading
from tutor.topics.transport.messages import working as say_working
from tutor.topics.transport.opening import STARTS, NextCell, opening
from tutor.topics.transport.options import PlanCheckOptions
from tutor.topics.transport.plan import Plan, completed
from tutor.topics.transport.problem import Amounts, Balanced, TransportProblem
from tutor.topics.transport.written import (
    Written,
    basis_zeros,
    closing_cell,
    given_plan,
    read_plans,
    with_dummy,
    wrong_sums,
)

_CAUSES = {key: Cause(key, phrase) for key, phrase in say.CAUSES.items()}


def _differing(found: Amounts, expected: Amounts) -> list[Cell]:
    return sorted(c for c in {*found, *expected} if found.get(c, ZERO) != expected.get(c, ZERO))


def _by_rule(table: Balanced, rule: str, amounts: Amounts) -> Amounts:
    """The rule's plan, with its ties broken the student's way."""

    def chooser(choice: Choice) -> Answer:
        remainder = cast(NextCell, choice).remainder
        fitting = (
            c for c in remainder.by_rule if remainder.after(c).amounts[c] == amounts.get(c, ZERO)
        )
        return table.grid.name(next(fitting, remainder.by_rule[0]))

    stepper = Stepper(opening(table, rule, Budget()))
    list(stepper.steps(chooser))
    return cast(Amounts, stepper.outcome)


class _Marker:
    def __init__(self, table: Balanced, options: PlanCheckOptions) -> None:
        self.table, self.grid, self.options = table, table.grid, options
        self.anchor = options.anchor
        self.number = 0
        self.plan: Plan | None = None  # the student's latest
        self.open_zeros = False  # its basis zeros were not written down

    def mark(self, written: Written) -> MarkedTableau:
        self.number += 1
        amounts = with_dummy(self.table, written.amounts)
        right, mistakes, remark = self._next(amounts) if self.plan else self._first(amounts)
        zeros = basis_zeros(self.table, amounts)
        feasible, closing = self._is_feasible(amounts), closing_cell(amounts)
        if mistakes and feasible and closing:
            mistakes = [self._not_basic(closing, amounts)]
        if feasible and not closing:
            basis = completed(self.table, amounts, [*zeros, *right])
        else:
            basis = {cell: amounts.get(cell, ZERO) for cell in right}
        self.plan = Plan(self.table, basis, self.anchor)
        self.open_zeros = any(not a and cell not in zeros for cell, a in basis.items())
        mistakes += self._noted(written, self.plan, amounts)
        return MarkedTableau(self.number, self._table(written, mistakes), mistakes, remark)

    def _is_feasible(self, amounts: Amounts) -> bool:
        return not any(wrong_sums(self.table, amounts)) and all(a >= 0 for a in amounts.values())

    def _is_basic(self, amounts: Amounts) -> bool:
        return self._is_feasible(amounts) and not closing_cell(amounts)

    def _not_basic(self, cell: Cell, amounts: Amounts) -> Mistake:
        told = say_reading.NOT_BASIC(x=self.grid.symbol(cell))
        row, column = self.grid.rows[cell[0]], self.grid.columns[cell[1]]
        return Mistake(self.number, row, column, str(amounts[cell]), "0", None, told)

    def _mistake(self, cell: Cell, found: Cost, right: Cost, cause: str, how: Text) -> Mistake:
        row, column = self.grid.rows[cell[0]], self.grid.columns[cell[1]]
        told = say.CELL_WRONG(row=name(row), column=name(column), found=cost_math(found), how=how)
        return Mistake(
            self.number, row, column, cost_text(found), cost_text(right), _CAUSES[cause], told
        )

    def _first(self, amounts: Amounts) -> tuple[Amounts, list[Mistake], Text]:
        """Without `--start` or `--plan`, any basic feasible plan may open the work."""
        if file := self.options.plan:
            plans = {"given": given_plan(self.table, file)[0]}
        else:
            rules = [self.options.start] if self.options.start else STARTS
            plans = {rule: _by_rule(self.table, rule, amounts) for rule in rules}
        rule = min(plans, key=lambda rule: len(_differing(amounts, plans[rule])))
        right, wrong = plans[rule], _differing(amounts, plans[rule])
        if wrong and len(plans) > 1 and self._is_basic(amounts):
            return completed(self.table, amounts), [], say.ANY_START()
        mistakes = []
        for cell in wrong:
            value = right.get(cell, ZERO)
            how = say.START_GIVES(rule=say.PLAN_OF[rule](), value=value)
            mistakes.append(self._mistake(cell, amounts.get(cell, ZERO), value, "opening", how))
        return right, mistakes, say.FOLLOWS(rule=say.PLAN_OF[rule]())

    def _next(self, amounts: Amounts) -> tuple[Amounts, list[Mistake], Text]:
        assert self.plan
        plan = self.plan
        if self.open_zeros:
            plan = self._with_fitting_zeros(plan, amounts)
        pivots = [(e, leave) for e in plan.nonbasic for leave in plan.loop(e)[1::2]]
        if not pivots or not self._changed(plan, amounts):
            return plan.amounts, [], say.REPEATED()
        enter, leave = min(pivots, key=lambda pivot: self._distance(plan, pivot, amounts))
        right, symbol = plan.pivot(enter, leave).amounts, self.grid.symbol
        cheaper = self.table.value(amounts) < plan.value
        if _differing(amounts, right) and cheaper and self._is_basic(amounts):
            return completed(self.table, amounts), [], say.SEVERAL_PIVOTS()
        mistakes = list(self._wrong_pivot(plan, enter, leave))
        for cell in _differing(amounts, right):
            how = moved(plan, enter, leave, cell)
            found, value = amounts.get(cell, ZERO), right.get(cell, ZERO)
            cause = "loop" if cell in plan.loop(enter) else "off-loop"
            mistakes.append(self._mistake(cell, found, value, cause, how))
        return right, mistakes, say.PIVOT_RIGHT(enter=symbol(enter), leave=symbol(leave))

    def _changed(self, plan: Plan, amounts: Amounts) -> bool:
        new_zeros = set(basis_zeros(self.table, amounts)) - set(plan.amounts)
        return bool(_differing(amounts, plan.amounts) or new_zeros)

    def _with_fitting_zeros(self, plan: Plan, amounts: Amounts) -> Plan:
        """Put the unwritten zeros where the student's next loop runs."""
        zeros = [*_differing(amounts, plan.amounts), *plan.amounts]
        return replace(plan, amounts=completed(self.table, plan.amounts, zeros))

    def _distance(self, plan: Plan, pivot: tuple[Cell, Cell], amounts: Amounts) -> tuple[int, ...]:
        right = plan.pivot(*pivot).amounts
        faults = len(list(self._wrong_pivot(plan, *pivot)))
        zeros = len(set(basis_zeros(self.table, amounts)) - set(right))
        return len(_differing(amounts, right)) + faults + zeros, faults, pivot[0] not in amounts

    def _wrong_pivot(self, plan: Plan, enter: Cell, leave: Cell) -> Iterator[Mistake]:
        grid, price, best = self.grid, plan.price(enter), plan.most_negative
        if price > ZERO or (price == ZERO and best):
            told = say_questions.NOT_IMPROVING(x=grid.symbol(enter), price=cost_math(price))
            right = grid.name(best) if best else "optimal"
            yield Mistake(self.number, None, None, grid.name(enter), right, _CAUSES["enter"], told)
        least = plan.blocking(enter)[0]
        if plan.amounts[leave] != plan.amounts[least]:
            told = say_questions.NOT_LEAST(
                x=grid.symbol(leave),
                amount=plan.amounts[leave],
                other=grid.symbol(least),
                left=plan.amounts[least] - plan.amounts[leave],
            )
            found, right = grid.name(leave), grid.name(least)
            yield Mistake(self.number, None, None, found, right, _CAUSES["leave"], told)

    def _noted(self, written: Written, plan: Plan, amounts: Amounts) -> Iterator[Mistake]:
        """The total, potentials and shadow prices, where the student gives them."""
        value = self.table.value(amounts)
        for found in written.numbers.get("z", [])[:1]:
            if found not in (value, value * Q(self.table.sign)):
                told = say.Z_WRONG(found=cost_math(found), how=total_cost(self.table, amounts))
                yield Mistake(
                    self.number, "z", None, cost_text(found), cost_text(value), _CAUSES["sum"], told
                )
        yield from self._potentials(written, plan)
        for cell, found in written.prices.items():
            if found != (right := plan.price(cell)):
                yield self._mistake(cell, found, right, "price", price_by_potentials(plan, cell))

    def _potentials(self, written: Written, plan: Plan) -> Iterator[Mistake]:
        """Any potential may be the one that is set to 0, so the commonest shift is taken."""
        noted = [
            (axis, k, found, right)
            for axis, side in enumerate(plan.potentials)
            for k, (found, right) in enumerate(
                zip(written.numbers.get("uv"[axis], ()), side, strict=False)
            )
        ]
        shifts = [right - found if axis else found - right for axis, _, found, right in noted]
        shift = max([ZERO, *shifts], key=shifts.count)
        for axis, k, found, right in noted:
            if found != (right := right - shift if axis else right + shift):
                how = potential(plan, (axis, k)) if shift == ZERO else cost_math(right)
                label = f"{'uv'[axis]}{k + 1}"
                told = say.POTENTIAL_WRONG(name=name(label), found=cost_math(found), how=how)
                yield Mistake(
                    self.number,
                    label,
                    None,
                    cost_text(found),
                    cost_text(right),
                    _CAUSES["uv"],
                    told,
                )

    def _table(self, written: Written, mistakes: Sequence[Mistake]) -> Table:
        wrong = {(mistake.row, mistake.column) for mistake in mistakes}

        def cell(i: int, j: int) -> TableCell:
            price = written.prices.get((i, j))
            text = written.amounts.get(
                (i, j), "" if price is None else ("(", cost_math(price), ")")
            )
            is_wrong = (self.grid.rows[i], self.grid.columns[j]) in wrong
            return Marked(text, "wrong") if is_wrong else text

        width = range(len(self.grid.columns))
        rows = [[name(row), *(cell(i, j) for j in width)] for i, row in enumerate(self.grid.rows)]
        return Table([["", *names(self.grid.columns)], *rows])

    def remaining(self) -> Text | None:
        """A plan with the best total is finished, even if its basis does not show that yet."""
        assert self.plan
        best, _ = silently(improve(self.plan, "modi", lambda: None)) if self._sound() else (None, 0)
        cell = self.plan.most_negative
        if cell is None or (best and best.value == self.plan.value):
            return None
        return say.NOT_FINISHED(
            b=self.grid.symbol(cell, "B"), price=cost_math(self.plan.price(cell))
        )

    def _sound(self) -> bool:
        assert self.plan
        return min(self.plan.amounts.values()) >= 0


def check(problem: TransportProblem, options: PlanCheckOptions, budget: Budget) -> Working[Marking]:
    yield from ()
    marker = _Marker(problem.balanced, options)
    marked = [marker.mark(plan) for plan in read_plans(problem.balanced, options.work)]
    return Marking.of(problem.kind, options.method, marked, marker.remaining())


def template(problem: TransportProblem, options: Options, view: View) -> Template:
    table = problem.balanced
    grid, empty = table.grid, [""] * len(table.demand)
    rows: list[list[TableCell]] = [["", *names(grid.columns), say_working.SUPPLY()]]
    rows += [[name(row), *empty, a] for row, a in zip(grid.rows, table.supply, strict=True)]
    rows.append([say_working.DEMAND(), *table.demand, ""])
    form = Table(rows, range(1, len(rows)), range(1, len(rows[0])), roomy=True)
    return Template(form, form, beside=Name("u", "i"), below=Name("v", "j"))
