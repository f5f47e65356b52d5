"""Reads a project's activities, from TOML or from the rows of a table, and checks their order."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from tutor.core.errors import InputError, Notice, Place, unknown
from tutor.core.numbers import Q, rational
from tutor.document.decimals import in_decimals
from tutor.document.text import separated
from tutor.files.cells import is_nothing, straightened
from tutor.files.fields import Field
from tutor.files.messages import EXPECTED_TEXT, NAMED_TWICE
from tutor.files.order import natural
from tutor.files.records import Entry
from tutor.topics.projects.costs import COST_KEYS, with_costs
from tutor.topics.projects.messages import faults as say
from tutor.topics.projects.ordering import cycle
from tutor.topics.projects.problem import MAX_ACTIVITIES, Activity, Estimates, Project

Cell = Field | Entry
ESTIMATES = ("optimistic", "likely", "pessimistic")
KEYS = ("name", "duration", "after", "from", "to", "lags", *ESTIMATES, *COST_KEYS)
_ENDS = ("0", "start", "anfang", "end", "ende", "finish")  # of the project, in place of a name
_SEPARATORS = (";", ",", " and ", " und ", " ", "&", "+", "/", ".")
_LAG = re.compile(r"\s*(.+?)\s*[=:]\s*([+-]?[0-9]+(?:[.,/][0-9]+)?)\s*(?:[,;]|$|\s)")
_LONGEST_CYCLE = 12


@dataclass(frozen=True)
class Draft:
    """An activity's entries by key. `whole` is where a fault of no single entry is reported."""

    whole: Cell
    keys: Mapping[str, Cell]

    @property
    def name(self) -> str:
        if "name" in self.keys:
            return self.keys["name"].text() or self.keys["name"].fail(EXPECTED_TEXT())
        if "from" in self.keys and "to" in self.keys:
            return f"{self.keys['from'].text()}-{self.keys['to'].text()}"
        return self.whole.fail(say.NO_NAME())


def read(root: Field) -> Project:
    keys = root.table(("activities",), ("kind", "deadline"))
    drafts = [Draft(item, item.table((), KEYS)) for item in keys["activities"].items()]
    return build(drafts, keys["deadline"].non_negative() if "deadline" in keys else None)


def build(drafts: Sequence[Draft], deadline: Q | None) -> Project:
    if len(drafts) > MAX_ACTIVITIES:
        drafts[MAX_ACTIVITIES].whole.fail(say.TOO_MANY(limit=MAX_ACTIVITIES))
    named: dict[str, Draft] = {}
    for draft in drafts:
        if named.setdefault(draft.name, draft) is not draft:
            draft.keys.get("name", draft.whole).fail(NAMED_TWICE(name=draft.name))
    by_events = any("from" in draft.keys or "to" in draft.keys for draft in drafts)
    activities = []
    for name, draft in named.items():
        with _naming(name):
            activity = with_costs(_timed(name, draft), draft.keys)
            activities.append(
                _arrow(activity, draft) if by_events else _linked(activity, draft, named)
            )
    activities, warnings = _with_successors(activities, named)
    _refuse_cycles(activities, named)
    if by_events:
        activities, warnings = _one_start_one_end(activities, Place(drafts[0].whole.place.file))
    numbers = (
        x for a in activities for x in (a.duration, a.cost, *(a.crash or ()), *a.lags.values())
    )
    return Project(activities, deadline, warnings, in_decimals(numbers))


