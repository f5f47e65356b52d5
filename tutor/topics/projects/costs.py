"""Reads what activities cost and how far they can be shortened, from TOML or a table's columns."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from tutor.core.numbers import ZERO
from tutor.document.decimals import shown
from tutor.files.fields import Field
from tutor.files.listing import Column
from tutor.files.records import Entry
from tutor.topics.projects.messages import faults as say
from tutor.topics.projects.problem import Activity, Crash

COST_KEYS = ("cost", "crash_duration", "crash_cost")
_MONEY = re.compile(r"cost|kosten|slope")
_CRASHED = re.compile(r"crash|expedit|shortest|kürzest|verkürz|mindest|\bmin(?!ute|\))|\bmax")
_RATE = re.compile(r"slope|satz|\b(per|je|pro)\b|/")
_NO_DURATION = re.compile(r"abst|lag|\bmax|reduc|kürzung|\b(by|um)\b")


def _role(column: Column) -> str:
    """A unit in brackets counts here, as in `crash cost (per day)`."""
    head = column.head.value[:80].casefold()
    if _MONEY.search(head) and _RATE.search(head):
        return "slope"
    if _MONEY.search(head):
        return "crash_cost" if _CRASHED.search(head) else "cost"
    return "crash_duration" if _CRASHED.search(head) and not _NO_DURATION.search(head) else ""


def cost_columns(columns: Sequence[Column]) -> dict[str, Column]:
    """None unless there is one for the crash durations, and one for what those cost."""
    roles = [_role(column) for column in columns]
    found = {role: c for role, c in zip(roles, columns, strict=True) if roles.count(role) == 1}
    found.pop("", None)
    if "crash_cost" in found:
        found.pop("slope", None)
    return found if "crash_duration" in found and found.keys() & {"crash_cost", "slope"} else {}


def with_costs(activity: Activity, keys: Mapping[str, Field | Entry]) -> Activity:
    cost = keys["cost"].non_negative() if "cost" in keys else ZERO
    whole = keys["crash_cost"].non_negative() if "crash_cost" in keys else cost
    if "crash_duration" not in keys:
        if whole != cost:
            keys["crash_cost"].fail(say.NEEDS_KEY(key="crash_duration"))
        return replace(activity, cost=cost)
    cell = keys["crash_duration"]
    shortest, normal = cell.non_negative(), activity.duration
    if shortest > normal:
        cell.fail(say.CRASH_IS_LONGER(crash=shown(shortest, True), normal=shown(normal, True)))
    if "slope" in keys:
        whole = cost + keys["slope"].non_negative() * (normal - shortest)
    elif shortest < normal and (missing := [key for key in COST_KEYS if key not in keys]):
        cell.fail(say.NEEDS_KEY(key=missing[0]))
    if whole < cost and shortest < normal:
        fault = say.CRASH_IS_CHEAPER(crash=shown(whole, True), normal=shown(cost, True))
        keys["crash_cost"].fail(fault)
    return replace(activity, cost=cost, crash=Crash(shortest, whole))
