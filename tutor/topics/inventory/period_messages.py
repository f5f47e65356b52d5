"""The sentences about costs by period and an initial stock."""

from tutor.core.message import Phrase

COST_COUNT = Phrase(
    "This list has {found} {found|entry|entries}, but `demands` has {periods}. Give one cost for each period, or a single number for all.",
    "Diese Liste hat {found} {found|Eintrag|Einträge}, `demands` aber {periods}. Geben Sie je Periode einen Wert an oder eine einzige Zahl für alle.",
)
BEGINS_WITH = Phrase(
    "The store begins with $x_0 = {stock}$.", "Der Anfangsbestand ist $x_0 = {stock}$."
)
COSTS = Phrase(
    "In period $j$ an order costs $K_j$, and each unit in stock at its end costs $h_j$.",
    "In Periode $j$ kostet eine Bestellung $K_j$ und jede Einheit, die am Ende auf Lager ist, $h_j$.",
)
PRICES = Phrase(
    "A unit that arrives in period $j$ has the price $c_j$.",
    "Eine Einheit, die in Periode $j$ eintrifft, hat den Preis $c_j$.",
)
ORDER_COST = Phrase("order cost $K_j$", "Bestellkosten $K_j$")
HOLDING_COST = Phrase("holding cost $h_j$", "Lagerkosten $h_j$")
PRICE = Phrase("price $c_j$", "Preis $c_j$")
NETTING = Phrase("The initial stock", "Der Anfangsbestand")
USED_FIRST = Phrase(
    "The initial stock is used first. From here on, $z_j$ is the net demand that it leaves open.",
    "Der Anfangsbestand wird zuerst verbraucht. Von nun an ist $z_j$ der Nettobedarf, den er offen lässt.",
)
FROM_STOCK = Phrase("met from stock", "aus dem Bestand")
STOCK_LEFT = Phrase("stock left", "Restbestand")
NET_DEMAND = Phrase("net demand $z_j$", "Nettobedarf $z_j$")
STOCK_COSTS = Phrase(
    "Holding what is left costs {cost} under every plan, which is added at the end.",
    "Den Restbestand zu lagern kostet bei jedem Plan {cost}; das kommt am Ende hinzu.",
)
WHOLE_PERIODS = Phrase(
    "It is enough to order only when all earlier orders are used up (E1), and then the net demand of whole periods (E2).",
    "Es genügt, nur zu bestellen, wenn alle früheren Bestellungen verbraucht sind (E1), und zwar den Nettobedarf ganzer Perioden (E2).",
)
PRICE_COUNTS = Phrase(
    "The price differs from period to period, so it is included.",
    "Der Preis hängt von der Periode ab und wird daher mitgerechnet.",
)
NEXT_ROW = Phrase(
    "Each row follows from the one before: an earlier order costs {earlier} more, and a new one costs {new} on top of the last minimum.",
    "Jede Zeile folgt aus der vorigen: Eine frühere Bestellung kostet {earlier} mehr, eine neue kostet {new} zusätzlich zum letzten Minimum.",
)
STILL_SHORTENED = Phrase(
    "Buying earlier and holding is never cheaper per unit, so no $k$ below the last $κ$ need be tried (E3).",
    "Früher kaufen und lagern ist je Einheit nie günstiger; daher muss kein $k$ unterhalb des letzten $κ$ geprüft werden (E3).",
)
NOT_SHORTENED = Phrase(
    "Buying in period {k} and holding is cheaper per unit than buying in period {next}: {how}. So an earlier order can catch up, and every $k$ must be tried: Wagner and Whitin's planning horizon does not hold here.",
    "In Periode {k} kaufen und lagern ist je Einheit günstiger als der Kauf in Periode {next}: {how}. Eine frühere Bestellung kann also aufholen, und jedes $k$ muss geprüft werden: Der Planungshorizont von Wagner und Whitin gilt hier nicht.",
)
ORDER_AHEAD = Phrase(
    "An order here may still pay for later periods: {sum}.",
    "Für spätere Perioden kann sich eine Bestellung hier dennoch lohnen: {sum}.",
)
HINT_LAST = Phrase(
    "An earlier order costs {earlier} more, and a new one costs {new} on top of the last minimum. Take the cheapest.",
    "Eine frühere Bestellung kostet {earlier} mehr, eine neue kostet {new} zusätzlich zum letzten Minimum. Nehmen Sie das Günstigste.",
)
STAGE_COSTS = Phrase(
    "The stage costs {rate}, and $K_i$ more if anything is ordered.",
    "Die Stufe kostet {rate}, bei einer Bestellung zusätzlich $K_i$.",
)
LEFT_OVER = Phrase(
    "The initial stock exceeds the whole demand, so the store ends with {stock}.",
    "Der Anfangsbestand übersteigt den gesamten Bedarf; der Endbestand ist {stock}.",
)
