"""The words that open a section or declare a variable, in both dialects and languages."""

from collections.abc import Sequence

from tutor.core.message import Phrase
from tutor.core.steps import Sense
from tutor.files.text import Source
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading.tokens import Cursor, Token, word_of

_ENDINGS = ("", "imize", "imise", "imum", "imiere", "imieren", "imierung")
_DIRECTIONS: tuple[Sense, ...] = ("max", "min")
SENSES: dict[str, Sense] = {sense + end: sense for sense in _DIRECTIONS for end in _ENDINGS}

_SPELLINGS = {
    "rows": "subject to|subject to the constraints|subjectto|such that|st|s.t|s t|s/t|u.d.n|u d n"
    "|udn|u.d.nb|s.d|s d|unter den nebenbedingungen|nebenbedingungen|so dass|sodass|constraints"
    "|lazy constraints|user cuts",
    "bounds": "bounds|bound",
    "integer": "general|generals|gen|integer|integers|int|ganzzahlig",
    "binary": "binary|binaries|bin|binär",
    "free": "free",
    "semi": "semi - continuous|semi - integer|semicontinuous|semi|semis|sec|sin",
    "sos": "sos|sos1|sos2",
    "general constraints": "general constraints|general constraint|gencons|pwlobj",
    "end": "end|ende",
}
_SECTIONS = {
    tuple(spelling.replace("/", " / ").split()): section
    for section, spellings in _SPELLINGS.items()
    for spelling in spellings.split("|")
}
_OPENERS = {words[0] for words in _SECTIONS}
_LIKE_NAMES = {
    spelling
    for words, section in _SECTIONS.items()
    if section == "rows" and len(words) == 1
    for spelling in (words[0], words[0].upper(), words[0].title())
}

REFUSED: dict[str, Phrase] = {
    "semi": say.SEMI_CONTINUOUS,
    "sos": say.SOS,
    "general constraints": say.GENERAL_CONSTRAINTS,
}

DECLARATIONS = {
    **dict.fromkeys(("free", "frei", "unrestricted", "urs", "beliebig", "unbeschränkt"), "free"),
    **dict.fromkeys(("integer", "integers", "int", "integral", "ganzzahlig", "ganz"), "integer"),
    **dict.fromkeys(("binary", "bin", "binär"), "binary"),
    **dict.fromkeys(("nonnegative", "nichtnegativ"), "non-negative"),
    **dict.fromkeys(("nonpositive", "nichtpositiv"), "non-positive"),
}


def possible_keywords(tokens: Sequence[Token]) -> list[int]:
    """Where a section or an objective might open. A large file has few such places."""
    words = {*_OPENERS, *SENSES}
    texts = {text for text in {token.text for token in tokens} if word_of(text) in words}
    return [index for index, token in enumerate(tokens) if token.text in texts]


def keywords_as_variables(tokens: Sequence[Token]) -> set[str]:
    """Words such as `st` that stand somewhere in a sum, and so are variables of this file."""
    cursor, found = Cursor(tokens, Source("", "")), set()
    for cursor.at in [k for k, token in enumerate(tokens) if token.text in _LIKE_NAMES]:
        if stands_in_sum(cursor):
            found.add(cursor.peek().text)
    return found


def stands_in_sum(cursor: Cursor) -> bool:
    before, token, after = cursor.peek(-1), cursor.peek(), cursor.peek(1)
    if before.kind in ("+", "-", "*") or (after.kind == "relation" and not after.first):
        return True
    ends_term = after.first or after.kind in ("+", "-", ";")
    return before.kind == "number" and not token.first and ends_term and "." not in token.text


def section_at(cursor: Cursor) -> tuple[str, int] | None:
    """The section whose keyword stands at the cursor, and how many tokens that takes."""
    if cursor.peek().word not in _OPENERS:
        return None
    for length in (4, 3, 2, 1):
        tokens = [cursor.peek(k) for k in range(length)]
        words = tuple(token.word or token.kind for token in tokens)
        if words in _SECTIONS and not any(token.first for token in tokens[1:]):
            return _SECTIONS[words], length
    return None
