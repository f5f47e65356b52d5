"""The LaTeX cleaning that all readers share, and the formats that are refused by name."""

from pathlib import Path

import pytest

from tutor.core.errors import InputError
from tutor.files import latex
from tutor.files.foreign import refuse_foreign
from tutor.files.text import Source, read_source


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        (r"-\frac{2}{3}", "-2/3"),
        (r"\tfrac12 x_{1} \le 0{,}5", "1/2 x_1 ≤ 0,5"),
        (r"\frac{x+y}{2z}", "(x+y)/(2z)"),
        (r"1/\frac{1}{2}", "1/ (1/2)"),
        (r"3\frac{-1}{2}", "3 (-1)/2"),
        (r"2\frac{1}{2}", "2 1/2"),
        (r"$\mathbf{x}_{\text{Holz}}$", "x_Holz"),
        (r"\textcolor{red}{10\,000} % note", "10000"),
        (r"x_{1,2}^{+} \in \mathbb Z", "x_1_2⁺ ∈ ℤ"),
        (r"\newcommand{\v}[2][x]{#1_{#2}}\v{1}+\v[y]2", "x_1 +y_2"),
        (r"K\"oln", "Köln"),
        (r"\sqrt{2}", r"\sqrt 2"),
    ],
)
def test_cleaning(written, shown):
    assert latex.cleaned(written) == shown


def test_an_array_gives_its_cells_and_their_lines():
    text = "Text\n\\begin{array}{c|cc}\n & x_1 & b \\\\ \\hline\n"
    text += "x_{3} & \\boxed{\\frac{1}{2}} & 4 \\\\[2pt]\n\\multicolumn{2}{c}{z} & -1 \\\\\n\\end{array}"
    [array] = latex.arrays(Source("a.tex", text))
    cells = [[cell.text for cell in row.cells] for row in array.rows]
    assert cells == [["", "x_1", "b"], ["x_3", "1/2", "4"], ["z", "", "-1"]]
    assert [(row.line, row.ruled) for row in array.rows] == [(3, False), (4, True), (5, False)]
    assert [cell.boxed for cell in array.rows[1].cells] == [False, True, False]


def test_plain_text_points_into_the_file():
    text = latex.plain(Source("a.tex", "% title\n\\textbf{a} \\le\n\n\n\\frac{1}{2} + word"))
    place = text.place(text.text.index("word"))
    assert (place.line, place.column) == (5, 15)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("{" * 10_000, "nested too deeply"),
        (r"\frac" * 10_000, None),
        (r"\frac{" * 10_000, "nested too deeply"),
        (r"\begin{array}{c}" * 10_000, "nested too deeply"),
        (r"\def\a{\a\a}\a", "without end"),
        (r"\text{a", "never closed"),
        (r"\begin{matrix} 1", "never closed"),
        ("a}", "closes nothing"),
    ],
    ids=range(8),
)
def test_broken_latex_is_refused(text, cause):
    if cause is None:
        assert latex.arrays(Source("a.tex", text)) == []
        return
    with pytest.raises(InputError, match=cause):
        latex.arrays(Source("a.tex", text))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("set J;\nvar x{J} >= 0;", "MathProg.*glpsol -m FILE --check --wlp OUT.lp"),
        ("SETS:\n P /1..2/: x;\nENDSETS\nMAX = @SUM(P: x);", "LINGO.*MPS"),
        ("var a >= 0;\nmaximize g: a;\nsubto c: a <= 1;", "ZIMPL.*zimpl FILE"),
        ("dvar float+ x;\nmaximize x;\nsubject to {\n x <= 1;\n}", "OPL.*oplrun"),
        ("Equations c;\nc.. x =l= 4;\nSolve m using lp maximizing z;", "GAMS"),
        ("c net\np max 2 1\na 1 2 5", "DIMACS.*max-flow"),
        ('model M\nuses "mmxprs"\ndeclarations\n x: mpvar\nend-declarations', "Mosel"),
        ("var 0..4: x;\nconstraint x <= 3;\nsolve maximize x;", "MiniZinc"),
        ('{"cells": [{"cell_type": "code"}]}', "Jupyter.*tutor.linear"),
        (
            "from scipy.optimize import linprog\nres = linprog([1], [[1]], [2])",
            "Python.*tutor.linear",
        ),
        ("library(lpSolve)\nf.obj <- c(1, 9)", r"\(R\)"),
        ("f = [-7 -4];\nx = linprog(f, A, b);", "MATLAB"),
        ("using JuMP\n@variable(m, x >= 0)", "Julia.*write_to_file"),
        ("import ilog.cplex.*;\npublic class A {", "Java"),
        ("#include <glpk.h>\nint main() {", r"C\+\+"),
    ],
)
def test_a_foreign_format_is_named_with_the_way_in(text, words):
    with pytest.raises(InputError, match=words):
        refuse_foreign(Source("<stdin>", text))


def test_own_files_are_not_foreign():
    files = (Path(__file__).parents[1] / "problems").rglob("*.*")
    sources = [read_source(path) for path in files if path.suffix in (".lp", ".toml", ".csv")]
    sources.append(Source("a.lp", "/*\nimport pulp\nprint(1)\n*/\nmax: x;\nx <= 1;"))
    sources.append(Source("a.md", "$$\\max x$$\n```python\nimport pulp\nprint(1)\n```"))
    sources.append(Source("<stdin>", "Solve it using slack variables in the\nequations below."))
    assert len(sources) > 10
    assert [refuse_foreign(source) for source in sources] == [None] * len(sources)
