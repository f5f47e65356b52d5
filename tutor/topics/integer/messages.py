from tutor.core.message import Phrase

TITLES = {
    "auto": Phrase(
        "up to 20 cuts if all variables are integer, then branch and bound",
        "bis zu 20 Schnitten, falls alle Variablen ganzzahlig sind, dann Branch and Bound",
    ),
    "gomory": Phrase("Gomory's cutting planes", "dem Schnittebenenverfahren von Gomory"),
    "branch-and-bound": Phrase("Dakin's branch and bound", "Branch and Bound nach Dakin"),
}
IGNORES_INTEGRALITY = Phrase(
    "`--method {name}` does not keep variables whole. Use `--method gomory` or `--method branch-and-bound`, or add `--relax` to solve the relaxation.",
    "`--method {name}` beachtet die Ganzzahligkeit nicht. Verwenden Sie `--method gomory` oder `--method branch-and-bound` oder lösen Sie mit `--relax` die Relaxation.",
)
ONLY_RELAXED = Phrase(
    "`{name}` applies to linear problems, and this one has integer variables. Add `--relax` to work on its relaxation.",
    "`{name}` gilt für lineare Probleme, und dieses hat ganzzahlige Variablen. Mit `--relax` wird die Relaxation untersucht.",
)
A_BRANCHING = Phrase(
    "a branching rule or an integer variable",
    "weder eine Verzweigungsregel noch eine ganzzahlige Variable",
)

RELAX_FOR_CUTS = Phrase(
    "Gomory's method first solves the relaxation, the problem without integrality, and then cuts off fractional optima one by one.",
    "Das Verfahren von Gomory löst zuerst die Relaxation, das Problem ohne Ganzzahligkeit, und schneidet dann gebrochene Optima nacheinander ab.",
)
RELAX_FOR_BRANCHES = Phrase(
    "Branch and bound first solves the relaxation, the problem without integrality.",
    "Branch and Bound löst zuerst die Relaxation, das Problem ohne Ganzzahligkeit.",
)
ANY_POINT_TITLE = Phrase("Is there an integer point?", "Gibt es einen ganzzahligen Punkt?")
ANY_POINT = Phrase(
    "The relaxation is unbounded, but that does not prove that an integer point exists. Search for one with the objective 0. If there is one, the problem is unbounded; if not, it is infeasible.",
    "Die Relaxation ist unbeschränkt; das beweist aber nicht, dass es einen ganzzahligen Punkt gibt. Wir suchen einen mit der Zielfunktion 0. Gibt es ihn, ist das Problem unbeschränkt, sonst unzulässig.",
)
FALLBACK = Phrase(
    "After {cuts} cuts the optimum is still fractional, so branch and bound finishes the work. Of the cuts it keeps only those that are tight: {kept}.",
    "Nach {cuts} Schnitten ist das Optimum noch gebrochen; Branch and Bound führt die Rechnung zu Ende. Von den Schnitten bleiben nur die bindenden: {kept}.",
)
INTEGRAL = Phrase(
    "Every integer variable is whole, so no cut is needed here.",
    "Alle ganzzahligen Variablen haben ganze Werte; hier ist kein Schnitt mehr nötig.",
)

