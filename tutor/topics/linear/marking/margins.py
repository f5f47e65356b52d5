"""The numbers beside a tableau: c_B, the z column, row numbers, values in labels, and ratios."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import product, takewhile, zip_longest

from tutor.core.amounts import Amount
from tutor.core.errors import InputError
from tutor.core.message import Phrase
from tutor.core.numbers import ZERO, Q
from tutor.document.amounts import amount_math, compact
from tutor.document.maths import division, name
from tutor.framework.marking import Mistake
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking.cells import NOTHING
from tutor.topics.linear.marking.comparing import Comparison
from tutor.topics.linear.marking.matching import unpriced
from tutor.topics.linear.marking.objectives import goal_line
from tutor.topics.linear.marking.tokens import Token, folded
from tutor.topics.linear.marking.written import Written, WrittenRow
from tutor.topics.linear.messages import marking as say

RATIO_HEAD = re.compile(r"(?i)ratio|quot|θ|theta|/|^q$")  # a hint, where the numbers do not tell
OPERATION = re.compile(r"(?<![A-Za-z])(?:[RLZF]_?[0-9]|[IVX]+\b)|^\([0-9]+\)")
_AFTER = (1_000, 1_001)  # as slots: the first number after the body, and after a label on the right
Found = tuple[Mistake, Token]


def classify_margins(tableaus: Sequence[Written], form: Form) -> list[Written]:
    """Tell each row what its margins are. Returns the tableaus where one has no meaning."""
    for written in tableaus:
        _note_z_columns(written)
    columns = [_open_columns(written) for written in tableaus]
    unexplained = []
    for slot in {slot for found in columns for slot in found}:
        having = [
            (w, found[slot]) for w, found in zip(tableaus, columns, strict=True) if slot in found
        ]
        votes = [_votes(written, tokens, form) for written, tokens in having]
        count = sum(votes, Counter[str]())
        if slot in _AFTER:
            # Unlike these, ratios leave gaps, and end with the last pivot.
            kind = max(("cost", "value"), key=count.__getitem__)
            whole = count["all"] == sum(len(written.rows) for written in tableaus)
            if not whole or 2 * count[kind] <= count["all"]:
                continue
        else:
            kind = max(("cost", "value", "numbering"), key=lambda k: (count[k], k == "numbering"))
        if 2 * count[kind] < count["all"]:
            unexplained.append(having[0][0])
            continue
        for (written, tokens), own in zip(having, votes, strict=True):
            if own["numbering"] < own["all"] or own["all"] <= own[kind] + 1:
                _note(written, tokens, kind)
    return unexplained


def _note(written: Written, tokens: Mapping[str, Token], kind: str) -> None:
    for basic, token in tokens.items():
        if kind == "cost":
            written.rows[basic].cost = token
        elif kind == "value":
            written.rows[basic].stated = token


def z_slots(written: Written) -> list[int]:
    """A z column has ±1 in an objective's row, and zeros beside the constraints."""
    shape, rows = written.draft.shape, [row.draft.margins for row in written.rows.values()]
    goals = (row.draft.margins.items() for row in written.others)
    units = {slot for margins in goals for slot, token in margins if abs(token.number) == 1}

    def is_empty(slot: int) -> bool:
        return 2 * sum(slot in row and row[slot].number != 0 for row in rows) <= len(rows)

    before = (slot for slot in units if slot >= max(shape.margin - 2, 0) and is_empty(slot))
    return sorted({*before, *shape.between})


def _note_z_columns(written: Written) -> None:
    for slot, row in product(z_slots(written), (*written.rows.values(), *written.others)):
        token = row.draft.margins.get(slot)
        if token and (row.unit is None or not row.unit.number):
            row.unit = token


def _after_label(row: WrittenRow) -> list[Token]:
    """The numbers that follow a label on the right, up to the next word."""
    source = row.draft.source
    if not source.right or any(token.is_word for token in source.left):
        return []
    following = takewhile(lambda t: not t.is_word and not t.bracketed, source.right[1:])
    return list(following) if source.right[0].name == folded(row.label) else []


