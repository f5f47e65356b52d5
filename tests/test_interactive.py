"""`solve -i`, through a pipe and in a real terminal."""

import os
from pathlib import Path

import pexpect
import pytest
from helpers import PROGRAM, prose
from internals import View, task

from tutor.document.blocks import Table
from tutor.teaching.interactive.dialogue import Dialogue


@pytest.fixture
def sit(cli):
    def run(answers, *arguments):
        return cli(
            "solve", *(arguments or ["first"]), "-i", input="\n".join(answers.split("|")) + "\n"
        ).stdout

    return run


def test_enter_alone_steps_through(sit):
    output = sit("||||")
    assert "the maximum is z = 288" in output
    assert "Left to the rule: 5" in output


def test_nothing_is_given_away_before_the_choice(sit):
    before, after = sit("x2|x5").split("> x5")
    assert "ratio" not in before and "ratio" in after
    prompts = [line for line in sit("x2|x5|x1|x4").splitlines() if "Which variable enters" in line]
    assert len(prompts) == 3 and len(set(prompts)) == 1


def test_a_wrong_answer_is_explained_tried_and_asked_again(sit):
    output = prose(sit("x2|x3|try|x5|quit"))
    assert "x₃ has ratio 33, but x₅ reaches zero at 10: it would become −184" in output
    assert "x₄ = −20 and x₅ = −184 are negative" in output
    assert "Right first time: 1 of 2" in output
    assert "not the smallest ratio (1)" in output


def test_another_legal_choice_is_followed_and_can_be_replayed(sit):
    output = prose(sit("x1|x3|auto"))
    assert "The rule would have taken x₂" in output
    assert "lp-tutor solve first --steps --path x1:x3,x2:x4,x3:x5" in output


@pytest.mark.parametrize(
    ("name", "answers", "words"),
    [
        ("first", "optimal", "Not yet"),
        ("ray", "x1|x3|x2|x4|unbounded", "can be made as large"),
        ("ray", "x1|x3|unbounded", "can be made as large"),
        ("infeasible", "||||phase 1 over|infeasible", "artificials still sum to 8"),
        ("two-phase", "||||optimal|phase 1 over", "only of y"),
        ("gomory", "||||optimal|optimal|x2|quit", "--path x2:x4,x1:x3,source=x2"),
    ],
)
def test_the_student_recognises_the_end(sit, name, answers, words):
    assert words in prose(sit(answers, name))


def test_the_dual_simplex_asks_for_the_row_first(sit):
    output = sit("x4|x2|quit", "dual-simplex", "--method", "dual")
    assert output.index("Which variable leaves?") < output.index(
        "x₄ leaves. Which variable enters?"
    )


def test_hints_go_from_the_rule_to_the_answer(sit):
    hints = prose(sit("hint|hint|hint|hint|quit")).split("Hint ")[1:]
    assert "x₂" not in hints[0] and "−24 for x₂" in hints[1] and "x₂ enters" in hints[2]
    assert "Hints taken: 3" in hints[3]


def test_undo_goes_back_one_decision_at_a_time(sit):
    output = prose(sit("undo|x2|x5|undo|undo|x1||quit"))
    assert "no decision to take back" in output
    assert output.endswith("--path x1:x3")


def test_save_writes_the_students_path(sit):
    output = sit("x1|x3|save mine.md|save a.xyz|save|quit")
    assert "x₁ enters, as chosen" in Path("mine.md").read_text("utf-8")
    assert "names no format" in output and "Name a file" in output


def test_german_commands_and_answers(sit):
    output = prose(
        sit("tipp|warum|hilfe|x1|zurueck|x1|x3|zeige|unbeschränkt", "ray", "--lang", "de")
    )
    assert (
        "Tipp 1 von 3" in output
        and "zurückgenommen" in output
        and "Auf Anhieb richtig: 3 von 4 Entscheidungen. Mit Hilfe richtig: 1." in output
    )


def test_the_end_of_input_is_quiet(sit):
    assert "Summary" not in sit("x2")


def test_drill_checks_cell_by_cell(sit):
    answers = "x2|33 13 10|x5|5/8 1 0 0 1/8|0,625 1 0 0 1/8 10|19/8 0 1 0 1/8 24|19/8 0 1 0 -1/8 24|19/8, 0, 1, 0, -1/8, 23|quit"
    output = prose(sit(answers, "first", "--drill"))
    assert "Type 6 numbers" in output
    assert "x₅: 1/8 has the wrong sign" in output
    assert "b: 24 is not right. Worked out: 33 − 1·10 = 23" in output
    assert "Numbers right first time: 13 of 15" in output


