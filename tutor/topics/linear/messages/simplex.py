from tutor.core.message import Phrase

NEEDS_ARTIFICIALS = Phrase(
    "The primal simplex cannot start: {row} has no slack for the first basis. Use `--method two-phase` or `--method big-m`.",
    "Der primale Simplexalgorithmus kann nicht starten: {row} hat keine Schlupfvariable für die Startbasis. Verwenden Sie `--method two-phase` oder `--method big-m`.",
)
NOT_DUAL_FEASIBLE = Phrase(
    "The dual simplex cannot start: it needs a first tableau in which no variable improves the objective, but ${x}$ does. Use `--method {other}`.",
    "Der duale Simplexalgorithmus kann nicht starten: Im Starttableau darf keine Variable die Zielfunktion verbessern, aber ${x}$ tut es. Verwenden Sie `--method {other}`.",
)

# The fields for signs and directions, such as {negative} and {raises}, are in `layout`.
TABLEAU = Phrase("Tableau {n}", "Tableau {n}")
BASIS = Phrase("BV", "BV")
RATIO = Phrase("ratio", "Quotient")
ALL_ZERO = Phrase("all variables 0", "alle Variablen 0")
REST_ZERO = Phrase("{values} (all others 0)", "{values} (alle anderen 0)")
VERTEX = Phrase("Vertex: {point} with {value}.", "Ecke: {point} mit {value}.")
DEGENERATE = Phrase(
    "It is degenerate: {x} {x|is|are} basic at 0.",
    "Sie ist entartet: {x} {x|ist Basisvariable|sind Basisvariablen} mit dem Wert 0.",
)
NOT_YET_FEASIBLE = Phrase(
    "{point} is not feasible: the artificials sum to {sum}.",
    "{point} ist nicht zulässig: Die künstlichen Variablen haben die Summe {sum}.",
)
INFEASIBLE_POINT = Phrase(
    "Basic solution: {point} with {value}, not feasible.",
    "Basislösung: {point} mit {value}, nicht zulässig.",
)

ENTERS = Phrase(
    "{x} enters: {entry} is the {most_negative} entry of the {row} row.",
    "Pivotspalte {x}: {entry} ist der {most_negative} Eintrag der {row}-Zeile.",
)
ENTERS_BY_M = Phrase(
    "{x} enters: {entry} is the {most_negative} entry of the {row} row, comparing the multiples of $M$ first.",
    "Pivotspalte {x}: {entry} ist der {most_negative} Eintrag der {row}-Zeile; zuerst zählen die Vielfachen von $M$.",
)
ENTERS_WITHOUT_M = Phrase(
    "{x} enters: no multiple of $M$ is {negative}, and {entry} is the {most_negative} entry without one.",
    "Pivotspalte {x}: Kein Vielfaches von $M$ ist {negative}, und {entry} ist der {most_negative} Eintrag ohne $M$.",
)
ENTERS_BLAND = Phrase(
    "{x} enters: {entry} is the first {negative} entry of the {row} row (Bland's rule).",
    "Pivotspalte {x}: {entry} ist der erste {negative}e Eintrag der {row}-Zeile (Regel von Bland).",
)
ENTERS_BLAND_M = Phrase(
    "{x} enters: {entry} is the first entry with a {negative} multiple of $M$ (Bland's rule).",
    "Pivotspalte {x}: {entry} ist der erste Eintrag mit einem {negative}en Vielfachen von $M$ (Regel von Bland).",
)
ENTERS_GREATEST = Phrase(
    "{x} enters: it brings the greatest improvement, the gain per unit times the smallest ratio ({gains}).",
    "Pivotspalte {x}: Sie bringt den größten Zuwachs, also Gewinn je Einheit mal kleinster Quotient ({gains}).",
)
ENTERS_AS_CHOSEN = Phrase(
    "{x} enters, as chosen: its entry {entry} is {negative}.",
    "Pivotspalte {x}, wie gewählt: Der Eintrag {entry} ist {negative}.",
)
LEAVES = Phrase(
    "{x} leaves: {ratio} is the smallest ratio.",
    "Pivotzeile {x}: {ratio} ist der kleinste Quotient.",
)
LEAVES_ALONE = Phrase(
    "{x} leaves: it has the only {positive_pivot} entry of the column, with the ratio {ratio}.",
    "Pivotzeile {x}: Nur hier ist der Eintrag der Pivotspalte {positive_pivot}, mit dem Quotienten {ratio}.",
)
RULE_WOULD = Phrase("The rule would take {x}.", "Die Regel nähme {x}.")
TIE = Phrase(
    "{others} {others|ties|tie} with it; the lowest index decides.",
    "{others} {others|liegt|liegen} gleichauf; der kleinste Index entscheidet.",
)
TIE_AUXILIARY = Phrase(
    "{others} {others|ties|tie} with it; {x0} goes first, since that ends phase 1.",
    "{others} {others|liegt|liegen} gleichauf; {x0} geht vor, denn damit endet Phase 1.",
)
TIE_LEXICOGRAPHIC = Phrase(
    "{others} {others|ties|tie} with it. Divide these rows by their entry in the pivot column and compare them in the columns ${start}$ of the first basis: of {keys}, the lexicographically smallest decides.",
    "{others} {others|liegt|liegen} gleichauf. Wir teilen diese Zeilen durch ihren Eintrag in der Pivotspalte und vergleichen sie in den Spalten ${start}$ der Startbasis: Von {keys} entscheidet der lexikographisch kleinste Vektor.",
)
TIE_PERTURBED = Phrase(
    "{others} {others|ties|tie} with it. {Lower} the costs outside the first basis by tiny amounts of ever smaller order: the ratios gain the terms {keys}, and the lexicographically smallest decides.",
    "{others} {others|liegt|liegen} gleichauf. {Lower} man die Kosten außerhalb der Startbasis um winzige Beträge fallender Ordnung, erhalten die Quotienten die Zusätze {keys}; der lexikographisch kleinste entscheidet.",
)
TIE_DEGENERATES = Phrase(
    "{others} {others|falls|fall} to 0 as well but {others|stays|stay} basic, so the next basic solution is degenerate.",
    "{others} {others|fällt|fallen} ebenfalls auf 0, {others|bleibt|bleiben} aber in der Basis; die nächste Basislösung ist also entartet.",
)
ZERO_STEP = Phrase(
    "The ratio is 0: this pivot changes the basis, but neither the point nor {goal}.",
    "Der Quotient ist 0: Dieser Schritt ändert die Basis, aber weder den Punkt noch {goal}.",
)
CYCLE = Phrase(
    "This is the basis of tableau {n} again: the method is cycling. From here on Bland's rule applies, which takes the lowest index each time and cannot cycle.",
    "Das ist wieder die Basis von Tableau {n}: Das Verfahren läuft in einem Zyklus. Ab hier gilt die Regel von Bland, die stets den kleinsten Index wählt und Zyklen ausschließt.",
)
STALLING = Phrase(
    "The last {count} pivots have left {goal} as it is: the method is stalling. From here on the lexicographic rule breaks the ties of the ratio test, with this basis as its first.",
    "Die letzten {count} Austauschschritte haben {goal} nicht verändert: Das Verfahren tritt auf der Stelle. Ab hier entscheidet bei gleichen Quotienten die lexikographische Regel, mit dieser Basis als Startbasis.",
)

