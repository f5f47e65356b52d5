"""Problems and options that bring out sentences which examples and random problems seldom do."""


def toml(kind, *lines):
    return "\n".join([f'kind = "{kind}"', *lines])


def nonlinear(objective, *constraints, start=""):
    return toml(
        "nonlinear", f'minimize = "{objective}"', f"subject_to = {list(constraints)}", start
    )


def stages(*arcs, more=""):
    keys = '{{stage = {}, from = "{}", decision = "{}", to = "{}", value = 1}}'
    listed = ", ".join(keys.format(k, a, b, b) for k, a, b in arcs)
    return toml("stages", 'start = "S"', f"transitions = [{listed}]", more)


def arcs(*pairs, more=""):
    return "arcs = [" + ", ".join(f'{{from = "{a}", to = "{b}"{more}}}' for a, b in pairs) + "]"


ONE_WAY = 'distances = [["-", 2, 3, 4, 5], [4, "-", 1, "-", 2], [3, 9, "-", 1, "-"], [2, 6, 9, "-", 1], [1, 3, 8, 9, "-"]]'
TWO_LOOPS = (
    'distances = [["-", 1, "-", "-"], [1, "-", "-", "-"], ["-", "-", "-", 1], ["-", "-", 1, "-"]]'
)
TIED_RATIOS = "min x1 + x2 + x3\nx1 + x2 >= 2\n2 x1 + x2 + x3 >= 3\nx2 + 3 x3 >= 3"
CYCLES_ASIDE = toml(
    "shortest-path",
    'source = "A"\ntarget = "B"',
    arcs("AB", "AC", "CD", "DC", "EF", "FE", more=", length = -1"),
)
RULES = ("bland", "greatest-improvement", "lexicographic")
# A kind's problems, each an example's name or a text, with the options of its run.
RARE = {
    "shortest-path": [(CYCLES_ASIDE, {"method": method}) for method in ("bellman-ford", "floyd")],
    "linear": [
        *(("two-phase", {"style": style}) for style in ("stacked", "extended", "dictionary")),
        ("dual-simplex", {"style": "dictionary", "method": "dual"}),
        ("minimum", {"style": "dictionary", "method": "big-m"}),
        ("artificial-stays", {"style": "stacked"}),
        *((TIED_RATIOS, {"method": "dual", "rule": rule}) for rule in RULES),
        *(("cycling", {"rule": rule}) for rule in RULES),
        ("ray", {"rule": "greatest-improvement"}),
        ("first", {"command": "dual", "point": "x1=8,x2=5", "bound": "0,16,1"}),
        ("first", {"command": "dual", "point": "x1=-1,x2=5", "bound": "-1,16,1"}),
        ("degenerate-optimum", {"command": "dual", "point": "x1=0,x2=0"}),
        ("max x1\nx1 <= 3\nx2 - x1 >= 1", {}),
        ("max x1\nx1 + x2 <= 3\nx2 - x1 >= 1\nx1 + x2 = 2\n2 x1 + 2 x2 = 5", {"method": "vertices"}),
        ("Maximize\n x1\nSubject To\n x1 + x2 <= 3\nBounds\n 2 <= x1 <= 1\nEnd", {}),
    ],
    "integer": [
        ("max x1\nx1 - 2 x2 <= 1/2\nint x1, x2", {}),
        ("max x1\n2 x1 - 2 x2 = 1\nint x1, x2", {"method": "gomory"}),
        ("max x1 + x2\n2 x1 + x2 <= 4\n-2 x1 + 4 x2 <= 1\nint x1", {"method": "gomory"}),
        ("gomory", {"command": "convert", "to": "canonical"}),
    ],
    "transport": [
        (toml("transport", "supply = [2, 3]", "demand = [2, 3]", "costs = [[1, 2], [3, 1]]"), {}),
    ],
    "assignment": [
        (toml("assignment", "costs = [[1, 2, 3], [2, 5, 4]]"), {}),
        (toml("assignment", 'costs = [["-", "-"], ["-", "-"]]'), {}),
    ],
    "multi-transport": [
        (toml("multi-transport", "margins = [[1, 2], [2, 2], [3]]", "costs = [[[1], [2]], [[3], [4]]]"), {}),
    ],
    "flow": [
        (toml("flow", "supply = {A = 1, B = -1, C = 2, D = -2}", arcs("AB", "CD", more=", cost = 1")), {}),
        (toml("flow", "supply = {A = 1, B = 1, C = -2}", arcs("AC", "CB", more=", cost = 1")), {}),
    ],
    "max-flow": [(toml("max-flow", 'source = "s"', 'sink = "t"', arcs("sa", "at", more=', capacity = "inf"')), {})],
    "knapsack": [(toml("knapsack", "values = [3, 4]", "weights = [5, 6]", "capacity = 2"), {})],
    "tsp": [
        (toml("tsp", TWO_LOOPS), {}),
        *((toml("tsp", ONE_WAY), {"method": method}) for method in ("2-opt", "3-opt", "or-opt")),
    ],
    "vrp": [
        (toml("vrp", ONE_WAY, "demands = [0, 1, 1, 1, 1]", "capacity = 4"), {}),
        (toml("vrp", "coordinates = [[0, 0], [1, 0], [-1, 0]]", "demands = [0, 1, 1]", "capacity = 2"), {}),
    ],
    "stages": [
        (stages((1, "S", "A"), (1, "S", "B"), (2, "A", "T")), {}),
        (stages((1, "S", "A"), (2, "A", "T"), (2, "B", "U"), more="terminal = {U = 0}"), {}),
    ],
    "allocation": [
        (toml("allocation", "budget = 3", "returns = [[0, 5, 4, 3], [0, 2, 1, 1]]"), {}),
        (toml("allocation", "budget = 1", 'returns = [["-", 5], ["-", 2]]'), {}),
    ],
    "lot-sizing": [(toml("lot-sizing", "demands = [0, 0]", "order_cost = 5", "holding_cost = 1"), {})],
    "nonlinear": [
        (nonlinear("x^2 - 2*x*y + y^2 - x + y/2", "x + y <= 2", "x >= 0", "y >= 0"), {"method": "wolfe"}),
        (nonlinear("x^2 - 2*x - y", "x + y <= 2", "x >= 0", "y >= 0"), {"method": "wolfe"}),
        (nonlinear("x^2 - y", "x - y <= 2", "x >= 0", "y >= 0"), {"method": "wolfe"}),
        (nonlinear("-x^2", "x <= 1", "x >= -1"), {}),
        (nonlinear("x^3 - 3*x + y^2"), {}),
        (nonlinear("x^3 - 3*x + y^2"), {"point": "1,0"}),
        (nonlinear("x^3 - 3*x + y^2", start="start = [2, 1]"), {"method": "newton"}),
        (nonlinear("exp(x) + x^2 + sin(y)", "x + y <= 1"), {}),
        (nonlinear("x", "x^2 + y^2 <= 0"), {}),
        (nonlinear("x", "x^2 + y^2 <= 1", "x + y >= 3"), {}),
        (nonlinear("x^2 + y^2", "x + y >= 2", "x^2 <= 4", start="start = [2, 2]"), {"method": "zoutendijk"}),
        ("nonlinear-quadratic", {"point": "2,1"}),
        ("nonlinear-utility", {"point": "0,0"}),
    ],
}  # fmt: skip
