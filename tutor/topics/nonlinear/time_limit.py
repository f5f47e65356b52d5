"""Ends a symbolic calculation that takes too long. sympy has no time limit of its own.

An alarm signal would need Unix and the main thread, and a process would have to import sympy
again. So a watching thread interrupts the work. Where no thread can be started, as in a browser,
the work looks at the clock itself whenever it calls a function, which slows it down.
"""

import sys
import threading
from collections.abc import Callable
from functools import partial
from inspect import CO_GENERATOR
from itertools import count
from time import process_time
from types import FrameType
from typing import TypeVar

Outcome = TypeVar("Outcome")

SECONDS = 2.5  # of processor time, so that a busy machine gives the same answers
_SECONDS_BETWEEN_LOOKS = 0.1
_CALLS_BETWEEN_LOOKS = 500


class _Interrupt(BaseException):
    """Not an Exception, which sympy catches in places."""


def in_time(work: Callable[[], Outcome], seconds: float | None = None) -> Outcome | None:
    """The outcome, or None once the time is up."""
    watch = _Watch(process_time() + min(SECONDS, seconds or SECONDS))
    try:
        try:
            watch.start()
            return work()
        finally:
            watch.stop()
    except _Interrupt:
        watch.stop()  # the first call may itself have been interrupted
        return None


class _Watch:
    """Raises `_Interrupt` in the thread that made it, once the deadline has passed."""

    def __init__(self, deadline: float) -> None:
        self._deadline = deadline
        self._worker = threading.get_ident()
        self._done, self._lock = threading.Event(), threading.Lock()
        self._calls, self._earlier_trace = count(1), sys.gettrace()

    def start(self) -> None:
        try:
            from ctypes import c_ulong, py_object, pythonapi

            raise_in = pythonapi.PyThreadState_SetAsyncExc
            interrupt = partial(raise_in, c_ulong(self._worker), py_object(_Interrupt))
            threading.Thread(target=self._from_thread, args=[interrupt], daemon=True).start()
        except (ImportError, AttributeError, RuntimeError):
            sys.settrace(self._on_call)

    def stop(self) -> None:
        with self._lock:
            self._done.set()
        if sys.gettrace() != self._earlier_trace:
            sys.settrace(self._earlier_trace)

    def _from_thread(self, interrupt: Callable[[], object]) -> None:
        while not self._done.wait(_SECONDS_BETWEEN_LOOKS):
            with self._lock:
                # It is repeated, in case a finaliser swallows it.
                if process_time() > self._deadline and not self._done.is_set():
                    interrupt()

    def _on_call(self, frame: FrameType, event: str, argument: object) -> None:
        """Python drops a trace function that raises, so its one try must not be swallowed."""
        due = next(self._calls) % _CALLS_BETWEEN_LOOKS == 0 and process_time() > self._deadline
        if due and not _may_be_finalising(frame):
            raise _Interrupt


def _may_be_finalising(frame: FrameType) -> bool:
    return frame.f_code.co_name == "__del__" or bool(frame.f_code.co_flags & CO_GENERATOR)
