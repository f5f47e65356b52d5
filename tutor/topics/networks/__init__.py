"""Transshipment by the network simplex, and maximum flow."""

from tutor.topics.subject import Flag, Subject

SUBJECT = Subject(
    kinds={"flow": "topic:FLOW", "max-flow": "topic:MAX_FLOW"},
    readers={"flow": "reading:read_flow", "max-flow": "reading:read_max_flow"},
    tables={"flow": "spreadsheet:FLOW", "max-flow": "spreadsheet:MAX_FLOW"},
    exercises={"flow": "exercises:FLOW", "max-flow": "exercises:MAX_FLOW"},
    flags=(
        Flag("nodes", "Networks: how many nodes.", "N", commands=("generate",)),
        Flag(
            "with",
            "Flow: surplus, infeasible. Max-flow: backward-arc.",
            "FEATURE",
            "several",
            ("generate",),
        ),
    ),
)
