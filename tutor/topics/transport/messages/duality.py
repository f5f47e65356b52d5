from tutor.core.message import Phrase

DUAL = Phrase("The dual problem", "Das duale Problem")
VARIABLES = Phrase(
    "Row $i$ of the table is the equation $Σ_j x_ij = a_i$ and gets the dual variable $u_i$. Column $j$ is $Σ_i x_ij = b_j$ and gets $v_j$. Those of equations are free.",
    "Zeile $i$ der Tabelle ist die Gleichung $Σ_j x_ij = a_i$ und erhält die Dualvariable $u_i$. Spalte $j$ ist $Σ_i x_ij = b_j$ und erhält $v_j$. Zu Gleichungen gehören freie Dualvariablen.",
)
ROWS = {
    1: Phrase(
        "Each $x_ij ≥ 0$ stands in the equations of row $i$ and column $j$ alone. As costs are minimised, it gives the constraint $u_i + v_j ≤ c_ij$.",
        "Jedes $x_ij ≥ 0$ steht nur in den Gleichungen der Zeile $i$ und der Spalte $j$. Da Kosten minimiert werden, liefert es die Nebenbedingung $u_i + v_j ≤ c_ij$.",
    ),
    -1: Phrase(
        "Each $x_ij ≥ 0$ stands in the equations of row $i$ and column $j$ alone. As the given entries $c_ij$ are maximised, it gives the constraint $u_i + v_j ≥ c_ij$.",
        "Jedes $x_ij ≥ 0$ steht nur in den Gleichungen der Zeile $i$ und der Spalte $j$. Da die gegebenen Einträge $c_ij$ maximiert werden, liefert es die Nebenbedingung $u_i + v_j ≥ c_ij$.",
    ),
}
FORBIDDEN = Phrase(
    "A forbidden cell gives no constraint.", "Ein gesperrtes Feld liefert keine Nebenbedingung."
)
DUMMY = Phrase(
    "The dummy {name} counts too, with the amount {amount}.",
    "Auch {name} zählt mit, als fiktiver Partner mit der Menge {amount}.",
)
SLACKNESS = Phrase("Complementary slackness", "Komplementärer Schlupf")

