"""From a roster through sheets and submissions to points, feedback and a gradebook."""

import os
import re
import shutil
import time
import zipfile
from contextlib import nullcontext
from html import escape
from pathlib import Path

import pytest
from classroom import (
    PHOTO,
    ROSTER,
    SHEET,
    THEORY,
    edit,
    filled_in,
    moodle,
    pack,
    slipped,
    solved,
    table,
)
from helpers import ROOT, data, prose
from pypdf import PdfReader

from tutor.core.numbers import Q
from tutor.library import catalog
from tutor.teaching.grading import submissions
from tutor.teaching.grading.messages import MARKING
from tutor.teaching.grading.moodle import read_worksheet
from tutor.teaching.grading.workers import workers

WORKSHEET = """Identifier,Full name,Email address,Status,Grade,Maximum Grade,Last modified (submission),Online text,Last modified (grade)
Participant 11,Änne Roth,aenne@example.org,Submitted,,14.00,-,"=HYPERLINK(""x"")
two",-
Participant 12,Bo Chen,bo@example.org,Submitted,,14.00,-,,-
Participant 13,Cy Dahl,cy@example.org,Submitted,,14.00,-,,-
Participant 14,Di Eck,di@example.org,No submission,3.00,14.00,-,,-
Participant 15,Ed Fox,ed1@example.org,Submitted,,14.00,-,,-
Participant 16,Ed Fox,ed2@example.org,Submitted,,14.00,-,,-
"""


@pytest.fixture
def sheet(cli, write):
    def make(text=SHEET, *more):
        who = more or ("--roster", write("roster.csv", ROSTER))
        cli("sheet", write("s.toml", text), "-o", "out", "--format", "text", "--brief", *who)

    return make


@pytest.fixture
def grade(cli):
    def run(files, *more, feedback="text", sheets="out"):
        source = pack(files) if isinstance(files, dict) else files
        options = ("-o", "marks", "--format", "json", "--feedback", feedback, *more)
        return data(cli("grade", sheets, source, *options))

    return run


def points(result):
    """Of those who have points or are to be reviewed. `?` marks the review."""
    return {
        s["id"] or s["name"]: f"{s['points']}?" if s["review"] else s["points"]
        for s in result["students"]
        if s["review"] or s["points"] is not None
    }


def unmatched(result):
    return [one["name"] for one in result["unmatched"]]


def test_from_the_roster_to_the_gradebook(sheet, grade, write):
    sheet()
    files = {
        moodle("Änne Roth", 11): filled_in(1001, 1, 2),
        moodle("Bo Chen", 12, "Aufgabe1.txt"): slipped(solved(1002, 1)),
        moodle("Bo Chen", 12, "other.txt"): solved(1002, 2),
        moodle("Cy Dahl", 13, "IMG_1.jpg"): PHOTO,
        moodle("Ed Fox", 15, "exercise-1.txt"): solved(1001, 1),
        moodle("Ed Fox", 16): filled_in(1006, 2),
        moodle("Zoe Stranger", 17): filled_in(1001, 1, 2),
    }
    result = grade(files, "--worksheet", write("w.csv", WORKSHEET), feedback="pdf")
    # Exercise 1 has five steps: three tableaus, the solution and its value. One slip costs 8/5.
    expected = {"1001": "14", "1002": "62/5", "1003": "None?", "1005": "None?", "1006": "6"}
    assert points(result) == expected
    assert unmatched(result) == ["Zoe Stranger_17_assignsubmission_file"]
    assert "variant Änne-Roth-1001" in result["students"][4]["reasons"][0]
    assert [row["points"] for row in table("marks/grades.csv")] == ["14", "12.4", "", "", "", "6"]
    rows = table("marks/worksheet.csv")
    assert [row["Grade"] for row in rows] == ["14.00", "12.40", "", "3.00", "", "6.00"]
    assert rows[0]["Online text"] == '\'=HYPERLINK("x")\ntwo'
    assert rows[0]["Last modified (grade)"] == "-"
    with zipfile.ZipFile("marks/feedback.zip") as archive:
        folders = {name.partition("/")[0] for name in files if "Zoe" not in name}
        assert set(archive.namelist()) == {f"{folder}/feedback.pdf" for folder in folders}
    pages = PdfReader(f"marks/feedback/{moodle('Bo Chen', 12, 'feedback.pdf')}").pages
    assert "12.4 of 14 points" in prose(pages[0].extract_text())
    pages = PdfReader(f"marks/feedback/{moodle('Ed Fox', 15, 'feedback.pdf')}").pages
    assert not any("Roth" in page.extract_text() for page in pages)
    assert "commonest mistakes" in PdfReader("marks/summary.pdf").pages[0].extract_text()


