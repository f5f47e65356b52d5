from tutor.core.message import Phrase
from tutor.topics.linear.bounded.choices import Stop

KEEP_BOUNDS = Phrase(
    "({n}) Keep the upper {bounds|bound|bounds} {bounds} out of the tableau. The ratio test will watch over {bounds|it|them}.",
    "({n}) Die {bounds|obere Schranke|oberen Schranken} {bounds} {bounds|kommt|kommen} nicht ins Tableau. Die Quotientenregel wird sie berücksichtigen.",
)
FROM_ROWS = Phrase(
    "{rows} {rows|is such a bound and needs|are such bounds and need} no row.",
    "{rows} {rows|ist eine solche Schranke und braucht|sind solche Schranken und brauchen} keine Zeile.",
)
STAY_ROWS = Phrase(
    "({n}) An upper bound that lies below the lower one, or that another undercuts, is written as a row:",
    "({n}) Eine obere Schranke, die unter der unteren liegt oder von einer anderen unterboten wird, wird zur Nebenbedingung:",
)
NO_BOUNDS = Phrase(
    "There is no upper bound to keep out of the tableau, so this is the ordinary simplex method.",
    "Es gibt keine obere Schranke, die außerhalb des Tableaus bleiben könnte; dies ist also der gewöhnliche Simplexalgorithmus.",
)
AT_UPPER_BOUND = Phrase(
    "{x} {x|is|are} basic at {x|its upper bound|their upper bounds}.",
    "{x} {x|ist Basisvariable an ihrer oberen Schranke|sind Basisvariablen an ihren oberen Schranken}.",
)

THREE_LIMITS = Phrase(
    "{x} can grow until the first of three limits:",
    "{x} kann bis zur ersten von drei Grenzen wachsen:",
)
STOPS = {
    Stop.ZERO: Phrase(
        "(a) A basic variable falls to 0: {limits}.",
        "(a) Eine Basisvariable fällt auf 0: {limits}.",
    ),
    Stop.UPPER: Phrase(
        "(b) A basic variable rises to its upper bound: {limits}.",
        "(b) Eine Basisvariable steigt auf ihre obere Schranke: {limits}.",
    ),
    Stop.OWN: Phrase(
        "(c) {x} reaches its own upper bound: {limits}.",
        "(c) {x} erreicht die eigene obere Schranke: {limits}.",
    ),
}
NEVER = Phrase("never", "nie")
LIMIT_OF = Phrase("{x} at {limit}", "{x} bei {limit}")
OWN_LIMIT = Phrase("at {limit}", "bei {limit}")
FIRST_LIMIT = {
    Stop.ZERO: Phrase(
        "The smallest limit is {limit}: {x} falls to 0 and leaves.",
        "Die kleinste Grenze ist {limit}: {x} fällt auf 0 und liefert die Pivotzeile.",
    ),
    Stop.UPPER: Phrase(
        "The smallest limit is {limit}: {x} rises to its upper bound {upper} and leaves.",
        "Die kleinste Grenze ist {limit}: {x} steigt auf die obere Schranke {upper} und liefert die Pivotzeile.",
    ),
    Stop.OWN: Phrase(
        "The smallest limit is {limit}: {x} reaches its own upper bound, so the basis stays and there is no pivot.",
        "Die kleinste Grenze ist {limit}: {x} erreicht die eigene obere Schranke; die Basis bleibt, und es wird nicht getauscht.",
    ),
}
ZERO_STEP = Phrase(
    "The limit is 0: this step changes neither the point nor {goal}.",
    "Die Grenze ist 0: Dieser Schritt ändert weder den Punkt noch {goal}.",
)
SUBSTITUTE_COLUMN = Phrase(
    "Put {substitution} with {bounds}, so that {new} is non-basic at 0. The entries of {x} change their signs and now belong to {new}, and the values are those at ${x} = {upper}$:",
    "Wir setzen {substitution} mit {bounds}; dann ist {new} Nichtbasisvariable mit dem Wert 0. Die Einträge von {x} wechseln das Vorzeichen und gehören nun zu {new}, und die Werte sind die für ${x} = {upper}$:",
)
SUBSTITUTE_ROW = Phrase(
    "A variable has to leave at 0, so first put {substitution} with {bounds}. The row of {x} becomes that of {new}: its non-basic entries change their signs, and its value is {value}.",
    "Eine Variable muss die Basis mit dem Wert 0 verlassen; darum setzen wir zuerst {substitution} mit {bounds}. Die Zeile von {x} wird zur Zeile von {new}: Ihre Einträge bei den Nichtbasisvariablen wechseln das Vorzeichen, und ihr Wert ist {value}.",
)
NEW_COSTS = Phrase(
    "The objective now reads {objective}. The constant belongs to the objective's value.",
    "Die Zielfunktion lautet nun {objective}. Die Konstante gehört zum Zielfunktionswert.",
)
NOW_PIVOT = Phrase(
    "The point is the same. Now {enter} enters and {leave} leaves, by an ordinary pivot with the ratio {ratio}.",
    "Der Punkt ist derselbe. Nun folgt ein gewöhnlicher Austauschschritt mit der Pivotspalte {enter}, der Pivotzeile {leave} und dem Quotienten {ratio}.",
)
NO_BOUND_STOPS = Phrase(
    "No upper bound stops {x} either, neither its own nor that of a basic variable.",
    "Auch keine obere Schranke hält {x} auf, weder die eigene noch die einer Basisvariablen.",
)

