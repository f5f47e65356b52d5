"""Every printed relation, row operation, ratio and drill answer is recomputed from the blocks."""

from collections import Counter
from itertools import chain

import pytest
from internals import Q, View, blocks, kinds, marking, maths
from printed.arithmetic import UnreadableError
from printed.checks import check_relations, check_run
from printed.corpus import example_runs, random_runs, rare_runs
from printed.golden import FOLDER, assert_golden
from printed.relations import relations
from printed.runs import Run, run
from printed.sentences import Samples

import tutor

# How many random problems of a kind the quick test takes, and the least that it must check.
QUICK = {
    "linear": (
        16,
        {
            "relations": 18000,
            "drill answers": 37000,
            "drilled rows": 3600,
            "ratios": 1400,
            "reasons": 1300,
            "row operations": 3000,
            "pivots": 700,
            "pivot choices": 1800,
            "quoted ratios": 3400,
            "dual ratios": 92,
        },
    ),
    "integer": (
        4,
        {
            "relations": 3200,
            "drill answers": 8900,
            "drilled rows": 790,
            "ratios": 100,
            "reasons": 270,
            "row operations": 590,
            "pivots": 130,
            "dual ratios": 110,
            "pivot choices": 420,
            "quoted ratios": 470,
        },
    ),
    "transport": (10, {"relations": 2400, "drill answers": 3700, "row operations": 92}),
    "assignment": (10, {"relations": 1300, "drill answers": 2100}),
    "multi-transport": (5, {"relations": 860, "drill answers": 3600, "row operations": 180}),
    "flow": (5, {"relations": 620, "drill answers": 5400, "row operations": 130}),
    "max-flow": (2, {"relations": 130, "drill answers": 4000, "row operations": 80}),
    "shortest-path": (10, {"relations": 300, "drill answers": 300}),
    "spanning-tree": (10, {"relations": 60, "drill answers": 60}),
    "game": (10, {"relations": 920, "drill answers": 1300, "row operations": 110}),
    "knapsack": (10, {"relations": 510, "drill answers": 690}),
    "tsp": (10, {"relations": 1200, "drill answers": 2100}),
    "vrp": (10, {"relations": 400, "drill answers": 54}),
    "project": (10, {"relations": 890, "drill answers": 650}),
    "stages": (10, {"relations": 70, "drill answers": 60}),
    "allocation": (10, {"relations": 120, "drill answers": 130}),
    "lot-sizing": (10, {"relations": 290, "drill answers": 350}),
    "eoq": (10, {"relations": 100, "drill answers": 20}),
    "nonlinear": (
        12,
        {
            "relations": 450,
            "drill answers": 750,
            "drilled rows": 46,
            "ratios": 28,
            "reasons": 24,
            "row operations": 44,
            "pivots": 12,
            "pivot choices": 31,
            "quoted ratios": 63,
        },
    ),
}
SLOW_SEEDS = range(100, 160)


def checked(runs, samples=None):
    count = Counter()
    for title, done in runs:
        try:
            count += check_run(done)
        except AssertionError as error:
            error.add_note(f"in the run of {title}")
            raise
        if samples:
            samples.add(title, done)
    return count


@pytest.mark.parametrize("kind", kinds())
def test_the_examples_and_random_problems(kind):
    seeds, least = QUICK[kind]
    samples = Samples()
    runs = chain(example_runs(kind), random_runs(kind, range(seeds)), rare_runs(kind))
    count = checked(runs, samples)
    assert count >= Counter(least), count
    assert_golden(f"samples/{kind}.txt", "\n".join(samples.lines))


@pytest.mark.slow
@pytest.mark.parametrize("kind", kinds())
def test_many_random_problems(kind):
    count = checked(random_runs(kind, SLOW_SEEDS))
    assert min(count["relations"], count["drill answers"]) >= len(SLOW_SEEDS), count


def test_the_calculations_in_the_markers_feedback(write):
    count = Counter()
    for path in sorted((FOLDER / "work").iterdir()):
        first, work = path.read_text("utf-8").split("\n", 1)
        count += check_relations(
            Run([marking(tutor.load(first.split()[1]), write(path.name, work))], View())
        )
    assert count["relations"] >= 15


def formula(template):
    return maths.formula(template, half=Q(1, 2), two=2, root=maths.Decimal("1.41"))


@pytest.mark.parametrize(
    ("true", "false"),
    [
        ("3 ÷ {half} = 6", "3 ÷ {half} = 3/2"),
        ("2 − (1 − M)·3 = 3·M − 1", "2 − (1 − M)·3 = −3·M − 1"),
        ("M − 1000 > 5 + ε", "5 ≥ 5 + ε"),
        ("min(4, 2, 3) = 2", "max(4, 2, 3) = 2"),
        ("(0, −1) ≤ (1, 0)", "(0, −1) ≥ (1, 0)"),
        ("(√{two})² = 2", "√{two} = {root}"),
        ("x = √{two} ≈ {root}", "x = 2 − {half} ≈ {root}"),
        ("2 = x = 1 + 1 < 3", "2 = x = 1 + 2 < 4"),
    ],
)
def test_the_reader_tells_true_from_false(true, false):
    assert {relation.holds() for relation in relations(formula(true))} == {True}
    assert False in {relation.holds() for relation in relations(formula(false))}


def test_a_relation_that_cannot_be_read_fails():
    [relation] = relations(formula("3 ! 4 = 7"))
    with pytest.raises(UnreadableError):
        relation.holds()


def test_a_row_operation_that_is_left_out_is_noticed():
    done = run(tutor.load("first"))
    k, operations = next(
        (k, b) for k, b in enumerate(done.blocks) if isinstance(b, blocks.Formulas)
    )
    done.blocks[k] = blocks.Formulas(operations.items[:-1])
    with pytest.raises(AssertionError, match="next tableau"):
        check_run(done)
