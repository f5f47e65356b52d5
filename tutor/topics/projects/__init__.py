"""Project planning: CPM, PERT and MPM."""

from tutor.topics.subject import Flag, Subject

SUBJECT = Subject(
    kinds={"project": "topic:PROJECT"},
    readers={"project": "reading:read"},
    tables={"project": "spreadsheet:TABLE"},
    exercises={"project": "exercises:PROJECT"},
    flags=(
        Flag("picture", "A project's picture: network (default) or gantt.", "PICTURE"),
        Flag("variables", "Project: how many activities.", "N", commands=("generate",)),
        Flag(
            "with",
            "Project: dummy, many-paths, events, estimates, lags.",
            "FEATURE",
            "several",
            ("generate",),
        ),
    ),
)
