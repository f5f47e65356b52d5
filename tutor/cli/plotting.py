"""`plot`: a problem's picture as a file."""

from tutor.cli import messages as say
from tutor.cli.output import Destination, session
from tutor.cli.parameters import Request
from tutor.cli.reporting import Progress, warn
from tutor.cli.solving import task_for
from tutor.core.errors import InputError, Place
from tutor.core.limits import Budget
from tutor.document.explain import View
from tutor.teaching.working import picture_of

PICTURES = (".svg", ".png", ".pdf")


def plot(file: str, request: Request) -> None:
    with session(request.lang, request.style) as settings:
        path, language = request.output, settings.language
        if path is None or path.suffix.lower() not in PICTURES:
            raise InputError(
                say.PICTURE_ENDING(endings=", ".join(PICTURES)), Place(str(path)) if path else None
            )
        view = View(settings.layout)
        task = task_for(file, request, language, view)
        progress = Progress(language)
        figure = picture_of(
            task, task.steps(Budget(task.options.limit, task.options.time_limit, progress)), view
        )
        progress.clear()
        if figure is None:
            raise InputError(say.NO_PICTURE(), Place(file))
        from tutor.render.drawing import draw

        drawn = draw(figure, language, path.suffix.lower()[1:])
        warn(drawn.warnings, language)
        Destination("text", path, language).write(drawn.content)
