from tutor.core.message import Phrase

TITLE = Phrase(
    "saddle points, dominance and, if need be, the simplex method",
    "dem Sattelpunktkriterium, dem Streichen dominierter Strategien und, wenn nötig, dem Simplexverfahren",
)
NEGATIVE_PROBABILITY = Phrase(
    "`--against` needs probabilities, but {p} is negative.",
    "`--against` braucht Wahrscheinlichkeiten, aber {p} ist negativ.",
)
NOT_ONE = Phrase(
    "The probabilities in `--against` add up to {total}, not to 1. Write fractions such as `1/3` exactly.",
    "Die Wahrscheinlichkeiten in `--against` ergeben {total}, nicht 1. Schreiben Sie Brüche wie `1/3` exakt.",
)
STATEMENT = Phrase(
    "One player picks a row and the other a column, neither knowing the other's choice. The entry is what the column player pays the row player.",
    "Ein Spieler wählt eine Zeile, der andere eine Spalte, ohne die Wahl des Gegners zu kennen. Den Eintrag zahlt der Spaltenspieler an den Zeilenspieler.",
)
LINE = (Phrase("row {name}", "Zeile {name}"), Phrase("column {name}", "Spalte {name}"))
PLAYER = (Phrase("row player", "Zeilenspieler"), Phrase("column player", "Spaltenspieler"))
PURE = Phrase("Pure strategies", "Reine Strategien")
GUARANTEES = Phrase(
    "The row player can make sure of {lower}, the largest row minimum. The column player need pay no more than {upper}, the smallest column maximum.",
    "Der Zeilenspieler kann sich {lower} sichern, das größte Zeilenminimum. Der Spaltenspieler muss höchstens {upper} zahlen, das kleinste Spaltenmaximum.",
)
SADDLE = Phrase(
    "{cells} {cells|is a saddle point|are saddle points}: neither player gains by leaving {cells|it|one} alone, so neither needs to mix.",
    "{cells} {cells|ist ein Sattelpunkt|sind Sattelpunkte}: Kein Spieler kann sich verbessern, indem er allein abweicht. Reine Strategien genügen also.",
)
NO_SADDLE = Phrase(
    "As ${lower} < {upper}$, there is no saddle point. The value lies between the two, and mixed strategies are needed.",
    "Wegen ${lower} < {upper}$ gibt es keinen Sattelpunkt. Der Wert liegt dazwischen, und die Spieler müssen ihre Strategien mischen.",
)
DOMINANCE = Phrase("Dominated strategies", "Dominierte Strategien")
DOMINANCE_RULE = Phrase(
    "A row is dominated if another is nowhere smaller, and a column if another is nowhere larger. Striking it leaves the value as it is.",
    "Eine Zeile ist dominiert, wenn eine andere nirgends kleiner ist, eine Spalte, wenn eine andere nirgends größer ist. Streicht man sie, bleibt der Wert gleich.",
)
DOMINATED = Phrase(
    "Strike {line}, as {other} dominates it: {comparison}.",
    "{line} wird gestrichen, denn {other} dominiert sie: {comparison}.",
)
MODEL = (
    Phrase("The row player's problem", "Das Problem des Zeilenspielers"),
    Phrase("The column player's problem", "Das Problem des Spaltenspielers"),
)
MODEL_MEANS = (
    Phrase(
        "Row $i$ is played with the probability $x_i$, so as to win at least $x_0$ against every column.",
        "Zeile $i$ wird mit der Wahrscheinlichkeit $x_i$ gespielt, um gegen jede Spalte mindestens $x_0$ zu gewinnen.",
    ),
    Phrase(
        "Column $j$ is played with the probability $y_j$, so as to pay at most $y_0$ against every row.",
        "Spalte $j$ wird mit der Wahrscheinlichkeit $y_j$ gespielt, um gegen jede Zeile höchstens $y_0$ zu zahlen.",
    ),
)
DUAL_PAIR = Phrase(
    "The two problems are dual to each other, so one simplex run solves both. The column player's is the shorter one.",
    "Die beiden Probleme sind zueinander dual; ein Simplexlauf löst also beide. Das des Spaltenspielers ist schneller gerechnet.",
)
READING_OFF = Phrase("Reading off the strategies", "Die Strategien ablesen")
READ_OFF_NEGATED = Phrase(
    "The row player's probabilities are the dual solution. With the opposite sign, they are the slack variables' entries in the last objective row:",
    "Die Wahrscheinlichkeiten des Zeilenspielers sind die duale Lösung. Mit umgekehrtem Vorzeichen stehen sie in der letzten Zielzeile bei den Schlupfvariablen:",
)
READ_OFF = (
    Phrase(
        "The row player's probabilities are the dual solution. They stand in the last objective row, under the slack variables:",
        "Die Wahrscheinlichkeiten des Zeilenspielers sind die duale Lösung. Sie stehen in der letzten Zielzeile unter den Schlupfvariablen:",
    ),
    Phrase(
        "The column player's probabilities are the basic solution:",
        "Die Wahrscheinlichkeiten des Spaltenspielers sind die Basislösung:",
    ),
)
RESPONSES = (
    Phrase("The rows' expected payoffs", "Die erwarteten Auszahlungen der Zeilen"),
    Phrase("The columns' expected payoffs", "Die erwarteten Auszahlungen der Spalten"),
)
AGAINST = (
    Phrase(
        "Against the columns' mix {mixed}, each row wins on average:",
        "Gegen die Spaltenmischung {mixed} gewinnt jede Zeile im Mittel:",
    ),
    Phrase(
        "Against the rows' mix {mixed}, each column pays on average:",
        "Gegen die Zeilenmischung {mixed} zahlt jede Spalte im Mittel:",
    ),
)
BEST_RESPONSE = Phrase(
    "The best {best|response is|responses are} {best}. The row player's expected payoff is then {value}.",
    "Die {best|beste Antwort ist|besten Antworten sind} {best}. Die erwartete Auszahlung an den Zeilenspieler ist dann {value}.",
)
BETWEEN = Phrase(
    "The value lies between {lower} and {upper}.", "Der Wert liegt zwischen {lower} und {upper}."
)
VALUE = Phrase("The value of the game is {v}.", "Der Wert des Spiels ist {v}.")
FAIR = Phrase("It is fair.", "Es ist fair.")
FAVOURS = (
    Phrase("It favours the row player.", "Es begünstigt den Zeilenspieler."),
    Phrase("It favours the column player.", "Es begünstigt den Spaltenspieler."),
)
PROBABILITY = Phrase("probability", "Wahrscheinlichkeit")
VERIFIED = Phrase(
    "Certificate verified in exact arithmetic: each strategy secures the value against every reply.",
    "Zertifikat exakt geprüft: Jede der beiden Strategien sichert den Wert gegen jede Antwort.",
)
PROBABILITY_OF = Phrase("probability of {name}", "Wahrscheinlichkeit von {name}")
PAYOFF = Phrase("payoff", "Auszahlung")
CAPTION = (
    Phrase(
        "Each line is the expected payoff against one column. The row player takes the highest point of the lower envelope.",
        "Jede Gerade ist die erwartete Auszahlung gegen eine Spalte. Der Zeilenspieler wählt den höchsten Punkt der unteren Hülle.",
    ),
    Phrase(
        "Each line is the expected payoff of one row. The column player takes the lowest point of the upper envelope.",
        "Jede Gerade ist die erwartete Auszahlung einer Zeile. Der Spaltenspieler wählt den tiefsten Punkt der oberen Hülle.",
    ),
)

