from tutor.core.choice import Ending
from tutor.core.message import Phrase

# A file that cannot be marked

NO_TABLEAU = Phrase(
    "No tableau was found. `check` marks simplex tableaus and dictionaries; `--template` writes one to fill in.",
    "Es wurde kein Tableau gefunden. `check` korrigiert Simplextableaus und Gleichungssysteme in Wörterbuchform; `--template` schreibt ein Tableau zum Ausfüllen.",
)
OTHER_PROBLEM = Phrase(
    "In no layout is this table a tableau of the problem: most of its numbers differ. The work seems to belong to another problem, or to a method without simplex tableaus, so nothing was marked.",
    "In keiner Anordnung ist diese Tabelle ein Tableau des Problems: Die meisten Zahlen weichen ab. Die Rechnung scheint zu einem anderen Problem oder zu einem Verfahren ohne Simplextableaus zu gehören; deshalb wurde nichts korrigiert.",
)
TOO_LONG = Phrase(
    "This working has more than {limit} characters, which is more than `check` reads.",
    "Diese Rechnung hat mehr als {limit} Zeichen; so viel liest `check` nicht.",
)
TOO_FEW = Phrase(
    "This row has {found} {found|entry|entries}, but the tableau has {expected} columns. Write every entry, zeros too, or line the columns up.",
    "Diese Zeile hat {found} {found|Eintrag|Einträge}, das Tableau aber {expected} Spalten. Schreiben Sie jeden Eintrag, auch die Nullen, oder richten Sie die Spalten aus.",
)
TOO_MANY = Phrase(
    "This row has more than the {expected} entries of its head. Remove one, or give its column a heading.",
    "Diese Zeile hat mehr als die {expected} Einträge der Kopfzeile. Entfernen Sie einen oder geben Sie seiner Spalte eine Überschrift.",
)
EMPTY_CELL = Phrase(
    "The cell in column `{column}` is empty. Write its number, also if it is 0.",
    "Die Zelle in Spalte `{column}` ist leer. Schreiben Sie die Zahl, auch wenn sie 0 ist.",
)
DATE_CELL = Phrase(
    "This cell holds the date `{found}`: the spreadsheet took a fraction for one. Type it as `=3/8`.",
    "Diese Zelle enthält das Datum `{found}`: Die Tabellenkalkulation hat einen Bruch so gedeutet. Geben Sie ihn als `=3/8` ein.",
)
NOT_A_NUMBER = Phrase(
    "`{found}` is not a number. Write it like `-19/3`, `2.5` or `20-9M`.",
    "`{found}` ist keine Zahl. Schreiben Sie etwa `-19/3`, `2,5` oder `20-9M`.",
)
NO_RHS = Phrase(
    "This row has no right-hand side.",
    "Dieser Zeile fehlt die rechte Seite.",
)
UNKNOWN_NAME = Phrase(
    "`{name}` in this tableau is neither a variable of the problem nor a slack of the first tableau. Is this the right problem?",
    "`{name}` in diesem Tableau ist weder eine Variable des Problems noch eine Schlupfvariable des ersten Tableaus. Ist es das richtige Problem?",
)
MISSING_COLUMN = Phrase(
    "This tableau has no column for `{name}`. Add it.",
    "Diesem Tableau fehlt die Spalte für `{name}`. Ergänzen Sie sie.",
)
NO_OBJECTIVE_ROW = Phrase(
    "This table has no objective row. `check` marks only whole simplex tableaus, so add one.",
    "Dieser Tabelle fehlt die Zielfunktionszeile. `check` korrigiert nur ganze Simplextableaus; ergänzen Sie sie also.",
)

# The marking

