"""Problems in LaTeX and Markdown, as exercise sheets and homework hold them."""

import pytest
from helpers import data, prose

import tutor
from tutor.files.options import ReadOptions
from tutor.files.text import Source
from tutor.topics.linear.reading import read

ROWS = r"4x_1 + 2x_2 \le 13 \\ 2x_1 + 3x_2 \le 11"
BODY = r"\max\; & 7x_1 + 4x_2 \\ \text{s.t.}\; & " + ROWS
A, B, Z = r"4x_1 + 2x_2 \le 13", r"2x_1 + 3x_2 \le 11", "7x_1 + 4x_2"
PLAIN = "max 7x_1 + 4x_2\n4x_1 + 2x_2 <= 13\n2x_1 + 3x_2 <= 11\n"


def align(body):
    return "\\begin{align*}\n" + body + "\n\\end{align*}\n"


def load(text, name="<stdin>", **options):
    return read(Source(name, text), ReadOptions(**options))


def model(problem):
    rows = [(c.terms, c.lower, c.upper) for c in problem.constraints]
    return problem.sense, problem.objective, problem.variables, rows


IN_BOTH = [
    align(BODY + r"\\ & x_1, x_2 \ge 0."),
    align(BODY + r",\\ & x_1 \ge 0 \quad x_2 \geq 0"),
    align(BODY + r"\\ x_i \ge 0 \quad \text{for } i = 1,2"),
    align(BODY + r"\\ x_j \ge 0 \\ (j = 1, \dots, n)"),
    align(BODY + r"\\ x_i \ge 0 \; \forall i \in \{1,2\}"),
    align(BODY + r"\\ \mathbf{x} \in \mathbb{R}^2_{\ge 0}"),
    align(BODY + r"\\ x_1, \dots, x_n \ge 0"),
    align(rf"\max_{{x \ge 0}} {Z} \\ {ROWS}"),
    align(rf"\underset{{x_1,x_2}}{{\text{{maximize}}}} & {Z} \\ \text{{subject to}} & {ROWS}"),
    align(rf"(P) \quad \text{{Maximiere den Gewinn}} \quad z &= {Z} \\ \text{{unter}} & {ROWS}"),
    align(rf"z(x_{{1}}, x_{{2}}) = {Z} \to \max! \\ \text{{u.\,d.\,N.}} & {ROWS}"),
    align(rf"{ROWS} \\ {Z} \longrightarrow \max"),
    align(rf"\max {Z} \label{{a}} \\ {A} && \text{{(wood)}} \tag{{1}} \\[2pt] {B} && \text{{glue}}"),
    align(rf"\max {Z} \\ \text{{sujeto a}} & \text{{Holz:}} & {A} \quad (\text{{I}}) \\ {B}"),
    align(r"\max \frac{14}{2}x_1 + 4 \cdot x_2 \\ 4\,x_1 + 2{,}0x_2 \leq 13 \\ \frac{4x_1 + 6x_2}{2} \leqslant 11"),
    rf"\begin{{alignat*}}{{3}} \max\ & 7&x_1 &{{}}+{{}}& 4&x_2 \\ \mbox{{s.t.}}\ & {ROWS} \end{{alignat*}}",
    rf"\begin{{eqnarray}} \max z &=& {Z} \nonumber \\ {ROWS} \end{{eqnarray}}",
    rf"\[ \max {Z} \quad \text{{s.t.}} \quad \begin{{cases}} {ROWS} \end{{cases}} \]",
    rf"$$ (LP) \left\{{ \begin{{array}}{{ll}} {BODY} \end{{array}} \right. $$",
    rf"$$\max \{{ {Z} \mid {A}, {B}, x \ge 0 \}}$$",
    rf"\begin{{maxi*}}|s|{{x}}{{{Z}}}{{}}{{}} \addConstraint{{4x_1 + 2x_2}}{{\le 13}} \addConstraint{{{B}}}{{}} \end{{maxi*}}",
    rf"\begin{{tabular}}{{ll}} Maximize & ${Z}$ \\ subject to & ${A}$ \\ & ${B}$ \end{{tabular}}",
    "\\newcommand{\\x}[1]{x_{#1}}\n" + align(r"\max 7\x1 + 4\x{2} \\" + ROWS + r"\\ x \in \R_+^2"),
    rf"Maximize $z = {Z}$ subject to ${A}$, ${B}$ and $x_1, x_2 \ge 0$. Use the simplex method.",
    rf"Die Funktion $f = {Z}$ soll maximiert werden, wobei ${A}$ und ${B}$ gilt.",
    f"Maximize the profit:\n$$Z = {Z}$$\nThe workshop limits this.\n$${A}$$\n$${B}$$\nSolve it.",
    f"$$\\max {Z}$$\n\nWood: ${A}$\n\nGlue:\n$${B}$$\n\nNon-negativity: $x_1, x_2 \\ge 0$",
    f"$$\n\\max {Z}\n{A}\n{B}\n$$",
    "Let $x_1$ count chairs.\n" + align(BODY) + "where $x_2$ is the number of tables made.",
    align(BODY) + "\nSolution: $x_1 = 17/8$, found with $4x_1 + 2x_2 + x_3 = 13$.",
    "The ratio is $\\min\\{13/4, 11/2\\}$.\n" + align(BODY),
]  # fmt: skip
IN_LATEX = [
    f"\\begin{{document}}\\section*{{Task 1}} Maximize\n\\[{Z}\\] s.t. \\begin{{itemize}}\n\\item ${A}$ (wood)\n\\item ${B}$\n\\end{{itemize}}\\end{{document}}",
    "% \\[ \\min x_1 \\]\n\\iffalse $\\min x_2$ \\fi It costs 5\\$.\n" + align(BODY),
    "Solve\n\\begin{verbatim}\n" + PLAIN + "\\end{verbatim}",
    rf"\max {Z} \\" + "\n" + ROWS,
]  # fmt: skip
IN_MARKDOWN = [
    f"# Task\n\nA chair earns $7 and a table $4, or 50% more.\n\n**Maximize** $z = {Z}$\n\n## Constraints\n\n- Wood: ${A}$\n- Glue: ${B}$ (litres)\n\n## Questions\n\n1. Solve it.",
    f"> $$\n> \\max {Z} \\\\\n> {ROWS}\n> $$",
    f"```math\n{align(BODY)}```\n```python\nimport pulp\nprint(x_1 <= 3)\n```",
    "Solve:\n\n```\n" + PLAIN + "```\nand draw it.",
    "Solve:\n\n    var x_1 >= 0; var x_2 >= 0;\n    maximize z: 7*x_1 + 4*x_2;\n    s.t. a: 4*x_1 + 2*x_2 <= 13;\n    s.t. b: 2*x_1 + 3*x_2 <= 11;\n",
    "Here is the model.\n\n" + PLAIN + "\nSolve it by hand.",
    "Maximize `7x_1 + 4x_2` subject to `4x_1 + 2x_2 <= 13` and `2x_1 + 3x_2 <= 11`.",
]  # fmt: skip


