"""The Kuhn-Tucker conditions, and Wolfe's method for solving them."""

from tutor.core.message import Phrase

GIVEN_START = Phrase(
    "Iterative methods start at {point}.",
    "Iterative Verfahren starten in {point}.",
)
NORMAL_FORM = Phrase("Standard form and gradients", "Normalform und Gradienten")
GRADIENT = Phrase("The gradient", "Der Gradient")
NEGATED = Phrase(
    "Maximising $F$ is minimising $f = −F$.",
    "$F$ zu maximieren heißt, $f = −F$ zu minimieren.",
)
AS_EXCESSES = Phrase(
    "Write each constraint as $g_i(x) ≤ 0$.",
    "Wir schreiben jede Restriktion als $g_i(x) ≤ 0$.",
)
AS_EXCESSES_OR_ZERO = Phrase(
    "Write each inequality as $g_i(x) ≤ 0$, and each equation as $g_i(x) = 0$.",
    "Wir schreiben jede Ungleichung als $g_i(x) ≤ 0$ und jede Gleichung als $g_i(x) = 0$.",
)

CONVEXITY = Phrase("Convexity", "Konvexität")
HESSIAN_OF = Phrase("The Hessian of {f}:", "Die Hesse-Matrix von {f}:")
LINEAR = Phrase("{f} {f|is|are} linear, and so convex.", "{f} {f|ist|sind} linear, also konvex.")
SHAPES = {
    "definite": Phrase(
        "It is positive definite, as its leading principal minors are positive: {minors}. So {f} is strictly convex.",
        "Sie ist positiv definit, denn ihre führenden Hauptminoren sind positiv: {minors}. Also ist {f} streng konvex.",
    ),
    "semidefinite": Phrase(
        "It is positive semidefinite, as none of its principal minors is negative: {f} is convex.",
        "Sie ist positiv semidefinit, denn keiner ihrer Hauptminoren ist negativ: {f} ist konvex.",
    ),
    "minors": Phrase(
        "None of its principal minors is ever negative{where}: {f} is convex.",
        "Keiner ihrer Hauptminoren wird{where} negativ: {f} ist konvex.",
    ),
    "composed": Phrase(
        "{f} is convex{where}: it is built from convex functions by sums, positive factors and compositions that keep convexity.",
        "{f} ist{where} konvex: Die Funktion entsteht aus konvexen Funktionen durch Summen, positive Faktoren und Verkettungen, die die Konvexität erhalten.",
    ),
    "not-convex": Phrase(
        "It is not positive semidefinite{where}: {d} gives {value}. So {f} is not convex.",
        "Sie ist{where} nicht positiv semidefinit: {d} ergibt {value}. Also ist {f} nicht konvex.",
    ),
    "curved": Phrase(
        "${f} = 0$ is an equation that is not linear, so it does not count as a convex constraint.",
        "${f} = 0$ ist eine nichtlineare Gleichung und zählt deshalb nicht als konvexe Restriktion.",
    ),
    "unknown": Phrase(
        "Whether {f} is convex could not be decided.",
        "Ob {f} konvex ist, ließ sich nicht entscheiden.",
    ),
}
FOR_POSITIVE = Phrase("for ${x} > 0$", "für ${x} > 0$")
AT = Phrase("at {point}", "bei {point}")
IS_CONVEX = Phrase(
    "The problem is convex: every point that satisfies the Kuhn-Tucker conditions is a global optimum.",
    "Das Problem ist konvex: Jeder Punkt, der die Kuhn-Tucker-Bedingungen erfüllt, ist ein globales Optimum.",
)
IS_NOT_CONVEX = Phrase(
    "Convexity does not help here: points that satisfy the Kuhn-Tucker conditions are only candidates at first.",
    "Konvexität hilft hier nicht: Punkte, die die Kuhn-Tucker-Bedingungen erfüllen, sind zunächst nur Kandidaten.",
)
SLATER_NOT_NEEDED = Phrase(
    "All constraints are linear, so Slater's condition is not needed: every optimum at which $f$ is differentiable satisfies the conditions.",
    "Alle Restriktionen sind linear; die Slater-Bedingung ist daher entbehrlich: Jedes Optimum, in dem $f$ differenzierbar ist, erfüllt die Bedingungen.",
)
SLATER_HOLDS = Phrase(
    "Slater's condition holds: {point} is feasible, with {values}. So the conditions are also necessary.",
    "Die Slater-Bedingung ist erfüllt: {point} ist zulässig, und dort gilt {values}. Die Bedingungen sind also auch notwendig.",
)
SLATER_OPEN = Phrase(
    "No feasible point was found at which the nonlinear constraints hold strictly. Without Slater's condition, an optimum need not satisfy the conditions.",
    "Es wurde kein zulässiger Punkt gefunden, der die nichtlinearen Restriktionen strikt erfüllt. Ohne die Slater-Bedingung muss ein Optimum die Bedingungen nicht erfüllen.",
)

