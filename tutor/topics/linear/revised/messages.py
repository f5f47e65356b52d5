from tutor.core.message import Phrase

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
    "Only the column of {x} is worked out, as $d = B⁻¹a$:",
    "Nur die Spalte von {x} wird berechnet, als $d = B⁻¹a$:",
)
ETA = Phrase(
    "$η$ is 1 over the pivot in the pivot row, and $−d$ over the pivot elsewhere. As column {r} of the identity it forms the eta matrix, and the next inverse is $E·B⁻¹$.",
    "$η$ ist in der Pivotzeile 1 durch das Pivotelement, sonst $−d$ durch das Pivotelement. Als Spalte {r} der Einheitsmatrix bildet es die Eta-Matrix; die nächste Inverse ist $E·B⁻¹$.",
)
