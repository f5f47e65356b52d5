from tutor.core.message import Phrase
from tutor.topics.search import messages as search

# Files and options

HOW_MANY_PLACES = Phrase(
    "A tour problem needs 2 to {most} places, but this one has {count}.",
    "Ein Tourenproblem braucht 2 bis {most} Orte; dieses hat {count}.",
)
NO_DISTANCES = Phrase(
    "The key `distances` or `coordinates` is missing.",
    "Der Schlüssel `distances` oder `coordinates` fehlt.",
)
NEGATIVE_DISTANCE = Phrase(
    'The distance from {origin} to {destination} is {value}, but must not be negative. For a missing arc, write `"-"`.',
    'Die Entfernung von {origin} nach {destination} ist {value}, darf aber nicht negativ sein. Für einen fehlenden Pfeil steht `"-"`.',
)
NOTHING_TO_ROUND = Phrase(
    "Only distances from coordinates are rounded, and this file gives `distances`. Leave out one of the two keys.",
    "Gerundet werden nur Entfernungen aus Koordinaten, diese Datei enthält aber `distances`. Lassen Sie einen der beiden Schlüssel weg.",
)
TOO_MANY_DECIMALS = Phrase(
    "At most {most} decimals are possible.", "Möglich sind höchstens {most} Nachkommastellen."
)
DEMAND_COUNT = Phrase(
    "There {found|is|are} {found} {found|demand|demands} for {count} places. Give one for each, beginning with 0 for the depot.",
    "Für {count} Orte {found|steht|stehen} hier {found} {found|Bedarf|Bedarfe}. Geben Sie für jeden Ort einen an, zuerst 0 für das Depot.",
)
DEPOT_DEMAND = Phrase(
    "This is the depot's demand, which must be 0.", "Das ist der Bedarf des Depots; er muss 0 sein."
)
NOT_SQUARE = Phrase(
    "The table has {rows} rows and {columns} {columns|column|columns} of numbers. Distances need as many of each; coordinates need the columns `x` and `y`, and beside them only names.",
    "Die Tabelle hat {rows} Zeilen und {columns} {columns|Spalte|Spalten} mit Zahlen. Entfernungen brauchen gleich viele von beiden, Koordinaten die Spalten `x` und `y` und daneben höchstens Namen.",
)
OTHER_COLUMNS = Phrase(
    "The columns are not named like the rows. They are read as the same places in the same order.",
    "Die Spalten heißen anders als die Zeilen. Sie werden als dieselben Orte in derselben Reihenfolge gelesen.",
)
TOTAL_LEFT_OUT = Phrase(
    "This line is a total, not a place, and is left out.",
    "Diese Zeile ist eine Summe, kein Ort, und bleibt unberücksichtigt.",
)
EXTRA_COLUMN = Phrase(
    "A table of coordinates holds only names, `x` and `y`. Remove this column.",
    "Eine Koordinatentabelle enthält nur Namen, `x` und `y`. Entfernen Sie diese Spalte.",
)
A_KEYWORD = Phrase(
    "a TSPLIB keyword that can be read here",
    "kein TSPLIB-Schlüsselwort, das hier gelesen werden kann",
)
OUTSIDE_SECTION = Phrase(
    "This line belongs to no section. Data follow a line such as `NODE_COORD_SECTION`.",
    "Diese Zeile gehört zu keinem Abschnitt. Daten folgen auf eine Zeile wie `NODE_COORD_SECTION`.",
)
KEYWORD_TWICE = Phrase(
    "`{key}` stands twice. Keep one.", "`{key}` steht zweimal. Lassen Sie eines stehen."
)
KEYWORD_MISSING = Phrase("`{key}` is missing.", "`{key}` fehlt.")
KEYWORD_LEFT_OUT = Phrase("`{key}` is not taken into account.", "`{key}` bleibt unberücksichtigt.")
WORD_COUNT = Phrase(
    "`{key}` has {found} {found|entry|entries}, but needs {count}.",
    "`{key}` hat {found} {found|Eintrag|Einträge}, braucht aber {count}.",
)
NODE_TWICE = Phrase(
    "Node {node} stands twice in this section.", "Knoten {node} steht zweimal in diesem Abschnitt."
)
NO_SUCH_NODE = Phrase("There is no node {node}.", "Einen Knoten {node} gibt es nicht.")
NOT_DEGREES = Phrase(
    "With `GEO` a coordinate is in degrees and minutes, as in `16.47`.",
    "Bei `GEO` steht eine Koordinate in Grad und Minuten, etwa `16.47`.",
)
ONE_DEPOT = Phrase(
    "This is a second depot. Only problems with one depot can be solved.",
    "Das ist ein zweites Depot. Lösen lassen sich nur Probleme mit einem Depot.",
)

