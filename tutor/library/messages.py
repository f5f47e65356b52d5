from tutor.core.message import Phrase

AN_EXAMPLE = Phrase("a bundled example either", "auch kein mitgeliefertes Beispiel")
NO_SUCH_FILE = Phrase("This file does not exist. {advice}", "Diese Datei gibt es nicht. {advice}")
A_METHOD = Phrase(
    "a method of `{command}` for the kind `{kind}`",
    "kein Verfahren von `{command}` für die Art `{kind}`",
)
OTHER_METHOD = Phrase(
    "`{option}` does not apply to `--method {method}`. Leave it out, or use `--method {other}`.",
    "`{option}` passt nicht zu `--method {method}`. Lassen Sie es weg oder verwenden Sie `--method {other}`.",
)
NOT_FOR_KIND = Phrase(
    "`{option}` does not apply to a problem of the kind `{kind}`. Leave it out.",
    "`{option}` passt nicht zu einem Problem der Art `{kind}`. Lassen Sie es weg.",
)


A_KIND = Phrase("a kind of problem", "keine Problemart")
OTHER_KIND = Phrase(
    "The file holds a problem of the kind `{found}`, not `{wanted}`. Leave out `--kind`.",
    "Die Datei enthält ein Problem der Art `{found}`, nicht `{wanted}`. Lassen Sie `--kind` weg.",
)
NO_KIND = Phrase(
    'The key `kind` is missing. Begin the file with a line such as `kind = "transport"`. The kinds are: {kinds}.',
    'Der Schlüssel `kind` fehlt. Beginnen Sie die Datei mit einer Zeile wie `kind = "transport"`. Die Arten sind: {kinds}.',
)
IS_A_SHEET = Phrase(
    "This file describes a sheet, not a problem. Use `lp-tutor sheet`.",
    "Diese Datei beschreibt ein Übungsblatt, kein Problem. Verwenden Sie `lp-tutor sheet`.",
)
EMPTY_TABLE = Phrase("The table is empty.", "Die Tabelle ist leer.")
WHICH_KIND = Phrase(
    "The table's labels do not tell what kind of problem it is. Add `--kind` with one of: {kinds}.",
    "Die Beschriftung verrät nicht, welche Art Problem die Tabelle enthält. Ergänzen Sie `--kind` mit einer dieser Arten: {kinds}.",
)
NOT_FROM_TABLE = Phrase(
    "A problem of the kind `{kind}` cannot be read from a table. These kinds can: {kinds}.",
    "Ein Problem der Art `{kind}` lässt sich nicht aus einer Tabelle lesen. Das geht bei: {kinds}.",
)
OTHER_COMMAND = Phrase(
    "For this problem `{option}` belongs to the command `lp-tutor {other}`.",
    "Bei diesem Problem gehört `{option}` zum Befehl `lp-tutor {other}`.",
)
NEEDS_SWITCH = Phrase("`{option}` is `True` or `False`.", "`{option}` ist `True` oder `False`.")
NO_WORKBOOK = Phrase(
    "`--sheet` chooses a sheet of a workbook, and this file is none. Leave it out.",
    "`--sheet` wählt ein Blatt einer Arbeitsmappe; diese Datei ist keine. Lassen Sie es weg.",
)
A_SHEET = Phrase("a sheet of this workbook", "kein Blatt dieser Mappe")
OTHER_SHEETS = Phrase(
    "The sheet `{sheet}` is read, but not {others}. `--sheet` chooses another.",
    "Gelesen wird das Blatt `{sheet}`, nicht aber {others}. Mit `--sheet` wählen Sie ein anderes.",
)
ONLY_ONE_PROBLEM = Phrase(
    "This file holds only one problem. Leave out `--problem`.",
    "Diese Datei enthält nur ein Problem. Lassen Sie `--problem` weg.",
)
OTHER_SENSE = Phrase(
    "`--sense {sense}` does not fit this problem, whose direction is settled already. Leave it out.",
    "`--sense {sense}` passt nicht zu diesem Problem, dessen Richtung schon feststeht. Lassen Sie es weg.",
)
ONLY_FOR_SOLVE = Phrase(
    "`--method {name}` is a method of `solve`: `{command}` cannot work from its steps. Choose from: {methods}.",
    "`--method {name}` ist ein Verfahren von `solve`: Mit seinen Schritten kann `{command}` nicht arbeiten. Zur Wahl stehen: {methods}.",
)
METHOD_OF_KIND = Phrase(
    "`{word}` is not {what}. The method `{method}` belongs to the kind `{kind}`.",
    "`{word}` ist {what}. Das Verfahren `{method}` gehört zur Art `{kind}`.",
)
AND_THERE_ARE = Phrase("{refusal} Choose from: {methods}.", "{refusal} Zur Wahl stehen: {methods}.")
WRITE = Phrase(
    "`{word}` is not {what}. Write `{meant}` instead.",
    "`{word}` ist {what}. Schreiben Sie stattdessen `{meant}`.",
)
