"""Convex exercises, built backwards from an optimum and multipliers that are whole numbers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import gcd

from tutor.core.dice import Dice
from tutor.core.errors import InputError
from tutor.core.options import Options
from tutor.files.arguments import count
from tutor.framework.recipe import Exercise, Maker, Recipe, counting, features
from tutor.topics.nonlinear.messages import reading as say

FEATURES = ("equality", "circle", "maximum")

Numbers = Sequence[int]


def _dot(a: Numbers, b: Numbers) -> int:
    return sum(x * y for x, y in zip(a, b, strict=True))


def _sum(terms: Sequence[tuple[int, str]]) -> str:
    sizes = [(a, x if abs(a) == 1 else f"{abs(a)} {x}") for a, x in terms if a]
    parts = [f"{'-' if a < 0 else '+'} {size}" for a, size in sizes]
    text = " ".join(parts)
    return text[2:] if text.startswith("+") else "-" + text[2:]


@dataclass(frozen=True)
class Limit:
    """A constraint, with its gradient and its multiplier at the optimum."""

    text: str
    gradient: Numbers
    multiplier: int


@dataclass(frozen=True)
class Draft:
    """f = Σ squares·x² + mixed·x1·x2 + c·x"""

    optimum: Numbers
    squares: Numbers
    mixed: int
    limits: Sequence[Limit]

    @property
    def c(self) -> list[int]:
        """Such that the Lagrange function is stationary at the optimum."""
        x = self.optimum
        slopes = [2 * q * value for q, value in zip(self.squares, x, strict=True)]
        slopes[0], slopes[1] = slopes[0] + self.mixed * x[1], slopes[1] + self.mixed * x[0]
        return [
            -slope - sum(limit.multiplier * limit.gradient[j] for limit in self.limits)
            for j, slope in enumerate(slopes)
        ]


@dataclass(frozen=True)
class ConvexMaker(Maker[Draft]):
    variables: int
    constraints: int
    features: frozenset[str]

    @property
    def names(self) -> list[str]:
        return [f"x{j + 1}" for j in range(self.variables)]

    def propose(self, dice: Dice) -> Draft:
        optimum = [dice.between(1, 4) for _ in self.names]
        shapes = [shape for shape in FEATURES[:2] if shape in self.features]
        shapes += ["line"] * (self.constraints - len(shapes))
        active = dice.between(1, self.variables - 1)
        limits = [
            self._limit(shape, optimum, k < active or shape != "line", dice)
            for k, shape in enumerate(shapes)
        ]
        squares = [dice.between(1, 3) for _ in self.names]
        return Draft(optimum, squares, dice.between(-2, 2), dice.sample(limits, len(limits)))

    def _limit(self, shape: str, optimum: Numbers, active: bool, dice: Dice) -> Limit:
        if shape == "circle":
            text = f"{_sum([(1, x + '^2') for x in self.names])} <= {_dot(optimum, optimum)}"
            return Limit(text, [2 * x for x in optimum], dice.between(1, 2))
        normal = [dice.between(1, 3) for _ in self.names]
        rhs = _dot(normal, optimum) + (0 if active else dice.between(1, 4))
        left = _sum(list(zip(normal, self.names, strict=True)))
        text = f"{left} {'=' if shape == 'equality' else '<='} {rhs}"
        return Limit(text, normal, dice.between(1, 3) if active else 0)

    def misses(self, draft: Draft) -> Mapping[str, int]:
        gradients = [limit.gradient for limit in draft.limits]
        faults = [
            4 * draft.squares[0] * draft.squares[1] <= draft.mixed**2,
            # On round level curves, steepest descent would be over in one step.
            len(set(draft.squares)) == 1 and not draft.mixed,
            not all(draft.c),
            *(gcd(*limit.gradient) > 1 and "^" not in limit.text for limit in draft.limits),
            *(
                _dot(a, b) ** 2 == _dot(a, a) * _dot(b, b)
                for k, a in enumerate(gradients)
                for b in gradients[:k]
            ),
        ]
        return {"clean": sum(faults)} if any(faults) else {}

    def exercise(self, draft: Draft, dice: Dice) -> Exercise:
        sign = -1 if "maximum" in self.features else 1
        terms = [(q, f"{x}^2") for q, x in zip(draft.squares, self.names, strict=True)]
        terms.insert(1, (draft.mixed, "x1 x2"))
        linear = list(zip(draft.c, self.names, strict=True))
        objective = _sum(
            [(sign * a, x) for a, x in (terms + linear if sign > 0 else linear + terms)]
        )
        lines = ['kind = "nonlinear"', f'{"minimize" if sign > 0 else "maximize"} = "{objective}"']
        if not draft.limits:
            lines.append(f"start = {[0] * self.variables}")
            return Exercise("\n".join(lines) + "\n", ".toml", Options(method="gradient"))
        texts = [limit.text for limit in draft.limits]
        texts += [] if "circle" in self.features else [f"{x} >= 0" for x in self.names]
        lines += ["subject_to = [", *(f'  "{text}",' for text in texts), "]"]
        return Exercise("\n".join(lines) + "\n", ".toml")


def _makers(options: Options) -> list[ConvexMaker]:
    wanted = features(options, FEATURES)
    needed = sorted(wanted.intersection(FEATURES[:2]))
    constraints = count(options, "constraints", max(1, len(needed)), 0, 4)
    if constraints < len(needed):
        raise InputError(say.NEEDS_CONSTRAINTS(feature=",".join(needed), least=len(needed)))
    return [ConvexMaker(count(options, "variables", 2, 2, 4), constraints, wanted)]


NONLINEAR = Recipe(_makers, ("variables", "constraints", "with"), counting("case", "iterate"))
