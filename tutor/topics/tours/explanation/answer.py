"""The statement of a tour problem, and its answer."""

from collections.abc import Iterator

from tutor.core.numbers import ZERO
from tutor.document.blocks import Block, Cell, Heading, Paragraph, Table
from tutor.document.endings import answer_heading, checked
from tutor.document.explain import View, explain_step
from tutor.topics.tours.explanation.notation import (
    amount,
    distance_table,
    length,
    plan_lines,
    rounding,
    tour,
)
from tutor.topics.tours.messages import answer as say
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
    return Table(rows)


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    n = step.network
    yield Heading(say.PROBLEMS[n.kind]())
    if n.kind == "tsp":
        yield Paragraph(say.TSP_TASK(count=len(n.names)))
    else:
        task = say.VRP_TASK(depot=n.names[0], capacity=amount(n.capacity))
        limit = "" if n.max_length is None else (" ", say.MAX_LENGTH(most=amount(n.max_length)))
        yield Paragraph((task, limit))
    if n.points or n.demands:
        yield place_table(n)
    if n.metric:
        yield Paragraph(rounding(n))
    else:
        remark = say.SYMMETRIC() if n.symmetric else say.ASYMMETRIC()
        yield Paragraph((remark, "" if n.complete else (" ", say.MISSING_ARCS())))
    if not n.metric or len(n.names) <= _LARGEST_DERIVED:
        yield distance_table(n)


def _obstacle(network: Network, obstacle: Obstacle) -> Paragraph:
    limit = network.capacity if obstacle.reason == "demand" else network.max_length
    name, size = network.names[obstacle.place], amount(obstacle.amount)
    return Paragraph(say.OBSTACLES[obstacle.reason](name=name, size=size, limit=amount(limit)))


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
            plan_lines(n, result.plan) if n.kind == "vrp" else [Paragraph(tour(n, result.plan[0]))]
        )
    else:
        yield Paragraph(say.NO_TOUR_YET())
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
