"""From the last iterate to an exact tableau. The floats only choose its basis."""

from dataclasses import replace

from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.topics.linear.canonical import add_artificials
from tutor.topics.linear.interior.newton import InnerPoint
from tutor.topics.linear.interior.start import Model
from tutor.topics.linear.simplex.position import Pivot
from tutor.topics.linear.simplex.tableau import Tableau

_HUGE = Q(10**200)  # an exact entry may be too large for a float


def guessed_tableau(model: Model, last: InnerPoint, budget: Budget) -> Tableau:
    """Its basis has the independent columns with the largest xⱼ/vⱼ."""
    form, _ = add_artificials(model.form)
    tableau = replace(Tableau.first(form), auxiliary=None)
    weights = dict(zip(model.names, last.weights, strict=True))
    chosen: set[str] = set()
    for name in sorted(weights, key=lambda x: -weights[x]):
        budget.check_time()
        rows = [x for x, row in tableau.row_of.items() if x not in chosen and name in row]
        if rows and name not in tableau.row_of:
            tableau = tableau.pivot(name, min(rows, key=lambda x: weights.get(x, -1.0)))
        if rows:
            chosen.add(name)
    return tableau.without(form.artificials)


def pushed_to_vertex(
    tableau: Tableau, model: Model, last: InnerPoint, budget: Budget
) -> tuple[Tableau, list[Pivot]]:
    """Lowers each non-basic variable that is not near 0. A basic one that gets there first leaves.

    Where there are several optima, the iterates end between them and not at a vertex.
    """
    triples = zip(model.names, last.x, last.v, strict=True)
    values = {name: x if x > v else 0.0 for name, x, v in triples}
    exchanges = []
    for name in [x for x in tableau.columns.in_order(tableau.nonbasic) if values[x]]:
        budget.check_time()
        rates = {x: _clamped(row[name]) for x, row in tableau.row_of.items() if name in row}
        room = {name: values[name]} | {x: -values[x] / a for x, a in rates.items() if a < 0}
        leave = min(room, key=room.__getitem__)
        for x, rate in (rates | {name: -1.0}).items():
            values[x] = max(values[x] + rate * room[leave], 0.0)
        if leave != name:
            exchanges.append(Pivot(name, leave))
            tableau = tableau.pivot(name, leave)
    return tableau, exchanges


def _clamped(entry: Q) -> float:
    return float(max(-_HUGE, min(entry, _HUGE)))
