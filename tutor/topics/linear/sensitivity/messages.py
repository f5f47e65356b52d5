from tutor.core.message import Phrase

TITLE = Phrase("Sensitivity analysis", "Sensitivitätsanalyse")
INVERSE = Phrase(
    "$B$ holds the basic columns of the first tableau. Its inverse turns the right-hand sides into the values of the basic variables:",
    "$B$ besteht aus den Basisspalten des Starttableaus. Die Inverse rechnet die rechten Seiten in die Werte der Basisvariablen um:",
)
RHS_OF = Phrase(
    "Right-hand side of {name}: $b = {value}$", "Rechte Seite von {name}: $b = {value}$"
)
COST_OF = Phrase(
    "Cost of ${name}$: $c = {value}$", "Zielfunktionskoeffizient von ${name}$: $c = {value}$"
)
BASIC_MOVE = Phrase(
    "The basic variables gain $λ$ times the column {row} of $B⁻¹$, and must not turn negative:",
    "Zu den Basisvariablen kommt das $λ$-Fache der Spalte {row} von $B⁻¹$; sie dürfen nicht negativ werden:",
)
BASIC_MOVE_BACK = Phrase(
    "{row} was multiplied by $−1$. So the basic variables lose $λ$ times its column of $B⁻¹$, and must not turn negative:",
    "{row} wurde mit $−1$ multipliziert. Von den Basisvariablen geht also das $λ$-Fache dieser Spalte von $B⁻¹$ ab; sie dürfen nicht negativ werden:",
)
BASIC_MOVE_BOTH = Phrase(
    "The equation became two rows. The basic variables gain $λ$ times the column {added} of $B⁻¹$ and lose $λ$ times the column {negated}, and must not turn negative:",
    "Aus der Gleichung wurden zwei Zeilen. Zu den Basisvariablen kommt das $λ$-Fache der Spalte {added} von $B⁻¹$, und das der Spalte {negated} geht ab; sie dürfen nicht negativ werden:",
)
BASIC_COST = Phrase(
    "${x}$ is basic, so the {row} row changes by {change} times its row, and must not turn {negative}:",
    "${x}$ ist Basisvariable; die {row}-Zeile ändert sich also um {change} mal die Zeile von ${x}$ und darf nicht {negative} werden:",
)
OWN_ENTRY = Phrase(
    "${x}$ is not basic, so only its own entry in the {row} row changes, by {change}. It must not turn {negative}:",
    "${x}$ ist Nichtbasisvariable; nur ihr eigener Eintrag in der {row}-Zeile ändert sich, um {change}. Er darf nicht {negative} werden:",
)
Z_ROW_MOVES = Phrase(
    "These entries of the tableau's {row} row change, and must not turn {negative}:",
    "Diese Einträge der {row}-Zeile des Tableaus ändern sich und dürfen nicht {negative} werden:",
)
LOCKED = Phrase(
    "{row} depends on the other equations: changing its right-hand side alone makes the problem infeasible.",
    "{row} hängt von den anderen Gleichungen ab: Ändert sich nur diese rechte Seite, wird das Problem unzulässig.",
)
RHS_RANGE = Phrase(
    "The basis stays feasible for {lambdas}, that is {values}.",
    "Die Basis bleibt zulässig für {lambdas}, also {values}.",
)
COST_RANGE = Phrase(
    "The basis stays optimal for {lambdas}, that is {values}.",
    "Die Basis bleibt optimal für {lambdas}, also {values}.",
)

OPTIMUM = Phrase("Optimal: {value} at {point}.", "Optimal: {value} bei {point}.")
FROM = Phrase("from", "von")
TO = Phrase("to", "bis")
BETWEEN = Phrase("between {low} and {high}", "zwischen {low} und {high} liegt")
EXACTLY = Phrase("exactly {value}", "genau {value} ist")
AT_LEAST = Phrase("at least {low}", "mindestens {low} ist")
AT_MOST = Phrase("at most {high}", "höchstens {high} ist")
ANY = Phrase("any number at all", "irgendeine Zahl ist")
PRICE_HOLDS = Phrase(
    "{row}: while its right-hand side is {span}, each unit more {effect}.",
    "{row}: Jede Einheit mehr {effect}, solange die rechte Seite {span}.",
)
NO_EFFECT = Phrase(
    "{row}: while its right-hand side is {span}, {z} does not change.",
    "{row}: {z} ändert sich nicht, solange die rechte Seite {span}.",
)
STAYS_OPTIMAL = Phrase(
    "${x}$: while its cost is {span}, this solution stays optimal.",
    "${x}$: Diese Lösung bleibt optimal, solange der Koeffizient {span}.",
)
ONE_AT_A_TIME = Phrase(
    "Each range holds while all other numbers stay as they are.",
    "Jeder Bereich gilt, solange alle anderen Zahlen unverändert bleiben.",
)
DEGENERATE = Phrase(
    "The ranges are those of this basis; the solution itself may stay optimal beyond them.",
    "Die Bereiche gehören zu dieser Basis; die Lösung selbst kann auch darüber hinaus optimal bleiben.",
)

WRONG_LIMIT = Phrase("not the first limit on λ", "nicht die erste Grenze für λ")
ASK_UP = Phrase(
    "Which of these reaches 0 first as $λ$ rises?",
    "Welcher dieser Werte erreicht zuerst 0, wenn $λ$ steigt?",
)
ASK_DOWN = Phrase(
    "Which of these reaches 0 first as $λ$ falls?",
    "Welcher dieser Werte erreicht zuerst 0, wenn $λ$ fällt?",
)
# By the sign with which the layout prints the values.
HINT = {
    1: Phrase(
        "Of those that shrink in this direction, take the one that reaches 0 first.",
        "Nehmen Sie unter denen, die in dieser Richtung schrumpfen, den, der zuerst 0 erreicht.",
    ),
    -1: Phrase(
        "Of those that rise in this direction, take the one that reaches 0 first.",
        "Nehmen Sie unter denen, die in dieser Richtung steigen, den, der zuerst 0 erreicht.",
    ),
}
LOOK = Phrase("They are 0 at {roots}.", "Die Nullstellen sind {roots}.")
WHY = Phrase(
    "The basis holds only while none of these is {negative}, so the first to reach 0 ends the range.",
    "Die Basis gilt nur, solange keiner dieser Werte {negative} ist; der erste, der 0 erreicht, beendet den Bereich.",
)
MOVES_AWAY = {
    1: Phrase(
        "For {x}, {sum} grows in this direction.", "Bei {x} wächst {sum} in dieser Richtung."
    ),
    -1: Phrase(
        "For {x}, {sum} falls in this direction.", "Bei {x} fällt {sum} in dieser Richtung."
    ),
}
NOT_FIRST = Phrase(
    "For {x}, {sum} is 0 at $λ = {root}$, but another gets there sooner.",
    "Bei {x} wird {sum} für $λ = {root}$ null, doch ein anderer Wert kommt früher dort an.",
)
