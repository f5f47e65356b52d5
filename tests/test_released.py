"""Two promises: scripts written for the release keep working, and what it stored opens whole."""

import inspect
import json
import shlex
import shutil
from pathlib import Path

import pytest
from helpers import data
from internals import app
from promises import flags, json_keys, problem_in
from sympy import QQ, sqrt

import tutor

RELEASED = Path(__file__).parent / "released"
BUILD = ("sheet", "sheet.toml", "--format", "text", "--brief")


def stored(name):
    return json.loads((RELEASED / f"{name}.json").read_text("utf-8"))


def cases(name):
    return pytest.mark.parametrize(("case", "then"), stored(name).items(), ids=list(stored(name)))


@pytest.fixture
def work():
    shutil.copytree(RELEASED / "work", "work")


@pytest.fixture
def course(monkeypatch):
    monkeypatch.chdir(shutil.copytree(RELEASED / "course", "course"))


@cases("flags")
def test_a_command_keeps_its_flags(case, then):
    now = flags(app)[case]
    assert set(then) <= {*now, *(flag.removesuffix(" ...") for flag in now)}


@cases("keys")
def test_a_result_keeps_its_json_keys(cli, work, case, then):
    status = 0
    if case.startswith("check"):
        status = 1
    elif "--limit" in case:
        status = 3
    now = json_keys(cli(*shlex.split(case), "--format", "json", status=status).stdout)
    assert set(then) - now == set()


@cases("generated")
def test_a_seed_keeps_its_problem(cli, case, then):
    assert problem_in(cli("generate", *case.split()).stdout) == problem_in(then)


@cases("answers")
def test_a_problem_file_keeps_its_answer(cli, case, then):
    result = cli("solve", RELEASED / "problems" / case, "--format", "json")
    assert {key: data(result)[key] for key in then} == then
    warnings = data(result)["warnings"]
    if case == "stages.toml":  # its routes end in two states, and it has no `end`
        assert len(warnings) == 1 and "different states" in result.stderr
    else:
        assert result.stderr == ""


@cases("marks")
def test_a_work_file_keeps_its_marks(cli, work, case, then):
    now = data(cli(*case.split(), "--format", "json", status=int(then["status"] != "correct")))
    keys = ("tableau", "row", "column", "found", "expected")
    assert now["status"] == then["status"]
    assert [[mistake[key] for key in keys] for mistake in now["mistakes"]] == then["mistakes"]


def test_a_settings_file_keeps_its_language_and_style(cli, course):
    told = cli("solve", "first", "--steps", "--lang", "de", "--style", "dictionary").stdout
    assert cli("solve", "first", "--steps").stdout == told
    assert cli("solve", "first", "--steps", "--lang", "en").stdout != told
    assert cli("solve", "first", "--steps", "--style", "standard").stdout != told


def problems_in(folder, pattern="*/exercise-?.*"):
    paths = Path(folder).glob(pattern)
    return {p.relative_to(folder).as_posix(): problem_in(p.read_text("utf-8")) for p in paths}


def test_a_class_folder_is_rebuilt_without_force_and_keeps_its_variants(cli, course):
    then = problems_in("class")
    with Path("students.csv").open("a", encoding="utf-8") as roster:
        roster.write("1000;Student;C\n")
    for name in then:
        if "exercise-2" in name:
            Path("class", name).unlink()
    cli(*BUILD, "-o", "class", "--roster", "students.csv")
    now = problems_in("class")
    assert (len(then), len(now)) == (8, 12)
    assert {name: now[name] for name in then} == then
    sheet = Path("class/Student-B-1002/sheet.txt").read_text("utf-8")
    for words in (
        "Blatt 3",
        "Operations Research",
        "Montag",
        "Eine Änderung",
        "Rechnen Sie exakt.",
    ):
        assert words in sheet


def test_an_edited_file_in_a_stored_folder_is_kept(cli, course):
    edited = Path("class/Student-B-1002/sheet.txt")
    edited.write_text("my own words")
    cli(*BUILD, "-o", "class", "--roster", "students.csv", status=2)
    assert edited.read_text() == "my own words"


def test_a_numbered_variant_keeps_its_problems(cli, course):
    cli(*BUILD, "-o", "out", "--variants", 2)
    then = {name: problem_in(text) for name, text in stored("numbered").items()}
    assert problems_in("out", "*/exercise-[12].*") == then


def test_the_starter_sheet_still_builds(cli, course):
    cli("sheet", "starter.toml", "-o", "out", "--format", "text")
    assert {"sheet.txt", "solutions.txt", "answers.csv"} <= {p.name for p in Path("out").iterdir()}


@pytest.mark.parametrize(
    ("function", "then"),
    [
        ("load", "file kind=None"),
        ("loads", "text kind=None"),
        ("solve", "problem"),
        ("steps", "problem"),
        ("explain", "problem format='text' lang='en' style='standard' fragment=False"),
    ],
)
def test_a_function_keeps_its_parameters(function, then):
    now = [
        p.name if p.default is p.empty else f"{p.name}={p.default!r}"
        for p in inspect.signature(getattr(tutor, function)).parameters.values()
        if p.kind is p.POSITIONAL_OR_KEYWORD
    ]
    assert now[: len(then.split())] == then.split()


def test_a_script_for_the_released_api():
    problem = tutor.loads("max 3x + 2y \n x + y <= 4 \n 2x + y <= 5")
    result = tutor.solve(problem, rule="bland", limit=10, time_limit=60)
    assert isinstance(result, tutor.Result) and QQ.of_type(result.objective)
    assert (result.kind, result.method, result.status) == ("linear", "primal", "optimal")
    assert (result.objective, result.data()["values"]) == (9, {"x": 1, "y": 3})
    assert "<table" in result._repr_html_() and list(map(str, problem.warnings)) == []
    steps = list(tutor.steps(problem))
    assert all(isinstance(step, tutor.Step) for step in steps) and steps[-1].objective == 9
    pivots = [step.data()["pivot"] for step in steps if step.type == "tableau"]
    assert pivots == [{"enter": "x", "leave": "s2"}, {"enter": "y", "leave": "s1"}, None]
    assert tutor.solve("first", command="whatif", rhs=["c3=81"]).objective == 289
    assert tutor.solve("first", path="x1:x3", limit=1).status == "limit"
    assert tutor.solve("gomory", relax=True).objective == QQ(548, 31)
    assert tutor.solve("eoq-backorders").objective == 120 * sqrt(5)
    assert isinstance(tutor.solve("nonlinear-quadratic", method="penalty").objective, float)
    assert tutor.load(RELEASED / "problems/depots.csv", "transport").kind == "transport"
    for name in ("text", "markdown", "latex", "html"):
        assert "Ergebnis" in tutor.explain("first", name, "de", "stacked", True, method="big-m")
    with pytest.raises(tutor.InputError):
        tutor.solve(problem, rule="none of them")
