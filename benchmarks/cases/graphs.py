"""Large graphs for shortest paths and spanning trees."""

import random


def _edges(count, degree, signed=False):
    """A ring and random arcs. Heights make lengths negative without a negative cycle."""
    rng = random.Random(count)
    height = [rng.randint(0, 50) if signed else 0 for _ in range(count)]
    rows = []
    for i in range(count):
        for j in sorted({(i + 1) % count, *rng.sample(range(count), degree)} - {i}):
            length = rng.randint(1, 99) + height[j] - height[i]
            rows.append(f'  {{ from = "n{i}", to = "n{j}", length = {length} }},\n')
    return "".join(rows)


def _paths(*shape):
    head = 'kind = "shortest-path"\nsource = "n0"\ntarget = "n1"\n'
    return lambda: f"{head}arcs = [\n{_edges(*shape)}]\n"


def negative_cycle():
    return _paths(200, 20)().replace("[\n", '[\n{ from = "n1", to = "n0", length = -100 },\n')


def tree():
    return f'kind = "spanning-tree"\nedges = [\n{_edges(200, 20)}]\n'


CASES = [
    ("Dijkstra, 200 nodes and 4,000 arcs", 3, "paths.toml", _paths(200, 20), []),
    ("Bellman-Ford, the same size", 3, "paths.toml", _paths(200, 20, True), []),
    ("The same with a negative cycle", 3, "paths.toml", negative_cycle, []),
    ("Floyd, 60 nodes and all arcs", 3, "paths.toml", _paths(60, 60, True), ["--method", "floyd"]),
    ("Kruskal, 200 nodes and 4,000 edges", 3, "tree.toml", tree, []),
    ("The same by Prim", 3, "tree.toml", tree, ["--method", "prim"]),
]
