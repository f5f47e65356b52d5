"""The statement of a tour problem, and its answer."""

from collections.abc import Iterator

from tutor.core.numbers import ZERO, Q
from tutor.document.blocks import Block, Cell, Heading, Paragraph, Table
from tutor.document.endings import answer_heading, checked
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, join
from tutor.document.text import Text, separated
from tutor.topics.tours.explanation.limits import timed_plan, window
from tutor.topics.tours.explanation.notation import (
    amount,
    distance_table,
    length,
    rounding,
    tour,
)
from tutor.topics.tours.messages import answer as say
from tutor.topics.tours.messages import limits as say_limits
from tutor.topics.tours.problem import Network
from tutor.topics.tours.steps import Obstacle, Statement, Tours

_LARGEST_DERIVED = 20  # a larger matrix that follows from coordinates is not printed


def place_table(network: Network) -> Table:
    rows: list[list[Cell]] = [[say.PLACE(), *network.names]]
    geographic = network.metric is not None and network.metric.rule == "GEO"
    axes: list[Cell] = [say.LATITUDE(), say.LONGITUDE()] if geographic else ["x", "y", "z"]
    for axis, values in zip(axes, zip(*network.points, strict=True), strict=False):
        rows.append([axis, *map(amount, values)])
    if network.demands:
        rows.append([say.DEMAND(), "", *map(amount, network.demands[1:])])
    if network.time_windows:
        rows.append([say_limits.WINDOW(), *(window(network, i) for i in network.places)])
    if network.service_times:
        rows.append([say_limits.SERVICE(), *map(amount, network.service_times)])
    return Table(rows)


def _routing_task(n: Network) -> Iterator[Text]:
    yield say.VRP_TASK(depot=n.names[0], capacity=amount(n.capacity))
    if n.vehicles:
        yield say_limits.FLEET(count=n.vehicles)
    if n.max_length is not None:
        yield say.MAX_LENGTH(most=amount(n.max_length))
    if n.max_stops:
        yield say_limits.MAX_STOPS(most=n.max_stops)
    if n.time_windows:
        yield say_limits.WINDOWS()


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    n = step.network
    yield Heading(say.PROBLEMS[n.kind]())
    if n.kind == "tsp":
        yield Paragraph(say.TSP_TASK(count=len(n.names)))
    else:
        yield Paragraph(separated(_routing_task(n), " "))
    if n.points or n.demands:
        yield place_table(n)
    if n.metric:
        yield Paragraph(rounding(n))
    else:
        remark = say.SYMMETRIC() if n.symmetric else say.ASYMMETRIC()
        yield Paragraph((remark, "" if n.complete else (" ", say.MISSING_ARCS())))
    if not n.metric or len(n.names) <= _LARGEST_DERIVED:
        yield distance_table(n)


def _limit(n: Network, obstacle: Obstacle) -> Math:
    match obstacle.reason:
        case "demand":
            return amount(n.capacity)
        case "window" | "return":
            return amount(
                n.time_windows[obstacle.place if obstacle.reason == "window" else 0].closes
            )
        case "fleet-load" | "fleet-stops":
            each = n.capacity if obstacle.reason == "fleet-load" else Q(n.max_stops or 0)
            assert n.vehicles and each
            return join([n.vehicles, "·", amount(each), " = ", amount(n.vehicles * each)])
    return amount(n.max_length)


def _obstacle(network: Network, obstacle: Obstacle) -> Paragraph:
    phrase = (say.OBSTACLES | say_limits.OBSTACLES)[obstacle.reason]
    name, size = network.names[obstacle.place], amount(obstacle.amount)
    return Paragraph(phrase(name=name, size=size, limit=_limit(network, obstacle)))


def _other_tour(result: Tours) -> Iterator[Block]:
    n = result.network
    if result.alternative:
        yield Paragraph(say.OTHER_TOUR(tour=tour(n, result.alternative)))
    elif result.unique:
        yield Paragraph(say.ONLY_TOUR_AND_REVERSE() if n.symmetric else say.ONLY_TOUR())


@explain_step.register
def _answer(result: Tours, view: View) -> Iterator[Block]:
    n = result.network
    yield from answer_heading(result)
    if result.status == "infeasible":
        yield Paragraph(say.INFEASIBLE[n.kind](), "answer")
        yield from (_obstacle(n, obstacle) for obstacle in result.obstacles)
        if not result.obstacles:
            yield Paragraph(say.NO_WAY_ROUND())
    elif result.plan:
        verdict = say.VERDICTS[n.kind, result.status]
        total = length(n, result.objective or ZERO)
        yield Paragraph(verdict(length=total, count=len(result.plan)), "answer")
        yield from (
            timed_plan(n, result.plan) if n.kind == "vrp" else [Paragraph(tour(n, result.plan[0]))]
        )
    elif result.excess:
        count = len(result.excess)
        yield Paragraph(say_limits.NO_PLAN_FOUND(count=count, vehicles=n.vehicles), "answer")
        yield Paragraph(say_limits.MAY_EXIST())
        yield from timed_plan(n, result.excess)
    else:
        yield Paragraph(say.NO_TOUR_YET())
    yield from _other_tour(result)
    if result.by_heuristic:
        yield Paragraph(say.BY_HEURISTIC())
    if result.bound is not None:
        yield Paragraph(say.BOUND(bound=length(n, result.bound)))
    if result.status == "feasible":
        yield Paragraph(say.NOT_PROVED())
    if n.metric:
        yield Paragraph(rounding(n))
    if result.plan or result.obstacles:
        yield checked(result)
