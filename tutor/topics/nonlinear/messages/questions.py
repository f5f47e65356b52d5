"""What the interactive mode asks."""

from tutor.core.message import Phrase

ANSWERS = {
    "yes": Phrase("yes", "ja"),
    "no": Phrase("no", "nein"),
    "kept": Phrase("keep", "behalten"),
    "infeasible": Phrase("infeasible", "unzulässig"),
    "negative": Phrase("negative", "negativ"),
    "minimum": Phrase("minimum", "Minimum"),
    "maximum": Phrase("maximum", "Maximum"),
    "saddle": Phrase("saddle", "Sattelpunkt"),
    "stalled": Phrase("stalled", "steckt fest"),
}

CONVEX = Phrase(
    "Is the problem convex? Answer `yes` or `no`.",
    "Ist das Problem konvex? Antworten Sie mit `ja` oder `nein`.",
)
CONVEX_RULE = Phrase(
    "$f$ and the $g_i$ of all inequalities must be convex, and all equations linear.",
    "$f$ und die $g_i$ aller Ungleichungen müssen konvex sein, alle Gleichungen linear.",
)
MUST_BE_CONVEX = Phrase("{f} must be convex.", "{f} {f|muss|müssen} konvex sein.")
CONVEX_LOOK = Phrase(
    "A function is convex if its Hessian is positive semidefinite everywhere. Work out the second derivatives from the gradients above.",
    "Eine Funktion ist konvex, wenn ihre Hesse-Matrix überall positiv semidefinit ist. Bilden Sie aus den Gradienten oben die zweiten Ableitungen.",
)
CONVEX_WHY = Phrase(
    "In a convex problem every local minimum is global, and the Kuhn-Tucker conditions are sufficient.",
    "Bei einem konvexen Problem ist jedes lokale Minimum global, und die Kuhn-Tucker-Bedingungen sind hinreichend.",
)
ALL_CONVEX = Phrase(
    "{f} {f|is|are all} convex, so the problem is.",
    "{f} {f|ist|sind alle} konvex, also auch das Problem.",
)
HESSIAN_FAILS = Phrase(
    "The Hessian of {f} is not positive semidefinite{where}: {d} gives {value}.",
    "Die Hesse-Matrix von {f} ist{where} nicht positiv semidefinit: {d} ergibt {value}.",
)

JUDGE = Phrase(
    "What becomes of this solution: `keep`, `infeasible`, or `negative` (a multiplier)?",
    "Was wird aus dieser Lösung: `behalten`, `unzulässig` oder `negativ` (ein Multiplikator)?",
)
JUDGE_RULE = Phrase(
    "It must also satisfy the inequalities that are not active, and no inequality may have a negative multiplier.",
    "Sie muss auch die nicht aktiven Ungleichungen erfüllen, und keine Ungleichung darf einen negativen Multiplikator haben.",
)
JUDGE_WITH_SIGNS = Phrase(
    "What becomes of this solution: `keep`, `infeasible`, or `negative` (a multiplier, or a derivative of $L$)?",
    "Was wird aus dieser Lösung: `behalten`, `unzulässig` oder `negativ` (ein Multiplikator oder eine Ableitung von $L$)?",
)
JUDGE_RULE_WITH_SIGNS = Phrase(
    "It must also satisfy the inequalities that are not active. Neither an inequality's multiplier nor a $∂L/∂x_j$ may be negative.",
    "Sie muss auch die nicht aktiven Ungleichungen erfüllen. Weder der Multiplikator einer Ungleichung noch ein $∂L/∂x_j$ darf negativ sein.",
)
JUDGE_LOOK = Phrase(
    "Look at the signs of {values}.",
    "Achten Sie auf die Vorzeichen von {values}.",
)
JUDGE_WHY = Phrase(
    "The equations are only part of the conditions. A negative multiplier says that $f$ falls if the point moves off that constraint, into the feasible region.",
    "Die Gleichungen sind nur ein Teil der Bedingungen. Ein negativer Multiplikator besagt, dass $f$ fällt, wenn man von dieser Restriktion weg in den zulässigen Bereich geht.",
)
IS_FEASIBLE = Phrase("The point is feasible: {values}.", "Der Punkt ist zulässig: {values}.")
NONE_NEGATIVE = Phrase(
    "None of these is negative: {values}.",
    "Keiner dieser Werte ist negativ: {values}.",
)
DRILL_CASE = Phrase(
    "Solve the equations: type {unknowns}.",
    "Lösen Sie die Gleichungen: Geben Sie {unknowns} ein.",
)

