"""What people write into a project table's cells: `3 days`, or their own word for "none"."""

import re
from collections.abc import Mapping

from tutor.files.accounting import Table
from tutor.files.listing import Column
from tutor.topics.projects.messages import faults as say
from tutor.topics.projects.reading import names_in

_WITH_UNIT = re.compile(r"([0-9][0-9.,/]*) ?([^\W\d]+)\.?\??")


def tidied(table: Table, roles: Mapping[str, Column]) -> dict[str, Column]:
    tidy = dict(roles)
    if "duration" in roles:
        tidy["duration"] = _without_unit(roles["duration"])
    for key in ("after", "before"):
        if key in roles and "name" in roles:
            tidy[key] = _without_word_for_none(table, roles[key], roles["name"])
    return tidy


def _without_unit(column: Column) -> Column:
    """Durations that all have the same unit are numbers. `day` and `days` are the same."""
    parts = [match for e in column.entries if (match := _WITH_UNIT.fullmatch(e.value[:100]))]
    units = {match[2].casefold() for match in parts}
    if len(parts) < len(column.entries):
        return column
    singular = min(units, key=len)
    if not all(u == singular or (len(singular) > 2 and u[:-1] == singular) for u in units):
        return column
    for entry in column.entries:
        entry.text()
    pairs = zip(column.entries, parts, strict=True)
    return Column(column.head, [entry.holding(match[1]) for entry, match in pairs])


def _without_word_for_none(table: Table, column: Column, names: Column) -> Column:
    """Some activity has none before it. If no cell says so, the one word among codes does."""
    known = set(names.values)
    lists = [names_in(entry.value, known) for entry in column.entries]
    unknown = {name for listed in lists for name in listed} - known
    if not all(lists) or len(unknown) != 1:
        return column
    word = unknown.pop()
    among_codes = not any(re.search(r"[^\W\d]{3}", name) for name in known)
    alone = all(listed == [word] for listed in lists if word in listed)
    if not (among_codes and alone and word.isalpha() and len(word) > 2):
        return column
    saying = [entry for entry in column.entries if entry.value == word]
    table.set_aside(saying, say.READ_AS_NONE(word=word))
    return Column(column.head, [e.holding("") if e.value == word else e for e in column.entries])
