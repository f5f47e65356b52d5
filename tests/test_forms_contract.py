"""Every kind, method and task has a form: solved it is correct, and blank it is incomplete."""

import random
import re
from dataclasses import replace
from functools import cache

import pytest
from printed.golden import assert_golden
from test_golden import EXAMPLES, METHODS

import tutor
from tutor.core.options import Options
from tutor.document.explain import View, explain
from tutor.files.text import Source
from tutor.library import catalog
from tutor.library.examples import examples
from tutor.render.formats import render
from tutor.render.page import Page
from tutor.teaching.marking import TaskForm

TASKS = {
    **{name: (example, "solve", method, {}) for name, (example, method) in METHODS.items()},
    **{
        f"task-{task}": ("production", task, "auto", {}) for task in catalog.topic("linear").tasks()
    },
    "task-dual-signs": ("free-variable", "dual", "auto", {}),
    "task-dual-claims": ("first", "dual", "auto", {"point": "x1=0,x2=10", "bound": "0,24,0"}),
    "task-convert-max": ("free-variable", "convert", "auto", {"to": "max"}),
    "task-parametric-rhs": ("production", "parametric", "auto", {"rhs": ["c1=1"]}),
    "knapsack-relaxed": ("knapsack-hike", "solve", "auto", {"relax": True}),
    "vrp-improved": ("vrp-sweep", "solve", "sweep", {"improve": "2-opt,interchange"}),
    "game-against": ("game", "solve", "auto", {"against": "1/3,1/3,1/3"}),
    "game-pair": ("game", "solve", "auto", {"against": ["rows:0,1/2,1/2", "1/3,2/3"]}),
    "lot-sizing-prices": ("lot-sizing-prices", "solve", "auto", {}),
    "vrp-windows": ("vrp-windows", "solve", "sweep", {"improve": "interchange"}),
    "transport-dual": ("transport-profit", "dual", "auto", {}),
    "assignment-dual": ("assignment-relay", "dual", "auto", {}),
    "project-date": ("project-pert", "solve", "auto", {"probability": "0.9"}),
    "shortest-path-cycle": ("shortest-path-cycle", "solve", "auto", {}),
    "project-events": ("project-events", "solve", "auto", {}),
    "eoq-lead-time": ("eoq-lead-time", "solve", "auto", {}),
}
FIRST_OF_KIND = [f"{kind}-{next(iter(methods))}" for kind, methods in EXAMPLES.items()]
GOLDEN = [*FIRST_OF_KIND, "integer-branch-and-bound", "tsp-2-opt", "project-pert"]
GOLDEN += ["project-crashing", "shortest-path-bellman-ford"]
GOLDEN += [f"task-{task}" for task in ("dual", "sensitivity", "convert", "parametric")]
NUMBER = re.compile(r"(?<![\w.])\d+(?!\w)")


@cache
def form_of(name):
    example, task, method, settings = TASKS[name]
    return TaskForm(tutor.load(example), task, Options(method=method, settings=settings))


def marked(form, text):
    return form.mark(Source("work.txt", text))


def feedback(marking, language="en"):
    return render(list(explain([marking], View())), "text", Page(language)).content


def numbers_in(text):
    """Where each number stands, outside the help."""
    bare = re.sub(r"(?m)^#.*", lambda help: " " * len(help[0]), text)
    return [match.span() for match in NUMBER.finditer(bare)]


def changed(text, span):
    return f"{text[: span[0]]}{int(text[span[0] : span[1]]) + 17}{text[span[1] :]}"


def assert_round_trip(form, language):
    solved, blank = (marked(form, form.text(language, solved)) for solved in (True, False))
    assert (solved.status, solved.unread_lines) == ("correct", []), feedback(solved)
    assert {step.outcome for step in solved.steps} == {"right"}
    assert (blank.status, blank.unread_lines) == ("incomplete", []), feedback(blank)
    assert {step.outcome for step in blank.steps} == {"missing"}


