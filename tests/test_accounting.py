"""Nothing is dropped in silence: what is added to a file changes the model, or is named."""

import random
import re
from dataclasses import fields, replace

import openpyxl
import pytest
from helpers import data, prose

import tutor
from tutor.library.examples import examples

TABLES = {
    "transport": ",X,Y,supply\nNorth,9,1,50\nSouth,4,5,70\ndemand,50,70,",
    "assignment": "assignment,X,Y\nAnn,4,1\nBob,2,3",
    "game": "payoff,Left,Right\nUp,5,2\nDown,1,3",
    "distances": ",Ulm,Hof,Kiel\nUlm,0,1,2\nHof,1,0,4\nKiel,2,4,0",
    "coordinates": "city,x,y\nUlm,0,0\nHof,3,4\nKiel,7,7",
    "predecessors": "task,days,after\nDig,3,\nLay,6,Dig\nWire,2,Dig",
    "successors": "task,successors,days\nDig,Lay,3\nLay,Wire,6\nWire,,2",
    "events": "activity,days\n1-2,4\n1-3,1\n2-3,1",
    "knapsack": "item,value,weight\nTent,10,5\nPot,7,4\ncapacity,,9",
    "max-flow": "from,to,capacity\nWell,Mill,5\nWell,Sea,2\nMill,Sea,3",
    "flow": "from,to,cost\nWell,Mill,5\nMill,Sea,3\nnode,supply\nWell,4\nSea,-4",
    "shortest-path": "from,to,length\nWell,Mill,5\nWell,Sea,9\nMill,Sea,3\nsource,Well",
    "spanning-tree": "Spanning tree\nfrom,to,length\nWell,Mill,5\nWell,Sea,9\nMill,Sea,3",
    "path matrix": ",Ulm,Hof,Kiel\nUlm,0,1,-\nHof,3,0,4\nKiel,2,-,0\nsource,Hof",
    "tree matrix": ",Ulm,Hof,Kiel\nUlm,0,1,2\nHof,1,0,4\nKiel,2,4,0",
    "linear": ",Desk,Sofa,,\nmax,7,4,,\nwood,4,2,<=,13\nglue,2,3,<=,11",
}
KINDS = {"path matrix": "shortest-path", "tree matrix": "spanning-tree"}  # else these are tours


def model(problem):
    assert any(field.name == "warnings" for field in fields(problem))
    bare = replace(problem, warnings=())
    if problem.kind in ("tsp", "vrp"):
        return replace(
            bare, costs=[[problem.distance(i, j) for j in bare.places] for i in bare.places]
        )
    return bare


def with_addition(rows, rng):
    """The rows with one more line, cell or column, and the lines that it touches."""
    names = [cell for row in rows for cell in row if cell.istitle()] or ["1-2"]
    width = max(map(len, rows))
    rows = [row + [""] * (width - len(row)) for row in rows]

    def something():
        return rng.choice([str(rng.randint(2, 99)), rng.choice(names)])

    how, i, j = (
        rng.choice(["line", "cell", "column"]),
        rng.randrange(len(rows)),
        rng.randint(0, width),
    )
    if how == "line":
        line = [rng.choice(["", "extra", something()])]
        line += [rng.choice(["", something(), "17"]) for _ in range(rng.randint(0, width))]
        at = rng.randint(0, len(rows))
        return [*rows[:at], [*line, something()], *rows[at:]], {at + 1}
    if how == "cell":
        rows[i] += [""] * rng.randint(0, 1) + [something()]
        return rows, {i + 1}
    cells = [
        rng.choice(["", "extra"]),
        *(rng.choice(["", something()]) for _ in rows[2:]),
        something(),
    ]
    return [[*r[:j], c, *r[j:]] for r, c in zip(rows, cells, strict=True)], set(
        range(1, len(rows) + 1)
    )


