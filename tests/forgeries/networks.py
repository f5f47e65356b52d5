"""Networks and games."""

from internals import Q

from forgeries.tools import Like, of, one_more, q

for method in ("network-simplex", "simplex"):
    forge = of("flow", method=method)
    forge("total is wrong", objective=one_more)
    forge("out of balance", flows=q(6, 2, 5, 0, 4, 6))
    forge("should carry less", flows=q(6, 2, 4, 1, 4, 6), objective=Q(59))
forge("should carry more", flows=q(5, 3, 5, 0, 3, 7), objective=Q(60))
forge("overfull", flows=q(7, 1, 5, 0, 5, 7), objective=Q(54))
forge("overfull", flows=q(6, 2, 6, -1, 4, 8), objective=Q(55))
forge("potentials are missing", potentials=None)
forge("flow is missing", flows=None)
forge("endless arc leaves", status="infeasible", flows=None, cut=["A"])
forge("wide enough", status="infeasible", flows=None, cut=list("ABCDE"))
forge("not negative", status="unbounded", ray=[0])
forge = of("flow-negative-cycle")
forge("do not join", ray=[2, 0])
forge("not negative", ray=[])
for method in ("augmenting-paths", "simplex"):
    forge = of("max-flow", method=method)
    forge("lost on the way", objective=one_more)
    forge("lost on the way", flows=q(5, 4, 2, 3, 4, 6, 2))
    forge("wider than the flow", flows=q(5, 0, 5, 0, 0, 5, 0), objective=Q(5))
forge("overfull", flows=q(5, 5, 2, 3, 5, 7, 3), objective=Q(10))
forge("no cut", flows=q(0) * 7, objective=Q(0), cut=[])
forge("no cut", flows=q(0) * 7, objective=Q(0), cut=list("sabcdt"))
forge("flow is missing", flows=None)
forge("always feasible", status="infeasible")
forge("not endless", status="unbounded", ray=[0, 2, 5])

forge = of("game")
forge("wrong value", objective=one_more)
forge("no probabilities", mixes=[q(0, 1, 1), q(Q(1, 3), Q(2, 3))])
forge("no probabilities", mixes=[q(0, Q(2, 3), Q(1, 3)), q(-1, 2)])
forge("can do better", mixes=[q(0, 1, 0), q(Q(1, 3), Q(2, 3))])
forge("can do better", mixes=[q(0, Q(2, 3), Q(1, 3)), q(1, 0)])
of("game", against="1/2,1/2")(
    "can do better", mixes=[q(0, 0, 1), q(Q(1, 2), Q(1, 2))], objective=Q(0)
)
of("game-two-rows", method="graphical")("wrong value", objective=one_more)
forge = of("game-two-rows")
forge("no second optimal", others={1: q(1, 0, 0, 0)})
forge("no second optimal", others=lambda r: {0: r.mixes[0]})
of("game", against=["rows:0,1,0", "1,0"])(
    "misjudged", pair=lambda r: Like(r.pair, equilibrium=True)
)
for example in ("flow", "max-flow"):
    forge = of(example)
    forge("no second optimal", alternative=lambda r: r.flows)
    forge("no second optimal", alternative=lambda r: [Q(0) for _ in r.flows])
