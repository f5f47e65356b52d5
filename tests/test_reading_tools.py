"""Files that solvers write from seeded random models have the optimum that HiGHS finds."""

import random
import subprocess
from dataclasses import replace
from pathlib import Path

import highspy
import pytest
from helpers import highs, needs, quiet_highs

import tutor
from tutor.core.numbers import Q
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable

INF = highspy.kHighsInf
COLUMNS = ["x(1,2)", "y[3]", "e1", "E", "x_1", "x.y", "st", "x#1", "sa", "R1", "a&b", "z{1}", "Max_", "n$"]  # fmt: skip
ROWS = ["cap_1,0", "2ndShift", "#workers", "r(a,b)", "c[1,2]", "R2", "e2", "lim.1", "7", "a/b"]


def model(seed):
    """Feasible and bounded, so that a misread bound or row shows in the optimum."""
    dice = random.Random(seed)
    names = dice.sample(COLUMNS, 4) if seed % 2 else ["a", "b", "c", "d"]
    bounds = [(0, None), (None, None), (-4, 3), (None, -1), (2, 2), (-3, None), (0, 1), (None, 5)]
    variables = [Variable(name, *dice.choice(bounds), dice.random() < 0.3) for name in names]
    point = {v.name: next(b for b in (v.lower, v.upper, 0) if b is not None) for v in variables}
    rows = [({name: Q(1)}, point[name] - 9, point[name] + 9) for name in names]
    for _ in range(4):
        terms = {name: Q(dice.randint(1, 9) * dice.choice((1, -1)), dice.choice((1, 2))) for name in dice.sample(names, dice.randint(0, 4))}  # fmt: skip
        at = sum(a * point[name] for name, a in terms.items())
        sides = [(None, at + 3), (at - 2, None), (at, at), (at - 1, at + 4)]
        rows.append((terms, *dice.choice(sides)))
    labels = dice.sample(ROWS, 8) if seed % 2 else [f"r{k}" for k in range(8)]
    constraints = [Constraint(label, *row) for label, row in zip(labels, rows, strict=True)]
    objective = {name: Q(dice.randint(-9, 9)) for name in names}
    constant = Q(dice.choice((0, 100, -7)))
    sense = dice.choice(("max", "min"))
    return LinearProblem(sense, objective, tuple(variables), tuple(constraints), constant)


def side(value, missing):
    return missing if value is None else float(value)


def by_highs(problem, ending):
    solver = quiet_highs()
    for j, v in enumerate(problem.variables):
        cost = float(problem.objective[v.name])
        solver.addCol(cost, side(v.lower, -INF), side(v.upper, INF), 0, [], [])
        solver.changeColIntegrality(j, highspy.HighsVarType(int(v.integer)))
        solver.passColName(j, v.name)
    for i, row in enumerate(problem.constraints):
        columns, values = map(problem.names.index, row.terms), map(float, row.terms.values())
        sides = side(row.lower, -INF), side(row.upper, INF)
        solver.addRow(*sides, len(row.terms), list(columns), list(values))
        solver.passRowName(i, row.name)
    solver.changeObjectiveOffset(float(problem.constant))
    solver.changeObjectiveSense(highspy.ObjSense(-problem.sign))
    solver.writeModel(f"model.{ending}")
    return problem


def by_pulp(problem, ending):
    import pulp

    written = pulp.LpProblem("p", -problem.sign)
    x = {
        v.name: pulp.LpVariable(
            v.name, side(v.lower, None), side(v.upper, None), "Integer" if v.integer else "Continuous"
        )
        for v in problem.variables
    }  # fmt: skip

    def total(terms):
        return pulp.lpSum(float(a) * x[name] for name, a in terms.items())

    written += total(problem.objective) + float(problem.constant)
    for row in problem.constraints:
        for k, (relation, rhs) in enumerate(row.sides):
            sense = ("<=", "=", ">=").index(relation) - 1
            written += pulp.LpConstraint(total(row.terms), sense, row.name + "_" * k, float(rhs))
    (written.writeLP if ending == "lp" else written.writeMPS)(f"model.{ending}")
    return replace(problem, constant=Q(0))  # PuLP writes no constant


