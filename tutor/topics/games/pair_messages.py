"""The sentences about a pair of mixes, and about other optimal strategies."""

from tutor.core.message import Phrase

TWO_MIXES = Phrase(
    "`--against` gives two different mixes for the {player}. For one of each player, write `--against rows:… --against columns:…`.",
    "`--against` nennt zwei verschiedene Mischungen für den {player}. Für je eine schreiben Sie `--against rows:… --against columns:…`.",
)
BOTH_MIX = Phrase("Both mixes together", "Beide Mischungen zusammen")
WEIGHTED = Phrase(
    "Weight each row's expected payoff with that row's probability:",
    "Die erwartete Auszahlung jeder Zeile wird mit deren Wahrscheinlichkeit gewichtet:",
)
GUARANTEES = Phrase(
    "With $x = {x}$ the row player wins at least $β(x) = {least}$. With $y = {y}$ the column player pays at most $α(y) = {most}$.",
    "Mit $x = {x}$ gewinnt der Zeilenspieler mindestens $β(x) = {least}$. Mit $y = {y}$ zahlt der Spaltenspieler höchstens $α(y) = {most}$.",
)
PAYOFF_IS = Phrase(
    "The row player's expected payoff is {value}.",
    "Die erwartete Auszahlung an den Zeilenspieler ist {value}.",
)
EQUILIBRIUM = Phrase(
    "The two mixes are an equilibrium: neither player does better by switching alone. So both are optimal, and {value} is the value of the game.",
    "Die beiden Mischungen bilden ein Gleichgewicht: Kein Spieler kann sich verbessern, indem er allein abweicht. Beide sind also optimal, und {value} ist der Wert des Spiels.",
)
NO_EQUILIBRIUM = Phrase(
    "The two mixes are not an equilibrium.", "Die beiden Mischungen bilden kein Gleichgewicht."
)
DOES_BETTER = (
    Phrase(
        "With {line} the row player would win {better} instead of {value}.",
        "Mit {line} erhielte der Zeilenspieler {better} statt {value}.",
    ),
    Phrase(
        "With {line} the column player would pay {better} instead of {value}.",
        "Mit {line} müsste der Spaltenspieler nur {better} statt {value} zahlen.",
    ),
)
ASK_EQUILIBRIUM = Phrase(
    "Are the two mixes an equilibrium: yes or no?",
    "Bilden die beiden Mischungen ein Gleichgewicht: ja oder nein?",
)
HINT_EQUILIBRIUM = Phrase(
    "In an equilibrium no pure strategy gives its player more than the mix does: $β(x) = E = α(y)$.",
    "Im Gleichgewicht ist keine reine Strategie für ihren Spieler besser als die Mischung: $β(x) = E = α(y)$.",
)
LOOK_EQUILIBRIUM = Phrase(
    "Compare $E$ with the largest expected payoff of a row and the smallest of a column.",
    "Vergleichen Sie $E$ mit der größten erwarteten Auszahlung einer Zeile und der kleinsten einer Spalte.",
)
ANSWERS = {"yes": Phrase("yes", "ja"), "no": Phrase("no", "nein")}
FAULT_EQUILIBRIUM = Phrase("misjudged an equilibrium", "Gleichgewicht falsch beurteilt")
DRILL_PAYOFF = Phrase(
    "What is the expected payoff $E$ if both play their mixes?",
    "Wie groß ist die erwartete Auszahlung $E$, wenn beide ihre Mischung spielen?",
)
TASK_PAIR = Phrase(
    "The row player plays {x} and the column player {y}. Find the expected payoff and each player's best responses, and decide whether this is an equilibrium.",
    "Der Zeilenspieler spielt {x}, der Spaltenspieler {y}. Bestimmen Sie die erwartete Auszahlung und die besten Antworten beider Spieler und entscheiden Sie, ob ein Gleichgewicht vorliegt.",
)
KEY_EQUILIBRIUM = Phrase("equilibrium", "Gleichgewicht")
ALSO_OPTIMAL = Phrase(
    "The {player} has other optimal strategies: {mix}, and every blend of it with the one above.",
    "Der {player} hat weitere optimale Strategien: {mix} und jede Mischung daraus mit der obigen.",
)
UNIQUE = Phrase(
    "Neither player has another optimal strategy.",
    "Keiner der Spieler hat eine weitere optimale Strategie.",
)
RULE_PAYOFF = Phrase(
    "Weight each row's expected payoff with that row's probability, and add.",
    "Gewichten Sie die erwartete Auszahlung jeder Zeile mit deren Wahrscheinlichkeit und addieren Sie.",
)
