"""Tours: the travelling salesman and vehicle routing."""

from tutor.topics.subject import Flag, Subject

_GENERATE = ("generate",)

SUBJECT = Subject(
    kinds={"tsp": "topic:TSP", "vrp": "topic:VRP"},
    readers={"tsp": "reading:read_tsp", "vrp": "reading:read_vrp"},
    tables={"tsp": "spreadsheet:TABLE"},
    endings=dict.fromkeys((".tsp", ".atsp", ".vrp"), "tsplib:read"),
    signatures={r"(?mi)^[ \t]*(?:NODE_COORD|EDGE_WEIGHT)_SECTION[ \t:]*$": ".tsp"},
    exercises={"tsp": "exercises:TSP", "vrp": "exercises:VRP"},
    flags=(
        Flag(
            "start",
            "Tours: nearest-neighbor, in-order, savings, sweep, or tours such as 1,3,2,4.",
            "START",
        ),
        Flag(
            "improve",
            "Improve tours by 2-opt, 3-opt, or-opt, 2-opt-star, interchange; in this order.",
            "METHODS",
        ),
        Flag("first", "Where nearest neighbour or the sweep begins.", "NAME"),
        Flag("swap", "The λ of λ-interchange. Default: 2.", "N"),
        Flag("matrices", "Show the Hungarian method at each node of a tour.", takes="nothing"),
        Flag("search", "Tours: best-bound (default) too.", "ORDER"),
        Flag("variables", "Tours: the cities or customers.", "N", commands=_GENERATE),
        Flag(
            "with",
            "For tsp: symmetric, missing-arcs, coordinates.",
            "FEATURE",
            "several",
            _GENERATE,
        ),
    ),
)
