"""The manual's commands are run, and what it shows is held to what they print.

In a `console` block `$` begins a command, `>` a typed answer, and `...` stands for any lines.
A block whose language is followed by a file name is saved under that name first.
"""

import doctest
import re
import runpy
import shlex
from pathlib import Path

import pytest
from helpers import ROOT
from typer.testing import CliRunner

from tutor.cli.app import app
from tutor.library import catalog

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?ms)^```(\w+) ?(\S*)\n(.*?)^```$")


def printed(command, shown):
    words, target = shlex.split(command, comments=True), None
    if ">" in words:
        *words, _, target = words
    assert words[0] == "lp-tutor"
    typed = "".join(line[2:] + "\n" for line in shown if re.match("> |>$", line))
    result = CliRunner().invoke(app, words[1:], typed, {"COLUMNS": "80"}, catch_exceptions=False)
    if target:
        Path(target).write_text(result.stdout, "utf-8")
    assert result.exit_code != 2 or "error" in "".join(shown), result.output
    return [line.rstrip() for line in (result.stderr if target else result.output).splitlines()]


def fits(shown, lines):
    pattern = "".join("(?:.*\n)*?" if line == "..." else re.escape(line) + "\n" for line in shown)
    return re.fullmatch(pattern, "".join(line + "\n" for line in lines))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_what_the_manual_shows_is_real(page):
    Path("problems").symlink_to(ROOT / "problems")
    for language, file, body in BLOCK.findall(page.read_text("utf-8")):
        if file:
            Path(file).write_text(body, "utf-8")
        elif language == "pycon":
            test = doctest.DocTestParser().get_doctest(body, {}, page.name, None, 0)
            assert not doctest.DocTestRunner().run(test).failed
        for part in re.split(r"(?m)^\$ ", body)[1:] if language == "console" else ():
            command, *shown = part.splitlines()
            lines = printed(command, shown)
            assert fits(shown, lines), "\n".join([command, *lines])


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8")):
        assert (page.parent / target).exists(), target


def test_the_readme_names_every_page_kind_and_method():
    readme = PAGES[0].read_text("utf-8")
    assert all(f"docs/{page.name}" in readme for page in PAGES[1:])
    for kind in catalog.kinds():
        methods = set(catalog.topic(kind).methods) - {"auto", "u-v"}
        assert all(f"`{word}`" in readme for word in (kind, *methods)), kind


def test_the_method_in_the_architecture_page_works(cli, monkeypatch):
    page = (ROOT / "docs/architecture.md").read_text("utf-8")
    Path("lightest.py").write_text(next(b for _, file, b in BLOCK.findall(page) if file), "utf-8")
    method = runpy.run_path("lightest.py")["METHOD"]
    monkeypatch.setitem(catalog.topic("knapsack").methods, "lightest", method)
    assert "Pack rope." in cli("solve", "knapsack-hike", "--method", "lightest", "--steps").stdout
