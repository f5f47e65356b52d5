"""Builds the site, and uses it in Chromium as a student would.

Starting Python takes seconds, so the tests share one page and mostly change only its fragment.
"""

import json
import re
import subprocess
from pathlib import Path
from urllib.parse import urlencode

import pytest
from browsing import chromium, served
from helpers import PROGRAM, needs
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.select import Select
from selenium.webdriver.support.wait import WebDriverWait

import tutor
from tutor.files.text import Source
from tutor.library.examples import examples
from tutor.teaching.marking import form, mark

pytestmark = needs("npm", "chromium", "chromedriver")
slow = pytest.mark.slow

ONE_OF_EACH_KIND = {tutor.load(name).kind: name for name in reversed(examples())}
SHEET = """title = "Sheet <i>1</i>"
seed = 4711
[[exercise]]
generate = { topic = "simplex", story = "production", pivots = 2 }
points = 4
[[exercise]]
generate = { topic = "knapsack" }
points = 6
"""
MARKUP = "<img src=x onerror=window.ran=1>"
# Whether the working in view is that of this document.
SAME_AS_DOCUMENT = """
const texts = (root) => [...root.querySelectorAll("section :is(h2, h3, p, td, th, text)")]
  .filter((node) => !node.closest(".follower")).map((node) => node.textContent);
const styleless = arguments[0].replace(/<style>[^]*?<\\/style>/, "");
return [texts(document.getElementById("view")), texts(new DOMParser().parseFromString(styleless, "text/html"))];
"""