USE_IMPROVE = Phrase(
    "`{name}` improves tours that an opening method has built. Use `--improve {name}`.",
    "`{name}` verbessert die Touren eines Eröffnungsverfahrens. Verwenden Sie `--improve {name}`.",
)
NEEDS_TWO_TOURS = Phrase(
    "`{name}` exchanges between two tours, and a travelling salesman has one. Use `2-opt`, `3-opt` or `or-opt`.",
    "`{name}` tauscht zwischen zwei Touren, eine Rundreise ist aber nur eine. Verwenden Sie `2-opt`, `3-opt` oder `or-opt`.",
)
SWAP_ALONE = Phrase(
    "`--swap` needs `--improve interchange`.", "`--swap` braucht `--improve interchange`."
)
TWO_OPENINGS = Phrase(
    "`--method {method}` is an opening itself. Leave out `--start`, or choose another method.",
    "`--method {method}` ist selbst ein Eröffnungsverfahren. Lassen Sie `--start` weg oder wählen Sie ein anderes Verfahren.",
)
FIRST_ALONE = Phrase(
    "`--first` applies only to nearest neighbour and the sweep.",
    "`--first` gilt nur für das Verfahren des nächsten Nachbarn und das Sweep-Verfahren.",
)
FIRST_IS_DEPOT = Phrase(
    "`--first` names the depot. The sweep begins with a customer.",
    "`--first` nennt das Depot. Das Sweep-Verfahren beginnt mit einem Kunden.",
)
NOT_ONCE = Phrase(
    "`--start` must visit each place once, but visits {name} {count} {count|time|times}.",
    "`--start` muss jeden Ort einmal besuchen, besucht {name} aber {count}-mal.",
)
START_LACKS_ARC = Phrase(
    "`--start` goes from {i} to {j}, but that arc is missing.",
    "`--start` führt von {i} nach {j}, aber dieser Pfeil fehlt.",
)
START_HEAVY = Phrase(
    "The tour {tour} in `--start` exceeds the capacity.",
    "Die Tour {tour} in `--start` überschreitet die Kapazität.",
)
START_LONG = Phrase(
    "The tour {tour} in `--start` is longer than `max_length`.",
    "Die Tour {tour} in `--start` ist länger als `max_length`.",
)
NO_OWN_TOUR = Phrase(
    "Savings and the sweep need a direct tour from the depot to {name} and back, but that is missing or too long. Enter the lengths of the shortest ways as distances, or give tours with `--start`.",
    "Savings- und Sweep-Verfahren brauchen eine Pendeltour zu {name}, doch die fehlt oder ist zu lang. Tragen Sie die Längen der kürzesten Wege als Entfernungen ein oder geben Sie mit `--start` Touren vor.",
)
SWEEP_NEEDS_POINTS = Phrase(
    "The sweep needs `coordinates` for its angles. Add them, or use `--method savings`.",
    "Das Sweep-Verfahren braucht `coordinates` für seine Winkel. Ergänzen Sie sie oder verwenden Sie `--method savings`.",
)
NOT_WITH_COORDINATES = Phrase(
    "`--with coordinates` makes an exercise for 2-opt, where `{option}` does not apply. Leave out one of them.",
    "`--with coordinates` erzeugt eine Aufgabe zu 2-opt; dazu passt `{option}` nicht. Lassen Sie eines von beiden weg.",
)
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

