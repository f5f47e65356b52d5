from tutor.core.choice import Ending
from tutor.core.message import Phrase

ENDINGS = {
    Ending.OPTIMAL: Phrase("optimal", "optimal"),
    Ending.UNBOUNDED: Phrase("unbounded", "unbeschränkt"),
    Ending.INFEASIBLE: Phrase("infeasible", "unzulässig"),
    Ending.FEASIBLE: Phrase("feasible", "zulässig"),
}
NOTE = Phrase("Note:", "Hinweis:")
CONTINUED = Phrase("continued:", "Fortsetzung:")
STOPPED = {
    "steps": Phrase(
        "Stopped at `--limit {limit}`, before the end.",
        "Bei `--limit {limit}` vor dem Ende abgebrochen.",
    ),
    "time": Phrase(
        "Stopped at `--time-limit {limit}`, before the end.",
        "Bei `--time-limit {limit}` vor dem Ende abgebrochen.",
    ),
    "cuts": Phrase(
        "Stopped after {limit} cuts, before the end. Allow more pivots with `--limit`, or use `--method branch-and-bound`.",
        "Nach {limit} Schnitten vor dem Ende abgebrochen. `--limit` erlaubt mehr Austauschschritte; sonst hilft `--method branch-and-bound`.",
    ),
    "digits": Phrase(
        "Stopped before the end: the cuts have made numbers of more than {limit} digits, and further cuts tend to lengthen them. Use `--method branch-and-bound`.",
        "Vor dem Ende abgebrochen: Durch die Schnitte sind Zahlen mit mehr als {limit} Stellen entstanden, und mit weiteren Schnitten werden sie meist noch länger. Verwenden Sie `--method branch-and-bound`.",
    ),
    "nodes": Phrase(
        "Stopped after {limit} nodes, before the end. Allow more with `--limit`.",
        "Nach {limit} Knoten vor dem Ende abgebrochen. `--limit` erlaubt mehr.",
    ),
    "depth": Phrase(
        "The search gave up on branches deeper than {limit} levels. Upper bounds on the integer variables keep it from diving for ever.",
        "Die Suche hat Zweige mit mehr als {limit} Ebenen aufgegeben. Obere Schranken für die ganzzahligen Variablen verhindern den endlosen Abstieg.",
    ),
}
PROBLEM = Phrase("The problem", "Das Problem")
ANSWER = Phrase("Answer", "Ergebnis")
INSTEAD_OF_PICTURE = Phrase(
    "Or write the picture to a file that ends in `.svg`.",
    "Oder schreiben Sie das Bild in eine Datei mit der Endung `.svg`.",
)
INSTEAD_OF_PDF = Phrase(
    "Or use `--format html` and print the page, or `--format latex`.",
    "Oder verwenden Sie `--format html` und drucken Sie die Seite, oder `--format latex`.",
)
PREVIOUS = Phrase("Previous", "Zurück")
NEXT = Phrase("Next", "Weiter")
SHOW_ALL = Phrase("Show all", "Alles zeigen")
PICTURE = Phrase("The picture", "Das Bild")
CHECKED = Phrase(
    "Verified in exact arithmetic: the solution is feasible and has this value.",
    "Exakt geprüft: Die Lösung ist zulässig und hat diesen Wert.",
)
BY_SEARCH = Phrase(
    "That none is better rests on the working.", "Dass keine besser ist, zeigt der Rechenweg."
)
PROOF_CHECKED = Phrase(
    "This proof is verified in exact arithmetic against the problem as it was read.",
    "Dieser Beweis ist exakt am eingelesenen Problem geprüft.",
)
SENSES = {"max": Phrase("maximum", "Maximum"), "min": Phrase("minimum", "Minimum")}
AS_READ = Phrase("Read: {summary}.", "Eingelesen: {summary}.")
IN_LINE = Phrase("Line {line} of the file: {warning}", "Zeile {line} der Datei: {warning}")
MORE_WARNINGS = Phrase(
    "{count} more {count|warning|warnings} may bear on this answer.",
    "{count} weitere {count|Warnung kann|Warnungen können} dieses Ergebnis betreffen.",
)
KEPT = Phrase("{name} keeps {amount}.", "{name} behält {amount}.")
SHORT = Phrase("{name} is short of {amount}.", "Bei {name} {amount|fehlt|fehlen} {amount}.")
BY_TABLEAU = Phrase("the ordinary simplex tableau", "dem gewöhnlichen Simplextableau")
DUMMY = Phrase("dummy", "fiktiv")
