from tutor.core.message import Phrase

FLOWS = Phrase("Flows", "Flüsse")
FLOW = Phrase("flow", "Fluss")
ARC = Phrase("arc", "Pfeil")
FLOWS_HELP = Phrase("An empty cell counts as 0.", "Eine leere Zelle zählt als 0.")
OVERFULL = Phrase(
    "{arc} carries {flow}, but its capacity is {capacity}.",
    "{arc} trägt {flow}, die Kapazität beträgt aber {capacity}.",
)
UNBALANCED = Phrase(
    "At {node}, outflow minus inflow is {net}, not {supply}.",
    "Bei {node} ist Abfluss minus Zufluss {net} statt {supply}.",
)
CUT = Phrase("Minimum cut", "Minimaler Schnitt")
CUT_HELP = Phrase(
    "List the nodes on the source's side.", "Nennen Sie die Knoten auf der Seite der Quelle."
)
NO_CUT = Phrase(
    "the side must hold {source}, and must not hold {sink}.",
    "Die Seite muss {source} enthalten und darf {sink} nicht enthalten.",
)
WIDER = Phrase(
    "yours has the capacity {capacity}, but there is one with {least}.",
    "Ihrer hat die Kapazität {capacity}; es gibt aber einen mit {least}.",
)

PATHS = Phrase("Augmenting paths", "Vergrößernde Wege")
PATHS_HELP = Phrase(
    "One row for each path, with its nodes from the source to the sink. Add rows as you need them.",
    "Eine Zeile je Weg, mit seinen Knoten von der Quelle bis zur Senke. Fügen Sie Zeilen nach Bedarf hinzu.",
)
PATH = Phrase("path", "Weg")
PATH_N = Phrase("Path {n}", "Weg {n}")
AMOUNT = Phrase("amount", "Menge")
ANOTHER_PATH = Phrase("another path", "ein anderer Weg")
NO_PATH = Phrase(
    "it must lead from {source} to {sink}, and through no node twice.",
    "Er muss von {source} nach {sink} führen und darf keinen Knoten zweimal berühren.",
)
NO_ROOM = Phrase(
    "nothing more can go from {tail} to {head}.", "Von {tail} nach {head} kann nichts mehr fließen."
)
BOTTLENECK = Phrase(
    "That is what can still go from {tail} to {head}.",
    "So viel kann von {tail} nach {head} noch fließen.",
)
