from tutor.core.message import Phrase
from tutor.engines.search import messages as search

BY_BOUNDS = Phrase(
    "branch and bound with the relaxation's bounds",
    "Branch and Bound (Schranken aus der Relaxation)",
)
BY_BEST_FIRST = Phrase(
    "branch and bound on the value still reachable",
    "Branch and Bound über den noch erreichbaren Wert",
)
BY_GREEDY = Phrase("the greedy rule", "der Greedy-Heuristik")
BY_STAGES = Phrase("dynamic programming", "dynamischer Programmierung")

TITLE = Phrase("The knapsack problem", "Das Rucksackproblem")
TASK = Phrase(
    "Choose items of the greatest total value that weigh at most {capacity} together.",
    "Gesucht sind Gegenstände mit größtem Gesamtwert, die zusammen höchstens {capacity} wiegen.",
)
ITEM = Phrase("item", "Gegenstand")
VARIABLE = Phrase("variable", "Variable")
VALUE = Phrase("value", "Wert")
WEIGHT = Phrase("weight", "Gewicht")
CAPACITY = Phrase("capacity", "Kapazität")
SUBJECT_TO = Phrase("s.t.", "u.d.N.")
BINARY = Phrase(
    "$x_j = 1$ if item $j$ is packed, else 0", "$x_j = 1$, falls $j$ eingepackt wird, sonst 0"
)
AS_STAGES = Phrase(
    "Stage $i$ decides on item $i$: $y_i = 1$ packs it and earns its value. The state $x_i$ is the room left afterwards, beginning with $x_0 = {capacity}$.",
    "Stufe $i$ entscheidet über Gegenstand $i$: $y_i = 1$ packt ihn ein und bringt seinen Wert. Der Zustand $x_i$ ist die Restkapazität danach, anfangs $x_0 = {capacity}$.",
)

RATIOS = Phrase("The items by falling ratio", "Die Gegenstände nach fallendem relativem Wert")
RATIO = Phrase("value/weight", "Wert/Gewicht")
WHY_RATIOS = Phrase(
    "The capacity is what is scarce, so an item is judged by its value per unit of weight.",
    "Knapp ist die Kapazität; es zählt also der Wert je Gewichtseinheit.",
)
GREEDY = Phrase("Greedy filling", "Greedy-Füllung")
GREEDY_RULE = Phrase(
    "Take the items by falling ratio. Pack each one that still fits, and go on past any that does not.",
    "Die Gegenstände kommen nach fallendem relativem Wert an die Reihe. Was noch passt, wird eingepackt; was nicht passt, wird übersprungen.",
)
FITS = Phrase("fits?", "passt?")
DECISION = Phrase("decision", "Entscheidung")
ROOM = Phrase("room", "Platz")
ROOM_LEFT = Phrase("room left", "Restkapazität")
VALUE_SO_FAR = Phrase("value so far", "Wert bisher")
PACK = Phrase("pack", "einpacken")
SKIP = Phrase("skip", "auslassen")
IS_PACKED = Phrase(
    "Item {item} is packed, which leaves ${room} − {weight} = {left}$.",
    "Gegenstand {item} wird eingepackt; frei bleiben ${room} − {weight} = {left}$.",
)
IS_SKIPPED = Phrase(
    "Item {item} is skipped: it weighs {weight}, and the room left is {room}.",
    "Gegenstand {item} wird ausgelassen: Er wiegt {weight}, die Restkapazität ist {room}.",
)