CONDITIONS = Phrase("The Kuhn-Tucker conditions", "Die Kuhn-Tucker-Bedingungen")
LAGRANGIAN = Phrase(
    "The Lagrange function adds each constraint to $f$, times its multiplier:",
    "Die Lagrange-Funktion addiert zu $f$ jede Restriktion, gewichtet mit ihrem Multiplikator:",
)
ONLY_STATIONARY = Phrase(
    "Without constraints, they only say that the gradient is 0:",
    "Ohne Restriktionen besagen sie nur, dass der Gradient 0 ist:",
)
STATIONARITY = Phrase("stationarity", "Stationarität")
FEASIBILITY = Phrase("feasibility", "Zulässigkeit")
COMPLEMENTARITY = Phrase("complementarity", "Komplementarität")
SIGNS = Phrase("signs", "Vorzeichen")
BY_CASES = Phrase(
    "By complementarity, each inequality is active ($g_i = 0$) or has the multiplier 0. Each choice of active inequalities is a case.",
    "Wegen der Komplementarität ist jede Ungleichung aktiv ($g_i = 0$) oder hat den Multiplikator 0. Jede Auswahl aktiver Ungleichungen ist ein Fall.",
)

SOLUTIONS = Phrase("The solutions", "Die Lösungen")
CASE = Phrase("Case {n}: {names} active", "Fall {n}: {names} aktiv")
CASE_NONE = Phrase("Case {n}: no inequality active", "Fall {n}: keine Ungleichung aktiv")
WITH_ZEROS = Phrase("With ${u} = 0$ the equations are:", "Mit ${u} = 0$ lauten die Gleichungen:")
NO_SOLUTION = Phrase(
    "The equations have no real solution.",
    "Die Gleichungen haben keine reelle Lösung.",
)
GAPS = {
    "unsolved": Phrase(
        "No exact solution of these equations was found. The case stays open.",
        "Diese Gleichungen ließen sich nicht exakt lösen. Der Fall bleibt offen.",
    ),
    "time": Phrase(
        "Solving these equations takes too long. The case stays open.",
        "Diese Gleichungen zu lösen dauert zu lange. Der Fall bleibt offen.",
    ),
    "transcendental": Phrase(
        "The equations are not algebraic. {count} real {count|solution was|solutions were} found, but there may be more.",
        "Die Gleichungen sind nicht algebraisch. Gefunden {count|wurde|wurden} {count} reelle {count|Lösung|Lösungen}; es kann aber weitere geben.",
    ),
    "family": Phrase(
        "The equations may have infinitely many solutions. None that was tried meets the other conditions, but not all can be tried: the case stays open.",
        "Die Gleichungen haben womöglich unendlich viele Lösungen. Keine der geprüften erfüllt die übrigen Bedingungen, doch alle lassen sich nicht prüfen: Der Fall bleibt offen.",
    ),
}
SOLUTION = Phrase("Solution: {values}.", "Lösung: {values}.")
ONE_OF_MANY = Phrase(
    "One of infinitely many solutions: {values}.",
    "Eine von unendlich vielen Lösungen: {values}.",
)
KEPT = Phrase(
    "A Kuhn-Tucker point: all conditions hold, and {value}.",
    "Ein Kuhn-Tucker-Punkt: Alle Bedingungen sind erfüllt, und es ist {value}.",
)
REJECTED = Phrase("Rejected: {reasons}.", "Entfällt: {reasons}.")
VIOLATES = Phrase("{name} is violated ({value})", "{name} ist verletzt ({value})")
NEGATIVE = Phrase("{value} is negative", "{value} ist negativ")
UNDEFINED = Phrase(
    "a function or its gradient has no value there",
    "Eine Funktion oder ihr Gradient hat dort keinen Wert",
)
NONE_BETTER = Phrase(
    "No other of these solutions meets all conditions either.",
    "Auch keine andere dieser Lösungen erfüllt alle Bedingungen.",
)
OTHER_CASES = Phrase("The other cases", "Die übrigen Fälle")
SKIPPED = {
    "dependent": Phrase(
        "{count} more {count|case has|cases have} more active inequalities than there are variables. Their gradients are linearly dependent, so any such point also solves a case above.",
        "In {count} {count|weiterem Fall|weiteren Fällen} sind mehr Ungleichungen aktiv, als es Variablen gibt. Ihre Gradienten sind linear abhängig; jeder solche Punkt löst daher schon einen der obigen Fälle.",
    ),
    "convex": Phrase(
        "The problem is convex, so this point is optimal, and the {count} remaining {count|case|cases} cannot give a better one.",
        "Das Problem ist konvex; dieser Punkt ist also optimal, und in {count} {count|weiterem Fall|weiteren Fällen} kann es keinen besseren geben.",
    ),
    "time": Phrase(
        "Several cases took too long, so the {count} remaining {count|case is|cases are} not attempted.",
        "Mehrere Fälle haben zu lange gedauert; {count} {count|weiterer Fall wird|weitere Fälle werden} deshalb nicht versucht.",
    ),
}

