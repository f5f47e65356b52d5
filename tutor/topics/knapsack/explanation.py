"""The knapsack methods, told step by step."""

from collections.abc import Iterable, Iterator, Mapping

from tutor.core.message import Phrase
from tutor.core.numbers import ONE, ZERO, Q
from tutor.document.blocks import Block, Cell, Heading, Line, Paragraph, System, Table
from tutor.document.endings import answer_heading, checked
from tutor.document.explain import View, explain_step, explains_series
from tutor.document.maths import (
    Math,
    division,
    equals,
    expression,
    formula,
    join,
    name,
    with_decimal,
)
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.engines.search.explanation import own_words
from tutor.topics.knapsack import messages as say
from tutor.topics.knapsack.best_first import Reachable
from tutor.topics.knapsack.problem import Knapsack, variable
from tutor.topics.knapsack.steps import (
    AsStages,
    Fallback,
    Packing,
    PartialPacking,
    Ratios,
    Relaxation,
    Statement,
    Tried,
)

_LONGEST_MODEL = 8


def ratio_text(problem: Knapsack, item: int) -> Math:
    ratio = problem.ratio(item)
    return join(["∞"]) if ratio is None else with_decimal(ratio)


def ratio_worked(problem: Knapsack, item: int) -> Math:
    weight = problem.weights[item]
    return division(problem.values[item], weight) if weight else join(["∞"])


def item_table(problem: Knapsack, variables: bool = False) -> Table:
    rows: list[list[Cell]] = [
        [say.ITEM(), *problem.names],
        [say.VALUE(), *problem.values],
        [say.WEIGHT(), *problem.weights],
    ]
    if variables:
        rows.insert(1, [say.VARIABLE(), *(name(variable(j)) for j in problem.items)])
    return Table(rows)


def _sum(terms: Iterable[Math | Q], result: Math | Q) -> Math:
    parts = list(terms)
    lone = not parts or (len(parts) == 1 and isinstance(parts[0], Q))
    return join([result]) if lone else join([join(parts, " + "), " = ", result])


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    problem, model = step.problem, step.variables and not view.as_exercise
    yield Heading(say.TITLE())
    yield Paragraph(say.TASK(capacity=problem.capacity))
    yield item_table(problem, model)
    if model and len(problem.items) <= _LONGEST_MODEL:
        xs = list(map(variable, problem.items))
        value, weight = (
            expression(dict(zip(xs, row, strict=True))) for row in (problem.values, problem.weights)
        )
        yield System(
            [
                Line([equals("z", value)], "max"),
                Line([join([weight, " ≤ ", problem.capacity])], say.SUBJECT_TO()),
                Line([say.BINARY()]),
            ]
        )


@explain_step.register
def _as_stages(step: AsStages, view: View) -> Iterator[Block]:
    yield Paragraph(say.AS_STAGES(capacity=step.problem.capacity))


@explain_step.register
def _ratios(step: Ratios, view: View) -> Iterator[Block]:
    p = step.problem
    yield Heading(say.RATIOS())
    yield Paragraph(say.WHY_RATIOS())
    rows: list[list[Cell]] = [
        [p.names[j], p.values[j], p.weights[j], ratio_text(p, j)] for j in p.order
    ]
    yield listing([say.ITEM(), say.VALUE(), say.WEIGHT(), say.RATIO()], rows, left=(0, 3))


def why_tried(step: Tried) -> Text:
    phrase = say.IS_PACKED if step.fits else say.IS_SKIPPED
    item, weight = step.problem.names[step.item], step.problem.weights[step.item]
    return phrase(item=item, weight=weight, room=step.room, left=step.left)


@explains_series(Tried)
def _greedy(series: Iterator[Tried], view: View) -> Iterator[Block]:
    steps = list(series)
    if len(steps) == 1:
        yield Paragraph(why_tried(steps[0]))
        return
    p, value = steps[0].problem, ZERO
    rows: list[list[Cell]] = []
    for step in steps:
        if step.fits:
            value += p.values[step.item]
        weight = p.weights[step.item]
        test = join([weight, " ≤ " if step.fits else " > ", step.room])
        decision = say.PACK() if step.fits else say.SKIP()
        rows.append([p.names[step.item], test, decision, step.left, value])
    yield Heading(say.GREEDY())
    yield Paragraph(say.GREEDY_RULE())
    head = [say.ITEM(), say.FITS(), say.DECISION(), say.ROOM_LEFT(), say.VALUE_SO_FAR()]
    yield listing(head, rows, left=(0, 2))