FIRST_RIGHT = Phrase("set up correctly.", "richtig aufgestellt.")
NEGATED_CORNER = Phrase(
    "The corner holds minus the objective's value throughout. With these signs that is unusual: check that your course writes it so.",
    "In der Ecke steht durchweg der negative Zielfunktionswert. Bei diesen Vorzeichen ist das unüblich: Prüfen Sie, ob Ihr Kurs es so schreibt.",
)
LATER_RIGHT = Phrase("correct for its basis.", "richtig für seine Basis.")
BEGINS_LATE = Phrase(
    "The work begins with a later tableau, which is marked against its own basis. The tableaus before it are missing.",
    "Die Rechnung beginnt mit einem späteren Tableau, das anhand seiner Basis geprüft wird. Die Tableaus davor fehlen.",
)
SAME_BASIS = Phrase(
    "correct, with the same basis as before.", "richtig, mit derselben Basis wie zuvor."
)
PIVOT_RIGHT = Phrase(
    "{enter} in, {leave} out; correct.", "{enter} hinein, {leave} hinaus; richtig."
)
WRONG_CELL = Phrase(
    "Row {row}, column {column}: you have {found}, but it is {expected}. {how}",
    "Zeile {row}, Spalte {column}: Dort steht {found}, richtig ist {expected}. {how}",
)
WRONG_FOLLOWING = Phrase(
    "Row {row}, column {column}: you have {found}, but from your tableau {n} follows {expected}. {how}",
    "Zeile {row}, Spalte {column}: Dort steht {found}, aus Ihrem Tableau {n} folgt aber {expected}. {how}",
)
WRONG_COST = Phrase(
    "Row {row}: you have the cost {found}, but that of {row} is {expected}.",
    "Zeile {row}: Dort steht der Zielkoeffizient {found}, doch {row} hat {expected}.",
)
WRONG_UNIT = Phrase(
    "Row {row}: you have {found} in the objective's own column, but that column never changes: it is {expected}.",
    "Zeile {row}: In der Spalte der Zielfunktion steht {found}; diese Spalte ändert sich aber nie, richtig ist {expected}.",
)
WRONG_STATED = Phrase(
    "Row {row}: its label states the value {found}, but the tableau gives {expected}.",
    "Zeile {row}: Die Beschriftung nennt den Wert {found}; aus dem Tableau folgt aber {expected}.",
)
HOW_ROWS_ARISE = {
    "costs": Phrase(
        "This row holds the coefficients of the objective.",
        "Diese Zeile enthält die Koeffizienten der Zielfunktion.",
    ),
    "totals": Phrase(
        "Multiply each entry of the column by the cost of its row's basic variable, and add up.",
        "Multiplizieren Sie jeden Eintrag der Spalte mit dem Zielkoeffizienten seiner Basisvariablen und addieren Sie.",
    ),
    "ratios": Phrase(
        "It is the objective row's entry over that of the leaving row, signs aside.",
        "Das ist der Eintrag der Zielfunktionszeile durch den der Pivotzeile, ohne Vorzeichen.",
    ),
}
SOLVED_FOR = Phrase(
    "Solve the equation of the leaving variable for {x}.",
    "Lösen Sie die Gleichung der ausscheidenden Variablen nach {x} auf.",
)
SUBSTITUTED = Phrase(
    "Substitute the new equation of {x} into this one.",
    "Setzen Sie die neue Gleichung von {x} in diese ein.",
)
COMPLEMENT_RIGHT = Phrase(
    "{x} {x|is|are} now measured from the other bound; correct.",
    "{x} {x|wird|werden} nun von der anderen Schranke aus gemessen; richtig.",
)
WRONG_ENDING = {
    Ending.UNBOUNDED: Phrase(
        "You call the problem unbounded, but it is not.",
        "Sie nennen das Problem unbeschränkt; das ist es nicht.",
    ),
    Ending.INFEASIBLE: Phrase(
        "You call the problem infeasible, but it is not.",
        "Sie nennen das Problem unzulässig; das ist es nicht.",
    ),
    Ending.OPTIMAL: Phrase(
        "You call this solution optimal, but the problem has no optimum.",
        "Sie nennen diese Lösung optimal, doch das Problem hat kein Optimum.",
    ),
}
FROM_THE_PROBLEM = Phrase(
    "It comes from the problem in canonical form.", "Das folgt aus dem Problem in kanonischer Form."
)
FROM_THE_BASIS = Phrase(
    "It follows from the problem and this basis.", "Das folgt aus dem Problem und dieser Basis."
)
AS_BEFORE = Phrase("It follows from the tableau before.", "Das folgt aus dem vorigen Tableau.")
DIVIDED = Phrase("Old entry over the pivot: {how}.", "Alter Eintrag durch Pivotelement: {how}.")
ELIMINATED = Phrase(
    "Old entry, minus its row's entry in the pivot column times the new pivot row: {how}.",
    "Alter Eintrag minus Eintrag der Pivotspalte mal neue Pivotzeile: {how}.",
)
WRONG_RATIO = Phrase(
    "Row {row}: you have the ratio {found}, but the right-hand side over the entry in column {column} is {how}.",
    "Zeile {row}: Dort steht der Quotient {found}; rechte Seite durch Eintrag der Spalte {column} ergibt aber {how}.",
)
NO_RATIO = Phrase(
    "Row {row}: you have the ratio {found}, but the entry in column {column} is {entry}. Only a positive entry has a ratio.",
    "Zeile {row}: Dort steht der Quotient {found}, doch der Eintrag der Spalte {column} ist {entry}. Quotienten gibt es nur für positive Einträge.",
)
WRONG_ANSWER = Phrase(
    "Your answer says {x} = {found}, but this tableau gives {x} = {expected}.",
    "Ihre Antwort nennt {x} = {found}; aus diesem Tableau folgt aber {x} = {expected}.",
)
WRONG_LABEL = Phrase(
    "After this pivot the row {found} belongs to {expected}.",
    "Nach diesem Schritt gehört die Zeile {found} zu {expected}.",
)
WRONG_ENTERING = Phrase("{x} should not have entered.", "{x} durfte nicht Pivotspalte werden.")
WRONG_LEAVING = Phrase("{x} should not have left.", "{x} durfte nicht Pivotzeile werden.")
AGAINST_RULE = Phrase(
    "The pivot is legal, but not that of `--rule {rule}`.",
    "Der Schritt ist erlaubt, folgt aber nicht `--rule {rule}`.",
)
INSTEAD = Phrase("Instead: {answer}", "Stattdessen: {answer}")
ROW_COUNT = Phrase(
    "This tableau has {found} {found|row|rows} above the objective, but should have {expected}.",
    "Dieses Tableau hat {found} {found|Zeile|Zeilen} über der Zielfunktion; richtig wären {expected}.",
)
NO_BASIS = Phrase(
    "No pivots lead from the tableau before to a basis with {x}.",
    "Vom vorigen Tableau führen keine Austauschschritte zu einer Basis mit {x}.",
)
LEAP = Phrase(
    "{x} enter at once, and the result is not feasible. Take one pivot at a time.",
    "{x} kommen auf einmal in die Basis, und das Ergebnis ist nicht zulässig. Tauschen Sie jeweils nur eine Variable.",
)
NO_SOURCE = Phrase(
    "The new row of ${g}$ is no Gomory cut of the tableau before.",
    "Die neue Zeile von ${g}$ ist kein Gomory-Schnitt des vorigen Tableaus.",
)
PHASE_ONE_NOT_OVER = Phrase(
    "Phase 1's row is gone, but the artificial {y} {y|is|are} still basic.",
    "Die Zeile von Phase 1 fehlt, doch {y} {y|ist|sind} als künstliche Variable noch in der Basis.",
)
LOST = Phrase(
    "What follows this mistake cannot be marked.",
    "Was nach diesem Fehler kommt, lässt sich nicht korrigieren.",
)
STOPPED_EARLY = Phrase(
    "The work stops too early. Is the last tableau optimal? {why}",
    "Die Rechnung endet zu früh. Ist das letzte Tableau optimal? {why}",
)
PHASE_TWO_MISSING = Phrase(
    "The work stops too early: phase 1 is over, but phase 2 is still to come.",
    "Die Rechnung endet zu früh: Phase 1 ist beendet, aber Phase 2 fehlt noch.",
)
STILL_BLANK = Phrase(
    "The tableau has not been filled in yet.", "Das Tableau ist noch nicht ausgefüllt."
)
OTHER_METHOD = Phrase(
    "This working starts the method `{used}`, not `--method {asked}`.",
    "Diese Rechnung beginnt das Verfahren `{used}`, nicht `--method {asked}`.",
)

