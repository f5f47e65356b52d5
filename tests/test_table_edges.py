"""What stands around a table's data, in any language, does not become a part of the problem."""

import openpyxl
import pytest

import tutor
from tutor.teaching.sheets.roster import read_roster


@pytest.fixture
def load(tmp_path):
    def loaded(text, kind=None, name="t.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tutor.load(tmp_path / name, kind)

    return loaded


def said(problem):
    return " ".join(map(str, problem.warnings))


def best(problem):
    return tutor.solve(problem).objective


def lines(*rows):
    return "\n".join(rows) + "\n"


def beside(rows, column, left=False):
    pairs = zip(rows, column.split(","), strict=True)
    return [f"{cell},{row}" if left else f"{row},{cell}" for row, cell in pairs]


COSTS = [[14, 5, 8, 7], [2, 12, 6, 5], [7, 8, 3, 9], [2, 4, 6, 10]]
BARE = [",".join(map(str, row)) for row in COSTS]
JOBS = "Cut,Sew,Iron,Pack"
NAMED = beside([JOBS, *BARE], ",Ana,Luis,Eva,Juan", left=True)


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        ([*NAMED, "Promedio,6.25,7.25,5.75,7.75"], "left out"),
        ([*NAMED, "Ortalama,6.3,7.3,5.8,7.8"], "left out"),
        ([*NAMED, "Średnia,6,7,6,8"], "left out"),
        ([*NAMED, "En küçük,2,4,3,5"], "left out"),
        ([*NAMED, "Yhteensä,25,29,23,31", "Keskiarvo,6.25,7.25,5.75,7.75"], "left out"),
        ([NAMED[0], "Yhteensä,25,29,23,31", *NAMED[1:]], "left out"),
        (beside(NAMED, "Minimo,5,2,3,2"), "left out"),
        (beside(NAMED, "Uwagi,part time,,,new"), "`part time` is not part"),
        ([*beside(NAMED, "Oferta,1,1,1,1"), "Demanda,1,1,1,1"], "only ones"),
        ([*beside(NAMED, "Oferta,1,1,1,1"), "Demanda,1,1,1,1,4"], "only ones"),
        (beside([JOBS, *BARE], "Worker,1,2,3,4", left=True), "read as labels"),
        (beside([JOBS, *BARE], "ID,101,102,103,104", left=True), "read as labels"),
        (["Worker,1,2,3,4", *NAMED[1:]], "read as labels"),
        (beside(NAMED, "Lp.,1,2,3,4", left=True), ""),
    ],
)
def test_an_assignment_keeps_only_its_costs(load, rows, warning):
    problem = load(lines(*rows), "assignment")
    assert problem.costs == COSTS
    assert warning in said(problem)
    assert "read as data" not in said(problem)


@pytest.mark.parametrize(
    ("text", "count", "warning"),
    [
        (lines(",X,Y,Z", "Ana,1,2,2", "Eva,2,1,3", "Luis,3,3,1", "Juan,1,1,1"), 4, "minima"),
        (lines("0,1,2,3", *BARE), 5, "counts upwards"),
        (lines(*BARE, "", *BARE[::-1]), 8, "second table"),
    ],
)
def test_a_row_that_may_be_data_stays_with_a_warning(load, text, count, warning):
    problem = load(text, "assignment")
    assert len(problem.costs) == count
    assert warning in said(problem)


def test_a_row_of_formulas_over_the_others_is_left_out(tmp_path):
    book = openpyxl.Workbook()
    for row in ([None, *JOBS.split(",")], *([n, *r] for n, r in zip("PQRS", COSTS, strict=True))):
        book.active.append(row)
    book.active.append(["Hajonta", *(f"=STDEV({k}2:{k}5)" for k in "BCDE")])
    book.save(tmp_path / "t.xlsx")
    assert tutor.load(tmp_path / "t.xlsx", "assignment").costs == COSTS


@pytest.mark.parametrize(
    "text",
    [
        lines(",,Player 2", ",Strategy,1,2,3", "Player 1,1,3,-1,2", ",2,-2,4,1"),
        lines(",,Colin", ",,A,B,C", "Rose,P,3,-1,2", ",Q,-2,4,1"),
        lines(",$10,$20,$30", "$10,3,-1,2", "$20,-2,4,1"),
    ],
)
def test_a_games_labels_are_no_payoffs(load, text):
    assert load(text, "game").payoffs == [[3, -1, 2], [-2, 4, 1]]


def test_a_homeworks_title_does_not_make_an_assignment_problem():
    text = "# Assignment 3\n\nThe payoffs:\n\n| |L|R|\n|---|---|---|\n|Up|3|-1|\n|Down|-2|4|\n"
    assert tutor.loads(text).kind == "game"


