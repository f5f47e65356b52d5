"""Runs jobs on all cores. A job that hangs or crashes ends its own process, and no other job."""

import signal
import sys
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection, wait
from time import monotonic
from typing import Any, TypeVar

from tutor.core.message import Message
from tutor.teaching.cores import worker_context, worker_count
from tutor.teaching.grading import messages as say

MAX_MEMORY = 2_000_000_000  # bytes for each worker, on Linux
_STARTING = 120  # seconds for a new process to import the program
Job = TypeVar("Job")
Outcome = TypeVar("Outcome")
Bar = Callable[[Message, int], Any]  # gives a context whose value is called after each job


@dataclass(frozen=True)
class Failure:
    why: Message


def _serve(pipe: Connection, parents_end: Connection) -> None:
    parents_end.close()  # or a forked worker would outlive a parent that is killed
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # a lower limit holds already
            resource.setrlimit(resource.RLIMIT_DATA, (MAX_MEMORY, MAX_MEMORY))
    with suppress(EOFError, OSError):
        while True:
            function, job = pipe.recv()
            pipe.send(None)  # the job's time runs from now
            try:
                pipe.send([function(job)])
            except Exception as error:  # whatever a stranger's file provokes
                pipe.send([Failure(say.CRASHED(fault=type(error).__name__))])


class _Worker:
    def __init__(self) -> None:
        context = worker_context()
        self.pipe, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=(far_end, self.pipe), daemon=True)
        self.process.start()
        far_end.close()
        self.deadline = 0.0

    def begin(self, function: Callable[[Any], object], job: object) -> None:
        self.deadline = monotonic() + _STARTING
        with suppress(OSError):  # `outcome` finds that it has died
            self.pipe.send((function, job))

    def outcome(self, seconds: float) -> list[Any]:
        """The job's one outcome, or none while it runs."""
        try:
            while self.pipe.poll():
                if answer := self.pipe.recv():
                    return list(answer)
                self.deadline = monotonic() + seconds
        except (EOFError, OSError):
            self.stop()
            return [Failure(say.CRASHED(fault=f"exit {self.process.exitcode}"))]
        if monotonic() < self.deadline:
            return []
        self.stop()
        return [Failure(say.TOO_SLOW(seconds=f"{seconds:g}"))]

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


class Workers:
    def __init__(self, seconds: float, bar: Bar) -> None:
        self.seconds, self.bar = seconds, bar
        self._all: list[_Worker] = []

    def run(
        self, label: Message, function: Callable[[Job], Outcome], jobs: Sequence[Job]
    ) -> list[Outcome | Failure]:
        waiting, outcomes = deque(enumerate(jobs)), {}
        busy: dict[_Worker, int] = {}
        with self.bar(label, len(jobs)) as advance:
            while waiting or busy:
                while waiting and len(busy) < worker_count(len(jobs)):
                    worker, (index, job) = self._idle(busy), waiting.popleft()
                    worker.begin(function, job)
                    busy[worker] = index
                soonest = min(worker.deadline for worker in busy)
                wait([worker.pipe for worker in busy], max(0, soonest - monotonic()))
                for worker in list(busy):
                    for outcome in worker.outcome(self.seconds):
                        outcomes[busy.pop(worker)] = outcome
                        advance()
        return [outcomes[index] for index in range(len(jobs))]

    def _idle(self, busy: dict[_Worker, int]) -> _Worker:
        self._all = [worker for worker in self._all if not worker.pipe.closed]
        if len(self._all) == len(busy):
            self._all.append(_Worker())
        return next(worker for worker in self._all if worker not in busy)

    def stop(self) -> None:
        for worker in self._all:
            worker.stop()


@contextmanager
def workers(seconds: float, bar: Bar) -> Iterator[Workers]:
    pool = Workers(seconds, bar)
    try:
        yield pool
    finally:
        pool.stop()
