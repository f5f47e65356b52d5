from tutor.core.message import Phrase

OPENING = {
    "northwest": Phrase("The north-west corner rule", "Die Nordwesteckenregel"),
    "least-cost": Phrase("The least-cost rule", "Die Minimale-Kosten-Regel"),
    "vogel": Phrase("Vogel's approximation", "Die Vogelsche Approximation"),
    "vogel-static": Phrase(
        "Vogel's approximation, static", "Die Vogelsche Approximation, statisch"
    ),
}
OPENING_RULE = {
    "northwest": Phrase(
        "Ship as much as possible through the top left open cell, then strike the row or column that is used up.",
        "Über das offene Feld links oben wird so viel wie möglich geliefert; dann wird die erschöpfte Zeile oder Spalte gestrichen.",
    ),
    "least-cost": Phrase(
        "Ship as much as possible through the cheapest open cell, then strike the row or column that is used up.",
        "Über das billigste offene Feld wird so viel wie möglich geliefert; dann wird die erschöpfte Zeile oder Spalte gestrichen.",
    ),
    "vogel": Phrase(
        "A line's difference $D$ is the gap between its two cheapest open cells. In the line with the largest, ship as much as possible through the cheapest cell.",
        "Die Differenz $D$ einer Linie ist der Abstand ihrer beiden billigsten offenen Felder. In der Linie mit der größten wird über das billigste Feld so viel wie möglich geliefert.",
    ),
    "vogel-static": Phrase(
        "A line's difference $D$ is the gap between its two cheapest cells, worked out only once. In the open line with the largest, ship as much as possible through the cheapest open cell.",
        "Die Differenz $D$ einer Linie ist der Abstand ihrer beiden billigsten Felder und wird nur einmal berechnet. In der offenen Linie mit der größten wird über das billigste offene Feld so viel wie möglich geliefert.",
    ),
}
LINE = (Phrase("row {name}", "Zeile {name}"), Phrase("column {name}", "Spalte {name}"))
LEFT = Phrase("left", "Rest")
IS_NORTHWEST = Phrase("The corner is {x}.", "Die Ecke ist {x}.")
IS_CHEAPEST = Phrase("{x} is cheapest, at {c}.", "{x} ist mit {c} am billigsten.")
LAST_LINE = Phrase(
    "In the one line left, {x} is cheapest, at {c}.",
    "In der letzten offenen Linie ist {x} mit {c} am billigsten.",
)
IS_URGENT = Phrase(
    "The largest difference is {d}, in {line}; there {x} is cheapest, at {c}.",
    "Die größte Differenz ist {d}, in {line}; dort ist {x} mit {c} am billigsten.",
)
STRIKE = Phrase(
    "Strike {struck}; {other} has {left} left.",
    "{struck} wird gestrichen; in {other} {left|bleibt|bleiben} {left}.",
)
STRIKE_ONE = Phrase(
    "Both lines run out, but only {struck} is struck; {other} stays open with 0.",
    "Beide Linien sind erschöpft, gestrichen wird aber nur {struck}; {other} bleibt mit 0 offen.",
)
ALL_SHIPPED = Phrase("Everything is shipped.", "Alles ist verteilt.")
BASIS_ZERO = Phrase("The 0 belongs to the basis.", "Die 0 gehört zur Basis.")
OPENING_PLAN = Phrase("The opening plan", "Der Startplan")
GIVEN_PLAN = Phrase("The given plan", "Der gegebene Plan")
TABLEAU_KEY = Phrase(
    "Each cell has its cost in the top left corner. The cells with an amount, ${m} + {n} − 1 = {k}$ of them, are the basis.",
    "In jedem Feld stehen links oben die Kosten. Die Felder mit einer Menge, ${m} + {n} − 1 = {k}$ an der Zahl, bilden die Basis.",
)
ZEROS_ADDED = Phrase(
    "The plan is degenerate. {cells} {cells|completes|complete} the basis with the amount 0.",
    "Der Plan ist entartet. {cells} {cells|ergänzt|ergänzen} die Basis mit der Menge 0.",
)
REPAIR = Phrase(
    "This plan uses a forbidden route, so it is no solution yet. The MODI method goes on until it uses none.",
    "Dieser Plan nutzt eine gesperrte Verbindung und ist noch keine Lösung. Die MODI-Methode rechnet weiter, bis keine mehr belegt ist.",
)
