from tutor.core.message import Phrase

NO_ROWS = Phrase(
    "This problem has no constraints, so its dual has no variables.",
    "Dieses Problem hat keine Nebenbedingungen; das duale hätte also keine Variablen.",
)
DUALISING = Phrase("From the problem to its dual", "Vom primalen zum dualen Problem")
BOUNDS_AS_ROWS = Phrase(
    "Bounds other than sign conditions, and both sides of a range, count as constraints:",
    "Schranken, die keine Vorzeichenbedingungen sind, und beide Seiten einer Doppelungleichung zählen als Nebenbedingungen:",
)
TRANSPOSE = Phrase(
    "Each constraint gets a dual variable, and each variable a dual constraint, made from its column. Costs and right-hand sides change places.",
    "Jede Nebenbedingung erhält eine duale Variable und jede Variable eine duale Nebenbedingung aus ihrer Spalte. Kosten und rechte Seiten tauschen die Plätze.",
)
PRIMAL = Phrase("primal", "primal")
DUAL = Phrase("dual", "dual")
SENSES = {"max": Phrase("maximum", "Maximum"), "min": Phrase("minimum", "Minimum")}
IS_A_ROW = Phrase("{row} reads {relation}", "in {row} steht {relation}")
IS_AN_EQUATION = Phrase("{row} is an equation", "{row} ist eine Gleichung")
RULES = {
    "max": Phrase(
        "For a maximum, a $≤$ row gives a variable $≥ 0$, a $≥$ row one $≤ 0$, and an equation a free one. A variable $≥ 0$ gives a $≥$ row, one $≤ 0$ a $≤$ row, and a free one an equation.",
        "Bei einem Maximum gehört zu $≤$ eine Variable $≥ 0$, zu $≥$ eine $≤ 0$ und zu einer Gleichung eine freie. Zu einer Variablen $≥ 0$ gehört $≥$, zu einer $≤ 0$ gehört $≤$ und zu einer freien eine Gleichung.",
    ),
    "min": Phrase(
        "For a minimum, a $≥$ row gives a variable $≥ 0$, a $≤$ row one $≤ 0$, and an equation a free one. A variable $≥ 0$ gives a $≤$ row, one $≤ 0$ a $≥$ row, and a free one an equation.",
        "Bei einem Minimum gehört zu $≥$ eine Variable $≥ 0$, zu $≤$ eine $≤ 0$ und zu einer Gleichung eine freie. Zu einer Variablen $≥ 0$ gehört $≤$, zu einer $≤ 0$ gehört $≥$ und zu einer freien eine Gleichung.",
    ),
}
WRONG_DIRECTION = Phrase(
    "a wrong sign or relation in the dual", "falsches Vorzeichen oder falsche Relation im Dualen"
)
FREE = Phrase("free", "frei")
ASK_SIGN = Phrase(
    "Primal: {given}. What is the sign of {subject}? (`>=`, `<=` or `free`)",
    "Primal: {given}. Welches Vorzeichen hat {subject}? (`>=`, `<=` oder `frei`)",
)
ASK_RELATION = Phrase(
    "Primal: {given}. Which relation has its dual row {subject}? (`>=`, `<=` or `=`)",
    "Primal: {given}. Welche Relation hat die duale Zeile {subject}? (`>=`, `<=` oder `=`)",
)
LOOK = Phrase(
    "The problem asks for a {sense}, and there {given}.",
    "Gesucht ist ein {sense}, und es gilt: {given}.",
)
SIGN_TURNS = Phrase(
    "That would allow ${u} = {weight}$, which makes {row} read {weighted}. But to bound a {sense}, every weighted row must read {needed}.",
    "Dann wäre ${u} = {weight}$ erlaubt, und aus {row} würde {weighted}. Für eine Schranke an ein {sense} muss aber in jeder gewichteten Zeile {needed} stehen.",
)
SIGN_NEEDLESS = Phrase(
    "That rules out ${u} = {weight}$, though {row} would then read {weighted}. An equation stays one with any weight.",
    "Das schließt ${u} = {weight}$ aus, obwohl aus {row} dann {weighted} würde. Eine Gleichung bleibt mit jedem Gewicht eine Gleichung.",
)
BOUND_SIDES = {"max": Phrase("above", "oben"), "min": Phrase("below", "unten")}
NO_LONGER_BOUNDS = Phrase(
    "With {row}, the weighted sum of the rows could give ${x}$ the coefficient {coefficient}. At ${x} = {value}$ that makes {compared}, so it would not bound the objective from {side}.",
    "Mit {row} könnte ${x}$ in der gewichteten Summe der Zeilen den Koeffizienten {coefficient} haben. Für ${x} = {value}$ wäre {compared}; die Zielfunktion wäre also nicht nach {side} beschränkt.",
)
EQUATION_NEEDLESS = Phrase(
    "{row} asks too much. The coefficient {coefficient} for ${x}$ bounds the objective from {side} as well: at ${x} = {value}$ it makes {compared}.",
    "{row} verlangt zu viel. Auch der Koeffizient {coefficient} bei ${x}$ beschränkt die Zielfunktion nach {side}: Für ${x} = {value}$ ist {compared}.",
)
WHY_DIRECTION = Phrase(
    "The dual variables weigh the constraints so that their sum bounds the objective. For that, all weighted rows must face the same way, and the sum must be no better than the objective for any allowed sign of a variable.",
    "Die dualen Variablen gewichten die Nebenbedingungen so, dass ihre Summe die Zielfunktion beschränkt. Dazu müssen alle gewichteten Zeilen in dieselbe Richtung zeigen, und die Summe muss die Zielfunktion für jedes erlaubte Vorzeichen einer Variablen abschätzen.",
)

