"""CPM, PERT and MPM, against all paths of the activity list."""

import random
from dataclasses import replace
from itertools import pairwise
from statistics import NormalDist

import pytest
from helpers import data, prose

from tutor.core.errors import VerificationError
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.files.text import Source
from tutor.library.loading import load, parse
from tutor.library.running import prepare
from tutor.topics.projects.problem import Activity, Estimates, Project
from tutor.topics.projects.verify import verify


def solved(project, method="auto"):
    return prepare(project, Options(method=method)).result()


def toml(*activities, head=""):
    rows = "".join(f"  {{ {entries} }},\n" for entries in activities)
    return f'kind = "project"\n{head}\nactivities = [\n{rows}]\n'


def random_project(seed, lags=False):
    rng, activities = random.Random(seed), []
    for name in "ABCDEFGH"[: rng.randint(1, 8)]:
        after = [a.name for a in activities if rng.random() < 0.4]
        gaps = {p: Q(rng.randint(-2, 4)) for p in after if lags and rng.random() < 0.8}
        a, m, b = sorted(Q(rng.randint(0 if lags else 1, 3)) for _ in range(3))
        activities.append(Activity(name, m, after, lags=gaps, estimates=Estimates(a, m, b)))
    rng.shuffle(activities)
    return Project(activities)


def chains(project, path=()):
    """Every path, with the time from its first start to its last."""
    for a in project.activities:
        if not path or path[-1].name in a.after:
            longer = (*path, a)
            steps = pairwise(longer)
            yield longer, sum(q.lags.get(p.name, p.duration) for p, q in steps)
            yield from chains(project, longer)


@pytest.mark.parametrize("method", ["pert", "mpm"])
def test_times_are_longest_paths(method):
    for seed in range(150):
        project = random_project(seed, lags=method == "mpm")
        result, paths = solved(project, method), list(chains(project))
        end = max(length + path[-1].duration for path, length in paths)
        assert result.objective == end
        for a in project.activities:
            times = result.schedule.times[a.name]
            assert times.earliest_start == max(n for path, n in paths if path[-1] is a)
            tail = max(n + path[-1].duration for path, n in paths if path[0] is a)
            assert times.latest_start == end - tail
            assert 0 <= times.independent_float <= times.free_float <= times.total_float


def test_all_critical_paths_and_the_largest_variance():
    for seed in range(200):
        project = random_project(seed)
        result = solved(project)
        critical = [p for p, n in chains(project) if n + p[-1].duration == result.objective]
        assert list(map(tuple, result.paths)) == critical
        assert result.schedule.path_count == len(critical)
        assert result.risk.variance == max(sum(a.variance for a in path) for path in critical)
        assert solved(project, "mpm").paths == result.paths


def test_the_arrow_network_says_just_what_the_list_says():
    for seed in range(200):
        project = random_project(seed)
        network = solved(project).schedule.network
        pairs = [(arrow.tail, arrow.head) for arrow in network.arrows]
        assert len(set(pairs)) == len(pairs)
        assert all(tail < head for tail, head in pairs)
        assert all(network.entering[1:]) and all(network.leaving[:-1])
        done = [set() for _ in network.nodes]
        for arrow in sorted(network.arrows, key=lambda arrow: arrow.tail):
            done[arrow.head] |= done[arrow.tail] | {arrow.activity} - {None}
        paths = [path for path, _ in chains(project)]
        for arrow in (arrow for arrow in network.arrows if arrow.activity):
            earlier = {a for path in paths if path[-1] is arrow.activity for a in path[:-1]}
            assert done[arrow.tail] == earlier


def test_the_floats_of_numbered_events(cli):
    result = data(cli("solve", "project-events", "--format", "json"))
    floats = {
        name: [times[f"{kind}_float"] for kind in ("total", "free", "independent")]
        for name, times in result["activities"].items()
    }
    assert (floats["D"], floats["E"]) == (["6", "5", "3"], ["1", "0", "0"])
    assert result["events"]["4"] == {"earliest": "10", "latest": "11"}


def test_every_dummy_is_explained(cli, write):
    working = prose(cli("solve", "project-workshop", "--steps").stdout)
    assert "d1: D waits for A and B, but C needs A without B." in working
    twins = write("p.toml", toml('name = "A", duration = 1', 'name = "B", duration = 2'))
    assert "A and B would join the same two events" in cli("solve", twins, "--steps").stdout


def test_pert(cli):
    result = data(cli("solve", "project-pert", "--format", "json"))
    assert (result["method"], result["objective"], result["variance"]) == ("pert", "16", "29/9")
    assert result["probability"] == pytest.approx(NormalDist(16, (29 / 9) ** 0.5).cdf(18))
    assert "too optimistic" in prose(cli("solve", "project-pert").stdout)


def test_exponentially_many_paths_are_counted():
    activities = [
        Activity(f"{side}{k}", Q(1), [f"a{k - 1}", f"b{k - 1}"] if k else [])
        for k in range(200)
        for side in "ab"
    ]
    result = solved(Project(activities))
    assert (result.schedule.path_count, len(result.paths)) == (2**200, 100)


def test_the_gantt_chart_in_the_terminal(cli):
    lines = cli("solve", "project-workshop").stdout.splitlines()
    assert "  A │" + "=" * 16 + "·" * 8 in [line.rstrip() for line in lines]


def test_a_wrong_schedule_is_caught():
    project = load("project-workshop")
    result = solved(project)
    latest = [time + (k == 3) for k, time in enumerate(result.schedule.latest)]
    with pytest.raises(VerificationError):
        verify(project, replace(result, schedule=replace(result.schedule, latest=latest)))


