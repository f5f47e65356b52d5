"""A knapsack problem from a table: a line or a column for each item, and the capacity."""

from collections.abc import Sequence

from tutor.core.errors import InputError
from tutor.files import messages as files
from tutor.files.accounting import Table
from tutor.files.listing import Column, Listing, by_head, refuse_twins, turned_listing
from tutor.files.matrix import distinct_labels
from tutor.files.records import Entry
from tutor.files.totals import without_total_line
from tutor.framework.topic import TableReader
from tutor.topics.knapsack import messages as say
from tutor.topics.knapsack.problem import Knapsack, numbered

_CAPACITY = (
    r".*(capac|kapaz).*|budget|limit|(max\w*|höchst|zul\w*) ?(weight|gewicht|load)|weight limit"
)
_HEADS = {
    "capacity": (_CAPACITY,),
    "values": (
        r"(item )?(val(ue|eur|or|ore)s?|profits?|benefits?|utility|worth)",
        r"werte?|nutz(en|wert)|gewinne?",
        r"[vcpu]( ?[ij])?|price|preis|returns?|npv|ertrag",
    ),
    "weights": (
        r"(item )?(weights?|sizes?|volumes?)|gewichte?|größe|volumen|masse?|poids|peso",
        r"[wag]( ?[ij])?|costs?|kosten",
    ),
}


def _listing(table: Table) -> Listing:
    """Upright, unless the heads at the left name the values and weights more clearly."""

    def clarity(listing: Listing) -> int:
        roles = by_head(listing.columns(), _HEADS)
        return sum(len(roles[role].word) for role in ("values", "weights") if role in roles)

    upright = table.listing.unread()
    turned = turned_listing(table.records) if len(table.records) <= 10 else Listing()
    return turned if clarity(turned) > max(clarity(upright), 1) else upright


def claim(table: Table) -> int:
    roles = by_head(_listing(table).columns(), _HEADS)
    named = [role for role in ("values", "weights") if role in roles and len(roles[role].word) > 3]
    if {"values", "weights"} <= set(roles) and named:
        return 4
    words = " ".join(cell for record in table.records[:3] for cell in record.cells).casefold()
    return 4 if "knapsack" in words or "rucksack" in words else 0


def read(table: Table) -> Knapsack:
    capacity = table.setting(_CAPACITY)
    listing = _listing(table)
    numeric = [k for k, column in enumerate(listing.every_column()) if column.is_numeric]
    listing = listing.keeping(without_total_line(table, listing.lines, numeric))
    if capacity is None and "capacity" not in by_head(listing.columns(), _HEADS):
        capacity, listing = _lone_number(table, listing)
    columns = listing.columns()
    roles = _roles(table, columns, capacity)
    capacity = _capacity(roles.get("capacity"), capacity)
    if capacity is None:
        raise InputError(say.NO_CAPACITY(), table.place)
    values, weights = ([e.non_negative() for e in roles[k].entries] for k in ("values", "weights"))
    rest = [column for column in columns if column not in roles.values()]
    names = _names(rest) or numbered(len(values))
    for column in rest:
        ratios = zip(column.entries, values, weights, strict=True)
        if all(w and e.shows(v / w) for e, v, w in ratios):
            column.set_aside()
    return Knapsack(values, weights, capacity.non_negative(), names)


def _lone_number(table: Table, listing: Listing) -> tuple[Entry | None, Listing]:
    """A last line with one number is no item, so it holds the capacity."""
    filled = [entry for entry in listing.lines[-1] if entry.value] if listing.lines else []
    if len(filled) != 2 or not filled[0].is_word or not filled[1].is_number:
        return None, listing
    if not by_head([Column(filled[0], ())], {"capacity": (_CAPACITY,)}):
        table.warn(say.TAKEN_AS_CAPACITY(label=filled[0].value), filled[0].place)
    filled[0].text()
    return filled[1], listing.keeping(listing.lines[:-1])


def _roles(table: Table, columns: Sequence[Column], capacity: Entry | None) -> dict[str, Column]:
    """Of two columns of numbers, the one with the capacity at its foot holds the weights."""
    roles = by_head(columns, _HEADS)
    refuse_twins(columns, roles)
    free = [c for c in columns if c.is_numeric and c not in roles.values()]
    missing = [role for role in ("weights", "values") if role not in roles]
    free = free[1:] if len(free) > len(missing) and free[0].is_index else free
    if len(missing) == len(free) == 2 and capacity and capacity.column == free[1].head.column:
        free.reverse()
    elif missing and not len(missing) == len(free) == 1:
        raise InputError(say.NO_HEAD(), table.place)
    for role, column in zip(missing, free, strict=False):
        roles[role] = column
        table.warn(files.COLUMN_TAKEN_AS(name=column.title, role=role), column.head.place)
    if not roles["values"].entries:
        raise InputError(say.NO_HEAD(), table.place)
    for column in roles.values():
        column.head.text()
    return roles


def _capacity(column: Column | None, given: Entry | None) -> Entry | None:
    """A column may give it once, or in every line."""
    for entry in (entry for entry in column.entries if entry.value) if column else ():
        given = given or entry
        if entry.number() != given.number():
            entry.fail(files.GIVEN_TWICE(name="capacity"))
    return given


def _names(rest: Sequence[Column]) -> Sequence[str]:
    """From the first column of words, or else a first column that numbers the items."""
    worded = [column for column in rest if column.values and not column.is_numeric]
    counting = [column for column in rest[:1] if column.is_index]
    for column in (*worded[:1], *counting):
        column.set_aside()
    return next((distinct_labels(column.entries, "") for column in (*worded, *counting)), ())


TABLE = TableReader(claim, read)
