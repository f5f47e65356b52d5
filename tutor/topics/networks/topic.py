"""The network topics as the rest of the program sees them."""

from itertools import chain

from tutor.framework.method import Method, followed_by
from tutor.framework.options import MethodOptions
from tutor.framework.topic import Topic
from tutor.topics.linear.converting import converting
from tutor.topics.linear.options import TableauOptions
from tutor.topics.networks import answers, exercises, spreadsheet
from tutor.topics.networks import messages as say
from tutor.topics.networks.alternative import with_alternative
from tutor.topics.networks.as_tableau import simplex
from tutor.topics.networks.augmenting import augmenting_paths
from tutor.topics.networks.explanation import paths, trees  # noqa: F401
from tutor.topics.networks.figure import picture
from tutor.topics.networks.network_simplex import network_simplex
from tutor.topics.networks.problem import FlowProblem, MaxFlowProblem, as_linear
from tutor.topics.networks.reading import read_flow, read_max_flow
from tutor.topics.networks.steps import Statement
from tutor.topics.networks.verify import verify_flow, verify_max_flow

FLOW = Topic[FlowProblem](
    read_toml=read_flow,
    read_table=spreadsheet.FLOW,
    methods={
        "network-simplex": Method(
            followed_by(network_simplex, with_alternative),
            verify_flow,
            say.TITLES["network-simplex"],
            MethodOptions,
        ),
        "simplex": Method(
            followed_by(simplex, with_alternative),
            verify_flow,
            say.TITLES["simplex"],
            TableauOptions,
            tableaus=True,
        ),
    },
    commands={"convert": converting(as_linear)},
    statement=Statement,
    numbers=lambda p: chain(p.supply.values(), *((arc.cost, arc.capacity) for arc in p.arcs)),
    summary=lambda problem: say.FLOW_SUMMARY(n=len(problem.nodes), m=len(problem.arcs)),
    cells=lambda problem: 7 * len(problem.arcs),
    figure=picture,
    recipes=lambda: {"flow": exercises.FLOW},
    instructions=lambda posed: [say.TASK_FLOW(method=posed.method)],
    form=answers.flow_form,
)
MAX_FLOW = Topic[MaxFlowProblem](
    read_toml=read_max_flow,
    read_table=spreadsheet.MAX_FLOW,
    methods={
        "augmenting-paths": Method(
            followed_by(augmenting_paths, with_alternative),
            verify_max_flow,
            say.TITLES["paths"],
            MethodOptions,
        ),
        "simplex": Method(
            followed_by(simplex, with_alternative),
            verify_max_flow,
            say.TITLES["simplex"],
            TableauOptions,
            tableaus=True,
        ),
    },
    commands={"convert": converting(as_linear)},
    statement=Statement,
    numbers=lambda p: (arc.capacity for arc in p.arcs),
    summary=lambda p: say.MAX_FLOW_SUMMARY(
        n=len(p.nodes), m=len(p.arcs), source=p.source, sink=p.sink
    ),
    cells=lambda problem: 7 * len(problem.arcs),
    figure=picture,
    recipes=lambda: {"max-flow": exercises.MAX_FLOW},
    instructions=lambda posed: [say.TASK_MAX_FLOW(method=posed.method)],
    form=answers.max_flow_form,
)
