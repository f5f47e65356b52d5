"""`check`: a student's own tableaus."""

import csv
import random
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from helpers import data, prose, random_problem

import tutor
from tutor.core.choice import Ending
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.core.stepper import Stepper
from tutor.document.explain import View, explain
from tutor.document.layout_presets import PRESETS, STYLES
from tutor.library.running import prepare
from tutor.render.plain import Plain
from tutor.render.terminal.layout import text_lines
from tutor.teaching.marking import mark
from tutor.topics.linear.simplex.row import Row

RIGHT = """\
BV x1 x2 x3 x4 x5 b
x3 3 1 1 0 0 33
x4 1 1 0 1 0 13
x5 5 8 0 0 1 80
z -21 -24 0 0 0 0

BV x1 x2 x3 x4 x5 b
x3 19/8 0 1 0 -1/8 23
x4 3/8 0 0 1 -1/8 3
x2 5/8 1 0 0 1/8 10
z -6 0 0 0 3 240

BV x1 x2 x3 x4 x5 b
x3 0 0 1 -19/3 2/3 4
x1 1 0 0 8/3 -1/3 8
x2 0 1 0 -5/3 1/3 5
z 0 0 0 16 1 288
"""
FIRST_TWO = RIGHT[: RIGHT.rindex("BV")]
FIRST_ONE = RIGHT[: RIGHT.index("\n\n") + 2]


def marked(text, problem="first", name="work.txt", **settings):
    Path(name).write_text(text, "utf-8")
    problem = tutor.load(problem) if isinstance(problem, str) else problem
    return mark(problem, name, options=Options(settings=settings))


def found(marking):
    return [
        (m.tableau, m.row, m.column, m.found, m.expected, m.cause and m.cause.key)
        for m in marking.mistakes
    ]


def each_line(change, text=RIGHT):
    return "\n".join(change(line.split()) if line else "" for line in text.splitlines())


def negated(cells):
    return [str(-tutor.core.numbers.rational(cell)) for cell in cells]