ENTER = Phrase(
    "Which variable enters? (or: optimal, stalled)",
    "Welche Variable kommt in die Basis? (oder: optimal, steckt fest)",
)
ENTER_RULE = Phrase(
    "While an artificial is above 0, take the {most_negative} entry of the {row} row among the columns whose partner is not basic.",
    "Solange eine künstliche Variable größer als 0 ist, wählen Sie den {most_negative}n Eintrag der {row}-Zeile unter den Spalten, deren Partnerin nicht in der Basis ist.",
)
LEMKE_RULE = Phrase(
    "While the artificial is above 0, the partner of the variable that has just left enters.",
    "Solange die künstliche Variable größer als 0 ist, kommt die Partnerin der Variablen in die Basis, die sie soeben verlassen hat.",
)
ENTER_LOOK = Phrase(
    "The artificials sum to {sum}. The basis is {basis}.",
    "Die künstlichen Variablen haben die Summe {sum}. Die Basis ist {basis}.",
)
PAIRS = Phrase("The pairs are {pairs}.", "Die Paare sind {pairs}.")
ENTER_WHY = Phrase(
    "Non-basic variables are 0. If two partners are never basic together, their product stays 0, so complementarity holds in every tableau.",
    "Nichtbasisvariablen sind 0. Sind zwei Partnerinnen nie zugleich in der Basis, bleibt ihr Produkt 0; die Komplementarität gilt dann in jedem Tableau.",
)
NOT_YET = Phrase(
    "The artificials still sum to {sum}, so the equations are not solved yet.",
    "Die künstlichen Variablen haben noch die Summe {sum}; die Gleichungen sind also noch nicht gelöst.",
)
CAN_GO_ON = Phrase(
    "{x} may enter, so the method has not stalled.",
    "{x} darf in die Basis; das Verfahren steckt also nicht fest.",
)
JUST_LEFT = Phrase(
    "{x} has just left the basis: it is its partner's turn.",
    "{x} hat die Basis soeben verlassen: Jetzt ist ihre Partnerin an der Reihe.",
)
IS_BASIC = Phrase("{x} is basic already.", "{x} ist schon in der Basis.")
IS_ARTIFICIAL = Phrase(
    "{x} is artificial, and does not return to the basis.",
    "{x} ist künstlich und kehrt nicht in die Basis zurück.",
)
NO_GAIN = Phrase(
    "{x} has the entry {entry}, which is not {negative}: it would not lower the artificials.",
    "{x} hat den Eintrag {entry}, der nicht {negative} ist: Die künstlichen Variablen würden nicht kleiner.",
)

