"""A project from a CSV file or workbook: a row per activity, under a head."""

import re
from collections.abc import Mapping, Sequence

from tutor.core.errors import InputError, Notice, Place
from tutor.core.numbers import Q
from tutor.files.cells import cell_number, straightened
from tutor.files.matrix import Entry
from tutor.files.tables import Record
from tutor.topics.projects.messages import faults as say
from tutor.topics.projects.problem import Project
from tutor.topics.projects.reading import ESTIMATES, Draft, build
from tutor.topics.topic import TableReader

# Where two columns could be meant, the earlier pattern wins.
_HEADS = {
    "name": (
        r"(activity|task|vorgangs?)? ?(id|code|nr|no|nummer|number)|kürzel|#",
        r"activity|activities|task|job|vorgang|vorgänge|aktivität|tätigkeit|aufgabe",
        r"(activity|task|vorgangs?)? ?name|bezeichnung",
    ),
    "duration": (r"(vorgangs)?dauer.*|duration.*", r"time|zeit|days|weeks|tage|wochen|d"),
    "after": (
        r"after|nach|depends on|dependencies|.*predecessors?|preceded by|.*vorg(ä|ae|a)nger",
    ),
    "from": (r"from( event)?|von|tail|i|start event|(start|anfangs)ereignis",),
    "to": (r"to( event)?|bis|head|j|end event|endereignis",),
    "lags": (r"lags?|(zeit|mindest)?abst(and|ände)",),
    "optimistic": (r"optimisti.*|od|a",),
    "likely": (r"(most )?likely.*|wahrscheinlich.*|häufigste.*|realistisch.*|hd|m",),
    "pessimistic": (r"pessimisti.*|pd|b",),
}
_DEADLINE = ("deadline", "termin", "endtermin", "frist")
_TOTALS = ("total", "sum", "summe", "gesamt")


def _word(cell: str) -> str:
    """A head without its unit or its (s)."""
    return " ".join(re.sub(r"\(.*\)|\[.*\]|[_.:-]", " ", cell[:80].casefold()).split())


def _columns(record: Record) -> dict[str, int]:
    words = list(map(_word, record.cells))
    found = {}
    for key, patterns in _HEADS.items():
        hits = [k for p in patterns for k, word in enumerate(words) if re.fullmatch(p, word)]
        if hits:
            found[key] = hits[0]
    if "to" not in found and "from" in found and "nach" in words:
        found["to"] = words.index("nach")
        found = {key: k for key, k in found.items() if key != "after" or k != found["to"]}
    return found


def _head(records: Sequence[Record]) -> tuple[int, dict[str, int]] | None:
    for index, record in enumerate(records[:30]):
        columns = _columns(record) if len(record.cells) < 100 else {}
        timed = "duration" in columns or all(key in columns for key in ESTIMATES)
        if timed and ("name" in columns or "after" in columns or {"from", "to"} <= set(columns)):
            return index, columns
    return None


def claim(records: Sequence[Record], file: str) -> int:
    head = _head(records)
    return 0 if not head else 2 if {"after", "from", "duration"} & set(head[1]) else 1


def read(records: Sequence[Record], file: str) -> Project:
    found = _head(records)
    if not found:
        raise InputError(say.NO_HEAD(), Place(file))
    index, columns = found
    head = records[index]
    if "name" not in columns and "from" not in columns and min(columns.values()):
        columns["name"] = next((k for k in range(min(columns.values())) if head.cells[k]), 0)
    warnings = _unused(head, columns)
    deadlines = [d for record in records[:index] if (d := _deadline(record)) is not None]
    rows = []
    for record in (r for r in records[index + 1 :] if r.cells and r.cells != head.cells):
        if (deadline := _deadline(record)) is not None:
            deadlines.append(deadline)
        else:
            rows.append(record)
    if len(set(deadlines)) > 1:
        raise InputError(say.TWO_DEADLINES(), Place(file))
    if rows and _is_units(rows[0], columns):
        warnings.append(Notice(say.NO_ACTIVITY(), rows.pop(0).place))
    while rows and _is_footer(rows[-1]):
        warnings.append(Notice(say.NO_ACTIVITY(), rows.pop().place))
    if not rows:
        raise InputError(say.NO_ACTIVITIES(), head.place)
    drafts = [_draft(record, columns, len(head.cells)) for record in rows]
    return build(drafts, next(iter(deadlines), None), warnings)


def _unused(head: Record, columns: Mapping[str, int]) -> list[Notice]:
    """A column that is not read is named. One that repeats another could be the one meant."""
    read = {_word(head.cells[k]) for k in columns.values()}
    others = [k for k, cell in enumerate(head.cells) if cell and k not in columns.values()]
    for k in others:
        if _word(head.cells[k]) in read:
            Entry(head, k).fail(say.COLUMN_TWICE(name=head.cells[k]))
    names = [head.cells[k] for k in others]
    return [Notice(say.COLUMNS_UNUSED(names=names), head.place)] if names else []


def _deadline(record: Record) -> Q | None:
    filled = [k for k, cell in enumerate(record.cells) if cell]
    if len(filled) == 2 and _word(record.cells[filled[0]]) in _DEADLINE:
        return Entry(record, filled[1]).non_negative()
    return None


def _is_units(record: Record, columns: Mapping[str, int]) -> bool:
    """A second line of the head, with neither a name nor a number."""
    nameless = "name" in columns and not Entry(record, columns["name"]).value
    return nameless and all(cell_number(cell) is None for cell in record.cells)


def _is_footer(record: Record) -> bool:
    """A sum, or a remark of several words. A lone name is an activity that lacks its duration."""
    first, *rest = filter(None, record.cells)
    if _word(first) in _TOTALS:
        return all(cell_number(cell) is not None for cell in rest)
    return not rest and (len(first.split()) > 2 or ":" in first)


def _draft(record: Record, columns: Mapping[str, int], width: int) -> Draft:
    if len(record.cells) > width:
        if columns.get("after") != width - 1:
            Entry(record, width).fail(say.SPILLED())
        # Predecessors whose commas were not quoted run on into further cells.
        cells = [*record.cells[: width - 1], ", ".join(record.cells[width - 1 :])]
        record = Record(cells, record.place)
    entries = {key: Entry(record, k) for key, k in columns.items()}
    given = {
        key: entry
        for key, entry in entries.items()
        if entry.value and (key == "name" or straightened(entry.value) != "-")
    }
    return Draft(entries.get("name", Entry(record, 0)), given)


READER = TableReader(claim, read)
