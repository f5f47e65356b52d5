"""Exams, handouts, points by task, the teacher's own text, seeds and tie rules."""

import re
import subprocess
from pathlib import Path

import pytest
from helpers import needs, prose
from pypdf import PdfReader

from tutor.teaching.sheets import building

EXAM = """title = "Exam #1 </style>"
exam = true
seed = 3
[[exercise]]
example = "ice-cream"
tasks = ["graphical", "solve"]
points = [2.5, 4]
tableaus = 1
[[exercise]]
generate = { topic = "transport" }
tableaus = 1
points = 6
[[exercise]]
text = '''Prove it.
Be brief:
- $one$ *line*
  goes on
  (a) and nests
2. two'''
formulas = ['Let $x^* \\in \\mathbb{R}^n$ cost \\$5.', '\\sum_{j=1}^n a_{ij} x_j <= \\frac{1}{2} \\lambda']
solution = "By duality."
points = 4
"""


def text(path):
    return Path(path).read_text("utf-8-sig")


@pytest.fixture
def build(cli, write):
    def run(sheet, *more, format="text", status=0):
        arguments = (write("s.toml", sheet), "-o", "out", "--format", format, "--brief", *more)
        return prose(cli("sheet", *arguments, status=status).stderr)

    return run


def one(exercise):
    return f'title = "T"\nseed = 1\n[[exercise]]\n{exercise}\n'


def test_each_variant_of_an_exam_begins_on_a_new_leaf(build):
    build(EXAM, "--variants", 2, format="pdf")
    pages = [prose(page.extract_text()) for page in PdfReader("out/print.pdf").pages]
    assert len(pages) == 12 and pages[5] == pages[11] == ""
    for variant, own in ((1, pages[:5]), (2, pages[6:11])):
        for number, page in enumerate(own, 1):
            assert f"Variant {variant}" in page and f"page {number} of 5" in page
        begun = [re.findall(r"Exercise (\d) \(", page) for page in own]
        assert begun == [[], ["1"], [], ["2"], ["3"]]
    assert "Student ID" in pages[0] and "Points 6.5 6 4 16.5" in pages[0]


def test_an_exam_has_margins_and_axes_and_homework_has_none(build):
    build(EXAM, format="html")
    page = text("out/sheet.html")
    assert ">ratio<" in page and "<var>v</var><sub>j</sub>" in page and page.count("<svg x") == 1
    assert "<polygon" not in page and page.count("</style>") == 1 and Path("out/print.pdf").exists()
    build(EXAM.replace("exam = true", ""), format="html")
    assert ">ratio<" not in text("out/sheet.html") and "<svg" not in text("out/sheet.html")


@needs("pdflatex")
def test_an_exam_compiles_with_pdflatex(build):
    assert "warning" not in build(EXAM, format="latex")
    for _ in range(2):
        command = ["pdflatex", "-halt-on-error", "-no-shell-escape", "out/sheet.tex"]
        subprocess.run(command, check=True, capture_output=True)
    pages = PdfReader("sheet.pdf").pages
    assert f"page 2 of {len(pages)}" in prose(pages[1].extract_text())


def test_the_teachers_lines_lists_and_formulas(build):
    build(EXAM.replace("exam = true", ""))
    sheet = text("out/sheet.txt")
    assert "  Prove it.\n  Be brief:\n" in sheet
    assert "  • $one$ *line* goes on\n    (a) and nests\n  2. two\n" in sheet
    assert "Let x* ∈ ℝⁿ cost $5." in sheet and "≤ 1/2 λ" in sheet
    assert "graphically. (2.5 points)" in prose(sheet) and "Exercise 1 (6.5 points)" in sheet
    assert "By duality" not in sheet and "By duality" in text("out/solutions.txt")


