"""The order of the user's variables, and names for what the methods add."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import count

from tutor.topics.linear.problem import LinearProblem

_NUMBERED = re.compile(r"(.*?\D)([0-9]{1,18})")


def _stem_and_numbers(names: Iterable[str]) -> tuple[str, list[str]] | None:
    """x and [2, 1] for x2, x1; None unless all names are one stem plus a number."""
    matches = [_NUMBERED.fullmatch(name) for name in names]
    parts = [(match[1], match[2]) for match in matches if match]
    if not parts or len(parts) < len(matches) or len({stem for stem, _ in parts}) > 1:
        return None
    return parts[0][0], [number for _, number in parts]


def in_column_order(names: Sequence[str]) -> list[str]:
    """First appearance, but one stem plus numbers sorts by number."""
    if numbered := _stem_and_numbers(names):
        return [name for _, name in sorted(zip(map(int, numbered[1]), names, strict=True))]
    return list(names)


def slack_names(variables: Sequence[str], taken: Collection[str]) -> Iterator[str]:
    """x3, x4, … after x1, x2. Double indices such as x11, x12, x21 are not continued."""
    numbered = _stem_and_numbers(variables)
    if numbered and min(map(int, numbered[1])) < 10:
        stem, numbers = numbered
        digits = min(map(len, numbers))
        following = count(max(map(int, numbers)) + 1)
        return (name for k in following if (name := f"{stem}{k:0{digits}}") not in taken)
    return series("stuvw", taken, variables)


def numbered_on(
    variables: Sequence[str], artificials: Sequence[str], taken: Collection[str]
) -> dict[str, str]:
    """The artificials' names in the stacked style, which numbers them on from the slacks."""
    return dict(zip(artificials, slack_names(variables, taken), strict=False))


def series(stems: str, taken: Collection[str], avoid: Collection[str] = ()) -> Iterator[str]:
    """y1, y2, … on the first of `stems` that no name in `avoid`, or else `taken`, is built on."""
    used = {match[1] for name in avoid or taken if (match := _NUMBERED.fullmatch(name))}
    stem = next((stem for stem in stems if stem not in used), stems[0])
    return (name for k in count(1) if (name := f"{stem}{k}") not in taken)


def unused(name: str, taken: Collection[str]) -> str:
    while name in taken:
        name += "'"
    return name


def maximised_symbol(problem: LinearProblem) -> str:
    """z, unless that is one of the user's variables."""
    return free_letter("zfhq", problem.names)


def objective_symbol(problem: LinearProblem) -> str:
    """The user's own objective. A minimised Z becomes the maximised z = −Z."""
    symbol = maximised_symbol(problem)
    return symbol if problem.sense == "max" else symbol.upper()


def free_letter(letters: str, names: Collection[str]) -> str:
    taken = {name.lower() for name in names}
    return next((x for x in letters if x not in taken), unused(letters[0], taken))
