"""The tasks besides `solve` that a sheet can set on a linear problem."""

from dataclasses import replace

from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, floor
from tutor.core.options import Options, Setting
from tutor.core.stepper import silently
from tutor.document.maths import Name, linear
from tutor.document.text import Text, separated
from tutor.framework.options import typed
from tutor.framework.topic import SheetTask
from tutor.topics.linear import answers
from tutor.topics.linear.convert import answers as convert_answers
from tutor.topics.linear.duality import answers as dual_answers
from tutor.topics.linear.exercises import messages as say
from tutor.topics.linear.explanation.systems import side_text
from tutor.topics.linear.modelling import methods as modelling
from tutor.topics.linear.options import ChangeOptions, TableauOptions, WhatIfOptions
from tutor.topics.linear.parametric import answers as parametric_answers
from tutor.topics.linear.parametric.family import Family
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.sensitivity import answers as sensitivity_answers
from tutor.topics.linear.sensitivity.methods import SensitivityResult
from tutor.topics.linear.sensitivity.methods import sensitivity as ranges
from tutor.topics.linear.whatif.changes import Changes

Posed = tuple[Text, Options]
_CHANGES = {"rhs", "cost", "add_constraint", "add_variable"}


def _with(options: Options, **settings: Setting) -> Options:
    return replace(options, settings={**settings, **options.settings})


def convert(problem: LinearProblem, options: Options) -> Posed:
    options = _with(options, to="canonical")
    return say.CONVERT[options.one_of("to", list(say.CONVERT))](), options


def graphical(problem: LinearProblem, options: Options) -> Posed:
    return say.GRAPHICAL(), replace(options, method="graphical")


def dual(problem: LinearProblem, options: Options) -> Posed:
    parts: list[Text] = [say.STATE_DUAL()]
    if point := options.text("point"):
        parts += [" ", say.TEST_POINT(point=point)]
    if bound := options.text("bound"):
        parts += [" ", say.TEST_BOUND(bound=bound)]
    if len(parts) == 1:
        parts += [" ", say.SOLVE_DUAL()]
    return tuple(parts), options


def sensitivity(problem: LinearProblem, options: Options) -> Posed:
    return say.SENSITIVITY(), options


def _telling_change(problem: LinearProblem) -> dict[str, Setting]:
    """A right-hand side just beyond its range, so that there is a pivot to do."""
    result = silently(ranges(problem, TableauOptions(), Budget()))
    if isinstance(result, SensitivityResult):
        for c in sorted(
            problem.constraints, key=lambda c: not (result.shadow_prices or {})[c.name]
        ):
            found = result.rhs_ranges[c.name].values
            if len(c.sides) == 1 and found.high is not None:
                return {"rhs": [f"{c.name}={floor(found.high) + 2}"]}
    return {"cost": [f"{problem.names[0]}={problem.objective.get(problem.names[0], ZERO) * 2 + 1}"]}


def whatif(problem: LinearProblem, options: Options) -> Posed:
    if _CHANGES.isdisjoint(options.settings):
        options = _with(options, **_telling_change(problem))
    changes = Changes.read(problem, typed(options, WhatIfOptions))
    parts: list[Text] = [
        say.RHS_BECOMES(row=row, value=value) for row, value in changes.rhs.items()
    ]
    parts += [say.COST_BECOMES(x=x, value=value) for x, value in changes.costs.items()]
    parts += [
        say.VARIABLE_JOINS(
            x=v.name, cost=v.cost, column=[(row, ": ", a) for row, a in v.column.items()]
        )
        for v in changes.variables
    ]
    parts += [
        say.ROW_JOINS(row=side_text(c, side)) for c in changes.constraints for side in c.sides
    ]
    return say.WHATIF(changes=separated(parts, " ")), options


def parametric(problem: LinearProblem, options: Options) -> Posed:
    if _CHANGES.isdisjoint(options.settings):
        options = _with(options, cost=[f"{problem.names[0]}=1"])
    family = Family.read(problem, typed(options, ChangeOptions))
    phrase = say.RHS_GROWS if family.in_rhs else say.COST_GROWS
    return say.PARAMETRIC(
        changes=[
            phrase(name=x, term=linear([(rate, Name("λ"))])) for x, rate in family.direction.items()
        ]
    ), options


TASKS = {
    "model": modelling.TASK,
    "convert": SheetTask("convert", convert, convert_answers.form),
    "graphical": SheetTask("solve", graphical, answers.form),
    "dual": SheetTask("dual", dual, dual_answers.form),
    "sensitivity": SheetTask("sensitivity", sensitivity, sensitivity_answers.form),
    "whatif": SheetTask("whatif", whatif, answers.ask_optimum),
    "parametric": SheetTask("parametric", parametric, parametric_answers.form),
}
