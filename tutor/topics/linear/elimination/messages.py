from tutor.core.message import Phrase

A_VARIABLE = Phrase("a variable for `--order`", "keine Variable für `--order`")
TOO_MANY = Phrase(
    "This problem is too large for Fourier-Motzkin: eliminating ${x}$ would give {count} inequalities, and the limit is {most}. Try another `--order`, or use `--method auto`.",
    "Dieses Problem ist zu groß für Fourier-Motzkin: Die Elimination von ${x}$ ergäbe {count} Ungleichungen, die Grenze liegt bei {most}. Versuchen Sie eine andere `--order` oder `--method auto`.",
)
TITLE = Phrase("Fourier-Motzkin elimination", "Fourier-Motzkin-Elimination")
AS_INEQUALITIES = Phrase(
    "Write everything with $≤$, the sign conditions too.",
    "Wir schreiben alles mit $≤$, auch die Vorzeichenbedingungen.",
)
GOAL = Phrase(
    "The last inequality says that the objective reaches ${z}$, which is never eliminated.",
    "Die letzte Ungleichung verlangt, dass die Zielfunktion ${z}$ erreicht; ${z}$ wird nie eliminiert.",
)
ONLY_FEASIBILITY = Phrase(
    "With no objective, the question is only whether there is a solution.",
    "Ohne Zielfunktion geht es nur darum, ob es eine Lösung gibt.",
)
NONE_LEFT = Phrase("No inequality is left.", "Es bleibt keine Ungleichung.")
AND_MORE = Phrase("… and {count} more.", "… und {count} weitere.")
ELIMINATE = Phrase("Eliminate ${x}$", "Elimination von ${x}$")
GROUPS = Phrase(
    "Solve each inequality with ${x}$ for it. That gives {upper} and {lower}:",
    "Wir lösen jede Ungleichung, die ${x}$ enthält, danach auf. Das ergibt {upper} und {lower}:",
)
CEILINGS = Phrase("{n} {n|ceiling|ceilings} (C)", "{n} obere {n|Schranke|Schranken} (C)")
FLOORS = Phrase("{n} {n|floor|floors} (F)", "{n} untere {n|Schranke|Schranken} (F)")
NO_CEILING = Phrase("no ceiling", "keine obere Schranke")
NO_FLOOR = Phrase("no floor", "keine untere Schranke")
ABSENT = Phrase("No inequality holds ${x}$.", "Keine Ungleichung enthält ${x}$.")
ONLY_COMBINED = Phrase(
    "Every floor must lie below every ceiling. That makes ${lower}·{upper} = {count}$ {count|inequality|inequalities}:",
    "Jede untere Schranke muss unter jeder oberen liegen. Das ergibt ${lower}·{upper} = {count}$ {count|Ungleichung|Ungleichungen}:",
)
COMBINE = Phrase(
    "Every floor must lie below every ceiling. With the {neutral|inequality|inequalities} without ${x}$, that makes ${lower}·{upper} + {neutral} = {count}$ {count|inequality|inequalities}:",
    "Jede untere Schranke muss unter jeder oberen liegen. Mit {neutral|der Ungleichung|den Ungleichungen} ohne ${x}$ ergibt das ${lower}·{upper} + {neutral} = {count}$ {count|Ungleichung|Ungleichungen}:",
)
ONE_SIDED = Phrase(
    "${x}$ is not bounded on both sides, so a value can always be found. Only the others remain:",
    "${x}$ ist nicht von beiden Seiten beschränkt; ein Wert findet sich also immer. Es bleiben nur die übrigen:",
)
PRUNED = Phrase(
    "{count} of these {count|adds|add} nothing, since {count|it always holds|they always hold} or a parallel one is tighter. What remains:",
    "Davon {count|ist|sind} {count} überflüssig, weil sie immer {count|gilt|gelten} oder eine parallele schärfer ist. Es bleibt:",
)
CONTRADICTION = Phrase(
    "$0 ≤ {rhs}$ is a contradiction, so the system has no solution.",
    "$0 ≤ {rhs}$ ist ein Widerspruch; das System hat also keine Lösung.",
)
SOLVABLE = Phrase(
    "No contradiction is left, so the system has a solution.",
    "Es bleibt kein Widerspruch; das System ist also lösbar.",
)
NO_LIMIT = Phrase(
    "Nothing that is left limits ${z}$: the problem is unbounded.",
    "Nichts begrenzt ${z}$ mehr: Das Problem ist unbeschränkt.",
)
BEST = Phrase(
    "The best value that this allows is {value}.", "Der beste Wert, den das zulässt, ist {value}."
)
BACK_TITLE = Phrase("Back-substitution", "Rückwärtseinsetzen")
BACK = Phrase(
    "In reverse order, put the values so far into each variable's floors and ceilings.",
    "In umgekehrter Reihenfolge setzen wir die bisherigen Werte in die Schranken jeder Variablen ein.",
)
LIMITS = Phrase("{limits}, so {result}", "{limits}, also {result}")
CHOOSE = Phrase("{interval}; take {value}.", "{interval}; wir wählen {value}.")
GONE = Phrase("a variable that is gone already", "schon eliminierte Variable")
ASK = Phrase("Which variable do you eliminate?", "Welche Variable eliminieren Sie?")
HINT = Phrase(
    "Any that is left will do. Few floors times ceilings keep the system small.",
    "Jede verbliebene ist möglich. Wenige untere mal obere Schranken halten das System klein.",
)
LOOK = Phrase(
    "They would leave this many inequalities: {counts}.",
    "So viele Ungleichungen blieben: {counts}.",
)
TAKE = Phrase("The order takes ${x}$.", "Nach der Reihenfolge kommt ${x}$.")
WHY = Phrase(
    "A value exists between floors and ceilings exactly if every floor lies below every ceiling.",
    "Zwischen unteren und oberen Schranken gibt es genau dann einen Wert, wenn jede untere unter jeder oberen liegt.",
)
IS_GONE = Phrase("${x}$ has been eliminated already.", "${x}$ ist schon eliminiert.")
