"""LP files as tools write them and as people type them."""

import pytest
from helpers import data, prose
from hypothesis import given, settings
from hypothesis import strategies as st

import tutor
from tutor.core.numbers import Q

FIRST = "max 21 x1 + 24 x2\nst\n3 x1 + x2 <= 33\nx1 + x2 <= 13\n5 x1 + 8 x2 <= 80\n"
ROWS = "3x1 + x2 <= 33\nx1 + x2 <= 13\n5x1 + 8x2 <= 80\n"


def bounds(text):
    return {v.name: (v.lower, v.upper, v.integer) for v in tutor.loads(text).variables}


def row(text):
    [constraint] = tutor.loads("max 0\nst\n" + text).constraints
    return dict(constraint.terms), constraint.lower, constraint.upper


@pytest.mark.parametrize(
    "text",
    [
        "max z = 21x1 + 24x2\ns.t.\n" + ROWS + "x1, x2 >= 0",
        "z = 21x1 + 24x2 -> max!\n\n" + ROWS + "x1,x2 >= 0",
        "f(x1, x2) = 21x1 + 24x2 → max\n" + ROWS,
        "Maximiere z = F(x1,x2) = 21x₁ + 24x₂\nunter den Nebenbedingungen:\n" + ROWS + "x₁, x₂ ≥ 0",
        "MAXIMIZE\n obj: 21 x1\n + 24 x2\nSUBJECT TO\n" + ROWS + "Bounds\nGenerals\nsemi\nEND",
        "max(21x1 + 24x2) s.t. 3x1 + x2 <= 33, x1 + x2 <= 13; 5x1 + 8x2 <= 80, x1, ..., x2 >= 0.",
        "# a title\nmax 21x1 + 24x2 # gain\nu.d.N. " + ROWS + "x1 >= 0, x2 >= 0",
        "\\* a; b\n subject to *\\\nmax\nz = 21x1 + 24x2\n" + ROWS + "end",
        "/* subject to \\ */ max: 21x1 24x2; // end\n3x1 + x2 <= 33; x1 + x2 <= 13;\n5x1 + 8x2 <= 80;",
        "max 21x1 + 24x2\n3x1 + x2 <= 33;\nx1 + x2 <= 13;\n5x1 + 8x2 <= 80;",
        "max 21*x1 + x2·24\nst\n3x1+x2<33\n13 >= x1 + x2\n5 (x1 + x2) + 20 =< 100 - 3 x2",
        "max 21x1 + 24x2\nst\n3 x1\n + x2\n <= 33\nx1 + x2 <=\n 13 c3: 5x1 + 8x2 <= 80 end",
        "𝑚𝑎𝑥 21𝑥1 + 24𝒙₂\n" + ROWS,
        "max\xa021x1 + 24x2\u200b\nst\n" + ROWS,
    ],
)
def test_one_problem_in_many_spellings(text):
    problem = tutor.loads(text)
    assert problem == tutor.loads(FIRST)
    assert not problem.warnings


@pytest.mark.parametrize(
    "pattern", ["{row}   ({n})", "({n}) {row}", "{n}) {row}", "{n}: {row}", "{n}. {row}"]
)
@pytest.mark.parametrize("tags", [("1", "2", "3"), ("I", "II", "III")])
def test_the_number_of_a_row_is_its_label_and_no_factor(pattern, tags):
    lines = [pattern.format(row=r, n=n) for r, n in zip(ROWS.splitlines(), tags, strict=True)]
    problem = tutor.loads("max 21x1 + 24x2\nst\n" + "\n".join(lines))
    assert tuple(c.name for c in problem.constraints) == tags
    assert tutor.solve(problem).objective == 288


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "utf-32"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(cli, write, encoding, line_end):
    text = FIRST.replace("x1", "stühle").replace("x2", "bänke").replace("\n", line_end)
    answer = data(cli("solve", write("a.lp", text.encode(encoding)), "--format", "json"))
    assert answer["values"] == {"stühle": "8", "bänke": "5"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1 x + 0.2 x <= 0.9", ({"x": Q(3, 10)}, None, Q(9, 10))),
        (
            "0,5 x + 1/3 y - z/4 = ½",
            ({"x": Q(1, 2), "y": Q(1, 3), "z": Q(-1, 4)}, Q(1, 2), Q(1, 2)),
        ),
        ("3e1x + 3eggs + -1 y >= -.5", ({"x": 30, "eggs": 3, "y": -1}, Q(-1, 2), None)),
        ("2 <= x + y + 1 <= 10", ({"x": 1, "y": 1}, 1, 9)),
        ("10 >= x + y >= -inf", ({"x": 1, "y": 1}, None, 10)),
        ("end: x >= 0", ({"x": 1}, 0, None)),
        ("bin + gen + max <= 3", ({"bin": 1, "gen": 1, "max": 1}, None, 3)),
        ("-(x - 2 (y + 1))/2 <= 0", ({"x": Q(-1, 2), "y": 1}, None, -1)),
    ],
)
def test_rows(text, expected):
    assert row(text) == expected


