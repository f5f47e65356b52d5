"""The classical lot size of Harris and Wilson, with and without backorders.

With demand μ, order cost K and holding cost h, lots of size Q cost Kμ/Q + hQ/2 per unit of time,
which is least at Q* = √(2Kμ/h). A shortage cost p replaces h by hp/(h + p). The cost is strictly
convex, so there are no ties. See Hillier and Lieberman, Introduction to Operations Research, on
inventory theory.
"""

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.steps import Result
from tutor.topics.inventory.choices import Direction, WholeCycles
from tutor.topics.inventory.options import LotSizeOptions
from tutor.topics.inventory.problem import SteadyDemand
from tutor.topics.inventory.steps import (
    CostFunction,
    Cycle,
    LotSize,
    Stationary,
    SteadyStatement,
    Timing,
)


def harris_wilson(
    problem: SteadyDemand, options: LotSizeOptions, budget: Budget
) -> Working[Result]:
    cycle, picture = Cycle(problem), options.picture
    yield SteadyStatement(problem)
    yield CostFunction(cycle)
    yield Direction(cycle)
    yield Stationary(cycle)
    if problem.lead_time:
        yield WholeCycles(cycle)
    yield Timing(cycle)
    return LotSize(
        kind=problem.kind,
        method="harris-wilson",
        status="optimal",
        objective=cycle.cost,
        cycle=cycle,
        picture=picture,
    )
