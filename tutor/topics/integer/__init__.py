"""Integer problems: Gomory's cuts and Dakin's branch and bound."""

from tutor.topics.subject import Flag, Subject

_COMMANDS = ("solve", "dual", "sensitivity", "whatif", "parametric", "plot", "convert", "check")

SUBJECT = Subject(
    kinds={"integer": "topic:INTEGER"},
    flags=(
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
