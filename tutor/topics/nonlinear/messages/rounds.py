"""The penalty and the barrier method."""

from tutor.core.message import Phrase

IDEAS = {
    "penalty": Phrase(
        "Minimise $f + μ·S$ without constraints, where $S$ measures the violations. $μ$ starts at {mu} and is multiplied by {growth} each round, so that a violation costs more and more. Stop when $μ·S ≤ {eps}$.",
        "Wir minimieren $f + μ·S$ ohne Restriktionen; $S$ misst die Verletzungen. $μ$ beginnt bei {mu} und wird je Runde mit {growth} multipliziert, sodass Verletzungen immer teurer werden. Abbruch bei $μ·S ≤ {eps}$.",
    ),
    "barrier": Phrase(
        "Minimise $f + μ·B$, where $B$ grows without bound towards the boundary, so that the minimisers stay in the interior. $μ$ starts at {mu} and is divided by {growth} each round. Stop when $m·μ ≤ {eps}$, with $m = {m}$ {m|constraint|constraints}: in a convex problem, $f$ is then at most that far above the optimum.",
        "Wir minimieren $f + μ·B$; weil $B$ zum Rand hin unbeschränkt wächst, bleiben die Minimalpunkte im Inneren. $μ$ beginnt bei {mu} und wird je Runde durch {growth} geteilt. Abbruch bei $m·μ ≤ {eps}$ mit $m = {m}$ {m|Restriktion|Restriktionen}: Bei einem konvexen Problem liegt $f$ dann höchstens so weit über dem Optimum.",
    ),
}
ANCHOR = Phrase(
    "$f + μ·B$ has no minimiser here: there is a way to infinity on which $B$ keeps falling and $f$ does not make up for it. So add {distance} to $B$. That holds the points back, and fades with $μ$ as the barrier does. Stop when $μ·(m + {distance}) ≤ {eps}$.",
    "$f + μ·B$ hat hier keinen Minimalpunkt: Auf einem Weg ins Unendliche fällt $B$ immer weiter, ohne dass $f$ das ausgleicht. Wir addieren deshalb {distance} zu $B$. Dieser Term hält die Punkte zurück und verliert mit $μ$ an Gewicht, wie die Barriere auch. Abbruch bei $μ·(m + {distance}) ≤ {eps}$.",
)

ROUND = Phrase("Round {n}: {mu}", "Runde {n}: {mu}")
VIOLATED = Phrase(
    "Where {names} {names|is|are} violated and nothing else is, $f + μ·S$ equals",
    "Wo genau {names} verletzt {names|ist|sind}, lautet $f + μ·S$:",
)
NONE_VIOLATED = Phrase(
    "Where no constraint is violated, $f + μ·S$ is just $f$.",
    "Wo keine Restriktion verletzt ist, stimmt $f + μ·S$ mit $f$ überein.",
)
SLOPES = Phrase(
    "Set its partial derivatives to 0:", "Wir setzen die partiellen Ableitungen gleich 0:"
)
BARRIER_SLOPES = Phrase(
    "Set the partial derivatives of $f + μ·B$ to 0:",
    "Wir setzen die partiellen Ableitungen von $f + μ·B$ gleich 0:",
)
KINK = Phrase(
    "The minimiser lies on the boundary of {names}, where $μ·S$ has a kink. Its slope {u} there may be any between those of the two sides:",
    "Der Minimalpunkt liegt auf dem Rand von {names}; dort hat $μ·S$ einen Knick. Als Steigung {u} kommt jeder Wert zwischen den Steigungen der beiden Seiten infrage:",
)
SOLVED = Phrase("This gives {point}, with {value}.", "Daraus folgt {point} mit {value}.")
SOLVED_NUMERICALLY = Phrase(
    "Solved numerically from {start}, this gives {point}, with {value}.",
    "Numerisch, von {start} aus, erhält man {point} mit {value}.",
)
LIKEWISE = Phrase(
    "The same calculation gives {point}, with {value}.",
    "Dieselbe Rechnung ergibt {point} mit {value}.",
)
EXCESSES = Phrase("There, {values}.", "Dort ist {values}.")
GOES_ON = Phrase(
    "{measure} is above ${eps}$: go on.", "{measure} liegt über ${eps}$: Es geht weiter."
)
STOPS = Phrase(
    "{measure} is at most ${eps}$: stop.", "{measure} ist höchstens ${eps}$: Wir hören auf."
)
SKIPPED = Phrase(
    "Rounds {first} to {last} go the same way, and are not written out. The table below has their results.",
    "Die Runden {first} bis {last} verlaufen ebenso und sind nicht ausgeschrieben. Ihre Ergebnisse stehen unten in der Tabelle.",
)
ONE_SKIPPED = Phrase(
    "Round {first} goes the same way, and is not written out. The table below has its result.",
    "Runde {first} verläuft ebenso und ist nicht ausgeschrieben. Ihr Ergebnis steht unten in der Tabelle.",
)
ONLY_RESULTS = Phrase(
    "From round {first} on, only the results are listed.",
    "Ab Runde {first} sind nur noch die Ergebnisse aufgeführt.",
)
EMPTY_ROUND = Phrase(
    "For {mu} the search finds no minimiser. Try the next $μ$.",
    "Für {mu} findet die Suche keinen Minimalpunkt. Wir versuchen das nächste $μ$.",
)
ROUNDS = Phrase("The rounds", "Die Runden")
