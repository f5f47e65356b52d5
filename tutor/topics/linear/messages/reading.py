from tutor.core.message import Phrase

# Errors

EMPTY = Phrase(
    "The file is empty: it has no objective. Begin with a line such as `max 3x + 2y`.",
    "Die Datei ist leer: Die Zielfunktion fehlt. Beginnen Sie mit einer Zeile wie `max 3x + 2y`.",
)
NO_OBJECTIVE = Phrase(
    "There is no objective: no line says `max` or `min`. Begin with one that does, as in `max 3x + 2y`.",
    "Die Zielfunktion fehlt: Keine Zeile nennt `max` oder `min`. Beginnen Sie mit einer solchen, etwa `max 3x + 2y`.",
)
OBJECTIVE_LATER = Phrase(
    "This is no objective, but line {line} holds one. Put a `#` before a title or a remark, and the constraints below the objective. In a file that ends in `.md` or `.tex`, prose is passed over.",
    "Das ist keine Zielfunktion, aber Zeile {line} enthält eine. Vor eine Überschrift oder Bemerkung gehört ein `#`, und die Nebenbedingungen stehen unter der Zielfunktion. In einer Datei mit der Endung `.md` oder `.tex` wird Fließtext übergangen.",
)
ONLY_NUMBERS = Phrase(
    "This file holds mostly numbers and no objective, and nothing says what they mean. For a table, give `--kind`, such as `--kind transport`. Write a linear problem with its variables: `lp-tutor new linear` prints an example.",
    "Diese Datei enthält fast nur Zahlen und keine Zielfunktion, und nichts sagt, was sie bedeuten. Geben Sie für eine Tabelle `--kind` an, etwa `--kind transport`. Ein lineares Problem schreiben Sie mit seinen Variablen: `lp-tutor new linear` zeigt ein Beispiel.",
)
UNKNOWN_FORMAT = Phrase(
    "This text has no objective with `max` or `min`, and is in no format that lp-tutor knows. It reads LP and MPS files, LINDO, LINGO, MathProg, LaTeX, Markdown, tables and TOML. `lp-tutor new linear` prints an example.",
    "Dieser Text hat keine Zielfunktion mit `max` oder `min` und kein Format, das lp-tutor kennt. Gelesen werden LP- und MPS-Dateien, LINDO, LINGO, MathProg, LaTeX, Markdown, Tabellen und TOML. `lp-tutor new linear` zeigt ein Beispiel.",
)
NO_SUCH_PROBLEM = Phrase(
    "There is no problem {number}: this file holds {count} {count|problem|problems}.",
    "Es gibt kein Problem {number}: Diese Datei enthält {count} {count|Problem|Probleme}.",
)
COMMENT_IS_MATHS = Phrase(
    "In this file `{mark}` opens a comment, but what follows looks like a part of the problem. Write it in plain signs, such as `*`, `/` and `<=`, or put a remark on a line of its own, after `# `.",
    "In dieser Datei leitet `{mark}` einen Kommentar ein, doch was folgt, sieht aus wie ein Teil des Problems. Schreiben Sie es mit einfachen Zeichen wie `*`, `/` und `<=` oder setzen Sie eine Bemerkung nach `# ` in eine eigene Zeile.",
)
DECLARED_AFTER_END = Phrase(
    "This stands after the end of the problem, but looks like a part of it. Move it before the end, or make it a comment.",
    "Das steht nach dem Ende des Problems, sieht aber aus wie ein Teil davon. Verschieben Sie es vor das Ende oder machen Sie es zum Kommentar.",
)
NO_VARIABLES = Phrase(
    "The problem has no variables. Write an objective such as `max 3x + 2y`.",
    "Das Problem hat keine Variablen. Schreiben Sie eine Zielfunktion wie `max 3x + 2y`.",
)
TWO_SENSES = Phrase(
    "This objective says both `max` and `min`. Keep one.",
    "Diese Zielfunktion nennt `max` und `min`. Lassen Sie eines stehen.",
)
RELATION_IN_OBJECTIVE = Phrase(
    "An objective holds no relation. Put each constraint on a line of its own, after `subject to`.",
    "In der Zielfunktion steht keine Relation. Jede Nebenbedingung gehört in eine eigene Zeile nach `u.d.N.`",
)
AFTER_OBJECTIVE = Phrase(
    "Expected `subject to` or a constraint with `<=`, `>=` or `=`, not `{found}`. If the objective goes on here, put `+` or `-` first.",
    "Erwartet wird `u.d.N.` oder eine Nebenbedingung mit `<=`, `>=` oder `=`, nicht `{found}`. Geht die Zielfunktion hier weiter, fehlt `+` oder `-`.",
)
NO_SIGN = Phrase(
    "Expected `+` or `-` before `{found}`. A coefficient stands before its variable, as in `3 x`.",
    "Vor `{found}` fehlt `+` oder `-`. Ein Koeffizient steht vor seiner Variablen, etwa `3 x`.",
)
NO_OPERATOR = Phrase(
    "Expected `+`, `-` or a relation (`<=`, `>=`, `=`) before `{found}`.",
    "Vor `{found}` fehlt `+`, `-` oder eine Relation (`<=`, `>=`, `=`).",
)
NO_RELATION = Phrase(
    "This constraint has no relation. End it with `<=`, `>=` or `=` and a number.",
    "Dieser Nebenbedingung fehlt die Relation. Schließen Sie sie mit `<=`, `>=` oder `=` und einer Zahl ab.",
)
NO_RIGHT_SIDE = Phrase(
    "The right-hand side is missing after `{after}`. End the line with a number.",
    "Nach `{after}` fehlt die rechte Seite. Schließen Sie die Zeile mit einer Zahl ab.",
)
TWO_ROWS = Phrase(
    "This line holds two constraints. Give each a line of its own, or put a comma between them.",
    "Diese Zeile enthält zwei Bedingungen. Schreiben Sie jede in eine eigene Zeile oder setzen Sie ein Komma dazwischen.",
)
NOT_EQUAL = Phrase(
    "A linear problem cannot say ≠. Use `<=`, `>=` or `=`.",
    "Ein lineares Problem kennt kein ≠. Verwenden Sie `<=`, `>=` oder `=`.",
)
AFTER_ROW = Phrase(
    "The constraint is complete before `{found}`. Start a new line, add the missing `+` or `-`, or begin a comment with `#`.",
    "Die Nebenbedingung ist vor `{found}` zu Ende. Beginnen Sie eine neue Zeile, ergänzen Sie `+` oder `-` oder leiten Sie einen Kommentar mit `#` ein.",
)
NO_SEMICOLON = Phrase(
    "Expected `;` before `{found}`: in this file every statement ends with one.",
    "Vor `{found}` fehlt `;`: In dieser Datei endet jede Anweisung damit.",
)
TERM_EXPECTED = Phrase(
    "Expected a number or a variable, not `{found}`.",
    "Erwartet wird eine Zahl oder eine Variable, nicht `{found}`.",
)
TERM_MISSING = Phrase(
    "A number or a variable is missing after `{after}`.",
    "Nach `{after}` fehlt eine Zahl oder eine Variable.",
)
NAME_EXPECTED = Phrase(
    "This section lists only names of variables, not `{found}`. Constraints go before it, under `subject to`.",
    "Dieser Abschnitt nennt nur Variablen, nicht `{found}`. Nebenbedingungen stehen davor, unter `u.d.N.`",
)
BAD_RANGE = Phrase(
    "A double inequality has a number at each end and both signs facing the same way, as in `2 <= x + y <= 10`. Otherwise write one constraint per line.",
    "Eine Doppelungleichung hat an beiden Enden eine Zahl und zweimal dasselbe Zeichen, etwa `2 <= x + y <= 10`. Schreiben Sie sonst jede Nebenbedingung in eine eigene Zeile.",
)
NOT_A_BOUND = Phrase(
    "A bound is about one variable, as in `x <= 4`. Move this line up, under `subject to`.",
    "Eine Schranke betrifft eine Variable, etwa `x <= 4`. Diese Zeile gehört zu den Nebenbedingungen.",
)
BAD_DOTS = Phrase(
    "Dots stand between numbered names, as in `x1, ..., x5`.",
    "Punkte stehen zwischen nummerierten Namen, etwa `x1, ..., x5`.",
)
DOTS_IN_SUM = Phrase(
    "Write out every term: dots cannot stand in a sum.",
    "Schreiben Sie alle Summanden aus: Punkte können nicht in einer Summe stehen.",
)
UNKNOWN_SET = Phrase(
    "After `∈` write `R`, `Z`, `N` or `{0, 1}`.", "Nach `∈` steht `R`, `Z`, `N` oder `{0, 1}`."
)
NOT_LINEAR = Phrase(
    "This is not linear: a variable may be multiplied or divided only by a number, not stand in a product or a power.",
    "Das ist nicht linear: Eine Variable darf nur mit einer Zahl multipliziert oder durch eine Zahl geteilt werden und in keiner Potenz stehen.",
)
NUMBER_POWER = Phrase(
    "Write a power of a number out, such as `1000000` or `1e6`.",
    "Schreiben Sie die Potenz einer Zahl aus, etwa `1000000` oder `1e6`.",
)
INFINITY_IN_SUM = Phrase(
    "Infinity can stand only by itself, as in `x <= inf`.",
    "Unendlich kann nur allein stehen, etwa `x <= inf`.",
)
WRONG_INFINITY = Phrase(
    "No number satisfies this. Infinity means no bound: `x <= inf` or `x >= -inf`.",
    "Keine Zahl erfüllt das. Unendlich steht für eine fehlende Schranke: `x <= inf` oder `x >= -inf`.",
)
GROUPED_DIGITS = Phrase(
    "`{number}` is not a number. Leave out thousands separators, as in `1250000.5`.",
    "`{number}` ist keine Zahl. Lassen Sie Tausendertrennzeichen weg, etwa `1250000,5`.",
)
UNCLOSED_BRACKET = Phrase(
    "This bracket is never closed. Add a `)`.",
    "Diese Klammer wird nicht geschlossen. Es fehlt `)`.",
)
OPEN_COMMENT = Phrase(
    "This comment is never closed. End it with `*/`.",
    "Dieser Kommentar wird nicht geschlossen. Es fehlt `*/`.",
)
TOO_DEEP = Phrase(
    "The brackets are nested too deeply: the limit is {limit} levels.",
    "Die Klammern sind zu tief geschachtelt: Die Grenze liegt bei {limit} Ebenen.",
)
TOO_MANY_VARIABLES = Phrase(
    "There are too many variables: the limit is {limit}.",
    "Es sind zu viele Variablen: Die Grenze liegt bei {limit}.",
)

