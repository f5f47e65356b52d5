"""Faults in a formula, and why a method does not apply."""

from tutor.core.message import Phrase

TOO_LONG = Phrase(
    "A formula may have at most {limit} characters.",
    "Eine Formel darf höchstens {limit} Zeichen haben.",
)
NAME_TOO_LONG = Phrase(
    "A name may have at most {limit} characters.",
    "Ein Name darf höchstens {limit} Zeichen haben.",
)
BAD_CHARACTER = Phrase(
    "`{found}` has no meaning in a formula. Write numbers, variables, `+ - * / ^`, brackets and the functions exp, ln, sqrt, sin and cos.",
    "`{found}` hat in einer Formel keine Bedeutung. Erlaubt sind Zahlen, Variablen, `+ - * / ^`, Klammern und die Funktionen exp, ln, sqrt, sin und cos.",
)
UNEXPECTED = Phrase("`{found}` is not expected here.", "`{found}` passt hier nicht.")
BREAKS_OFF = Phrase(
    "The formula breaks off: a number, a variable or a bracket is missing.",
    "Die Formel bricht ab: Es fehlt eine Zahl, eine Variable oder eine Klammer.",
)
UNCLOSED = Phrase("This bracket is never closed.", "Diese Klammer wird nicht geschlossen.")
NUMBER_FOLLOWS = Phrase(
    "A sign is missing before {found}: `^` for a power, `*` for a product.",
    "Vor {found} fehlt ein Rechenzeichen: `^` für eine Potenz, `*` für ein Produkt.",
)
NEEDS_BRACKETS = Phrase(
    "{name} needs brackets, as in `{name}(x)`.",
    "{name} braucht Klammern, etwa `{name}(x)`.",
)
UNKNOWN_FUNCTION = Phrase(
    "`{name}` is not a known function; these are {known}. For a product, write `{name}*(…)`.",
    "`{name}` ist keine bekannte Funktion; bekannt sind {known}. Ein Produkt schreiben Sie als `{name}*(…)`.",
)
POWER_TOO_HIGH = Phrase(
    "This power is too high: exponents and degrees may be at most {limit}.",
    "Diese Potenz ist zu hoch: Exponenten und Grade dürfen höchstens {limit} sein.",
)
TOO_NESTED = Phrase(
    "Brackets and powers may be nested at most {limit} deep.",
    "Klammern und Potenzen dürfen höchstens {limit} Ebenen tief geschachtelt sein.",
)
TOO_LARGE = Phrase(
    "This number is too long: it may have at most {limit} digits.",
    "Diese Zahl ist zu lang: Sie darf höchstens {limit} Stellen haben.",
)
NOT_A_NUMBER = Phrase(
    "This has no real value: it divides by 0, or takes a root, power or logarithm of a number that has none.",
    "Das hat keinen reellen Wert: Hier wird durch 0 geteilt, oder Wurzel, Potenz oder Logarithmus sind nicht definiert.",
)
NO_RELATION = Phrase(
    "A constraint needs `<=`, `>=` or `=`.",
    "Eine Restriktion braucht `<=`, `>=` oder `=`.",
)
ONE_AT_A_TIME = Phrase(
    'Give each constraint its own quotes, as in `["x >= 0", "y >= 1"]`. Only variables can be listed, as in `x, y >= 0`.',
    'Setzen Sie jede Restriktion in eigene Anführungszeichen, etwa `["x >= 0", "y >= 1"]`. Aufzählen lassen sich nur Variablen, etwa `x, y >= 0`.',
)
NO_VARIABLE = Phrase(
    "This constraint does not depend on any variable.",
    "Diese Restriktion hängt von keiner Variablen ab.",
)
ONE_OBJECTIVE = Phrase(
    "A nonlinear problem has exactly one of the keys `minimize` and `maximize`.",
    "Ein nichtlineares Problem hat genau einen der Schlüssel `minimize` und `maximize`.",
)
VARIABLE_COUNT = Phrase(
    "A problem needs between 1 and {limit} variables, but this one has {found}.",
    "Ein Problem braucht 1 bis {limit} Variablen, dieses hat aber {found}.",
)
TOO_MANY_CONSTRAINTS = Phrase(
    "There may be at most {limit} constraints.",
    "Es sind höchstens {limit} Restriktionen möglich.",
)
START_LENGTH = Phrase(
    "The start needs one number for each of {names}, but has {found}.",
    "Der Startpunkt braucht je eine Zahl für {names}, hat aber {found}.",
)

STRICT = Phrase(
    "`{sign}` is read as `{sign}=`: with a strict inequality there may be no optimum.",
    "`{sign}` wird als `{sign}=` gelesen: Bei einer echten Ungleichung gibt es womöglich kein Optimum.",
)
AFTER_DIVISION = Phrase(
    "This factor is multiplied, not divided by: `a/b c` is `(a/b)*c`. Brackets make it clear.",
    "Mit diesem Faktor wird multipliziert, nicht geteilt: `a/b c` ist `(a/b)*c`. Klammern schaffen Klarheit.",
)
EULER = Phrase(
    "`e` is read as Euler's number. A variable needs another name.",
    "`e` wird als Eulersche Zahl gelesen. Eine Variable braucht einen anderen Namen.",
)
ONE_VARIABLE = Phrase(
    "`{name}` is read as one variable. Write a product with `*`, and a function with brackets.",
    "`{name}` wird als eine Variable gelesen. Ein Produkt schreiben Sie mit `*`, eine Funktion mit Klammern.",
)

