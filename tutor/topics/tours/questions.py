"""The choices of the tour methods as questions, and their arithmetic as drills."""

from collections.abc import Iterator, Sequence

from tutor.core.choice import Answer
from tutor.document.blocks import Block, Cell, Paragraph, Table
from tutor.document.explain import Blank, Drill, Question, View, drills, pose
from tutor.document.maths import name
from tutor.document.tables import listing
from tutor.document.text import Text, separated
from tutor.topics.tours.branching import Assigned, WhichSubtour
from tutor.topics.tours.explanation.branches import cycle_list, why_subtour
from tutor.topics.tours.explanation.heuristics import (
    edges,
    gain_worked,
    merge_length,
    merge_load,
    merge_rule,
    merge_stops,
    saving_worked,
    why_merge,
    why_swept,
)
from tutor.topics.tours.explanation.limits import limits_kept, start_times, timetable_of
from tutor.topics.tours.explanation.notation import (
    MISSING,
    added_up,
    amount,
    cost,
    distance_table,
    edge,
    plan_lines,
    tour,
)
from tutor.topics.tours.improving import NONE, Exchange, NextExchange
from tutor.topics.tours.messages import answer as say_answer
from tutor.topics.tours.messages import branches as say_branches
from tutor.topics.tours.messages import heuristics as say
from tutor.topics.tours.nearest import NextCity
from tutor.topics.tours.savings import MayMerge, Merge, SavingsList, WhyRefused
from tutor.topics.tours.sweep import MayJoin

_MOST_DRILLED = 6
_LARGEST_SHOWN = 10


@pose.register
def _next_city(choice: NextCity, view: View) -> Question:
    n, here, best = choice.network, choice.path[-1], choice.options[0]
    costs, origin = n.costs[here], n.names[here]
    row: list[Cell] = [MISSING if c is None else cost(n, c) for c in costs]

    def objection(answer: Answer) -> Text:
        city = n.names.index(answer)
        if city in choice.path:
            return say.VISITED(city=answer)
        if costs[city] is None:
            return say.NO_SUCH_ARC(origin=origin, city=answer)
        if city not in choice.options:
            return say.TRIED(city=answer)
        return say.FARTHER(city=answer, distance=row[city], least=row[best])

    return Question(
        scene=[Table([[say_answer.FROM_TO(), *n.names], [origin, *row]])],
        prompt=say.ASK_CITY(origin=origin),
        hints=[
            say.NEAREST_RULE(),
            say.STILL_OPEN(cities=[n.names[j] for j in sorted(choice.options)]),
            say.GO_ON(origin=origin, city=n.names[best], distance=row[best]),
        ],
        why=say.WHY_NEAREST(),
        objection=objection,
        label=str,
    )


@pose.register
def _subtour(choice: WhichSubtour, view: View) -> Question:
    n = choice.network
    return Question(
        scene=[Paragraph(cycle_list(n, choice.cycles))],
        prompt=say_branches.ASK_SUBTOUR(),
        hints=[say_branches.HINT_SUBTOUR(), say_branches.LOOK_SUBTOUR(), why_subtour(choice)],
        why=say_branches.WHY_SUBTOUR(),
        objection=lambda answer: "",
        label=lambda code: tour(n, choice.by_code[code]),
        seen=True,
    )


def _does_not_apply(step: Merge, reason: Answer) -> Text:
    n = step.network
    if step.verdict == "same-tour" or (reason == "window" and step.inner):
        return _merge_verdict(step)
    route = () if step.inner else (0, *step.merged.customers)
    return say.NO_REASON[str(reason)](
        i=n.names[step.i],
        j=n.names[step.j],
        load=merge_load(step),
        capacity=amount(n.capacity),
        length=merge_length(step),
        most=amount(n.max_length),
        stops=merge_stops(step),
        most_stops=n.max_stops,
        tour=tour(n, route) if route else "",
        times=start_times(n, route),
    )


def _merge_verdict(step: Merge) -> Text:
    return edge(step.network, (step.i, step.j)), ", ", why_merge(step, step.verdict), "."


def _merge_scene(step: Merge) -> Iterator[Block]:
    n = step.network
    for t in dict.fromkeys((step.one, step.other)):
        route = (0, *t.customers)
        yield Paragraph(say.IS_ON(tour=tour(n, route), length=cost(n, t.cost), load=amount(t.load)))
        if n.time_windows and step.one is not step.other:
            yield timetable_of(n, route)
    if n.time_windows and step.one is not step.other:
        time = cost(n, n.priced[step.i][step.j])
        yield Paragraph(say.DRIVE_BETWEEN(i=n.names[step.i], j=n.names[step.j], time=time))


def _merge_hints(step: Merge) -> list[Text]:
    n = step.network
    look = say.LOOK_MERGE(i=n.names[step.i], j=n.names[step.j], limits=limits_kept(n))
    return [merge_rule(n), look, _merge_verdict(step)]


