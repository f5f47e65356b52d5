"""What the chosen style changes in names, signs and words."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from tutor.core.amounts import Amount
from tutor.core.message import Message, Phrase
from tutor.core.numbers import ZERO, Q
from tutor.document.amounts import amount_math
from tutor.document.explain import View
from tutor.document.maths import Math, Name, Piece, equals, join, linear, name, vector
from tutor.document.text import Text
from tutor.topics.linear.added_names import added_names
from tutor.topics.linear.form import Form
from tutor.topics.linear.messages import simplex as say
from tutor.topics.linear.naming import (
    auxiliary_symbol,
    maximised_symbol,
    objective_symbol,
)
from tutor.topics.linear.problem import LinearProblem, Point
from tutor.topics.linear.simplex.position import Phase, Position

_MOST_COORDINATES = 8


@dataclass(frozen=True)
class Notation:
    form: Form
    view: View
    labels: Mapping[str, str] | None = None  # a student's own names for the columns
    flipped: bool = False  # a student's objective row has the other sign

    @cached_property
    def _renamed(self) -> Mapping[str, str]:
        form = self.form
        if self.labels is not None:
            return self.labels
        return added_names(form, self.view.layout)

    def name(self, column: str) -> Name:
        return name(self._renamed.get(column, column))

    def names(self, columns: Iterable[str]) -> list[Name]:
        return [self.name(column) for column in columns]

    def sum(self, terms: Mapping[str, Q], constant: Q = ZERO) -> Math:
        """With the constant first, as in a dictionary."""
        return linear([(constant, None), *((a, self.name(x)) for x, a in terms.items())])

    @cached_property
    def z(self) -> Name:
        return name(maximised_symbol(self.form.problem))

    @cached_property
    def y(self) -> Name:
        """Phase 1's objective."""
        if self.view.layout.arrangement == "stacked":
            return Name(self.z.base + "\u0303")
        return name(auxiliary_symbol(self.form.problem))

    def row_label(self, objective: Name) -> Name:
        return Name("Δ" + objective.base, "j") if self.view.layout.cj_row else objective

    @property
    def rhs_label(self) -> Name:
        labels = {"stacked": Name("x", "0"), "extended": Name("b", sup="*")}
        label = labels.get(
            "extended" if self.view.layout.cj_row else self.view.layout.arrangement, Name("b")
        )
        return Name("RHS") if str(label) in self.form.taken else label

    @property
    def sign(self) -> int:
        """A dictionary has the non-basic variables on the other side."""
        return -1 if (self.view.layout.arrangement == "dictionary") != self.flipped else 1

    def z_entry(self, position: Position, column: str | None) -> Amount:
        """The z row's entry as the tableau holds it, with its M. None is the right-hand side."""
        tableau = position.tableau
        number = tableau.z.rhs if column is None else tableau.z[column]
        if position.phase is not Phase.BIG_M or tableau.auxiliary is None:
            return Amount(number)
        return Amount(
            number, tableau.auxiliary.rhs if column is None else tableau.auxiliary[column]
        )

    def goal_entry(self, position: Position, column: str) -> Math:
        """The entry that speaks for or against a column, as it is printed."""
        entry = self.z_entry(position, column)
        if position.phase is Phase.ONE:
            entry = Amount(position.goal[column])
        return amount_math(Amount(self.sign * entry.number, self.sign * entry.m))

    def goal(self, position: Position) -> Name:
        return self.y if position.phase is Phase.ONE else self.z

    def tell(self, phrase: Phrase, position: Position, **arguments: object) -> Message:
        """A sentence about a tableau. Its words for the signs follow the style."""
        flipped = self.sign < 0
        return phrase(
            negative=(say.POSITIVE if flipped else say.NEGATIVE)(),
            positive=(say.NEGATIVE if flipped else say.POSITIVE)(),
            most_negative=(say.LARGEST if flipped else say.MOST_NEGATIVE)(),
            row=self.row_label(self.goal(position)),
            goal=self.goal(position),
            z=self.z,
            **arguments,
        )


def objective_name(problem: LinearProblem) -> Name:
    return name(objective_symbol(problem))


def point_text(point: Point) -> Text:
    """(x₁, x₂) = (8, 5); of a long point only what is not zero."""
    if len(point) == 1:
        return [equals(x, value) for x, value in point.items()]
    if len(point) <= _MOST_COORDINATES:
        return equals(coordinates(point), vector(point.values()))
    listed = [equals(x, value) for x, value in point.items() if value]
    if not listed:
        return say.ALL_ZERO()
    return (
        join(listed, ", ")
        if len(listed) == len(point)
        else say.REST_ZERO(values=join(listed, ", "))
    )


def coordinates(point: Iterable[str]) -> Math:
    pieces: list[Piece] = [name(x) for x in point]
    return vector(pieces)
