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
        "A linear problem finds a direction $d$ that lowers $f$ and leads away from the active constraints. Follow it until $f$ is least or the feasible region ends. Stop when that problem has the optimum $z ≥ −{eps}$.",
        "Ein lineares Problem liefert eine Richtung $d$, die $f$ senkt und von den aktiven Restriktionen wegführt. Wir folgen ihr, bis $f$ minimal wird oder der zulässige Bereich endet. Abbruch, wenn das Optimum des Richtungsproblems $z ≥ −{eps}$ ist.",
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
REACH = Phrase(
    "The ray leaves the region through {name}: {g} reaches 0 at {mu}.",
    "Der Strahl verlässt den Bereich durch {name}: {g} erreicht 0 bei {mu}.",
)
NO_REACH = Phrase("No constraint limits the step.", "Keine Restriktion begrenzt den Schritt.")
ON_RAY = Phrase("Along the ray, {phi}.", "Auf dem Strahl ist {phi}.")
BEST_STEP = Phrase(
    "{slope} is 0 at {mu}, so $φ$ is least there.",
    "{slope} wird 0 bei {mu}; dort ist $φ$ minimal.",
)
CAPPED_STEP = Phrase(
    "Up to there, $φ(μ) = f(x + μ·d)$ is least at the very end, where {slope}. So {mu}.",
    "Bis dorthin wird $φ(μ) = f(x + μ·d)$ erst am Ende minimal; dort ist {slope}. Also ist {mu}.",
)
NOW_DECIMALS = Phrase(
    "The point has no short fractions, so the iterates go on in decimals, marked with ≈.",
    "Der Punkt hat keine kurzen Brüche mehr; ab hier rechnen wir mit Dezimalzahlen, gekennzeichnet durch ≈.",
)
TABLE = Phrase("The iterations", "Die Iterationen")
LEFT_OUT = Phrase(
    "The rows from $k = {first}$ to $k = {last}$ are left out.",
    "Die Zeilen von $k = {first}$ bis $k = {last}$ sind ausgelassen.",
)
LAST_GRADIENT = Phrase("At the last point, {norm}.", "Im letzten Punkt ist {norm}.")
ZIGZAGS = Phrase(
    "The method zigzags at the boundary. From $k = {k}$ on, the rows of linear constraints therefore have no $z$, so that $d$ may run along them.",
    "Das Verfahren läuft am Rand im Zickzack. Ab $k = {k}$ enthalten die Zeilen linearer Restriktionen deshalb kein $z$; $d$ darf an ihnen entlanglaufen.",
)
LAST_LP = Phrase(
    "Its optimum is {z}.",
    "Sein Optimum ist {z}.",
)

BEST_OF_STEPS = Phrase(
    "Of the positive zeros of {slope}, {mu} makes $φ$ least.",
    "Unter den positiven Nullstellen von {slope} liefert {mu} das kleinste $φ$.",
)
FIRST_MINIMUM = Phrase(
    "A numerical search finds the first minimum of $f(x + μ·d)$ at {mu}.",
    "Eine numerische Suche findet das erste Minimum von $f(x + μ·d)$ bei {mu}.",
)
ONLY_RESULTS = Phrase(
    "From iteration {first} on, the calculation is the same and only its results are listed.",
    "Ab Iteration {first} wird ebenso gerechnet; die Tabelle nennt nur noch die Ergebnisse.",
)
