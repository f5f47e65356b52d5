"""Tour problems from TOML."""

from collections.abc import Mapping
from dataclasses import replace

from tutor.core.numbers import Q
from tutor.files.fields import Field
from tutor.files.records import Entry
from tutor.topics.tours.distances import check_size, from_matrix, from_points, usual_metric
from tutor.topics.tours.messages import reading as say
from tutor.topics.tours.problem import Metric, Network

_SHARED = ("kind", "distances", "coordinates", "names", "decimals")
_MOST_DECIMALS = 9


def distance_in(cell: Field | Entry, origin: str, destination: str) -> Q | None:
    value = cell.number_or_forbidden()
    if value is not None and value < 0 and origin != destination:
        cell.fail(say.NEGATIVE_DISTANCE(origin=origin, destination=destination, value=value))
    return value


def _network(root: Field, keys: Mapping[str, Field], first: int) -> Network:
    """With both, the distances count and the coordinates serve the picture and the sweep."""
    given = keys.get("distances") or keys.get("coordinates") or root.fail(say.NO_DISTANCES())
    count = len(given.items())
    check_size(count, given.place)
    numbers = range(first, first + count)
    names = keys["names"].names(count) if "names" in keys else tuple(map(str, numbers))
    pairs = keys["coordinates"].matrix(count, 2) if "coordinates" in keys else []
    points = [tuple(x.number() for x in pair) for pair in pairs]
    if "distances" not in keys:
        metric = Metric("EUC", _decimals(keys["decimals"])) if "decimals" in keys else None
        return replace(from_points(points, metric or usual_metric(points), names), numbers=numbers)
    if "decimals" in keys:
        keys["decimals"].fail(say.NOTHING_TO_ROUND())
    rows = [
        [distance_in(cell, origin, to) for cell, to in zip(row, names, strict=True)]
        for row, origin in zip(given.matrix(count, count), names, strict=True)
    ]
    return replace(from_matrix(rows, names), numbers=numbers, points=points)


def _decimals(field: Field) -> int:
    if field.count() > _MOST_DECIMALS:
        field.fail(say.TOO_MANY_DECIMALS(most=_MOST_DECIMALS))
    return field.count()


def read_tsp(root: Field) -> Network:
    return _network(root, root.table((), _SHARED), first=1)


def read_vrp(root: Field) -> Network:
    keys = root.table(("demands", "capacity"), (*_SHARED, "max_length"))
    network = _network(root, keys, first=0)
    demands, count = keys["demands"].items(), len(network.names)
    if len(demands) != count:
        keys["demands"].fail(say.DEMAND_COUNT(found=len(demands), count=count))
    if demands[0].number():
        demands[0].fail(say.DEPOT_DEMAND())
    return replace(
        network,
        kind="vrp",
        demands=[demand.non_negative() for demand in demands],
        capacity=keys["capacity"].positive(),
        max_length=keys["max_length"].positive() if "max_length" in keys else None,
    )
