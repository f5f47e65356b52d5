from tutor.core.message import Phrase

AN_EXAMPLE = Phrase("a bundled example", "kein mitgeliefertes Beispiel")
A_TASK = Phrase("a task for the kind `{kind}`", "keine Teilaufgabe für die Art `{kind}`")
ONE_SOURCE = Phrase(
    "An exercise has exactly one of `file`, `example` and `generate`, or only `text`.",
    "Eine Aufgabe hat genau einen der Schlüssel `file`, `example` und `generate` oder nur `text`.",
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
    "This file is not known to come from lp-tutor, and would be overwritten.",
    "Diese Datei ist nicht als Ausgabe von lp-tutor vermerkt und würde überschrieben.",
)
EDITED = Phrase(
    "This file has been edited since lp-tutor wrote it, and would be overwritten.",
    "Diese Datei wurde seit dem letzten Lauf von lp-tutor bearbeitet und würde überschrieben.",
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
CODE = Phrase("Code {code}", "Code {code}")
EXERCISE = Phrase("Exercise {n}", "Aufgabe {n}")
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
    "model": Phrase("model", "Modellieren"),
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

NEEDS_PROBLEM = Phrase(
    "This needs a problem. Add `file`, `example` or `generate` to the exercise.",
    "Dazu gehört ein Problem. Ergänzen Sie die Aufgabe um `file`, `example` oder `generate`.",
)
NO_STORY = Phrase(
    "The task `model` needs a story. Tell it in `text`, or use `generate` with a `story`.",
    "Die Teilaufgabe `model` braucht eine Textaufgabe. Schreiben Sie sie in `text` oder verwenden Sie `generate` mit `story`.",
)
TOO_MANY_TASKS = Phrase(
    "An exercise has at most {most} tasks.", "Eine Aufgabe hat höchstens {most} Teilaufgaben."
)
POINTS_BY_TASK = Phrase(
    "The exercise has {count} {count|task|tasks} (`{tasks}`). List one number for each, or give one number for all.",
    "Die Aufgabe hat {count} {count|Teilaufgabe|Teilaufgaben} (`{tasks}`). Nennen Sie für jede eine Zahl oder eine Zahl für alle.",
)
TRUE_OR_FALSE = Phrase(
    "Write `true` or `false`, without quotes.",
    "Schreiben Sie `true` oder `false`, ohne Anführungszeichen.",
)
A_SHARE = Phrase(
    "This is the share of a step's points that a slip costs, from 0 to 1.",
    "Gemeint ist der Anteil an den Punkten eines Schritts, den ein Fehler kostet, von 0 bis 1.",
)
NO_SEED = Phrase(
    "The sheet has no seed, so any other sheet without one repeats its problems. Add `seed = {fresh}` for new problems, or `seed = 0` to keep these.",
    "Das Blatt hat keinen Seed; jedes andere Blatt ohne Seed wiederholt daher seine Aufgaben. Ergänzen Sie `seed = {fresh}` für neue Aufgaben oder `seed = 0`, um diese zu behalten.",
)
OPEN_FORMULA = Phrase(
    "A formula lacks its closing `{dollar}`.", "Einer Formel fehlt das schließende `{dollar}`."
)
UNPAIRED_BRACES = Phrase(
    "The braces of this formula do not pair up, or an argument is missing.",
    "Die geschweiften Klammern dieser Formel gehen nicht auf, oder es fehlt ein Argument.",
)
NOT_IN_FORMULA = Phrase(
    "A formula cannot hold `{found}`. The teachers' guide lists what it can.",
    "`{found}` ist in einer Formel nicht möglich. Der Leitfaden für Lehrende nennt, was möglich ist.",
)
BAD_INDEX = Phrase(
    "`{found}` cannot be an index here. A symbol has one, made of Latin letters, digits and `, + - =`.",
    "`{found}` ist hier als Index nicht möglich. Ein Symbol hat einen Index aus lateinischen Buchstaben, Ziffern und `, + - =`.",
)
SINGLE_QUOTES = Phrase(
    "Put a formula in single quotes. In double quotes, TOML gives the backslash another meaning.",
    "Setzen Sie Formeln in einfache Anführungszeichen. In doppelten gibt TOML dem Backslash eine andere Bedeutung.",
)
NEWER_RECORD = Phrase(
    "A newer version of lp-tutor wrote this file. Update lp-tutor.",
    "Diese Datei stammt von einer neueren Version von lp-tutor. Aktualisieren Sie lp-tutor.",
)
DAMAGED_RECORD = Phrase(
    "This file is damaged. Run `sheet` again with `--force`; the problems stay the same.",
    "Diese Datei ist beschädigt. Führen Sie `sheet` erneut mit `--force` aus; die Aufgaben bleiben dieselben.",
)

REST_AS_IN = Phrase("The rest is as in {tasks}.", "Das Übrige ist wie in {tasks}.")
SOLUTION = Phrase("Solution", "Lösung")
NAME = Phrase("Name", "Name")
STUDENT_ID = Phrase("Student ID", "Matrikelnummer")
SIGNATURE = Phrase("Signature", "Unterschrift")
EXERCISE_HEAD = Phrase("Exercise", "Aufgabe")
TOTAL = Phrase("Total", "Summe")
POSSIBLE = Phrase("Points", "Punkte")
ACHIEVED = Phrase("Achieved", "Erreicht")
FORM_OF = Phrase("For: {who}", "Für: {who}")
FORM_HELP = Phrase(
    "Fill in this file and hand it in as plain text. Keep the lines that begin with ===. Lines that begin with # are help, and are not marked.",
    "Füllen Sie diese Datei aus und geben Sie sie als reinen Text ab. Lassen Sie die Zeilen stehen, die mit === beginnen. Zeilen, die mit # beginnen, sind Hilfen und werden nicht bewertet.",
)
IN_OWN_WORDS = Phrase("Answer below, in your own words.", "Antworten Sie hier in eigenen Worten.")
NO_PRINT = Phrase(
    "`print.pdf` is not written, because the package `typst` is not installed.",
    "`print.pdf` wird nicht geschrieben, weil das Paket `typst` nicht installiert ist.",
)
