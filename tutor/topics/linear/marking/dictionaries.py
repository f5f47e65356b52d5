"""Working in the dictionary style, read as the tables that it stands for."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from tutor.core.amounts import Amount
from tutor.core.numbers import ONE, ZERO
from tutor.document.amounts import amount_math, compact
from tutor.topics.linear.marking.grids import Grid, GridRow
from tutor.topics.linear.marking.lines import Line
from tutor.topics.linear.marking.tokens import LETTERS, Token, amount_of, folded, spelled

_LONGEST = 2_000
_EQUATION = re.compile(r"\s*(?:<|\([0-9]+\)|max\w*|min\w*)?\s*([^=]{1,20})=([^=≤≥<]*)")
_TAG = re.compile(r"\((?:[^()]*(?:≤|<=)[^()]*)\)\s*$|[,.;]\s*$")
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?(?: ?/ ?[0-9]+)?"
_FACTOR = rf"\([^()]*\)(?:/[0-9]+)?|{_NUMBER}(?: ?\*? ?M(?![A-Z]))?|M(?![A-Z0-9_])"


class Equation(NamedTuple):
    """`terms` are by name, as they stand on the right; the constant's name is None."""

    line: Line
    label: str
    terms: dict[str | None, Amount]


def _term_pattern(split: Collection[str]) -> re.Pattern[str]:
    """Only a free variable has the parts x+ and x-; after any other name a sign is a sign."""
    stems = "|".join("_?".join(map(re.escape, name)) for name in split) or "(?!)"
    name = rf"(?i:{stems})[-+](?![\w(])|{LETTERS}[⁺⁻′'″]*"
    return re.compile(rf"\s*([+-]?)\s*(-?(?:{_FACTOR}))?\s*\*?\s*({name})?(?:/([0-9]+))?\s*")


def _terms(text: str, pattern: re.Pattern[str]) -> dict[str | None, Amount] | None:
    terms: dict[str | None, Amount] = {}
    at = 0
    while at < len(text):
        term = pattern.match(text, at)
        if not term or not (term[2] or term[3]) or (at and not term[1]):
            return None
        size = amount_of(f"{term[1]}({term[2] or 1})/{term[4] or 1}")
        if size is None:
            return None
        name = spelled(term[3]) if term[3] else None
        terms[name] = terms.get(name, Amount(ZERO)) + size
        at = term.end()
    return terms


def _equation(lines: Sequence[Line], pattern: re.Pattern[str]) -> Equation | None:
    text = " ".join(" ".join(line.text.split()) for line in lines)
    if len(text) > _LONGEST:
        return None
    match = _EQUATION.fullmatch(_TAG.sub("", re.sub(r"[\[\]]", " ", text)))
    left = _terms(match[1], pattern) if match else None
    terms = _terms(match[2].strip(), pattern) if match else None
    if not left or not terms or len(left) > 1:
        return None
    [(name, factor)] = left.items()
    if name is None or factor not in (ONE, -ONE):
        return None
    return Equation(lines[0], name if factor == ONE else f"-{name}", terms)


def _tabulated(lines: Sequence[Line]) -> Iterator[tuple[Line, Equation]]:
    """As in the template: a label, a column of equals signs, the constant, the coefficients."""
    heads: dict[int | None, Token] = {}
    for line in lines:
        if "=" not in line.text:
            heads = {token.cell: token for token in line.tokens if token.is_word}
            continue
        label, *numbers = line.tokens or [Token("")]
        if label.cell is None or label.equals or not label.is_word or label.cell + 1 in heads:
            continue
        columns = {k: head for k, head in heads.items() if k and k > label.cell + 2}
        names: dict[int | None, str | None] = {k: head.text for k, head in columns.items()}
        names[label.cell + 2] = None
        is_nonbasic = label.name in (head.name for head in columns.values())
        if columns and not is_nonbasic and folded(line.text.partition("=")[0]) == label.name:
            terms = {names[t.cell]: t.amount for t in numbers if t.amount and t.cell in names}
            if terms and len(terms) == len(numbers):
                yield line, Equation(line, label.text, terms)


def _unwrapped(lines: Sequence[Line]) -> Iterator[list[Line]]:
    """A line that opens with a sign or a limit continues the one before."""
    group: list[Line] = []
    for line in lines:
        if group and not re.match(r"\s+(?:[+-] |\([^()]*(?:≤|<=))", line.text):
            yield group
            group = []
        group.append(line)
    if group:
        yield group


def find_dictionaries(lines: Sequence[Line], split: Collection[str]) -> list[Grid]:
    """Runs of equations, each solved for one name. `split` are the free variables."""
    pattern = _term_pattern(split)
    tabulated = dict(_tabulated(lines))
    equations = (
        tabulated.get(group[0]) or _equation(group, pattern) for group in _unwrapped(lines)
    )
    runs = (list(filter(None, run)) for _, run in groupby(equations, lambda e: e is None))
    # Equations without a variable only state an answer.
    return [_grid(run) for run in runs if len(run) > 1 and any(any(e.terms) for e in run)]


def _grid(equations: Sequence[Equation]) -> Grid:
    """A variable changes sides, and so its sign. A term that is left out is zero."""
    names: dict[str, str] = {}
    for name in (name for equation in equations for name in equation.terms if name):
        names.setdefault(folded(name), name)
    rows = []
    for line, label, terms in equations:
        entries = {folded(name): -amount for name, amount in terms.items() if name}
        amounts = [*(entries.get(x, Amount(ZERO)) for x in names), terms.get(None, Amount(ZERO))]
        run = [Token(compact(amount_math(a)), a, cell=j) for j, a in enumerate(amounts)]
        rows.append(GridRow(line, [Token(label)], run))
    head = Line("", [Token(name) for name in names.values()], equations[0].line.place)
    return Grid(rows, [head], dictionary=True)
