"""How the model solutions settle a tie, as a sheet tells it. See `Choice.tie_rules`."""

from tutor.core.message import Phrase

LOWEST_INDEX = Phrase(
    "In a tie, take the variable with the lowest index.",
    "Wählen Sie bei Gleichstand die Variable mit dem kleinsten Index.",
)
FIRST_ROW = Phrase(
    "Of equally good source rows, take the one whose basic variable comes first.",
    "Wählen Sie von gleich guten Quellzeilen die, deren Basisvariable zuerst kommt.",
)
FIRST_CELL = Phrase(
    "Of equally good cells, take the first, reading row by row.",
    "Wählen Sie von gleich guten Feldern das erste, zeilenweise gelesen.",
)
FIRST_LINE = Phrase(
    "Of equal differences, take rows before columns and the lowest index; of equally cheap cells there, the first.",
    "Bei gleichen Differenzen gehen Zeilen vor Spalten, dann entscheidet der kleinste Index; von dort gleich günstigen Feldern wählen Sie das erste.",
)
STRIKE_ROW = Phrase(
    "If a row and a column are used up at once, strike only the row, unless it is the last one.",
    "Sind Zeile und Spalte zugleich erschöpft, streichen Sie nur die Zeile, sofern sie nicht die letzte ist.",
)
STRIKE_COLUMN = Phrase(
    "If a row and a column are used up at once, strike only the column, unless it is the last one.",
    "Sind Zeile und Spalte zugleich erschöpft, streichen Sie nur die Spalte, sofern sie nicht die letzte ist.",
)
FIRST_INDEX = Phrase(
    "If several margins are used up at once, move on in the first index.",
    "Sind mehrere Randsummen zugleich erschöpft, gehen Sie im ersten Index weiter.",
)
FIRST_ARC = Phrase(
    "Of equally good arcs, take the one listed first.",
    "Wählen Sie von gleich guten Pfeilen den zuerst genannten.",
)
FIRST_NODE = Phrase(
    "Of nodes with equal labels, take the one that comes first by name.",
    "Wählen Sie von Knoten mit gleicher Marke den, der dem Namen nach zuerst kommt.",
)
FIRST_EDGE = Phrase(
    "Of equally short edges, take the one listed first.",
    "Wählen Sie von gleich kurzen Kanten die zuerst genannte.",
)
EARLIEST_CUT = Phrase(
    "Of equally cheap cuts, take the one nearest the project's start.",
    "Wählen Sie von gleich günstigen Schnitten den, der dem Projektanfang am nächsten liegt.",
)
FIRST_ITEM = Phrase(
    "Of items with the same ratio, take the one listed first.",
    "Wählen Sie von Gegenständen mit gleichem Quotienten den zuerst genannten.",
)
FIRST_CITY = Phrase(
    "Of equally near places, take the one listed first.",
    "Wählen Sie von gleich nahen Orten den zuerst genannten.",
)
FIRST_SUBTOUR = Phrase(
    "Of the subtours with the fewest cities, branch on the one with the city listed first.",
    "Verzweigen Sie von den Kurzzyklen mit den wenigsten Orten an dem mit dem zuerst genannten Ort.",
)
FIRST_PAIR = Phrase(
    "Take equal savings in the order of their first customer, and then of their second.",
    "Ordnen Sie gleiche Ersparnisse nach dem ersten Kunden und dann nach dem zweiten.",
)
DOWN_FIRST = Phrase(
    "Of a node's two branches, take the one that rounds down first.",
    "Bearbeiten Sie von den beiden Zweigen eines Knotens zuerst den, der abrundet.",
)
AUXILIARY_FIRST = Phrase(
    "If the auxiliary variable ties in the ratio test, it leaves first.",
    "Liegt die Hilfsvariable bei den Quotienten gleichauf, verlässt sie die Basis zuerst.",
)
