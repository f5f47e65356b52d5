"""Generator 2: the same work for all, stories that one can believe, and graphs as drawings."""

import json
import re
import shlex
from collections import Counter
from pathlib import Path

import pytest
from helpers import prose
from promises import problem_in

import tutor
from tutor.core.options import Options
from tutor.library import catalog
from tutor.library.running import prepare
from tutor.render.plain import Plain
from tutor.teaching.exercises import generate

# They only comment on other steps.
REMARKS = {"verdict", "skipped", "remark", "subtour"}


def made(topic, seed, **settings):
    exercise = generate(topic, Options(settings={"generator": "2", **settings}), seed).exercise
    problem = tutor.loads(exercise.text)
    return exercise, problem, list(prepare(problem, exercise.options).steps())


def text(path):
    return Path(path).read_text("utf-8-sig")


@pytest.mark.parametrize(
    ("topic", "settings"),
    [
        *((topic, {}) for topic in catalog.generators()),
        ("simplex", {"story": "diet"}),
        ("simplex", {"story": "blending"}),
        ("simplex", {"variables": "3", "with": "two-phase"}),
        ("game", {"rows": "3", "with": "dominance"}),
        ("tsp", {"with": "coordinates"}),
        ("nonlinear", {"constraints": "2"}),
        ("nonlinear", {"constraints": "0"}),
    ],
    ids=str,
)
def test_all_seeds_take_the_same_work(topic, settings):
    runs = [made(topic, seed, **settings) for seed in range(8)]
    works = [Counter(s.type for s in steps if s.type not in REMARKS) for _, _, steps in runs]
    assert works == [works[0]] * 8
    assert len({exercise.text for exercise, _, _ in runs}) >= 7


def test_all_projects_have_as_many_dummies():
    results = (made("project", seed)[2][-1] for seed in range(8))
    assert len({len(result.schedule.network.dummies) for result in results}) == 1


@pytest.mark.parametrize(
    "settings",
    [{"with": "two-phase"}, {"with": "equality"}, {"story": "diet"}, {"story": "blending"}],
    ids=str,
)
def test_each_phase_has_a_pivot(settings):
    for seed in range(6):
        tableaus = [s for s in made("simplex", seed, **settings)[2] if s.type == "tableau"]
        assert {s.position.phase.value for s in tableaus if s.pivot} == {"phase-1", "phase-2"}


@pytest.mark.parametrize("theme", ["production", "diet", "blending", "transport"])
def test_each_sort_has_four_stories_that_are_answered_in_their_words(theme):
    settings = set()
    for seed in range(24):
        topic = "transport" if theme == "transport" else "simplex"
        exercise, problem, steps = made(topic, seed, story=theme)
        story, result, plain = exercise.story, steps[-1], Plain("en")
        blocks = list(story.blocks())
        settings.add(story.setting.opening)
        assert any("need not be whole" in plain(getattr(b, "text", "")) for b in blocks)
        assert f" {result.objective} €" in plain(story.answer(result))
        assert f" {result.objective} €" in Plain("de")(story.answer(result))
        if topic == "simplex":
            costs = problem.objective.values()
            assert story.problem.objective == problem.objective
            assert max(costs) <= 3 * min(costs)
            assert 0.25 <= sum(costs) / len(costs) / story.setting.usual_worth <= 4
            assert all(
                re.match("at most|at least|exactly", plain(r[-1])) for r in blocks[1].rows[1:-1]
            )
    assert len(settings) >= 4


def test_a_story_keeps_to_the_largest_number_asked_for():
    for seed in range(4):
        numbers = re.findall(r"\d+", made("simplex", seed, story=True, max_number="40")[0].text)
        assert max(map(int, numbers)) <= 40


def test_generate_takes_the_newest_generator_unless_a_seed_is_given(cli):
    assert "--generator 2" in cli("generate", "knapsack").stdout
    assert "--generator" not in cli("generate", "knapsack", "--seed", 1).stdout
    assert "from 1 to 2" in cli("generate", "game", "--generator", 3, status=2).stderr


def test_a_seed_of_generator_2_keeps_its_problem():
    """Users' sheets rest on these, so the file is never renewed."""
    kept = json.loads(text(Path(__file__).parent / "generator-2.json"))
    for case, problem in kept.items():
        topic, _, story = case.partition(" ")
        assert made(topic, 1, **({"story": story} if story else {}))[0].text == problem


def test_a_new_sheet_has_generator_2_and_its_folder_tells_each_command(cli):
    cli("sheet", "--init")
    cli("sheet", "sheet.toml", "-o", "out", "--format", "text", "--brief")
    problems = json.loads(text("out/grading.json"))["variants"][0]["problems"]
    for problem in (problems["2"], problems["3"]):
        assert "--generator 2" in problem["command"]
        again = cli(*shlex.split(problem["command"])[1:]).stdout
        assert problem_in(again) == problem_in(text(f"out/{problem['file']}"))


@pytest.mark.parametrize("topic", ["flow", "max-flow", "stages", "shortest-path", "spanning-tree"])
def test_a_graph_is_posed_as_a_drawing_or_else_as_a_table(cli, write, topic):
    write("s.toml", f'title = "T"\nseed = 1\n[[exercise]]\ngenerate = {{ topic = "{topic}" }}')
    cli("sheet", "s.toml", "-o", "page", "--format", "html", "--brief")
    page = text("page/handout/sheet.html")
    assert "<svg" in page and "<table" not in page
    cli("sheet", "s.toml", "-o", "plain", "--format", "text", "--brief")
    assert re.search("(?m)^ +(arc|edge|stage) +│", text("plain/handout/sheet.txt"))


def test_a_story_has_a_model_task_where_its_topic_has_one(cli, write):
    stories = "".join(
        f'[[exercise]]\ngenerate = {{ topic = "{topic}", story = true }}\npoints = 4\n'
        for topic in ("simplex", "gomory", "transport")
    )
    write("s.toml", f'title = "T"\nseed = 1\n{stories}')
    cli("sheet", "s.toml", "-o", "out", "--format", "text", "--brief")
    tasks = [tuple(task.values()) for task in json.loads(text("out/grading.json"))["tasks"]]
    assert tasks == [
        (1, "a", "model", "2"), (1, "b", "solve", "2"),
        (2, "a", "model", "2"), (2, "b", "solve", "2"),
        (3, "", "solve", "4"),
    ]  # fmt: skip
    assert "=== Exercise 1 (a)" in text("out/handout/form.txt")
    assert "Only whole amounts" in prose(text("out/sheet.txt"))


def test_no_task_hands_out_a_problem_that_is_to_be_modelled(cli, write):
    write("p.lp", "max 731 x + 547 y\nc1: 113 x + 127 y <= 9001\nc2: 211 x + 139 y <= 12007")
    tasks = [
        "model",
        "convert",
        "graphical",
        "solve",
        "dual",
        "sensitivity",
        "whatif",
        "parametric",
    ]
    exercise = f'file = "p.lp"\ntext = "A tale."\ntasks = {tasks}\ntableaus = true'
    write("s.toml", f'title = "T"\n[[exercise]]\n{exercise}\noptions = {{ rhs = "c1=8000" }}')
    cli("sheet", "s.toml", "-o", "out", "--format", "text", "--brief")
    for path in Path("out/handout").iterdir():
        assert not re.search(r"\b(731|547|113|127|9001|211|139|12007|maximise)\b", text(path))
