from tutor.core.message import Phrase

PLAN = Phrase("Plan", "Plan")
AMOUNT = Phrase("amount", "Menge")
AMOUNTS = Phrase("An empty cell counts as 0.", "Eine leere Zelle zählt als 0.")
NOT_ALLOWED = Phrase("{name} cannot be {amount}.", "{name} darf nicht {amount} sein.")
MARGIN = Phrase(
    "The amounts whose index number {axis} is {k} add up to {found}, not to {needed}.",
    "Die Mengen, deren {axis}. Index {k} ist, ergeben zusammen {found} statt {needed}.",
)