# What was not read

TABLES_PASSED_OVER = Phrase(
    "{count} {count|table was|tables were} passed over, so not all of the work is marked.",
    "{count} {count|Tabelle wurde|Tabellen wurden} übergangen; die Rechnung ist also nicht ganz korrigiert.",
)
TABLE_NOT_READ = Phrase(
    "This table is no tableau of this working, and its numbers do not all follow from one.",
    "Diese Tabelle ist kein Tableau dieser Rechnung, und nicht alle ihre Zahlen folgen aus einem.",
)
AFTER_THE_END = Phrase(
    "This tableau follows the end of the method, and seems to belong to another problem.",
    "Dieses Tableau folgt auf das Ende des Verfahrens und scheint zu einem anderen Problem zu gehören.",
)
A_BRANCH = Phrase(
    "This tableau belongs to branch and bound.", "Dieses Tableau gehört zu Branch and Bound."
)
BRANCHES = Phrase(
    "The work goes on by branch and bound, whose tableaus `check` does not mark.",
    "Die Rechnung geht mit Branch and Bound weiter; dessen Tableaus korrigiert `check` nicht.",
)
ROW_NOT_READ = Phrase(
    "This row is no constraint, objective, row of costs or row of ratios.",
    "Diese Zeile ist weder Nebenbedingung noch Zielfunktion und enthält weder Zielkoeffizienten noch Quotienten.",
)
MARGIN_NOT_READ = Phrase(
    "A column before the variables holds neither costs nor row numbers.",
    "Eine Spalte vor den Variablen enthält weder Zielkoeffizienten noch Zeilennummern.",
)
NO_RATIOS = Phrase(
    "The numbers after the tableau's last column are no ratios.",
    "Die Zahlen hinter der letzten Spalte des Tableaus sind keine Quotienten.",
)
OPERATIONS_NOT_READ = Phrase(
    "The row operations beside the tableaus. Their results are marked.",
    "Die Zeilenoperationen neben den Tableaus. Ihre Ergebnisse sind korrigiert.",
)
