"""How a course writes its simplex tableaus, as data.

A layout decides what is shown and what the sentences say. It never decides which pivots are taken
or what the JSON holds. The defaults are the preset `standard`; `layout_presets` has the others.
"""

import re
from dataclasses import dataclass, replace
from typing import Literal

from tutor.core.message import Language, Phrase
from tutor.core.steps import Sense

# A preset's head is a phrase, which is translated and typeset. A user's head stays text.
Head = str | Phrase

# "continued" goes on from the problem's variables (x4). "barred" does so row by row, with a bar on
# each artificial. "letters" is r, s, t. "s{row}" takes its row's number, and "R{count}" counts.
Scheme = str
NUMBERED_SCHEME = re.compile(r"([^\W\d_]{1,8})\{(row|count)\}")


@dataclass(frozen=True)
class Layout:
    """Each field is the key of that name in a `[layout]` table."""

    # "stacked" puts a phase's tableaus under one head, and "condensed" omits the basic columns.
    # A "dictionary" is equations, so of the rest it heeds only names, senses and `objective_row`.
    arrangement: Literal["tableau", "stacked", "condensed", "dictionary"] = "tableau"

    # The objective. "max" negates a minimum, "min" negates a maximum, and "kept" negates neither.
    sense: Literal["max", "min", "kept"] = "max"
    objective_name: str = "z"  # of the objective in the tableau
    # Of the problem's own objective where it is negated: z = −Z. If the two names are the same,
    # the tableau's objective is written −Z, and its z column holds −1.
    negated_name: str = "Z"
    objective_row: Literal["bottom", "top"] = "bottom"
    # The row's label: z, Δz_j, Z_j − C_j (or C_j − Z_j), or none.
    row_label: Literal["name", "delta", "difference", "none"] = "name"
    # Both signs refer to the objective in the tableau, be that a maximum or a minimum.
    row_sign: Literal["zj-cj", "cj-zj"] = "zj-cj"
    corner: Literal["value", "negated"] = "value"
    corner_named: bool = False  # the corner reads "Z = 30"
    zj_row: bool = False  # a row Z_j above the objective row; it then holds the corner

    # Artificial variables.
    m_row: bool = False  # the multiples of M stand in a row of their own, under the objective row
    m_first: bool = False  # 2M − 3 rather than −3 + 2M
    phase_one: Literal["max", "min"] = "max"  # maximise minus their sum, or minimise their sum
    phase_one_name: str = "y"  # "~" is the objective's name with a tilde
    phase_one_alone: bool = False  # phase 1 does not carry the true objective's row along

    # The columns. From the left: C_B and basis, equation, values, z, the variables, z, values,
    # basis, ratio, row operation.
    values: Literal["right", "left"] = "right"
    basis: Literal["left", "right"] = "left"
    basis_label: Literal["name", "equals", "value"] = "name"  # "x2", "x2 =" or "x2 = 6"
    z_column: Literal["none", "left", "right"] = "none"
    cj_row: bool = False  # the costs above the heads
    cb_column: Literal["none", "before", "after"] = "none"  # before or after the basis
    # The objective row is number 0 if it is on top. "brackets" is (0), (1), …
    equation_column: Literal["none", "plain", "brackets"] = "none"
    ratio_column: bool = True
    operation_column: bool = False  # beside each row, the operation that made it
    row_names: Literal["roman", "R"] = "roman"  # I, II or R1, R2; equation numbers go before them
    blank_zeros: bool = False  # among the constraints' coefficients
    capital_costs: bool = False  # C_j and C_B rather than c_j and c_B

    # The heads. Any may be empty.
    basis_head: Head = Phrase("BV", "BV")
    values_head: Head = Phrase("$b$", "$b$")
    ratio_head: Head = Phrase("ratio", "Quotient")
    equation_head: Head = Phrase("Eq.", "Gl.")
    operation_head: Head = Phrase("Row operations", "Zeilenoperationen")
    no_ratio: Head = "–"  # in a row that has no ratio

    # The names of the added variables.
    slacks: Scheme = "continued"
    surpluses: Scheme = ""  # empty: they are named along with the slacks
    artificials: Scheme = "y{count}"

    def sense_for(self, sense: Sense) -> Sense:
        """What the tableau does with a problem of this sense."""
        return sense if self.sense == "kept" else self.sense

    @property
    def costs_first(self) -> bool:
        """Whether the objective row holds c_j − z_j."""
        return self.is_dictionary or self.row_sign == "cj-zj"

    def entry_sign(self, sense: Sense) -> int:
        """For an objective of this sense in the tableau: 1 if a negative entry improves it."""
        return 1 if (sense == "max") != self.costs_first else -1

    def with_z_column(self) -> "Layout":
        return replace(self, z_column="right") if self.z_column == "none" else self

    @property
    def is_dictionary(self) -> bool:
        return self.arrangement == "dictionary"

    @property
    def nonbasic_only(self) -> bool:
        return self.arrangement in ("condensed", "dictionary")


def is_formula(head: Head) -> bool:
    return isinstance(head, Phrase) and head.en.startswith("$")


def head_text(head: Head, language: Language = "en") -> str:
    """The head as it is typed."""
    return head if isinstance(head, str) else re.sub("[$_]", "", head().template(language))
