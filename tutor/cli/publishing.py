"""`web`: writes the site, and shows it on this machine."""

from contextlib import suppress
from functools import partial
from pathlib import Path

from tutor.cli.output import session
from tutor.cli.reporting import tell, warn
from tutor.cli.settings import chosen_language
from tutor.core.errors import InputError
from tutor.web import messages as say
from tutor.web.server import address, local_server
from tutor.web.site import SiteOrder, write_site


def publish(
    folder: Path,
    runtime: Path | None,
    sheet: Path | None,
    serve: bool,
    port: int | None,
    style: str | None,
    lang: str | None,
) -> None:
    with session(lang, style) as settings:
        language = settings.language
        if port is not None and not serve:
            raise InputError(say.PORT_ALONE())
        order = SiteOrder(folder, runtime, sheet, chosen_language(lang), settings.layout)
        size, notices = write_site(order, partial(tell, language=language))
        warn(notices, language)
        tell(say.WROTE_SITE(folder=str(folder), megabytes=round(size / 10**6)), language)
        if serve:
            with local_server(folder, port) as server, suppress(KeyboardInterrupt):
                tell(say.SERVING(address=address(server)), language)
                server.serve_forever()
