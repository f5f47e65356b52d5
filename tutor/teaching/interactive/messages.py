from tutor.core.message import Phrase

OPENING = Phrase(
    "You decide. Enter takes the rule's choice; `hint` helps, and `help` lists the commands.",
    "Sie entscheiden. Die Eingabetaste folgt der Regel; `tipp` hilft, und `hilfe` nennt die Befehle.",
)
RIGHT = Phrase("Right.", "Richtig.")
ALSO_LEGAL = Phrase(
    "That is allowed. The rule would have taken {answer}.",
    "Das ist erlaubt. Die Regel hätte {answer} genommen.",
)
RULE_TAKES = Phrase("By the rule: {answer}.", "Nach der Regel: {answer}.")
TRY_IT = Phrase("`try` shows what would happen.", "`probe` zeigt, was geschähe.")
NOT_UNDERSTOOD = Phrase(
    "`{line}` is neither an answer here nor a command (see `help`).",
    "`{line}` ist hier weder eine Antwort noch ein Befehl (siehe `hilfe`).",
)
NOT_AMONG = Phrase(
    "`{line}` is not among the answers here: {answers}. `help` lists the commands.",
    "`{line}` gehört nicht zu den Antworten auf diese Frage: {answers}. `hilfe` nennt die Befehle.",
)
AMBIGUOUS = Phrase(
    "`{line}` fits {answers}. Which do you mean?", "`{line}` passt zu {answers}. Was ist gemeint?"
)
IMPOSSIBLE = Phrase("an answer that is not possible", "nicht mögliche Antwort")
MEANT = Phrase("Did you mean `{word}`?", "Ist `{word}` gemeint?")
HINT = Phrase("Hint {n} of {of}: {text}", "Tipp {n} von {of}: {text}")
BACK_AGAIN = Phrase(
    "That was only a trial. Nothing has changed.",
    "Das war nur eine Probe. Nichts hat sich geändert.",
)
CANNOT_TRY = Phrase(
    "There is nothing to carry out. `try` takes an answer that leads to a pivot other than 0, or repeats your last wrong one.",
    "Es gibt nichts auszuführen. `probe` nimmt eine Antwort, die zu einem Pivotelement ungleich 0 führt, oder wiederholt Ihre letzte falsche.",
)
UNDONE = Phrase("The last decision is taken back.", "Die letzte Entscheidung ist zurückgenommen.")
NOTHING_TO_UNDO = Phrase(
    "There is no decision to take back.", "Es gibt keine Entscheidung zum Zurücknehmen."
)
SAVE_WHERE = Phrase(
    "Name a file, as in `save working.pdf`.",
    "Nennen Sie eine Datei, etwa `speichern rechnung.pdf`.",
)
SAVED = Phrase(
    "Saved the working so far as {file}.", "Der bisherige Rechenweg ist als {file} gespeichert."
)
HOW_TO_ANSWER = Phrase(
    "Answer with a name, such as `x2`, or with one of the words in the question. Enter alone takes the rule's choice.",
    "Antworten Sie mit einem Namen wie `x2` oder einem der Wörter aus der Frage. Die Eingabetaste allein folgt der Regel.",
)
HELP = {
    "hint": Phrase(
        "the rule; again, where to look; again, the answer",
        "die Regel; nochmals: wohin schauen; nochmals: die Antwort",
    ),
    "why": Phrase("the idea behind this decision", "der Gedanke hinter dieser Entscheidung"),
    "try": Phrase(
        "carry out your last wrong answer, or `try x3`, and come back",
        "die letzte falsche Antwort oder `probe x3` ausführen und zurückkehren",
    ),
    "undo": Phrase("take the last decision back", "die letzte Entscheidung zurücknehmen"),
    "show": Phrase("show the tableau again", "das Tableau noch einmal zeigen"),
    "auto": Phrase("let the rule finish", "die Regel zu Ende rechnen lassen"),
    "save": Phrase(
        "`save FILE` writes your working as .pdf, .html, .md, .tex or .txt",
        "`speichern DATEI` schreibt den Rechenweg als .pdf, .html, .md, .tex oder .txt",
    ),
    "help": Phrase("this list", "diese Liste"),
    "quit": Phrase("stop, and see the summary", "aufhören und die Bilanz sehen"),
}

ONE_NUMBER = Phrase(
    "Type one number, such as `-19/3` or `2.5`. Enter alone skips it.",
    "Geben Sie eine Zahl ein, etwa `-19/3` oder `2,5`. Die Eingabetaste allein überspringt sie.",
)
HOW_MANY = Phrase(
    "Type {count} numbers such as `-19/3` or `2.5`, with blanks between them. Enter alone skips this line.",
    "Geben Sie {count} Zahlen wie `-19/3` oder `2,5` ein, durch Leerzeichen getrennt. Die Eingabetaste allein überspringt die Zeile.",
)
WORK_OUT = Phrase("Work out {calculations}", "Zu berechnen ist {calculations}")
READ_OFF = Phrase(
    "What you need for {places} stands in the last table; `show` repeats it.",
    "Was Sie für {places} brauchen, steht in der letzten Tabelle; `zeige` wiederholt sie.",
)
CELL_FAULTS = {
    "arithmetic": Phrase("{place}: {found} is not right.", "{place}: {found} stimmt nicht."),
    "sign": Phrase(
        "{place}: {found} has the wrong sign.", "{place}: {found} hat das falsche Vorzeichen."
    ),
    "rounded": Phrase(
        "{place}: {found} is rounded. Write the exact fraction.",
        "{place}: {found} ist gerundet. Schreiben Sie den exakten Bruch.",
    ),
}
WORKED = Phrase("Worked out: {how}.", "Die Rechnung: {how}.")

SUMMARY = Phrase("Summary", "Bilanz")
RIGHT_FIRST_TIME = Phrase(
    "Right first time: {right} of {asked} {asked|decision|decisions}.",
    "Auf Anhieb richtig: {right} von {asked} {asked|Entscheidung|Entscheidungen}.",
)
RIGHT_WITH_HELP = Phrase("Right with help: {count}.", "Mit Hilfe richtig: {count}.")
LEFT_TO_THE_RULE = Phrase("Left to the rule: {count}.", "Der Regel überlassen: {count}.")
NUMBERS_RIGHT = Phrase(
    "Numbers right first time: {right} of {asked}.",
    "Zahlen auf Anhieb richtig: {right} von {asked}.",
)
HINTS_TAKEN = Phrase("Hints taken: {count}.", "Genutzte Tipps: {count}.")
MISTAKES = Phrase("Mistakes: {kinds}.", "Fehler: {kinds}.")
NO_MISTAKES = Phrase("Mistakes: none.", "Fehler: keine.")
REPLAY = Phrase("This replays your run:", "So lässt sich Ihr Weg wiederholen:")
MISTAKE_KINDS = {
    "arithmetic": Phrase("arithmetic", "Rechenfehler"),
    "sign": Phrase("a wrong sign", "Vorzeichenfehler"),
    "rounded": Phrase("a rounded decimal", "gerundete Dezimalzahl"),
}
