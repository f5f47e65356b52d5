"""What a sheet asks, what its key answers, and which files it may replace."""

import csv
from pathlib import Path

import pytest
from helpers import prose

from tutor.teaching.sheets.roster import read_roster


def text(path):
    return Path(path).read_text("utf-8-sig")


@pytest.fixture
def sheet(cli, write):
    def make(exercise, *more, status=0):
        write("s.toml", f'title = "T"\n[[exercise]]\n{exercise}\n')
        arguments = ("s.toml", "-o", "out", "--format", "text", "--brief", *more)
        return prose(cli("sheet", *arguments, status=status).stderr)

    return make


def test_a_rerun_replaces_only_its_own_unedited_files(sheet):
    sheet('example = "first"')
    sheet('example = "production"')
    Path("out/solutions.txt").write_text("my remarks")
    before = {path: path.read_bytes() for path in Path("out").rglob("*.*")}
    refusal = sheet('example = "first"', status=2)
    assert "solutions.txt" in refusal and "edited" in refusal and "--force" in refusal
    assert before == {path: path.read_bytes() for path in Path("out").rglob("*.*")}
    sheet('example = "first"', "--force")
    assert "288" in text("out/solutions.txt")


@pytest.mark.parametrize("name", ["answers.csv", "sheet.txt", "exercise-1.lp"])
def test_a_foreign_file_is_kept(sheet, write, name):
    Path("out").mkdir()
    write(f"out/{name}", "mine")
    assert name in sheet('example = "first"', status=2)
    assert [text(path) for path in Path("out").iterdir()] == ["mine"]


def test_not_even_force_replaces_the_roster(sheet, write):
    Path("out").mkdir()
    roster = write("out/answers.csv", "Name\nAnn\n")
    assert "input file" in sheet('example = "first"', "--roster", roster, "--force", status=2)
    assert text(roster) == "Name\nAnn\n"


@pytest.mark.parametrize(
    ("example", "more", "asked", "answer"),
    [
        ("production", 'tasks = "dual"', "dual problem", "u1 = 5/2, u2 = 1, u3 = 0"),
        ("production", 'tasks = "sensitivity"', "shadow prices", "c3 [55, ∞)"),
        ("production", 'tasks = "parametric"', "Add λ to", "−20/3 ≤ λ ≤ 4: z = 300 + 5λ, x1 = 5"),
        ("first", 'options = { path = "x1:x3" }', "x₁ enters the basis for x₃", "x1 = 8, x2 = 5"),
        ("project-pert", "", "How likely is the project to end by time 18?", "probability ≈ 0.867"),
        ("project-workshop", "", "all critical paths", "B - D - G - H, B - F - H"),
        ("eoq-lead-time", "", "Give the reorder point", "cycle = 1/6; reorder point = 75"),
        ("game", "", "value of the game", "column player: rock = 1/3, paper = 2/3"),
        ("assignment-relay", "", "optimal assignment", "lane 1 → breast"),
        ("knapsack-hike", "", "its items", "tent, rope"),
        ("max-flow", "", "a minimum cut", "minimum cut: a->d, c->t"),
        ("tsp-crossing", 'method = "2-opt"', "starting in A", "A → B → G → C"),
        ("nonlinear-zigzag", 'method = "newton"', "‖∇f‖ < 10⁻⁶", "x1 = 1, x2 = 0"),
    ],
)
def test_the_key_answers_what_the_task_asks(sheet, example, more, asked, answer):
    sheet(f'example = "{example}"\n{more}')
    assert asked in prose(text("out/sheet.txt"))
    assert answer in text("out/answers.csv")


def test_a_story_defines_the_names_that_its_tasks_use(sheet):
    sheet('generate = { topic = "simplex", story = "diet", seed = 1 }\ntasks = "whatif"')
    words = prose(text("out/sheet.txt"))
    assert "x₁ (oats)" in words and "c1 (protein)" in words


def test_german_tables_and_sentences(sheet):
    changes = 'options = { rhs = "c1=40", cost = "x1=30" }'
    sheet(f'example = "first"\npoints = 2.5\ntasks = "whatif"\n{changes}', "--lang", "de")
    _, row = csv.reader(text("out/answers.csv").splitlines(), delimiter=";")
    assert row[4:6] == ["Änderung", "2,5"]
    assert "beträgt nun 40. Der Zielfunktionskoeffizient" in prose(text("out/sheet.txt"))


def test_an_unreadable_paper_has_no_count(cli, write):
    cli("check", "first", write("w.txt", "?"), "-o", "m.csv", "--lang", "de", status=2)
    _, row = csv.reader(text("m.csv").splitlines(), delimiter=";")
    assert row[1:3] == ["nicht lesbar", ""]


def test_empty_tableaus_fit_the_method_and_the_style(sheet):
    sheet('example = "gomory"\ntableaus = true')
    tables = [part for part in text("out/sheet.txt").split("\n\n") if "BV" in part]
    first, last = (table.strip("\n").splitlines() for table in (tables[0], tables[-1]))
    assert len(last) == len(first) + 3 and len(last[0]) > len(first[0])
    for style in ("condensed", "dictionary"):
        sheet('example = "first"\ntableaus = 1', "--style", style)
        [head] = [line for line in text("out/sheet.txt").splitlines() if "BV" in line]
        assert "x₂" in head and "x₃" not in head and ("constant" in head) == (style == "dictionary")
    assert "prints none" in sheet('example = "first"\nmethod = "graphical"\ntableaus = true')


def test_problem_files_give_the_options_and_not_the_answer(sheet, write):
    for source in ('example = "unbounded"', 'generate = { topic = "simplex", with = "unbounded" }'):
        sheet(source)
        assert text("out/exercise-1.lp").startswith("Maximize")
    sheet('example = "transport"\noptions = { start = "vogel" }')
    assert "# `check` needs --start vogel." in text("out/exercise-1.toml")
    write("g.csv", "1,-1\n-1,1\n")
    sheet('file = "g.csv"\nkind = "game"')
    assert text("out/exercise-1.csv") == text("g.csv")
    assert "--kind game" in text("out/exercise-1-options.txt")


def test_students_of_one_name(sheet, write):
    roster = write("r.csv", "Mtknr;Nachname;Vorname\n1;Roth;Ann\n2;Roth;Ann\n")
    assert [student.key for student in read_roster(Path(roster))] == ["1", "2"]
    write(roster, "Name\nAnn Roth\nAnn Roth\n")
    assert "called Ann Roth" in sheet('example = "first"', "--roster", roster)
