"""The runs whose output is read: a kind's problems by every method and with every sort of option."""

import random
from functools import cache

from internals import examples, methods

import tutor
from printed.problems import load, random_of_kind
from printed.rare import RARE
from printed.runs import run

LIMIT = 25
SAME_AS_ANOTHER = ("auto", "u-v", "primal")  # without artificials, two-phase is the primal method
# Options beyond the plain run of each method.
VARIATIONS = {
    "linear": [
        {"command": "dual"},
        {"command": "sensitivity"},
        *({"command": "convert", "to": form} for form in ("max", "normal", "canonical")),
    ],
    "integer": [
        {"method": "branch-and-bound", "search": "best-first", "branch": "penalty"},
        {"method": "branch-and-bound", "branch": "most-fractional"},
    ],
    "transport": [
        *({"start": start} for start in ("least-cost", "vogel", "vogel-static")),
        {"anchor": "v1"},
    ],
    "multi-transport": [{"perturb": True, "depth": 2}],
    "project": [{"method": "pert", "probability": "0.9"}],
    "knapsack": [{"relax": True}],
    "tsp": [{"matrices": True, "search": "depth-first"}, {"method": "2-opt", "start": "in-order"}],
    "vrp": [{"method": "sweep", "improve": "2-opt,or-opt,2-opt-star,interchange"}],
}


def _own_variations(problem, rng):
    """Options that name parts of the problem."""

    def some(count, low):
        return ",".join(str(rng.randint(low, 2)) for _ in range(count))

    if problem.kind == "game":
        for player, count in (("", len(problem.payoffs[0])), ("rows:", len(problem.payoffs))):
            yield {"against": player + ",".join([f"1/{count}"] * count)}
    if problem.kind == "nonlinear":
        yield {"point": some(len(problem.variables), 0)}
    if problem.kind == "linear" and problem.constraints:
        x, c = rng.choice(problem.names), rng.choice(problem.constraints).name
        point = ",".join(f"{name}={rng.randint(0, 2)}" for name in problem.names)
        yield {"rule": rng.choice(["bland", "greatest-improvement", "lexicographic"])}
        yield {"command": "dual", "point": point, "bound": some(len(problem.constraints), 0)}
        yield {"command": "whatif", "rhs": [f"{c}={rng.randint(-2, 20)}"]}
        yield {"command": "whatif", "cost": [f"{x}={rng.randint(-5, 20)}"]}
        yield {"command": "whatif", "add_constraint": [f"{x} {rng.choice(['<=', '>=', '='])} 1"]}
        yield {"command": "whatif", "add_variable": [f"new: cost={rng.randint(-3, 9)}, {c}=2"]}
        yield {"command": "parametric", "rhs": [f"{c}=1"]}
        yield {"command": "parametric", "cost": [f"{x}=-2"]}


def runs_of(problem, seed, wander=False, limit=LIMIT):
    """Options and run, for all that apply. With `wander`, any allowed answer is taken."""
    rng = random.Random(seed)
    plain = [{"method": m} for m in methods(problem.kind)["solve"] if m not in SAME_AS_ANOTHER]
    for options in [*plain, *VARIATIONS.get(problem.kind, ()), *_own_variations(problem, rng)]:
        try:
            done = run(problem, rng=rng if wander else None, limit=limit, **options)
        except tutor.InputError:
            continue  # The tests count what they have read, so a method cannot drop out unseen.
        yield options, done


def _titled(title, runs):
    for options, done in runs:
        yield " ".join([title, *(f"{key}={item}" for key, item in options.items())]), done


@cache
def _examples_of(kind):
    return [name for name in sorted(examples()) if load(name).kind == kind]


def example_runs(kind):
    for name in _examples_of(kind):
        yield from _titled(name, runs_of(load(name), name))


def rare_runs(kind):
    """The kind's rare cases, and its first example stopped early by each method."""
    for k, (problem, options) in enumerate(RARE.get(kind, ())):
        yield from _titled(f"rare {k}", [(options, run(load(problem), limit=LIMIT, **options))])
    name = _examples_of(kind)[0]
    for limit in (1, 3):
        yield from _titled(f"{name} limit={limit}", runs_of(load(name), name, limit=limit))


def random_runs(kind, seeds):
    for seed in seeds:
        runs = runs_of(random_of_kind(kind, seed), seed, wander=seed % 3 == 2)
        yield from _titled(f"{kind} {seed}", runs)