START_UNDEFINED = Phrase(
    "The start lies outside the domain: a function or its gradient has no value there. Change `start` or use `--start`.",
    "Der Startpunkt liegt außerhalb des Definitionsbereichs: Eine Funktion oder ihr Gradient hat dort keinen Wert. Ändern Sie `start` oder verwenden Sie `--start`.",
)
START_INFEASIBLE = Phrase(
    "Zoutendijk's method needs a feasible start, but this one violates {names}. Change `start`, or leave it out to have one found. `--method penalty` starts anywhere.",
    "Das Verfahren von Zoutendijk braucht einen zulässigen Startpunkt, dieser verletzt aber {names}. Ändern Sie `start` oder lassen Sie es weg; dann wird einer gesucht. `--method penalty` startet überall.",
)
START_NOT_INSIDE = Phrase(
    "The barrier method needs a strictly feasible start in the interior, but this one is not strictly inside {names}. Change `start`, or leave it out to have one found. `--method penalty` starts anywhere.",
    "Das Barriere-Verfahren braucht einen Startpunkt im Inneren des zulässigen Bereichs, dieser erfüllt aber {names} nicht strikt. Ändern Sie `start` oder lassen Sie es weg; dann wird einer gesucht. `--method penalty` startet überall.",
)
NO_START = Phrase(
    "No feasible point was found to start from. Give one with `start` or `--start`.",
    "Es wurde kein zulässiger Startpunkt gefunden. Geben Sie einen mit `start` oder `--start` an.",
)
NO_INNER_START = Phrase(
    "No interior point was found to start from. Give a strictly feasible one with `start` or `--start`, or use `--method penalty`.",
    "Es wurde kein innerer Startpunkt gefunden. Geben Sie einen mit `start` oder `--start` an, oder verwenden Sie `--method penalty`.",
)
HAS_CONSTRAINTS = Phrase(
    "`--method {method}` is for unconstrained problems, and would ignore the constraints. Use `--method kkt`, `zoutendijk`, `penalty` or `barrier`.",
    "`--method {method}` ist für Probleme ohne Restriktionen gedacht und würde diese übergehen. Verwenden Sie `--method kkt`, `zoutendijk`, `penalty` oder `barrier`.",
)
HAS_NO_CONSTRAINTS = Phrase(
    "`--method {method}` removes constraints, but this problem has none. Use `--method newton` or `gradient`.",
    "`--method {method}` beseitigt Restriktionen, doch dieses Problem hat keine. Verwenden Sie `--method newton` oder `gradient`.",
)
CURVED_EQUATION = Phrase(
    "Zoutendijk's method moves along straight lines, and none stays on the nonlinear equality constraint {name}. Use `--method kkt` or `penalty`.",
    "Das Verfahren von Zoutendijk geht geradeaus, und keine Gerade bleibt auf der nichtlinearen Gleichung {name}. Verwenden Sie `--method kkt` oder `penalty`.",
)
NO_INTERIOR = Phrase(
    "The barrier method stays in the interior, and the equality constraint {name} leaves none. Use `--method penalty` or `kkt`.",
    "Das Barriere-Verfahren bleibt im Inneren, und die Gleichung {name} lässt keines übrig. Verwenden Sie `--method penalty` oder `kkt`.",
)
NOT_QUADRATIC = Phrase(
    "Wolfe's method needs a quadratic objective with rational coefficients. Use `--method kkt`.",
    "Das Verfahren von Wolfe braucht eine quadratische Zielfunktion mit rationalen Koeffizienten. Verwenden Sie `--method kkt`.",
)
NOT_LINEAR = Phrase(
    "Wolfe's method needs linear constraints with rational coefficients, but {name} is not one. Use `--method kkt`.",
    "Das Verfahren von Wolfe braucht lineare Restriktionen mit rationalen Koeffizienten; {name} ist keine. Verwenden Sie `--method kkt`.",
)
NOT_CONVEX = Phrase(
    "Wolfe's method needs a convex objective, but the Hessian $Q$ is not positive semidefinite: $d = ({d})$ gives $dᵀQd = {value} < 0$. Use `--method kkt`.",
    "Das Verfahren von Wolfe braucht eine konvexe Zielfunktion, doch die Hesse-Matrix $Q$ ist nicht positiv semidefinit: $d = ({d})$ ergibt $dᵀQd = {value} < 0$. Verwenden Sie `--method kkt`.",
)
NOT_CONCAVE = Phrase(
    "Wolfe's method needs a convex problem, so a maximised objective must be concave. But its Hessian $H$ is not negative semidefinite: $d = ({d})$ gives $dᵀHd = {value} > 0$. Use `--method kkt`.",
    "Das Verfahren von Wolfe braucht ein konvexes Problem; eine zu maximierende Zielfunktion muss also konkav sein. Ihre Hesse-Matrix $H$ ist aber nicht negativ semidefinit: $d = ({d})$ ergibt $dᵀHd = {value} > 0$. Verwenden Sie `--method kkt`.",
)
NEEDS_CONSTRAINTS = Phrase(
    "`--with {feature}` needs a constraint, so `--constraints` must be at least {least}.",
    "`--with {feature}` braucht eine Restriktion; `--constraints` muss also mindestens {least} sein.",
)
OUT_OF_RANGE = Phrase(
    "`{option}` must lie between {least} and {most}, but is {found}.",
    "`{option}` muss zwischen {least} und {most} liegen, ist aber {found}.",
)
