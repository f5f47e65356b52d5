"""Networks from a table with a line for each arc. The nodes' supplies stand below it."""

import re
from collections.abc import Mapping, Sequence

from tutor.core.errors import InputError
from tutor.core.numbers import Q
from tutor.files import messages as files
from tutor.files.accounting import Table
from tutor.files.listing import ARC_ENDS, Column, Line, Listing, by_head, head_word, refuse_twins
from tutor.files.records import Entry
from tutor.files.totals import arc_lines
from tutor.framework.topic import TableReader
from tutor.topics.networks import messages as say
from tutor.topics.networks.problem import Arc, FlowProblem, MaxFlowProblem
from tutor.topics.networks.reading import arcs_of, flow_problem, max_flow_problem, nodes_of

_HEADS = {
    **ARC_ENDS,
    "capacity": (r".*(capac|kapaz).*|cap|upper( bound)?|obergrenze|u ?ij",),
    "cost": (r".*(cost|kosten|coût).*|c( ?ij)?",),
}
_SUPPLY = re.compile(r".*(suppl|angebot|vorrat|balance|bilanz).*|b( ?i)?")
_DEMAND = re.compile(r".*(demand|bedarf|nachfrage).*")


def _claim(table: Table) -> set[str]:
    roles = set(by_head(table.listing.columns(), _HEADS))
    return roles if {"from", "to"} <= roles else set()


def _arcs(table: Table, listing: Listing, needed: str, optional: Sequence[str]) -> list[Arc]:
    """Without known heads, the first two columns hold the ends, and a third what is `needed`."""
    listing = arc_lines(table, listing)
    columns = listing.columns()
    roles = by_head(columns, {key: _HEADS[key] for key in ("from", "to", needed, *optional)})
    refuse_twins(columns, roles)
    free = [c for c in columns if c not in by_head(columns, _HEADS).values()]
    missing = [key for key in ("from", "to", needed) if key not in roles]
    if not listing.lines or (missing and len(missing) != len(free)):
        raise InputError(say.NO_ARC_HEAD(head=f"from, to, {needed}"), table.place)
    for role, column in zip(missing, free, strict=False):
        roles[role] = column
        table.warn(files.COLUMN_TAKEN_AS(name=column.title, role=role), column.entries[0].place)
    for column in roles.values():
        column.head.text()
    for column in columns:
        if column.is_index or not any(entry.amount != 0 for entry in column.entries):
            column.set_aside()  # the arcs' numbers, or lower bounds that are all 0
    lines = range(len(listing.lines))
    return arcs_of([{key: column.entries[k] for key, column in roles.items()} for k in lines])


def read_max_flow(table: Table) -> MaxFlowProblem:
    labels = {"source": "source|quelle", "sink": "sink|senke|target"}
    stated = {key: table.setting(label) for key, label in labels.items()}
    arcs = _arcs(table, table.listing.unread(), "capacity", ())
    ends = []
    for key, usual, barred in (
        ("source", ("s", "q"), {arc.head for arc in arcs}),
        ("sink", ("t",), {arc.tail for arc in arcs}),
    ):
        ends.append(
            stated[key] or _only_end(table, key, arcs, barred, (*usual, *labels[key].split("|")))
        )
    return max_flow_problem(arcs, ends[0], ends[1], table.place)


def _only_end(
    table: Table, key: str, arcs: Sequence[Arc], barred: set[str], usual: Sequence[str]
) -> Entry:
    """The one node that no arc enters, or leaves; else the one with the usual name."""
    nodes = nodes_of(arcs)
    found = [node for node in nodes if node not in barred]
    if len(found) != 1:
        found = [node for node in nodes if node.casefold() in usual]
    if len(found) != 1:
        raise InputError(say.WHICH_END(key=key), table.place)
    return table.listing.lines[0][0].holding(found[0])


def _is_node_head(line: Line) -> bool:
    words = [head_word(entry.value) for entry in line if entry.value]
    is_amount = [bool(_SUPPLY.fullmatch(w) or _DEMAND.fullmatch(w)) for w in words[1:]]
    return bool(is_amount) and all(is_amount)


def read_flow(table: Table) -> FlowProblem:
    listing = table.listing
    at = next((k for k, line in enumerate(listing.lines) if _is_node_head(line)), None)
    if at is None:
        raise InputError(say.NO_SUPPLIES(), table.place)
    arcs = _arcs(table, listing.keeping(listing.lines[:at]), "cost", ("capacity",))
    nodes = Listing(listing.lines[at], listing.lines[at + 1 :]).columns()
    return flow_problem(_supplies(nodes), arcs, table.place)


def _supplies(columns: Sequence[Column]) -> Mapping[str, Q]:
    """A demand is a negative supply."""
    names, *amounts = (column for column in columns if column.head.text())
    if not names.entries:
        names.head.fail(say.NEEDS_NODES())
    supplies: dict[str, Q] = {}
    for index, name in enumerate(names.entries):
        if not name.text() or name.value in supplies:
            name.fail(say.NEEDS_NODES())
        given = [c for c in amounts if c.entries[index].value] or amounts[:1]
        supplies[name.value] = sum(
            (
                -c.entries[index].non_negative() if _is_demand(c) else c.entries[index].number()
                for c in given
            ),
            Q(0),
        )
    return supplies


def _is_demand(column: Column) -> bool:
    return not _SUPPLY.fullmatch(column.word)


FLOW = TableReader(lambda table: 4 if "cost" in _claim(table) else 0, read_flow)
MAX_FLOW = TableReader(
    lambda table: 4 if _claim(table) == {"from", "to", "capacity"} else 0, read_max_flow
)
