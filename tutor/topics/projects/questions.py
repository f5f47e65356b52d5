"""The two passes and the critical path as questions, and the arithmetic as drills."""

from collections.abc import Sequence

from tutor.core.choice import Answer
from tutor.document.blocks import Cell, Heading
from tutor.document.explain import Blank, Drill, Question, View, drills, pose
from tutor.document.maths import Math, Name, equals, join, power
from tutor.document.tables import listing
from tutor.document.text import Text, separated
from tutor.topics.projects.explanation.notation import (
    arrow_name,
    node_title,
    number,
    signed,
    term,
    time_symbol,
)
from tutor.topics.projects.explanation.risk import slack_sum
from tutor.topics.projects.explanation.working import expectation, float_rules, float_sums, spread
from tutor.topics.projects.messages import working as say
from tutor.topics.projects.networks import Arrow
from tutor.topics.projects.steps import Critical, Deciding, EventSlack, Expected, Floats

_MOST_DRILLS = 8


@pose.register
def _deciding(choice: Deciding, view: View) -> Question:
    sweep, network, node = choice.sweep, choice.network, choice.node
    project, backward = sweep.project, sweep.backward
    symbol, title = time_symbol(network, backward), node_title(network, node)

    def name(arrow: Arrow) -> Text:
        return arrow_name(network, arrow, node)

    def worked(arrow: Arrow) -> Math:
        return equals(term(sweep, arrow), number(project, sweep.through(arrow)))

    def objection(answer: Answer) -> Text:
        arrow = choice.arrow(answer)
        return sweep.phrase(say.NOT_DECIDING)(name=name(arrow), sum=worked(arrow))

    rows: list[list[Cell]] = [
        [name(a), number(project, sweep.times[sweep.source(a)]), number(project, a.length)]
        for a in choice.arrows
    ]
    head = (
        [sweep.phrase(say.NEIGHBOURS)(), symbol, say.LAG()]
        if network.on_nodes
        else [say.ACTIVITY(), sweep.phrase(say.AT_OTHER_END)(symbol=symbol), say.DURATION()]
    )
    blanks = [Blank(name(a), sweep.through(a), worked(a)) for a in choice.arrows]
    best = choice.right[0]
    return Question(
        scene=[Heading((sweep.phrase(say.PASSES)(), ": ", title), 2), listing(head, rows)],
        prompt=say.ASK_DECIDING(
            time=sweep.phrase(say.TIME_NAMES[network.on_nodes])(),
            symbol=symbol,
            node=title,
            names=separated(blank.label for blank in blanks),
        ),
        hints=[
            sweep.phrase(say.HINT_DECIDING)(),
            say.COMPARE(sums=[(name(a), ": ", worked(a)) for a in choice.arrows]),
            sweep.phrase(say.DECIDES)(name=name(best), sum=worked(best)),
        ],
        why=sweep.phrase(say.WHY_DECIDING)(),
        objection=objection,
        label=lambda answer: name(choice.arrow(answer)),
        drill=Drill(
            sweep.phrase(say.DRILL_PASS)(node=title, names=[blank.label for blank in blanks]),
            blanks,
            rule=sweep.phrase(say.RULE_FOR_PASS)(),
        ),
    )


@pose.register
def _critical(choice: Critical, view: View) -> Question:
    schedule, network, node = choice.schedule, choice.network, choice.node
    project, title = schedule.project, node_title(network, node)
    early, late = time_symbol(network, False), time_symbol(network, True)

    def name(arrow: Arrow) -> Text:
        return arrow_name(network, arrow, node)

    def slack(arrow: Arrow) -> Math:
        start, end = schedule.earliest[node], schedule.latest[arrow.head]
        used = signed(project, start, "+", arrow.length)
        left = number(project, end - start - arrow.length)
        return join([number(project, end), " − (", used, ") = ", left])

    def objection(answer: Answer) -> Text:
        return say.HAS_FLOAT(name=name(choice.arrow(answer)), sum=slack(choice.arrow(answer)))

    rows: list[list[Cell]] = [
        [
            name(a),
            *(
                number(project, x)
                for x in (schedule.earliest[node], a.length, schedule.latest[a.head])
            ),
        ]
        for a in choice.arrows
    ]
    head = [
        say.NEIGHBOURS[True]() if network.on_nodes else say.ACTIVITY(),
        say.AT_OTHER_END[False](symbol=early),
        say.LAG() if network.on_nodes else say.DURATION(),
        say.AT_OTHER_END[True](symbol=late),
    ]
    return Question(
        scene=[Heading((say.CRITICAL_PATH(), ": ", title), 2), listing(head, rows)],
        prompt=say.ASK_CRITICAL(node=title),
        hints=[
            say.HINT_CRITICAL(early=early, late=late),
            say.COMPARE(sums=[(name(a), ": ", slack(a)) for a in choice.arrows]),
            say.NO_FLOAT(name=name(choice.right[0]), sum=slack(choice.right[0])),
        ],
        why=say.WHY_CRITICAL(),
        objection=objection,
        label=lambda answer: name(choice.arrow(answer)),
    )


@drills.register
def _estimates(step: Expected, view: View) -> Sequence[Drill]:
    project = step.project
    return [
        Drill(
            say.DRILL_ESTIMATES(name=a.name),
            [
                Blank(Name("t", "e"), a.duration, equals(expectation(project, a), a.duration)),
                Blank(power(Name("σ"), 2), a.variance, equals(spread(project, a), a.variance)),
            ],
            before=True,
            rule=say.EXPECTED_RULE(),
        )
        for a in [a for a in project.activities if a.estimates][:_MOST_DRILLS]
    ]


@drills.register
def _slack(step: EventSlack, view: View) -> Sequence[Drill]:
    schedule, names = step.schedule, step.schedule.network.nodes
    inner = range(1, schedule.network.end)[:_MOST_DRILLS]
    blanks = [Blank(names[k], schedule.slack[k], slack_sum(schedule, k)) for k in inner]
    prompt = say.DRILL_SLACK(events=[blank.label for blank in blanks])
    return [Drill(prompt, blanks, before=True, rule=say.SLACK_RULE())] if blanks else []


@drills.register
def _floats(step: Floats, view: View) -> Sequence[Drill]:
    schedule = step.schedule
    return [
        Drill(
            say.DRILL_FLOATS(name=t.activity.name),
            [
                Blank(head(), value, how)
                for head, (value, how) in zip(
                    say.TIME_HEADS[4:], float_sums(schedule.project, t), strict=True
                )
            ],
            before=True,
            rule=separated(float_rules(schedule), " "),
        )
        for t in [t for t in schedule.times.values() if not t.critical][:_MOST_DRILLS]
    ]
