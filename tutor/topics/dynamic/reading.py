"""Reads the kinds `stages` and `allocation`."""

from collections.abc import Mapping, Sequence

from tutor.core.errors import Notice, unknown
from tutor.core.numbers import ONE, ZERO, Q
from tutor.core.steps import Sense
from tutor.engines.bellman.recursion import Combine
from tutor.files.fields import Field
from tutor.files.messages import EXPECTED_TEXT
from tutor.topics.dynamic import messages as say
from tutor.topics.dynamic.problem import Allocation, StageGraph, Transition

_MOST_WARNINGS = 5


def _sense(keys: Mapping[str, Field], default: Sense) -> Sense:
    return keys["sense"].sense() if "sense" in keys else default


def _combine(keys: Mapping[str, Field]) -> Combine:
    product = "combine" in keys and keys["combine"].one_of(("sum", "product")) == "product"
    return "product" if product else "sum"


def _value(field: Field, combine: Combine) -> Q:
    value = field.number()
    if combine == "product" and value < 0:
        field.fail(say.NEGATIVE_FACTOR(value=value))
    return value


def _name(field: Field) -> str:
    return field.text() or field.fail(EXPECTED_TEXT())


def read_stages(root: Field) -> StageGraph:
    keys = root.table(("start", "transitions"), ("kind", "sense", "combine", "terminal"))
    combine, items = _combine(keys), keys["transitions"].items()
    transitions = _transitions(items, combine)
    start = _name(keys["start"])
    first = {t.state: None for t in transitions if t.stage == 1}
    if start not in first:
        raise unknown(say.A_FIRST_STATE(), start, first, keys["start"].place)
    last = max(t.stage for t in transitions)
    neutral = ONE if combine == "product" else ZERO
    ends = {t.to: neutral for t in transitions if t.stage == last}
    warnings = _loose_ends(start, transitions, items, last)
    if "terminal" in keys:
        warnings += _read_terminal(keys["terminal"], ends, combine)
    sense = _sense(keys, "min")
    return StageGraph(start, transitions, ends, sense, combine, "terminal" in keys, warnings)


def _transitions(items: Sequence[Field], combine: Combine) -> list[Transition]:
    """The stages are renumbered from 1 if the file counts from 0."""
    rows = [item.table(("stage", "from", "to", "value"), ("decision",)) for item in items]
    stages = [row["stage"].count() for row in rows]
    present, shift = set(stages), int(0 in stages)
    found: dict[tuple[int, str, str], Transition] = {}
    for item, row, stage in zip(items, rows, stages, strict=True):
        if stage > 1 and stage - 1 not in present:
            row["stage"].fail(say.STAGE_MISSING(n=stage - 1))
        state, to = _name(row["from"]), _name(row["to"])
        decision = _name(row["decision"]) if "decision" in row else to
        if (stage, state, decision) in found:
            item.fail(say.DECIDED_TWICE(n=stage, state=state, decision=decision))
        value = _value(row["value"], combine)
        found[stage, state, decision] = Transition(stage + shift, state, decision, to, value)
    return list(found.values())


def _loose_ends(
    start: str, transitions: Sequence[Transition], items: Sequence[Field], last: int
) -> list[Notice]:
    """A state that nothing enters, or nothing leaves, is often a mistyped name."""
    entered = {(0, start)} | {(t.stage, t.to) for t in transitions}
    left = {(t.stage - 1, t.state) for t in transitions}
    loose = {}
    for t, item in zip(transitions, items, strict=True):
        if (t.stage - 1, t.state) not in entered:
            loose[t.stage - 1, t.state] = say.NEVER_ENTERED(state=t.state, n=t.stage), item
        if t.stage < last and (t.stage, t.to) not in left:
            loose[t.stage, t.to] = say.NEVER_LEFT(state=t.to, n=t.stage + 1), item
    return [Notice(text, item.place) for text, item in list(loose.values())[:_MOST_WARNINGS]]


def _read_terminal(terminal: Field, ends: dict[str, Q], combine: Combine) -> list[Notice]:
    """Enters the values in `ends`, and takes out the states that are forbidden."""
    known, given = dict(ends), {key.strip(): entry for key, entry in terminal.entries().items()}
    for state, entry in given.items():
        if state not in known:
            raise unknown(say.A_LAST_STATE(), state, known, entry.place)
        if entry.number_or_forbidden() is None:
            del ends[state]
        else:
            ends[state] = _value(entry, combine)
    missing = [state for state in known if state not in given]
    if not missing:
        return []
    return [Notice(say.NO_TERMINAL(states=missing[:10], value=known[missing[0]]), terminal.place)]


def read_allocation(root: Field) -> Allocation:
    keys = root.table(("budget", "returns"), ("kind", "sense", "combine", "names", "spend"))
    sense, combine = _sense(keys, "max"), _combine(keys)
    returns = [
        [None if f.number_or_forbidden() is None else _value(f, combine) for f in row.items()]
        for row in keys["returns"].items()
    ]
    # Where costs are minimised, spending nothing would win.
    spend_all = (
        keys["spend"].one_of(("all", "at-most")) == "all" if "spend" in keys else sense == "min"
    )
    names = keys["names"].names(len(returns)) if "names" in keys else ()
    return Allocation(keys["budget"].count(), returns, sense, combine, spend_all, names)