@pytest.mark.parametrize(
    ("activities", "words"),
    [
        (['name = "A", duration = -1'], "Activity `A`: `activities[1].duration`: This must not"),
        (['name = "A", duration = 1, after = ["Z"]'], "`Z` is not a known activity"),
        (['name = "A", duration = 1, after = ["A"]'], "cycle, so none of them can begin: A → A"),
        (["from = 1, to = 2, duration = 1", "from = 2, to = 1, duration = 1"], "1-2 → 2-1 → 1-2"),
        (['name = "A", duration = 1'] * 2, "`A` stands twice"),
        (['name = "A"'], "The `duration` is missing"),
        (['name = "A", optimistic = 3, likely = 2, pessimistic = 4'], "they are 3, 2 and 4"),
        (['name = "A", optimistic = 3, likely = 4'], "`pessimistic` is missing"),
        (["from = 1, to = 2, duration = 1", 'name = "B", duration = 1'], "`from` is missing"),
        (['name = "A", duration = 1, lags = [1]'], "1 lag for 0 predecessors"),
    ],
)
def test_bad_data_is_named(cli, write, activities, words):
    assert words in prose(cli("solve", write("p.toml", toml(*activities)), status=2).stderr)


def test_only_the_cycle_itself_is_named(cli, write):
    links = {"tail": "c", "a": "c", "b": "a", "c": "b"}
    text = toml(*(f'name = "{k}", duration = 1, after = ["{p}"]' for k, p in links.items()))
    assert "begin: c → a → b → c." in prose(cli("solve", write("p.toml", text), status=2).stderr)


def test_lags_are_not_ignored(cli):
    assert "--method mpm" in cli("solve", "project-mpm", "--method", "cpm", status=2).stderr


@pytest.mark.parametrize("lags", ["{ A = 2 }", "[2]", '"A=2"', "2"])
def test_ways_to_write_a_lag(lags):
    text = toml('name = "A", duration = 5', f'name = "B", duration = 4, after = "A", lags = {lags}')
    assert solved(parse(Source("p.toml", text))).objective == 6


def test_loose_ends_are_joined_with_a_warning(cli, write):
    text = toml("from = 1, to = 2, duration = 1", "from = 1, to = 3, duration = 4")
    run = cli("solve", write("p.toml", text), "--format", "json")
    assert data(run)["activities"]["1-2"]["free_float"] == "3"
    assert "events 2 and 3" in run.stderr


@pytest.mark.parametrize(
    "table",
    [
        'name,duration,after\nA,2.5,\nB,3,\nC,4,"A, B"\n',
        "Task,Duration (days),Predecessor(s)\nA,2.5,-\nB,3,-\nC,4,A,B\nTotal,9.5\n",
        "Hausbau\n\nVorgang;Vorgänger;Dauer\nA;–;2,5\nB;keine;3\n\nC;A B;4\n",
        "name,duration,after\n,days,\nA,2,\nB,3,\nC,4,A;B\n",
        "ID;Name;Dauer;Vorgänger\n1;graben;2,5\n2;planen;3\n3;bauen;4;1,2\n",
        "ID\tDuration\tPredecessors\n1\t2.5\n2\t3\n3\t4\t1.2\n",
        "Vorgang;von;nach;Dauer\nA;1;2;2,5\nB;1;2;3\nC;2;3;4\n",
        "activity,a,m,b,after\nA,1,2,3,\nB,1,3,5,\nC,4,4,4,A B\ndeadline,8\n",
        'name,duration,after,lags\nA,2,,\nB,5,,\nC,4,"A, B","A=1, B=3"\n',
    ],
)
def test_tables_as_people_type_them(cli, write, table):
    assert data(cli("solve", write("p.csv", table), "--format", "json"))["objective"] == "7"


def test_a_wrong_answer_gets_its_numbers(cli):
    said = prose(cli("solve", "project-workshop", "-i", input="d1\nd2\nE\nhint\nauto\n").stdout)
    assert "E gives 7 + 2 = 9, but at that time another" in said
    assert "The shortest duration of the project is 16" in said


@pytest.mark.parametrize("feature", ["dummy", "many-paths", "events", "estimates", "lags"])
def test_generated_projects_have_their_feature(cli, feature):
    project = parse(
        Source("p.toml", cli("generate", "project", "--seed", 1, "--with", feature).stdout)
    )
    schedule = solved(project).schedule
    assert len(project.activities) == 8
    assert {
        "dummy": schedule.network.dummies,
        "many-paths": schedule.path_count > 1,
        "events": project.has_events,
        "estimates": project.has_estimates and project.deadline,
        "lags": project.has_lags,
    }[feature]


def test_an_activity_of_no_duration_is_a_dummy_for_the_floats(cli, write):
    lasting = ('name = "A", duration = 2', 'name = "B", duration = 5', 'name = "C", duration = 3')
    dummy = 'name = "S", duration = 0'
    links = [
        ("from = 1, to = 2", "from = 1, to = 3", "from = 3, to = 4", "from = 2, to = 3"),
        ("after = []", "after = []", 'after = ["B", "S"]', 'after = ["A"]'),
    ]
    for typed, method in zip([*links, links[1]], ("cpm", "cpm", "mpm"), strict=True):
        file = write("p.toml", toml(*map(", ".join, zip((*lasting, dummy), typed, strict=True))))
        floats = data(cli("solve", file, "--method", method, "--format", "json"))["activities"]["A"]
        assert (floats["free_float"], floats["independent_float"]) == ("3", "3")
