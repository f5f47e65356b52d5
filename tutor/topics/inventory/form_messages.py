from tutor.core.message import Phrase

ORDERS = Phrase("Orders", "Bestellungen")
PERIOD = Phrase("period", "Periode")
PERIOD_N = Phrase("Period {j}", "Periode {j}")
QUANTITY = Phrase("quantity", "Menge")
COST = Phrase("Total cost", "Gesamtkosten")
WITHOUT_PURCHASE = Phrase(
    "The price of the goods belongs to the total cost only, not into the tables.",
    "Der Preis der Ware gehört nur in die Gesamtkosten, nicht in die Tabellen.",
)
NEGATIVE_ORDER = Phrase(
    "The order in period {j} is negative.", "Die Bestellung in Periode {j} ist negativ."
)
SHORT = Phrase(
    "In period {j} the stock is short by {amount}.",
    "In Periode {j} beträgt die Fehlmenge {amount}.",
)
LEFT_OVER = Phrase(
    "A stock of {amount} is left at the end.", "Am Ende bleibt ein Bestand von {amount}."
)

TABLE = Phrase("Costs by last order", "Kosten nach letzter Bestellung")
TABLE_HELP = Phrase(
    "In row j, give the cost of the periods up to j if the last order is placed in period k; then the least of these, and its k. You may leave out a cost that cannot be the least.",
    "Geben Sie in Zeile j die Kosten der Perioden bis j an, wenn zuletzt in Periode k bestellt wird, dann deren Minimum und sein k. Kosten, die nicht das Minimum sein können, dürfen fehlen.",
)
LEAST = Phrase("least", "Minimum")
LAST_ORDER = Phrase("best k", "bestes k")
LEAST_OF_ROW = Phrase(
    "That is the least cost in this row.", "Das sind die kleinsten Kosten dieser Zeile."
)
NEW_ORDER = Phrase(
    "The least cost so far plus one order: {before} + {cost}.",
    "Das bisherige Minimum plus eine Bestellung: {before} + {cost}.",
)
HELD = Phrase(
    "The entry above plus the holding of this period's demand: {before} + {periods}·{rate}·{demand}.",
    "Der Eintrag darüber plus die Lagerung des Bedarfs dieser Periode: {before} + {periods}·{rate}·{demand}.",
)
NOT_CHEAPEST = Phrase(
    "you have {found}, but the least cost stands under k = {best}.",
    "Sie haben {found}, aber das Minimum steht unter k = {best}.",
)

ROOTS = Phrase(
    "A root may be written as `20*sqrt(5)`.", "Eine Wurzel dürfen Sie als `20*sqrt(5)` schreiben."
)
LOT_SIZE = Phrase("Order quantity", "Bestellmenge")
FROM_SQUARE = Phrase("Its square is {square}.", "Ihr Quadrat ist {square}.")
CYCLE = Phrase("Time between orders", "Zeit zwischen Bestellungen")
PEAK = Phrase("Highest stock", "Höchster Bestand")
BACKLOG = Phrase("Largest backlog", "Größte Fehlmenge")
REORDER = Phrase("Reorder point", "Bestellpunkt")
COST_RATE = Phrase("Total cost per unit of time", "Gesamtkosten je Zeiteinheit")
WITH_PURCHASE = Phrase(
    "The price differs by period, so it belongs into the tables.",
    "Der Preis hängt von der Periode ab und gehört daher in die Tabellen.",
)
NET_DEMANDS = Phrase(
    "Use the demand that the initial stock leaves open. Holding that stock belongs to the total cost only.",
    "Rechnen Sie mit dem Bedarf, den der Anfangsbestand offen lässt. Dessen Lagerung gehört nur in die Gesamtkosten.",
)
NEW_ORDER_WITH_GOODS = Phrase(
    "The least cost so far plus one order and its goods: {before} + {cost} + {rate}·{demand}.",
    "Das bisherige Minimum plus eine Bestellung und ihre Ware: {before} + {cost} + {rate}·{demand}.",
)
SUPPLIED = Phrase(
    "The entry above plus this period's demand, at what a unit from period {k} costs by now: {before} + {rate}·{demand}.",
    "Der Eintrag darüber plus der Bedarf dieser Periode, zu den bisherigen Kosten einer Einheit aus Periode {k}: {before} + {rate}·{demand}.",
)
