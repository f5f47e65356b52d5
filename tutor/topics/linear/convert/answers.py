"""The form of the task `convert`."""

from collections import Counter
from dataclasses import replace

from tutor.core.stepper import silently
from tutor.document.text import Text
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.topics.linear.canonical import NORMAL_FORM, rewrite
from tutor.topics.linear.convert.methods import FORMS, Converted, as_problem
from tutor.topics.linear.duality.pair import with_signs_only
from tutor.topics.linear.form import Form
from tutor.topics.linear.messages import form as say
from tutor.topics.linear.problem import LinearProblem, Variable
from tutor.topics.linear.typed import ask_problem, mark_problem


def form(paper: Paper, model: ModelSolution[LinearProblem]) -> None:
    """A bound may become a row, and a form that has a basis needs no artificial variables."""
    result = model.last(Converted)
    assert result.form
    target, problem = result.method, model.problem
    paper.help(say.NEW_VARIABLES())
    own = ask_problem(paper, say.CONVERTED(), _plain(result.form))
    rules = [FORMS[target]]
    if own and target == "canonical" and _has_basis(own):
        rules.append(NORMAL_FORM)
    problems = (problem, with_signs_only(problem))
    models = [_plain(silently(rewrite(p, r))) for r in rules for p in problems]
    mark_problem(paper, models, own, _wrong_shape(own, target) if own else "")


def _plain(form: Form) -> LinearProblem:
    problem = as_problem(form)
    return replace(problem, variables=tuple(map(Variable, problem.names)))


def _wrong_shape(own: LinearProblem, target: str) -> Text:
    """What an equivalent problem can still lack."""
    if own.sense != "max":
        return say.MUST_MAXIMISE()
    if any(variable.lower is None or variable.lower < 0 for variable in own.variables):
        return say.MUST_BE_NON_NEGATIVE()
    rows = [c for c in own.constraints if len(c.terms) > 1 or c.upper is not None or c.lower]
    if target == "max":
        return say.MUST_BE_AT_MOST() if any(c.lower is not None for c in rows) else ""
    fine = all(c.lower is not None and c.lower == c.upper and c.lower >= 0 for c in rows)
    return "" if fine else say.MUST_BE_EQUATIONS()


def _has_basis(own: LinearProblem) -> bool:
    counts = Counter(x for c in own.constraints for x in c.terms)
    return all(any(a == 1 == counts[x] for x, a in c.terms.items()) for c in own.constraints)
