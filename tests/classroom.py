"""A class of six with its sheet, and submissions as Moodle packs them."""

import csv
import re
import zipfile
from pathlib import Path

from tutor.teaching.grading.attempts import posed_tasks
from tutor.teaching.grading.stored_sheet import read_sheet_folder

SHEET = """title = "Week 3"
seed = 7
[[exercise]]
generate = { topic = "simplex", pivots = 2 }
points = 8
[[exercise]]
generate = { topic = "transport", with = "vogel" }
points = 6
"""
THEORY = '[[exercise]]\ntext = "Why?"\npoints = 4\n'
ROSTER = """ID,Name,Email
1001,Änne Roth,aenne@example.org
1002,Bo Chen,bo@example.org
1003,Cy Dahl,cy@example.org
1004,Di Eck,di@example.org
1005,Ed Fox,ed1@example.org
1006,Ed Fox,ed2@example.org
"""
PHOTO = b"\xff\xd8\xff\xe0 a photo"


def solved(number, label, sheets="out"):
    """The solved form of a task, for the student with that id or the variant with that key."""
    record = read_sheet_folder(Path(sheets))[0]
    [variant] = [v for v in record.variants if str(number) in (v.student.number, v.student.key)]
    posed = posed_tasks(record.tasks, variant, Path(sheets))[str(label)]
    return posed.form(record.language, solved=True)


def filled_in(number, *labels):
    """The handed-out form, with these exercises solved."""
    [path] = Path("out/handout").glob(f"*{number}/form.txt")
    parts = re.split(r"(?m)^(===.*\n)", path.read_text("utf-8"))
    for label in labels:
        parts[2 * label] = solved(number, label)
    return "".join(parts)


def slipped(form):
    """With 1 added to the corner of its last tableau."""
    corner = list(re.finditer(r"(?m)^\| +z \|.* (\d+) \|$", form))[-1]
    return form[: corner.start(1)] + str(int(corner[1]) + 1) + form[corner.end(1) :]


def moodle(name, participant, file="form.txt", plugin="file"):
    return f"{name}_{participant}_assignsubmission_{plugin}/{file}"


def pack(files, path="in.zip"):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def table(path, delimiter=","):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def edit(path, student, **cells):
    """As a spreadsheet saves it again: other separators, another order, another encoding."""
    rows = table(path)
    for row in rows:
        if row["id"] == student:
            row.update({title.replace("_", " "): value for title, value in cells.items()})
    with Path(path).open("w", encoding="cp1252", newline="") as file:
        titles = max(map(list, rows), key=len)
        writer = csv.DictWriter(file, titles, delimiter=";")
        writer.writeheader()
        writer.writerows(reversed(rows))
