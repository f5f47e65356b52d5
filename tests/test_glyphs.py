"""A character that a document cannot show is named in a warning, and printed as its code."""

from pathlib import Path

import pytest
from helpers import prose
from pypdf import PdfReader

NOWHERE = "\U00018b00"  # a letter of the Khitan small script


@pytest.fixture(autouse=True)
def no_system_fonts(monkeypatch):
    """The outcome must not depend on the fonts of the machine."""
    from tutor.render import glyphs

    bundled = glyphs._fonts(False)
    monkeypatch.setattr(glyphs, "_fonts", lambda system_fonts: bundled)


def text_of(path):
    if Path(path).suffix != ".pdf":
        return Path(path).read_text("utf-8")
    return "".join(page.extract_text() for page in PdfReader(path).pages)


@pytest.mark.parametrize("ending", ["pdf", "tex"])
def test_a_name_in_a_problem(cli, write, ending):
    write("p.lp", f"max {NOWHERE} + 2 y\nrow{NOWHERE}: {NOWHERE} + y <= 4\n")
    said = prose(cli("solve", "p.lp", "--steps", "-o", f"p.{ending}").stderr)
    assert f"p.{ending}" in said and said.count(f"{NOWHERE} (U+18B00") == 1
    assert "row" in text_of(f"p.{ending}") and "[U+18B00]" in text_of(f"p.{ending}")


def test_a_document_on_standard_output_warns_too(cli):
    done = cli("solve", "-", "--format", "latex", input="max Ж\nЖ <= 1\n")
    assert "Ж (U+0416 cyrillic capital letter zhe)" in prose(done.stderr)


def test_what_can_be_shown_gets_no_warning(cli, write):
    write("p.lp", "max Łódź + Жук + λ\nŁódź + Жук + λ <= 4\n")
    assert "warning" not in cli("solve", "p.lp", "-o", "p.pdf").stderr
    write("s.toml", 'title = "{[U+0416]} Dvořák"\n[[exercise]]\nexample = "first"\n')
    assert "warning" not in cli("sheet", "s.toml", "-o", "out", "--format", "latex").stderr


@pytest.mark.parametrize(("format", "ending"), [("pdf", "pdf"), ("latex", "tex")])
def test_a_student_s_name(cli, write, format, ending):
    write("s.toml", 'title = "T"\n[[exercise]]\nexample = "knapsack-hike"\n')
    write("r.csv", f"Name,ID\nAnn,1\nLi {NOWHERE},2\n")
    done = cli("sheet", "s.toml", "--roster", "r.csv", "-o", "out", "--format", format, "--brief")
    said = prose(done.stderr)
    assert said.count("(U+18B00") == 1 and f"Li-{NOWHERE}-2" in said
    assert "[U+18B00]" in text_of(f"out/Li-{NOWHERE}-2/sheet.{ending}")


def test_a_name_in_a_picture(cli, write):
    write("p.lp", f"max {NOWHERE} + 2 y\n{NOWHERE} + y <= 4\n")
    assert "(U+18B00" in prose(cli("plot", "p.lp", "-o", "p.pdf").stderr)
    assert "[U+18B00]" in text_of("p.pdf")
