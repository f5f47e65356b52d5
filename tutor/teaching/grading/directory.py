"""Looks up students by what a submission says of its author. Nothing is matched by likeness."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence

from tutor.teaching.grading.sections import without_exercise
from tutor.teaching.sheets.record import Variant

_SHORTEST_ID = 3  # a shorter one counts only as a whole name, since `1` may be anything
_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_FILE_WORDS = {
    "form", "formular", "sheet", "blatt", "homework", "hw", "hausaufgabe", "abgabe", "submission",
    "solution", "lösung", "loesung", "answers", "work", "übung", "uebung",
}  # fmt: skip
Words = tuple[str, ...]


def _words(name: str) -> Words:
    """In any order: "Roth, Ann" is "Ann Roth"."""
    folded = re.sub("['’]", "", unicodedata.normalize("NFC", name).casefold())
    return tuple(sorted(re.findall(r"[^\W_]+", folded)))


def _in_ascii(words: Words) -> set[Words]:
    """Müller as Muller and as Mueller."""

    def stripped(word: str) -> str:
        return "".join(
            c for c in unicodedata.normalize("NFD", word) if not unicodedata.combining(c)
        )

    spellings = (words, [word.translate(_SPELLED_OUT) for word in words])
    return {tuple(sorted(map(stripped, spelling))) for spelling in spellings}


def _id(text: str) -> str:
    """A spreadsheet drops a number's leading zeros."""
    return re.sub(r"^0+(?=[0-9]+$)", "", text.strip().casefold())


def stem_of(name: str) -> str:
    return re.sub(r"\.[A-Za-z]{1,8}$", "", name)


class Directory:
    """Each look-up gives the places in `variants` of all students that fit."""

    def __init__(self, variants: Sequence[Variant]) -> None:
        self._ids, self._codes = defaultdict[str, set[int]](set), defaultdict[str, set[int]](set)
        self._names = defaultdict[Words, set[int]](set)
        for k, variant in enumerate(variants):
            s = variant.student
            ids = [s.number, s.mail, s.login] if s.name or s.number else [s.key, s.folder]
            for text in filter(None, ids):
                self._ids[_id(text)].add(k)
            for words in {_words(s.name), *_in_ascii(_words(s.name))} - {()}:
                self._names[words].add(k)
            for problem in variant.problems.values():
                self._codes[problem.code].add(k)
        self._folders = {v.student.folder.casefold(): k for k, v in enumerate(variants)}

    def by_ids(self, ids: Iterable[str]) -> set[int]:
        return {k for text in ids for k in self._ids.get(_id(text), ())}

    def by_name(self, name: str) -> set[int]:
        """Accents may be missing in what is looked up, but not added: Möller is not Moller."""
        return set(self._names.get(_words(name), ()))

    def by_codes(self, codes: Iterable[str]) -> set[int]:
        """Those whose forms have all of them."""
        owners = [self._codes.get(code, set()) for code in codes]
        return set.intersection(*owners) if owners else set()

    def ids_in(self, path: Sequence[str]) -> set[int]:
        found: set[int] = set()
        for part in (*path, stem_of(path[-1])):
            if part.casefold() in self._folders:
                return {self._folders[part.casefold()]}
            rest = without_exercise(part).strip(" ._-")
            whole = self.by_ids([part, rest])
            found |= whole or self.by_ids(_spans(rest))
        return found

    def names_in(self, path: Sequence[str]) -> set[int]:
        found: set[int] = set()
        for part in (*path[:-1], stem_of(path[-1])):
            words = re.findall(r"[^\W\d_]+(?:['’][^\W\d_]+)?", without_exercise(part))
            own = (word for word in words if word.casefold() not in _FILE_WORDS)
            found |= self.by_name(part) or self.by_name(" ".join(own))
        return found


def _spans(text: str) -> list[str]:
    """Each run of whole words. An address counts only as a whole: `jo.ann@x` is not `ann@x`."""
    addresses = re.findall(r"[^\s_]+@[^\s_]+", text)
    words = list(re.finditer(r"[^\W_]+", re.sub(r"[^\s_]+@[^\s_]+", " ", text)))[:12]
    runs = (a.string[a.start() : b.end()] for k, a in enumerate(words) for b in words[k:])
    # A bare word may be a login, but also part of somebody else's name.
    ids = (run for run in runs if len(_id(run)) >= _SHORTEST_ID and re.search("[0-9]", run))
    return [*(address.strip("-.") for address in addresses), *ids]
