"""The cost over the project's duration."""

from tutor.document.figure import Dots, Figure, Shape, Stroke, Window
from tutor.document.placing import Placer
from tutor.topics.projects.crashing.steps import CrashResult
from tutor.topics.projects.explanation.notation import number
from tutor.topics.projects.messages import crashing as say
from tutor.topics.projects.messages import working as words

_MOST_LABELS = 10
_DRAWABLE = 10**9


def cost_curve(result: CrashResult) -> Figure | None:
    project, curve = result.plan.project, result.curve
    deadline = [] if project.deadline is None else [project.deadline]
    times = [*deadline, *(point.duration for point in curve)]
    if max(*times, curve[-1].extra_cost) > _DRAWABLE:
        return None
    points = [(float(point.duration), float(point.extra_cost)) for point in curve]
    first, last = float(min(times)), float(max(times))
    margin, top = 0.15 * ((last - first) or 1), 1.2 * (points[-1][1] or 1)
    window = Window(max(0.0, first - margin), last + margin, 0, top, height=6.5)
    limits = [Stroke([(time, 0), (time, top)], "best") for time in map(float, deadline)]
    shapes: list[Shape] = [*limits]
    shapes += [Stroke(points, "curve")] if len(points) > 1 else []
    shapes.append(Dots(points, "vertex"))
    placer = Placer(window, shapes)
    labelled = list(zip(points, curve, strict=True))
    for at, point in labelled[1:] if len(curve) <= _MOST_LABELS else labelled[-1:]:
        shapes.append(placer.near(at, [number(project, point.extra_cost)], "edge"))
    shapes += [placer.beside(limit, [say.DEADLINE()]) for limit in limits]
    return Figure(shapes, window, say.CAPTION(), (words.DURATION(), say.EXTRA_COST()))
