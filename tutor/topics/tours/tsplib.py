"""TSPLIB's .tsp and .atsp files, and CVRPLIB's .vrp."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, NoReturn

from tutor.core.errors import InputError, Notice, Place, unknown
from tutor.core.message import Message
from tutor.core.numbers import Q, is_whole, rational
from tutor.files import messages as files
from tutor.files.options import AS_WRITTEN, ReadOptions
from tutor.files.text import Source
from tutor.topics.tours.distances import check_size, from_matrix, from_points
from tutor.topics.tours.messages import reading as say
from tutor.topics.tours.problem import Arc, Metric, Network, Position

_KEYS = (
    "NAME", "COMMENT", "TYPE", "DIMENSION", "CAPACITY", "DISTANCE", "EDGE_WEIGHT_TYPE",
    "EDGE_WEIGHT_FORMAT", "EDGE_DATA_FORMAT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE",
)  # fmt: skip
_SECTIONS = (
    "NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION", "DEMAND_SECTION",
    "DEPOT_SECTION",
)  # fmt: skip
_METRICS = (
    "EUC_2D", "EUC_3D", "CEIL_2D", "MAN_2D", "MAN_3D", "MAX_2D", "MAX_3D", "GEO", "ATT",
)  # fmt: skip
# The columns that row i of n lists. One triangle by columns is the other one by rows.
_LAYOUTS: dict[str, Callable[[int, int], range]] = {
    "FULL_MATRIX": lambda i, n: range(n),
    **dict.fromkeys(("UPPER_ROW", "LOWER_COL"), lambda i, n: range(i + 1, n)),
    **dict.fromkeys(("LOWER_ROW", "UPPER_COL"), lambda i, n: range(i)),
    **dict.fromkeys(("UPPER_DIAG_ROW", "LOWER_DIAG_COL"), lambda i, n: range(i, n)),
    **dict.fromkeys(("LOWER_DIAG_ROW", "UPPER_DIAG_COL"), lambda i, n: range(i + 1)),
}
_KEYWORD = re.compile(r"\s*([A-Za-z][A-Za-z_0-9]*)\s*(:?)\s*")
_WORD = re.compile(r"\S+")


class _Word(NamedTuple):
    text: str
    source: Source
    line: int
    column: int

    @property
    def place(self) -> Place:
        return self.source.line(self.line, self.column)

    def fail(self, message: Message) -> NoReturn:
        raise InputError(message, self.place)

    def number(self) -> Q:
        if self.text.isascii() and self.text.isdigit() and len(self.text) < 20:
            return Q(int(self.text))
        try:
            value = rational(self.text)
        except InputError as error:
            self.fail(error.message)
        return self.fail(files.ODD_CELL(found=self.text[:40])) if value is None else value

    def non_negative(self) -> Q:
        return self.fail(files.NEGATIVE(value=value)) if (value := self.number()) < 0 else value

    def whole(self) -> int:
        value = self.number()
        return int(value) if is_whole(value) else self.fail(files.NOT_WHOLE(value=value))


@dataclass
class _File:
    """Each keyword with the words that follow it. The first word is the keyword itself."""

    source: Source
    parts: dict[str, list[_Word]] = field(default_factory=dict)
    warnings: list[Notice] = field(default_factory=list)

    def scan(self) -> None:
        section: list[_Word] | None = None
        for number, line in enumerate(self.source.text.split("\n"), 1):
            keyword = _KEYWORD.match(line)
            found = _WORD.finditer(line, keyword.end() if keyword else 0)
            words = [_Word(word[0], self.source, number, word.start() + 1) for word in found]
            if keyword:
                key = _Word(keyword[1].upper(), self.source, number, keyword.start(1) + 1)
                if key.text == "EOF":
                    return
                self._begin(key, words, bool(keyword[2]))
                section = self.parts[key.text] if key.text in _SECTIONS else None
            elif section is not None:
                section += words
            elif words:
                words[0].fail(say.OUTSIDE_SECTION())

    def _begin(self, key: _Word, words: Sequence[_Word], colon: bool) -> None:
        if key.text in self.parts and key.text != "COMMENT":
            key.fail(say.KEYWORD_TWICE(key=key.text))
        if key.text in _KEYS or key.text in _SECTIONS:
            self.parts[key.text] = [key, *words]
        elif colon and not key.text.endswith("_SECTION"):
            self.warnings.append(Notice(say.KEYWORD_LEFT_OUT(key=key.text), key.place))
        else:
            raise unknown(say.A_KEYWORD(), key.text, (*_SECTIONS, *_KEYS), key.place)

    def words(self, key: str) -> list[_Word]:
        if key not in self.parts:
            raise InputError(say.KEYWORD_MISSING(key=key), Place(self.source.name))
        return self.parts[key][1:]

    def counted(self, key: str, count: int) -> list[_Word]:
        if len(words := self.words(key)) != count:
            self.parts[key][0].fail(say.WORD_COUNT(key=key, found=len(words), count=count))
        return words

    def one_of(self, key: str, values: Collection[str]) -> str:
        """A remark may follow the value."""
        word = (self.words(key) or self.counted(key, 1))[0]
        if word.text.upper() not in values:
            raise unknown(files.A_VALUE(key=key), word.text, values, word.place)
        return word.text.upper()

    def by_node(self, key: str, count: int, width: int) -> dict[int, list[_Word]]:
        words, rows = self.counted(key, count * (width + 1)), {}
        for at in range(0, len(words), width + 1):
            if (node := words[at].whole()) in rows:
                words[at].fail(say.NODE_TWICE(node=node))
            rows[node] = words[at + 1 : at + 1 + width]
        return dict(sorted(rows.items()))


def read(source: Source, options: ReadOptions = AS_WRITTEN) -> Network:
    file = _File(source)
    file.scan()
    routing = "DEMAND_SECTION" in file.parts
    if "TYPE" in file.parts:
        routing |= "VRP" in file.one_of("TYPE", ("TSP", "ATSP", "CVRP", "ACVRP", "DCVRP", "VRP"))
    [dimension] = file.counted("DIMENSION", 1)
    check_size(dimension.whole(), dimension.place)
    network = _network(file, dimension.whole())
    if routing:
        network = _with_demands(file, network)
    for key in () if routing else ("CAPACITY", "DISTANCE", "DEPOT_SECTION"):
        _leave_out(file, key)
    return replace(network, warnings=file.warnings)


def _leave_out(file: _File, key: str) -> None:
    if key in file.parts:
        file.warnings.append(Notice(say.KEYWORD_LEFT_OUT(key=key), file.parts[key][0].place))


def _network(file: _File, count: int) -> Network:
    rule = file.one_of("EDGE_WEIGHT_TYPE", ("EXPLICIT", *_METRICS))
    key, nodes = "NODE_COORD_SECTION", {}
    if rule == "EXPLICIT" and key not in file.parts:
        key = "DISPLAY_DATA_SECTION"
    if rule != "EXPLICIT" or key in file.parts:
        nodes = file.by_node(key, count, 3 if rule.endswith("3D") else 2)
    points: list[Position] = [tuple(x.number() for x in row) for row in nodes.values()]
    numbers = list(nodes) or list(range(1, count + 1))
    names = list(map(str, numbers))
    if rule == "EXPLICIT":
        return replace(from_matrix(_matrix(file, count), names), numbers=numbers, points=points)
    for word in (x for row in nodes.values() for x in row if rule == "GEO"):
        if abs(word.number()) > 1000:
            word.fail(say.NOT_DEGREES())
    _leave_out(file, "EDGE_WEIGHT_SECTION")
    return replace(from_points(points, Metric(rule.partition("_")[0]), names), numbers=numbers)


def _cells(layout: str, count: int) -> Iterator[Arc]:
    return ((i, j) for i in range(count) for j in _LAYOUTS[layout](i, count))


def _matrix(file: _File, count: int) -> list[list[Q | None]]:
    layout = file.one_of("EDGE_WEIGHT_FORMAT", _LAYOUTS)
    size = sum(len(_LAYOUTS[layout](i, count)) for i in range(count))
    words = file.counted("EDGE_WEIGHT_SECTION", size)
    rows: list[list[Q | None]] = [[None] * count for _ in range(count)]
    for (i, j), word in zip(_cells(layout, count), words, strict=True):
        rows[i][j] = word.number() if i == j else word.non_negative()
        if layout != "FULL_MATRIX":
            rows[j][i] = rows[i][j]
    return rows


def _with_demands(file: _File, network: Network) -> Network:
    """The depot moves to the front; every node keeps its number."""
    numbers = network.numbers
    rows = file.by_node("DEMAND_SECTION", len(numbers), 1)
    for node in rows.keys() - set(numbers):
        rows[node][0].fail(say.NO_SUCH_NODE(node=node))
    depot = _depot(file, numbers)
    if rows[numbers[depot]][0].number():
        rows[numbers[depot]][0].fail(say.DEPOT_DEMAND())
    order = [depot, *(i for i in network.places if i != depot)]
    limit = file.counted("DISTANCE", 1)[0].non_negative() if "DISTANCE" in file.parts else None
    return replace(
        network,
        kind="vrp",
        names=[network.names[i] for i in order],
        numbers=[numbers[i] for i in order],
        costs=[[network.costs[i][j] for j in order] for i in order] if depot else network.costs,
        points=[network.points[i] for i in order] if network.points else (),
        demands=[rows[numbers[i]][0].non_negative() for i in order],
        capacity=file.counted("CAPACITY", 1)[0].non_negative(),
        max_length=limit or None,  # some files write 0 for no limit
    )


def _depot(file: _File, numbers: Sequence[int]) -> int:
    listed = file.parts.get("DEPOT_SECTION", [])[1:]
    depots = [word for word in listed if word.whole() != -1]
    if not depots:
        return 0
    if len(depots) > 1:
        depots[1].fail(say.ONE_DEPOT())
    if (node := depots[0].whole()) not in numbers:
        depots[0].fail(say.NO_SUCH_NODE(node=node))
    return numbers.index(node)
