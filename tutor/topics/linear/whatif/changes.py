"""The changes that the options ask for, applied to the problem and to its form."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.core.choice import known_name
from tutor.core.errors import InputError, unknown
from tutor.core.numbers import ONE, ZERO, Q, combine, scaled
from tutor.files.arguments import named_numbers
from tutor.files.text import Source, clean
from tutor.topics.linear.form import Affine, Column, Form, FormRow
from tutor.topics.linear.naming import slack_names, unused
from tutor.topics.linear.options import ChangeOptions, WhatIfOptions
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable
from tutor.topics.linear.reading.comments import Comments
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.expressions import Expressions
from tutor.topics.linear.reading.relations import read_comparison
from tutor.topics.linear.reading.tokens import Cursor, tokenize
from tutor.topics.linear.whatif import messages as say


@dataclass(frozen=True)
class NewVariable:
    name: str
    cost: Q
    column: Mapping[str, Q]


@dataclass(frozen=True)
class Changes:
    rhs: Mapping[str, Q]
    costs: Mapping[str, Q]
    variables: Sequence[NewVariable]
    constraints: Sequence[Constraint]

    @classmethod
    def read(cls, problem: LinearProblem, options: WhatIfOptions) -> "Changes":
        rows = [c.name for c in problem.constraints]
        variables: list[NewVariable] = []
        for text in options.add_variable:
            variables.append(_variable(text, rows, [*problem.names, *(v.name for v in variables)]))
        names = [*problem.names, *(v.name for v in variables)]
        constraints: list[Constraint] = []
        for text in options.add_constraint:
            constraints.append(_constraint(text, names, [*rows, *(c.name for c in constraints)]))
        rhs = right_hand_sides(problem, options)
        costs = named_numbers(options.cost, problem.names, "cost")
        if not (rhs or costs or variables or constraints):
            raise InputError(say.NO_CHANGE())
        return cls(rhs, costs, variables, constraints)

    def _terms(self, constraint: str) -> dict[str, Q]:
        return {v.name: a for v in self.variables if (a := v.column.get(constraint))}

    def problem(self, old: LinearProblem) -> LinearProblem:
        def changed(c: Constraint) -> Constraint:
            c = c.with_side(c.sides[0][0], self.rhs[c.name]) if c.name in self.rhs else c
            return replace(c, terms={**c.terms, **self._terms(c.name)})

        variables = (*old.variables, *(Variable(v.name) for v in self.variables))
        costs = {**old.objective, **self.costs, **{v.name: v.cost for v in self.variables}}
        objective = {v.name: costs[v.name] for v in variables if costs.get(v.name)}
        constraints = (*map(changed, old.constraints), *self.constraints)
        return replace(old, objective=objective, variables=variables, constraints=constraints)

    def form(self, old: Form) -> Form:
        """The old form, whose basis still is one, with the new columns and rows at its end."""
        before = {c.name: c.sides[0][1] for c in old.problem.constraints}

        def changed(row: FormRow) -> FormRow:
            name = row.constraint or ""
            shift = self.rhs[name] - before[name] if name in self.rhs else ZERO
            terms = {**row.terms, **scaled(self._terms(name), row.factor)}
            return replace(row, terms=terms, rhs=row.rhs + row.factor * shift)

        problem = self.problem(old.problem)
        added = list(self._rows(old))
        slacks = (Column(row.basic, "slack", pinned=row.pinned) for row in added)
        return replace(
            old,
            problem=problem,
            objective=old.maximised(problem.objective, problem.constant),
            columns=(*old.columns, *(Column(v.name) for v in self.variables), *slacks),
            rows=(*map(changed, old.rows), *added),
        )

    def _rows(self, old: Form) -> Iterator[FormRow]:
        """Each finite side as a ≤ row with a slack, so an equation gives two."""
        fresh = slack_names(old.problem.names, old.taken)
        labels = {row.name for row in old.rows}
        for c in self.constraints:
            left = Affine(c.terms).substituted(old.substitutions)
            sides = [
                (sign, rhs, end)
                for sign, rhs, end in ((-ONE, c.lower, "_min"), (ONE, c.upper, "_max"))
                if rhs is not None
            ]
            for sign, rhs, end in sides:
                name, slack = (
                    unused(c.name + end if len(sides) > 1 else c.name, labels),
                    next(fresh),
                )
                terms = {**scaled(left.terms, sign), slack: ONE}
                yield FormRow(
                    name,
                    terms,
                    "=",
                    sign * (rhs - left.constant),
                    c.name,
                    sign,
                    slack,
                    pinned=c.lower == c.upper,
                )


def right_hand_sides(problem: LinearProblem, options: ChangeOptions) -> dict[str, Q]:
    rhs = named_numbers(options.rhs, [c.name for c in problem.constraints], "rhs")
    if ranged := [c.name for c in problem.constraints if c.name in rhs and len(c.sides) > 1]:
        raise InputError(say.TWO_SIDES(row=ranged[0]))
    return rhs


def _variable(text: str, rows: Sequence[str], names: Sequence[str]) -> NewVariable:
    match = re.fullmatch(r"\s*([^\W\d][^\s:]*)\s*:(.*)", text)
    if not match:
        raise InputError(say.BAD_VARIABLE(found=text))
    name = known_name(match[1], names)
    if name in names:
        raise InputError(say.NAME_TAKEN(name=name))
    key = "cost" if "cost" not in rows else "objective"
    column = named_numbers([match[2]], [key, *rows], "add_variable")
    return NewVariable(name, column.pop(key, ZERO), column)


def _constraint(text: str, names: Sequence[str], rows: Sequence[str]) -> Constraint:
    draft = Draft(Source("--add-constraint", clean(text)))
    cursor = Cursor(tokenize(draft.source, Comments(draft.source).text), draft.source)
    label = ""
    if cursor.peek(1).kind == ":":
        label, _ = cursor.take().text, cursor.take()
    read_comparison(Expressions(cursor, draft)).add_as_row(draft, label)
    if not (cursor.done and draft.rows):
        cursor.fail(say.ONE_CONSTRAINT())
    for name, entry in draft.variables.items():
        if known_name(name, names) not in names:
            raise unknown(say.A_VARIABLE(), name, names, draft.source.place(entry.start))
    if label in rows:
        raise InputError(say.NAME_TAKEN(name=label))
    row = draft.rows[0][0]
    typed = combine((a, {known_name(x, names): ONE}) for x, a in row.terms.items())
    terms = {x: typed[x] for x in names if x in typed}
    return replace(row, name=label or unused(f"c{len(rows) + 1}", rows), terms=terms)
