import pytest

from tutor.core.errors import InputError
from tutor.core.numbers import Q
from tutor.files.options import ReadOptions
from tutor.files.text import Source
from tutor.library.loading import parse

MATRIX = [[None, 1, 2, 3], [1, None, 4, 5], [2, 4, None, 6], [3, 5, 6, None]]
CVRP = """NAME : depot in the middle
TYPE : CVRP
DIMENSION : 3
EDGE_WEIGHT_TYPE : EUC_2D
CAPACITY : 9
DISTANCE : 30
NODE_COORD_SECTION
1 3 4
2 0 0
3 0 7
DEMAND_SECTION
1 5
2 0
3 6
DEPOT_SECTION
2
-1
EOF
"""


def read(name, text, kind=None):
    return parse(Source(name, text), ReadOptions(kind))


def distances(network):
    return [[network.distance(i, j) for j in network.places] for i in network.places]


@pytest.mark.parametrize(
    ("layout", "numbers"),
    [
        ("FULL_MATRIX", "99 1 2 3 1 99\n4 5 2 4 99 6 3 5 6 99"),
        ("UPPER_ROW", "1 2 3 4 5 6"),
        ("LOWER_COL", "1 2 3 4 5 6"),
        ("LOWER_ROW", "1 2 4 3 5 6"),
        ("UPPER_COL", "1 2 4 3 5 6"),
        ("UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"),
        ("LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"),
        ("LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0"),
        ("UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"),
    ],
)
def test_every_layout_gives_the_same_matrix(layout, numbers):
    head = f"TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout} \n"
    assert distances(read("<stdin>", f"{head}EDGE_WEIGHT_SECTION\n{numbers}\n")) == MATRIX


@pytest.mark.parametrize(
    ("rule", "first", "second", "distance"),
    [
        ("EUC_2D", "0 0", "1 1", 1),
        ("EUC_2D", "0 0", "1.5 2.0e0", 3),
        ("EUC_3D", "0 0 0", "2 3 6", 7),
        ("CEIL_2D", "0 0", "1 1", 2),
        ("CEIL_2D", "0 0", "3 4", 5),
        ("MAN_2D", "0 0", "1.2 -2.3", 4),
        ("MAX_2D", "0 0", "1.2 -2.3", 2),
        ("ATT", "0 0", "30 10", 10),
        ("ATT", "0 0", "30 11", 11),
        ("GEO", "0 0", "0 1", 112),
        ("GEO", "-0.30 0", "0.30 0", 112),
    ],
)
def test_distances_are_rounded_as_tsplib_says(rule, first, second, distance):
    text = f"DIMENSION 2\nEDGE_WEIGHT_TYPE : {rule}\nNODE_COORD_SECTION\n1 {first}\n2 {second}\nEOF"
    assert read("a.tsp", text).distance(0, 1) == distance


def test_the_depot_moves_to_the_front_and_keeps_its_number():
    network = read("a.vrp", CVRP)
    assert (network.numbers, network.demands) == ([2, 1, 3], [0, 5, 6])
    assert (distances(network)[0], network.capacity, network.max_length) == ([None, 5, 7], 9, 30)


def test_a_keyword_that_is_not_used_gets_a_warning():
    [warning] = read("a.vrp", "VEHICLES : 2\n" + CVRP).warnings
    assert "VEHICLES" in str(warning)


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("3 0 7\n", "", "a.vrp:7:1: `NODE_COORD_SECTION` has 6 entries, but needs 9"),
        ("3 0 7", "1 0 7", "a.vrp:10:1: Node 1 stands twice"),
        ("3 0 7", "3 0 7km", "a.vrp:10:5: `7km` is not a number"),
        ("3 6", "4 6", "no node 4"),
        ("3 6", "3 -6", "must not be negative"),
        ("2\n-1", "2\n3\n-1", "second depot"),
        ("2\n-1", "1\n-1", "depot's demand"),
        ("CAPACITY : 9\n", "", "`CAPACITY` is missing"),
        ("EUC_2D", "XRAY1", "`XRAY1` is not a value of `EDGE_WEIGHT_TYPE`"),
        ("EOF", "FIXED_EDGES_SECTION\n1 2\n-1", "`FIXED_EDGES_SECTION` is not"),
        ("DIMENSION : 3", "DIMENSION : 99999999999", "2 to 2000 places"),
    ],
)
def test_a_fault_in_a_tsplib_file_is_named(old, new, told):
    with pytest.raises(InputError) as error:
        read("a.vrp", CVRP.replace(old, new))
    assert told in str(error.value)


