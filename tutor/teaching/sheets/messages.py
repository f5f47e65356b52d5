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
FOREIGN = Phrase(
    "This file is not known to come from `sheet`, and would be overwritten.",
    "Diese Datei ist nicht als Ausgabe von `sheet` vermerkt und würde überschrieben.",
)
EDITED = Phrase(
    "This file has been edited since `sheet` wrote it, and would be overwritten.",
    "Diese Datei wurde seit dem letzten Lauf von `sheet` bearbeitet und würde überschrieben.",
)
ALSO = Phrase("So would {count} more: {files}.", "Das gilt auch für {count} weitere: {files}.")
NOT_WRITTEN = Phrase(
    "{why}{others} Nothing was written. Choose another output folder, or overwrite with `--force`.",
    "{why}{others} Es wurde nichts geschrieben. Wählen Sie einen anderen Ausgabeordner oder überschreiben Sie mit `--force`.",
)
NAMESAKES = Phrase(
    "Several students are called {names}, and no number tells them apart, so their sheets depend on the order of the list. Add a column `ID` or `Matrikelnummer`.",
    "Mehrere Personen heißen {names}, und keine Nummer unterscheidet sie; ihre Blätter hängen daher von der Reihenfolge der Liste ab. Ergänzen Sie eine Spalte `Matrikelnummer` oder `ID`.",
)
NO_TABLEAUS = Phrase(
    "This exercise is solved without tableaus, so `tableaus = true` prints none. Choose another method, or give a number.",
    "Diese Aufgabe wird ohne Tableaus gelöst; `tableaus = true` druckt daher keine. Wählen Sie ein anderes Verfahren oder geben Sie eine Anzahl an.",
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
    "Write this as an optimisation problem.", "Formulieren Sie dazu ein Optimierungsproblem."
)
BY_PATH = Phrase(
    "Make these choices first, in this order: {choices}.",
    "Treffen Sie zuerst der Reihe nach diese Entscheidungen: {choices}.",
)
EXCHANGE = Phrase(
    "${enter}$ enters the basis for ${leave}$", "${enter}$ kommt für ${leave}$ in die Basis"
)
CHECK_WITH = Phrase("`check` needs {options}.", "`check` braucht {options}.")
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
TASKS = {
    "solve": Phrase("solve", "Lösen"),
    "convert": Phrase("convert", "Umformen"),
    "graphical": Phrase("graphical", "grafisch lösen"),
    "dual": Phrase("dual", "duales Problem"),
    "sensitivity": Phrase("sensitivity", "Sensitivität"),
    "whatif": Phrase("whatif", "Änderung"),
    "parametric": Phrase("parametric", "parametrisch"),
}
STATUSES = {
    "optimal": Phrase("optimal", "optimal"),
    "infeasible": Phrase("infeasible", "unzulässig"),
    "unbounded": Phrase("unbounded", "unbeschränkt"),
    "feasible": Phrase("feasible", "zulässig"),
    "limit": Phrase("limit", "abgebrochen"),
    "converged": Phrase("converged", "konvergiert"),
    "converted": Phrase("converted", "umgeformt"),
    "inconclusive": Phrase("inconclusive", "nicht entschieden"),
}
NO_STUDENT = Phrase(
    "This line stands for no student, so it gets no sheet.",
    "Diese Zeile steht für keine Person im Kurs und bekommt deshalb kein Blatt.",
)
STAFF = Phrase(
    "{name} has the role `{role}`, and so gets no sheet.",
    "{name} hat die Rolle `{role}` und bekommt deshalb kein Blatt.",
)
HIDDEN_SHEET = Phrase(
    "The worksheet `{title}` is hidden, so nobody on it gets a sheet.",
    "Das Tabellenblatt `{title}` ist ausgeblendet; wer dort steht, bekommt kein Übungsblatt.",
)
TAKEN_FOR_HEAD = Phrase(
    "This line is taken for a heading, so it gets no sheet. If it is a student, put a line such as `Name,ID` above it.",
    "Diese Zeile gilt als Überschrift und bekommt deshalb kein Blatt. Falls sie eine Person nennt, setzen Sie eine Zeile wie `Name;ID` darüber.",
)
