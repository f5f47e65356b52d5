"""The working as a student sees it in a terminal."""

import os
import re
import signal
import subprocess
import sys
import time

import pexpect
import pytest
from helpers import PROGRAM, data, prose

import tutor
from tutor.core.numbers import Q, rounded
from tutor.document.explain import View, explain
from tutor.document.layout_presets import PRESETS, STYLES
from tutor.render.plain import Plain
from tutor.render.terminal.layout import text_lines

FIRST_TABLEAU = """\
  BV │  x₁   x₂↓ x₃  x₄  x₅ │  b │ ratio
 ────┼──────────────────────┼────┼──────
  x₃ │   3    1   1   0   0 │ 33 │    33
  x₄ │   1    1   0   1   0 │ 13 │    13
 ←x₅ │   5   [8]  0   0   1 │ 80 │    10
 ────┼──────────────────────┼────┼──────
  z  │ −21  −24   0   0   0 │  0 │
"""


def test_the_first_tableau_and_its_reasons(cli):
    output = cli("solve", "first", "--steps").stdout
    assert FIRST_TABLEAU in output
    assert "x₂ enters: −24 is the most negative entry of the z row." in output
    assert "III′ = III/8    I′ = I − III′    II′ = II − III′    z′ = z + 24·III′" in output
    assert "Tableau" not in cli("solve", "first").stdout


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("degenerate-optimum", "x₅ ties with it; the lowest index decides"),
        ("degenerate-optimum", "a price may hold on one side only"),
        ("degenerate-start", "The ratio is 0"),
        ("cycling", "basis of tableau 1 again"),
        ("artificial-stays", "the artificial y₁ is still basic"),
        ("redundant-row", "c2 follows from the other constraints"),
        ("many-optima", "(x₁, x₂) = α·(6, 7) + (1 − α)·(12, 3)"),
        ("ray", "x₁ = 1 + t x₂ = t z = 1 + t"),
        ("infeasible", "sum 0 ≤ −8"),
        ("minimum --method big-m", "20 − 9M"),
        ("minimum", "Z = 160"),
        ("two-phase", "each unit added to its right-hand side lowers Z by 3/2"),
        ("free-variable", "x₂ = x₂⁺ − x₂⁻"),
        ("ice-cream", "800/3 ≈ 266.67"),
        ("ice-cream --lang de", "800/3 ≈ 266,67"),
        ("machines --lang de", "Schattenpreis"),
        ("gomory", "the cut is −x₁ + 3x₂ ≤ 10"),
        ("fractional-data", "least common denominator"),
        ("infeasible --style stacked", "│ (108) z̃ │ 0 0 1 1 1 0 │ −8"),
        ("first --style extended", "24 x₂ │ 5/8"),
        ("first --style condensed", "BV │ x₄ x₅ │ b"),
        ("machines --style dictionary", "z = 360 − 5/12·x₄ − 1/3·x₅"),
        ("machines --style dictionary", "40 is the largest entry"),
        ("first --z-column", "x₅ z │ b"),
    ],
)
def test_what_students_stumble_over_is_named(cli, arguments, words):
    assert words in prose(cli("solve", *arguments.split(), "--steps").stdout).replace(" │ z̃", " z̃")


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("language", ["en", "de"])
def test_narrow_windows_keep_every_number_whole(style, language):
    for name, method in (
        ("minimum", "big-m"),
        ("cutting-stock", "auto"),
        ("free-variable", "auto"),
    ):
        steps = list(tutor.steps(tutor.load(name), method=method))
        wide, narrow = (
            list(text_lines(explain(steps, View(PRESETS[style])), Plain(language), w))
            for w in (300, 60)
        )
        assert max(len(re.sub("[\u0303\u0304]", "", line).rstrip()) for line in narrow) <= 60
        numbers = [set(re.findall(r"\d+(?:/\d+)?", "".join(lines))) for lines in (wide, narrow)]
        assert numbers[0] == numbers[1]


@pytest.mark.parametrize(
    ("value", "expected"),
    [(Q(1, 8), ("0.125", True)), (Q(-2, 3), ("-0.667", False)), (Q(1, 30000), ("0.0000333", False)), (Q(10**30, 3), ("3" * 30 + ".33", False))],
)  # fmt: skip
def test_decimals(value, expected):
    assert rounded(value) == expected


def run(*arguments, **environment):
    return subprocess.run(
        [PROGRAM, *arguments], capture_output=True, env={**os.environ, **environment}, check=True
    )


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp850"])
def test_a_console_that_is_not_utf8(encoding):
    output = run(
        "solve", "gomory", "--steps", PYTHONIOENCODING=encoding, LANG="de_DE"
    ).stdout.decode(encoding)
    assert "5x1 + 8x2 <= 40" in output and "Pivotspalte" in output
    assert "\\" not in output and "?" not in output


def on_a_terminal(**environment):
    return pexpect.run(
        f"{PROGRAM} solve first --steps",
        env={**os.environ, "TERM": "xterm", **environment},
        encoding="utf-8",
        timeout=60,
    )


def test_colour_is_an_extra():
    coloured, plain = on_a_terminal(), on_a_terminal(NO_COLOR="1")
    assert "35m" in coloured and "35m" not in plain
    assert "[8]" in plain and b"\x1b" not in run("solve", "first", "--steps").stdout


@pytest.mark.parametrize("interrupt", [False, True])
def test_a_closed_pipe_and_ctrl_c_end_quietly(write, interrupt):
    n = 12  # a Klee-Minty cube, whose working is far longer than a pipe holds
    rows = [
        " + ".join([*(f"{2 ** (i - j + 1)} x{j}" for j in range(1, i)), f"x{i}"]) + f" <= {5**i}"
        for i in range(1, n + 1)
    ]
    cube = write(
        "cube.lp",
        "max "
        + " + ".join(f"{2 ** (n - j)} x{j}" for j in range(1, n + 1))
        + "\n"
        + "\n".join(rows),
    )
    with subprocess.Popen(
        [PROGRAM, "solve", cube, "--steps"], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as child:
        child.stdout.read(100)
        if interrupt:
            child.send_signal(signal.SIGINT)
            child.stdout.read()
        child.stdout.close()
        assert child.stderr.read() == b""
        assert child.wait() == (130 if interrupt else 141)


def test_help_does_not_load_sympy():
    code = "import sys; from tutor.cli.app import app; app(['solve', '--help'], standalone_mode=False); sys.exit('sympy' in sys.modules)"
    assert (
        b"--steps"
        in subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout
    )


@pytest.mark.parametrize(
    ("slow", "kind"),
    [("tutor.cli.solving.load", "unknown"), ("tutor.topics.linear.methods.rewrite", "linear")],
)
def test_the_time_limit_covers_reading_and_setting_up(cli, monkeypatch, slow, kind):
    def endless(*arguments):
        while True:
            time.sleep(0.01)

    cli("solve", "first")  # so that no import counts as reading
    monkeypatch.setattr(slow, endless)
    run = cli("solve", "first", "--time-limit", 0.5, "--format", "json", status=3)
    assert (data(run)["kind"], data(run)["stopped_by"]) == (kind, "time")
