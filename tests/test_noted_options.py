"""`check` takes the options that a sheet noted for an exercise."""

import pytest

from tutor.library.examples import examples

NORTHWEST = "20 0 0\n10 20 10\n"
PROBLEM = (
    'kind = "transport"\nsupply = [20, 40]\ndemand = [30, 20, 10]\ncosts = [[9, 1, 5], [2, 8, 3]]\n'
)


def opening_is_wrong(cli, *words):
    return "Vogel" in cli("check", *words, status=1).stdout


@pytest.mark.parametrize(
    "note",
    [
        "Solve it with --start vogel.",
        "Zu lösen mit --start vogel.",
        "`check` needs --start vogel.",
        "`check` braucht --method stepping-stone --start vogel.",
    ],
)
@pytest.mark.parametrize("beside", [False, True])
def test_a_noted_option_counts_unless_another_is_given(cli, write, note, beside):
    work = write("work.txt", NORTHWEST)
    assert not opening_is_wrong(cli, write("plain.toml", PROBLEM), work)
    file = write("exercise-1.toml", PROBLEM if beside else f"# {note}\r\n{PROBLEM}")
    if beside:
        write("exercise-1-options.txt", note + "\n")
    assert opening_is_wrong(cli, file, work)
    assert not opening_is_wrong(cli, file, work, "--start", "northwest")


def test_a_note_that_cannot_be_read_is_named(cli, write):
    file = write("p.lp", "\\ Solve it with --rule.\n" + examples()["first"].text)
    assert "p.lp:1" in cli("check", file, "--template", status=2).stderr


def test_a_given_option_must_apply(cli):
    assert "--start" in cli("check", "first", "--template", "--start", "vogel", status=2).stderr