PROMPTS = {
    "descent": Phrase(
        "Which is the direction $d$ of steepest descent? {offers}",
        "Wie lautet die Richtung $d$ des steilsten Abstiegs? {offers}",
    ),
    "newton": Phrase(
        "Which is Newton's direction $d$? {offers}",
        "Wie lautet die Newton-Richtung $d$? {offers}",
    ),
    "step": Phrase(
        "Which is the best step length $μ$? {offers}",
        "Welche Schrittweite $μ$ ist die beste? {offers}",
    ),
    "active": Phrase(
        "Which constraints are active? {offers}",
        "Welche Restriktionen sind aktiv? {offers}",
    ),
}
RULES = {
    "descent": Phrase(
        "Work out the gradient at the point, and turn it round.",
        "Berechnen Sie den Gradienten im Punkt und kehren Sie ihn um.",
    ),
    "newton": Phrase(
        "Work out the gradient and the Hessian at the point, and solve $H·d = −∇f$.",
        "Berechnen Sie Gradient und Hesse-Matrix im Punkt und lösen Sie $H·d = −∇f$.",
    ),
    "step": Phrase(
        "Put $x + μ·d$ into $f$, and find the $μ$ that makes it least among the steps that are allowed.",
        "Setzen Sie $x + μ·d$ in $f$ ein und bestimmen Sie das $μ$, das unter den erlaubten Schritten den kleinsten Wert liefert.",
    ),
    "active": Phrase(
        "A constraint is active where its $g_i$ is 0.",
        "Eine Restriktion ist dort aktiv, wo ihr $g_i$ gleich 0 ist.",
    ),
}
WHY = {
    "descent": Phrase(
        "The gradient points the way in which $f$ grows fastest, so $f$ falls fastest the opposite way.",
        "Der Gradient zeigt in Richtung des stärksten Anstiegs; in der Gegenrichtung fällt $f$ also am schnellsten.",
    ),
    "newton": Phrase(
        "The quadratic approximation of $f$ has the gradient $∇f + H·d$. Newton's step makes that 0.",
        "Die quadratische Näherung von $f$ hat den Gradienten $∇f + H·d$. Der Newton-Schritt macht ihn zu 0.",
    ),
    "step": Phrase(
        "On the ray, $f$ is a function of $μ$ alone. A shorter step gives away progress, and a longer one climbs again or leaves the feasible region.",
        "Auf dem Strahl hängt $f$ nur von $μ$ ab. Ein kürzerer Schritt verschenkt Fortschritt, ein längerer steigt wieder an oder verlässt den zulässigen Bereich.",
    ),
    "active": Phrase(
        "Only an active constraint can be violated by an arbitrarily short step, so only those limit the direction.",
        "Nur eine aktive Restriktion kann schon ein beliebig kurzer Schritt verletzen; nur diese schränken daher die Richtung ein.",
    ),
}
POINT = Phrase("Iteration {n} starts from {point}.", "Iteration {n} beginnt in {point}.")
GOING = Phrase("From {point}, the direction is {d}.", "Von {point} aus ist die Richtung {d}.")
TRY_EACH = Phrase(
    "Work out $f(x + μ·d)$ for each of the lengths.",
    "Berechnen Sie $f(x + μ·d)$ für jede der Schrittweiten.",
)
NONE = Phrase("none", "keine")
THERE = Phrase("There, {values}.", "Dort ist {values}.")
HESSIAN_ROWS = Phrase(
    "The rows of the Hessian are {rows}.",
    "Die Zeilen der Hesse-Matrix sind {rows}.",
)
IT_IS = Phrase("It is ({letter}): {value}.", "Es ist ({letter}): {value}.")
MISTAKES = {
    "uphill": Phrase(
        "The sign is wrong: the gradient is {gradient}, and the formula has $−∇f$.",
        "Das Vorzeichen stimmt nicht: Der Gradient ist {gradient}, und in der Formel steht $−∇f$.",
    ),
    "mixed": Phrase(
        "The coordinates are mixed up: the gradient is {gradient}.",
        "Die Koordinaten sind vertauscht: Der Gradient ist {gradient}.",
    ),
    "steepest": Phrase(
        "That is $−∇f$ itself, with {gradient}. The Hessian is missing.",
        "Das ist $−∇f$ selbst, mit {gradient}. Die Hesse-Matrix fehlt.",
    ),
    "product": Phrase(
        "That is $−H·∇f$, with {gradient}. Newton's step needs the inverse of $H$.",
        "Das ist $−H·∇f$, mit {gradient}. Der Newton-Schritt braucht die Inverse von $H$.",
    ),
}
TOO_FAR = Phrase(
    "That leaves the feasible region, which ends at {mu}.",
    "Das verlässt den zulässigen Bereich; er endet bei {mu}.",
)
OUTSIDE_DOMAIN = Phrase("$f$ has no value there.", "Dort hat $f$ keinen Wert.")
NOT_LEAST = Phrase(
    "That step gives {value}, and another gives less.",
    "Dieser Schritt ergibt {value}; ein anderer ergibt weniger.",
)
NOT_FIRST = Phrase(
    "$f$ has a minimum on the ray before that, and the search stops at the first.",
    "$f$ hat schon vorher ein Minimum auf dem Strahl, und die Suche endet beim ersten.",
)
IS_ACTIVE = Phrase("{name} is active: {value}.", "{name} ist aktiv: {value}.")
IS_INACTIVE = Phrase("{name} is not active: {value}.", "{name} ist nicht aktiv: {value}.")
DRILL_GRADIENT = Phrase(
    "Type the gradient at this point.",
    "Geben Sie den Gradienten in diesem Punkt ein.",
)
DRILL_POINT = Phrase(
    "Type the next point, $x + μ·d$.",
    "Geben Sie den nächsten Punkt $x + μ·d$ ein.",
)

GO_ON = Phrase(
    "Is another round needed? Answer `yes` or `no`.",
    "Ist eine weitere Runde nötig? Antworten Sie mit `ja` oder `nein`.",
)
GO_ON_RULE = Phrase(
    "The method stops when {measure} is at most ${eps}$.",
    "Das Verfahren endet, wenn {measure} höchstens ${eps}$ ist.",
)
GO_ON_WHY = {
    "penalty": Phrase(
        "The minimisers lie outside the feasible region. Only when the penalty that they pay is negligible are they close enough to it.",
        "Die Minimalpunkte liegen außerhalb des zulässigen Bereichs. Erst wenn ihre Strafkosten vernachlässigbar sind, liegen sie nahe genug daran.",
    ),
    "barrier": Phrase(
        "The barrier keeps the minimisers away from the boundary. In a convex problem that costs at most $μ$ for each constraint.",
        "Die Barriere hält die Minimalpunkte vom Rand fern. Bei einem konvexen Problem kostet das höchstens $μ$ je Restriktion.",
    ),
}
GO_ON_PLACE = {
    "penalty": Phrase(
        "Put the values of the $g_i$ above into $S$, and multiply by this round's $μ$.",
        "Setzen Sie die obigen Werte der $g_i$ in $S$ ein und multiplizieren Sie mit dem $μ$ dieser Runde.",
    ),
    "barrier": Phrase(
        "$m$ is the number of constraints, and $μ$ stands in the round's heading.",
        "$m$ ist die Zahl der Restriktionen; $μ$ steht in der Überschrift der Runde.",
    ),
}

