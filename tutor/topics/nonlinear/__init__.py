"""Nonlinear problems: the Kuhn-Tucker conditions, Wolfe's method and the iterative methods."""

from tutor.topics.subject import Flag, Subject

SUBJECT = Subject(
    kinds={"nonlinear": "topic:NONLINEAR"},
    readers={"nonlinear": "reading:read"},
    exercises={"nonlinear": "exercises:NONLINEAR"},
    flags=(
        Flag("start", 'Nonlinear: the first iterate, as "1, 1/2".', "START"),
        Flag("point", "Nonlinear: test the Kuhn-Tucker conditions there.", "POINT"),
        Flag("tolerance", "Nonlinear: when an iteration stops. Default: 1e-6.", "EPS"),
        Flag(
            "with",
            "Nonlinear: equality, circle or maximum.",
            "FEATURE",
            "several",
            ("generate",),
        ),
    ),
)
