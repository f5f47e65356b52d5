"""From a matrix or from coordinates to a network. Rounding is exact, except for TSPLIB's GEO."""

from collections.abc import Callable, Sequence
from math import acos, cos, isqrt

from tutor.core.errors import InputError, Place
from tutor.core.numbers import ONE, ZERO, Q, common_denominator, within_limits
from tutor.topics.tours.messages import reading as say
from tutor.topics.tours.problem import MAX_PLACES, Metric, Network, Position

_PI, _EARTH = 3.141592, 6378.388  # as TSPLIB defines them
Measure = Callable[[int, int], int]


def check_size(count: int, place: Place) -> None:
    if not 2 <= count <= MAX_PLACES:
        raise InputError(say.HOW_MANY_PLACES(count=count, most=MAX_PLACES), place)


def _scale(values: set[Q]) -> Q:
    scale = ONE
    for value in values:
        if scale.numerator % value.denominator:
            scale = within_limits(common_denominator([1 / scale, value]))
    return scale


def from_matrix(rows: Sequence[Sequence[Q | None]], names: Sequence[str]) -> Network:
    """The diagonal is not read."""
    scale = _scale({value for row in rows for value in row if value is not None})
    costs = [
        [None if value is None or i == j else int(value * scale) for j, value in enumerate(row)]
        for i, row in enumerate(rows)
    ]
    return Network("tsp", names, range(1, len(names) + 1), costs, 1 / scale)


def from_points(points: Sequence[Position], metric: Metric, names: Sequence[str]) -> Network:
    measure = _on_the_globe(points) if metric.rule == "GEO" else _in_the_plane(points, metric)
    count = len(points)
    below = [[measure(i, j) for j in range(i)] for i in range(count)]
    costs = [[*below[i], None, *(row[i] for row in below[i + 1 :])] for i in range(count)]
    unit = Q(1, 10**metric.places)
    return Network("tsp", names, range(1, count + 1), costs, unit, points, metric)


def usual_metric(points: Sequence[Position]) -> Metric:
    """Two decimals, and more for points that lie within less than 1 of each other."""
    extent = max(max(axis) - min(axis) for axis in zip(*points, strict=True))
    places = 2
    while 0 < extent * 10**places < 100:
        places += 1
    return Metric("EUC", places)


def _in_the_plane(points: Sequence[Position], metric: Metric) -> Measure:
    scale = int(_scale({x for point in points for x in point}))
    whole = [[int(x * scale * 10**metric.places) for x in (*point, ZERO)[:3]] for point in points]
    area = scale * scale * (10 if metric.rule == "ATT" else 1)

    def square(i: int, j: int) -> int:
        (a, b, c), (x, y, z) = whole[i], whole[j]
        return (a - x) * (a - x) + (b - y) * (b - y) + (c - z) * (c - z)

    def nearest(i: int, j: int) -> int:
        return (isqrt(4 * square(i, j) // area) + 1) // 2

    def upwards(i: int, j: int) -> int:
        above = -(-square(i, j) // area)
        return isqrt(above - 1) + 1 if above else 0

    def along_axes(i: int, j: int) -> int:
        gaps = [abs(a - x) for a, x in zip(whole[i], whole[j], strict=True)]
        return (2 * (sum(gaps) if metric.rule == "MAN" else max(gaps)) + scale) // (2 * scale)

    return {"EUC": nearest, "CEIL": upwards, "ATT": upwards}.get(metric.rule, along_axes)


def _on_the_globe(points: Sequence[Position]) -> Measure:
    """A coordinate 16.47 is 16 degrees and 47 minutes; latitude comes first."""
    radians = [[_PI * (int(x) + 5 * (x - int(x)) / 3) / 180 for x in map(float, p)] for p in points]

    def kilometres(i: int, j: int) -> int:
        (north, east), (other_north, other_east) = radians[i], radians[j]
        q1, q2, q3 = cos(east - other_east), cos(north - other_north), cos(north + other_north)
        return int(_EARTH * acos(max(-1, min(1, ((1 + q1) * q2 - (1 - q1) * q3) / 2))) + 1)

    return kilometres


def on_the_map(network: Network) -> list[tuple[Q, Q]]:
    """Each place as (right, up)."""
    geographic = network.metric is not None and network.metric.rule == "GEO"
    return [(p[1], p[0]) if geographic else (p[0], p[1]) for p in network.points]
