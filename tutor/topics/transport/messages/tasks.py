"""The wording of a sheet's tasks and of its answer key."""

from tutor.core.message import Phrase

TASK_PLAN = Phrase(
    "Find an optimal transport plan and its value with {method}.",
    "Bestimmen Sie mit {method} einen optimalen Transportplan und seinen Zielfunktionswert.",
)
TASK_OPENING_PLAN = Phrase(
    "Set up {plan} and give its value. Do not improve it.",
    "Stellen Sie den {plan} auf und geben Sie seinen Zielfunktionswert an. Verbessern Sie ihn nicht.",
)
TASK_GIVEN_PLAN = Phrase(
    "The plan to begin with is {amounts}.", "Der Ausgangsplan lautet: {amounts}."
)
TASK_ANCHOR = Phrase("Set ${potential} = 0$.", "Setzen Sie ${potential} = 0$.")
