"""The first iteration on a form. By hand it is rounded on the way, so it is compared loosely."""

from tutor.document.maths import name
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.messages import VALUE
from tutor.framework.forms.paper import Field, Paper
from tutor.topics.linear.interior import messages as say
from tutor.topics.linear.interior.explanation import start_sentence
from tutor.topics.linear.interior.steps import InteriorIterate

_NEAR = 0.005


def ask_iteration(paper: Paper, step: InteriorIterate) -> None:
    model, newton = step.model, step.newton
    paper.step(say.ITERATION(n=step.number))
    paper.help(start_sentence(model, say.TASK_START), say.TASK())
    _ask(paper.line(say.FORM_AIM()), newton.mu)
    _ask(paper.line(say.FORM_LENGTH()), newton.length)
    rows = [name(x) for x in model.form.problem.names]
    table = paper.table(Entry(say.FORM_POINT(), "table", rows, [VALUE()]))
    for k, x in enumerate(model.point(newton.target.x)):
        _ask(table[k, 0], x)


def _ask(field: Field, right: float) -> None:
    typed = field.typed(right)
    if typed and not typed.means(right) and abs(float(typed.value) - right) > _NEAR * abs(right):
        field.miscalculated(typed, right)