@pytest.fixture
def terminal():
    environment = {**os.environ, "TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"}
    child = pexpect.spawn(
        PROGRAM, ["solve", "first", "-i"], env=environment, encoding="utf-8", timeout=60
    )
    wait_for_prompt(child, "Which variable enters")
    yield child
    child.close(force=True)


def wait_for_prompt(child, text):
    child.expect_exact(text)
    child.expect_exact("\x1b[?2004h")  # the line editor has taken over


def test_a_terminal_has_completion_and_history(terminal):
    terminal.send("hin\t")
    terminal.expect_exact("hin")
    terminal.expect_exact("t")
    terminal.send("\r")
    wait_for_prompt(terminal, "Hint 1 of 3")
    terminal.expect_exact(">")
    terminal.send("\x1b[A")
    terminal.expect_exact("hint")
    terminal.send("\r")
    wait_for_prompt(terminal, "Hint 2 of 3")
    terminal.send("auto\r")
    terminal.expect_exact("Hints taken: 2")
    terminal.expect(pexpect.EOF)
    assert terminal.wait() == 0


@pytest.mark.parametrize(("key", "status"), [("c", 130), ("d", 0)])
def test_control_keys_end_quietly(terminal, key, status):
    terminal.sendcontrol(key)
    terminal.expect(pexpect.EOF)
    assert "Traceback" not in terminal.before and "Aborted" not in terminal.before
    assert terminal.wait() == status


def test_the_dialogue_takes_lines_and_returns_blocks(capsys):
    dialogue = Dialogue(task("first"), View(), "en", save=print, command=str)
    assert Table in list(map(type, dialogue.begin()))
    assert "x2" in dialogue.prompt.choice.candidates
    for line, tone in (("x3", "bad"), ("x2", "good")):
        verdict, *_ = dialogue.reply(line)
        assert verdict.tone == tone
    list(dialogue.reply("auto"))
    assert (dialogue.prompt, dialogue.result.objective) == (None, 288)
    assert capsys.readouterr() == ("", "")


@pytest.mark.parametrize("row", ["III", "iii", "row 3", "Zeile III", "R3", "X5", "5", "x5 leaves"])
def test_a_row_is_understood_however_it_is_named(sit, row):
    assert "Right first time: 2 of 2" in sit(f"x2|{row}|quit")


@pytest.mark.parametrize("line", ["not x5", "x4 or x5", "3", "-5", "x5 + 1"])
def test_a_doubtful_answer_is_not_guessed(sit, line):
    assert "Right first time: 1 of 1" in sit(f"x2|{line}|quit")


@pytest.mark.parametrize("word", ["yes", "Ja", "y", "j"])
def test_yes_is_understood(sit, word):
    assert "✓ Right" in sit(f"|{word}|quit", "central-path", "--method", "interior-point")


def test_an_answer_after_a_hint_is_not_right_first_time(sit):
    assert "Right first time: 0 of 1 decision. Right with help: 1." in prose(sit("hint|x2|quit"))


def test_a_drills_hints_go_rule_place_answer(cli):
    typed = "x2\nhelp\nhint\nhint\nhint\n33 13 10\nquit\n"
    output = prose(cli("solve", "first", "--drill", input=typed).stdout)
    before, rule, place, answer = output.split("Hint ")
    assert "Type 3 numbers" in before
    assert "Divide each right-hand side" in rule and "80" not in rule
    assert "80/8 = ?" in place and "10" not in place
    assert "80/8 = 10" in answer and "Numbers right first time: 0 of 3" in answer


def test_an_amount_over_the_budget_is_explained(sit):
    assert "y₂ = 9 is not possible from x₁ = 1" in sit("9|quit", "allocation-sales")


def test_no_artificials_are_mentioned_where_there_are_none(sit):
    output = sit("unzulässig|x1|x5|x2|unzulässig|ende", "unbounded", "--lang", "de")
    assert output.count("✗") == 2 and "künstlich" not in output


def test_a_wrong_sign_in_the_dual_is_refuted_with_its_row(cli):
    output = prose(cli("dual", "machines", "-i", input="u1<=0\nU1 ≥ 0\nquit\n").stdout)
    assert "makes c1 read −40x₁ − 24x₂ ≥ −480" in output and "✓ Right" in output


def test_parametric_asks_before_it_shows_the_interval(cli):
    output = cli("parametric", "production", "--rhs", "c1=1", "-i", input="\n" * 7).stdout
    assert "turn negative first" in output and "160/13" not in output


@pytest.mark.parametrize("corner", ["corner d", "(5; 30)", "x1=5, x2=30"])
def test_a_corner_is_understood_by_its_coordinates(sit, corner):
    assert "1 of 1" in sit(corner, "production", "--method", "graphical")


def test_a_series_of_steps_has_one_heading(sit):
    assert sit("x2", "ice-cream", "--method", "fourier-motzkin").count("Back-substitution") == 1
