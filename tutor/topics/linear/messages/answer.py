from tutor.core.message import Phrase

MAXIMUM = Phrase("Optimal: the maximum is {value}.", "Optimal: Das Maximum ist {value}.")
MINIMUM = Phrase("Optimal: the minimum is {value}.", "Optimal: Das Minimum ist {value}.")
VARIABLE = Phrase("variable", "Variable")
VALUE = Phrase("value", "Wert")
REDUCED_COST = Phrase("reduced cost", "reduzierte Kosten")
CONSTRAINT = Phrase("constraint", "Bedingung")
SLACK = Phrase("slack", "Schlupf")
SHADOW_PRICE = Phrase("shadow price", "Schattenpreis")

RAISES = Phrase("raises {z} by {amount}", "erhöht {z} um {amount}")
LOWERS = Phrase("lowers {z} by {amount}", "senkt {z} um {amount}")
AT_MOST = Phrase("at most {amount}", "höchstens {amount}")
AT_LEAST = Phrase("at least {amount}", "mindestens {amount}")
PRICED = Phrase(
    "{row} is tight: each unit added to its right-hand side {moves}.",
    "{row} ist bindend: Jede Einheit mehr auf der rechten Seite {moves}.",
)
SPARE = Phrase(
    "{row} has a slack of {slack}, so a small change to it leaves {z} as it is.",
    "{row} hat den Schlupf {slack}; eine kleine Änderung lässt {z} unverändert.",
)
TIGHT_AND_FREE = Phrase(
    "{row} is tight, but its price is 0: loosening it alone does not improve {z}.",
    "{row} ist bindend, hat aber den Preis 0: Diese Bedingung allein zu lockern verbessert {z} nicht.",
)
HELD_AT_BOUND = Phrase(
    "${x}$ rests at its bound {value}: each unit more of it {moves}.",
    "${x}$ liegt auf der Schranke {value}: Jede Einheit mehr davon {moves}.",
)
PRICES_ARE_LOCAL = Phrase(
    "These rates hold for as long as the basis stays optimal.",
    "Diese Raten gelten, solange die Basis optimal bleibt.",
)
DEGENERATE_PRICES = Phrase(
    "The optimum is degenerate. Other prices may fit as well, and a price may hold on one side only (for a rise or for a fall), or on neither.",
    "Das Optimum ist entartet. Auch andere Preise können passen, und ein Preis gilt womöglich nur nach einer Seite (Erhöhung oder Senkung) oder nach keiner.",
)
NO_PRICES = Phrase(
    "An integer problem has no shadow prices. `--relax` gives those of its relaxation.",
    "Ein ganzzahliges Problem hat keine Schattenpreise. `--relax` liefert die der Relaxation.",
)

SOLVABLE = Phrase(
    "Yes, the system is solvable. One solution is {point}.",
    "Ja, das System ist lösbar. Eine Lösung ist {point}.",
)
UNSOLVABLE = Phrase(
    "No, the system is not solvable: no point satisfies all the constraints.",
    "Nein, das System ist nicht lösbar: Kein Punkt erfüllt alle Bedingungen.",
)
MANY_SOLUTIONS = Phrase("There are infinitely many others.", "Es gibt unendlich viele weitere.")
ONE_SOLUTION = Phrase("There is no other.", "Eine weitere gibt es nicht.")
VERIFIED_SOLUTION = Phrase(
    "Verified in exact arithmetic: this point satisfies every constraint.",
    "Exakt geprüft: Dieser Punkt erfüllt jede Bedingung.",
)
ALSO_OPTIMAL = Phrase(
    "This optimum is not the only one: {point} is just as good.",
    "Dieses Optimum ist nicht das einzige: {point} ist ebenso gut.",
)
OTHERS_NOT_SOUGHT = Phrase(
    "Other solutions may have the same value: the method stops at the first.",
    "Weitere Lösungen können denselben Wert haben: Das Verfahren endet bei der ersten.",
)
UNIQUE = Phrase("This optimum is the only one.", "Dieses Optimum ist das einzige.")
PERHAPS_UNIQUE = Phrase(
    "There may be further optima: the search for them was too large to finish.",
    "Es kann weitere Optima geben: Die Suche danach war zu groß, um sie zu beenden.",
)
MANY_OPTIMA = Phrase(
    "There are infinitely many optima. The whole optimal set is",
    "Es gibt unendlich viele Optima. Die Menge aller optimalen Lösungen ist",
)
TOO_MANY_OPTIMA = Phrase(
    "There are infinitely many optima, and too many optimal bases to go through.",
    "Es gibt unendlich viele Optima und zu viele optimale Basen, um alle durchzugehen.",
)
OPTIMAL_FACE = Phrase(
    "The optima are exactly the feasible points at which {conditions}.",
    "Optimal sind genau die zulässigen Punkte, in denen {conditions}.",
)
ARE_TIGHT = Phrase("{rows} {rows|is|are} tight", "{rows} bindend {rows|ist|sind}")
HOLD = Phrase("{equations}", "{equations} gilt")
ALL_OPTIMAL = Phrase("Every feasible point is optimal.", "Jeder zulässige Punkt ist optimal.")

