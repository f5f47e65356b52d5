from tutor.core.message import Phrase

POINT = Phrase("Point", "Punkt")
FIRST_STEP = Phrase("Point after the first step", "Punkt nach dem ersten Schritt")
NO_POINT = Phrase(
    "The method finds no point for this problem, so there is nothing to mark against.",
    "Das Verfahren findet für dieses Problem keinen Punkt; es gibt also nichts zum Vergleichen.",
)
ENDS_AT = Phrase(
    "The method ends at another point: ({point}).",
    "Das Verfahren endet in einem anderen Punkt: ({point}).",
)
UNDEFINED = Phrase(
    "A formula has no value at this point.", "Eine Formel hat in diesem Punkt keinen Wert."
)
VIOLATED = Phrase("{name} is violated by {amount}.", "{name} ist um {amount} verletzt.")
IS_KKT = Phrase(
    "The point meets the Kuhn-Tucker conditions (yes or no)",
    "Der Punkt erfüllt die Kuhn-Tucker-Bedingungen (ja oder nein)",
)
TESTED = {
    True: Phrase(
        "it is feasible, and has fitting multipliers.",
        "Er ist zulässig und hat passende Multiplikatoren.",
    ),
    False: Phrase(
        "it is not feasible, or no multipliers fit.",
        "Er ist nicht zulässig, oder es gibt keine passenden Multiplikatoren.",
    ),
}
