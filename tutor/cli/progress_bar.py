"""A bar on standard error, for work on a whole class."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from tutor.core.message import Language, Message
from tutor.render.plain import Plain


@contextmanager
def progress_bar(label: Message, total: int, language: Language) -> Iterator[Callable[[], None]]:
    from rich.console import Console
    from rich.progress import Progress

    # No thread of its own: the workers are forked while the bar is up.
    with Progress(
        console=Console(file=sys.stderr),
        transient=True,
        auto_refresh=False,
        disable=not (total and sys.stderr.isatty()),
    ) as bar:
        task = bar.add_task(Plain(language)(label), total=total)
        yield lambda: bar.update(task, advance=1, refresh=True)
