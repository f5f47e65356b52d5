"""Reads a printed tableau as a student does who knows the course's layout."""

from dataclasses import dataclass, field
from itertools import pairwise

from internals import Plain, blocks, head_text, maths

from printed.arithmetic import value
from printed.relations import formulas, split

plain = Plain()
RHS = "the values"


@dataclass
class Line:
    label: str
    numbers: dict  # by the column's name, or RHS
    others: dict = field(default_factory=dict)  # the remaining cells, by what they hold


@dataclass
class Printed:
    columns: list
    rows: list
    objectives: list
    costs: dict = field(default_factory=dict)
    dual_ratios: dict = field(default_factory=dict)
    pivot: tuple | None = None  # row and column

    def row(self, basic):
        """With the entries of the basic columns, which a condensed tableau leaves out."""
        units = {row.label: int(row.label == basic) for row in self.rows}
        return units | next(row.numbers for row in self.rows if row.label == basic)


def atoms_of(cell):
    return next(formulas(blocks.content(cell)))


def number(cell):
    """What follows the last equal sign, if there is one."""
    atoms = atoms_of(cell)
    return value(split(atoms, "=")[-1]) if atoms else None


def _text(cell):
    return plain(blocks.content(cell))


def read_tableaus(block, layout, stacked):
    """The tableaus in a block: none, one, or several under one head."""
    if layout.is_dictionary:
        is_one = isinstance(block, blocks.System) and block.rule is not None
        is_one = is_one and all(plain(line.cells[1]) == "=" for line in block.lines)
        return [_dictionary(block, layout)] if is_one else []
    if not isinstance(block, blocks.Table) or block.head != 1 + layout.cj_row:
        return []
    heads, lines = block.rows[: block.head], block.rows[block.head :]
    if not stacked:
        return [_table(heads, lines, layout)]
    starts = [*block.row_rules, len(block.rows)]
    heads = [row[1:] for row in heads]
    piles = (block.rows[a:b] for a, b in pairwise(starts))
    return [_table(heads, [row[1:] for row in pile], layout) for pile in piles]


def _roles(head, layout):
    """What each column holds. A variable's column has the variable's name."""
    basis = {"none": ["label"], "before": ["cb", "label"], "after": ["label", "cb"]}
    left, right = [], []
    (left if layout.basis == "left" else right).extend(basis[layout.cb_column])
    if layout.equation_column != "none":
        left.append("number")
    for role, side in ((RHS, layout.values), ("z column", layout.z_column)):
        if side == "left":
            left.append(role)
        elif side == "right":
            right.insert(0, role)
    margin = {head_text(layout.ratio_head): "ratio", head_text(layout.operation_head): "operation"}
    right += [margin[text] for text in map(_text, head[-2:]) if text in margin]
    columns = list(map(_text, head[len(left) : len(head) - len(right)]))
    return [*left, *columns, *right], columns


def _table(heads, lines, layout):
    roles, columns = _roles(heads[-1], layout)
    assert len(set(columns)) == len(columns), f"two columns have one name: {columns}"
    tableau = Printed(columns, [], [])
    if layout.cj_row:
        cells = dict(zip(roles, heads[0], strict=True))
        tableau.costs = {x: number(cells[x]) for x in columns}
    for row in lines:
        cells = dict(zip(roles, row, strict=True))
        label = _text(cells["label"]).partition(" =")[0]
        numbers = {x: number(cells[x]) for x in (*columns, RHS)}
        if label == head_text(layout.ratio_head):
            tableau.dual_ratios = {x: a for x, a in numbers.items() if a is not None}
            continue
        # Only the objective's entries, which may hold M, are formulas rather than bare numbers.
        if isinstance(blocks.content(cells[RHS]), maths.Math | str):
            tableau.objectives.append(Line(label, numbers, cells))
            continue
        assert layout.blank_zeros or None not in numbers.values()
        tableau.rows.append(Line(label, {x: a or 0 for x, a in numbers.items()}, cells))
        for x in columns:
            if blocks.mark_of(cells[x]) == "pivot":
                tableau.pivot = (label, x)
    return tableau


def _dictionary(system, layout):
    """The constraints' terms go back to the left-hand side. The objective's stay as they are."""
    tableau, on_top = Printed([], [], []), layout.objective_row == "top"
    for k, line in enumerate(system.lines):
        label, _, constant, *terms = line.cells
        is_objective = (k < system.rule) == on_top
        numbers = {RHS: value(constant.atoms)}
        for sign, body in zip(terms[::2], terms[1::2], strict=True):
            if atoms := [atom for atom in body.atoms if atom not in ("[", "]")]:
                x = plain(atoms[-1])
                size = value([*sign.atoms, *atoms[:-1], "1"])
                numbers[x] = size if is_objective else -size
                if body.atoms[0] == "[":
                    tableau.pivot = (plain(label), x)
        (tableau.objectives if is_objective else tableau.rows).append(Line(plain(label), numbers))
    lines = [*tableau.rows, *tableau.objectives]
    tableau.columns = sorted({x for line in lines for x in line.numbers} - {RHS})
    for line in lines:
        line.numbers = dict.fromkeys(tableau.columns, 0) | line.numbers
    return tableau
