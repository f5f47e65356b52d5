"""The converted problem."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.document.blocks import Block, Heading, Listing, Paragraph
from tutor.document.explain import View, explain_step
from tutor.document.maths import equals, formula
from tutor.topics.linear.convert import messages as say
from tutor.topics.linear.convert.methods import Converted, ToMaximum
from tutor.topics.linear.explanation.notation import Notation, objective_name
from tutor.topics.linear.explanation.rewriting import explain_rewrite, form_system
from tutor.topics.linear.messages.forms import INTEGER


def _maximising(view: View) -> View:
    return replace(view, layout=replace(view.layout, sense="max"))


@explain_step.register
def _to_maximum(step: ToMaximum, view: View) -> Iterator[Block]:
    return explain_rewrite(step, _maximising(view))


@explain_step.register
def _converted(result: Converted, view: View) -> Iterator[Block]:
    form = result.form
    if form is None:
        yield Listing(result.as_file("") or "")
        return
    if result.method == "max":
        view = _maximising(view)
    notation = Notation(form, view)
    yield Heading(say.TITLES[result.method]())
    yield form_system(form, view)
    if integers := [c.name for c in form.columns if c.integer and c.role == "variable"]:
        yield Paragraph((INTEGER(x=integers), "."))
    if form.artificials:
        yield Paragraph(say.ARTIFICIALS(y=notation.names(form.artificials)))
    back = [equals(x, notation.sum(m.terms, m.constant)) for x, m in form.substitutions.items()]
    own = objective_name(result.problem, view)
    if own != notation.objective.name:
        back.append(formula("{Z} = −{z}", Z=own, z=notation.z))
    if back:
        yield Paragraph(say.BACK(equations=back))
