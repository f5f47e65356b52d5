from tutor.core.message import Phrase

PLAN_OF = {
    "northwest": Phrase("the north-west corner plan", "Plan nach der Nordwesteckenregel"),
    "least-cost": Phrase("the least-cost plan", "Plan nach der Minimale-Kosten-Regel"),
    "vogel": Phrase("Vogel's plan", "Plan nach Vogel"),
    "vogel-static": Phrase("Vogel's static plan", "Plan nach Vogel (statisch)"),
    "given": Phrase("the given plan", "Plan der Aufgabe"),
}
FOLLOWS = Phrase("this is {rule}.", "Das ist der {rule}.")
ANY_START = Phrase("a basic feasible plan.", "Eine zulässige Basislösung.")
START_GIVES = Phrase("{rule} has {value}", "der {rule} hat {value}")
PIVOT_RIGHT = Phrase(
    "{enter} enters and {leave} leaves.", "{enter} wird aufgenommen, {leave} verlässt die Basis."
)
SEVERAL_PIVOTS = Phrase(
    "a cheaper basic plan, but more than one pivot away.",
    "Eine billigere Basislösung, aber mehr als einen Austauschschritt entfernt.",
)
REPEATED = Phrase("the same plan again.", "Derselbe Plan noch einmal.")
CELL_WRONG = Phrase(
    "Row {row}, column {column}: you have {found}, but {how}.",
    "Zeile {row}, Spalte {column}: Sie haben {found}, aber {how}.",
)
Z_WRONG = Phrase("Your total is {found}, but {how}.", "Ihre Summe ist {found}, aber {how}.")
POTENTIAL_WRONG = Phrase(
    "You have ${name} = {found}$; right is {how}.",
    "Sie haben ${name} = {found}$; richtig ist {how}.",
)
NOT_FINISHED = Phrase(
    "The last plan is not optimal: ${b} = {price}$.",
    "Der letzte Plan ist nicht optimal: ${b} = {price}$.",
)
CAUSES = {
    "opening": Phrase("a slip in the opening rule", "ein Fehler im Eröffnungsverfahren"),
    "loop": Phrase(
        "Δ was not added and subtracted in turn",
        "Δ wurde nicht abwechselnd addiert und subtrahiert",
    ),
    "off-loop": Phrase(
        "a cell off the loop was changed", "ein Feld außerhalb des Kreises wurde verändert"
    ),
    "enter": Phrase(
        "a wrong shadow price or sign", "ein falscher Schattenpreis oder ein falsches Vorzeichen"
    ),
    "leave": Phrase(
        "Δ is not the least amount of the minus cells",
        "Δ ist nicht die kleinste Menge der Minusfelder",
    ),
    "sum": Phrase("a slip in the sum", "ein Rechenfehler in der Summe"),
    "price": Phrase("a wrong potential or sign", "ein falsches Potential oder Vorzeichen"),
    "uv": Phrase("a slip in solving the equations", "ein Rechenfehler beim Lösen der Gleichungen"),
}
