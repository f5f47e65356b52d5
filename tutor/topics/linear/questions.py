"""The simplex's choices as questions, and what is wrong with a wrong answer."""

from collections.abc import Iterator, Mapping

from tutor.core.choice import Answer, Ending
from tutor.core.message import Message, Phrase
from tutor.document.blocks import Block, Heading, Paragraph
from tutor.document.explain import Question, View, explain_step, pose, shown_names
from tutor.document.maths import equals, join, roman
from tutor.document.text import Text
from tutor.topics.linear.explanation import reasons
from tutor.topics.linear.explanation.drills import ratio_drill
from tutor.topics.linear.explanation.notation import Notation, typed_names
from tutor.topics.linear.explanation.pivots import tableau_heading
from tutor.topics.linear.explanation.styles import Marks, tableau_block
from tutor.topics.linear.messages import questions as say
from tutor.topics.linear.simplex.choices import (
    ArtificialEntering,
    ArtificialLeaving,
    DualEntering,
    DualLeaving,
    Entering,
    Fault,
    Leaving,
    PivotChoice,
)
from tutor.topics.linear.simplex.position import Phase, Position, TableauStep, Trial


def _topic(choice: PivotChoice) -> str:
    """The key of the choice's messages."""
    if isinstance(choice, Entering):
        return {Phase.ONE: "phase-1", Phase.BIG_M: "big-m"}.get(choice.position.phase, "enter")
    keys = {
        Leaving: "leave",
        DualLeaving: "dual-leave",
        DualEntering: "dual-enter",
        ArtificialLeaving: "artificial-leave",
        ArtificialEntering: "artificial-enter",
    }
    return keys[type(choice)]


def _marks(choice: PivotChoice) -> Marks:
    """What has been decided so far. Never the ratios."""
    if isinstance(choice, Leaving):
        return Marks(enter=choice.column)
    if isinstance(choice, DualEntering | ArtificialEntering):
        return Marks(leave=choice.leave)
    return Marks()


@pose.register
def _question(choice: PivotChoice, view: View) -> Question:
    position, marks, key = choice.position, _marks(choice), _topic(choice)
    notation = Notation(position.form, view)

    def tell(phrase: Phrase) -> Message:
        return notation.tell(phrase, position, x=notation.name(marks.enter or marks.leave or ""))

    rule = (" ", tell(say.RULES[position.rule])) if isinstance(choice, Entering) else ""
    return Question(
        scene=[tableau_heading(position, view), tableau_block(position, notation, marks)],
        prompt=tell(say.PROMPTS[key]),
        hints=[(tell(say.HINTS[key]), rule), _where(choice, notation), solution(choice, notation)],
        why=tell(say.WHY[key]),
        objection=lambda answer: objection(choice, answer, notation),
        label=notation.name,
        spellings=lambda x: spellings(choice, x, notation),
        drill=ratio_drill(choice, notation),
        seen=not isinstance(choice, Entering | DualLeaving),
    )


def row_numerals(position: Position, x: str) -> list[str]:
    """The ways to name a basic variable's row by its place."""
    if x not in position.tableau.basis:
        return []
    row = list(position.tableau.basis).index(x) + 1
    return [str(roman(row)), str(row), f"({row})", f"R{row}", f"row {row}", f"Zeile {row}"]


def spellings(choice: PivotChoice, x: str, notation: Notation) -> Iterator[str]:
    """A variable that fits the question may be given by its number, and a row by its place."""
    rows = row_numerals(choice.position, x)
    if bool(rows) == (choice.role == "leave"):
        yield from filter(None, (notation.name(x).sub, *rows))


@shown_names.register
def _shown_names(choice: PivotChoice, view: View) -> Mapping[str, str]:
    return typed_names(choice.position, view)


def _where(choice: PivotChoice, notation: Notation) -> Text:
    position, tableau = choice.position, choice.position.tableau
    name, nonbasic = notation.name, notation.in_order(tableau.columns.in_order(tableau.nonbasic))
    match choice:
        case Entering():
            phrase = say.LOOK_AT_GOAL
            cells = {x: notation.goal_entry(position, x) for x in nonbasic}
        case Leaving() if choice.ratios:
            phrase = say.LOOK_AT_RATIOS
            cells = {x: reasons.primal_ratio(position, choice.column, x) for x in choice.ratios}
        case Leaving():
            phrase = say.LOOK_AT_COLUMN
            cells = {x: join([notation.sign * r[choice.column]]) for x, r in tableau.row_of.items()}
        case DualEntering() if choice.ratios:
            phrase = say.LOOK_AT_RATIOS
            cells = {
                x: reasons.dual_ratio(position, choice.leave, x)
                for x in nonbasic
                if x in choice.ratios
            }
        case DualEntering() | ArtificialEntering():
            phrase, row = say.LOOK_AT_ROW, tableau.row_of[choice.leave]
            cells = {x: join([notation.sign * row[x]]) for x in nonbasic}
        case _:
            phrase, cells = say.LOOK_AT_VALUES, {x: join([v]) for x, v in tableau.values().items()}
    listed = [say.CELL_FOR(cell=cell, x=name(x)) for x, cell in cells.items()]
    return notation.tell(phrase, position, cells=listed)


