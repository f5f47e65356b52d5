"""Transport tableaus as `solve` prints them: a line of costs, and under it the line of amounts."""

import re
from collections.abc import Iterator, Sequence

from tutor.core.amounts import Amount, as_amount
from tutor.core.errors import Place
from tutor.files.cells import cell_amount
from tutor.files.records import Record
from tutor.topics.transport.problem import Balanced

_MARKS = re.compile(r"[←\[\]*\\]|^<")


def _cells(line: Place) -> list[str]:
    cells = re.split("[|│]", line.text)
    framed = line.text.startswith("|")
    return [_MARKS.sub("", cell.strip()) for cell in (cells[1:-1] if framed else cells)]


def _boxes(cells: Sequence[str], width: int, span: int) -> list[str]:
    """In Markdown a box takes two cells. The margins follow the boxes."""
    boxes = [" ".join(cells[k : k + span]).strip() for k in range(1, 1 + span * width, span)]
    return [*boxes, *filter(None, cells[1 + span * width :])]


def _holds_costs(boxes: Sequence[str], table: Balanced, i: int) -> bool:
    """A sign after the cost marks the loop."""
    costs = (cell_amount(re.sub(r" +[-+−]$", "", box)) for box in boxes[: len(table.demand)])
    right = (as_amount(table.cost((i, j))) for j in range(len(table.demand)))
    return all(cost and Amount(*cost) == own for cost, own in zip(costs, right, strict=True))


def _tableau(lines: Sequence[Place], table: Balanced, span: int) -> list[Record] | None:
    """The plan that begins with these lines, as plain rows with z, u and v below them."""
    width, height = len(table.demand), len(table.supply)
    records, potentials = [], []
    for i in range(height):
        costs, amounts = map(_cells, lines[2 * i : 2 * i + 2])
        if len(amounts) < 2 or amounts[0] or not _holds_costs(_boxes(costs, width, span), table, i):
            return None
        boxes = _boxes(amounts, width, span)
        cells = [box or "-" for box in boxes[:width]]
        records.append(Record([table.grid.rows[i], *cells], lines[2 * i + 1]))
        potentials += boxes[width + 1 : width + 2]
    demands, below = (_boxes(_cells(line), width, span) for line in lines[2 * height :])
    if len(demands) <= width:
        return None  # without its cost in the corner, it is a round of an opening rule
    records.append(Record(["z", demands[width]], lines[-2]))
    if potentials:
        records += [Record(["u", *potentials], lines[-2]), Record(["v", *below[:width]], lines[-1])]
    return records


def boxed_records(lines: Sequence[Place], table: Balanced) -> Iterator[Record]:
    """Nothing, unless the file has such tableaus. A plan that is shown twice counts once."""
    size = 2 * len(table.supply) + 2
    padded = [*lines, *lines[-1:]]
    starts = (k for k, line in enumerate(padded[: 1 - size]) if re.search("[|│]", line.text))
    found = (_tableau(padded[k : k + size], table, span) for k in starts for span in (1, 2))
    tableaus = list(filter(None, found))

    def amounts(records: Sequence[Record]) -> list[str]:
        cells = (cell for record in records[: len(table.supply)] for cell in record.cells)
        return ["-" if cell.startswith("(") else cell for cell in cells]

    for k, records in enumerate(tableaus):
        if k + 1 == len(tableaus) or amounts(records) != amounts(tableaus[k + 1]):
            yield from (*records, Record([], records[-1].place))
