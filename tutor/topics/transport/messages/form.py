from tutor.core.message import Phrase

PLANS = Phrase(
    "Enter the opening plan above, and each further plan in a copy of that table, with an empty line between them. Write 0 in a basic cell that carries nothing.",
    "Tragen Sie oben den Eröffnungsplan ein und jeden weiteren Plan in eine Kopie dieser Tabelle, jeweils nach einer Leerzeile. Schreiben Sie 0 in eine Basiszelle ohne Menge.",
)
PLAN = Phrase("Plan", "Plan")
AMOUNTS = Phrase("An empty cell ships nothing.", "In einer leeren Zelle wird nichts geliefert.")
NOT_ALLOWED = Phrase(
    "{source} cannot send {amount} to {destination}.",
    "{source} kann nicht {amount} an {destination} liefern.",
)
SENDS = Phrase(
    "{name} sends {amount}, but its supply is {supply}.",
    "{name} liefert {amount}, das Angebot beträgt aber {supply}.",
)
RECEIVES = Phrase(
    "{name} receives {amount}, but its demand is {demand}.",
    "{name} erhält {amount}, der Bedarf beträgt aber {demand}.",
)
