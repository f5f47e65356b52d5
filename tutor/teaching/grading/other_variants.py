"""Finds work that was done on a classmate's problem.

Marking follows on from a slip, so such work would lose little more than its first step. Work with
mistakes is therefore marked again, against the variants whose solved forms share most numbers
with it.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from heapq import nlargest
from pathlib import Path

from tutor.files.text import Source
from tutor.teaching.grading import messages as say
from tutor.teaching.grading.attempts import Attempt, Posed, fits_better, posed_tasks
from tutor.teaching.grading.workers import Failure, Workers
from tutor.teaching.sheets.record import Record, Variant

_RIVALS = 3
Numbers = Counter[str]


def _numbers(text: str) -> Numbers:
    lines = (line for line in text.split("\n") if not line.startswith("#"))
    return Counter(n for line in lines for n in re.findall(r"(?<!\w)[0-9]+(?:/[0-9]+)?", line))


def _likeness(one: Numbers, other: Numbers) -> float:
    shared = (one & other).total()
    return shared / max(1, one.total() + other.total() - shared)


def _solved_numbers(posed: Posed) -> Numbers:
    return _numbers(posed.form("en", solved=True) or "")


def _is_suspect(attempt: Attempt) -> bool:
    """Who has the first step right and one slip later has worked on their own problem."""
    begun = [outcome for outcome in attempt.outcomes if outcome != "missing"]
    return bool(attempt.text) and (begun[:1] == ["slipped"] or begun.count("slipped") > 1)


@dataclass(frozen=True)
class _Comparison:
    attempt: Attempt
    rivals: Sequence[Posed]


def _owner(job: _Comparison) -> str | None:
    attempt = job.attempt
    for rival in job.rivals:
        marking = rival.marking(Source(attempt.file, attempt.text))
        if fits_better(marking, len(attempt.causes), attempt.outcomes.count("right")):
            return rival.folder.name
    return None


def with_other_variants_flagged(
    attempts: Sequence[tuple[Variant, Attempt]], record: Record, sheets: Path, pool: Workers
) -> list[Attempt]:
    suspects = {k: pair for k, pair in enumerate(attempts) if _is_suspect(pair[1])}
    labels = {attempt.tasks[0] for _, attempt in suspects.values()}
    posed = {
        (label, one.given.code): one
        for variant in record.variants
        for label, one in posed_tasks(record.tasks, variant, sheets).items()
        if label in labels
    }
    solved = pool.run(say.SOLVING(), _solved_numbers, list(posed.values()))
    numbers = {key: n for key, n in zip(posed, solved, strict=True) if not isinstance(n, Failure)}
    jobs = {}
    for k, (variant, attempt) in suspects.items():
        label, written = attempt.tasks[0], _numbers(attempt.text)
        own = (label, posed_tasks(record.tasks, variant, sheets)[label].given.code)
        alike = {key: _likeness(written, n) for key, n in numbers.items() if key[0] == label}
        closer = [key for key in alike if key != own and alike[key] >= alike.get(own, 0)]
        if rivals := [posed[key] for key in nlargest(_RIVALS, closer, alike.__getitem__)]:
            jobs[k] = _Comparison(replace(attempt, blocks=()), rivals)
    flagged = [attempt for _, attempt in attempts]
    for k, owner in zip(jobs, pool.run(say.COMPARING(), _owner, list(jobs.values())), strict=True):
        if isinstance(owner, str):
            whose = say.FITS_VARIANT(name=owner)
            flagged[k] = replace(flagged[k], obstacle=say.OTHER_PROBLEM(), for_teacher=whose)
    return flagged
