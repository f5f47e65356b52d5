"""`--time-limit` for the whole command. Methods watch the clock; reading and set-up cannot."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic

from tutor.core.limits import LimitReached
from tutor.core.steps import Stopped

_GRACE = 0.5  # seconds in which a method can stop by itself, with what it has found


class OutOfTime(BaseException):
    """No `Exception`, so that nothing on its way takes it for a fault of its own."""


class Deadline:
    def __init__(self, seconds: float | None) -> None:
        self.seconds = seconds
        self.start = monotonic()

    @contextmanager
    def enforced(self) -> Iterator[None]:
        """Raises OutOfTime where the system has an alarm clock, as all but Windows do."""
        is_main = threading.current_thread() is threading.main_thread()
        if self.seconds is None or not is_main or not hasattr(signal, "setitimer"):
            yield
            return
        left = max(self.start + self.seconds - monotonic(), 0)
        before = signal.signal(signal.SIGALRM, _ring)
        signal.setitimer(signal.ITIMER_REAL, min(left + _GRACE, 10**8))
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
            signal.signal(signal.SIGALRM, before)

    def result(self, kind: str, method: str) -> Stopped:
        limit = LimitReached("time", self.seconds or 0)
        return Stopped(kind=kind, method=method, status="limit", stopped=limit)


def _ring(number: int, frame: object) -> None:
    raise OutOfTime
