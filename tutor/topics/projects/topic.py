"""Project planning as the rest of the program sees it."""

from tutor.document.text import Text
from tutor.framework.method import Method
from tutor.framework.topic import Topic
from tutor.topics.projects import answers, exercises, questions  # noqa: F401  (registers the explanations)
from tutor.topics.projects.crashing import questions as cut_questions  # noqa: F401
from tutor.topics.projects.crashing.method import crash
from tutor.topics.projects.crashing.verify import verify as verify_crashing
from tutor.topics.projects.explanation import answer  # noqa: F401  (registers the explanations)
from tutor.topics.projects.figure import picture
from tutor.topics.projects.messages import working as say
from tutor.topics.projects.methods import plan, usual_method
from tutor.topics.projects.options import CrashOptions, ProjectOptions
from tutor.topics.projects.problem import Project
from tutor.topics.projects.reading import read
from tutor.topics.projects.spreadsheet import TABLE
from tutor.topics.projects.steps import Statement
from tutor.topics.projects.tasks import instructions
from tutor.topics.projects.verify import verify


def _summary(project: Project) -> Text:
    activities = project.activities
    if project.has_events:
        events = {event for activity in activities for event in activity.events or ()}
        return say.SUMMARY_BY_EVENTS(n=len(activities), m=len(events))
    return say.SUMMARY(n=len(activities), m=sum(len(activity.after) for activity in activities))


PROJECT = Topic[Project](
    read_toml=read,
    read_table=TABLE,
    methods={
        "cpm": Method(plan, verify, say.TITLES["cpm"], ProjectOptions, without=["probability"]),
        "pert": Method(plan, verify, say.TITLES["pert"], ProjectOptions),
        "mpm": Method(plan, verify, say.TITLES["mpm"], ProjectOptions, without=["probability"]),
        "crashing": Method(crash, verify_crashing, say.TITLES["crashing"], CrashOptions),
    },
    default=usual_method,
    statement=Statement,
    summary=_summary,
    cells=lambda project: 8 * len(project.activities),
    figure=picture,
    recipes=lambda: {"project": exercises.PROJECT},
    instructions=instructions,
    form=answers.form,
)