@pytest.mark.slow
def test_a_sheet_can_change_the_deduction(sheet, grade):
    sheet("deduction = 0.25\n" + SHEET)
    assert points(grade({"1002.txt": slipped(solved(1002, 1))})) == {"1002": "38/5"}


@pytest.mark.slow
def test_every_topics_solved_form_earns_all_points_and_the_blank_one_none(sheet, grade, write):
    topics = catalog.generators()
    exercises = "".join(f'[[exercise]]\ngenerate = {{ topic = "{t}" }}\n' for t in topics)
    sheet(f'title = "T"\nseed = 1\n{exercises}', "--roster", write("r.csv", "ID\n1001\n1002\n1003"))
    labels = range(1, len(topics) + 1)
    files = {
        "1001.txt": filled_in(1001, *labels),
        "1002.txt": filled_in(1002),
        "1003.html": as_html(filled_in(1003, *labels)),
    }
    result = grade(files, "--time-limit", 300)
    assert [student["reasons"] for student in result["students"]] == [[], [], []]
    assert points(result) == {"1001": str(len(topics)), "1002": "0", "1003": str(len(topics))}


@pytest.mark.slow
def test_a_model_is_kept_off_the_sheet_and_graded(sheet, grade, write):
    write("p.lp", "max 37 x + 2 y\nx + y <= 4\n2 x + y <= 5")
    story = '[[exercise]]\ngenerate = { topic = "simplex", story = "diet" }\npoints = [2, 1]\n'
    own = '[[exercise]]\nfile = "p.lp"\ntext = "A tale."\ntasks = "model"\npoints = 3\n'
    sheet(f'title = "T"\nseed = 1\n{story}{own}')
    handed_out = Path("out/handout/Bo-Chen-1002/sheet.txt").read_text("utf-8")
    assert "A tale." in handed_out and "37" not in handed_out.partition("A tale.")[2]
    files = {
        "1002-ex1a.txt": solved(1002, "1a"),
        "1002-ex2.txt": "max 37a + 2b\n4a + 2b <= 10\na + b <= 4",
    }
    assert points(grade(files)) == {"1002": "5"}


@pytest.mark.slow
def test_the_sheets_rule_and_layout_hold_for_the_marking(sheet, grade):
    head = 'title = "T"\n[layout]\nslacks = "s{row}"\n[[exercise]]\nexample = "first"\npoints = 5\n'
    sheet(head + 'options = { path = "x2:s3" }')
    by_the_usual_rule = solved(1001, 1)
    assert " s3 |" in Path("out/handout/Bo-Chen-1002/form.txt").read_text("utf-8")
    assert points(grade({"1001.txt": by_the_usual_rule})) == {"1001": "5"}
    sheet(head + 'rule = "bland"')
    result = grade({"1001.txt": by_the_usual_rule, "1002.txt": solved(1002, 1)})
    assert points(result) == {"1001": "4", "1002": "5"}


@pytest.mark.slow
def test_a_file_that_takes_too_long_is_left_for_review(sheet, grade):
    sheet()
    result = grade({"1001.txt": solved(1001, 1) * 50}, "--time-limit", 0.001)
    assert points(result) == {"1001": "None?"}
    assert "stopped after 0.001 s" in result["students"][0]["reasons"][0]


def as_html(form):
    return "".join(f"<p>{escape(line).replace('  ', ' &nbsp;') or '<br>'}</p>\n" for line in form.split("\n"))  # fmt: skip


@pytest.mark.slow
def test_each_way_to_hand_in_earns_the_same(sheet, grade):
    sheet()
    one, two = ({n: solved(n, k) for n in range(1001, 1007)} for k in (1, 2))
    without_help = re.sub(r"(?m)^#.*\n", "", filled_in(1005, 1, 2))
    files = {
        "all/Roth, Aenne.txt": two[1001] + one[1001],
        "all/bo@example.org.txt": f"Bo Chen\n\n## Aufgabe 2\n{two[1002]}\nExercise 1:\n{one[1002]}",
        moodle("Cy Dahl", 1004, "onlinetext.html", "onlinetext"): as_html(filled_in(1003, 1, 2)),
        "Di Eck_9_assignsubmission_file_a.txt": one[1004].replace("\n", "\r\n").encode("utf-16"),
        "Di Eck_9_assignsubmission_file_b.txt": two[1004],
        "all/1005/form.txt": without_help,
        "all/1005/copy of form.txt": filled_in(1005, 1, 2),
        "all/week3-1006-ex1.txt": one[1006],
        "all/Ed-Fox-1006/ex2.txt": two[1006],
        "__MACOSX/all/._1005": b"\0\5",
    }
    result = grade(files)
    assert (points(result), unmatched(result)) == ({str(n): "14" for n in one}, [])


