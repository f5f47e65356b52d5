"""Tells the columns of a project table apart: by their heads, and else by what they hold."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise

from tutor.core.errors import InputError
from tutor.core.numbers import ZERO, total
from tutor.files import messages as files
from tutor.files.accounting import Table
from tutor.files.cells import is_nothing
from tutor.files.listing import Column, by_head, refuse_twins
from tutor.topics.projects.messages import faults as say
from tutor.topics.projects.ordering import cycle
from tutor.topics.projects.reading import ESTIMATES, names_in

_EVENT = "(event|node|knoten|ereignis)"
HEADS = {
    "before": (
        r".*\b(succ?ess?[eoi]|nachfolge|folgevorg).*",
        r"precedes|followed by|followers?|(succeeding|following|next|subsequent)( \w+)?",
    ),
    "after": (
        r"after|depends( on)?|dependenc(y|ies)|.*vorg(ä|ae|a)nger.*",
        r".*\b(pr[eé]d[eé]cess?|preced(ed|ing|en)|ant[eé]c[eé]|prerequisit|voraussetz).*",
        r"preds?|follows|succeeds|requires|abhängig von",
        r"(previous|prior|vorherige|vorhergehende)( \w+)?",
    ),
    "from": (rf"(from|von|tail)( {_EVENT})?|i|(start|anfangs) ?{_EVENT}",),
    "lags": (r"lags?|(zeit|mindest)?abst(and|ände)",),
    "optimistic": (r"optimisti.*|od|a",),
    "likely": (r"(most )?(likely|probable).*|wahrscheinlich.*|häufigste.*|realistisch.*|hd|m",),
    "pessimistic": (r"pessimisti.*|pd|b",),
    "to": (rf"(to|bis|head)( {_EVENT})?|j|end ?{_EVENT}",),
    "duration": (r"(vorgangs)?dauer.*|duration.*", r"time|zeit|days|weeks|tage|wochen|d"),
    "name": (
        r"(activity|task|vorgangs?)? ?(id|code|nr|no|nummer|number)|kürzel|#",
        r"activity|activities|task|job|vorgang|vorgänge|aktivität|tätigkeit|aufgabe",
        r"(activity|task|vorgangs?)? ?name|bezeichnung",
    ),
}
_TIME = re.compile(
    r"(?!.*(crash|start|finish|early|earliest|late|slack|end))(.*(time|zeit|dauer)|dur).*"
)
_PAIR = re.compile(r"[(\[]?\s*(\w+)\s*(?:-+>?|[–—−→,;])\s*(\w+)\s*[)\]]?")


def event_pair(text: str) -> tuple[str, str] | None:
    """The events of an activity that is written as 1-2."""
    match = _PAIR.fullmatch(text[:100])
    return (match[1], match[2]) if match else None


def _links(column: Column, names: Column) -> list[tuple[str, str]]:
    """Each name in the column, with the activity in whose line it stands."""
    known = set(names.values)
    lines = zip(column.entries, names.entries, strict=True)
    return [(other, own.value) for entry, own in lines for other in names_in(entry.value, known)]


def links_to(column: Column, names: Column) -> bool:
    """Whether the column holds activities' names. Numbers must also make sense as an order."""
    if column is names or (column.is_full and column.is_numeric):
        return False
    known, links = set(names.values), _links(column, names)
    hits = [(other, own) for other, own in links if other in known and other != own]
    if names.is_numeric:
        return 0 < len(hits) == len(links) and not cycle(list(known), hits)
    return 2 * len(hits) > len(links)


def find_roles(table: Table, columns: Sequence[Column]) -> dict[str, Column]:
    roles = by_head(columns, HEADS)
    _settle_events(roles, columns)
    refuse_twins(columns, roles)
    _find_names(roles, columns)
    _find_event_pairs(roles, columns)
    columns = _with_further_lists_joined(roles, columns)
    for column in _rest(roles, columns):
        if "name" in roles and links_to(column, roles["name"]):
            _refuse_unless_repeated(column, roles)
    _find_times(table, roles, _rest(roles, columns))
    for column in roles.values():
        column.head.text()
    _set_aside_rest(table, roles, _rest(roles, columns))
    return roles


def _rest(roles: Mapping[str, Column], columns: Sequence[Column]) -> list[Column]:
    return [column for column in columns if column not in roles.values()]


def _settle_events(roles: dict[str, Column], columns: Sequence[Column]) -> None:
    """`nach` is "to" beside `von`, and else "after". A `to` without a `from` is a PERT time."""
    if nach := next((column for column in columns if column.word == "nach"), None):
        roles.setdefault("to" if "from" in roles else "after", nach)
    if "from" not in roles:
        roles.pop("to", None)
    elif "to" not in roles and roles["from"].word == "i":
        del roles["from"]


def _find_names(roles: dict[str, Column], columns: Sequence[Column]) -> None:
    """The names are in the column that the dependencies refer to."""
    named = [roles["name"]] if "name" in roles else []
    candidates = named + [column for column in _rest(roles, columns) if column.is_distinct]
    links = [roles[key] for key in ("after", "before") if key in roles] or columns
    referred = (c for c in candidates if any(links_to(other, c) for other in links))
    fallback = named or [c for c in _rest(roles, columns)[:1] if c is columns[0]]
    if "from" in roles:
        fallback = named or [column for column in fallback if not column.is_numeric]
    if found := next(referred, None) or next(iter(fallback), None):
        roles["name"] = found


