"""What a sheet asks, for each kind."""

from tutor.core.message import Phrase

# Linear and integer problems
OPTIMUM = Phrase(
    "Solve the problem with {method}. Give an optimal solution and its value, or show that there is none.",
    "Lösen Sie das Problem mit {method}. Geben Sie eine optimale Lösung und ihren Zielfunktionswert an oder zeigen Sie, dass es keine gibt.",
)
IN_ORDER = Phrase(
    "Eliminate the variables in the order {order}.",
    "Eliminieren Sie die Variablen in der Reihenfolge {order}.",
)
BRANCH_ON = {
    "first": Phrase(
        "Branch on the first fractional variable.",
        "Verzweigen Sie nach der ersten nicht ganzzahligen Variablen.",
    ),
    "most-fractional": Phrase(
        "Branch on the variable that is farthest from a whole number.",
        "Verzweigen Sie nach der Variablen, die am weitesten von einer ganzen Zahl entfernt ist.",
    ),
    "penalty": Phrase(
        "Choose the variable to branch on by its penalties.",
        "Wählen Sie die Verzweigungsvariable anhand der Strafkosten.",
    ),
}
BRANCH_IN_ORDER = Phrase(
    "Branch on the first fractional variable in the order {order}.",
    "Verzweigen Sie nach der ersten nicht ganzzahligen Variablen in der Reihenfolge {order}.",
)
DEPTH_FIRST = Phrase("Search depth first.", "Verwenden Sie die Tiefensuche.")
BEST_FIRST = Phrase(
    "Always go on from the open node with the best bound.",
    "Fahren Sie stets beim offenen Knoten mit der besten Schranke fort.",
)

# Transport, assignment and flows
PLAN = Phrase(
    "Find an optimal transport plan and its value with {method}.",
    "Bestimmen Sie mit {method} einen optimalen Transportplan und seinen Zielfunktionswert.",
)
OPENING_PLAN = Phrase(
    "Set up {plan} and give its value. Do not improve it.",
    "Stellen Sie den {plan} auf und geben Sie seinen Zielfunktionswert an. Verbessern Sie ihn nicht.",
)
GIVEN_PLAN = Phrase("The plan to begin with is {amounts}.", "Der Ausgangsplan lautet: {amounts}.")
ANCHOR = Phrase("Set ${potential} = 0$.", "Setzen Sie ${potential} = 0$.")
PERTURB = Phrase(
    "Perturb the totals against degeneracy.", "Stören Sie die Summen, um Entartung zu vermeiden."
)
BEST_ASSIGNMENT = Phrase(
    "Find an optimal assignment and its value with {method}.",
    "Bestimmen Sie mit {method} eine optimale Zuordnung und ihren Wert.",
)
ASSIGNMENT = Phrase(
    "Find an assignment and its value with {method}.",
    "Bestimmen Sie mit {method} eine Zuordnung und ihren Wert.",
)
FLOW = Phrase(
    "Find a flow of least cost with {method}. Give the flow on each arc and the total cost.",
    "Bestimmen Sie mit {method} einen kostenminimalen Fluss. Geben Sie den Fluss auf jedem Pfeil und die Gesamtkosten an.",
)
MAX_FLOW = Phrase(
    "Find a maximum flow with {method}. Give its value, the flow on each arc and a minimum cut.",
    "Bestimmen Sie mit {method} einen maximalen Fluss. Geben Sie seinen Wert, den Fluss auf jedem Pfeil und einen minimalen Schnitt an.",
)

# Games
GAME = Phrase(
    "Find the value of the game and an optimal strategy for each player. Look for a saddle point first. If there is none, strike out dominated strategies and use the simplex method.",
    "Bestimmen Sie den Wert des Spiels und für beide Spieler eine optimale Strategie. Suchen Sie zuerst einen Sattelpunkt. Gibt es keinen, streichen Sie dominierte Strategien und verwenden Sie das Simplexverfahren.",
)
RESPOND = Phrase(
    "The {player} plays {mix}. Find the opponent's best responses and the expected payoff.",
    "Der {player} spielt {mix}. Bestimmen Sie die besten Antworten des Gegners und die erwartete Auszahlung.",
)
ROW_PLAYER = Phrase("row player", "Zeilenspieler")
COLUMN_PLAYER = Phrase("column player", "Spaltenspieler")

