"""Transport problems from TOML."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.core.errors import Notice
from tutor.engines.grid import Grid, labels_of, sense_of
from tutor.files.fields import Field
from tutor.files.records import Entry
from tutor.topics.transport.messages import reading as say
from tutor.topics.transport.problem import TransportProblem


def read(root: Field) -> TransportProblem:
    optional = ("kind", "sources", "destinations", "sense", "shortage_costs")
    keys = root.table(("supply", "demand", "costs"), optional)
    supply, demand = ([x.non_negative() for x in keys[k].items()] for k in ("supply", "demand"))
    m, n = len(supply), len(demand)
    problem = TransportProblem(
        Grid(labels_of(keys, "sources", "A", m), labels_of(keys, "destinations", "B", n)),
        supply,
        demand,
        [[cell.number_or_forbidden() for cell in row] for row in keys["costs"].matrix(m, n)],
        sense_of(keys),
    )
    shortage = keys.get("shortage_costs")
    return with_shortage(problem, shortage.items(n)) if shortage else problem


def with_shortage(problem: TransportProblem, cells: Sequence[Field | Entry]) -> TransportProblem:
    unused = [Notice(say.NO_SHORTAGE(), cells[0].place)] if problem.surplus >= 0 else []
    costs = [cell.number_or_forbidden() for cell in cells]
    return replace(problem, shortage_costs=costs, warnings=[*problem.warnings, *unused])
