"""What a written tableau shows of its layout: its extra rows and columns, and their heads."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from tutor.topics.linear.marking.comparing import Comparison
from tutor.topics.linear.marking.margins import OPERATION, has_ratios, z_slots
from tutor.topics.linear.marking.objectives import DIFFERENCE
from tutor.topics.linear.marking.tokens import Token, folded
from tutor.topics.linear.marking.written import Written, WrittenRow

Observation = Sequence[Mapping[str, Any]]  # the settings that would print what was seen
_HEADS = ("basis_head", "values_head", "equation_head", "ratio_head", "operation_head")


def seen(**settings: Any) -> Observation:
    return [settings]


def label_kind(label: str) -> str:
    if DIFFERENCE.fullmatch(folded(label)):
        return "difference"
    if not label:
        return "none"
    return "delta" if label[0] in "Δ∆" else "name"


def z_head(written: Written) -> str:
    """The head of the z column, which is the objective's name."""
    return _heads(written, _columns(written)).get("z", "")


def corner_name(written: Written, row: WrittenRow) -> Token | None:
    """The z of a corner that reads `z = 30`. If labels state values, one is the row's own."""
    words = row.draft.source.words
    named = [word for word in words if word.equals]
    if len(named) == len(words) and any(other.stated for other in written.rows.values()):
        labels_left = any(token.is_word for token in written.draft.rows[0].source.left)
        named = named[1:] if labels_left else named[:-1]
    return named[0] if named else None


def observe_frame(
    result: Comparison, tableaus: Sequence[Written], needs_ratios: bool
) -> Iterator[Observation]:
    """`needs_ratios` says that a ratio test is due, so a ratio column would show."""
    written, shape = result.written, result.written.draft.shape
    lines = {row: k for k, row in enumerate(written.draft.grid.all_rows)}
    goals = [row for row, role in result.roles.items() if role.kind == "row"]
    on_top = any(lines[row.draft.source] < shape.top for row in goals)
    yield seen(objective_row="top" if on_top else "bottom")
    yield _arrangement(written, tableaus)
    if written.is_dictionary:
        return
    kinds = {role.kind: row for row, role in result.roles.items() if row.label != "M"}
    yield seen(cj_row="costs" in kinds, zj_row="totals" in kinds)
    if symbols := re.findall(
        r"(?<![Δ∆] )(?<![Δ∆])([CcZz])_?j", " ".join(r.label for r in result.roles)
    ):
        yield seen(capital_costs=symbols[0].isupper())
    elif heads_of_costs := [h for side in written.outer_heads for h in side if h.name == "cb"]:
        yield seen(capital_costs=heads_of_costs[0].text[0].isupper())
    corner = kinds.get("totals") or kinds.get("row") or goals[0]
    yield seen(corner_named=corner_name(written, corner) is not None)
    yield seen(values="left" if shape.values_left else "right")
    entries = [token for row in written.draft.rows for token in row.entries if token]
    if any(token.amount == 0 for token in entries):
        yield seen(blank_zeros=written.has_blank_zeros)
    elif any(row.unit for row in written.others):
        yield seen(blank_zeros=not any(row.unit for row in written.rows.values()))
    columns = _columns(written)
    yield from _margins(written, columns, needs_ratios)
    heads = _heads(written, columns)
    yield from (seen(**{key: heads[key]}) for key in _HEADS if key in heads)


def _arrangement(written: Written, tableaus: Sequence[Written]) -> Observation:
    if written.is_dictionary:
        return seen(arrangement="dictionary")
    if set(written.basis).isdisjoint(written.columns):
        return seen(arrangement="condensed")
    if len(tableaus) > 1 and written.draft.grid.heads:
        shared = tableaus[1].draft.grid.heads is written.draft.grid.heads
        return seen(arrangement="stacked" if shared else "tableau")
    if any(_has_bracketed_corner(row) for row in written.others):
        return seen(arrangement="stacked")
    rows = [row.draft for row in (*written.rows.values(), *written.others)]
    slots = [slot for row in rows for slot in row.margins if slot not in z_slots(written)]
    numbered = len(written.rows) > 1 and any(slots.count(slot) == 1 for slot in slots)
    return seen(arrangement="stacked" if numbered else "tableau")


