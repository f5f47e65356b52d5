"""Knapsacks and tours."""

from internals import Q

from forgeries.tools import Like, of, one_more

for method in ("branch-and-bound", "best-first", "dynamic", "greedy"):
    forge = of("knapsack-hike", method=method)
    forge("not that of the filling", objective=one_more)
    forge("too heavy", chosen=[0, 1], objective=Q(18))
    forge("further item would fit", status="optimal", chosen=[1, 2], objective=Q(11))
forge("packed twice", chosen=[2, 2], objective=Q(4))
forge("no such share", chosen=[7])
forge("is split", chosen=[0], part={1: Q(1, 3)})
forge("beats its bound", bound=Q(1))
forge = of("knapsack-hike", relax=True)
forge("no such share", chosen=[], part={3: Q(2)}, objective=Q(6))
forge("dual bound", chosen=[0, 2], part={}, objective=Q(15))


def obstacle(place, reason):
    return {
        "status": "infeasible",
        "plan": [],
        "obstacles": [Like(None, place=place, reason=reason)],
    }


for method in ("branch-and-bound", "2-opt"):
    forge = of("tsp-subtours", method=method)
    forge("not that of the tours", objective=one_more)
    forge("visited once", plan=[[0, 1, 2, 4, 4]])
forge("a subtour", plan=[[0, 4, 3], [1, 2]], objective=Q(16))
forge("not proved", status="optimal")
forge("beats the bound", bound=Q(1000))
forge("a tour exists", status="infeasible", plan=[])
forge("has no tour", plan=[])
forge("out of reach", **obstacle(1, "no-exit"))
forge("out of reach", **obstacle(1, "no-entry"))
of('kind = "tsp"\ndistances = [["-", 1, "-"], [1, "-", 1], [1, 1, "-"]]')(
    "missing arc", plan=[[0, 2, 1]]
)
forge = of("vrp-deliveries")
forge("not that of the tours", objective=one_more)
forge("overloaded", plan=[[0, 1, 6, 2], [0, 3], [0, 4, 5]])
forge("a subtour", plan=[[2, 1, 6], [0, 2, 3], [0, 4, 5]])
forge("out of reach", **obstacle(4, "demand"))
forge("out of reach", **obstacle(4, "unreachable"))
forge = of(
    'kind = "vrp"\ncoordinates = [[0, 0], [3, 0], [0, 4]]\ndemands = [0, 1, 2]\ncapacity = 3\nmax_length = 8'
)
forge("too long", plan=[[0, 1, 2]], objective=Q(12))
forge("out of reach", **obstacle(2, "length"))
forge = of("vrp-windows")
forge("too few vehicles", plan=[[0, 1], [0, 5], [0, 2, 3, 4]])
forge("window is missed", plan=[[0, 5, 1], [0, 2, 3, 4]])
forge("a tour exists", status="infeasible", plan=[])
for reason in ("window", "return", "fleet-load", "fleet-stops"):
    forge("out of reach", **obstacle(1, reason))
of("vrp-deliveries")("has no tour", status="inconclusive", plan=[])
of(
    'kind = "vrp"\ncoordinates = [[0, 0], [3, 0], [0, 4]]\ndemands = [0, 1, 2]\ncapacity = 3\nmax_stops = 1'
)("too many stops", plan=[[0, 1, 2]], objective=Q(12))
forge = of("knapsack-hike")
forge("no second optimal", alternative=lambda r: r.chosen)
forge("no second optimal", alternative=[0])
forge = of("tsp-subtours")
forge("no second shortest", alternative=lambda r: r.plan[0])
forge("no second shortest", alternative=(0, 1, 2, 3, 4))
