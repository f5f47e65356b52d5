from tutor.core.message import Phrase

WAGNER_WHITIN = Phrase("Wagner and Whitin's method", "dem Verfahren von Wagner und Whitin")
BELLMAN = Phrase("Bellman's recursion", "der Bellmanschen Rekursion")
HARRIS_WILSON = Phrase("the classical lot size model", "dem klassischen Losgrößenmodell")

ONE_NUMBER = Phrase(
    "This model takes one number here, the same at all times.",
    "Dieses Modell braucht hier eine einzige Zahl, die zu allen Zeiten gilt.",
)
TOO_MANY_PERIODS = Phrase(
    "There are too many periods: the limit is {limit}.",
    "Es sind zu viele Perioden: Die Grenze liegt bei {limit}.",
)
TOO_LONG = Phrase(
    "This number is too long: here the limit is {limit} digits.",
    "Diese Zahl ist zu lang: Die Grenze liegt hier bei {limit} Ziffern.",
)
NO_DEMAND = Phrase(
    "This must be greater than 0: without demand nothing is ordered.",
    "Der Wert muss größer als 0 sein: Ohne Nachfrage wird nichts bestellt.",
)
FREE_ORDERS = Phrase(
    "This must be greater than 0. If orders cost nothing, a smaller lot is always cheaper, and none is the best.",
    "Der Wert muss größer als 0 sein. Kostet das Bestellen nichts, so ist ein kleineres Los stets günstiger, und keines ist das beste.",
)
FREE_HOLDING = Phrase(
    "This must be greater than 0. If stock costs nothing, a larger lot is always cheaper, and none is the best.",
    "Der Wert muss größer als 0 sein. Kostet das Lagern nichts, so ist ein größeres Los stets günstiger, und keines ist das beste.",
)
FREE_SHORTAGE = Phrase(
    "This must be greater than 0, or it is always cheaper to deliver later. To forbid shortages, leave the key out.",
    "Der Wert muss größer als 0 sein, sonst ist späteres Liefern stets günstiger. Ohne diesen Schlüssel sind Fehlmengen verboten.",
)

