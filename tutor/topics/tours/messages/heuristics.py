from tutor.core.message import Phrase

NEAREST = Phrase("Nearest neighbour", "Nächster Nachbar")
SET_OUT = Phrase("The tour begins at {city}.", "Die Rundreise beginnt in {city}.")
NEAREST_RULE = Phrase(
    "Always go to the nearest city not yet visited; of equally near ones, to the first.",
    "Es geht immer zum nächsten noch nicht besuchten Ort, bei gleicher Entfernung zum ersten.",
)
LEG_HEADS = (
    Phrase("from", "von"),
    Phrase("open cities (distance)", "offene Orte (Entfernung)"),
    Phrase("to", "nach"),
    Phrase("distance", "Entfernung"),
)
HOME = Phrase("none: back to the start", "keine: zurück zum Start")
DEAD_END = Phrase("a dead end", "Sackgasse")
BACK_TO = Phrase("back to {city}", "zurück nach {city}")
GO_ON = Phrase(
    "From {origin} the nearest open city is {city}, at {distance}.",
    "Von {origin} aus ist {city} der nächste offene Ort, mit der Entfernung {distance}.",
)
GO_HOME = Phrase(
    "All cities are visited. The way from {origin} back to {city} adds {distance}.",
    "Alle Orte sind besucht. Der Rückweg von {origin} nach {city} misst {distance}.",
)
GO_BACK = Phrase("{origin} is a dead end: {city}.", "{origin} ist eine Sackgasse: {city}.")
ASK_CITY = Phrase("Where do you go from {origin}?", "Wohin geht es von {origin} aus?")
STILL_OPEN = Phrase(
    "Compare the distances to {cities}.", "Vergleichen Sie die Entfernungen nach {cities}."
)
VISITED = Phrase("{city} has been visited already.", "{city} ist schon besucht.")
NO_SUCH_ARC = Phrase(
    "No arc leads from {origin} to {city}.", "Von {origin} nach {city} führt kein Pfeil."
)
TRIED = Phrase(
    "From here, {city} has already led into a dead end.",
    "Von hier aus hat {city} schon in eine Sackgasse geführt.",
)
FARTHER = Phrase(
    "{city} is {distance} away, but another open city only {least}.",
    "{city} ist {distance} entfernt, ein anderer offener Ort aber nur {least}.",
)
WHY_NEAREST = Phrase(
    "Each leg is the best for the moment. That is quick, but the last legs can be very long.",
    "Jede Etappe ist für den Augenblick die beste. Das geht schnell, aber die letzten Etappen können sehr lang werden.",
)
OPENINGS = {
    "given": Phrase("The given start", "Die vorgegebene Ausgangslösung"),
    "in-order": Phrase(
        "The start: the cities in their order", "Ausgangslösung: die Orte der Reihe nach"
    ),
    "savings": Phrase("The tours of the savings method", "Die Touren des Savings-Verfahrens"),
    "sweep": Phrase("The tours of the sweep", "Die Touren des Sweep-Verfahrens"),
}

SAVINGS = Phrase("Savings", "Savings")
SAVINGS_IDEA = Phrase(
    "At first each customer has a tour of its own, with a total length of {length}. Going from $i$ straight to $j$ instead of through the depot saves $s_ij = t_i0 + t_0j − t_ij$. The positive savings, largest first:",
    "Anfangs hat jeder Kunde seine Pendeltour, mit der Gesamtlänge {length}. Wer von $i$ direkt nach $j$ fährt statt über das Depot, spart $s_ij = t_i0 + t_0j − t_ij$. Die positiven Savings, das größte zuerst:",
)
NO_SAVINGS = Phrase("There are none.", "Es gibt keine.")
PAIR = Phrase("pair", "Paar")
SAVING = Phrase("saving", "Saving")
DECISION = Phrase("decision", "Entscheidung")
MERGING = Phrase("Merging the tours", "Verbinden der Touren")
MERGE_RULE = Phrase(
    "Go down the list. A pair merges its tours if they are two different ones, {ends}, and {limits}.",
    "Die Liste wird von oben abgearbeitet. Ein Paar verbindet seine Touren, wenn es zwei verschiedene sind, {ends} und {limits}.",
)
ENDS_MEET = Phrase(
    "each customer is the first or last of its tour",
    "jeder der beiden Kunden erster oder letzter seiner Tour ist",
)
ENDS_FOLLOW = Phrase(
    "$i$ is the last and $j$ the first customer of its tour",
    "$i$ letzter und $j$ erster Kunde seiner Tour ist",
)
LOAD_FITS = Phrase("the loads fit into one vehicle", "die Ladungen in ein Fahrzeug passen")