RELAXATION = Phrase("The relaxation", "Die Relaxation")
WHY_RELAXATION = Phrase(
    "If items may be split, filling by falling ratio is optimal. No filling with whole items is worth more.",
    "Sind die Gegenstände teilbar, so ist die Füllung nach fallendem relativem Wert optimal. Keine Füllung mit ganzen Gegenständen ist mehr wert.",
)
SHARE = Phrase("share", "Anteil")
FIXED = Phrase(
    "Fixed so far: {fixed}. The room left is {room}.",
    "Bisher festgelegt: {fixed}. Die Restkapazität ist {room}.",
)
CHECK_ROUTINE = Phrase(
    "Check routine: {items|item|items} {items} {items|weighs|each weigh} more than {room}, so {fixed}.",
    "Prüfroutine: {items|Gegenstand|Die Gegenstände} {items} {items|wiegt|wiegen jeweils} mehr als {room}, also ist {fixed}.",
)
RELAXED_VALUE = Phrase("The relaxation gives {sum}.", "Die Relaxation liefert {sum}.")
FALLBACK = Phrase(
    "After {nodes} nodes the bounds still do not settle it. A list of fillings finishes the work, unprinted: it adds one item at a time and drops each filling that a lighter one matches in value, or that its bound rules out.",
    "Nach {nodes} Knoten reichen die Schranken noch immer nicht aus. Den Rest erledigt, ohne Ausgabe, eine Liste von Füllungen: Sie nimmt einen Gegenstand nach dem anderen hinzu und streicht jede Füllung, deren Wert eine leichtere erreicht oder die ihre Schranke ausschließt.",
)

PROSPECT = Phrase(
    "Still reachable: {b}. Room left: {f}.", "Noch erreichbar: {b}. Restkapazität: {f}."
)
ALL_DECIDED = Phrase("Every item is decided.", "Alle Gegenstände sind festgelegt.")
FIRST_ALGORITHM = {
    search.BOUNDS_ABOVE: Phrase(
        "The items are decided in their given order. The bound {z} is the value of all items not yet ruled out, and $f$ is the room left.",
        "Die Gegenstände werden in der gegebenen Reihenfolge festgelegt. Die Schranke {z} ist der Wert aller noch nicht ausgeschlossenen Gegenstände, $f$ die Restkapazität.",
    ),
    search.HINT_FATE: Phrase(
        "A node ends if $f$ is negative, if $b$ is no better than a known solution, or if every item is decided. Otherwise it is branched.",
        "Ein Knoten endet, wenn $f$ negativ ist, wenn $b$ nicht besser als eine bekannte Lösung ist oder wenn alle Gegenstände festgelegt sind. Sonst wird verzweigt.",
    ),
    search.LOOK_FATE: Phrase(
        "Look at the sign of $f$, then compare $b$ with the best known value.",
        "Prüfen Sie das Vorzeichen von $f$ und vergleichen Sie dann $b$ mit dem besten bekannten Wert.",
    ),
    search.WHY_FATE: Phrase(
        "Further decisions can only lower $b$ and $f$.",
        "Weitere Festlegungen können $b$ und $f$ nur senken.",
    ),
    search.IS_INFEASIBLE: Phrase(
        "In ${node}$ the packed items already exceed the capacity: $f$ is negative.",
        "In ${node}$ übersteigen schon die eingepackten Gegenstände die Kapazität: $f$ ist negativ.",
    ),
    search.NOT_THAT["infeasible"]: Phrase(
        "In ${node}$ the packed items fit: $f$ is not negative.",
        "In ${node}$ passen die eingepackten Gegenstände: $f$ ist nicht negativ.",
    ),
    search.NOT_THAT["integer"]: Phrase(
        "In ${node}$ some items are not decided yet.",
        "In ${node}$ sind noch nicht alle Gegenstände festgelegt.",
    ),
    search.NOT_THAT["branched"]: Phrase(
        "In ${node}$ every item is decided, so none is left to branch on.",
        "In ${node}$ sind alle Gegenstände festgelegt; zum Verzweigen bleibt keiner.",
    ),
}

