"""Reads the kinds `lot-sizing` and `eoq`."""

from collections.abc import Mapping, Sequence

from tutor.core.message import Phrase
from tutor.core.numbers import ZERO, Q
from tutor.files.cells import is_forbidden
from tutor.files.fields import Field
from tutor.topics.inventory import messages as say
from tutor.topics.inventory import period_messages as say_periods
from tutor.topics.inventory.problem import MAX_PERIODS, LotSizing, SteadyDemand

_COSTS = ("order_cost", "holding_cost")
_MOST_DIGITS = 30  # a root is simplified by looking for square factors


def _constant(keys: Mapping[str, Field], key: str) -> Q:
    if key not in keys:
        return ZERO
    if isinstance(keys[key].value, list):
        keys[key].fail(say.ONE_NUMBER())
    return keys[key].non_negative()


def _cost(keys: Mapping[str, Field], key: str, periods: int) -> Q | Sequence[Q]:
    if key not in keys or not isinstance(keys[key].value, list):
        return _constant(keys, key)
    items = keys[key].items(empty=True)
    if len(items) != periods:
        keys[key].fail(say_periods.COST_COUNT(found=len(items), periods=periods))
    return [item.non_negative() for item in items]


def read_lot_sizing(root: Field) -> LotSizing:
    keys = root.table(("demands", *_COSTS), ("kind", "unit_cost", "initial_stock"))
    periods = keys["demands"].items()
    if len(periods) > MAX_PERIODS:
        keys["demands"].fail(say.TOO_MANY_PERIODS(limit=MAX_PERIODS))
    order, holding, unit = (_cost(keys, key, len(periods)) for key in (*_COSTS, "unit_cost"))
    stock = keys["initial_stock"].non_negative() if "initial_stock" in keys else ZERO
    return LotSizing([period.non_negative() for period in periods], order, holding, unit, stock)


def read_eoq(root: Field) -> SteadyDemand:
    keys = root.table(("demand", *_COSTS), ("kind", "unit_cost", "shortage_cost", "lead_time"))

    def number(key: str, if_zero: Phrase | None = None) -> Q:
        value = _constant(keys, key)
        if max(value.numerator, value.denominator) >= 10**_MOST_DIGITS:
            keys[key].fail(say.TOO_LONG(limit=_MOST_DIGITS))
        return keys[key].fail(if_zero()) if if_zero and not value else value

    backorders = "shortage_cost" in keys and not is_forbidden(str(keys["shortage_cost"].value))
    return SteadyDemand(
        number("demand", say.NO_DEMAND),
        number("order_cost", say.FREE_ORDERS),
        number("holding_cost", say.FREE_HOLDING),
        number("unit_cost"),
        number("shortage_cost", say.FREE_SHORTAGE) if backorders else None,
        number("lead_time"),
    )
