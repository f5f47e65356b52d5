"""Random problems, HiGHS as the outside solver, and small conveniences."""

import json
import os
import random
import shutil
import sys
from pathlib import Path

import highspy
import pytest

from tutor.core.numbers import Q
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable

PROGRAM = str(Path(sys.executable).with_name("lp-tutor"))
ROOT = Path(__file__).parent.parent
BOUNDS = [(0, None)] * 6 + [(None, None), (None, 0), (-2, 3), (1, None), (0, 2), (None, 4), (2, 2)]


def number(value):
    return None if value is None else Q(value)


def random_problem(seed, integer=0.0, boxed=False):
    """Small numbers, so that ties, degeneracy and every ending are common."""
    rng = random.Random(seed)
    names = [f"x{j + 1}" for j in range(rng.randint(1, 4))]
    variables = []
    for name in names:
        lower, upper = rng.choice(BOUNDS)
        if boxed:
            lower, upper = -4 if lower is None else lower, Q(11, 2) if upper is None else upper
        variables.append(Variable(name, number(lower), number(upper), rng.random() < integer))

    def terms(values):
        return {x: Q(a) for x in names if (a := rng.choice(values))}

    constraints = []
    for i in range(rng.randint(0, 4)):
        row, rhs = (
            terms([-2, -1, 0, 0, 1, 1, 2, 3, Q(3, 2)]),
            Q(rng.choice([-2, 0, 0, 1, 2, 4, 6, 7])),
        )
        if constraints and rng.random() < 0.1:
            row, rhs = constraints[-1].terms, constraints[-1].sides[0][1]
        relation = rng.choice(["<=", "<=", "<=", ">=", "=", "range"])
        constraints.append(
            Constraint(f"c{i + 1}", row, rhs - 3, rhs)
            if relation == "range"
            else Constraint.of(f"c{i + 1}", row, relation, rhs)
        )
    sense, constant = rng.choice(["max", "min"]), Q(rng.choice([0, 0, 5]))
    return LinearProblem(
        sense, terms([-2, -1, 0, 1, 1, 2]), tuple(variables), tuple(constraints), constant
    )


def quiet_highs():
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("presolve", "off")
    solver.setOptionValue("mip_rel_gap", 0.0)
    solver.setOptionValue("threads", 1)
    return solver


def _run_highs(problem, objective):
    solver = quiet_highs()

    def limits(item):
        lower, upper = item.lower, item.upper
        return -solver.inf if lower is None else float(
            lower
        ), solver.inf if upper is None else float(upper)

    index = {name: j for j, name in enumerate(problem.names)}
    for j, v in enumerate(problem.rounded().variables):
        solver.addVar(*limits(v))
        solver.changeColCost(j, -problem.sign * float(objective.get(v.name, 0)))
        if v.integer:
            solver.changeColIntegrality(j, highspy.HighsVarType.kInteger)
    for c in problem.constraints:
        solver.addRow(
            *limits(c),
            len(c.terms),
            [index[x] for x in c.terms],
            [float(a) for a in c.terms.values()],
        )
    solver.run()
    return solver.getModelStatus() == highspy.HighsModelStatus.kOptimal, solver.getObjectiveValue()


def highs(problem):
    """Status and objective. Feasibility is asked first: HiGHS does not always tell the two apart."""
    if not _run_highs(problem, {})[0]:
        return "infeasible", None
    optimal, value = _run_highs(problem, problem.objective)
    return (
        ("optimal", -problem.sign * value + float(problem.constant))
        if optimal
        else ("unbounded", None)
    )


def agrees_with_highs(problem, result):
    status, value = highs(problem)
    return result.status == status and (
        value is None or abs(float(result.objective) - value) < 1e-5
    )


def data(result):
    return json.loads(result.stdout)


def prose(text):
    """Output with its line breaks undone."""
    return " ".join(text.split())


def strings(mapping):
    return {key: str(value) for key, value in mapping.items()}


def needs(*programs):
    """Skip without these programs, except in CI, where a missing one is a failure."""
    missing = [name for name in programs if not shutil.which(name)]
    skip = bool(missing) and not os.environ.get("LP_TUTOR_NO_SKIPS")
    return pytest.mark.skipif(skip, reason=f"needs {', '.join(missing)}")
