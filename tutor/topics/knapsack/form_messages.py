from tutor.core.message import Phrase

PACKED = Phrase("Packed", "Eingepackt")
SHARE = Phrase("share", "Anteil")
ITEMS_HELP = Phrase(
    "List the packed items, or write - for none. The items are {names}.",
    "Nennen Sie die eingepackten Gegenstände, oder schreiben Sie - für keinen. Sie heißen {names}.",
)
STAGES = Phrase(
    "Each item is a stage, the state is the capacity left, and the decision is 1 to pack it or 0 not to.",
    "Jeder Gegenstand ist eine Stufe, der Zustand die Restkapazität; die Entscheidung 1 packt ihn ein, 0 nicht.",
)
NOT_ONCE = Phrase(
    "{name} is packed {share} times, but there is just one.",
    "{name} wird {share}-mal eingepackt, ist aber nur einmal vorhanden.",
)
TOO_HEAVY = Phrase(
    "It weighs {weight}, but the capacity is {capacity}.",
    "Sie wiegt {weight}, die Kapazität beträgt aber {capacity}.",
)
BY_RELAXATION = Phrase(
    "A condition fixes an item by its number in the problem, as in `x1 = 0`. The bound is the relaxation's value.",
    "Eine Bedingung legt einen Gegenstand mit seiner Nummer aus der Aufgabe fest, etwa `x1 = 0`. Die Schranke ist der Wert der Relaxation.",
)
BY_REACHABLE = Phrase(
    "A condition fixes an item by its number in the problem, as in `x1 = 0`. The bound is the value of all items that are not ruled out.",
    "Eine Bedingung legt einen Gegenstand mit seiner Nummer aus der Aufgabe fest, etwa `x1 = 0`. Die Schranke ist der Wert aller Gegenstände, die nicht ausgeschlossen sind.",
)
