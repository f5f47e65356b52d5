"""Large projects, dynamic programs and lot-sizing problems."""

import random


def _project(predecessors, duration):
    rows = []
    for k in range(2_000):
        after = [f"a{p}" for p in predecessors(k)]
        rows.append(f'  {{ name = "a{k}", duration = {duration(k)}, after = {after} }},\n')
    return f'kind = "project"\nactivities = [\n{"".join(rows)}]\n'


def random_project():
    rng = random.Random(1)
    return _project(
        lambda k: rng.sample(range(max(0, k - 60), k), min(k, rng.randint(1, 5))),
        lambda k: rng.randint(1, 30),
    )


def crashing():
    """Without a deadline, so that the whole curve is worked out."""
    rng, rows = random.Random(4), []
    for k in range(200):
        after = [f"a{p}" for p in rng.sample(range(max(0, k - 25), k), min(k, rng.randint(1, 3)))]
        duration = rng.randint(5, 30)
        saved = rng.randint(1, duration - 1)
        times = f"duration = {duration}, crash_duration = {duration - saved}"
        costs = f"cost = 100, crash_cost = {100 + saved * rng.randint(1, 40)}"
        rows.append(f'  {{ name = "a{k}", after = {after}, {times}, {costs} }},\n')
    return f'kind = "project"\nactivities = [\n{"".join(rows)}]\n'


def ladder():
    """A thousand rungs of two activities: each of its 2^1000 paths is critical."""
    return _project(lambda k: range(max(0, k // 2 * 2 - 2), k // 2 * 2), lambda k: 1)


def allocation():
    rng = random.Random(2)
    returns = [sorted(rng.sample(range(1_000), 101)) for _ in range(30)]
    return f'kind = "allocation"\nbudget = 200\nreturns = {returns}\n'


def lot_sizing():
    rng = random.Random(3)
    demands = [rng.randint(0, 100) for _ in range(1_000)]
    return f'kind = "lot-sizing"\ndemands = {demands}\norder_cost = 500\nholding_cost = 1\n'


CASES = [
    ("A project of 2,000 activities", 2, "project.toml", random_project, []),
    ("The same by MPM", 2, "project.toml", random_project, ["--method", "mpm"]),
    ("2,000 activities on 2^1000 critical paths", 2, "ladder.toml", ladder, []),
    ("Crashing 200 activities in full", 3, "crash.toml", crashing, ["--method", "crashing"]),
    ("A budget of 200 over 30 stages", 2, "allocation.toml", allocation, []),
    ("Wagner-Whitin for 1,000 periods", 2, "lots.toml", lot_sizing, []),
]