WHICH_STOPS = Phrase(
    "{x} grows. Which variable reaches a bound first? (a basic one or {x} itself; or: unbounded)",
    "{x} wächst. Welche Variable erreicht zuerst eine Schranke? (eine Basisvariable oder {x} selbst; oder: unbeschränkt)",
)
BOUNDS_ARE = Phrase("Upper bounds: {bounds}.", "Obere Schranken: {bounds}.")
LIMIT_RULE = Phrase(
    "A basic variable with a {positive_pivot} entry under {x} falls: divide its value by the size of the entry. One with a {negative_pivot} entry rises: divide its distance to its upper bound, if it has one. {x} may have an upper bound too. The smallest of these limits decides.",
    "Eine Basisvariable mit {positive_pivot}em Eintrag bei {x} fällt: Teilen Sie ihren Wert durch den Betrag des Eintrags. Eine mit {negative_pivot}em Eintrag steigt: Teilen Sie ihren Abstand zur oberen Schranke, falls sie eine hat. Auch {x} kann eine obere Schranke haben. Die kleinste dieser Grenzen entscheidet.",
)
COMPARE_LIMITS = Phrase("Compare the limits: {cells}.", "Vergleichen Sie die Grenzen: {cells}.")
WHY_LIMITS = Phrase(
    "Every variable must stay between 0 and its upper bound. The bounds have no rows that would see to that, so {x} may grow only until the first variable reaches either end.",
    "Jede Variable muss zwischen 0 und ihrer oberen Schranke bleiben. Die Schranken haben keine Zeilen, die dafür sorgen; also darf {x} nur wachsen, bis die erste Variable an ein Ende stößt.",
)
UNMOVED = Phrase(
    "{x} has 0 in this column, so it stays as it is while {enter} grows.",
    "{x} hat in dieser Spalte 0 und bleibt also gleich, während {enter} wächst.",
)
NO_UPPER_BOUND = Phrase(
    "{x} grows, and has no upper bound that it could reach.",
    "{x} wächst und hat keine obere Schranke, die das begrenzen könnte.",
)
STAYS_AT_ZERO = Phrase(
    "{x} is not basic, so it stays at 0 while {enter} grows.",
    "{x} ist Nichtbasisvariable und bleibt 0, während {enter} wächst.",
)
TOO_FAR = Phrase(
    "The limit of {x} is {limit}, but that of {first} is only {least}: it would become {value}, outside its bounds.",
    "Die Grenze von {x} ist {limit}, die von {first} aber nur {least}: {first} würde {value} und verließe damit den erlaubten Bereich.",
)
LIMIT_EXISTS = Phrase(
    "The method does not end here: some variable reaches a bound as {x} grows.",
    "Das Verfahren endet hier nicht: Wenn {x} wächst, erreicht eine Variable eine Schranke.",
)
EVERY_COLUMN_STOPS = Phrase(
    "Every column that improves {goal} meets a limit: a variable falls to 0 or reaches its upper bound.",
    "Jede Spalte, die {goal} verbessert, stößt an eine Grenze: Eine Variable fällt auf 0 oder erreicht ihre obere Schranke.",
)
TRIAL = Phrase(
    "If {enter} grew until {leave} reached its bound",
    "Probe: {enter} wächst, bis {leave} an der Schranke ist",
)
OUT_OF_BOUNDS = Phrase(
    "{values} {values|breaks its bounds|break their bounds}: this point lies outside the feasible region.",
    "{values} {values|verletzt|verletzen} eine Schranke: Der Punkt liegt außerhalb des zulässigen Bereichs.",
)

DRILL_LIMITS = Phrase(
    "The limits that ${places}$ set (`-` where there is none):",
    "Die Grenzen durch ${places}$ (`-`, wo es keine gibt):",
)
NO_LIMIT = Phrase(
    "it reaches neither 0 nor an upper bound", "weder 0 noch eine obere Schranke wird erreicht"
)
OWN_BOUND = Phrase("its own upper bound is {upper}", "die eigene obere Schranke ist {upper}")
DRILL_VALUES = Phrase(
    "The values of ${places}$ after the substitution:",
    "Die Werte von ${places}$ nach der Substitution:",
)
RULE_VALUES = Phrase(
    "A variable at its upper bound $u$ is replaced by $u$ minus its complement. Put that into each row that holds it.",
    "Eine Variable an ihrer oberen Schranke $u$ wird durch $u$ minus ihr Komplement ersetzt. Setzen Sie das in jede Zeile ein, die sie enthält.",
)
