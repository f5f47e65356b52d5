"""Finds the problems of a document: each objective, and the conditions that follow it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from tutor.files.excerpt import Part
from tutor.topics.linear.reading.comments import is_prose
from tutor.topics.linear.reading.documents import objectives, wording
from tutor.topics.linear.reading.documents.rows import Line, line_of
from tutor.topics.linear.reading.documents.sentences import Atom, Prose, Sentence, code_lines

_PATIENCE = 4  # sentences between an objective and its first constraint
_SOLUTION = re.compile(
    r"(?i)\W*(?:\w+ )?(?:solution|answer|\w*l(?:ö|oe)sung|antwort|result|ergebnis)"
)
_LABEL = re.compile(r"\W*(?:[\w'’/()-]++[ ,.]*+){1,8}[:|]\W*")
_VALUES = re.compile(r"(?:[\w^*'()]++ *= *-?[\d.,/()]++[ ,;]*+)++")
_SIGN_CONDITION = re.compile(r"[^-+≤≥<>=]*+(?:≥|>=) *0(?![\d.,]\d)")
_SYMBOLIC = re.compile(r"[∑…]|\^\(?[Tt]|\.\.\.|\b[cC](?:_\w+)? *\*? *x|\b[a-zA-Z] ?\([a-z]\) *$")


@dataclass(frozen=True)
class Aside:
    """Text that is no part of a problem."""

    atoms: Sequence[Atom]
    adjacent: bool = False  # it is the first thing after a problem
    heading: bool = False
    solved: bool = False  # it stands in a worked solution


@dataclass
class Found:
    start: int
    title: str
    code: Part | None = None
    lines: list[Line] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    asides: list[Aside] = field(default_factory=list)
    constrained: bool = False
    listing: bool = False  # its constraints come one by one, each with a label or a bullet
    signed: bool = False  # it has had its sign conditions, which usually come last

    @property
    def symbolic(self) -> bool:
        if self.code:
            return False
        objective = re.split(r"[≤≥<|]|subject to|s\.t\.", self.lines[0].text)[0]
        general = _SYMBOLIC.search(objective.partition("=")[2] or objective)
        return bool(general) or any(line.has_matrix for line in self.lines)

    def add(self, line: Line, separator: str = "\n") -> None:
        self.lines.append(line)
        self.parts += [(separator, self.parts[-1][1] if self.parts else line.start), *line.parts]
        self.signed |= bool(_SIGN_CONDITION.match(line.text))


def find(sentences: Sequence[Sentence]) -> tuple[list[Found], list[Found]]:
    """The problems that are written out, and those in general notation."""
    finder = _Finder()
    for before, sentence in zip([Sentence(), *sentences], sentences, strict=False):
        finder.take(sentence, before)
    found = [entry for entry in finder.entries if isinstance(entry, Found)]
    symbolic = [problem for problem in found if problem.constrained and problem.symbolic]
    problems = [problem for problem in found if problem.constrained and not problem.symbolic]
    if not problems and not symbolic:
        problems = [problem for problem in found if not problem.symbolic]
        symbolic = [problem for problem in found if problem.symbolic]
    _share_asides(finder.entries, problems)
    return problems, symbolic


def _share_asides(entries: Sequence[Found | Aside], problems: Sequence[Found]) -> None:
    """Text between two problems belongs to the first up to the last heading, else to both."""
    chosen = set(map(id, problems))
    last: Found | None = None
    between: list[Aside] = []
    for entry in entries:
        if isinstance(entry, Aside):
            between.append(entry)
        elif id(entry) not in chosen:
            between += [] if entry.symbolic else [Aside(entry.lines)]
        else:
            cut = max((k for k, aside in enumerate(between) if aside.heading), default=None)
            if last:
                last.asides += between[: -1 if cut is None else cut]
            leading = between[cut:] if last else between
            entry.asides += [Aside(aside.atoms) for aside in leading if not aside.adjacent]
            last, between = entry, []
    if last:
        last.asides += between


class _Finder:
    def __init__(self) -> None:
        self.entries: list[Found | Aside] = []
        self.open: Found | None = None
        self.waited = 0  # sentences since the open problem last grew
        self.solved = False

    def take(self, sentence: Sentence, before: Sentence) -> None:
        if sentence.code:
            self._code(sentence.code)
            return
        atoms = sentence.atoms
        starts = objectives.starts(sentence, before)
        if not starts:
            self._follow(sentence)
            return
        ends = [index for index, _ in starts[1:]] + [len(atoms)]
        leading = atoms[: starts[0][0]]
        if leading and not sentence.display:
            self.entries.append(Aside(leading))
        for (index, objective), end in zip(starts, ends, strict=True):
            found = self._begin(Found(objective.start, objective.text[:40]))
            found.add(objective)
            found.constrained = bool(wording.INEQUALITY.search(objective.text))
            if sentence.display:
                self._add_rows(found, [*atoms[index + 1 : end], *leading])
                leading = []
            else:
                self._absorb(found, objectives.without_sense(atoms[index + 1 : end]), loose=True)

    def _begin(self, found: Found) -> Found:
        self.entries.append(found)
        self.open, self.waited, self.solved = found, 0, False
        return found

    def _code(self, code: Part) -> None:
        lines = code_lines(code)
        if objectives.is_program(code):
            self.open = None
        elif title := objectives.in_code(lines):
            self._begin(Found(title.start, title.text[:40], code, constrained=True))
        elif any(is_prose(wording.DECLARING.sub("", line.text)) for line in lines):
            self._set_aside(list(lines))
        elif lines:
            self._follow(Sentence(list(lines), display=True))

    def _add_rows(self, found: Found, atoms: Sequence[Atom]) -> None:
        for line in atoms:
            if isinstance(line, Line):
                found.add(line)
                found.constrained |= _is_condition(line)

    def _follow(self, sentence: Sentence) -> None:
        """A sentence without an objective goes on with the open problem, or closes it."""
        found, atoms = self.open, sentence.atoms
        opening = atoms[0].text if isinstance(atoms[0], Prose) else ""
        self.solved |= bool(_SOLUTION.match(opening)) and (sentence.heading or ":" in opening[:30])
        self.waited += 1
        if found is None or self.solved or _are_results(found, atoms):
            self._set_aside(atoms, sentence.heading)
        elif not any(map(_is_condition, atoms)):
            self._pass(found, sentence)
        elif sentence.display:
            found.listing |= not found.constrained and len(atoms) == 1
            self._add_rows(found, atoms)
            self.waited = 0
        elif not found.constrained or (_goes_on_listing(found) and _is_entry(atoms)):
            found.listing |= sentence.item or sum(map(_is_condition, atoms)) == 1
            self._absorb(found, atoms, loose=True)
        elif sentence.item and not (found.listing or any(map(_is_declaration, atoms))):
            self._set_aside(atoms)  # a list below a whole problem holds the tasks
        elif opening.lstrip(" ,")[:1].islower() or all(_typed(atom) is not None for atom in atoms):
            self._absorb(found, atoms, loose=False)
        else:
            self._set_aside(atoms, sentence.heading)

    def _pass(self, found: Found, sentence: Sentence) -> None:
        """`subject to`, or a label, leaves the problem open."""
        atoms = sentence.atoms
        joins = all(isinstance(atom, Prose) and _typed(atom) is not None for atom in atoms)
        labels = len(atoms) == 1 and _is_label(atoms[0]) and _goes_on_listing(found)
        waits = not found.constrained and self.waited <= _PATIENCE
        if sentence.display and not found.constrained and re.match(r"[-+]", atoms[0].text):
            self._add_rows(found, atoms)
        elif joins or labels or waits:
            self.entries.append(Aside(atoms))
        else:
            self._set_aside(atoms, sentence.heading)

    def _set_aside(self, atoms: Sequence[Atom], heading: bool = False) -> None:
        self.entries.append(Aside(atoms, self.open is not None, heading, self.solved))
        self.open = None

    def _absorb(self, found: Found, atoms: Sequence[Atom], loose: bool) -> None:
        """Take formulas as long as the words between them state a problem.

        If `loose`, any words may stand before the first condition.
        """
        if loose and (first := _first_condition(atoms)):
            self.entries.append(Aside(atoms[:first]))
            atoms = atoms[first:]
        end = next((k for k, atom in enumerate(atoms) if _typed(atom) is None), len(atoms))
        while end and not _is_condition(atoms[end - 1]) and not _completes(atoms, end - 1):
            end -= 1
        self._write(found, atoms[:end])
        rest = atoms[end:]
        if all(isinstance(atom, Prose) and _typed(atom) is not None for atom in rest):
            return
        if not found.constrained or (end and _goes_on_listing(found)):
            self.entries.append(Aside(rest, adjacent=found.constrained))
        else:
            self._set_aside(rest)

    def _write(self, found: Found, atoms: Sequence[Atom]) -> None:
        lines = [a if isinstance(a, Line) else line_of([(_typed(a) or "", a.start)]) for a in atoms]
        lines = [line for line in lines if line.text.strip(" ,")]
        if any(isinstance(atom, Line) for atom in atoms):
            lines = [_without_all(line) for line in lines]
        if (
            len(lines) > 1
            and _only_declares(lines[0])
            and not wording.DECLARING.search(lines[-1].text)
        ):
            lines = [*lines[1:], lines[0]]  # with integer x
        complete = True
        for line in lines:
            separator = "\n" if complete else ", "
            found.add(line, " " if _only_declares(line) else separator)
            complete = _is_condition(line) or line.text == "subject to"
            found.constrained |= _is_condition(line)
            self.waited = 0


def _typed(atom: Atom) -> str | None:
    return atom.text if isinstance(atom, Line) else wording.translated(atom.text)


def _is_condition(atom: Atom) -> bool:
    text = _typed(atom) or ""
    return bool(wording.RELATION.search(text) or wording.DECLARING.search(text))


def _is_declaration(atom: Atom) -> bool:
    text = atom.text
    return bool("∈" in text or _SIGN_CONDITION.match(text) or wording.DECLARING.search(text))


def _only_declares(line: Line) -> bool:
    return bool(line.text) and not wording.DECLARING.sub("", line.text).strip(" ,")


def _without_all(line: Line) -> Line:
    """In `x and y are both integer`, the names say which."""
    rest = line_of([(text.replace(wording.ALL, ""), start) for text, start in line.parts])
    return replace(line, parts=rest.parts, text=rest.text) if _only_declares(rest) else line


def _completes(atoms: Sequence[Atom], index: int) -> bool:
    """Whether this is the `x` of `with integer x`."""
    before = (_typed(atoms[index - 1]) or "") if index and isinstance(atoms[index], Line) else ""
    return index == 1 and _only_declares(line_of([(before, 0)]))


def _first_condition(atoms: Sequence[Atom]) -> int:
    """Where the names or the formula of the first condition begin; 0 if there is none."""
    first = next((k for k, atom in enumerate(atoms) if _is_condition(atom)), 0)
    while first and _typed(atoms[first - 1]) is not None:
        first -= 1
    return first


def _goes_on_listing(found: Found) -> bool:
    return found.listing and not found.signed


def _is_label(atom: Atom) -> bool:
    return len(atom.text) < 200 and bool(_LABEL.fullmatch(atom.text))


def _is_entry(atoms: Sequence[Atom]) -> bool:
    labelled = isinstance(atoms[0], Line) or _is_label(atoms[0])
    return labelled and not atoms[-1].text.rstrip().endswith("?")


def _are_results(found: Found, atoms: Sequence[Atom]) -> bool:
    """`x = 3, y = 2` after a problem is more likely its solution than a part of it."""
    if not found.constrained or (_goes_on_listing(found) and isinstance(atoms[0], Line)):
        return False
    formulas = [atom for atom in atoms if _is_condition(atom)]
    return bool(formulas) and all(_VALUES.fullmatch(atom.text.strip()) for atom in formulas)
