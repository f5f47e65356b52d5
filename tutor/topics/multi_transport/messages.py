from tutor.core.message import Phrase
from tutor.topics.transport.messages import working as transport

OPTIMAL, FEASIBLE, VERIFIED = (
    transport.OPTIMAL["min"],
    transport.FEASIBLE["min"],
    transport.VERIFIED,
)
HEAD = (Phrase("cell", "Feld"), *transport.SHIPMENT_HEAD["min"][1:])
TITLES = {
    "decomposition": Phrase("the Dantzig-Wolfe decomposition", "der Dantzig-Wolfe-Dekomposition"),
    "simplex": transport.TITLES["simplex"],
    "start-only": Phrase(
        "the north-west rule alone", "der Nordwesteckenregel, ohne den Plan zu verbessern"
    ),
}
HOW_MANY_INDICES = Phrase(
    "Give one list for each index, from 2 to {most} lists.",
    "Geben Sie je Index eine Liste an, 2 bis {most} Listen.",
)
STATEMENT = Phrase(
    "Find amounts $x ≥ 0$ with {s} indices at the least total cost. Summed over all other indices, they must give each index its margin:",
    "Gesucht sind Mengen $x ≥ 0$ mit {s} Indizes und möglichst kleinen Gesamtkosten. Über alle anderen Indizes summiert, müssen sie je Index diese Randsummen ergeben:",
)
COSTS = Phrase("The costs $p$ per unit:", "Die Kosten $p$ je Einheit:")
COSTS_WITH_M = Phrase(
    "The costs $p$ per unit, where a forbidden cell costs $M$, more than any number:",
    "Die Kosten $p$ je Einheit; ein gesperrtes Feld kostet $M$, mehr als jede Zahl:",
)
BALANCED = Phrase(
    "Every margin adds up to $T = {t}$, so the balance condition holds.",
    "Die Randsummen jedes Index ergeben $T = {t}$; die Kongruenzbedingung ist erfüllt.",
)
PERTURBATION = Phrase("The perturbation", "Die Störung")
PERTURBED = Phrase(
    "Multiples of a tiny $ε$ keep the totals equal, and keep parts of different margins from having equal sums. So no cell of the opening plan is 0. At the end, $ε = 0$.",
    "Vielfache eines winzigen $ε$ lassen die Gesamtsummen gleich, verhindern aber gleiche Teilsummen verschiedener Indizes. So wird kein Feld des Startplans 0. Am Ende setzt man $ε = 0$.",
)
NORTHWEST = Phrase("The north-west rule", "Die Nordwesteckenregel")
NORTHWEST_RULE = Phrase(
    "A cell gets the least of what its indices have left. Then one index that is used up moves on to its next value.",
    "Ein Feld erhält den kleinsten der Reste seiner Indizes. Dann rückt ein erschöpfter Index auf seinen nächsten Wert vor.",
)
MOVES_ON = Phrase("{i} moves on", "{i} rückt vor")
FIRST_PLAN = Phrase("This basic plan costs {z}.", "Dieser Basisplan kostet {z}.")
REMARKS = {
    "vertex": Phrase(
        "This plan blends several optimal vertices. The answer gives one of them, found by the simplex method on the cells in use.",
        "Dieser Plan mischt mehrere optimale Ecken. Das Ergebnis nennt eine davon, bestimmt mit dem Simplexverfahren auf den belegten Feldern.",
    ),
    "repair": Phrase(
        "This plan uses a forbidden cell, so it is no solution. The decomposition takes over until it has a plan without one.",
        "Dieser Plan nutzt ein gesperrtes Feld und ist keine Lösung. Die Dekomposition übernimmt, bis sie einen Plan ohne gesperrte Felder hat.",
    ),
    "bound": Phrase(
        "So the optimum costs no more than that. The decomposition cannot go on from this one plan: it blends several, and makes a start of its own.",
        "Teurer kann das Optimum also nicht sein. Die Dekomposition kann nicht von diesem einen Plan ausgehen: Sie mischt mehrere und hat einen eigenen Start.",
    ),
    "forbidden": Phrase(
        "It uses a forbidden cell, so it is no solution. The decomposition makes a start of its own.",
        "Er nutzt ein gesperrtes Feld und ist keine Lösung. Die Dekomposition hat einen eigenen Start.",
    ),
    "unperturbed": Phrase(
        "The perturbation served only the opening plan. The master works with $ε = 0$, and the lexicographic rule keeps it from cycling.",
        "Die Störung diente nur dem Startplan. Das Hauptproblem rechnet mit $ε = 0$; vor dem Kreisen schützt es die lexikographische Regel.",
    ),
    "linear": Phrase(
        "As a linear problem it has one variable for each cell and one equation for each entry of a margin.",
        "Als lineares Problem hat es eine Variable je Feld und eine Gleichung je Randsumme.",
    ),
}
UNIQUE = transport.UNIQUE
OTHER_PLAN = Phrase("Another plan is optimal too:", "Ein weiterer Plan ist ebenfalls optimal:")
INFEASIBLE = Phrase("There is no plan.", "Es gibt keinen Plan.")
UNBALANCED = Phrase(
    "Each margin must add up to the sum of all amounts, but their totals are {totals}: the balance condition fails.",
    "Die Randsummen jedes Index müssen die Summe aller Mengen ergeben, ergeben aber {totals}: Die Kongruenzbedingung ist verletzt.",
)
FARKAS = Phrase(
    "Weight the equations with the numbers below and add them. No allowed cell gets a positive coefficient, yet the right-hand side is {bound}.",
    "Gewichten Sie die Gleichungen mit den folgenden Zahlen und addieren Sie. Kein erlaubtes Feld erhält einen positiven Koeffizienten, und doch ist die rechte Seite {bound}.",
)
FRACTIONAL = Phrase(
    "This optimal vertex is fractional, although all margins are whole. With two indices that cannot happen. With more, a whole plan of the same cost need not exist.",
    "Diese optimale Ecke ist gebrochen, obwohl alle Randsummen ganzzahlig sind. Bei zwei Indizes kommt das nicht vor. Bei mehr muss es keinen ganzzahligen Plan mit denselben Kosten geben.",
)