SPELLINGS = {
    "bars": each_line(
        lambda c: f"{c[0]} | {' '.join(c[1:-1])} | {c[-1]}" + "\n---+------+--" * (c[0] == "BV")
    ),
    "markdown": each_line(
        lambda c: "| " + " | ".join(c) + " |" + "\n|:-|--:|--:|" * (c[0] == "BV")
    ).replace(" 8 ", " **8** "),
    "commas": each_line(",".join),
    "semicolons": each_line(";".join).replace("19/8", "2,375").replace("5/8", "0,625"),
    "tabs": each_line("\t".join),
    "decimals": RIGHT.replace("19/8", "2.375").replace("-1/8", "−0,125"),
    "rhs": RIGHT.replace(" b\n", " RHS\n").replace("BV", "Basis"),
    "no heading for b": RIGHT.replace(" b\n", "\n").replace("BV", ""),
    "stacked": RIGHT.replace("\nBV x1 x2 x3 x4 x5 b\n", "").replace(" b\n", " x0\n"),
    "z column": each_line(
        lambda c: " ".join([*c[:-1], {"BV": "z", "z": "1"}.get(c[0], "0"), c[-1]])
    ),
    "own slacks": RIGHT.replace("x3", "u").replace("x4", "v").replace("x5", "w"),
    "slacks renumbered": RIGHT.replace("x3", "y2").replace("x5", "x3").replace("x4", "y1"),
    "own variables": RIGHT.replace("x1", "p").replace("x2", "q"),
    "columns reordered": each_line(lambda c: " ".join(c[k] for k in (0, 6, 5, 2, 1, 3, 4))),
    "z on top": "\n\n".join(
        "\n".join(t.split("\n")[k] for k in (0, 4, 3, 1, 2)) for t in RIGHT.split("\n\n")
    ),
    "opposite signs": each_line(lambda c: " ".join([c[0], *negated(c[1:])] if c[0] == "z" else c)),
    "cj - zj": each_line(
        lambda c: " ".join(["cj - zj", *negated(c[1:-1]), c[-1]] if c[0] == "z" else c)
    ),
    "numerals": "\n\n".join(
        "\n".join(
            f"{n} {line[2:]}"
            for n, line in zip(("", "I", "II", "III", "z"), t.strip().split("\n"), strict=True)
        )
        for t in RIGHT.split("\n\n")
    ),
    "remarks": "Aufgabe 1\n"
    + RIGHT.replace("1 80", "1 80  80/8 = 10 <-")
    .replace(" 8 ", " [8] ")
    .replace("\n\n", "\nx2 enters, x5 leaves\n")
    + "So x1 = 8, x2 = 5.",
    "a tableau left out": FIRST_ONE + RIGHT[len(FIRST_TWO) :],
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_right_work_as_people_write_it(spelling):
    marking = marked(SPELLINGS[spelling])
    assert (marking.status, found(marking)) == ("correct", [])
    assert len(marking.tableaus) == 3 - (spelling == "a tableau left out")


def test_a_workbook_with_fractions_as_floats(cli):
    book = openpyxl.Workbook()
    for line in RIGHT.splitlines():
        book.active.append(
            [
                None,
                *(
                    c if c[0].isalpha() else float(tutor.core.numbers.rational(c))
                    for c in line.split()
                ),
            ]
        )
    book.save("work.xlsx")
    assert "Correct and complete" in cli("check", "first", "work.xlsx").stdout


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("-1/8 23", "1/8 23", (2, "x3", "x5", "1/8", "-1/8", "sign")),
        ("-1/8 23", "-1/8 43", (2, "x3", "b", "43", "23", "sign")),
        ("x2 5/8 1 0 0 1/8 10", "x2 5 8 0 0 1 80", (2, "x2", "x1", "5", "5/8", "not-divided")),
        ("x4 3/8 0 0 1 -1/8 3", "x4 1 1 0 1 0 13", (2, "x4", "x1", "1", "3/8", "not-updated")),
        ("x4 3/8 0 0 1 -1/8 3", "x4 13/8 2 0 1 1/8 23", (2, "x4", "x1", "13/8", "3/8", "sign")),
        ("19/8 0 1 0 -1/8", "2.38 0 1 0 -0.13", (2, "x3", "x1", "119/50", "19/8", "rounded")),
        ("x2 5/8", "x5 5/8", (2, "x5", None, "x5", "x2", "label")),
        ("3 240", "3 250", (2, "z", "b", "250", "240", None)),
    ],
)
def test_a_slip_is_found_once_with_its_cause(old, new, expected):
    assert found(marked(FIRST_TWO.replace(old, new))) == [expected]


def test_a_slip_of_copying_that_is_not_carried_on_counts_once():
    assert len(marked(RIGHT.replace("-1/8 23", "-1/8 32")).mistakes) == 1


def test_the_calculation_is_shown(cli, write):
    output = cli(
        "check", "first", write("w.txt", RIGHT.replace("-1/8 23", "-1/8 43")), status=1
    ).stdout
    assert "33 − 1·10 = 23" in prose(output)
    assert "!43!" in output


def test_wrong_pivots():
    wrong_row = "BV x1 x2 x3 x4 x5 b\nx3 2 0 1 -1 0 20\nx2 1 1 0 1 0 13\nx5 -3 0 0 -8 1 -24\nz 3 0 0 24 0 312"
    assert found(marked(FIRST_ONE + wrong_row)) == [(2, None, None, "x4", "x5", "ratio")]
    negative = "BV x1 x2 x3 x4 b\nx3 1 -1 1 0 1\nx4 -1 1 0 1 2\nz -1 0 0 0 0\nx3 0 0 1 1 3\nx1 1 -1 0 -1 -2\nz 0 -1 0 -1 -2"
    assert found(marked(negative, "ray")) == [(2, None, None, "x4", "x3", "ratio-sign")]


