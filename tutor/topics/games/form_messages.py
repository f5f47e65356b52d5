from tutor.core.message import Phrase

MIXES = (
    Phrase("Row player's strategy", "Strategie des Zeilenspielers"),
    Phrase("Column player's strategy", "Strategie des Spaltenspielers"),
)
PROBABILITY = Phrase("probability", "Wahrscheinlichkeit")
PROBABILITIES = Phrase(
    "A pure strategy has the probability 1. An empty cell counts as 0.",
    "Eine reine Strategie hat die Wahrscheinlichkeit 1. Eine leere Zelle zählt als 0.",
)
VALUE = Phrase("Expected payoff to the row player", "Erwartete Auszahlung an den Zeilenspieler")
NEGATIVE = Phrase(
    "{whose}: {value} is no probability.", "{whose}: {value} ist keine Wahrscheinlichkeit."
)
SUM = Phrase(
    "{whose}: the probabilities add up to {sum}, not to 1.",
    "{whose}: Die Wahrscheinlichkeiten ergeben zusammen {sum} statt 1.",
)
WEAKNESS = (
    Phrase(
        "Against {reply}, your row player expects only {worst}, but can make sure of {value}.",
        "Gegen {reply} erwartet Ihr Zeilenspieler nur {worst}, kann sich aber {value} sichern.",
    ),
    Phrase(
        "Against {reply}, your column player expects to pay {worst}, but need concede only {value}.",
        "Gegen {reply} zahlt Ihr Spaltenspieler im Mittel {worst}, muss aber nur {value} zugestehen.",
    ),
)
BETTER_RESPONSE = Phrase(
    "Your response gives the payoff {own}, but the best one gives {best}.",
    "Ihre Antwort ergibt die Auszahlung {own}, die beste aber {best}.",
)
EQUILIBRIUM = Phrase("Equilibrium", "Gleichgewicht")