@contextmanager
def _naming(name: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(say.IN_ACTIVITY(name=name, fault=error.message), error.place) from None


def _timed(name: str, draft: Draft) -> Activity:
    keys = draft.keys
    given = [key for key in ESTIMATES if key in keys]
    if "duration" in keys:
        if given:
            keys["duration"].fail(say.DURATION_AND_ESTIMATES())
        return Activity(name, keys["duration"].non_negative())
    if len(given) < len(ESTIMATES):
        missing = [key for key in ESTIMATES if key not in given]
        draft.whole.fail(say.ESTIMATE_MISSING(key=missing[0]) if given else say.NO_DURATION())
    a, m, b = (keys[key].non_negative() for key in ESTIMATES)
    if not a <= m <= b:
        keys["likely"].fail(say.ESTIMATES_UNSORTED(a=a, m=m, b=b))
    return Activity(name, (a + 4 * m + b) / 6, estimates=Estimates(a, m, b))


def _arrow(activity: Activity, draft: Draft) -> Activity:
    keys = draft.keys
    for key in ("after", "before", "lags"):
        if key in keys and keys[key].value not in ([], {}) and not is_nothing(str(keys[key].value)):
            keys[key].fail(say.TWO_NOTATIONS(key=key))
    for key in ("from", "to"):
        if key not in keys or not keys[key].text():
            draft.whole.fail(say.EVENT_MISSING(key=key))
    return replace(activity, events=(keys["from"].text(), keys["to"].text()))


def _linked(activity: Activity, draft: Draft, known: Collection[str]) -> Activity:
    keys = draft.keys
    after = _listed(keys["after"], known) if "after" in keys else []
    lags = _lags(keys["lags"], after, known) if "lags" in keys else {}
    return replace(activity, after=list(dict.fromkeys([*after, *lags])), lags=lags)


def _with_successors(
    activities: Sequence[Activity], drafts: Mapping[str, Draft]
) -> tuple[list[Activity], list[Notice]]:
    """A table may list each activity's successors, with or without its predecessors."""
    after: dict[str, list[str]] = {name: [] for name in drafts}
    for name, draft in drafts.items():
        for successor in _listed(draft.keys["before"], drafts) if "before" in draft.keys else ():
            after[successor].append(name)
    both = any(after.values()) and any(a.after for a in activities)
    warnings = [
        Notice(say.LINKS_DIFFER(first=first, second=a.name), drafts[a.name].whole.place)
        for a in activities
        for first in sorted(set(a.after) ^ set(after[a.name]))
        if both
    ]
    joined = [replace(a, after=list(dict.fromkeys([*a.after, *after[a.name]]))) for a in activities]
    return joined, warnings


def _known(name: str, cell: Cell, known: Collection[str]) -> str:
    if name not in known:
        raise unknown(say.AN_ACTIVITY(), name, known, cell.place)
    return name


def _listed(cell: Cell, known: Collection[str]) -> list[str]:
    if isinstance(cell, Field) and isinstance(cell.value, list):
        return [_known(item.text(), item, known) for item in cell.items(empty=True)]
    return [_known(name, cell, known) for name in names_in(cell.text(), known)]


def names_in(
    text: str, known: Collection[str], separators: Sequence[str] = _SEPARATORS
) -> list[str]:
    """The names in `A, B`. A name may hold a separator; a German spreadsheet makes 1.2 of 1,2."""
    text = text.strip()
    if text in known:
        return [text]
    if is_nothing(text) or text.casefold() in _ENDS:
        return []
    if not separators:
        return [text]
    parts = [
        name for part in text.split(separators[0]) for name in names_in(part, known, separators[1:])
    ]
    certain = separators[0] in ";," or (bool(parts) and all(name in known for name in parts))
    return parts if certain else [text]


def _lags(cell: Cell, after: Sequence[str], known: Collection[str]) -> dict[str, Q]:
    """By name, or in the order of `after`."""
    if isinstance(cell, Field) and isinstance(cell.value, Mapping):
        return {_known(key.strip(), e, known): e.number() for key, e in cell.entries().items()}
    if isinstance(cell, Field) and isinstance(cell.value, list):
        numbers = [item.number() for item in cell.items(empty=True)]
    else:
        text = straightened(cell.text())
        if is_nothing(text):
            return {}
        if (pairs := _LAG.findall(text)) and not _LAG.sub("", text).strip():
            return {_known(name, cell, known): _lag(number, cell) for name, number in pairs}
        parts = re.split(r"[,;]?\s+|;", text)
        parts = parts if len(parts) == len(after) else re.split(r"[,;\s]+", text)
        numbers = [_lag(part, cell) for part in parts]
    if numbers and len(numbers) != len(after):
        cell.fail(say.LAG_COUNT(found=len(numbers), expected=len(after)))
    return dict(zip(after, numbers, strict=False))


def _lag(text: str, cell: Cell) -> Q:
    try:
        value = rational(text)
    except InputError as error:
        cell.fail(error.message)
    return cell.fail(say.BAD_LAGS()) if value is None else value


def _refuse_cycles(activities: Sequence[Activity], drafts: Mapping[str, Draft]) -> None:
    if arrows := {a.events: a.name for a in activities if a.events}:
        events = cycle(list({event: None for pair in arrows for event in pair}), list(arrows))
        names = [arrows[pair] for pair in zip(events, events[1:] + events[:1], strict=True)]
    else:
        names = cycle(list(drafts), [(p, a.name) for a in activities for p in a.after])
    if names:
        rest = ["…"] if len(names) > _LONGEST_CYCLE else []
        listed = [*names[:_LONGEST_CYCLE], *rest, names[0]]
        raise InputError(say.CYCLE(names=separated(listed, " → ")), drafts[names[0]].whole.place)


def _one_start_one_end(
    activities: Sequence[Activity], place: Place
) -> tuple[list[Activity], list[Notice]]:
    tails, heads = ({a.events[k]: None for a in activities if a.events} for k in (0, 1))
    starts = sorted((event for event in tails if event not in heads), key=natural)
    ends = sorted((event for event in heads if event not in tails), key=natural)
    same = dict.fromkeys(starts, starts[0]) | dict.fromkeys(ends, ends[-1])
    warnings = [
        Notice(phrase(events=events[:_LONGEST_CYCLE], event=same[events[0]]), place)
        for phrase, events in ((say.MANY_STARTS, starts), (say.MANY_ENDS, ends))
        if len(events) > 1
    ]
    joined = [
        replace(a, events=(same.get(a.events[0], a.events[0]), same.get(a.events[1], a.events[1])))
        for a in activities
        if a.events
    ]
    return joined, warnings
