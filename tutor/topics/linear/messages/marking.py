from tutor.core.message import Phrase

# A file that cannot be marked

NO_TABLEAU = Phrase(
    "No tableau was found. A tableau starts with a line of headings, such as `BV x1 x2 x3 b`, and each row with its basic variable. `--template` writes one to fill in.",
    "Es wurde kein Tableau gefunden. Ein Tableau beginnt mit einer Kopfzeile wie `BV x1 x2 x3 b` und jede Zeile mit ihrer Basisvariablen. `--template` schreibt eines zum Ausfüllen.",
)
TOO_FEW = Phrase(
    "This row has {found} {found|entry|entries}, but its head has {expected} columns. Write every entry, zeros too.",
    "Diese Zeile hat {found} {found|Eintrag|Einträge}, die Kopfzeile aber {expected} Spalten. Schreiben Sie jeden Eintrag, auch die Nullen.",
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
    "The cell in column `{column}` holds the date `{found}`: the spreadsheet took a fraction for one. Type it as `=3/8`.",
    "Die Zelle in Spalte `{column}` enthält das Datum `{found}`: Die Tabellenkalkulation hat einen Bruch so gedeutet. Geben Sie ihn als `=3/8` ein.",
)
NOT_A_NUMBER = Phrase(
    "`{found}` in column `{column}` is not a number. Write it like `-19/3`, `2.5` or `20-9M`.",
    "`{found}` in Spalte `{column}` ist keine Zahl. Schreiben Sie etwa `-19/3`, `2,5` oder `20-9M`.",
)
NO_RHS = Phrase(
    "This row has no right-hand side. Head that column `b` or `RHS`.",
    "Dieser Zeile fehlt die rechte Seite. Überschreiben Sie diese Spalte mit `b` oder `RHS`.",
)
NO_LABEL = Phrase(
    "Begin this row with the name of its basic variable.",
    "Beginnen Sie diese Zeile mit dem Namen ihrer Basisvariablen.",
)
LABEL_TWICE = Phrase(
    "`{label}` labels two rows of this tableau. Each tableau needs its objective row, and each row its own basic variable.",
    "`{label}` steht vor zwei Zeilen dieses Tableaus. Jedes Tableau braucht seine Zielfunktionszeile und jede Zeile ihre eigene Basisvariable.",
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
    "This tableau has no objective row. Add one, labelled `z`.",
    "Diesem Tableau fehlt die Zielfunktionszeile. Ergänzen Sie sie, mit `z` davor.",
)

# The marking

FIRST_RIGHT = Phrase("set up correctly.", "richtig aufgestellt.")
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
CAN_IMPROVE = Phrase(
    "Not yet: the {row} row still has the {negative} entry {entry}, so the objective can still improve.",
    "Noch nicht: Die {row}-Zeile hat noch den {negative}en Eintrag {entry}; der Zielwert lässt sich also noch verbessern.",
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
