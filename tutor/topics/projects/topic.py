"""Project planning as the rest of the program sees it."""

from tutor.topics.projects import answer, questions  # noqa: F401  (registers the explanations)
from tutor.topics.projects.figure import picture
from tutor.topics.projects.messages import working as say
from tutor.topics.projects.planning import plan, usual_method
from tutor.topics.projects.steps import Stated
from tutor.topics.projects.verify import verify
from tutor.topics.topic import Method, Topic

PROJECT = Topic(
    commands={
        "solve": {
            name: Method(plan, verify, title, ("picture",)) for name, title in say.TITLES.items()
        }
    },
    statement=Stated,
    cells=lambda project: 8 * len(project.activities),
    figure=picture,
    default=usual_method,
)
