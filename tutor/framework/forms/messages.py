from tutor.core.message import Phrase

TITLE = Phrase(
    "Form for the task `{task}` ({summary}).", "Formular zur Aufgabe `{task}` ({summary})."
)
SOLVE_TITLE = Phrase(
    "Form for solving with {method} ({summary}).", "Formular zur Lösung mit {method} ({summary})."
)
HOW_TO_FILL_IN = Phrase(
    "Write after each colon and into the empty cells, and keep the labels. Numbers may be fractions, or decimals with at least two places. Lines that begin with # are not read.",
    "Schreiben Sie hinter die Doppelpunkte und in die leeren Zellen; die Beschriftungen bleiben stehen. Zahlen dürfen Brüche sein oder Dezimalzahlen mit mindestens zwei Nachkommastellen. Zeilen, die mit # beginnen, werden nicht gelesen.",
)
NOT_A_FORM = Phrase(
    "Nothing here belongs to the form of this task. `check --template` prints the form to fill in.",
    "Nichts hiervon gehört zum Formular dieser Aufgabe. `check --template` gibt das Formular zum Ausfüllen aus.",
)
NO_MODEL = Phrase(
    "The method reaches its limit on this problem, so there is no solution to mark against.",
    "Das Verfahren erreicht bei diesem Problem seine Grenze; es gibt also keine Lösung zum Vergleichen.",
)

NOT_ONE_OF = Phrase(
    "`{found}` is none of these: {names}.", "`{found}` ist nichts hiervon: {names}."
)
NO_NUMBER = Phrase("`{found}` is not a number.", "`{found}` ist keine Zahl.")
NO_ROW = Phrase(
    "This does not fit as a row of “{table}”. Keep its labels, each once, and part the cells with |.",
    "Das passt nicht als Zeile von „{table}“. Behalten Sie die Beschriftungen bei, jede einmal, und trennen Sie die Zellen mit |.",
)
NO_ENTRY = Phrase(
    "`{found}` belongs to no entry of the form.", "`{found}` gehört zu keinem Feld des Formulars."
)
TWICE = Phrase(
    "“{label}” is filled in twice, and differently.",
    "„{label}“ ist zweimal ausgefüllt, und zwar verschieden.",
)
STRUCK = Phrase(
    "`{found}` stands in a cell that is struck out.", "`{found}` steht in einer gestrichenen Zelle."
)
NO_CANDIDATE = Phrase(
    "`{found}` names nothing that could be chosen there.",
    "`{found}` bezeichnet nichts, was dort zur Wahl steht.",
)

CAUSES = {
    "arithmetic": Phrase("a miscalculation", "ein Rechenfehler"),
    "sign": Phrase("a sign error", "ein Vorzeichenfehler"),
    "infeasible": Phrase("a condition overlooked", "eine Bedingung wurde übersehen"),
    "not-optimal": Phrase("a better solution overlooked", "eine bessere Lösung wurde übersehen"),
    "outcome": Phrase("the outcome misjudged", "der Ausgang wurde falsch beurteilt"),
    "rule": Phrase(
        "the method's rule not followed", "die Regel des Verfahrens wurde nicht befolgt"
    ),
    "formulation": Phrase("a slip in the formulation", "ein Fehler beim Aufstellen"),
}
BUT_IT_IS = Phrase(
    "you have {found}, but it is {expected}.", "Sie haben {found}, richtig ist {expected}."
)
IN_CELL = Phrase("Row {row}, column “{column}”", "Zeile {row}, Spalte „{column}“")
IN_COLUMN = Phrase("Column “{column}”", "Spalte „{column}“")
YOU_SAY = Phrase("you have “{found}”.", "Sie haben „{found}“.")
FOLLOWS_FROM_SLIP = Phrase(
    "{what} That follows from the slip above, so it does not count again.",
    "{what} Das ist ein Folgefehler und zählt nicht noch einmal.",
)

