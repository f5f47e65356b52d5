"""`check` reads the template of each preset, once a student has filled it in."""

import re
from fractions import Fraction

import pytest
from helpers import data

from tutor.document.layout_presets import PRESETS, STYLES

PROBLEM = "max z = 3x1 - 2x2\nx1 + x2 <= 4\n2x1 + x2 <= 6"
COSTS = [3, -2, 0, 0]
# The basis by column, and the rows x1, x2, the slacks, b. The last row is z_j − c_j.
TABLEAUS = [
    ([2, 3], ["1 1 1 0 4", "2 1 0 1 6", "-3 2 0 0 0"]),
    ([2, 0], ["0 1/2 1 -1/2 1", "1 1/2 0 1/2 3", "0 7/2 0 3/2 9"]),
]
VALUE_HEADS = {
    "b",
    "b*",
    "x0",
    "constant",
    "Right side",
    "Solution",
    "rhs",
    "Quantity",
    "XB",
    "Value",
}
SLACK = r"x[34]|[sSw][12]|[rs]"


def numbers(label, basic, row, layout):
    """One row's entries and its value, in the layout's signs."""
    *entries, value = map(Fraction, row.split())
    if label == "Zj":
        return [a + c for a, c in zip(entries, COSTS, strict=True)], value
    if layout.is_dictionary or (basic is None and layout.entry_sign(layout.sense_for("max")) < 0):
        entries = [-a for a in entries]
    return entries, "" if basic is None and layout.zj_row else value


def filled(template, layout, basis, rows):
    table = [[c.strip() for c in x.split("|")[1:-1]] for x in template if "---" not in x]
    at = next(k for k, cells in enumerate(table) if "x1" in cells)
    head, body = table[at], table[at + 1 :]
    slacks = [m[1] for cells in body for c in cells if (m := re.fullmatch(f"({SLACK})=?", c))]
    names = ["x1", "x2", *slacks]
    if layout.nonbasic_only and 0 in basis:
        head[head.index("x1")] = slacks[1]
    columns = {j: names.index(x) for j, x in enumerate(head) if x in names}
    values = next((j for j, x in enumerate(head) if x in VALUE_HEADS), 1)
    for j, k in columns.items() if at else ():
        table[0][j] = COSTS[k]
    for cells in body:
        own = next((j for j, c in enumerate(cells) if c.rstrip("=") in slacks), None)
        i = -1 if own is None else slacks.index(cells[own].rstrip("="))
        basic = None if own is None else basis[i]
        entries, cells[values] = numbers("Zj" if "Zj" in cells else "", basic, rows[i], layout)
        if own is not None:
            cells[own] = cells[own].replace(slacks[i], names[basic])
        for j, x in enumerate(head):
            if j in columns:
                cells[j] = entries[columns[j]]
            elif x.lower() == "z":
                cells[j] = int(basic is None)
            elif x.lower() == "cb" and basic is not None:
                cells[j] = COSTS[basic]
            elif layout.basis_label == "value" and str(cells[j]).endswith("="):
                cells[j] += str(cells[values])
    return "".join(f"| {' | '.join(map(str, cells))} |\n" for cells in table)


@pytest.mark.parametrize("style", STYLES)
def test_a_filled_template_is_marked(cli, write, style):
    write("lp-tutor.toml", f'style = "{style}"\n')
    problem = write("p.lp", PROBLEM)
    table, _, rest = cli("check", problem, "--template").stdout.partition("\n\n")
    tableaus = [filled(table.split("\n"), PRESETS[style], *tableau) for tableau in TABLEAUS]
    work = "\n".join([*tableaus, rest])
    assert (
        data(cli("check", problem, write("w.txt", work), "--format", "json"))["status"] == "correct"
    )
    slip = write("slip.txt", work.replace("7/2", "11/2"))
    [mistake] = data(cli("check", problem, slip, "--format", "json", status=1))["mistakes"]
    assert (mistake["tableau"], mistake["column"]) == (2, "x2")
