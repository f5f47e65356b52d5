"""Accounts for the text around a problem: nothing about the variables is lost quietly."""

import re
from collections.abc import Iterator
from itertools import islice

from tutor.core.errors import InputError, Notice
from tutor.files.text import Source
from tutor.topics.linear.messages import documents as say
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.reading.documents import wording
from tutor.topics.linear.reading.documents.finding import Aside, Found
from tutor.topics.linear.reading.documents.rows import Line
from tutor.topics.linear.reading.documents.sentences import Atom

_MOST = 3  # warnings; a worked solution without a heading would give dozens
_POINT = re.compile(r"(?i)optim|solution|lösung|point|punkt|vertex|corner|\becke|basis")
_SIGN_CONDITION = re.compile(r"(?:[^-+≤≥<>=]++(?:≥|>=) *0(?![.,]?\d)[ ,;.]*+)++")
_LABEL = re.compile(r"^\w+:(?!=)")
_FRAGMENT = re.compile(r" *(?:[-+]? ?[\d./]++ ?|[-+] ?|@?[A-Z]{3,4}[ (])[^\W\d]\w*+[-\d ,.);]*")
_LIMIT = re.compile(r"(?i)(?:-?\d[\d.,/]*|negativ\w*|positiv\w*|zero|null)[.,;]?")
_INDEX = re.compile(r"_?(?:\d[\d_]*|(?<=_)[i-n]{1,2})$")


def account_for(found: Found, problem: LinearProblem, source: Source) -> Iterator[Notice]:
    check = _Check(found, problem, source)
    return islice(filter(None, map(check.notice, found.asides)), _MOST)


def _squeezed(text: str) -> str:
    text = wording.SENSE.sub("", text.replace("<=", "≤").replace(">=", "≥"))
    return re.sub(r"[\s_*]|subject to|s\.t\.", "", text).strip(",.;:")


class _Check:
    def __init__(self, found: Found, problem: LinearProblem, source: Source) -> None:
        self.source = source
        self.variables = {_squeezed(v.name) or v.name: v for v in problem.variables}
        self.stems = {_INDEX.sub("", name) for name in problem.names}
        self.stated = {_squeezed(line.text) for line in found.lines}
        self.any_integer = problem.kind == "integer"
        self.all_integer = all(v.integer for v in problem.variables)
        self.non_negative = all(v.lower is not None and v.lower >= 0 for v in problem.variables)

    def notice(self, aside: Aside) -> Notice | None:
        if aside.solved:
            return None
        text = " ".join(atom.text for atom in aside.atoms)
        names = [name for atom in aside.atoms for name in self._mentioned(atom)]
        if declaring := self._declaring(aside, text, names):
            place = self.source.place(declaring.start)
            if names and aside.adjacent and "?" not in text:
                raise InputError(say.CONDITION_IN_PROSE(), place)
            return Notice(say.PROSE_DECLARES() if names else say.PROSE_SAYS_INTEGER(), place)
        for atom in aside.atoms:
            if self._is_condition(atom, aside, text):
                return Notice(say.CONDITION_PASSED(), self.source.place(atom.start))
        words = [
            word for atom in aside.atoms if not isinstance(atom, Line) for word in atom.text.split()
        ]
        is_terse = aside.adjacent and not wording.RELATION.search(text) and len(words) <= 3
        limits = aside.adjacent and any(map(_LIMIT.fullmatch, words))
        if names and (is_terse or limits) and not re.search(r"[:=]", text):
            return Notice(say.CONDITION_PASSED(), self.source.place(aside.atoms[0].start))
        return None

    def _mentioned(self, atom: Atom) -> list[str]:
        """In prose, `a` is a variable only beside a relation, and `x1` always is."""
        is_maths = isinstance(atom, Line) or wording.RELATION.search(atom.text)
        is_terse = len(atom.text.split()) <= 3
        return [
            name
            for name in wording.NAME.findall(atom.text)
            if self._is_variable(name) and (is_maths or is_terse or re.search(r"[\d_]", name))
        ]

    def _is_variable(self, name: str) -> bool:
        family = not name[-1].isdigit() and _INDEX.sub("", name) in self.stems
        return family or _squeezed(name) in self.variables

    def _declaring(self, aside: Aside, text: str, names: list[str]) -> Atom | None:
        """The words that would make variables integer or change their sign."""
        named = [self.variables.get(_squeezed(name)) for name in names]
        whole = self.all_integer or (
            all(v and v.integer for v in named) if names else self.any_integer
        )
        for atom in aside.atoms:
            kinds = {word.lastgroup for word in wording.DECLARING.finditer(atom.text)}
            if wording.WHOLE.search(atom.text) and not whole and "relax" not in text.lower():
                return atom
            bounded = any(v is None or v.lower is not None for v in named)
            if kinds & {"free", "nonpositive"} and bounded:
                return atom
            if "binary" in kinds and any(v is None or v.upper != 1 for v in named):
                return atom
            if "nonnegative" in kinds and names and not self.non_negative:
                return atom
        return None

    def _is_condition(self, atom: Atom, aside: Aside, sentence: str) -> bool:
        text = _LABEL.sub("", atom.text)
        if not self._mentioned(atom) or _squeezed(text) in self.stated:
            return False
        if isinstance(atom, Line) and wording.SENSE.search(text):
            return True
        if not isinstance(atom, Line) and _FRAGMENT.fullmatch(text):
            return True
        if _SIGN_CONDITION.fullmatch(text):
            return not self.non_negative
        if wording.INEQUALITY.search(text):
            return True
        if "=" not in text or _POINT.search(sentence):
            return False
        # An equation with other names defines something, as one with a slack variable does.
        foreign = [name for name in wording.NAME.findall(text) if not self._is_variable(name)]
        if isinstance(atom, Line) and foreign and not aside.adjacent:
            return False
        right = text.rpartition("=")[2].strip()
        return bool(re.match(r"[-+\d]", right)) or bool(right and self._is_variable(right))