MASTER = Phrase("Master iteration {n}", "Hauptproblem, Iteration {n}")
INNER_MASTER = Phrase(
    "Inner master on {i}, iteration {n}", "Inneres Hauptproblem zu {i}, Iteration {n}"
)
MASTER_IDEA = Phrase(
    "The plan is sought as a blend, with weights $λ$, of points $ξ$ that meet every margin but that of {i}. A point has the cost $γ$ and the sums $g$ over {i}. The master chooses the weights so that this last margin is met too.",
    "Der Plan wird als Mischung von Punkten $ξ$ mit Gewichten $λ$ gesucht; jeder Punkt erfüllt alle Randsummen außer denen von {i}. Ein Punkt hat die Kosten $γ$ und zu {i} die Summen $g$. Das Hauptproblem wählt die Gewichte so, dass auch diese letzten Randsummen stimmen.",
)
INTERIOR_START = Phrase(
    "The first points are interior ones: $ξ_j$ puts everything at ${i} = j$, spread in proportion to the other margins. So $B = T·E$ with $T = {t}$, and $λ_j$ is the margin divided by $T$.",
    "Die ersten Punkte sind innere: $ξ_j$ legt alles auf ${i} = j$, verteilt im Verhältnis der übrigen Randsummen. Damit ist $B = T·E$ mit $T = {t}$, und $λ_j$ ist die Randsumme geteilt durch $T$.",
)
BASIS = Phrase("basis", "Basis")
SUBPROBLEM = Phrase(
    "The table holds $p − π$. Each row's least entry is the cost $q$ of the subproblem, which no longer has the index {i}:",
    "Die Tabelle enthält $p − π$. Der kleinste Eintrag jeder Zeile ergibt die Kosten $q$ des Teilproblems, dem der Index {i} fehlt:",
)
PROPOSAL = {
    1: Phrase(
        "The subproblem has one index, so its margin is its plan. With each amount where $p − π$ is least, that gives {point}:",
        "Das Teilproblem hat nur einen Index; seine Randsummen sind schon der Plan. Legt man jede Menge dorthin, wo $p − π$ am kleinsten ist, ergibt sich {point}:",
    ),
    2: Phrase(
        "The subproblem is a classical transport problem. Its optimum, with each amount where $p − π$ is least, gives {point}:",
        "Das Teilproblem ist ein klassisches Transportproblem. Legt man jede Menge seines Optimums dorthin, wo $p − π$ am kleinsten ist, ergibt sich {point}:",
    ),
    3: Phrase(
        "The subproblem has {s} indices and is solved in the same way. Its optimum, with each amount where $p − π$ is least, gives {point}:",
        "Das Teilproblem hat {s} Indizes und wird ebenso gelöst. Legt man jede Menge seines Optimums dorthin, wo $p − π$ am kleinsten ist, ergibt sich {point}:",
    ),
}
SUBPROBLEM_SOLVED = Phrase(
    "The MODI method solves the transport problem with these costs. In its last tableau no shadow price $q − u − v$ (in brackets) is negative, which proves the plan optimal:",
    "Die MODI-Methode löst das Transportproblem mit diesen Kosten. In ihrem letzten Tableau ist kein Schattenpreis $q − u − v$ (in Klammern) negativ; der Plan ist also optimal:",
)
MASTER_FEASIBLE = Phrase(
    "No forbidden cell is in use any more. The plan is $x = {blend}$:",
    "Kein gesperrtes Feld ist mehr belegt. Der Plan ist $x = {blend}$:",
)
ITS_NUMBERS = Phrase(
    "Its sums over {i}, its cost and its reduced cost are:",
    "Seine Summen zu {i}, seine Kosten und seine reduzierten Kosten sind:",
)
EXCHANGE = Phrase(
    "The reduced cost is negative, so {enter} enters. {leave} leaves: {ratio} is the smallest ratio.",
    "Die reduzierten Kosten sind negativ; {enter} wird aufgenommen. {leave} verlässt die Basis: {ratio} ist der kleinste Quotient.",
)
TIE = Phrase(
    "The lexicographic rule breaks the tie, so that the master cannot cycle.",
    "Bei dem Gleichstand entscheidet die lexikographische Regel, damit das Verfahren nicht kreist.",
)
MASTER_OPTIMAL = Phrase(
    "Even the best point saves nothing, so the master is optimal. Its plan is $x = {blend}$:",
    "Selbst der beste Punkt spart nichts; das Hauptproblem ist optimal gelöst. Sein Plan ist $x = {blend}$:",
)

