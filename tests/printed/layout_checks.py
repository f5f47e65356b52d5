"""Recomputes a run in any layout from what the page says: its objective, its sense, its rows."""

import random
import re
from collections import Counter, defaultdict
from dataclasses import fields, replace
from fractions import Fraction
from typing import get_args

from internals import Layout, blocks, maths

from printed.any_layout import RHS, atoms_of, number, plain, read_tableaus
from printed.arithmetic import CONSTANTS, value
from printed.checks import check_relations
from printed.relations import numbers, split
from printed.tableaus import NUMERALS

WORDS = {
    "objective_name": ["z", "Z", "F"],
    "negated_name": ["Z", "K"],
    "phase_one_name": ["y", "w'", "~"],
    "slacks": ["continued", "letters", "s{row}", "u{count}"],
    "surpluses": ["", "", "e{row}"],
    "artificials": ["continued", "barred", "y{count}", "R{row}"],
    "basis_head": ["", "in $"],
    "values_head": ["", "R_H & S"],
}
OPERATION = re.compile(r"(?:[IVXL]+|R\d+|\(\d+\))′ = ")


def random_layout(seed):
    rng, settings = random.Random(seed), {}
    for field in fields(Layout):
        literals = [word for word in get_args(field.type) if isinstance(word, str)]
        if choices := WORDS.get(field.name, [False, True] if field.type is bool else literals):
            settings[field.name] = rng.choice(choices)
    return Layout(**settings)


def check_layout(done):
    page = _Page(done.view.layout)
    for block in done.blocks:
        page.read(block)
    return page.count + _drills(done, page.tableaus) + check_relations(done)


def _linear(atoms):
    """The coefficients by name, and the constant under RHS."""
    names = {str(atom): plain(atom) for atom in atoms if isinstance(atom, maths.Name)}
    zero = {x: Fraction(0) for x in names if x != "M"}
    constant = value(atoms, zero)
    found = {names[x]: value(atoms, zero | {x: Fraction(1)}) - constant for x in zero}
    return defaultdict(Fraction, found | {RHS: -constant})


