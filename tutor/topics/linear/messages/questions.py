from tutor.core.choice import Ending
from tutor.core.message import Phrase
from tutor.topics.linear.simplex.choices import Fault

_ENTER = Phrase(
    "Which variable enters? (or: optimal, unbounded, infeasible)",
    "Welche Spalte wird Pivotspalte? (oder: optimal, unbeschränkt, unzulässig)",
)
PROMPTS = {
    "enter": _ENTER,
    "big-m": _ENTER,
    "phase-1": Phrase(
        "Which variable enters? (or: phase 1 over, infeasible, unbounded)",
        "Welche Spalte wird Pivotspalte? (oder: Phase 1 beendet, unzulässig, unbeschränkt)",
    ),
    "leave": Phrase(
        "{x} enters. Which variable leaves? (or: unbounded, infeasible)",
        "Pivotspalte {x}. Welche Zeile wird Pivotzeile? (oder: unbeschränkt, unzulässig)",
    ),
    "dual-leave": Phrase(
        "Which variable leaves? (or: optimal, unbounded, infeasible)",
        "Welche Zeile wird Pivotzeile? (oder: optimal, unbeschränkt, unzulässig)",
    ),
    "dual-enter": Phrase(
        "{x} leaves. Which variable enters? (or: unbounded, infeasible)",
        "Pivotzeile {x}. Welche Spalte wird Pivotspalte? (oder: unbeschränkt, unzulässig)",
    ),
    "artificial-leave": Phrase(
        "Before phase 2, one more variable has to leave the basis. Which?",
        "Vor Phase 2 muss noch eine Variable die Basis verlassen. Welche?",
    ),
    "artificial-enter": Phrase(
        "{x} leaves. Which variable enters?", "Pivotzeile {x}. Welche Spalte wird Pivotspalte?"
    ),
}
HINTS = {
    "enter": Phrase(
        "A variable with a {negative} entry in the {row} row may enter. If there is none, the tableau is optimal.",
        "Pivotspalte kann jede Spalte mit {negative}em Eintrag in der {row}-Zeile werden. Gibt es keine, ist das Tableau optimal.",
    ),
    "phase-1": Phrase(
        "In phase 1 the {row} row decides: a variable with a {negative} entry there may enter, but no artificial. If there is none, the value of {goal} tells whether the problem is feasible.",
        "In Phase 1 entscheidet die {row}-Zeile: Pivotspalte kann jede nicht künstliche Spalte mit {negative}em Eintrag werden. Gibt es keine, zeigt der Wert von {goal}, ob das Problem zulässig ist.",
    ),
    "big-m": Phrase(
        "A variable with a {negative} entry in the {row} row may enter, but no artificial, and {negative} multiples of $M$ go first. If there is none, look whether the artificials are 0.",
        "Pivotspalte kann jede nicht künstliche Spalte mit {negative}em Eintrag in der {row}-Zeile werden; {negative}e Vielfache von $M$ gehen vor. Gibt es keine, prüfen Sie, ob die künstlichen Variablen 0 sind.",
    ),
    "leave": Phrase(
        "Divide each right-hand side by the size of its entry in the column of {x}, where that entry is {positive_pivot}. The smallest ratio leaves. With no such entry nothing stops {x}.",
        "Teilen Sie jede rechte Seite durch den Betrag ihres Eintrags in der Spalte {x}, sofern er {positive_pivot} ist. Der kleinste Quotient bestimmt die Pivotzeile. Ohne solchen Eintrag begrenzt nichts {x}.",
    ),
    "dual-leave": Phrase(
        "A variable with a negative value may leave; the usual rule takes the most negative. If there is none, the tableau is optimal.",
        "Pivotzeile kann jede Zeile mit negativer rechter Seite werden; die übliche Regel nimmt die kleinste. Gibt es keine, ist das Tableau optimal.",
    ),
    "dual-enter": Phrase(
        "For each {negative_pivot} entry in the row of {x}, divide the {row} entry by it and drop the sign. The smallest ratio enters. With no such entry the row cannot be mended.",
        "Teilen Sie für jeden {negative_pivot}en Eintrag der Zeile {x} den Eintrag der {row}-Zeile durch ihn, ohne Vorzeichen. Der kleinste Quotient bestimmt die Pivotspalte. Ohne solchen Eintrag ist die Zeile nicht zu retten.",
    ),
    "artificial-leave": Phrase(
        "The artificial columns can be dropped only when no artificial is basic.",
        "Die künstlichen Spalten lassen sich erst streichen, wenn keine künstliche Variable mehr in der Basis ist.",
    ),
    "artificial-enter": Phrase(
        "Any column that is not artificial and has an entry other than 0 in the row of {x} will do.",
        "Geeignet ist jede nicht künstliche Spalte, deren Eintrag in der Zeile {x} nicht 0 ist.",
    ),
}
RULES = {
    "dantzig": Phrase(
        "The rule takes the {most_negative} entry.", "Die Regel nimmt den {most_negative}n Eintrag."
    ),
    "lexicographic": Phrase(
        "The rule takes the {most_negative} entry.", "Die Regel nimmt den {most_negative}n Eintrag."
    ),
    "bland": Phrase("Bland's rule takes the first one.", "Die Regel von Bland nimmt die erste."),
    "greatest-improvement": Phrase(
        "The rule takes the one whose pivot {raises} {goal} most.",
        "Die Regel nimmt die, deren Austauschschritt {goal} am stärksten {raises}.",
    ),
}
_WHY_ENTER = Phrase(
    "The {row} row tells how {goal} changes when a non-basic variable grows from 0. A {negative} entry means that it {rises}, by that much per unit.",
    "Die {row}-Zeile zeigt, wie sich {goal} ändert, wenn eine Nichtbasisvariable von 0 an wächst. Bei einem {negative}en Eintrag {rises} {goal} um dessen Betrag je Einheit.",
)
_WHY_DRIVE_OUT = Phrase(
    "An artificial that stayed basic could grow again in phase 2. Its value is 0, so exchanging it changes no value.",
    "Eine künstliche Variable in der Basis könnte in Phase 2 wieder wachsen. Ihr Wert ist 0; der Tausch ändert also keinen Wert.",
)
WHY = {
    "enter": _WHY_ENTER,
    "phase-1": _WHY_ENTER,
    "big-m": _WHY_ENTER,
    "leave": Phrase(
        "As {x} grows, each basic variable with a {positive_pivot} entry shrinks and reaches 0 at its ratio. The first to get there leaves; going further would make it negative.",
        "Wächst {x}, so schrumpft jede Basisvariable mit {positive_pivot}em Eintrag und erreicht 0 bei ihrem Quotienten. Die erste, die dort ankommt, verlässt die Basis; danach würde sie negativ.",
    ),
    "dual-leave": Phrase(
        "A negative basic variable breaks its sign condition. Making it non-basic sets it to 0.",
        "Eine negative Basisvariable verletzt ihre Vorzeichenbedingung. Als Nichtbasisvariable wird sie 0.",
    ),
    "dual-enter": Phrase(
        "Only a {negative_pivot} entry can lift {x} to 0, and only the smallest ratio keeps the {row} row free of {negative} entries.",
        "Nur ein {negative_pivot}er Eintrag kann {x} auf 0 heben, und nur der kleinste Quotient hält die {row}-Zeile frei von {negative}en Einträgen.",
    ),
    "artificial-leave": _WHY_DRIVE_OUT,
    "artificial-enter": _WHY_DRIVE_OUT,
}
LOOK_AT_GOAL = Phrase("Look at the {row} row: {cells}.", "Sehen Sie die {row}-Zeile an: {cells}.")
LOOK_AT_RATIOS = Phrase("Compare the ratios: {cells}.", "Vergleichen Sie die Quotienten: {cells}.")
LOOK_AT_COLUMN = Phrase(
    "Look at the signs in this column: {cells}.",
    "Sehen Sie die Vorzeichen dieser Spalte an: {cells}.",
)
LOOK_AT_ROW = Phrase(
    "Look at the entries of this row: {cells}.", "Sehen Sie die Einträge dieser Zeile an: {cells}."
)
LOOK_AT_VALUES = Phrase(
    "Look at the basic variables: {cells}.", "Sehen Sie die Basisvariablen an: {cells}."
)
TAKE = Phrase("The rule takes {x}.", "Die Regel nimmt {x}.")

