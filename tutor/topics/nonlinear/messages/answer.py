"""The answer, the methods' names and the picture's caption."""

from tutor.core.message import Phrase

TITLES = {
    "kkt": Phrase("the Kuhn-Tucker conditions", "den Kuhn-Tucker-Bedingungen"),
    "wolfe": Phrase("Wolfe's method", "dem Verfahren von Wolfe"),
    "gradient": Phrase("steepest descent", "dem Gradientenverfahren"),
    "newton": Phrase("Newton's method", "dem Newton-Verfahren"),
    "zoutendijk": Phrase("Zoutendijk's method", "dem Verfahren von Zoutendijk"),
    "penalty": Phrase("the penalty method", "dem Penalty-Verfahren"),
    "barrier": Phrase("the barrier method", "dem Barriere-Verfahren"),
}

MINIMUM = Phrase("minimum", "Minimum")
MAXIMUM = Phrase("maximum", "Maximum")
OPTIMAL = Phrase("Global {extremum}: {value}.", "Globales {extremum}: {value}.")
CONVERGED = Phrase(
    "Converged after {count}: {value}.",
    "Konvergiert nach {count}: {value}.",
)
ITERATIONS = Phrase("{n} {n|iteration|iterations}", "{n} {n|Iteration|Iterationen}")
ROUNDS = Phrase("{n} {n|round|rounds}", "{n} {n|Runde|Runden}")
ENDS_AT_SADDLE = Phrase(
    "No {extremum}: after {count} the method stops at a saddle point, with {value}.",
    "Kein {extremum}: Nach {count} bleibt das Verfahren in einem Sattelpunkt stehen, mit {value}.",
)
ENDS_ELSEWHERE = Phrase(
    "No {extremum}: after {count} the stopping rule is met, with {value}, but there are better points close by.",
    "Kein {extremum}: Nach {count} ist zwar die Abbruchbedingung erfüllt, mit {value}, doch ganz in der Nähe gibt es bessere Punkte.",
)
BETTER_POINT = Phrase(
    "{point} is feasible and has {value}.",
    "{point} ist zulässig und hat {value}.",
)
CANDIDATE = Phrase(
    "Best candidate, not proved optimal: {value}.",
    "Bester Kandidat, nicht als optimal bewiesen: {value}.",
)
POINT_IS_CANDIDATE = Phrase(
    "The point satisfies the Kuhn-Tucker conditions, with {value}. It is a candidate, not proved optimal.",
    "Der Punkt erfüllt die Kuhn-Tucker-Bedingungen, mit {value}. Er ist ein Kandidat, aber nicht als optimal bewiesen.",
)
POINT_FAILS = Phrase(
    "The point is feasible, with {value}, but does not satisfy the Kuhn-Tucker conditions.",
    "Der Punkt ist zulässig, mit {value}, erfüllt aber die Kuhn-Tucker-Bedingungen nicht.",
)
POINT_OPEN = Phrase(
    "The point is feasible, with {value}. Whether it satisfies the Kuhn-Tucker conditions could not be decided.",
    "Der Punkt ist zulässig, mit {value}. Ob er die Kuhn-Tucker-Bedingungen erfüllt, ließ sich nicht entscheiden.",
)
STOPPED = Phrase(
    "Stopped at the limit of {limit}, before the end. `--limit` allows more steps.",
    "An der Grenze von {limit} vor dem Ende abgebrochen. `--limit` erlaubt mehr Schritte.",
)
SO_FAR = Phrase("So far: {value}.", "Bisher: {value}.")
LAST_POINT = Phrase("The last point is {point}.", "Der letzte Punkt ist {point}.")
INFEASIBLE = Phrase("The problem is infeasible.", "Das Problem ist unzulässig.")
CONTRADICTION = Phrase(
    "A feasible point would make ${sum} ≤ 0$. But this sum is at least {value} for every $x$:",
    "Für einen zulässigen Punkt wäre ${sum} ≤ 0$. Diese Summe ist aber für jedes $x$ mindestens {value}:",
)
NO_POINT_AT_ALL = Phrase(
    "If any point were feasible, there would be an optimum, and it would satisfy the Kuhn-Tucker conditions. But they have no solution.",
    "Wäre ein Punkt zulässig, gäbe es ein Optimum, und es würde die Kuhn-Tucker-Bedingungen erfüllen. Diese haben aber keine Lösung.",
)
UNBOUNDED = Phrase(
    "The problem is unbounded: there is no {extremum}.",
    "Das Problem ist unbeschränkt: Es gibt kein {extremum}.",
)
RAY = Phrase(
    "{ray} is feasible for all large {t}, and there {value} tends to {limit}.",
    "{ray} ist für alle großen {t} zulässig, und dort strebt {value} gegen {limit}.",
)
FREE_RAY = Phrase(
    "Along {ray}, {value} tends to {limit} as {t} grows.",
    "Entlang {ray} strebt {value} mit wachsendem {t} gegen {limit}.",
)