# Knapsacks and tours
BEST_FILLING = Phrase(
    "Find a most valuable filling with {method}. Give its items and its value.",
    "Bestimmen Sie mit {method} eine optimale Füllung. Geben Sie ihre Gegenstände und ihren Wert an.",
)
FILLING = Phrase(
    "Fill the knapsack with {method}. Give the items and their value.",
    "Füllen Sie den Rucksack mit {method}. Geben Sie die Gegenstände und ihren Wert an.",
)
RELAXED_FILLING = Phrase(
    "Solve the relaxation, in which items may be split. Give the share of each item and the value.",
    "Lösen Sie die Relaxation, in der Gegenstände teilbar sind. Geben Sie den Anteil jedes Gegenstands und den Wert an.",
)
BEST_TOUR = Phrase(
    "Find a shortest tour and its length with {method}.",
    "Bestimmen Sie mit {method} eine kürzeste Rundreise und ihre Länge.",
)
NEAREST = Phrase(
    "Build a tour with the nearest neighbour rule, starting in {city}.",
    "Bilden Sie mit dem Verfahren des nächsten Nachbarn eine Rundreise ab {city}.",
)
BUILD_TOURS = Phrase("Build tours with {method}.", "Bilden Sie Touren mit {method}.")
SWEEP_FROM = Phrase(
    "Sweep anticlockwise, beginning with {customer}.",
    "Beginnen Sie bei {customer} und drehen Sie gegen den Uhrzeigersinn.",
)
SWEEP = Phrase(
    "Sweep anticlockwise from the x axis.",
    "Beginnen Sie an der x-Achse und drehen Sie gegen den Uhrzeigersinn.",
)
ORDER_WITHIN = Phrase(
    "Visit the customers of each tour in the shortest order.",
    "Besuchen Sie die Kunden jeder Tour in der kürzesten Reihenfolge.",
)
GIVEN_TOURS = Phrase("Begin with {tours}.", "Beginnen Sie mit {tours}.")
IMPROVE = Phrase(
    "Improve the result with {names}: always make the exchange that gains most, until none gains.",
    "Verbessern Sie das Ergebnis mit {names}: Führen Sie stets den Tausch mit der größten Ersparnis aus, bis keiner mehr etwas spart.",
)
IN_TURN = Phrase(
    "Take the neighbourhoods in this order.",
    "Verwenden Sie die Nachbarschaften in dieser Reihenfolge.",
)
GIVE_TOUR = Phrase("Give the tour and its length.", "Geben Sie die Rundreise und ihre Länge an.")
GIVE_TOURS = Phrase(
    "Give the tours and their total length.", "Geben Sie die Touren und ihre Gesamtlänge an."
)