FAULTS = {
    Fault.BASIC: Phrase(
        "{x} is basic already, with the value {value}.",
        "{x} ist schon in der Basis, mit dem Wert {value}.",
    ),
    Fault.NOT_BASIC: Phrase(
        "{x} is not basic, so it has no row and cannot leave.",
        "{x} ist keine Basisvariable und hat daher keine Zeile.",
    ),
    Fault.ARTIFICIAL: Phrase(
        "{x} is artificial. Once it has left the basis it never returns.",
        "{x} ist eine künstliche Variable. Sie kehrt nie in die Basis zurück.",
    ),
    Fault.NOT_ARTIFICIAL: Phrase(
        "{x} is not artificial, so it may stay.",
        "{x} ist keine künstliche Variable und darf bleiben.",
    ),
    Fault.NOT_IMPROVING: Phrase(
        "{x} has {entry} in the {row} row, which is {positive}: raising {x} would {would_lower} {goal}.",
        "{x} hat in der {row}-Zeile den {positive}en Eintrag {entry}: Wächst {x}, so {would_lower} {goal}.",
    ),
    Fault.M_FIRST: Phrase(
        "{x} has {entry}, without $M$. As long as a multiple of $M$ is {negative}, such a column goes first.",
        "{x} hat den Eintrag {entry}, ohne $M$. Solange ein Vielfaches von $M$ {negative} ist, geht eine solche Spalte vor.",
    ),
    Fault.ROW_FEASIBLE: Phrase(
        "${x} = {value}$ is not negative, so its row needs no mending.",
        "${x} = {value}$ ist nicht negativ; an dieser Zeile ist nichts zu beheben.",
    ),
    Fault.ZERO_PIVOT: Phrase(
        "With {x} the pivot would be 0, and a row cannot be divided by 0.",
        "Mit {x} wäre das Pivotelement 0, und durch 0 lässt sich eine Zeile nicht teilen.",
    ),
}
NO_GAIN = Phrase(
    "{x} has 0 in the {row} row: raising it would leave {goal} as it is.",
    "{x} hat 0 in der {row}-Zeile: Wächst {x}, so bleibt {goal} gleich.",
)
WRONG_SIGN = Phrase(
    "The entry of {leave} in this column is {entry}: {leave} grows along with {enter} and never reaches 0. Only {positive_pivot} entries take part in the ratio test.",
    "Der Eintrag von {leave} in dieser Spalte ist {entry}: {leave} wächst mit {enter} und erreicht nie 0. Quotienten gibt es nur für {positive_pivot}e Einträge.",
)
DUAL_WRONG_SIGN = Phrase(
    "The entry of {enter} in this row is {entry}: raising {enter} would push {leave} further below 0. The pivot must be {negative_pivot}.",
    "Der Eintrag von {enter} in dieser Zeile ist {entry}: Wächst {enter}, so fällt {leave} weiter unter 0. Das Pivotelement muss {negative_pivot} sein.",
)
NOT_SMALLEST = Phrase(
    "{leave} has ratio {ratio}, but {best} reaches zero at {least}: it would become {value}.",
    "{leave} hat den Quotienten {ratio}, aber {best} erreicht schon bei {least} die Null und würde {value}.",
)
DUAL_NOT_SMALLEST = Phrase(
    "{enter} has ratio {ratio}, but {best} has only {least}: its entry in the {row} row would become {value}.",
    "{enter} hat den Quotienten {ratio}, aber {best} nur {least}: Dessen Eintrag in der {row}-Zeile würde {value}.",
)