DUAL_LEAVES = {
    "dantzig": Phrase(
        "{x} leaves: {value} is the most negative right-hand side.",
        "Pivotzeile {x}: {value} ist die kleinste rechte Seite.",
    ),
    "bland": Phrase(
        "{x} leaves: of the negative basic variables it has the lowest index (Bland's rule).",
        "Pivotzeile {x}: Unter den negativen Basisvariablen hat sie den kleinsten Index (Regel von Bland).",
    ),
    "greatest-improvement": Phrase(
        "{x} leaves: it {lowers} {z} most, by its deficit times the smallest ratio ({losses}).",
        "Pivotzeile {x}: Sie {lowers} {z} am stärksten, um Fehlbetrag mal kleinster Quotient ({losses}).",
    ),
}
DUAL_LEAVES_AS_CHOSEN = Phrase(
    "{x} leaves, as chosen: its right-hand side {value} is negative.",
    "Pivotzeile {x}, wie gewählt: Die rechte Seite {value} ist negativ.",
)
DUAL_ENTERS = Phrase(
    "{x} enters: {ratio} is the smallest ratio of the {row} row to a {negative_pivot} entry of that row, signs aside.",
    "Pivotspalte {x}: {ratio} ist dem Betrag nach der kleinste Quotient aus {row}-Zeile und {negative_pivot}em Eintrag der Pivotzeile.",
)
DUAL_ENTERS_ALONE = Phrase(
    "{x} enters: it has the only {negative_pivot} entry of that row.",
    "Pivotspalte {x}: Nur hier ist der Eintrag der Pivotzeile {negative_pivot}.",
)

