"""Each student's problems."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from tutor.core.dice import derived_seed
from tutor.core.errors import InputError
from tutor.core.message import Language
from tutor.core.options import Options
from tutor.files.text import Source, read_bytes
from tutor.framework.recipe import Story
from tutor.framework.topic import Problem
from tutor.library.loading import load, parse
from tutor.teaching.exercises import generate
from tutor.teaching.sheets.definition import ExerciseSpec, Sheet


@dataclass(frozen=True)
class Given:
    """One exercise's problem. `fingerprint` is equal for equal problems."""

    content: bytes
    ending: str
    options: Options
    story: Story | None = None
    fingerprint: str = ""
    command: str = ""  # generates it again

    def problem(self, spec: ExerciseSpec) -> Problem:
        return (
            load(spec.file, spec.reading)
            if spec.file
            else parse(Source("exercise" + self.ending, self.content.decode()))
        )


@contextmanager
def located(spec: ExerciseSpec) -> Iterator[None]:
    """An error with no place of its own belongs to this exercise of the sheet."""
    try:
        yield
    except InputError as error:
        raise InputError(error.message, error.place or spec.place) from None


def _given(spec: ExerciseSpec, seed: int, language: Language) -> Given:
    if spec.file:
        return Given(read_bytes(spec.file), spec.file.suffix, spec.options)
    if not spec.topic:
        return Given(b"", "", spec.options)
    made = generate(spec.topic, spec.demands, seed if spec.seed is None else spec.seed, language)
    exercise = made.exercise
    method = exercise.options.method if spec.options.method == "auto" else spec.options.method
    options = replace(
        spec.options, method=method, settings={**exercise.options.settings, **spec.options.settings}
    )
    return Given(
        exercise.text.encode(),
        exercise.ending,
        options,
        exercise.story,
        exercise.text,
        made.command,
    )


def problems_for(sheet: Sheet, language: Language, key: str, draw: int) -> list[Given]:
    """`draw` counts how often this student's problems were drawn again, to differ from others'."""
    given = []
    for number, spec in enumerate(sheet.exercises, 1):
        with located(spec):
            given.append(_given(spec, derived_seed(sheet.seed or 0, key, number, draw), language))
    return given
