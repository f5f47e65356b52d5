"""The answer below the last tableau, such as `x1 = 8, x2 = 5, z = 288`."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tutor.core.choice import plain_name
from tutor.core.message import Phrase
from tutor.core.numbers import ZERO, Q
from tutor.document.maths import name
from tutor.files.cells import cell_number, straightened
from tutor.files.records import Record
from tutor.framework.marking import Cause, Mistake
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking.heads import folded
from tutor.topics.linear.marking.ratios import says
from tutor.topics.linear.marking.sheet import Sheet
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.naming import maximised_symbol, objective_symbol
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.verify import is_feasible

MISREAD = Cause(
    "misread",
    Phrase("the answer was read off wrongly", "die Lösung wurde falsch abgelesen"),
)
_NAME = r"[^\W\d]\w*\*?"
_NUMBER = r"-?[0-9]+(?:[.,][0-9]+)?(?:/[0-9]+)?"
# A result may follow its calculation, but nothing may be calculated from it.
_VALUE = re.compile(
    rf"(?<!\w)((?:{_NAME}(?:\([^()]*\))? ?= ?)+)(?:[-+*/(). 0-9]+= ?)?((?>{_NUMBER}))"
    r"(?![\w/]| ?[-+*/=] ?[\w(]| [0-9])"
)
_VECTOR = re.compile(r"(?:\(([^()]*)\)|(?<!\w)x)\*? ?= ?\(([^()]*)\)(?! ?[-+*])")
_OTHER_SUBJECT = re.compile(r"(?i)dual|shadow|schatten|price|preis|redu[cz]|\b(?:if|wenn|falls)\b")


class Claim(NamedTuple):
    label: str
    text: str


def _claims(line: str, variables: Sequence[str], columns: Sequence[str]) -> Iterator[Claim]:
    for match in _VECTOR.finditer(line):
        values = re.split(
            r" ?[;|] ?|, " if re.search("[;|]|, ", match[2]) else ",", match[2].strip()
        )
        labels = variables if len(values) == len(variables) else columns
        labels = re.findall(_NAME, match[1]) if match[1] else labels
        if len(labels) == len(values):
            yield from map(Claim, labels, values)
    end = 0
    for match in _VALUE.finditer(line):
        # In `x1 + x2 = 13` and `2 x1 = 16` the number is not the variable's.
        if not re.search(r"(?:[-+*/]|(?<!\w)[0-9]+) ?$", line[end : match.start()]):
            labels = re.findall(_NAME, re.sub(r"\([^()]*\)", "", match[1]))
            yield from (Claim(label, match[2]) for label in labels)
        end = match.end()


def _lines_below(records: Sequence[Record], sheet: Sheet) -> Iterator[str]:
    places = [row.place for row in (*sheet.written.rows, *sheet.written.objectives)]
    last = max(k for k, record in enumerate(records) if record.place in places)
    for record in records[last + 1 :]:
        text = record.place.text if "=" in record.place.text else " ".join(record.cells)
        words = re.sub(r"(?:^|\s)(?:#|//).*|[$`{}\"]|\*\*|\^|^\s*[-*] ", "", straightened(text))
        if not _OTHER_SUBJECT.search(words):
            yield " ".join(words.split())


def _readings(label: str, sheet: Sheet, form: Form, tableau: Tableau) -> list[Q]:
    """The values that the tableau gives this name. It gives an unknown name none."""
    problem, values = form.problem, tableau.values()
    point = {folded(x): value for x, value in form.point(values).items()}
    if folded(label) in point:
        return [point[folded(label)]]
    if sheet.column(label) in tableau.columns.index:
        return [values.get(sheet.column(label), ZERO)]
    own = [folded(row.label) for row in sheet.written.objectives]
    goal = re.sub(r"(?<=.)(?:max|min|opt)$", "", folded(label))
    if goal not in (*own, *map(folded, (objective_symbol(problem), problem.objective_name)), "f"):
        return []
    # Of a minimum, the row's own letter may also mean the maximised negative.
    either = label == maximised_symbol(problem) or (
        goal in own and label != objective_symbol(problem)
    )
    return [problem.sign * tableau.z.rhs, *([tableau.z.rhs] if either else [])]


def _is_another_optimum(claims: Sequence[Claim], form: Form, optimum: Tableau) -> bool:
    problem = form.problem
    stated = {folded(label): cell_number(text) for label, text in claims}
    point = {x: value for x in problem.names if (value := stated.get(folded(x))) is not None}
    if len(point) < len(problem.names) or point == form.point(optimum.values()):
        return False
    return is_feasible(problem, point) and problem.sign * problem.value(point) == optimum.z.rhs


def wrong_claims(
    number: int, records: Sequence[Record], sheet: Sheet, form: Form, optima: Sequence[Tableau]
) -> Iterator[Mistake]:
    """A value is right if it is that of any tableau that the student may have read it from."""
    claims = [
        Claim(plain_name(label.rstrip("*")), text)
        for line in _lines_below(records, sheet)
        for label, text in _claims(line, form.problem.names, sheet.written.columns)
        if cell_number(text) is not None
    ]
    elsewhere = _is_another_optimum(claims, form, optima[-1])
    # Below a stack of tableaus, the values of the earlier ones may come first.
    for label, text in dict(claims).items():
        if elsewhere and folded(label) in sheet.names:
            continue
        values = [value for tableau in optima for value in _readings(label, sheet, form, tableau)]
        if values and not any(says(text, value) for value in values):
            why = say.WRONG_ANSWER(x=name(label), found=text.replace("-", "−"), expected=values[0])
            yield Mistake(number, label, "answer", text, str(values[0]), MISREAD, why)
