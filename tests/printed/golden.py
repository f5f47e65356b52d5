"""Compares a text with its file in tests/golden, or renews the file."""

import difflib
import os
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent.parent / "golden"


def assert_golden(name, text):
    path = FOLDER / name
    if os.environ.get("LP_TUTOR_RENEW_GOLDEN"):
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8", newline="\n")
    expected = path.read_text("utf-8")
    if text != expected:
        lines = difflib.unified_diff(
            expected.split("\n"), text.split("\n"), name, "now", lineterm=""
        )
        shown = "\n".join(list(lines)[:60])
        pytest.fail(f"{shown}\n\nIf the change is meant, run `make golden`.", pytrace=False)
