"""The result of a method for shortest paths, read off its labels."""

from collections.abc import Sequence

from tutor.core.steps import Status
from tutor.topics.graphs.problem import PathProblem
from tutor.topics.graphs.steps import Labels, Matrix, PathResult, path_to


def is_in_the_way(problem: PathProblem, cycle: Sequence[str]) -> bool:
    """Whether a path that is asked for can run round the cycle."""
    if cycle[0] not in problem.reached_from([problem.source]):
        return False
    return problem.target is None or problem.target in problem.reached_from(cycle)


def unbounded(problem: PathProblem, method: str, cycle: Sequence[str]) -> PathResult:
    return PathResult(
        kind=problem.kind, method=method, status="unbounded", problem=problem, cycles=[cycle]
    )


def read_off(
    problem: PathProblem,
    method: str,
    labels: Labels,
    cycles: Sequence[Sequence[str]] = (),
    matrix: Matrix | None = None,
) -> PathResult:
    """The `cycles` are negative and can be reached, but lead elsewhere than to the target."""
    behind = problem.reached_from(cycle[0] for cycle in cycles)
    labels = {node: label for node, label in labels.items() if node not in behind}
    target = problem.target
    path = path_to(labels, target) if target is not None and target in labels else None
    status: Status = "optimal" if path or target is None else "infeasible"
    tight = _tight_arcs(problem, labels)
    # Where no target is given, two paths to any node meet first where two such arcs end.
    meetings = (j for i in tight for j in tight[i] if labels[j].before != i)
    ends = dict.fromkeys(meetings) if target is None else (path or [])[-1:]
    others = (_other_path(tight, path_to(labels, end)) for end in ends)
    return PathResult(
        kind=problem.kind,
        method=method,
        status=status,
        objective=labels[path[-1]].distance if path else None,
        problem=problem,
        labels=labels,
        cycles=cycles,
        path=path,
        other_path=next(filter(None, others), None),
        matrix=matrix,
    )


def _tight_arcs(problem: PathProblem, labels: Labels) -> dict[str, list[str]]:
    """The arcs that shortest paths can use, by their tail."""
    return {
        tail: [
            head
            for head, length in problem.successors[tail].items()
            if head in labels and labels[tail].distance + length == labels[head].distance
        ]
        for tail in problem.nodes
        if tail in labels
    }


def _other_path(tight: dict[str, list[str]], path: Sequence[str]) -> list[str] | None:
    """A path that leaves `path` along tight arcs and comes back to it further on."""
    position, seen = {node: k for k, node in enumerate(path)}, set(path)
    for k, start in enumerate(path[:-1]):
        detours = [[start]]
        for detour in detours:
            for head in tight[detour[-1]]:
                if position.get(head, k) > k and [*detour, head] != path[k : k + 2]:
                    return [*path[:k], *detour, *path[position[head] :]]
                if head not in seen:
                    seen.add(head)
                    detours.append([*detour, head])
    return None
