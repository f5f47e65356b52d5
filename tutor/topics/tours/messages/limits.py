"""Stops per tour, the fleet, service times and time windows."""

from tutor.core.message import Phrase

ONE_FOR_EACH_PLACE = Phrase(
    "This list has {found} {found|entry|entries} for {count} places. Give one for each, beginning with the depot.",
    "Diese Liste hat {found} {found|Eintrag|Einträge} für {count} Orte. Geben Sie für jeden Ort einen an, zuerst für das Depot.",
)
NO_WINDOW = Phrase(
    'A time window is a pair such as `[10, 30]`, or `[10, "-"]` if it never closes.',
    'Ein Zeitfenster ist ein Paar wie `[10, 30]` oder, wenn es nie schließt, `[10, "-"]`.',
)
CLOSES_FIRST = Phrase(
    "This window closes at {closes}, before it opens at {opens}.",
    "Dieses Zeitfenster schließt bei {closes}, bevor es bei {opens} öffnet.",
)
SERVICE_WITHOUT_WINDOWS = Phrase(
    "Without `time_windows` the service times restrict nothing, as `max_length` counts only distances. To limit a tour's duration, give the depot a time window.",
    "Ohne `time_windows` schränken die Standzeiten nichts ein, denn `max_length` zählt nur Entfernungen. Um die Dauer einer Tour zu begrenzen, geben Sie dem Depot ein Zeitfenster.",
)
MAX_STOPS = Phrase(
    "A tour serves at most {most} {most|customer|customers}.",
    "Eine Tour beliefert höchstens {most} Kunden.",
)
FLEET = Phrase(
    "There {count|is|are} {count} {count|vehicle|vehicles}, with one tour each.",
    "Es gibt {count} {count|Fahrzeug|Fahrzeuge} für je eine Tour.",
)
WINDOWS = Phrase(
    "Distances are driving times. Each service must begin within the customer's time window, and a vehicle that is early waits. The depot's window bounds the start and the return.",
    "Die Entfernungen sind Fahrzeiten. Jede Bedienung muss im Zeitfenster des Kunden beginnen; wer zu früh kommt, wartet. Das Zeitfenster des Depots begrenzt Abfahrt und Rückkehr.",
)
WINDOW = Phrase("window", "Zeitfenster")
SERVICE = Phrase("service", "Standzeit")
DRIVE = Phrase("drive", "Fahrt")
ARRIVAL = Phrase("arrival", "Ankunft")
START = Phrase("start", "Beginn")
DEPARTURE = Phrase("departure", "Abfahrt")
KEEPS = {
    "capacity": Phrase("the capacity", "die Kapazität"),
    "length": Phrase("the length limit", "die Höchstlänge"),
    "stops": Phrase("the number of stops", "die Zahl der Stopps"),
    "window": Phrase("the time windows", "die Zeitfenster"),
}
ALL_FIT = Phrase("the new tour keeps {limits}", "die neue Tour {limits} einhält")
EITHER_DIRECTION = Phrase(
    "A tour that is late is also tried in reverse.",
    "Kommt eine Tour zu spät, wird auch die Gegenrichtung geprüft.",
)
ONLY_WITHIN = Phrase(
    "Only exchanges that keep {limits} count.", "Es zählen nur Tausche, die {limits} einhalten."
)
TOO_MANY_STOPS = Phrase("refused: stops ${stops} > {most}$", "abgelehnt: Stopps ${stops} > {most}$")
REFUSED = Phrase("refused: {why}", "abgelehnt: {why}")
REACHES_LATE = Phrase(
    "{tour} reaches {name} only at ${arrival} > {closes}$",
    "{tour} erreicht {name} erst bei ${arrival} > {closes}$",
)
BEGINS_AT = Phrase("; service begins at {times}", "; Beginn der Bedienung bei {times}")
STOPS = Phrase("stops", "Stopps")
AND_STOPS = Phrase("; stops: {stops}", "; Stopps: {stops}")
IN_TIME = Phrase(
    "The order {tour} keeps every window{times}.",
    "Die Reihenfolge {tour} hält alle Zeitfenster ein{times}.",
)
NO_ORDER_IN_TIME = Phrase(
    "No order keeps every window, not even the shortest: {late}.",
    "Keine Reihenfolge hält alle Zeitfenster ein, auch die kürzeste nicht: {late}.",
)
NO_PLACE_IN_TIME = Phrase(
    "No place in the tour keeps every window, not even the last: {late}.",
    "An keiner Stelle der Tour bleiben alle Zeitfenster eingehalten, auch nicht am Ende: {late}.",
)
ORDERED_IN_TIME = Phrase(
    "Each tour has the shortest order found that keeps every window.",
    "Jede Tour hat die kürzeste gefundene Reihenfolge, die alle Zeitfenster einhält.",
)
DISSOLVING = Phrase("One tour less", "Eine Tour weniger")
DISSOLVE = Phrase(
    "There are {count} tours for {vehicles} {vehicles|vehicle|vehicles}. Of those whose customers fit into the others, {tour} has the least load. Its customers go, the largest demand first, to where they add least within every limit:",
    "Es sind {count} Touren für {vehicles} {vehicles|Fahrzeug|Fahrzeuge}. Unter denen, deren Kunden in die übrigen passen, hat {tour} die kleinste Ladung. Ihre Kunden kommen, der größte Bedarf zuerst, an die zulässige Stelle mit dem kleinsten Umweg:",
)
BETWEEN = Phrase("between", "zwischen")
DETOUR = Phrase("detour", "Umweg")
DRILL_DETOURS = Phrase(
    "The tour {tour} is dissolved. What detour does {name} add between {neighbours}?",
    "Die Tour {tour} wird aufgelöst. Welchen Umweg kostet {name} zwischen {neighbours}?",
)
NONE_DISSOLVES = Phrase(
    "There are {count} tours for {vehicles} {vehicles|vehicle|vehicles}, but each has a customer for whom the others have no room.",
    "Es sind {count} Touren für {vehicles} {vehicles|Fahrzeug|Fahrzeuge}, aber jede hat einen Kunden, für den in den übrigen kein Platz ist.",
)
NO_PLAN_FOUND = Phrase(
    "No plan found: the heuristic needs {count} vehicles, but there {vehicles|is|are} only {vehicles}.",
    "Kein Plan gefunden: Die Heuristik braucht {count} Fahrzeuge, es gibt aber nur {vehicles}.",
)
MAY_EXIST = Phrase(
    "That does not prove that there is none. Another opening method, or exchanges between the tours, may find one. These are the tours that it ended with:",
    "Das beweist nicht, dass es keinen gibt. Ein anderes Eröffnungsverfahren oder Tausche zwischen den Touren finden vielleicht einen. Dies sind die zuletzt erreichten Touren:",
)
OBSTACLES = {
    "window": Phrase(
        "Even the shortest way reaches customer {name} only at {size}, but the window closes at {limit}.",
        "Selbst der kürzeste Weg erreicht Kunde {name} erst bei {size}; das Zeitfenster schließt aber bei {limit}.",
    ),
    "return": Phrase(
        "After serving customer {name}, a vehicle is back at {size} at the earliest, but the depot closes at {limit}.",
        "Wer Kunde {name} beliefert, ist frühestens bei {size} zurück; das Depot schließt aber bei {limit}.",
    ),
    "fleet-load": Phrase(
        "The demands add up to {size}, but the fleet carries only {limit}.",
        "Die Bedarfe ergeben zusammen {size}, der Fuhrpark fasst aber nur {limit}.",
    ),
    "fleet-stops": Phrase(
        "There are {size} customers, but the fleet can serve only {limit}.",
        "Es gibt {size} Kunden, der Fuhrpark kann aber nur {limit} beliefern.",
    ),
}
DRILL_STARTS = Phrase(
    "On the tour {tour}, when does service begin at {names}?",
    "Wann beginnt auf der Tour {tour} die Bedienung bei {names}?",
)
TASK_TIMES = Phrase(
    "Give the time at which each service begins.", "Geben Sie an, wann jede Bedienung beginnt."
)
TASK_FLEET = Phrase(
    "While there are too many tours, dissolve the lightest one whose customers fit into the others: each goes, the largest demand first, to where it adds least.",
    "Solange es zu viele Touren sind, lösen Sie die leichteste auf, deren Kunden in die übrigen passen: Jeder kommt, der größte Bedarf zuerst, an die Stelle mit dem kleinsten Umweg.",
)
TIMES_DRAWN = Phrase(
    "Under each customer stand the start of service and the time window.",
    "Unter jedem Kunden stehen der Beginn der Bedienung und das Zeitfenster.",
)
RULE_STARTS = Phrase(
    "The vehicle arrives after the service before and the drive. If the window is not open yet, it waits.",
    "Das Fahrzeug trifft nach der vorigen Bedienung und der Fahrt ein. Ist das Zeitfenster noch nicht offen, wartet es.",
)
RULE_DETOUR = Phrase(
    "Add the two new edges, and subtract the one that they replace.",
    "Addieren Sie die beiden neuen Kanten und ziehen Sie die ersetzte ab.",
)
