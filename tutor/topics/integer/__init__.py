"""Integer problems: Gomory's cuts and Dakin's branch and bound."""

from tutor.topics.subject import Flag, Subject

_COMMANDS = ("solve", "dual", "sensitivity", "whatif", "parametric", "convert", "check")

SUBJECT = Subject(
    kinds={"integer": "topic:INTEGER"},
    exercises={"gomory": "exercises:GOMORY", "branch-and-bound": "exercises:BRANCH_AND_BOUND"},
    flags=(
        Flag("cuts", "Exactly this many Gomory cuts.", "N", commands=("generate",)),
        Flag("nodes", "Exactly this many nodes in the search tree.", "N", commands=("generate",)),
        Flag("relax", "Drop integrality.", takes="nothing", commands=_COMMANDS),
        Flag("search", "The order of nodes: depth-first (default) or best-first.", "ORDER"),
        Flag(
            "branch",
            "The variable to branch on: first (default), most-fractional, penalty, "
            "or names in order of priority.",
            "RULE",
        ),
    ),
)
