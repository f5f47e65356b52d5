from tutor.core.message import Phrase

TITLES = {
    "auto": Phrase(
        "the primal simplex, or two phases where that cannot start",
        "dem primalen Simplex oder, wo er nicht starten kann, mit zwei Phasen",
    ),
    "primal": Phrase("the primal simplex method", "dem primalen Simplexalgorithmus"),
    "two-phase": Phrase("the two-phase method", "dem Zweiphasen-Simplexalgorithmus"),
    "big-m": Phrase("the big M method", "der M-Methode"),
    "dual": Phrase("the dual simplex method", "dem dualen Simplexalgorithmus"),
    "auxiliary": Phrase(
        "the simplex method, with one auxiliary variable in phase 1",
        "dem Simplexalgorithmus mit einer einzigen Hilfsvariablen in Phase 1",
    ),
    "bounded": Phrase(
        "the simplex method for upper bounds", "dem Simplexalgorithmus für obere Schranken"
    ),
    "revised": Phrase("the revised simplex method", "dem revidierten Simplexalgorithmus"),
    "graphical": Phrase("a drawing of the feasible region", "dem grafischen Verfahren"),
    "vertices": Phrase("an enumeration of all vertices", "dem Ecken-Algorithmus"),
    "interior-point": Phrase("the interior-point method", "dem Innere-Punkte-Verfahren"),
    "fourier-motzkin": Phrase("Fourier-Motzkin elimination", "der Fourier-Motzkin-Elimination"),
}
NOTHING_INTEGER = Phrase(
    "`--method {name}` is for integer problems, and this one has no integer variable. Use `--method auto`, which runs `primal` or `two-phase`.",
    "`--method {name}` ist für ganzzahlige Probleme, und dieses hat keine ganzzahlige Variable. Verwenden Sie `--method auto`, das `primal` oder `two-phase` wählt.",
)
SUMMARY = Phrase(
    "{n} {n|variable|variables}{integer}, {m} {m|constraint|constraints}, {sense}",
    "{n} {n|Variable|Variablen}{integer}, {m} {m|Nebenbedingung|Nebenbedingungen}, {sense}",
)
OF_THEM_INTEGER = Phrase(
    " ({count} integer)",
    " ({count} ganzzahlig)",
)
NO_OBJECTIVE = Phrase("no objective", "keine Zielfunktion")