# Projects, stages and stocks
SCHEDULE = Phrase(
    "Find the project's duration, the earliest and latest times and the floats of each activity, and all critical paths with {method}.",
    "Bestimmen Sie mit {method} die Projektdauer, die frühesten und spätesten Zeitpunkte und die Puffer aller Vorgänge sowie alle kritischen Pfade.",
)
VARIANCE = Phrase(
    "Use the expected durations, and give the variance of the project's duration.",
    "Verwenden Sie die erwarteten Dauern und geben Sie die Varianz der Projektdauer an.",
)
PROBABILITY = Phrase(
    "How likely is the project to end by time {deadline}?",
    "Mit welcher Wahrscheinlichkeit endet das Projekt spätestens zum Zeitpunkt {deadline}?",
)
DEADLINE = Phrase(
    "Can the deadline {deadline} be met?", "Lässt sich der Termin {deadline} einhalten?"
)
POLICY = Phrase(
    "Find an optimal decision for each stage, and the optimal value, with {method}.",
    "Bestimmen Sie mit {method} eine optimale Entscheidung für jede Stufe und den optimalen Wert.",
)
ALLOCATION = Phrase(
    "Find an optimal allocation and its value with {method}.",
    "Bestimmen Sie mit {method} eine optimale Aufteilung und ihren Wert.",
)
ORDERS = Phrase(
    "Find how much to order in each period, and the least total cost, with {method}.",
    "Bestimmen Sie mit {method} die optimale Bestellmenge jeder Periode und die Gesamtkosten.",
)
LOT_SIZE = Phrase(
    "Find the optimal lot size, the time between orders and the cost per unit of time with {method}.",
    "Bestimmen Sie mit {method} die optimale Losgröße, die Zykluslänge und die Kosten je Zeiteinheit.",
)
BACKLOG = Phrase(
    "Give the highest stock and the largest backlog.",
    "Geben Sie den Höchstbestand und die größte Fehlmenge an.",
)
REORDER = Phrase("Give the reorder point.", "Geben Sie den Bestellpunkt an.")

# Nonlinear problems
KUHN_TUCKER = Phrase(
    "Find the points that meet the Kuhn-Tucker conditions, with their multipliers. Decide whether one is optimal, and give its value.",
    "Bestimmen Sie die Punkte, die die Kuhn-Tucker-Bedingungen erfüllen, samt Multiplikatoren. Entscheiden Sie, ob einer optimal ist, und geben Sie seinen Zielfunktionswert an.",
)
TEST_POINT = Phrase(
    "Decide whether the point {point} meets the Kuhn-Tucker conditions, and whether it is optimal.",
    "Entscheiden Sie, ob der Punkt {point} die Kuhn-Tucker-Bedingungen erfüllt und ob er optimal ist.",
)
ITERATE = Phrase(
    "Approach an optimum with {method}, starting at {point}. Give the last point and its value.",
    "Nähern Sie sich mit {method} einem Optimum, ausgehend von {point}. Geben Sie den letzten Punkt und seinen Zielfunktionswert an.",
)
GRADIENT = Phrase(
    "Use exact step lengths, and stop when $‖∇f‖ < {eps}$.",
    "Verwenden Sie exakte Schrittweiten und brechen Sie bei $‖∇f‖ < {eps}$ ab.",
)
NEWTON = Phrase(
    "Take full steps, and stop when $‖∇f‖ < {eps}$.",
    "Verwenden Sie die Schrittweite 1 und brechen Sie bei $‖∇f‖ < {eps}$ ab.",
)
ZOUTENDIJK = Phrase(
    "Use exact step lengths, and stop when the direction problem has the optimum $z ≥ −{eps}$.",
    "Verwenden Sie exakte Schrittweiten und brechen Sie ab, wenn das Richtungsproblem das Optimum $z ≥ −{eps}$ hat.",
)
PENALTY = Phrase(
    "Add $μ·S$, where $S$ is the sum of the squared violations. Begin with $μ = 1$, multiply it by {growth} each round, and stop when $μ·S ≤ {eps}$.",
    "Der Strafterm ist $μ·S$, wobei $S$ die quadrierten Verletzungen summiert. Beginnen Sie mit $μ = 1$, multiplizieren Sie $μ$ je Runde mit {growth} und brechen Sie bei $μ·S ≤ {eps}$ ab.",
)
BARRIER = Phrase(
    "Use the logarithmic barrier with the weight $μ$. Begin with $μ = 1$, divide it by {growth} each round, and stop when ${m}·μ ≤ {eps}$.",
    "Verwenden Sie die logarithmische Barriere mit dem Gewicht $μ$. Beginnen Sie mit $μ = 1$, teilen Sie $μ$ je Runde durch {growth} und brechen Sie bei ${m}·μ ≤ {eps}$ ab.",
)