VERDICTS = {
    "optimal": Phrase("Optimal: {z}", "Optimal: {z}"),
    "relaxation": Phrase(
        "Optimal if items may be split: {z}", "Optimal bei teilbaren Gegenständen: {z}"
    ),
    "feasible": Phrase(
        "The greedy filling has the value {z}. A more valuable one may exist.",
        "Die Greedy-Füllung hat den Wert {z}. Möglicherweise gibt es eine wertvollere.",
    ),
    "limit": Phrase("The best filling known has {z}.", "Die beste bekannte Füllung hat {z}."),
}
PACKED = Phrase("packed", "eingepackt")
TOTAL = Phrase("total", "Summe")
PART_OF = Phrase("{share} of item {item}", "{share} von Gegenstand {item}")
UNUSED = Phrase("Room left: {left} of {capacity}.", "Restkapazität: {left} von {capacity}.")
EMPTY = Phrase("The knapsack stays empty.", "Der Rucksack bleibt leer.")
OTHER_FILLING = Phrase(
    "Another filling is optimal too: {items|item|items} {items}.",
    "Eine weitere Füllung ist ebenfalls optimal: {items|Gegenstand|die Gegenstände} {items}.",
)
EMPTY_TOO = Phrase("The empty knapsack is optimal too.", "Auch der leere Rucksack ist optimal.")
ONLY_FILLING = Phrase(
    "This optimal filling is the only one.", "Das ist die einzige optimale Füllung."
)
BOUND = Phrase("No filling is worth more than {bound}.", "Keine Füllung ist mehr wert als {bound}.")
CAPTION = Phrase(
    "The broad line adds up all items by falling ratio; it meets the capacity at the relaxation's value. The thin line adds up the packed items.",
    "Die breite Linie summiert alle Gegenstände nach fallendem relativem Wert; sie trifft die Kapazität beim Wert der Relaxation. Die schmale Linie summiert die eingepackten Gegenstände.",
)

ASK_ITEM = Phrase("Which item comes next?", "Welcher Gegenstand ist an der Reihe?")
LOOK_ITEM = Phrase(
    "Compare value/weight for the items {items}.",
    "Vergleichen Sie Wert/Gewicht für die Gegenstände {items}.",
)
BEST_RATIO = Phrase(
    "Item {best} has the best ratio, {top}.",
    "Gegenstand {best} hat den besten relativen Wert, {top}.",
)
HAD_ITS_TURN = Phrase("Item {item} has had its turn.", "Gegenstand {item} war schon an der Reihe.")
LOWER_RATIO = Phrase(
    "Item {item} has the ratio {ratio}, but another one has {top}.",
    "Gegenstand {item} hat den relativen Wert {ratio}, ein anderer aber {top}.",
)
ASK_FITS = Phrase("Item {item}: pack or skip?", "Gegenstand {item}: einpacken oder auslassen?")
LOOK_FITS = Phrase(
    "The item weighs {weight}, and the room left is {room}.",
    "Der Gegenstand wiegt {weight}, die Restkapazität ist {room}.",
)
WHY_FITS = Phrase(
    "The greedy rule never unpacks anything. That makes it quick, and lets it miss the optimum.",
    "Die Greedy-Heuristik packt nie etwas wieder aus. Deshalb ist sie schnell und kann das Optimum verfehlen.",
)
ASK_BRANCH = Phrase("On which item do you branch?", "Nach welchem Gegenstand wird verzweigt?")
HINT_BRANCH = Phrase(
    "Branch on the item that the relaxation splits.",
    "Verzweigt wird nach dem Gegenstand, den die Relaxation teilt.",
)
LOOK_BRANCH = Phrase(
    "Look for the share that is neither 0 nor 1.", "Suchen Sie den Anteil, der weder 0 noch 1 ist."
)
IS_SPLIT = Phrase("{value} is not whole.", "{value} ist nicht ganzzahlig.")
IS_WHOLE = Phrase(
    "{value} is whole, so one child would only repeat this node's optimum.",
    "{value} ist ganzzahlig; ein Folgeknoten hätte also wieder dasselbe Optimum.",
)
WHY_BRANCH = Phrase(
    "Every real filling has this item either out or in. Both children lose the split optimum, and no filling is lost.",
    "Jede echte Füllung enthält den Gegenstand ganz oder gar nicht. Beide Folgeknoten schließen das geteilte Optimum aus, und keine Füllung geht verloren.",
)
DRILL_RATIOS = Phrase(
    "What is the value per unit of weight of the items {items}?",
    "Wie groß ist der Wert je Gewichtseinheit der Gegenstände {items}?",
)
DRILL_BOUND = Phrase(
    "Fix to 0 what no longer fits, and fill by ratio. What is the bound $z$?",
    "Setzen Sie auf 0, was nicht mehr passt, und füllen Sie nach relativem Wert. Wie groß ist die Schranke $z$?",
)
DRILL_RELAXATION = Phrase(
    "What is the best value $z$ if items may be split?",
    "Wie groß ist der beste Wert $z$ bei teilbaren Gegenständen?",
)
DRILL_PROSPECT = Phrase(
    "What is the value $b$ of all items that are not ruled out, and what is the room left $f$?",
    "Wie groß sind der Wert $b$ aller nicht ausgeschlossenen Gegenstände und die Restkapazität $f$?",
)
ODD_NODES = Phrase(
    "A knapsack's search tree has an odd number of nodes. Change `--nodes` by one.",
    "Der Suchbaum eines Rucksackproblems hat eine ungerade Zahl von Knoten. Ändern Sie `--nodes` um eins.",
)