def _open_columns(written: Written) -> dict[int, dict[str, Token]]:
    """By slot, the numbers beside each basic variable."""
    columns: dict[int, dict[str, Token]] = {}
    for basic, row in written.rows.items():
        after = zip(_AFTER, (row.draft.beyond, _after_label(row)), strict=True)
        margins = row.draft.margins | {slot: tokens[0] for slot, tokens in after if tokens}
        for slot, token in margins.items():
            if token.amount is not None and slot not in z_slots(written):
                columns.setdefault(slot, {})[basic] = token
    # Counted from the body outwards, a column keeps its slot where others come and go.
    before = sorted((slot for slot in columns if slot not in _AFTER), reverse=True)
    return {before.index(s) if s in before else s: tokens for s, tokens in columns.items()}


def _votes(written: Written, tokens: Mapping[str, Token], form: Form) -> Counter[str]:
    """How many of the column's numbers are what each kind of column would have."""
    rows = enumerate(written.rows.items())
    cells = [(i, basic, row, tokens[basic]) for i, (basic, row) in rows if basic in tokens]
    steps = Counter(token.number - i for i, _, _, token in cells if token.number > 0)
    counts = Counter(token.number for _, _, _, token in cells if token.number > 0)
    costs = (
        sum(token.says(line.get(basic, NOTHING) * sign) for _, basic, _, token in cells)
        for line, sign in product(unpriced(form), (Q(1), Q(-1)))
    )
    # The tableau's own number stands once, or in every row.
    numbering = max([0, *steps.values(), *counts.values()])
    if written.heads_line_up and folded(written.head_over(list(tokens.values()))) == "cb":
        numbering = 0
    values = sum(token.says(row.number(None)) for _, _, row, token in cells)
    stated = {word.states for row in written.draft.rows for word in row.source.line.tokens}
    if stated.issuperset(tokens.values()):
        return Counter(all=len(cells), value=values)  # they read `x2 = 6`
    return Counter(all=len(cells), numbering=numbering, cost=max(costs), value=values)


def wrong_margins(result: Comparison) -> Iterator[Found]:
    """The z column, and the values in labels such as `x2 = 6`."""
    written, expected = result.written, result.expected.tableaus
    for basic, row in written.rows.items():
        if row.unit and row.unit.amount != 0:
            yield _found(result, row, "z", row.unit, NOTHING, say.WRONG_UNIT)
        values = [*(tableau.row_of[basic].rhs for tableau in expected), row.number(None)]
        if row.stated and not any(map(row.stated.says, values)):
            yield _found(result, row, "label", row.stated, Amount(values[0]), say.WRONG_STATED)
    for row, role in result.roles.items():
        if role.kind == "row" and row.unit and row.unit.amount not in (0, 1, -1):
            yield _found(result, row, "z", row.unit, Amount(Q(1)), say.WRONG_UNIT)
        if row.stated and role.kind in ("row", "totals"):
            yield from _wrong_objective_value(result, row, row.stated)


def _wrong_objective_value(result: Comparison, row: WrittenRow, stated: Token) -> Iterator[Found]:
    """It may be that of the problem's objective or of its negative, with M or without."""
    role, tableaus = result.roles[row], [*result.expected.tableaus, result.own_tableau]
    values = [goal_line(t, goal)[None] for goal in (role.goal, "z") for t in tableaus]
    values += [line[None] for line in result.pricing.priced(role.goal)]
    corner = row.cells[None].amount if None in row.cells else None
    if any(stated.says(v) or stated.says(-v) for v in values) or stated.amount == corner:
        return
    signs = result.convention.of(role.goal)
    right = values[0] * Q(role.sign) if role.kind == "totals" else signs.outward(None, values[0])
    yield _found(result, row, "label", stated, right, say.WRONG_STATED)


def _found(
    result: Comparison, row: WrittenRow, column: str, token: Token, right: Amount, phrase: Phrase
) -> Found:
    found = token.amount or NOTHING
    text = phrase(row=name(row.label), found=found, expected=right)
    numbers = compact(amount_math(found)), compact(amount_math(right))
    return Mistake(result.number, row.label, column, *numbers, None, text), token


