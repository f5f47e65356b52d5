from tutor.core.message import Phrase

ASSIGNMENT = Phrase("Assignment", "Zuordnung")
PARTNER = Phrase("assigned to", "zugeordnet zu")
PARTNERS = Phrase(
    "Beside each row, write the column assigned to it. The columns are {columns}.",
    "Schreiben Sie neben jede Zeile die zugeordnete Spalte. Die Spalten heißen {columns}.",
)
SPARE = Phrase(
    "Write - beside a row that gets none.", "Schreiben Sie - neben eine Zeile, die leer ausgeht."
)
SHARED = Phrase("{column} is assigned to {rows}.", "{column} ist {rows} zugeordnet.")
FORBIDDEN = Phrase(
    "{row} may not be assigned to {column}.", "{row} darf {column} nicht zugeordnet werden."
)
TOO_FEW = Phrase(
    "It has {count} {count|pair|pairs}, but needs {needed}.",
    "Sie hat {count} {count|Paar|Paare}, braucht aber {needed}.",
)

FIRST = Phrase("First reduction", "Erste Reduktion")
SECOND = Phrase("Second reduction", "Zweite Reduktion")
NEXT = Phrase("Next matrix", "Nächste Matrix")
ADJUSTMENT = Phrase("Adjustment {n}", "Umformung {n}")
REDUCE = Phrase(
    "Give the matrix after the rows are reduced, and then after the columns are, or the other way round.",
    "Geben Sie die Matrix nach der Reduktion der Zeilen an und dann nach der Reduktion der Spalten, oder umgekehrt.",
)
SQUARE = Phrase(
    "Begin with the square matrix to minimise: dummies cost 0, and for a maximum each entry is subtracted from the largest.",
    "Beginnen Sie mit der quadratischen Matrix, die minimiert wird: Scheinzeilen und -spalten kosten 0, und bei einem Maximum wird jeder Eintrag vom größten abgezogen.",
)
ADJUST = Phrase(
    "Give the matrix after each cover of the zeros. Copy the table with its label as often as you need it; it may also stay empty.",
    "Geben Sie die Matrix nach jeder Überdeckung der Nullen an. Kopieren Sie die Tabelle samt Beschriftung so oft wie nötig; sie darf auch leer bleiben.",
)
ROW_MINIMA = Phrase("The rows' minima are {minima}.", "Die Zeilenminima sind {minima}.")
COLUMN_MINIMA = Phrase("The columns' minima are {minima}.", "Die Spaltenminima sind {minima}.")
ROW = Phrase("row {name}", "Zeile {name}")
COLUMN = Phrase("column {name}", "Spalte {name}")
COVERED = Phrase(
    "With lines through {lines}, the least uncovered entry is {least}. It is subtracted where no line runs, and added where two cross.",
    "Mit Linien durch {lines} ist {least} der kleinste freie Eintrag. Er wird abgezogen, wo keine Linie verläuft, und addiert, wo sich zwei kreuzen.",
)
COMPLETE = Phrase(
    "That is the entry of the matrix before.", "Das ist der Eintrag der vorigen Matrix."
)
MORE_DIFFER = Phrase(
    "{count} more {count|entry differs|entries differ}; it counts as one slip.",
    "{count} {count|weiterer Eintrag weicht|weitere Einträge weichen} ab; das zählt als ein Fehler.",
)