@pytest.mark.parametrize(
    ("exercise", "words"),
    [
        ('example = "first"\npoints = [1, 2]', "has 1 task"),
        ('text = "Why?"\ntasks = "dual"', "needs a problem"),
        ('example = "first"\ntasks = "model"', "needs a story"),
        ("points = 2", "or only `text`"),
        ("formulas = 'Let $x'", "closing"),
        ("formulas = '\\frac{1}{2'", "braces"),
        ("formulas = '" + "{" * 3000 + "'", "braces"),
        ("formulas = '\\input{secret}'", "cannot hold `\\input`"),
        ("formulas = 'x_{#read}'", "cannot hold `#`"),
        ('formulas = "x \\times y"', "single quotes"),
        ('formulas = "\\frac12"', "single quotes"),
    ],
    ids=lambda value: value[:30],
)
def test_a_faulty_exercise_is_named(build, exercise, words):
    assert words in build(one(exercise), status=2)


def test_a_handout_holds_the_sheet_and_its_form_alone(build, write):
    roster = write("r.csv", "Name,ID\nAnn Roth,1001\nBo Chen,1002\n")
    build(one('generate = { topic = "simplex", story = "diet" }'), "--roster", roster)
    own = Path("out/handout/Ann-Roth-1001")
    assert sorted(path.name for path in own.iterdir()) == ["form.txt", "sheet.txt"]
    assert text(own / "sheet.txt") == text("out/Ann-Roth-1001/sheet.txt")
    assert re.search(r"=== Exercise 1 \(b\) \[[0-9a-f]{6}\] ===", text(own / "form.txt"))
    assert not any("Chen" in text(path) or "Minimize" in text(path) for path in own.iterdir())


def test_a_file_in_the_way_is_named_before_the_variants_are_made(build, monkeypatch):
    sheet = one('generate = { topic = "simplex" }')
    build(sheet, "--variants", 2)
    Path("out/handout/variant-002/form.txt").write_text("mine")
    monkeypatch.setattr(building, "_draft", lambda *_: pytest.fail("the variants were made"))
    assert "variant-002/form.txt" in build(sheet, "--variants", 2, status=2)


def test_a_sheet_without_a_seed_is_warned_of_and_keeps_its_problems(build):
    sheet = one('generate = { topic = "simplex" }')
    assert "no seed" in build(sheet.replace("seed = 1", ""))
    problem = text("out/exercise-1.lp")
    assert "no seed" not in build(sheet.replace("seed = 1", "seed = 0"))
    assert text("out/exercise-1.lp") == problem
    assert "no seed" not in build(sheet.replace("seed = 1", ""), "--seed", 2)


def test_each_new_sheet_has_its_own_seed(cli):
    sheets = [cli("sheet", "--init", "-").stdout for _ in range(3)]
    assert len({re.search(r"(?m)^seed = (\d+)", sheet)[1] for sheet in sheets}) > 1


@pytest.mark.parametrize(
    ("name", "tied", "change", "more", "rule"),
    [
        ("p.lp", "max 2x + 2y\nx + 2y <= 4\n3x + y <= 7", ("2x", "3x"), "", "lowest index"),
        ("p.lp", "max 2x + 2y\nx + 2y <= 4\n3x + y <= 7", ("2x", "3x"), 'method = "revised"', "lowest index"),
        ("p.toml", 'kind = "transport"\nsupply = [5, 7]\ndemand = [5, 7]\ncosts = [[1, 4], [3, 2]]', ("demand = [5, 7]", "demand = [4, 8]"), "", "strike only the row"),
        ("p.toml", 'kind = "assignment"\ncosts = [[1, 1], [3, 5]]', ("1, 1", "1, 2"), 'method = "greedy"', "row by row"),
        ("p.toml", 'kind = "knapsack"\nvalues = [4, 2]\nweights = [2, 1]\ncapacity = 2', ("4, 2", "5, 2"), 'method = "greedy"', "same ratio"),
        ("p.toml", 'kind = "tsp"\ndistances = [[0, 2, 2], [2, 0, 4], [3, 4, 0]]', ("0, 2, 2", "0, 2, 3"), 'method = "nearest-neighbor"', "equally near"),
    ],
)  # fmt: skip
def test_a_task_states_the_tie_rule_only_where_it_matters(
    build, write, name, tied, change, more, rule
):
    for problem, stated in ((tied, True), (tied.replace(*change), False)):
        build(one(f'file = "{write(name, problem)}"\n{more}'))
        assert (rule in prose(text("out/sheet.txt"))) == stated
