"""Prints the table of docs/performance.md.

usage: run.py [GROUP ...]

Groups: start, dense, topics, sheets, grading, reading, limits, web, netlib. `dense` needs QSopt_ex
(`apt-get install qsopt-ex`), `web` needs npm and Chromium, and `netlib` needs NETLIB to name a
folder of MPS files.
"""

import importlib
import json
import os
import re
import shutil
import sys
import tempfile
from fractions import Fraction
from pathlib import Path

from browser import web
from submissions import handed_in
from timing import PROGRAM, once, row, side_by_side

import tutor
from tutor.core.dice import Dice

HERE = Path(__file__).resolve().parent
BASELINE = "import sympy, rich.console, typer; typer.run(lambda: None)"
SYMPY = """import json, sys
from sympy.solvers.simplex import linprog
A, b, c = json.load(open(sys.argv[1]))
print(-linprog([-x for x in c], A, b)[0])"""
TEXTBOOK = [PROGRAM, "solve", "first", "--steps"]


def saved(name, text):
    Path(name).write_text(text, "utf-8")
    return name


def start():
    ours, base, helped = side_by_side(
        TEXTBOOK, [sys.executable, "-c", BASELINE], [PROGRAM, "--help"], rounds=3
    )
    ratio = ours.seconds / base.seconds
    measured = f"{ours.seconds:.2f} s, {ratio:.2f} × the bare imports"
    row("Textbook problem with `--steps`", measured, "1.25 ×", ratio <= 1.25)
    page, text = side_by_side([*TEXTBOOK, "--format", "html"], TEXTBOOK)
    ratio = page.seconds / text.seconds
    row("The same as HTML with its picture", f"{ratio:.2f} × the text", "1.2 ×", ratio <= 1.2)
    imports = once([sys.executable, "-X", "importtime", PROGRAM, "--help"]).errors
    row("`--help`", f"{helped.seconds:.2f} s", "no sympy", "sympy" not in imports)


def dense_problem(n):
    dice = Dice(n)
    a = [[dice.between(1, 99) for _ in range(n)] for _ in range(n)]
    b, c = ([sum(line) + dice.between(1, 99) for line in m] for m in (a, zip(*a, strict=True)))
    goal, *sums = (" + ".join(f"{x} x{j}" for j, x in enumerate(line, 1)) for line in (c, *a))
    rows = "".join(f" c{i}: {terms} <= {b[i]}\n" for i, terms in enumerate(sums))
    saved(f"dense{n}.json", json.dumps([a, b, c]))
    return saved(f"dense{n}.lp", f"Maximize\n z: {goal}\nSubject To\n{rows}End\n")


def dense():
    ours, sympy = side_by_side(
        [PROGRAM, "solve", dense_problem(70), "--format", "json"],
        [sys.executable, "-c", SYMPY, "dense70.json"],
        rounds=2,
    )
    assert Fraction(sympy.output.strip()) == Fraction(json.loads(ours.output)["objective"])
    ratio = sympy.seconds / ours.seconds
    measured = f"{ours.seconds:.2f} s, sympy {sympy.seconds:.2f} s: {ratio:.1f} × faster"
    row("Dense 70×70", measured, "8 ×", ratio >= 8)
    title, file = "Dense 100×100, past a textbook run", dense_problem(100)
    if shutil.which("esolver"):
        ours, base, peer = side_by_side([PROGRAM, "solve", file], TEXTBOOK, ["esolver", "-L", file])
        extra = ours.seconds - base.seconds
        measured = f"{extra:.2f} s, QSopt_ex {peer.seconds:.2f} s: {extra / peer.seconds:.2f} ×"
        row(title, measured, "1.25 ×", extra <= 1.25 * peer.seconds)
    else:
        row(title, "not run: install QSopt_ex")
    long, short = side_by_side([PROGRAM, "solve", dense_problem(30), "--steps"], TEXTBOOK)
    count, extra = len(re.findall(r"(?m)^Tableau", long.output)), long.seconds - short.seconds
    row(f"Dense 30×30, all {count} tableaus", f"{extra:.2f} s more", "0.5 s more", extra < 0.5)


def topics():
    for path in sorted((HERE / "cases").glob("*.py")):
        for title, target, name, make, extra in importlib.import_module(f"cases.{path.stem}").CASES:
            (run,) = side_by_side([PROGRAM, "solve", saved(name, make()), *extra], rounds=1)
            row(
                title,
                f"{run.seconds:.2f} s",
                f"{target} s",
                run.seconds < target and not run.status,
            )


def sheets():
    sheet = HERE.parent / "problems/sheets/simplex.toml"
    run, base = side_by_side(
        [PROGRAM, "sheet", sheet, "-o", "out", "--variants", 100], TEXTBOOK, rounds=1
    )
    runs = run.seconds / base.seconds
    measured = f"{run.seconds:.0f} s, {runs:.0f} textbook runs, {run.megabytes:.0f} MB per process"
    row("100 variants of a sheet, as PDF", measured, "25 runs", runs <= 25)