READ_OFF_TITLE = Phrase("The dual solution in the last tableau", "Die duale Lösung im Endtableau")
READ_OFF = Phrase(
    "The {z} row holds the size of each dual variable under its constraint's slack. Its sign is that of its sign condition.",
    "In der {z}-Zeile steht unter jeder Schlupfvariablen der Betrag der zugehörigen dualen Variablen. Das Vorzeichen folgt aus deren Vorzeichenbedingung.",
)
ENTRY = Phrase("{z} row", "{z}-Zeile")
EQUATION_PRICES = Phrase(
    "An equation has no slack. Its dual variable follows from the dual rows of the basic variables, which hold with equality.",
    "Eine Gleichung hat keine Schlupfvariable. Ihre duale Variable folgt aus den dualen Zeilen der Basisvariablen, die mit Gleichheit gelten.",
)
DUAL_TABLEAU_TITLE = Phrase("The dual's final tableau", "Das Endtableau des dualen Problems")
DUAL_FORM = Phrase(
    "Written with $≤$ rows and the {slacks|slack|slacks} {slacks}{where}, the dual reads:",
    "Mit $≤$-Zeilen und {slacks|der|den} Schlupfvariablen {slacks}{where} lautet das duale Problem:",
)
WHERE = Phrase(", and with {meanings}", " sowie mit {meanings}")
TURNED_ROUND = Phrase(
    "Each slack is the partner of its row's variable in the other problem. The partners of the primal's non-basic variables, {basis}, form the dual's optimal basis. Its rows are the primal's columns with the other sign:",
    "Jede Schlupfvariable gehört zu der Variablen, die ihre Zeile im anderen Problem hat. Die Partner der primalen Nichtbasisvariablen, {basis}, bilden die optimale duale Basis. Ihre Zeilen sind die primalen Spalten mit umgekehrtem Vorzeichen:",
)
SIDE_BY_SIDE = Phrase(
    "Signs aside, each variable's value stands in the other tableau's objective row, under its partner:",
    "Bis auf das Vorzeichen steht der Wert jeder Variablen in der Zielfunktionszeile des anderen Tableaus, unter ihrem Partner:",
)
NO_PARTNERS = Phrase(
    "An equation has no slack and a free variable has two columns, so the two tableaus do not mirror each other here. The dual is solved by itself:",
    "Eine Gleichung hat keine Schlupfvariable und eine freie Variable zwei Spalten; die beiden Tableaus spiegeln sich hier also nicht. Wir lösen das duale Problem für sich:",
)
DUAL_TITLE = Phrase("The dual problem", "Das duale Problem")
BOTH_OPTIMA = Phrase(
    "Both problems have the same optimum: ${z} = {w} = {value}$.",
    "Beide Probleme haben dasselbe Optimum: ${z} = {w} = {value}$.",
)
SLACKNESS = Phrase(
    "Complementary slackness: of each constraint's slack and its partner in the other problem, at least one is 0.",
    "Komplementärer Schlupf: Vom Schlupf einer Nebenbedingung und ihrer Variablen im anderen Problem ist mindestens eines 0.",
)
PARTNER = Phrase("partner", "Variable")
PRODUCT = Phrase("product", "Produkt")
VERIFIED = Phrase(
    "Certificate verified in exact arithmetic: both solutions are feasible and have the same value. Solving the dual by itself gives that value too.",
    "Zertifikat exakt geprüft: Beide Lösungen sind zulässig und haben denselben Wert. Das duale Problem, für sich gelöst, liefert ihn ebenfalls.",
)
OTHER_SIDE = {
    ("unbounded", "infeasible"): Phrase(
        "So the dual is infeasible: any feasible point of it would bound the primal.",
        "Das duale Problem ist also unzulässig: Jeder zulässige Punkt dort würde das primale beschränken.",
    ),
    ("infeasible", "unbounded"): Phrase(
        "So the dual has no optimum: it is unbounded or infeasible. Solving it shows that it is unbounded.",
        "Das duale Problem hat also kein Optimum: Es ist unbeschränkt oder unzulässig. Die Rechnung zeigt, dass es unbeschränkt ist.",
    ),
    ("infeasible", "infeasible"): Phrase(
        "So the dual has no optimum: it is unbounded or infeasible. Solving it shows that it is infeasible too.",
        "Das duale Problem hat also kein Optimum: Es ist unbeschränkt oder unzulässig. Die Rechnung zeigt, dass es ebenfalls unzulässig ist.",
    ),
}

