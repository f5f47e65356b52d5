"""Working that any method has without further code: its keyed choices and its drills."""

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

from tutor.core.choice import Answer, Choice, Ending, find_candidate
from tutor.core.errors import Notice
from tutor.core.numbers import Q
from tutor.core.options import split_list
from tutor.core.stepper import Stepper
from tutor.core.steps import Step
from tutor.document.blocks import Table, content
from tutor.document.explain import Drill, View, drills, pose
from tutor.document.text import Text
from tutor.files.cells import cell_amount
from tutor.framework.forms import messages as say
from tutor.framework.forms.answer import (
    ANYTHING_FOLLOWS,
    NOTHING_FOLLOWS,
    VALUE_ONLY,
    FollowOn,
    ask_answer,
)
from tutor.framework.forms.entries import Entry, FreeWorking
from tutor.framework.forms.paper import MOST_CELLS, Field, Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import typeable, written

P = TypeVar("P")


def usual_form(paper: Paper, model: ModelSolution[Any]) -> None:
    """The form of a topic that has none of its own: drills, decisions, outcome and value."""
    ask_drills(paper, _before_any_decision(model))
    own, follow_on = ask_decisions(paper, model)
    # With no solution to go by, a value after a wrong decision cannot be judged.
    lost = follow_on is not NOTHING_FOLLOWS
    ask_answer(paper, own, VALUE_ONLY, ANYTHING_FOLLOWS if lost else NOTHING_FOLLOWS)


def _before_any_decision(model: ModelSolution[Any]) -> Iterator[Step]:
    """The names in a later drill would tell what was decided."""
    stepper = Stepper(model.restart())
    event = stepper.advance()
    while event is not None and not (isinstance(event, Choice) and event.role):
        if isinstance(event, Step):
            yield event
        event = stepper.advance(event.default if isinstance(event, Choice) else None)


def ask_drills(paper: Paper, steps: Iterable[Step]) -> None:
    """A table for each drill. Later ones may build on a slip, so only the first counts."""
    found = [drill for step in steps for drill in drills(step, View()) if _is_plain(drill)]
    if sum(len(drill.blanks) for drill in found) > MOST_CELLS:
        return
    for number, drill in enumerate(found, 1):
        label = say.CALCULATION_N(n=number) if len(found) > 1 else say.CALCULATION()
        excused = paper.slipped
        paper.step(label)
        paper.help(drill.prompt)
        table = paper.table(Entry(label, "table", [b.label for b in drill.blanks], [say.VALUE()]))
        for i, blank in enumerate(drill.blanks):
            if not isinstance(blank.value, Q):
                table.entry.struck.add((i, 0))
            elif excused:
                table[i, 0].typed(blank.value)
            else:
                table[i, 0].number(blank.value, how=(blank.calculation, "."))


def _is_plain(drill: Drill) -> bool:
    """Plain numbers, under names that tell them apart."""
    distinct = len({written(blank.label) for blank in drill.blanks}) == len(drill.blanks) > 0
    return distinct and all(b.value is None or isinstance(b.value, Q) for b in drill.blanks)


def ask_decisions(paper: Paper, model: ModelSolution[P]) -> tuple[ModelSolution[P], FollowOn]:
    """A line for each role, with its decisions in order. Any allowed one is right.

    Returns the run along the student's way, as far as that is written and allowed.
    """
    taken: dict[str, list[str]] = {}
    spellings: dict[str, str] = {}

    def record(choice: Choice) -> Answer:
        if choice.role:
            spellings.setdefault(choice.role, str(choice.candidates[0]))
            taken.setdefault(choice.role, []).extend([] if _ends(choice) else [str(choice.default)])
        return choice.default

    model.replayed(record)
    if not taken or sum(map(len, taken.values())) > MOST_CELLS:
        return model, NOTHING_FOLLOWS
    paper.step(say.DECISIONS())
    paper.help(say.DECISIONS_HELP(example=next(iter(spellings.values()))))
    fields = {role: paper.line(say.ROLES[role]() if role in say.ROLES else role) for role in taken}
    typed = {
        role: deque(fields[role].read(_items, _joined(answers), optional=True) or ())
        for role, answers in taken.items()
    }
    student = _Student(paper, fields, typed)
    own = model.replayed(student) if paper.work else model
    student.finish()
    return own, FollowOn(lambda _: True) if paper.current.mistakes else NOTHING_FOLLOWS


def _ends(choice: Choice) -> bool:
    """That there is nothing left to choose need not be written."""
    return isinstance(choice.default, Ending) or choice.default == "none"


def _joined(answers: Sequence[str]) -> str:
    return ("; " if any("," in answer for answer in answers) else ", ").join(answers)


def _items(text: str) -> list[str]:
    return split_list(typeable(text))


class _Student:
    """Answers as the student did. After a decision that is not allowed, the rule takes over."""

    def __init__(self, paper: Paper, fields: dict[str, Field], typed: dict[str, deque[str]]):
        self.paper, self.fields, self.typed = paper, fields, typed
        self.lost = False

    def __call__(self, choice: Choice) -> Answer:
        if self.lost or choice.role not in self.typed or _ends(choice):
            return choice.default
        field, waiting = self.fields[choice.role], self.typed[choice.role]
        if not waiting:
            self.paper.lacks(say.MORE_DECISIONS() if field.text else "")
            self.lost = True
            return choice.default
        if find_candidate(choice, waiting[0]) is None:
            words = waiting.popleft()
            waiting.extendleft(reversed(words.replace("->", " ").split() or [words]))
        word = waiting.popleft()
        answer = find_candidate(choice, word)
        if answer is not None and not choice.objection(answer):
            return answer
        self.lost = True
        if answer is None:
            self.paper.cannot_read(Notice(say.NO_CANDIDATE(found=word[:40]), field.place))
        else:
            why = (field.copy.entry.label, ": ", pose(choice, View()).objection(answer))
            self.paper.wrong(answer, str(choice.default), why, "rule")
        return choice.default

    def finish(self) -> None:
        for role, waiting in self.typed.items():
            if self.paper.work and waiting and not self.lost:
                self.paper.remark(
                    say.NOT_NEEDED(
                        label=self.fields[role].copy.entry.label, found=", ".join(waiting)
                    )
                )


def ask_tableaus(
    paper: Paper, blank: Table, solved: Sequence[Callable[[], Table]], help: Text
) -> FollowOn:
    """Working that the topic's `check` marks. An answer follows from the last table's numbers."""
    paper.free_working = FreeWorking(blank, solved, help)
    if not paper.tableaus or not paper.tableaus.tableaus:
        return NOTHING_FOLLOWS
    cells = (cell for row in paper.tableaus.tableaus[-1].table.rows for cell in row)
    found = (cell_amount(re.sub(r"\s", "", written(content(cell)))) for cell in cells)
    numbers = {Q(0), *(x for amount in found if amount for x in (amount[0], -amount[0]))}
    return FollowOn(numbers.issuperset, numbers, any_outcome=True)
