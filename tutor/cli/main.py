"""The entry point: turns every way that a run can end into an exit status."""

import gc
import io
import sys

from tutor.cli.app import app

INTERRUPTED = 130


def main() -> None:
    # Importing sympy makes many lasting objects; searching them for cycles takes a tenth of a run.
    gc.set_threshold(50_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")
    try:
        try:
            app(prog_name="lp-tutor")
        finally:
            gc.freeze()
            sys.stdout.flush()
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except BrokenPipeError:
        from tutor.cli.reporting import pipe_closed

        sys.exit(pipe_closed())
