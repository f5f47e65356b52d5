"""A textbook example for each nonlinear method, and a larger quadratic problem."""

import json

from tutor.core.dice import Dice


def _text(objective, constraints=(), start=None):
    lines = ['kind = "nonlinear"', f'minimize = "{objective}"']
    lines += [f"subject_to = {json.dumps(constraints)}", f"start = {start}" if start else ""]
    return "\n".join(lines) + "\n"


def quadratic():
    objective = "x1^2 + 2 x2^2 - 6 x1 - 8 x2"
    return _text(objective, ["x1 + x2 <= 2", "x1, x2 >= 0"], [0.25, 0.5])


def parabola():
    return _text("(x1 - 2)^4 + (x1 - 2 x2)^2", ["x1^2 - x2 <= 0"], [0, 1])


def himmelblau():
    return _text("(x^2 + y - 11)^2 + (x + y^2 - 7)^2")


def rosenbrock():
    return _text("100 (x2 - x1^2)^2 + (1 - x1)^2", start=[-1.2, 1])


def large_quadratic():
    dice, names = Dice(1), [f"x{j + 1}" for j in range(20)]
    terms = [f"{dice.between(1, 5)} {x}^2 - {dice.between(10, 60)} {x}" for x in names]
    rows = [" + ".join(f"{dice.between(1, 9)} {x}" for x in names) + " <= 200" for _ in range(10)]
    return _text(" + ".join(terms), [*rows, ", ".join(names) + " >= 0"])


def _case(title, make_text, method):
    return title, 3, f"nonlinear-{make_text.__name__}.toml", make_text, ["--method", method]


CASES = [
    _case("Kuhn-Tucker, quadratic", quadratic, "kkt"),
    _case("Kuhn-Tucker, quartic over a parabola", parabola, "kkt"),
    _case("Kuhn-Tucker, Himmelblau's nine points", himmelblau, "kkt"),
    _case("Wolfe, 20 variables and 10 rows", large_quadratic, "wolfe"),
    _case("Steepest descent, Himmelblau", himmelblau, "gradient"),
    _case("Newton, Rosenbrock", rosenbrock, "newton"),
    _case("Zoutendijk, quartic over a parabola", parabola, "zoutendijk"),
    _case("Penalty, quartic over a parabola", parabola, "penalty"),
    _case("Barrier, quadratic", quadratic, "barrier"),
]
