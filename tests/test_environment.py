"""A full disk, closed streams, a deleted folder and an ASCII locale end without a traceback."""

import os
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import prose

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and a shell")
PROGRAM = shlex.join([sys.executable, "-c", "from tutor.cli.main import main; main()"])
ASCII = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
SHEET = 'title = "Übung"\n[[exercise]]\nexample = "first"\n'


def shell(line, status=0, **environment):
    done = subprocess.run(
        ["bash", "-c", line.replace("lp-tutor", PROGRAM)],
        env=os.environ | environment,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert "Traceback" not in done.stderr and "Exception ignored" not in done.stderr, done.stderr
    assert done.returncode == status, done.stderr
    return done


@pytest.mark.parametrize(
    "command",
    ["--help", "--version", "examples", "solve first -i", "solve first --format pdf",
     "solve transport --steps --format json", "check first --template"],
)  # fmt: skip
def test_a_full_disk_behind_standard_output(command):
    said = prose(shell(f"lp-tutor {command} >/dev/full", status=2).stderr)
    assert said.count("<stdout>") == 1 and "No space left" in said


def test_a_full_disk_behind_the_output_file():
    said = shell("lp-tutor solve first -o /dev/full --lang de", status=2).stderr
    assert "/dev/full" in said and "nicht schreiben" in said


@pytest.mark.parametrize("redirection", ["2>/dev/full", "2>&-"])
def test_a_warning_that_cannot_be_shown_costs_neither_result_nor_status(write, redirection):
    write("p.lp", "max x + X\nx + X <= 7\n")
    assert "= 7" in shell(f"lp-tutor solve p.lp {redirection}").stdout
    assert not shell(f"lp-tutor solve frist {redirection}", status=2).stdout


def test_a_disk_that_fills_up_under_the_sheets_leaves_nothing(write):
    write("s.toml", SHEET)
    said = shell("ulimit -f 4; lp-tutor sheet s.toml --variants 3 -o out", status=2).stderr
    assert "cannot be written" in said and not Path("out").exists()
    said = shell("ulimit -f 0; lp-tutor sheet s.toml -o out", status=2).stderr
    assert "temporary directory" in prose(said)


@pytest.mark.slow
def test_closed_streams():
    assert "<stdout>" in shell("lp-tutor solve first >&-", status=2).stderr
    assert "<stdin>" in shell("lp-tutor solve - <&-", status=2).stderr
    assert "Tableau 1" in shell("lp-tutor solve first -i <&-").stdout
    shell("lp-tutor solve first -o answer.txt <&- >&- 2>&-")
    assert "288" in Path("answer.txt").read_text("utf-8")


def test_a_deleted_working_folder(write, tmp_path):
    gone = "mkdir gone; cd gone; rmdir ../gone; lp-tutor"
    shell(f"{gone} solve first -o {tmp_path}/answer.txt")
    assert "288" in Path("answer.txt").read_text("utf-8")
    sheet = tmp_path / write("s.toml", SHEET)
    assert "no longer exists" in shell(f"{gone} sheet {sheet} -o out", status=2).stderr


@pytest.mark.slow
def test_an_ascii_locale(write):
    write("Löhne.lp", "max 2 x\nLöhne: x <= 3\n")
    answer = shell("lp-tutor whatif Löhne.lp --rhs Löhne=21", **ASCII).stdout
    assert "42" in answer and answer.isascii()
    assert "--rhs" in shell("lp-tutor parametric --help", **ASCII).stdout
    write("s.toml", SHEET.replace('example = "first"', 'file = "Löhne.lp"'))
    write("r.csv", "Name,ID\nJörg Müller,1\n李明,2\n")
    shell("lp-tutor sheet s.toml --roster r.csv -o Übung --format text", **ASCII)
    assert "Jörg Müller" in Path("Übung/Jörg-Müller-1/sheet.txt").read_text("utf-8")
    assert Path("Übung/李明-2").is_dir()


def test_the_settings_of_a_notebook_do_not_disturb_a_picture(write):
    write("matplotlibrc", b"text.usetex: True\nbackend: \xff nonsense\n")
    backend = "module://matplotlib_inline.backend_inline"
    assert "Wrote" in shell("lp-tutor plot first -o p.png", MPLBACKEND=backend).stderr
    assert Path("p.png").read_bytes().startswith(b"\x89PNG")
