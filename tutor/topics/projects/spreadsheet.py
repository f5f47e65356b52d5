"""A project from a CSV file or workbook: a row per activity, under a head."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tutor.core.errors import InputError
from tutor.core.numbers import ZERO, total
from tutor.files import messages as files
from tutor.files.accounting import Table
from tutor.files.cells import is_nothing
from tutor.files.listing import Column, Line, Listing, by_head, turned_listing
from tutor.files.totals import TOTAL, is_named_like, is_total, settle
from tutor.framework.topic import TableReader
from tutor.topics.projects.cells import tidied
from tutor.topics.projects.columns import HEADS, event_pair, find_roles, links_to
from tutor.topics.projects.costs import cost_columns
from tutor.topics.projects.messages import faults as say
from tutor.topics.projects.problem import Project
from tutor.topics.projects.reading import ESTIMATES, Cell, Draft, build

_DEADLINE = "deadline|due date|termin|endtermin|frist"


def _listing(table: Table) -> Listing:
    """Upright, unless the heads of durations and dependencies stand at the left."""
    if len(table.records) > 10:
        return table.listing
    turned = turned_listing(table.records)
    roles = by_head([column for column in turned.columns() if len(column.word) > 3], HEADS)
    return turned if "duration" in roles and {"after", "before"} & set(roles) else table.listing


def claim(table: Table) -> int:
    columns = _listing(table).columns()
    roles = set(by_head(columns, HEADS))
    timed = "duration" in roles or set(ESTIMATES) <= roles
    linked = bool({"after", "before"} & roles) or {"from", "to"} <= roles
    if timed and linked:
        return 3
    if timed and "name" in roles:
        return 2 if "duration" in roles else 1
    if not any(column.is_numeric for column in columns):
        return 0
    names = [c for c in columns if c.is_distinct and not c.is_numeric][:3]
    refers = any(links_to(other, column) for column in names for other in columns)
    pairs = any(all(map(event_pair, column.values)) for column in names)
    return 2 if refers or pairs or {"after", "before"} & roles else 0


def read(table: Table) -> Project:
    deadline = table.setting(_DEADLINE)
    listing = _activities(table, _listing(table).unread())
    columns = listing.columns()
    costs = cost_columns(columns)
    roles = find_roles(table, [column for column in columns if column not in costs.values()])
    roles = tidied(table, roles)
    count, due = len(listing.lines), deadline.non_negative() if deadline else None
    project = build([_draft(roles, index) for index in range(count)], due)
    if costs:
        project = _with_costs(table, project, roles, costs)
    if count > 1 and not any(a.after or a.events for a in project.activities):
        table.warn(say.NO_DEPENDENCIES(), listing.head[0].place)
    return project


def _with_costs(
    table: Table, bare: Project, roles: Mapping[str, Column], costs: Mapping[str, Column]
) -> Project:
    """Only crashing needs the costs, so a fault in them stops no other method."""
    for column in costs.values():
        column.set_aside()
    try:
        drafts = [_draft({**roles, **costs}, index) for index in range(len(bare.activities))]
        return build(drafts, bare.deadline)
    except InputError as fault:
        table.warn(say.COSTS_LEFT_OUT(fault=fault.message), fault.place)
        return replace(bare, cost_fault=fault)


def _activities(table: Table, listing: Listing) -> Listing:
    """Without a repeated head, a line of units, a total and remarks at the end."""
    if not any(entry.value for entry in listing.head):
        raise InputError(say.NO_HEAD(), table.place)
    head, lines = [entry.value for entry in listing.head], []
    for line in listing.lines:
        if [entry.value for entry in line] == head:
            for entry in line:
                entry.set_aside()
        else:
            lines.append(line)
    if lines and not lines[0][0].value and not any(entry.is_number for entry in lines[0]):
        table.set_aside(lines.pop(0), say.NO_ACTIVITY())
    while lines and (
        _is_remark(table, lines[-1]) or _is_total(table, lines) or _is_mean(table, lines)
    ):
        lines.pop()
    if not lines:
        raise InputError(say.NO_ACTIVITIES(), listing.head[0].place)
    return _with_lists_joined(listing.keeping(lines))


def _is_remark(table: Table, line: Line) -> bool:
    """Several words. A lone name is an activity that lacks its duration."""
    first, *rest = (entry.value for entry in line if entry.value)
    if rest or not (len(first.split()) > 2 or ":" in first):
        return False
    table.set_aside(line, say.NO_ACTIVITY())
    return True


def _is_total(table: Table, lines: Sequence[Line]) -> bool:
    """One sum is evidence enough in a line that no other mentions, and that mentions none."""
    *others, last = lines
    if not (parts := _unlinked_line(lines)):
        return False
    at, columns = parts
    label, labels = last[at], [line[at] for line in others]
    numbers = [[line[k] for k in columns] for line in lines]
    verdict = is_total(label, numbers[-1], labels, numbers[:-1], enough=1)
    return settle(table, label, last, bool(TOTAL.fullmatch(label.value.rstrip(":"))) or verdict)


def _unlinked_line(lines: Sequence[Line]) -> tuple[int, list[int]] | None:
    """The columns of the last line's label and numbers, if it has no more and no line names it."""
    *others, last = lines
    filled = [k for k, entry in enumerate(last) if not is_nothing(entry.value)]
    at = filled.pop(0) if filled and not last[filled[0]].is_number else 0
    label = last[at]
    if label.is_number or not all(last[k].is_number for k in filled):
        return None
    if label.value and any(label.value in e.value for line in others for e in line[at + 1 :]):
        return None
    return at, filled


def _is_mean(table: Table, lines: Sequence[Line]) -> bool:
    """An activity may last as long as the mean, so this needs a total right above it."""
    if len(lines) < 4 or not (parts := _unlinked_line(lines)) or not parts[1]:
        return False
    *others, sums, means = lines
    for k in parts[1]:
        whole = total(line[k].amount or ZERO for line in others)
        if sums[k].amount != whole or not means[k].shows(whole / len(others)):
            return False
    if is_named_like(means[parts[0]].value, [line[parts[0]].value for line in others]):
        return False
    table.set_aside(means, files.SUMMARY_LEFT_OUT())
    return True


def _with_lists_joined(listing: Listing) -> Listing:
    """Names whose commas were not quoted run on into cells that have no head."""
    width = max(k for k, entry in enumerate(listing.head, 1) if entry.value)
    last = Column(listing.head[width - 1], ())
    lines = []
    for line in listing.lines:
        spilled = [entry for entry in line[width:] if entry.value]
        if spilled and not {"after", "before"} & set(by_head([last], HEADS)):
            spilled[0].fail(say.SPILLED())
        text = ", ".join(entry.text() for entry in line[width - 1 :] if spilled and entry.value)
        lines.append(
            [*line[: width - 1], line[width - 1].holding(text) if text else line[width - 1]]
        )
    return Listing(listing.head[:width], lines)


def _draft(roles: Mapping[str, Column], index: int) -> Draft:
    entries = {key: column.entries[index] for key, column in roles.items()}
    given: dict[str, Cell] = {
        key: entry
        for key, entry in entries.items()
        if entry.text() and (key == "name" or entry.value.isalpha() or not is_nothing(entry.value))
    }
    if pair := entries.get("events"):
        ends = event_pair(pair.value) or pair.fail(say.NO_EVENT_PAIR(found=pair.value))
        given |= {"from": pair.holding(ends[0]), "to": pair.holding(ends[1])}
    return Draft(entries.get("name", next(iter(entries.values()))), given)


TABLE = TableReader(claim, read)
