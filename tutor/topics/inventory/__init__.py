"""Inventory: the classical lot size, and lot sizes for a demand that varies."""

from tutor.topics.subject import Flag, Subject

SUBJECT = Subject(
    kinds={"lot-sizing": "topic:LOT_SIZING", "eoq": "topic:EOQ"},
    readers={"lot-sizing": "reading:read_lot_sizing", "eoq": "reading:read_eoq"},
    exercises={"lot-sizing": "exercises:LOT_SIZING", "eoq": "exercises:EOQ"},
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
