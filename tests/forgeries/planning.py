"""Projects, dynamic programming and inventory."""

from internals import Q

from forgeries.tools import Like, of, one_more, q


def times_of(name, **shifts):
    def schedule(result):
        times = result.schedule.times
        moved = {key: getattr(times[name], key) + shift for key, shift in shifts.items()}
        return Like(result.schedule, times={**times, name: Like(times[name], **moved)})

    return schedule


for example, activity in (
    ("project-workshop", "C"),
    ("project-mpm", "cables"),
    ("project-events", "C"),
):
    forge = of(example)
    forge("not the last finish", objective=one_more)
    forge("earliest start", schedule=times_of(activity, earliest_start=-1))
    forge("latest start", schedule=times_of(activity, latest_start=1))
    forge("free float", schedule=times_of(activity, free_float=1))
    forge("independent float", schedule=times_of(activity, independent_float=1))
    forge("no critical path", paths=[])
    forge("has a gap", paths=lambda r: [r.paths[0][::-1]])
    forge("not as long", paths=lambda r: [r.paths[0][1:]])
of("project-pert")("not as long", risk=lambda r: Like(r.risk, path=r.risk.path[1:]))


def taken(*decisions):
    return [Like(None, decision=decision) for decision in decisions]


def policy(*decisions):
    return lambda result: Like(result.policy, taken=taken(*decisions))


forge = of("stages-route")
forge("another optimum", objective=one_more)
forge("another optimum", policy=policy(*"ACT"), objective=Q(13))
forge("optimal value", policy=policy(*"ACT"))
forge("optimal value", others=[taken(*"ACT")])
forge("stage 2 is not possible", policy=policy(*"AET"))
forge("has no decision", policy=policy(*"BC"))
forge("status is wrong", status="infeasible")
forge("status is wrong", policy=None)
forge = of("allocation-sales")
forge("another optimum", objective=one_more)
forge("stage 2 is not possible", policy=policy(3, 2, 0))
forge("optimal value", policy=policy(0, 0, 4))

for method in ("wagner-whitin", "bellman"):
    forge = of("lot-sizing-three", method=method)
    forge("another cost", objective=one_more)
    forge("is not met", orders=q(2, 0, 4))
    forge("is cheaper", orders=q(2, 1, 3), objective=Q(33))
forge("is not met", orders=q(4, -1, 3))
forge("left at the end", orders=q(3, 0, 4))
forge("no second optimal", alternative=q(2, 1, 3))
forge("no second optimal", alternative=lambda r: r.orders)
forge = of("lot-sizing-prices")
forge("is not met", orders=q(10, 100, 0, 0, 30))
forge("is cheaper", orders=q(40, 0, 70, 0, 30), objective=Q(735))


def cycle(**shifts):
    return lambda r: Like(
        r.cycle, **{key: getattr(r.cycle, key) + shift for key, shift in shifts.items()}
    )


for example in ("eoq-lead-time", "eoq-backorders"):
    forge = of(example)
    forge("the cost does not", objective=one_more)
    forge("derivative by Q", cycle=cycle(quantity=1, peak_stock=1))
    forge("cost's parts", cycle=lambda r: Like(r.cycle, costs={}))
    forge("the period", cycle=cycle(period=1))
    forge("reorder point does not", cycle=cycle(reorder_point=1))
forge = of("eoq-lead-time")
forge("derivative by y", cycle=cycle(peak_stock=1))
forge("outside a cycle", cycle=cycle(reorder_point=150, orders_under_way=-1))
forge("outside a cycle", cycle=cycle(reorder_point=-150, orders_under_way=1))


of("project-pert", probability="0.9")("another probability", risk=lambda r: Like(r.risk, date=1.0))


def last_point(**changes):
    def curve(result):
        *others, last = result.curve
        return [*others, last._replace(**{key: new(last) for key, new in changes.items()})]

    return curve


def durations(**new):
    return lambda point: {a: Q(new.get(a.name, d)) for a, d in point.durations.items()}


forge = of("project-crashing", method="crashing")
forge("does not begin", curve=lambda r: r.curve[1:])
forge("out of range", curve=last_point(durations=durations(A=1)))
forge("has another duration", curve=last_point(durations=durations(A=3)))
forge("has another cost", curve=last_point(extra_cost=lambda p: p.extra_cost - 1))
forge("cheaper plan", curve=last_point(durations=durations(C=3), extra_cost=lambda p: Q(22)))
forge("cheaper plan", curve=lambda r: [r.curve[0], r.curve[-1]])
forge("not positive", curve=last_point(flow=lambda p: [(-w, chain) for w, chain in p.flow]))
forge("has a gap", curve=last_point(flow=lambda p: [(w, chain[::-1]) for w, chain in p.flow]))
forge("ends at another", curve=lambda r: r.curve[:-1])
forge("not the curve's end", status="infeasible", objective=None)
forge = of(
    """kind = "project"
activities = [{name = "A", duration = 3, cost = 1, crash_duration = 2, crash_cost = 5}]""",
    method="crashing",
)
forge("path is missing", stuck=None)
forge("path is too short", stuck=[])
