"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.decimals import shown
from tutor.document.text import Text
from tutor.framework.topic import Posed
from tutor.topics.projects.messages import tasks as ask
from tutor.topics.projects.problem import Project


def instructions(posed: Posed[Project]) -> Iterator[Text]:
    project, pert = posed.problem, posed.options.method == "pert"
    yield ask.TASK_SCHEDULE(method=posed.method)
    if pert:
        yield ask.TASK_VARIANCE()
    if project.deadline is not None:
        deadline = shown(project.deadline, project.decimals)
        yield (ask.TASK_PROBABILITY if pert else ask.TASK_DEADLINE)(deadline=deadline)
