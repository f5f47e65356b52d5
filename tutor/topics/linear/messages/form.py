from tutor.core.message import Phrase

TABLEAUS = Phrase(
    "Fill in the first tableau above, and write each further one below it, with an empty line between them. You may use your course's layout instead.",
    "Füllen Sie oben das erste Tableau aus und schreiben Sie jedes weitere darunter, jeweils nach einer Leerzeile. Sie dürfen auch das Layout Ihrer Vorlesung verwenden.",
)
VALUE_OF = Phrase("Value of {x}", "Wert von {x}")
TOO_SMALL = Phrase(
    "{name} comes to {value}, but must be at least {limit}.",
    "{name} ergibt {value}, muss aber mindestens {limit} sein.",
)
TOO_LARGE = Phrase(
    "{name} comes to {value}, but may be at most {limit}.",
    "{name} ergibt {value}, darf aber höchstens {limit} sein.",
)
NOT_EQUAL = Phrase(
    "{name} comes to {value}, but must be {limit}.",
    "{name} ergibt {value}, muss aber {limit} sein.",
)
NOT_WHOLE = Phrase(
    "{name} is {value}, but must be whole.", "{name} ist {value}, muss aber ganzzahlig sein."
)

HOW_TO_TYPE = Phrase(
    "Below the label, write `max` or `min` with the objective, and then one constraint to a line. Give each variable's sign, as `a >= 0`, `b <= 0` or `c free`. Names and order are up to you.",
    "Schreiben Sie unter die Beschriftung `max` oder `min` mit der Zielfunktion und dann je Zeile eine Nebenbedingung. Geben Sie das Vorzeichen jeder Variablen an, als `a >= 0`, `b <= 0` oder `c frei`. Namen und Reihenfolge sind Ihnen überlassen.",
)
OBJECTIVE = Phrase("Objective", "Zielfunktion")
ROWS = Phrase("Constraints", "Nebenbedingungen")
SIGNS = Phrase("Signs of the variables", "Vorzeichen der Variablen")
VARIABLE_COUNT = Phrase(
    "Your problem has {count} {count|variable|variables}, but it needs {needed}. So its lines could not be compared.",
    "Ihr Problem hat {count} {count|Variable|Variablen}, braucht aber {needed}. Seine Zeilen ließen sich daher nicht vergleichen.",
)
SHOULD_BE = Phrase(
    "You have `{found}`, but it is `{expected}`.", "Sie haben `{found}`, richtig ist `{expected}`."
)
ROW_MISSING = Phrase("`{row}` is missing.", "`{row}` fehlt.")
ROW_SURPLUS = Phrase("`{row}` does not belong to it.", "`{row}` gehört nicht dazu.")
ASSUMED = Phrase(
    "A variable without a stated sign counts as non-negative.",
    "Eine Variable ohne Vorzeichenangabe gilt als nichtnegativ.",
)

DUAL = Phrase("Dual problem", "Duales Problem")
DUAL_SOLUTION = Phrase("Dual solution", "Duale Lösung")
DUAL_SOLUTION_HELP = Phrase(
    "Give a value to each variable of your dual, as in `a = ...; b = ...`.",
    "Geben Sie jeder Variablen Ihres dualen Problems einen Wert, etwa `a = ...; b = ...`.",
)
DUAL_OBJECTIVE = Phrase("Dual objective value", "Dualer Zielfunktionswert")
ONE_VALUE_EACH = Phrase(
    "Give one value each to {names}.", "Geben Sie je einen Wert für {names} an."
)
IS_OPTIMAL = Phrase("The point is optimal (yes or no)", "Der Punkt ist optimal (ja oder nein)")
POINT_INFEASIBLE = Phrase("it is not even feasible.", "Er ist nicht einmal zulässig.")
POINT_TESTED = {
    True: Phrase(
        "a feasible dual solution is complementary to it.",
        "Eine zulässige duale Lösung ist komplementär zu ihm.",
    ),
    False: Phrase(
        "no feasible dual solution is complementary to it.",
        "Keine zulässige duale Lösung ist komplementär zu ihm.",
    ),
}
BOUND = Phrase("Bound proved", "Bewiesene Schranke")
BOUND_HELP = Phrase(
    "Write - if the multipliers prove none.", "Schreiben Sie -, wenn die Faktoren keine beweisen."
)
PROVES = Phrase(
    "The multipliers are feasible for the dual, so its objective gives a bound.",
    "Die Faktoren sind dual zulässig und die duale Zielfunktion liefert eine Schranke.",
)
PROVES_NOTHING = Phrase(
    "The multipliers are not feasible for the dual, so they prove nothing.",
    "Die Faktoren sind nicht dual zulässig und beweisen daher nichts.",
)

