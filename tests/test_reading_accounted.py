"""No line of a text is dropped in silence, and no text takes a reader beyond its limits."""

import random

import pytest
from test_reading_documents import load

import tutor

FILES = {
    "typed.lp": "max z = 7x1 + 4x2\nu.d.N.\n4x1 + 2x2 <= 13\n2x1 + 3x2 <= 11\nx1, x2 >= 0",
    "cplex.lp": "\\ a shop\nMaximize\n obj: 7 x1 + 4 x2\nSubject To\n c1: 4 x1 + 2 x2 <= 13\nBounds\n x2 <= 30\nEnd",
    "lp_solve.lp": "/* a shop */\nmax: 7 x1 + 4 x2;\nc1: 4 x1 + 2 x2 <= 13;\nx2 <= 30;",
    "a.mps": "NAME shop\nROWS\n N obj\n L c1\nCOLUMNS\n x1 obj -7 c1 4\n x2 obj -4 c1 2\nRHS\n rhs c1 13\nBOUNDS\n UP bnd x2 30\nENDATA",
    "a.ltx": "! a shop\nMAX 7 x1 + 4 x2\nST\nWOOD) 4 x1 + 2 x2 <= 13\nEND\nSUB x2 30",
    "a.lng": "MODEL:\n! a shop;\nMAX = 7*x1 + 4*x2;\n[wood] 4*x1 + 2*x2 <= 13;\n@BND(0, x2, 30);\nEND",
    "a.mod": "var x1 >= 0;\nvar x2 >= 0;\nmaximize z: 7*x1 + 4*x2;\ns.t. wood: 4*x1 + 2*x2 <= 13;\nsolve;\nend;",
    "a.tex": "\\documentclass{article}\n\\begin{document}\nSolve\n\\begin{align*}\n\\max\\; & 7x1 + 4x2 \\\\\n\\text{s.t.}\\; & 4x1 + 2x2 \\le 13 \\\\\n& x1, x2 \\ge 0\n\\end{align*}\nby hand.\n\n\\section{Hints}\nDraw it.\n\\end{document}",
    "a.md": "# Homework\n\nSolve:\n\n$$\n\\begin{aligned}\n\\max z &= 7x1 + 4x2 \\\\\n4x1 + 2x2 &\\le 13\n\\end{aligned}\n$$\n\nShow each tableau.",
    "list.md": "Maximize $7x1 + 4x2$ subject to\n\n- $4x1 + 2x2 \\le 13$\n- $x1, x2 \\ge 0$\n\nThen draw it.",
    "code.md": "Solve:\n\n```\nmax 7x1 + 4x2\n4x1 + 2x2 <= 13\n```\n\nShow each tableau.",
}  # fmt: skip
LINES = [
    "{x} <= {n}", "{x} <= {n};", "c9: x1 + x2 <= {n}", "c9: x1 + {n} x2 = 9;", "x1 - x2 >= {n}",
    "{x} \\le {n} \\\\", "${x} \\le {n}$", "\\[ x1 + x2 = {n} \\]", "$$ {x} \\in \\mathbb{{Z}} $$",
    "\\frac{{1}}{{{n}}} {x} \\le 1", "{x} integer", "int {x};", "{x} free", "GIN {x}", "SLB {x} {n}",
    "@GIN({x});", "s.t. c9: {x} <= {n};", "min {n} {x} + x2", " UP bnd x1 {n}", " x1 c1 {n}",
    " rhs obj {n}", " L c9", "+ {n} {x}", "{n}", "y", "param p := {n};", "var y;",
]  # fmt: skip
# In a document these are prose, which says nothing about the problem's variables.
PROSE = {" UP bnd x1 {n}", " x1 c1 {n}", " rhs obj {n}", " L c9", "{n}", "y", "param p := {n};", "var y;"}  # fmt: skip


@pytest.mark.parametrize("name", FILES)
def test_an_added_line_changes_the_model_or_is_refused_or_is_named(name):
    dice = random.Random(name)
    lines = FILES[name].split("\n")
    before = load(FILES[name], name)
    assert not before.warnings
    lost = []
    for pattern in LINES:
        if pattern in PROSE and name.endswith((".tex", ".md")):
            continue
        if pattern[0] == "$" and name == "a.mps":  # its mark for a comment
            continue
        for position in range(len(lines) + 1):
            added = pattern.format(x=dice.choice(("x1", "x2")), n=dice.randint(2, 9))
            try:
                after = load("\n".join([*lines[:position], added, *lines[position:]]), name)
            except tutor.InputError:
                continue
            line = position + 1
            named = any(w.place.line == line or f"line {line}." in str(w) for w in after.warnings)
            if after == before and not named:
                lost.append((position + 1, added))
    assert lost == []


@pytest.mark.parametrize(
    ("text", "name", "words"),
    [
        ("$$\\max " + "\\frac{1}{" * 5000, "a.md", "never closed"),
        ("\\[\\max " + "\\frac{1}{" * 5000, "a.tex", "nested too deeply"),
        ("\\[\\max " + "\\left(" * 5000 + "x \\\\ x \\le 1\\]", "a.tex", "nested too deeply"),
        ("\\def\\a{\\b}\\def\\b{x\\a}$\\max \\a$", "a.tex", "without end"),
        ("\\[\\max x \\\\ x \\le 1" + "0" * 2000 + "\\]", "a.tex", "limit"),
        ("MAX = " + "(1*" * 5000 + "x;", "a.lng", "nested too deeply"),
        ("param a := 1e900; param b := a*a*a*a*a; var x;", "a.mod", "limit"),
        ("MAX " + "(" * 5000 + "x\nEND", "a.ltx", "nested too deeply"),
    ],
    ids=range(8),
)
def test_the_limits_hold(text, name, words):
    with pytest.raises(tutor.InputError, match=words):
        load(text, name)


@pytest.mark.parametrize("name", FILES)
def test_a_damaged_file_gives_a_problem_or_a_clear_error(name):
    dice = random.Random(name)
    scraps = [
        *"${}[]()\\&_^%!;:@,.`#=\n",
        "$$",
        "\\\\",
        "\\frac",
        "\\text{",
        "```",
        "\\end",
        "∀",
        "x_i",
    ]
    for _ in range(150):
        text = FILES[name]
        for _ in range(dice.randint(1, 3)):
            at = dice.randrange(len(text) + 1)
            text = text[:at] + dice.choice(["", *scraps]) + text[at + dice.choice((0, 0, 1, 9)) :]
        try:
            assert load(text, name).variables
        except tutor.InputError as error:
            assert error.place and str(error).endswith((".", "?", "`"))