LOT_PROBLEM = Phrase(
    "The demand of {n} {n|period|periods} is to be met on time and at the least cost.",
    "Der Bedarf von {n} {n|Periode|Perioden} ist pünktlich und zu minimalen Kosten zu decken.",
)
EMPTY_STORE = Phrase(
    "The store begins and ends empty.", "Das Lager ist am Anfang und am Ende leer."
)
LOT_COSTS = Phrase(
    "An order costs $K = {k}$, and each unit in stock at the end of a period costs $h = {h}$.",
    "Eine Bestellung kostet $K = {k}$, und jede Einheit, die am Ende einer Periode auf Lager ist, kostet $h = {h}$.",
)
PRICE = Phrase("The price of a unit is $c = {c}$.", "Der Preis je Einheit ist $c = {c}$.")
PERIOD_J = Phrase("period $j$", "Periode $j$")
DEMAND_J = Phrase("demand $z_j$", "Bedarf $z_j$")
WHOLE_PERIODS = Phrase(
    "It is enough to order only when the store is empty (E1), and then for a whole number of periods (E2).",
    "Es genügt, nur bei leerem Lager zu bestellen (E1), und zwar den Bedarf ganzer Perioden (E2).",
)
MEANING = Phrase(
    "$p_j(k)$ is the least cost of the periods 1 to $j$ if the last order arrives in period $k$. The smallest of these is $C_j*$, and its $k$ is $κ_j$.",
    "$p_j(k)$ sind die kleinsten Kosten der Perioden 1 bis $j$, wenn die letzte Bestellung in Periode $k$ eintrifft. Ihr Minimum ist $C_j*$, das zugehörige $k$ ist $κ_j$.",
)
PRICE_LEFT_OUT = Phrase(
    "The price of the goods is the same for every plan and is left out.",
    "Der Warenwert ist bei jedem Plan gleich und bleibt außer Betracht.",
)
SHORTCUTS = Phrase(
    "Each row follows from the one before (E4): an earlier order costs $(j − k)·h·z_j$ more, and a new one costs $K$ on top of the last minimum. No $k$ below the last $κ$ need be tried (E3).",
    "Jede Zeile folgt aus der vorigen (E4): Eine frühere Bestellung kostet $(j − k)·h·z_j$ mehr, eine neue kostet $K$ zusätzlich zum letzten Minimum. Kein $k$ unterhalb des letzten $κ$ muss geprüft werden (E3).",
)
PERIOD_TITLE = Phrase("Period {j}, demand {demand}", "Periode {j}, Bedarf {demand}")
NO_ORDER = Phrase(
    "No demand needs no order, so nothing changes: ${c} = {value}$.",
    "Ohne Bedarf ist keine Bestellung nötig; es bleibt bei ${c} = {value}$.",
)
CHEAPEST = Phrase(
    "The minimum is ${c} = {value}$, with ${kappa} = {k}$.",
    "Das Minimum ist ${c} = {value}$, mit ${kappa} = {k}$.",
)
AS_CHEAP = Phrase(
    "{others} {others|is|are} just as small.", "{others} {others|ist|sind} ebenso klein."
)
DROPS = Phrase(
    "From now on $k$ = {ks} {ks|drops|drop} out.", "Von nun an {ks|entfällt|entfallen} $k$ = {ks}."
)
OVERVIEW = Phrase("The table of $p_j(k)$", "Die Tabelle der $p_j(k)$")
OVERVIEW_KEY = Phrase(
    "A dash is a value that is not needed: {why}.",
    "Ein Strich ist ein Wert, der nicht gebraucht wird: {why}.",
)
BY_E3 = Phrase("by E3", "wegen E3")
BY_NO_DEMAND = Phrase("because period $k$ has no demand", "weil Periode $k$ keinen Bedarf hat")
OR = Phrase("{one}, or {other}", "{one} oder {other}")
COVERS = Phrase(
    "${kappa} = {first}$: the order of period {first} lasts to period {last}, so {order}.",
    "${kappa} = {first}$: Die Bestellung der Periode {first} reicht bis Periode {last}, also {order}.",
)
COVERS_ONE = Phrase(
    "${kappa} = {first}$: period {last} has an order of its own, {order}.",
    "${kappa} = {first}$: Periode {last} hat ihre eigene Bestellung, {order}.",
)
NOTHING_ORDERED = Phrase(
    "No demand is open, so nothing is ordered.",
    "Es ist kein Bedarf offen, also wird nichts bestellt.",
)
AS_PROCESS = Phrase("The problem in stages", "Das Problem in Stufen")
STOCK_STATE = Phrase(
    "Each period is a stage. The decision $y_i$ is its order, and the state $x_i$ the stock at its end: the stock before, plus $y_i$, less the demand.",
    "Jede Periode ist eine Stufe. Die Entscheidung $y_i$ ist ihre Bestellmenge, der Zustand $x_i$ der Bestand an ihrem Ende: der Bestand davor plus $y_i$ minus Bedarf.",
)
STAGE_COSTS = Phrase(
    "The stage costs $c_i = {h}·x_i$, and {k} more if anything is ordered.",
    "Die Stufe kostet $c_i = {h}·x_i$, bei einer Bestellung zusätzlich {k}.",
)
MULTIPLES = Phrase(
    "Every demand is a multiple of {unit}, so only such orders are tried.",
    "Jeder Bedarf ist ein Vielfaches von {unit}; also werden nur solche Bestellmengen geprüft.",
)
LEAST_COST = Phrase(
    "Optimal: the least cost is {value}, with {count} {count|order|orders}.",
    "Optimal: Die minimalen Kosten sind {value}, mit {count} {count|Bestellung|Bestellungen}.",
)
PLAN_HEADS = (
    Phrase("period", "Periode"),
    Phrase("demand", "Bedarf"),
    Phrase("order", "Bestellung"),
    Phrase("stock at its end", "Endbestand"),
)
FOR = {
    "ordering": Phrase("for ordering", "für Bestellungen"),
    "holding": Phrase("for holding stock", "für die Lagerung"),
    "purchase": Phrase("for the goods", "für die Ware"),
}
MADE_OF = Phrase("That is {parts}.", "Das sind {parts}.")
OTHER_PLAN = Phrase(
    "Another plan costs just as little: the orders {orders}.",
    "Ein weiterer Plan ist ebenso günstig: die Bestellmengen {orders}.",
)
ONLY_PLAN = Phrase("This optimal plan is the only one.", "Das ist der einzige optimale Plan.")
PLAN_VERIFIED = Phrase(
    "Verified in exact arithmetic: the plan meets every demand at this cost, and a separate recursion finds none cheaper.",
    "Exakt nachgeprüft: Der Plan deckt jeden Bedarf zu diesen Kosten, und eine eigene Rekursion findet keinen günstigeren.",
)
PLAN_CAPTION = Phrase(
    "The stock under the optimal plan. Period $j$ runs from $j − 1$ to $j$, and each dot is a delivery.",
    "Der Bestand beim optimalen Plan. Periode $j$ reicht von $j − 1$ bis $j$; jeder Punkt ist eine Lieferung.",
)