def test_nobody_is_guessed(sheet, grade):
    sheet()
    result = grade(
        {
            moodle("Ed Fox", 15): solved(1005, 1),
            moodle("Bo Chen", 12): solved(1002, 1),
            moodle("Bo Chen", 22): solved(1002, 1),
            moodle("Cy Dahle", 1003): solved(1003, 1),
            "Di Marie Eck.txt": solved(1004, 1),
            "Cy Dahl 1001.txt": solved(1001, 1),
            "10041.txt": solved(1004, 1),
        }
    )
    assert points(result) == dict.fromkeys(["1001", "1002", "1003", "1005", "1006"], "None?")
    assert len(unmatched(result)) == 7


@pytest.mark.slow
def test_doubtful_work_has_no_points_and_no_zero(sheet, grade):
    sheet()
    result = grade(
        {
            "1001.txt": slipped(solved(1001, 1)),
            "1001 (1).txt": solved(1001, 1),
            "1002.txt": filled_in(1003, 1, 2),
            "1003-exercise-1.txt": solved(1003, 2),
            "1004-exercise-1.txt": solved(1004, 1),
            "1004-exercise-2.pdf": b"%PDF",
            "1005.txt": "I was ill, sorry.",
            "1006.txt": filled_in(1006),
        }
    )
    by_exercise = [[e["points"] for e in s["exercises"]] for s in result["students"]]
    open_ = [None, None]
    assert by_exercise == [open_, open_, open_, ["8", None], open_, ["0", "0"]]
    assert [row["points"] for row in table("marks/grades.csv")] == [""] * 5 + ["0"]


@pytest.mark.slow
def test_points_by_hand_survive_and_reach_the_feedback(sheet, grade, cli):
    sheet(SHEET + THEORY)
    files = {"1001.txt": filled_in(1001, 1, 2), "1002.txt": filled_in(1002, 1)}
    assert points(grade(files)) == {"1001": "14?", "1002": "8?"}
    edit("marks/grades.csv", "1001", Exercise_3="2,5", Exercise_1="7", comment="Gut", mine="x")
    for _ in range(2):
        assert points(grade(files)) == {"1001": "31/2", "1002": "8?"}
    row = table("marks/grades.csv")[0]
    assert (row["points"], row["comment"], row["mine"]) == ("15.5", "Gut", "x")
    said = Path("marks/feedback/Änne-Roth-1001/feedback.txt").read_text("utf-8")
    assert "Exercise 3: 2.5 of 4 points" in said and "by hand" in said and "Gut" in said
    edit("marks/grades.csv", "1001", Exercise_1="")
    del files["1002.txt"]
    assert points(grade(files)) == {"1001": "33/2"}
    assert not Path("marks/feedback/Bo-Chen-1002").exists()
    edit("marks/grades.csv", "1004", points="11")
    assert points(grade(files)) == {"1001": "33/2", "1004": "11"}
    sheet(SHEET.replace("seed = 7", "seed = 8") + THEORY)
    again = ("grade", "out", "in.zip", "-o", "marks")
    assert "another sheet" in prose(cli(*again, status=2).stderr)
    edit("marks/grades.csv", "1004", points="eleven")
    assert "`eleven` is not a number of points" in prose(cli(*again, status=2).stderr)


@pytest.mark.slow
def test_without_a_roster_the_submissions_name_the_students(sheet, grade):
    sheet(SHEET, "--variants", 3)
    files = {
        moodle("Bo Chen", 12): filled_in(2, 1),
        "variant-003.txt": solved(3, 2),
        moodle("Cy Dahl", 13): solved(1, 1),
    }
    result = grade(files)
    assert (points(result), len(unmatched(result))) == ({"Bo Chen": "8", "variant-003": "6"}, 1)
    sheet(SHEET, "--force")
    files = {"in/ann-ex1.txt": solved("", 1), "in/ann-ex2.txt": solved("", 2), "in/bo/x.txt": "?"}
    assert points(grade(files)) == {"ann": "14", "bo": "None?"}


def test_a_folder_of_the_release_is_graded_as_far_as_it_tells(cli):
    shutil.copytree(ROOT / "tests/released/course/class", "old")
    files = {f"1002-aufgabe{label}.txt": solved(1002, label, "old") for label in ("1b", "2")}
    result = cli("grade", "old", pack(files), "-o", "m", "--format", "json", "--feedback", "text")
    student = data(result)["students"][1]
    tasks = {t["label"]: t["status"] for e in student["exercises"] for t in e["tasks"]}
    assert tasks == {
        "1b": "correct",
        "1c": "missing",
        "2": "correct",
        "3": "review",
        "4": "missing",
    }
    assert (student["points"], student["of"]) == ("4", "8")
    assert "fehlt `grading.json`" in prose(result.stderr) and "was in 3" in prose(result.stderr)


