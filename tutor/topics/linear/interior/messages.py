from tutor.core.message import Phrase

THE_OBJECTIVE = Phrase("The objective", "Die Zielfunktion")
BEYOND_FLOATS = Phrase(
    "{place} has a number above $10^{exponent}$ in size, or below its reciprocal. `--method interior-point` calculates with rounded numbers and cannot hold it. Use `--method auto`, which is exact throughout.",
    "{place} enthält eine Zahl, deren Betrag über $10^{exponent}$ oder unter dem Kehrwert davon liegt. `--method interior-point` rechnet gerundet und kommt damit nicht zurecht; `--method auto` rechnet durchweg exakt.",
)

HEADING = Phrase("The interior-point method", "Das Innere-Punkte-Verfahren")
FORM = Phrase(
    "The problem now reads: maximise $cᵀx$ with $Ax = b$ and $x ≥ 0$, in $n = {n}$ {n|variable|variables}. Its dual has a variable $u_i$ for each row and a slack $v_j ≥ 0$ for each column. The central path consists of the solutions of",
    "Das Problem lautet jetzt: Maximiere $cᵀx$ unter $Ax = b$ und $x ≥ 0$, mit $n = {n}$ {n|Variable|Variablen}. Zum dualen Problem gehören je Zeile eine Variable $u_i$ und je Spalte ein Schlupf $v_j ≥ 0$. Der zentrale Pfad besteht aus den Lösungen von",
)
IDEA = Phrase(
    "for $μ > 0$. For $μ = 0$ these are the conditions of an optimum. Each iteration lowers $μ$ and takes one Newton step towards the path, keeping all $x_j$ and $v_j$ positive:",
    "für $μ > 0$. Für $μ = 0$ sind das die Optimalitätsbedingungen. Jede Iteration verkleinert $μ$ und macht einen Newton-Schritt auf den Pfad zu; alle $x_j$ und $v_j$ bleiben dabei positiv:",
)
AIM = Phrase("aim", "Zielwert")
RESIDUALS = Phrase("residuals", "Residuen")
ABBREVIATIONS = Phrase("for short", "Hilfsgrößen")
DIRECTION = Phrase("direction", "Richtung")
STOPPING_RULE = Phrase(
    "$D$ is the diagonal matrix of the $d_j$. Stop when the gap $xᵀv$ and all residuals are at most ${eps}$ in size. The iterates are rounded, and marked with ≈.",
    "$D$ ist die Diagonalmatrix der $d_j$. Wir hören auf, sobald die Lücke $xᵀv$ und alle Residuen dem Betrag nach höchstens ${eps}$ sind. Die Iterierten sind gerundet und mit ≈ gekennzeichnet.",
)
DEPENDENT = Phrase(
    "{rows} {rows|follows|follow} from the other equations, and {rows|is|are} left out.",
    "{rows} {rows|folgt|folgen} aus den übrigen Gleichungen und {rows|entfällt|entfallen}.",
)
START = Phrase(
    "Start at $x = {x}$, with $u = 0$ and all $v_j = {v}$.",
    "Wir starten in $x = {x}$ mit $u = 0$ und $v_j = {v}$ für alle $j$.",
)
START_INSIDE = Phrase("This $x$ satisfies $Ax = b$.", "Dieses $x$ erfüllt $Ax = b$.")
START_OUTSIDE = Phrase(
    "This $x$ does not satisfy $Ax = b$; each step shrinks the residuals.",
    "Dieses $x$ erfüllt $Ax = b$ nicht; jeder Schritt verkleinert die Residuen.",
)
INCONSISTENT = Phrase(
    "The equations contradict each other, whatever the signs of the variables. So there is no central path to follow, and the simplex method supplies the proof.",
    "Die Gleichungen widersprechen einander, gleich welche Vorzeichen die Variablen haben. Einen zentralen Pfad gibt es also nicht; den Beweis liefert der Simplexalgorithmus.",
)

ITERATION = Phrase("Iteration {n}", "Iteration {n}")
AIMS_AT = Phrase(
    "The gap is {gap}, so aim at {mu}. The rows have {r}.",
    "Die Lücke ist {gap}, der Zielwert also {mu}. Für die Zeilen ist {r}.",
)
NORMAL_EQUATIONS = Phrase("$A·D·Aᵀ·Δu = A·h − r$ reads:", "$A·D·Aᵀ·Δu = A·h − r$ lautet:")
GIVES = Phrase("So {du}, which gives:", "Also ist {du}, und daraus folgt:")
DUAL_SLACK_OF = Phrase("the $v_j$ of {x}", "das $v_j$ zu {x}")
LIMIT = Phrase(
    "The step is limited by {x}, which would be 0 at the length {ratio}.",
    "Den Schritt begrenzt {x}: Bei der Schrittweite {ratio} wäre der Wert 0.",
)
LENGTH = Phrase("So the step length is {length}:", "Wir wählen also {length}:")
FULL_STEP = Phrase(
    "No $x_j$ or $v_j$ falls, so take the whole step, $θ = 1$:",
    "Kein $x_j$ und kein $v_j$ fällt; wir gehen also den ganzen Schritt, $θ = 1$:",
)

