from tutor.core.message import Phrase

NO_PROBLEM = Phrase(
    "No formula or code block of this document is an objective with `max` or `min`. A problem that is only told in words, or shown in a picture, must be written out first: `lp-tutor new linear` prints an example. For a table, such as a payoff matrix, add `--kind`.",
    "Keine Formel und kein Codeblock dieses Dokuments ist eine Zielfunktion mit `max` oder `min`. Ein Problem, das nur in Worten oder als Bild vorliegt, muss erst ausgeschrieben werden: `lp-tutor new linear` zeigt ein Beispiel. Für eine Tabelle, etwa eine Auszahlungsmatrix, ergänzen Sie `--kind`.",
)
SEVERAL = Phrase(
    "This document holds {count} problems. Choose one with `--problem N`: {listed}.",
    "Dieses Dokument enthält {count} Probleme. Wählen Sie eines mit `--problem N`: {listed}.",
)
LISTED = Phrase(
    "{number} in line {line} (`{objective}`)", "{number} in Zeile {line} (`{objective}`)"
)
SYMBOLIC = Phrase(
    "This is written with matrices, sums or general coefficients. Write out each row with its numbers, as in `3x_1 + 2x_2 \\le 12`.",
    "Das ist mit Matrizen, Summen oder allgemeinen Koeffizienten geschrieben. Schreiben Sie jede Zeile mit ihren Zahlen aus, etwa `3x_1 + 2x_2 \\le 12`.",
)
UNKNOWN_COMMAND = Phrase(
    "The command `{name}` is not known in a linear problem. Write it in plain signs, or put its `\\newcommand` into this file.",
    "Der Befehl `{name}` ist in einem linearen Problem nicht bekannt. Schreiben Sie ihn mit einfachen Zeichen oder nehmen Sie sein `\\newcommand` in diese Datei auf.",
)
PARAMETER = Phrase(
    "`{name}` looks like a parameter, or a product with one. Put in its number. If it is a variable, add its sign condition: `{name} >= 0`.",
    "`{name}` sieht aus wie ein Parameter oder ein Produkt mit einem. Setzen Sie die Zahl ein. Ist es eine Variable, ergänzen Sie die Vorzeichenbedingung `{name} >= 0`.",
)
FAMILY = Phrase(
    "`{name}` can stand for the problem's numbered variables only in a bound or a declaration, such as `x_i \\ge 0`. Write out each row.",
    "`{name}` kann nur in einer Schranke oder Deklaration wie `x_i \\ge 0` für die nummerierten Variablen des Problems stehen. Schreiben Sie jede Zeile aus.",
)
CONDITION_IN_PROSE = Phrase(
    "This sentence seems to restrict variables, but its words cannot be read for certain. Put the condition into the problem, as in `x_1 \\in \\mathbb Z` or `x_1 \\text{ free}`.",
    "Dieser Satz scheint Variablen einzuschränken, lässt sich aber nicht sicher lesen. Schreiben Sie die Bedingung in das Problem, etwa `x_1 \\in \\mathbb Z` oder `x_1 \\text{ frei}`.",
)

# Warnings

CONDITION_PASSED = Phrase(
    "This concerns the problem's variables but stands outside the problem, so it is not read. If it belongs there, move it in.",
    "Das betrifft die Variablen des Problems, steht aber außerhalb und wird nicht gelesen. Gehört es dazu, verschieben Sie es in das Problem.",
)
PROSE_DECLARES = Phrase(
    "The text speaks here of the sign or the integrality of variables. Only the problem's own conditions are read.",
    "Der Text spricht hier vom Vorzeichen oder der Ganzzahligkeit von Variablen. Gelesen werden nur die Bedingungen des Problems selbst.",
)
PROSE_SAYS_INTEGER = Phrase(
    "The text speaks here of whole numbers, but the problem declares no integer variable. If it should, add a row such as `x_1, x_2 \\in \\mathbb Z`.",
    "Der Text spricht hier von ganzen Zahlen, doch das Problem hat keine ganzzahlige Variable. Ergänzen Sie bei Bedarf eine Zeile wie `x_1, x_2 \\in \\mathbb Z`.",
)
SYMBOLIC_PASSED = Phrase(
    "The problem here is written with matrices, sums or general coefficients, and is passed over.",
    "Das Problem hier ist mit Matrizen, Summen oder allgemeinen Koeffizienten geschrieben und wird übergangen.",
)
DASH_IS_BULLET = Phrase(
    "This `-` is read as the bullet of a list. If it is a minus sign, leave out the blank after it.",
    "Dieses `-` wird als Aufzählungszeichen gelesen. Ist es ein Minuszeichen, lassen Sie das Leerzeichen dahinter weg.",
)
REMARK = Phrase(
    "`{text}` is taken for a remark or a unit, and is not read.",
    "`{text}` gilt als Bemerkung oder Einheit und wird nicht gelesen.",
)
SIGN_MISSING = Phrase(
    "Other variables have a sign condition, but {names} {names|has|have} none and {names|is|are} taken to be non-negative too. To allow negative values, add `{name} free`.",
    "Andere Variablen haben eine Vorzeichenbedingung; {names} {names|hat|haben} keine und {names|gilt|gelten} ebenfalls als nichtnegativ. Negative Werte erlaubt die Zeile `{name} frei`.",
)
