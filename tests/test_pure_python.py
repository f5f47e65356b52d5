"""Without any compiled package the output is the same, and what needs one says so."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import openpyxl
import pexpect
import pytest
from helpers import ROOT, prose

import tutor
from tutor.library import catalog
from tutor.library.examples import examples

COMPILED = ["gmpy2", "flint", "typst", "python_calamine", "xlrd", "numpy", "matplotlib"]
QUICK = ["first", "gomory", "transport", "flow", "project-pert", "eoq-backorders", "nonlinear-disc"]


def outputs(commands, blocked):
    """A command is its arguments, or a pair of them and what is typed."""
    pairs = [c if isinstance(c, tuple) else (c, None) for c in commands]
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    environment.pop("SYMPY_GROUND_TYPES", None)
    run = subprocess.run(
        [sys.executable, ROOT / "tests" / "outputs.py", *blocked],
        input=json.dumps(pairs),
        capture_output=True,
        text=True,
        env=environment,
        cwd=tempfile.mkdtemp(dir=Path.cwd()),
    )
    assert run.returncode == 0, run.stderr
    return json.loads(run.stdout)


def same_without_compiled_packages(commands):
    usual, pure = outputs(commands, []), outputs(commands, COMPILED)
    assert usual["ground_types"] != "python" and pure["ground_types"] == "python"
    for part in ("runs", "files"):
        assert pure[part].keys() == usual[part].keys()
        for name, output in pure[part].items():
            assert output == usual[part][name], name
    return pure


def solving(example):
    for method in catalog.topic(tutor.load(example).kind).methods:
        for form in ("text", "json", "html"):
            yield [
                "solve",
                example,
                "--method",
                method,
                "--steps",
                "--limit",
                "60",
                "--format",
                form,
            ]


def answers(pure):
    """A method that does not apply must say so, and any other must answer."""
    for name, (status, _, error) in pure["runs"].items():
        assert status != 2 or "--method" in error, (name, error)
    return [output for _, output, _ in pure["runs"].values() if output]


def test_some_examples():
    pure = same_without_compiled_packages([c for example in QUICK for c in solving(example)])
    assert sum("<svg" in answer for answer in answers(pure)) >= len(QUICK)


@pytest.mark.slow
def test_all_other_examples():
    others = [example for example in examples() if example not in QUICK]
    pure = same_without_compiled_packages([c for example in others for c in solving(example)])
    assert len(answers(pure)) >= 3 * len(others)


@pytest.mark.slow
def test_marking_exercises_and_a_sheet(write):
    working = tutor.explain("first")
    right = Path(write("right.txt", working)).resolve()
    wrong = Path(write("wrong.txt", working.replace("19/8", "17/8"))).resolve()
    sheet = ROOT / "problems" / "sheets" / "simplex.toml"
    pure = same_without_compiled_packages(
        [
            ["check", "first", str(right)],
            ["check", "first", str(wrong)],
            ["generate", "simplex", "--seed", "7"],
            ["generate", "transport", "--seed", "7"],
            ["sheet", str(sheet), "--format", "html", "-o", "out"],
            ["plot", "first", "-o", "out/first.svg"],
        ]
    )
    assert [status for status, _, _ in pure["runs"].values()] == [0, 1, 0, 0, 0, 0]
    assert "<svg" in pure["files"][str(Path("out/solutions.html"))]


def test_numbers_longer_than_python_writes_by_default():
    rows = "\n".join(f"x{j + 1} - 1e999 x{j} <= 0" for j in range(1, 6))
    problem = f"max x6\nx1 <= 1\n{rows}"
    pure = same_without_compiled_packages([(["solve", "-", "--format", "json"], problem)])
    [(_, output, _)] = pure["runs"].values()
    assert json.loads(output)["objective"] == "1" + "0" * 4995


def test_what_needs_a_missing_package_says_so():
    book = openpyxl.Workbook()
    for row in ([1, 2], [3, 4]):
        book.active.append(row)
    book.save("costs.xlsx")
    commands = [
        ["solve", "first", "-o", "a.pdf"],
        ["plot", "first", "-o", "a.png"],
        ["plot", "first", "-o", "a.pdf", "--lang", "de"],
        ["solve", str(Path("costs.xlsx").resolve()), "--kind", "assignment"],
    ]
    advice = [
        ("pip install typst", "--format html"),
        ("pip install typst", ".svg"),
        ("pip install typst", "Endung `.svg`"),
        ("pip install python-calamine", "CSV"),
    ]
    runs = outputs(commands, COMPILED)["runs"].values()
    for (status, _, error), words in zip(runs, advice, strict=True):
        assert status == 2 and all(word in prose(error) for word in words), error


def test_the_interactive_mode_does_without_prompt_toolkit():
    code = (
        "import sys; sys.modules['prompt_toolkit'] = None; from tutor.cli.main import main; main()"
    )
    arguments = ["-c", code, "solve", "first", "-i"]
    with pexpect.spawn(sys.executable, arguments, timeout=30) as terminal:
        terminal.expect_exact("`prompt_toolkit`")
        terminal.expect_exact("> ")
        terminal.sendline("x2")
        terminal.expect("leaves")
