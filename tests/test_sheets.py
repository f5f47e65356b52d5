"""Exercise sheets, their variants and their answer key."""

import csv
from pathlib import Path

import pytest
from helpers import ROOT, prose
from pypdf import PdfReader

import tutor
from tutor.teaching.sheets.roster import read_roster

SHEET = 'title = "Blatt <1> & 50%"\n[[exercise]]\ngenerate = { topic = "simplex", pivots = 2 }\npoints = 2.5\n'


def text(path):
    return Path(path).read_text("utf-8")


def key(delimiter=","):
    lines = Path("out/answers.csv").read_text("utf-8-sig").splitlines()
    return list(csv.reader(lines, delimiter=delimiter))[1:]


def problems(folder):
    return {
        p.parent.name: text(p).partition("Maximize")[2]
        for p in Path(folder).glob("*/exercise-1.lp")
    }


def test_from_nothing_to_a_pdf_with_solutions(cli):
    cli("sheet", "--init")
    assert "exists" in cli("sheet", "--init", status=2).stderr
    cli("sheet", "sheet.toml", "-o", "out")
    sheet, solutions = (
        prose(" ".join(p.extract_text() for p in PdfReader(f"out/{n}.pdf").pages))
        for n in ("sheet", "solutions")
    )
    assert (
        "Exercise 2: Modelling (8 points)" in sheet
        and "20 points" in sheet
        and "Optimal" not in sheet
    )
    assert "Tableau 3" in solutions and "The final tableau before the change" in solutions


def test_the_bundled_sheet_in_variants_with_a_true_key(cli):
    cli(
        "sheet",
        ROOT / "problems/sheets/simplex.toml",
        "-o",
        "out",
        "--variants",
        3,
        "--format",
        "text",
        "--lang",
        "de",
    )
    rows = key(";")
    assert len(rows) == 3 * 4
    for variant, _, _, number, _, _, status, objective, _ in rows:
        result = tutor.solve(tutor.load(f"out/{variant}/exercise-{number}.lp"))
        assert (status, objective) == ("optimal", f"z = {result.objective}")
    solutions = text("out/variant-002/solutions.txt")
    assert "Variante 2" in solutions and "Sensitivitätsanalyse" in solutions
    assert solutions.count("Tableau 1\n") == 3  # the second task does not repeat the simplex
    assert "maximiere" not in text("out/variant-002/sheet.txt").split("Aufgabe 2")[0]


def test_every_task_brief_and_empty_tableaus(cli, write):
    tasks = '["convert", "graphical", "solve", "dual", "sensitivity", "whatif", "parametric"]'
    write("p.lp", tutor.library.examples.examples()["production"].text)
    write(
        "s.toml",
        f'title = "T"\n[[exercise]]\nfile = "p.lp"\ntasks = {tasks}\ntableaus = true\nrule = "bland"\noptions = {{ rhs = "c1=100" }}',
    )
    cli("sheet", "s.toml", "-o", "out", "--format", "text", "--brief")
    sheet, solutions = prose(text("out/sheet.txt")), text("out/solutions.txt")
    assert (
        sheet.count("BV") == 4
        and "(g)" in sheet
        and "c1 becomes 100" in sheet
        and "Bland's rule" in sheet
    )
    assert "4300/13" in solutions and "Tableau 1" not in solutions


@pytest.mark.slow
def test_variants_differ_and_survive_a_new_student(cli, write):
    names = [f"Student {letter}" for letter in "abcdefghijklmnopqrst"]
    write("s.toml", SHEET.replace("pivots = 2", "pivots = 2, constraints = 2, max-number = 6"))

    def build(roster, folder, *more):
        cli(
            "sheet",
            "s.toml",
            "-o",
            folder,
            "--format",
            "text",
            "--brief",
            "--roster",
            write("r.csv", "\n".join(roster)),
            *more,
        )
        return problems(folder)

    before = build(names, "out")
    assert len(set(before.values())) == 20
    assert before.items() < build(["Newcomer", *reversed(names)], "out").items()
    assert before.items() < build([*names, "Newcomer"], "fresh").items()
    assert before != build(names, "other", "--seed", 1)


@pytest.mark.parametrize(
    "content",
    [
        "Name,ID\nJörg Müller,123\n".encode("utf-8-sig"),
        "Teilnehmerliste\n\nNachname;Vorname;Matrikelnummer\r\nMüller;Jörg;123\r\n;;\r\n".encode(
            "cp1252"
        ),
        "Vorname\tName\tMatr.-Nr.\nJörg\tMüller\t123\n".encode("utf-16"),
        '"First name",Surname,"ID number","Email address"\nJörg,Müller,123,j@example.org\n'.encode(),
        "Student,ID,Section\n    Points Possible,,\nJörg Müller,123,A\n".encode(),
        "123;Jörg;Müller\n".encode(),
    ],
)
def test_rosters_as_they_are_exported(write, content):
    [student] = read_roster(Path(write("r.csv", content)))
    assert (student.name, student.number, student.folder) == (
        "Jörg Müller",
        "123",
        "Jörg-Müller-123",
    )


def test_names_stay_text_and_inside_the_folder(cli, write):
    names = ["../../evil", "/etc/passwd", "..", "=1+1", "CON", "Ann", "ann", "<b>", "x" * 400]
    write("r.csv", "name\n" + "\n".join(names))
    cli(
        "sheet",
        write("s.toml", SHEET),
        "-o",
        "deep/out",
        "--roster",
        "r.csv",
        "--format",
        "html",
        "--brief",
    )
    sheets = [path for path in Path().rglob("sheet.html") if "handout" not in path.parts]
    assert len({path.parent.name.casefold() for path in sheets}) == len(names)
    assert all(
        path.parent.parent == Path("deep/out") and "<b>" not in text(path) for path in sheets
    )
    assert "'=1+1" in text("deep/out/answers.csv")
    assert "Blatt &lt;1&gt; &amp; 50%" in text(sheets[0])


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (
            "points",
            "pionts",
            "s.toml:4:1 4 | pionts = 2.5 | ^ `pionts` is not a key here. Did you mean `points`?",
        ),
        ("2.5", "-1", "`exercise[1].points`: This must not be negative"),
        ("2.5", "1/2", "s.toml:4:11"),
        ("points = 2.5", 'example = "first"', "exactly one"),
        ("points = 2.5", 'tasks = ["duall"]', "Did you mean `dual`"),
        ("points = 2.5", 'method = "dual"', "s.toml:2:1"),
        ("points = 2.5", 'options = { order = "x1" }', "None of this exercise's tasks"),
        ('generate = { topic = "simplex", pivots = 2 }', 'file = "absent.lp"', "does not exist"),
        ("pivots", "pivot", "does not apply"),
    ],
)
def test_a_faulty_sheet_names_its_place_and_writes_nothing(cli, write, old, new, words):
    result = cli(
        "sheet", write("s.toml", SHEET.replace(old, new)), "-o", "out", "--variants", 2, status=2
    )
    assert words in prose(result.stderr)
    assert not Path("out").exists()