def saved(rows, form):
    if form == "xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([int(c) if re.fullmatch(r"-?\d+", c) else c or None for c in row])
        book.save("t.xlsx")
        return "t.xlsx"
    with open("t.csv", "w", encoding="utf-8") as file:  # noqa: PTH123
        file.write("\n".join(form.join(row) for row in rows))
    return "t.csv"


def assert_noticed(before, file, lines, shown):
    try:
        after = tutor.load(file, before.kind)
    except tutor.InputError:
        return
    named = {notice.place.line for notice in after.warnings if notice.place}
    assert model(after) != model(before) or named & lines, shown


@pytest.mark.parametrize("name", TABLES)
def test_an_addition_to_a_table_is_never_lost(name):
    rows = [line.split(",") for line in TABLES[name].split("\n")]
    before = tutor.load(saved(rows, ","), KINDS.get(name))
    assert not before.warnings
    rng = random.Random(name)
    for form in [",", ";", "\t"] * 60 + ["xlsx"] * 12:
        changed, lines = with_addition(rows, rng)
        assert_noticed(before, saved(changed, form), lines, changed)


OTHERS = {
    "blanks": ("transport", "2 2\n9 1 50\n4 5 70\n50 70"),
    "brackets": ("game", "[[5, 2],\n [1, 3]]"),
    "tsplib": ("tsp", "NAME: t\nTYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 7 7\nEOF"),
    **{
        example.kind: (example.kind, re.sub(r"(?m)^#.*\n", "", example.text).strip())
        for example in examples().values()
        if example.path.suffix == ".toml"
    },
}  # fmt: skip


@pytest.mark.parametrize("name", OTHERS)
def test_an_added_line_is_never_lost(write, name):
    kind, text = OTHERS[name]
    before, lines = tutor.load(write("t.txt", text), kind), text.split("\n")
    for added in ("17", "4 17 9", "[17, 4],", "extra = 17", "extra: 17 4", "17 = 4"):
        for at in range(len(lines) + 1):
            changed = "\n".join([*lines[:at], added, *lines[at:]])
            assert_noticed(before, write("t.txt", changed), {at + 1}, changed)


def test_a_title_is_passed_over_unless_it_says_more(write):
    table = TABLES["transport"]
    assert not tutor.load(write("t.csv", f"Sheet 3: exercise 2\n{table}")).warnings
    for title in ("North delivers at most 30", "x11 <= 30", "North"):
        [notice] = tutor.load(write("t.csv", f"{title}\n{table}")).warnings
        assert (notice.place.line, title in str(notice)) == (1, True)


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("first", "Read: 2 variables, 3 constraints, maximum."),
        ("gomory", "(2 integer)"),
        ("project-workshop", "activities, "),
    ],
)
def test_an_answer_begins_with_what_was_read(cli, name, line):
    assert line in cli("solve", name).stdout.strip().splitlines()[0]
    assert "Read:" not in cli("solve", name, "--steps").stdout


@pytest.mark.parametrize("form", ["text", "markdown", "latex", "html"])
@pytest.mark.parametrize("steps", [[], ["--steps"]])
def test_a_warning_stands_beside_the_verified_line(cli, write, form, steps):
    file = write("t.csv", TABLES["transport"] + "\nTotal,13,6,120")
    page = prose(cli("solve", file, "--format", form, *steps).stdout)
    assert re.search(r"(?i)verified.{0,400}Line 5 of the file: This line is taken as a total", page)


def test_json_lists_the_warnings(cli, write):
    file = write(
        "t.csv",
        (TABLES["transport"] + "\nTotal,13,6,120").replace("North", "Płock").encode("cp1250"),
    )
    run = cli("solve", file, "--format", "json")
    found = [(w["file"], w["line"], w["bears_on_answer"]) for w in data(run)["warnings"]]
    assert found == [("t.csv", 2, False), ("t.csv", 5, True)]
    assert "garbled" not in cli("solve", file).stdout
    assert data(cli("solve", "first", "--format", "json"))["warnings"] == []