CONVERTED = Phrase("Converted problem", "Umgeformtes Problem")
NEW_VARIABLES = Phrase(
    "Name new variables with letters and digits only, such as `xp` and `xm` for the two parts of a free one.",
    "Benennen Sie neue Variablen nur mit Buchstaben und Ziffern, etwa `xp` und `xm` für die beiden Teile einer freien.",
)
MUST_MAXIMISE = Phrase("This form maximises.", "In dieser Form wird maximiert.")
MUST_BE_NON_NEGATIVE = Phrase(
    "In this form every variable is non-negative.", "In dieser Form ist jede Variable nichtnegativ."
)
MUST_BE_AT_MOST = Phrase(
    "In this form every constraint has ≤.", "In dieser Form hat jede Nebenbedingung ein ≤."
)
MUST_BE_EQUATIONS = Phrase(
    "In this form every constraint is an equation whose right-hand side is not negative.",
    "In dieser Form ist jede Nebenbedingung eine Gleichung mit nichtnegativer rechter Seite.",
)

CONSTRAINTS = Phrase("Right-hand sides", "Rechte Seiten")
COSTS = Phrase("Objective coefficients", "Zielfunktionskoeffizienten")
PRICE = Phrase("shadow price", "Schattenpreis")
PRICES = Phrase("Shadow prices", "Schattenpreise")
RHS_RANGES = Phrase("Ranges of the right-hand sides", "Bereiche der rechten Seiten")
COST_RANGES = Phrase(
    "Ranges of the objective coefficients", "Bereiche der Zielfunktionskoeffizienten"
)
FROM = Phrase("from", "von")
TO = Phrase("to", "bis")
RANGES_HELP = Phrase(
    "A shadow price is the change in the objective for one more unit on the right-hand side. A range gives the least and the greatest value, not the change; write `-inf` or `inf` where it has no end.",
    "Ein Schattenpreis ist die Änderung der Zielfunktion je zusätzlicher Einheit der rechten Seite. Ein Bereich nennt den kleinsten und den größten Wert, nicht die Änderung; schreiben Sie `-inf` oder `inf`, wo er kein Ende hat.",
)

PIECES = Phrase("Optimum by λ", "Optimum nach λ")
PIECE = Phrase("Range {n}", "Bereich {n}")
OPTIMUM = Phrase("optimal value", "Optimalwert")
PIECES_HELP = Phrase(
    "One row for each range of λ, from `-inf` to `inf`; add rows as you need them. The optimal value is a function such as `a + b λ` (`t` will do for λ), or `infeasible` or `unbounded`.",
    "Eine Zeile je Bereich von λ, von `-inf` bis `inf`; fügen Sie Zeilen nach Bedarf hinzu. Der Optimalwert ist eine Funktion wie `a + b λ` (statt λ geht auch `t`) oder `unzulässig` oder `unbeschränkt`.",
)
NO_FUNCTION = Phrase(
    "`{found}` is no function such as `3 + 2 λ`.", "`{found}` ist keine Funktion wie `3 + 2 λ`."
)
EMPTY_RANGE = Phrase("the range ends before it begins.", "Der Bereich endet, bevor er beginnt.")
PIECE_IS = Phrase(
    "for {range} the answer is {optimum}.", "Für {range} lautet das Ergebnis {optimum}."
)
ANOTHER_FORM = Phrase("the form that is asked for", "die verlangte Form")
