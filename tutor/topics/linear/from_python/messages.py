"""What is said about the arguments of the Python functions."""

from tutor.core.message import Phrase

AT = Phrase("`{where}`: {fault}", "`{where}`: {fault}")
NOT_RATIONAL = Phrase(
    "`{where}` has `{found}`, where a finite rational number is needed.",
    "In `{where}` steht `{found}`; dort wird eine endliche rationale Zahl gebraucht.",
)
NO_COSTS = Phrase(
    "`c` is empty. It needs a number for each variable.",
    "`c` ist leer. Es braucht für jede Variable eine Zahl.",
)
NOT_A_VECTOR = Phrase(
    "`{where}` must be a list of numbers, or a matrix with one row or one column.",
    "`{where}` muss eine Liste von Zahlen sein oder eine Matrix mit nur einer Zeile oder Spalte.",
)
NOT_A_MATRIX = Phrase(
    "`{where}` must be a list of rows. Write a single row as `[[1, 2]]`.",
    "`{where}` muss eine Liste von Zeilen sein. Schreiben Sie eine einzelne Zeile als `[[1, 2]]`.",
)
LENGTH = Phrase(
    "`{where}` has {count} {count|entry|entries}, but `c` has {expected}.",
    "`{where}` hat {count} {count|Eintrag|Einträge}, aber `c` hat {expected}.",
)
ROW_COUNT = Phrase(
    "`{matrix}` has {rows} {rows|row|rows}, but `{vector}` has {count} {count|entry|entries}.",
    "`{matrix}` hat {rows} {rows|Zeile|Zeilen}, aber `{vector}` hat {count} {count|Eintrag|Einträge}.",
)
NOT_A_PAIR = Phrase(
    "`{where}` is `{found}`. Give a pair `(lower, upper)`, with `None` for no bound.",
    "`{where}` ist `{found}`. Geben Sie ein Paar `(unten, oben)` an, mit `None` für eine fehlende Schranke.",
)
SEMI_CONTINUOUS = Phrase("semi-continuous", "halbstetige")
SEMI_INTEGER = Phrase("semi-integer", "halbganzzahlige")
SEMI = Phrase(
    "`{where}` is {code}, but {kind} variables are not supported. Model the gap with a variable that is 0 or 1.",
    "`{where}` ist {code}, aber {kind} Variablen werden nicht unterstützt. Modellieren Sie die Lücke mit einer Binärvariablen.",
)
INTEGRALITY = Phrase(
    "`{where}` is {found}. Give 0 for a continuous variable or 1 for an integer one.",
    "`{where}` ist {found}. Geben Sie 0 für eine stetige und 1 für eine ganzzahlige Variable an.",
)
ONE_OBJECTIVE = Phrase(
    "Give exactly one of `maximize` and `minimize`.",
    "Geben Sie entweder `maximize` oder `minimize` an.",
)
NOT_AN_EXPRESSION = Phrase(
    "`{where}` has `{found}`, where a single sympy expression is needed. A problem in a text is read by `tutor.loads`.",
    "In `{where}` steht `{found}`; dort wird ein einzelner sympy-Ausdruck gebraucht. Ein Problem in Textform liest `tutor.loads`.",
)
NOT_A_RELATION = Phrase(
    "`{where}` is `{found}`. A constraint is `a <= b`, `a >= b` or `Eq(a, b)` between sympy expressions.",
    "`{where}` ist `{found}`. Eine Nebenbedingung hat die Form `a <= b`, `a >= b` oder `Eq(a, b)` mit sympy-Ausdrücken.",
)
COLLAPSED = Phrase(
    "`{where}` is just `{found}`: Python compares the two sides of `==` at once. Write an equation as `sympy.Eq(left, right)`.",
    "`{where}` ist nur `{found}`: Python vergleicht die beiden Seiten von `==` sofort. Schreiben Sie eine Gleichung als `sympy.Eq(links, rechts)`.",
)
NEVER_HOLDS = Phrase(
    "sympy has reduced `{where}` to `False`: under the assumptions of its symbols it can never hold.",
    "sympy hat `{where}` zu `False` vereinfacht: Unter den Annahmen über die Symbole ist die Bedingung nie erfüllt.",
)
STRICT = Phrase(
    "`{found}` is read with equality allowed.", "Bei `{found}` wird auch Gleichheit zugelassen."
)
SAME_NAME = Phrase(
    "Two different symbols are called `{name}`. Symbols with different assumptions are not the same.",
    "Zwei verschiedene Symbole heißen `{name}`. Symbole mit verschiedenen Annahmen sind nicht gleich.",
)
ASSUMPTION = Phrase(
    "The symbol `{name}` has an assumption that cannot be kept. Only `integer` and a sign can.",
    "Das Symbol `{name}` hat eine Annahme, die sich nicht einhalten lässt. Möglich sind nur `integer` und ein Vorzeichen.",
)
NO_SYMBOL = Phrase("The problem has no variable.", "Das Problem hat keine Variable.")
NOT_FREE = Phrase(
    "`free` names `{name}`, which is not in the problem or has a sign by its assumptions.",
    "`free` nennt `{name}`, aber dieses Symbol kommt nicht vor oder hat durch seine Annahmen ein Vorzeichen.",
)
STILL_NON_NEGATIVE = Phrase(
    "`{row}` is a row, not a bound, so `{name} >= 0` stays in force. To let it go negative, pass `free=[{name}]`.",
    "`{row}` ist eine Zeile und keine Schranke, also gilt weiterhin `{name} >= 0`. Negative Werte erlauben Sie mit `free=[{name}]`.",
)
NONLINEAR_INTEGER = Phrase(
    "The problem is not linear, so {names} cannot be integer.",
    "Das Problem ist nicht linear, deshalb {names|kann|können} {names} nicht ganzzahlig sein.",
)
UNSUPPORTED = Phrase(
    "`{where}` has `{found}`. A formula may hold sums, products, powers, exp, log, sin and cos.",
    "In `{where}` steht `{found}`. Eine Formel darf Summen, Produkte, Potenzen, exp, log, sin und cos enthalten.",
)