FAULT_NO_SADDLE = Phrase(
    "took a cell for a saddle point", "Feld fälschlich für einen Sattelpunkt gehalten"
)
FAULT_OVERLOOKED = Phrase(
    "overlooked a saddle point or dominance", "Sattelpunkt oder Dominanz übersehen"
)
FAULT_NOT_DOMINATED = Phrase(
    "struck a strategy that is not dominated", "nicht dominierte Strategie gestrichen"
)
FAULT_NOT_BEST = Phrase("missed the best response", "beste Antwort verfehlt")
NONE = Phrase("none", "keine")
ASK_SADDLE = Phrase(
    "Which cell is a saddle point? Give its row and column, as `1,2`, or answer `none`.",
    "Welches Feld ist ein Sattelpunkt? Nennen Sie Zeile und Spalte, etwa `1,2`, oder antworten Sie `keines`.",
)
HINT_SADDLE = Phrase(
    "A saddle point is the smallest entry of its row and the largest of its column.",
    "Ein Sattelpunkt ist der kleinste Eintrag seiner Zeile und der größte seiner Spalte.",
)
WORST_CASES = Phrase(
    "The row minima are {minima}; the column maxima are {maxima}.",
    "Die Zeilenminima sind {minima}, die Spaltenmaxima {maxima}.",
)
WHY_SADDLE = Phrase(
    "At a saddle point each player's choice is the best reply to the other's, even if it is known in advance.",
    "Im Sattelpunkt ist die Wahl jedes Spielers die beste Antwort auf die des anderen, selbst wenn sie vorher bekannt ist.",
)
THERE_IS_A_SADDLE = Phrase(
    "There is one: compare the row minima with the column maxima.",
    "Es gibt einen: Vergleichen Sie die Zeilenminima mit den Spaltenmaxima.",
)
NOT_ROW_MINIMUM = Phrase(
    "In that row the column player would rather pay {least} than {entry}.",
    "In dieser Zeile würde der Spaltenspieler lieber {least} zahlen als {entry}.",
)
NOT_COLUMN_MAXIMUM = Phrase(
    "In that column the row player would rather win {most} than {entry}.",
    "In dieser Spalte würde der Zeilenspieler lieber {most} gewinnen als {entry}.",
)
ASK_STRIKE = Phrase(
    "Which strategy is dominated? Answer like `row 1` or `column 2`, or `none`.",
    "Welche Strategie ist dominiert? Antworten Sie etwa `Zeile 1` oder `Spalte 2`, oder `keine`.",
)
COMPARE_PAIRS = Phrase(
    "Compare the rows in pairs, and then the columns.",
    "Vergleichen Sie paarweise die Zeilen, dann die Spalten.",
)
COMPARE = (
    Phrase("Compare the rows.", "Vergleichen Sie die Zeilen."),
    Phrase("Compare the columns.", "Vergleichen Sie die Spalten."),
)
NONE_DOMINATED = Phrase("None is dominated.", "Keine ist dominiert.")
ONE_IS_DOMINATED = (
    Phrase(
        "One is: look for a row whose entries are all at most those of another.",
        "Doch: Suchen Sie eine Zeile, deren Einträge nirgends größer sind als die einer anderen.",
    ),
    Phrase(
        "One is: look for a column whose entries are all at least those of another. The column player wants small entries.",
        "Doch: Suchen Sie eine Spalte, deren Einträge nirgends kleiner sind als die einer anderen. Der Spaltenspieler will kleine Einträge.",
    ),
)
NOT_DOMINATED = Phrase(
    "For the {player}, {line} beats each of the others somewhere: {where}.",
    "Für den {player} ist {line} irgendwo besser als jede andere: {where}.",
)
BEATS = Phrase("{other} against {reply} ({how})", "als {other} gegen {reply} ({how})")
WHY_STRIKE = Phrase(
    "Whatever the opponent does, the other strategy is at least as good. So some optimal mix does without the dominated one.",
    "Was der Gegner auch tut, die andere Strategie ist mindestens so gut. Eine optimale Mischung kommt also ohne die dominierte aus.",
)
ASK_RESPONSE = (
    Phrase("Which row is best against {mixed}?", "Welche Zeile ist gegen {mixed} am besten?"),
    Phrase("Which column is best against {mixed}?", "Welche Spalte ist gegen {mixed} am besten?"),
)
HINT_RESPONSE = Phrase(
    "Weight each strategy's payoffs with the opponent's probabilities.",
    "Gewichten Sie die Auszahlungen jeder Strategie mit den Wahrscheinlichkeiten des Gegners.",
)
EXPECTED_ARE = Phrase(
    "The expected payoffs are {payoffs}.", "Die erwarteten Auszahlungen sind {payoffs}."
)
TAKE = Phrase("Take {line}.", "Wählen Sie {line}.")
WHY_RESPONSE = Phrase(
    "A mix only averages these payoffs, so it cannot beat the best pure strategy.",
    "Eine Mischung mittelt diese Auszahlungen nur; die beste reine Strategie kann sie also nicht übertreffen.",
)
NOT_BEST = Phrase(
    "That gives {how}. Another does better.", "Das ergibt {how}. Eine andere schneidet besser ab."
)
DRILL_EXPECTED = Phrase(
    "What are the expected payoffs of {names} against {mixed}?",
    "Wie lauten die erwarteten Auszahlungen von {names} gegen {mixed}?",
)
DRILL_WORST = (
    Phrase(
        "What is the smallest entry of each row?", "Wie lautet der kleinste Eintrag jeder Zeile?"
    ),
    Phrase(
        "What is the largest entry of each column?", "Wie lautet der größte Eintrag jeder Spalte?"
    ),
)

