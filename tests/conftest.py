import gc
from functools import cache

import pytest
import typer.testing
from hypothesis import settings
from typer.testing import CliRunner

from tutor.cli.app import app

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
gc.set_threshold(50_000)  # as the program does
# The runner would build all commands anew for each call, which takes longer than most calls.
typer.testing._get_command = cache(typer.testing._get_command)


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch, tmp_path):
    """English, 80 columns, and an empty folder to work in."""
    for name in ("LC_ALL", "LC_MESSAGES", "COLUMNS", "NO_COLOR", "FORCE_COLOR", "TTY_COMPATIBLE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("LANG", "C.UTF-8")
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def cli():
    def run(*arguments, input=None, status=0):
        result = CliRunner().invoke(app, list(map(str, arguments)), input, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    return run


@pytest.fixture
def write(tmp_path):
    def write_file(name, content):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return name

    return write_file