ARGUMENTS = {
    "convex": Phrase(
        "The problem is convex, so the Kuhn-Tucker conditions are sufficient.",
        "Das Problem ist konvex; die Kuhn-Tucker-Bedingungen sind also hinreichend.",
    ),
    "saddle-point": Phrase(
        "With these multipliers the Lagrange function is convex in $x${where}. So the point is a saddle point of it, and that proves it optimal.",
        "Mit diesen Multiplikatoren ist die Lagrange-Funktion konvex in $x${where}. Der Punkt ist also ein Sattelpunkt der Lagrange-Funktion und damit optimal.",
    ),
    "squares": Phrase(
        "Apart from a constant, $f$ is made of terms that are never negative, and here they are all 0. No point can be better.",
        "Bis auf eine Konstante besteht $f$ aus Termen, die nie negativ werden, und hier sind sie alle 0. Kein Punkt kann besser sein.",
    ),
    "compact": Phrase(
        "The feasible region is closed and bounded, so there is an optimum. The constraints are regular, so it is among the Kuhn-Tucker points, and this is the best of them all.",
        "Der zulässige Bereich ist abgeschlossen und beschränkt; es gibt also ein Optimum. Die Restriktionen sind regulär, daher liegt es in einem Kuhn-Tucker-Punkt, und der genannte ist von allen der beste.",
    ),
    "coercive": Phrase(
        "$f$ tends to $∞$ in every direction, so there is an optimum. It must be among the Kuhn-Tucker points, and this is the best of them all.",
        "$f$ strebt in jeder Richtung gegen $∞$; es gibt also ein Optimum. Es liegt in einem Kuhn-Tucker-Punkt, und der genannte ist von allen der beste.",
    ),
}
ON_EQUATIONS = Phrase(
    ", wherever the linear equations hold",
    ", soweit die linearen Gleichungen gelten",
)
APPROACHES_GLOBAL = Phrase(
    "The problem is convex, so within the tolerance this is a global {extremum}.",
    "Das Problem ist konvex; im Rahmen der Toleranz ist das also ein globales {extremum}.",
)
APPROACHES_LOCAL = Phrase(
    "The Hessian of $f$ is positive definite there, with the leading principal minors {minors}. So this is a local {extremum}, but it need not be the global one.",
    "Die Hesse-Matrix von $f$ ist dort positiv definit, mit den führenden Hauptminoren {minors}. Das ist also ein lokales {extremum}, aber nicht unbedingt das globale.",
)
APPROACHES_CANDIDATE = Phrase(
    "The problem is not known to be convex, so this is only a candidate. Another start may lead to a better point.",
    "Das Problem ist nicht als konvex erkannt; dies ist also nur ein Kandidat. Ein anderer Startpunkt kann zu einem besseren Punkt führen.",
)
STILL_OUTSIDE = Phrase("The point still violates {amounts}.", "Der Punkt verletzt {amounts}.")
BY = Phrase("{name} by {amount}", "{name} um {amount}")
OTHER_OPTIMUM = Phrase(
    "The optimum is not unique: {point} has the same value, and so has every point between the two.",
    "Das Optimum ist nicht eindeutig: {point} hat denselben Wert, ebenso jeder Punkt dazwischen.",
)
ENDLESS_OPTIMA = Phrase(
    "It is not the only one: the optimal points reach to infinity.",
    "Es ist nicht das einzige: Die Menge der optimalen Punkte ist unbeschränkt.",
)
ALSO_OPTIMAL = Phrase(
    "The optimum is not unique: another point below has the same value.",
    "Das Optimum ist nicht eindeutig: Ein weiterer Punkt unten hat denselben Wert.",
)
OTHERS = Phrase("others", "weitere")
OPEN_CASES = Phrase(
    "Not solved in full: {cases|case|cases} {cases}. There may be further Kuhn-Tucker points.",
    "Nicht vollständig gelöst: {cases|Fall|Fälle} {cases}. Es kann weitere Kuhn-Tucker-Punkte geben.",
)

