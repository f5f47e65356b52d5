"""The converted problem."""

from collections.abc import Iterator

from tutor.document.blocks import Block, Heading, Listing, Paragraph
from tutor.document.explain import View, explain_step
from tutor.document.maths import equals, formula
from tutor.topics.linear.convert import messages as say
from tutor.topics.linear.convert.methods import Converted
from tutor.topics.linear.explanation.notation import Notation, objective_name
from tutor.topics.linear.explanation.rewriting import form_system
from tutor.topics.linear.messages.forms import INTEGER


@explain_step.register
def _converted(result: Converted, view: View) -> Iterator[Block]:
    form = result.form
    if form is None:
        yield Listing(result.as_file("") or "")
        return
    notation = Notation(form, view)
    yield Heading(say.TITLES[result.method]())
    yield form_system(form, view)
    if integers := [c.name for c in form.columns if c.integer and c.role == "variable"]:
        yield Paragraph((INTEGER(x=integers), "."))
    if form.artificials:
        yield Paragraph(say.ARTIFICIALS(y=notation.names(form.artificials)))
    back = [equals(x, notation.sum(m.terms, m.constant)) for x, m in form.substitutions.items()]
    if result.problem.sense == "min":
        back.append(formula("{Z} = −{z}", Z=objective_name(result.problem), z=notation.z))
    if back:
        yield Paragraph(say.BACK(equations=back))
