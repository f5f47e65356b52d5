"""The statement, the working and the answer. A pair of phrases is keyed by `directed`."""

from tutor.core.message import Phrase

NODE = Phrase("node", "Knoten")
LINK = {True: Phrase("arc", "Pfeil"), False: Phrase("edge", "Kante")}
LENGTH = Phrase("length", "Länge")
DISTANCE = Phrase("distance", "Entfernung")
PREDECESSOR = Phrase("predecessor", "Vorgänger")
PATH = Phrase("path", "Weg")
STEP = Phrase("step", "Schritt")
ROUND = Phrase("round", "Runde")
FINAL = Phrase("final", "endgültig")
TOTAL = Phrase("total", "Summe")
DECISION = Phrase("decision", "Entscheidung")
SIZE = {
    True: Phrase("{n} {n|node|nodes} and {m} {m|arc|arcs}", "{n} Knoten und {m} {m|Pfeil|Pfeile}"),
    False: Phrase(
        "{n} {n|node|nodes} and {m} undirected {m|edge|edges}",
        "{n} Knoten und {m} ungerichtete {m|Kante|Kanten}",
    ),
}
TO_TARGET = Phrase("{size}, from {source} to {target}", "{size}, von {source} nach {target}")
TO_ALL = Phrase("{size}, from {source} to all nodes", "{size}, von {source} zu allen Knoten")
GRAPH = Phrase("A graph has {size}.", "Ein Graph hat {size}.")
WANTED_PATH = Phrase(
    "Find a shortest path from {source} to {target}.",
    "Gesucht ist ein kürzester Weg von {source} nach {target}.",
)
WANTED_PATHS = Phrase(
    "Find the shortest paths from {source} to all nodes.",
    "Gesucht sind die kürzesten Wege von {source} zu allen Knoten.",
)
WANTED_TREE = Phrase(
    "Find edges of least total length that connect all nodes without a cycle.",
    "Gesucht sind Kanten kleinster Gesamtlänge, die alle Knoten kreisfrei verbinden.",
)
PARALLEL = Phrase(
    "Where several lead from one node to the same other, only the shortest counts.",
    "Von parallelen Verbindungen zählt nur die kürzeste.",
)
HEADINGS = {
    "dijkstra": Phrase("Dijkstra's method", "Das Verfahren von Dijkstra"),
    "bellman-ford": Phrase("The Bellman-Ford method", "Das Verfahren von Bellman und Ford"),
    "floyd": Phrase("Floyd's method", "Der Tripelalgorithmus von Floyd"),
    "kruskal": Phrase("Kruskal's method", "Das Verfahren von Kruskal"),
    "prim": Phrase("Prim's method", "Das Verfahren von Prim"),
}
RULES = {
    "dijkstra": Phrase(
        "A node's label is the length of the best path to it so far, with its predecessor in brackets. {node} begins with 0, all others with ∞. In each step the smallest open label becomes final. Each open neighbour of that node is offered this label plus the length between them, and takes it if it is smaller than its own.",
        "Die Marke eines Knotens ist die Länge des besten bisher bekannten Weges zu ihm; in Klammern steht sein Vorgänger. {node} beginnt mit 0, alle anderen mit ∞. In jedem Schritt wird die kleinste vorläufige Marke endgültig. Für jeden noch offenen Nachfolger dieses Knotens wird geprüft, ob diese Marke plus die Länge dorthin seine eigene unterbietet.",
    ),
    "bellman-ford": Phrase(
        "After round $k$, a node's label is the length of the best way to it in at most $k$ moves, with its predecessor in brackets. {node} begins with 0, all others with ∞. In a round, each node whose label fell in the round before offers that label plus the length to each of its neighbours. The labels that fall are marked.",
        "Nach Runde $k$ ist die Marke eines Knotens die Länge des besten Weges zu ihm mit höchstens $k$ Teilstrecken; in Klammern steht sein Vorgänger. {node} beginnt mit 0, alle anderen mit ∞. Jede Runde geht von den Marken aus, die in der Vorrunde gesunken sind, und addiert die Länge zu jedem Nachfolger. Gesunkene Marken sind hervorgehoben.",
    ),
    "floyd": Phrase(
        "The matrix $D$ holds the length of the best path so far from a row's node to a column's, and $P$ the last node before its end. Each step lets the paths pass through one more node $k$. Where $d(i, k) + d(k, j) < d(i, j)$, the sum replaces $d(i, j)$, and $p(k, j)$ replaces $p(i, j)$.",
        "Die Matrix $D$ enthält die Länge des besten bisher bekannten Weges vom Knoten der Zeile zu dem der Spalte, $P$ den vorletzten Knoten dieses Weges. Jeder Schritt lässt einen weiteren Zwischenknoten $k$ zu. Wo $d(i, k) + d(k, j) < d(i, j)$ gilt, tritt die Summe an die Stelle von $d(i, j)$ und $p(k, j)$ an die von $p(i, j)$.",
    ),
    "kruskal": Phrase(
        "Go through the edges from the shortest to the longest. Take each one, unless it closes a cycle with those taken before. Stop when all nodes are connected.",
        "Die Kanten werden nach steigender Länge geprüft. Jede wird aufgenommen, sofern sie mit den bisherigen keinen Kreis schließt. Sobald alle Knoten verbunden sind, ist der Baum fertig.",
    ),
    "prim": Phrase(
        "The tree begins as the node {node}. For each node outside it, note the shortest edge to the tree, with its other end in brackets. The shortest of these edges is taken, and brings its node into the tree.",
        "Der Baum besteht zunächst aus dem Knoten {node}. Für jeden Knoten außerhalb wird die kürzeste Kante zum Baum notiert, in Klammern ihr anderes Ende. Die kürzeste dieser Kanten wird samt ihrem Knoten aufgenommen.",
    ),
}
IN_STEP = Phrase("Step {n}: {sums}.", "Schritt {n}: {sums}.")
NO_OPEN_NEIGHBOUR = Phrase(
    "Step {n}: from {node} no open node can be reached directly.",
    "Schritt {n}: {node} hat keinen offenen Nachfolger.",
)
IN_ROUND = Phrase("Round {n}: {sums}.", "Runde {n}: {sums}.")
NOTHING_LEAVES = Phrase(
    "Round {n}: nothing leads on from the labels that have just been set.",
    "Runde {n}: Die zuletzt markierten Knoten haben keine Nachfolger.",
)
NONE_FELL = Phrase(
    "No label has fallen, so all are final.", "Keine Marke ist gesunken; also sind alle endgültig."
)
DIRECT = Phrase("The direct connections", "Die direkten Verbindungen")
THROUGH = Phrase("Step {n}: through {node}", "Schritt {n}: über {node}")
NO_SHORTCUT = Phrase(
    "No path gets shorter through {node}, so the matrices stay as they are.",
    "Über {node} wird kein Weg kürzer; die Matrizen bleiben unverändert.",
)
CYCLE_TITLE = Phrase("A negative cycle", "Ein negativer Kreis")
CYCLE_SEEN = {
    "bellman-ford": Phrase(
        "The label of {node} still falls in round {n}, though a path without a cycle makes fewer than {n} moves. Going back from {node} along the predecessors leads into the cycle {cycle} of length {sum}.",
        "Die Marke von {node} sinkt noch in Runde {n}, obwohl ein kreisfreier Weg weniger als {n} Teilstrecken hat. Folgt man von {node} aus den Vorgängern, gerät man in den Kreis {cycle} der Länge {sum}.",
    ),
    "floyd": Phrase(
        "The diagonal is negative at {node}. The way from {node} back to itself is the cycle {cycle} of length {sum}.",
        "Die Diagonale ist bei {node} negativ. Der Weg von {node} zu sich selbst ist der Kreis {cycle} der Länge {sum}.",
    ),
}
CYCLE_UNREACHED = Phrase(
    "It cannot be reached from {source}.", "Er ist von {source} aus nicht erreichbar."
)
CYCLE_ASIDE = Phrase(
    "No path leads from it to {target}, so it does not bear on that node.",
    "Von ihm führt kein Weg nach {target}; für diesen Knoten ist er also ohne Bedeutung.",
)
STRUCK = Phrase(
    "No path that is wanted passes through {nodes}, so {nodes|it is|they are} left out from here on.",
    "Kein gesuchter Weg führt über {nodes}; {nodes|dieser Knoten entfällt|diese Knoten entfallen} ab hier.",
)
TAKEN = Phrase("take; connects {nodes}", "aufnehmen; verbindet {nodes}")
TAKEN_MANY = Phrase("take; connects {n} nodes", "aufnehmen; verbindet {n} Knoten")
CLOSES = Phrase("skip; closes {cycle}", "verwerfen; schließt {cycle}")