CUT = Phrase("Gomory cut {n}", "Gomory-Schnitt {n}")
SOURCE = Phrase(
    "The row of ${x}$ is the source: {split} has the largest fractional part.",
    "Quellzeile ${x}$: {split} hat den größten gebrochenen Anteil.",
)
SOURCE_ALONE = Phrase(
    "The row of ${x}$ is the source: only {split} is not whole.",
    "Quellzeile ${x}$: Nur {split} ist nicht ganzzahlig.",
)
SOURCE_AS_CHOSEN = Phrase(
    "The row of ${x}$ is the source, as chosen: {split} is not whole.",
    "Quellzeile ${x}$, wie gewählt: {split} ist nicht ganzzahlig.",
)
ROW_OF = Phrase("row ${x}$", "Zeile ${x}$")
WHOLE_PART = Phrase("whole part", "ganzer Anteil")
FRACTIONAL_PART = Phrase("fractional part", "gebrochener Anteil")
IS_INTEGER = Phrase("integer", "ganzzahlig")
YES = Phrase("yes", "ja")
NO = Phrase("no", "nein")
WEIGHT = Phrase("weight", "Gewicht")
WHY_CUT = Phrase(
    "Whole parts round down, so no fractional part is negative. At an integer point the whole parts add up to a whole number, which leaves {f}, or {f} plus 1, 2, …, for the fractional parts:",
    "Ganze Anteile runden ab; kein gebrochener Anteil ist also negativ. In einem ganzzahligen Punkt ergeben die ganzen Anteile eine ganze Zahl; für die gebrochenen bleibt {f} oder {f} plus eine natürliche Zahl:",
)
WHY_CUT_AGAIN = Phrase(
    "The fractional parts give the cut:", "Die gebrochenen Anteile ergeben den Schnitt:"
)
MIXED_CUT = Phrase(
    "Some variables are continuous, so this is the mixed-integer cut, with $f = {f}$. An integer column whose entry has the fractional part $h$ weighs $h$ if $h ≤ f$, else $f(1 − h)/(1 − f)$. A continuous column with the entry $a$ weighs $a$ if $a > 0$, else $−a·f/(1 − f)$:",
    "Einige Variablen sind stetig; dies ist daher der gemischt-ganzzahlige Schnitt mit $f = {f}$. Eine ganzzahlige Spalte mit dem gebrochenen Anteil $h$ erhält das Gewicht $h$, falls $h ≤ f$, sonst $f(1 − h)/(1 − f)$. Eine stetige Spalte mit dem Eintrag $a$ erhält $a$, falls $a > 0$, sonst $−a·f/(1 − f)$:",
)
MIXED_CUT_AGAIN = Phrase(
    "The weights give the mixed-integer cut:",
    "Die Gewichte ergeben den gemischt-ganzzahligen Schnitt:",
)
NEW_ROW = Phrase(
    "With the slack ${g} ≥ 0$ it becomes a new row, and the dual simplex goes on:",
    "Mit der Schlupfvariablen ${g} ≥ 0$ wird daraus eine neue Zeile für den dualen Simplexalgorithmus:",
)
SUBSTITUTE = Phrase(
    "To see what it cuts off, substitute:", "Um zu sehen, was er abschneidet, setzen wir ein:"
)
IN_OWN_VARIABLES = Phrase(
    "In the original variables the cut is {cut}. It cuts off {point}, and keeps every feasible point whose integer variables are whole.",
    "In den ursprünglichen Variablen lautet der Schnitt {cut}. Er schneidet {point} ab; jeder zulässige Punkt, der die Ganzzahligkeit erfüllt, bleibt erhalten.",
)
NEGATIVE_PARTS = Phrase(
    "Here {x} {x|is the negative part of a free variable|are the negative parts of free variables}.",
    "Dabei {x|ist|sind} {x} {x|der Negativteil einer freien Variablen|die Negativteile freier Variablen}.",
)

BRANCH = {
    "first": Phrase(
        "Branch on {value}, the first variable that is not whole.",
        "Verzweigt wird nach {value}, der ersten gebrochenen Variablen.",
    ),
    "most-fractional": Phrase(
        "Branch on {value}, which is furthest from a whole number.",
        "Verzweigt wird nach {value}, das am weitesten von einer ganzen Zahl entfernt ist.",
    ),
    "penalty": Phrase(
        "Branch on {value}: its worse branch loses most in the first dual pivot ({losses}).",
        "Verzweigt wird nach {value}: Der schlechtere Zweig verliert hier im ersten dualen Schritt am meisten ({losses}).",
    ),
    "priority": Phrase(
        "Branch on {value}, the first by priority that is not whole.",
        "Verzweigt wird nach {value}, der gebrochenen Variablen mit der höchsten Priorität.",
    ),
}
BRANCH_ALONE = Phrase(
    "Branch on {value}, the only integer variable that is not whole.",
    "Verzweigt wird nach {value}, der einzigen gebrochenen unter den ganzzahligen Variablen.",
)
BRANCH_AS_CHOSEN = Phrase(
    "Branch on {value}, as chosen.", "Verzweigt wird nach {value}, wie gewählt."
)
ADDED_ROW = Phrase(
    "Add the bound to tableau {n} with the slack ${s}$, and substitute for the basic variable:",
    "Wir fügen die Schranke mit der Schlupfvariablen ${s}$ zu Tableau {n} hinzu und ersetzen die Basisvariable:",
)
REPLACES = Phrase(
    "The row of ${s}$ held a weaker bound on the same variable, and is dropped.",
    "Die Zeile von ${s}$ enthielt eine schwächere Schranke derselben Variablen und entfällt.",
)

