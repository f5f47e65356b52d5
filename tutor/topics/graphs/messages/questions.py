"""The questions, hints and drills."""

from tutor.core.message import Phrase

FAULT_FINAL = Phrase("a final node taken again", "endgültigen Knoten erneut gewählt")
FAULT_NOT_SMALLEST = Phrase("not the smallest label", "nicht die kleinste Marke gewählt")
FAULT_NOT_SHORTER = Phrase("a way that is not shorter", "Weg gewählt, der nicht kürzer ist")
FAULT_OVERLOOKED = Phrase("a shorter way overlooked", "kürzeren Weg übersehen")
FAULT_CYCLE = Phrase("an edge that closes a cycle", "Kante gewählt, die einen Kreis schließt")
FAULT_DETACHED = Phrase("an edge away from the tree", "Kante abseits des Baums gewählt")
FAULT_NOT_SHORTEST = Phrase("not the shortest edge", "nicht die kürzeste Kante gewählt")

ASK_NODE = Phrase("Which node's label becomes final?", "Welcher Knoten wird endgültig markiert?")
RULE_NODE = Phrase(
    "Of the labels that are not final yet, take the smallest.",
    "Nehmen Sie die kleinste der vorläufigen Marken.",
)
COMPARE_LABELS = Phrase("Compare the labels of {nodes}.", "Vergleichen Sie die Marken von {nodes}.")
ONE_LABEL = Phrase("Only one open label is finite.", "Nur eine vorläufige Marke ist endlich.")
SMALLEST = Phrase(
    "{node} has the smallest label, {label}.", "{node} hat mit {label} die kleinste Marke."
)
IS_FINAL = Phrase("The label of {node} is final already.", "{node} ist schon endgültig markiert.")
NOT_SMALLEST = Phrase(
    "{node} has the label {label}. Another open node has a smaller one, and a path through that node might still be shorter.",
    "{node} hat die Marke {label}. Ein anderer offener Knoten hat eine kleinere, und über ihn könnte noch ein kürzerer Weg führen.",
)
WHY_NODE = Phrase(
    "Any other path to the nearest open node runs through an open node that is at least as far. No length is negative, so such a path cannot be shorter.",
    "Jeder andere Weg zum nächstgelegenen offenen Knoten führt über einen offenen Knoten, der mindestens ebenso weit entfernt ist. Da keine Länge negativ ist, kann er nicht kürzer sein.",
)
ASK_FALLING = Phrase(
    "Name a node whose label falls in round {n}, or say `optimal` if none does.",
    "Nennen Sie einen Knoten, dessen Marke in Runde {n} sinkt, oder `optimal`, wenn keine sinkt.",
)
RULE_FALLING = Phrase(
    "A label falls if some predecessor's label plus the length from there is smaller.",
    "Eine Marke sinkt, wenn die Marke eines Vorgängers plus die Länge von dort kleiner ist.",
)
LOOK_FROM = Phrase(
    "Only what leaves {nodes} can offer something new.", "Neues ergibt sich nur von {nodes} aus."
)
FALLS = Phrase("The label of {node} falls: {sum}.", "Die Marke von {node} sinkt: {sum}.")
STAYS = Phrase("The label of {node} stays: {sums}.", "Die Marke von {node} bleibt: {sums}.")
NO_OFFER = Phrase(
    "No predecessor of {node} has a new label, so its own stays.",
    "Kein Vorgänger von {node} hat eine neue Marke; also bleibt auch die eigene.",
)
NONE_FALLS = Phrase("No label falls: say `optimal`.", "Keine Marke sinkt: Antworten Sie `optimal`.")
ONE_FALLS = Phrase("At least one label still falls.", "Mindestens eine Marke sinkt noch.")
WHY_ROUND = Phrase(
    "A best way in $k$ moves is a best way in $k − 1$ moves and one more. So when a round changes nothing, no later one can.",
    "Ein bester Weg mit $k$ Teilstrecken verlängert einen besten Weg mit $k − 1$ Teilstrecken. Ändert eine Runde nichts, kann es daher auch keine spätere.",
)
ASK_SHORTCUT = Phrase(
    "Which path gets shorter through {node}? Name one by its ends, as `i-j`, or say `none`.",
    "Welcher Weg wird über {node} kürzer? Nennen Sie einen als `i-j` oder antworten Sie `keiner`.",
)
NONE = Phrase("none", "keiner")
RULE_SHORTCUT = Phrase(
    "The path from $i$ to $j$ gets shorter through $k$ if $d(i, k) + d(k, j) < d(i, j)$.",
    "Der Weg von $i$ nach $j$ wird über $k$ kürzer, wenn $d(i, k) + d(k, j) < d(i, j)$ gilt.",
)
LOOK_AT_CROSS = Phrase(
    "Add each finite entry in the column of {node} to each in its row, and compare the sum with the entry where their lines cross.",
    "Addieren Sie jeden endlichen Eintrag der Spalte {node} zu jedem der Zeile {node} und vergleichen Sie die Summe mit dem Eintrag im Kreuzungsfeld.",
)
SHORTER = Phrase("{pair} gets shorter: {sum}.", "{pair} wird kürzer: {sum}.")
NOT_SHORTER = Phrase("{pair} does not get shorter: {sum}.", "{pair} wird nicht kürzer: {sum}.")
NO_WAY_THROUGH = Phrase(
    "No path from {tail} to {head} through {node} is known: one of its two parts is ∞.",
    "Von {tail} nach {head} ist kein Weg über {node} bekannt: Eines der beiden Teilstücke ist ∞.",
)
NONE_SHORTER = Phrase("No path gets shorter.", "Kein Weg wird kürzer.")
ONE_SHORTER = Phrase(
    "At least one path does get shorter through {node}.",
    "Mindestens ein Weg wird über {node} kürzer.",
)
WHY_SHORTCUT = Phrase(
    "A shortest path passes through $k$ at most once. It then consists of two parts that the matrix knows already.",
    "Ein kürzester Weg berührt $k$ höchstens einmal. Er besteht dann aus zwei Teilstücken, die schon in der Matrix stehen.",
)
ASK_EDGE = Phrase("Which edge is taken next?", "Welche Kante wird als nächste aufgenommen?")
TAKEN_SO_FAR = Phrase("Taken so far: {edges}.", "Bisher aufgenommen: {edges}.")
RULE_KRUSKAL = Phrase(
    "Take the shortest edge that closes no cycle.",
    "Nehmen Sie die kürzeste Kante, die keinen Kreis schließt.",
)
RULE_PRIM = Phrase(
    "Take the shortest edge with just one end in the tree.",
    "Nehmen Sie die kürzeste Kante, von der genau ein Ende im Baum liegt.",
)
PARTS = Phrase(
    "The edge must join two of these parts: {parts}.",
    "Die Kante muss zwei dieser Teile verbinden: {parts}.",
)
TREE_HOLDS = Phrase(
    "Look at the edges from {nodes} to the other nodes.",
    "Betrachten Sie die Kanten von {nodes} zu den übrigen Knoten.",
)
BEST_EDGE = Phrase("It is {edge}, of length {length}.", "Es ist {edge} mit der Länge {length}.")
WOULD_CLOSE = Phrase(
    "{edge} would close the cycle {cycle}.", "{edge} würde den Kreis {cycle} schließen."
)
DETACHED = Phrase(
    "Neither end of {edge} is in the tree yet, and Prim's tree grows in one piece.",
    "Noch liegt kein Ende von {edge} im Baum, und bei Prim wächst der Baum zusammenhängend.",
)
NOT_SHORTEST = Phrase(
    "{edge} has the length {length}, but a shorter edge can be taken too.",
    "{edge} hat die Länge {length}; es kommt aber noch eine kürzere Kante infrage.",
)
WHY_EDGE = Phrase(
    "Some edge must join a part to the rest. If a tree used a longer one for that, the shortest could replace it.",
    "Irgendeine Kante muss einen Teil mit dem Rest verbinden. Nähme ein Baum dafür eine längere, ließe sie sich durch die kürzeste ersetzen.",
)
LEAST = Phrase("$min({old}, {sum}) = {new}$", "$min({old}; {sum}) = {new}$")
DRILL_NEIGHBOURS = Phrase(
    "{node} is final. Type the {nodes|label|labels} of {nodes} after this step.",
    "{node} ist endgültig markiert. Geben Sie die {nodes|Marke|Marken} von {nodes} nach diesem Schritt ein.",
)
DRILL_ROUND = Phrase(
    "Type the {nodes|label|labels} of {nodes} after round {n}.",
    "Geben Sie die {nodes|Marke|Marken} von {nodes} nach Runde {n} ein.",
)
DRILL_PAIRS = Phrase(
    "Type the {pairs|distance|distances} {pairs} after the step through {node}.",
    "Geben Sie die {pairs|Entfernung|Entfernungen} {pairs} nach dem Schritt über {node} ein.",
)
DRILL_TOTAL = Phrase(
    "Type the total length of the edges taken so far.",
    "Geben Sie die Gesamtlänge der bisher aufgenommenen Kanten ein.",
)
RULE_FOR_LABELS = Phrase(
    "Add an arc's length to the label at its start. The smaller of that sum and the old label stays.",
    "Addieren Sie die Länge eines Pfeils zur Marke an seinem Anfang. Es bleibt das Kleinere aus dieser Summe und der alten Marke.",
)
RULE_FOR_PAIRS = Phrase(
    "Add the distance to the intermediate node and the distance from it. The smaller of that sum and the old distance stays.",
    "Addieren Sie die Entfernung zum Zwischenknoten und die von ihm aus. Es bleibt das Kleinere aus dieser Summe und der alten Entfernung.",
)
RULE_FOR_TOTAL = Phrase(
    "Add the new edge's length to the total so far.",
    "Addieren Sie die Länge der neuen Kante zur bisherigen Summe.",
)