CAN_IMPROVE = Phrase(
    "Not yet: the {row} row still has the {negative} entry {entry}, so {goal} can still {rise}.",
    "Noch nicht: Die {row}-Zeile hat noch den {negative}en Eintrag {entry}; {goal} kann also noch {rise}.",
)
NO_FEASIBLE_POINT_YET = Phrase(
    "The artificials still sum to {sum}. Without a feasible point nothing can be called unbounded.",
    "Die künstlichen Variablen haben noch die Summe {sum}. Ohne zulässigen Punkt kann von unbeschränkt keine Rede sein.",
)
EVERY_COLUMN_STOPS = Phrase(
    "Every column that {raises} {goal} has a {positive_pivot} entry, which stops its growth.",
    "Jede Spalte, die {goal} {raises}, hat einen {positive_pivot}en Eintrag, der ihr Wachstum begrenzt.",
)
HAS_FEASIBLE_POINT = Phrase(
    "This tableau's own solution is feasible: no value is negative, and no artificial is above 0.",
    "Die Basislösung dieses Tableaus ist zulässig: Kein Wert ist negativ, und keine künstliche Variable liegt über 0.",
)
ARTIFICIALS_LEFT = Phrase(
    "The artificials still sum to {sum}, so this point does not satisfy the constraints.",
    "Die künstlichen Variablen haben noch die Summe {sum}; der Punkt erfüllt die Nebenbedingungen also nicht.",
)
ONLY_PHASE_ONE = Phrase(
    "That is the optimum only of {goal}. What does its value say about the problem itself?",
    "Das ist nur das Optimum von {goal}. Was sagt sein Wert über das eigentliche Problem?",
)
WRONG_END = {
    Ending.INFEASIBLE: HAS_FEASIBLE_POINT,
    Ending.UNBOUNDED: Phrase(
        "No column {raises} {goal}, so it cannot {grow} without limit.",
        "Keine Spalte {raises} {goal}; es kann also nicht beliebig {grow}.",
    ),
    Ending.FEASIBLE: Phrase(
        "The point is feasible, but this is not phase 1, and the {row} row says more.",
        "Der Punkt ist zulässig, aber dies ist nicht Phase 1, und die {row}-Zeile sagt mehr.",
    ),
    Ending.OPTIMAL: ONLY_PHASE_ONE,
}
STILL_NEGATIVE = Phrase(
    "Not yet: a basic variable is still negative, at {value}.",
    "Noch nicht: Eine Basisvariable ist mit {value} noch negativ.",
)
EVERY_ROW_MENDABLE = Phrase(
    "This point is not feasible, but every negative row has a {negative_pivot} entry, so a pivot can go on.",
    "Dieser Punkt ist nicht zulässig, doch jede negative Zeile hat einen {negative_pivot}en Eintrag; ein Austauschschritt ist also möglich.",
)
DUAL_IS_BOUNDED = Phrase(
    "The {row} row has no {negative} entry, so {z} can never {exceed} its present value.",
    "Die {row}-Zeile hat keinen {negative}en Eintrag; {z} kann seinen jetzigen Wert also nie {exceed}.",
)
PIVOT_EXISTS = Phrase(
    "The method does not end here: there is an entry that can be the pivot.",
    "Das Verfahren endet hier nicht: Es gibt einen Eintrag, der Pivotelement sein kann.",
)
NO_PIVOT = {
    "leave": Phrase(
        "Nothing stops {x} from growing, and the artificials sum to {sum}. That points to another ending.",
        "Nichts begrenzt {x}, und die künstlichen Variablen haben die Summe {sum}. Das spricht für ein anderes Ende.",
    ),
    "dual-enter": Phrase(
        "${x} = {value}$ is negative, and nothing in its row can raise it. That points to another ending.",
        "${x} = {value}$ ist negativ, und nichts in der Zeile kann den Wert heben. Das spricht für ein anderes Ende.",
    ),
}
WITHOUT_ARTIFICIALS = {
    HAS_FEASIBLE_POINT: Phrase(
        "This tableau's own solution is feasible: no value is negative.",
        "Die Basislösung dieses Tableaus ist zulässig: Kein Wert ist negativ.",
    ),
    NO_PIVOT["leave"]: Phrase(
        "This tableau's own solution is feasible, and nothing stops {x} from growing. What does that mean for {goal}?",
        "Die Basislösung dieses Tableaus ist zulässig, und nichts begrenzt {x}. Was bedeutet das für {goal}?",
    ),
}

