"""Wolfe's method: its equations, its tableaus, and why each column may or may not enter."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from tutor.core.choice import Answer, Ending
from tutor.core.numbers import Q
from tutor.document.blocks import Block, Heading, Paragraph, System, Table
from tutor.document.explain import Question, View, explain_step, explains_series, pose, shown_names
from tutor.document.layout import Layout
from tutor.document.maths import Math, Name, equals, formula, join, linear
from tutor.document.symbolic import symbolic
from tutor.document.text import Text, separated
from tutor.topics.linear import explanation, questions  # noqa: F401  (for the tableaus)
from tutor.topics.linear.explanation.notation import Notation, typed_names
from tutor.topics.linear.explanation.operations import exchange
from tutor.topics.linear.explanation.pivots import tableau_heading
from tutor.topics.linear.explanation.reasons import why_leaves
from tutor.topics.linear.explanation.styles import Marks, stacked_table, tableau_block
from tutor.topics.linear.explanation.systems import Grid
from tutor.topics.linear.form import Form
from tutor.topics.linear.messages import simplex
from tutor.topics.linear.simplex.choices import Leaving
from tutor.topics.nonlinear.messages import conditions as say
from tutor.topics.nonlinear.messages import questions as ask
from tutor.topics.nonlinear.quadratic import Conditions
from tutor.topics.nonlinear.vectors import curvature
from tutor.topics.nonlinear.wolfe import STALLED, LinearSystem, RestrictedEntry, WolfeTableau


def _notation(form: Form, view: View) -> Notation:
    """The slacks keep the names that they have in the conditions."""
    layout = view.layout
    artificials = Layout.artificials if layout.artificials == "barred" else layout.artificials
    layout = replace(layout, slacks="continued", surpluses="", artificials=artificials)
    return Notation(form, replace(view, layout=layout))


def _quadratic(conditions: Conditions) -> Iterator[Block]:
    problem = conditions.problem
    f, labels = problem.f, [symbolic(x) for x in problem.variables]
    hessian = f.hessian(f.origin)
    kind = "definit" if curvature(hessian).definite else "semidefinit"
    yield Heading(say.LINEAR_CONDITIONS())
    yield Paragraph(say.QUADRATIC(half=Q(1, 2), kind=kind))
    rows = zip(labels, hessian, f.gradient(f.origin), strict=True)
    yield Table(
        [[Name("Q"), *labels, Name("c")], *([x, *row, c] for x, row, c in rows)],
        column_rules=(1, len(labels) + 1),
    )
    yield Paragraph(say.SLACKS())
    if halves := [part.name for part in (*conditions.x, *conditions.u) if part.sign < 0]:
        parts = [formula("{x} = {a} − {b}", x=x[:-1], a=x[:-1] + "+", b=x) for x in halves]
        yield Paragraph(say.SPLIT(parts=parts))


def _products(partners: Mapping[str, str], notation: Notation) -> list[Math]:
    pairs = list(partners.items())[: len(partners) // 2]
    return [join(notation.names(pair), "·") for pair in pairs]


@explain_step.register
def _system(step: LinearSystem, view: View) -> Iterator[Block]:
    conditions, form = step.conditions, step.form
    notation = _notation(form, view)
    artificials = notation.names(form.artificials)
    if conditions.paired:
        yield Heading(say.LEMKE())
        yield Paragraph(say.LEMKE_IDEA(y=artificials))
        if any(part.sign < 0 for part in (*conditions.x, *conditions.u)):
            yield Paragraph(say.LEMKE_HALVES())
    else:
        yield from _quadratic(conditions)
        if any(row.rhs < 0 for row in conditions.equations()):
            yield Paragraph(say.NEGATE_ROWS())
        yield Paragraph((say.ARTIFICIALS if artificials else say.NO_ARTIFICIALS)())
    grid = Grid([column.name for column in form.columns], notation.name)
    yield System([grid.line(row.terms, "=", row.rhs) for row in form.rows])
    if products := _products(conditions.partners, notation):
        yield Paragraph(say.PARTNERS(products=[equals(product, 0) for product in products]))
    if artificials:
        penalties = linear(
            (Q(-notation.objective.direction), join([Name("M"), "·", y])) for y in artificials
        )
        yield Paragraph(
            (say.M_METHOD if notation.objective.direction > 0 else say.M_METHOD_MINIMUM)(
                goal=equals(notation.z, penalties)
            )
        )


@explains_series(WolfeTableau)
def _tableaus(steps: Iterator[WolfeTableau], view: View) -> Iterator[Block]:
    if view.layout.arrangement == "stacked":
        pile = list(steps)
        if len(pile) > 1:
            yield from _stacked(pile, _notation(pile[0].position.form, view))
            return
        steps = iter(pile)
    for step in steps:
        notation = _notation(step.position.form, view)
        yield tableau_heading(step.position, view)
        yield tableau_block(step.position, notation, Marks.of(step))
        yield from _commentary(step, notation)


def _stacked(steps: Sequence[WolfeTableau], notation: Notation) -> Iterator[Block]:
    yield stacked_table(steps, notation)
    for step in steps:
        yield Heading(simplex.TABLEAU(n=step.position.number), 3)
        yield from _commentary(step, notation)


def _commentary(step: WolfeTableau, notation: Notation) -> Iterator[Block]:
    position, entry, tableau = step.position, step.entry, step.position.tableau
    values = tableau.values()
    listed = (equals(notation.name(x), values[x]) for x in tableau.columns.in_order(values))
    yield Paragraph(say.BASIC_SOLUTION(values=separated(listed)))
    if entry and not entry.left and position.infeasibility:
        yield from (Paragraph(_barred(entry, x, notation)) for x in entry.barred)
    if step.stop:
        x = notation.name(step.witness or "")
        yield Paragraph(say.STOPS[step.stop](sum=position.infeasibility, x=x))
    if step.pivot is None:
        return
    enter, leave = step.pivot
    if entry:
        yield Paragraph(_why_enters(entry, enter, notation))
        yield Paragraph(why_leaves(Leaving(position, enter), leave, notation))
    else:
        yield Paragraph(say.LEMKE_FIRST(y=notation.name(enter), x=notation.name(leave)))
    yield from exchange(position, step.pivot, notation)


def _barred(entry: RestrictedEntry, x: str, notation: Notation) -> Text:
    return say.BARRED(x=notation.name(x), partner=notation.name(entry.partners[x]))


def _why_enters(entry: RestrictedEntry, x: str, notation: Notation) -> Text:
    position, name = entry.position, notation.name
    if entry.left:
        return say.LEMKE_ENTERS(x=name(x), left=name(entry.left))
    phrase = say.ENTERS if x == entry.default else simplex.ENTERS_AS_CHOSEN
    parts: list[Text] = [
        notation.tell(phrase, position, x=name(x), entry=notation.goal_entry(position, x))
    ]
    if x == entry.default and len(entry.tied) > 1:
        parts.append(simplex.TIE(others=notation.names(entry.tied[1:])))
    if x in entry.partners:
        parts.append(say.PARTNER_OUTSIDE(x=name(x), partner=name(entry.partners[x])))
    return separated(parts, " ")


def _right_answer(entry: RestrictedEntry, notation: Notation) -> Text:
    if entry.allowed:
        return _why_enters(entry, entry.tied[0], notation)
    total = entry.position.infeasibility
    return say.STOPS["stalled" if total else "solved"](sum=total)


def _objection(entry: RestrictedEntry, answer: Answer, notation: Notation) -> Text:
    position, tableau = entry.position, entry.position.tableau
    if not position.infeasibility:
        return _right_answer(entry, notation)
    if isinstance(answer, Ending):
        return ask.NOT_YET(sum=position.infeasibility)
    if answer == STALLED:
        return ask.CAN_GO_ON(x=notation.name(entry.allowed[-1]))
    x = notation.name(answer)
    if answer in tableau.row_of:
        return ask.IS_BASIC(x=x)
    if answer in tableau.columns.artificials:
        return ask.IS_ARTIFICIAL(x=x)
    if entry.partners.get(answer) in tableau.row_of:
        return _barred(entry, answer, notation)
    if entry.left:
        return ask.JUST_LEFT(x=notation.name(entry.left))
    return notation.tell(ask.NO_GAIN, position, x=x, entry=notation.goal_entry(position, answer))


@pose.register
def _entry(choice: RestrictedEntry, view: View) -> Question:
    position = choice.position
    notation = _notation(position.form, view)
    pairs = _products(choice.partners, notation)
    look = ask.ENTER_LOOK(sum=position.infeasibility, basis=notation.names(position.tableau.basis))
    return Question(
        scene=[tableau_heading(position, view), tableau_block(position, notation, Marks())],
        prompt=ask.ENTER(),
        hints=[
            notation.tell(ask.LEMKE_RULE if choice.left else ask.ENTER_RULE, position),
            (look, (" ", ask.PAIRS(pairs=pairs)) if pairs else ""),
            _right_answer(choice, notation),
        ],
        why=ask.ENTER_WHY(),
        objection=lambda answer: _objection(choice, answer, notation),
        label=lambda x: ask.ANSWERS["stalled"]() if x == STALLED else notation.name(x),
    )


@shown_names.register
def _shown_names(choice: RestrictedEntry, view: View) -> Mapping[str, str]:
    return typed_names(choice.position, _notation(choice.position.form, view).view)
