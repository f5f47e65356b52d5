"""The problem as understood, its way to canonical form, and the start of each phase."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from tutor.core.message import Message
from tutor.core.numbers import Q, combine, total
from tutor.document import messages as shared
from tutor.document.blocks import Block, Formulas, Heading, Line, Paragraph, System
from tutor.document.decimals import as_typed
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, Name, Piece, equals, formula, join, names
from tutor.topics.linear.canonical import Rewrite
from tutor.topics.linear.explanation.notation import Notation, objective_name
from tutor.topics.linear.explanation.systems import (
    Grid,
    grouped_by_bounds,
    objective_line,
    problem_system,
    under_objective,
)
from tutor.topics.linear.form import Column, Form, FormRow
from tutor.topics.linear.messages import forms as say
from tutor.topics.linear.messages import layout as words
from tutor.topics.linear.simplex.position import Phase, PhaseStart
from tutor.topics.linear.steps import Statement


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    problem = step.problem
    yield Heading(shared.PROBLEM())
    symbol = objective_name(problem, view)
    yield from as_typed([problem_system(problem, symbol)], problem.decimals)
    if view.as_exercise:
        return
    if problem.objective_name.lower() not in ("", "obj", symbol.base.lower()):
        yield Paragraph(say.STANDS_FOR(z=symbol, label=problem.objective_name))
    if assumed := [v.name for v in problem.variables if v.assumed]:
        yield Paragraph(say.ASSUMED(x=assumed))


def _columns(notation: Notation) -> Sequence[str]:
    return notation.in_order([column.name for column in notation.form.columns])


def row_lines(rows: Sequence[FormRow], notation: Notation) -> list[Line]:
    grid = Grid(_columns(notation), notation.name)
    return [grid.line(row.terms, row.relation, row.rhs, row.name) for row in rows]


def upper_bounds(columns: Iterable[Column], notation: Notation) -> list[Math]:
    """Those that are kept out of the tableau."""
    return [
        formula("{x} ≤ {u}", x=notation.name(column.name), u=column.upper)
        for column in columns
        if column.upper is not None
    ]


def form_system(form: Form, view: View) -> System:
    notation = Notation(form, view)
    signs = formula("{x} ≥ 0", x=notation.names(_columns(notation)))
    objective = objective_line(
        view.layout.sense_for(form.problem.sense), notation.z, notation.objective_function()
    )
    conditions = [Line([signs])]
    if bounds := upper_bounds(form.columns, notation):
        conditions.append(Line([join(bounds, ", ")]))
    return under_objective(objective, row_lines(form.rows, notation), conditions)


def _changes(step: Rewrite, notation: Notation) -> Iterator[Block]:
    """The lines that the rule changed or added."""
    before = {row.name: row for row in step.before.rows}
    lines = row_lines([row for row in step.form.rows if row != before.get(row.name)], notation)
    if step.form.objective != step.before.objective:
        lines.insert(0, Line([equals(notation.z, notation.objective_function())]))
    if lines:
        yield System(lines)


def _round_bounds(step: Rewrite, notation: Notation) -> Iterator[Block]:
    changed = [v for v in step.form.problem.variables if v.name in step.subjects]
    yield Paragraph(say.ROUND_BOUNDS(n=step.number, bounds=grouped_by_bounds(changed)))


def _negated(notation: Notation) -> Math:
    """z = −Z, or just −Z where the layout has no name for it."""
    minus = join(["−", objective_name(notation.form.problem, notation.view)])
    return minus if notation.objective.with_minus else equals(notation.z, minus)


def _maximise(step: Rewrite, notation: Notation) -> Iterator[Block]:
    own = objective_name(step.form.problem, notation.view)
    yield Paragraph(say.NEGATE(n=step.number, Z=own, negated=_negated(notation)))
    yield from _changes(step, notation)


def _split_ranges(step: Rewrite, notation: Notation) -> Iterator[Block]:
    yield Paragraph(say.SPLIT_RANGES(n=step.number, rows=list(step.subjects)))
    ranged = set(step.subjects)
    yield System(row_lines([row for row in step.form.rows if row.constraint in ranged], notation))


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
    kinds = ((say.ADD_SLACK, slack), (say.SUBTRACT_SURPLUS, surplus))
    parts = [phrase(x=x) for phrase, x in kinds if x]
    yield Paragraph(say.EQUATIONS(n=step.number, how=parts))
    yield form_system(step.form, notation.view)


def _own_slacks(step: Rewrite, notation: Notation) -> Iterator[Block]:
    rows = [row.name for row in step.form.rows if row.own_slack]
    yield Paragraph(say.OWN_SLACKS(n=step.number, rows=rows, x=notation.names(step.subjects)))


def _add_artificials(step: Rewrite, notation: Notation) -> Iterator[Block]:
    rows = [row.name for row in step.form.rows if row.artificial]
    yield Paragraph(say.ARTIFICIALS(n=step.number, rows=rows, y=notation.names(step.subjects)))
    yield System(row_lines(step.form.rows, notation))


RULE_EXPLANATIONS: dict[str, Callable[[Rewrite, Notation], Iterator[Block]]] = {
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
def explain_rewrite(step: Rewrite, view: View) -> Iterator[Block]:
    """The method always maximises. A layout that minimises omits that rule, or needs its own."""
    notation, problem = Notation(step.form, view), step.form.problem
    minimises = notation.objective.direction < 0
    if minimises and problem.sense == "min" and step.form.sense == "max":
        if step.rule == "maximise":
            return
        step = replace(step, number=step.number - 1)
    if step.number == 1:
        yield Heading(say.REWRITING())
        if minimises and problem.sense == "max":
            own = objective_name(problem, view)
            yield Paragraph(words.NEGATE_MAXIMUM(Z=own, negated=_negated(notation)))
    yield from RULE_EXPLANATIONS[step.rule](step, notation)


@explain_step.register
def _phase_start(step: PhaseStart, view: View) -> Iterator[Block]:
    notation = Notation(step.form, view)
    yield Heading(say.PHASE_TITLES[step.phase]())
    if step.dropped:
        yield Paragraph(say.REDUNDANT(rows=list(step.dropped)), "note")
    yield Paragraph(_opening(step, notation))
    if step.phase in (Phase.ONE, Phase.BIG_M):
        yield from _penalty(step, notation)
    yield from constant_remark(step, notation)


def constant_remark(step: PhaseStart, notation: Notation) -> Iterator[Block]:
    """The constant is mentioned where the objective's row first appears."""
    form, view, objective = step.form, notation.view, notation.objective
    later = Phase.ONE if view.layout.phase_one_alone else Phase.TWO
    if form.objective.constant and step.phase is not later:
        usual = objective.corner_sign == objective.direction and view.layout.values == "right"
        phrase = say.CONSTANT if usual and not view.layout.zj_row else words.CONSTANT
        value = objective.direction * form.objective.constant
        yield Paragraph(phrase(value=value, z=notation.z, row=objective.name))


