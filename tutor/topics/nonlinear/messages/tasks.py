"""The wording of a sheet's tasks and of its answer key."""

from tutor.core.message import Phrase

TASK_KUHN_TUCKER = Phrase(
    "Find the points that meet the Kuhn-Tucker conditions, with their multipliers. Decide whether one is optimal, and give its value.",
    "Bestimmen Sie die Punkte, die die Kuhn-Tucker-Bedingungen erfüllen, samt Multiplikatoren. Entscheiden Sie, ob einer optimal ist, und geben Sie seinen Zielfunktionswert an.",
)
TASK_TEST_POINT = Phrase(
    "Decide whether the point {point} meets the Kuhn-Tucker conditions, and whether it is optimal.",
    "Entscheiden Sie, ob der Punkt {point} die Kuhn-Tucker-Bedingungen erfüllt und ob er optimal ist.",
)
TASK_ITERATE = Phrase(
    "Approach an optimum with {method}, starting at {point}. Give the last point and its value.",
    "Nähern Sie sich mit {method} einem Optimum, ausgehend von {point}. Geben Sie den letzten Punkt und seinen Zielfunktionswert an.",
)
TASK_GRADIENT = Phrase(
    "Use exact step lengths, and stop when $‖∇f‖ < {eps}$.",
    "Verwenden Sie exakte Schrittweiten und brechen Sie bei $‖∇f‖ < {eps}$ ab.",
)
TASK_NEWTON = Phrase(
    "Take full steps, and stop when $‖∇f‖ < {eps}$.",
    "Verwenden Sie die Schrittweite 1 und brechen Sie bei $‖∇f‖ < {eps}$ ab.",
)
TASK_ZOUTENDIJK = Phrase(
    "Use exact step lengths, and stop when the direction problem has the optimum $z ≥ −{eps}$.",
    "Verwenden Sie exakte Schrittweiten und brechen Sie ab, wenn das Richtungsproblem das Optimum $z ≥ −{eps}$ hat.",
)
TASK_PENALTY = Phrase(
    "Add $μ·S$, where $S$ adds up the violations, each to the power {power}. Begin with $μ = {mu}$, multiply it by {growth} each round, and stop when $μ·S ≤ {eps}$.",
    "Der Strafterm ist $μ·S$, wobei $S$ die mit {power} potenzierten Verletzungen summiert. Beginnen Sie mit $μ = {mu}$, multiplizieren Sie $μ$ je Runde mit {growth} und brechen Sie bei $μ·S ≤ {eps}$ ab.",
)
TASK_BARRIER = Phrase(
    "Use the logarithmic barrier with the weight $μ$. Begin with $μ = {mu}$, divide it by {growth} each round, and stop when ${m}·μ ≤ {eps}$.",
    "Verwenden Sie die logarithmische Barriere mit dem Gewicht $μ$. Beginnen Sie mit $μ = {mu}$, teilen Sie $μ$ je Runde durch {growth} und brechen Sie bei ${m}·μ ≤ {eps}$ ab.",
)
KEY_MULTIPLIERS = Phrase("multipliers", "Multiplikatoren")
TASK_IMPLICIT_SIGNS = Phrase(
    "Use the form without multipliers for the sign conditions.",
    "Verwenden Sie die Form ohne Multiplikatoren für die Vorzeichenbedingungen.",
)