@pytest.mark.parametrize(
    ("text", "name"),
    [
        *((text, name) for text in IN_BOTH for name in ("a.tex", "a.md", "<stdin>")),
        *((text, name) for text in IN_LATEX for name in ("a.tex", "a.lp")),
        *((text, "a.md") for text in IN_MARKDOWN),
        (PLAIN.replace("7x", r"7 \cdot x").replace("<= 13", r"\le 13 # wood"), "a.lp"),
        ("\\ a remark\n" + PLAIN.replace("4x_1", r"\frac{8}{2}x_1"), "a.lp"),
        (PLAIN.replace("7x", r"7\,x").replace("\n4x", "\ns.t.\\ 4x"), "a.lp"),
    ],
)
def test_one_problem_in_many_layouts(text, name):
    problem = load(text, name)
    assert model(problem) == model(tutor.loads(PLAIN))
    assert not problem.warnings


@pytest.mark.parametrize(
    ("below", "typed"),
    [
        (r"\[ x_1, x_2 \in \mathbb{Z} \]", "x_1, x_2 integer"),
        (r"with $x \in \mathbb{N}_0^2$.", "x_1, x_2 integer"),
        (r"mit $x_1, x_2 \ge 0$ und ganzzahlig.", "x_1, x_2 integer"),
        (r"where $x_1$ and $x_2$ are both non-negative integers.", "x_1, x_2 integer"),
        (r"All variables must be integer. Use cuts.", "x_1, x_2 integer"),
        (r"Dabei müssen alle Variablen ganzzahlig sein.", "x_1, x_2 integer"),
        (r"with integer $x_2$.", "x_2 integer"),
        (r"where x_2 is an integer.", "x_2 integer"),
        (r"and $x_i \in \{0,1\}$ for $i = 1, 2$.", "x_1, x_2 binary"),
        (r"where $x_1 \ge 0$ and $x_2$ is unrestricted in sign.", "x_2 free"),
        (r"In addition, $x_1 \le 2$ must hold.", "x_1 <= 2"),
        (r"\[ x_1 \ge 0 \] \[ x_2 \le 0 \]", "x_1 >= 0, x_2 <= 0"),
        (r"\[ x_1 \in [-1, 3] \]", "-1 <= x_1 <= 3\nx_1 free"),
        (r"\[ x_1, x_2 \ge 0 \quad \text{(integer)} \]", "x_1, x_2 integer"),
        (r"\[ x_i \in \Z,\ i = 2 \]", "x_2 integer"),
    ],
)
@pytest.mark.parametrize(
    "above", [align(BODY), "\\begin{verbatim}\n" + PLAIN + "\\end{verbatim}\n"]
)
def test_conditions_below_the_problem_are_read(above, below, typed):
    assert model(load(above + below)) == model(tutor.loads(PLAIN + typed))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (align(BODY) + r"What changes if $x_1 \le 2$ is added?", 4, "outside the problem"),
        (align(BODY) + "Solve it.\n\n" + r"\[ x_1 \in \mathbb{Z} \]", 6, "outside the problem"),
        (align(BODY) + r"ahol $x_1, x_2$ egész.", 4, "outside the problem"),
        ("Solve the integer program\n" + align(BODY), 1, "whole numbers"),
        ("Let $x_1$ be free.\n" + align(BODY), 1, "sign or the integrality"),
        (align(BODY + "\\\\\n x_1 \\ge 0"), 2, "x_2 has none"),
        (align(BODY + "\\text{ thousand}"), 2, "remark or a unit"),
        (align(BODY + r"\\ x_1, x_2 \ge 0 && \text{egész}"), 2, "remark or a unit"),
        (align(BODY + r"\\ & \text{only in steps of five}"), 2, "remark or a unit"),
        (align(BODY) + "where $x_1$ is at most 3.", 4, "outside the problem"),
        (
            align(BODY) + r"\begin{enumerate}\item $x_1 \le 2$\end{enumerate}",
            4,
            "outside the problem",
        ),
        ("# A\nSolve $\\max x$ subject to\n\nx <= 3\n- x <= 1", 5, "bullet of a list"),
        (PLAIN.replace("+ 4", "\\ + 4"), 1, "terms after it are not read"),
        ("$$\\max c^T x, Ax \\le b$$\nFor example\n" + align(BODY), 1, "passed over"),
    ],
)
def test_what_is_not_read_gets_a_warning(text, line, words):
    [notice] = load(text).warnings
    assert (notice.place.line, words in str(notice)) == (line, True)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (align(BODY + "\\\\\n\n x_1 x_2 \\le 3"), 4, "before `x_2`"),
        (align(BODY + "\\\\\n \\sqrt{x_1} \\le 3"), 3, "`\\sqrt` is not known"),
        (align(BODY + "\\\\\n x_1 \\le b"), 3, "parameter"),
        (align(BODY + "\\\\\n x_1 \\le Mx_2"), 3, "parameter"),
        (align(BODY + "\\\\\n 2x_i \\le 5"), 3, "Write out each row"),
        (align(BODY + "\\\\\n x_1 \\le 1 \\text{ or } x_2 \\le 1"), 3, ""),
        (align(BODY + "\\\\\n x_1, x_2 \\ge 0 \\text{ egész}"), 3, ""),
        (align(BODY + "\\\\\n x \\in \\mathbb{Z}_{>0}"), 3, "After `∈`"),
        (align(BODY + "\\\\\n 2\\frac{1}{2} x_1 \\le 3"), 3, ""),
        (align(BODY) + "where $x_1$ is an integer multiple of five.", 4, "cannot be read for certain"),
        ("Solve\n$$\\max \\sum_j c_j x_j$$", 2, "matrices, sums"),
        ("\n$$\\max x_1 \\\\ \\begin{pmatrix} 1 & -2 \\end{pmatrix} x \\le 3$$", 2, "matrices"),
        ("Solve\n$$\\max x", 2, "never closed"),
    ],
)  # fmt: skip
def test_errors_point_into_the_file(text, line, words):
    with pytest.raises(tutor.InputError) as caught:
        load(text)
    assert (caught.value.place.line, words in str(caught.value)) == (line, True)


