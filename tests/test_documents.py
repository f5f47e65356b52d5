"""Markdown, LaTeX, HTML, PDF and pictures."""

import re
import subprocess
from pathlib import Path

import pytest
from browsing import chromium
from helpers import needs, prose, random_problem
from pypdf import PdfReader

import tutor
from tutor.core.options import Options
from tutor.document.blocks import Heading, Listing, Paragraph, Table
from tutor.document.explain import View
from tutor.document.figure import Dots, Polygon
from tutor.document.layout_presets import PRESETS, STYLES
from tutor.document.maths import name
from tutor.files.output import write_file
from tutor.library.running import prepare
from tutor.render.formats import render
from tutor.render.page import Page
from tutor.teaching.working import document_blocks, picture_of

AWKWARD = r"a_b 5% & #1 $x$ \relax {y} <b> [red] größe *z* `q` @me ~ ^"
WIDE = (
    "max "
    + " + ".join(f"{7**k} long_name_{k}" for k in range(14))
    + "\n"
    + " + ".join(f"{3**k + 1} long_name_{k}" for k in range(14))
    + " <= 1000"
)


def with_awkward_text():
    return [
        Heading(AWKWARD, 0),
        Paragraph(AWKWARD),
        Table([[AWKWARD, "中"], [name(AWKWARD), "[1]"]]),
        Listing(AWKWARD),
    ]


def blocks(problem, style="standard", **options):
    task = prepare(
        tutor.load(problem) if "\n" not in problem else tutor.loads(problem), Options(**options)
    )
    return list(document_blocks(task, task.steps(), View(PRESETS[style])))


def a_bit_of_everything():
    styles = (block for style in STYLES for block in blocks("free-variable", style, method="big-m"))
    others = [
        *blocks("gomory"),
        *blocks("gomory", method="branch-and-bound"),
        *blocks("klee-minty", "stacked"),
        *blocks(WIDE),
    ]
    return [*styles, *others, *with_awkward_text()]


def pdf_text(path):
    return prose(" ".join(page.extract_text() for page in PdfReader(path).pages))


def test_the_ending_chooses_the_format(cli):
    for ending, start in (
        ("md", b"## The"),
        ("tex", b"\\documentclass"),
        ("html", b"<!DOCTYPE"),
        ("pdf", b"%PDF"),
        ("json", b"{"),
    ):
        cli("solve", "first", "--steps", "-o", f"out/a b.{ending}")
        assert Path(f"out/a b.{ending}").read_bytes().startswith(start)
    assert "(a%20b-figure-1.svg)" in Path("out/a b.md").read_text("utf-8")
    assert b"<svg" in Path("out/a b-figure-1.svg").read_bytes()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [("-o a.docx", "names no format"), ("-o a.pdf --format html", "does not match"), ("-o mine.lp", "also an input"), ("-o b.lp", "no problem file"), ("--fragment", "only to LaTeX")],
)  # fmt: skip
def test_outputs_that_are_refused(cli, write, arguments, words):
    assert words in prose(
        cli("solve", write("mine.lp", "max x\nx <= 1"), *arguments.split(), status=2).stderr
    )
    assert [path.name for path in Path().iterdir()] == ["mine.lp"]


def test_a_file_is_written_whole_or_not_at_all():
    def failing():
        yield "half"
        raise KeyboardInterrupt

    write_file(Path("a.txt"), "old")
    with pytest.raises(KeyboardInterrupt):
        write_file(Path("a.txt"), failing())
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("a.txt", "old")]


def test_users_text_stays_text():
    assert render(with_awkward_text(), "text", Page()).content.count(AWKWARD) == 5
    html = render(with_awkward_text(), "html", Page(title="</title><script>")).content
    assert "<b>" not in html and "<script>" not in html and html.count("&lt;b&gt;") == 5
    markdown = render([Paragraph(AWKWARD), Paragraph("1. \x1b[31m")], "markdown", Page()).content
    assert re.sub(r"\\(.)", r"\1", markdown).startswith(AWKWARD)
    assert not re.search(r"(?<!\\)[_*$<`\[\x1b]|\n1\.", markdown.replace("\\\\", ""))


def test_the_pdf_holds_everything_within_its_margins():
    write_file(Path("a.pdf"), render(a_bit_of_everything(), "pdf", Page("de")).content)
    starts, words = [], ""
    for page in PdfReader("a.pdf").pages:
        words += " " + page.extract_text(
            visitor_text=lambda text, cm, tm, *_: starts.extend(
                [cm[4] + cm[0] * tm[4]] * bool(text.strip())
            )
        )
    assert AWKWARD in prose(words) and "Gomory-Schnitt 3" in prose(words)
    assert max(starts) < 595 - 60


