"""Working in the dictionary style, read as the tableaus that it stands for."""

import re
from collections.abc import Iterator, Sequence

from tutor.core.amounts import Amount
from tutor.core.choice import plain_name
from tutor.core.numbers import ZERO
from tutor.document.amounts import amount_math, compact
from tutor.files.cells import cell_amount, straightened
from tutor.files.records import Record
from tutor.topics.linear.marking.reading import Entry, Written, WrittenRow

_NAME = r"(?!M\b)[^\W\d]\w*(?:[⁺⁻′']|[+-](?=\s|$))*"
_EQUATION = re.compile(rf"\s*[←<]?\s*({_NAME})\s*=([^=≤≥<]*?)(?:\s\([^()]*(?:≤|<=)[^()]*\))?\s*")
_TERM = re.compile(rf"\s*([+-]?)\s*(\([^()]*\)|[0-9][0-9/.,]*(?:\*?M\b)?|M\b)?\s*\*?\s*({_NAME})?")


def _equation(record: Record, text: str) -> WrittenRow | None:
    match = _EQUATION.fullmatch(re.sub(r"[\[\]]", " ", text))
    if not match:
        return None
    amounts: dict[str | None, Amount] = {None: Amount(ZERO)}
    text, at = match[2].rstrip(), 0
    while at < len(text):
        term = _TERM.match(text, at)
        size = cell_amount((term[2] or "1").strip("()")) if term and (term[2] or term[3]) else None
        if not term or size is None or (at and not term[1]):
            return None
        column = plain_name(term[3]) if term[3] else None
        # A variable changes sides, and so its sign.
        sign = (-1 if term[1] == "-" else 1) * (-1 if column else 1)
        known = amounts.get(column, Amount(ZERO))
        amounts[column] = Amount(known.number + sign * size[0], known.m + sign * size[1])
        at = term.end()
    cells = {
        column: Entry(compact(amount_math(amount)), amount) for column, amount in amounts.items()
    }
    return WrittenRow(plain_name(match[1]), cells, record.place)


def _unwrapped(records: Sequence[Record]) -> list[tuple[Record, str]]:
    """A line that opens with a sign or a bracket continues the one before."""
    lines: list[tuple[Record, str]] = []
    for record in records:
        text = straightened(record.place.text)
        if lines and re.match(r"\s+(?:[+-] |\([^()]*≤)", text):
            lines[-1] = (lines[-1][0], f"{lines[-1][1]} {text.strip()}")
        else:
            lines.append((record, text))
    return lines


def _groups(records: Sequence[Record]) -> Iterator[list[WrittenRow]]:
    group: list[WrittenRow] = []
    for record, text in _unwrapped(records):
        if row := _equation(record, text):
            group.append(row)
        else:
            yield group
            group = []
    yield group


def find_dictionaries(records: Sequence[Record], objectives: Sequence[str]) -> list[Written]:
    """Runs of equations that end with an objective's. A term that is left out is zero."""
    found: list[Written] = []
    for group in _groups(records):
        rows = [row for row in group if row.label.lower() not in objectives]
        if rows and group[: len(rows)] == rows and len(group) > len(rows):
            columns = dict.fromkeys(x for row in group for x in row.cells if x)
            if columns:  # else the lines only state an answer
                found.append(Written(list(columns), "b", rows, group[len(rows) :], sparse=True))
    return found