ORIGINS = {
    ("potentials", 1): Phrase(
        "The potentials of the optimal plan solve the dual:",
        "Die Potentiale des optimalen Plans lösen das duale Problem:",
    ),
    ("potentials", -1): Phrase(
        "The potentials belong to the negated profits. With the opposite sign they solve the dual:",
        "Die Potentiale gehören zu den negierten Gewinnen. Mit umgekehrtem Vorzeichen lösen sie das duale Problem:",
    ),
    ("reductions", 1): Phrase(
        "The dual solution makes each entry of the last matrix $c_ij − u_i − v_j$:",
        "Mit der dualen Lösung ist jeder Eintrag der letzten Matrix $c_ij − u_i − v_j$:",
    ),
    ("reductions", -1): Phrase(
        "The dual solution makes each entry of the last matrix $u_i + v_j − c_ij$:",
        "Mit der dualen Lösung ist jeder Eintrag der letzten Matrix $u_i + v_j − c_ij$:",
    ),
}
WITHOUT_M = Phrase(
    "In them, $M$ is replaced by a number that is large enough for every constraint.",
    "Darin ist $M$ durch eine Zahl ersetzt, die für alle Nebenbedingungen groß genug ist.",
)
CELL = Phrase("cell", "Feld")
AMOUNT = Phrase("amount", "Menge")
CONSTRAINT = Phrase("dual constraint", "duale Nebenbedingung")
SLACK = Phrase("slack", "Schlupf")
TIGHT = Phrase(
    "Every constraint holds, and each cell in use has the slack 0. So both solutions are optimal, with the same value:",
    "Jede Nebenbedingung gilt, und jedes belegte Feld hat den Schlupf 0. Beide Lösungen sind also optimal und haben denselben Wert:",
)
OPTIMUM = Phrase(
    "The dual has the same optimum, $w = {w}$, at:",
    "Das duale Problem hat dasselbe Optimum $w = {w}$, und zwar bei:",
)
SHIFT = Phrase(
    "Adding one number to every $u_i$ and subtracting it from every $v_j$ gives another optimal solution.",
    "Addiert man eine Zahl zu allen $u_i$ und zieht sie von allen $v_j$ ab, erhält man eine weitere optimale Lösung.",
)
UNBOUNDED = Phrase("The dual is unbounded.", "Das duale Problem ist unbeschränkt.")
RAY = Phrase(
    "These changes keep every constraint and change $w$ by {gain}, as often as you like:",
    "Diese Änderungen erhalten jede Nebenbedingung und ändern $w$ um {gain}, beliebig oft:",
)
VERIFIED = Phrase(
    "The dual's answer is verified in exact arithmetic too.",
    "Auch das Ergebnis des dualen Problems ist exakt geprüft.",
)
FAULT_DIRECTION = Phrase("a wrong sign or relation", "Vorzeichen oder Relation falsch")
FREE = Phrase("free", "frei")
ASK_SIGN = Phrase(
    "Each row's equation gets a dual variable $u_i$, and each column's a $v_j$. Are they `>= 0`, `<= 0` or `free`?",
    "Die Gleichung jeder Zeile erhält eine Dualvariable $u_i$, die jeder Spalte ein $v_j$. Sind sie `>= 0`, `<= 0` oder `frei`?",
)
HINT_SIGN = Phrase(
    "Only an inequality restricts the sign of its dual variable.",
    "Nur eine Ungleichung schränkt das Vorzeichen ihrer Dualvariablen ein.",
)
LOOK_SIGN = Phrase(
    "The first row says that its amounts add up to exactly {amount}.",
    "Die erste Zeile verlangt, dass ihre Mengen genau {amount} ergeben.",
)
ARE_FREE = Phrase(
    "All the constraints are equations, so $u_i$ and $v_j$ are free.",
    "Alle Nebenbedingungen sind Gleichungen; $u_i$ und $v_j$ sind also frei.",
)
ASK_RELATION = Phrase(
    "Each cell gives a constraint between $u_i + v_j$ and $c_ij$. Is it `<=`, `>=` or `=`?",
    "Jedes Feld liefert eine Nebenbedingung zwischen $u_i + v_j$ und $c_ij$. Lautet sie `<=`, `>=` oder `=`?",
)
HINT_RELATION = Phrase(
    "The sign of a variable and the sense of the objective decide the relation of its dual constraint.",
    "Das Vorzeichen einer Variablen und die Richtung der Zielfunktion bestimmen die Relation ihrer dualen Nebenbedingung.",
)
LOOK_RELATION = {
    1: Phrase(
        "The dual's objective must never exceed the cost of a plan.",
        "Die duale Zielfunktion darf die Kosten eines Plans nie übersteigen.",
    ),
    -1: Phrase(
        "The dual's objective must never fall below the total of a plan.",
        "Die duale Zielfunktion darf die Summe eines Plans nie unterschreiten.",
    ),
}
WHY = Phrase(
    "Weight the equations with $u_i$ and $v_j$ and add them: $Σ (u_i + v_j)·x_ij = Σ a_i·u_i + Σ b_j·v_j$. The dual's constraints make this a bound on the objective of every plan.",
    "Gewichtet man die Gleichungen mit $u_i$ und $v_j$ und addiert sie, folgt $Σ (u_i + v_j)·x_ij = Σ a_i·u_i + Σ b_j·v_j$. Durch die dualen Nebenbedingungen wird das zur Schranke für den Zielwert jedes Plans.",
)
DRILL_VALUE = Phrase(
    "With {values}, what is the dual's objective $w$?",
    "Welchen Wert hat die duale Zielfunktion $w$ für {values}?",
)
TASK = Phrase(
    "State the dual problem, with a variable $u_i$ for each row and $v_j$ for each column. Find an optimal solution of it, and confirm complementary slackness.",
    "Stellen Sie das duale Problem auf, mit einer Variablen $u_i$ je Zeile und $v_j$ je Spalte. Bestimmen Sie eine optimale Lösung und bestätigen Sie den komplementären Schlupf.",
)
SOLUTION = Phrase("Dual solution", "Duale Lösung")
OBJECTIVE = Phrase("Dual objective", "Dualer Zielwert")
OUTCOME_OF_PRIMAL = Phrase(
    "The outcome is that of the problem as it is given.",
    "Gefragt ist der Ausgang für das gegebene Problem.",
)
FORM_HELP = Phrase(
    "u belongs to the rows and v to the columns. If their totals differ, the last on the smaller side belongs to a dummy.",
    "u gehört zu den Zeilen, v zu den Spalten. Sind deren Summen verschieden, gehört der letzte Wert der kleineren Seite zu einem fiktiven Partner.",
)
VIOLATED = {
    "max": Phrase(
        "${u} + {v} = {left}$, but may be at most {side}.",
        "${u} + {v} = {left}$, erlaubt ist aber höchstens {side}.",
    ),
    "min": Phrase(
        "${u} + {v} = {left}$, but must be at least {side}.",
        "${u} + {v} = {left}$, nötig ist aber mindestens {side}.",
    ),
}
RULE_VALUE = Phrase(
    "It is $Σ a_i·u_i + Σ b_j·v_j$.",
    "Sie lautet $Σ a_i·u_i + Σ b_j·v_j$.",
)
