"""What is asked of a generated linear problem."""

from dataclasses import dataclass

from tutor.core.errors import InputError
from tutor.core.options import Options
from tutor.core.steps import Sense
from tutor.files.arguments import count
from tutor.framework import recipe
from tutor.framework.messages import CLASH
from tutor.topics.linear.exercises.story_messages import THEMES
from tutor.topics.linear.problem import Relation

FEATURES = (
    "degenerate",
    "many-optima",
    "unbounded",
    "infeasible",
    "two-phase",
    "equality",
    "free-variable",
)
MOST = 8  # variables, and constraints
_EXCLUSIVE = {"unbounded", "infeasible", "many-optima"}
_NOT_DUAL = {"unbounded", "two-phase", "free-variable"}


@dataclass(frozen=True)
class Demands:
    method: str
    variables: int
    constraints: int
    pivots: int | None
    max_denominator: int
    max_number: int
    features: frozenset[str]
    theme: str | None
    generator: int
    largest_told: int  # a story's numbers may exceed the default of `max_number`

    @classmethod
    def read(cls, options: Options, method: str) -> "Demands":
        features = recipe.features(options, FEATURES, [sorted(_EXCLUSIVE)])
        if method == "dual" and (impossible := sorted(features & _NOT_DUAL)):
            raise InputError(CLASH(one=f"--with {impossible[0]}", other="dual-simplex"))
        integer = method in ("gomory", "branch-and-bound")
        theme, generator = _theme(options, method, features), recipe.generator_of(options)
        # An equation leaves two variables only a line, with little room for a second phase.
        is_blend = theme == "blending" and generator > 1 and not integer
        usual = 3 if is_blend or (integer and "equality" in features) else 2
        variables = count(options, "variables", usual, 1, MOST)
        return cls(
            method,
            variables,
            count(
                options,
                "constraints",
                2 if integer and not features & {"degenerate", "infeasible"} else 3,
                1,
                MOST,
            ),
            count(options, "pivots", 0, 1, 30) or None,
            count(options, "max_denominator", 12, 1),
            count(options, "max_number", 60, 1),
            features,
            theme,
            generator,
            count(options, "max_number", 1000, 1),
        )

    @property
    def sense(self) -> Sense:
        return "min" if self.method == "dual" or self.theme in ("diet", "blending") else "max"

    @property
    def status(self) -> str:
        return next(iter(self.features & {"unbounded", "infeasible"}), "optimal")

    @property
    def pivots_in_both_phases(self) -> bool:
        """Whether phase 2 must have a pivot, if there is a phase 1. A relaxation's need not."""
        return self.generator > 1 and self.method == "auto" and self.status != "infeasible"

    def relations(self) -> list[Relation]:
        """The usual kind of row, after those that a feature needs."""
        usual: Relation = "<=" if self.sense == "max" else ">="
        other: Relation = ">=" if self.sense == "max" else "<="
        special: list[Relation] = []
        if "equality" in self.features or self.theme == "blending":
            special.append("=")
        if (
            "infeasible" in self.features
            or self.theme == "blending"
            or (self.sense == "max" and "two-phase" in self.features)
        ):
            special.append(other)
        return [*special, *[usual] * self.constraints][: self.constraints]


def _theme(options: Options, method: str, features: frozenset[str]) -> str | None:
    story = options.settings.get("story")
    if not story:
        return None
    if impossible := sorted(features & {"free-variable", "unbounded"}):
        raise InputError(CLASH(one=f"--with {impossible[0]}", other="--story"))
    if story is True:
        return "diet" if method == "dual" else "production"
    theme = options.one_of("story", list(THEMES))
    if method == "dual" and theme == "production":
        raise InputError(CLASH(one="--story production", other="dual-simplex"))
    return theme
