"""Systems of linear equations, solved exactly by sympy."""

from collections.abc import Hashable, Mapping, Sequence
from typing import TypeVar

from sympy import QQ
from sympy.polys.matrices import DomainMatrix

from tutor.core.numbers import ZERO, Q

Unknown = TypeVar("Unknown", bound=Hashable)
Vector = Mapping[Unknown, Q]


def echelon(
    rows: Sequence[Vector[Unknown]], columns: Sequence[Unknown]
) -> dict[Unknown, dict[Unknown, Q]]:
    """The reduced row echelon form: each non-zero row under the column of its leading 1."""
    index = {column: j for j, column in enumerate(columns)}
    entries = [{index[x]: Q(a) for x, a in row.items() if a and x in index} for row in rows]
    sparse = {i: row for i, row in enumerate(entries) if row}
    if not sparse:
        return {}
    reduced, pivots = DomainMatrix(sparse, (len(rows), len(columns)), QQ).rref(method="GJ")
    found = reduced.to_dod()
    return {
        columns[lead]: {columns[j]: a for j, a in found[i].items()} for i, lead in enumerate(pivots)
    }


def solve(
    equations: Sequence[tuple[Vector[Unknown], Q]], unknowns: Sequence[Unknown]
) -> dict[Unknown, Q] | None:
    """A solution, with the last unknowns zero where there is a choice. None if there is none."""
    rows: list[Vector[Unknown | None]] = [{**terms, None: rhs} for terms, rhs in equations]  # type: ignore[dict-item]
    reduced = echelon(rows, [*unknowns, None])
    if None in reduced:
        return None
    return {x: reduced[x].get(None, ZERO) if x in reduced else ZERO for x in unknowns}


def rank(rows: Sequence[Vector[Unknown]], columns: Sequence[Unknown]) -> int:
    return len(echelon(rows, columns))
