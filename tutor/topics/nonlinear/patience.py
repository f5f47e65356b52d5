"""Ends a symbolic calculation that takes too long."""

import ctypes
import threading
from collections.abc import Callable
from time import process_time
from typing import TypeVar

Outcome = TypeVar("Outcome")

SECONDS = 2.5  # of processor time, so that a busy machine gives the same answers
_GLANCE = 0.1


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
    deadline = process_time() + min(SECONDS, seconds or SECONDS)

    def watch() -> None:
        while not done.wait(_GLANCE):
            with lock:
                # It is repeated, in case a finaliser swallows it.
                if process_time() > deadline and not done.is_set():
                    _interrupt(worker)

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
