"""An option that is given twice is used twice or refused, in every command."""

import pytest
from helpers import prose
from typer.core import TyperOption
from typer.main import get_command

from tutor.cli.app import app
from tutor.teaching.sheets.messages import CHECK_WITH

COMMANDS = get_command(app).commands


@pytest.mark.parametrize("command", COMMANDS)
def test_no_option_loses_its_first_value(cli, command):
    options = [p for p in COMMANDS[command].params if isinstance(p, TyperOption)]
    single = [option.opts for option in options if not (option.multiple or option.is_flag)]
    assert single
    for names in single[:: 1 + len(single) // 8]:
        first, second = ("en", "de") if "--lang" in names else ("1", "2")
        said = prose(cli(command, names[-1], first, f"{names[0]}={second}", status=2).stderr)
        assert f"is given twice, as `{first}` and as `{second}`" in said


def test_the_same_value_twice_is_harmless(cli):
    twice = cli("solve", "first", "--rule", "bland", "--rule=bland", "--steps", "--steps")
    assert twice.stdout == cli("solve", "first", "--rule", "bland", "--steps").stdout


def test_the_refusal_follows_the_language(cli):
    result = cli("solve", "first", "--limit", 1, "--limit", 2, "--lang", "de", status=2)
    assert "zweimal angegeben" in result.stderr


def test_a_noted_option_is_not_dropped_either(cli, write):
    file = write("p.lp", "max x1\nx1 <= 1\n")
    write("p-options.txt", CHECK_WITH.en.format(options="--rule bland --rule dantzig"))
    assert "given twice" in prose(cli("check", file, "--template", status=2).stderr)
