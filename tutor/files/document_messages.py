from tutor.core.message import Phrase

# LaTeX

OPEN_BRACE = Phrase(
    "This brace is never closed. Add a `}`.", "Diese Klammer wird nicht geschlossen. Es fehlt `}`."
)
STRAY_BRACE = Phrase(
    "This brace closes nothing. Remove it, or add its `{`.",
    "Diese Klammer schließt nichts. Entfernen Sie sie oder ergänzen Sie `{`.",
)
OPEN_ENVIRONMENT = Phrase(
    "The environment `{name}` is never closed. Add its `\\end`.",
    "Die Umgebung `{name}` wird nicht geschlossen. Es fehlt ihr `\\end`.",
)
OPEN_FORMULA = Phrase(
    "This formula is never closed. End it with `{closing}`.",
    "Diese Formel wird nicht geschlossen. Es fehlt `{closing}`.",
)
TOO_DEEP = Phrase(
    "Braces or environments are nested too deeply: the limit is {limit} levels.",
    "Klammern oder Umgebungen sind zu tief geschachtelt: Die Grenze liegt bei {limit} Ebenen.",
)
TOO_MANY_CELLS = Phrase(
    "The table has too many cells: the limit is {limit}.",
    "Die Tabelle hat zu viele Zellen: Die Grenze liegt bei {limit}.",
)
ENDLESS_MACRO = Phrase(
    "The macro `{name}` expands without end, or to too much text. Write out what it stands for.",
    "Das Makro `{name}` entfaltet sich endlos oder zu allzu viel Text. Schreiben Sie aus, wofür es steht.",
)

# Formats that are recognised but not read

FOREIGN = Phrase(
    "This is written in {format}, which lp-tutor does not read. {way}",
    "Das ist in {format} geschrieben, was lp-tutor nicht liest. {way}",
)
WITH_SETS = Phrase(
    "This {format} model uses sets or indices, and lp-tutor reads only models without them. {way}",
    "Dieses {format}-Modell verwendet Mengen oder Indizes; lp-tutor liest nur Modelle ohne sie. {way}",
)
PROGRAM = Phrase(
    "This is program code ({format}), and lp-tutor runs no code. In Python, call `tutor.linear(c, A_ub, b_ub)` with the arguments of scipy's linprog, or `tutor.problem(...)` with sympy expressions. {way}",
    "Das ist Programmcode ({format}), und lp-tutor führt keinen Code aus. Rufen Sie in Python `tutor.linear(c, A_ub, b_ub)` mit den Argumenten von scipys linprog auf oder `tutor.problem(...)` mit sympy-Ausdrücken. {way}",
)
CONVERT = Phrase(
    "Write it as an LP or MPS file with `{command}`, and open that.",
    "Schreiben Sie es mit `{command}` als LP- oder MPS-Datei und öffnen Sie diese.",
)
CONVERT_MATHPROG = Phrase(
    "Write it as an LP file with `glpsol -m {file} --check --wlp OUT.lp`, and open that. A separate data file is added with `-d`.",
    "Schreiben Sie es mit `glpsol -m {file} --check --wlp OUT.lp` als LP-Datei und öffnen Sie diese. Eine eigene Datendatei geben Sie mit `-d` an.",
)
EXPORT = Phrase(
    "Or let the program write an LP or MPS file, as with `{command}`, and open that.",
    "Oder lassen Sie das Programm eine LP- oder MPS-Datei schreiben, etwa mit `{command}`, und öffnen Sie diese.",
)
RETYPE = Phrase(
    "Or type the problem as on the blackboard: `lp-tutor new linear` prints an example.",
    "Oder tippen Sie das Problem wie an der Tafel ab: `lp-tutor new linear` zeigt ein Beispiel.",
)
AS_ARCS = Phrase(
    "List the arcs in a table or a TOML file: `lp-tutor new {kind}` prints an example.",
    "Tragen Sie die Kanten in eine Tabelle oder TOML-Datei ein: `lp-tutor new {kind}` zeigt ein Beispiel.",
)
