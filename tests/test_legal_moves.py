"""The marker and the questions allow exactly the legal moves, as worked out here on their own."""

import random
from collections import Counter
from fractions import Fraction
from itertools import product
from pathlib import Path

from internals import Ending, marking
from printed.arithmetic import value
from printed.checks import plain
from printed.problems import random_of_kind
from printed.relations import numbers
from printed.runs import run
from printed.tableaus import read_tableau

import tutor


def mistakes_in(problem, work):
    Path("work.txt").write_text(work, "utf-8")
    return marking(problem, "work.txt").mistakes


def written(rows):
    lines = [["BV", *next(iter(rows.values()))], *([y, *row.values()] for y, row in rows.items())]
    return "".join(" ".join(map(str, line)) + "\n" for line in lines) + "\n"


def pivoted(rows, leave, enter):
    new = {x: a / rows[leave][enter] for x, a in rows[leave].items()}
    return dict(
        (enter, new) if y == leave else (y, {x: a - row[enter] * new[x] for x, a in row.items()})
        for y, row in rows.items()
    )


def is_least(ratios, key):
    return key in ratios and ratios[key] == min(ratios.values())


def small_problem(seed, sense, relation):
    """No cost is 0, so that no pivot leads on to a second optimum."""
    rng = random.Random(seed)

    def terms(values):
        return " ".join(f"{rng.choice(values):+} x{j}" for j in (1, 2, 3))

    rows = [f"{terms([-1, 1, 2, 3])} {relation} {rng.randint(1, 6)}" for _ in range(2)]
    costs = terms([-1, 2, 3] if sense == "max" else [1, 2, 3])
    return tutor.loads("\n".join([f"{sense} {costs}", *rows, "x1 + x2 + x3 <= 6"]))


def test_the_marker_allows_exactly_the_legal_pivots():
    count = Counter()
    for seed, (sense, relation, method) in product(
        range(12), [("max", "<=", "primal"), ("min", ">=", "dual")]
    ):
        problem = small_problem(seed, sense, relation)
        first = next(filter(None, map(read_tableau, run(problem, method=method).blocks)))
        rows = first.rows | first.objectives
        for (y, row), x in product(first.rows.items(), ("x₁", "x₂", "x₃")):
            if method == "primal":
                legal = first.goal[x] < 0 and is_least(first.ratios_of_column(x), y)
            else:
                legal = row["b"] < 0 and is_least(first.ratios_of_row(y), x)
            mistakes = mistakes_in(problem, written(rows) + written(pivoted(rows, y, x)))
            assert len(mistakes) == (0 if legal else 1), (seed, method, y, x)
            count[method, legal] += 1
    assert len(count) == 4 and min(count.values()) >= 10


# A plan of the example `transport`, with each empty cell's loop and what a unit through it costs.
PLAN = {(0, 0): 10, (0, 1): 40, (1, 0): 30, (1, 2): 40}
LOOPS = {
    ((0, 2), (1, 2), (1, 0), (0, 0)): 3 - 8 + 4 - 9,
    ((1, 1), (0, 1), (0, 0), (1, 0)): 5 - 1 + 9 - 4,
}


def plan_text(plan):
    return "".join(" ".join(str(plan.get((i, j), "-")) for j in range(3)) + "\n" for i in range(2))


def test_the_marker_allows_exactly_the_legal_shifts():
    for loop, price in LOOPS.items():
        for leave in loop[1::2]:
            after = {
                cell: PLAN.get(cell, 0) + PLAN[leave] * (-1) ** k for k, cell in enumerate(loop)
            }
            after = {cell: amount for cell, amount in (PLAN | after).items() if cell != leave}
            faults = [price >= 0, min(after.values()) < 0]
            mistakes = mistakes_in(
                tutor.load("transport"), f"{plan_text(PLAN)}\n{plan_text(after)}"
            )
            assert len(mistakes) == faults.count(True), (loop, leave)


def test_a_cell_may_enter_exactly_if_its_printed_shadow_price_is_negative():
    count = Counter()
    for seed in range(25):
        done = run(random_of_kind("transport", seed))
        prices = iter(_shadow_prices(done))
        for choice, _, question in done.questions:
            if choice.role == "enter":
                printed = next(prices)
                for cell in (x for x in choice.candidates if not isinstance(x, Ending)):
                    legal = printed.get(plain(question.named(cell))[1:], Fraction(0)) < 0
                    assert legal == (not choice.objection(cell)), (seed, cell)
                    count[legal] += 1
    assert min(count[True], count[False]) > 30


def _shadow_prices(done):
    """For each plan, the value of each B_ij by its subscript."""
    for block in done.blocks:
        items = getattr(block, "items", ())
        if items and plain(items[0]).startswith("B"):
            yield {plain(item).split()[0][1:]: value(numbers(item)[-1]) for item in items}
