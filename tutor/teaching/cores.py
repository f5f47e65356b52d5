"""How work is spread over the machine's cores."""

import os
import sys
from multiprocessing import get_context
from typing import Any

_MOST_ON_WINDOWS = 61


def worker_count(jobs: int) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, jobs, _MOST_ON_WINDOWS)


def worker_context() -> Any:
    """typst keeps threads once it has run, and a forked worker would wait for them for ever."""
    return get_context("spawn" if "typst" in sys.modules else None)
