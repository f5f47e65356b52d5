"""Tour problems from TOML."""

from collections.abc import Mapping
from dataclasses import replace

from tutor.core.errors import Notice
from tutor.core.numbers import Q
from tutor.files.fields import Field
from tutor.files.records import Entry
from tutor.topics.tours.distances import check_size, from_matrix, from_points, usual_metric
from tutor.topics.tours.messages import limits as say_limits
from tutor.topics.tours.messages import reading as say
from tutor.topics.tours.problem import Metric, Network, TimeWindow

_SHARED = ("kind", "distances", "coordinates", "names", "decimals")
_LIMITS = ("max_length", "max_stops", "vehicles", "service_times", "time_windows")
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
    keys = root.table(("demands", "capacity"), (*_SHARED, *_LIMITS))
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
        max_stops=_at_least_one(keys.get("max_stops")),
        vehicles=_at_least_one(keys.get("vehicles")),
        service_times=[time.non_negative() for time in _by_place(keys.get("service_times"), count)],
        time_windows=[_window(pair) for pair in _by_place(keys.get("time_windows"), count)],
        warnings=_idle_service_times(keys),
    )


def _at_least_one(field: Field | None) -> int | None:
    if field is None:
        return None
    field.positive()
    return field.count()


def _by_place(field: Field | None, count: int) -> list[Field]:
    if field is None:
        return []
    items = field.items()
    if len(items) != count:
        field.fail(say_limits.ONE_FOR_EACH_PLACE(found=len(items), count=count))
    return items


def _window(field: Field) -> TimeWindow:
    if not isinstance(field.value, list) or len(field.value) != 2:
        field.fail(say_limits.NO_WINDOW())
    opens, closes = field.items()
    window = TimeWindow(opens.non_negative(), closes.number_or_forbidden())
    if window.is_missed_at(window.opens):
        field.fail(say_limits.CLOSES_FIRST(opens=opens.text(), closes=closes.text()))
    return window


def _idle_service_times(keys: Mapping[str, Field]) -> list[Notice]:
    if "service_times" not in keys or "time_windows" in keys:
        return []
    return [Notice(say_limits.SERVICE_WITHOUT_WINDOWS(), keys["service_times"].place)]
