"""How lengths, edges and tours are written."""

from collections.abc import Iterable, Iterator, Sequence

from tutor.core.numbers import Q
from tutor.document.blocks import Block, Cell, Paragraph, Table
from tutor.document.decimals import in_decimals, shown
from tutor.document.maths import Math, join
from tutor.document.text import Text, separated
from tutor.topics.tours.messages import answer as say
from tutor.topics.tours.problem import Arc, Network, Plan, Route, arcs

MISSING = "–"
_LONGEST_SUM = 12
_MOST_NAMED = 6


def length(network: Network, value: Q) -> Math:
    return shown(value, network.decimal)


def cost(network: Network, units: int) -> Math:
    return length(network, units * network.unit)


def amount(value: Q | None) -> Math:
    """A demand, a coordinate or a limit."""
    return Math() if value is None else shown(value, in_decimals([value]))


def edge(network: Network, arc: Arc) -> Text:
    return network.names[arc[0]], "–" if network.symmetric else "→", network.names[arc[1]]


def tour(network: Network, route: Route) -> Text:
    return separated((network.names[i] for i in (*route, route[0])), " → ")


def brief_tour(network: Network, customers: Route) -> Text:
    """With time windows the direction matters, and every stop's time."""
    names = [network.names[i] for i in (0, *customers, 0)]
    if network.time_windows:
        return separated(names, " → ")
    if len(customers) > _MOST_NAMED:
        names[3:-3] = ["…"]
    return separated(names, "–" if network.symmetric else "→")


def terms(network: Network, legs: Iterable[Arc]) -> Math:
    return join((cost(network, network.priced[i][j]) for i, j in legs), " + ")


def added_up(network: Network, *routes: Route) -> Math:
    """5 + 2 + 9 = 16, or only the sum if it has many terms."""
    legs = [arc for route in routes for arc in arcs(route)]
    value = length(network, network.length(*routes))
    return value if len(legs) > _LONGEST_SUM else join([terms(network, legs), " = ", value])


def matrix(network: Network, rows: Iterable[Sequence[Q | None]]) -> Table:
    lines: list[list[Cell]] = [[say.FROM_TO(), *network.names]]
    for name, row in zip(network.names, rows, strict=True):
        lines.append([name, *(MISSING if d is None else length(network, d) for d in row)])
    return Table(lines)


def distance_table(network: Network) -> Table:
    places = network.places
    return matrix(network, ([network.distance(i, j) for j in places] for i in places))


def route_line(network: Network, route: Route, number: int, worked: bool = True) -> Paragraph:
    way, total = tour(network, route), added_up(network, route)
    if network.kind == "tsp":
        return Paragraph(say.TOUR_LINE(tour=way, length=total))
    load = amount(network.load(route))
    if not worked:
        total = length(network, network.length(route))
    return Paragraph(say.ROUTE_LINE(n=number, tour=way, length=total, load=load))


def plan_lines(network: Network, plan: Plan) -> Iterator[Block]:
    return (route_line(network, route, k) for k, route in enumerate(plan, 1))


def rounding(network: Network) -> Text:
    metric = network.metric
    if metric is None:
        return ""
    return say.ROUNDED(places=metric.places) if metric.places else say.METRICS[metric.rule]()