SOLUTION = Phrase("Solution", "Lösung")
OBJECTIVE = Phrase("Objective value", "Zielfunktionswert")
VALUE = Phrase("value", "Wert")
OUTCOME = Phrase("Outcome", "Ausgang")
OUTCOME_HELP = Phrase(
    "If there is no solution to give, write `infeasible` or `unbounded` as the outcome and leave the rest empty.",
    "Ist keine Lösung anzugeben, schreiben Sie als Ausgang `unzulässig` oder `unbeschränkt` und lassen den Rest leer.",
)
OUTCOMES = {
    "optimal": Phrase("optimal", "optimal"),
    "infeasible": Phrase("infeasible", "unzulässig"),
    "unbounded": Phrase("unbounded", "unbeschränkt"),
}
OTHER_OUTCOME_WORDS = {
    "optimal": ("optimum", "feasible", "solved", "zulässig", "lösbar", "gelöst"),
    "infeasible": (
        "not feasible",
        "no feasible solution",
        "nicht zulässig",
        "keine zulässige Lösung",
    ),
    "unbounded": ("not bounded", "nicht beschränkt", "unbegrenzt"),
}
IS = {
    "infeasible": Phrase(
        "The problem has no feasible solution.", "Das Problem hat keine zulässige Lösung."
    ),
    "unbounded": Phrase(
        "The objective is unbounded, so no solution is optimal.",
        "Die Zielfunktion ist unbeschränkt, also ist keine Lösung optimal.",
    ),
}
HAS_SOLUTION = Phrase(
    "The problem has a solution, and its value is {value}.",
    "Das Problem hat eine Lösung, und zwar mit dem Wert {value}.",
)
NOT_FEASIBLE = Phrase("Your solution is not feasible.", "Ihre Lösung ist nicht zulässig.")
BETTER_EXISTS = Phrase(
    "Your solution is feasible and has the value {value}, but there is a better one, with {best}.",
    "Ihre Lösung ist zulässig und hat den Wert {value}; es gibt aber eine bessere mit {best}.",
)
METHOD_GIVES = Phrase(
    "Your solution is feasible and has the value {value}, but the method leads to one with {best}.",
    "Ihre Lösung ist zulässig und hat den Wert {value}; das Verfahren führt aber zu einer mit {best}.",
)
VALUE_OF_YOURS = Phrase(
    "That is the value of your own solution.", "Das ist der Wert Ihrer eigenen Lösung."
)
NEGATIVE = Phrase("{name} is {value}, which is negative.", "{name} ist {value}, also negativ.")
YES_OR_NO = {True: Phrase("yes", "ja"), False: Phrase("no", "nein")}

CALCULATION = Phrase("Calculation", "Rechnung")
CALCULATION_N = Phrase("Calculation {n}", "Rechnung {n}")
DECISIONS = Phrase("Decisions", "Entscheidungen")
DECISIONS_HELP = Phrase(
    "List your decisions in the order in which you take them, parted by commas. Write each in the manner of `{example}`.",
    "Nennen Sie Ihre Entscheidungen der Reihe nach, durch Kommas getrennt. Schreiben Sie jede in der Art von `{example}`.",
)
MORE_DECISIONS = Phrase(
    "The decisions so far are right, but the method goes on.",
    "Die Entscheidungen stimmen bis hierher, aber das Verfahren geht weiter.",
)
NOT_NEEDED = Phrase(
    "{label}: by `{found}` there is nothing left to decide, so that was not marked.",
    "{label}: Bei `{found}` ist nichts mehr zu entscheiden; das wurde nicht bewertet.",
)
ROLES = {
    "enter": Phrase("Entering", "Eintretend"),
    "leave": Phrase("Leaving", "Austretend"),
    "cell": Phrase("Cells", "Zellen"),
    "item": Phrase("Items", "Gegenstände"),
    "node": Phrase("Nodes", "Knoten"),
    "edge": Phrase("Edges", "Kanten"),
    "city": Phrase("Cities", "Orte"),
}
WORKING = Phrase("Working", "Rechenweg")
NO_WORKING = Phrase("The working is still missing.", "Der Rechenweg fehlt noch.")
BARE_TITLE = Phrase("Form for the task `{task}`.", "Formular zur Aufgabe `{task}`.")
