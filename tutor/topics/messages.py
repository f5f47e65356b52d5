from tutor.core.message import Phrase

AN_EXAMPLE = Phrase("a bundled example either", "auch kein mitgeliefertes Beispiel")
NO_SUCH_FILE = Phrase("This file does not exist. {advice}", "Diese Datei gibt es nicht. {advice}")
A_METHOD = Phrase(
    "a method of `{command}` for the kind `{kind}`",
    "kein Verfahren von `{command}` für die Art `{kind}`",
)
NO_SUCH_COMMAND = Phrase(
    "`{name}` does not apply to a problem of the kind `{kind}`. Use `solve`.",
    "`{name}` passt nicht zu einem Problem der Art `{kind}`. Verwenden Sie `solve`.",
)
OTHER_METHOD = Phrase(
    "`{option}` does not apply to `--method {method}`. Leave it out, or use `--method {other}`.",
    "`{option}` passt nicht zu `--method {method}`. Lassen Sie es weg oder verwenden Sie `--method {other}`.",
)
NOT_FOR_KIND = Phrase(
    "`{option}` does not apply to a problem of the kind `{kind}`. Leave it out.",
    "`{option}` passt nicht zu einem Problem der Art `{kind}`. Lassen Sie es weg.",
)

TABLEAU = Phrase("Tableau {n}", "Tableau {n}")
LIKELY = Phrase("Likely cause: {cause}.", "Vermutliche Ursache: {cause}.")
CARRIED_ON = Phrase(
    "The marking goes on from your own numbers, so this counts only once.",
    "Die Korrektur rechnet mit Ihren Zahlen weiter; Folgefehler zählen nicht.",
)
VERDICT = Phrase("Verdict", "Bewertung")
VERDICTS = {
    "correct": Phrase("Correct and complete.", "Richtig und vollständig."),
    "incomplete": Phrase(
        "No mistakes so far, but not finished.", "Bisher fehlerfrei, aber nicht zu Ende gerechnet."
    ),
    "mistakes": Phrase("{count} {count|mistake|mistakes}.", "{count} Fehler."),
}
