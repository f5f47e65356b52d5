from tutor.core.message import Phrase

CONVERT = {
    "canonical": Phrase(
        "Bring the problem to canonical form.", "Bringen Sie das Problem in kanonische Form."
    ),
    "normal": Phrase("Bring the problem to normal form.", "Bringen Sie das Problem in Normalform."),
    "max": Phrase(
        "Write the problem as a maximum problem with only $≤$ rows.",
        "Schreiben Sie das Problem als Maximumproblem mit $≤$ in jeder Zeile.",
    ),
}
GRAPHICAL = Phrase(
    "Draw the feasible region and solve the problem graphically.",
    "Zeichnen Sie den zulässigen Bereich und lösen Sie das Problem grafisch.",
)
STATE_DUAL = Phrase("State the dual problem.", "Stellen Sie das duale Problem auf.")
SOLVE_DUAL = Phrase(
    "Give its solution, if it has one, and check complementary slackness.",
    "Geben Sie seine Lösung an, falls es eine hat, und prüfen Sie den komplementären Schlupf.",
)
TEST_POINT = Phrase(
    "Use complementary slackness to decide whether {point} is optimal.",
    "Entscheiden Sie mit dem komplementären Schlupf, ob {point} optimal ist.",
)
TEST_BOUND = Phrase(
    "Which bound do the multipliers {bound} prove, if any?",
    "Welche Schranke beweisen die Faktoren {bound}, wenn überhaupt?",
)
SENSITIVITY = Phrase(
    "Give the shadow prices, and the range of each right-hand side and each cost in which the optimal basis stays.",
    "Bestimmen Sie die Schattenpreise und für jede rechte Seite und jeden Zielfunktionskoeffizienten den Bereich, in dem die optimale Basis bleibt.",
)
WHATIF = Phrase(
    "{changes} Go on from the final tableau to the new answer.",
    "{changes} Rechnen Sie vom Endtableau aus bis zum neuen Ergebnis.",
)
RHS_BECOMES = Phrase(
    "The right-hand side of {row} becomes {value}.",
    "Die rechte Seite von {row} beträgt nun {value}.",
)
COST_BECOMES = Phrase(
    "The objective coefficient of ${x}$ becomes {value}.",
    "Der Zielfunktionskoeffizient von ${x}$ beträgt nun {value}.",
)
VARIABLE_JOINS = Phrase(
    "A variable ${x} ≥ 0$ with the objective coefficient {cost} is added ({column}).",
    "Eine Variable ${x} ≥ 0$ mit dem Zielfunktionskoeffizienten {cost} kommt hinzu ({column}).",
)
ROW_JOINS = Phrase("The constraint {row} is added.", "Die Nebenbedingung {row} kommt hinzu.")
PARAMETRIC = Phrase(
    "Add {changes}. Give the optimum for every real $λ$.",
    "Addieren Sie {changes}. Bestimmen Sie das Optimum für jedes reelle $λ$.",
)
RHS_GROWS = Phrase("{term} to the right-hand side of {name}", "{term} zur rechten Seite von {name}")
COST_GROWS = Phrase(
    "{term} to the objective coefficient of ${name}$",
    "{term} zum Zielfunktionskoeffizienten von ${name}$",
)
CONSTANT = Phrase("constant", "Konstante")

IN_ALL = Phrase("in all", "insgesamt")
LIMITS = {
    "<=": Phrase("at most {value}", "höchstens {value}"),
    ">=": Phrase("at least {value}", "mindestens {value}"),
    "=": Phrase("exactly {value}", "genau {value}"),
}
WHOLE_UNITS = Phrase("Only whole amounts are possible.", "Nur ganze Mengen sind möglich.")
FRACTIONS = Phrase(
    "The amounts need not be whole numbers.", "Die Mengen müssen nicht ganzzahlig sein."
)
NAMES = Phrase(
    "Call the amounts {variables}. The constraints are called {rows}.",
    "Bezeichnen Sie die Mengen mit {variables}. Die Nebenbedingungen heißen {rows}.",
)
TOTAL_AMOUNT = Phrase("total amount", "Gesamtmenge")
