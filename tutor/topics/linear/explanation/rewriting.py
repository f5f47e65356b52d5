"""The problem as understood, its way to canonical form, and the start of each phase."""

from collections.abc import Callable, Iterator, Sequence

from tutor.core.numbers import ONE, Q, combine, total
from tutor.document import messages as shared
from tutor.document.blocks import Block, Formulas, Heading, Line, Paragraph, System
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, Name, equals, formula, join, linear, name, names
from tutor.topics.linear.canonical import Rewrite
from tutor.topics.linear.explanation.notation import Notation, objective_name
from tutor.topics.linear.explanation.systems import (
    Grid,
    grouped_by_bounds,
    objective_line,
    problem_system,
    under_objective,
)
from tutor.topics.linear.form import Form, FormRow
from tutor.topics.linear.messages import forms as say
from tutor.topics.linear.simplex.position import Phase, PhaseStart
from tutor.topics.linear.steps import Statement


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    problem = step.problem
    yield Heading(shared.PROBLEM())
    yield problem_system(problem)
    if view.as_exercise:
        return
    symbol = objective_name(problem)
    if problem.objective_name.lower() not in ("", "obj", symbol.base.lower()):
        yield Paragraph(say.STANDS_FOR(z=symbol, label=problem.objective_name))
    if assumed := [v.name for v in problem.variables if v.assumed]:
        yield Paragraph(say.ASSUMED(x=assumed))


def _lines(rows: Sequence[FormRow], notation: Notation) -> list[Line]:
    grid = Grid([column.name for column in notation.form.columns], notation.name)
    return [grid.line(row.terms, row.relation, row.rhs, row.name) for row in rows]


def _objective(form: Form, notation: Notation) -> Math:
    terms = [(c, notation.name(x)) for x, c in form.objective.terms.items()]
    return linear([*terms, (form.objective.constant, None)])


def form_system(form: Form, view: View) -> System:
    notation = Notation(form, view)
    signs = formula("{x} ≥ 0", x=notation.names(column.name for column in form.columns))
    objective = objective_line("max", notation.z, _objective(form, notation))
    return under_objective(objective, _lines(form.rows, notation), [Line([signs])])


def _changes(step: Rewrite, notation: Notation) -> Iterator[Block]:
    """The lines that the rule changed or added."""
    before = {row.name: row for row in step.before.rows}
    lines = _lines([row for row in step.form.rows if row != before.get(row.name)], notation)
    if step.form.objective != step.before.objective:
        lines.insert(0, Line([equals(notation.z, _objective(step.form, notation))]))
    if lines:
        yield System(lines)


def _round_bounds(step: Rewrite, notation: Notation) -> Iterator[Block]:
    changed = [v for v in step.form.problem.variables if v.name in step.subjects]
    yield Paragraph(say.ROUND_BOUNDS(n=step.number, bounds=grouped_by_bounds(changed)))


def _maximise(step: Rewrite, notation: Notation) -> Iterator[Block]:
    yield Paragraph(say.NEGATE(n=step.number, Z=objective_name(step.form.problem), z=notation.z))
    yield from _changes(step, notation)


def _split_ranges(step: Rewrite, notation: Notation) -> Iterator[Block]:
    yield Paragraph(say.SPLIT_RANGES(n=step.number, rows=list(step.subjects)))
    ranged = set(step.subjects)
    yield System(_lines([row for row in step.form.rows if row.constraint in ranged], notation))


def _substitution(step: Rewrite, notation: Notation) -> Iterator[Block]:
    meanings = {x: step.form.meaning(x) for x in step.subjects}
    phrase = say.SPLIT_FREE if step.rule == "split_free" else say.SHIFT
    yield Paragraph(
        phrase(
            n=step.number,
            x=names(meanings),
            new=[column for meaning in meanings.values() for column in meaning.terms],
            equations=[equals(x, notation.sum(m.terms, m.constant)) for x, m in meanings.items()],
        )
    )
    yield from _changes(step, notation)


def _on_rows(step: Rewrite, notation: Notation) -> Iterator[Block]:
    yield Paragraph(say.ON_ROWS[step.rule](n=step.number, rows=list(step.subjects)))
    yield from _changes(step, notation)


