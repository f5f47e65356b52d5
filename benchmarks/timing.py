"""Runs a command as a whole process, and measures it."""

import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

PROGRAM = str(Path(sys.executable).with_name("lp-tutor"))
# A child's peak memory starts at its parent's, so a small process stands between.
_LAUNCHER = """import os, resource, sys, time
report, cap, *command = sys.argv[1:]
if int(cap):
    resource.setrlimit(resource.RLIMIT_AS, (int(cap) * 10**6,) * 2)
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(command[0], command, os.environ), 0)
with open(report, "w") as file:
    print(time.perf_counter() - start, usage.ru_maxrss, os.waitstatus_to_exitcode(status),
          file=file)
"""


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    status: int
    output: str
    errors: str


def once(command, cap_megabytes=0):
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report")
        done = subprocess.run(
            [sys.executable, "-S", "-c", _LAUNCHER, report, str(cap_megabytes), *map(str, command)],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            env={**os.environ, "LC_ALL": "C.UTF-8"},
        )
        seconds, kilobytes, status = report.read_text().split()
    return Run(float(seconds), int(kilobytes) / 1000, int(status), done.stdout, done.stderr)


def _fastest(runs):
    return min(runs, key=lambda run: run.seconds)


def _turn(command):
    """A short run is disturbed more easily than a long one, so it is tried up to three times."""
    runs = [once(command)]
    while len(runs) < 3 and sum(run.seconds for run in runs) < 6:
        runs.append(once(command))
    return _fastest(runs)


def side_by_side(*commands, rounds=3):
    """Each command's fastest run. They take turns, so that a busy spell hits all alike."""
    turns = [[_turn(command) for command in commands] for _ in range(rounds)]
    best = [_fastest(column) for column in zip(*turns, strict=True)]
    for command, run in zip(commands, best, strict=True):
        if run.status not in (0, 3):
            raise SystemExit(f"{command} failed:\n{run.errors}")
    return best


def row(work, measured, target="", met=None):
    verdict = {True: "met", False: "**missed**", None: ""}[met]
    print(f"| {work} | {measured} | {target} | {verdict} |", flush=True)
