"""A model solution is what a lecturer would hand out."""

import re
import subprocess
from pathlib import Path

import pytest
from browsing import chromium
from helpers import ROOT, needs, prose
from pypdf import PdfReader

from tutor.core.message import Phrase
from tutor.core.options import Options
from tutor.document.explain import View, explain
from tutor.library import catalog
from tutor.library.examples import examples
from tutor.library.loading import load
from tutor.library.running import prepare
from tutor.render import columns
from tutor.render.plain import Plain
from tutor.teaching.sheets.solutions import without_commands

BUNDLED = ROOT / "problems/sheets/simplex.toml"


def text(path):
    return Path(path).read_text("utf-8")


def overruns(path):
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", path]
    log = subprocess.run(command, capture_output=True, check=True).stdout
    return [pt for pt in re.findall(rb"Overfull \\hbox \(([\d.]+)pt", log) if float(pt) > 1]


@pytest.fixture
def solutions(cli, write):
    def make(exercises, *options, name="text"):
        write("s.toml", f'title = "T"\nseed = 1\ngenerator = 2\n[[exercise]]\n{exercises}')
        cli("sheet", "s.toml", "-o", "out", "--format", name, *options)
        return text(next(Path("out").glob("solutions.*")))

    return make


@pytest.mark.parametrize(("language", "reason"), [("en", "enters:"), ("de", "Pivotspalte")])
def test_the_bundled_sheet_has_at_most_seven_pages_with_every_tableau(cli, language, reason):
    cli("sheet", BUNDLED, "-o", "out", "--lang", language)
    pages = PdfReader("out/solutions.pdf").pages
    words = prose(" ".join(page.extract_text() for page in pages))
    assert len(pages) <= 7
    assert "".join(re.findall(r"Tableau (\d)", words)) == "123" + "12345" + "12345"
    assert words.count(reason) == 2 + 3 + 3


@pytest.mark.parametrize("example", ["first", "gomory", "transport", "max-flow", "assignment"])
def test_columns_lose_no_block_and_keep_the_order(example):
    task = prepare(load(examples()[example].path), Options())
    blocks, again = list(explain(task.steps(), View())), []
    for part in columns.arranged(blocks, "en"):
        if isinstance(part, columns.Annotated):
            again += [part.subject, *part.remarks]
        else:
            again += part.tables if isinstance(part, columns.Abreast) else [part]
    assert again == blocks


def test_a_later_task_repeats_no_answer_and_no_picture(solutions):
    exercise = 'generate = { topic = "simplex", story = true }\n'
    page = solutions(exercise + 'tasks = ["graphical", "solve", "sensitivity"]', name="html")
    for once in ("<figure", "brings the greatest profit,", "Certificate", "the only one"):
        assert page.count(once) == 1, once
    assert "The rest is as in (b)." in page
    assert page.index('id="contents"') < page.index("</section>") < page.index('id="part-1"')
    assert page.count('<h3 class="task"') == page.count("<h3") == 4


def test_a_change_keeps_its_own_answer(solutions):
    page = solutions('example = "first"\ntasks = ["solve", "whatif"]\noptions = { cost = "x1=1" }')
    assert len(re.findall("variable │", page)) == 2 and "The rest is" not in page


@pytest.mark.parametrize("language", ["en", "de"])
def test_no_topic_recommends_an_option(solutions, language):
    exercises = [f'generate = {{ topic = "{topic}" }}' for topic in catalog.generators()]
    exercises.append('generate = { topic = "project", with = "crashing" }\nmethod = "cpm"')
    page = solutions("\n[[exercise]]\n".join(exercises), "--lang", language)
    assert not re.search(r"--[a-z]|lp-tutor", page + text("out/sheet.txt"))


def test_only_the_sentence_with_the_option_goes():
    phrase = Phrase(
        "No start, {why}. Try `--method {m}`.", "Kein Start, {why}. `--method {m}` hilft."
    )
    message = without_commands(phrase(why="a --b", m="x"))
    assert (Plain("en")(message), Plain("de")(message)) == (
        "No start, a --b.",
        "Kein Start, a --b.",
    )


@needs("pdflatex")
@pytest.mark.parametrize("language", ["en", "de"])
def test_latex_compiles_and_keeps_its_columns_within_the_margin(solutions, language):
    names = ["first", *(name for name in examples() if name.startswith(("transport", "lot")))]
    exercises = "\n[[exercise]]\n".join(f'example = "{name}"' for name in names)
    assert "minipage" in solutions(exercises, "--lang", language, name="latex")
    assert not overruns("out/solutions.tex")


@needs("pdflatex")
def test_latex_breaks_a_loop_at_the_margin(cli):
    cli("solve", "transport", "--steps", "--lang", "de", "-o", "a.tex")
    assert not overruns("a.tex")


@needs("chromium", "chromedriver")
def test_the_page_opens_on_its_contents_and_jumps_to_a_task(cli):
    cli("sheet", BUNDLED, "-o", "out", "--format", "html")
    with chromium() as browser:
        browser.set_window_size(900, 900)
        browser.get(Path("out/solutions.html").resolve().as_uri())
        body = browser.find_element("tag name", "body")
        assert "Exercise 3" in body.text and "bakery" not in body.text
        browser.find_element("partial link text", "(c) Give the shadow").click()
        assert "Sensitivity analysis" in body.text and "Exercise 3" not in body.text
        browser.find_element("link text", "Contents").click()
        browser.find_element("partial link text", "Exercise 3").click()
        assert "integer" in body.text and "Exercise 2" not in body.text
