"""The rows of a formula, with its words sorted into keywords, variables and remarks."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tutor.files.excerpt import Part
from tutor.files.latex_pieces import Piece, shown
from tutor.topics.linear.reading.documents import wording

_MATRICES = ("pmatrix", "bmatrix", "vmatrix", "smallmatrix")
_BREAKS = ("row", "begin", "end", "paragraph", "item")
_OPERATORS = "+*/=<>≤≥∈"
_NAME = re.compile(r"[^\W\d]\w*(?: \w+){0,3}")
_KEYWORD = re.compile(r"\s*(?:subject to|s\. ?t\.|u\.d\.N\.)?")


@dataclass(frozen=True)
class Line:
    parts: tuple[Part, ...]
    text: str
    has_matrix: bool = False
    remarks: tuple[Part, ...] = ()  # left out, though they might be more than remarks

    @property
    def start(self) -> int:
        return next((start for text, start in self.parts if text.strip()), self.end)

    @property
    def end(self) -> int:
        return self.parts[-1][1]


def line_of(parts: Sequence[Part]) -> Line:
    return Line(tuple(parts), " ".join("".join(text for text, _ in parts).split()))


class Rows:
    """One for a document, since it learns which of the words in `\\text` are variables."""

    def __init__(self) -> None:
        self._variables: set[str] = set()

    def of(self, pieces: Sequence[Piece], line_ends: bool = False) -> list[Line]:
        """Where an author has left out every `\\\\`, the lines of the file are the rows."""
        line_ends = line_ends or not any(piece.kind == "row" for piece in pieces)
        rows = list(_split(pieces, (*_BREAKS, "newline") if line_ends else _BREAKS))
        for row in rows:
            self._variables.update(row[k].text for k, around in _words(row) if around.operand)
        has_matrix = any(_opens_matrix(pieces, index) for index in range(len(pieces)))
        lines: list[Line] = []
        below: list[Line] = []  # what stands under `max` waits for the objective's end
        for row in rows:
            line = self._line(row, has_matrix)
            if (
                line.remarks
                and not line.text
                and lines
                and wording.INEQUALITY.search(lines[-1].text)
            ):
                lines[-1] = replace(lines[-1], remarks=(*lines[-1].remarks, *line.remarks))
            lines.append(line)
            below += [line_of([(f"subject to {p.text}", p.start)]) for p in row if _restricts(p)]
            if wording.INEQUALITY.search(lines[-1].text):
                lines += below
                below = []
        return [line for line in lines + below if line.text.strip(" .,;")]

    def _line(self, row: Sequence[Piece], has_matrix: bool) -> Line:
        parts = [(shown(piece), piece.start) for piece in row]
        remarks: list[Part] = []
        for index, around in _words(row):
            piece = row[index]
            typed = self._typed(piece.text, around)
            if typed is None and _may_matter(piece.text, around):
                remarks.append((piece.text, piece.start))
            parts[index] = f" {typed or ''} ", piece.start
        text = line_of(parts).text
        tag = next((piece for piece in row if piece.kind == "tag"), None)
        if tag and _takes_label(text, tag.text):
            parts = _labelled(parts, tag.text.strip("()"))
        return Line(tuple(parts), text, has_matrix, tuple(remarks))

    def _typed(self, words: str, around: "_Around") -> str | None:
        """None for a remark."""
        sense = wording.sense_in(words)
        if sense and not around.related and (around.first or around.before == "→"):
            rest = wording.SENSE.split(words)[-1]
            if re.search(r"[-+=\d]", rest) or len(rest.strip(" :")) == 1:
                return f"{sense} {rest}"
            if not around.row_is_inequality or around.has_subject_to:
                return sense
        typed = wording.translated(words)
        is_variable = words in self._variables and _NAME.fullmatch(words)
        if is_variable and (typed is None or not typed.strip()):
            return words.replace(" ", "_")
        if typed is not None:
            return typed
        if around.first and re.fullmatch(r"\w+ ?:", words) and around.row_is_inequality:
            return None if around.row_is_sign else words
        after_sign = around.row_is_sign and around.doubtful and words[:1] not in "(["
        return None if wording.is_remark(words) and not after_sign else words


@dataclass(frozen=True)
class _Around:
    """What stands around some words in their row."""

    before: str  # the last visible character
    after: str
    first: bool  # no mathematics stands before them
    related: bool  # a relation does
    apart: bool  # they have a cell of their own
    row_is_inequality: bool
    row_is_sign: bool
    has_subject_to: bool

    @property
    def operand(self) -> bool:
        coefficient = self.before.isdigit() and not self.related
        leads = self.after == "-" and not (self.apart or self.first)
        beside = any(sign and sign in _OPERATORS for sign in (self.before, self.after))
        return coefficient or leads or beside or self.before == "-"

    @property
    def doubtful(self) -> bool:
        """`\\le 13 \\text{ thousand}` says more than `\\le 13 && \\text{wood}`."""
        return self.related and not self.apart and self.before != "("


def _may_matter(remark: str, around: _Around) -> bool:
    """Beside sign conditions, or in a row of its own, it may declare in unknown words."""
    if (around.row_is_sign and around.related) or not (around.before or around.after):
        return len(remark) > 4
    return around.doubtful and remark[:1] not in "(["


def _words(row: Sequence[Piece]) -> Iterator[tuple[int, _Around]]:
    if not any(piece.kind == "words" for piece in row):
        return
    visible = [k for k, p in enumerate(row) if p.kind in ("text", "words") and p.text.strip()]
    maths = "".join(piece.text for piece in row if piece.kind == "text").strip(" ,.;()")
    inequality = bool(wording.INEQUALITY.search(maths))
    sign = bool(re.fullmatch(r"[^-+≤≥<>=]*[≤≥<>]=? *0", maths))
    typed = (wording.translated(piece.text) or "" for piece in row if piece.kind == "words")
    subject_to = "s.t." in maths or any("subject to" in words for words in typed)
    first, related = True, False
    for before, index, after in zip([None, *visible], visible, [*visible[1:], None], strict=False):
        piece = row[index]
        if piece.kind == "text":
            first &= bool(re.fullmatch(r"[\s(){:]*[A-Z]{0,3}[\s():]*", piece.text))
            related |= bool(wording.RELATION.search(piece.text))
            continue
        gap = row[before:index] if before is not None else row[index:after]
        apart = any(between.kind == "cell" for between in gap)
        last = row[before].text.strip()[-1] if before is not None else ""
        following = row[after].text.strip()[0] if after is not None else ""
        yield index, _Around(last, following, first, related, apart, inequality, sign, subject_to)


def _split(pieces: Sequence[Piece], breaks: Sequence[str]) -> Iterator[list[Piece]]:
    """A brace that only gathers the rows of an environment goes."""
    row: list[Piece] = []
    closed = False
    for piece in pieces:
        if piece.kind not in breaks:
            if not (closed and piece.text.strip() == "}"):
                row.append(piece)
            closed &= not shown(piece).strip()
            continue
        while (
            row and row[-1].kind != "tag" and row[-1].kind != "under" and not shown(row[-1]).strip()
        ):
            row.pop()
        if row and piece.kind == "begin" and row[-1].text == "{":
            row.pop()
        if row:
            yield row
        row, closed = [], piece.kind == "end" or (closed and not row)
    if row:
        yield row


def _restricts(piece: Piece) -> bool:
    return piece.kind == "under" and bool(wording.RELATION.search(piece.text))


def _opens_matrix(pieces: Sequence[Piece], index: int) -> bool:
    if pieces[index].kind != "begin":
        return False
    before = "".join(map(shown, pieces[max(0, index - 4) : index])).strip()
    return pieces[index].text in _MATRICES or before.endswith(("(", "["))


def _takes_label(text: str, tag: str) -> bool:
    is_row = wording.INEQUALITY.search(text) and re.search(r"[-+]|[1-9][\d.,]*$", text)
    is_plain = ":" not in text and not wording.SENSE.search(text)
    return bool(is_row and is_plain and re.fullmatch(r"\(?[^\W\d]\w*\)?|\(?\d+\)?", tag))


def _labelled(parts: list[Part], label: str) -> list[Part]:
    """The label goes behind a `subject to` that opens the row."""
    opening = _KEYWORD.match("".join(text for text, _ in parts))
    rest = opening.end() if opening else 0
    for index, (text, start) in enumerate(parts):
        if rest <= len(text):
            middle = [(text[:rest], start), (f" {label}: ", start), (text[rest:], start + rest)]
            return [*parts[:index], *middle, *parts[index + 1 :]]
        rest -= len(text)
    return parts