# What other solvers read and lp-tutor refuses

QUADRATIC = Phrase(
    "Quadratic terms are not supported in LP and MPS files: the problem must be linear.",
    "Quadratische Terme werden in LP- und MPS-Dateien nicht unterstützt: Das Problem muss linear sein.",
)
SOS = Phrase(
    "Special ordered sets (SOS) are not supported. Model them with binary variables.",
    "Special Ordered Sets (SOS) werden nicht unterstützt. Modellieren Sie sie mit Binärvariablen.",
)
SEMI_CONTINUOUS = Phrase(
    "Semi-continuous variables are not supported. Model them with binary variables.",
    "Halbstetige (semi-continuous) Variablen werden nicht unterstützt. Modellieren Sie sie mit Binärvariablen.",
)
INDICATOR = Phrase(
    "Indicator constraints are not supported. Model them with a binary variable and a large coefficient.",
    "Indikator-Bedingungen werden nicht unterstützt. Modellieren Sie sie mit einer Binärvariablen und einem großen Koeffizienten.",
)
GENERAL_CONSTRAINTS = Phrase(
    "General constraints (min, max, abs, piecewise linear) are not supported. Write them as linear rows.",
    "Allgemeine Bedingungen (min, max, abs, stückweise linear) werden nicht unterstützt. Schreiben Sie sie als lineare Zeilen.",
)
SEVERAL_OBJECTIVES = Phrase(
    "Several objectives are not supported. Keep one, and put the constraints under `subject to`.",
    "Mehrere Zielfunktionen werden nicht unterstützt. Behalten Sie eine und stellen Sie die Nebenbedingungen unter `u.d.N.`",
)