def _find_event_pairs(roles: dict[str, Column], columns: Sequence[Column]) -> None:
    if any(roles[key].values for key in ("after", "before", "from") if key in roles):
        return
    for column in (c for c in columns if c is roles.get("name") or c not in roles.values()):
        pairs = [pair for value in column.values if (pair := event_pair(value))]
        tails, heads = ({pair[k] for pair in pairs} for k in (0, 1))
        joined = tails & heads or all(event.isdigit() for event in tails | heads)
        decimals = column.is_numeric and column is not roles.get("name")
        if 2 * len(pairs) > len(column.entries) and joined and not decimals:
            roles["events"] = column
            return


def _with_further_lists_joined(roles: dict[str, Column], columns: Sequence[Column]) -> list[Column]:
    """`Predecessor 1` and `Predecessor 2` make one list."""

    def stem(column: Column) -> str:
        return column.word.rstrip("0123456789 ")

    kept = list(columns)
    for key in (key for key in ("after", "before") if key in roles):
        parts = [column for column in kept if stem(column) == stem(roles[key])]
        if len(parts) > 1:
            lines = zip(*(column.entries for column in parts), strict=True)
            entries = [
                line[0].holding("; ".join(e.value for e in line if not is_nothing(e.text())))
                for line in lines
            ]
            for column in parts:
                column.head.text()
            roles[key] = Column(parts[0].head, entries)
            kept = [column for column in kept if column not in parts]
    return kept


def _refuse_unless_repeated(column: Column, roles: Mapping[str, Column]) -> None:
    """Content cannot tell predecessors from successors, unless another column says the same."""
    known = {
        link
        for key in ("after", "before")
        if key in roles
        for link in _links(roles[key], roles["name"])
    }
    links = set(_links(column, roles["name"]))
    if known not in (links, {(b, a) for a, b in links}):
        column.head.fail(say.WHICH_LINKS(name=column.title))


def _find_times(table: Table, roles: dict[str, Column], rest: Sequence[Column]) -> None:
    if "duration" in roles or set(ESTIMATES) <= set(roles):
        if not set(ESTIMATES) <= set(roles) and all(
            len(roles[key].word) <= 2 for key in ESTIMATES if key in roles
        ):
            for key in ESTIMATES:
                roles.pop(key, None)  # a lone `a` or `m` means something else
        return
    numeric = [c for c in rest if c.is_numeric and c.is_full]
    numeric = [c for c in numeric if not (c.is_index and c.head.column == 0)]
    trio = _rising([*numeric, *(roles[key] for key in ESTIMATES if key in roles)])
    timed = [column for column in numeric if _TIME.fullmatch(column.word)]
    if len(trio) == len(ESTIMATES) and (len(timed) != 1 or set(ESTIMATES) & set(roles)):
        found = dict(zip(ESTIMATES, trio, strict=True))
    elif len(timed or numeric) == 1 and not set(ESTIMATES) & set(roles):
        found = {"duration": (timed or numeric)[0]}
    elif set(ESTIMATES) & set(roles):
        return  # each activity will name the estimate that it lacks
    else:
        raise InputError(say.WHICH_DURATION(), table.listing.head[0].place)
    for role, column in found.items():
        if column is not roles.get(role) and not (role == "duration" and timed):
            table.warn(files.COLUMN_TAKEN_AS(name=column.title, role=role), column.head.place)
    roles |= found


def _rising(columns: Sequence[Column]) -> list[Column]:
    """The columns in an order in which each line's numbers rise, if there is one."""
    amounts = {c: [entry.amount or ZERO for entry in c.entries] for c in columns}
    ordered = sorted(columns, key=lambda column: total(amounts[column]))
    pairs = (zip(amounts[low], amounts[high], strict=True) for low, high in pairwise(ordered))
    return ordered if all(a <= b for pair in pairs for a, b in pair) else []


def _is_order_with_zeros(column: Column, names: Column) -> bool:
    """Numbered activities may have a 0 for "none", which fills the column with numbers."""
    entries = [entry.holding("") if entry.value == "0" else entry for entry in column.entries]
    return "0" not in names.values and links_to(Column(column.head, entries), names)


def _set_aside_rest(table: Table, roles: Mapping[str, Column], rest: Sequence[Column]) -> None:
    """While no dependencies are known, codes may be those, and two columns of numbers events."""
    linked = {"after", "before", "from", "events"} & set(roles)
    numeric = [column for column in rest if column.is_numeric]
    for column in rest:
        described = column.is_full and all(re.search(r"[^\W\d]{4}", v) for v in column.values)
        harmless = described or not column.values or (numeric == [column] and column.is_full)
        harmless = harmless and not (
            "name" in roles and _is_order_with_zeros(column, roles["name"])
        )
        if not linked and not harmless and len(column.entries) > 1:
            column.head.fail(say.MAY_HOLD_LINKS(name=column.title))
        column.set_aside()
        table.warn(files.COLUMN_UNUSED(name=column.title), column.head.place, not described)