class _Page:
    """`goal` is the objective that is being optimised, with minus its constant under RHS."""

    def __init__(self, layout):
        self.layout, self.count, self.tableaus = layout, Counter(), []
        self.waiting = []  # stacked tableaus, whose sentences come later
        self.goal = self.sense = self.true_goal = self.current = self.operated = None
        self.awaits_penalty = self.in_phase_one = self.is_tableau_next = False

    def read(self, block):
        if isinstance(block, blocks.Heading):
            self._heading(plain(block.text), block.level)
        elif isinstance(block, blocks.Paragraph):
            self._sentence(plain(block.text), block.text)
        elif isinstance(block, blocks.Formulas):
            self._formulas(block.items)
        elif isinstance(block, blocks.System) and block.rule is None:
            if (lead := plain(block.lines[0].lead)) in ("maximise", "minimise"):
                self.goal, self.sense = _linear(split(block.lines[0].cells[0].atoms, "=")[-1]), lead
                self.true_goal = self.goal, self.sense
            elif (
                len(block.lines[0].cells) == 1 and not self.tableaus
            ):  # a rule has changed the objective
                self.goal = _linear(split(block.lines[0].cells[0].atoms, "=")[-1])
                self.true_goal = self.goal, self.sense
        elif self.is_tableau_next or self._is_pile(block):
            self.waiting = read_tableaus(block, self.layout, stacked=not self.is_tableau_next)
            if self.is_tableau_next:
                self._next_tableau()
            self.is_tableau_next = False

    def _is_pile(self, block):
        is_stacked = self.layout.arrangement == "stacked" and isinstance(block, blocks.Table)
        return is_stacked and block.rows[0][0] == "" and str(block.rows[block.head][0]).isdigit()

    def _heading(self, title, level):
        self.is_tableau_next = False
        if title.startswith("Tableau") and level == 3:
            self._next_tableau()
        elif title.startswith(("Tableau", "Dictionary", "Another optimal")):
            self.is_tableau_next = True
            if title.startswith("Another"):
                self.current = replace(self.current, pivot=None)
        elif title.startswith(("Phase 1", "The big M")):
            self.awaits_penalty, self.in_phase_one = True, title.startswith("Phase")
        elif title.startswith("Phase 2"):
            (self.goal, self.sense), self.in_phase_one = self.true_goal, False

    def _formulas(self, items):
        if OPERATION.match(plain(items[0])):
            self.operated = self._operate(items)
        elif self.awaits_penalty:
            # First the artificials are solved for, and then the objective is written down.
            self.awaits_penalty = "solved" if self.awaits_penalty is True else False
            if not self.awaits_penalty:
                self.goal = _linear(split(items[0].atoms, "=")[2])

    def _next_tableau(self):
        tableau = self.waiting.pop(0)
        if self.operated:
            self._compare(tableau)
        self.current, self.operated = tableau, None
        self.tableaus.append(tableau)
        self._check_objective(tableau)
        self._check_ratios(tableau)

    def _deciding(self, tableau):
        """The last objective row, with the M row added to the one above it."""
        *above, last = tableau.objectives
        if last.label != "M":
            return last.numbers
        return {x: a + CONSTANTS["M"] * last.numbers[x] for x, a in above[-1].numbers.items()}

    def _check_objective(self, tableau):
        """z_j = Σ c_B·a, with the costs of the objective as the page stated it."""
        layout, costs, deciding = self.layout, self.goal, self._deciding(tableau)
        zj = {
            x: sum(costs[row.label] * row.numbers[x] for row in tableau.rows)
            for x in (*tableau.columns, RHS)
        }
        sign = -1 if layout.is_dictionary or layout.row_sign == "cj-zj" else 1
        for x in tableau.columns:
            assert deciding[x] == sign * (zj[x] - costs[x]), f"the objective row is wrong at {x}"
        zj[RHS] -= costs[RHS]
        if layout.zj_row and not layout.is_dictionary:
            assert tableau.objectives[-2].numbers == zj, "the Zj row is wrong"
            self.count["Zj rows"] += 1
        else:
            negated = layout.corner == "negated" and not layout.is_dictionary
            assert deciding[RHS] == (-zj[RHS] if negated else zj[RHS]), "the corner is wrong"
        assert all(cost == costs[x] for x, cost in tableau.costs.items()), "Cj is wrong"
        for row in tableau.rows:
            assert "cb" not in row.others or number(row.others["cb"]) == costs[row.label]
            if layout.basis_label == "value" and row.others:
                assert number(row.others["label"]) == row.numbers[RHS]
        self.count["objective rows"] += 1

    def _check_ratios(self, tableau):
        if not tableau.pivot:
            return
        leave, enter = tableau.pivot
        shown = {row.label: row.others.get("ratio", "") for row in tableau.rows}
        if any(cell != "" for cell in shown.values()):
            for row in tableau.rows:
                a = row.numbers[enter]
                assert number(shown[row.label]) == (row.numbers[RHS] / a if a > 0 else None)
                self.count["ratios"] += 1
        if tableau.dual_ratios:
            row, deciding = tableau.row(leave), self._deciding(tableau)
            ratios = {x: abs(deciding[x] / row[x]) for x in tableau.columns if row[x] < 0}
            assert tableau.dual_ratios == ratios and ratios[enter] == min(ratios.values())
            self.count["dual ratios"] += len(ratios)

    def _named_rows(self, tableau):
        """Each row under every name that an operation can give it."""
        lines, on_top = [*tableau.rows, *tableau.objectives], self.layout.objective_row == "top"
        named = dict(zip(NUMERALS, range(len(tableau.rows)), strict=False))
        for k, line in enumerate(lines):
            if k < len(tableau.rows) or not on_top:
                named |= {f"R{k + 1}": k, f"({k + 1})": k}
            if "number" in line.others and line.others["number"] and not on_top:
                assert line.others["number"].strip("()") == str(k + 1)
        return lines, named | {"R0": len(tableau.rows), "(0)": len(tableau.rows)}

    def _operate(self, operations):
        """The rows after the printed operations, in their order."""
        tableau, layout = self.current, self.layout
        lines, named = self._named_rows(tableau)
        old = [tableau.row(row.label) for row in tableau.rows]
        old += [dict.fromkeys(map(_label, tableau.rows), 0) | o.numbers for o in tableau.objectives]
        new, pivot_row = list(old), None
        for operation in operations:
            left, _, right = split(operation.atoms, "=")
            name = left[:-1]
            text = plain(maths.Math(name))
            k = named.get(text)
            if k is None:
                k = len(tableau.rows) + _objective_called(text, tableau)
            # A row's name may be a formula, such as (C_j − Z_j).
            atoms = [maths.Word("own"), *right[len(name) :]] if pivot_row else right
            key = pivot_row[0] + "′" if pivot_row else text
            source = pivot_row[1] if pivot_row else old[k]
            new[k] = {x: value(atoms, {"own": a, key: source[x]}) for x, a in old[k].items()}
            if k >= len(tableau.rows) and (layout.row_sign == "cj-zj") != self._corner_negated:
                new[k][RHS] = 2 * old[k][RHS] - new[k][RHS]
            pivot_row = pivot_row or (text, new[k])
            self.count["row operations"] += 1
        return new[: len(lines) - 2] if layout.zj_row else new

    @property
    def _corner_negated(self):
        return self.layout.corner == "negated" and not self.layout.zj_row

    def _compare(self, tableau):
        for expected, line in zip(
            self.operated, [*tableau.rows, *tableau.objectives], strict=False
        ):
            assert line.numbers.items() <= expected.items(), "the operations give another tableau"
            if "operation" in line.others and line.others["operation"] != "":
                assert atoms_of(line.others["operation"])
                self.count["operations in a column"] += 1

    def _sentence(self, text, message):
        if said := re.search(r"To m..imise \S+, (m..imise)", text):
            self.goal = defaultdict(Fraction, {x: -cost for x, cost in self.goal.items()})
            self.sense = said[1]
            self.true_goal = self.goal, self.sense
        if self.awaits_penalty and self.in_phase_one:
            self.sense = re.search("(?i)maximise|minimise", text)[0].lower()
        if not self.current:
            return
        deciding = self._deciding(self.current)
        entries = [a for x, a in deciding.items() if x != RHS and not self._is_artificial(x)]
        # What improves a maximum is a positive c_j − z_j.
        costs_first = self.layout.is_dictionary or self.layout.row_sign == "cj-zj"
        improving = "positive" if (self.sense == "maximise") == costs_first else "negative"
        if said := re.match(r"(\S+) enters: .* is the (most \w+|largest) entry of", text):
            assert said[2].replace("largest", "most positive") == f"most {improving}", text
            best = max(entries) if improving == "positive" else min(entries)
            assert deciding[said[1]] == value(numbers(message)[0]) == best != 0, text
            self.count["entering sentences"] += 1
        if said := re.search(r"row has no (negative|positive) entry[:,].* is optimal", text):
            assert said[1] == improving, text
            assert all(a <= 0 if improving == "positive" else a >= 0 for a in entries), text
            self.count["optimal sentences"] += 1
        if said := re.search(
            r"(raises|lowers) .*, because its entry .* is (negative|positive)", text
        ):
            assert (said[1] == "raises") == (self.sense == "maximise") and said[2] == improving
            self.count["unbounded sentences"] += 1

    def _is_artificial(self, x):
        """It has a cost in phase 1, or the cost M."""
        return abs(self.goal[x]) > (0 if self.in_phase_one else 10**9)


