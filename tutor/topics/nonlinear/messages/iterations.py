"""The iterative methods."""

from tutor.core.message import Phrase

HEADINGS = {
    "gradient": Phrase("Steepest descent", "Das Gradientenverfahren"),
    "newton": Phrase("Newton's method", "Das Newton-Verfahren"),
    "zoutendijk": Phrase(
        "Zoutendijk's feasible directions", "Zulässige Richtungen nach Zoutendijk"
    ),
    "penalty": Phrase("The penalty method", "Das Penalty-Verfahren"),
    "barrier": Phrase("The barrier method", "Das Barriere-Verfahren"),
}
IDEAS = {
    "gradient": Phrase(
        "Go from $x⁽ᵏ⁾$ in the direction $d = −∇f(x⁽ᵏ⁾)$, with the step length $μ ≥ 0$ that makes $f$ least. Stop when $‖∇f‖ < {eps}$.",
        "Wir gehen von $x⁽ᵏ⁾$ in Richtung $d = −∇f(x⁽ᵏ⁾)$, mit der Schrittweite $μ ≥ 0$, die $f$ minimiert. Abbruch bei $‖∇f‖ < {eps}$.",
    ),
    "newton": Phrase(
        "Go to the stationary point of the quadratic approximation: solve $H·d = −∇f$ at $x⁽ᵏ⁾$, and set $x⁽ᵏ⁺¹⁾ = x⁽ᵏ⁾ + d$. Stop when $‖∇f‖ < {eps}$.",
        "Wir gehen zum stationären Punkt der quadratischen Näherung: Wir lösen $H·d = −∇f$ in $x⁽ᵏ⁾$ und setzen $x⁽ᵏ⁺¹⁾ = x⁽ᵏ⁾ + d$. Abbruch bei $‖∇f‖ < {eps}$.",
    ),
    "zoutendijk": Phrase(
        "A linear problem finds a direction $d$ that lowers $f$ and leads away from the active constraints. Go along it as far as is best and feasible. Stop when its optimum is $z ≥ −{eps}$.",
        "Ein lineares Problem liefert eine Richtung $d$, die $f$ senkt und von den aktiven Restriktionen wegführt. Wir folgen ihr, so weit es am besten und zulässig ist. Abbruch, wenn sein Optimum $z ≥ −{eps}$ ist.",
    ),
    "penalty": Phrase(
        "Minimise $f + μ·S$ without constraints, where $S$ adds up the squared violations. $μ$ starts at 1 and grows tenfold, so the minimisers approach the feasible region from outside. Stop when $μ·S ≤ {eps}$.",
        "Wir minimieren $f + μ·S$ ohne Restriktionen; $S$ summiert die quadrierten Verletzungen. $μ$ beginnt bei 1 und wird jeweils verzehnfacht, sodass sich die Minimalpunkte dem zulässigen Bereich von außen nähern. Abbruch bei $μ·S ≤ {eps}$.",
    ),
    "barrier": Phrase(
        "Minimise $f + μ·B$, where $B$ grows without bound towards the boundary. $μ$ starts at 1 and shrinks to a tenth each round, so the minimisers stay in the interior. Stop when $m·μ ≤ {eps}$, with $m = {m}$ constraints: in a convex problem, $f$ is then at most that far above the optimum.",
        "Wir minimieren $f + μ·B$; $B$ wächst zum Rand hin unbeschränkt. $μ$ beginnt bei 1 und wird jeweils durch 10 geteilt; die Minimalpunkte bleiben im Inneren. Abbruch bei $m·μ ≤ {eps}$ mit $m = {m}$ Restriktionen: Bei einem konvexen Problem liegt $f$ dann höchstens so weit über dem Optimum.",
    ),
}
START = Phrase("Start at {point}.", "Start in {point}.")
START_FOUND = Phrase(
    "No start is given, so take {point}.",
    "Es ist kein Startpunkt gegeben; wir nehmen {point}.",
)

