"""The network topics as the rest of the program sees them."""

from dataclasses import replace

from tutor.topics import task_messages as ask
from tutor.topics.networks import messages as say
from tutor.topics.networks import path_explanation, tree_explanation  # noqa: F401
from tutor.topics.networks.augmenting import augmenting_paths
from tutor.topics.networks.network_simplex import network_simplex
from tutor.topics.networks.problem import as_linear
from tutor.topics.networks.steps import Statement
from tutor.topics.networks.verify import verify_flow, verify_max_flow
from tutor.topics.topic import Method, Topic, converting, lazily

_SIMPLEX = Method(
    lazily("tutor.topics.networks.as_tableau:simplex"),
    verify_flow,
    say.TITLES["simplex"],
    ("rule", "style", "z_column"),
)

FLOW = Topic(
    summary=lambda problem: say.FLOW_SUMMARY(n=len(problem.nodes), m=len(problem.arcs)),
    commands={
        "solve": {
            "network-simplex": Method(network_simplex, verify_flow, say.TITLES["network-simplex"]),
            "simplex": _SIMPLEX,
        },
        "convert": converting(as_linear),
    },
    statement=Statement,
    cells=lambda problem: 7 * len(problem.arcs),
    figure=lazily("tutor.topics.networks.figure:picture"),
    instructions=lambda posed: [ask.FLOW(method=posed.method)],
)
MAX_FLOW = replace(
    FLOW,
    summary=lambda p: say.MAX_FLOW_SUMMARY(
        n=len(p.nodes), m=len(p.arcs), source=p.source, sink=p.sink
    ),
    commands={
        **FLOW.commands,
        "solve": {
            "augmenting-paths": Method(augmenting_paths, verify_max_flow, say.TITLES["paths"]),
            "simplex": replace(_SIMPLEX, verify=verify_max_flow),
        },
    },
    instructions=lambda posed: [ask.MAX_FLOW(method=posed.method)],
)
