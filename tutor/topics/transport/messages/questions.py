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
    "{x} costs {c}, but the rule has a cheaper cell to choose.",
    "{x} kostet {c}, aber der Regel steht ein billigeres Feld zur Wahl.",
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
ASK_LEAVE = Phrase(
    "{x} enters. Which cell leaves?", "{x} wird aufgenommen. Welches Feld verlässt die Basis?"
)
HINT_LEAVE = Phrase(
    "Go from the new cell along rows and columns in turn, turning only at basic cells, until you are back. Mark +, −, +, − and take the least minus cell.",
    "Gehen Sie vom neuen Feld abwechselnd waagerecht und senkrecht, mit Ecken nur auf Basisfeldern, bis Sie zurück sind. Markieren Sie +, −, +, − und nehmen Sie das kleinste Minusfeld.",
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
DRILL_DIFFERENCES = Phrase("The new differences of {lines}?", "Die neuen Differenzen von {lines}?")
DRILL_POTENTIALS = Phrase(
    "With ${anchor} = 0$, what are {names} for this basis?",
    "Wie lauten {names} für diese Basis, mit ${anchor} = 0$?",
)
DRILL_PRICES = Phrase("The shadow prices {names}?", "Die Schattenpreise {names}?")
DRILL_LOOP = Phrase("The new amounts {names}?", "Die neuen Mengen {names}?")
