from tutor.core.message import Phrase

MARKS_HEAD = (
    Phrase("file", "Datei"),
    Phrase("result", "Ergebnis"),
    Phrase("mistakes", "Fehler"),
    Phrase("first of them", "erster davon"),
)
STATUSES = {
    "correct": Phrase("correct", "richtig"),
    "incomplete": Phrase("incomplete", "unvollständig"),
    "mistakes": Phrase("mistakes", "fehlerhaft"),
    "unreadable": Phrase("unreadable", "nicht lesbar"),
}
IN_LINE = Phrase("Line {line}: ", "Zeile {line}: ")
AT_CELL = Phrase(" ({row}, {column})", " ({row}, {column})")
FIRST_MISTAKE = Phrase("T{n}{cell}: {found} for {expected}", "T{n}{cell}: {found} statt {expected}")
FIRST_IN_STEP = Phrase("{step}: {found} for {expected}", "{step}: {found} statt {expected}")
CLASS_SUMMARY = Phrase(
    "{right} of {count} correct and complete.", "{right} von {count} richtig und vollständig."
)

A_TOPIC = Phrase("a topic of `generate`", "kein Thema von `generate`")
NOT_FOR_TOPIC = Phrase(
    "`{option}` does not apply to `{topic}`, which takes {options}.",
    "`{option}` passt nicht zu `{topic}`; dort gibt es {options}.",
)
SOLVE_WITH = Phrase("Solve it with {options}.", "Zu lösen mit {options}.")
BAD_OPTIONS = Phrase(
    "The options `{text}` cannot be read. Write each with its value, as in `--rule bland`.",
    "Die Optionen `{text}` sind nicht lesbar. Schreiben Sie jede mit ihrem Wert, etwa `--rule bland`.",
)
BAD_NOTE = Phrase(
    "The options noted here cannot be read. Write them as on the command line, such as `--start vogel`.",
    "Die hier vermerkten Optionen sind nicht lesbar. Schreiben Sie sie wie auf der Kommandozeile, etwa `--start vogel`.",
)
NOT_FOUND = Phrase(
    "No problem was found that meets all the demands. {advice}",
    "Es wurde keine Aufgabe gefunden, die alle Vorgaben erfüllt. {advice}",
)
RAISE = Phrase("Relax `{option}`: raise it.", "Lockern Sie `{option}`: Erhöhen Sie den Wert.")
CHANGE = Phrase(
    "Relax `{option}`: change it or leave it out, or change the problem's size.",
    "Lockern Sie `{option}`: Ändern Sie den Wert, lassen Sie ihn weg oder ändern Sie die Größe des Problems.",
)
LEAVE_OUT = Phrase(
    "Relax `{option}`: ask for less, or make the problem larger.",
    "Lockern Sie `{option}`: Verlangen Sie weniger oder vergrößern Sie das Problem.",
)
NO_EQUAL_WORK = Phrase(
    "Problems of this size differ too much in work. Make them smaller, or use `--generator 1`.",
    "Aufgaben dieser Größe unterscheiden sich zu sehr im Aufwand. Wählen Sie kleinere oder verwenden Sie `--generator 1`.",
)
NOTHING_CLEAN = Phrase(
    "No problem of this size was found without ties or useless rows. Relax the size: change `--variables` or `--constraints`, or raise `--max-number`.",
    "In dieser Größe wurde keine Aufgabe ohne Gleichstände und überflüssige Zeilen gefunden. Ändern Sie `--variables` oder `--constraints` oder erhöhen Sie `--max-number`.",
)
