"""The wording of a sheet's tasks and of its answer key."""

from tutor.core.message import Phrase

TASK_OPTIMUM = Phrase(
    "Solve the problem with {method}. Give an optimal solution and its value, or show that there is none.",
    "Lösen Sie das Problem mit {method}. Geben Sie eine optimale Lösung und ihren Zielfunktionswert an oder zeigen Sie, dass es keine gibt.",
)
TASK_IN_ORDER = Phrase(
    "Eliminate the variables in the order {order}.",
    "Eliminieren Sie die Variablen in der Reihenfolge {order}.",
)
KEY_SEVERAL = Phrase("one of several optima", "eines von mehreren Optima")
KEY_DUAL = Phrase("dual solution", "duale Lösung")
KEY_DUAL_INFEASIBLE = Phrase("the dual is infeasible", "das duale Problem ist unzulässig")
KEY_DUAL_UNBOUNDED = Phrase("the dual is unbounded", "das duale Problem ist unbeschränkt")
KEY_POINT_OPTIMAL = Phrase("the point is optimal", "der Punkt ist optimal")
KEY_POINT_NOT_OPTIMAL = Phrase("the point is not optimal", "der Punkt ist nicht optimal")
KEY_POINT_INFEASIBLE = Phrase("the point is infeasible", "der Punkt ist unzulässig")
KEY_BOUND = Phrase("bound", "Schranke")
KEY_NO_BOUND = Phrase("the multipliers prove no bound", "die Faktoren beweisen keine Schranke")
KEY_PRICES = Phrase("shadow prices", "Schattenpreise")
KEY_RHS_RANGES = Phrase("right-hand sides", "rechte Seiten")
KEY_COST_RANGES = Phrase("objective coefficients", "Zielfunktionskoeffizienten")
KEY_INFEASIBLE = Phrase("infeasible", "unzulässig")
KEY_UNBOUNDED = Phrase("unbounded", "unbeschränkt")
