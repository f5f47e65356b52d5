"""Tables far larger than any exercise."""

from tutor.core.dice import Dice


def _costs(dice, *sizes):
    return [_costs(dice, *sizes[1:]) for _ in range(sizes[0])] if sizes else dice.between(1, 99)


def transport():
    dice = Dice(1)
    margins = f"supply = {dice.shares(2500, 50)}\ndemand = {dice.shares(2500, 50)}"
    return f'kind = "transport"\n{margins}\ncosts = {_costs(dice, 50, 50)}\n'


def assignment():
    return f'kind = "assignment"\ncosts = {_costs(Dice(2), 100, 100)}\n'


def three_indices():
    dice = Dice(3)
    margins = [dice.shares(500, 10) for _ in range(3)]
    return f'kind = "multi-transport"\nmargins = {margins}\ncosts = {_costs(dice, 10, 10, 10)}\n'


CASES = [
    ("Transport, 50×50", 3, "transport.toml", transport, []),
    ("Assignment, 100×100", 3, "assignment.toml", assignment, []),
    ("Multi-index transport, 10×10×10", 10, "axial.toml", three_indices, []),
]
