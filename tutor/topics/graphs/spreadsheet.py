"""A graph from a table with a line for each edge, or from a matrix of distances.

A matrix is claimed by neither kind: without `--kind` it is a tour.
"""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from tutor.core.errors import InputError
from tutor.core.numbers import Q
from tutor.files import messages as files
from tutor.files.accounting import Table
from tutor.files.cells import is_forbidden, is_nothing
from tutor.files.listing import ARC_ENDS, by_head, head_word, refuse_twins
from tutor.files.margins import places_matrix, without_margins
from tutor.files.matrix import Matrix, read_matrix
from tutor.files.records import Entry
from tutor.files.square import folded, in_row_order, is_triangle, named_square
from tutor.files.totals import arc_lines
from tutor.framework.topic import TableReader
from tutor.topics.graphs.messages import reading as say
from tutor.topics.graphs.problem import Edge, Graph, PathProblem, TreeProblem
from tutor.topics.graphs.reading import check_size, graph_of, is_yes, path_problem, tree_problem

_HEADS = {
    **ARC_ENDS,
    "length": (
        r".*(length|länge|laenge|distan[cz]|entfernung|weight|gewicht).*|dist|km|miles",
        r".*(cost|kosten).*|[cdlw]( ?ij)?",
    ),
}
_SETTINGS = {
    "source": "(source|start|origin|quelle)( ?(node|knoten))?",
    "target": "(target|sink|destination|end|ziel|senke)( ?(node|knoten))?",
    "directed": "directed|gerichtet",
}
_PATH_TITLE = re.compile(r"(?i)shortest.(path|route)|k(ü|ue)rzeste\w?.weg|dijkstra|bellman|floyd")
_TREE_TITLE = re.compile(r"(?i)spanning|spannbaum|spannend|gerüst|kruskal|\b(mst|prim)\b")


def _claim(table: Table, title: re.Pattern[str], setting: str = "") -> int:
    """The head alone fits both kinds. A title or a line with the source tells them apart."""
    edges = (line for line in table.listing.lines if sum(bool(e.value) for e in line) > 2)
    columns = table.listing.keeping(edges).columns()
    roles = by_head(columns, _HEADS)
    if len(roles) < len(_HEADS):
        return 0
    top = table.listing.head[0].place.line
    above = " ".join(cell for r in table.records[:30] if r.place.line < top for cell in r.cells)
    short = (record.filled[0].value for record in table.records if len(record.filled) < 3)
    labels = (head_word(re.split("[:=]", label)[0]) for label in short)
    stated = bool(setting) and any(re.fullmatch(setting, label) for label in labels)
    plain = all(c in roles.values() or c.is_index or not c.is_numeric for c in columns)
    if plain and (stated or title.search(above)):
        return 5
    return 2 if plain and title.search(Path(table.place.file).stem) else 1


def _from_listing(table: Table, directed: bool) -> Graph:
    """Without known heads, the first two columns hold the ends, and a third the length."""
    listing = arc_lines(table, table.listing.unread())
    columns = listing.columns()
    roles = by_head(columns, _HEADS)
    refuse_twins(columns, roles)
    free = [column for column in columns if column not in roles.values()]
    missing = [key for key in _HEADS if key not in roles]
    if not listing.lines or (missing and len(missing) != len(free)):
        raise InputError(say.NO_SHAPE(), table.place)
    for role, column in zip(missing, free, strict=False):
        roles[role] = column
        table.warn(files.COLUMN_TAKEN_AS(name=column.title, role=role), column.entries[0].place)
    for column in roles.values():
        column.head.text()
    for column in columns:
        if column.is_index:
            column.set_aside()
    count = len(listing.lines)
    lines = ({key: column.entries[k] for key, column in roles.items()} for k in range(count))
    return graph_of(lines, directed, table.place)


def _matrix(table: Table) -> Matrix | None:
    """The distances, unless the table lists edges."""
    records = [record for record in table.records if not record.used]
    if square := places_matrix(records):
        return square
    if ARC_ENDS.keys() <= by_head(table.listing.columns(), ARC_ENDS).keys():
        return None
    matrix = read_matrix(records, table.place)
    if len(set(folded(matrix.rows)) & set(folded(matrix.columns))) > 2:
        matrix = in_row_order(without_margins(table, matrix, square=True))
    if len(matrix.rows) != len(matrix.columns):
        return None
    diagonal = [row[i] for i, row in enumerate(matrix.cells)]
    if any(cell.is_word or cell.amount for cell in diagonal):
        return None
    table.warnings += matrix.warnings
    return matrix


