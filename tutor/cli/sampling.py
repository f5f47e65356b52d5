"""`layout`: the `[layout]` table that reproduces a sample tableau."""

from textwrap import wrap

from tutor.cli import messages as say
from tutor.cli.output import Destination, session
from tutor.cli.reporting import warn
from tutor.core.errors import InputError, Notice, Place
from tutor.framework.layout_table import nearest_preset, write_layout
from tutor.library import catalog
from tutor.library.loading import load
from tutor.render.plain import Plain

_COMMENT_WIDTH = 80


def show_layout(file: str, sample: str, lang: str | None) -> None:
    with session(lang) as settings:
        language, problem = settings.language, load(file)
        warn(problem.warnings, language)
        recognise = catalog.topic(problem.kind).sample_layout
        if recognise is None:
            raise InputError(say.NO_TABLEAUS(kind=problem.kind), Place(file))
        found = recognise(problem, sample)
        if found.wrong:
            warn([Notice(say.SAMPLE_IS_WRONG(count=found.wrong), Place(sample))], language)
        left_open = say.LEFT_OPEN(
            preset=nearest_preset(found.layout, language), keys=", ".join(found.open)
        )
        comment = wrap(
            Plain(language)(left_open), _COMMENT_WIDTH, initial_indent="# ", subsequent_indent="# "
        )
        table = write_layout(found.layout, language)
        Destination("text", None, language).write("\n".join([table, *comment, ""]))