def solution(choice: PivotChoice, notation: Notation) -> Text:
    """The rule's answer, with its reason."""
    answer, marks = choice.default, _marks(choice)
    if isinstance(answer, Ending):
        step = TableauStep(choice.position, ending=answer, witness=marks.enter or marks.leave)
        return reasons.ending_reason(step, notation)
    match choice:
        case Entering():
            return reasons.why_enters(choice, answer, notation)
        case Leaving():
            return reasons.why_leaves(choice, answer, notation)
        case DualLeaving():
            return reasons.why_dual_leaves(choice, answer, notation)
        case DualEntering():
            return reasons.why_dual_enters(choice, answer, notation)
        case _:
            return say.TAKE(x=notation.name(answer))


def objection(choice: PivotChoice, answer: Answer, notation: Notation) -> Text:
    if isinstance(answer, Ending):
        return _against_ending(choice, answer, notation)
    fault, position = choice.objection(answer), choice.position
    assert fault
    if fault in (Fault.WRONG_SIGN, Fault.NOT_SMALLEST):
        return _against_ratio(choice, answer, fault, notation)
    entry = notation.goal_entry(position, answer)
    idle = fault is Fault.NOT_IMPROVING and entry == join([0])
    phrase = say.NO_GAIN if idle else say.FAULTS[fault]
    value = position.tableau.values().get(answer)
    return notation.tell(phrase, position, x=notation.name(answer), entry=entry, value=value)


def _against_ratio(choice: PivotChoice, answer: str, fault: Fault, notation: Notation) -> Text:
    assert isinstance(choice, Leaving | DualEntering)
    position, tableau = choice.position, choice.position.tableau
    primal = isinstance(choice, Leaving)
    enter, leave = (
        (choice.column, answer) if isinstance(choice, Leaving) else (answer, choice.leave)
    )
    names = {"enter": notation.name(enter), "leave": notation.name(leave)}
    if fault is Fault.WRONG_SIGN:
        entry = notation.sign * tableau.row_of[leave][enter]
        return notation.tell(
            say.WRONG_SIGN if primal else say.DUAL_WRONG_SIGN, position, entry=entry, **names
        )
    best, after = choice.tied[0], tableau.pivot(enter, leave)
    return notation.tell(
        say.NOT_SMALLEST if primal else say.DUAL_NOT_SMALLEST,
        position,
        ratio=choice.ratios[answer],
        best=notation.name(best),
        least=choice.ratios[best],
        value=after.row_of[best].rhs if primal else notation.objective.entry_sign * after.z[best],
        **names,
    )


def _against_ending(choice: PivotChoice, ending: Ending, notation: Notation) -> Text:
    position, marks = choice.position, _marks(choice)
    x = choice.tied[0] if choice.tied else marks.enter or marks.leave or ""
    artificials = position.infeasibility
    if isinstance(choice, Entering) and choice.tied:
        phrase = say.CAN_IMPROVE
        if ending is Ending.UNBOUNDED:
            phrase = say.NO_FEASIBLE_POINT_YET if artificials else say.EVERY_COLUMN_STOPS
        elif ending is Ending.INFEASIBLE and not artificials:
            phrase = say.HAS_FEASIBLE_POINT
    elif isinstance(choice, Entering):
        phrase = say.ARTIFICIALS_LEFT if artificials else say.WRONG_END[ending]
        if position.phase is Phase.ONE and ending is Ending.OPTIMAL:
            phrase = say.ONLY_PHASE_ONE
    elif isinstance(choice, DualLeaving):
        phrase = say.STILL_NEGATIVE if choice.tied else say.WRONG_END[ending]
        if ending is Ending.UNBOUNDED:
            phrase = say.DUAL_IS_BOUNDED
        elif ending is Ending.INFEASIBLE and choice.tied:
            phrase = say.EVERY_ROW_MENDABLE
    else:
        phrase = say.PIVOT_EXISTS if choice.tied else say.NO_PIVOT[_topic(choice)]
    if not position.tableau.columns.artificials:
        phrase = say.WITHOUT_ARTIFICIALS.get(phrase, phrase)
    return notation.tell(
        phrase,
        position,
        x=notation.name(x),
        entry=notation.goal_entry(position, x),
        value=position.tableau.values().get(x),
        sum=artificials,
    )


@explain_step.register
def _trial(step: Trial, view: View) -> Iterator[Block]:
    before, after = step.position, step.position.after(step.pivot)
    notation = Notation(before.form, view)
    tableau, dual = after.tableau, before.phase is Phase.DUAL
    negative = [] if dual else [x for x, row in tableau.row_of.items() if row.rhs < 0]
    spoiled = tableau.columns.in_order(tableau.z.negatives()) if dual else []
    wrong = [*((x, None) for x in negative), *((None, x) for x in spoiled)]
    enter, leave = notation.names(step.pivot)
    yield Heading(say.TRIAL(enter=enter, leave=leave), 2)
    yield tableau_block(after, notation, Marks(wrong=wrong))
    if negative:
        values = [equals(notation.name(x), tableau.row_of[x].rhs) for x in negative]
        yield Paragraph(say.LEFT_THE_REGION(values=values), "bad")
    elif spoiled:
        yield Paragraph(
            notation.tell(say.LOST_OPTIMALITY, before, x=notation.names(spoiled)), "bad"
        )
    else:
        old, new = notation.goal_value(before), notation.goal_value(after)
        goal = notation.goal(before)
        yield Paragraph(say.GOES_FROM_TO(goal=goal, old=old, new=new))
