from tutor.core.message import Phrase

NO_SUCH_COMMAND = Phrase(
    "`{name}` does not apply to a problem of the kind `{kind}`. Use `solve`.",
    "`{name}` passt nicht zu einem Problem der Art `{kind}`. Verwenden Sie `solve`.",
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
CLASH = Phrase(
    "`{one}` and `{other}` exclude each other. Leave one out.",
    "`{one}` und `{other}` schließen einander aus. Lassen Sie eines weg.",
)
NO_PLAN = Phrase("No plan meets all the conditions.", "Kein Plan erfüllt alle Vorgaben.")
RIGHT_BUT_PARTIAL = Phrase("No mistakes, but not complete.", "Fehlerfrei, aber unvollständig.")
KEY_NOTHING = Phrase("nothing", "nichts")
STEP_RIGHT = Phrase("{step}: right.", "{step}: richtig.")
STEPS_MISSING = Phrase(
    "Not filled in, or not in full: {steps}.", "Nicht oder nicht ganz ausgefüllt: {steps}."
)
NOT_READ = Phrase("Line {line} was not read: {why}", "Zeile {line} wurde nicht gelesen: {why}")
MORE_NOT_READ = Phrase(
    "{count} more {count|line was|lines were} not read.",
    "{count} weitere {count|Zeile wurde|Zeilen wurden} nicht gelesen.",
)
OTHER_TABLES = Phrase("The tables that were not read", "Die nicht gelesenen Tabellen")
