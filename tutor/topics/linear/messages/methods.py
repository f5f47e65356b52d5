from tutor.core.message import Phrase

SUMMARIES = {
    "auto": Phrase(
        "primal where it can start, else two-phase", "primal, wo es starten kann, sonst two-phase"
    ),
    "primal": Phrase(
        "the primal simplex, from the slack basis",
        "primaler Simplex, von der Basis der Schlupfvariablen aus",
    ),
    "two-phase": Phrase(
        "phase 1 finds a vertex, phase 2 optimises", "Phase 1 findet eine Ecke, Phase 2 optimiert"
    ),
    "big-m": Phrase(
        "artificial variables at a symbolic cost M",
        "künstliche Variablen mit symbolischen Kosten M",
    ),
    "dual": Phrase(
        "the dual simplex, from a dual feasible tableau",
        "dualer Simplex, von einem dual zulässigen Tableau aus",
    ),
    "revised": Phrase("the simplex with B⁻¹ and eta matrices", "Simplex mit B⁻¹ und Eta-Matrizen"),
    "graphical": Phrase(
        "lines, region and level line, for two variables",
        "Geraden, Bereich und Höhenlinie, für zwei Variablen",
    ),
    "vertices": Phrase(
        "every set of columns, tried as a basis", "jede Spaltenmenge als Basis probiert"
    ),
    "fourier-motzkin": Phrase(
        "eliminates one variable after another", "eliminiert eine Variable nach der anderen"
    ),
}
NOTHING_INTEGER = Phrase(
    "`--method {name}` is for integer problems, and this one has no integer variable. Use `--method auto`, which runs `primal` or `two-phase`.",
    "`--method {name}` ist für ganzzahlige Probleme, und dieses hat keine ganzzahlige Variable. Verwenden Sie `--method auto`, das `primal` oder `two-phase` wählt.",
)