KNOWN = Phrase("Known so far:", "Bisher bekannt:")
ASK_LAST = Phrase(
    "In which period {kappa} should the order arrive that covers period {j}?",
    "In welcher Periode {kappa} soll die Bestellung eintreffen, die Periode {j} versorgt?",
)
HINT_LAST = Phrase(
    "An earlier order must hold this demand for ${j} − k$ periods, at $h$ per unit and period. A new order costs $K$ on top of the last minimum. Take the cheapest.",
    "Eine frühere Bestellung muss diesen Bedarf ${j} − k$ Perioden lang lagern, zu $h$ je Einheit und Periode. Eine neue kostet $K$ zusätzlich zum letzten Minimum. Nehmen Sie das Günstigste.",
)
COMPARE = Phrase("Compare {sums}.", "Vergleichen Sie {sums}.")
WHY_LAST = Phrase(
    "The store is empty when the last order arrives, so the periods before it are a smaller problem of their own, whose minimum is known already.",
    "Wenn die letzte Bestellung eintrifft, ist das Lager leer. Die Perioden davor bilden also ein eigenes, kleineres Problem, dessen Minimum schon bekannt ist.",
)
DEARER = Phrase(
    "That gives {sum}; another period is cheaper.",
    "Das ergibt {sum}; eine andere Periode ist günstiger.",
)
IDLE = Phrase(
    "Period {k} has no demand, so an order there would only wait in the store.",
    "Periode {k} hat keinen Bedarf; eine Bestellung läge dort nur auf Lager.",
)
TOO_EARLY = Phrase(
    "Period {last} has already proved at least as good as period {k}, and further demand only adds to its lead (E3).",
    "Periode {last} war schon mindestens so gut wie Periode {k}, und weiterer Bedarf vergrößert ihren Vorsprung nur (E3).",
)
TYPE = Phrase("Work out {names}.", "Berechnen Sie {names}.")

