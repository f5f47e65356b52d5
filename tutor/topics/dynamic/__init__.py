"""Dynamic programming: Bellman's recursion, stage graphs and the allocation of a budget."""

from tutor.topics.subject import Flag, Subject

SUBJECT = Subject(
    kinds={"stages": "topic:STAGES", "allocation": "topic:ALLOCATION"},
    readers={"stages": "reading:read_stages", "allocation": "reading:read_allocation"},
    exercises={"stages": "exercises:STAGES", "allocation": "exercises:ALLOCATION"},
    flags=(
        Flag("variables", "Stages, allocation: how many stages.", "N", commands=("generate",)),
        Flag("states", "Stages: how many states between two stages.", "N", commands=("generate",)),
        Flag("budget", "Allocation: the budget.", "N", commands=("generate",)),
        Flag(
            "with",
            "Stages: max, product, terminal, many-optima. Allocation: product, many-optima.",
            "FEATURE",
            "several",
            ("generate",),
        ),
    ),
)