TABLE = Phrase("The iterations", "Die Iterationen")
LIKEWISE = Phrase(
    "From iteration {n} on, the calculation is the same and only its results are listed.",
    "Ab Iteration {n} wird ebenso gerechnet; die Tabelle nennt nur noch die Ergebnisse.",
)
NORMS = Phrase(
    "$‖r‖$ and $‖q‖$ are the largest residuals in size.",
    "$‖r‖$ und $‖q‖$ sind die betragsgrößten Residuen.",
)
OUTCOMES = {
    "converged": Phrase(
        "The gap and the residuals are at most ${eps}$, so the last point is close to an optimum.",
        "Lücke und Residuen sind höchstens ${eps}$; der letzte Punkt liegt also nahe an einem Optimum.",
    ),
    "primal-diverged": Phrase(
        "$x$ has grown to {x}, and the stopping rule is not met. That suggests a problem without an optimum, but rounded numbers prove nothing.",
        "$x$ ist auf {x} angewachsen, ohne dass die Abbruchbedingung erfüllt wäre. Das spricht dafür, dass es kein Optimum gibt; gerundete Zahlen beweisen aber nichts.",
    ),
    "dual-diverged": Phrase(
        "$v$ has grown to {v}, and the stopping rule is not met. That suggests an infeasible problem, but rounded numbers prove nothing.",
        "$v$ ist auf {v} angewachsen, ohne dass die Abbruchbedingung erfüllt wäre. Das spricht für ein unzulässiges Problem; gerundete Zahlen beweisen aber nichts.",
    ),
    "stalled": Phrase(
        "The iterates make no more progress, and the stopping rule is not met. Either there is no optimum, or rounding is in the way. The exact calculation decides.",
        "Die Iterierten kommen nicht mehr voran, obwohl die Abbruchbedingung nicht erfüllt ist. Entweder gibt es kein Optimum, oder Rundungsfehler stehen im Weg. Das klärt die exakte Rechnung.",
    ),
    "limit": Phrase("The limit is reached here.", "Hier ist die Grenze erreicht."),
}

CROSSOVER = Phrase("The exact finish", "Der exakte Abschluss")
GUESS = Phrase(
    "At an optimum, $x_j$ or $v_j$ is 0 in each column. So the basis takes the columns with the largest $x_j/v_j$ at the last point, as far as they are linearly independent.",
    "In einem Optimum ist in jeder Spalte $x_j$ oder $v_j$ gleich 0. In die Basis nehmen wir deshalb die Spalten mit den größten Quotienten $x_j/v_j$ im letzten Punkt, soweit sie linear unabhängig sind.",
)
BASIC = Phrase("basic", "in der Basis")
YES, NO = Phrase("yes", "ja"), Phrase("no", "nein")
EXCHANGE = Phrase("{enter} replaces {leave}", "{enter} ersetzt {leave}")
PUSHED = Phrase(
    "The last point is no vertex. Lower the non-basic variables to 0 one by one; a basic variable that reaches 0 first leaves: {exchanges}.",
    "Der letzte Punkt ist keine Ecke. Wir senken die Nichtbasisvariablen der Reihe nach auf 0; erreicht eine Basisvariable die 0 früher, verlässt sie die Basis: {exchanges}.",
)
SOLVED_FOR_BASIS = Phrase(
    "Solving $Ax = b$ for these variables, in exact fractions, gives the next tableau.",
    "Löst man $Ax = b$ in exakten Brüchen nach diesen Variablen auf, entsteht das folgende Tableau.",
)
FINISHES = {
    "primal": Phrase(
        "It is feasible, so the primal simplex method can take over.",
        "Es ist zulässig; der primale Simplexalgorithmus kann also übernehmen.",
    ),
    "dual": Phrase(
        "It is only dual feasible, so the dual simplex method takes over.",
        "Es ist nur dual zulässig; deshalb übernimmt der duale Simplexalgorithmus.",
    ),
}
AFRESH = Phrase(
    "This basis is neither primal nor dual feasible. So the simplex method decides, from its usual start.",
    "Diese Basis ist weder primal noch dual zulässig. Deshalb entscheidet der Simplexalgorithmus, von seinem üblichen Start aus.",
)