@pytest.mark.parametrize(
    ("keys", "distance"),
    [
        ("coordinates = [[0, 0], [1, 1]]", Q(141, 100)),
        ("coordinates = [[0, 0], [1, 1]]\ndecimals = 0", 1),
        ("coordinates = [[0, 0], [0.01, 0.01]]", Q(141, 10_000)),
        ('coordinates = [[0, 0], [1, 1]]\ndistances = [[0, "1/3"], [2, "-"]]', Q(1, 3)),
    ],
)
def test_toml_distances(keys, distance):
    assert read("a.toml", f'kind = "tsp"\n{keys}').distance(0, 1) == distance


@pytest.mark.parametrize(
    ("kind", "keys", "told"),
    [
        ("tsp", "distances = [[0, 1], [1]]", "`distances[2]`: There is 1 entry"),
        ("tsp", "distances = [[0, -1], [1, 0]]", "from 1 to 2 is -1"),
        ("tsp", "distances = [[0]]", "this one has 1"),
        ("tsp", 'names = ["a", "b"]', "`distances` or `coordinates` is missing"),
        ("tsp", "coordinates = [[0, 1], [1, 2, 3]]", "`coordinates[2]`"),
        ("vrp", "distances = [[0, 1], [1, 0]]\ncapacity = 3\ndemands = [2]", "0 for the depot"),
        ("vrp", "distances = [[0, 1], [1, 0]]\ncapacity = 3\ndemands = [2, 1]", "depot's demand"),
    ],
)
def test_a_fault_in_toml_is_named(kind, keys, told):
    with pytest.raises(InputError) as error:
        read("a.toml", f'kind = "{kind}"\n{keys}')
    assert told in str(error.value)


@pytest.mark.parametrize(
    "text",
    [
        ",A,B,C,D\nA,0,1,2,3\nB,1,0,4,5\nC,2,4,0,6\nD,3,5,6,0",
        "Entfernungen\n\nkm;A;B;C;D\nA;-;1;2;3\nB;1;-;4;5\nC;2;4;-;6\nD;3;5;6;-",
        ",A,B,C,D\nA,,1,2,3\nB,1,,4,5\nC,2,4,,6\nD,3,5,6,",
        ",A,B,C,D\nA,0\nB,1,0\nC,2,4,0\nD,3,5,6,0",
        ",A,B,C,D\nA,0,1,2,3\nB,,0,4,5\nC,,,0,6\nD,,,,0",
        ",A,B,C,D\nA\nB,1\nC,2,4\nD,3,5,6",
        ",A,B,C,D\nA,,1,2,3\nB,,,4,5\nC,,,,6\nD",
        ",B,A,C,D\nA,1,0,2,3\nB,0,1,4,5\nC,4,2,0,6\nD,5,3,6,0",
    ],
)
def test_a_table_of_distances_is_known_by_its_labels(text):
    network = read("a.csv", text)
    assert (network.kind, network.names, distances(network)) == ("tsp", tuple("ABCD"), MATRIX)
    assert not network.warnings


def test_a_bare_matrix_is_read_when_the_kind_is_given():
    assert distances(read("a.csv", "0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0", "tsp")) == MATRIX


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("city,x,y\nP,0,0\nQ,3,4\nR,7,7", "PQR"),
        ("X;Y\n0;0\n3;4\n7;7", "123"),
        ("no,y,x\n7,0,0\n8,4,3\n9,7,7", "789"),
    ],
)
def test_a_table_of_coordinates(text, names):
    network = read("a.csv", text)
    assert (network.names, network.points[1], network.distance(0, 1)) == (tuple(names), (3, 4), 5)


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (",A,B,C\nA,0,1,\nB,1,0,2\nC,3,2,0", "Row 2, column 4: The cell is empty"),
        (",A,B,C\nA,0,1,2\nB,1,0,2", "2 rows and 3 columns"),
    ],
)
def test_a_fault_in_a_table_is_named(text, told):
    with pytest.raises(InputError) as error:
        read("a.csv", text, "tsp")
    assert told in str(error.value)


def test_a_total_is_no_city():
    network = read("a.csv", "city,x,y\nP,0,0\nQ,3,4\nTotal,3,4")
    assert (network.names, len(network.warnings)) == (("P", "Q"), 1)


def test_cities_named_x_y_and_z_are_no_axes():
    assert read("a.csv", "X,Y,Z\n0,7,2\n1,0,4\n2,4,0", "tsp").distance(0, 1) == 7