# The problem and the answer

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
NOT_PROVED = Phrase(
    "This is a heuristic's answer: a shorter one may exist.",
    "Das ist das Ergebnis einer Heuristik: Es kann ein kürzeres geben.",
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
    "The improvement has removed the dashed edges.",
    "Die gestrichelten Kanten hat die Verbesserung entfernt.",
)
NOT_TO_SCALE = Phrase("The picture is not to scale.", "Das Bild ist nicht maßstäblich.")

# Branch and bound

SEARCH = {
    search.BOUNDS_BELOW: Phrase(
        "The relaxation is the assignment problem: each city gets a successor, but subtours may form. Its cost {z} is a lower bound for every tour below the node.",
        "Die Relaxation ist das Zuordnungsproblem: Jeder Ort erhält einen Nachfolger, aber es können Kurzzyklen entstehen. Seine Kosten {z} sind eine untere Schranke für jede Rundreise im Teilbaum.",
    ),
    search.NOT_THAT["integer"]: Phrase(
        "The assignment of ${node}$ falls into subtours, so it is no tour.",
        "Die Zuordnung von ${node}$ zerfällt in Kurzzyklen und ist daher keine Rundreise.",
    ),
    search.NOT_THAT["branched"]: Phrase(
        "The assignment of ${node}$ is one tour through all cities, so there is no subtour to branch on.",
        "Die Zuordnung von ${node}$ ist eine Rundreise durch alle Orte; es gibt keinen Kurzzyklus zum Verzweigen.",
    ),
}
EXIT_AT = Phrase("exit at {city}", "Ausgang bei {city}")
ROOT_MATRIX = Phrase(
    "The Hungarian method starts from the distances, with the diagonal forbidden:",
    "Die Ungarische Methode beginnt mit den Entfernungen; die Diagonale ist verboten:",
)
INHERITED = Phrase(
    "The Hungarian method goes on from the parent's last matrix, with the new arcs forbidden:",
    "Die Ungarische Methode setzt bei der letzten Matrix des Vorgängers an; die neuen Verbote kommen hinzu:",
)
NO_ASSIGNMENT = Phrase(
    "The arcs that are left cannot give each city a successor of its own.",
    "Mit den übrigen Pfeilen kann nicht jeder Ort einen eigenen Nachfolger erhalten.",
)
ONE_CYCLE = Phrase(
    "The best assignment is a tour: {cycles}.", "Die beste Zuordnung ist eine Rundreise: {cycles}."
)
SUBTOURS = Phrase(
    "The best assignment has {count} subtours: {cycles}.",
    "Die beste Zuordnung hat {count} Kurzzyklen: {cycles}.",
)
ASSIGNMENT_COSTS = Phrase("It costs $f = {sum}$.", "Sie kostet $f = {sum}$.")
SHORTEST = Phrase(
    "{tour} is the subtour with the fewest arcs.",
    "{tour} ist der Kurzzyklus mit den wenigsten Pfeilen.",
)
FIRST_SHORTEST = Phrase(
    "{tour} is the first of the subtours with the fewest arcs.",
    "{tour} ist der erste der Kurzzyklen mit den wenigsten Pfeilen.",
)
AS_CHOSEN = Phrase("The subtour {tour} is chosen.", "Gewählt ist der Kurzzyklus {tour}.")
MUST_LEAVE = Phrase(
    "Every tour must leave these cities somewhere. In each case one of them leads out, and those before it do not.",
    "Jede Rundreise muss diese Orte irgendwo verlassen. In jedem Fall führt einer von ihnen hinaus, die Orte vor ihm aber nicht.",
)
CASE = Phrase("Exit at {city}: forbid {arcs}.", "Der Ausgang bei {city} verbietet {arcs}.")
ASK_SUBTOUR = Phrase(
    "On which subtour do you branch? Name one of its cities.",
    "Nach welchem Kurzzyklus wird verzweigt? Nennen Sie einen seiner Orte.",
)
HINT_SUBTOUR = Phrase(
    "Take a subtour with as few arcs as possible.",
    "Wählen Sie einen Kurzzyklus mit möglichst wenigen Pfeilen.",
)
LOOK_SUBTOUR = Phrase(
    "Count each subtour's cities. Its length does not matter.",
    "Zählen Sie die Orte jedes Kurzzyklus. Auf seine Länge kommt es nicht an.",
)
WHY_SUBTOUR = Phrase(
    "A subtour gives one child for each of its cities, so a short one keeps the tree narrow.",
    "Ein Kurzzyklus liefert für jeden seiner Orte einen Folgeknoten; ein kurzer hält also den Baum schmal.",
)
DRILL_BOUND = Phrase(
    "The best assignment is {cycles}. What is its cost $f$?",
    "Die beste Zuordnung ist {cycles}. Wie hoch sind ihre Kosten $f$?",
)

