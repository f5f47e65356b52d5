"""The one file in which a student fills in all tasks of a sheet."""

import textwrap
from collections.abc import Iterator, Sequence

from tutor.core.errors import InputError
from tutor.document.explain import View
from tutor.document.text import Text
from tutor.render.plain import Plain
from tutor.teaching.marking import form
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.exam import variant_name
from tutor.teaching.sheets.roster import Student
from tutor.teaching.sheets.worked import Exercise, Part, Worked

FORM = "form.txt"
_WIDTH = 96


def forms(
    title: str, student: Student | None, exercises: Sequence[Exercise], view: View, plain: Plain
) -> str:
    lines = [*_help(title, plain)]
    if student:
        lines += _help(say.FORM_OF(who=variant_name(student)), plain)
    lines += _help(say.FORM_HELP(), plain)
    for exercise in exercises:
        if not isinstance(exercise, Worked):
            lines += ["", _heading(exercise, "", plain), *_help(say.IN_OWN_WORDS(), plain), ""]
            continue
        for part in exercise.parts:
            lines += [
                "",
                _heading(exercise, part.letter, plain),
                _form(exercise, part, view, plain),
            ]
    return "\n".join(lines) + "\n"


def _heading(exercise: Exercise, letter: str, plain: Plain) -> str:
    """It does not begin with `#`, since students delete the help."""
    task = f" ({letter})" if letter else ""
    return f"=== {plain(say.EXERCISE(n=exercise.number))}{task} [{exercise.code}] ==="


def _help(text: Text, plain: Plain) -> Iterator[str]:
    return (f"# {line}" for line in textwrap.wrap(plain(text), _WIDTH))


def _form(worked: Worked, part: Part, view: View, plain: Plain) -> str:
    try:
        return form(
            worked.problem,
            part.name,
            worked.given.options,
            language=plain.language,
            view=worked.view(view),
        )
    except InputError:
        return "\n".join(_help(say.IN_OWN_WORDS(), plain)) + "\n"
