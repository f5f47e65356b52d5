from tutor.core.message import Phrase

ERROR = Phrase("error:", "Fehler:")
WARNING = Phrase("warning:", "Warnung:")
MORE_WARNINGS = Phrase(
    "There are {count} more warnings of these kinds.",
    "Es gibt {count} weitere Warnungen dieser Art.",
)
NOT_VERIFIED = Phrase(
    "The answer failed its independent check ({fault}), so it is not shown. This is a fault in lp-tutor: please report it with this file.",
    "Das Ergebnis hat die unabhängige Prüfung nicht bestanden ({fault}) und wird nicht gezeigt. Das ist ein Fehler in lp-tutor: Bitte melden Sie ihn mit dieser Datei.",
)
OUT_OF_MEMORY = Phrase(
    "The problem is too large for the memory available.",
    "Das Problem ist zu groß für den verfügbaren Speicher.",
)
PROGRESS = Phrase(
    "{count} steps in {seconds} s; Ctrl-C stops",
    "{count} Schritte in {seconds} s; Strg-C bricht ab",
)
LONG_WORKING = Phrase(
    "Each step of this problem has about {cells} numbers, so the working will be very long. Leave out `--steps` for the answer alone, or add `--limit`.",
    "Jeder Schritt dieses Problems hat etwa {cells} Zahlen; der Rechenweg wird also sehr lang. Ohne `--steps` erscheint nur das Ergebnis; `--limit` begrenzt ihn.",
)

WROTE = Phrase("Wrote {file}", "Geschrieben: {file}")
OVERWRITES_INPUT = Phrase(
    "This is also an input file. Choose another name for the output.",
    "Das ist zugleich eine Eingabedatei. Wählen Sie einen anderen Namen für die Ausgabe.",
)
UNKNOWN_ENDING = Phrase(
    "This ending names no format. Use one of {endings}, or give `--format`.",
    "Diese Endung nennt kein Format. Verwenden Sie eine von {endings} oder geben Sie `--format` an.",
)
FORMAT_CONFLICT = Phrase(
    "This ending does not match `--format {format}`. Change one of the two.",
    "Diese Endung passt nicht zu `--format {format}`. Ändern Sie eines von beiden.",
)
NO_FRAGMENT = Phrase(
    "`--fragment` applies only to LaTeX and HTML.", "`--fragment` gilt nur für LaTeX und HTML."
)
PDF_NEEDS_FILE = Phrase(
    "A PDF cannot be shown in the terminal. Add `-o FILE.pdf`.",
    "Ein PDF lässt sich nicht im Terminal zeigen. Ergänzen Sie `-o DATEI.pdf`.",
)
MAKES_NO_PROBLEM = Phrase(
    "This command makes no problem file of this kind. For the working, use an ending such as .pdf or .txt.",
    "Dieser Befehl erzeugt keine solche Problemdatei. Für den Rechenweg passt eine Endung wie .pdf oder .txt.",
)

WELCOME = Phrase(
    "lp-tutor works operations research problems step by step, in exact fractions.",
    "lp-tutor rechnet Aufgaben des Operations Research Schritt für Schritt vor, mit exakten Brüchen.",
)
FIRST_COMMANDS = (
    (
        Phrase("Follow a worked example", "Ein Beispiel nachvollziehen"),
        "lp-tutor solve first --steps",
    ),
    (Phrase("Choose the pivots yourself", "Selbst pivotieren"), "lp-tutor solve first -i"),
    (
        Phrase("Solve your own problem", "Ein eigenes Problem lösen"),
        "lp-tutor new linear > my.lp\nlp-tutor solve my.lp --steps",
    ),
    (
        Phrase("Make an exercise sheet", "Ein Übungsblatt erstellen"),
        "lp-tutor sheet --init\nlp-tutor sheet sheet.toml -o out",
    ),
)
MORE_HELP = Phrase(
    "More: `lp-tutor examples`, `lp-tutor methods`, `lp-tutor --help`.",
    "Mehr: `lp-tutor examples`, `lp-tutor methods`, `lp-tutor --help`.",
)
TRY_AN_EXAMPLE = Phrase(
    "`lp-tutor examples NAME` prints one, and `lp-tutor solve NAME --steps` works it.",
    "`lp-tutor examples NAME` zeigt eines, `lp-tutor solve NAME --steps` rechnet es vor.",
)
AN_EXAMPLE = Phrase("a bundled example", "kein mitgeliefertes Beispiel")
OWN_OPTIONS = Phrase("Its own options of `solve`", "Eigene Optionen für `solve`")
ONLY_WITH = Phrase("Only for {methods}.", "Nur für {methods}.")
OWN_OPTIONS_BY_KIND = Phrase(
    "`lp-tutor methods KIND` also lists a kind's own options.",
    "`lp-tutor methods ART` nennt auch die eigenen Optionen einer Art.",
)
FIRST_IS_DEFAULT = Phrase(
    "The first of each kind is the default. Choose another with `--method`.",
    "Das jeweils erste ist voreingestellt. Ein anderes wählt `--method`.",
)