def test_only_a_given_rule_is_enforced():
    other_path = tutor.explain(tutor.load("first"), path="x1:x3")
    assert marked(other_path).status == marked(other_path, rule="bland").status == "correct"
    assert found(marked(other_path, rule="dantzig")) == [(2, None, None, "x1", "x2", "rule")]
    assert (
        marked(tutor.explain(tutor.load("cycling")), "cycling", rule="dantzig").status == "correct"
    )


@pytest.mark.parametrize(("name", "limit"), [("first", 1), ("two-phase", 2), ("gomory", 2)])
def test_work_that_stops_too_early_is_incomplete(name, limit):
    marking = marked(tutor.explain(tutor.load(name), limit=limit), name)
    assert marking.status == "incomplete"
    assert "stops too early" in Plain()(marking.remaining)


def test_a_wrong_fractional_part_in_a_cut():
    text = tutor.explain(tutor.load("gomory"), limit=2).replace("−23/31   1", " −8/31   1")
    assert found(marked(text, "gomory")) == [(4, "g1", "x4", "-8/31", "-23/31", "fractional-part")]


def test_a_cut_from_rows_that_were_not_made_whole_is_refused():
    text = "BV x1 x2 b\nx2 1 1 3/2\nz -1 0 0\n\nBV x1 x2 b\nx1 2 1 3/2\nz 0 1 3/2".replace(
        "x1 2 1", "x1 1 1"
    )
    problem = tutor.loads("max x1\nx1 <= 3/2\nx1 integer")
    assert marked(text, problem).status == "incomplete"
    text = "BV x1 x2 b\nx2 2/3 1 1\nz -1 0 0\n\nBV x1 x2 g b\nx1 1 3/2 0 3/2\ng 0 -1/2 1 -1/2\nz 0 3/2 0 3/2"
    [mistake] = marked(text, tutor.loads("max x1\n2/3 x1 <= 1\nx1 integer")).mistakes
    assert "need not be whole" in Plain()(mistake.explanation)


EXAMPLES = [
    ("first", "auto"), ("many-optima", "auto"), ("unbounded", "auto"), ("infeasible", "auto"),
    ("infeasible", "big-m"), ("minimum", "auto"), ("minimum", "big-m"), ("minimum", "dual"),
    ("two-phase", "auto"), ("redundant-row", "auto"), ("artificial-stays", "auto"),
    ("free-variable", "auto"), ("free-variable", "big-m"), ("gomory", "auto"),
    ("fractional-data", "auto"), ("no-integer-point", "auto"),
]  # fmt: skip


@pytest.mark.slow
@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(("name", "method"), EXAMPLES)
def test_the_programs_own_output_is_correct(name, method, style):
    steps = list(tutor.steps(tutor.load(name), method=method))
    count = sum(step.type in ("tableau", "alternative") for step in steps)
    narrow = 100 if style == "dictionary" else 50
    for plain, width in ((Plain(), 80), (Plain("de"), narrow), (Plain("en", "ascii"), 100)):
        if style == "dictionary" and plain.encoding == "ascii" and name == "free-variable":
            continue  # without superscripts, x2+ in a sum is ambiguous
        marking = marked(
            "".join(text_lines(explain(steps, View(PRESETS[style])), plain, width)), name
        )
        assert (marking.status, found(marking), len(marking.tableaus)) == ("correct", [], count)


def test_the_programs_own_markdown_is_correct():
    for name, method in EXAMPLES:
        assert (
            marked(tutor.explain(tutor.load(name), "markdown", method=method), name).status
            == "correct"
        ), name


def typed(tableaus):
    lines = []
    for tableau in tableaus:
        rows = {**tableau.row_of, "z": tableau.z} | (
            {} if tableau.auxiliary is None else {"w": tableau.auxiliary}
        )
        lines += ["", " ".join(["BV", *tableau.columns.names, "b"])]
        lines += [" ".join([label, *map(str, tableau.listed(row))]) for label, row in rows.items()]
    return "\n".join(lines)


