"""German help and names, the words that refusals offer, and names with an underscore."""

import re

import pytest
import typer.main
from helpers import data, prose
from internals import Plain, Q, app, catalog, maths

from tutor.cli.help_messages import german

COMMANDS = typer.main.get_command(app).commands


def test_every_help_text_has_its_german():
    root = typer.main.get_command(app)
    parts = [part for command in (root, *COMMANDS.values()) for part in (command, *command.params)]
    texts = [text for part in parts for text in (part.help, part.rich_help_panel) if text]
    texts += [flag.help for package in catalog.PACKAGES for flag in package.flags]
    lines = {line for text in texts if text != catalog.KINDS_OWN for line in text.split("\n")}
    assert [line for line in sorted(lines) if german(line) is None] == []


@pytest.mark.parametrize("command", COMMANDS)
def test_help_names_no_python_type(cli, command):
    assert not re.search(r"<\w+|list\[|\bbool\b", cli(command, "--help").stdout)


def test_help_follows_the_option_the_settings_and_the_locale(cli, write, monkeypatch):
    assert "Show the whole working" in cli("solve", "--help").stdout
    assert "Rechenweg" in cli("solve", "--help", "--lang", "de").stdout
    monkeypatch.setenv("LANG", "de_DE.UTF-8")
    assert "Rechenweg" in cli("--help").stdout
    write("lp-tutor.toml", 'language = "en"\n')
    assert "Show the whole working" in cli("solve", "--help").stdout


def test_the_help_of_solve_is_short_and_methods_has_the_rest(cli):
    text = cli("solve", "--help").stdout
    assert len(text.splitlines()) <= 42 and text.index("--steps") < text.index("--encoding")
    listed = text + "".join(cli("methods", kind).stdout for kind in catalog.kinds())
    assert [p.opts[0] for p in COMMANDS["solve"].params[1:] if p.opts[0] not in listed] == []
    assert "--anchor" not in text + cli("methods", "knapsack").stdout


@pytest.mark.parametrize(
    ("numbers", "written"),
    [
        ([Q(4), Q(23), Q(5)], "4; 23 und 5"),
        ([5.5, Q(5), 4.5], "≈ 5,5; 5 und ≈ 4,5"),
        (maths.vector([Q(10), Q(-80)]), "(10; −80)"),
        (maths.names(["x1", "x2", "x3"]), "x₁, x₂ und x₃"),
    ],
)
def test_german_lists_of_numbers_have_semicolons(numbers, written):
    assert re.sub(r"(,\d)0+", r"\1", Plain("de")(numbers)) == written


def test_an_example_has_german_names_and_understands_the_english(cli):
    german_page = cli("solve", "stages-replacement", "--path", "decision=keep", "--lang", "de")
    assert "behalten" in german_page.stdout and "keep" not in german_page.stdout
    tour = ("solve", "tsp-one-way", "--method", "nearest-neighbor", "--lang", "de")
    assert "✓ Richtig" in cli(*tour, "-i", input="church\nende\n").stdout


def test_json_keeps_the_english_names(cli, tmp_path):
    english = data(cli("solve", "tsp-one-way", "--steps", "--format", "json"))
    assert (
        data(cli("solve", "tsp-one-way", "--steps", "--format", "json", "--lang", "de")) == english
    )
    cli("solve", "tsp-one-way", "-i", "--lang", "de", input="speichern w.json\nende\n")
    saved = (tmp_path / "w.json").read_text("utf-8")
    assert "Bakery" in saved and "ckerei" not in saved


@pytest.mark.parametrize("language", ["en", "de"])
def test_work_on_an_example_is_marked_under_the_names_that_it_uses(cli, write, language):
    form = cli("check", "knapsack-hike", "--template", "--solved", "--lang", language).stdout
    for marked_in in ("en", "de"):
        cli("check", "knapsack-hike", write("work.txt", form), "--lang", marked_in)


@pytest.mark.parametrize(
    ("command", "offered"),
    [
        ("new transshipment", "`flow`"),
        ("new cpm", "the kind `project`"),
        ("generate dijkstra", "the kind `shortest-path`"),
        ("solve transport --method vogel", "`--start vogel`"),
        ("solve transport --start vam", "`vogel`"),
        ("solve first --method bland", "`--rule bland`"),
        ("solve first --method Big_M", "`big-m`"),
        ("solve first --method sensitivity", "`lp-tutor sensitivity`"),
        ("solve p.toml", "`after`"),
    ],
)
def test_a_refusal_names_the_equivalent(cli, write, command, offered):
    write("p.toml", 'kind = "project"\nactivities = [{ name = "A", predecessors = [] }]\n')
    assert offered in prose(cli(*command.split(), status=2).stderr)


def test_a_name_with_an_underscore_has_a_subscript(cli, write):
    file = write("p.lp", "max 3 x_1 + 2 x_2\nst\nx_1 + x_2 <= 4\nx_1 + 3 x_2 <= 6\n")
    working = cli("solve", file, "--steps", "--path", "x2:x4").stdout
    assert "x₁" in working and "x_1" not in working
    cli("check", file, write("work.txt", working))
    changed = cli(
        "whatif", file, "--cost", "x1=1", "--add-constraint", "x2 <= 0", "--format", "json"
    )
    assert data(changed)["values"] == {"x_1": "4", "x_2": "0"}
