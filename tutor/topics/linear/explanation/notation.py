"""What the layout changes in names, signs and words.

The method's tableau always maximises, and holds z_j − c_j and the objective's value. Here it gets
the signs of the layout.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from tutor.core.amounts import Amount
from tutor.core.message import LANGUAGES, Message, Phrase
from tutor.core.numbers import ZERO, Q
from tutor.core.steps import Sense
from tutor.document.amounts import amount_math
from tutor.document.explain import View
from tutor.document.layout import Head, Layout, head_text, is_formula
from tutor.document.maths import Math, Name, Piece, equals, formula, join, linear, name, vector
from tutor.document.text import Text, separated
from tutor.topics.linear.added_names import (
    BAR,
    added_names,
    keeps_slack_names,
    later_name,
    objective_names,
    own_objective_name,
    phase_one_name,
)
from tutor.topics.linear.form import Form
from tutor.topics.linear.messages import layout as words
from tutor.topics.linear.messages import simplex as say
from tutor.topics.linear.problem import LinearProblem, Point
from tutor.topics.linear.simplex.position import Phase, Position

_MOST_COORDINATES = 8


def signed(amount: Amount, sign: int) -> Amount:
    return amount if sign > 0 else Amount(-amount.number, -amount.m)


@dataclass(frozen=True)
class Objective:
    """An objective as it is printed. Each sign turns the method's number into the printed one."""

    name: Name
    direction: int  # 1 if it is maximised, −1 if it is minimised
    entry_sign: int
    corner_sign: int
    with_minus: bool  # what is optimised is minus the named objective

    @property
    def symbol(self) -> Name | Math:
        return join(["−", self.name]) if self.with_minus else self.name


