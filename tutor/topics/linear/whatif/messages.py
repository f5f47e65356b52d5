from tutor.core.message import Phrase

NO_CHANGE = Phrase(
    "Say what changes, with `--rhs c1=90`, `--cost x1=15`, `--add-constraint` or `--add-variable`.",
    "Geben Sie die Änderung an, mit `--rhs c1=90`, `--cost x1=15`, `--add-constraint` oder `--add-variable`.",
)
TWO_SIDES = Phrase(
    "{row} is a range, with two right-hand sides. Write it as two constraints, and change one of those.",
    "{row} ist eine Doppelungleichung mit zwei rechten Seiten. Schreiben Sie sie als zwei Nebenbedingungen und ändern Sie eine davon.",
)
BAD_VARIABLE = Phrase(
    "`{found}` does not describe a variable. Write `x5: cost=8, c1=1, c2=2`.",
    "`{found}` beschreibt keine Variable. Schreiben Sie `x5: cost=8, c1=1, c2=2`.",
)
NAME_TAKEN = Phrase(
    "The name `{name}` is taken. Choose another.",
    "Der Name `{name}` ist vergeben. Wählen Sie einen anderen.",
)
ONE_CONSTRAINT = Phrase(
    "Write one constraint, such as `x1 + 2 x2 <= 8`. Repeat the option for more.",
    "Schreiben Sie eine Nebenbedingung wie `x1 + 2 x2 <= 8`. Für weitere wiederholen Sie die Option.",
)
A_VARIABLE = Phrase("a variable of the problem", "keine Variable des Problems")

ORIGINAL = Phrase("The final tableau before the change", "Das Endtableau vor der Änderung")
CHANGE = Phrase("The change", "Die Änderung")
NEW_RHS = Phrase(
    "The right-hand side of {row} goes from {old} to {new}.",
    "Die rechte Seite von {row} geht von {old} auf {new}.",
)
NEW_COST = Phrase(
    "The cost of ${x}$ goes from {old} to {new}.",
    "Der Zielfunktionskoeffizient von ${x}$ geht von {old} auf {new}.",
)
NEW_VARIABLE = Phrase(
    "The new variable ${x} ≥ 0$ has the cost {cost} and the column {column}.",
    "Die neue Variable ${x} ≥ 0$ hat den Koeffizienten {cost} und die Spalte {column}.",
)
NEW_CONSTRAINTS = Phrase(
    "{rows|This constraint is|These constraints are} added:",
    "Hinzu {rows|kommt diese Nebenbedingung|kommen diese Nebenbedingungen}:",
)
FORM = Phrase(
    "The changed problem is written as the old one was for its first tableau.",
    "Das geänderte Problem wird so geschrieben wie das alte für sein Starttableau.",
)
NEGATED = Phrase(
    "So {rows} {rows|is|are} multiplied by $−1$.",
    "Dazu {rows|wird|werden} {rows} mit $−1$ multipliziert.",
)
TURNED = Phrase("The objective is ${z} = −{own}$.", "Die Zielfunktion ist ${z} = −{own}$.")
INVERSE = Phrase(
    "The basis stays. $B$ holds its columns in the old rows; here are its costs and $B⁻¹$:",
    "Die Basis bleibt. $B$ besteht aus ihren Spalten in den alten Zeilen; hier ihre Zielfunktionskoeffizienten und $B⁻¹$:",
)
COSTS = Phrase(
    "The basis and the columns of the final tableau stay. The basic variables now have these costs:",
    "Die Basis und die Spalten des Endtableaus bleiben. Die Basisvariablen haben jetzt diese Zielfunktionskoeffizienten:",
)
RHS_EFFECT = Phrase(
    "With $b = {b}$, the basic variables get the values $B⁻¹b$:",
    "Mit $b = {b}$ erhalten die Basisvariablen die Werte $B⁻¹b$:",
)
VARIABLE_EFFECT = Phrase(
    "The column $a = {a}$ of ${x}$ becomes $B⁻¹a$:",
    "Aus der Spalte $a = {a}$ von ${x}$ wird $B⁻¹a$:",
)
ENTRIES = Phrase(
    "The new {columns|entry|entries} of the {z} row {columns|is|are} {how}:",
    "{columns|Der neue Eintrag|Die neuen Einträge} der {z}-Zeile {columns|ist|sind} {how}:",
)
VALUE = Phrase("The objective's value is {value}.", "Der Zielfunktionswert ist {value}.")
ROW_EFFECT = Phrase(
    "Write {row} as a $≤$ row with the slack ${s}$, and substitute for the basic variables:",
    "Wir schreiben {row} als $≤$-Zeile mit der Schlupfvariablen ${s}$ und ersetzen die Basisvariablen:",
)
WAYS = {
    "unchanged": Phrase(
        "The tableau is still primal and dual feasible, so no pivot is needed.",
        "Das Tableau ist weiter primal und dual zulässig; ein Austauschschritt ist nicht nötig.",
    ),
    "primal": Phrase(
        "The tableau is still feasible but no longer optimal: primal pivots go on.",
        "Das Tableau ist noch zulässig, aber nicht mehr optimal: Es folgen primale Austauschschritte.",
    ),
    "dual": Phrase(
        "The tableau is no longer feasible but still dual feasible: dual pivots go on.",
        "Das Tableau ist nicht mehr zulässig, aber noch dual zulässig: Es folgen duale Austauschschritte.",
    ),
    "both": Phrase(
        "The tableau is neither primal nor dual feasible. For now, lower the costs of the improving columns until their entries are 0, and let dual pivots find a feasible point. Until then the objective values belong to these lowered costs.",
        "Das Tableau ist weder primal noch dual zulässig. Wir senken vorläufig die Koeffizienten der verbessernden Spalten, bis ihre Einträge 0 sind, und suchen mit dualen Schritten einen zulässigen Punkt. Bis dahin gehören die Zielfunktionswerte zu diesen gesenkten Koeffizienten.",
    ),
    "restored": Phrase(
        "Now restore the true costs, and go on with primal pivots.",
        "Nun setzen wir die wahren Koeffizienten wieder ein und rechnen primal weiter.",
    ),
    "afresh": Phrase(
        "There is no optimal tableau that fits the changed problem, so it is solved from the start.",
        "Es gibt kein optimales Tableau, das zum geänderten Problem passt; es wird daher von vorn gelöst.",
    ),
}
BOTH_IN_A_MINIMUM = Phrase(
    "The tableau is neither primal nor dual feasible. For now, raise the costs of the improving columns until their entries are 0, and let dual pivots find a feasible point. Until then the objective values belong to these raised costs.",
    "Das Tableau ist weder primal noch dual zulässig. Wir erhöhen vorläufig die Koeffizienten der verbessernden Spalten, bis ihre Einträge 0 sind, und suchen mit dualen Schritten einen zulässigen Punkt. Bis dahin gehören die Zielfunktionswerte zu diesen erhöhten Koeffizienten.",
)
BEFORE = Phrase("before", "vorher")
AFTER = Phrase("after", "nachher")
