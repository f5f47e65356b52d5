"""Every bundled problem, through every method, format and language, and the interactive mode."""

import importlib
import json
import pkgutil
import random
import re
from functools import cache
from pathlib import Path

import pytest
from helpers import data, prose
from pypdf import PdfReader

import tutor
from tutor.core.choice import Choice
from tutor.core.errors import InputError
from tutor.core.message import FIELD, LANGUAGES, Phrase
from tutor.core.options import Options
from tutor.core.stepper import Stepper
from tutor.core.steps import Result
from tutor.document.explain import View, drills, explain, pose
from tutor.document.figure import Figure
from tutor.library import catalog
from tutor.library.examples import examples, starters
from tutor.library.running import prepare
from tutor.render.formats import render
from tutor.render.json import json_text
from tutor.render.page import Page
from tutor.render.plain import Plain
from tutor.teaching.working import document_blocks

# Words that no German page has, unless the problem's own names bring them.
ENGLISH = re.compile(
    r"\b(the|(?<!branch )and|with|is|are|of|from|each|row|column|cost|that|this|no)\b", re.I
)
PROVED = ("optimal", "infeasible", "unbounded")


@cache
def runs(example):
    """Each method that applies, with its task and steps. One that does not must say so."""
    problem, found = tutor.load(example), {}
    for method in catalog.topic(problem.kind).methods:
        try:
            task = prepare(problem, Options(method=method, limit=300))
            found[method] = (task, list(task.steps()))
        except InputError as error:
            assert "--method" in str(error), error
    assert found
    return found


def english_in(text, example):
    own = examples()[example].text.split("\n", 2)[2].lower()
    text = re.sub(r"`[^`]*`|--\S+", "", text)
    return [word for word in ENGLISH.findall(text) if f'"{word.lower()}' not in own]


@pytest.fixture(scope="module", params=examples())
def example(request):
    """Runs an example's tests one after another, so that they share its `runs`."""
    yield request.param
    runs.cache_clear()


def test_every_method_gives_the_same_answer_in_every_format(example):
    results = [steps[-1] for _, steps in runs(example).values()]
    # Crashing changes the durations that the other methods take as given.
    proved = [r for r in results if r.status in PROVED and r.method != "crashing"]
    assert len({(result.status, str(result.objective)) for result in proved}) <= 1
    everything = []
    for number, (task, steps) in enumerate(runs(example).values()):
        result = json.loads("".join(json_text(steps)))
        assert (result["kind"], result["status"]) == (task.problem.kind, steps[-1].status)
        assert steps[0].type == "problem" and all(step["type"] for step in result["steps"])
        blocks = list(document_blocks(task, steps, View()))
        # Drawing is slow: LaTeX gets every picture, and the PDF that of the default method.
        bare = [block for block in blocks if not isinstance(block, Figure)]
        everything += bare if number else blocks
        for language in LANGUAGES:
            ending = [
                b for b in explain(steps[-1:], task.viewed(View())) if not isinstance(b, Figure)
            ]
            answer = render(ending, "text", Page(language)).content
            text = render(bare, "text", Page(language)).content
            assert answer.strip() in text
            assert language == "en" or not english_in(text, example)
            for name, shown in (("latex", blocks), ("markdown", bare), ("html", bare)):
                page = render(shown, name, Page(language)).content
                assert numbers_in(answer) <= numbers_in(page), name
    language = LANGUAGES[len(example) % 2]
    assert render(everything, "pdf", Page(language)).content.startswith(b"%PDF")


def numbers_in(page):
    """The numbers of the answer, which is the page's last part."""
    answer = re.split(r"(?m)^(?:|## |\\section\*\{|.*<h\d[^>]*>)(?:Answer|Ergebnis)\b", page)[-1]
    return set(re.findall("[0-9]+", answer))


def texts_of(choice, question, rng):
    wrong = [answer for answer in choice.candidates if choice.objection(answer)]
    yield from (question.prompt, question.why, *question.hints, question.named(choice.default))
    yield from map(question.objection, rng.sample(wrong, min(4, len(wrong))))


