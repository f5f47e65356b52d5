"""Searches a topic's drafts for one that meets every demand."""

import shlex
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count, islice
from time import monotonic
from typing import Any

from tutor.core.dice import Dice
from tutor.core.errors import InputError
from tutor.core.message import Language
from tutor.core.options import Options, flag
from tutor.document.blocks import Block
from tutor.files.text import Source
from tutor.framework.recipe import Exercise, Maker, Recipe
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
    text: str, ending: str, notes: Sequence[str], story: Sequence[Block], plain: Plain
) -> str:
    """A problem file's text under comments."""
    lines = list(notes)
    if story:
        if lines:
            lines.append("")
        lines += [*(s.rstrip() for s in text_lines(story, plain, 90)), ""]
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
        if name not in recipe.takes:
            raise InputError(
                say.NOT_FOR_TOPIC(
                    option=flag(name), topic=topic, options=", ".join(map(flag, recipe.takes))
                )
            )
    return recipe


def generate(topic: str, options: Options, seed: int, language: Language = "en") -> Generated:
    makers, dice = recipe_for(topic, options).makers(options), Dice(seed)
    deadline = monotonic() + SECONDS
    obstacles: Counter[str] = Counter()
    for maker in makers:
        for draft, misses in islice(
            _drafts(maker, dice), None if maker is makers[-1] else _DRAFTS_PER_DEFAULT
        ):
            if not misses:
                exercise = maker.exercise(draft, dice)
                # The file is what the student gets, so that is solved and verified once more.
                prepare(
                    parse(Source("exercise" + exercise.ending, exercise.text)), exercise.options
                ).result()
                return Generated(
                    exercise, _command(topic, options, seed, language if exercise.story else None)
                )
            # A demand that is all that stands in the way tells most.
            obstacles.update(dict.fromkeys(misses, 20 if len(misses) == 1 else 1))
            if monotonic() > deadline:
                raise _give_up(obstacles, options)
    raise _give_up(obstacles, options)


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
