"""Ends a symbolic calculation that takes too long."""

import ctypes
import threading
from collections.abc import Callable
from typing import TypeVar

Outcome = TypeVar("Outcome")

SECONDS = 2.5


class _Interrupt(BaseException):
    """Not an Exception, which sympy catches in places."""


def _interrupt(thread: int) -> None:
    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread), ctypes.py_object(_Interrupt))


def patiently(work: Callable[[], Outcome], seconds: float | None = None) -> Outcome | None:
    """The outcome, or None once the time is up.

    sympy has no time limit of its own. An alarm signal would need Unix and the main thread, and
    a process would have to import sympy again, so a watching thread interrupts this one.
    """
    worker, done, lock = threading.get_ident(), threading.Event(), threading.Lock()

    def watch() -> None:
        wait = min(SECONDS, seconds or SECONDS)
        while not done.wait(wait):
            with lock:
                if not done.is_set():
                    _interrupt(worker)
            wait = 0.5  # again, in case a finaliser swallowed it

    def dismiss() -> None:
        with lock:
            done.set()

    try:
        try:
            threading.Thread(target=watch, daemon=True).start()
            return work()
        finally:
            dismiss()
    except _Interrupt:
        dismiss()
        return None
