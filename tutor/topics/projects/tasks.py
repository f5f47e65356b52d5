"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.decimals import shown
from tutor.document.text import Text
from tutor.framework.topic import Posed
from tutor.topics.projects.explanation.risk import exact_percent
from tutor.topics.projects.messages import tasks as ask
from tutor.topics.projects.problem import Project
from tutor.topics.projects.steps import Risk


def instructions(posed: Posed[Project]) -> Iterator[Text]:
    project, pert = posed.problem, posed.options.method == "pert"
    if posed.options.method == "crashing":
        yield from _crashing(posed)
        return
    yield ask.TASK_SCHEDULE(method=posed.method)
    if pert:
        yield ask.TASK_VARIANCE()
    if project.deadline is not None:
        deadline = shown(project.deadline, project.decimals)
        yield (ask.TASK_PROBABILITY if pert else ask.TASK_DEADLINE)(deadline=deadline)
    for step in posed.steps:
        if isinstance(step, Risk) and step.confidence is not None:
            yield ask.TASK_DATE(p=exact_percent(step.confidence))


def _crashing(posed: Posed[Project]) -> Iterator[Text]:
    project = posed.problem
    if project.deadline is None:
        yield ask.TASK_SHORTEST(method=posed.method)
    else:
        deadline = shown(project.deadline, project.decimals)
        yield ask.TASK_CRASH(method=posed.method, deadline=deadline)
    yield ask.TASK_STEPS()
