"""Linear problems and the simplex method."""

from tutor.topics.subject import Flag, Subject

_PIVOTING = ("solve", "dual", "sensitivity", "whatif", "parametric", "plot")

SUBJECT = Subject(
    kinds={"linear": "topic:LINEAR"},
    endings={".lp": "reading:read", ".mps": "reading:read"},
    flags=(
        Flag(
            "rule",
            "The pivot rule: dantzig (default), bland, greatest-improvement or lexicographic.",
            "RULE",
            commands=(*_PIVOTING, "check"),
        ),
    ),
)
