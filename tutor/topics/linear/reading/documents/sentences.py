"""Cuts a document into sentences of prose and inline formulas, displays, and blocks of code."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from tutor.core.errors import InputError
from tutor.files import document_messages as say
from tutor.files.excerpt import Part
from tutor.files.latex_pieces import Piece, joined, shown
from tutor.files.latex_symbols import ARRAYS, FORMULAS
from tutor.files.text import Source
from tutor.topics.linear.reading.comments import is_prose
from tutor.topics.linear.reading.documents import wording
from tutor.topics.linear.reading.documents.rows import Line, Rows, line_of

_CLOSERS = {"$": "$", "$$": "$$", "\\(": "\\)", "\\[": "\\]"}
_TABLES = ("tabular", "tabular*", "tabularx", "tabulary", "longtable", "tblr")
_PICTURES = ("tikzpicture", "picture", "pspicture")
_LISTS = ("itemize", "enumerate", "description", "compactitem", "compactenum")
_LAYOUT = ("center", "subequations", "minipage", "quote", "flushleft", "small", *_LISTS)
_FULL_STOP = re.compile(r"(?:(?<![\s.]\w)(?<!^\w)(?<!\.)\.|[?!。])(?=\s++[^a-zäöü\d]|\s*+$)")


@dataclass(frozen=True)
class Prose:
    text: str
    start: int


Atom = Prose | Line


@dataclass
class Sentence:
    atoms: list[Atom] = field(default_factory=list)
    display: bool = False
    item: bool = False  # it opens an item of a list
    heading: bool = False
    code: Part | None = None


def sentences(pieces: Iterable[Piece], source: Source) -> Iterator[Sentence]:
    return _Cutter(source).cut(iter(pieces))


class _Cutter:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.rows = Rows()
        self.sentence = Sentence()
        self.line: list[Piece | list[Line]] = []  # prose and inline formulas

    def cut(self, pieces: Iterator[Piece]) -> Iterator[Sentence]:
        for piece in pieces:
            if piece.kind == "dollar" and piece.text in _CLOSERS:
                yield from self._formula(piece, self._up_to_dollar(piece, pieces))
            elif piece.kind == "begin" and (piece.text in FORMULAS or piece.text in ARRAYS):
                yield from self._formula(piece, self._up_to_end(piece, pieces))
            elif piece.kind == "begin" and piece.text in _PICTURES:
                self._up_to_end(piece, pieces)
            elif piece.kind in ("newline", "row"):
                yield from self._end_line()
                if self.sentence.heading:
                    yield from self._end_sentence()
            elif piece.kind in ("paragraph", "item", "begin", "end", "code"):
                yield from self._block(piece)
            else:
                self.line.append(piece)
        yield from self._end_line()
        yield from self._end_sentence()

    def _block(self, piece: Piece) -> Iterator[Sentence]:
        yield from self._end_line()
        yield from self._end_sentence()
        if piece.kind == "code":
            yield Sentence(code=(piece.text, piece.start))
        elif piece.kind == "begin" and piece.text not in _LAYOUT:
            yield Sentence([Prose(piece.text, piece.start)], heading=True)
        self.sentence.item |= piece.kind == "item"
        self.sentence.heading = piece.kind == "paragraph" and piece.text not in ("", "par")

    def _up_to_dollar(self, opening: Piece, pieces: Iterator[Piece]) -> list[Piece]:
        closing = _CLOSERS[opening.text]
        inner: list[Piece] = []
        for piece in pieces:
            if piece.kind == "dollar" and piece.text == closing:
                return inner
            if piece.kind == "paragraph" and closing == "$":
                break
            inner.append(piece)
        raise InputError(say.OPEN_FORMULA(closing=closing), self.source.place(opening.start))

    def _up_to_end(self, begin: Piece, pieces: Iterator[Piece]) -> list[Piece]:
        inner, depth = [begin], 1
        for piece in pieces:
            inner.append(piece)
            if piece.text == begin.text and piece.kind in ("begin", "end"):
                depth += 1 if piece.kind == "begin" else -1
            if depth == 0:
                return inner
        raise InputError(say.OPEN_ENVIRONMENT(name=begin.text), self.source.place(begin.start))

    def _formula(self, opening: Piece, inner: list[Piece]) -> Iterator[Sentence]:
        if opening.text in _TABLES:
            inner = list(_cells_as_words(inner))
        lines = self.rows.of(inner)
        if opening.text in ("$", "\\(") and not any(p.kind in ("row", "begin") for p in inner):
            self.line.append(lines)
            return
        yield from self._end_line()
        yield from self._end_sentence()
        if lines:
            yield Sentence(list(lines), display=True)

    def _end_line(self) -> Iterator[Sentence]:
        line, self.line = self.line, []
        bare = [piece for piece in line if isinstance(piece, Piece)]
        if len(bare) == len(line) and _is_mathematics(joined(bare)):
            yield from self._end_sentence()
            self.sentence.atoms += self.rows.of(bare)
            yield from self._end_sentence()
            return
        atoms = list(_atoms(line))
        if atoms and self.sentence.atoms and _starts_anew(self.sentence.atoms[-1], atoms[0]):
            yield from self._end_sentence()
        for atom in atoms:
            self.sentence.atoms.append(atom)
            if isinstance(atom, Prose) and _FULL_STOP.search(atom.text):
                yield from self._end_sentence()

    def _end_sentence(self) -> Iterator[Sentence]:
        if self.sentence.atoms:
            yield self.sentence
            self.sentence = Sentence()


def code_lines(code: Part) -> list[Line]:
    text, start = code
    return [line_of([(m[0], start + m.start())]) for m in re.finditer(r"(?m)^[^#\n]*\S", text)]


def _is_mathematics(text: str) -> bool:
    """A line that is a formula, though nothing marks it as one."""
    if wording.SENSE.match(text) and re.search(r"[-+=]|\d *[^\W\d]", text):
        return not is_prose(text)
    return bool(re.search("[=<>≤≥∈→]", text)) and text[:1] not in "=<>" and not is_prose(text)


def _starts_anew(last: Atom, first: Atom) -> bool:
    """Whether a line begins a sentence though the one above has no full stop."""
    ended = isinstance(last, Line) or last.text.rstrip().endswith((")", ":", "|"))
    return ended and not (isinstance(first, Prose) and first.text.lstrip()[:1].islower())


def _atoms(line: Sequence[Piece | list[Line]]) -> Iterator[Atom]:
    run: list[Piece] = []
    for entry in [*line, []]:
        if isinstance(entry, Piece):
            run += [entry] if run or shown(entry).strip() else []
            continue
        text = "".join(map(shown, run))
        ends = [stop.end() for stop in _FULL_STOP.finditer(text)]
        for start, end in zip([0, *ends], [*ends, len(text)], strict=True):
            if text[start:end].strip():
                copied = len(run) == 1  # else the line's beginning has to do
                yield Prose(text[start:end], run[0].start + (start if copied else 0))
        run = []
        yield from entry


def _cells_as_words(pieces: Iterable[Piece]) -> Iterator[Piece]:
    """In a `tabular`, what stands outside `$` is as if it stood in `\\text`."""
    run: list[Piece] = []
    in_maths = False
    for piece in pieces:
        if piece.kind == "text" and not in_maths:
            run.append(piece)
            continue
        if re.search(r"[^\W\d]{2}|\w\.\w\.", text := joined(run)) and wording.is_remark(text):
            run = [Piece("words", text, run[0].start)]
        yield from run
        run = []
        in_maths ^= piece.kind == "dollar"
        if piece.kind != "dollar":
            yield piece
