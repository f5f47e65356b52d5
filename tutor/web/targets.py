"""What can be clicked to answer a choice: the cells of its tables, and the words of its endings.

A cell is a candidate if its row's and its column's label name one together, as `A1,B2` does. A
label that names a candidate alone stands for it, and so does the rest of its row or column.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tutor.core.choice import Choice, Ending, Selection, plain_name
from tutor.document.blocks import Table, content
from tutor.document.explain import Question
from tutor.library.german_names import Glossary
from tutor.render.plain import Plain
from tutor.teaching.interactive.answers import Answers

Position = tuple[int, int]


@dataclass(frozen=True)
class Target:
    """A click on any of the `cells` gives the candidate. The first is reached by keyboard."""

    candidate: str
    cells: Sequence[Position]


def candidates_by_name(
    choice: Choice, question: Question, shown: Mapping[str, str], plain: Plain
) -> dict[str, str]:
    """A number in a table is a value far more often than a name, so none counts as a name."""
    labelled: dict[str, set[str]] = defaultdict(set)
    also_called: dict[str, set[str]] = defaultdict(set)
    for candidate in choice.candidates:
        if isinstance(candidate, str):
            for name in (plain(question.named(candidate)), shown.get(candidate, "")):
                labelled[plain_name(name)].add(candidate)
            for name in choice.other_names(candidate):
                also_called[plain_name(name)].add(candidate)
    names = {**also_called, **labelled}
    return {n: min(found) for n, found in names.items() if len(found) == 1 and _is_a_name(n)}


def ending_words(choice: Choice, question: Question, plain: Plain) -> dict[Ending, str]:
    """The endings that the question offers, in its own words. All, if it omits the right one."""
    endings = [answer for answer in choice.candidates if isinstance(answer, Ending)]
    answers = Answers(Selection(endings, choice.default, ()), question, {}, Glossary())
    offered = {
        ending: word.strip()
        for word in re.split("[,:;()`?.]", plain(question.prompt))
        for ending in answers.named_by(word.strip())
        if isinstance(ending, Ending)
    }
    if offered and (choice.default in offered or choice.default not in endings):
        return offered
    return {ending: plain(question.named(ending)) for ending in endings}


def _is_a_name(text: str) -> bool:
    return bool(text) and not text.isdigit()


def targets(table: Table, named: Mapping[str, str], role: str, plain: Plain) -> list[Target]:
    texts = [[plain_name(plain(content(cell))) for cell in row] for row in table.rows]
    if cells := _cells(table, texts, named):
        return cells
    columns, rows = _column_labels(table, texts, named), _row_labels(table, texts, named)
    # Where both ways name candidates, a body cell is told only by the roles of a pivot.
    by_column = not rows or role == "enter" or (bool(columns) and len(rows) == 1 != len(columns))
    by_row = not columns or role == "leave"
    found = []
    for (i, j), candidate in columns.items():
        below = range(table.head, len(texts)) if by_column and not by_row else ()
        found.append(Target(candidate, [(i, j), *((k, j) for k in below)]))
    for (i, j), candidate in rows.items():
        beside = range(len(texts[i])) if by_row else ()
        found.append(Target(candidate, [(i, j), *((i, k) for k in beside if k != j)]))
    return sorted(found, key=lambda target: -len(target.cells))


def _cells(table: Table, texts: list[list[str]], named: Mapping[str, str]) -> list[Target]:
    """A cell of the problem may take several rows and `span` columns of the table."""
    if not table.head or not table.labels:
        return []
    heads, row_label = texts[table.head - 1], ""
    found: dict[str, list[Position]] = defaultdict(list)
    for i, row in enumerate(texts[table.head :], table.head):
        if row[0] or i in table.row_rules or table.span == 1:
            row_label = row[0]
        for j in range(table.labels, len(row)):
            start = j - (j - table.labels) % table.span
            column_label = "".join(heads[start : start + table.span])
            if candidate := named.get(f"{row_label},{column_label}"):
                found[candidate].append((i, j))
    return [Target(candidate, cells) for candidate, cells in found.items()]


def _meant(text: str, line: str, named: Mapping[str, str]) -> str | None:
    """A label may go on with its value, as in `x2 = 6`. A game has a row and a column `rock`."""
    label = text.partition("=")[0].strip()
    return named.get(label) or (named.get(f"{line} {label}") if _is_a_name(label) else None)


def _column_labels(
    table: Table, texts: list[list[str]], named: Mapping[str, str]
) -> dict[Position, str]:
    return _unambiguous(
        {
            (i, j): _meant(text, "column", named)
            for i, row in enumerate(texts[: table.head])
            for j, text in enumerate(row)
        }
    )


def _row_labels(
    table: Table, texts: list[list[str]], named: Mapping[str, str]
) -> dict[Position, str]:
    """They stand in the column that names the most candidates, wherever the layout puts it."""
    body = list(enumerate(texts))[table.head :]
    columns = (
        _unambiguous({(i, j): _meant(row[j], "row", named) for i, row in body if j < len(row)})
        for j in range(max(map(len, texts), default=0))
    )
    return max(columns, key=len, default={})


def _unambiguous(labels: Mapping[Position, str | None]) -> dict[Position, str]:
    counts = Counter(labels.values())
    return {at: name for at, name in labels.items() if name and counts[name] == 1}