# Warnings

SENSE_ASSUMED = Phrase(
    "The objective says neither `max:` nor `min:`. It is maximised, as in lp_solve 5.5.2.5. `--sense` settles it.",
    "Die Zielfunktion nennt weder `max:` noch `min:`. Sie wird maximiert, wie in lp_solve 5.5.2.5. `--sense` legt die Richtung fest.",
)
ROW_IS_NO_BOUND = Phrase(
    "This is a row, not a bound, so `{name} >= 0` stays in force. To let it go negative, add the line `{name} free`.",
    "Das ist eine Nebenbedingung, keine Schranke; `{name} >= 0` gilt also weiter. Negative Werte erlaubt die Zeile `{name} frei`.",
)
NEGATIVE_UPPER = Phrase(
    "`{name}` has the upper bound {upper} but is non-negative by default, which is infeasible. To let it go negative, add the bound `{name} >= -inf`.",
    "`{name}` hat die obere Schranke {upper}, gilt aber als nichtnegativ; das ist unerfüllbar. Negative Werte erlaubt die Schranke `{name} >= -inf`.",
)
BOUND_REPLACED = Phrase(
    "This replaces the bound {old} on `{name}` from line {line}.",
    "Das ersetzt die Schranke {old} von `{name}` aus Zeile {line}.",
)
FREE_BUT_SIGNED = Phrase(
    "`{name}` is called free, but it also has the condition `{name} >= 0`, which stays in force.",
    "`{name}` heißt hier frei, hat aber auch die Bedingung `{name} >= 0`; sie gilt weiter.",
)
CASE_DIFFERS = Phrase(
    "`{one}` and `{other}` differ only in letter case. They are two variables.",
    "`{one}` und `{other}` unterscheiden sich nur in der Groß- und Kleinschreibung. Es sind zwei Variablen.",
)
UNUSED = Phrase(
    "`{name}` appears neither in the objective nor in a constraint. Is it mistyped?",
    "`{name}` kommt weder in der Zielfunktion noch in einer Nebenbedingung vor. Ein Tippfehler?",
)
UNIT = Phrase(
    "`{name}` is read as a variable, and it appears only on the right-hand side. If it is a unit, leave it out.",
    "`{name}` wird als Variable gelesen und kommt nur auf der rechten Seite vor. Eine Einheit lassen Sie bitte weg.",
)
LOOK_ALIKE = Phrase(
    "`{one}` and `{other}` look alike, but they are two variables. If one is meant, spell it the same everywhere.",
    "`{one}` und `{other}` ähneln sich, sind aber zwei Variablen. Ist nur eine gemeint, schreiben Sie sie überall gleich.",
)
NAME_OR_PRODUCT = Phrase(
    "`{name}` is read as a variable of its own. A product of {factors} would not be linear; a sum needs its `+`.",
    "`{name}` wird als eigene Variable gelesen. Ein Produkt von {factors} wäre nicht linear; in einer Summe fehlt `+`.",
)
OBJECTIVE_AS_VARIABLE = Phrase(
    "`{name}` is the objective's name, but here it is read as a new variable. To restrict the objective, write out its terms.",
    "`{name}` ist der Name der Zielfunktion, wird hier aber als neue Variable gelesen. Um die Zielfunktion zu beschränken, schreiben Sie ihre Summanden aus.",
)
POINT_OR_THOUSANDS = Phrase(
    "The point in `{number}` is read as a decimal point. If it groups thousands, write `{whole}`.",
    "Der Punkt in `{number}` wird als Dezimalpunkt gelesen. Trennt er Tausender, schreiben Sie `{whole}`.",
)
ORDINAL_OR_FACTOR = Phrase(
    "`{number}` is read as part of the constraint. If it numbers the row, count 1., 2., 3. without gaps, or write `:` for the point.",
    "`{number}` wird als Teil der Nebenbedingung gelesen. Ist es die Nummer der Zeile, zählen Sie lückenlos 1., 2., 3. oder schreiben Sie `:` statt des Punkts.",
)
LINES_JOINED = Phrase(
    "This line is read as continuing the one above, so `{name}` appears twice in one sum. Does the line above lack its relation and right-hand side?",
    "Diese Zeile wird als Fortsetzung der vorigen gelesen; `{name}` steht so zweimal in einer Summe. Fehlen der vorigen Zeile Relation und rechte Seite?",
)
ONE_NAME = Phrase(
    "`{name}` is read as one name, because not all of its parts are known variables.",
    "`{name}` wird als ein Name gelesen, weil nicht alle Teile bekannte Variablen sind.",
)
EXPONENT_OR_NAME = Phrase(
    "`{number}` is read as a number with an exponent. For the variable `{name}`, put a blank before it.",
    "`{number}` wird als Zahl mit Exponent gelesen. Ist die Variable `{name}` gemeint, gehört ein Leerzeichen davor.",
)
LABEL_TWICE = Phrase(
    "The label `{label}` is taken, so this constraint is called `{name}`.",
    "Der Name `{label}` ist vergeben; diese Nebenbedingung heißt daher `{name}`.",
)
TERMS_IN_COMMENT = Phrase(
    "`\\` opens a comment, so the terms after it are not read.",
    "`\\` leitet einen Kommentar ein; die Summanden dahinter werden nicht gelesen.",
)
DASH_IS_MINUS = Phrase(
    "This `-` is read as a minus sign. If it is the bullet of a list, put each formula between dollar signs.",
    "Dieses `-` wird als Minuszeichen gelesen. Ist es ein Aufzählungszeichen, setzen Sie jede Formel zwischen Dollarzeichen.",
)
EMPTY_ROW = Phrase(
    "The row `{label}` has no variable, so its left-hand side is 0.",
    "Die Zeile `{label}` enthält keine Variable; ihre linke Seite ist also 0.",
)
FREE_ROW = Phrase(
    "This row has no finite bound. It restricts nothing and is left out.",
    "Diese Zeile hat keine endliche Schranke. Sie schränkt nichts ein und entfällt.",
)
AFTER_END = Phrase(
    "This stands after the end of the problem and is not read.",
    "Das steht nach dem Ende des Problems und wird nicht gelesen.",
)
