from tutor.core.message import Phrase

TITLES = {
    "branch-and-bound": Phrase(
        "branch and bound on the assignment relaxation",
        "Branch and Bound über die Zuordnungsrelaxation",
    ),
    "nearest-neighbor": Phrase("the nearest neighbour rule", "dem Verfahren des nächsten Nachbarn"),
    "2-opt": Phrase("2-opt", "2-opt"),
    "3-opt": Phrase("3-opt", "3-opt"),
    "or-opt": Phrase("Or-opt", "Or-opt"),
    "savings": Phrase("the savings method", "dem Savings-Verfahren"),
    "sweep": Phrase("the sweep method", "dem Sweep-Verfahren"),
}

PROBLEMS = {
    "tsp": Phrase("The travelling salesman problem", "Das Traveling-Salesman-Problem"),
    "vrp": Phrase("The vehicle routing problem", "Das Tourenplanungsproblem"),
}
TSP_TASK = Phrase(
    "Find a shortest tour that visits each of the {count} cities once and returns to its start.",
    "Gesucht ist eine kürzeste Rundreise, die jeden der {count} Orte genau einmal besucht.",
)
VRP_TASK = Phrase(
    "Find short tours from the depot {depot} that serve each customer once. A vehicle carries at most {capacity}.",
    "Gesucht sind kurze Touren ab dem Depot {depot}, die jeden Kunden genau einmal beliefern. Ein Fahrzeug fasst höchstens {capacity}.",
)
MAX_LENGTH = Phrase("No tour may be longer than {most}.", "Keine Tour darf länger als {most} sein.")
SYMMETRIC = Phrase(
    "The distances are the same in both directions.",
    "Die Entfernungen sind in beiden Richtungen gleich.",
)
ASYMMETRIC = Phrase(
    "The distances depend on the direction: each row holds those from one place.",
    "Die Entfernungen hängen von der Richtung ab: Jede Zeile enthält die von einem Ort aus.",
)
MISSING_ARCS = Phrase("A dash marks a missing arc.", "Ein Strich steht für einen fehlenden Pfeil.")
ROUNDED = Phrase(
    "Distances are straight lines, each rounded to {places} {places|decimal|decimals}.",
    "Die Entfernungen sind Luftlinien, jeweils auf {places} {places|Nachkommastelle|Nachkommastellen} gerundet.",
)
METRICS = {
    "EUC": Phrase(
        "Distances are straight lines, each rounded to the nearest whole number.",
        "Die Entfernungen sind Luftlinien, jeweils auf die nächste ganze Zahl gerundet.",
    ),
    "CEIL": Phrase(
        "Distances are straight lines, each rounded up to a whole number.",
        "Die Entfernungen sind Luftlinien, jeweils auf eine ganze Zahl aufgerundet.",
    ),
    "MAN": Phrase(
        "A distance is the sum of the differences in the coordinates, rounded to the nearest whole number.",
        "Eine Entfernung ist die Summe der Koordinatenabstände, auf die nächste ganze Zahl gerundet.",
    ),
    "MAX": Phrase(
        "A distance is the largest difference in a coordinate, rounded to the nearest whole number.",
        "Eine Entfernung ist der größte Koordinatenabstand, auf die nächste ganze Zahl gerundet.",
    ),
    "ATT": Phrase(
        "Distances follow TSPLIB's `ATT`: the straight line divided by the root of 10, rounded up.",
        "Die Entfernungen folgen `ATT` aus TSPLIB: die Luftlinie geteilt durch die Wurzel aus 10, aufgerundet.",
    ),
    "GEO": Phrase(
        "Distances follow TSPLIB's `GEO`: kilometres on the globe, rounded down, plus 1.",
        "Die Entfernungen folgen `GEO` aus TSPLIB: Kilometer auf der Erdkugel, abgerundet, plus 1.",
    ),
}
FROM_TO = Phrase("from/to", "von/nach")
PLACE = Phrase("place", "Ort")
LATITUDE = Phrase("latitude", "Breite")
LONGITUDE = Phrase("longitude", "Länge")
DEMAND = Phrase("demand", "Bedarf")
TOUR_LINE = Phrase("Tour: {tour}, length {length}.", "Rundreise: {tour}, Länge {length}.")
ROUTE_LINE = Phrase(
    "Tour {n}: {tour}, length {length}, load {load}.",
    "Tour {n}: {tour}, Länge {length}, Ladung {load}.",
)
TOTAL = Phrase("Total length: {length}.", "Gesamtlänge: {length}.")
VERDICTS = {
    ("tsp", "optimal"): Phrase("Optimal: length {length}", "Optimal: Länge {length}"),
    ("tsp", "feasible"): Phrase("A tour of length {length}", "Eine Rundreise der Länge {length}"),
    ("tsp", "limit"): Phrase(
        "The best tour known has length {length}.",
        "Die beste bekannte Rundreise hat die Länge {length}.",
    ),
    ("vrp", "feasible"): Phrase(
        "{count} {count|tour|tours} of total length {length}",
        "{count} {count|Tour|Touren} der Gesamtlänge {length}",
    ),
    ("vrp", "limit"): Phrase(
        "So far: {count} {count|tour|tours} of total length {length}",
        "Bisher: {count} {count|Tour|Touren} der Gesamtlänge {length}",
    ),
}
OTHER_TOUR = Phrase(
    "Another tour is just as short: {tour}.", "Eine weitere Rundreise ist ebenso kurz: {tour}."
)
ONLY_TOUR = Phrase("No other tour is as short.", "Keine andere Rundreise ist so kurz.")
ONLY_TOUR_AND_REVERSE = Phrase(
    "No other tour is as short, apart from this one in reverse.",
    "Abgesehen von der Gegenrichtung ist keine andere Rundreise so kurz.",
)
NOT_PROVED = Phrase(
    "This is a heuristic's answer: a shorter one may exist.",
    "Das ist das Ergebnis einer Heuristik: Möglicherweise geht es noch kürzer.",
)
BY_HEURISTIC = Phrase(
    "This tour comes from nearest neighbour and exchanges, not from the search.",
    "Diese Rundreise stammt vom nächsten Nachbarn und von Kantentauschen, nicht aus der Suche.",
)
BOUND = Phrase("No tour is shorter than {bound}.", "Keine Rundreise ist kürzer als {bound}.")
NO_TOUR_YET = Phrase("No tour has been found so far.", "Bisher wurde keine Rundreise gefunden.")
INFEASIBLE = {
    "tsp": Phrase(
        "Infeasible: there is no tour through all cities.",
        "Unzulässig: Es gibt keine Rundreise durch alle Orte.",
    ),
    "vrp": Phrase(
        "Infeasible: not every customer can be served.",
        "Unzulässig: Nicht jeder Kunde lässt sich beliefern.",
    ),
}
NO_WAY_ROUND = Phrase(
    "Every branch of the search ends at a missing arc.",
    "Jeder Zweig der Suche scheitert an einem fehlenden Pfeil.",
)
OBSTACLES = {
    "no-exit": Phrase("No arc leaves {name}.", "Von {name} führt kein Pfeil weg."),
    "no-entry": Phrase("No arc leads to {name}.", "Nach {name} führt kein Pfeil."),
    "demand": Phrase(
        "Customer {name} demands {size}, but a vehicle carries only {limit}.",
        "Kunde {name} hat den Bedarf {size}, ein Fahrzeug fasst aber nur {limit}.",
    ),
    "length": Phrase(
        "The shortest way to customer {name} and back is {size}, but a tour may only be {limit} long.",
        "Der kürzeste Weg zu Kunde {name} und zurück misst {size}, eine Tour darf aber nur {limit} lang sein.",
    ),
    "unreachable": Phrase(
        "No way leads from the depot to customer {name} and back.",
        "Vom Depot führt kein Weg zu Kunde {name} und zurück.",
    ),
}
CAPTIONS = {
    "tsp": Phrase(
        "The tour, of length {length}. The large dot is its start.",
        "Die Rundreise der Länge {length}. Der große Punkt ist ihr Start.",
    ),
    "vrp": Phrase(
        "The tours, of total length {length}. The large dot is the depot.",
        "Die Touren der Gesamtlänge {length}. Der große Punkt ist das Depot.",
    ),
}
NO_TOUR_DRAWN = Phrase("The places, without a tour.", "Die Orte, ohne Tour.")
DASHED = Phrase(
    "The improvement has removed the thin grey edges.",
    "Die dünnen grauen Kanten hat die Verbesserung entfernt.",
)
NOT_TO_SCALE = Phrase("The picture is not to scale.", "Das Bild ist nicht maßstäblich.")
TSP_SUMMARY = Phrase(
    "a round trip through {n} places, {symmetry} distances",
    "eine Rundreise durch {n} Orte, {symmetry} Entfernungen",
)
SYMMETRIC_KIND = Phrase("symmetric", "symmetrische")
ASYMMETRIC_KIND = Phrase("asymmetric", "asymmetrische")
VRP_SUMMARY = Phrase(
    "a depot and {n} {n|customer|customers}, capacity {capacity}",
    "ein Depot und {n} {n|Kunde|Kunden}, Kapazität {capacity}",
)
