from tutor.core.message import Phrase

EXPECTED_SWITCH = Phrase("Write `true` or `false`.", "Erwartet wird `true` oder `false`.")
BAD_SCHEME = Phrase(
    "`{found}` is no way to name these variables. Write {words}, or a letter with `{row}` or `{count}`, as in `{example}`.",
    "Mit `{found}` lassen sich diese Variablen nicht benennen. Möglich sind {words} oder ein Buchstabe mit `{row}` oder `{count}`, etwa `{example}`.",
)
BAD_SYMBOL = Phrase(
    "`{found}` is no name for an objective. Write letters, as in `z`, `ZF`, `x0` or `w'`.",
    "`{found}` ist kein Name für eine Zielfunktion. Erwartet werden Buchstaben, etwa `z`, `ZF`, `x0` oder `w'`.",
)
TWO_PRESETS = Phrase(
    "`style` names another preset, `{style}`. Keep one of the two.",
    "`style` nennt eine andere Vorlage, `{style}`. Behalten Sie eine der beiden Angaben.",
)
M_IS_TAKEN = Phrase(
    "`M` belongs to the big M method. Choose another name.",
    "`M` gehört zur M-Methode. Wählen Sie einen anderen Namen.",
)