def _ratio(row: WrittenRow) -> Token | None:
    """The 10 of `80/8 = 10 min`, before the row's label or after it."""
    tokens = (t for t in (*row.draft.beyond, *_after_label(row)) if t not in (row.cost, row.stated))
    numbers = [token for token in tokens if token.amount is not None]
    return numbers[-1] if numbers else None


def _limits(result: Comparison, basic: str, column: str) -> list[Q]:
    """What the ratio of this row may be: by the student's own entries, or by the right ones."""
    row, upper = result.written.rows[basic], result.tableau.columns[basic].upper
    true = result.tableau.row_of[basic]
    pairs = [(row.number(None), row.number(column)), (true.rhs, true[column])]
    rising = [(upper - rhs) / -entry for rhs, entry in pairs if upper is not None and entry < 0]
    return [*rising, *(rhs / entry for rhs, entry in pairs if entry)]


def _misfits(result: Comparison, column: str) -> list[tuple[str, Token]]:
    ratios = ((basic, _ratio(row)) for basic, row in result.written.rows.items())
    return [
        (basic, token)
        for basic, token in ratios
        if token and not any(map(token.says, _limits(result, basic, column)))
    ]


def _pivot_column(result: Comparison, following: Written | None) -> str | None:
    """The column that the ratios fit best; else the one that enters, or looks as if it should."""
    written, z = result.written, result.own_tableau.z

    def rank(x: str) -> tuple[int, bool, Q]:
        return len(_misfits(result, x)), not following or x not in following.basis, z[x]

    return min((x for x in written.columns if x not in written.rows), key=rank, default=None)


def has_ratios(written: Written) -> bool:
    return any(_ratio(row) for row in written.rows.values())


def has_operations(written: Written) -> bool:
    words = (word for row in written.rows.values() for word in row.draft.source.right)
    return any(OPERATION.search(word.text) and re.search("[-+*/÷]", word.text) for word in words)


def wrong_ratios(results: Sequence[Comparison]) -> list[Found] | None:
    """None if they are no ratios: most of the numbers fit no column, and no head says so."""
    found, count, headed = [], 0, False
    for result, later in zip_longest(results, results[1:]):
        written = result.written
        if not has_ratios(written) or not (
            column := _pivot_column(result, later.written if later else None)
        ):
            continue
        count += sum(_ratio(row) is not None for row in written.rows.values())
        headed |= any(RATIO_HEAD.search(head.text) for head in written.outer_heads[1])
        misfits = _misfits(result, column)
        _require_no_extra_entry(result, misfits)
        found += [_wrong_ratio(result, basic, token, column) for basic, token in misfits]
    return found if headed or 2 * len(found) <= count else None


def _require_no_extra_entry(result: Comparison, misfits: Sequence[tuple[str, Token]]) -> None:
    """One number too many in one row is no ratio."""
    written = result.written
    rows = [row for row in written.rows.values() if row.draft.beyond]
    shape = written.draft.shape
    heads = len(written.outer_heads[1]) - (0 if shape.values_left else shape.gap + 1)
    spoiled = sum(token in result.wrong for row in rows for token in row.cells.values()) > 1
    if len(rows) == 1 and (misfits or spoiled) and heads <= 0 and written.draft.head:
        line = rows[0].draft.source.line
        raise InputError(say.TOO_MANY(expected=shape.end), line.at(rows[0].draft.beyond[0]))


def _wrong_ratio(result: Comparison, basic: str, token: Token, column: str) -> Found:
    row, upper = result.written.rows[basic], result.tableau.columns[basic].upper
    rhs, entry = row.number(None), row.number(column)
    if upper is not None and entry < 0:
        rhs, entry = upper - rhs, -entry
    parts = {"row": name(row.label), "column": name(result.written.heading(column))}
    if entry > ZERO:
        how = division(rhs, entry)
        expected, text = str(rhs / entry), say.WRONG_RATIO(how=how, found=token.text, **parts)
    else:
        expected, text = "none", say.NO_RATIO(entry=entry, found=token.text, **parts)
    return Mistake(result.number, row.label, "ratio", token.text, expected, None, text), token
