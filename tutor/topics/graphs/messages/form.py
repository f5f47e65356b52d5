"""The forms and their feedback."""

from tutor.core.message import Phrase

ROUNDS = Phrase("Rounds", "Runden")
ROUNDS_HELP = Phrase(
    "Give the labels after each round. One that stays may be left out.",
    "Tragen Sie die Marken nach jeder Runde ein. Unveränderte dürfen fehlen.",
)
THROUGH = Phrase("Through {node}", "Über {node}")
MATRICES_HELP = Phrase(
    "Give the distances after each step. One that stays may be left out.",
    "Tragen Sie die Entfernungen nach jedem Schritt ein. Unveränderte dürfen fehlen.",
)
DISTANCES = Phrase("Distances", "Entfernungen")
DISTANCES_HELP = Phrase(
    "Write inf for a node that cannot be reached.",
    "Schreiben Sie inf für einen Knoten, der nicht erreichbar ist.",
)
ORDER = Phrase("Order", "Reihenfolge")
ORDER_HELP = Phrase(
    "List the nodes in the order in which they become final.",
    "Nennen Sie die Knoten in der Reihenfolge, in der sie endgültig markiert werden.",
)
PATH = Phrase("Path", "Weg")
PATH_HELP = Phrase(
    "List the path's nodes in order.", "Nennen Sie die Knoten des Weges der Reihe nach."
)
LENGTH = Phrase("Length", "Länge")
CYCLE = Phrase("Negative cycle", "Negativer Kreis")
CYCLE_HELP = Phrase(
    "Only if the problem is unbounded: list the nodes of a cycle that proves it.",
    "Nur wenn das Problem unbeschränkt ist: Nennen Sie die Knoten eines Kreises, der das beweist.",
)
OTHER_ENDS = Phrase(
    "The path must lead from {source} to {target}.",
    "Der Weg muss von {source} nach {target} führen.",
)
NO_ARC = Phrase(
    "Nothing leads directly from {tail} to {head}.", "Von {tail} führt nichts direkt nach {head}."
)
NOT_NEGATIVE = Phrase(
    "Its length is {sum}, which is not negative.", "Seine Länge {sum} ist nicht negativ."
)
NOT_IN_THE_WAY = Phrase(
    "No path that is asked for can run round this cycle.",
    "Kein gesuchter Weg kann diesen Kreis durchlaufen.",
)
BY_WAY_OF = Phrase("Through {node} it is {sum}.", "Über {node} ergibt sich {sum}.")
EDGES = Phrase("Edges", "Kanten")
EDGES_HELP = Phrase(
    "List the tree's edges in the order in which you take them, each by its ends, as i-j.",
    "Nennen Sie die Kanten des Baums in der Reihenfolge der Aufnahme, jede in der Form i-j.",
)
TWICE = Phrase("{edge} is listed twice.", "{edge} ist doppelt genannt.")
TOO_FEW = Phrase(
    "{nodes} nodes need {needed} edges, and you have {count}.",
    "Für {nodes} Knoten sind {needed} Kanten nötig; Sie haben {count}.",
)
