"""MPS files, the round trip through the writers, and what no reader may do with any text."""

import random

import pytest
from helpers import prose, random_problem
from hypothesis import given, settings
from hypothesis import strategies as st

import tutor
from tutor.library import catalog
from tutor.library.examples import examples
from tutor.topics.linear.writing import lp_text, mps_text

FREE = """NAME demo
* a comment
ROWS
 N cost
 L low
 G high
 E fixed
COLUMNS
 x cost 1 low 1
 x high 2
 y cost -2.0D0 low 9/10
 y fixed 1
RHS
 rhs low 4 high 1
 rhs fixed 2
{}ENDATA
"""


def read(extra="", text=FREE):
    return tutor.loads(text.format(extra))


def bounds(problem):
    return {v.name: (v.lower, v.upper, v.integer) for v in problem.variables}


def test_free_format():
    problem = read()
    assert (problem.sense, problem.objective) == ("min", {"x": 1, "y": -2})
    assert [(c.lower, c.upper) for c in problem.constraints] == [(None, 4), (1, None), (2, 2)]
    assert str(problem.constraints[0].terms["y"]) == "9/10"


def test_fixed_columns_allow_blanks_in_names_and_an_unnamed_set():
    lines = [
        "NAME",
        "ROWS",
        " N  COST",
        " L  LIM 1",
        "COLUMNS",
        "    X ONE     COST              -1.0",
        "              LIM 1              2.0",
        "RHS",
        "              LIM 1              6.0",
        "ENDATA",
    ]
    assert tutor.solve(tutor.loads("\n".join(lines))).data()["values"] == {"X ONE": 3}


@pytest.mark.parametrize("sense", ["OBJSENSE MAX\n", "OBJSENSE\n    MAXIMIZE\n"])
def test_the_sense_and_the_constant(sense):
    problem = read(" rhs cost -5\n", FREE.replace("ROWS", sense + "ROWS"))
    assert (problem.sense, problem.constant) == ("max", 5)


@pytest.mark.parametrize(("size", "equation"), [(3, (2, 5)), (-3, (-1, 2))])
def test_ranges(size, equation):
    problem = read(f"RANGES\n r low {size} high {size}\n r fixed {size}\n")
    assert [(c.lower, c.upper) for c in problem.constraints] == [(1, 4), (1, 4), equation]


@pytest.mark.parametrize(
    ("lines", "expected", "warns"),
    [
        ("UP b x 4", (0, 4, False), False),
        ("UP b x -4", (None, -4, False), True),
        ("UP b x 4\n MI b x", (None, 4, False), False),
        ("FR b x", (None, None, False), False),
        ("FX b x 2", (2, 2, False), False),
        ("BV b x", (0, 1, True), False),
        ("LI b x 1\n UI b x 7", (1, 7, True), False),
    ],
)
def test_bounds(lines, expected, warns):
    problem = read(f"BOUNDS\n {lines}\n")
    assert (bounds(problem)["x"], bool(problem.warnings)) == (expected, warns)


def test_marked_integers_are_binary_unless_they_have_a_bound():
    marked = FREE.replace("COLUMNS\n", "COLUMNS\n M 'MARKER' 'INTORG'\n")
    problem = read("BOUNDS\n LO b y 1\n", marked.replace("RHS", " M 'MARKER' 'INTEND'\nRHS"))
    assert bounds(problem) == {"x": (0, 1, True), "y": (1, None, True)}


def test_a_repeated_entry_adds_up_with_a_warning():
    problem = read(text=FREE.replace(" x high 2", " x high 2 high 3"))
    assert problem.constraints[1].terms == {"x": 5} and problem.warnings


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (FREE.format("BOUNDS\n SC b x 4\n"), "emi-continuous"),
        (FREE.format("QUADOBJ\n x x 1\n"), "uadratic"),
        (FREE.format("SOS\n S1 SOS s 1\n"), "SOS"),
        (FREE.format("").replace("x high", "x hihg"), "m.mps:10"),
    ],
)
def test_what_is_refused_is_named(cli, write, text, said):
    assert said in prose(cli("solve", write("m.mps", text), status=2).stderr)


@pytest.mark.parametrize("writer", [lp_text, lambda problem: mps_text(problem, False)])
def test_a_written_problem_reads_back_with_the_same_answer(writer):
    for seed in range(120):
        problem = random_problem(seed, integer=0.3 * (seed % 2), boxed=bool(seed % 2))
        before, after = tutor.solve(problem), tutor.solve(tutor.loads(writer(problem)))
        assert (before.status, before.objective) == (after.status, after.objective), seed


def a_problem_or_a_clear_error(text, kind=None):
    try:
        assert tutor.loads(text, kind).kind in catalog.kinds()
    except tutor.InputError as error:
        assert error.place and str(error.message), text


PIECES = [
    *"-+*/()[]{}<>=:;,.\"'#\\\n \t0e",
    "1e9",
    "x",
    "inf",
    "nan",
    "true",
    "[]",
    "ROWS",
    "int",
    "²",
]


def test_damaged_files_give_a_problem_or_a_clear_error():
    rng = random.Random(1)
    texts = [example.text.split("\n", 2)[2] for example in examples().values()]
    tables = [",B1,B2,supply\nA1,9,1,50\ndemand,40,10,\n", "activity;after;duration\nA;;2\nB;A;3\n"]
    for text in [*texts, *tables * 10, *[FREE.format("BOUNDS\n UP b x 4\n")] * 10]:
        for _ in range(25):
            start = rng.randrange(len(text))
            end = start + rng.choice([0, 1, 1, 2, 8])
            a_problem_or_a_clear_error(text[:start] + rng.choice(["", *PIECES]) + text[end:])


@settings(max_examples=300)
@given(
    st.lists(st.sampled_from([*PIECES, "max", "y", "2", "end"])).map("".join) | st.text(),
    st.sampled_from([None, *catalog.tables()]),
)
def test_any_text_gives_a_problem_or_a_clear_error(text, kind):
    a_problem_or_a_clear_error(text, kind)


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("max x\nx <= " + "9" * 1001, "1000"),
        ("max x\nx <= 1e1001", "1000"),
        ("max " + "(" * 51 + "x" + ")" * 51, "50"),
        ("max " + "2 (" * 51 + "x" + ")" * 51, "50"),
    ],
    ids=["digits", "exponent", "nesting", "nested products"],
)
def test_a_limit_is_named(text, limit):
    with pytest.raises(tutor.InputError, match=limit):
        tutor.loads(text)