def pdflatex(name):
    done = subprocess.run(
        ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", name], capture_output=True
    )
    log = done.stdout.decode("latin-1")
    assert done.returncode == 0, log[-1500:]
    return log


@needs("pdflatex")
@pytest.mark.parametrize("language", ["en", "de"])
def test_latex_compiles_and_keeps_to_its_margins(language):
    write_file(Path("a.tex"), render(a_bit_of_everything(), "latex", Page(language)).content)
    assert all(
        float(points) < 5
        for points in re.findall(r"Overfull \\hbox \(([\d.]+)pt", pdflatex("a.tex"))
    )
    assert r"5% & #1 $x$ \relax {y} <b> [red]" in pdf_text("a.pdf")


@needs("pdflatex")
def test_a_fragment_can_be_input_twice(cli, write):
    cli("solve", "gomory", "--steps", "--fragment", "-o", "part.tex")
    needed = (
        Path("part.tex")
        .read_text("utf-8")
        .splitlines()[0]
        .removeprefix("% Needs ")
        .replace(" and ", "")
        .rstrip(".")
    )
    pdflatex(
        write(
            "a.tex",
            rf"\documentclass{{article}}{needed}\begin{{document}}\input{{part}}\input{{part}}\end{{document}}",
        )
    )
    assert pdf_text("a.pdf").count("Gomory cut 3") == 2


@pytest.fixture
def browser():
    with chromium() as driver:
        yield driver


@needs("chromium", "chromedriver")
def test_stepping_through_the_page(cli, browser):
    cli("solve", "first", "--steps", "-o", "a.html")
    assert not re.search(r'(src|href)="(?!#)', Path("a.html").read_text("utf-8"))
    browser.get(Path("a.html").resolve().as_uri())
    body = browser.find_element("tag name", "body")
    previous, following, everything = browser.find_elements("css selector", "nav button")

    def shapes():
        return len(browser.find_elements("css selector", ".follower [id^=stage-]"))

    assert "The problem" in body.text and "Tableau 1" not in body.text and not previous.is_enabled()
    following.click()
    following.click()
    at_first = shapes()
    assert "Tableau 1" in body.text and at_first == 1
    body.send_keys("\ue014")  # the right arrow
    assert "Tableau 2" in body.text and "Tableau 1" not in body.text and shapes() > at_first
    previous.click()
    assert shapes() == at_first
    everything.click()
    assert "The problem" in body.text and "Certificate verified" in body.text

    browser.execute_cdp_cmd(
        "Emulation.setDeviceMetricsOverride",
        {"width": 360, "height": 640, "deviceScaleFactor": 1, "mobile": True},
    )
    assert browser.execute_script("return document.documentElement.scrollWidth") <= 360
    everything.click()
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": "print"})
    assert "Tableau 3" in body.text and "Show all" not in body.text
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": ""})
    browser.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
    browser.refresh()
    assert (
        "Tableau 3" in (text := browser.find_element("tag name", "body").text)
        and "Show all" not in text
    )


@pytest.mark.parametrize(
    ("ending", "start"), [("svg", b"<?xml"), ("png", b"\x89PNG"), ("pdf", b"%PDF")]
)
def test_plot(cli, ending, start):
    cli("plot", "ice-cream", "-o", f"a.{ending}")
    assert Path(f"a.{ending}").read_bytes().startswith(start)
    assert "no picture" in cli("plot", "cycling", "-o", f"b.{ending}", status=2).stderr


def figure(problem):
    task = prepare(problem, Options())
    return picture_of(task, task.steps())


def points(picture, kind, role):
    return {
        p
        for shape in picture.shapes
        if isinstance(shape, kind) and shape.role == role
        for p in shape.points
    }


def test_the_picture_shows_the_true_region_path_and_lattice():
    picture = figure(tutor.load("first"))
    assert points(picture, Polygon, "region") == {(0, 0), (11, 0), (10, 3), (8, 5), (0, 10)}
    assert points(picture, Dots, "path") == {(0, 0), (0, 10), (8, 5)}
    assert len(points(figure(tutor.load("gomory")), Dots, "lattice")) == 9 + 7 + 5 + 4
    assert len(points(figure(tutor.load("klee-minty")), Dots, "path")) == 8
    assert not points(figure(tutor.load("infeasible")), Polygon, "region")


def test_every_small_problem_can_be_drawn_with_its_optimum_in_sight():
    for seed in range(120):
        problem = random_problem(seed, integer=0.5 * (seed % 3 == 0), boxed=seed % 3 == 0)
        if len(problem.names) in (2, 3):
            picture = figure(problem)
            w = picture.window
            assert all(
                w.left <= x <= w.right and w.bottom <= y <= w.top
                for x, y in points(picture, Dots, "optimum")
            )
            assert "tikzpicture" in render([picture], "latex", Page()).content