@pytest.mark.parametrize(
    "name",
    ["x(1)", "x(a,b)", "x[0]", "x$Eggs", "Tomato,Red", "m@3", "x20.3x3", "x#1", "Route_('A',_'B')", "f(1)_low", "größe", "min(1)_a"],
)  # fmt: skip
def test_real_names(name):
    assert list(row(f"2 {name} + q <= 1")[0]) == [name, "q"]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("x free", (None, None, False)),
        ("x, y frei", (None, None, False)),
        ("x ∈ ℝ", (None, None, False)),
        ("x, y >= 0 und ganzzahlig", (0, None, True)),
        ("x, y >= 0 (ganzzahlig)", (0, None, True)),
        ("x,y integer", (0, None, True)),
        ("x in {0, 1}", (0, 1, True)),
        ("y >= 0, x <= 0", (None, 0, False)),
        ("x <= 0, y >= 0", (None, 0, False)),
        ("x >= 0\nbounds\nx free", (0, None, False)),
        ("bounds\n-5 <= x <= 1e20", (-5, None, False)),
        ("bounds\n0 <= x, y <= 5", (0, 5, False)),
        ("bounds\nx >= -∞\nx <= 3", (None, 3, False)),
        ("bounds\n-2 x >= -8", (0, 4, False)),
        ("integer\nx", (0, None, True)),
        ("bounds\n-3 <= x <= 0\nbinary\nx", (0, 0, True)),
    ],
)
def test_bounds_and_declarations(line, expected):
    assert bounds(f"max x + y\nst\nx + y <= 4\n{line}\n")["x"] == expected


def test_lp_solve_bounds_ranges_and_declarations():
    text = (
        "min: x+y+u; c: x + y <= 9; c: >= 2; x >= -5; -2 y >= -8; d: y >= 1; u = 3; u <= 7; int y;"
    )
    assert bounds(text) == {"x": (-5, None, False), "y": (0, 4, True), "u": (3, 3, False)}
    assert [(c.name, c.lower, c.upper) for c in tutor.loads(text).constraints] == [
        ("c", 2, 9),
        ("d", 1, None),
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("min x\nst\nx >= -5", "stays in force"),
        ("min x\nst\nx <= 0", "stays in force"),
        ("min x\nbounds\nx <= -2", "infeasible"),
        ("max x + X\nx + X <= 1", "letter case"),
        ("max 3e1 + e1\ne1 <= 1", "exponent"),
        ("max x\nx <= 10 kg", "unit"),
        ("max x\nx <= 1\nxi >= 0", "mistyped"),
        ("max x\na: x <= 1\na: x <= 2", "called `a_2`"),
        ("max x\nbounds\nx <= 1\nx <= 2", "replaces"),
        ("max x\nx <= 1\nend\nThe best x is 1", "not read"),
        ("x; x <= 1;", "maximised"),
    ],
)
def test_warnings(text, words):
    assert [words in str(warning) for warning in tutor.loads(text).warnings] == [True]


