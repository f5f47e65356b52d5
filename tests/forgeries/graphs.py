"""Shortest paths and spanning trees."""

from internals import Q

from forgeries.tools import of, one_more


def labels(**changes):
    def changed(result):
        label = type(result.labels["A"])
        new = {node: label(Q(pair[0]), pair[1]) for node, pair in changes.items() if pair}
        return {node: old for node, old in result.labels.items() if node not in changes} | new

    return changed


forge = of("shortest-path")
forge("source is not at 0", labels=labels(A=(1, None)))
forge("does not follow", labels=labels(F=(13, "D")), objective=Q(13))
forge("offers less", labels=labels(F=(16, "E")), objective=Q(16), path=list("ACEF"))
forge("offers less", labels=labels(F=None), status="infeasible", objective=None)
forge("no path from the source", labels=labels(F=(3, None)), objective=Q(3))
forge("status is wrong", status="infeasible")
forge("another status", status="unbounded")
forge("not the target's distance", objective=one_more)
forge("path is missing", path=None)
forge("other ends", path=list("ACB"))
forge("has a gap", path=list("AF"))
forge("not a shortest one", path=list("ABDF"))
forge("not a shortest one", other_path=list("ACEF"))
of("shortest-path", method="floyd")(
    "offers less", matrix=lambda r: {**r.matrix, "D": {"D": r.matrix["D"]["D"]}}
)

forge = of("shortest-path-cycle")
forge("no negative cycle", cycles=[list("BCD")])
forge("another status", status="optimal")
of("shortest-path-negative")("no negative cycle", status="unbounded", cycles=[list("CDC")])
APART = """kind = "shortest-path"
source = "A"
arcs = [{from = "A", to = "B", length = 1}, {from = "C", to = "C", length = -1}]"""
of(APART)("cannot be reached", status="unbounded", cycles=[list("CC")])

forge = of("spanning-tree")
forge("empty or everything", status="infeasible")
forge("leaves the island", status="infeasible", island=["A"])
forge("no spanning tree", tree=[0, 1, 2, 6, 7])
forge("total is wrong", objective=one_more)
forge("exchange shortens", tree=[0, 2, 3, 6, 7], objective=Q(23))
forge("other trees", exchange=None)
