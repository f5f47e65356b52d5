"""Continues a table that is too wide in further bands of columns."""

from collections.abc import Sequence


def bands(widths: Sequence[float], labels: int, room: float, span: int = 1) -> list[list[int]]:
    """The columns of each band. Every band repeats the first `labels` columns.

    The columns after them stay together in runs of `span`.
    """
    if span > 1:
        runs = [range(k, min(k + span, len(widths))) for k in range(labels, len(widths), span)]
        runs = [*(range(k, k + 1) for k in range(labels)), *runs]
        joined = bands([sum(widths[k] for k in run) for run in runs], labels, room)
        return [[k for index in band for k in runs[index]] for band in joined]
    groups = _fill(widths, labels, room)
    # Equal bands read better than a full one followed by a single column.
    for share in (0.6, 0.7, 0.8, 0.9):
        if len(groups) > 1 and len(even := _fill(widths, labels, room * share)) == len(groups):
            return even
    return groups


def _fill(widths: Sequence[float], labels: int, room: float) -> list[list[int]]:
    groups = [list(range(labels))]
    start = used = sum(widths[:labels])
    for column in range(labels, len(widths)):
        if used + widths[column] > room and len(groups[-1]) > labels:
            groups.append(list(range(labels)))
            used = start
        groups[-1].append(column)
        used += widths[column]
    return groups