SUM_ALREADY_ZERO = Phrase(
    "The artificials are 0 already, but phase 1 goes on until the {row} row has no {negative} entry.",
    "Die künstlichen Variablen sind schon 0, doch Phase 1 läuft weiter, bis die {row}-Zeile keinen {negative}en Eintrag mehr hat.",
)
DRIVE_OUT = Phrase(
    "{goal} has reached its {maximum} 0, but the artificial {y} is still basic, at 0. Exchange it for {x}. Any pivot other than 0 will do, because the right-hand side is 0 and the point stays.",
    "{goal} hat das {maximum} 0 erreicht, doch die künstliche Variable {y} ist noch mit dem Wert 0 in der Basis. Wir tauschen sie gegen {x}. Jedes Pivotelement außer 0 ist erlaubt, denn die rechte Seite ist 0 und der Punkt bleibt.",
)
STUCK = Phrase(
    "{y} cannot leave the basis: outside the artificial columns {y|its row reads|their rows read} $0 = 0$.",
    "{y} {y|kann|können} die Basis nicht verlassen: Außerhalb der künstlichen Spalten steht dort nur $0 = 0$.",
)
HARMLESS = Phrase(
    "The {y|artificial|artificials} {y} {y|is|are} still basic, but at 0, so the vertex is feasible.",
    "Die {y|künstliche Variable|künstlichen Variablen} {y} {y|ist|sind} noch in der Basis, aber mit dem Wert 0; die Ecke ist also zulässig.",
)

ROW_OPERATIONS = Phrase(
    "Row operations, with the rows numbered I, II, … from the top:",
    "Zeilenoperationen, mit den Zeilen I, II, … von oben gezählt:",
)
TRADE_COLUMNS = Phrase(
    "{leave} takes over the column of {enter}: there the pivot becomes {inverse}, and the other old entries are divided by {minus}.",
    "{leave} übernimmt die Spalte von {enter}: Dort wird das Pivotelement zu {inverse}, und die übrigen alten Einträge werden durch {minus} geteilt.",
)
SUBSTITUTE = Phrase(
    "Solve the equation of {leave} for {enter}, and substitute it into the others:",
    "Wir lösen die Gleichung von {leave} nach {enter} auf und setzen in die übrigen ein:",
)

OPTIMAL = Phrase(
    "The {row} row has no {negative} entry: this tableau is optimal.",
    "Die {row}-Zeile hat keinen {negative}en Eintrag: Das Tableau ist optimal.",
)
OPTIMAL_BIG_M = Phrase(
    "Outside the artificial columns the {row} row has no {negative} entry, and every artificial is 0: this tableau is optimal.",
    "Außerhalb der künstlichen Spalten hat die {row}-Zeile keinen {negative}en Eintrag, und alle künstlichen Variablen sind 0: Das Tableau ist optimal.",
)
DUAL_OPTIMAL = Phrase(
    "No right-hand side is negative: this tableau is feasible, and so optimal.",
    "Keine rechte Seite ist negativ: Das Tableau ist zulässig und damit optimal.",
)
UNBOUNDED = Phrase(
    "{x} {raises} {z}, because its entry {entry} is {negative}, and its column has no {positive_pivot} entry to stop it. It can grow without limit: {z} is unbounded.",
    "{x} {raises} {z}, denn der Eintrag {entry} ist {negative}, und kein {positive_pivot}er Eintrag der Spalte begrenzt das. {x} kann beliebig wachsen: {z} ist unbeschränkt.",
)
PHASE_ONE_OVER = Phrase(
    "${goal} = 0$, so every artificial is 0 and the point is feasible. Phase 1 is over.",
    "Es ist ${goal} = 0$; alle künstlichen Variablen sind also 0, und der Punkt ist zulässig. Phase 1 ist beendet.",
)
INFEASIBLE = Phrase(
    "No column can {can_raise} {goal} any further, yet {values}. The artificials cannot all be 0: the problem is infeasible.",
    "Keine Spalte kann {goal} weiter {can_raise}, und doch ist {values}. Die künstlichen Variablen können nicht alle 0 werden: Das Problem ist unzulässig.",
)
INFEASIBLE_BIG_M = Phrase(
    "No column that may enter has a {negative} multiple of $M$, yet {values}. The artificials cannot all be 0: the problem is infeasible.",
    "Keine wählbare Spalte hat ein {negative}es Vielfaches von $M$, und doch ist {values}. Die künstlichen Variablen können nicht alle 0 werden: Das Problem ist unzulässig.",
)
DUAL_INFEASIBLE = Phrase(
    "{values} is negative, and its row has no {negative_pivot} entry, so no variable can raise it: there is no feasible point.",
    "{values} ist negativ, und die Zeile hat keinen {negative_pivot}en Eintrag; keine Variable kann den Wert heben. Es gibt keinen zulässigen Punkt.",
)
LIMIT = Phrase("The limit is reached here.", "Hier ist die Grenze erreicht.")

ANOTHER_OPTIMUM = Phrase("Another optimal tableau", "Ein weiteres optimales Tableau")
ZERO_IN_Z_ROW = Phrase(
    "{x} is not basic and has 0 in the {row} row, so it can enter without changing {z}.",
    "{x} ist Nichtbasisvariable mit 0 in der {row}-Zeile und kann in die Basis kommen, ohne {z} zu ändern.",
)
