from tutor.core.message import Phrase
from tutor.topics.linear.simplex.position import Phase

MAXIMISE = Phrase("maximise", "maximiere")
MINIMISE = Phrase("minimise", "minimiere")
SUBJECT_TO = Phrase("subject to", "u.d.N.")
FREE = Phrase("${x}$ free", "${x}$ frei")
INTEGER = Phrase("${x}$ integer", "${x}$ ganzzahlig")
STANDS_FOR = Phrase(
    "{z} stands for the objective “{label}”.", "{z} steht für die Zielfunktion „{label}“."
)
ASSUMED = Phrase(
    "The sign {x|condition|conditions} ${x} ≥ 0$ {x|is|are} assumed: the file does not state {x|it|them}.",
    "Die {x|Vorzeichenbedingung|Vorzeichenbedingungen} ${x} ≥ 0$ {x|wird|werden} angenommen; die Datei nennt sie nicht.",
)

REWRITING = Phrase("Rewriting the problem", "Umformung des Problems")
ROUND_BOUNDS = Phrase(
    "({n}) Round the bounds of integer variables inward: {bounds}.",
    "({n}) Die Schranken ganzzahliger Variablen werden nach innen gerundet: {bounds}.",
)
NEGATE = Phrase(
    "({n}) To minimise {Z}, maximise {negated}.",
    "({n}) Statt {Z} zu minimieren, maximieren wir {negated}.",
)
SPLIT_RANGES = Phrase(
    "({n}) Write {rows|the range|each of the ranges} {rows} as two inequalities.",
    "({n}) Die {rows|Doppelungleichung|Doppelungleichungen} {rows} {rows|wird|werden je} in zwei Ungleichungen zerlegt.",
)
SHIFT = Phrase(
    "({n}) Measure {x} from {x|its bound|their bounds}: put {equations} with ${new} ≥ 0$.",
    "({n}) Wir messen {x} von der Schranke aus und setzen {equations} mit ${new} ≥ 0$.",
)
SPLIT_FREE = Phrase(
    "({n}) {x} may be negative: put {equations} with ${new} ≥ 0$.",
    "({n}) {x} {x|ist|sind} nicht vorzeichenbeschränkt: Wir setzen {equations} mit ${new} ≥ 0$.",
)
ON_ROWS = {
    "bound_rows": Phrase(
        "({n}) Write {rows|the upper bound as a row|each upper bound as a row}.",
        "({n}) {rows|Die|Jede} obere Schranke wird zu einer Nebenbedingung.",
    ),
    "whole_rows": Phrase(
        "({n}) Multiply {rows} by {rows|its|their} least common denominator. Only then is the slack a whole number, as a cut needs it.",
        "({n}) Wir multiplizieren {rows} mit dem Hauptnenner. Nur dann ist die Schlupfvariable ganzzahlig, wie es ein Schnitt voraussetzt.",
    ),
    "positive_rhs": Phrase(
        "({n}) Multiply {rows} by $−1$, so that no right-hand side is negative.",
        "({n}) Wir multiplizieren {rows} mit $−1$, damit keine rechte Seite negativ ist.",
    ),
    "split_equations": Phrase(
        "({n}) Write {rows|the equation|each of the equations} {rows} as two inequalities.",
        "({n}) Die {rows|Gleichung|Gleichungen} {rows} {rows|wird|werden je} als zwei Ungleichungen geschrieben.",
    ),
    "at_most": Phrase(
        "({n}) Multiply {rows} by $−1$, so that every row reads $≤$.",
        "({n}) Wir multiplizieren {rows} mit $−1$, damit in jeder Zeile $≤$ steht.",
    ),
}
EQUATIONS = Phrase(
    "({n}) Turn the inequalities into equations: {how}.",
    "({n}) Die Ungleichungen werden zu Gleichungen: Wir {how}.",
)
ADD_SLACK = Phrase(
    "add the slack {x|variable|variables} ${x}$ to the $≤$ {x|row|rows}",
    "addieren bei $≤$ die {x|Schlupfvariable|Schlupfvariablen} ${x}$",
)
SUBTRACT_SURPLUS = Phrase(
    "subtract the surplus {x|variable|variables} ${x}$ from the $≥$ {x|row|rows}",
    "subtrahieren bei $≥$ die {x|Schlupfvariable|Schlupfvariablen} ${x}$",
)
OWN_SLACKS = Phrase(
    "({n}) {rows} {rows|holds its|hold their} own slack: ${x}$ {x|has|each have} the coefficient 1, no cost and no place in another row. So {x|it starts|they start} in the basis, and {rows|this equation needs|these equations need} no artificial variable.",
    "({n}) {rows} {rows|enthält|enthalten} schon eine Schlupfvariable: ${x}$ {x|hat|haben jeweils} den Koeffizienten 1 und {x|kommt|kommen} weder in der Zielfunktion noch in einer anderen Zeile vor. Sie {x|gehört|gehören} zur Startbasis; eine künstliche Variable ist hier nicht nötig.",
)
ARTIFICIALS = Phrase(
    "({n}) {rows} {rows|has|have} no slack to start the basis with. Add the artificial {y|variable|variables} ${y} ≥ 0$, which must be 0 in the end.",
    "({n}) In {rows} taugt keine Schlupfvariable für die Startbasis. Wir addieren die {y|künstliche Variable|künstlichen Variablen} ${y} ≥ 0$, die am Ende 0 sein {y|muss|müssen}.",
)