ITERATION = Phrase("Iteration {n}", "Iteration {n}")
AT_POINT = Phrase("At {point}: {value} and {gradient}.", "In {point}: {value} und {gradient}.")
DIRECTION = Phrase(
    "The direction of steepest descent is {d}.",
    "Die Richtung des steilsten Abstiegs ist {d}.",
)
NEWTON_SYSTEM = Phrase(
    "With the Hessian there, $H·d = −∇f$ reads:",
    "Mit der dortigen Hesse-Matrix lautet $H·d = −∇f$:",
)
NEWTON_DIRECTION = Phrase("So {d}.", "Also ist {d}.")
NOT_DEFINITE = Phrase(
    "The Hessian is not positive definite here, so this step does not aim at a minimum.",
    "Die Hesse-Matrix ist hier nicht positiv definit; dieser Schritt zielt also nicht auf ein Minimum.",
)
ACTIVE = Phrase(
    "Active: {names}. The direction problem is:",
    "Aktiv: {names}. Das Richtungsproblem lautet:",
)
NONE_ACTIVE = Phrase(
    "No constraint is active. The direction problem is:",
    "Keine Restriktion ist aktiv. Das Richtungsproblem lautet:",
)
ALONG_LINEAR = Phrase(
    "The active constraints leave no interior, so $d$ may run along the linear ones: their rows have no $z$.",
    "Die aktiven Restriktionen lassen kein Inneres übrig; $d$ darf deshalb an den linearen entlanglaufen: Ihre Zeilen enthalten kein $z$.",
)
LP_SOLVED = Phrase(
    "The simplex method gives {d} with {z}. As $z < 0$, this direction is feasible and improving.",
    "Der Simplexalgorithmus liefert {d} mit {z}. Wegen $z < 0$ ist diese Richtung zulässig und verbessernd.",
)
REACH = Phrase("The ray stays feasible up to {mu}.", "Der Strahl bleibt bis {mu} zulässig.")
NO_REACH = Phrase("No constraint limits the step.", "Keine Restriktion begrenzt den Schritt.")
ON_RAY = Phrase("Along the ray, {phi}.", "Auf dem Strahl ist {phi}.")
BEST_STEP = Phrase(
    "$φ(μ) = f(x + μ·d)$ is least where its derivative is 0, at {mu}.",
    "$φ(μ) = f(x + μ·d)$ wird dort minimal, wo die Ableitung 0 ist: bei {mu}.",
)
CAPPED_STEP = Phrase(
    "Up to there, $φ(μ) = f(x + μ·d)$ is least at the very end, so {mu}.",
    "Bis dorthin wird $φ(μ) = f(x + μ·d)$ erst am Ende minimal; also ist {mu}.",
)
NOW_DECIMALS = Phrase(
    "The point has no short fractions, so the iterates go on in decimals, marked with ≈.",
    "Der Punkt hat keine kurzen Brüche mehr; ab hier rechnen wir mit Dezimalzahlen, gekennzeichnet durch ≈.",
)
TABLE = Phrase("The iterations", "Die Iterationen")
LEFT_OUT = Phrase(
    "The iterations {first} to {last} are left out. `--format json` lists them all.",
    "Die Iterationen {first} bis {last} sind ausgelassen. `--format json` führt alle auf.",
)
LAST_GRADIENT = Phrase("At the last point, {norm}.", "Im letzten Punkt ist {norm}.")
ZIGZAGS = Phrase(
    "The method zigzags at the boundary. From $k = {k}$ on, the rows of linear constraints therefore have no $z$, so that $d$ may run along them.",
    "Das Verfahren läuft am Rand im Zickzack. Ab $k = {k}$ enthalten die Zeilen linearer Restriktionen deshalb kein $z$; $d$ darf an ihnen entlanglaufen.",
)
LAST_LP = Phrase(
    "At the last point the direction problem gives {z}.",
    "Im letzten Punkt liefert das Richtungsproblem {z}.",
)

ROUND = Phrase("Round {n}: {mu}", "Runde {n}: {mu}")
MINIMISER = Phrase(
    "The minimiser is {point}, with {value}.",
    "Der Minimalpunkt ist {point}, mit {value}.",
)
VIOLATED = Phrase(
    "It violates {names}, so there the gradient of this function is 0:",
    "Er verletzt {names}; dort ist also der Gradient dieser Funktion 0:",
)
GOES_ON = Phrase(
    "{measure} is above the tolerance: go on.",
    "{measure} liegt über der Toleranz: Es geht weiter.",
)
STOPS = Phrase(
    "{measure} is within the tolerance: stop.",
    "{measure} liegt innerhalb der Toleranz: Wir hören auf.",
)
EMPTY_ROUND = Phrase(
    "For {mu} the search finds no minimiser. Try the next $μ$.",
    "Für {mu} findet die Suche keinen Minimalpunkt. Wir versuchen das nächste $μ$.",
)
ROUNDS = Phrase("The rounds", "Die Runden")