class Page:
    def __init__(self, browser, address, folder):
        self.browser, self.address, self.folder = browser, address, folder

    def run(self, script, *arguments):
        return self.browser.execute_script(script, *arguments)

    def until(self, condition):
        return WebDriverWait(self.browser, 60, 0.05).until(lambda _: condition())

    def all(self, selector):
        return self.browser.find_elements("css selector", selector)

    def find(self, selector):
        return self.until(lambda: self.all(selector))[0]

    def text(self, selector):
        return self.run("return document.querySelector(arguments[0])?.innerText ?? ''", selector)

    def shows(self, words, selector="body"):
        self.until(lambda: words in self.text(selector))

    def settle(self):
        self.find("#view[aria-busy=false]")

    def link(self, **fragment):
        self.browser.execute_async_script(
            "addEventListener('hashchange', () => arguments[1](), { once: true });"
            "history.replaceState(null, '', '#-'); location.hash = arguments[0];",
            urlencode(fragment),
        )
        self.settle()

    def click(self, selector, words=""):
        found = self.until(lambda: [e for e in self.all(selector) if words in e.text])[0]
        self.run("arguments[0].scrollIntoView({ block: 'center' })", found)
        found.click()

    def keys(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def paste(self, field, text):
        self.run(
            "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
            field,
            text,
        )

    def downloaded(self, name):
        path = self.folder / "downloads" / name
        self.until(lambda: path.is_file() and path.stat().st_size)
        return path


@pytest.fixture(scope="module")
def opened(tmp_path_factory):
    """The site lies deep in a web space, with the variants of a class of two."""
    folder = tmp_path_factory.mktemp("web")
    (folder / "sheet.toml").write_text(SHEET)
    (folder / "class.csv").write_text("Name,ID\nAda Lovelace,7001001\nAlan Turing,7001002\n")
    for command in (
        ["sheet", "sheet.toml", "--roster", "class.csv", "-o", "out", "--format", "text"],
        ["web", "--sheet", "out", "-o", "space/~or/winter term"],
    ):
        run = subprocess.run([PROGRAM, *command, "--lang", "en"], cwd=folder, capture_output=True)
        assert run.returncode == 0 and b"warning" not in run.stderr, run.stderr
    with served(folder / "space") as address, chromium(folder / "downloads") as browser:
        browser.set_window_size(1300, 900)
        page = Page(browser, address + "~or/winter%20term/", folder)
        browser.get(page.address + "index.html#example=first")
        page.shows("the maximum is z = 288", "#view")
        yield page


@pytest.fixture
def page(opened):
    """The browser reports every request that the security policy refuses, and every script's error."""
    yield opened
    reports = [entry["message"] for entry in opened.browser.get_log("browser")]
    assert [report for report in reports if "/sheet/" not in report] == []


def test_what_the_slow_tests_need_is_installed():
    """This lets `make test` say why they would be skipped."""
    assert subprocess.run(["chromedriver", "--version"], capture_output=True).returncode == 0


@slow
def test_the_site_is_small_and_asks_no_other_host(page):
    assert sum(path.stat().st_size for path in (page.folder / "space").rglob("*")) < 25 * 10**6
    asked = page.run("return performance.getEntriesByType('resource').map((entry) => entry.name)")
    assert asked and all(name.startswith(page.address) for name in asked)
    page.run(
        "document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = 1' }))"
    )
    assert page.run("return window.ran") is None
    assert "Content Security Policy" in page.browser.get_log("browser")[0]["message"]


@slow
@pytest.mark.parametrize("example", ONE_OF_EACH_KIND.values())
def test_each_kind_gives_the_terminals_working(page, cli, example):
    page.link(example=example)
    document = cli("solve", example, "--steps", "--format", "html").stdout
    shown, wanted = page.run(SAME_AS_DOCUMENT, document)
    assert shown == wanted and "Answer" in shown


@slow
def test_an_example_has_german_names_in_german(page, cli):
    page.link(example="game", lang="de")
    document = cli("solve", "game", "--steps", "--format", "html", "--lang", "de").stdout
    shown, wanted = page.run(SAME_AS_DOCUMENT, document)
    assert shown == wanted and "Schere" in page.find("#problem").get_attribute("value")


@slow
def test_a_typed_problem_its_error_its_options_and_its_link(page, cli, write):
    page.link(mode="follow")
    page.find("#problem").send_keys(
        "max 3 x + 5 y\nx <= 4\n3 x + 2 y <= ?", Keys.CONTROL, Keys.ENTER
    )
    page.click("#notices button", "line 3")
    assert page.run("return getSelection().toString()") == "3 x + 2 y <= ?"
    page.keys("3 x + 2 y <= 18")
    page.click("#start")
    page.shows("the maximum is z = 45")
    for control, value in (("method", "big-m"), ("layout", "taha"), ("lang", "de")):
        Select(page.find(f"#{control}")).select_by_value(value)
        page.settle()
    link = page.run("return location.hash")
    page.link(example="game")
    page.run("location.hash = arguments[0]", link)
    page.shows("Rechenweg lesen")
    page.settle()
    file = write("problem", "max 3 x + 5 y\nx <= 4\n3 x + 2 y <= 18")
    options = ["--steps", "--method", "big-m", "--style", "taha", "--lang", "de", "--format"]
    for name, ending in (("markdown", "md"), ("latex", "tex"), ("html", "html")):
        page.click(f"#downloads [value={name}]")
        content = page.downloaded(f"problem.{ending}").read_text("utf-8")
        assert content == cli("solve", file, *options, name).stdout


@slow
def test_a_file_is_opened_as_a_spreadsheet_saves_it(page, write):
    page.link(mode="follow")
    table = ";Köln;Ulm;supply\r\nA;1;5;3\r\nB;4;2;4\r\ndemand;3;4\r\n".encode("cp1252")
    page.find("#file").send_keys(str(Path(write("costs.csv", table)).resolve()))
    page.shows("Köln", "#view")
    assert "= 11" in page.text("#view")


@slow
def test_the_picture_follows_the_steps(page):
    page.link(example="first")
    page.run("document.querySelector('#modes :last-child').focus()")
    page.keys(Keys.TAB, Keys.SPACE, Keys.TAB, Keys.TAB, Keys.ENTER, Keys.RIGHT)
    assert "Tableau 1" in page.text("#view") and "Tableau 2" not in page.text("#view")
    shapes = [len(picture.find_elements("css selector", "*")) for picture in page.all(".follower")]
    assert len(shapes) == 3 and shapes[0] < shapes[1] < shapes[2]


def cell(row, column):
    return f"#question .grid tr:nth-child({row + 1}) > :nth-child({column + 1})"


@slow
def test_working_by_clicks_with_a_wrong_pivot_and_a_reload(page):
    page.link(example="first", mode="practise")
    page.click(cell(1, 2))
    page.shows("x2 enters", "#question")
    page.click(cell(1, 2))
    page.shows("x3 has ratio 33", ".remarks")
    for command, said in (("Try", "only a trial"), ("Hint", "Hint 1 of 3"), ("Undo", "taken back")):
        page.click("#commands button", command)
        page.shows(said, "#question")
    page.click(cell(0, 2))
    page.shows("x2 enters", "#question")
    page.click(cell(3, 4))
    page.shows("Tableau 2", "#question")

    page.browser.refresh()
    page.shows("Tableau 2", "#question")
    page.run("document.getElementById('question').focus()")
    page.keys(Keys.TAB, Keys.ENTER)  # the first column
    page.shows("x1 enters", "#question")
    page.find("#typed").send_keys("x4", Keys.ENTER)
    page.shows("Tableau 3", "#question")
    page.click("#answers button", "optimal")
    page.shows("Right first time: 6 of 7", "#question")
    assert "the maximum is z = 288" in page.text("#view")


@slow
def test_a_transport_cell_is_clicked(page):
    page.link(example="transport", mode="practise")
    page.click(cell(4, 6))
    page.find(".remarks .bad")
    page.click(cell(2, 2))
    page.find(".verdict .good")


def type_into(page, table, rows):
    """By keyboard, from its first label on."""
    table.find_elements("css selector", "tr")[1].find_element("css selector", "input").click()
    page.run("document.activeElement.select()")
    page.keys(Keys.TAB.join(rows.split()))


@slow
def test_a_slip_in_the_grid_is_marked(page):
    page.link(example="first", mode="check")
    type_into(
        page,
        page.find("#view .cells"),
        "x3 3 1 1 0 0 33  x4 1 1 0 1 0 13  x5 5 8 0 0 1 80  z -21 -24 0 0 0 0",
    )
    page.click("button[name=nextTable]")
    second = "x3 17/8 0 1 0 -1/8 23  x4 3/8 0 0 1 -1/8 3  x2 5/8 1 0 0 1/8 10  z -6 0 0 0 3 240"
    type_into(page, page.all("#view .cells")[1], second)
    page.link(example="game")
    page.link(example="first", mode="check")
    page.click("#mark")
    assert [
        wrong.get_attribute("textContent")
        for wrong in page.until(lambda: page.all("#marking .wrong"))
    ] == ["17/8"]
    assert "19/8" in page.find("#marking .bad").get_attribute("textContent")

    page.click("#view label", "As text")
    page.paste(page.find("#view > div > textarea"), tutor.explain("first"))
    page.click("#mark")
    page.until(lambda: not page.all("#marking .bad"))
    assert len(page.all("#marking .good")) >= 3


@slow
@pytest.mark.parametrize("language", ["en", "de"])
def test_the_grid_loses_nothing_of_any_kinds_form(page, language):
    """Each solved form is written anew by the grid, after an edit that changes nothing."""
    problems = [tutor.load(example) for example in ONE_OF_EACH_KIND.values()]
    solved = [form(problem, language=language, solved=True) for problem in problems]
    written = page.browser.execute_async_script(
        """const [forms, done] = arguments;
        import(new URL("form.js", location)).then(({ formEditor }) => done(forms.map((text) => {
          let written;
          const { node } = formEditor(text, null, (work) => (written = work));
          node.querySelector(".form :is(input, textarea)").dispatchEvent(new Event("input"));
          return written;
        })));""",
        solved,
    )
    for problem, text in zip(problems, written, strict=True):
        assert mark(problem, Source("work", text)).status == "correct", text


@slow
def test_a_students_download_is_graded(page, cli):
    out = page.folder / "out"
    own = "Alan-Turing-7001002"
    code = re.search(
        r"Code\s+([0-9a-f]+)", (out / "handout" / own / "sheet.txt").read_text("utf-8")
    )[1]
    page.link()
    page.find("#code").send_keys("0123456789", Keys.ENTER)
    page.shows("No sheet has this code")
    page.find("#code").clear()
    page.find("#code").send_keys(code.upper(), Keys.ENTER)
    page.shows("Exercise 2")
    assert "Sheet <i>1</i>" in page.text("#sheet") and "Turing" not in page.text("#sheet")
    for name, task in zip(("model", "solve"), page.all(".task")[:2], strict=True):
        form_of = ("check", out / own / "exercise-1.lp", "--task", name, "--template", "--solved")
        page.run(
            "arguments[0].click()", task.find_element("xpath", ".//label[contains(., 'As text')]")
        )
        page.paste(task.find_element("xpath", "./div/textarea"), cli(*form_of).stdout)
    page.find("#who").send_keys("7001002")
    before = page.find("#hand-in")
    page.link(example="first")
    page.link(code=code)
    page.until(lambda: page.all("#hand-in") not in ([], [before]))  # the sheet is built anew
    page.click("#hand-in")
    Path("in").mkdir()
    page.downloaded("7001002.txt").rename("in/7001002.txt")
    graded = cli("grade", out, "in", "-o", "marks", "--feedback", "text", "--format", "json")
    [turing] = [student for student in json.loads(graded.stdout)["students"] if student["files"]]
    assert turing["name"] == "Alan Turing" and not turing["review"]
    assert [exercise["points"] for exercise in turing["exercises"]] == ["4", "0"]


@slow
@pytest.mark.parametrize(
    "key", ["example", "file", "method", "command", "layout", "options", "problem", "code"]
)
def test_markup_in_a_link_stays_text(page, key):
    fragment = (
        {"code": MARKUP}
        if key == "code"
        else {"problem": "max x\nx <= ?" if key == "file" else "max x\nx <= 1", key: MARKUP}
    )
    page.link(**fragment)
    page.until(
        lambda: (
            MARKUP in page.text("body")
            or page.run("return document.getElementById('code')?.value") == MARKUP
        )
    )
    assert not page.all("img") and page.run("return window.ran") is None


@slow
@pytest.mark.parametrize("mode", ["follow", "practise", "check"])
def test_markup_in_a_name_stays_text(page, mode):
    names = json.dumps([MARKUP, "</td></svg><img>"])
    problem = f'kind = "transport"\nsources = {names}\nsupply = [1, 2]\ndemand = [2, 1]\ncosts = [[1, 2], [3, 1]]'
    page.link(problem=problem, mode=mode)
    assert MARKUP in page.text("#view")
    assert not page.all("img") and page.run("return window.ran") is None


@slow
def test_nothing_is_wider_than_a_phone(page):
    phone = {"width": 390, "height": 800, "deviceScaleFactor": 1, "mobile": False}
    page.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", phone)
    for mode in ("follow", "practise", "check"):
        page.link(example="cutting-stock", mode=mode, lang="de")
        assert page.run("return document.documentElement.scrollWidth") <= 390, mode
    page.browser.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})


@slow
def test_a_symbolic_calculation_ends_without_a_thread(page):
    problem = 'kind = "nonlinear"\nminimize = "exp(x*y) + x^4 + y^4 + log(1 + x^2) - 3*x*y + x"\nsubject_to = ["x^3 + y^5 + x*y <= 7"]'
    page.link(problem=problem, method="kkt")
    assert "takes too long" in page.text("#view") and "Answer" in page.text("#view")


@slow
def test_stop_ends_a_long_run(page):
    rows = (
        " + ".join([*(f"{2 ** (i - j + 1)} x{j}" for j in range(1, i)), f"x{i} <= {5**i}"])
        for i in range(1, 31)
    )
    cube = "\n".join(["max " + " + ".join(f"{2 ** (30 - j)} x{j}" for j in range(1, 31)), *rows])
    page.run("location.hash = arguments[0]", urlencode({"problem": cube}))
    page.shows("Working", "#busy:not([hidden])")
    page.click("#stop")
    page.shows("Stopped", "#view")
    assert page.find("#problem").get_attribute("value") == cube
    page.link(example="first")
    assert "288" in page.text("#view")