TEST = Phrase("The test at {point}", "Die Probe im Punkt {point}")
CONSTRAINT_VALUES = Phrase("The constraints there: {values}.", "Die Restriktionen dort: {values}.")
POINT_VIOLATES = Phrase("The point violates {names}.", "Der Punkt verletzt {names}.")
POINT_ACTIVE = Phrase(
    "The point is feasible, and {names} {names|is|are} active. Any other multiplier is 0, so stationarity reads:",
    "Der Punkt ist zulässig, und {names} {names|ist|sind} aktiv. Alle übrigen Multiplikatoren sind 0; die Stationarität lautet also:",
)
POINT_INSIDE = Phrase(
    "No constraint is active, so the gradient must be 0. It is {gradient}.",
    "Keine Restriktion ist aktiv; der Gradient muss also 0 sein. Es ist {gradient}.",
)
NO_MULTIPLIERS = Phrase(
    "No multipliers solve these equations.",
    "Keine Multiplikatoren lösen diese Gleichungen.",
)

LINEAR_CONDITIONS = Phrase(
    "The conditions as linear equations",
    "Die Bedingungen als lineare Gleichungen",
)
QUADRATIC = Phrase(
    "$f$ is $cᵀx + {half}·xᵀQx$ up to a constant. $Q$ is positive {kind}e, so the problem is convex, and the Kuhn-Tucker conditions are necessary and sufficient.",
    "Bis auf eine Konstante ist $f = cᵀx + {half}·xᵀQx$. $Q$ ist positiv {kind}; das Problem ist also konvex, und die Kuhn-Tucker-Bedingungen sind notwendig und hinreichend.",
)
SLACKS = Phrase(
    "With multipliers $u$ for $Ax ≤ b$, and with slacks, they read $Qx + Aᵀu − v = −c$ and $Ax + s = b$, where no variable is negative.",
    "Mit Multiplikatoren $u$ für $Ax ≤ b$ und mit Schlupfvariablen lauten sie $Qx + Aᵀu − v = −c$ und $Ax + s = b$; keine Variable darf negativ sein.",
)
SPLIT = Phrase(
    "A variable without a sign condition and the multiplier of an equation are free. Each is a difference, and its row has no slack: {parts}.",
    "Eine Variable ohne Vorzeichenbedingung und der Multiplikator einer Gleichung sind frei. Wir schreiben sie als Differenz, und ihre Zeile hat keinen Schlupf: {parts}.",
)
ARTIFICIALS = Phrase(
    "A row whose slack cannot be basic gets an artificial variable:",
    "Kann der Schlupf einer Zeile nicht in die Basis, erhält sie eine künstliche Variable:",
)
NO_ARTIFICIALS = Phrase(
    "The slacks form a feasible basis, so no artificial variable is needed:",
    "Die Schlupfvariablen bilden eine zulässige Basis; künstliche Variablen sind unnötig:",
)
PARTNERS = Phrase(
    "Complementarity demands {products}. So a variable may not enter the basis while its partner is in it.",
    "Die Komplementarität verlangt {products}. Eine Variable darf also nicht in die Basis, solange ihre Partnerin darin ist.",
)
M_METHOD = Phrase(
    "The $M$-method drives the artificials to 0 by maximising {goal}.",
    "Die $M$-Methode drückt die künstlichen Variablen auf 0, indem sie {goal} maximiert.",
)
M_METHOD_MINIMUM = Phrase(
    "The $M$-method drives the artificials to 0 by minimising {goal}.",
    "Die $M$-Methode drückt die künstlichen Variablen auf 0, indem sie {goal} minimiert.",
)
LEMKE = Phrase("A new start with Lemke's rule", "Neuer Start mit der Regel von Lemke")
LEMKE_IDEA = Phrase(
    "The constraints can be met, so the rule itself may be to blame. A stricter one cannot stall on a convex problem: give every row a slack for the basis, and subtract one and the same artificial {y} from all rows.",
    "Die Restriktionen sind erfüllbar; es kann also an der Regel selbst liegen. Eine strengere bleibt bei konvexen Problemen nicht stecken: Jede Zeile erhält eine Schlupfvariable für die Basis, und von allen Zeilen wird dieselbe künstliche Variable {y} abgezogen.",
)
LEMKE_HALVES = Phrase(
    "Each half of a free variable now has a row of its own.",
    "Jede Hälfte einer freien Variablen hat jetzt ihre eigene Zeile.",
)
LEMKE_FIRST = Phrase(
    "{y} enters, and {x} leaves: it has the most negative right-hand side, so afterwards none is negative.",
    "{y} kommt in die Basis, und {x} verlässt sie: Dort steht die kleinste rechte Seite, danach ist also keine mehr negativ.",
)
LEMKE_ENTERS = Phrase(
    "{x} enters: its partner {left} has just left the basis.",
    "Pivotspalte {x}: Ihre Partnerin {left} hat die Basis soeben verlassen.",
)
BASIC_SOLUTION = Phrase(
    "Basic solution: {values}; all others are 0.",
    "Basislösung: {values}; alle anderen sind 0.",
)
BARRED = Phrase(
    "{x} may not enter, because its partner {partner} is basic.",
    "{x} darf nicht in die Basis, denn ihre Partnerin {partner} ist darin.",
)
ENTERS = Phrase(
    "{x} enters: {entry} is the {most_negative} entry of the columns that may enter.",
    "Pivotspalte {x}: {entry} ist der {most_negative} Eintrag unter den erlaubten Spalten.",
)
PARTNER_OUTSIDE = Phrase(
    "The partner {partner} of {x} is not basic.",
    "Die Partnerin {partner} von {x} ist nicht in der Basis.",
)
STOPS = {
    "solved": Phrase(
        "No artificial is above 0, and no two partners are basic together: this solves the Kuhn-Tucker conditions.",
        "Keine künstliche Variable ist größer als 0, und nie sind zwei Partnerinnen zugleich in der Basis: Das löst die Kuhn-Tucker-Bedingungen.",
    ),
    "stalled": Phrase(
        "The artificials still sum to {sum}, but no column that may enter lowers that sum. Wolfe's rule has stalled.",
        "Die künstlichen Variablen haben noch die Summe {sum}, doch keine erlaubte Spalte senkt sie. Die Regel von Wolfe steckt fest.",
    ),
    "cycle": Phrase(
        "This basis has occurred before: Wolfe's rule is cycling.",
        "Diese Basis gab es schon: Die Regel von Wolfe läuft in einem Zyklus.",
    ),
    "ray": Phrase(
        "{x} would enter, but no row limits it. For a convex problem this proves that the conditions have no solution.",
        "{x} käme in die Basis, doch keine Zeile begrenzt sie. Bei einem konvexen Problem beweist das, dass die Bedingungen keine Lösung haben.",
    ),
    "limit": Phrase("The limit is reached here.", "Hier ist die Grenze erreicht."),
}
SIGNS_APART = Phrase(
    "${x} ≥ 0$ stays as it is, and gets no multiplier.",
    "${x} ≥ 0$ bleibt so stehen und erhält keinen Multiplikator.",
)
LAGRANGIAN_WITHOUT_SIGNS = Phrase(
    "The Lagrange function leaves out the sign conditions. In return, its derivative by such a variable may be positive where that variable is 0:",
    "Die Lagrange-Funktion lässt die Vorzeichenbedingungen aus. Dafür darf ihre Ableitung nach einer solchen Variablen positiv sein, wenn die Variable 0 ist:",
)
BY_CASES_WITH_SIGNS = Phrase(
    "In each product of the complementarity, one factor is 0: the inequality or sign condition is active, or else the other factor vanishes. Each choice of active ones is a case.",
    "In jedem Produkt der Komplementarität ist ein Faktor 0: Die Ungleichung oder Vorzeichenbedingung ist aktiv, oder der andere Faktor verschwindet. Jede Auswahl aktiver Bedingungen ist ein Fall.",
)
SLOPES_TO_CHECK = Phrase(
    "It remains to work out {slopes}.",
    "Zu berechnen {slopes|bleibt|bleiben} noch {slopes}.",
)
NEGATE_ROWS = Phrase(
    "Multiply each row with a negative right-hand side by −1.",
    "Zeilen mit negativer rechter Seite multiplizieren wir mit −1.",
)
NO_MULTIPLIERS_FOR = Phrase(
    "No multipliers solve {equations}.",
    "Für {equations} gibt es keine passenden Multiplikatoren.",
)
