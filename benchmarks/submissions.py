"""A class and its submissions, as Moodle gives them. A third of the answers have a slip."""

import re
import zipfile
from pathlib import Path

from timing import PROGRAM, once

from tutor.core.dice import Dice
from tutor.teaching.grading.attempts import posed_tasks
from tutor.teaching.grading.stored_sheet import read_sheet_folder

SHEET = Path(__file__).resolve().parent.parent / "problems/sheets/simplex.toml"


def with_slip(form, dice):
    lines = form.split("\n")
    filled = [k for k, line in enumerate(lines) if re.match(r"[^#].* -?\d+ \|$", line)]
    if not filled:  # a model has no table
        return form
    k = filled[dice.between(0, len(filled) - 1)]
    lines[k] = re.sub(r"\d+(?= \|$)", lambda number: str(int(number[0]) + 1), lines[k])
    return "\n".join(lines)


def handed_in(count):
    people = "".join(f"{1000 + k},Student {k}\n" for k in range(count))
    Path("roster.csv").write_text("ID,Name\n" + people, "utf-8")
    options = ["--roster", "roster.csv", "--format", "text", "--brief"]
    assert once([PROGRAM, "sheet", SHEET, "-o", "class", *options]).status == 0
    record, dice = read_sheet_folder(Path("class"))[0], Dice(1)
    with zipfile.ZipFile("submissions.zip", "w") as archive:
        for k, variant in enumerate(record.variants):
            folder = f"{variant.student.name}_{k + 1}_assignsubmission_file"
            parts = []
            for label, posed in posed_tasks(record.tasks, variant, Path("class")).items():
                form = posed.form("en", solved=True)
                slips = dice.between(1, 3) == 1
                parts += [f"Exercise {label}", with_slip(form, dice) if slips else form]
            archive.writestr(f"{folder}/form.txt", "\n".join(parts))
    return "class", "submissions.zip"
