from tutor.core.message import Phrase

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

START_BREAKS = {
    "capacity": Phrase(
        "The tour {tour} in `--start` exceeds the capacity.",
        "Die Tour {tour} in `--start` überschreitet die Kapazität.",
    ),
    "length": Phrase(
        "The tour {tour} in `--start` is longer than `max_length`.",
        "Die Tour {tour} in `--start` ist länger als `max_length`.",
    ),
    "stops": Phrase(
        "The tour {tour} in `--start` has more customers than `max_stops`.",
        "Die Tour {tour} in `--start` hat mehr Kunden als `max_stops`.",
    ),
    "window": Phrase(
        "The tour {tour} in `--start` misses a time window.",
        "Die Tour {tour} in `--start` verpasst ein Zeitfenster.",
    ),
}
NO_OWN_TOUR = Phrase(
    "Savings and the sweep need a direct tour from the depot to {name} and back, but that is missing, too long or too late. Enter the lengths of the shortest ways as distances, or give tours with `--start`.",
    "Savings- und Sweep-Verfahren brauchen eine Pendeltour zu {name}, doch die fehlt, ist zu lang oder kommt zu spät. Tragen Sie die Längen der kürzesten Wege als Entfernungen ein oder geben Sie mit `--start` Touren vor.",
)
SWEEP_NEEDS_POINTS = Phrase(
    "The sweep needs `coordinates` for its angles. Add them, or use `--method savings`.",
    "Das Sweep-Verfahren braucht `coordinates` für seine Winkel. Ergänzen Sie sie oder verwenden Sie `--method savings`.",
)
NOT_WITH_COORDINATES = Phrase(
    "`--with coordinates` makes an exercise for 2-opt, where `{option}` does not apply. Leave out one of them.",
    "`--with coordinates` erzeugt eine Aufgabe zu 2-opt; dazu passt `{option}` nicht. Lassen Sie eines von beiden weg.",
)
MODEL_TOO_LARGE = Phrase(
    "The number of subtour constraints doubles with each city, so the model is written for at most {most} cities. This problem has {count}: use `solve`.",
    "Die Zahl der Kurzzyklusbedingungen verdoppelt sich mit jedem Ort; das Modell wird daher für höchstens {most} Orte geschrieben. Dieses Problem hat {count}: Verwenden Sie `solve`.",
)
