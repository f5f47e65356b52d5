"""The stated limits on input, and the budget of pivots, nodes and seconds for one run."""

from collections.abc import Callable
from time import monotonic
from typing import Literal

MAX_FILE_BYTES = 16_000_000
MAX_VARIABLES = 100_000
MAX_CELLS = 4_000_000
MAX_DIGITS = 1_000
MAX_EXPONENT = 1_000
MAX_NESTING = 50

Cause = Literal["steps", "time", "cuts", "digits", "nodes", "depth"]


class LimitReached(Exception):
    """Unwinds a method, which then reports what it has found with status `limit`."""

    def __init__(self, cause: Cause, limit: float) -> None:
        super().__init__(cause, limit)
        self.cause = cause
        self.limit = limit


class Budget:
    """Counts the work of one run. `progress` hears the count after each unit.

    The seconds count from now, or from an earlier `start` on the monotonic clock.
    """

    def __init__(
        self,
        limit: int | None = None,
        seconds: float | None = None,
        progress: Callable[[int], None] | None = None,
        start: float | None = None,
    ) -> None:
        self.limit = limit
        self.seconds = seconds
        self.progress = progress
        self.spent = 0
        self._start = monotonic() if start is None else start

    def spend(self) -> None:
        """Pay for one pivot or node, before it is made."""
        if self.limit is not None and self.spent >= self.limit:
            raise LimitReached("steps", self.limit)
        self.check_time()
        self.spent += 1

    def check_time(self) -> None:
        if self.seconds is not None and monotonic() - self._start >= self.seconds:
            raise LimitReached("time", self.seconds)
        if self.progress:
            self.progress(self.spent)
