"""Bellman's tables on a form: each state's best value and decision, from the student's own rest."""

from collections.abc import Sequence
from typing import Any

from tutor.core.numbers import Q
from tutor.document.maths import join
from tutor.document.text import Text, separated
from tutor.engines.bellman import messages as say
from tutor.engines.bellman.recursion import Key, Process, Row, StageTable
from tutor.framework.forms.answer import NOTHING_FOLLOWS, FollowOn
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.paper import MOST_CELLS, Field, Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import Lookup, Unreadable

Decisions = dict[tuple[int, Key], set[str]]  # the best ones, by stage and state


def ask_stage_tables(paper: Paper, model: ModelSolution[Any]) -> FollowOn:
    """What follows from them is a series of decisions, one for each stage."""
    tables = model.all(StageTable)
    if not tables or sum(2 * len(table.states) for table in tables) > MOST_CELLS:
        return NOTHING_FOLLOWS
    process, following = tables[0].process, dict(tables[0].following)
    decisions: Decisions = {}
    paper.help(say.FORM_TABLES())
    for table in tables:
        label = say.FORM_STAGE(n=table.stage)
        paper.step(label)
        states, columns = [str(s) for s in table.states], [say.FORM_BEST(), say.FORM_DECISION()]
        copy = paper.table(Entry(label, "table", states, columns, say.FORM_STATE()))
        values = {}
        for i, true in enumerate(table.rows()):
            own = _with_rest(true, following)
            if (value := _best_value(copy[i, 0], true, own)) is not None:
                values[true.state] = value
            decisions[table.stage, true.state] = _best_decisions(copy[i, 1], true, own, value)
        following = values
    start = [following[process.start]] if process.start in following else []
    return FollowOn(lambda policy: _follows(process, decisions, policy), start)


def _with_rest(true: Row, following: dict[Key, Q]) -> Row:
    process = true.process
    options = Row(process, true.stage, true.state, None, following).options
    totals = [option.total for option in options if option.total is not None]
    best = (min if process.sense == "min" else max)(totals, default=None)
    return Row(process, true.stage, true.state, best, following)


def _totals(row: Row) -> Text:
    sign = " · " if row.process.combine == "product" else " + "
    sums: list[Text] = [
        say.FORM_TOTAL(sum=join([o.value, sign, o.rest, " = ", o.total]), decision=str(o.decision))
        for o in row.options
        if o.rest is not None and o.total is not None
    ]
    return say.FORM_TOTALS(sums=separated(sums, "; "))


def _best_value(field: Field, true: Row, own: Row) -> Q | None:
    if true.best is None or own.best is None:
        if field.text or not field.copy.paper.work:
            field.number_or_none(None, "-", say.FORM_DEAD_END())
        return None
    return field.number(true.best, [own.best], _totals(own))


def _best_decisions(field: Field, true: Row, own: Row, value: Q | None) -> set[str]:
    """A wrong value in the same row may be the total of the decision that stands beside it."""
    right = {str(o.decision) for row in (true, own) for o in row.optimal}
    if not true.optimal:
        field.read(str, "-", optional=True)
        return right
    lookup = Lookup((str(o.decision), str(o.decision)) for o in true.options)

    def read(text: str) -> list[str]:
        try:
            return [lookup.one(text)]
        except Unreadable:
            return lookup.several(text.rpartition("=")[2]) or [lookup.one(text)]

    typed = field.read(read, str(true.optimal[0].decision)) or []
    slipped = value not in (true.best, own.best)
    wrong = [y for y in typed if y not in right and not (slipped and own.option(y).total == value)]
    if wrong and not slipped:
        best = str(own.optimal[0].decision)
        field.wrong(best, (say.FORM_NOT_BEST(found=wrong[0], best=best), " ", _totals(own)), "rule")
    return right | set(typed)


def _follows(process: Process, decisions: Decisions, policy: Sequence[object]) -> bool:
    state = process.start
    for stage, decision in enumerate(map(str, policy), 1):
        if decision not in decisions.get((stage, state), ()):
            return False
        state = next(to for y, to, _ in process.moves(stage, state) if str(y) == decision)
    return True