def _has_bracketed_corner(row: WrittenRow) -> bool:
    """As the true objective has in a stack of phase 1's tableaus."""
    corner, text = row.draft.rhs, row.draft.source.line.text.replace(" ", "")
    if corner is None:
        return False
    return corner.bracketed if corner.text.isdigit() else f"({corner.text})" in text


def _label(written: Written, row: WrittenRow) -> Token | None:
    return next((word for word in row.draft.source.words if word.text == row.label), None)


def _columns(written: Written) -> dict[str, list[Token]]:
    """The tokens of each column outside the body, by its setting, from left to right."""
    rows = list(written.rows.values())
    found: dict[str, list[Token]] = {}
    for row in rows:
        label, draft = _label(written, row), row.draft
        kinds = {label: "basis_head", draft.rhs: "values_head", row.cost: "cost", row.unit: "z"}
        counted = (s for s in draft.margins if all(s in other.draft.margins for other in rows))
        kinds = {draft.margins[slot]: "equation_head" for slot in counted} | kinds
        for token in (*draft.source.left, *draft.source.run, *draft.source.right):
            kind = kinds.get(token) if token is not row.stated else None
            if token in draft.beyond or (token in draft.source.right and token is not label):
                operates = (
                    "operation_head" in found and found["operation_head"][-1] in draft.source.right
                )
                kind = kind or (
                    "operation_head" if operates or OPERATION.search(token.text) else "ratio_head"
                )
            if kind:
                found.setdefault(kind, []).append(token)
            elif token in draft.entries or token is draft.source.run[-1]:
                found.setdefault("body", [])
    if "z" in found or (units := [row.unit for row in written.others if row.unit]) == []:
        return found
    # Its zeros are blank.
    order = list(found)
    shape = written.draft.shape
    is_right = shape.tail or (shape.gap and not shape.values_left)
    order.insert(order.index("body") + (1 if is_right else 0), "z")
    return {key: found.get(key, units) for key in order}


def _margins(
    written: Written, columns: Mapping[str, Sequence[Token]], needs_ratios: bool
) -> Iterator[Observation]:
    order = list(columns)

    def is_left(key: str, of: str) -> bool:
        return of not in order or order.index(key) < order.index(of)

    if labels := columns.get("basis_head"):
        left = is_left("basis_head", "body")
        valued = any(row.stated for row in written.rows.values())
        plain = "equals" if labels[0].equals else "name"
        yield seen(basis="left" if left else "right", basis_label="value" if valued else plain)
    side = "cost" in columns and ("before" if is_left("cost", "basis_head") else "after")
    yield seen(cb_column=side or "none")
    side = "z" in columns and ("left" if is_left("z", "body") else "right")
    yield seen(z_column=side or "none")
    numbers = columns.get("equation_head")
    source = written.draft.rows[0].source.line.text
    side = bool(numbers) and ("brackets" if re.search(r"\( ?[0-9]+ ?\)", source) else "plain")
    yield seen(equation_column=side or "none")
    if has_ratios(written) or needs_ratios:
        yield seen(ratio_column=has_ratios(written))
    if absent := [token for token in columns.get("ratio_head", ()) if token.amount is None]:
        yield seen(no_ratio=absent[0].text)
    if operations := columns.get("operation_head"):
        yield seen(operation_column=True)
        yield seen(row_names="R" if "R" in operations[0].text else "roman")
    elif any(x in written.columns[: -len(written.basis)] for x in written.basis):
        yield seen(operation_column=False)


def _heads(written: Written, columns: Mapping[str, Sequence[Token]]) -> dict[str, str]:
    """By where they stand, if they line up; else in the order of the columns."""
    if written.draft.head is None:
        return {}
    if written.heads_line_up:
        return {key: written.head_over(columns[key]) for key in columns}
    order = list(columns)
    heads: dict[str, str] = {}
    split = order.index("body") if "body" in order else 0
    before, after = ([token.text for token in side] for side in written.outer_heads)
    for own, texts in ((order[:split], before), (order[split + 1 :], after)):
        if len(texts) == len(own):
            heads |= dict(zip(own, texts, strict=True))
        elif len(own) == 1:
            heads[own[0]] = " ".join(texts)
    return heads