@pytest.mark.parametrize(
    "text",
    [
        lines(
            ",Lyon,Nice,Metz,Pau,Media,Supply",
            "Nord,8,6,10,9,8.25,35",
            "Sud,9,12,13,7,10.25,50",
            "Est,14,9,16,5,11,40",
            "Demand,45,20,30,30,31.25",
        ),
        lines(
            ",Lyon,Nice,Metz,Pau,Supply,Remarks",
            "Nord,$8,$6,$10,$9,35,old plant",
            "Sud,$9,$12,$13,$7,50",
            "Est,$14,$9,$16,$5,40",
            "Demand,45,20,30,30",
        ),
    ],
)
def test_a_transport_table_with_means_remarks_or_a_currency(load, text):
    assert best(load(text)) == 1020


def test_two_currencies_are_refused(load):
    with pytest.raises(tutor.InputError, match="not a number"):
        load(lines(",X,Y,Z", "Ana,$4,5 €,0", "Eva,$2,$3,0"), "assignment")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("t.csv", lines(*NAMED, "", "Which plan maximises the score?")),
        (
            "t.tex",
            "Maximise the score.\n\\begin{tabular}{lrrrr}\n"
            + "\\\\\n".join(row.replace(",", " & ") for row in NAMED)
            + "\n\\end{tabular}",
        ),
    ],
)
def test_the_text_around_a_table_may_ask_for_a_maximum(load, name, text):
    problem = load(text, "assignment", name)
    assert best(problem) == 41
    assert "text around it" in said(problem)


CITIES = [",Lyon,Nice,Metz,Pau", "Lyon,0,10,15,20", "Nice,10,0,35,25"]
CITIES += ["Metz,15,35,0,30", "Pau,20,25,30,0"]


@pytest.mark.parametrize(("kind", "length"), [("tsp", 80), ("spanning-tree", 45)])
@pytest.mark.parametrize(
    "rows",
    [
        [*CITIES, "Total,45,70,80,75"],
        [*beside(CITIES, "Razem,45,70,80,75"), "Razem,45,70,80,75,270"],
        beside([CITIES[k] for k in (0, 2, 1, 4, 3)], "Note,depot,,,new"),
    ],
)
def test_totals_and_remarks_are_no_places(load, rows, kind, length):
    assert best(load(lines(*rows), kind)) == length


PROJECT = ["Activity;Duration;Predecessors", "A;3;-", "B;5;-", "C;4;A", "D;2;B,C", "E;1;D"]


@pytest.mark.parametrize(
    "text",
    [
        lines(*PROJECT, "Toplam süre;15;-"),
        lines(*PROJECT, ";15"),
        lines(*PROJECT, "Suma;15", "Media;3"),
        lines(*PROJECT).replace("-", "aucune"),
        lines(PROJECT[0], "A;3 days;-", "B;5 days;-", "C;4 days;A", "D;2 days;B,C", "E;1 day;D"),
        lines("Task;Days;Predecessor 1;Predecessor 2", *PROJECT[1:]).replace(",", ";"),
        lines("Activity;A;B;C;D;E", "Duration;3;5;4;2;1", "Predecessors;-;-;A;B,C;D"),
    ],
)
def test_a_project_has_only_its_activities(load, text):
    problem = load(text)
    assert (len(problem.activities), best(problem)) == (5, 10)


COEFFICIENTS = [",x,y", "max,7,4", "wood,4,2,<=,13", "glue,2,3,<=,11"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (lines(PROJECT[0], "A;3 days;-", "B;5 weeks;A"), "`3 days` is not a number"),
        (lines(PROJECT[0], "B;5;A", "C;4;A"), "`A` is not a known activity"),
        (lines("Nr;Dauer;Öncül", "1;3;0", "2;5;1", "3;4;1"), "`Öncül` is not understood"),
        (lines(*COEFFICIENTS, ",entero,entero"), "`entero` stands under several variables"),
    ],
)
def test_what_could_change_the_answer_is_refused(load, text, cause):
    with pytest.raises(tutor.InputError, match=cause):
        load(text)


@pytest.mark.parametrize(
    ("text", "kind", "objective"),
    [
        ("item;value;weight\nTent;60;10\nPot;100;20\nAxe;120;30\nMoyenne;93,3;20\nlimit;50", None, 220),
        ("from,to,capacity\nSource,a,\nSource,b,3\na,Sink,4\nb,Sink,5", None, 7),
        ("Nr,from,to,length\n1,s,a,4\n2,a,t,2\n3,s,t,9\n,source,s\n,target,t", None, 6),
        ("4 5\n1 2 4\n1 3 3\n2 3 1\n2 4 2\n3 4 5", "spanning-tree", 6),
        (",x,y\nmax z,3,5,=,0\na,1,0,<=,4\nb,0,2,<=,12\nc,3,2,<=,18", None, 36),
        (",x,y\nAmount,1,1,Totals\nmax,3,5,8\na,1,0,1,<=,4\nb,0,2,2,<=,12\nc,3,2,5,<=,18", None, 36),
    ],
)  # fmt: skip
def test_lists_and_coefficients(load, text, kind, objective):
    assert best(load(text, kind)) == objective


def test_a_code_fence_is_no_student(tmp_path):
    (tmp_path / "class.txt").write_text("```text\nAda Byron\nAlan Turing\n```\n")
    assert [s.name for s in read_roster(tmp_path / "class.txt")] == ["Ada Byron", "Alan Turing"]
