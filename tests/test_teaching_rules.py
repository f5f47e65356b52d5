"""What a good lecturer does, for all topics at once: on each method's example and random problems."""

import re
from functools import cache

import pytest
from internals import Plain, Q, blocks, explain, kinds, pose
from printed.corpus import runs_of
from printed.problems import load, random_of_kind
from printed.runs import run, texts_in
from test_golden import METHODS

from tutor.library.loading import glossary_for
from tutor.library.loading import load as load_with
from tutor.teaching.interactive.answers import Answers

ENGLISH, GERMAN = Plain("en"), Plain("de")
SEEDS = range(2)
# English words that German does not have. The test of names is the glossary's own.
ONLY_ENGLISH = re.compile(
    r"\b(the|of|is|are|and|with|for|not|from|to|has|than|each|which|this|that|it|by|row|column"
    r"|value|cost|node|stage|none|yes|no|free|feasible|infeasible|unbounded|branch|skip)\b"
)
BETWEEN_NUMBERS = re.compile(
    r"(?<![\w.])\d+(?:[,/]\d+)?, ?[−≈]? ?\d+,\d|\d,\d+, −?\d|[ (]−?\d+, −?\d"
)


@cache
def runs(kind):
    """Each method on its example, with the German names, and all options on random problems."""
    found = []
    for example, method in METHODS.values():
        if load(example).kind == kind:
            problem = load_with(example, glossary=glossary_for(example, "de"))
            found.append(run(problem, method=method))
    for seed in SEEDS:
        found += [done for _, done in runs_of(random_of_kind(kind, seed), seed, limit=6)]
    return found


def lines_of(shown):
    return [ENGLISH(text) for block in shown for text in texts_in(block)]


def questions(kind):
    """Each question that is asked, with the steps since the one before it."""
    for done in runs(kind):
        steps = []
        for event in done.events:
            if not isinstance(event, tuple):
                steps.append(event)
            elif event[0].is_asked:
                yield event[0], pose(event[0], done.view), list(explain(steps[-1:], done.view))
                steps = []


@pytest.mark.parametrize("name", METHODS)
def test_every_method_has_something_to_decide(name):
    example, method = METHODS[name]
    done = run(load(example), method=method)
    assert any(choice.is_asked for choice, *_ in done.questions)


@pytest.mark.parametrize("kind", kinds())
def test_hints_go_rule_place_answer(kind):
    for choice, question, _ in questions(kind):
        rule, place, answer = map(ENGLISH, question.hints)
        assert rule and place and answer and len({rule, place, answer}) == 3, type(choice)
        assert answer not in rule and answer not in place, type(choice)
    for drill in (drill for done in runs(kind) for drill in done.drills):
        assert ENGLISH(drill.rule), ENGLISH(drill.prompt)


@pytest.mark.parametrize("kind", kinds())
def test_a_question_never_shows_its_answer(kind):
    for choice, question, before in questions(kind):
        prompt, answer = ENGLISH(question.prompt), ENGLISH(question.hints[-1]).rstrip(".")
        shown = [*lines_of(question.scene), prompt]
        if re.search(r"\d", answer):  # without numbers, it may be as true of the step before
            shown += lines_of(before)
        if len(answer) > 12:  # a bare name or number may well stand in a table
            assert not any(answer in line for line in shown), (prompt, answer)
        assert not _marks_the_answer(question, choice), prompt
        typed = f"`{ENGLISH(question.named(choice.default))}`"
        if typed in prompt and typed not in question.prompt.phrase.en:
            assert prompt.count("`") > 2, prompt  # it is one of several that are offered


def _marks_the_answer(question, choice):
    """A pivot in the scene, or an arrow beside the right answer's name."""
    right = ENGLISH(question.named(choice.default))
    tables = (block for block in question.scene if isinstance(block, blocks.Table))
    cells = (cell for table in tables for row in table.rows for cell in row)
    return any(
        cell.mark == choice.role and ENGLISH(cell.content) == right
        for cell in cells
        if isinstance(cell, blocks.Marked)
    )


@pytest.mark.parametrize("kind", kinds())
def test_a_drill_never_shows_its_calculation(kind):
    for done in runs(kind):
        for *_, question in done.questions:
            shown = " ".join(lines_of(question.scene))
            for blank in question.drill.blanks if question.drill else ():
                worked = ENGLISH(blank.calculation)
                assert " = " not in worked or worked not in shown, ENGLISH(question.drill.prompt)


@pytest.mark.parametrize("kind", kinds())
def test_every_answer_is_understood_as_it_is_printed(kind):
    for choice, question, _ in list(questions(kind))[::3]:
        answers = Answers(choice, question, {}, glossary_for("first", "en"))
        for candidate in choice.candidates[:6]:
            for plain in (ENGLISH, GERMAN):
                name = plain(question.named(candidate))
                for typed in (name, name.upper(), name.lower()):
                    assert candidate in answers.named_by(typed), (typed, ENGLISH(question.prompt))


@pytest.mark.parametrize("kind", kinds())
def test_a_german_page_is_german(kind):
    for done in runs(kind):
        drilled = [t for d in done.drills for b in d.blanks for t in (d.rule, b.calculation)]
        for text in (t for t in [*done.texts, *drilled] if not isinstance(t, Q)):
            line = re.sub(r"`[^`]*`|Branch and Bound", "", GERMAN(text))
            assert not ONLY_ENGLISH.search(line), line
            assert not BETWEEN_NUMBERS.search(line), line
            assert not re.search(r"\d\.\d", line), line