NOW_AT = Phrase("The method is now at {point}.", "Das Verfahren steht jetzt in {point}.")
GRADIENT_THERE = Phrase("At {point}, {gradient}.", "In {point} ist {gradient}.")
OPTIMUM_THERE = Phrase(
    "At {point} the direction problem has the optimum {z}.",
    "In {point} hat das Richtungsproblem das Optimum {z}.",
)
ITERATE_ON = Phrase(
    "Does the method go on from here? Answer `yes` or `no`.",
    "Geht das Verfahren von hier aus weiter? Antworten Sie mit `ja` oder `nein`.",
)
STOPPING_RULES = {
    "gradient": Phrase("It stops when $‖∇f‖ < {eps}$.", "Es endet, sobald $‖∇f‖ < {eps}$ ist."),
    "direction": Phrase("It stops when $z ≥ −{eps}$.", "Es endet, sobald $z ≥ −{eps}$ ist."),
}
STOPPING_PLACES = {
    "gradient": Phrase(
        "Put the point into $∇f$. Its length is the root of the sum of its squared entries.",
        "Setzen Sie den Punkt in $∇f$ ein. Die Länge ist die Wurzel aus der Summe der quadrierten Einträge.",
    ),
    "direction": Phrase(
        "Look at the sign and the size of $z$.", "Achten Sie auf Vorzeichen und Betrag von $z$."
    ),
}
STOPPING_WHY = {
    "gradient": Phrase(
        "At a minimum the gradient is 0. While it is not, $f$ still falls in some direction.",
        "In einem Minimum ist der Gradient 0. Solange er es nicht ist, fällt $f$ noch in irgendeiner Richtung.",
    ),
    "direction": Phrase(
        "$z < 0$ says that some direction both lowers $f$ and stays feasible.",
        "$z < 0$ bedeutet, dass es eine Richtung gibt, die $f$ senkt und zulässig bleibt.",
    ),
}
ITERATION_VERDICTS = {
    ("gradient", "yes"): Phrase(
        "{measure} is not below ${eps}$: go on.",
        "{measure} liegt nicht unter ${eps}$: Es geht weiter.",
    ),
    ("gradient", "no"): Phrase(
        "{measure} is below ${eps}$: stop.", "{measure} liegt unter ${eps}$: Wir hören auf."
    ),
    ("direction", "yes"): Phrase(
        "{measure} is below $−{eps}$: go on.", "{measure} liegt unter $−{eps}$: Es geht weiter."
    ),
    ("direction", "no"): Phrase(
        "{measure} is not below $−{eps}$: stop.",
        "{measure} liegt nicht unter $−{eps}$: Wir hören auf.",
    ),
}

MEETS_CONDITIONS = Phrase(
    "Does this point satisfy the Kuhn-Tucker conditions? Answer `yes` or `no`.",
    "Erfüllt dieser Punkt die Kuhn-Tucker-Bedingungen? Antworten Sie mit `ja` oder `nein`.",
)
MEETS_RULE = Phrase(
    "It must be feasible. Then give each inactive constraint the multiplier 0, solve the stationarity for the others, and check their signs.",
    "Er muss zulässig sein. Setzen Sie dann die Multiplikatoren der inaktiven Restriktionen auf 0, bestimmen Sie die übrigen aus der Stationarität und prüfen Sie die Vorzeichen.",
)
MEETS_RULE_FREE = Phrase("The gradient must be 0 there.", "Der Gradient muss dort 0 sein.")
MEETS_PLACE_FREE = Phrase(
    "Put the point into the equations above.", "Setzen Sie den Punkt in die obigen Gleichungen ein."
)
MEETS_WHY = Phrase(
    "The conditions say that $f$ has no negative slope in any feasible direction.",
    "Die Bedingungen besagen, dass $f$ in keiner zulässigen Richtung eine negative Steigung hat.",
)
RULE_FOR_GRADIENT = Phrase(
    "Differentiate with respect to each variable, and put in the point.",
    "Leiten Sie nach jeder Variablen ab und setzen Sie den Punkt ein.",
)
RULE_FOR_POINT = Phrase(
    "To each coordinate, add the step length times that coordinate of the direction.",
    "Addieren Sie zu jeder Koordinate die Schrittweite mal dieselbe Koordinate der Richtung.",
)
RULE_FOR_CASE = Phrase(
    "Active constraints hold with equality, and the others have the multiplier 0. Solve for one unknown and substitute.",
    "Aktive Nebenbedingungen gelten mit Gleichheit, die übrigen haben den Multiplikator 0. Lösen Sie nach einer Unbekannten auf und setzen Sie ein.",
)
