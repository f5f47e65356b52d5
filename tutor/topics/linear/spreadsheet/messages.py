from tutor.core.message import Phrase

NO_RELATIONS = Phrase(
    "A table of coefficients needs a row for each constraint: its coefficients, then `<=`, `>=` or `=`, then the right-hand side.",
    "Eine Koeffiziententabelle braucht je Nebenbedingung eine Zeile: die Koeffizienten, dann `<=`, `>=` oder `=`, dann die rechte Seite.",
)
RELATION_EXPECTED = Phrase(
    "The other rows have their relation in this column. Line this row up with them.",
    "Die anderen Zeilen haben ihr Vergleichszeichen in dieser Spalte. Richten Sie diese Zeile danach aus.",
)
NO_OBJECTIVE_ROW = Phrase(
    "The objective is missing. Add a row of its coefficients, labelled `max` or `min`.",
    "Die Zielfunktion fehlt. Ergänzen Sie eine Zeile mit ihren Koeffizienten, beschriftet mit `max` oder `min`.",
)
TWO_OBJECTIVE_ROWS = Phrase(
    "This row has no relation, and neither has row {line}, so either could be the objective. Label only that one `max` or `min`. A row of bounds is labelled `lower` or `upper`.",
    "Diese Zeile hat wie Zeile {line} kein Vergleichszeichen; beide könnten die Zielfunktion sein. Beschriften Sie nur diese mit `max` oder `min`. Eine Zeile mit Schranken heißt `Untergrenze` oder `Obergrenze`.",
)
VALUES_LEFT_OUT = Phrase(
    "This row is taken as the variables' present values, and is left out.",
    "Diese Zeile gilt als die derzeitigen Werte der Variablen und bleibt unberücksichtigt.",
)
NO_SENSE = Phrase(
    "The table does not tell whether this objective is maximised or minimised. Add `--sense max` or `--sense min`.",
    "Aus der Tabelle geht nicht hervor, ob diese Zielfunktion maximiert oder minimiert wird. Ergänzen Sie `--sense max` oder `--sense min`.",
)
DEPENDS_ON_VARIABLES = Phrase(
    "`{formula}` depends on the variables, but a constant is needed here. Bring the variables to the left side, as coefficients.",
    "`{formula}` hängt von den Variablen ab; hier muss aber eine Konstante stehen. Bringen Sie die Variablen als Koeffizienten auf die linke Seite.",
)
OTHER_LEFT_SIDE = Phrase(
    "This left side is not the row's coefficients times the variables, so the row does not show the whole constraint.",
    "Diese linke Seite ist nicht das Produkt aus Koeffizienten und Variablen; die Zeile zeigt also nicht die ganze Nebenbedingung.",
)
CONDITION_UNREAD = Phrase(
    "`{found}` is a condition that is not read in this form. Write a row of coefficients for it, or a row with `integer`, `binary` or `free` under each variable concerned.",
    "`{found}` ist eine Bedingung, die in dieser Form nicht gelesen wird. Schreiben Sie dafür eine Koeffizientenzeile oder eine Zeile mit `ganzzahlig`, `binär` oder `frei` unter jeder betroffenen Variablen.",
)
SOLVER_ONLY = Phrase(
    "The workbook's Solver model has a condition on `{cells}` that the table does not show. Give it a row of its own, and save the sheet as CSV.",
    "Das Solver-Modell der Mappe enthält eine Bedingung an `{cells}`, die die Tabelle nicht zeigt. Geben Sie ihr eine eigene Zeile und speichern Sie das Blatt als CSV.",
)
NOT_IN_SOLVER = Phrase(
    "This row is read as a constraint, though the workbook's Solver model does not list it.",
    "Diese Zeile wird als Nebenbedingung gelesen, obwohl das Solver-Modell der Mappe sie nicht aufführt.",
)
MAY_DECLARE = Phrase(
    "`{found}` stands under several variables, and is not understood. For their type write `integer`, `binary`, `free` or `continuous`; delete anything else.",
    "`{found}` steht unter mehreren Variablen und wird nicht verstanden. Schreiben Sie als Typ `ganzzahlig`, `binär`, `frei` oder `stetig`; löschen Sie alles andere.",
)