SHORTEST = Phrase(
    "Optimal: a shortest path from {source} to {target} is {path}, of length {sum}.",
    "Optimal: Ein kürzester Weg von {source} nach {target} ist {path} mit der Länge {sum}.",
)
ALL_SHORTEST = Phrase(
    "Optimal: these are the distances from {source}.",
    "Optimal: Dies sind die Entfernungen von {source}.",
)
JUST_AS_SHORT = Phrase(
    "Just as short a way to {node} is {path}: {sum}.",
    "Ebenso kurz ist nach {node} der Weg {path}: {sum}.",
)
NO_PATH = Phrase(
    "Infeasible: no path leads from {source} to {target}. Only {nodes} can be reached.",
    "Unzulässig: Von {source} führt kein Weg nach {target}. Erreichbar {nodes|ist|sind} nur {nodes}.",
)
UNBOUNDED = Phrase(
    "Unbounded: the cycle {cycle} has the length {sum}.",
    "Unbeschränkt: Der Kreis {cycle} hat die Länge {sum}.",
)
ROUND_AND_ROUND = Phrase(
    "A way from {source} to {target} can run round it any number of times and gets shorter each time, so none is the shortest.",
    "Ein Weg von {source} nach {target} kann ihn beliebig oft durchlaufen und wird dabei jedes Mal kürzer; einen kürzesten gibt es also nicht.",
)
THERE_AND_BACK = Phrase(
    "An undirected edge may be used there and back, so a negative one is such a cycle.",
    "Eine ungerichtete Kante darf hin und zurück benutzt werden; eine negative ist daher schon ein solcher Kreis.",
)
UNREACHED = Phrase("No path leads to {nodes}.", "{nodes} {nodes|ist|sind} nicht erreichbar.")
BEHIND = Phrase(
    "A way to {nodes} can run round a negative cycle, such as {cycle}, and has no least length.",
    "Ein Weg nach {nodes} kann einen negativen Kreis wie {cycle} durchlaufen und wird so beliebig kurz.",
)
ALL_PAIRS = Phrase(
    "The distances from each row's node to each column's:",
    "Die Entfernungen vom Knoten der Zeile zu dem der Spalte:",
)
PATHS_VERIFIED = Phrase(
    "Verified in exact arithmetic: each finite distance is the length of a path, and no connection offers a shorter one.",
    "Exakt geprüft: Jede endliche Entfernung ist die Länge eines Weges, und keine Verbindung bietet einen kürzeren.",
)
MINIMUM_TREE = Phrase(
    "Optimal: a minimum spanning tree has the length {sum}.",
    "Optimal: Ein minimaler Spannbaum hat die Länge {sum}.",
)
ONLY_TREE = Phrase("No other tree is as short.", "Kein anderer Spannbaum ist ebenso kurz.")
OTHER_TREE = Phrase(
    "It is not the only one: {new} can replace {old}, since both have the length {length}.",
    "Er ist nicht der einzige: {new} kann {old} ersetzen, denn beide haben die Länge {length}.",
)
NO_TREE = Phrase(
    "Infeasible: the graph is not connected, so it has no spanning tree. No edge joins {island} to {rest}.",
    "Unzulässig: Der Graph ist nicht zusammenhängend und hat daher keinen Spannbaum. Keine Kante verbindet {island} mit {rest}.",
)
TREE_VERIFIED = Phrase(
    "Verified in exact arithmetic: the edges form a spanning tree, and no other edge is shorter than one on the cycle that it closes.",
    "Exakt geprüft: Die Kanten bilden einen Spannbaum, und keine weitere Kante ist kürzer als eine Kante des Kreises, den sie schließt.",
)
CAPTION = Phrase("The graph with its lengths.", "Der Graph mit seinen Längen.")
DISTANCES_CAPTION = Phrase(
    "Each box has its node's distance from {source}.",
    "In jedem Kasten steht die Entfernung von {source}.",
)
PATH_CAPTION = Phrase("The shortest path is drawn thick.", "Der kürzeste Weg ist dick gezeichnet.")
PATHS_CAPTION = Phrase(
    "The shortest paths are drawn thick.", "Die kürzesten Wege sind dick gezeichnet."
)
CYCLE_CAPTION = Phrase(
    "The negative cycle is drawn thick.", "Der negative Kreis ist dick gezeichnet."
)
TREE_CAPTION = Phrase(
    "The minimum spanning tree is drawn thick.", "Der minimale Spannbaum ist dick gezeichnet."
)
