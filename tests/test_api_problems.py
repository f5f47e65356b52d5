"""Problems from arrays and from sympy expressions, and the canonical form as matrices."""

import random
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest
import sympy
from scipy import optimize, sparse
from sympy import Eq, Matrix, Symbol

import tutor

x, y = sympy.symbols("x y")


@pytest.mark.parametrize("seed", range(120))
def test_the_optimum_is_scipy_s(seed):
    dice = random.Random(seed)
    n = dice.randint(1, 4)

    def numbers(count):
        return [dice.randint(-6, 9) / dice.choice([1, 1, 3, 10]) for _ in range(count)]

    given, whole = {"c": numbers(n)}, seed % 3 == 0
    for suffix, m in (("ub", dice.randint(0, 3)), ("eq", dice.choice([0, 0, 1]))):
        if m:
            form = dice.choice([list, np.array, sparse.csr_matrix, sparse.coo_array])
            given |= {
                f"A_{suffix}": form([numbers(n) for _ in range(m)]),
                f"b_{suffix}": numbers(m),
            }
    pairs = [(-3, 4), (0, 5), (1, 1)] + ([] if whole else [(None, None), (0, np.inf), (None, 2)])
    given["bounds"] = dice.choice([dice.choice(pairs), [dice.choice(pairs) for _ in range(n)]])
    if whole:
        given["integrality"] = dice.choice([1, [dice.randint(0, 1) for _ in range(n)]])
    theirs = optimize.linprog(**given, options={"presolve": False})
    ours = tutor.solve(tutor.linear(**given))
    assert ours.status == {0: "optimal", 2: "infeasible", 3: "unbounded"}[theirs.status]
    if theirs.success:
        assert float(ours.objective) == pytest.approx(theirs.fun, abs=1e-5)


@pytest.mark.parametrize(
    ("given", "meant"),
    [(0.1, "1/10"), (1 / 3, "1/3"), (0.1 + 0.2, "3/10"), (0.333, "333/1000"), ("1/3", "1/3"),
     (1e-9, "1/1000000000"), (np.float32(0.1), "1/10"), (np.float32(2 / 3), "2/3"),
     (Fraction(2, 7), "2/7"), (sympy.Rational(2, 7), "2/7"), (sympy.Float(0.1), "1/10"),
     (np.int64(3), "3"), (2**0.5, "14142135623730951/10000000000000000")],
)  # fmt: skip
def test_a_number_is_what_was_meant(given, meant):
    assert str(tutor.linear([given]).objective["x1"]) == meant


def test_other_containers():
    plain = tutor.linear([1, 2], [[1, 1]], [4], bounds=[(0, 3), (0, None)], integrality=[1, 1])
    bounds = optimize.Bounds(0, [3, np.inf])
    assert plain == tutor.linear(
        Matrix([1, 2]), Matrix([[1, 1]]), 4, bounds=bounds, integrality=True
    )
    row = sparse.csr_matrix([[1, 1]]).todense()
    assert plain == tutor.linear(
        (1, 2), row, np.array(4), [], [], np.array([[0, 3], [0, np.inf]]), 1
    )
    assert tutor.solve(tutor.linear([1], bounds=(2, 1))).status == "infeasible"
    assert tutor.solve(tutor.linear([1], bounds=(2, 5), sense="max")).objective == 5


@pytest.mark.parametrize(
    ("given", "said"),
    [({"A_ub": [1, 2], "b_ub": [1]}, "list of rows"), ({"A_ub": [[1]], "b_ub": [1]}, r"A_ub\[0\]` has 1 entry"),
     ({"A_eq": [[1, 2]]}, "`b_eq` has 0"), ({"A_ub": [[1, np.nan]], "b_ub": [1]}, r"A_ub\[0\]\[1\]` has `nan"),
     ({"bounds": [(0, 1)] * 3}, "3 entries"), ({"bounds": (np.inf, None)}, "finite"), ({"bounds": 5}, "pair"),
     ({"integrality": 2}, "semi-continuous"), ({"integrality": [0, 3]}, "semi-integer"), ({"sense": "mx"}, "max")],
)  # fmt: skip
def test_faulty_arrays(given, said):
    with pytest.raises(tutor.InputError, match=said):
        tutor.linear([1, 2], **given)


def test_expressions_give_what_the_typed_file_gives():
    made = tutor.problem(
        maximize=3 * x + 0.1 * y + 1, subject_to=[2 * (x + y) <= 4 + y, Eq(x, y / 3), x >= 0]
    )
    assert made == tutor.loads("max 3x + 0.1y + 1\n2x + y <= 4\nx - y/3 = 0")


def test_signs_and_assumptions():
    n, m = Symbol("n", integer=True, positive=True), Symbol("m", nonpositive=True)
    made = tutor.problem(minimize=n - m + x, subject_to={"floor": x >= -5, "idle": n >= 0}, free=x)
    assert made.kind == "integer" and tutor.solve(made).objective == -4
    with pytest.warns(UserWarning, match=r"free=\[x\]"):
        assert tutor.solve(tutor.problem(minimize=x, subject_to=[x >= -5])).objective == 0


def test_a_nonlinear_expression():
    p = Symbol("p", nonnegative=True)
    made = tutor.problem(minimize=(x + 1) ** 2 + (p + 2) ** 2)
    assert made.kind == "nonlinear" and tutor.solve(made).objective == 4


@pytest.mark.parametrize(
    ("objective", "rows", "said"),
    [(x, [x + y == 4], "sympy.Eq"), (x, ["x <= 1"], "A constraint is"), ("x", [], "tutor.loads"),
     (abs(x), [], "Abs"), (sympy.sqrt(2) * x, [], "rational"), (x, [sympy.Ne(x, 1)], "A constraint is"),
     (Symbol("n", integer=True) ** 2, [], "cannot be integer"), (x + Symbol("x", real=True), [], "Two different"),
     (x, [Symbol("p", positive=True) <= -1], "never hold"), (Symbol("k", even=True), [], "assumption")],
)  # fmt: skip
def test_faulty_expressions(objective, rows, said):
    with pytest.raises(tutor.InputError, match=said):
        tutor.problem(maximize=objective, subject_to=rows)


@pytest.mark.parametrize(
    "source", ["min x - 2y + 3\nx + y >= 2\nx - y = -1\ny <= 6\nx free", "transport"]
)
def test_the_canonical_form_has_the_same_optimum(source):
    problem = tutor.loads(source) if "\n" in source else tutor.load(source)
    form = tutor.canonical(problem)
    assert form.A[:, [form.columns.index(name) for name in form.basis]] == sympy.eye(form.A.rows)
    bounds = [(0, 0 if name in form.artificials else None) for name in form.columns]
    again = tutor.solve(tutor.linear(form.c, A_eq=form.A, b_eq=form.b, bounds=bounds, sense="max"))
    assert form.sign * (again.objective + int(form.constant)) == tutor.solve(problem).objective


def test_importing_the_package_loads_nothing_heavy():
    code = "import sys, tutor; assert 'sympy' not in sys.modules; tutor.linear([1]); assert 'numpy' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], check=True)
