"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.text import Text
from tutor.framework.options import typed
from tutor.framework.topic import P, Posed, SheetTask
from tutor.topics.transport.messages import marking as say_marking
from tutor.topics.transport.messages import tasks as ask
from tutor.topics.transport.messages import working as say
from tutor.topics.transport.messages.duality import TASK as DUAL_TASK
from tutor.topics.transport.options import REFUSED, TransportOptions
from tutor.topics.transport.problem import TransportProblem
from tutor.topics.transport.steps import Opened, named_amounts


def opening(posed: Posed[P]) -> Iterator[Text]:
    """The plan that the model solution begins with, and the potential that it sets to 0."""
    options = typed(posed.options, TransportOptions)
    plan = say_marking.PLAN_OF["given" if options.plan else options.start or "northwest"]()
    if options.method == "start-only":
        yield ask.TASK_OPENING_PLAN(plan=plan)
    elif not options.plan:
        yield say.BY_START(plan=plan)
    for step in posed.steps:
        if isinstance(step, Opened) and step.given:
            yield ask.TASK_GIVEN_PLAN(
                amounts=named_amounts(step.plan.table.grid, step.plan.amounts)
            )
    if "anchor" not in REFUSED[options.method]:
        yield ask.TASK_ANCHOR(potential=options.anchor)


def instructions(posed: Posed[TransportProblem]) -> Iterator[Text]:
    if posed.options.method != "start-only":
        yield ask.TASK_PLAN(method=posed.method)
    yield from opening(posed)


def dual_task() -> dict[str, SheetTask[P]]:
    from tutor.topics.transport.dual_answers import form

    return {"dual": SheetTask("dual", lambda problem, options: (DUAL_TASK(), options), form)}
