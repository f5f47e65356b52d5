from tutor.core.message import Phrase

TOO_MANY = Phrase(
    "This problem is too large for `--method vertices`: it has {count} sets of columns, and the limit is {most}. Use `--method auto`, or `--limit` for the first few.",
    "Dieses Problem ist zu groß für `--method vertices`: Es hat {count} Spaltenmengen, die Grenze liegt bei {most}. Verwenden Sie `--method auto`, oder `--limit` für die ersten.",
)
TITLE = Phrase("All sets of columns", "Alle Spaltenmengen")
UNSOLVABLE = Phrase(
    "The equations contradict each other, so no set of columns solves them.",
    "Die Gleichungen widersprechen einander; keine Spaltenmenge löst sie.",
)
DEPENDENT = Phrase(
    "Some equations follow from the others: their rank is only {rank}.",
    "Einige Gleichungen folgen aus den anderen: Der Rang ist nur {rank}.",
)
SETS = Phrase(
    "Choose {rank} of the {columns} columns, set the other variables to 0, and solve. That makes {count} {count|set|sets}.",
    "Wir wählen {rank} der {columns} Spalten, setzen die übrigen Variablen auf 0 und lösen. Das ergibt {count} {count|Menge|Mengen}.",
)
COLUMNS = Phrase("columns", "Spalten")
SOLUTION = Phrase("their values", "ihre Werte")
OUTCOME = Phrase("outcome", "Befund")
OUTCOMES = {
    "vertex": Phrase("vertex", "Ecke"),
    "infeasible": Phrase("infeasible", "unzulässig"),
    "singular": Phrase("singular", "singulär"),
}
REASONS = {
    "vertex": Phrase(
        "The solution is {values}, with no negative value.",
        "Die Lösung ist {values}, ohne negativen Wert.",
    ),
    "infeasible": Phrase(
        "The solution is {values}, with {negative}.", "Die Lösung ist {values}, mit {negative}."
    ),
    "singular": Phrase(
        "These columns are linearly dependent, so there is no single solution.",
        "Diese Spalten sind linear abhängig; es gibt keine eindeutige Lösung.",
    ),
}
NO_VERTEX = Phrase(
    "There is no vertex, and so no feasible point.",
    "Es gibt keine Ecke und damit keinen zulässigen Punkt.",
)
BEST = Phrase("The best vertex is {point} with {value}.", "Die beste Ecke ist {point} mit {value}.")
BUT_UNBOUNDED = Phrase(
    "The best vertex is optimal only if there is an optimum at all. Here an endless edge keeps improving the objective.",
    "Die beste Ecke ist nur optimal, wenn es überhaupt ein Optimum gibt. Hier verbessert eine endlose Kante die Zielfunktion immer weiter.",
)
AND_BOUNDED = Phrase(
    "The shadow prices below show that the problem is bounded, so it is optimal.",
    "Die Schattenpreise unten zeigen, dass das Problem beschränkt ist; sie ist also optimal.",
)
WRONG_OUTCOME = Phrase("a set of columns misjudged", "Spaltenmenge falsch beurteilt")
ASK = Phrase(
    "Is this a vertex, infeasible or singular?", "Ist das eine Ecke, unzulässig oder singulär?"
)
HINT = Phrase(
    "Without a single solution the set is singular. With one, it is a vertex unless a value is negative.",
    "Ohne eindeutige Lösung ist die Menge singulär. Sonst ist sie eine Ecke, falls kein Wert negativ ist.",
)
LOOK = Phrase(
    "Start with an equation that has only one unknown, or eliminate one.",
    "Beginnen Sie mit einer Gleichung mit nur einer Unbekannten oder eliminieren Sie eine.",
)
WHY = Phrase(
    "The vertices are exactly the feasible basic solutions, and an optimum, if there is one, lies at a vertex.",
    "Die Ecken sind genau die zulässigen Basislösungen, und ein Optimum liegt, wenn es eines gibt, in einer Ecke.",
)