def test_a_student_who_takes_any_allowed_way_gets_the_same_answer(example):
    rng, german = random.Random(example), Plain("de")
    for task, steps in runs(example).values():
        if task.options.method == "fourier-motzkin" and len(task.problem.names) > 3:
            continue  # in another order it may well outgrow its limit
        stepper, asked, last = Stepper(task.working()), 0, None
        event = stepper.advance()
        while event is not None:
            answer, texts = None, []
            if not isinstance(event, Choice):
                last, found = event, drills(event, View()) if asked < 12 else ()
                texts = [t for d in found for b in d.blanks for t in (d.prompt, b.calculation)]
            elif (asked := asked + 1) > 12:
                answer = event.default
            else:
                assert not event.objection(event.default) and event.default in event.candidates
                answer = rng.choice([c for c in event.candidates if not event.objection(c)])
                texts = list(texts_of(event, pose(event, View()), rng))
            assert not english_in(" ".join(map(german, texts)), example)
            event = stepper.advance(answer)
        if last.status in PROVED and steps[-1].status in PROVED:
            assert (last.status, last.objective) == (steps[-1].status, steps[-1].objective)


def test_the_interactive_mode_ends_with_the_same_answer(cli, example):
    answer = prose(cli("solve", example).stdout.split("\n\n", 1)[1])
    assert answer.startswith("Answer")
    assert answer in prose(cli("solve", example, "-i", input="hint\nwhy\n\n\n\nauto\n").stdout)


def phrases():
    def found_in(value):
        if isinstance(value, Phrase):
            yield value
        elif isinstance(value, dict | tuple | list):
            for item in value.values() if isinstance(value, dict) else value:
                yield from found_in(item)

    for module in pkgutil.walk_packages(tutor.__path__, "tutor."):
        if "messages" in module.name:
            names = vars(importlib.import_module(module.name))
            yield from found_in([value for key, value in names.items() if key.isupper()])


def test_every_message_has_both_languages_with_the_same_fields():
    def fields(template):
        return {field[1] for field in FIELD.finditer(template) if field[2] is None}

    everything = list(phrases())
    assert len(everything) > 1000
    for phrase in everything:
        assert phrase.en and phrase.de and fields(phrase.en) == fields(phrase.de), phrase
        assert not ENGLISH.search(re.sub(r"`[^`]*`|\{\w+|--\S+", "", phrase.de)), phrase
        assert phrase.en.count("$") % 2 == phrase.de.count("$") % 2 == 0, phrase


@pytest.mark.parametrize("kind", catalog.kinds())
def test_every_kind_has_a_starter_and_an_example(cli, write, kind):
    file = write("new" + starters()[kind].path.suffix, cli("new", kind).stdout)
    result = cli("solve", file, "--format", "json")
    assert (data(result)["kind"], result.stderr) == (kind, "")
    assert any(tutor.load(example).kind == kind for example in examples())


@pytest.mark.parametrize("kind", catalog.kinds())
def test_no_option_is_ignored(cli, kind):
    """An option is read, so that a senseless value is refused; or it is refused as such."""
    for flag in catalog.flags("solve"):
        if flag.takes != "nothing":
            cli("solve", starters()[kind].path, "--" + flag.name.replace("_", "-"), "?", status=2)


@pytest.mark.parametrize("kind", catalog.kinds())
def test_a_kind_that_converts_keeps_its_optimum(cli, kind):
    file = starters()[kind].path
    if "convert" not in catalog.topic(kind).commands:
        assert "does not apply" in cli("convert", file, "--to", "lp", status=2).stderr
        return
    for target in ("lp", "mps"):
        written = tutor.loads(cli("convert", file, "--to", target).stdout)
        assert tutor.solve(written).objective == tutor.solve(tutor.load(file)).objective


def test_every_generated_topic_goes_onto_one_sheet(cli, write):
    parts = (f'[[exercise]]\ngenerate = {{ topic = "{t}" }}\n' for t in catalog.generators())
    cli(
        "sheet",
        write("all.toml", 'title = "Alles"\nlanguage = "de"\n' + "".join(parts)),
        "-o",
        "out",
    )
    for name in ("sheet", "solutions"):
        pages = PdfReader(Path("out", f"{name}.pdf")).pages
        text = " ".join(page.extract_text() for page in pages)
        assert f"Aufgabe {len(catalog.generators())}" in text and not ENGLISH.search(text)


def test_a_step_without_an_explanation_fails_loudly():
    class Unexplained(Result):
        pass

    with pytest.raises(NotImplementedError, match="Unexplained"):
        list(explain([Unexplained(kind="game", method="", status="optimal")], View()))


@pytest.mark.parametrize("kind", catalog.kinds())
def test_each_option_of_a_method_has_its_flag(kind):
    topic = catalog.topic(kind)
    assert set(topic.recipes()) == set(catalog.kinds()[kind].generators)
    for command in ("solve", *topic.commands):
        flags = {flag.name for flag in catalog.flags(command)} | {"style", "z_column", "work"}
        assert all(set(method.takes) <= flags for method in topic.methods_of(command).values())