def _add_slacks(step: Rewrite, notation: Notation) -> Iterator[Block]:
    signs = {row.slack: row.terms[row.slack] for row in step.form.rows if row.slack}
    slack = notation.names(x for x, sign in signs.items() if sign > 0)
    surplus = notation.names(x for x, sign in signs.items() if sign < 0)
    parts = [say.ADD_SLACK(x=slack)] * bool(slack) + [say.SUBTRACT_SURPLUS(x=surplus)] * bool(
        surplus
    )
    yield Paragraph(say.EQUATIONS(n=step.number, how=parts))
    yield form_system(step.form, notation.view)


def _own_slacks(step: Rewrite, notation: Notation) -> Iterator[Block]:
    rows = [row.name for row in step.form.rows if row.own_slack]
    yield Paragraph(say.OWN_SLACKS(n=step.number, rows=rows, x=notation.names(step.subjects)))


def _add_artificials(step: Rewrite, notation: Notation) -> Iterator[Block]:
    rows = [row.name for row in step.form.rows if row.artificial]
    yield Paragraph(say.ARTIFICIALS(n=step.number, rows=rows, y=notation.names(step.subjects)))
    yield System(_lines(step.form.rows, notation))


_RULES: dict[str, Callable[[Rewrite, Notation], Iterator[Block]]] = {
    "round_bounds": _round_bounds,
    "maximise": _maximise,
    "split_ranges": _split_ranges,
    "shift_bounds": _substitution,
    "split_free": _substitution,
    "add_slacks": _add_slacks,
    "own_slacks": _own_slacks,
    "add_artificials": _add_artificials,
    **dict.fromkeys(say.ON_ROWS, _on_rows),
}


@explain_step.register
def _rewrite(step: Rewrite, view: View) -> Iterator[Block]:
    if step.number == 1:
        yield Heading(say.REWRITING())
    yield from _RULES[step.rule](step, Notation(step.form, view))


@explain_step.register
def _phase_start(step: PhaseStart, view: View) -> Iterator[Block]:
    form, notation = step.form, Notation(step.form, view)
    yield Heading(say.PHASE_TITLES[step.phase]())
    artificials = notation.names(form.artificials)
    basis = notation.names(row.basic for row in form.rows)
    if step.dropped:
        yield Paragraph(say.REDUNDANT(rows=list(step.dropped)), "note")
    phrase = say.PHASE_OPENINGS[step.phase] if form.rows else say.NO_ROWS
    row = notation.row_label(notation.y)
    yield Paragraph(
        phrase(basis=basis, artificials=artificials, y=notation.y, z=notation.z, row=row)
    )
    if step.phase in (Phase.ONE, Phase.BIG_M):
        yield from _penalty(step, notation)
    if form.objective.constant and step.phase is not Phase.TWO:
        yield Paragraph(say.CONSTANT(value=form.objective.constant, z=notation.z))


def _penalty(step: PhaseStart, notation: Notation) -> Iterator[Block]:
    """Solve each row for its artificial and substitute: that gives the first auxiliary row."""
    form = step.form
    rows = [row for row in form.rows if row.artificial]
    solved = [{x: -a for x, a in row.terms.items() if x != row.artificial} for row in rows]
    yield Formulas(
        [
            equals(notation.name(row.basic), notation.sum(terms, row.rhs))
            for row, terms in zip(rows, solved, strict=True)
        ]
    )
    summed = combine((-ONE, terms) for terms in solved)
    gains = {c.name: summed[c.name] for c in form.columns if c.name in summed}
    minus_sum = notation.sum(dict.fromkeys(form.artificials, -ONE))
    substituted = notation.sum(gains, -total(row.rhs for row in rows))
    if step.phase is Phase.ONE:
        yield Formulas([join([notation.y, minus_sum, substituted], " = ")])
        return
    own = [(c, name(x)) for x, c in form.objective.terms.items()]
    constant: list[tuple[Q, None]] = [(form.objective.constant, None)]
    yield Formulas(
        [
            equals(notation.z, linear([*own, *constant, (ONE, join([Name("M"), "·(", part, ")"]))]))
            for part in (minus_sum, substituted)
        ]
    )