def grading(count=200):
    sheets, submissions = handed_in(count)
    (run,) = side_by_side([PROGRAM, "grade", sheets, submissions, "-o", "marks"], rounds=1)
    assert len(list(Path("marks").glob("feedback/*/feedback.pdf"))) == count
    measured = f"{run.seconds:.0f} s, {run.megabytes:.0f} MB per process"
    row(f"Grading {count} students, three exercises, with PDFs", measured, "60 s", run.seconds < 60)


def long_file(megabytes):
    dice, rows, size = Dice(1), ["max x1"], 0
    while size < megabytes * 10**6:
        terms = (f"{dice.between(1, 999)}.5 x{dice.between(1, 50_000)}" for _ in range(20))
        rows.append(" + ".join(terms) + " <= 100")
        size += len(rows[-1]) + 1
    return saved(f"long{megabytes}.lp", "\n".join(rows))


def klee_minty(n):
    terms = [[f"{2 ** (i - j + 1)} x{j}" for j in range(1, i)] + [f"x{i}"] for i in range(1, n + 1)]
    goal = " + ".join(f"{2 ** (n - j)} x{j}" for j in range(1, n + 1))
    rows = (" + ".join(line) + f" <= {5**i}" for i, line in enumerate(terms, 1))
    return saved(f"cube{n}.lp", "\n".join([f"max {goal}", *rows]))


def reading():
    load = [sys.executable, "-c", "import sys, tutor; tutor.load(sys.argv[1])"]
    base, one, ten = side_by_side(
        *([*load, f] for f in ("first", long_file(1), long_file(10))), rounds=1
    )
    small, large = one.seconds - base.seconds, ten.seconds - base.seconds
    measured = f"{small:.1f} s and {large:.1f} s, {ten.megabytes:.0f} MB"
    row("Reading 1 MB and 10 MB", measured, "linear", large < 15 * small)
    few, many = side_by_side(*([PROGRAM, "solve", klee_minty(n)] for n in (8, 16)), rounds=1)
    measured = f"{few.megabytes:.0f} MB and {many.megabytes:.0f} MB"
    row("255 and 65,535 pivots", measured, "no growth", many.megabytes < few.megabytes + 5)


def limits():
    files = {
        "size.lp": "max x\n" + "x <= 1\n" * 3_000_000,
        "variables.lp": "max " + " + ".join(f"x{j}" for j in range(1_000_000)),
        "digits.lp": "max x\nx <= " + "9" * 5_000_000,
        "exponent.lp": "max x\nx <= 1e999999999",
        "nesting.lp": "max " + "(" * 1_000_000 + "x" + ")" * 1_000_000,
        "nesting.toml": 'kind = "game"\npayoffs = ' + "[" * 1_000_000,
        "cells.csv": "transport\n" + "1," * 1_000_000 + "\n" + "1\n" * 1_000_000,
    }
    runs = [once([PROGRAM, "solve", saved(name, text)], 1000) for name, text in files.items()]
    refused = all(run.status == 2 and "Traceback" not in run.errors for run in runs)
    slowest = max(run.seconds for run in runs)
    title = f"Refusing {len(runs)} files past a limit, capped at 1 GB"
    row(title, f"at most {slowest:.1f} s", "10 s", refused and slowest < 10)


def netlib():
    if "NETLIB" not in os.environ:
        return row("Netlib", "not run: set NETLIB to a folder of MPS files")
    quick = []
    for file in sorted(Path(os.environ["NETLIB"]).glob("*.mps")):
        rows = len(tutor.load(file).constraints)
        target = 10 if rows <= 210 else 40
        title = f"Netlib {file.stem.removeprefix('netlib_')}, {rows} rows"
        for rule in ("dantzig", "lexicographic"):
            run = once([PROGRAM, "solve", file, "--rule", rule, "--time-limit", target])
            met = run.status == 0 and run.seconds < target and run.megabytes < 500
            if met and run.seconds < 3 and rule == "dantzig":
                quick.append(run.megabytes)
                break
            measured = "unfinished after " * bool(run.status) + f"{run.seconds:.1f} s"
            named = title + f", `--rule {rule}`" * (rule != "dantzig")
            row(named, f"{measured}, {run.megabytes:.0f} MB", f"{target} s, 500 MB", met)
            if met:
                break
    measured = f"each under 3 s and {max(quick, default=0):.0f} MB"
    return row(f"Netlib, {len(quick)} other files", measured, "10 s, 500 MB", True)


def main():
    groups = {
        g.__name__: g for g in (start, dense, topics, sheets, grading, reading, limits, web, netlib)
    }
    if "NETLIB" in os.environ:
        os.environ["NETLIB"] = str(Path(os.environ["NETLIB"]).resolve())
    if set(sys.argv[1:]) - set(groups):
        raise SystemExit(__doc__)
    print("| work | measured | target | |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in sys.argv[1:] or groups:
            groups[name]()


if __name__ == "__main__":
    main()
