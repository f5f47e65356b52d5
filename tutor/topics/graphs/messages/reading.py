"""Faults and warnings about a file or an option."""

from tutor.core.message import Phrase

A_NODE = Phrase("a node of the graph", "kein Knoten des Graphen")
A_ROOT = Phrase("a node for `--root`", "kein Knoten für `--root`")
NODE_MISSING = Phrase("The node's name is missing.", "Der Name des Knotens fehlt.")
YES_OR_NO = Phrase(
    "Write `true` or `false`, not `{found}`.", "Schreiben Sie `true` oder `false` statt `{found}`."
)
TOO_MANY = Phrase(
    "The graph has {count} nodes, and the limit is {limit}.",
    "Der Graph hat {count} Knoten; die Grenze liegt bei {limit}.",
)
TOO_MANY_FOR_FLOYD = Phrase(
    "Floyd's method takes up to {limit} nodes, and this graph has {count}. Use `--method dijkstra` or `--method bellman-ford`.",
    "Das Verfahren von Floyd ist auf {limit} Knoten begrenzt, dieser Graph hat {count}. Verwenden Sie `--method dijkstra` oder `--method bellman-ford`.",
)
NEGATIVE_LENGTH = Phrase(
    "Dijkstra's method needs lengths of at least 0, but from {tail} to {head} the length is {length}. Use `--method bellman-ford`.",
    "Das Verfahren von Dijkstra setzt nichtnegative Längen voraus; von {tail} nach {head} ist die Länge aber {length}. Verwenden Sie `--method bellman-ford`.",
)
LOOP = Phrase(
    "This leads from `{node}` back to `{node}`. Check the names.",
    "Diese Verbindung führt von `{node}` zurück nach `{node}`. Prüfen Sie die Namen.",
)
NEARLY_THE_SAME = Phrase(
    "`{one}` and `{other}` are taken as two nodes. If they are one, spell them alike.",
    "`{one}` und `{other}` gelten als zwei Knoten. Ist derselbe gemeint, schreiben Sie ihn einheitlich.",
)
NO_SHAPE = Phrase(
    "A graph needs the head `from, to, length` with a line for each edge, or a square matrix of distances with an empty diagonal.",
    "Ein Graph braucht die Kopfzeile `von; nach; Länge` mit einer Zeile je Kante oder eine quadratische Entfernungsmatrix mit leerer Diagonale.",
)
NO_SOURCE = Phrase(
    "No line names the source, so the paths begin in `{node}`. For another, add a line such as `source, {node}`.",
    "Keine Zeile nennt den Startknoten; die Wege beginnen daher in `{node}`. Einen anderen legt eine Zeile wie `Start; {node}` fest.",
)
DIAGONAL = Phrase(
    "A node's distance from itself must be 0 or left out, not `{found}`.",
    "Die Entfernung eines Knotens von sich selbst muss 0 sein oder fehlen; hier steht `{found}`.",
)
OTHER_LABEL = Phrase(
    "This column is headed `{column}`, but its row `{row}`. Rows and columns must name the same nodes.",
    "Diese Spalte heißt `{column}`, die zugehörige Zeile aber `{row}`. Zeilen und Spalten müssen dieselben Knoten nennen.",
)
ZERO_IS_NO_EDGE = Phrase(
    "A 0 off the diagonal is read as a missing edge. It counts as a length in a matrix that marks missing edges with `-`, and in a list of edges.",
    "Eine 0 außerhalb der Diagonale gilt als fehlende Kante. Als Länge zählt sie in einer Matrix, die fehlende Kanten mit `-` kennzeichnet, und in einer Kantenliste.",
)
TRIANGLE = Phrase(
    "Only half of the matrix is filled in, so each length holds both ways. If not, add the line `directed, yes`.",
    "Die Matrix ist nur zur Hälfte gefüllt; jede Länge gilt daher in beiden Richtungen. Andernfalls ergänzen Sie die Zeile `gerichtet; ja`.",
)
NOT_SYMMETRIC = Phrase(
    "An edge has one length both ways, but from {a} to {b} it is `{there}` and back `{back}`.",
    "Eine Kante ist in beiden Richtungen gleich lang; von {a} nach {b} steht aber `{there}` und zurück `{back}`.",
)
