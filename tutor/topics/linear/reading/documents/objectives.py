"""Tells an objective from the other formulas of a document."""

import re
from collections.abc import Sequence
from dataclasses import replace

from tutor.core.errors import InputError
from tutor.files.excerpt import Part
from tutor.files.foreign import refuse_foreign
from tutor.files.text import Source
from tutor.topics.linear.reading.documents import wording
from tutor.topics.linear.reading.documents.rows import Line
from tutor.topics.linear.reading.documents.sentences import Atom, Prose, Sentence

_SENSE = r"(?i:m(?:ax|in)(?:imi[a-zé]*+|imum)?)\b"
_HEADING = r"[^\W\d][\w^*']{0,40}+ ?(?:\([\w ,…]{0,200}+\) ?)?(?::?=|:) ?"
_OPENS = re.compile(
    rf"(?:[(\[]\w{{1,5}}[)\]]:? ?)?(?:{_HEADING}){{0,2}}(?:- ?)?{_SENSE}(?P<rest>.*)"
)
_CLOSES = re.compile(rf"(?:→|->|=>?) ?{_SENSE}")
_EXPRESSION = re.compile(rf"(?P<name>{_HEADING})?(?P<sum>[^=<>≤≥∈]+)")
_IN_PROSE = re.compile(
    r"(?i)\b(?:m(?:ax|in)(?:imi(?!m)\w+|\b)|massimizz|m(?:ax|in)imum (?:of|von|value))"
)
_IN_CODE = re.compile(rf"(?:/\*.*\*/ ?)?(?:\[\w+\] ?|\w+: ?)?{_SENSE}|ROWS$|.*(?:->|→) ?{_SENSE}")


def starts(sentence: Sentence, before: Sentence) -> list[tuple[int, Line]]:
    """Where objectives stand, each with its sense even if only the prose gives that."""
    atoms = sentence.atoms
    found = [
        (index, atom)
        for index, atom in enumerate(atoms)
        if isinstance(atom, Line) and _says_sense(atom.text, more=index + 1 < len(atoms))
    ]
    return found or _by_prose(sentence, before)


def _says_sense(text: str, more: bool) -> bool:
    opening = _OPENS.match(text)
    if not opening:
        return bool(_CLOSES.search(text))
    rest = opening["rest"].strip(" :!.")
    is_function = rest[:1] in ("{", "(") and "," in rest and not re.search("[:|]|s.t.", rest)
    return bool(wording.NAME.search(rest) and not is_function) if rest else more


def _by_prose(sentence: Sentence, before: Sentence) -> list[tuple[int, Line]]:
    atoms = sentence.atoms
    leading = before.atoms[-1].text if before.atoms and not before.display else ""
    ended = leading.rstrip().endswith((".", "?")) and not sentence.display
    is_prose = bool(before.atoms) and isinstance(before.atoms[-1], Prose)
    words = leading if is_prose and not ended else ""
    for index, atom in enumerate(atoms):
        if isinstance(atom, Prose):
            words = words[-500:] + atom.text if index else words + " " + atom.text
            continue
        expression = _EXPRESSION.fullmatch(atom.text)
        if expression and wording.NAME.search(expression["sum"]):
            after = atoms[index + 1] if index + 1 < len(atoms) else None
            following = after.text[:40] if isinstance(after, Prose) else ""
            said = words if _IN_PROSE.search(words) else following
            sense = wording.sense_in(said) if _IN_PROSE.search(said) else None
            is_sum = expression["name"] or re.search(r"[-+]|^\d", expression["sum"])
            if sense and (is_sum or _IN_PROSE.search(words[-12:]) or sentence.display):
                parts = ((f"{sense} ", atom.start), *atom.parts)
                return [(index, replace(atom, parts=parts, text=f"{sense} {atom.text}"))]
        if sentence.display:
            break
    return []


def without_sense(atoms: Sequence[Atom]) -> Sequence[Atom]:
    """What follows an objective, less the `is to be maximised` that may have given its sense."""
    if atoms and isinstance(atoms[0], Prose) and (said := _IN_PROSE.search(atoms[0].text[:40])):
        return [replace(atoms[0], text=atoms[0].text[said.end() :]), *atoms[1:]]
    return atoms


def in_code(lines: Sequence[Line]) -> Line | None:
    """The objective, if a block of code is a whole problem."""
    objective = next((line for line in lines if _IN_CODE.match(line.text)), None)
    if objective and objective.text == "ROWS":
        return objective
    return objective if any(wording.RELATION.search(line.text) for line in lines) else None


def is_program(code: Part) -> bool:
    try:
        refuse_foreign(Source("", code[0]))
    except InputError:
        return True
    return False