STEADY = Phrase(
    "A good is in steady demand, at $μ = {m}$ per unit of time. An order costs $K = {k}$, and a unit in stock costs $h = {h}$ per unit of time.",
    "Ein Gut wird gleichmäßig nachgefragt, mit $μ = {m}$ je Zeiteinheit. Eine Bestellung kostet $K = {k}$, eine gelagerte Einheit $h = {h}$ je Zeiteinheit.",
)
BACKORDERS = Phrase(
    "Demand may wait for the next delivery, at a cost of $p = {p}$ per unit and unit of time.",
    "Fehlmengen werden vorgemerkt und kosten $p = {p}$ je Einheit und Zeiteinheit.",
)
NO_SHORTAGE = Phrase("No demand may wait.", "Fehlmengen sind nicht erlaubt.")
LEAD_TIME = Phrase("The lead time is $λ = {time}$.", "Die Lieferzeit ist $λ = {time}$.")
COST_TITLE = Phrase("The cost per unit of time", "Die Kosten je Zeiteinheit")
CYCLE = Phrase(
    "A lot of $Q$ lasts for $τ = Q/μ$, and on average $Q/2$ is in stock. So a cycle costs ${fixed} + h·τ·Q/2$.",
    "Ein Los der Größe $Q$ reicht für $τ = Q/μ$, und im Mittel liegt $Q/2$ auf Lager. Ein Zyklus kostet also ${fixed} + h·τ·Q/2$.",
)
CYCLE_WITH_BACKLOG = Phrase(
    "A lot of $Q$ lasts for $τ = Q/μ$. It clears the backlog $v$ and fills the store to $y = Q − v$. For the time $y/μ$ the stock averages $y/2$, and for the time $v/μ$ the backlog averages $v/2$. So a cycle costs ${fixed} + h·y²/(2μ) + p·v²/(2μ)$.",
    "Ein Los der Größe $Q$ reicht für $τ = Q/μ$. Es deckt die Fehlmenge $v$ und füllt das Lager auf $y = Q − v$. Für die Dauer $y/μ$ ist der Bestand im Mittel $y/2$, für die Dauer $v/μ$ die Fehlmenge im Mittel $v/2$. Ein Zyklus kostet also ${fixed} + h·y²/(2μ) + p·v²/(2μ)$.",
)
DIVIDED = Phrase(
    "Divided by $τ$, a cycle's cost is:", "Die Kosten eines Zyklus, geteilt durch $τ$:"
)
MINIMUM_TITLE = Phrase("The minimum", "Das Minimum")
CONVEX = Phrase(
    "For $Q > 0$ the cost is convex, so its minimum lies where the derivative is 0.",
    "Für $Q > 0$ sind die Kosten konvex; ihr Minimum liegt also bei der Nullstelle der Ableitung.",
)
BY_Y = Phrase(
    "For $Q > 0$ the cost is convex, so its minimum lies where both partial derivatives are 0. First $y$:",
    "Für $Q > 0$ sind die Kosten konvex; im Minimum sind also beide partiellen Ableitungen 0. Zuerst $y$:",
)
BY_Q = Phrase(
    "With this $y$ the cost depends on $Q$ alone:",
    "Mit diesem $y$ hängen die Kosten nur noch von $Q$ ab:",
)
INTO_COST = Phrase(
    "There, ordering costs just as much as the terms that grow with $Q$, and so:",
    "Dort kostet das Bestellen genauso viel wie die mit $Q$ wachsenden Terme, und daher ist:",
)
TIMING_TITLE = Phrase("When to order", "Wann bestellt wird")
AT_ONCE = Phrase(
    "There is no lead time, so the order is placed when the stock has fallen to $r* = {r}$.",
    "Ohne Lieferzeit wird bestellt, sobald der Bestand auf $r* = {r}$ gefallen ist.",
)
WITHIN_CYCLE = Phrase(
    "The lead time is shorter than a cycle, so the stock must cover the demand during it.",
    "Die Lieferzeit ist kürzer als ein Zyklus; der Bestand muss also die Nachfrage in dieser Zeit decken.",
)
UNDER_WAY = Phrase(
    "The lead time holds {count} whole {count|cycle|cycles}, so {count} earlier {count|order arrives|orders arrive} during it. The stock must cover only the rest of its demand.",
    "Die Lieferzeit umfasst {count} {count|vollen Zyklus|volle Zyklen}; in ihr {count|trifft|treffen} also noch {count} frühere {count|Bestellung|Bestellungen} ein. Der Bestand muss nur die übrige Nachfrage decken.",
)
LESS_BACKLOG = Phrase(
    "Of that, the backlog $v*$ may wait.", "Davon darf die Fehlmenge $v*$ warten."
)
ORDER_THIS = Phrase(
    "Optimal: order $Q* = {quantity}$ at a time. The cost per unit of time is then $C* = {cost}$.",
    "Optimal: Bestellt wird jeweils $Q* = {quantity}$. Die Kosten je Zeiteinheit sind dann $C* = {cost}$.",
)
VALUE = Phrase("value", "Wert")
FIGURES = {
    "quantity": Phrase("lot size $Q*$", "Losgröße $Q*$"),
    "period": Phrase("time between orders $τ*$", "Bestellzyklus $τ*$"),
    "peak_stock": Phrase("peak stock $y*$", "Höchstbestand $y*$"),
    "backlog": Phrase("largest backlog $v*$", "größte Fehlmenge $v*$"),
    "reorder_point": Phrase("reorder point $r*$", "Bestellpunkt $r*$"),
}
COSTS = {
    "ordering": Phrase("cost of ordering", "Bestellkosten"),
    "holding": Phrase("cost of holding stock", "Lagerungskosten"),
    "shortage": Phrase("cost of the backlog", "Fehlmengenkosten"),
    "purchase": Phrase("cost of the goods", "Warenwert"),
}
NEGATIVE_POINT = Phrase(
    "A negative reorder point means: order when that much demand is waiting.",
    "Ein negativer Bestellpunkt heißt: Bestellt wird, sobald so viel Nachfrage vorgemerkt ist.",
)
SIZE_VERIFIED = Phrase(
    "Verified in exact arithmetic: the cost is convex and its derivatives vanish here.",
    "Exakt nachgeprüft: Die Kosten sind konvex, und ihre Ableitungen verschwinden hier.",
)
TIME = Phrase("time", "Zeit")
STOCK = Phrase("stock", "Bestand")
COST = Phrase("cost", "Kosten")
ORDERING = Phrase("ordering", "Bestellung")
HOLDING = Phrase("holding", "Lagerung")
HOLDING_AND_SHORTAGE = Phrase("holding, backlog", "Lager, Fehlmenge")
TOTAL = Phrase("total", "Summe")
STOCK_CAPTION = Phrase(
    "The stock over three optimal cycles. Each delivery raises it to {top}.",
    "Der Bestand über drei optimale Zyklen. Jede Lieferung hebt ihn auf {top}.",
)
ORDER_MOMENTS = Phrase(
    "An order is placed where it falls to the reorder point $r*$.",
    "Bestellt wird, wo er auf den Bestellpunkt $r*$ fällt.",
)
COST_CAPTION = Phrase(
    "The cost per unit of time, without the price of the goods. The total is least where its two parts are equal, at $Q* = {quantity}$.",
    "Die Kosten je Zeiteinheit, ohne den Warenwert. Die Summe ist dort am kleinsten, wo beide Teile gleich sind: bei $Q* = {quantity}$.",
)
PLAN_SUMMARY = Phrase(
    "{n} {n|period|periods} with a total demand of {demand}",
    "{n} {n|Periode|Perioden} mit dem Gesamtbedarf {demand}",
)
SIZE_SUMMARY = Phrase(
    "demand {demand}, order cost {order}, holding cost {holding}",
    "Bedarf {demand}, Bestellkosten {order}, Lagerkosten {holding}",
)
TASK_ORDERS = Phrase(
    "Find how much to order in each period, and the least total cost, with {method}.",
    "Bestimmen Sie mit {method} die optimale Bestellmenge jeder Periode und die Gesamtkosten.",
)
TASK_LOT_SIZE = Phrase(
    "Find the optimal lot size, the time between orders and the cost per unit of time with {method}.",
    "Bestimmen Sie mit {method} die optimale Losgröße, die Zykluslänge und die Kosten je Zeiteinheit.",
)
TASK_BACKLOG = Phrase(
    "Give the highest stock and the largest backlog.",
    "Geben Sie den Höchstbestand und die größte Fehlmenge an.",
)
TASK_REORDER = Phrase("Give the reorder point.", "Geben Sie den Bestellpunkt an.")
KEY_ORDERS = Phrase("orders", "Bestellmengen")
KEY_CYCLE = Phrase("cycle", "Zykluslänge")
KEY_PEAK = Phrase("highest stock", "Höchstbestand")
KEY_BACKLOG = Phrase("backlog", "Fehlmenge")
KEY_REORDER = Phrase("reorder point", "Bestellpunkt")