def filling_table(step: Relaxation) -> Table:
    """The free items by ratio, as far as the capacity reaches."""
    p, filling = step.problem, step.filling
    room = p.capacity - p.weight(filling.fixed)
    shares = dict.fromkeys(filling.whole, ONE)
    if filling.split is not None:
        shares[filling.split] = filling.share
    rows: list[list[Cell]] = []
    for j, share in shares.items():
        rows.append([p.names[j], room, p.weights[j], equals(variable(j), share)])
        room -= share * p.weights[j]
    return listing([say.ITEM(), say.ROOM(), say.WEIGHT(), say.SHARE()], rows, left=(0, 3))


def bound_worked(step: Relaxation) -> Math:
    p, filling = step.problem, step.filling
    terms: list[Math | Q] = [p.values[j] for j in (*filling.fixed, *filling.whole)]
    if filling.split is not None:
        terms.append(join([filling.share, " · ", p.values[filling.split]]))
    return _sum(terms, filling.value)


def _fixed(items: Iterable[int], value: int) -> Math:
    return join([*(name(variable(j)) for j in sorted(items)), value], " = ")


@explain_step.register
def _relaxation(step: Relaxation, view: View) -> Iterator[Block]:
    p, filling = step.problem, step.filling
    room, earlier = p.capacity - p.weight(filling.fixed), step.zeros.difference(step.too_heavy)
    if step.alone:
        yield Heading(say.RELAXATION())
        yield Paragraph(say.WHY_RELAXATION())
    if fixed := [_fixed(items, x) for items, x in ((filling.fixed, 1), (earlier, 0)) if items]:
        yield Paragraph(say.FIXED(fixed=fixed, room=room))
    if step.too_heavy:
        heavy = [p.names[j] for j in step.too_heavy]
        yield Paragraph(say.CHECK_ROUTINE(items=heavy, room=room, fixed=_fixed(step.too_heavy, 0)))
    if filling.whole or filling.split is not None:
        yield filling_table(step)
    yield Paragraph(say.RELAXED_VALUE(sum=equals("z", bound_worked(step))))


@own_words.register
def _own_words(goal: Reachable) -> Mapping[Phrase, Phrase]:
    return say.FIRST_ALGORITHM


def bound_and_room(step: PartialPacking) -> tuple[Math, Math]:
    """How b and f come about."""
    p = step.problem
    counted = [*step.packed, *p.items[step.decided :]]
    used = join([p.capacity, *(p.weights[j] for j in step.packed)], " − ")
    room = join([used, " = ", step.room]) if step.packed else used
    return _sum((p.values[j] for j in counted), step.reachable), room


@explain_step.register
def _partial_packing(step: PartialPacking, view: View) -> Iterator[Block]:
    b, f = bound_and_room(step)
    complete = step.decided == len(step.problem.items) and step.room >= 0
    remark = (" ", say.ALL_DECIDED()) if complete else ""
    yield Paragraph((say.PROSPECT(b=formula("b = {b}", b=b), f=formula("f = {f}", f=f)), remark))


@explain_step.register
def _fallback(step: Fallback, view: View) -> Iterator[Block]:
    yield Paragraph(say.FALLBACK(nodes=step.nodes), "note")


@explain_step.register
def _answer(result: Packing, view: View) -> Iterator[Block]:
    p, value = result.problem, with_decimal(result.objective or ZERO)
    yield from answer_heading(result)
    verdict = say.VERDICTS["relaxation" if result.method == "relaxation" else result.status]
    yield Paragraph(verdict(z=equals("z", value)), "answer")
    rows: list[list[Cell]] = [[p.names[j], p.values[j], p.weights[j]] for j in result.chosen]
    for j, x in result.part.items():
        rows.append([say.PART_OF(share=x, item=p.names[j]), x * p.values[j], x * p.weights[j]])
    if rows:
        head = [say.PACKED(), say.VALUE(), say.WEIGHT()]
        total: list[Cell] = [say.TOTAL(), result.objective or ZERO, result.weight]
        yield Table([head, *rows, total], row_rules=(1, len(rows) + 1), column_rules=(1, 2))
        yield Paragraph(say.UNUSED(left=p.capacity - result.weight, capacity=p.capacity))
    else:
        yield Paragraph(say.EMPTY())
    if result.bound is not None:
        yield Paragraph(say.BOUND(bound=with_decimal(result.bound)))
    if result.alternative:
        yield Paragraph(say.OTHER_FILLING(items=[p.names[j] for j in result.alternative]))
    elif result.unique is not None:
        yield Paragraph(say.ONLY_FILLING() if result.unique else say.EMPTY_TOO())
    yield checked(result)
