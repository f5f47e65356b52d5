from tutor.core.message import Phrase

DID_YOU_MEAN = Phrase(
    "`{word}` is not {what}. Did you mean `{near}`?",
    "`{word}` ist {what}. Ist `{near}` gemeint?",
)
CHOOSE_FROM = Phrase(
    "`{word}` is not {what}. Choose from: {options}.",
    "`{word}` ist {what}. Zur Wahl stehen: {options}.",
)
GIVEN_TWICE = Phrase(
    "`{option}` is given twice, as `{first}` and as `{second}`. It takes only one value.",
    "`{option}` ist zweimal angegeben, als `{first}` und als `{second}`. Möglich ist nur ein Wert.",
)
A_VALUE_OF = Phrase("a value of `{option}`", "kein Wert für `{option}`")
TOO_MANY_DIGITS = Phrase(
    "This number is too long: the limit is {limit} digits.",
    "Diese Zahl ist zu lang: Die Grenze liegt bei {limit} Ziffern.",
)
EXPONENT_TOO_LARGE = Phrase(
    "This exponent is too large: the limit is ±{limit}. For no bound at all, write `inf`.",
    "Dieser Exponent ist zu groß: Die Grenze liegt bei ±{limit}. Für eine fehlende Schranke steht `inf`.",
)
DIVISION_BY_ZERO = Phrase(
    "This divides by zero. Write a denominator other than 0.",
    "Hier wird durch null geteilt. Der Nenner darf nicht 0 sein.",
)
BAD_PATH = Phrase(
    "`{part}` in `--path` is not a pivot. Write `enter:leave`, as in `x1:x4,x2:x3`.",
    "`{part}` in `--path` ist kein Austauschschritt. Schreiben Sie `Pivotspalte:Pivotzeile`, etwa `x1:x4,x2:x3`.",
)
PATH_UNUSED = Phrase(
    "The method ends before `{part}` in `--path`. Leave out that part and what follows it.",
    "Das Verfahren endet vor `{part}` in `--path`. Lassen Sie diesen Teil und alles danach weg.",
)
PATH_REFUSED = Phrase(
    "`{part}` in `--path` is not allowed. {why}", "`{part}` in `--path` ist nicht erlaubt. {why}"
)
A_CANDIDATE = Phrase(
    "a choice at this point of `--path`", "an dieser Stelle von `--path` nicht wählbar"
)
AMBIGUOUS_COMMA = Phrase(
    "`{number}` could mean {whole} or {point}. Write one of those.",
    "`{number}` kann {whole} oder {point} bedeuten. Schreiben Sie eines von beiden.",
)
MISSING_PACKAGE = Phrase(
    "This needs the Python package `{package}`, which is not available here. `pip install {package}` adds it. {instead}",
    "Dafür wird das Python-Paket `{package}` gebraucht, das hier nicht verfügbar ist. Es lässt sich mit `pip install {package}` nachrüsten. {instead}",
)
