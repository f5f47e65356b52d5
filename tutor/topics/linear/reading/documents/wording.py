"""The words in which a document states a problem, as opposed to those in which it talks about one.

A word that is missing here loses nothing: its sentence is then accounted for in `asides`.
"""

import re

SENSE = re.compile(
    r"(?i)(?<![\w\\])(m(?:ax|in)|massimizz)(?:imi[a-zé]*+|imum|imal|imo|are|a)?\b\.?"
)
RELATION = re.compile(r"(?<!-)[<>](?!-)|[=≤≥∈≠⩽⩾≦≧]")
INEQUALITY = re.compile(r"(?<![-=])>|<(?!-)|[≤≥∈≠⩽⩾≦≧]")
NAME = re.compile(r"(?<![^\W\d])[^\W\d]\w*+[⁺⁻']*+")
ALL = "variables"  # stands for all of them

_DECLARING = {
    "nonnegative": r"(?:non|nicht|not?)[- ]?n[eé]gati(?:ve?[ns]?|v[ao]s?|fs?)",
    "nonpositive": r"(?:non|nicht)[- ]?positive?n?",
    "binary": r"binary|binär(?:e[nr]?|variablen?)?|binaires?|binari[aoe]s?|boolean",
    "integer": r"integers?|integral|int|whole(?= numbers?)|ganz(?:zahlig)?(?:e[nr]?)?|enti[eè]re?s?"
    r"|enter[ao]s?|inter[aeio]|inteir[ao]s?|geheel(?:tallig)?|heltal\w*|całkowit\w+|цел(?:ые|очисленны\w*)",
    "free": r"(?:free|unrestricted|unconstrained|arbitrary)(?: in sign)?|urs|u\.r\.s\.?|freie?n?"
    r"|nicht vorzeichenbeschränkt|vorzeichenfrei|(?:vorzeichen)?unbeschränkt|beliebig|libres?",
}
DECLARING = re.compile(
    "(?i)(?<!\\w)(?:" + "|".join(f"(?P<{k}>{v})" for k, v in _DECLARING.items()) + ")(?!\\w)"
)
WHOLE = re.compile(
    rf"(?i)(?<!\w)(?:{_DECLARING['integer']}|{_DECLARING['binary']})(?<!ganz)(?<!ganze)(?<!ganzen)"
    r"(?!\w)|ganzen? zahl|ganzzahligkeit|integrality|indivisible|unteilbar|整数"
)
_SUBJECT_TO = re.compile(
    r"(?i)(?<!\w)(?:subj(?:ect|\.) to|such that|s\. ?[tdac]\.?|s/t|st\.?|u\. ?d\. ?nb?\.?|so ?dass"
    r"|unter den (?:neben)?bedingungen|suje[it]+[oa]s? a|sous (?:les )?contraintes)(?!\w)"
)
_EVERY = re.compile(
    r"(?i)\b(?:(?:all|both|the|alle|beide|die)n? (?:decision )?\w*variable[sn]|all|both|beide)\b"
)
_FOR = re.compile(r"(?i)\b(?:for|für)(?: (?:all|each|every|alle|jedes))?\b")
_FILLER_WORDS = """
and where with is are be must should shall has have to take only a an the of as well also
additionally addition in furthermore moreover further following under required require we that hold
holds satisfy satisfying restricted number numbers value values valued variable variables real
continuous here constraint constraints condition conditions restriction restrictions bounds sign
non-negativity nonnegativity integrality decision und wobei mit ist sind sei seien sein muss müssen
soll sollen gilt gelte gelten es sowie auch außerdem zusätzlich ferner weiterhin zudem dabei
hierbei unter den der die das folgenden nur zahl zahlen werte annehmen dürfen variablen reell
reelle nb nnb nebenbedingung nebenbedingungen bedingung bedingungen restriktion restriktionen
nichtnegativität nichtnegativitätsbedingung nichtnegativitätsbedingungen vorzeichenbedingungen
ganzzahligkeit et avec sont con son
"""
_FILLERS = frozenset(_FILLER_WORDS.split())
_SIGNS = str.maketrans(dict.fromkeys(':;!|—–*_"“”„', " "))
_REMARK = re.compile(r"\([^()<>=≤≥∈]*+\)")
_WORD = re.compile(r"[^\W\d_]++(?:-[^\W\d_]++)*+(?![\d_])")
_INDEXED = re.compile(r"[^\W\d_]_?\d")


def sense_in(text: str) -> str | None:
    """max or min, if the text names just one of the two."""
    senses = {"min" if word.lower() == "min" else "max" for word in SENSE.findall(text)}
    return senses.pop() if len(senses) == 1 else None


def is_remark(text: str) -> bool:
    """Whether words beside a formula can be left out of it."""
    changes_meaning = r"(?i)^\W*or\W*$|\b(?:(?-i:or)|oder|either|if|falls|wenn|unless|else|sonst)\b"
    has_signs = RELATION.search(text) or _INDEXED.search(text)
    return not (has_signs or DECLARING.search(text) or re.search(changes_meaning, text))


def translated(text: str) -> str | None:
    """The text as it would be typed in an LP file, or None if it holds any other word."""
    text = _REMARK.sub(lambda remark: " " if is_remark(remark[0]) else remark[0], text)
    text = _SUBJECT_TO.sub(" § ", " ".join(text.split()))
    text = _FOR.sub(" ∀ ", text)
    text = DECLARING.sub(lambda word: f" {word.lastgroup} ", text)
    if DECLARING.search(text):
        text = _EVERY.sub(" ¶ ", text)
    has_maths = bool(RELATION.search(text))
    words = [word for word in _WORD.findall(text) if word not in _DECLARING]
    kept = {word for word in words if len(word) == 1 and has_maths}
    if any(word.lower() not in _FILLERS and word not in kept for word in words):
        return None

    def typed(word: re.Match[str]) -> str:
        if word[0] in _DECLARING or word[0] in kept:
            return word[0]
        return "," if word[0].lower() in ("and", "und", "sowie", "et") else " "

    text = _WORD.sub(typed, text)
    if not (has_maths or _INDEXED.search(text)):
        text = text.translate(_SIGNS)
    text = re.sub(r"(?<!\.)\.(?![\d.])|:", " ", text)
    return text.replace("§", "\nsubject to ").replace("¶", ALL)
