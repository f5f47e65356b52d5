"""A project from a CSV file or workbook: a row per activity, under a head."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tutor.core.errors import InputError
from tutor.files.accounting import Table
from tutor.files.cells import is_nothing
from tutor.files.listing import Column, Line, Listing, by_head
from tutor.files.totals import TOTAL, is_total, settle
from tutor.framework.topic import TableReader
from tutor.topics.projects.columns import HEADS, event_pair, find_roles, links_to
from tutor.topics.projects.costs import cost_columns
from tutor.topics.projects.messages import faults as say
from tutor.topics.projects.problem import Project
from tutor.topics.projects.reading import ESTIMATES, Cell, Draft, build

_DEADLINE = "deadline|due date|termin|endtermin|frist"


def claim(table: Table) -> int:
    columns = table.listing.columns()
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
    listing = _activities(table, table.listing.unread())
    columns = listing.columns()
    costs = cost_columns(columns)
    roles = find_roles(table, [column for column in columns if column not in costs.values()])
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
    while lines and (_is_remark(table, lines[-1]) or _is_total(table, lines)):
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
    label, *rest = (entry for entry in last if entry.value)
    if label.is_number or not all(entry.is_number for entry in rest):
        return False
    if any(label.value in entry.value for line in others for entry in line[label.column + 1 :]):
        return False
    numbers = [[line[entry.column] for entry in rest] for line in lines]
    labels = [line[label.column] for line in others]
    verdict = is_total(label, numbers[-1], labels, numbers[:-1], enough=1)
    return settle(table, label, last, bool(TOTAL.fullmatch(label.value.rstrip(":"))) or verdict)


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
