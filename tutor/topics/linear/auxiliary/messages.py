from tutor.core.message import Phrase

SUBTRACT = Phrase(
    "({n}) A right-hand side is negative, so the slacks give no feasible start. Subtract one artificial variable ${x0} ≥ 0$ from every row: if it is large enough, all rows hold.",
    "({n}) Eine rechte Seite ist negativ; die Schlupfvariablen liefern also keinen zulässigen Start. Wir ziehen in jeder Zeile dieselbe künstliche Variable ${x0} ≥ 0$ ab: Ist sie groß genug, sind alle Zeilen erfüllbar.",
)
NOT_NEEDED = Phrase(
    "No right-hand side is negative, so there is no need for an auxiliary problem.",
    "Keine rechte Seite ist negativ; ein Hilfsproblem ist also nicht nötig.",
)
AUXILIARY_PROBLEM = Phrase(
    "The problem has a feasible point exactly if {x0} can be 0. So the auxiliary problem is: {sense} {goal}. Its first basis is ${basis}$.",
    "Das Problem hat genau dann einen zulässigen Punkt, wenn {x0} den Wert 0 annehmen kann. Das Hilfsproblem lautet also: {sense} {goal}. Seine Startbasis ist ${basis}$.",
)
CARRIED = Phrase("{z} is carried along for phase 2.", "{z} führen wir für Phase 2 mit.")

NOT_YET_FEASIBLE = Phrase(
    "{point} is not feasible: it needs ${x0} = {value}$.",
    "{point} ist nicht zulässig: Der Punkt braucht ${x0} = {value}$.",
)
ENTERS = Phrase(
    "{x0} enters, whatever the {row} row says: each unit of it raises every basic variable by 1.",
    "Pivotspalte {x0}, unabhängig von der {row}-Zeile: Jede Einheit davon hebt jede Basisvariable um 1.",
)
LEAVES = Phrase(
    "{x} leaves: {value} is the most negative right-hand side. With ${x0} = {size}$ it reaches 0, and no other stays negative.",
    "Pivotzeile {x}: {value} ist die kleinste rechte Seite. Mit ${x0} = {size}$ erreicht sie 0, und keine andere bleibt negativ.",
)
OVER = Phrase(
    "${x0} = 0$, so the point satisfies the problem's own constraints. Phase 1 is over.",
    "Es ist ${x0} = 0$; der Punkt erfüllt also die ursprünglichen Nebenbedingungen. Phase 1 ist beendet.",
)
INFEASIBLE = Phrase(
    "The {row} row has no {negative} entry, so ${x0} = {value}$ is as small as {x0} gets. It cannot be 0: the problem is infeasible.",
    "Die {row}-Zeile hat keinen {negative}en Eintrag; kleiner als {value} wird {x0} also nicht. Weil {x0} nicht 0 werden kann, ist das Problem unzulässig.",
)

WHICH_ENTERS = Phrase(
    "This tableau is not feasible. Which variable enters first?",
    "Dieses Tableau ist nicht zulässig. Welche Spalte wird zuerst Pivotspalte?",
)
WHICH_LEAVES = Phrase(
    "{x0} enters. Which variable leaves?", "Pivotspalte {x0}. Welche Zeile wird Pivotzeile?"
)
ENTER_RULE = Phrase(
    "The first pivot is not chosen by the {row} row. It has to make every right-hand side non-negative at once.",
    "Über den ersten Austauschschritt entscheidet nicht die {row}-Zeile. Er muss alle rechten Seiten auf einmal nichtnegativ machen.",
)
ENTER_PLACE = Phrase(
    "Look for the variable that was subtracted from every row.",
    "Suchen Sie die Variable, die in jeder Zeile abgezogen wurde.",
)
LEAVE_RULE = Phrase(
    "There is no ratio test in this pivot: the row with the most negative right-hand side leaves.",
    "In diesem Schritt gibt es keine Quotienten: Pivotzeile wird die Zeile mit der kleinsten rechten Seite.",
)
WHY = Phrase(
    "{x0} raises all basic variables alike. It must grow until the most negative one reaches 0; then none is negative, and the primal simplex can go on.",
    "{x0} hebt alle Basisvariablen gleich stark und muss wachsen, bis die kleinste 0 erreicht. Dann ist keine mehr negativ, und der primale Simplexalgorithmus kann übernehmen.",
)
NOT_FIRST = Phrase(
    "{x} has to wait: a ratio test needs a feasible tableau. First bring in the variable that was subtracted from every row.",
    "{x} muss warten: Die Quotientenregel braucht ein zulässiges Tableau. Nehmen Sie zuerst die Variable auf, die in jeder Zeile abgezogen wurde.",
)
NOT_MOST_NEGATIVE = Phrase(
    "If {x} left, {x0} would be {size}, and {lowest} would be {value}: still negative.",
    "Mit der Pivotzeile {x} würde {x0} zu {size} und {lowest} zu {value}, bliebe also negativ.",
)
NOT_BEGUN = Phrase(
    "Nothing can be concluded yet: a right-hand side is negative, so phase 1 has not even a feasible tableau.",
    "Noch lässt sich nichts folgern: Eine rechte Seite ist negativ, Phase 1 hat also noch nicht einmal ein zulässiges Tableau.",
)
