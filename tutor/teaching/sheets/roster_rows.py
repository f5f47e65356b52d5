"""The people in a roster, without the lines that stand for no student."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from tutor.core.errors import InputError, Notice, Place
from tutor.core.message import Message
from tutor.files.records import Record, Sheet
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.roster_columns import (
    Columns,
    bare,
    cell,
    columns_of,
    guessed_head,
    head_of,
    is_number,
    is_staff,
    key_columns,
    possible_heads,
)

Warn = Callable[[Notice], None]

# What Canvas and Blackboard add to a list of marks.
_PLACEHOLDER = re.compile(
    r"pointspossible|(?:mögliche|erreichbare)punkte|punktemöglich|pointspossibles|puntosposibles"
    r"|studenttest|test(?:student|(?:kurs)?teilnehmer)|(?:kurs)?teilnehmertest|.*previewuser"
)
_SUMMARY = re.compile(
    r"\d*(?:(?:grand|sub|overall|class|group)?(?:totals?|average)|totaal|totale|sum|summe|somme|suma"
    r"|(?:ins)?gesamt(?:summe|zahl|ergebnis)?|(?:gesamt)?durchschnitt|mittelwert|moyenne|anzahl"
    r"|count|mean)(?:\d+\D*|students|participants|teilnehmer|studierende)?"
)
_ALSO_SURNAMES = ("sum", "suma", "somme", "mean", "count")


@dataclass(frozen=True)
class Person:
    """`known_as` is the name and the number that decide the variant and the folder."""

    name: str
    number: str
    mail: str
    login: str
    known_as: tuple[str, str]


def people(sheets: Sequence[Sheet], warn: Warn) -> Iterator[Person]:
    """A sheet without a head continues the one before it."""
    head = key_head = None
    for sheet in sheets:
        if sheet.hidden:
            warn(Notice(say.HIDDEN_SHEET(title=sheet.title), Place(sheet.file), False))
            continue
        for notice in sheet.warnings:
            warn(notice)
        records = [record for record in sheet.records if record.cells and not _is_fence(record)]
        start = head_of(records)
        if start is None and (start := guessed_head(records)) is not None:
            for record in records[: start + 1]:
                warn(Notice(say.TAKEN_FOR_HEAD(), record.place, False))
        if start is not None:
            heads = (records[k] for k in possible_heads(records))
            head, key_head = records[start], next(filter(key_columns, heads), None)
            records = records[start + 1 :]
        rows = [record for record in records if not head or record.cells != head.cells]
        keys = key_columns(key_head) if key_head else None
        yield from _students(rows, columns_of(head, rows), keys, warn)


def _is_fence(record: Record) -> bool:
    """A list that was pasted from Markdown may keep the lines around its code block."""
    return record.cells[0].startswith(("```", "~~~"))


def _students(
    rows: Sequence[Record], columns: Columns, keys: Columns | None, warn: Warn
) -> Iterator[Person]:
    persons = [_person(row, columns, keys) for row in rows]
    reasons = [_reason(p, row, columns) for p, row in zip(persons, rows, strict=True)]
    if len(rows) > 2 and not any(reasons[-1:]) and _adds_up(rows, persons[-1], columns):
        reasons[-1] = say.NO_STUDENT()
    students = [k for k, p in enumerate(persons) if any(p.known_as) and not reasons[k]]
    for k, (person, row, reason) in enumerate(zip(persons, rows, reasons, strict=True)):
        if not reason and any(person.known_as):
            yield person
        elif reason or not students or not students[0] < k < students[-1]:
            warn(Notice(reason or say.NO_STUDENT(), row.place, False))
        else:
            raise InputError(say.NAMELESS(), row.place)


def _name(row: Record, columns: Columns) -> str:
    """Beside "Vorname", "Name" is the surname."""
    last = cell(row, columns.get("last")) or cell(row, columns.get("name"))
    return " ".join(filter(None, [cell(row, columns.get("first")), last]))


def _person(row: Record, columns: Columns, keys: Columns | None) -> Person:
    name = _name(row, columns)
    number, mail, login = (cell(row, columns.get(role)) for role in ("id", "mail", "login"))
    number = number or login or mail
    known_as = _known_as(row, keys)
    if not any(known_as):
        known_as = (name, number)
    return Person(name or known_as[0], number or known_as[1], mail, login, known_as)


def _known_as(row: Record, keys: Columns | None) -> tuple[str, str]:
    """This rule is fixed: with another, a student would get other problems than before."""
    if keys:
        return _name(row, keys), cell(row, keys.get("id")) or cell(row, keys.get("mail"))
    numbers = list(filter(is_number, row.cells))
    words = (text for text in row.cells if text and text not in numbers)
    return " ".join(words), next(iter(numbers), "")


def _reason(person: Person, row: Record, columns: Columns) -> Message | None:
    """Why this line gets no sheet."""
    role = cell(row, columns.get("role"))
    if is_staff(role):
        return say.STAFF(name=person.name or person.number, role=role)
    label = bare(person.name or person.number)
    own_number = is_number(person.number) and person.name and label in _ALSO_SURNAMES
    summary = _SUMMARY.fullmatch(label) and not (person.mail or own_number)
    only_signs = not person.name and not bare("".join(row.cells))
    if summary or only_signs or _PLACEHOLDER.fullmatch(label):
        return say.NO_STUDENT()
    return None


def _adds_up(rows: Sequence[Record], last: Person, columns: Columns) -> bool:
    """Whether the last line, however it is labelled, lacks a number and holds a column's sum."""
    if "id" not in columns or is_number(last.number):
        return False
    for column in set(range(len(rows[-1].cells))) - set(columns.values()):
        texts = [cell(row, column).replace(",", ".") for row in rows]
        values = [float(text) for text in texts if re.fullmatch(r"[0-9]{1,9}(\.[0-9]+)?", text)]
        several = len(values) == len(texts) and sum(value > 0 for value in values) > 2
        if several and abs(sum(values[:-1]) - values[-1]) < 1e-6:
            return True
    return False