def _length(cell: Entry) -> Q | None:
    return None if is_nothing(cell.text()) or is_forbidden(cell.value) else cell.number()


def _lengths(table: Table, cells: Sequence[Sequence[Entry]]) -> dict[tuple[int, int], Q]:
    """A 0 stands for a missing edge where nothing else does."""
    every = {(i, j): cell for i, row in enumerate(cells) for j, cell in enumerate(row)}
    found = {at: length for at, cell in every.items() if (length := _length(cell)) is not None}
    for i in range(len(cells)):
        if found.pop((i, i), None):
            cells[i][i].fail(say.DIAGONAL(found=cells[i][i].value))
    zeros = [at for at, length in found.items() if not length]
    gaps = [every[i, j] for i, j in every.keys() - found.keys() if i != j]
    if zeros and (not gaps or (is_triangle(cells) and not any(cell.value for cell in gaps))):
        table.warn(say.ZERO_IS_NO_EDGE(), every[zeros[0]].place)
        return {at: length for at, length in found.items() if length}
    return found


def _from_matrix(table: Table, matrix: Matrix, directed: bool | None) -> Graph:
    """Unless `directed` is given, a triangle or a symmetric matrix holds undirected edges."""
    check_size(len(matrix.rows), table.place)
    rows, columns = matrix.names("", "")
    labelled = [any(label.value for label in labels) for labels in (matrix.rows, matrix.columns)]
    for label, row, column in zip(matrix.columns, rows, columns, strict=True):
        if all(labelled) and row.casefold() != column.casefold():
            label.fail(say.OTHER_LABEL(column=column, row=row))
    nodes = rows if labelled[0] else columns
    lengths = _lengths(table, matrix.cells)
    if directed is None and is_triangle(matrix.cells):
        table.warn(say.TRIANGLE())
    elif directed is None:
        directed = any(length != lengths.get((j, i)) for (i, j), length in lengths.items())
    if not directed:
        lengths = _undirected(lengths, matrix, nodes)
    edges = [Edge(nodes[i], nodes[j], length) for (i, j), length in sorted(lengths.items())]
    return Graph(nodes=nodes, edges=edges, directed=bool(directed))


def _undirected(
    lengths: Mapping[tuple[int, int], Q], matrix: Matrix, nodes: Sequence[str]
) -> dict[tuple[int, int], Q]:
    for (i, j), length in lengths.items():
        mirror = matrix.cells[j][i]
        if mirror.value and lengths.get((j, i)) != length:
            there = matrix.cells[i][j].value
            mirror.fail(say.NOT_SYMMETRIC(a=nodes[i], b=nodes[j], there=there, back=mirror.value))
    return {(min(at), max(at)): length for at, length in lengths.items()}


def read_shortest_path(table: Table) -> PathProblem:
    # In a matrix, `start, 0` may be the row of a node of that name.
    square = named_square(table.records)
    taken = "|".join(re.escape(head_word(label.value)) for label in square.rows) if square else ""
    stated = {key: table.setting(f"(?!(?:{taken})$)(?:{word})") for key, word in _SETTINGS.items()}
    directed = is_yes(stated["directed"]) if stated["directed"] else None
    if matrix := _matrix(table):
        graph = _from_matrix(table, matrix, directed)
    else:
        graph = _from_listing(table, directed is not False)
    problem = path_problem(graph, stated["source"], stated["target"])
    if not stated["source"]:
        table.warn(say.NO_SOURCE(node=problem.source))
    return problem


def read_spanning_tree(table: Table) -> TreeProblem:
    matrix = _matrix(table)
    graph = _from_matrix(table, matrix, False) if matrix else _from_listing(table, False)
    return tree_problem(graph)


SHORTEST_PATH = TableReader(
    lambda table: _claim(table, _PATH_TITLE, _SETTINGS["source"]), read_shortest_path
)
SPANNING_TREE = TableReader(lambda table: _claim(table, _TREE_TITLE), read_spanning_tree)