FAULT_INDEX = Phrase("moved the wrong index on", "falschen Index vorgerückt")
FAULT_COLUMN = Phrase("chose the wrong master column", "falsche Spalte des Hauptproblems gewählt")
ASK_INDEX = Phrase(
    "Which index moves on to its next value? Give its number, from 1 to {s}.",
    "Welcher Index rückt auf seinen nächsten Wert vor? Nennen Sie seine Nummer, von 1 bis {s}.",
)
WHICH_IS_LEAST = Phrase(
    "Which of the numbers in the minimum is the least?",
    "Welche der Zahlen im Minimum ist die kleinste?",
)
WHY_INDEX = Phrase(
    "Moving one index at a time gives just as many cells as a basis has.",
    "Rückt immer nur ein Index vor, entstehen genau so viele Felder, wie eine Basis hat.",
)
STILL_HAS = Phrase("{i} still has {rest} left.", "Bei {i} bleibt noch ein Rest von {rest}.")
AT_ITS_END = Phrase("{i} is at its last value.", "{i} steht schon auf seinem letzten Wert.")
ASK_COLUMN = Phrase(
    "Which weight leaves the basis? Give its number. Or is the master `optimal`?",
    "Welches Gewicht verlässt die Basis? Nennen Sie seine Nummer. Oder ist das Hauptproblem `optimal`?",
)
HINT_COLUMN = Phrase(
    "If the reduced cost is negative, the smallest ratio $λ/d$ over positive $d$ decides. Otherwise the master is optimal.",
    "Bei negativen reduzierten Kosten entscheidet der kleinste Quotient $λ/d$ über positive $d$. Sonst ist das Hauptproblem optimal.",
)
LOOK_AT_SAVING = Phrase("The reduced cost is {saving}.", "Die reduzierten Kosten sind {saving}.")
WHY_COLUMN = Phrase(
    "The subproblem finds the point with the least reduced cost without listing all points. The rest is an ordinary simplex step.",
    "Das Teilproblem findet den Punkt mit den kleinsten reduzierten Kosten, ohne alle Punkte aufzuzählen. Der Rest ist ein gewöhnlicher Simplexschritt.",
)
SAVES_NOTHING = Phrase(
    "The best point has the reduced cost {saving}, so no exchange saves anything.",
    "Der beste Punkt hat die reduzierten Kosten {saving}; kein Austausch spart also etwas.",
)
STILL_SAVES = Phrase(
    "Not yet: the reduced cost {saving} is negative.",
    "Noch nicht: Die reduzierten Kosten {saving} sind negativ.",
)
DOES_NOT_FALL = Phrase(
    "{weight} has $d = {d}$, so it does not fall.", "{weight} hat $d = {d}$ und fällt also nicht."
)
LARGER_RATIO = Phrase(
    "{weight} has the ratio {ratio}, but another weight reaches 0 sooner.",
    "{weight} hat den Quotienten {ratio}, aber ein anderes Gewicht erreicht 0 früher.",
)
DRILL_PRICES = Phrase(
    "What are the prices {names} after this exchange?",
    "Wie lauten die Preise {names} nach diesem Austausch?",
)
SUMMARY = Phrase(
    "a transport problem of the size {size}, minimum",
    "ein Transportproblem der Größe {size}, Minimum",
)
TASK_PERTURB = Phrase(
    "Perturb the totals against degeneracy.", "Stören Sie die Summen, um Entartung zu vermeiden."
)
RULE_PRICES = Phrase(
    "Pivot $B⁻¹$ on the leaving row. Then $π = γ_B·B⁻¹$.",
    "Pivotieren Sie $B⁻¹$ in der Zeile des ausscheidenden Gewichts. Dann ist $π = γ_B·B⁻¹$.",
)
