from tutor.core.message import Phrase

AN_EXAMPLE = Phrase("a bundled example", "kein mitgeliefertes Beispiel")
A_TASK = Phrase("a task for the kind `{kind}`", "keine Teilaufgabe für die Art `{kind}`")
ONE_SOURCE = Phrase(
    "An exercise has exactly one of `file`, `example` and `generate`.",
    "Eine Aufgabe hat genau einen der Schlüssel `file`, `example` und `generate`.",
)
NO_TOPIC = Phrase(
    'Name the topic, as in `{ topic = "simplex" }`.',
    'Nennen Sie das Thema, etwa `{ topic = "simplex" }`.',
)
UNUSED_OPTION = Phrase(
    "None of this exercise's tasks takes `{option}`. Leave it out.",
    "Keine Teilaufgabe dieser Aufgabe verwendet `{option}`. Lassen Sie es weg.",
)
NAMELESS = Phrase(
    "This line has neither a name nor a number. Fill it in or remove it.",
    "Diese Zeile hat weder Namen noch Nummer. Ergänzen oder entfernen Sie sie.",
)
EMPTY_ROSTER = Phrase("The roster names no student.", "Die Liste nennt niemanden.")
TOO_FEW_PROBLEMS = Phrase(
    "There are too few different problems for {count} variants. Allow larger numbers or problems, or add a generated exercise.",
    "Es gibt zu wenige verschiedene Aufgaben für {count} Varianten. Erlauben Sie größere Zahlen oder Probleme oder fügen Sie eine erzeugte Aufgabe hinzu.",
)
OVERWRITES = Phrase(
    "This input file would be overwritten. Choose another output folder.",
    "Diese Eingabedatei würde überschrieben. Wählen Sie einen anderen Ausgabeordner.",
)
ALL_THE_SAME = Phrase(
    "All variants have the same problems, because no exercise uses `generate` without a seed.",
    "Alle Varianten haben dieselben Aufgaben, weil keine `generate` ohne festen Seed verwendet.",
)
UNFINISHED = Phrase(
    "The solution of this exercise stops at a limit.",
    "Die Lösung dieser Aufgabe endet an einer Grenze.",
)

SOLUTIONS_OF = Phrase("{title}: solutions", "{title}: Lösungen")
DUE = Phrase("Due: {due}", "Abgabe: {due}")
POINTS = Phrase("{shown} {n|point|points}", "{shown} {n|Punkt|Punkte}")
VARIANT = Phrase("Variant {n}", "Variante {n}")
EXERCISE = Phrase("Exercise {n}", "Aufgabe {n}")
MODEL = Phrase(
    "Write this as an optimisation problem, with one variable for each column of the table.",
    "Formulieren Sie ein Optimierungsproblem mit einer Variablen für jede Spalte der Tabelle.",
)
SOLVE = Phrase("Solve the problem with {method}.", "Lösen Sie das Problem mit {method}.")
BY_RULE = Phrase("Choose the pivots by {rule}.", "Wählen Sie die Pivotelemente nach {rule}.")
RULES = {
    "dantzig": Phrase("the usual rule", "der üblichen Regel"),
    "bland": Phrase("Bland's rule", "der Regel von Bland"),
    "greatest-improvement": Phrase("the greatest improvement", "dem größten Zuwachs"),
    "lexicographic": Phrase("the lexicographic rule", "der lexikographischen Regel"),
}
KEY_HEAD = Phrase(
    "variant,name,id,exercise,task,points,status,objective,solution",
    "Variante,Name,Kennung,Aufgabe,Teil,Punkte,Status,Zielwert,Lösung",
)
