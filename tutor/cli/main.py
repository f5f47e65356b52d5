"""The entry point: turns every way that a run can end into an exit status."""

import gc
import sys

from tutor.cli.app import app
from tutor.cli.streams import prepare_streams, restart_if_ascii
from tutor.core.errors import InputError

INTERRUPTED = 130


def main() -> None:
    restart_if_ascii()
    # Importing sympy makes many lasting objects; searching them for cycles takes a tenth of a run.
    gc.set_threshold(50_000)
    prepare_streams()
    try:
        try:
            app(prog_name="lp-tutor")
        finally:
            gc.freeze()
            sys.stdout.flush()
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except (InputError, OSError) as error:  # from the help, or from the last flush
        from tutor.cli.reporting import status_after
        from tutor.cli.settings import locale_language

        sys.exit(status_after(error, locale_language()))
