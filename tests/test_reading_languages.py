"""LINDO, LINGO and MathProg, and text in any dialect that only seems to be a comment."""

import subprocess
from pathlib import Path

import pytest
from helpers import needs
from test_reading_documents import load, model

import tutor

PLAIN = "max 7a + 4b\n4a + 2b <= 13\n2a + 3b <= 11\n"
LINDO = "MAX 7 a + 4 b\nST\nWOOD) 4 A + 2 B < 13\n3) 2 a + 3 b <= 11\nEND\n"
LINGO = "max = 7*a + 4*b;\n[wood] 4*A + 2*b <= 13;\n2*a + 3*b\n <= 11;\n"
MATHPROG = "maximize z: 7*a + 4*b;\ns.t. wood: 4*a + 2*b, <= 13;\nglue: 2*a + 3*b <= 11;\n"
VARS = "var a >= 0;\nvar b >= 0;\n"
CPLEX = "Maximize\n obj: 7 a + 4 b\nSubject To\n c1: 4 a + 2 b <= 13\n c2: 2 a + 3 b <= 11\nEnd\n"


@pytest.mark.parametrize(
    ("text", "extra"),
    [
        ("! a shop; costs $5\nTITLE Chairs, 2 kinds\n" + LINDO + "GO", ""),
        ("! one line\nMAX GAIN) 7a + 4b ST 4a + 2b < 13 2a + 3b < 11 END", ""),
        (LINDO + "GIN 2", "a, b integer"),
        (LINDO + "INT 1\nGIN B ! whole", "a binary\nb integer"),
        (LINDO + "FREE A\nSLB B -2\nSUB B 2.5", "bounds\na free\n-2 <= b <= 2.5"),
        ("MODEL:\nTITLE a shop;\n! over\n two lines;\n" + LINGO + "END", ""),
        (LINGO + "@GIN(a); @bin( B );", "a integer\nb binary"),
        ("@FREE(a);\n" + LINGO + "@BND(-1,b,2.5);", "bounds\na free\n-1 <= b <= 2.5"),
        (LINGO.replace("7*a", "p*a") + "DATA:\n p = 7;\nENDDATA", ""),
        (VARS + MATHPROG + 'solve;\nprintf "a; %g # b", a;\ndisplay a.val;\nend;', ""),
        ("var a; /* free */ var b, integer, >= -1 <= 4 := 2;" + MATHPROG, "bounds\na free\n-1 <= b <= 4\nb integer"),
        ("var a binary; var b = 2;" + MATHPROG, "bounds\na binary\nb = 2"),
        ("param p := 14/2; param q >= 0;" + VARS + MATHPROG.replace("7*a + 4", "p*a + q") + "data; param q := 4;", ""),
        (PLAIN.replace("4b\n", "4b \\ gain - cost\n").replace("13", "13 \\max 13 hours"), ""),
        ("\\min 3a + b\n" + PLAIN + "\\a + b <= 1\n#a <= 1\n// b <= 1", ""),
    ],
)  # fmt: skip
def test_each_language_gives_the_model_that_it_means(text, extra):
    problem = load(text)
    assert model(problem) == model(tutor.loads(PLAIN + extra))
    assert not problem.warnings


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (CPLEX.replace("7 a", r"7 \cdot a"), 2, "looks like a part of the problem"),
        (CPLEX.replace("13", r"13 \cdot 2"), 4, "looks like a part of the problem"),
        (PLAIN.replace("7a", r"7 \bullet a"), 1, "not known"),
        (PLAIN.replace("7a", "7 #c"), 1, "looks like a part of the problem"),
        (PLAIN.replace("7a", "a // 2"), 1, "looks like a part of the problem"),
        (CPLEX + "Generals\n a b", 7, "after the end"),
        (CPLEX + "Thanks for reading\na, b ganzzahlig", 8, "after the end"),
        (CPLEX + "c3: a <= 1", 7, "after the end"),
        (LINDO + "GIN C", 6, "not a variable"),
        (LINDO + "GIN 3", 6, "between 1 and 2"),
        (LINDO + "GIN A\nA < 2", 7, "after the end"),
        (LINGO + "! a limit\na <= 1;", 5, "takes in the statement"),
        (LINGO + "a <= 1\nb <= 1;", 6, "`;`"),
        (LINGO + "@SEMIC(1, a, 2);", 5, "`@SEMIC`"),
        (LINGO + "@FOR(J: a <= 1);", 5, "uses sets"),
        (LINGO + "END\n@GIN(a);", 6, "after the end"),
        (VARS + MATHPROG + "c: a + d <= 1;", 6, "`d` is not declared"),
        (VARS + MATHPROG + "solve;\ns.t. c: a <= 1;", 7, "after `solve;`"),
        (VARS + MATHPROG + "fix a := 1;", 6, "`fix`"),
        (VARS + MATHPROG + "option relax_integrality 1;", 6, "relax_integrality"),
        (VARS + "param p;\n" + MATHPROG, 3, "no value"),
        (VARS + "var y{1..2};\n" + MATHPROG, 3, "glpsol -m"),
        ("Exercise 3\n" + PLAIN, 1, "line 2 holds one"),
        ("2 3\n7 4\n4 2 13", 1, "mostly numbers"),
        ("Dear all, see you soon.", 1, "no format that lp-tutor knows"),
    ],
)
def test_refusals_name_the_line_and_the_cause(text, line, words):
    with pytest.raises(tutor.InputError) as caught:
        load(text)
    assert (caught.value.place.line, words in str(caught.value)) == (line, True)


def test_the_sense_option_settles_an_lp_solve_objective():
    problem = load("a + b; a + b >= 2;", sense="min")
    assert (problem.sense, problem.warnings) == ("min", ())


@pytest.mark.parametrize(
    "text",
    ["min sa + 5 st\nsa + st >= 4", "min sa + 5 st\nst + sa >= 4", "min: sa + 5 st;\nst + sa >= 4;", "min sa + 5 st\nst\nst + sa >= 4"],
)  # fmt: skip
def test_st_can_be_a_variable(text):
    problem = load(text)
    assert (problem.objective, problem.constraints[0].terms) == (
        {"sa": 1, "st": 5},
        {"sa": 1, "st": 1},
    )


@needs("glpsol")
def test_glpsol_reads_a_mathprog_model_in_the_same_way():
    text = "param p := 3; var a <= p; var b integer, >= -2;" + MATHPROG + "end;\n"
    Path("a.mod").write_text(text)
    subprocess.run(
        ["glpsol", "-m", "a.mod", "--check", "--wlp", "a.lp"], check=True, capture_output=True
    )
    assert tutor.load("a.lp") == tutor.load("a.mod")
