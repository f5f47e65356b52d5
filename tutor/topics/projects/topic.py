"""Project planning as the rest of the program sees it."""

from collections.abc import Iterator

from tutor.document.decimals import shown
from tutor.document.text import Text
from tutor.topics import task_messages as ask
from tutor.topics.projects import answer, questions  # noqa: F401  (registers the explanations)
from tutor.topics.projects.figure import picture
from tutor.topics.projects.messages import working as say
from tutor.topics.projects.planning import plan, usual_method
from tutor.topics.projects.problem import Project
from tutor.topics.projects.steps import Stated
from tutor.topics.projects.verify import verify
from tutor.topics.topic import Method, Posed, Topic


def _instructions(posed: Posed) -> Iterator[Text]:
    project, pert = posed.problem, posed.options.method == "pert"
    yield ask.SCHEDULE(method=posed.method)
    if pert:
        yield ask.VARIANCE()
    if project.deadline is not None:
        deadline = shown(project.deadline, project.decimals)
        yield (ask.PROBABILITY if pert else ask.DEADLINE)(deadline=deadline)


def _summary(project: Project) -> Text:
    activities = project.activities
    if project.has_events:
        events = {event for activity in activities for event in activity.events or ()}
        return say.SUMMARY_BY_EVENTS(n=len(activities), m=len(events))
    return say.SUMMARY(n=len(activities), m=sum(len(activity.after) for activity in activities))


PROJECT = Topic(
    summary=_summary,
    commands={
        "solve": {
            name: Method(plan, verify, title, ("picture",)) for name, title in say.TITLES.items()
        }
    },
    statement=Stated,
    cells=lambda project: 8 * len(project.activities),
    figure=picture,
    default=usual_method,
    instructions=_instructions,
)
