"""Runs a command as a whole process, and measures it."""

import os
import resource
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

PROGRAM = str(Path(sys.executable).with_name("lp-tutor"))


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    status: int
    output: str
    errors: str


def once(command, cap_megabytes=None):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (cap_megabytes * 10**6,) * 2)

    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        child = subprocess.Popen(
            list(map(str, command)),
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=errors,
            env={**os.environ, "LC_ALL": "C.UTF-8"},
            preexec_fn=cap if cap_megabytes else None,
        )
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        return Run(seconds, usage.ru_maxrss / 1000, child.returncode, output.read(), errors.read())


def side_by_side(*commands, rounds=3):
    """Each command's fastest run. They take turns, so that a busy spell hits all alike."""
    runs = [[once(command) for command in commands] for _ in range(rounds)]
    best = [min(column, key=lambda run: run.seconds) for column in zip(*runs, strict=True)]
    for command, run in zip(commands, best, strict=True):
        if run.status not in (0, 3):
            raise SystemExit(f"{command} failed:\n{run.errors}")
    return best


def row(work, measured, target="", met=None):
    verdict = {True: "met", False: "**missed**", None: ""}[met]
    print(f"| {work} | {measured} | {target} | {verdict} |", flush=True)