POINT_TITLE = Phrase("Is {point} optimal?", "Ist {point} optimal?")
BREAKS_SIGN = Phrase("{value} breaks {sign}", "{value} verletzt {sign}")
BREAKS_ROW = Phrase(
    "the left side of {row} is {value}, not {needed}",
    "die linke Seite von {row} ist {value} statt {needed}",
)
POINT_INFEASIBLE = Phrase(
    "No, it is not even feasible: {breaches}.",
    "Nein, der Punkt ist nicht einmal zulässig: {breaches}.",
)
POINT_FEASIBLE = Phrase(
    "It is feasible, with {value}. It is optimal exactly if a feasible dual point is complementary to it.",
    "Der Punkt ist zulässig, mit {value}. Optimal ist er genau dann, wenn ein zulässiger dualer Punkt zu ihm komplementär ist.",
)
HAS_SLACK = Phrase(
    "{row} has a slack of {slack}, so ${u} = 0$.",
    "{row} hat den Schlupf {slack}, also ist ${u} = 0$.",
)
MUST_BE_TIGHT = Phrase(
    "{x} {x|is|are} free or not 0, so {x|its dual row holds|their dual rows hold} with equality:",
    "{x} {x|ist|sind} frei oder nicht 0; {x|die duale Zeile gilt|die dualen Zeilen gelten} also mit Gleichheit:",
)
NO_SOLUTION = Phrase(
    "These equations have no solution: the point is not optimal.",
    "Diese Gleichungen haben keine Lösung: Der Punkt ist nicht optimal.",
)
POINT_OPTIMAL = Phrase(
    "{prices} satisfies all this and is dual feasible: the point is optimal.",
    "{prices} erfüllt all das und ist dual zulässig: Der Punkt ist optimal.",
)
PRICES_INFEASIBLE = Phrase(
    "The only solution is {prices}, but {breaches}. The point is not optimal.",
    "Die einzige Lösung ist {prices}, aber {breaches}. Der Punkt ist nicht optimal.",
)
NONE_FEASIBLE = Phrase(
    "There are many solutions, but phase 1 shows that none is dual feasible: the point is not optimal.",
    "Es gibt viele Lösungen, doch Phase 1 zeigt, dass keine dual zulässig ist: Der Punkt ist nicht optimal.",
)

BOUND_TITLE = Phrase("What do the multipliers prove?", "Was beweisen die Faktoren?")
FACES_WRONG = Phrase(
    "Nothing: with {rows|this multiplier|these multipliers}, {rows} would not read {facing}, and inequalities that face opposite ways cannot be added.",
    "Nichts: Mit {rows|diesem Faktor|diesen Faktoren} stünde in {rows} nicht {facing}, und entgegengesetzte Ungleichungen lassen sich nicht addieren.",
)
COMPARE_COEFFICIENTS = Phrase(
    "Compare the sum's coefficients with those of the objective:",
    "Wir vergleichen die Koeffizienten der Summe mit denen der Zielfunktion:",
)
COEFFICIENT_FAULT = Phrase(
    "the coefficient of ${x}$ is {value}, not {needed}",
    "der Koeffizient von ${x}$ ist {value} statt {needed}",
)
NO_BOUND = Phrase("They prove no bound: {faults}.", "Sie beweisen keine Schranke: {faults}.")
PROVES = Phrase(
    "The sum's left side bounds the objective at every feasible point, so {bound}.",
    "Die linke Seite der Summe beschränkt die Zielfunktion in jedem zulässigen Punkt; also gilt {bound}.",
)
SHARP = Phrase("That is the optimum itself.", "Das ist das Optimum selbst.")
NOT_SHARP = Phrase(
    "The best multipliers would prove {optimum}.", "Die besten Faktoren ergäben {optimum}."
)
