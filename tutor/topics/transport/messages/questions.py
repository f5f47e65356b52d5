from tutor.core.message import Phrase

FAULT_STRUCK = Phrase("used a struck line", "gestrichene Linie benutzt")
FAULT_RULE = Phrase("departed from the opening rule", "vom Eröffnungsverfahren abgewichen")
FAULT_BASIC = Phrase("chose a basic cell to enter", "Basisfeld zur Aufnahme gewählt")
FAULT_NOT_IMPROVING = Phrase("chose a cell that saves nothing", "Feld ohne Ersparnis gewählt")
FAULT_TOO_EARLY = Phrase("stopped too early", "zu früh aufgehört")
FAULT_NOT_MINUS = Phrase("chose no minus cell of the loop", "kein Minusfeld des Kreises gewählt")
FAULT_NOT_LEAST = Phrase("missed the least amount", "kleinste Menge übersehen")
ASK_CELL = Phrase(
    "Which cell is filled next? Give row and column, as `1,2`.",
    "Welches Feld wird als nächstes belegt? Nennen Sie Zeile und Spalte, etwa `1,2`.",
)
LOOK_IN = Phrase("Look in {line}.", "Suchen Sie in {line}.")
WHY_OPENING = {
    "northwest": Phrase(
        "The rule ignores the costs. Its only aim is a basis: each step strikes one line, so no loop can form.",
        "Die Regel beachtet die Kosten nicht. Sie soll nur eine Basis liefern: Jeder Schritt streicht eine Linie, also entsteht kein Kreis.",
    ),
    "least-cost": Phrase(
        "Cheap routes come first. That usually gives a good start, but can leave dear ones for the end.",
        "Billige Verbindungen kommen zuerst. Das gibt meist einen guten Start, kann aber teure für den Schluss übrig lassen.",
    ),
    "vogel": Phrase(
        "A difference is what each unit costs extra if the line misses its cheapest cell. The line with most to lose is served first.",
        "Eine Differenz sagt, was jede Einheit mehr kostet, wenn die Linie ihr billigstes Feld verpasst. Wer am meisten zu verlieren hat, kommt zuerst.",
    ),
}
IS_STRUCK = Phrase(
    "{x} lies in {line}, which is struck.", "{x} liegt in {line}, und die ist gestrichen."
)
NOT_NORTHWEST = Phrase(
    "There is an open cell above {x} or to its left.",
    "Über {x} oder links davon ist noch ein Feld offen.",
)
NOT_CHEAPEST = Phrase(
    "{x} costs {c}, but the rule has a cell for {least} to choose.",
    "{x} kostet {c}, aber der Regel steht ein Feld für {least} zur Wahl.",
)
NOT_URGENT = Phrase(
    "The row of {x} has the difference {row} and its column {column}. Another line has a larger one.",
    "Die Zeile von {x} hat die Differenz {row}, die Spalte {column}. Eine andere Linie hat eine größere.",
)
ASK_ENTER = Phrase(
    "Which cell enters the basis? Or is the plan `optimal`?",
    "Welches Feld wird in die Basis aufgenommen? Oder ist der Plan `optimal`?",
)
HINT_ENTER = Phrase(
    "The empty cell with the most negative shadow price enters. If none is negative, the plan is optimal.",
    "Aufgenommen wird das leere Feld mit dem kleinsten negativen Schattenpreis. Ist keiner negativ, ist der Plan optimal.",
)
NEGATIVE_PRICES = Phrase("Negative: {prices}.", "Negativ: {prices}.")
LOOK_AT_SIGNS = Phrase(
    "Look at the signs of the numbers in brackets.",
    "Achten Sie auf die Vorzeichen der Zahlen in Klammern.",
)
WHY_ENTER = Phrase(
    "A shadow price is the change in total cost for each unit sent round the cell's loop. Only a negative one saves anything.",
    "Ein Schattenpreis ist die Änderung der Gesamtkosten je Einheit, die um den Kreis des Feldes läuft. Nur ein negativer spart etwas.",
)
NOT_OPTIMAL_YET = Phrase(
    "Not yet: {count} shadow {count|price is|prices are} still negative.",
    "Noch nicht: {count} {count|Schattenpreis ist|Schattenpreise sind} noch negativ.",
)
IS_BASIC = Phrase("{x} is in the basis already.", "{x} ist schon in der Basis.")
NOT_IMPROVING = Phrase(
    "{x} has the shadow price {price}, so using it does not lower the cost.",
    "{x} hat den Schattenpreis {price}; es zu belegen senkt die Kosten also nicht.",
)
FAULT_OFF_LOOP = Phrase("left the loop", "den Kreis verfehlt")
ASK_CORNER = (
    Phrase(
        "Find the loop, so far {loop}. In which cell of the row of {x} does it turn next?",
        "Gesucht ist der Kreis, bisher {loop}. In welchem Feld der Zeile von {x} biegt er als nächstes ab?",
    ),
    Phrase(
        "Find the loop, so far {loop}. In which cell of the column of {x} does it turn next?",
        "Gesucht ist der Kreis, bisher {loop}. In welchem Feld der Spalte von {x} biegt er als nächstes ab?",
    ),
)
HINT_CORNER = Phrase(
    "Go along rows and columns in turn, and turn only in basic cells, until you are back at the new cell.",
    "Gehen Sie abwechselnd waagerecht und senkrecht und biegen Sie nur in Basisfeldern ab, bis Sie wieder beim neuen Feld sind.",
)
LOOK_CORNER = Phrase(
    "Follow each other basic cell in this line, and see whether it leads back to {enter}.",
    "Prüfen Sie für jedes andere Basisfeld dieser Linie, ob es zu {enter} zurückführt.",
)
TURNS_IN = Phrase("The loop turns in {x}.", "Der Kreis biegt in {x} ab.")
WHY_CORNER = Phrase(
    "Each row and column must keep its sum. So what one cell gains, another in its row and another in its column must lose.",
    "Jede Zeile und Spalte muss ihre Summe behalten. Was ein Feld gewinnt, muss also ein anderes in seiner Zeile und eines in seiner Spalte verlieren.",
)
OFF_LINE = (
    Phrase(
        "{x} is not among the other cells in the row of {last}.",
        "{x} gehört nicht zu den übrigen Feldern der Zeile von {last}.",
    ),
    Phrase(
        "{x} is not among the other cells in the column of {last}.",
        "{x} gehört nicht zu den übrigen Feldern der Spalte von {last}.",
    ),
)
NOT_BASIC = Phrase(
    "{x} is empty, and the loop turns only in basic cells.",
    "{x} ist leer, und der Kreis biegt nur in Basisfeldern ab.",
)
DEAD_END = Phrase(
    "From {x} no way along basic cells leads back to {enter}.",
    "Von {x} führt kein Weg über Basisfelder zu {enter} zurück.",
)
ASK_LEAVE = Phrase(
    "The loop is {loop}. Which cell leaves the basis?",
    "Der Kreis ist {loop}. Welches Feld verlässt die Basis?",
)
LOOK_LEAVE = Phrase("Compare {amounts}.", "Vergleichen Sie {amounts}.")
HINT_LEAVE = Phrase(
    "Of the minus cells, the one with the least amount leaves.",
    "Von den Minusfeldern verlässt das mit der kleinsten Menge die Basis.",
)
WHY_LEAVE = Phrase(
    "What the new cell gains, each minus cell loses. The first to reach 0 sets the limit.",
    "Was das neue Feld gewinnt, verliert jedes Minusfeld. Das erste, das 0 erreicht, setzt die Grenze.",
)
IS_PLUS = Phrase(
    "{x} is a plus cell of the loop: its amount grows.",
    "{x} ist ein Plusfeld des Kreises: Seine Menge wächst.",
)
OFF_LOOP = Phrase(
    "{x} is not on the loop of {enter}, so it does not change.",
    "{x} liegt nicht auf dem Kreis von {enter} und ändert sich nicht.",
)
NOT_LEAST = Phrase(
    "To empty {x} you must move {amount}, but then {other} falls to {left}.",
    "Um {x} zu leeren, müssen Sie {amount} verschieben; dann fällt aber {other} auf {left}.",
)
DRILL_AMOUNT = Phrase("How much goes through {x}?", "Wie viel wird über {x} geliefert?")
DRILL_DIFFERENCES = Phrase(
    "In {lines}, how much dearer is the second cheapest open cell than the cheapest?",
    "Um wie viel ist in {lines} das zweitbilligste offene Feld teurer als das billigste?",
)
DRILL_POTENTIALS = Phrase(
    "With ${anchor} = 0$, what are {names} for this basis?",
    "Wie lauten {names} für diese Basis, mit ${anchor} = 0$?",
)
DRILL_PRICES = Phrase(
    "What are the shadow prices {names}?", "Wie lauten die Schattenpreise {names}?"
)
DRILL_LOOP = Phrase(
    "Move as much round the loop as you can. What are {names} then?",
    "Verschieben Sie möglichst viel entlang des Kreises. Wie lauten dann {names}?",
)
RULE_POTENTIALS = Phrase(
    "In each basic cell $u_i + v_j = c_ij$. Go from the known potentials to the others.",
    "In jedem Basisfeld gilt $u_i + v_j = c_ij$. Schließen Sie von den bekannten Potentialen auf die übrigen.",
)
RULE_PRICES = Phrase(
    "An empty cell's shadow price is $c_ij − u_i − v_j$.",
    "Der Schattenpreis eines leeren Feldes ist $c_ij − u_i − v_j$.",
)
RULE_LOOP_PRICES = Phrase(
    "Go round the cell's loop, and add and subtract the costs in turn.",
    "Gehen Sie den Kreis des Feldes ab; addieren und subtrahieren Sie dabei abwechselnd die Kosten.",
)
RULE_SHIFT = Phrase(
    "The least amount of a minus cell is added to each plus cell and taken from each minus cell.",
    "Die kleinste Menge eines Minusfeldes kommt zu jedem Plusfeld hinzu und geht von jedem Minusfeld ab.",
)
RULE_AMOUNT = Phrase(
    "Ship the lesser of what its row and its column have left.",
    "Geliefert wird der kleinere der beiden Reste von Zeile und Spalte.",
)
RULE_DIFFERENCES = Phrase(
    "Pass over the struck cells. Subtract the least cost from the second least.",
    "Gestrichene Felder zählen nicht. Ziehen Sie die kleinsten Kosten von den zweitkleinsten ab.",
)
