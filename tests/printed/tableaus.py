"""Reads a printed simplex tableau of the standard style, and recomputes what is said about it."""

import re
from collections import Counter
from dataclasses import dataclass

from internals import Plain, Q, blocks, maths

from printed.arithmetic import value
from printed.relations import numbers, relations, split

plain = Plain()
NUMERALS = [str(maths.roman(k)) for k in range(1, 200)]


@dataclass
class Tableau:
    """A row maps each column's name to its entry, and "b" to the right-hand side."""

    rows: dict  # by basic variable
    objectives: dict  # by label; the last is the one that is being maximised
    ratios: dict  # by basic variable
    dual_ratios: dict  # by column
    pivot: tuple | None  # row and column

    @property
    def goal(self):
        return list(self.objectives.values())[-1]

    @property
    def numbered(self):
        return {**dict(zip(NUMERALS, self.rows.values(), strict=False)), **self.objectives}

    def ratios_of_column(self, x):
        return {y: row["b"] / row[x] for y, row in self.rows.items() if row[x] > 0}

    def ratios_of_row(self, y):
        return {x: self.goal[x] / -a for x, a in self.rows[y].items() if a < 0 and x != "b"}


def _number(cell):
    content = blocks.content(cell)
    found = [[content]] if isinstance(content, Q) else numbers(content)
    return value(found[0]) if found else None


def read_tableau(block):
    if not isinstance(block, blocks.Table) or plain(blocks.content(block.rows[0][0])) != "BV":
        return None
    head = [plain(blocks.content(cell)) for cell in block.rows[0][1:]]
    cells = (blocks.content(cell) for row in block.rows for cell in row)
    if len(block.row_rules) != 2 or any("λ" in str(c) for c in cells if isinstance(c, maths.Math)):
        return None  # the revised method's table, or a parametric one
    head[-1 - (head[-1] == "ratio")] = "b"
    tableau = Tableau({}, {}, {}, {}, None)
    for i, (first, *cells) in enumerate(block.rows[1:], 1):
        label = plain(blocks.content(first))
        row = {x: a for x, a in zip(head, map(_number, cells), strict=True) if a is not None}
        if "ratio" in row:
            tableau.ratios[label] = row.pop("ratio")
        if label == "ratio":
            tableau.dual_ratios = row
        else:
            (tableau.rows if i < block.row_rules[1] else tableau.objectives)[label] = row
        for x, cell in zip(head, cells, strict=True):
            if blocks.mark_of(cell) == "pivot":
                tableau.pivot = (label, x)
    return tableau


def check_working(shown):
    """Follow the blocks from tableau to tableau. Returns how many things were checked."""
    count, tableau, expected = Counter(), None, None
    for block in shown:
        if following := read_tableau(block):
            if expected:
                _compare(expected, following)
                count["pivots"] += 1
            tableau, expected = following, None
            count += _check_ratios(tableau)
        elif tableau and isinstance(block, blocks.Formulas) and _is_operation(block.items[0]):
            expected = _operated(tableau, block.items)
            count["row operations"] += len(block.items)
        elif tableau and tableau.pivot and isinstance(block, blocks.Paragraph):
            count["reasons"] += _check_reason(tableau, block.text)
        elif isinstance(block, blocks.Heading):
            tableau = None
    return count


def _is_operation(formula):
    return re.match("[IVXL]+′ = ", plain(formula))


def _operated(tableau, operations):
    """The rows after the printed operations. A row that has none stays."""
    old, new = tableau.numbered, {}
    for operation in operations:
        left, _, right = split(operation.atoms, "=")
        # A primed name such as Z′ stands in brackets before its second prime.
        label = plain(maths.Math(left)).removesuffix("′").strip("()")
        new[label] = {x: value(right, _column(old, x) | _column(new, x, "′")) for x in old[label]}
    return old | new


def _column(rows, x, prime=""):
    return {label + prime: row[x] for label, row in rows.items()}


def _compare(expected, tableau):
    assert tableau.numbered == expected, "the row operations do not give the next tableau"
    for y in tableau.rows:
        column = _column(tableau.rows | tableau.objectives, y)
        assert column == {label: int(label == y) for label in column}, f"{y} has no unit column"


def _check_ratios(tableau):
    if not tableau.pivot:
        return Counter()
    leave, enter = tableau.pivot
    if tableau.ratios:
        assert tableau.ratios == tableau.ratios_of_column(enter), "the ratios are wrong"
        assert tableau.ratios[leave] == min(tableau.ratios.values())
    if tableau.dual_ratios:
        assert tableau.dual_ratios == tableau.ratios_of_row(leave), "the dual ratios are wrong"
        assert tableau.dual_ratios[enter] == min(tableau.dual_ratios.values())
    return Counter({"ratios": len(tableau.ratios), "dual ratios": len(tableau.dual_ratios)})


def divisions(text):
    """Dividend and divisor of each a/b = c."""
    for relation in relations(text):
        parts = split(relation.left, "/÷")
        if len(parts) == 3:
            yield value(parts[0]), value(parts[2])


def _check_reason(tableau, text):
    """ "x enters: …" and "y leaves: …" must name the pivot's lines and quote their numbers."""
    said = re.match(r"(\S+) (enters|leaves): (.*)", plain(text))
    if not said:
        return 0
    leave, enter = tableau.pivot
    row, dual = tableau.rows[leave], bool(tableau.dual_ratios)
    assert said[1] == (enter if said[2] == "enters" else leave), said[0]
    for division in divisions(text):
        expected = (tableau.goal[enter], -row[enter]) if dual else (row["b"], row[enter])
        assert division == expected, said[0]
    if re.match(r"[^a-z]* is the most negative (entry of the \S+ row|right-hand side)", said[3]):
        sides = [row["b"] for row in tableau.rows.values()]
        quoted = value(numbers(text)[0])
        of_row = said[2] == "leaves"
        assert quoted == (row["b"] if of_row else tableau.goal[enter]), said[0]
        assert not of_row or quoted == min(sides), said[0]
    return 1