WHICH_BLOCKS = Phrase(
    "In which line of the table does $x_j$ or $v_j$ reach 0 first as the step grows? Type its variable.",
    "In welcher Zeile der Tabelle wird $x_j$ oder $v_j$ mit wachsender Schrittweite zuerst 0? Geben Sie ihre Variable ein.",
)
BLOCK_RULE = Phrase(
    "Only a value whose change is negative can reach 0. Divide it by the size of its change, and take the smallest quotient.",
    "Nur ein Wert mit negativer Änderung kann 0 werden. Teilen Sie ihn durch den Betrag seiner Änderung und nehmen Sie den kleinsten Quotienten.",
)
BLOCK_PLACE = Phrase(
    "Look at the negative entries under $Δx_j$ and $Δv_j$.",
    "Sehen Sie sich die negativen Einträge unter $Δx_j$ und $Δv_j$ an.",
)
BLOCK_WHY = Phrase(
    "The next step divides by $v_j$, and a point on the boundary could hardly move. So every $x_j$ and $v_j$ must stay positive.",
    "Der nächste Schritt teilt durch $v_j$, und vom Rand käme man kaum noch weg. Deshalb müssen alle $x_j$ und $v_j$ positiv bleiben.",
)
NEVER_BLOCKS = Phrase(
    "Neither value falls in the line of {x}: {dx} and {dv}.",
    "In der Zeile von {x} fällt keiner der beiden Werte: {dx} und {dv}.",
)
BLOCKS_LATER = Phrase(
    "The line of {x} allows the length {ratio}. Another line allows less.",
    "Die Zeile von {x} erlaubt die Schrittweite {ratio}. Eine andere Zeile erlaubt weniger.",
)
AFTER = Phrase(
    "After {n} {n|iteration|iterations}, {errors}.",
    "Nach {n} {n|Iteration|Iterationen} ist {errors}.",
)
GO_ON = Phrase(
    "Is another iteration needed? Answer `yes` or `no`.",
    "Ist eine weitere Iteration nötig? Antworten Sie mit `ja` oder `nein`.",
)
GO_ON_RULE = Phrase(
    "The method stops when the gap and both residuals are at most ${eps}$.",
    "Das Verfahren endet, wenn die Lücke und beide Residuen höchstens ${eps}$ sind.",
)
GO_ON_PLACE = Phrase(
    "It is enough to look at the largest of the three numbers.",
    "Es genügt, die größte der drei Zahlen anzusehen.",
)
GO_ON_WHY = Phrase(
    "Without residuals, $x$ and $u$ are feasible, and their objective values differ by $xᵀv$. The optimum lies between the two.",
    "Ohne Residuen sind $x$ und $u$ zulässig, und ihre Zielfunktionswerte unterscheiden sich um $xᵀv$. Dazwischen liegt das Optimum.",
)
VERDICTS = {
    "yes": Phrase(
        "{error} is above ${eps}$: go on.", "{error} liegt über ${eps}$: Es geht weiter."
    ),
    "no": Phrase(
        "Even {error} is at most ${eps}$: stop.",
        "Selbst {error} ist höchstens ${eps}$: Wir hören auf.",
    ),
}

SIMPLEX_PATH = Phrase(
    "For comparison, the arrows show the way of the simplex method.",
    "Zum Vergleich zeigen die Pfeile den Weg des Simplexalgorithmus.",
)
CENTRAL_LABEL = Phrase("central path", "zentraler Pfad")
START_LABEL = Phrase("start", "Start")
CENTRAL_PATH = Phrase(
    "The central path leads from inside the region to an optimum.",
    "Der zentrale Pfad führt aus dem Inneren des Bereichs zu einem Optimum.",
)
ITERATES = Phrase(
    "The dashed line joins the iterates of the interior-point method.",
    "Der gestrichelte Linienzug verbindet die Iterierten des Innere-Punkte-Verfahrens.",
)
OUT_OF_VIEW = Phrase(
    "{n} of them {n|lies|lie} outside the picture.",
    "{n} davon {n|liegt|liegen} außerhalb des Bildes.",
)
TASK = Phrase(
    "Work out the first iteration: aim at a tenth of the mean of the $x_j·v_j$, and go 9/10 of the way to the boundary, but at most the whole Newton step.",
    "Rechnen Sie die erste Iteration vor: Zielwert ist ein Zehntel des Mittels der $x_j·v_j$; gehen Sie 9/10 des Wegs bis zum Rand, höchstens aber den ganzen Newton-Schritt.",
)
TASK_START = Phrase(
    "In the normal form, start at $x = {x}$, with the dual variables $u = 0$ and all dual slacks $v_j = {v}$.",
    "Starten Sie in der Normalform bei $x = {x}$, mit den Dualvariablen $u = 0$ und den dualen Schlupfvariablen $v_j = {v}$.",
)
FORM_AIM = Phrase("First aim mu", "Erster Zielwert mu")
FORM_LENGTH = Phrase("First step length", "Erste Schrittweite")
FORM_POINT = Phrase("Point after the first step", "Punkt nach dem ersten Schritt")
