"""The wording of a sheet's tasks and of its answer key."""

from tutor.core.message import Phrase

TASK_SCHEDULE = Phrase(
    "Find the project's duration, the earliest and latest times and the floats of each activity, and all critical paths with {method}.",
    "Bestimmen Sie mit {method} die Projektdauer, die frühesten und spätesten Zeitpunkte und die Puffer aller Vorgänge sowie alle kritischen Pfade.",
)
TASK_VARIANCE = Phrase(
    "Use the expected durations, and give the variance of the project's duration.",
    "Verwenden Sie die erwarteten Dauern und geben Sie die Varianz der Projektdauer an.",
)
TASK_PROBABILITY = Phrase(
    "How likely is the project to end by time {deadline}?",
    "Mit welcher Wahrscheinlichkeit endet das Projekt spätestens zum Zeitpunkt {deadline}?",
)
TASK_DEADLINE = Phrase(
    "Can the deadline {deadline} be met?", "Lässt sich der Termin {deadline} einhalten?"
)
TASK_DATE = Phrase(
    "Which date is met with a probability of {p}?",
    "Welcher Termin wird mit einer Wahrscheinlichkeit von {p} eingehalten?",
)
TASK_CRASH = Phrase(
    "Shorten the project with {method} until it ends by time {deadline}, or show that it cannot.",
    "Verkürzen Sie das Projekt mit {method}, bis es spätestens zum Zeitpunkt {deadline} endet, oder zeigen Sie, dass das nicht geht.",
)
TASK_SHORTEST = Phrase(
    "Shorten the project with {method} as far as possible.",
    "Verkürzen Sie das Projekt mit {method} so weit wie möglich.",
)
TASK_STEPS = Phrase(
    "An activity's cost rises evenly as it is shortened. Give each step, the final durations and the least extra cost.",
    "Die Kosten eines Vorgangs steigen linear mit seiner Verkürzung. Geben Sie jeden Schritt, die endgültigen Dauern und die minimalen Mehrkosten an.",
)
KEY_DATE = Phrase("date", "Termin")
KEY_CRITICAL = Phrase("critical", "kritisch")
KEY_FLOATS = Phrase("total floats", "Gesamtpuffer")
KEY_VARIANCE = Phrase("variance", "Varianz")
KEY_PROBABILITY = Phrase("probability", "Wahrscheinlichkeit")
KEY_MARGIN = Phrase("time to spare", "Zeit bis zum Termin")
