"""Warnings about an LP file that reads well, but perhaps not as its author meant it."""

import re
from collections.abc import Sequence

from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.tokens import Token

_GROUPED = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_GERMAN = re.compile(
    r"m(ax|in)imier(e|en|ung)|u\.?d\.?nb?|s\.d|n?nb|zf|zielfunktion|nebenbedingung(en)?|sodass"
    r"|ganzzahlig|binär|frei|beliebig|unbeschränkt|ende"
)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_IDLE_UNDERSCORE = re.compile(r"(?<![0-9])_(?=[0-9])|(?<=[^\W\d_]{2})_(?=[^\W\d_]{2})")
_PLURAL = re.compile(r"(?<=\w{3})(?:e[nrs]?|[ns])$")
_FACTOR = re.compile(r"[^\W\d_]_?[0-9]*")


def warn_of_likely_slips(tokens: Sequence[Token], draft: Draft) -> None:
    _thousands(tokens, draft)
    _objective_as_variable(draft)
    _look_alikes(draft)
    _products(draft)


def _thousands(tokens: Sequence[Token], draft: Draft) -> None:
    """1.200 is 1200 to a German, unless other numbers show that the point is a decimal one."""
    numbers = {token.text for token in tokens if token.kind == "number"}
    doubtful = set(filter(_GROUPED.fullmatch, numbers))
    if not doubtful:
        return
    if not any("," in text for text in numbers):
        if any("." in text[:-1] for text in numbers - doubtful):
            return
        words = {token.word for token in tokens}
        if not any(map(_GERMAN.fullmatch, words)):
            # Only a tool pads a decimal with zeros, and a tool closes its file.
            by_tool = "end" in words or tokens[-1].kind == ";"
            doubtful = {text for text in doubtful if text.endswith("00") and not by_tool}
    for token in tokens:
        if token.text in doubtful:
            doubtful.remove(token.text)
            whole = token.text.replace(".", "")
            draft.warn(say.POINT_OR_THOUSANDS(number=token.text, whole=whole), token.start)


def _objective_as_variable(draft: Draft) -> None:
    for name, entry in draft.variables.items():
        if name.casefold() in draft.objective_names and name not in draft.objective:
            equations = (row for row, _ in draft.rows if row.lower == row.upper)
            if not any(name in row.terms and len(row.terms) > 1 for row in equations):
                draft.warn(say.OBJECTIVE_AS_VARIABLE(name=name), entry.start)


def _look_alikes(draft: Draft) -> None:
    """x_1 and x1, Stühle and Stuehle; and Tisch and Tische, unless the objective has both."""
    spellings: dict[str, str] = {}
    stems: dict[str, str] = {}
    for name, entry in draft.variables.items():
        spelling = _IDLE_UNDERSCORE.sub("", name.casefold().translate(_UMLAUTS))
        other = spellings.setdefault(spelling, name)
        if other == name and name.isalpha() and len(name) > 3:
            bare = re.sub(r"(?<=[aou])e", "", spelling)
            keys = (bare, _PLURAL.sub("", bare), bare.removesuffix("s"), bare.removesuffix("n"))
            # The objective's names come first, so only the later of two can be missing from it.
            if name not in draft.objective:
                other = next((stems[key] for key in keys if key in stems), name)
            stems |= {key: stems.get(key, name) for key in keys if len(key) > 3}
        if other.casefold() != name.casefold():
            draft.warn(say.LOOK_ALIKE(one=other, other=name), entry.start)


def _products(draft: Draft) -> None:
    """x1x2 beside x1 and x2. A bound or a declaration shows that it is meant as a name."""
    for name, entry in draft.variables.items():
        factors = _FACTOR.findall(name)
        if len(factors) < 2 or entry.bounds or entry.integer or entry.floor is not None:
            continue
        if "".join(factors) == name and all(factor in draft.variables for factor in factors):
            draft.warn(say.NAME_OR_PRODUCT(name=name, factors=factors), entry.start)