@pytest.mark.parametrize(
    ("text", "place", "words"),
    [
        ("", "", "empty"),
        ("Exercise 3\nmax x\nx <= 1", "1:1", "no objective"),
        ("max x\nst\nx + y 4", "3:7", "relation"),
        ("max x\nst\nx + y\nx <= 3", "3:6", "no relation"),
        ("max x\nst\nx * y <= 3", "3:3", "not linear"),
        ("max x\nst\nx / y <= 3", "3:3", "not linear"),
        ("max x²\nst\nx <= 3", "1:6", "not linear"),
        ("max x\nst\nx <= 1,000", "3:6", "1000 or 1.000"),
        ("max x\nst\nx <= 1.000.000", "3:6", "thousands"),
        ("max x\nst\nx <= 1 000", "3:8", "complete before"),
        ("max x\nst\nx <= 1/0", "3:7", "zero"),
        ("max x\nst\nx <= 1e9999", "3:6", "limit"),
        ("max x\nst\nx <= " + "9" * 1001, "3:6", "limit"),
        ("max x\nst\nx <= " + "1e900 * " * 9 + "1", "3:20", "limit"),
        ("max " + "(" * 99 + "x", "1:55", "limit"),
        ("max 2 (x + y\nst", "1:7", "never closed"),
        ("max x\nst\nx + y <=", "3:9", "missing"),
        ("max x\nst\n1 <= x + y >= 0", "3:1", "double inequality"),
        ("max x\nbounds\nx + y <= 1", "3:1", "one variable"),
        ("max x\nst\nx <= 1\nmin y", "4:1", "Several objectives"),
        ("max x + [ x^2 ]", "1:9", "Quadratic"),
        ("max x\nst\nb = 1 -> x <= 1", "3:7", "Indicator"),
        ("max x\nSOS\ns: S1:: x:1", "2:1", "SOS"),
        ("max: x; x <= 4; sec x;", "1:17", "Semi-continuous"),
        ("max: x;\nx + y <= 4\nx - y <= 2;", "3:1", "`;`"),
        ("max: x; /* oops", "1:9", "never closed"),
    ],
)
def test_errors_name_the_place_and_the_cause(text, place, words):
    with pytest.raises(tutor.InputError) as caught:
        tutor.loads(text)
    assert str(caught.value.place).removeprefix("<text>").lstrip(":") == place
    assert words in str(caught.value)


def test_an_error_shows_the_line_with_a_caret(cli, write):
    result = cli("solve", write("bad.lp", "max x\nst\n\tx * y <= 3\n"), status=2)
    assert result.stderr.splitlines()[:3] == [
        "error: bad.lp:3:4",
        "  3 |  x * y <= 3",
        "    |    ^",
    ]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"%PDF-1.7", "PDF file"),
        (bytes(range(256)), "not a text file"),
        (b" " * 16_000_001, "limit is 16 MB"),
    ],
    ids=["pdf", "binary", "large"],
)
def test_files_that_are_no_problems(cli, write, content, words):
    assert words in prose(cli("solve", write("a.lp", content), status=2).stderr)


def test_missing_files_and_standard_input(cli):
    assert "does not exist" in cli("solve", "absent.lp", status=2).stderr
    assert "Did you mean `first`" in prose(cli("solve", "frist", status=2).stderr)
    assert "z = 288" in cli("solve", "-", input=FIRST).stdout


PIECES = [
    "max",
    "min",
    "st",
    "bounds",
    "end",
    "int",
    "free",
    "sec",
    "general",
    "x",
    "y",
    "x1",
    "x(1)",
    "x,y",
    "0",
    "1",
    "2.5",
    "1e3",
    "1,000",
    "inf",
    "+",
    "-",
    "*",
    "/",
    "(",
    ")",
    "[",
    "]",
    "<=",
    ">=",
    "=",
    "->",
    ":",
    ";",
    ",",
    "...",
    "∈",
    "{",
    "}",
    "#",
    "\\",
    "/*",
    "*/",
    "^",
    "½",
    "(I)",
    "ROWS",
    "COLUMNS",
    "RHS",
    "BOUNDS",
    "N",
    "UP",
]


@settings(max_examples=1500)
@given(
    st.sampled_from(["", "max x\n", "max x\nst\n", "max: x;"]),
    st.lists(st.sampled_from([*PIECES, "\n", "\n"]), max_size=14),
    st.sampled_from(["", " "]),
)
def test_any_text_gives_a_problem_or_a_clear_error(opening, pieces, gap):
    try:
        assert tutor.loads(opening + gap.join(pieces)).variables
    except tutor.InputError as error:
        assert error.place and str(error).strip().endswith((".", "?", "`"))
