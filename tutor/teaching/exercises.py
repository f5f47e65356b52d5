"""Searches a topic's drafts for one that meets every demand.

From generator 2 on, all seeds take the same work. Fixed seeds settle which maker serves the options
and how much work is usual for it; a seed then draws problems until one takes just that.
"""

import shlex
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count, islice
from time import monotonic
from typing import Any

from tutor.core.dice import Dice
from tutor.core.errors import InputError
from tutor.core.message import Language
from tutor.core.options import Options, flag
from tutor.core.stepper import recorded
from tutor.core.steps import Step
from tutor.files.text import Source
from tutor.framework.recipe import Exercise, Maker, Recipe, Story, generator_of
from tutor.library import catalog
from tutor.library.loading import parse
from tutor.library.misplaced import unknown_kind
from tutor.library.running import prepare
from tutor.render.plain import Plain
from tutor.render.terminal.layout import text_lines
from tutor.teaching import messages as say

# The drafts come in an order that depends on the seed alone. Time only decides when to give up.
SECONDS = 7.0
_DRAFTS_PER_DEFAULT = 1_500
_FRESH, _MOST_DRAFTS_WITHOUT_GAIN = 10, 40
_SAMPLES, _MOST_DRAWS = 7, 300


@dataclass(frozen=True)
class Generated:
    exercise: Exercise
    command: str

    def file_text(self, language: Language) -> str:
        """The problem, under the command that made it and its story."""
        exercise, plain = self.exercise, Plain(language)
        lines = [self.command]
        method = ["--method", exercise.options.method] if exercise.options.method != "auto" else []
        if words := [*method, *exercise.options.words()]:
            lines.append(plain(say.SOLVE_WITH(options=shlex.join(words))))
        return commented(exercise.text, exercise.ending, lines, exercise.story, plain)


def commented(
    text: str, ending: str, notes: Sequence[str], story: Story | None, plain: Plain
) -> str:
    """A problem file's text under comments."""
    lines = list(notes)
    if story:
        if lines:
            lines.append("")
        lines += [*(s.rstrip() for s in text_lines(story.blocks(), plain, 90)), ""]
    mark = "\\" if ending == ".lp" else "#"
    return "".join(f"{mark} {line}".rstrip() + "\n" for line in lines) + text


def _drafts(maker: Maker[Any], dice: Dice) -> Iterator[tuple[Any, Mapping[str, int]]]:
    """The best of a few fresh drafts is varied for as long as that helps; then all begins anew."""
    while True:
        best, least, stale = None, float("inf"), 0
        for attempt in count():
            draft = maker.propose(dice) if attempt < _FRESH else maker.vary(best, dice)
            misses = maker.misses(draft)
            yield draft, misses
            distance = sum(misses.values())
            stale = 0 if distance < least else stale + 1
            if distance <= least:
                best, least = draft, distance
            if stale > _MOST_DRAFTS_WITHOUT_GAIN * (3 if least < 3 else 1):
                break


def recipe_for(topic: str, options: Options) -> Recipe:
    if topic not in catalog.generators():
        raise unknown_kind(topic, catalog.generators(), say.A_TOPIC())
    recipe = catalog.topic(catalog.generators()[topic]).recipes()[topic]
    for name in options.settings:
        if name not in (*recipe.takes, "generator"):
            raise InputError(
                say.NOT_FOR_TOPIC(
                    option=flag(name), topic=topic, options=", ".join(map(flag, recipe.takes))
                )
            )
    return recipe


def generate(topic: str, options: Options, seed: int, language: Language = "en") -> Generated:
    recipe = recipe_for(topic, options)
    if generator_of(options) == 1:
        exercise = _search(recipe.makers(options), options, Dice(seed)).exercise
    else:
        exercise = _of_usual_work(topic, recipe, options, Dice(seed))
    return Generated(exercise, _command(topic, options, seed, language if exercise.story else None))


@dataclass(frozen=True)
class _Found:
    exercise: Exercise
    steps: Sequence[Step]
    maker: Maker[Any]
    drafts: int


def _search(makers: Sequence[Maker[Any]], options: Options, dice: Dice) -> _Found:
    deadline = monotonic() + SECONDS
    obstacles: Counter[str] = Counter()
    for maker in makers:
        drafts = islice(_drafts(maker, dice), None if maker is makers[-1] else _DRAFTS_PER_DEFAULT)
        for number, (draft, misses) in enumerate(drafts, 1):
            if not misses:
                exercise = maker.exercise(draft, dice)
                # The file is what the student gets, so that is solved and verified once more.
                problem = parse(Source("exercise" + exercise.ending, exercise.text))
                steps, _ = recorded(prepare(problem, exercise.options).working())
                return _Found(exercise, steps, maker, number)
            # A demand that is all that stands in the way tells most.
            obstacles.update(dict.fromkeys(misses, 20 if len(misses) == 1 else 1))
            if monotonic() > deadline:
                raise _give_up(obstacles, options)
    raise _give_up(obstacles, options)


_USUAL: dict[tuple[str, ...], tuple[Maker[Any], Hashable]] = {}


def _of_usual_work(topic: str, recipe: Recipe, options: Options, dice: Dice) -> Exercise:
    key = (topic, *options.words())
    if key not in _USUAL:
        _USUAL[key] = _usual(recipe, options)
    maker, work = _USUAL[key]
    for _ in range(_MOST_DRAWS):
        found = _search([maker], options, dice)
        if recipe.work is None or recipe.work(found.steps) == work:
            return found.exercise
    raise InputError(say.NO_EQUAL_WORK())


def _usual(recipe: Recipe, options: Options) -> tuple[Maker[Any], Hashable]:
    """The first maker that finds a problem, and the commonest work among a few of its problems."""
    makers, dice = recipe.makers(options), Dice(0)
    maker = makers[0] if len(makers) == 1 else _search(makers, options, dice).maker
    if recipe.work is None:
        return maker, None
    samples: list[_Found] = []
    while len(samples) < _SAMPLES and sum(s.drafts for s in samples) < _DRAFTS_PER_DEFAULT:
        samples.append(_search([maker], options, dice))
    return maker, Counter(recipe.work(s.steps) for s in samples).most_common(1)[0][0]


def _give_up(obstacles: Counter[str], options: Options) -> InputError:
    """Name a demand of the user's own where one was in the way."""
    ranked = [demand for demand, _ in obstacles.most_common()]
    given = [demand for demand in ranked if demand in options.settings]
    demand = next(iter(given or ranked), "clean")
    if demand == "clean":
        return InputError(say.NOTHING_CLEAN())
    advice = say.LEAVE_OUT if demand == "with" else say.CHANGE
    if demand.startswith("max_"):
        advice = say.RAISE
    return InputError(say.NOT_FOUND(advice=advice(option=flag(demand))))


def _command(topic: str, options: Options, seed: int, language: Language | None) -> str:
    words = ["lp-tutor", "generate", topic, "--seed", str(seed), *options.words()]
    return shlex.join([*words, *(["--lang", language] if language else [])])