NO_STDIN = Phrase(
    "`-i` reads your answers from standard input, so the problem must be in a file.",
    "`-i` liest Ihre Antworten von der Standardeingabe; das Problem muss also in einer Datei stehen.",
)
NOT_INTERACTIVE = Phrase(
    "`{option}` does not go with `-i`, which talks to you in the terminal. Use `-o FILE` or `save FILE` to keep your working.",
    "`{option}` passt nicht zu `-i`, das im Terminal mit Ihnen arbeitet. `-o DATEI` oder `speichern DATEI` hält den Rechenweg fest.",
)
NO_WORK = Phrase(
    "Name the file with the working, as in `lp-tutor check problem.lp work.txt`, or add `--template` for an empty tableau.",
    "Nennen Sie die Datei mit der Rechnung, etwa `lp-tutor check problem.lp rechnung.txt`, oder ergänzen Sie `--template` für ein leeres Tableau.",
)
EXISTS = Phrase(
    "This file exists and is left as it is. Choose another name.",
    "Diese Datei gibt es schon; sie bleibt unverändert. Wählen Sie einen anderen Namen.",
)

PICTURE_ENDING = Phrase(
    "Name the picture with `-o` and one of the endings {endings}.",
    "Nennen Sie das Bild mit `-o` und einer der Endungen {endings}.",
)
NO_PICTURE = Phrase(
    "This problem has no picture, or is too large for one. A linear problem needs two or three variables, a nonlinear one two, and a game a player with two strategies.",
    "Zu diesem Problem gibt es kein Bild, oder es ist dafür zu groß. Ein lineares Problem braucht zwei oder drei Variablen, ein nichtlineares zwei, ein Spiel einen Spieler mit zwei Strategien.",
)
SHEET_USAGE = Phrase(
    "Name the sheet and a folder, as in `lp-tutor sheet sheet.toml -o out`. `lp-tutor sheet --init` writes a sheet to start from.",
    "Nennen Sie Blatt und Ordner, etwa `lp-tutor sheet sheet.toml -o out`. `lp-tutor sheet --init` schreibt eine Vorlage.",
)
VARIANTS_OR_ROSTER = Phrase(
    "Give `--variants` or `--roster`, not both.",
    "Geben Sie `--variants` oder `--roster` an, nicht beides.",
)
MAKING_SHEETS = Phrase("Making sheets", "Blätter entstehen")
WROTE_SHEETS = Phrase(
    "Wrote {count} {count|sheet|sheets} with solutions, problem files and the answer key to {folder}",
    "{count} {count|Blatt|Blätter} mit Lösungen, Problemdateien und Lösungsschlüssel geschrieben: {folder}",
)
WITH = Phrase("{method}", "mit {method}")
NO_WORKING_FOLDER = Phrase(
    "The current folder no longer exists. Change to another one.",
    "Der aktuelle Ordner existiert nicht mehr. Wechseln Sie in einen anderen.",
)
SYSTEM_REFUSES = Phrase(
    "The operating system reports a fault: {why}.",
    "Das Betriebssystem meldet einen Fehler: {why}.",
)
NOT_IN_LOCALE = Phrase(
    "The character set of this locale cannot spell `{name}`. Set `PYTHONUTF8=1` or use a UTF-8 locale.",
    "Im Zeichensatz dieser Spracheinstellung lässt sich `{name}` nicht schreiben. Setzen Sie `PYTHONUTF8=1` oder verwenden Sie UTF-8.",
)
ENCODING_WITHOUT_ROSTER = Phrase(
    "`--encoding` names the code page of the roster, so it needs `--roster`.",
    "`--encoding` nennt die Zeichenkodierung der Teilnehmerliste und braucht deshalb `--roster`.",
)
NO_COMPLETION = Phrase(
    "Completion and history need the Python package `prompt_toolkit`. `pip install prompt_toolkit` adds it. Everything else works without it.",
    "Vervollständigung und Verlauf brauchen das Python-Paket `prompt_toolkit`. Es lässt sich mit `pip install prompt_toolkit` nachrüsten. Alles andere geht auch ohne.",
)
SOLVED_ALONE = Phrase(
    "`--solved` fills in a form. Give `--template` with it.",
    "`--solved` füllt ein Formular aus. Geben Sie auch `--template` an.",
)
FORM_IS_TEXT = Phrase(
    "A form is text to fill in, so there is none in JSON.",
    "Ein Formular ist Text zum Ausfüllen; als JSON gibt es keines.",
)
GRADE_USAGE = Phrase(
    "Name a folder for the results, as in `lp-tutor grade out submissions.zip -o marks`.",
    "Nennen Sie einen Ordner für die Ergebnisse, etwa `lp-tutor grade out abgaben.zip -o punkte`.",
)
WROTE_GRADES = Phrase(
    "Wrote grades.csv, the feedback and the summary to {folder}",
    "grades.csv, Rückmeldungen und Auswertung geschrieben: {folder}",
)
NO_TABLEAUS = Phrase(
    "A layout is one of simplex tableaus, so it takes a linear or integer problem. This one is of the kind `{kind}`.",
    "Ein Layout gilt für Simplextableaus und braucht deshalb ein lineares oder ganzzahliges Problem. Dieses hat die Art `{kind}`.",
)
SAMPLE_IS_WRONG = Phrase(
    "{count} {count|number|numbers} of the sample {count|is|are} not right for this problem. `check` shows which.",
    "{count} {count|Zahl|Zahlen} der Vorlage {count|passt|passen} nicht zu diesem Problem. `check` zeigt, welche.",
)
LEFT_OPEN = Phrase(
    "The sample leaves these open, so they follow the preset {preset} where they can: {keys}. Further tableaus in the sample, and a minimum with artificial variables, decide more.",
    "Die Vorlage lässt Folgendes offen; soweit möglich gilt dafür die Voreinstellung {preset}: {keys}. Weitere Tableaus in der Vorlage und ein Minimum mit künstlichen Variablen legen mehr fest.",
)
