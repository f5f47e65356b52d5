"""What the answers of all topics share."""

from collections.abc import Iterator

from tutor.core.steps import Result, Stopped
from tutor.document import messages as say
from tutor.document.blocks import Block, Heading, Paragraph
from tutor.document.explain import View, explain_step


def answer_heading(result: Result) -> Iterator[Block]:
    """The heading, and which limit ended the run if one did."""
    yield Heading(say.ANSWER())
    if result.stopped:
        limit = f"{result.stopped.limit:.12g}"
        yield Paragraph(say.STOPPED[result.stopped.cause](limit=limit), "answer")


def checked(result: Result) -> Paragraph:
    """What was verified of an answer that has no certificate of optimality."""
    if result.status in ("infeasible", "unbounded"):
        return Paragraph(say.PROOF_CHECKED(), "good")
    more = (" ", say.BY_SEARCH()) if result.status == "optimal" else ""
    return Paragraph((say.CHECKED(), more), "good")


@explain_step.register
def _stopped(result: Stopped, view: View) -> Iterator[Block]:
    return answer_heading(result)