TRIAL = Phrase("If {enter} entered and {leave} left", "Probe: {enter} kommt, {leave} geht")
LEFT_THE_REGION = Phrase(
    "{values} {values|is|are} negative: this point lies outside the feasible region.",
    "{values} {values|ist|sind} negativ: Der Punkt liegt außerhalb des zulässigen Bereichs.",
)
LOST_OPTIMALITY = Phrase(
    "The {row} row is now {negative} under {x}: the tableau is no longer dual feasible.",
    "Die {row}-Zeile ist jetzt bei {x} {negative}: Das Tableau ist nicht mehr dual zulässig.",
)
GOES_FROM_TO = Phrase("{goal} goes from {old} to {new}.", "{goal} geht von {old} auf {new}.")

DRILL_RATIOS = Phrase(
    "The ratios for ${places}$ (`-` where there is none):",
    "Die Quotienten für ${places}$ (`-`, wo es keinen gibt):",
)
NO_RATIO = Phrase(
    "only a {positive_pivot} entry has a ratio",
    "nur ein {positive_pivot}er Eintrag hat einen Quotienten",
)
NO_DUAL_RATIO = Phrase(
    "only a {negative_pivot} entry has a ratio",
    "nur ein {negative_pivot}er Eintrag hat einen Quotienten",
)
DRILL_ROW = Phrase("The new row of {row} ({columns}):", "Die neue Zeile {row} ({columns}):")
RULE_RATIOS = Phrase(
    "Divide each right-hand side by the size of its entry in the pivot column, where that entry is {positive_pivot}.",
    "Teilen Sie jede rechte Seite durch den Betrag ihres Eintrags in der Pivotspalte, sofern er {positive_pivot} ist.",
)
RULE_DUAL_RATIOS = Phrase(
    "For each {negative_pivot} entry of the pivot row, divide the entry of the {row} row by it and drop the sign.",
    "Teilen Sie für jeden {negative_pivot}en Eintrag der Pivotzeile den Eintrag der {row}-Zeile durch ihn, ohne Vorzeichen.",
)
RULE_PIVOT_ROW = Phrase(
    "The pivot row is divided by the pivot.", "Die Pivotzeile wird durch das Pivotelement geteilt."
)
RULE_OTHER_ROW = Phrase(
    "From the old row, take the multiple of the new pivot row that makes its entry for {x} 0.",
    "Von der alten Zeile wird das Vielfache der neuen Pivotzeile abgezogen, das ihren Eintrag bei {x} zu 0 macht.",
)
RULE_ZJ = Phrase(
    "Multiply each entry of a column by the cost of its row's basic variable, and add up.",
    "Multiplizieren Sie jeden Eintrag einer Spalte mit den Kosten der Basisvariablen seiner Zeile und addieren Sie.",
)
RULE_DIFFERENCE = Phrase(
    "In each column, take the difference {difference} of the two rows.",
    "Bilden Sie in jeder Spalte die Differenz {difference} der beiden Zeilen.",
)
CELL_FOR = Phrase("{cell} for {x}", "{cell} bei {x}")
