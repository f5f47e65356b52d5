from tutor.core.message import Phrase

TITLE = Phrase("The revised simplex method", "Der revidierte Simplexalgorithmus")
IDEA = Phrase(
    "It keeps no tableau, only the inverse of the matrix $B$ of the basic columns.",
    "Er führt kein Tableau mit, sondern nur die Inverse der Matrix $B$ aus den Basisspalten.",
)
FIRST_BASIS = Phrase(
    "For the first basis, ${basis}$, that is the identity.",
    "Für die Startbasis ${basis}$ ist das die Einheitsmatrix.",
)
PHASE_ONE = Phrase(
    "In the objective {y} of this phase, {artificials} {artificials|has|have} the cost {cost} and all other variables 0.",
    "In der Zielfunktion {y} dieser Phase {artificials|hat|haben} {artificials} den Koeffizienten {cost} und alle anderen Variablen 0.",
)
PHASE_TWO = Phrase(
    "The basis and $B⁻¹$ stay, and the costs are now those of {z}.",
    "Die Basis und $B⁻¹$ bleiben; es gelten nun die Koeffizienten von {z}.",
)
COULD_ENTER = Phrase(
    "{x} could enter: its entry {entry} is {negative}.",
    "{x} könnte in die Basis kommen: Der Eintrag {entry} ist {negative}.",
)
OPTIMAL = Phrase(
    "None of these entries is {negative}: this basis is optimal.",
    "Keiner dieser Einträge ist {negative}: Die Basis ist optimal.",
)
ITERATION = Phrase("Iteration {n}", "Iteration {n}")
INVERSE = Phrase(
    "The basis with its costs, $B⁻¹$ and its values:",
    "Die Basis mit ihren Kosten, $B⁻¹$ und ihren Werten:",
)
PRICES = Phrase(
    "The prices are $π = c_B·B⁻¹ = {prices}$. Pricing each other column by {how} gives the {row} row:",
    "Die Preise sind $π = c_B·B⁻¹ = {prices}$. Die Bewertung {how} der übrigen Spalten ergibt die {row}-Zeile:",
)
COLUMN = Phrase(
    "Only the column of {x} is worked out, as $d = B⁻¹a$ with $a = {a}$:",
    "Nur die Spalte von {x} wird berechnet, als $d = B⁻¹a$ mit $a = {a}$:",
)
ETA = Phrase(
    "$η$ is 1 over the pivot in the pivot row, and $−d$ over the pivot elsewhere. As column {r} of the identity it forms the eta matrix, and the next inverse is $E·B⁻¹$.",
    "$η$ ist in der Pivotzeile 1 durch das Pivotelement, sonst $−d$ durch das Pivotelement. Als Spalte {r} der Einheitsmatrix bildet es die Eta-Matrix; die nächste Inverse ist $E·B⁻¹$.",
)