GROWS = Phrase(
    "Unbounded: {z} can be made as large as one likes.",
    "Unbeschränkt: {z} kann beliebig groß werden.",
)
FALLS = Phrase(
    "Unbounded: {z} can be made as small as one likes.",
    "Unbeschränkt: {z} kann beliebig klein werden.",
)
RAY = Phrase(
    "This ray is feasible for every ${t} ≥ 0$:", "Dieser Strahl ist für jedes ${t} ≥ 0$ zulässig:"
)
INTEGER_RAY = Phrase(
    "These points are feasible for every whole ${t} ≥ 0$:",
    "Diese Punkte sind für jedes ganze ${t} ≥ 0$ zulässig:",
)

INFEASIBLE = Phrase(
    "Infeasible: no point satisfies all the constraints.",
    "Unzulässig: Kein Punkt erfüllt alle Nebenbedingungen.",
)
NO_INTEGER_POINT = Phrase(
    "Infeasible: no point satisfies all the constraints with whole numbers where they are required.",
    "Unzulässig: Kein Punkt erfüllt alle Nebenbedingungen samt Ganzzahligkeit.",
)
NO_SHORT_PROOF = Phrase(
    "The relaxation is feasible, so there is no short certificate: the proof is the working itself.",
    "Die Relaxation ist zulässig; einen kurzen Nachweis gibt es daher nicht. Der Beweis ist der Rechenweg selbst.",
)
FARKAS = Phrase(
    "To see it, multiply these constraints and add them up (a Farkas combination):",
    "Zum Nachweis multiplizieren und addieren wir diese Nebenbedingungen (Farkas-Lemma):",
)
SUM = Phrase("sum", "Summe")
ABSURD = Phrase("But $0 ≤ {rhs}$ is false.", "Aber $0 ≤ {rhs}$ ist falsch.")
BUT_AT_LEAST = Phrase(
    "But with {bounds} we have {at_least}, so it cannot be $≤ {rhs}$.",
    "Wegen {bounds} ist aber {at_least}, also nicht $≤ {rhs}$.",
)
CROSSED_BOUNDS = Phrase(
    "The bounds {bounds} contradict each other.", "Die Schranken {bounds} widersprechen einander."
)
CROSSED_RANGE = Phrase(
    "The two sides of {row} contradict each other.",
    "Die beiden Seiten von {row} widersprechen einander.",
)

NOTHING_YET = Phrase(
    "No feasible solution was found so far.", "Bisher wurde keine zulässige Lösung gefunden."
)
BEST_SO_FAR = Phrase(
    "The best solution so far is {point} with {value}. It is not proved optimal.",
    "Die bisher beste Lösung ist {point} mit {value}. Ihre Optimalität ist nicht bewiesen.",
)
BOUND_SO_FAR = Phrase("Every solution has {bound}.", "Für jede Lösung gilt {bound}.")

VERIFIED_OPTIMUM = Phrase(
    "Certificate verified in exact arithmetic: the solution is feasible, and the shadow prices prove that none is better.",
    "Zertifikat exakt geprüft: Die Lösung ist zulässig, und die Schattenpreise beweisen, dass es keine bessere gibt.",
)
CHECKED_INTEGER = Phrase(
    "Verified in exact arithmetic: the solution is feasible, is whole where it must be, and has this value. That none is better rests on the working.",
    "Exakt geprüft: Die Lösung ist zulässig, wo verlangt ganzzahlig und hat diesen Wert. Dass es keine bessere gibt, zeigt der Rechenweg.",
)
VERIFIED_RAY = Phrase(
    "Certificate verified in exact arithmetic: the ray stays feasible and improves {z}.",
    "Zertifikat exakt geprüft: Der Strahl bleibt zulässig und verbessert {z}.",
)
VERIFIED_CONTRADICTION = Phrase(
    "Certificate verified in exact arithmetic: the contradiction follows from the problem as it was read.",
    "Zertifikat exakt geprüft: Der Widerspruch folgt aus dem eingelesenen Problem.",
)
