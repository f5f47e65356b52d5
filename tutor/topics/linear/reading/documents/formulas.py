"""Reads a problem's rows, once the notation of print is turned into that of an LP file."""

import re
from collections.abc import Sequence

from tutor.core.errors import InputError
from tutor.files.excerpt import Replacement, rewritten
from tutor.files.text import Source
from tutor.topics.linear.messages import documents as say
from tutor.topics.linear.reading import cplex
from tutor.topics.linear.reading.documents.families import written_out
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.relations import one_row_a_line
from tutor.topics.linear.reading.statements import Statements
from tutor.topics.linear.reading.tokens import Token, lines_of, tokenize
from tutor.topics.linear.reading.warnings import warn_of_likely_slips

_NAME = r"[^\W\d]\w*+"
_SENSE = r"(?i:m(?:ax|in)(?:imi[a-zé]*+)?)"
_SCRIPT = r"(?: ?(?:[⁺⁻]|_\(?[≥>=+0-]++\)?|\^\(?[\da-z*+-]{1,9}\)?))"
_END = r"-? ?[\d./]++"  # of an interval
_SETS = {"ℝ": "R", "R": "R", "ℚ": "R", "ℤ": "Z", "Z": "Z", "ℕ": "N", "N": "N"}
_NON_NEGATIVE = {"R": "R+", "Z": "N", "N": "N"}


def _set(found: re.Match[str]) -> str:
    """ℤ² and ℤ₊ⁿ are ℤ and ℕ for each variable."""
    base = _SETS.get(found[1], "{0,1}")
    sign = re.sub(r"\^\(?(?:[1-9a-z][\da-z*]*)\)?|[ _()^]", "", found[2])
    if sign in ("+", "⁺", "≥0", ">=0", "0", "0⁺", "⁺0") and (base != "N" or "0" in sign):
        return f"∈ {_NON_NEGATIVE.get(base, base)} "
    return f"∈ {base} " if not sign else f"∈ ?{found[1]}"


_RULES: tuple[tuple[str, Replacement], ...] = (
    (r"[^\S\n]{2,}+|[^\S\n ]", " "),
    (r" (?=[,)_⁺⁻'])|(?<=\() |\( ?\)|\[ ?\]", ""),
    (r"(?<![\w.])(?:[sS]\. ?[tT]\.|u\. ?d\. ?NB?\.):?", "\nsubject to "),
    (r"(?m)\A\s*+[(\[]\w{1,5}[)\]]:?|^ *+\(\w{1,5}\):? *+$", ""),  # (P)
    (rf"\A(\s*+(?:{_NAME} ?(?:\^\*)? ?= ?)?{_SENSE}) ?\{{([^{{}}|:]*+)[|:]((?s:.)*)\}}",
     "\\1 \\2\nsubject to \\3"),  # max {3x : x ≤ 4}
    (rf"\A\s*+{_SENSE} ?(?=[(\[])", r"\0 "),
    (r"(?<=\w)\^\*(?= ?:?=)|:(?==)", ""),  # z^* := …
    (rf"(?m)\A(\s*+{_SENSE}\b[^=\n\d+-]*+[-+\d][^=\n:]*+):?=:? ?[zZfF](?:\(\w\))? ?$", r"\1"),
    (rf"(?<=[→>]) ?({_SENSE}) ?+!?+(?=[ ,]*+[^\s,])", " \\1\n"),
    (r"(?m)(?<!\.)[.,;][ .,;]{0,9}+$|^[ ,]*+,", ""),
    (r",(?:[ ]?,)++", ","),
    (r",(?=[^\W\d])", ", "),
    (r"(?<=_\d)(?=[^\W\d_]_)", " "),  # x_1x_2 is a product
    (rf"(?m)^ *+({_NAME}(?:, {_NAME})*+) ?∈ ?\[ ?({_END})[,;] ?({_END}) ?\]",
     "\\2 ≤ \\1 ≤ \\3\n\\1 ∈ R"),
    (r"\{ ?0, ?1, ?(?:\d, ?)*+(?:…|\.\.\.) ?\}", "ℕ"),
    (rf"∈ ?([ℝℤℕℚ𝔹]|[RZN](?![a-zA-Z0-9])|\{{ ?0 ?[,;] ?1 ?\}})({_SCRIPT}*+)", _set),
    (rf"(?<!\w)\(({_NAME}(?:, (?:{_NAME}|…))++)\)(?:\^T)?(?= ?[∈≥])", r"\1"),
)  # fmt: skip


def read(source: Source) -> Draft:
    source = written_out(_in_lp_notation(source, 0), 0, ())
    draft = Draft(source)
    draft.typeset = True
    tokens = _tokens(source, 0)
    cplex.read(tokens, draft)
    _refuse_parameters(tokens, draft)
    warn_of_likely_slips(tokens, draft)
    _warn_of_missing_signs(draft)
    return draft


def add_conditions(source: Source, draft: Draft) -> None:
    """`source` is the draft's own, followed by conditions from the text below it."""
    start = len(draft.source.text)
    draft.source = written_out(_in_lp_notation(source, start), start, draft.variables)
    draft.typeset = True
    tokens = [t for t in _tokens(draft.source, start) if t.word not in ("subject", "to")]
    Statements(tokens, draft, bounds=False).read()


def _in_lp_notation(source: Source, start: int) -> Source:
    if command := re.compile(r"\\[a-zA-Z]*").search(source.text, start):
        raise InputError(say.UNKNOWN_COMMAND(name=command[0]), source.place(command.start()))
    if total := re.compile(r"∑|\^\(?T|_\(\w+[-+]").search(source.text, start):
        raise InputError(say.SYMBOLIC(), source.place(total.start()))
    for pattern, replacement in _RULES:
        source = rewritten(source, re.compile(pattern), replacement, start)
    return source


def _tokens(source: Source, start: int) -> list[Token]:
    return list(one_row_a_line(tokenize(source, " " * start + source.text[start:])))


def _refuse_parameters(tokens: Sequence[Token], draft: Draft) -> None:
    """In print `My` is a product, and the `b` of `x ≤ b` is a number that is given elsewhere."""
    on_the_left: set[str] = set()
    for line in lines_of(tokens):
        cut = next((k for k, token in enumerate(line) if token.kind == "relation"), len(line))
        has_names = any(token.text in draft.variables for token in line[:cut])
        on_the_left.update(token.text for token in (line[:cut] if has_names else line))
    for name, entry in draft.variables.items():
        if entry.floor is not None or entry.bounds or entry.integer:
            continue
        is_product = name[1:] in draft.variables and name[0].isalpha()
        if is_product or (name not in on_the_left and name not in draft.objective):
            raise InputError(say.PARAMETER(name=name), draft.source.place(entry.start))


def _warn_of_missing_signs(draft: Draft) -> None:
    """Where some variables have a sign condition, a book means the others to be free."""
    assumed = [name for name, entry in draft.variables.items() if entry.variable(name).assumed]
    if 0 < len(assumed) < len(draft.variables) and any(
        entry.floor is not None and entry.ceiling is None for entry in draft.variables.values()
    ):
        message = say.SIGN_MISSING(names=assumed[:10], name=assumed[0])
        draft.warn(message, draft.variables[assumed[0]].start)
