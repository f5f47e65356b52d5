"""The test by second derivatives."""

from tutor.core.message import Phrase

HEADING = Phrase("The second derivatives at {point}", "Die zweiten Ableitungen in {point}")
HESSIAN = Phrase("The Hessian of {f} there:", "Die Hesse-Matrix von {f} in diesem Punkt:")
ALONG = Phrase(
    "Only directions along {names} count. They are spanned by {d}.",
    "Es zählen nur Richtungen entlang von {names}. Sie werden von {d} aufgespannt.",
)
NO_DIRECTION = Phrase(
    "No direction runs along {names}, and by the signs of the multipliers every feasible one raises $f$.",
    "Entlang von {names} bleibt keine Richtung frei, und nach den Vorzeichen der Multiplikatoren steigt $f$ in jeder zulässigen.",
)
ONE_DIRECTION = Phrase("It gives {value}.", "Es ist {value}.")
MINORS = {
    "minimum": Phrase(
        "The leading principal minors of {matrix} are positive: {minors}.",
        "Die führenden Hauptminoren von {matrix} sind positiv: {minors}.",
    ),
    "maximum": Phrase(
        "The leading principal minors of {matrix} alternate in sign, the first being negative: {minors}.",
        "Die führenden Hauptminoren von {matrix} haben wechselnde Vorzeichen, und der erste ist negativ: {minors}.",
    ),
}
FALLS = Phrase(
    "{d} gives {value}, so $f$ falls that way.", "{d} ergibt {value}; dorthin fällt $f$."
)
RISES = Phrase(
    "{d} gives {value}, so $f$ rises that way.", "{d} ergibt {value}; dorthin steigt $f$."
)
RISES_INWARDS = Phrase(
    "Away from {name} it rises, as {u} is positive.",
    "Von {name} weg steigt $f$, denn {u} ist positiv.",
)
VERDICTS = {
    "minimum": Phrase(
        "So {F} has a local {extremum} there.", "{F} hat dort also ein lokales {extremum}."
    ),
    "maximum": Phrase(
        "So {F} has a local {opposite} there.", "{F} hat dort also ein lokales {opposite}."
    ),
    "saddle": Phrase(
        "So this is a saddle point: neither a minimum nor a maximum.",
        "Das ist also ein Sattelpunkt: weder Minimum noch Maximum.",
    ),
    "no-minimum": Phrase("So {F} has no {extremum} there.", "{F} hat dort also kein {extremum}."),
    "open": Phrase(
        "The second derivatives do not decide what this point is.",
        "Mit den zweiten Ableitungen lässt sich dieser Punkt nicht einordnen.",
    ),
}
OF_MAXIMISED = {
    "minimum": Phrase(
        "So $f$ has a local minimum there, and $F = −f$ a local maximum.",
        "$f$ hat dort also ein lokales Minimum und $F = −f$ ein lokales Maximum.",
    ),
    "maximum": Phrase(
        "So $f$ has a local maximum there, and $F = −f$ a local minimum.",
        "$f$ hat dort also ein lokales Maximum und $F = −f$ ein lokales Minimum.",
    ),
}

CLASSIFY = Phrase(
    "What does {F} have at this point: a local `minimum`, a local `maximum`, or a `saddle`?",
    "Was hat {F} in diesem Punkt: ein lokales `Minimum`, ein lokales `Maximum` oder einen `Sattelpunkt`?",
)
RULE = Phrase(
    "$f$ has a minimum if it rises in every direction that counts, and a maximum if it falls in every one. If it does both, the point is a saddle. The sign of $dᵀHd$ tells which it does.",
    "$f$ hat ein Minimum, wenn es in jeder maßgeblichen Richtung steigt, und ein Maximum, wenn es in jeder fällt. Kommt beides vor, liegt ein Sattelpunkt vor. Was geschieht, zeigt das Vorzeichen von $dᵀHd$.",
)
PLACE = Phrase(
    "Begin with the signs on the diagonal of $H$, and then take its leading principal minors.",
    "Beginnen Sie mit den Vorzeichen auf der Diagonalen von $H$ und bilden Sie dann die führenden Hauptminoren.",
)
PLACE_ON_CONSTRAINTS = Phrase(
    "Work out $dᵀHd$ along {names}, and look at the multipliers.",
    "Berechnen Sie $dᵀHd$ entlang von {names} und achten Sie auf die Multiplikatoren.",
)
WHY = Phrase(
    "At a Kuhn-Tucker point the first derivatives cancel. So the second ones decide how $f$ changes close by.",
    "In einem Kuhn-Tucker-Punkt heben sich die ersten Ableitungen auf. Wie sich $f$ in der Nähe ändert, bestimmen daher die zweiten.",
)
