"""In every preset and in random layouts, what is printed is recomputed from the page itself."""

from collections import Counter
from contextlib import suppress
from dataclasses import replace

import pytest
from internals import PRESETS, View, blocks
from printed.checks import check_relations
from printed.corpus import runs_of
from printed.layout_checks import check_layout, random_layout
from printed.problems import load, random_of_kind
from printed.runs import Run, run

import tutor

EXAMPLES = [
    ("first", "primal"),
    ("two-phase", "two-phase"),
    ("two-phase", "big-m"),
    ("add-variable", "two-phase"),
    ("add-variable", "big-m"),
    ("dual-simplex", "dual"),
    ("gomory", "gomory"),
    ("min 7 - x - y\nx - y <= 1\n", "primal"),
]
EVERY_LAYOUT = {
    "objective rows": 25, "entering sentences": 12, "optimal sentences": 5,
    "unbounded sentences": 1, "drilled rows": 60, "relations": 100,
}  # fmt: skip


def checked(layout, problems):
    count = Counter()
    for problem, method in problems:
        try:
            count += check_layout(run(problem, layout, method=method))
        except AssertionError as error:
            error.add_note(f"by {method} for {problem}\nin {layout}")
            raise
    return count


def random_problems(seeds):
    for seed in seeds:
        problem = random_of_kind("linear", seed)
        for method in ("two-phase", "big-m", "dual"):
            with suppress(tutor.InputError):
                tutor.solve(problem, method=method)
                if problem.constraints:
                    yield problem, method


@pytest.mark.parametrize("style", PRESETS)
def test_a_preset(style):
    layout = PRESETS[style]
    count = checked(layout, [(load(name), method) for name, method in EXAMPLES])
    assert count >= Counter(EVERY_LAYOUT), count
    if not layout.is_dictionary:
        assert count["row operations"] >= 40 and count["dual ratios"] >= 5, count
        assert (count["ratios"] >= 30) == layout.ratio_column
        assert (count["Zj rows"] >= 25) == layout.zj_row


def check_random_layouts(seeds):
    count = Counter()
    for seed in seeds:
        name, method = EXAMPLES[seed % len(EXAMPLES)]
        count += checked(random_layout(seed), [(load(name), method), *random_problems([seed])])
    return count


def test_random_layouts():
    count = check_random_layouts(range(80))
    least = {"Zj rows": 100, "row operations": 500, "ratios": 100, "dual ratios": 20}
    assert count >= Counter(EVERY_LAYOUT | least), count


@pytest.mark.slow
def test_many_random_layouts():
    assert check_random_layouts(range(100, 700))["objective rows"] >= 3000


@pytest.mark.parametrize(
    "name", ["two-phase", "mixed-integer", "game", "transport", "flow", "nonlinear-quadratic"]
)
def test_the_other_commands_and_topics_hold_in_other_layouts(name):
    """Every text of every method and command is built, and its equations are true."""
    count = Counter()
    for k, (_, done) in enumerate(runs_of(load(name), name)):
        for layout in (PRESETS["taha"], random_layout(k)):
            count += check_relations(Run(done.events, View(layout)))
    assert count["relations"] >= 20


def test_an_objective_row_with_the_wrong_sign_is_noticed():
    done = run(load("first"), "cj-zj")
    other = Run(done.events, View(replace(PRESETS["cj-zj"], row_sign="zj-cj")))
    k = next(k for k, block in enumerate(done.blocks) if isinstance(block, blocks.Table))
    done.blocks[k] = other.blocks[k]
    with pytest.raises(AssertionError, match="objective row is wrong"):
        check_layout(done)
