"""The Python API, the settings file, and the commands that list things."""

from pathlib import Path

import pytest
from helpers import prose

import tutor
from tutor.cli.parameters import method_names


def test_a_result_shows_its_working_in_a_notebook():
    page = tutor.solve(tutor.load("first"))._repr_html_()
    assert "Tableau 3" in page and "<svg" in page and "<!DOCTYPE" not in page


def test_options_are_those_of_the_command_line():
    problem = tutor.load("first")
    assert tutor.solve(problem, limit=1).status == "limit"
    assert "Ergebnis" in tutor.explain(problem, lang="de", style="dictionary")
    with pytest.raises(tutor.InputError, match="--search"):
        tutor.solve(problem, search="best-first")


def test_a_course_sets_language_and_style_once(cli, write, monkeypatch):
    write("lp-tutor.toml", 'language = "de"\nstyle = "stacked"\n')
    Path("week 3").mkdir()
    monkeypatch.chdir("week 3")
    stacked = cli("solve", "first", "--steps").stdout
    assert "Ergebnis" in stacked and "x₀" in stacked
    assert "Answer" in cli("solve", "transport", "--lang", "en").stdout
    write("lp-tutor.toml", 'langauge = "de"\n')
    assert "Did you mean `language`" in prose(cli("solve", "first", status=2).stderr)


@pytest.mark.parametrize(
    ("arguments", "meant"),
    [
        ("solve frist", "first"),
        ("solve first --method two-fase", "two-phase"),
        ("solve transport --start vogl", "vogel"),
        ("new knapsak", "knapsack"),
        ("generate gomori", "gomory"),
        ("solve first --kind linaer", "linear"),
    ],
)
def test_a_mistyped_word_gets_the_nearest_right_one(cli, arguments, meant):
    assert f"Did you mean `{meant}`" in prose(cli(*arguments.split(), status=2).stderr)


def test_finding_things(cli):
    assert "lp-tutor solve first --steps" in cli().stdout
    assert "wagner-whitin" in cli("methods").stdout
    assert "transport-degenerate" in cli("examples").stdout
    assert "0.2.0" in cli("--version").stdout
    assert "hungarian" in method_names("hun")


def test_the_api_takes_a_name_and_no_text_for_a_switch():
    assert "documentclass" not in tutor.explain("first", format="latex", fragment=True)
    with pytest.raises(tutor.InputError, match="relax"):
        tutor.solve("gomory", relax="false")


def test_options_as_people_type_them(cli):
    assert "lp-tutor dual" in prose(cli("solve", "first", "--point", "1,2", status=2).stderr)
    assert tutor.solve("first", command="whatif", cost="x1=21,5, x2=24").objective == 292