def assert_changes_found(form, most):
    text = form.text("en", solved=True)
    spans = numbers_in(text)
    for span in random.Random(0).sample(spans, min(most, len(spans))):
        work = changed(text, span)
        try:
            marking = marked(form, work)
        except tutor.InputError:
            continue  # a label that has become unreadable is named as well
        assert marking.status != "correct", work
        assert sum(len(step.mistakes) for step in marking.parts) <= 1, work + feedback(marking)
        assert feedback(marking, "de")


@pytest.mark.parametrize("name", TASKS)
def test_the_solved_form_is_correct_and_the_blank_one_incomplete(name):
    for language in ("en", "de"):
        assert_round_trip(form_of(name), language)


@pytest.mark.parametrize("name", TASKS)
def test_a_changed_number_is_found_and_counts_once(name):
    assert_changes_found(form_of(name), 4)


@pytest.mark.slow
@pytest.mark.parametrize("name", TASKS)
def test_every_changed_number_is_found(name):
    assert_changes_found(form_of(name), 1000)


@pytest.mark.slow
@pytest.mark.parametrize("example", examples())
def test_every_example_has_a_form_for_every_task(example):
    problem = tutor.load(example)
    for task in ("solve", *catalog.topic(problem.kind).tasks()):
        if task != "graphical" or len(problem.names) == 2:
            assert_round_trip(TaskForm(problem, task, Options()), "en")


@pytest.mark.parametrize("name", TASKS)
def test_a_form_is_read_however_it_was_passed_on(name):
    form = form_of(name)
    text = form.text("de", solved=True)
    lines = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").splitlines()
    spellings = [
        "# Exercise 1\n" + text.replace("\n", "  \r\n") + "# Exercise 2\n",
        "".join(f"<p>{line.replace('  ', '&nbsp; ')}</p>\n" for line in lines),
        re.sub(r"(?m)^#.*\n", "", text).replace("-", "–").replace("–––––", "-----"),
    ]
    spellings[2] = re.sub(r"(?m)^\|[ |–-]*-----[ |–-]*\n", "", spellings[2])
    for spelling in spellings:
        marking = marked(form, spelling)
        assert (marking.status, marking.unread_lines) == ("correct", []), feedback(marking)


def test_a_blank_form_does_not_tell_the_outcome():
    problems = [
        f"max x + y\nx - y <= 1\n{row}" for row in ("y <= 3", "x + y <= -3", "x - 2 y <= 3")
    ]
    assert [tutor.solve(tutor.loads(p)).status for p in problems] == [
        "optimal",
        "infeasible",
        "unbounded",
    ]
    for task in ("graphical", "dual", "sensitivity", "parametric", "convert"):
        assert len({tutor.form(tutor.loads(problem), task) for problem in problems}) == 1


@pytest.mark.parametrize(
    "name", ["knapsack-greedy", "game-simplex", "max-flow-augmenting-paths", "tsp-nearest-neighbor"]
)
def test_a_topic_without_a_form_of_its_own_gets_the_usual_one(name, monkeypatch):
    example, _, method, _ = TASKS[name]
    problem, topic = tutor.load(example), catalog.topic
    monkeypatch.setattr(catalog, "topic", lambda kind: replace(topic(kind), form=None))
    form = TaskForm(problem, "solve", Options(method=method))
    assert "Objective value:" in form.text("en") and "List your decisions" in form.text("en")
    assert_round_trip(form, "de")
    assert_changes_found(form, 100)


@pytest.mark.parametrize("name", GOLDEN)
def test_golden(name):
    """The blank form, and the feedback on the solved one with two numbers changed."""
    form = form_of(name)
    for language in ("en", "de"):
        work = form.text(language, solved=True)
        spans = [span for span in numbers_in(work) if not work[span[1] :].startswith(":")]
        for span in (spans[-1], spans[len(spans) // 2])[: len(spans)]:
            work = changed(work, span)
        parts = [form.text(language), work, feedback(marked(form, work), language)]
        assert_golden(f"forms/{name}.{language}.txt", ("\n" + "=" * 40 + "\n").join(parts))
