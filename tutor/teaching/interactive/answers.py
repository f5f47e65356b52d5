"""Which candidate a typed line means: whatever a tutor at the board would understand."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from tutor.core.choice import Answer, Choice, Ending, find_candidate
from tutor.core.message import LANGUAGES, Language
from tutor.core.numbers import Q
from tutor.document.explain import Question
from tutor.files.cells import cell_number
from tutor.library.german_names import Glossary
from tutor.render.plain import Plain
from tutor.teaching.interactive.words import folded

_YES = ("yes", "y", "ja", "j", "yeah", "true", "wahr", "stimmt")
_NO = ("no", "n", "nein", "nope", "false")
_NONE = ("none", "keine", "keiner", "keinen", "keins", "keines", "nothing", "nichts")
_NEGATIONS = {"not", "nicht", "isn't", "kein", "or", "oder", *_NO[:3], *_NONE}
_MORE_ENDINGS = {
    Ending.OPTIMAL: ("opt", "optimum", *_NONE),
    Ending.UNBOUNDED: ("unbegrenzt",),
    Ending.INFEASIBLE: ("unlösbar", "not feasible", "nicht zulässig"),
    Ending.FEASIBLE: (
        "phase 1 over", "phase 1 is over", "phase 1 done", "phase 1", "phase 2",
        "phase 1 beendet", "phase 1 fertig", "phase 1 ende",
    ),
}  # fmt: skip
_SHORTEST_ABBREVIATION = 3
_LONGEST_SENTENCE = 12


@dataclass(frozen=True)
class Answers:
    """`shown` holds what the layout calls the candidates."""

    choice: Choice
    question: Question
    shown: Mapping[str, str]
    glossary: Glossary

    def words(self, language: Language) -> list[str]:
        """Every candidate as it would be typed, right or wrong."""
        typed = Plain(language, "latin-1")
        return [typed(self.question.named(candidate)) for candidate in self.choice.candidates]

    def named_by(self, line: str) -> list[Answer]:
        """The candidates of which the whole line is a name. Several mean that it is ambiguous."""
        line = self.glossary.translate(line)
        if found := find_candidate(self.choice, line, self.shown):
            return [found]
        spellings, number = self._spellings.items(), cell_number(line)
        if number is not None:  # folding would lose its sign and its point
            return [c for c, names in spellings if number in self._numbers(names)]
        exact = [c for c, names in spellings if line.casefold() in map(str.casefold, names)]
        wanted = folded(line)
        return exact or [c for c, names in spellings if wanted and wanted in map(folded, names)]

    def meant_by(self, line: str) -> list[Answer]:
        """Those that it abbreviates, or names in a sentence such as "x2 enters"."""
        wanted, words = folded(line), re.findall(r"[^\s!?:]+", line.rstrip("."))
        if len(words) == 1 and wanted.isalpha() and len(wanted) >= _SHORTEST_ABBREVIATION:
            return [
                candidate
                for candidate, names in self._spellings.items()
                if any(folded(name).startswith(wanted) for name in names)
            ]
        for length in range(len(words) - 1 if len(words) <= _LONGEST_SENTENCE else 0, 0, -1):
            if found := dict.fromkeys(self._in_sentence(words, length)):
                return list(found)
        return []

    def _in_sentence(self, words: list[str], length: int) -> Iterator[Answer]:
        """The rest of the sentence must not deny the name, nor hold a number or a sign."""
        for start in range(len(words) - length + 1):
            rest = [w.strip(",").casefold() for w in words[:start] + words[start + length :]]
            if all(word.isalpha() for word in rest) and _NEGATIONS.isdisjoint(rest):
                part = " ".join(words[start : start + length]).strip(",")
                if part.casefold() not in (*_YES, *_NO, "i") or start == 0 < len(part) - 1:
                    yield from self.named_by(part)

    @staticmethod
    def _numbers(names: Iterable[str]) -> list[Q | None]:
        return [cell_number(name) for name in names]

    @cached_property
    def _spellings(self) -> dict[Answer, list[str]]:
        return {c: list(self._spelled(c)) for c in self.choice.candidates}

    def _spelled(self, candidate: Answer) -> Iterator[str]:
        names = [Plain(language)(self.question.named(candidate)) for language in LANGUAGES]
        if isinstance(candidate, Ending):
            yield from _MORE_ENDINGS[candidate]
        else:
            names += [*self.choice.other_names(candidate), *self.question.spellings(candidate)]
        yield from names
        if "yes" in names or self._is_asked_about(names[0]):
            yield from _YES
        if "no" in names or "none" in names:
            yield from (*_NO, *_NONE)

    def _is_asked_about(self, word: str) -> bool:
        """Whether the prompt ends like "Or is the plan `optimal`?", so that yes is an answer."""
        return (
            re.search(rf"\bis [^.?]*`{re.escape(word)}`\?$", str(self.question.prompt)) is not None
        )
