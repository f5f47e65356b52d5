"""The multi-index transport problem with axial sums."""

from tutor.topics.subject import Flag, Subject

SUBJECT = Subject(
    kinds={"multi-transport": "topic:MULTI_TRANSPORT"},
    readers={"multi-transport": "reading:read"},
    exercises={"multi-transport": "exercises:MULTI_TRANSPORT"},
    flags=(
        Flag("perturb", "Multi-transport: open with margins perturbed by ε.", takes="nothing"),
        Flag("depth", "Multi-transport: how many levels of subproblems to show. Default: 1.", "N"),
        Flag("with", "Multi-transport: fractional.", "FEATURE", "several", ("generate",)),
    ),
)
