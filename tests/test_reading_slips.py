"""LP files typed by hand that could be taken for another problem."""

import pytest

import tutor

GOAL = "max z = 3x1 + 2x2\n"


def rows(text):
    return [(c.name, dict(c.terms), c.upper) for c in tutor.loads(text).constraints]


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        (GOAL + "1. -x1 + x2 <= 5\n2. 2x1 <= 6\n3. x1, x2 >= 0.", ("1", "2")),
        (GOAL + "st\nNB:\n1. -x1\n + x2 <= 5\n2. 2x1 <= 6", ("1", "2")),
        (
            "ZF: G = 3x1 + 2x2 -> max\nNB:\nI -x1 + x2 <= 5\nII 2x1 <= 6\nNNB: x1, x2 >= 0",
            ("I", "II"),
        ),
    ],
)
def test_numbered_rows(text, labels):
    assert rows(text) == [(labels[0], {"x1": -1, "x2": 1}, 5), (labels[1], {"x1": 2}, 6)]
    assert not tutor.loads(text).warnings


def test_what_only_looks_like_a_numbering():
    assert rows("max 3. x + 2. y\nst\n1. x <= 5\n2. y <= 6")[1] == ("c2", {"y": 2}, 6)
    assert rows("max x\nst\n1. x + 1. y <= 5\n2. y <= 6")[1] == ("c2", {"y": 2}, 6)
    assert rows("max x\nst\nI + x <= 5") == [("c1", {"I": 1, "x": 1}, 5)]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (GOAL + "x1 + x2 <= 5\n2. x1 <= 6", "numbers the row"),
        (GOAL + "x1 + x2 <= 5 h\n2x1 + x2 <= 8 h", "If it is a unit"),
        (GOAL + "x1 + 2,5x2 <= 1.250", "write `1250`"),
        (GOAL + "u.d.N.\nx1 + x2 <= 1.250", "write `1250`"),
        (GOAL + "x1 + x2 <= 1.200", "write `1200`"),
        (GOAL + "x1 + x2 <= 5\nz <= 4", "objective's name"),
        (GOAL + "x_1 + x2 <= 5", "look alike"),
        ("max Stühle\nStuehle <= 5", "look alike"),
        ("max Stühle\nStuhl <= 5", "look alike"),
        ("max Tische\nTisch <= 5", "look alike"),
        ("max tables\ntable <= 5", "look alike"),
        (GOAL + "x1x2 <= 4", "product of x1, x2"),
        (GOAL + "x1 <= 4\n2x1 + x2\n-x1 + x2 <= 3", "continuing the one above"),
        (GOAL + "-x1 + x2\nx1 <= 4", "continuing the one above"),
    ],
)
def test_a_doubtful_reading_gets_a_warning(text, warning):
    [notice] = tutor.loads(text).warnings
    assert warning in str(notice.message)


@pytest.mark.parametrize(
    "text",
    [
        GOAL + "x1 + x2 <= 1.125",
        GOAL + "u.d.N.\n0.5x1 + x2 <= 1.250",
        GOAL + "st\n1.000 x1 + x2 <= 1.200\nEnd",
        GOAL + "x1 <= 5 y\nx2 <= 8 y\ny binary",
        "max x_1_11\nx_1_11 + x_11_1 <= 5",
        "max Tisch + Tische\nTisch + Tische <= 5",
        "max x + y + z\nst\nx + y\n + z <= 5",
    ],
)
def test_a_plain_reading_gets_none(text):
    assert not tutor.loads(text).warnings


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2x1 + x2 <=\n-x1 + x2 <= 3", "right-hand side is missing"),
        ("2x1 + x2 <=\nx1, x2 >= 0", "right-hand side is missing"),
        ("x1>=0 x2>=0", "two constraints"),
        ("x1 <= x2 <= 4", "double inequality"),
    ],
)
def test_an_error_names_its_cause(text, cause):
    with pytest.raises(tutor.InputError, match=cause) as caught:
        tutor.loads(GOAL + text)
    assert caught.value.place.line == 2