NOT_ZERO_SUM = Phrase(
    "The two payoffs `{found}` have another sum than those before, so this is not a zero-sum game. Only those are solved here.",
    "Die beiden Auszahlungen `{found}` haben eine andere Summe als die vorigen; das ist also kein Nullsummenspiel. Nur solche werden hier gelöst.",
)
PAIR_OR_DECIMAL = Phrase(
    "`{found}` may be the payoffs of both players. Only zero-sum games are solved here: give the row player's payoff alone, and write a decimal with a point.",
    "`{found}` könnten die Auszahlungen beider Spieler sein. Hier werden nur Nullsummenspiele gelöst: Geben Sie allein die Auszahlung des Zeilenspielers an und schreiben Sie Dezimalzahlen mit Punkt.",
)
READ_AS_DECIMAL = Phrase(
    "`{found}` is read as a decimal number, not as two payoffs. Only zero-sum games are solved here.",
    "`{found}` wird als Dezimalzahl gelesen, nicht als zwei Auszahlungen. Hier werden nur Nullsummenspiele gelöst.",
)
SUMMARY = Phrase(
    "a zero-sum game with {m} {m|row|rows} and {n} {n|column|columns}; the row player maximises",
    "ein Nullsummenspiel mit {m} {m|Zeile|Zeilen} und {n} {n|Spalte|Spalten}; der Zeilenspieler maximiert",
)
TASK_GAME = Phrase(
    "Find the value of the game and an optimal strategy for each player. Look for a saddle point first. If there is none, strike out dominated strategies and use the simplex method.",
    "Bestimmen Sie den Wert des Spiels und für beide Spieler eine optimale Strategie. Suchen Sie zuerst einen Sattelpunkt. Gibt es keinen, streichen Sie dominierte Strategien und verwenden Sie das Simplexverfahren.",
)
TASK_RESPOND = Phrase(
    "The {player} plays {mix}. Find the opponent's best responses and the expected payoff.",
    "Der {player} spielt {mix}. Bestimmen Sie die besten Antworten des Gegners und die erwartete Auszahlung.",
)
ROW_PLAYER = Phrase("row player", "Zeilenspieler")
COLUMN_PLAYER = Phrase("column player", "Spaltenspieler")
KEY_RESPONSES = Phrase("best responses", "beste Antworten")
RULE_WORST = Phrase(
    "Each player reckons with the worst: the row player with a row's smallest entry, the column player with a column's largest.",
    "Jeder Spieler rechnet mit dem Schlimmsten: der Zeilenspieler mit dem kleinsten Eintrag einer Zeile, der Spaltenspieler mit dem größten einer Spalte.",
)
