"""`check --task model`: a student's own model against the story's."""

import itertools
import random
from dataclasses import replace

import pytest
from helpers import data, prose, random_problem

from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.topics.linear.modelling.differences import breaches
from tutor.topics.linear.verify import is_feasible

STORY = """\\ Call the amounts x1 (tables) and x2 (chairs). The constraints are called c1
\\ (sawing) and c2 (painting).
max 7 x1 + 4 x2
c1: 4 x1 + 2 x2 <= 13
c2: 2 x1 + 3 x2 <= 11
"""
ROWS = "4 x1 + 2 x2 <= 13\n2 x1 + 3 x2 <= 11\n"
BLEND = "min 3 x1 + 5 x2\nx1 + x2 = 100\n2 x1 + 6 x2 >= 300\n"


def checked(cli, write, work, *options, story=STORY, status=1):
    files = write("story.lp", story), write("work.txt", work)
    return cli("check", *files, "--task", "model", *options, status=status)


@pytest.mark.parametrize(
    ("story", "work"),
    [
        (STORY, "max 7 x1 + 4 x2\n" + ROWS),
        (STORY, "Model:\nmax z = 4 x2 + 7 x1\nx1 + 1,5 x2 <= 5,5\n13 >= 4 x1 + 2 x2\nx1 <= 99"),
        (STORY, "max 4 c + 7 t\n2 c + 4 t <= 13\n3 c + 2 t <= 11"),
        (STORY, "max 4 u + 7 v\n2 u + 4 v <= 13\n3 u + 2 v <= 11"),
        (STORY, "max 4 x1 + 7 x2\n2 x1 + 4 x2 <= 13\n3 x1 + 2 x2 <= 11"),
        (STORY, "min -700 x1 - 400 x2 + 5\n" + ROWS),
        (STORY, "max 7 x1 + 4 x2\n4 x1 + 2 x2 + s = 13\n2 x1 + 3 x2 + r = 11"),
        (BLEND, "min 2 x2 + 300\nx1 + x2 <= 100\nx1 + x2 >= 100\n4 x2 >= 100"),
        (BLEND, "min 300 + 2 y\ny >= 25\ny <= 100"),
        (
            STORY + "x1, x2 integer",
            "max 7 x1 + 4 x2\n2 x1 + x2 <= 6\n2 x1 + 3 x2 <= 11.5\nx1, x2 integer",
        ),
    ],
)
def test_a_model_that_says_the_same_is_correct(cli, write, story, work):
    result = data(checked(cli, write, work, "--format", "json", story=story, status=0))
    assert result["status"] == "correct"


@pytest.mark.parametrize(
    ("story", "work", "told"),
    [
        (STORY, "max 7 x1 + 4 x2\n4 x1 + 2 x2 <= 13", "(chairs). Then painting comes to"),
        (STORY, "max 7 x1 + 4 x2\n" + ROWS + "x2 <= 3", "but your model forbids that by x₂ ≤ 3"),
        (STORY, "max 7 x1 + 4 x2\n4 x1 + 2 x2 <= 13\n3 x1 + 2 x2 <= 11", "painting comes to"),
        (STORY, "max 7 x1 + 5 x2\n" + ROWS, "your objective gives"),
        (STORY, "min 7 x1 + 4 x2\n" + ROWS, "as large as possible"),
        (STORY, "max 7 x1 + 4 x2\n" + ROWS + "x1 free", "asks for x₁ ≥ 0"),
        (STORY, "max 7 x1 + 4 x2\n" + ROWS + "x1, x2 integer", "a whole number for x₁"),
        (STORY, "max 7 x1\n4 x1 <= 13", "there are 2 amounts"),
        (STORY + "x1, x2 integer", "max 7 x1 + 4 x2\n" + ROWS, "a whole number for x₁"),
        (STORY + "x1, x2 integer", "max 7 x1 + 4 x2\n4 x1 + 2 x2 <= 14\n2 x1 + 3 x2 <= 11\nx1, x2 integer", "x₁ = 3 (tables) and x₂ = 1 (chairs). Then sawing comes to 14"),
    ],
)  # fmt: skip
def test_one_slip_is_one_mistake_with_its_point(cli, write, story, work, told):
    page = prose(checked(cli, write, work, story=story).stdout)
    assert told in page
    assert "1 mistake." in page


def test_a_model_that_cannot_be_compared_is_not_called_wrong(cli, write):
    work = "max 7 x1 + 4 x2\n4 x1 + 2 x2 <= used\nused <= 13\n2 x1 + 3 x2 <= 11"
    result = data(checked(cli, write, work, "--format", "json"))
    assert (result["status"], result["outcomes"]) == ("incomplete", ["unread"])


def test_the_form_gives_nothing_away(cli, write):
    form = cli("check", write("story.lp", STORY), "--task", "model", "--template").stdout
    assert "maximum" not in form
    assert "13" not in form


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_generated_story_is_answered_in_its_words(cli, write, language):
    story = cli("generate", "simplex", "--story", "--seed", 3, "--lang", language).stdout
    write("story.lp", story)
    solved = cli("check", "story.lp", "--task", "model", "--template", "--solved").stdout
    lines = solved.splitlines()
    without_a_row = [
        line for line in lines if line is not next(x for x in lines if "<=" in x and x[0] != "#")
    ]
    page = prose(
        checked(cli, write, "\n".join(without_a_row), "--lang", language, story=story).stdout
    )
    item = prose(story.replace("\\", "")).partition("x₁ (")[2].partition(")")[0]
    assert len(item) > 3
    assert f"({item})" in page


def test_integer_models_differ_just_where_their_points_do():
    differing = 0
    for seed in range(500):
        rng, ours = random.Random(seed), random_problem(seed, integer=1.0, boxed=True)
        if len(ours.names) > 2 or not ours.constraints:
            continue
        first, *rest = ours.constraints
        relation, rhs = first.sides[0]
        theirs = replace(
            ours,
            constraints=(first.with_side(relation, rhs + Q(rng.choice([-2, -1, 1, 3]), 2)), *rest),
        )
        grid = [
            dict(zip(ours.names, map(Q, p), strict=True))
            for p in itertools.product(range(-4, 6), repeat=len(ours.names))
        ]
        extra = any(is_feasible(theirs, p) and not is_feasible(ours, p) for p in grid)
        found = list(breaches(theirs, ours, Budget()))
        assert bool(found) == extra, seed
        assert all(is_feasible(theirs, b.point) and not is_feasible(ours, b.point) for b in found)
        differing += extra
    assert differing >= 10


def test_a_model_that_allows_too_little_earns_no_condition(cli, write):
    result = data(checked(cli, write, "max 7 x1 + 4 x2\nx1 + x2 <= 1", "--format", "json"))
    assert result["outcomes"] == ["right", "slipped", "missing", "right"]
