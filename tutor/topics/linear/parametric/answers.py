"""The form of the task `parametric`. A piece may be written in several rows."""

import re
from collections.abc import Sequence

from tutor.core.numbers import Q
from tutor.document.text import Text
from tutor.files.cells import cell_amount
from tutor.framework.forms import messages as say_form
from tutor.framework.forms.answer import read_outcome
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.numbers import (
    Typed,
    read_limit,
)
from tutor.framework.forms.paper import Copy, Field, Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import Unreadable, typeable
from tutor.topics.linear.conditions import LAMBDA, Interval, in_lambda
from tutor.topics.linear.messages import form as say
from tutor.topics.linear.parametric.methods import ParametricResult, Piece
from tutor.topics.linear.problem import LinearProblem

Optimum = tuple[Q, Q] | str  # the constant and the slope, or why there is none


def form(paper: Paper, model: ModelSolution[LinearProblem]) -> None:
    pieces = model.last(ParametricResult).pieces
    paper.step(say.PIECE(n=1))
    paper.help(say.PIECES_HELP())
    table = paper.table(Entry(say.PIECES(), "table", columns=[say.FROM(), say.TO(), say.OPTIMUM()]))
    if table.solved is not None:
        for i, piece in enumerate(pieces):
            low, high = map(str, piece.interval.data())
            table.solved.update({(i, 0): low, (i, 1): high, (i, 2): _typeable(piece)})
        return
    rows = sorted({i for i, _ in table.cells})
    typed_ends = [table[i, j].text for i in rows for j in (0, 1)]
    covered = []
    for number, i in enumerate(rows, 1):
        if number > 1:
            paper.step(say.PIECE(n=number))
        ends = [_end(table[i, j], pieces) for j in (0, 1)]
        optimum = table[i, 2].read(_read_optimum, "")
        if ends[0] and ends[1] and optimum:
            covered.append(interval := Interval(ends[0][0], ends[1][0]))
            _mark_row(table, i, interval, optimum, pieces, typed_ends)
    if not paper.slipped and not _cover_all(covered):
        for number in range(len(rows), max(len(rows) + 1, len(pieces))):
            paper.step(say.PIECE(n=number + 1))
            paper.lacks()


def _optimum(piece: Piece) -> Optimum:
    return piece.objective if piece.stretches else piece.status


def _text(piece: Piece) -> Text:
    return in_lambda(*piece.objective) if piece.stretches else say_form.OUTCOMES[piece.status]()


def _typeable(piece: Piece) -> Text:
    """A blank keeps λ out of the denominator of its factor."""
    if not piece.stretches or not piece.objective[1]:
        return _text(piece)
    constant, slope = piece.objective
    return f"{constant} {'-' if slope < 0 else '+'} {abs(slope)} λ"


def _breakpoints(pieces: Sequence[Piece]) -> list[Q]:
    intervals = [p.interval for p in pieces] + [s.interval for p in pieces for s in p.stretches]
    return [end for i in intervals for end in (i.low, i.high) if end is not None]


def _end(field: Field, pieces: Sequence[Piece]) -> list[Q | None]:
    """Empty if it is not written, and with None if it is infinite."""
    typed = field.read(read_limit, "")
    if isinstance(typed, Typed):
        return [next(filter(typed.means, _breakpoints(pieces)), typed.value)]
    return [None] if typed else []


def _read_optimum(text: str) -> Optimum:
    formula = re.sub(
        r"(?i)λ|lambda|(?<![a-z])[lt](?![a-z])", "M", typeable(text).rpartition("=")[2]
    )
    if found := cell_amount(formula):
        return found
    if any(sign.isdigit() for sign in text):
        raise Unreadable(say.NO_FUNCTION(found=text[:40]))
    return read_outcome(text)


def _overlap(one: Interval, other: Interval) -> bool:
    """In more than an end."""
    lows, highs = (one.low, other.low), (one.high, other.high)
    return all(a is None or b is None or a < b for a in lows for b in highs)


def _mark_row(
    table: Copy,
    i: int,
    interval: Interval,
    optimum: Optimum,
    pieces: Sequence[Piece],
    ends: Sequence[str],
) -> None:
    touched = [p for p in pieces if p.interval == interval or _overlap(p.interval, interval)]
    same = [p for p in pieces if _optimum(p) == optimum]
    piece = next(iter([p for p in touched if p in same] or same or touched), None)
    if piece is None:
        table[i, 1].wrong("", say.EMPTY_RANGE(), "arithmetic")
        return
    why = say.PIECE_IS(range=piece.interval.around(LAMBDA), optimum=_text(piece))
    if piece not in same:
        table[i, 2].wrong(_text(piece), why, "arithmetic")
        return
    for j, end in enumerate((interval.low, interval.high)):
        right = (piece.interval.low, piece.interval.high)[j]
        inside = end is not None and piece.interval.nearest(end) == end and touched == [piece]
        goes_on = ends.count(table[i, j].text) > 1 or end in _breakpoints(pieces)
        if end != right and not (inside and goes_on):
            # The same wrong breakpoint ends one row and begins the next.
            told = [m.found for step in table.paper.marked_steps() for m in step.mistakes]
            if table[i, j].text not in told:
                table[i, j].wrong(str(piece.interval.data()[j]), why, "arithmetic")
            return


def _cover_all(intervals: Sequence[Interval]) -> bool:
    reached = [interval.high for interval in intervals if interval.low is None]
    for end in reached:
        if end is None:
            return True
        onward = (i.high for i in intervals if i.low is not None and i.low <= end)
        reached += [high for high in onward if high not in reached]
    return False