def by_gurobi(problem, ending):
    import gurobipy as gurobi

    try:
        env = gurobi.Env(params={"OutputFlag": 0})
    except gurobi.GurobiError:
        pytest.skip("the licence that comes with gurobipy has expired")
    with env, gurobi.Model("p", env) as written:
        x = {
            v.name: written.addVar(side(v.lower, -INF), side(v.upper, INF), 0, "CI"[v.integer], v.name)
            for v in problem.variables
        }  # fmt: skip

        def total(terms):
            return gurobi.quicksum(float(a) * x[name] for name, a in terms.items())

        written.setObjective(total(problem.objective) + float(problem.constant), -problem.sign)
        for row in problem.constraints:
            if len(row.sides) == 2:
                written.addRange(total(row.terms), float(row.lower), float(row.upper), row.name)
            else:
                [(relation, rhs)] = row.sides
                written.addLConstr(total(row.terms), relation[0], float(rhs), row.name)
        written.write(f"model.{ending}")
    return problem


def run(*command):
    subprocess.run(command, check=True, capture_output=True)


def as_minimum(problem):
    """GLPK and lp_solve get the model as MPS, and agree with HiGHS on that only for a minimum."""
    problem = replace(problem, sense="min")
    by_highs(replace(problem, constant=Q(0)), "mps")
    return problem


def by_glpk(problem, flag):
    problem = as_minimum(problem)
    by_highs(replace(problem, constant=-problem.constant), "mps")  # GLPK does not negate it
    ending = "lp" if flag == "--wlp" else "mps"
    Path("model.mps").rename("given")
    sense = ["--max"] if ending == "lp" and problem.constant > 0 else []
    run("glpsol", "--freemps", "given", *sense, "--check", flag, f"model.{ending}")
    return replace(problem, sense="max") if sense else problem


def by_lp_solve(problem, flag):
    def total(terms):
        return " ".join(f"{float(a):+} {name}" for name, a in terms.items() if a) or f"0 {first}"

    names = {name: name if name[0].isalpha() and "," not in name else f"n{k}" for k, name in enumerate([*problem.names, *(row.name for row in problem.constraints)])}  # fmt: skip
    first = names[problem.names[0]]
    objective = {names[name]: a for name, a in problem.objective.items()}
    lines = [f"{problem.sense}: {total(objective)} {float(problem.constant):+}"]
    for row in problem.constraints:
        terms = total({names[name]: a for name, a in row.terms.items()})
        *lower, (relation, rhs) = row.sides
        opening = f"{float(row.lower)} <= " if lower else ""
        lines.append(f"{names[row.name]}: {opening}{terms} {relation} {float(rhs)}")
    for v in problem.variables:
        lines.append(f"{side(v.lower, -1e30)} <= {names[v.name]} <= {side(v.upper, 1e30)}")
    lines += [f"int {names[v.name]}" for v in problem.variables if v.integer]
    Path("given").write_text(";\n".join(lines) + ";\n")
    run("lp_solve", "given", "-parse_only", flag, "model.lp" if flag == "-wlp" else "model.mps")
    return problem


@pytest.mark.filterwarnings("ignore")  # the libraries' own, about names and deprecations
@pytest.mark.parametrize(
    ("writer", "form"),
    [
        *((writer, form) for writer in (by_highs, by_pulp, by_gurobi) for form in ("lp", "mps")),
        *(pytest.param(by_glpk, flag, marks=needs("glpsol")) for flag in ("--wlp", "--wmps", "--wfreemps")),
        *(pytest.param(by_lp_solve, flag, marks=needs("lp_solve")) for flag in ("-wlp", "-wmps", "-wfmps")),
    ],
)  # fmt: skip
def test_what_a_tool_writes_has_the_models_optimum(writer, form):
    for seed in range(30):
        meant = writer(model(seed), form)
        file = Path("model.lp" if form.endswith("lp") else "model.mps")
        try:
            found = highs(tutor.load(file))
        except tutor.InputError as error:
            found = str(error)
        assert found == ("optimal", pytest.approx(highs(meant)[1], abs=1e-5)), file.read_text()
