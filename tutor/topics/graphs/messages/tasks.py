"""The wording of a sheet's tasks, of its answer key and of the form."""

from tutor.core.message import Phrase

TITLES = {
    "dijkstra": Phrase("Dijkstra's method", "dem Verfahren von Dijkstra"),
    "bellman-ford": Phrase("the Bellman-Ford method", "dem Verfahren von Bellman und Ford"),
    "floyd": Phrase("Floyd's method", "dem Tripelalgorithmus von Floyd"),
    "kruskal": Phrase("Kruskal's method", "dem Verfahren von Kruskal"),
    "prim": Phrase("Prim's method", "dem Verfahren von Prim"),
}
TASK_DISTANCES = Phrase(
    "Find the distance from {source} to every node with {method}.",
    "Bestimmen Sie mit {method} die Entfernungen von {source} zu allen Knoten.",
)
TASK_ALL_PAIRS = Phrase(
    "Find the distances between all pairs of nodes with {method}. Take the nodes in the order {nodes}.",
    "Bestimmen Sie mit {method} die Entfernungen zwischen allen Knoten. Gehen Sie die Knoten in der Reihenfolge {nodes} durch.",
)
TASK_ROUNDS = Phrase(
    "In each round, use only the labels of the round before.",
    "Verwenden Sie in jeder Runde nur die Marken der Vorrunde.",
)
TASK_PATH = Phrase(
    "Give a shortest path from {source} to {target}.",
    "Geben Sie einen kürzesten Weg von {source} nach {target} an.",
)
TASK_CYCLE = Phrase(
    "If a negative cycle prevents this, give the cycle.",
    "Falls ein negativer Kreis das verhindert, geben Sie ihn an.",
)
TASK_TREE = Phrase(
    "Find a minimum spanning tree and its length with {method}. Give the edges in the order in which you take them.",
    "Bestimmen Sie mit {method} einen minimalen Spannbaum und seine Länge. Nennen Sie die Kanten in der Reihenfolge, in der Sie sie aufnehmen.",
)
TASK_ROOT = Phrase("Begin in {root}.", "Beginnen Sie in {root}.")
KEY_PATH = Phrase("path", "Weg")
KEY_CYCLE = Phrase("negative cycle", "negativer Kreis")
