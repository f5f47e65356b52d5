"""How a forgery is written down."""

from typing import NamedTuple

from internals import Q


class Forgery(NamedTuple):
    """`changes` replace fields of the true result. A function among them is given that result."""

    problem: str  # an example's name, or a file's text
    options: dict
    fault: str
    changes: dict


FORGERIES = []


def of(problem, **options):
    """Gives a function that lists one forgery of this problem's result."""
    return lambda fault, **changes: FORGERIES.append(Forgery(problem, options, fault, changes))


class Like:
    """A record with some attributes changed, even those that it works out itself."""

    def __init__(self, original, **changes):
        vars(self).update(changes, _original=original)

    def __getattr__(self, name):
        return getattr(self._original, name)


def q(*values):
    return [Q(value) for value in values]


def named(stem, *values):
    return {f"{stem}{k}": Q(value) for k, value in enumerate(values, 1)}


def cells(*rows):
    return {(i, j): Q(a) for i, row in enumerate(rows) for j, a in enumerate(row) if a}


def one_more(result):
    return result.objective + 1
