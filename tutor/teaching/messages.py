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
CLASS_SUMMARY = Phrase(
    "{right} of {count} correct and complete.", "{right} von {count} richtig und vollständig."
)