def test_odd_entries_of_a_zip_are_flagged_and_harm_nothing(sheet, grade):
    sheet()
    link = zipfile.ZipInfo("1002.txt")
    link.external_attr = 0o120777 << 16
    files = {
        "../1001.txt": solved(1001, 1),
        link: "roster.csv",
        "1003.zip": Path(pack({"1003.txt": solved(1003, 1)}, "inner.zip")).read_bytes(),
        "1004.txt": " " * 5_000_000,
        **{f"1005/{k}.txt": "" for k in range(51)},
        "1006/=1+1 #panic() <b>.txt": "Exercise 1\n| #panic() | $ |\n",
        "Xnne Roth.txt": solved(1001, 1),
    }
    packed = Path(pack(files))
    packed.write_bytes(packed.read_bytes().replace(b"Xnne", "Änne".encode("cp850")))
    result = grade(packed, feedback="pdf")
    assert unmatched(result) == ["../1001.txt"] and points(result)["1001"] == "8"
    reasons = [student["reasons"][0] for student in result["students"][1:]]
    for reason, words in zip(reasons, ("link", "archive", "1 MB", "50 files", "=1+1"), strict=True):
        assert words in reason
    page = PdfReader("marks/feedback/Ed-Fox-1006/feedback.pdf").pages[0]
    assert "#panic() <b>" in page.extract_text()
    assert not any(
        cell.startswith("=") for row in table("marks/grades.csv") for cell in row.values()
    )


def test_a_link_in_a_folder_is_not_followed_and_the_count_is_limited(
    sheet, grade, cli, monkeypatch
):
    sheet()
    Path("in").mkdir()
    Path("right.txt").write_text(solved(1001, 1), "utf-8")
    Path("in/1001.txt").symlink_to("../right.txt")
    Path("in/1002").symlink_to("../out")
    assert points(grade("in")) == {"1001": "None?", "1002": "None?"}
    monkeypatch.setattr(submissions, "MAX_FILES", 1)
    assert "more than 1 files" in cli("grade", "out", "in", "-o", "marks", status=2).stderr


def misbehave(job):
    if job == "hang":
        time.sleep(600)
    if job == "die":
        os._exit(9)
    return 1 // job


def test_a_job_that_hangs_or_crashes_does_not_stop_the_rest():
    with workers(2, lambda *_: nullcontext(lambda: None)) as pool:
        outcomes = pool.run(MARKING(), misbehave, ["hang", "die", 0, 1, -1])
    hung, died, raised = (str(failure.why) for failure in outcomes[:3])
    assert "after 2 s" in hung and "failed" in died and "ZeroDivisionError" in raised
    assert outcomes[3:] == [1, -1]


@pytest.mark.parametrize(
    ("head", "row"),
    [
        ("ID;Vollständiger Name;Status;Bewertung;Bestwertung;Zuletzt geändert (Bewertung)", "Teilnehmer/in7;Jo Öz;ok;;10,00;-"),
        ("Identifiant,Nom complet,Statut,Note,Note maximale,Dernière modification (note)", 'Participant7,Jo Öz,ok,,"10,00",-'),
    ],
)  # fmt: skip
def test_a_worksheet_in_the_teachers_language(write, head, row):
    worksheet = read_worksheet(Path(write("w.csv", f"{head}\n{row}\n".encode("cp1252"))))[0]
    assert [(p.number, p.name, p.ids) for p in worksheet.participants()] == [(7, "Jo Öz", [])]
    assert worksheet.filled({7: Q(5, 2)}).endswith('7,Jo Öz,ok,"2,50","10,00",-\r\n')


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("out in.zip", "Name a folder"),
        (". in.zip -o m", "not a folder that `lp-tutor sheet` wrote"),
        ("out absent -o m", "does not exist"),
        ("out roster.csv -o m", "neither a folder nor a zip"),
        ("out in.zip -o m --worksheet roster.csv", "no column `Grade`"),
        ("out in.zip -o .", "not known to come from `grade`"),
    ],
)
def test_bad_input_is_named(sheet, cli, write, arguments, words):
    sheet('title = "T"\n[[exercise]]\nexample = "first"')
    pack({})
    write("grades.csv", "mine")
    assert words in prose(cli("grade", *arguments.split(), status=2).stderr)
