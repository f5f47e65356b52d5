"""Knapsacks of 100 items, each proved optimal."""

from tutor.core.dice import Dice


def _text(values, weights):
    capacity = sum(weights) // 2
    return f'kind = "knapsack"\nvalues = {values}\nweights = {weights}\ncapacity = {capacity}\n'


def unrelated(most=1000):
    dice = Dice(1)
    values, weights = ([dice.between(1, most) for _ in range(100)] for _ in range(2))
    return _text(values, weights)


def correlated():
    """The ratios are nearly equal, so the bounds are weak."""
    dice = Dice(2)
    weights = [dice.between(1, 1000) for _ in range(100)]
    return _text([weight + 100 for weight in weights], weights)


CASES = [
    ("Knapsack, 100 items", 5, "knapsack.toml", unrelated, []),
    ("Knapsack, 100 items, value = weight + 100", 5, "knapsack-correlated.toml", correlated, []),
    (
        "Knapsack, 100 items up to 100, dynamic programming",
        5,
        "knapsack-light.toml",
        lambda: unrelated(100),
        ["--method", "dynamic"],
    ),
]