MERGED = Phrase("merge: {tour}, load {load}", "verbinden: {tour}, Ladung {load}")
SAME_TOUR = Phrase("refused: already on the same tour", "abgelehnt: schon auf derselben Tour")
INNER = Phrase(
    "refused: {names} {names|is|are} inside a tour",
    "abgelehnt: {names} {names|liegt|liegen} im Innern einer Tour",
)
NOT_LAST = Phrase(
    "refused: {name} is not the last of its tour", "abgelehnt: {name} ist nicht letzter Kunde"
)
NOT_FIRST = Phrase(
    "refused: {name} is not the first of its tour", "abgelehnt: {name} ist nicht erster Kunde"
)
OVERLOADED = Phrase(
    "refused: load ${load} > {capacity}$", "abgelehnt: Ladung ${load} > {capacity}$"
)
OVERLONG = Phrase("refused: length ${length} > {most}$", "abgelehnt: Länge ${length} > {most}$")
IS_ON = Phrase(
    "Tour {tour}: length {length}, load {load}.", "Tour {tour}: Länge {length}, Ladung {load}."
)
MERGE_ANSWERS = {
    "same-tour": Phrase("same tour", "selbe Tour"),
    "inner": Phrase("inside", "innen"),
    "capacity": Phrase("capacity", "Kapazität"),
    "length": Phrase("length", "Länge"),
    "stops": Phrase("stops", "Stopps"),
    "window": Phrase("window", "Zeitfenster"),
}
REASON_MEANS = {
    "same-tour": Phrase(
        "`same tour` (they are on one already)", "`selbe Tour` (sie liegen schon auf einer)"
    ),
    "inner": Phrase(
        "`inside` (one is not at the end where the tours would meet)",
        "`innen` (einer steht nicht am Ende, an dem sich die Touren träfen)",
    ),
    "capacity": Phrase("`capacity`", "`Kapazität`"),
    "length": Phrase("`length`", "`Länge`"),
    "stops": Phrase("`stops`", "`Stopps`"),
    "window": Phrase("`window`", "`Zeitfenster`"),
}
ASK_MERGE = Phrase(
    "Driving straight from {i} to {j} saves {saving}. Can their tours be joined: yes or no?",
    "Die direkte Fahrt von {i} nach {j} spart {saving}. Lassen sich ihre Touren verbinden: ja oder nein?",
)
ASK_REASON = Phrase(
    "Why not? Answer {reasons} or {last}.", "Warum nicht? Antworten Sie {reasons} oder {last}."
)
DRIVE_BETWEEN = Phrase(
    "The drive from {i} to {j} takes {time}.", "Die Fahrt von {i} nach {j} dauert {time}."
)
LOOK_MERGE = Phrase(
    "Find {i} and {j} on the tours, and then test {limits}.",
    "Suchen Sie {i} und {j} auf den Touren und prüfen Sie dann {limits}.",
)
NO_REASON = {
    "same-tour": Phrase(
        "{i} and {j} are on different tours.", "{i} und {j} liegen auf verschiedenen Touren."
    ),
    "inner": Phrase(
        "{i} and {j} both stand next to the depot, where their tours can be joined.",
        "{i} und {j} liegen beide neben dem Depot; dort lassen sich ihre Touren verbinden.",
    ),
    "capacity": Phrase(
        "The load would fit: ${load} ≤ {capacity}$.",
        "Die Ladung würde passen: ${load} ≤ {capacity}$.",
    ),
    "length": Phrase(
        "The length would do: ${length} ≤ {most}$.", "Die Länge wäre erlaubt: ${length} ≤ {most}$."
    ),
    "stops": Phrase(
        "The number of stops would do: ${stops} ≤ {most_stops}$.",
        "Die Zahl der Stopps wäre erlaubt: ${stops} ≤ {most_stops}$.",
    ),
    "window": Phrase(
        "The tour {tour} would keep every window{times}.",
        "Die Tour {tour} hielte alle Zeitfenster ein{times}.",
    ),
}
WHY_MERGE = Phrase(
    "A merge replaces two edges at the depot by one between the customers. So each must still have an edge to the depot, and one vehicle must manage both tours.",
    "Beim Verbinden ersetzt eine Kante zwischen den Kunden zwei Kanten zum Depot. Jeder braucht also noch eine Kante zum Depot, und ein Fahrzeug muss beide Touren bewältigen.",
)
DRILL_SAVINGS = Phrase(
    "Work out the savings $s_ij = t_i0 + t_0j − t_ij$ of the pairs {pairs}.",
    "Berechnen Sie die Savings $s_ij = t_i0 + t_0j − t_ij$ der Paare {pairs}.",
)