def test_names_in_text_are_variables():
    text = align(
        r"\max 3\,\text{Chairs} + \text{Big tables} \\ \text{Chairs} \le 2\text{Big tables}"
    )
    assert load(text).constraints[0].terms == {"Chairs": 1, "Big_tables": -2}


def test_several_problems_are_listed_and_one_is_chosen(cli, write):
    text = (
        "\\section{A}\n"
        + align(BODY)
        + "\\section{B}\nIt is binary.\n"
        + align(r"\min y \\ y \ge 2")
    )
    assert not load(text, problem=1).warnings
    file = write("sheet.tex", text)
    said = prose(cli("solve", file, status=2).stderr)
    assert "`--problem N`: 1 in line 3 (`max 7x_1 + 4x_2`) and 2 in line 8 (`min y`)" in said
    assert data(cli("solve", file, "--problem", 2, "--format", "json"))["objective"] == "2"
    assert "holds 2 problems" in prose(cli("solve", file, "--problem", 3, status=2).stderr)
    with pytest.raises(tutor.InputError, match="holds 1 problem"):
        load(PLAIN, problem=2)


def test_a_document_without_a_problem_says_what_it_has():
    with pytest.raises(tutor.InputError, match="only told in words"):
        load("# Task\n\nA farmer has $x$ cows.", "a.md")
    with pytest.raises(tutor.InputError, match="Python"):
        load("# Task\n\n```python\nimport pulp\nprint(1)\n```", "a.md")