# Nearest neighbour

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

# Savings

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
BOTH_FIT = Phrase(
    "the new tour keeps the capacity and the length limit",
    "die neue Tour Kapazität und Höchstlänge einhält",
)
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
    "merged": Phrase("merge", "verbinden"),
    "same-tour": Phrase("same tour", "selbe Tour"),
    "inner": Phrase("inside", "innen"),
    "capacity": Phrase("capacity", "Kapazität"),
    "length": Phrase("length", "Länge"),
}
ASK_MERGE = Phrase(
    "{pair} saves {saving}. Answer merge, or why not: {reasons} or {last}.",
    "{pair} spart {saving}. Antworten Sie mit verbinden oder mit dem Hindernis: {reasons} oder {last}.",
)
LOOK_MERGE = Phrase(
    "Find {pair} on the tours, and add the two loads.",
    "Suchen Sie {pair} auf den Touren und addieren Sie die beiden Ladungen.",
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
}
WHY_MERGE = Phrase(
    "A merge replaces two edges at the depot by one between the customers. So each must still have an edge to the depot, and one vehicle must manage both tours.",
    "Beim Verbinden ersetzt eine Kante zwischen den Kunden zwei Kanten zum Depot. Jeder braucht also noch eine Kante zum Depot, und ein Fahrzeug muss beide Touren bewältigen.",
)
DRILL_SAVINGS = Phrase(
    "Type $s_ij = t_i0 + t_0j − t_ij$ for {pairs}.",
    "Geben Sie $s_ij = t_i0 + t_0j − t_ij$ für {pairs} ein.",
)

# The sweep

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
    "Tour {n} carries {load}, and customer {name} demands {demand}.",
    "Tour {n} hat die Ladung {load}, und Kunde {name} hat den Bedarf {demand}.",
)
WOULD_BE = Phrase("Length with this customer: {length}.", "Länge mit diesem Kunden: {length}.")
ASK_JOIN = Phrase(
    "Does {name} join tour {n}: yes or no?", "Kommt {name} zu Tour {n}: ja oder nein?"
)
LOOK_JOIN = Phrase(
    "Add the demand to the load, and compare with the capacity {capacity}.",
    "Addieren Sie Bedarf und Ladung und vergleichen Sie mit der Kapazität {capacity}.",
)
WHY_SWEEP = Phrase(
    "Customers in the same direction can share the way from the depot. The sweep first forms the clusters, and only then orders each.",
    "Kunden in derselben Richtung können sich den Weg vom Depot teilen. Das Verfahren bildet erst die Cluster und ordnet sie danach.",
)
YES = Phrase("yes", "ja")
NO = Phrase("no", "nein")

# Exchanges

NEIGHBORHOODS = {
    **{name: TITLES[name] for name in ("2-opt", "3-opt", "or-opt")},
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
    "Which exchange gains most? Type its letter, or none.",
    "Welcher Tausch bringt den größten Gewinn? Geben Sie seinen Buchstaben ein oder keiner.",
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
DRILL_GAIN = Phrase("What does this exchange gain?", "Welchen Gewinn bringt dieser Tausch?")