def random_run(seed):
    rng = random.Random(seed)
    problem = random_problem(seed, integer=seed % 4 == 0, boxed=seed % 4 == 0)

    def student(choice):
        legal = [c for c in choice.candidates if not choice.objection(c)]
        return rng.choice([c for c in legal if not isinstance(c, Ending)] or legal)

    steps = Stepper(prepare(problem, Options()).working()).steps(student)
    return problem, [step for step in steps if step.type == "tableau"]


def test_random_legal_paths_are_accepted():
    for seed in range(150):
        problem, steps = random_run(seed)
        if problem.constraints:
            marking = marked(typed(step.position.tableau for step in steps), problem)
            assert (marking.status, found(marking)) == ("correct", []), seed


def test_one_slip_carried_on_is_reported_exactly_once():
    tried = 0
    for seed in range(1, 400, 2):
        rng, (problem, steps) = random.Random(seed), random_run(seed)
        steps = steps[: next(k for k, step in enumerate(steps) if not step.pivot) + 1]
        if len(steps) < 2:
            continue
        at = rng.randrange(len(steps))
        tableau = steps[at].position.tableau
        i, column = rng.randrange(len(tableau.rows)), rng.choice([*tableau.columns.names, "b"])
        old = tableau.rows[i]
        right = old.rhs if column == "b" else old[column]
        slip = (
            Row.of(old.entries(), right + 17)
            if column == "b"
            else Row.of({**old.entries(), column: right + Q(17)}, old.rhs)
        )
        work = [step.position.tableau for step in steps[:at]]
        work.append(replace(tableau, rows=(*tableau.rows[:i], slip, *tableau.rows[i + 1 :])))
        for step in steps[at:-1]:
            work.append(work[-1].pivot(*step.pivot))
        [mistake] = found(marked(typed(work), problem))
        assert mistake[:5] == (at + 1, tableau.basis[i], column, str(right + 17), str(right)), seed
        tried += 1
    assert tried > 80


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("x4 1 1 0 1 0 13", "x4 1 1 O 1 0 13", "w.txt:3:8"),
        ("x4 1 1 0 1 0 13", "x4 1 1 1 0 13", "5 entries"),
        ("x4 1 1 0 1 0 13", "x4 1 1 0 0 1 0 13", "more than the 6"),
        (RIGHT, "BV x1 x2 x3 b\nx3 7 9 1 50\nz -2 -6 0 0", "another problem"),
        (RIGHT, "I could not do it.", "No tableau"),
    ],
)
def test_unreadable_work(cli, write, old, new, words):
    assert words in prose(
        cli("check", "first", write("w.txt", RIGHT.replace(old, new)), status=2).stderr
    )


@pytest.mark.parametrize("name", ["w.txt", "w.csv"])
def test_the_template_is_incomplete_until_filled_and_never_overwrites(cli, name):
    cli("check", "two-phase", "--template", "-o", name)
    assert "y2" in Path(name).read_text("utf-8")
    assert (
        data(cli("check", "two-phase", name, "--format", "json", status=1))["status"]
        == "incomplete"
    )
    assert "exists" in cli("check", "two-phase", name, "--template", status=2).stderr


def test_a_class_gets_a_line_each_and_a_safe_table(cli, write):
    files = [
        write("ann.txt", RIGHT),
        write("broken.txt", "?"),
        write("=1+1.txt", RIGHT.replace("288", "289")),
    ]
    result = cli("check", "first", *files, "-o", "marks.csv", status=2)
    assert [line.split("│")[1].strip() for line in result.stdout.splitlines()[2:5]] == [
        "correct",
        "unreadable",
        "mistakes",
    ]
    rows = list(csv.reader(Path("marks.csv").read_text("utf-8-sig").splitlines()))
    assert [row[:3] for row in rows[1:]] == [
        ["ann.txt", "correct", "0"],
        ["broken.txt", "unreadable", ""],
        ["'=1+1.txt", "mistakes", "1"],
    ]
    cli("check", "first", files[0], files[2], status=1)