SWEEP = Phrase("The sweep", "Das Sweep-Verfahren")
SWEEP_IDEA = Phrase(
    "A ray from the depot turns anticlockwise, beginning {zero}.",
    "Ein Strahl vom Depot dreht sich gegen den Uhrzeigersinn und beginnt {zero}.",
)
FROM_AXIS = Phrase("along the $x$ axis", "in Richtung der $x$-Achse")
FROM_CUSTOMER = Phrase("at customer {name}", "bei Kunde {name}")
SWEEP_RULE = Phrase(
    "Each customer that the ray meets joins the current tour if the vehicle's limits allow it, and otherwise opens the next.",
    "Jeder Kunde, den der Strahl trifft, kommt zur laufenden Tour, wenn die Grenzen des Fahrzeugs es erlauben, und eröffnet sonst die nächste.",
)
CUSTOMER = Phrase("customer", "Kunde")
ANGLE = Phrase("angle", "Winkel")
LOAD = Phrase("load", "Ladung")
LENGTH = Phrase("length", "Länge")
NO_ARC = Phrase("an arc is missing", "ein Pfeil fehlt")
INTO_TOUR = Phrase("joins tour {n}", "kommt zu Tour {n}")
NEW_TOUR = Phrase("opens tour {n}", "eröffnet Tour {n}")
AND_LENGTH = Phrase("; length: {length}", "; Länge: {length}")
JOINS = Phrase(
    "Customer {name} joins tour {n} (load: {load}{more}).",
    "Kunde {name} kommt zu Tour {n} (Ladung: {load}{more}).",
)
OPENS = Phrase(
    "Customer {name} does not fit (load: {load}{more}) and opens tour {n}.",
    "Kunde {name} passt nicht mehr (Ladung: {load}{more}) und eröffnet Tour {n}.",
)
CLUSTERS_ORDERED = Phrase(
    "Each cluster with the depot is a travelling salesman problem, solved by trying all orders.",
    "Jedes Cluster ist mit dem Depot ein Rundreiseproblem; dafür werden alle Reihenfolgen geprüft.",
)
LARGE_CLUSTERS = Phrase(
    "Clusters of more than {most} customers are ordered by 2-opt and Or-opt instead.",
    "Cluster mit mehr als {most} Kunden werden stattdessen mit 2-opt und Or-opt geordnet.",
)
CARRIES = Phrase(
    "Tour {n} serves {customers} and carries {load} of at most {capacity}. Customer {name} demands {demand}.",
    "Tour {n} beliefert {customers} und hat {load} von höchstens {capacity} geladen. Kunde {name} hat den Bedarf {demand}.",
)
WOULD_BE = Phrase(
    "Length with this customer, in the best order found: {length}.",
    "Länge mit diesem Kunden, in der besten gefundenen Reihenfolge: {length}.",
)
ASK_JOIN = Phrase(
    "Does {name} join tour {n}: yes or no?", "Kommt {name} zu Tour {n}: ja oder nein?"
)
LOOK_JOIN = Phrase(
    "Add the demand to the load, and test {limits}.",
    "Addieren Sie Bedarf und Ladung und prüfen Sie {limits}.",
)
WHY_SWEEP = Phrase(
    "Customers in the same direction can share the way from the depot. The sweep first forms the clusters, and only then orders each.",
    "Kunden in derselben Richtung können sich den Weg vom Depot teilen. Das Verfahren bildet erst die Cluster und ordnet sie danach.",
)
YES = Phrase("yes", "ja")
NO = Phrase("no", "nein")