def _opening(step: PhaseStart, notation: Notation) -> Message:
    form, alone, auxiliary = step.form, notation.layout.phase_one_alone, notation.auxiliary
    arguments = {
        "basis": notation.names(row.basic for row in form.rows),
        "artificials": notation.names(form.artificials),
        "y": notation.y,
        "row": notation.row_word(auxiliary),
    }
    phrase = say.PHASE_OPENINGS[step.phase] if form.rows else say.NO_ROWS
    if step.phase is Phase.ONE and (alone or auxiliary.direction < 0):
        carried = "" if alone else words.CARRIED(z=notation.z)
        sum_ = words.SUMS[auxiliary.direction]()
        return notation.tell_of(words.PHASE_ONE, auxiliary, sum=sum_, carried=carried, **arguments)
    if step.phase is Phase.TWO and alone:
        phrase = words.PHASE_TWO_ALONE
    return phrase(z=notation.z, **arguments, **words.OF_DIRECTION[notation.objective.direction])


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
    objective = notation.auxiliary if step.phase is Phase.ONE else notation.objective
    sign = Q(-objective.direction)
    summed = combine((sign, terms) for terms in solved)
    penalty = notation.sum(dict.fromkeys(form.artificials, sign))
    substituted = notation.sum(
        {c.name: summed[c.name] for c in form.columns if c.name in summed},
        sign * total(row.rhs for row in rows),
    )
    if step.phase is Phase.ONE:
        yield Formulas([join([notation.y, penalty, substituted], " = ")])
        return
    own: list[Piece] = (
        [notation.objective_function(), " + "]
        if form.objective.terms or form.objective.constant
        else []
    )
    yield Formulas(
        [
            equals(notation.z, join([*own, Name("M"), "·(", part, ")"]))
            for part in (penalty, substituted)
        ]
    )
