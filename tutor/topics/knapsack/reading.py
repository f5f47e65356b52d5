"""A knapsack problem from TOML."""

from tutor.files.fields import Field
from tutor.topics.knapsack.problem import Knapsack, numbered


def read(root: Field) -> Knapsack:
    keys = root.table(("values", "weights", "capacity"), ("kind", "names"))
    values = [item.non_negative() for item in keys["values"].items()]
    weights = [item.non_negative() for item in keys["weights"].items(len(values))]
    names = keys["names"].names(len(values)) if "names" in keys else numbered(len(values))
    return Knapsack(values, weights, keys["capacity"].non_negative(), names)