NEIGHBORHOODS = {
    "2-opt": Phrase("2-opt", "2-opt"),
    "3-opt": Phrase("3-opt", "3-opt"),
    "or-opt": Phrase("Or-opt", "Or-opt"),
    "2-opt-star": Phrase("2-opt*", "2-opt*"),
    "interchange": Phrase("λ-interchange", "λ-Interchange"),
}
EXCHANGES = {
    "2-opt": Phrase(
        "An exchange takes out two edges of a tour and reverses the stretch between them. The one with the largest gain is made.",
        "Ein Tausch entfernt zwei Kanten einer Tour und kehrt das Stück dazwischen um. Ausgeführt wird der mit dem größten Gewinn.",
    ),
    "3-opt": Phrase(
        "An exchange takes out up to three edges of a tour and joins the pieces in another way. The one with the largest gain is made.",
        "Ein Tausch entfernt bis zu drei Kanten einer Tour und verbindet die Stücke anders. Ausgeführt wird der mit dem größten Gewinn.",
    ),
    "or-opt": Phrase(
        "An exchange moves three neighbouring places elsewhere in their tour, without turning them; if that gains nothing, two; then one. The one with the largest gain is made.",
        "Ein Tausch verschiebt drei benachbarte Orte innerhalb ihrer Tour, ohne sie umzukehren; bringt das nichts, dann zwei, dann einen. Ausgeführt wird der mit dem größten Gewinn.",
    ),
    "2-opt-star": Phrase(
        "An exchange cuts two tours and swaps their ends. Of those that keep the vehicles' limits, the one with the largest gain is made.",
        "Ein Tausch zerschneidet zwei Touren und vertauscht ihre Endstücke. Unter den zulässigen wird der mit dem größten Gewinn ausgeführt.",
    ),
    "interchange": Phrase(
        "An exchange moves up to $λ = {most}$ {most|customer|customers} from each of two tours into the other, each to its cheapest position. Of those that keep the vehicles' limits, the one with the largest gain is made.",
        "Ein Tausch schiebt aus jeder von zwei Touren bis zu $λ = {most}$ Kunden in die andere, jeweils an die günstigste Stelle. Unter den zulässigen wird der mit dem größten Gewinn ausgeführt.",
    ),
}
AGAIN = Phrase("{method} again", "Noch einmal {method}")
EXCHANGE = Phrase("Exchange {n}", "Tausch {n}")
OUT_AND_IN = Phrase("Out: {removed}. In: {added}.", "Entfernt: {removed}. Eingefügt: {added}.")
GAIN = Phrase("gain", "Gewinn")
GAIN_IS = Phrase("Gain: {gain}.", "Gewinn: {gain}.")
EMPTIED = Phrase("Two tours have become one.", "Aus zwei Touren ist eine geworden.")
REVERSED_ARCS = Phrase(
    "Here the direction matters, so each reversed arc counts as one out and one in.",
    "Hier zählt die Richtung; jeder umgekehrte Pfeil wird also entfernt und neu eingefügt.",
)
NO_GAIN = Phrase(
    "No exchange of {method} gains anything now.",
    "Jetzt bringt kein Tausch von {method} einen Gewinn.",
)
EDGES_OUT = Phrase("edges out", "entfernte Kanten")
EDGES_IN = Phrase("edges in", "neue Kanten")
NONE = Phrase("none", "keiner")
ASK_EXCHANGE = Phrase(
    "Which exchange gains most? Type its letter, or `none`.",
    "Welcher Tausch bringt den größten Gewinn? Geben Sie seinen Buchstaben ein oder `keiner`.",
)
LOOK_EXCHANGE = Phrase(
    "The gain is the length of the edges out, minus that of the edges in.",
    "Der Gewinn ist die Länge der entfernten Kanten minus die der neuen.",
)
GAINS = Phrase("Exchange {letter} gains {gain}.", "Tausch {letter} bringt {gain}.")
NOT_POSITIVE = Phrase(
    "Only a positive gain shortens a tour.", "Nur ein positiver Gewinn verkürzt eine Tour."
)
STILL_GAINS = Phrase(
    "At least one of these exchanges takes out more length than it puts in.",
    "Mindestens einer dieser Tausche entfernt mehr Länge, als er einfügt.",
)
WHY_EXCHANGE = Phrase(
    "Each exchange shortens the tours, so the search must end. It ends where no single exchange helps, which need not be the shortest solution.",
    "Jeder Tausch verkürzt die Touren, also endet die Suche. Sie endet, wo kein einzelner Tausch mehr hilft; die kürzeste Lösung muss das nicht sein.",
)
DRILL_GAIN = Phrase(
    "What is gained by taking out {removed} and putting in {added}?",
    "Welchen Gewinn bringt es, {removed} zu entfernen und {added} einzufügen?",
)
RULE_SAVING = Phrase(
    "Add the two ways between the customers and the depot, and subtract the way between the customers.",
    "Addieren Sie die beiden Wege zwischen den Kunden und dem Depot und ziehen Sie den Weg zwischen den Kunden ab.",
)
