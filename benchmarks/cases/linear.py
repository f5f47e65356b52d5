"""Linear and integer problems for the methods besides the simplex."""

from tutor.core.dice import Dice


def production(variables, constraints, per_row):
    dice = Dice(variables)
    goal = " + ".join(f"{dice.between(1, 99)} x{j + 1}" for j in range(variables))
    rows = [" + ".join(f"x{j + 1}" for j in range(variables)) + " <= 1000"]
    while len(rows) < constraints:
        used = sorted(dice.sample(range(variables), per_row))
        terms = " + ".join(f"{dice.between(1, 99)} x{j + 1}" for j in used)
        rows.append(f"{terms} <= {dice.between(1000, 9999)}")
    return "\n".join([f"max {goal}", *rows])


CASES = [
    (
        "Interior point, 200 variables and 100 rows of 20 terms",
        3,
        "interior.lp",
        lambda: production(200, 100, 20),
        ["--method", "interior-point"],
    ),
]