@dataclass(frozen=True)
class Notation:
    form: Form
    view: View
    labels: Mapping[str, str] | None = None  # a student's own names for the columns

    @property
    def layout(self) -> Layout:
        return self.view.layout

    @cached_property
    def _renamed(self) -> dict[str, str]:
        return added_names(self.form, self.layout) if self.labels is None else dict(self.labels)

    def typed(self, column: str) -> str:
        """The column's name in this layout, as text."""
        if column not in self._renamed and column not in self.form.taken and self.labels is None:
            self._renamed[column] = later_name(column, self.form, self.layout)
        return self._renamed.get(column, column)

    def name(self, column: str) -> Name:
        return name(self.typed(column))

    def names(self, columns: Iterable[str]) -> list[Name]:
        return [self.name(column) for column in columns]

    def in_order(self, columns: Sequence[str]) -> Sequence[str]:
        """Barred artificials stand among the slacks, as their numbers do."""
        if self.layout.artificials != "barred":
            return columns
        added, present = added_names(self.form, self.layout), set(columns)
        by_row = (column for column in added if column in present)
        return [next(by_row) if column in added else column for column in columns]

    def sum(self, terms: Mapping[str, Q], constant: Q = ZERO) -> Math:
        """With the constant first, as in a dictionary."""
        return linear([(constant, None), *((a, self.name(x)) for x, a in terms.items())])

    def objective_function(self) -> Math:
        """The form's objective, in the sense of the tableau."""
        objective, sign = self.form.objective, self.objective.direction
        terms = [(sign * c, self.name(x)) for x, c in objective.terms.items()]
        return linear([*terms, (sign * objective.constant, None)])

    def _objective(self, text: str, sense: Sense, negated: bool) -> Objective:
        layout, direction = self.layout, 1 if sense == "max" else -1
        entry_sign = layout.entry_sign(sense)
        negated_corner = layout.corner == "negated" and not (layout.is_dictionary or layout.zj_row)
        with_minus = negated and layout.negated_name == layout.objective_name
        corner_sign = -direction if negated_corner else direction
        return Objective(name(text), direction, entry_sign, corner_sign, with_minus)

    @cached_property
    def objective(self) -> Objective:
        problem = self.form.problem
        sense = self.layout.sense_for(problem.sense)
        text, _ = objective_names(problem, self.layout)
        return self._objective(text, sense, negated=sense != problem.sense)

    @cached_property
    def auxiliary(self) -> Objective:
        """Phase 1's objective."""
        sense = self.layout.phase_one
        return self._objective(
            phase_one_name(self.form.problem, self.layout), sense, negated=sense == "max"
        )

    def deciding(self, position: Position) -> Objective:
        return self.auxiliary if position.phase is Phase.ONE else self.objective

    @property
    def z(self) -> Name | Math:
        return self.objective.symbol

    @property
    def y(self) -> Name | Math:
        return self.auxiliary.symbol

    def goal(self, position: Position) -> Name | Math:
        return self.deciding(position).symbol

    @property
    def sign(self) -> int:
        """Of the constraints' entries: a dictionary has them on the other side."""
        return -1 if self.layout.is_dictionary else 1

    def cost_symbol(self, subscript: str) -> Name:
        return Name("C" if self.layout.capital_costs else "c", subscript)

    @property
    def zj(self) -> Name:
        """In phase 1 as well: it is the price of a column, whatever the costs."""
        return Name("Z" if self.layout.capital_costs else "z", "j")

    def row_label(self, objective: Objective) -> Name | Math:
        """What stands beside the objective's row, if anything does."""
        kind = "name" if self.layout.is_dictionary else self.layout.row_label
        if kind == "delta":
            return Name("Δ" + objective.name.base, "j")
        if kind == "difference":
            parts = [self.zj, self.cost_symbol("j")]
            return join(reversed(parts) if self.layout.costs_first else parts, " − ")
        return objective.name

    def row_word(self, objective: Objective) -> Text:
        """The row's name in "the … row"."""
        label = self.row_label(objective)
        return words.DIFFERENCE_ROW(difference=label) if isinstance(label, Math) else label

    def _is_unlabelled(self, objective: Objective) -> bool:
        layout = self.layout
        alone = layout.phase_one_alone or objective is self.objective
        return layout.row_label == "none" and alone and not layout.is_dictionary

    @property
    def z_row(self) -> Text:
        """Like `row_word`, away from the tableau, where Δz_j is just the z row."""
        delta = self.layout.row_label == "delta"
        return self.objective.name if delta else self.row_word(self.objective)

    @property
    def reduced_cost(self) -> str:
        """A formula's template for the objective row's entry, from a {price} and a {cost}."""
        return "{cost} − {price}" if self.layout.costs_first else "{price} − {cost}"

    def equation(self, terms: Mapping[str, Q], rhs: Q) -> Math:
        return equals(self.sum(terms), rhs)

    def head(self, head: Head, spare: Text = "") -> Text:
        """`spare` stands in for a head that is also the name of a variable."""
        if spare and any(head_text(head, language) in self.form.taken for language in LANGUAGES):
            return spare
        if isinstance(head, str):
            return head
        return formula(head.en.strip("$")) if is_formula(head) else head()

    @property
    def rhs_label(self) -> Text:
        """The name of the values outside a tableau, where it cannot be empty."""
        return self.head(self.layout.values_head, Name("RHS")) or words.VALUE()

    def amount(self, value: Amount) -> Math:
        return amount_math(value, self.layout.m_first)

    def z_entry(self, position: Position, column: str | None) -> Amount:
        """The z row's entry as the method holds it, with its M. None is the right-hand side."""
        tableau = position.tableau
        number = tableau.z.rhs if column is None else tableau.z[column]
        if position.phase is not Phase.BIG_M or tableau.auxiliary is None:
            return Amount(number)
        return Amount(
            number, tableau.auxiliary.rhs if column is None else tableau.auxiliary[column]
        )

    def deciding_entry(self, position: Position, column: str | None) -> Amount:
        """Like `z_entry`, but in phase 1 from that phase's row."""
        if position.phase is not Phase.ONE:
            return self.z_entry(position, column)
        return Amount(position.goal.rhs if column is None else position.goal[column])

    def goal_entry(self, position: Position, column: str) -> Math:
        """The entry that speaks for or against a column, as it is printed."""
        entry = self.deciding_entry(position, column)
        return self.amount(signed(entry, self.deciding(position).entry_sign))

    def goal_value(self, position: Position) -> Math:
        value = self.deciding_entry(position, None)
        return self.amount(signed(value, self.deciding(position).direction))

    def tie(self, others: list[Name]) -> Message:
        """The method takes the first column, which need not have the lowest number."""
        if keeps_slack_names(self.layout):
            return say.TIE(others=others)
        barred = self.layout.artificials == "barred"
        return (words.TIE_ARTIFICIALS_LAST if barred else words.TIE_FIRST_COLUMN)(others=others)

    def tell(self, phrase: Phrase, position: Position, **arguments: object) -> Message:
        """A sentence about a tableau."""
        return self.tell_of(phrase, self.deciding(position), **arguments)

    def tell_of(self, phrase: Phrase, objective: Objective, **arguments: object) -> Message:
        """Its words for signs and directions are those of `messages.layout`."""
        chosen = {
            **words.OF_OBJECTIVE_ROW[objective.entry_sign],
            **words.OF_CONSTRAINTS[self.sign],
            **words.OF_DIRECTION[objective.direction],
        }
        if self.layout.is_dictionary and objective.entry_sign < 0:
            chosen["most_negative"] = words.LARGEST()
        names = {"row": self.row_word(objective), "goal": objective.symbol, "z": self.z}
        if self._is_unlabelled(objective):
            phrase = words.without_row_name(phrase)
        return worded(phrase, self.view)(**{**chosen, **names, **arguments})


def worded(phrase: Phrase, view: View) -> Phrase:
    return words.for_dictionary(phrase) if view.layout.is_dictionary else phrase


def typed_names(position: Position, view: View) -> dict[str, str]:
    """What a student types for each column. Nobody has a key for the bar of x̄4."""
    notation = Notation(position.form, view)
    return {x: notation.typed(x).replace(BAR, "") for x in position.tableau.columns.names}


def listed(labels: Sequence[Text]) -> Text:
    """The heads of some columns, with commas between them."""
    pieces = [label for label in labels if isinstance(label, Name | Math)]
    return join(pieces, ", ") if len(pieces) == len(labels) else separated(labels)


def objective_name(problem: LinearProblem, view: View) -> Name:
    """The name of the problem's own objective."""
    return name(own_objective_name(problem, view.layout))


def point_text(point: Point) -> Text:
    """(x₁, x₂) = (8, 5); of a long point only what is not zero."""
    if len(point) == 1:
        return [equals(x, value) for x, value in point.items()]
    if len(point) <= _MOST_COORDINATES:
        return equals(coordinates(point), vector(point.values()))
    nonzero = [equals(x, value) for x, value in point.items() if value]
    if not nonzero:
        return say.ALL_ZERO()
    values = join(nonzero, ", ")
    return values if len(nonzero) == len(point) else say.REST_ZERO(values=values)


def coordinates(point: Iterable[str]) -> Math:
    pieces: list[Piece] = [name(x) for x in point]
    return vector(pieces)
