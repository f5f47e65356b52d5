from tutor.core.message import Phrase

AN_EXAMPLE = Phrase("a bundled example either", "auch kein mitgeliefertes Beispiel")
NO_SUCH_FILE = Phrase("This file does not exist. {advice}", "Diese Datei gibt es nicht. {advice}")
A_METHOD = Phrase(
    "a method of `{command}` for the kind `{kind}`",
    "kein Verfahren von `{command}` für die Art `{kind}`",
)
NO_SUCH_COMMAND = Phrase(
    "`{name}` does not apply to a problem of the kind `{kind}`. Use `solve`.",
    "`{name}` passt nicht zu einem Problem der Art `{kind}`. Verwenden Sie `solve`.",
)
OTHER_METHOD = Phrase(
    "`{option}` does not apply to `--method {method}`. Leave it out, or use `--method {other}`.",
    "`{option}` passt nicht zu `--method {method}`. Lassen Sie es weg oder verwenden Sie `--method {other}`.",
)
NOT_FOR_KIND = Phrase(
    "`{option}` does not apply to a problem of the kind `{kind}`. Leave it out.",
    "`{option}` passt nicht zu einem Problem der Art `{kind}`. Lassen Sie es weg.",
)
