from tutor.core.message import Phrase

NO_DIRECTION = Phrase(
    "Say what λ changes, with `--rhs c1=1` or `--cost x1=1`.",
    "Geben Sie an, was λ ändert, mit `--rhs c1=1` oder `--cost x1=1`.",
)
BOTH = Phrase(
    "Give either `--rhs` or `--cost`. With λ in both, the optimum would not be piecewise linear.",
    "Geben Sie entweder `--rhs` oder `--cost` an. Mit λ in beiden wäre das Optimum nicht stückweise linear.",
)
TITLE = Phrase("The parameter", "Der Parameter")
RHS_IS = Phrase(
    "The right-hand side of {name} becomes {value}.", "Die rechte Seite von {name} wird zu {value}."
)
COST_IS = Phrase(
    "The cost of ${name}$ becomes {value}.",
    "Der Zielfunktionskoeffizient von ${name}$ wird zu {value}.",
)
START_AT_ZERO = Phrase(
    "Solve for $λ = 0$ first, then move $λ$ up and down from there.",
    "Wir lösen zuerst für $λ = 0$ und verändern $λ$ von dort nach oben und unten.",
)
START_ELSEWHERE = Phrase(
    "There is no optimum at $λ = 0$. An auxiliary problem with $λ$ as a variable shows that the nearest candidate is $λ = {value}$, so start there.",
    "Für $λ = 0$ gibt es kein Optimum. Ein Hilfsproblem mit $λ$ als Variable zeigt, dass $λ = {value}$ der nächste Kandidat ist; dort beginnen wir.",
)
NEVER_FEASIBLE = Phrase(
    "Even with $λ$ as a further variable, the constraints have no solution.",
    "Selbst mit $λ$ als weiterer Variablen haben die Nebenbedingungen keine Lösung.",
)
NEVER_BOUNDED = Phrase(
    "Even with $λ$ as a further variable, the dual has no feasible point, so no $λ$ gives an optimum.",
    "Selbst mit $λ$ als weiterer Variablen hat das duale Problem keinen zulässigen Punkt; kein $λ$ liefert also ein Optimum.",
)
BASIS_NUMBER = Phrase("Basis {n}", "Basis {n}")
OPTIMAL_FOR = Phrase(
    "This basis is optimal for {interval}.", "Diese Basis ist optimal für {interval}."
)
RISES = Phrase("rises", "steigt")
FALLS = Phrase("falls", "fällt")
ASK_VALUE = Phrase(
    "Which basic variable would turn negative first as $λ$ {moves}?",
    "Welche Basisvariable würde zuerst negativ, wenn $λ$ {moves}?",
)
ASK_ENTRY = Phrase(
    "Which variable's entry in the {row} row would change its sign first as $λ$ {moves}?",
    "Bei welcher Variablen würde der Eintrag der {row}-Zeile zuerst das Vorzeichen wechseln, wenn $λ$ {moves}?",
)
ABOVE = Phrase(
    "Above $λ = {value}$, in the basis ${basis}$,", "Über $λ = {value}$ wird in der Basis ${basis}$"
)
BELOW = Phrase(
    "Below $λ = {value}$, in the basis ${basis}$,",
    "Unter $λ = {value}$ wird in der Basis ${basis}$",
)
TURNS_NEGATIVE = Phrase(
    "{beyond} the value of {x} turns negative, so it has to leave.",
    "{beyond} der Wert von {x} negativ: Das ist die Pivotzeile.",
)
STARTS_TO_IMPROVE = Phrase(
    "{beyond} the entry of {x} turns {negative}, so it has to enter.",
    "{beyond} der Eintrag von {x} {negative}: Das ist die Pivotspalte.",
)
ROW_ENDS = Phrase(
    "Its row has no negative entry: from there on the problem is infeasible.",
    "Die Zeile hat keinen negativen Eintrag: Von dort an ist das Problem unzulässig.",
)
COLUMN_ENDS = Phrase(
    "Its column has no positive entry: from there on the problem is unbounded.",
    "Die Spalte hat keinen positiven Eintrag: Von dort an ist das Problem unbeschränkt.",
)
WRONG_BLOCKING = Phrase("not the first limit on λ", "nicht die erste Grenze für λ")
BASIS_HEAD = Phrase("basis", "Basis")
GRAPH = Phrase("The optimum {z} as a function of $λ$.", "Das Optimum {z} als Funktion von $λ$.")
SKETCH_KEY = Phrase(
    "The optimum {z} over $λ$; o marks a breakpoint.",
    "Das Optimum {z} über $λ$; o markiert einen Knick.",
)
VERIFIED = Phrase(
    "Verified in exact arithmetic: solving afresh at the ends of each interval and inside it gives the same.",
    "Exakt geprüft: Neues Lösen an den Enden jedes Intervalls und in seinem Inneren ergibt dasselbe.",
)