@pose.register
def _merge(choice: MayMerge, view: View) -> Question:
    step, n = choice.merge, choice.merge.network
    return Question(
        scene=list(_merge_scene(step)),
        prompt=say.ASK_MERGE(i=n.names[step.i], j=n.names[step.j], saving=cost(n, step.units)),
        hints=_merge_hints(step),
        why=say.WHY_MERGE(),
        objection=lambda answer: _merge_verdict(step),
        label=lambda answer: say.YES() if answer == "merged" else say.NO(),
    )


@pose.register
def _reason(choice: WhyRefused, view: View) -> Question:
    *reasons, last = (say.REASON_MEANS[str(reason)]() for reason in choice.candidates)
    return Question(
        scene=list(_merge_scene(choice.merge)),
        prompt=say.ASK_REASON(reasons=separated(reasons), last=last),
        hints=_merge_hints(choice.merge),
        why=say.WHY_MERGE(),
        objection=lambda answer: _does_not_apply(choice.merge, answer),
        label=lambda answer: say.MERGE_ANSWERS[answer](),
        seen=True,
    )


@pose.register
def _join(choice: MayJoin, view: View) -> Question:
    step, n = choice.swept, choice.swept.network
    customer, demand = n.names[step.customer], amount(n.demands[step.customer])
    state = say.CARRIES(
        n=step.number,
        customers=[n.names[i] for i in step.route[1:] if i != step.customer],
        load=amount(step.load),
        capacity=amount(n.capacity),
        name=customer,
        demand=demand,
    )
    scene: list[Block] = [Paragraph(state)]
    if step.cost is not None:
        length = say.NO_ARC() if step.cost >= n.barred else cost(n, step.cost)
        scene.append(Paragraph(say.WOULD_BE(length=length)))
        if n.time_windows and step.cost < n.barred:
            scene.append(timetable_of(n, step.route))
    return Question(
        scene=scene,
        prompt=say.ASK_JOIN(name=customer, n=step.number),
        hints=[say.SWEEP_RULE(), say.LOOK_JOIN(limits=limits_kept(n)), why_swept(step)],
        why=say.WHY_SWEEP(),
        objection=lambda answer: why_swept(step),
        label=lambda answer: say.YES() if answer == "join" else say.NO(),
    )


@pose.register
def _exchange(choice: NextExchange, view: View) -> Question:
    n, offered, method = choice.neighborhood.network, choice.offered, choice.neighborhood.name
    rows: list[list[Cell]] = [
        [choice.letter(code), *(edges(n, listed) for listed in move.edges)]
        for code, move in offered.items()
    ]
    scene: list[Block] = [distance_table(n)] if len(n.names) <= _LARGEST_SHOWN else []
    scene += plan_lines(n, choice.plan)
    if rows:
        scene.append(listing(["", say.EDGES_OUT(), say.EDGES_IN()], rows, left=(0, 1, 2)))

    def worked(code: Answer) -> Text:
        return say.GAINS(letter=choice.letter(str(code)), gain=gain_worked(offered[str(code)]))

    best = (
        worked(choice.default) if choice.best else say.NO_GAIN(method=say.NEIGHBORHOODS[method]())
    )
    return Question(
        scene=scene,
        prompt=say.ASK_EXCHANGE(),
        hints=[say.EXCHANGES[method](most=choice.neighborhood.size), say.LOOK_EXCHANGE(), best],
        why=say.WHY_EXCHANGE(),
        objection=lambda answer: (
            say.STILL_GAINS() if answer == NONE else (worked(answer), " ", say.NOT_POSITIVE())
        ),
        label=lambda code: say.NONE() if code == NONE else choice.letter(code),
    )


@drills.register
def _gain(step: Exchange, view: View) -> Sequence[Drill]:
    blank = Blank(say.GAIN(), step.move.gain, gain_worked(step.move))
    removed, added = (edges(step.move.network, listed) for listed in step.move.edges)
    return [
        Drill(
            say.DRILL_GAIN(removed=removed, added=added),
            [blank],
            before=True,
            rule=say.LOOK_EXCHANGE(),
        )
    ]


@drills.register
def _savings(step: SavingsList, view: View) -> Sequence[Drill]:
    n = step.network
    blanks = [
        Blank(edge(n, (i, j)), -minus * n.unit, saving_worked(n, i, j))
        for minus, i, j in sorted(step.savings, key=lambda saving: saving[1:])[:_MOST_DRILLED]
    ]
    prompt = say.DRILL_SAVINGS(pairs=[blank.label for blank in blanks])
    return [Drill(prompt, blanks, before=True, rule=say.RULE_SAVING())] if blanks else []


@drills.register
def _bound(step: Assigned, view: View) -> Sequence[Drill]:
    n, cycles = step.network, step.cycles
    if not cycles:
        return ()
    blank = Blank(name("f"), n.length(*cycles), added_up(n, *cycles))
    return [
        Drill(
            say_branches.DRILL_BOUND(cycles=cycle_list(n, cycles)),
            [blank],
            before=True,
            rule=say_branches.RULE_BOUND(),
        )
    ]