REASONS = {
    "singular": Phrase(
        "No convergence: the Hessian is singular at the last point, so there is no Newton step. Try another start, or `--method gradient`.",
        "Keine Konvergenz: Die Hesse-Matrix ist im letzten Punkt singulär; es gibt keinen Newton-Schritt. Versuchen Sie einen anderen Startpunkt oder `--method gradient`.",
    ),
    "saddle": Phrase(
        "No {extremum}: the method ends at a saddle point. The gradient vanishes, but there are better points close by. Try another start.",
        "Kein {extremum}: Das Verfahren endet in einem Sattelpunkt. Der Gradient verschwindet, doch ganz in der Nähe gibt es bessere Punkte. Versuchen Sie einen anderen Startpunkt.",
    ),
    "maximum": Phrase(
        "No {extremum}: the method ends at a local {opposite}. Try another start.",
        "Kein {extremum}: Das Verfahren endet in einem lokalen {opposite}. Versuchen Sie einen anderen Startpunkt.",
    ),
    "diverged": Phrase(
        "No convergence: the method diverges, as its points run off towards infinity. There may be no {extremum}, or the start is too far from it.",
        "Keine Konvergenz: Das Verfahren divergiert, die Punkte laufen ins Unendliche. Vielleicht gibt es kein {extremum}, oder der Startpunkt liegt zu weit davon entfernt.",
    ),
    "fading": Phrase(
        "No convergence: the gradient has become small, but the objective keeps improving as the points run on towards infinity.",
        "Keine Konvergenz: Der Gradient ist klein geworden, doch die Zielfunktion verbessert sich weiter, während die Punkte ins Unendliche laufen.",
    ),
    "domain": Phrase(
        "No convergence: the next step leaves the domain in which the functions are defined and differentiable. Try another start.",
        "Keine Konvergenz: Der nächste Schritt verlässt den Bereich, in dem die Funktionen definiert und differenzierbar sind. Versuchen Sie einen anderen Startpunkt.",
    ),
    "stalled": Phrase(
        "No convergence: the points no longer move, although the stopping rule is not met. The edge of the domain, a kink or too small a `--tolerance` can cause this.",
        "Keine Konvergenz: Die Punkte bewegen sich nicht mehr, obwohl die Abbruchbedingung nicht erfüllt ist. Ursache kann der Rand des Definitionsbereichs sein, ein Knick oder eine zu kleine `--tolerance`.",
    ),
    "irregular": Phrase(
        "The constraints are not known to be regular. Where the gradients of active constraints cancel, an optimum need not satisfy the Kuhn-Tucker conditions.",
        "Die Restriktionen sind nicht als regulär erkannt. Wo sich die Gradienten aktiver Restriktionen aufheben, muss ein Optimum die Kuhn-Tucker-Bedingungen nicht erfüllen.",
    ),
    "never-feasible": Phrase(
        "No convergence: the violation does not shrink as $μ$ grows. The constraints may contradict each other.",
        "Keine Konvergenz: Die Verletzung nimmt mit wachsendem $μ$ nicht ab. Womöglich widersprechen sich die Restriktionen.",
    ),
    "no-candidate": Phrase(
        "The Kuhn-Tucker conditions give no candidate for a {extremum}. There may be none, or it lies in an open case, or where the functions are not differentiable or the constraints not regular. `--method {method}` searches numerically.",
        "Die Kuhn-Tucker-Bedingungen liefern keinen Kandidaten für ein {extremum}. Vielleicht gibt es keines, oder es liegt in einem offenen Fall oder dort, wo die Funktionen nicht differenzierbar oder die Restriktionen nicht regulär sind. `--method {method}` sucht numerisch.",
    ),
    "point-infeasible": Phrase(
        "The point is not feasible, so it is not optimal.",
        "Der Punkt ist nicht zulässig, also nicht optimal.",
    ),
    "point-undefined": Phrase(
        "A function or its gradient has no value at the point, so the conditions cannot be tested.",
        "Eine Funktion oder ihr Gradient hat in dem Punkt keinen Wert; die Bedingungen lassen sich nicht prüfen.",
    ),
    "point-fails": Phrase(
        "The conditions are necessary here, so the point is not optimal.",
        "Die Bedingungen sind hier notwendig; der Punkt ist also nicht optimal.",
    ),
}
NO_ANSWER = Phrase("No optimum was found.", "Es wurde kein Optimum gefunden.")

NATURES = {
    "minimum": Phrase("local {extremum}", "lokales {extremum}"),
    "maximum": Phrase("local {opposite}", "lokales {opposite}"),
    "saddle": Phrase("saddle point", "Sattelpunkt"),
    "no-minimum": Phrase("no {extremum}", "kein {extremum}"),
    "open": Phrase("undecided", "keine Aussage"),
}
SECOND_ORDER = Phrase("second derivatives", "zweite Ableitungen")
BY_SECOND_ORDER = Phrase(
    "By the second derivatives: {nature}.",
    "Nach den zweiten Ableitungen: {nature}.",
)
ALL_POINTS = Phrase("The Kuhn-Tucker points:", "Die Kuhn-Tucker-Punkte:")
STATIONARY_POINTS = Phrase("The stationary points:", "Die stationären Punkte:")
VARIABLE = Phrase("variable", "Variable")
VALUE = Phrase("value", "Wert")
CONSTRAINT = Phrase("constraint", "Restriktion")
MULTIPLIER = Phrase("multiplier", "Multiplikator")
ESTIMATE = Phrase("estimated multiplier", "geschätzter Multiplikator")

CONTOURS = Phrase("Level curves of {f} (dotted).", "Höhenlinien von {f} (gepunktet).")
REGION = Phrase("The feasible region is shaded.", "Der zulässige Bereich ist schattiert.")
PATH = Phrase("The line joins the iterates.", "Der Linienzug verbindet die Iterationspunkte.")
SUMMARY = Phrase(
    "a nonlinear problem with {n} {n|variable|variables}, {m} {m|constraint|constraints}, {sense}",
    "ein nichtlineares Problem mit {n} {n|Variable|Variablen}, {m} {m|Nebenbedingung|Nebenbedingungen}, {sense}",
)
