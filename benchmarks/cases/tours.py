"""A tour proved optimal, and the heuristics on larger maps."""

from tutor.core.dice import Dice


def asymmetric():
    dice = Dice(1)
    distances = [[dice.between(1, 100) for _ in range(20)] for _ in range(20)]
    return f'kind = "tsp"\ndistances = {distances}\n'


def _points(dice, count):
    return [[dice.between(0, 1000), dice.between(0, 1000)] for _ in range(count)]


def cities():
    return f'kind = "tsp"\ncoordinates = {_points(Dice(2), 200)}\n'


def customers():
    dice = Dice(3)
    points, demands = _points(dice, 201), [0, *(dice.between(1, 20) for _ in range(200))]
    return f'kind = "vrp"\ncoordinates = {points}\ndemands = {demands}\ncapacity = 100\n'


def time_windows():
    dice = Dice(4)
    opens = [dice.between(0, 6000) for _ in range(200)]
    windows = [[0, 20_000], *([a, a + dice.between(1500, 4000)] for a in opens)]
    return f"{customers()}vehicles = 30\nservice_times = {[30] * 201}\ntime_windows = {windows}\n"


CASES = [
    ("Asymmetric tour, 20 cities", 5, "tsp-20.toml", asymmetric, []),
    ("2-opt, 200 cities", 2, "tsp-200.toml", cities, ["--method", "2-opt"]),
    ("Savings, 200 customers", 2, "vrp-200.toml", customers, []),
    ("The same with time windows", 3, "vrptw-200.toml", time_windows, []),
    ("The same by the sweep", 3, "vrptw-200.toml", time_windows, ["--method", "sweep"]),
]