NO_HEAD = Phrase(
    "A knapsack table needs a head such as `item, value, weight`, and a line for each item.",
    "Eine Rucksacktabelle braucht eine Kopfzeile wie `Gegenstand; Wert; Gewicht` und je Gegenstand eine Zeile.",
)
NO_CAPACITY = Phrase(
    "The capacity is missing. Add a line such as `capacity, 9`.",
    "Die Kapazität fehlt. Ergänzen Sie eine Zeile wie `Kapazität; 9`.",
)
TAKEN_AS_CAPACITY = Phrase(
    "`{label}` has only one number, so it is read as the capacity.",
    "`{label}` hat nur eine Zahl und wird daher als Kapazität gelesen.",
)
SUMMARY = Phrase(
    "{n} {n|item|items}, capacity {capacity}",
    "{n} {n|Gegenstand|Gegenstände}, Kapazität {capacity}",
)
TASK_BEST_FILLING = Phrase(
    "Find a most valuable filling with {method}. Give its items and its value.",
    "Bestimmen Sie mit {method} eine optimale Füllung. Geben Sie ihre Gegenstände und ihren Wert an.",
)
TASK_FILLING = Phrase(
    "Fill the knapsack with {method}. Give the items and their value.",
    "Füllen Sie den Rucksack mit {method}. Geben Sie die Gegenstände und ihren Wert an.",
)
TASK_RELAXED_FILLING = Phrase(
    "Solve the relaxation, in which items may be split. Give the share of each item and the value.",
    "Lösen Sie die Relaxation, in der Gegenstände teilbar sind. Geben Sie den Anteil jedes Gegenstands und den Wert an.",
)
RULE_RATIOS = Phrase(
    "Divide each value by its weight.",
    "Teilen Sie jeden Wert durch sein Gewicht.",
)
RULE_BOUND = Phrase(
    "Pack by falling ratio, and of the first item that does not fit take the share that does.",
    "Packen Sie nach fallendem relativem Wert ein; vom ersten Gegenstand, der nicht mehr passt, den Anteil, der noch passt.",
)
RULE_PROSPECT = Phrase(
    "Add the values of the packed and the undecided items. Subtract the packed weights from the capacity.",
    "Addieren Sie die Werte der eingepackten und der noch offenen Gegenstände. Ziehen Sie die eingepackten Gewichte von der Kapazität ab.",
)