ASK_SOURCE = Phrase(
    "Which row gives the next cut? (a variable, or `optimal`)",
    "Welche Zeile liefert den nächsten Schnitt? (eine Variable oder `optimal`)",
)
HINT_SOURCE = Phrase(
    "A cut comes from the row of an integer variable whose value is not whole. The rule takes the largest fractional part. With no such row the integer problem is solved.",
    "Ein Schnitt entsteht aus der Zeile einer ganzzahligen Variablen mit gebrochenem Wert. Die Regel nimmt den größten gebrochenen Anteil. Gibt es keine solche Zeile, ist das ganzzahlige Problem gelöst.",
)
LOOK_VALUES = Phrase("Look at the values: {values}.", "Sehen Sie die Werte an: {values}.")
WHY_SOURCE = Phrase(
    "A fractional right-hand side gives an inequality that every integer point satisfies and this vertex does not. A large fractional part tends to cut deep.",
    "Eine gebrochene rechte Seite liefert eine Ungleichung, die jeder ganzzahlige Punkt erfüllt, diese Ecke aber nicht. Ein großer gebrochener Anteil schneidet meist tief.",
)
NO_ROW = Phrase(
    "${x}$ is not basic, so it has no row.", "${x}$ ist keine Basisvariable und hat keine Zeile."
)
CONTINUOUS = Phrase("${x}$ need not be whole.", "${x}$ muss nicht ganzzahlig sein.")
ALREADY_WHOLE = Phrase("${x} = {value}$ is whole already.", "${x} = {value}$ ist schon ganzzahlig.")
NOTHING_TO_CUT = Phrase("There is nothing left to cut off.", "Es ist nichts mehr abzuschneiden.")
STILL_FRACTIONAL = Phrase(
    "The tableau is optimal only for the relaxation: {values} {values|is|are} not whole.",
    "Das Tableau ist nur für die Relaxation optimal: {values} {values|ist|sind} nicht ganzzahlig.",
)
DRILL_CUT = Phrase(
    "The row of the cut, with its minus signs ({columns}):",
    "Die Zeile des Schnitts, mit ihren Minuszeichen ({columns}):",
)
ASK_BRANCH = Phrase("Which variable do you branch on?", "Nach welcher Variablen wird verzweigt?")
HINT_BRANCH = Phrase(
    "Any integer variable whose value is not whole will do.",
    "Jede ganzzahlige Variable mit gebrochenem Wert ist geeignet.",
)
WHY_BRANCH = Phrase(
    "No integer lies strictly between a value rounded down and rounded up, so the two branches lose no solution, and both exclude this vertex.",
    "Zwischen dem ab- und dem aufgerundeten Wert liegt keine ganze Zahl; die beiden Zweige verlieren also keine Lösung und schließen diese Ecke aus.",
)
MINUS_WEIGHT = Phrase(
    "minus the weight of the entry {entry} is {value}",
    "das negative Gewicht des Eintrags {entry} ist {value}",
)
RULE_CUT = Phrase(
    "Each entry of the cut is minus the fractional part of the source row's entry. Whole parts round down, so $−1/4$ has the fractional part $3/4$.",
    "Jeder Eintrag des Schnitts ist der negative gebrochene Anteil des Eintrags der Quellzeile. Ganze Anteile runden ab; $−1/4$ hat also den gebrochenen Anteil $3/4$.",
)
CUT_MISSING = Phrase("The work stops too early.", "Die Rechnung endet zu früh.")
CUT_RIGHT = Phrase(
    "a correct cut from the row of ${x}$.", "ein richtiger Schnitt aus der Zeile von ${x}$."
)
FROM_SOURCE = Phrase("From the row of ${x}$: {how}.", "Aus der Zeile von ${x}$: {how}.")
INVALID_CUT = Phrase(
    "This cut is not valid, because ${x}$ need not be whole. A slack is whole only if its row was first multiplied to whole numbers.",
    "Dieser Schnitt gilt nicht, denn ${x}$ muss nicht ganzzahlig sein. Eine Schlupfvariable ist es nur, wenn ihre Zeile zuvor auf ganze Zahlen gebracht wurde.",
)
TASK_BRANCH_ON = {
    "first": Phrase(
        "Branch on the first fractional variable.",
        "Verzweigen Sie nach der ersten nicht ganzzahligen Variablen.",
    ),
    "most-fractional": Phrase(
        "Branch on the variable that is farthest from a whole number.",
        "Verzweigen Sie nach der Variablen, die am weitesten von einer ganzen Zahl entfernt ist.",
    ),
    "penalty": Phrase(
        "Choose the variable to branch on by its penalties.",
        "Wählen Sie die Verzweigungsvariable anhand der Strafkosten.",
    ),
}
TASK_BRANCH_IN_ORDER = Phrase(
    "Branch on the first fractional variable in the order {order}.",
    "Verzweigen Sie nach der ersten nicht ganzzahligen Variablen in der Reihenfolge {order}.",
)
