from tutor.core.message import Phrase

TOUR = Phrase("Tour", "Rundreise")
TOURS = Phrase("Tours", "Touren")
LENGTH = Phrase("Length", "Länge")
TOUR_HELP = Phrase(
    "Write a tour as its places in order, such as `{depot} - ... - {depot}`.",
    "Schreiben Sie eine Rundreise als Folge ihrer Orte, etwa `{depot} - ... - {depot}`.",
)
TOURS_HELP = Phrase(
    "Write all tours on one line, parted by semicolons, such as `{depot} - ... - {depot}; {depot} - ... - {depot}`.",
    "Schreiben Sie alle Touren in eine Zeile, durch Semikolons getrennt, etwa `{depot} - ... - {depot}; {depot} - ... - {depot}`.",
)
NO_TOUR = Phrase("`{found}` is no tour.", "`{found}` ist keine Tour.")
VISITS = Phrase(
    "{name} is visited {count} times, not once.", "{name} wird {count}-mal besucht statt einmal."
)
NO_ARC = Phrase("There is no way from {i} to {j}.", "Von {i} nach {j} gibt es keine Verbindung.")
TOO_LONG = Phrase(
    "{tour} has the length {length}, but only {most} is allowed.",
    "{tour} hat die Länge {length}, erlaubt ist aber nur {most}.",
)
TOO_HEAVY = Phrase(
    "{tour} carries {load}, but the capacity is {capacity}.",
    "{tour} lädt {load}, die Kapazität beträgt aber {capacity}.",
)

OPENING = Phrase("After the opening rule", "Nach dem Eröffnungsverfahren")
AFTER_EXCHANGE = Phrase("After an exchange", "Nach einem Tausch")
EXCHANGE = Phrase("Exchange {n}", "Tausch {n}")
EXCHANGES_HELP = Phrase(
    "Copy the next line for each exchange that you make; it may also stay empty.",
    "Kopieren Sie die nächste Zeile für jeden Tausch, den Sie vornehmen; sie darf auch leer bleiben.",
)
OTHER_TOURS = Phrase("other tours", "andere Touren")
RULE_GIVES = Phrase(
    "The rule does not lead to your solution, of length {own}. It gives {tours}, of length {length}.",
    "Die Regel führt nicht zu Ihrer Lösung mit der Länge {own}. Sie ergibt {tours} mit der Länge {length}.",
)
OVERLOOKED = Phrase(
    "Your solution has the length {own}, but one more exchange gives {tours}, of length {length}.",
    "Ihre Lösung hat die Länge {own}; ein weiterer Tausch ergibt aber {tours} mit der Länge {length}.",
)
NO_GAIN = Phrase(
    "the length goes from {before} to {own}, so there is no gain.",
    "Die Länge geht von {before} auf {own}; das ist kein Gewinn.",
)
NOT_ONE_EXCHANGE = Phrase(
    "this is shorter, but no single exchange of the method leads to it.",
    "Das ist kürzer, aber kein einzelner Tausch des Verfahrens führt dorthin.",
)

EXITS = Phrase(
    "The condition `A - B - C @ B` breaks the subtour A - B - C: of its places in this order, B is the first whose successor lies outside it. The bound is the cost of the cheapest assignment.",
    "Die Bedingung `A - B - C @ B` bricht den Kurzzyklus A - B - C auf: Von seinen Orten ist B in dieser Reihenfolge der erste, dessen Nachfolger außerhalb liegt. Die Schranke sind die Kosten der günstigsten Zuordnung.",
)
NO_EXIT = Phrase(
    "`{found}` is no subtour with one of its places after @.",
    "`{found}` ist kein Kurzzyklus mit einem seiner Orte hinter @.",
)
TOO_MANY_TOURS = Phrase(
    "These are {count} tours for {vehicles} {vehicles|vehicle|vehicles}.",
    "Das sind {count} Touren für {vehicles} {vehicles|Fahrzeug|Fahrzeuge}.",
)
TOO_MANY_STOPS = Phrase(
    "{tour} serves {count} customers, but may serve only {most}.",
    "{tour} beliefert {count} Kunden, erlaubt sind aber nur {most}.",
)
EVEN_TOO_MANY = Phrase(
    "Give the tours that the method ends with, even if they are too many for the fleet.",
    "Geben Sie die Touren an, mit denen das Verfahren endet, auch wenn es für den Fuhrpark zu viele sind.",
)
