"""Inventory: the classical lot size, and lot sizes for a demand that varies."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic


def _lot_sizing() -> "Topic[Any]":
    from tutor.topics.inventory.topic import LOT_SIZING

    return LOT_SIZING


def _eoq() -> "Topic[Any]":
    from tutor.topics.inventory.topic import EOQ

    return EOQ


PACKAGE = Package(
    "inventory",
    kinds=(
        Kind("lot-sizing", _lot_sizing, generators=("lot-sizing",)),
        Kind("eoq", _eoq, generators=("eoq",)),
    ),
    flags=(
        Flag("picture", "The classical lot size's: stock (default) or cost.", "PICTURE"),
        Flag("variables", "Lot sizing: how many periods.", "N", commands=("generate",)),
        Flag(
            "with",
            "Lot sizing: zero-demand, unit-cost. EOQ: backorders, lead-time, unit-cost, root.",
            "FEATURE",
            "several",
            ("generate",),
        ),
    ),
)