PHASE_TITLES = {
    Phase.PRIMAL: Phrase("The primal simplex method", "Der primale Simplexalgorithmus"),
    Phase.ONE: Phrase("Phase 1: find a vertex", "Phase 1: Eröffnungsphase"),
    Phase.TWO: Phrase("Phase 2: optimise", "Phase 2: Optimierungsphase"),
    Phase.BIG_M: Phrase("The big M method", "Die M-Methode"),
    Phase.DUAL: Phrase("The dual simplex method", "Der duale Simplexalgorithmus"),
}
PHASE_OPENINGS = {
    Phase.PRIMAL: Phrase(
        "The problem is in canonical form. The slack {basis|variable|variables} ${basis}$ {basis|forms|form} the first basis.",
        "Das Problem hat kanonische Form. Die {basis|Schlupfvariable|Schlupfvariablen} ${basis}$ {basis|bildet|bilden} die Startbasis.",
    ),
    Phase.ONE: Phrase(
        "The problem is in canonical form, with the basis ${basis}$. Maximise {y}, which is minus the sum of the artificials, and carry {z} along. Solve the rows for the artificials and substitute:",
        "Das Problem hat kanonische Form mit der Basis ${basis}$. Wir maximieren {y}, die negative Summe der künstlichen Variablen, und führen {z} mit. Dazu lösen wir nach den künstlichen Variablen auf und setzen ein:",
    ),
    Phase.TWO: Phrase(
        "Drop the {row} row and the artificial {artificials|column|columns} ${artificials}$, and {maximise} {z} from this vertex.",
        "Wir streichen die {row}-Zeile und die {artificials|Spalte|Spalten} ${artificials}$ und {maximise} {z} von dieser Ecke aus.",
    ),
    Phase.BIG_M: Phrase(
        "The problem is in canonical form, with the basis ${basis}$. Each unit of an artificial costs $M$, which stands for a number larger than any other. Solve the rows for the artificials and substitute:",
        "Das Problem hat kanonische Form mit der Basis ${basis}$. Jede Einheit einer künstlichen Variablen kostet $M$, das größer ist als jede andere Zahl. Wir lösen nach den künstlichen Variablen auf und setzen ein:",
    ),
    Phase.DUAL: Phrase(
        "With the basis ${basis}$ no variable can {can_raise} {z}: the tableau is dual feasible. Each pivot keeps it so, until no right-hand side is negative.",
        "Mit der Basis ${basis}$ kann keine Variable {z} {can_raise}: Das Tableau ist dual zulässig. Jeder Austauschschritt erhält das, bis keine rechte Seite mehr negativ ist.",
    ),
}
NO_ROWS = Phrase(
    "There are no constraints, so the tableau has only its {z} row.",
    "Es gibt keine Nebenbedingungen; das Tableau hat also nur die {z}-Zeile.",
)
REDUNDANT = Phrase(
    "{rows} {rows|follows|follow} from the other constraints. {rows|Its row is|Their rows are} redundant and {rows|is|are} dropped.",
    "{rows} {rows|folgt|folgen} aus den übrigen Nebenbedingungen. {rows|Die Zeile ist|Die Zeilen sind} redundant und {rows|wird|werden} gestrichen.",
)
CONSTANT = Phrase(
    "The constant {value} in {z} changes no pivot. It stands on the right-hand side of the {row} row.",
    "Die Konstante {value} in {z} ändert keinen Austauschschritt. Sie steht auf der rechten Seite der {row}-Zeile.",
)
