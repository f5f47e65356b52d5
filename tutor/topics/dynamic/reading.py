"""Reads the kinds `stages` and `allocation`."""

from collections.abc import Collection, Mapping, Sequence

from tutor.core.errors import Notice, unknown
from tutor.core.numbers import ONE, ZERO, Q
from tutor.core.steps import Sense
from tutor.engines.bellman.recursion import Combine
from tutor.files.fields import Field
from tutor.files.messages import EXPECTED_TEXT
from tutor.files.order import natural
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
    keys = root.table(("start", "transitions"), ("kind", "sense", "combine", "terminal", "end"))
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
    wanted = _read_end(keys["end"], ends) if "end" in keys else []
    if "terminal" in keys:
        warnings += _read_terminal(keys["terminal"], ends, combine, wanted)
    elif not wanted and len(reached := _reached(start, transitions, last)) > 1:
        notice = say.SEVERAL_ENDS(states=reached[:10], last=reached[-1])
        warnings.append(Notice(notice, keys["transitions"].place))
    ends = {state: value for state, value in ends.items() if state in (wanted or ends)}
    sense, valued = _sense(keys, "min"), "terminal" in keys
    return StageGraph(start, transitions, ends, sense, combine, valued, warnings, wanted)


def _read_end(end: Field, known: Collection[str]) -> list[str]:
    """One state, or a list of them."""
    items = end.items() if isinstance(end.value, list) else [end]
    for item in items:
        if _name(item) not in known:
            raise unknown(say.A_LAST_STATE(), _name(item), known, item.place)
    return list(dict.fromkeys(map(_name, items)))


def _reached(start: str, transitions: Sequence[Transition], last: int) -> list[str]:
    """The states in which routes from the start end."""
    reached = {(0, start)}
    for t in sorted(transitions, key=lambda t: t.stage):
        if (t.stage - 1, t.state) in reached:
            reached.add((t.stage, t.to))
    return sorted((state for stage, state in reached if stage == last), key=natural)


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


def _read_terminal(
    terminal: Field, ends: dict[str, Q], combine: Combine, wanted: Sequence[str]
) -> list[Notice]:
    """Enters the values in `ends`, and takes out the states that are forbidden."""
    known, given = dict(ends), {key.strip(): entry for key, entry in terminal.entries().items()}
    for state, entry in given.items():
        if state not in known:
            raise unknown(say.A_LAST_STATE(), state, known, entry.place)
        if entry.number_or_forbidden() is None:
            del ends[state]
        else:
            ends[state] = _value(entry, combine)
    missing = [state for state in wanted or known if state not in given]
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
