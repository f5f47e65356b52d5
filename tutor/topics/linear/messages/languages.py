from tutor.core.message import Phrase

NUMBER_EXPECTED = Phrase(
    "Expected a number here, but `{name}` has no value.",
    "Hier wird eine Zahl erwartet, aber `{name}` hat keinen Wert.",
)
NO_SUCH_VARIABLE = Phrase(
    "`{name}` is not a variable of this problem.", "`{name}` ist keine Variable dieses Problems."
)
DECLARED_TWICE = Phrase(
    "`{name}` is given twice. Keep one of the two.",
    "`{name}` ist zweimal angegeben. Lassen Sie eine Angabe stehen.",
)
IDLE_CONSTANT = Phrase(
    "`{name}` has a value but is used nowhere.",
    "`{name}` hat einen Wert, wird aber nirgends verwendet.",
)

# LINDO

LINDO_COMMAND = Phrase(
    "After `END`, LINDO has `GIN`, `INT` and `FREE` with one name each, and `SLB` and `SUB` with a name and a number. `{found}` is none of these.",
    "Nach `END` kennt LINDO `GIN`, `INT` und `FREE` mit je einem Namen sowie `SLB` und `SUB` mit Name und Zahl. `{found}` ist nichts davon.",
)
BAD_COUNT = Phrase(
    "A number here counts the leading variables, so it lies between 1 and {count}.",
    "Eine Zahl zählt hier die ersten Variablen ab, liegt also zwischen 1 und {count}.",
)
INT_IS_BINARY = Phrase(
    "After `END`, `INT` means 0 or 1, as in LINDO. For any whole number write `GIN`.",
    "Nach `END` bedeutet `INT` wie in LINDO 0 oder 1. Für beliebige ganze Zahlen schreiben Sie `GIN`.",
)

# LINGO

LINGO_OBJECTIVE = Phrase(
    "This LINGO model has no objective. Add a statement such as `MAX = 3*x + 2*y;`.",
    "Diesem LINGO-Modell fehlt die Zielfunktion. Ergänzen Sie eine Anweisung wie `MAX = 3*x + 2*y;`.",
)
COMMENT_SWALLOWS = Phrase(
    "In LINGO a comment or a title runs up to the next `;`, so this one takes in the statement below it. End it with `;`.",
    "In LINGO reicht ein Kommentar oder Titel bis zum nächsten `;`; dieser schließt also die Anweisung darunter ein. Beenden Sie ihn mit `;`.",
)
LINGO_FUNCTION = Phrase(
    "Of LINGO's functions, `@GIN`, `@BIN`, `@FREE` and `@BND` are read, but not `@{name}`.",
    "Von LINGOs Funktionen werden `@GIN`, `@BIN`, `@FREE` und `@BND` gelesen, nicht aber `@{name}`.",
)
LINGO_FORM = Phrase(
    "Write a label as `[name]`, and a declaration as `@GIN(x);` or `@BND(0, x, 5);`.",
    "Schreiben Sie einen Zeilennamen als `[name]` und eine Deklaration als `@GIN(x);` oder `@BND(0, x, 5);`.",
)
LINGO_DATA = Phrase(
    "Between `DATA:` and `ENDDATA`, give each name one number, as in `price = 7;`.",
    "Zwischen `DATA:` und `ENDDATA` erhält jeder Name eine Zahl, etwa `preis = 7;`.",
)

# MathProg and AMPL

MATHPROG_OBJECTIVE = Phrase(
    "This MathProg/AMPL model has no objective. Add a statement such as `maximize gain: 3*x + 2*y;`.",
    "Diesem MathProg/AMPL-Modell fehlt die Zielfunktion. Ergänzen Sie eine Anweisung wie `maximize gewinn: 3*x + 2*y;`.",
)
MATHPROG_STATEMENT = Phrase(
    "This statement with `{found}` is not read. Of MathProg/AMPL, write `var x >= 0;`, `param a := 3;`, `maximize name: …;` and `s.t. name: …;`.",
    "Diese Anweisung mit `{found}` wird nicht gelesen. Schreiben Sie in MathProg/AMPL `var x >= 0;`, `param a := 3;`, `maximize name: …;` und `s.t. name: …;`.",
)
MATHPROG_VARIABLE = Phrase(
    "Expected a bound, `integer`, `binary` or `;`, not `{found}`. Each variable has a `var` of its own.",
    "Erwartet wird eine Schranke, `integer`, `binary` oder `;`, nicht `{found}`. Jede Variable braucht ihr eigenes `var`.",
)
MATHPROG_DATA = Phrase(
    "After `data;` only values are read, as in `param a := 3;`. The model stands before it.",
    "Nach `data;` werden nur Werte gelesen, etwa `param a := 3;`. Das Modell steht davor.",
)
AFTER_SOLVE = Phrase(
    "This stands after `solve;`, where it no longer counts. Move it up, or remove it.",
    "Das steht nach `solve;` und zählt dort nicht mehr. Verschieben Sie es nach oben oder entfernen Sie es.",
)
NOT_DECLARED = Phrase(
    "`{name}` is not declared. In MathProg/AMPL a `var` or a `param` comes before each use.",
    "`{name}` ist nicht deklariert. In MathProg/AMPL steht vor jeder Verwendung ein `var` oder `param`.",
)
NO_VALUE = Phrase(
    "The parameter `{name}` has no value. Write `param {name} := 3;`, or copy the data file to the end, after `data;`.",
    "Der Parameter `{name}` hat keinen Wert. Schreiben Sie `param {name} := 3;` oder kopieren Sie die Datendatei nach `data;` ans Ende.",
)
