"""Multi-index problems from TOML."""

from collections.abc import Iterator, Sequence

from tutor.core.amounts import Cost, M
from tutor.files.fields import Field
from tutor.topics.multi_transport import messages as say
from tutor.topics.multi_transport.problem import AxialProblem, Index

MOST_INDICES = 20


def _cells(field: Field, sizes: Sequence[int], index: Index = ()) -> Iterator[tuple[Index, Cost]]:
    if not sizes:
        cost = field.number_or_forbidden()
        yield index, M if cost is None else cost
        return
    for k, item in enumerate(field.items(sizes[0])):
        yield from _cells(item, sizes[1:], (*index, k))


def read(root: Field) -> AxialProblem:
    keys = root.table(("margins", "costs"), ("kind",))
    margins = [[a.non_negative() for a in margin.items()] for margin in keys["margins"].items()]
    if not 2 <= len(margins) <= MOST_INDICES:
        keys["margins"].fail(say.HOW_MANY_INDICES(most=MOST_INDICES))
    return AxialProblem(margins, dict(_cells(keys["costs"], [len(m) for m in margins])))
