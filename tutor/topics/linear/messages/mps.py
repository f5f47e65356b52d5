from tutor.core.message import Phrase

NO_SECTION = Phrase(
    "`{found}` stands outside any section of an MPS file. Expected `NAME`, `ROWS`, `COLUMNS`, `RHS`, `RANGES`, `BOUNDS` or `ENDATA`.",
    "`{found}` steht in keinem Abschnitt einer MPS-Datei. Erwartet wird `NAME`, `ROWS`, `COLUMNS`, `RHS`, `RANGES`, `BOUNDS` oder `ENDATA`.",
)
BAD_RECORD = Phrase(
    "This line has too few or too many fields for its section, in free and in fixed MPS format.",
    "Diese Zeile hat für ihren Abschnitt zu wenige oder zu viele Felder, im freien wie im festen MPS-Format.",
)
BAD_ROW = Phrase(
    "A line under `ROWS` holds one of `N`, `L`, `G`, `E` and a name.",
    "Eine Zeile unter `ROWS` besteht aus `N`, `L`, `G` oder `E` und einem Namen.",
)
BAD_SENSE = Phrase(
    "`OBJSENSE` is `MAX` or `MIN`, not `{found}`.",
    "`OBJSENSE` ist `MAX` oder `MIN`, nicht `{found}`.",
)
BAD_BOUND = Phrase(
    "`{found}` is no type of bound. Write `UP`, `LO`, `FX`, `FR`, `MI`, `PL`, `BV`, `LI` or `UI`.",
    "`{found}` ist keine Art von Schranke. Schreiben Sie `UP`, `LO`, `FX`, `FR`, `MI`, `PL`, `BV`, `LI` oder `UI`.",
)
NOT_A_NUMBER = Phrase(
    "Expected a number, not `{found}`.", "Erwartet wird eine Zahl, nicht `{found}`."
)
ROW_TWICE = Phrase(
    "The row `{name}` is declared twice. Rename one of the two.",
    "Die Zeile `{name}` ist zweimal deklariert. Benennen Sie eine um.",
)
UNKNOWN_ROW = Phrase(
    "`{name}` is not declared under `ROWS`.", "`{name}` ist unter `ROWS` nicht deklariert."
)
UNKNOWN_COLUMN = Phrase(
    "`{name}` does not appear under `COLUMNS`.", "`{name}` kommt unter `COLUMNS` nicht vor."
)
ENTRY_TWICE = Phrase(
    "This entry of row `{name}` is repeated. The values are added up.",
    "Dieser Eintrag der Zeile `{name}` wiederholt sich. Die Werte werden addiert.",
)
SECOND_SET = Phrase(
    "The set `{name}` is not used: only the first one, `{first}`, counts.",
    "Der Satz `{name}` bleibt unbenutzt: Es gilt nur der erste, `{first}`.",
)
NEGATIVE_UP = Phrase(
    "`{name}` has a negative upper bound and no lower one, so it is taken to have no lower bound.",
    "`{name}` hat eine negative obere Schranke und keine untere und gilt daher als nach unten unbeschränkt.",
)
NO_ENDATA = Phrase(
    "The file ends without `ENDATA`. It may have been cut short.",
    "Die Datei endet ohne `ENDATA`. Vielleicht ist sie unvollständig.",
)
GLPK_SENSE = Phrase(
    "GLPK does not write into an MPS file whether to maximise, so the objective is minimised. `--sense` settles it.",
    "GLPK vermerkt in einer MPS-Datei nicht, ob zu maximieren ist; daher wird minimiert. `--sense` legt die Richtung fest.",
)
LP_SOLVE_CONSTANT = Phrase(
    "The objective's right-hand side is read as its constant, as lp_solve 5.5.2.5 writes it. Other programs mean the opposite sign.",
    "Die rechte Seite der Zielfunktion wird als ihre Konstante gelesen, wie lp_solve 5.5.2.5 sie schreibt. Andere Programme meinen das umgekehrte Vorzeichen.",
)
IDLE_ENTRY = Phrase(
    "`{name}` is a row of type `N`, for which this entry means nothing.",
    "`{name}` ist eine Zeile vom Typ `N`; für sie hat dieser Eintrag keine Bedeutung.",
)