def _label(line):
    return line.label


def _objective_called(name, tableau):
    """Δz_j is called z in an operation, and so is a row without a label."""
    wanted = name.strip("()")
    for k, line in enumerate(tableau.objectives):
        label = line.label.removeprefix("−")
        if label in (wanted, "", f"Δ{wanted.rstrip('′')}_j"):
            return k
    raise AssertionError(f"no row is called {name}")


def _drills(done, tableaus):
    """The answers to a drilled row are a printed row, in the order of its columns."""
    layout, count = done.view.layout, Counter()
    lines = [(t, line) for t in tableaus for line in (*t.rows, *t.objectives)]
    for drill in done.drills:
        if not {"row", "columns"} <= drill.prompt.arguments.keys():
            continue
        answers = [
            value([b.value.number]) + value([b.value.m]) * CONSTANTS["M"] for b in drill.blanks
        ]
        assert answers == [value(numbers(blank.calculation)[-1]) for blank in drill.blanks]
        heads = [plain(blank.label) for blank in drill.blanks]
        assert any(_answers(t, line, heads, layout) == answers for t, line in lines), plain(
            drill.prompt
        )
        count["drilled rows"] += 1
    return count


def _answers(tableau, line, heads, layout):
    if layout.is_dictionary:
        sign = 1 if line in tableau.objectives else -1
        return [line.numbers[RHS], *(sign * line.numbers.get(x, 0) for x in heads[1:])]
    places = [RHS, *tableau.columns] if layout.values == "left" else [*tableau.columns, RHS]
    return [line.numbers[x] for x in places if line.numbers[x] is not None]
