"""The sentences of the graphical method. Pairs are for two rows, and for two columns."""

from tutor.core.message import Phrase

TITLE = Phrase("the graphical method", "dem grafischen Verfahren")
TOO_LARGE = Phrase(
    "The graphical method needs two rows or two columns, but dominance leaves {m} rows and {n} columns. Use `--method simplex`.",
    "Das grafische Verfahren braucht zwei Zeilen oder zwei Spalten; nach dem Streichen dominierter Strategien bleiben aber {m} Zeilen und {n} Spalten. Verwenden Sie `--method simplex`.",
)
LINES = (
    Phrase("One line for each column", "Eine Gerade je Spalte"),
    Phrase("One line for each row", "Eine Gerade je Zeile"),
)
MIXES = Phrase(
    "The {player} plays {first} with the probability {p} and {second} with $1 − {p}$. The expected payoffs are:",
    "Der {player} spielt {first} mit der Wahrscheinlichkeit {p} und {second} mit $1 − {p}$. Die erwarteten Auszahlungen sind:",
)
ENVELOPE = (
    Phrase(
        "The column player answers with the lowest line, so the row player seeks the highest point of the lower envelope.",
        "Der Spaltenspieler antwortet mit der untersten Geraden; der Zeilenspieler sucht also den höchsten Punkt der unteren Hülle.",
    ),
    Phrase(
        "The row player answers with the highest line, so the column player seeks the lowest point of the upper envelope.",
        "Der Zeilenspieler antwortet mit der obersten Geraden; der Spaltenspieler sucht also den tiefsten Punkt der oberen Hülle.",
    ),
)
MEET = Phrase("There {one} and {other} meet:", "Dort schneiden sich {one} und {other}:")
OTHERS = (
    Phrase(
        "No other line is lower there: {heights}.",
        "Keine andere Gerade liegt dort tiefer: {heights}.",
    ),
    Phrase(
        "No other line is higher there: {heights}.",
        "Keine andere Gerade liegt dort höher: {heights}.",
    ),
)
OPPONENT = (
    Phrase("The column player's mix", "Die Mischung des Spaltenspielers"),
    Phrase("The row player's mix", "Die Mischung des Zeilenspielers"),
)
EQUALISES = Phrase(
    "The {player} plays only these two: {one} with the probability {p} and {other} with $1 − {p}$, so that {first} and {second} give the same payoff:",
    "Der {player} spielt nur diese beiden: {one} mit der Wahrscheinlichkeit {p} und {other} mit $1 − {p}$, und zwar so, dass {first} und {second} dieselbe Auszahlung ergeben:",
)
ASK_CROSSING = (
    Phrase(
        "Sketch the lines. Which two meet at the highest point of the lower envelope? Name both columns.",
        "Skizzieren Sie die Geraden. Welche zwei schneiden sich im höchsten Punkt der unteren Hülle? Nennen Sie beide Spalten.",
    ),
    Phrase(
        "Sketch the lines. Which two meet at the lowest point of the upper envelope? Name both rows.",
        "Skizzieren Sie die Geraden. Welche zwei schneiden sich im tiefsten Punkt der oberen Hülle? Nennen Sie beide Zeilen.",
    ),
)
HINT_CROSSING = (
    Phrase(
        "Follow the lowest line from 0 to 1. The highest point is where this envelope stops rising.",
        "Folgen Sie von 0 bis 1 der jeweils untersten Geraden. Der höchste Punkt liegt dort, wo diese Hülle nicht mehr steigt.",
    ),
    Phrase(
        "Follow the highest line from 0 to 1. The lowest point is where this envelope stops falling.",
        "Folgen Sie von 0 bis 1 der jeweils obersten Geraden. Der tiefste Punkt liegt dort, wo diese Hülle nicht mehr fällt.",
    ),
)
LOOK_CROSSING = Phrase("Look at ${p} = {at}$.", "Betrachten Sie die Stelle ${p} = {at}$.")
TAKE = Phrase("Take {one} and {other}.", "Wählen Sie {one} und {other}.")
WHY_CROSSING = Phrase(
    "The envelope is what each mix guarantees. Where a rising and a falling piece meet, a step to either side helps the opponent.",
    "Die Hülle zeigt, was jede Mischung garantiert. Wo ein steigendes und ein fallendes Stück zusammentreffen, nützt jeder Schritt zur Seite dem Gegner.",
)
SAME_DIRECTION = Phrase(
    "They have the slopes {one} and {other}. Both run the same way, so the envelope cannot turn where they meet.",
    "Ihre Steigungen sind {one} und {other}. Beide laufen in dieselbe Richtung; in ihrem Schnittpunkt kann die Hülle also nicht umkehren.",
)
OFF_ENVELOPE = Phrase(
    "They meet at ${p} = {at}$ with the payoff {height}. But {line} gives {other} there, so that point is not on the envelope.",
    "Sie schneiden sich bei ${p} = {at}$ mit der Auszahlung {height}. Dort ergibt {line} aber {other}; der Punkt liegt also nicht auf der Hülle.",
)
FAULT_CROSSING = Phrase("took the wrong crossing", "falschen Schnittpunkt gewählt")
DRILL_CROSSING = Phrase(
    "Equate the lines of {one} and {other}. What are {p} and the value $v$?",
    "Setzen Sie die Geraden von {one} und {other} gleich. Wie lauten {p} und der Wert $v$?",
)
DRILL_OPPONENT = Phrase(
    "The {player} mixes {one} and {other}. What is the probability {p} of {one}?",
    "Der {player} mischt {one} und {other}. Wie groß ist die Wahrscheinlichkeit {p} von {one}?",
)
TASK = Phrase(
    "Find the value of the game and an optimal strategy for each player. Look for a saddle point first. If there is none, strike out dominated strategies and use the graphical method.",
    "Bestimmen Sie den Wert des Spiels und für beide Spieler eine optimale Strategie. Suchen Sie zuerst einen Sattelpunkt. Gibt es keinen, streichen Sie dominierte Strategien und verwenden Sie das grafische Verfahren.",
)
RULE_CROSSING = Phrase(
    "Solve the equation for the probability, and put that into one of the two lines.",
    "Lösen Sie die Gleichung nach der Wahrscheinlichkeit auf und setzen Sie diese in eine der beiden Geraden ein.",
)
RULE_OPPONENT = Phrase(
    "The mix must make both strategies of the other player pay the same.",
    "Die Mischung muss dafür sorgen, dass beide Strategien des Gegners dieselbe Auszahlung ergeben.",
)
