from tutor.core.message import Phrase
from tutor.document.messages import BY_TABLEAU

TITLES = {
    "network-simplex": Phrase("the network simplex method", "der Netzwerk-Simplexmethode"),
    "paths": Phrase("augmenting paths", "flussvergrößernden Wegen"),
    "simplex": BY_TABLEAU,
}

# Reading
DEAD_END = Phrase(
    "The node `{node}` has no supply or demand, and nothing can pass through it. Is its name mistyped?",
    "Der Knoten `{node}` hat weder Angebot noch Bedarf, und nichts kann durch ihn fließen. Ist sein Name vertippt?",
)
NEEDS_NODES = Phrase(
    "Give each node a name of its own and its net supply, as in `{ P = 9, R = -9 }`.",
    "Geben Sie jedem Knoten einen eigenen Namen und sein Nettoangebot, etwa `{ P = 9, R = -9 }`.",
)
A_NODE = Phrase("a node of any arc", "kein Knoten eines Pfeils")
SAME_ENDS = Phrase(
    "The sink must differ from the source.", "Die Senke muss sich von der Quelle unterscheiden."
)

# The problem and its answer
STATEMENT = Phrase(
    "Ship the supplies to meet the demands at the least total cost, within the capacities. A negative supply is a demand.",
    "Decken Sie den Bedarf aus dem Angebot zu möglichst kleinen Gesamtkosten, ohne die Kapazitäten zu überschreiten. Ein negatives Angebot ist ein Bedarf.",
)
MAX_STATEMENT = Phrase(
    "Send as much as possible from {source} to {sink}, within the capacities.",
    "Schicken Sie so viel wie möglich von {source} nach {sink}, ohne die Kapazitäten zu überschreiten.",
)
NODE = Phrase("node", "Knoten")
SUPPLY = Phrase("supply", "Angebot")
ARC = Phrase("arc", "Pfeil")
COST = Phrase("cost", "Kosten")
PER_UNIT = Phrase("per unit", "je Einheit")
CAPACITY = Phrase("capacity", "Kapazität")
FLOW = Phrase("flow", "Fluss")
DISCONNECTED = Phrase(
    "No arc joins the parts {parts}, so each must manage by itself.",
    "Kein Pfeil verbindet die Teile {parts}; jeder muss also für sich auskommen.",
)
DUMMY_DEMAND = Phrase(
    "Supply exceeds demand by {gap}. The dummy node {dummy} takes that from the suppliers at no cost; it stands for what they keep.",
    "Das Angebot übersteigt den Bedarf um {gap}. Der fiktive Knoten {dummy} nimmt das den Anbietern kostenlos ab; er steht für das, was sie behalten.",
)
DUMMY_SUPPLY = Phrase(
    "Demand exceeds supply by {gap}. The dummy node {dummy} sends that to the customers at no cost; it stands for what they lack.",
    "Der Bedarf übersteigt das Angebot um {gap}. Der fiktive Knoten {dummy} liefert das kostenlos an die Abnehmer; er steht für die Fehlmenge.",
)
IS_DUMMY = Phrase(
    "Supply and demand differ; the dummy node {dummy} makes up the difference.",
    "Angebot und Bedarf sind verschieden; der fiktive Knoten {dummy} gleicht die Differenz aus.",
)
AS_LINEAR = Phrase("The linear model", "Das lineare Modell")
ONE_PER_ARC = Phrase(
    "Each arc's flow is a variable. A node's equation gives its outflow less its inflow.",
    "Der Fluss jedes Pfeils ist eine Variable. Die Gleichung eines Knotens nennt seinen Abfluss abzüglich des Zuflusses.",
)
OPTIMAL = {
    "flow": Phrase("The least total cost is {z}.", "Die kleinsten Gesamtkosten sind {z}."),
    "max-flow": Phrase("The maximum flow is {z}.", "Der maximale Fluss ist {z}."),
}
SO_FAR = Phrase("The flow so far has $z = {z}$.", "Der bisherige Fluss hat $z = {z}$.")
ONLY_FLOW = Phrase("This optimal flow is the only one.", "Das ist der einzige optimale Fluss.")
OTHER_FLOW = Phrase(
    "Another flow is optimal too: {changes}, and the rest as above.",
    "Ein weiterer Fluss ist ebenfalls optimal: {changes}, sonst wie oben.",
)
ON_ARC = Phrase("{flow} on {arc}", "{flow} auf {arc}")
NO_FLOW = Phrase("No arc carries anything.", "Auf keinem Pfeil fließt etwas.")
VERIFIED = {
    "flow": Phrase(
        "Certificate verified in exact arithmetic: the flow is feasible, and the potentials prove that none is cheaper.",
        "Zertifikat exakt geprüft: Der Fluss ist zulässig, und die Potentiale beweisen, dass keiner billiger ist.",
    ),
    "max-flow": Phrase(
        "Certificate verified in exact arithmetic: the flow is feasible, and it fills the cut.",
        "Zertifikat exakt geprüft: Der Fluss ist zulässig und schöpft den Schnitt aus.",
    ),
}
INFEASIBLE = Phrase("There is no feasible flow.", "Es gibt keinen zulässigen Fluss.")
TOO_NARROW = Phrase(
    "{nodes} must send out {supply}. But only {arcs} {arcs|leads|lead} out, with a capacity of {capacity}.",
    "Aus {nodes} müssen netto {supply} abfließen. Hinaus {arcs|führt|führen} aber nur {arcs}, mit einer Kapazität von {capacity}.",
)
NO_EXIT = Phrase(
    "{nodes} must send out {supply}, but no arc leads out.",
    "Aus {nodes} müssen netto {supply} abfließen, aber kein Pfeil führt hinaus.",
)
UNBOUNDED = Phrase("The cost has no lower bound.", "Die Kosten sind nach unten unbeschränkt.")
NEGATIVE_CYCLE = Phrase(
    "There is a feasible flow, and the cycle {cycle} can take any amount more. Each unit round it costs {cost}.",
    "Es gibt einen zulässigen Fluss, und der Zyklus {cycle} kann beliebig viel mehr aufnehmen. Jede Einheit auf ihm kostet {cost}.",
)
ENDLESS_PATH = Phrase(
    "The flow is unbounded: nothing limits the path {path}.",
    "Der Fluss ist unbeschränkt: Nichts begrenzt den Weg {path}.",
)
MINIMUM_CUT = Phrase(
    "A minimum cut parts {nodes} from the rest. Every flow must cross it by {arcs}, with a capacity of {capacity}.",
    "Ein minimaler Schnitt trennt {nodes} vom Rest. Jeder Fluss muss ihn über {arcs} passieren, mit einer Kapazität von {capacity}.",
)
EMPTY_CUT = Phrase("No arc leads out of {nodes}.", "Aus {nodes} führt kein Pfeil hinaus.")
CAPTION = {
    "flow": Phrase(
        "The network. An arc shows flow | capacity; cost. Empty arcs are dashed.",
        "Das Netzwerk. Am Pfeil stehen Fluss | Kapazität; Kosten. Leere Pfeile sind gestrichelt.",
    ),
    "max-flow": Phrase(
        "The network. An arc shows flow | capacity. Empty arcs are dashed.",
        "Das Netzwerk. Am Pfeil stehen Fluss | Kapazität. Leere Pfeile sind gestrichelt.",
    ),
}
POSED_CAPTION = {
    "flow": Phrase(
        "An arc shows capacity; cost per unit. A node shows its supply, unless that is 0.",
        "Am Pfeil stehen Kapazität; Kosten je Einheit. Im Knoten steht sein Angebot, sofern es nicht 0 ist.",
    ),
    "max-flow": Phrase("An arc shows its capacity.", "Am Pfeil steht seine Kapazität."),
}
ARC_ORDER = Phrase("The arcs are listed as {arcs}.", "Die Reihenfolge der Pfeile ist {arcs}.")
CUT_IS_BOLD = Phrase("The arcs of the cut are bold.", "Die Pfeile des Schnitts sind fett.")
RAY_IS_BOLD = Phrase(
    "The bold arcs can take any amount.", "Die fetten Pfeile können beliebig viel aufnehmen."
)

# The network simplex
TREE = Phrase("Tree {n}", "Baum {n}")
ARTIFICIAL_START = Phrase(
    "The first tree is artificial: all supply flows to an extra node {root}, and from there to the demands. These arcs cost $M$, more than any number, so the method gets rid of them if it can.",
    "Der erste Baum ist künstlich: Das ganze Angebot fließt zu einem Zusatzknoten {root} und von dort zu den Abnehmern. Diese Pfeile kosten $M$, mehr als jede Zahl; das Verfahren wird sie also los, wenn es geht.",
)
POTENTIALS = Phrase(
    "The potential $y$ is 0 at the extra node and rises along each tree arc by its cost. Any other arc from $i$ to $j$ has the reduced cost $c + y_i − y_j$.",
    "Das Potential $y$ ist im Zusatzknoten 0 und steigt entlang jedes Baumpfeils um dessen Kosten. Jeder andere Pfeil von $i$ nach $j$ hat die reduzierten Kosten $c + y_i − y_j$.",
)
STATE = Phrase("state", "Zustand")
IN_TREE = Phrase("tree", "Baum")
FULL = Phrase("full", "voll")
EMPTY = Phrase("empty", "leer")
REDUCED = Phrase("reduced cost", "red. Kosten")
CYCLE = Phrase("cycle", "Kreis")
ENTERS_EMPTY = Phrase(
    "{arc} enters: it is empty, and its reduced cost {reduced} is negative.",
    "{arc} wird aufgenommen: Der Pfeil ist leer, und seine reduzierten Kosten {reduced} sind negativ.",
)
ENTERS_FULL = Phrase(
    "{arc} enters, to carry less: it is full, and its reduced cost {reduced} is positive.",
    "{arc} wird aufgenommen und entlastet: Der Pfeil ist voll, und seine reduzierten Kosten {reduced} sind positiv.",
)
SAVES_MOST = Phrase("No arc saves more per unit.", "Kein Pfeil spart mehr je Einheit.")
ITS_CYCLE = Phrase("It closes the cycle {cycle}.", "Er schließt den Kreis {cycle}.")
LEAVES_EMPTY = Phrase(
    "{arc} leaves: it runs empty first, after $Δ = {least}$.",
    "{arc} verlässt den Baum: Der Pfeil wird zuerst leer, nach $Δ = {least}$.",
)
LEAVES_FULL = Phrase(
    "{arc} leaves: it is full first, after $Δ = {least}$.",
    "{arc} verlässt den Baum: Der Pfeil wird zuerst voll, nach $Δ = {least}$.",
)
FLIPS = Phrase(
    "{arc} itself reaches its other bound first, after $Δ = {least}$. The tree stays as it is.",
    "{arc} selbst erreicht zuerst die andere Schranke, nach $Δ = {least}$. Der Baum bleibt, wie er ist.",
)
NOTHING_BLOCKS = Phrase(
    "Every arc of the cycle grows, and none has a capacity. The cost falls without end.",
    "Jeder Pfeil des Kreises wächst, und keiner ist beschränkt. Die Kosten fallen ohne Ende.",
)
TREE_OPTIMAL = Phrase(
    "No empty arc has a negative reduced cost and no full arc a positive one, and no artificial arc carries anything. The flow is optimal.",
    "Kein leerer Pfeil hat negative und kein voller positive reduzierte Kosten, und auf keinem künstlichen fließt etwas. Der Fluss ist optimal.",
)
TREE_INFEASIBLE = Phrase(
    "No arc can save a multiple of $M$, yet artificial arcs still carry flow. So no real flow exists.",
    "Kein Pfeil kann ein Vielfaches von $M$ sparen, und doch fließt noch etwas auf künstlichen Pfeilen. Einen echten Fluss gibt es also nicht.",
)
CYCLING = Phrase(
    "This is tree {n} again: the method is cycling. From here on the first arc that saves enters (Bland's rule).",
    "Das ist wieder Baum {n}: Das Verfahren kreist. Ab jetzt wird der erste Pfeil aufgenommen, der spart (Regel von Bland).",
)
FAULT_IN_TREE = Phrase("chose a tree arc to enter", "Baumpfeil zur Aufnahme gewählt")
FAULT_NOT_IMPROVING = Phrase("chose an arc that saves nothing", "Pfeil ohne Ersparnis gewählt")
FAULT_ENDING = Phrase("misjudged the end", "Ende falsch beurteilt")
FAULT_OFF_CYCLE = Phrase("chose an arc off the cycle", "Pfeil außerhalb des Kreises gewählt")
FAULT_NOT_LEAST = Phrase("missed the tightest arc", "engsten Pfeil übersehen")
ASK_ENTER = Phrase(
    "Which arc enters? Give its two nodes. Or answer `optimal` or `infeasible`.",
    "Welcher Pfeil wird aufgenommen? Nennen Sie seine beiden Knoten, oder antworten Sie `optimal` oder `unzulässig`.",
)
HINT_ENTER = Phrase(
    "An empty arc saves if its reduced cost is negative, a full one if it is positive. Take the one that saves most per unit.",
    "Ein leerer Pfeil spart bei negativen reduzierten Kosten, ein voller bei positiven. Nehmen Sie den, der je Einheit am meisten spart.",
)
THESE_SAVE = Phrase("Look at {arcs}.", "Sehen Sie sich {arcs} an.")
LOOK_AT_ARTIFICIALS = Phrase(
    "Does an arc that costs $M$ still carry anything?",
    "Fließt noch etwas auf einem Pfeil, der $M$ kostet?",
)
WHY_ENTER = Phrase(
    "The reduced cost compares the arc with the way through the tree between its ends: it is the cost of one unit round that cycle.",
    "Die reduzierten Kosten vergleichen den Pfeil mit dem Weg durch den Baum zwischen seinen Enden: So viel kostet eine Einheit auf diesem Kreis.",
)
STILL_IMPROVING = Phrase(
    "Not yet: an arc can still lower the cost.",
    "Noch nicht: Ein Pfeil kann die Kosten noch senken.",
)
IS_IN_TREE = Phrase("{arc} is in the tree already.", "{arc} ist schon im Baum.")
NO_CAPACITY = Phrase("{arc} has the capacity 0.", "{arc} hat die Kapazität 0.")
M_FIRST = Phrase(
    "{arc} saves no multiple of $M$. While artificial arcs carry flow, only that counts.",
    "{arc} spart kein Vielfaches von $M$. Solange auf künstlichen Pfeilen etwas fließt, zählt nur das.",
)
EMPTY_STAYS = Phrase(
    "{arc} is empty, so it can only carry more, and each unit adds {reduced} to the cost.",
    "{arc} ist leer, kann also nur mehr aufnehmen, und jede Einheit erhöht die Kosten um {reduced}.",
)
FULL_STAYS = Phrase(
    "{arc} is full, so it can only carry less. With the reduced cost {reduced} that saves nothing.",
    "{arc} ist voll, kann also nur entlastet werden. Bei reduzierten Kosten von {reduced} spart das nichts.",
)
ASK_LEAVE = Phrase(
    "{arc} enters. Which arc stops the change? Or is it `unbounded`?",
    "{arc} wird aufgenommen. Welcher Pfeil begrenzt die Änderung? Oder ist sie `unbeschränkt`?",
)
HINT_LEAVE = Phrase(
    "Follow the cycle that the arc closes in the tree. A growing arc can go up to its capacity, a shrinking one down to 0. The new arc counts too.",
    "Folgen Sie dem Kreis, den der Pfeil im Baum schließt. Ein wachsender Pfeil kann bis zur Kapazität steigen, ein schrumpfender bis 0 fallen. Der neue Pfeil zählt mit.",
)
WHY_LEAVE = Phrase(
    "All arcs of the cycle change by the same amount, so every node stays in balance. The first to reach a bound sets that amount.",
    "Alle Pfeile des Kreises ändern sich um denselben Betrag; so bleibt jeder Knoten ausgeglichen. Der erste, der eine Schranke erreicht, bestimmt den Betrag.",
)
SOMETHING_BLOCKS = Phrase(
    "An arc of the cycle shrinks or has a capacity.",
    "Ein Pfeil des Kreises schrumpft oder ist beschränkt.",
)
IS_OFF_CYCLE = Phrase(
    "{arc} is not on the cycle, so it does not change.",
    "{arc} liegt nicht auf dem Kreis und ändert sich nicht.",
)
HAS_MORE_ROOM = Phrase(
    "{arc} can change by {room}, but another arc reaches its bound after {least}.",
    "{arc} kann sich um {room} ändern, aber ein anderer Pfeil erreicht seine Schranke schon nach {least}.",
)
HAS_NO_LIMIT = Phrase(
    "{arc} grows, and has no capacity to stop it.",
    "{arc} wächst und ist durch keine Kapazität beschränkt.",
)
DRILL_FLOWS = Phrase(
    "After this change, what flows on {arcs}?", "Wie viel fließt nach dieser Änderung auf {arcs}?"
)
DRILL_POTENTIALS = Phrase(
    "In the new tree, what are the potentials of {nodes}?",
    "Wie lauten im neuen Baum die Potentiale von {nodes}?",
)

# Augmenting paths
PATH = Phrase("Path {n}", "Weg {n}")
ROOM_IS = Phrase(
    "A path may use an arc forwards while it is below its capacity, and backwards while it carries flow that can be taken back.",
    "Ein Weg darf einen Pfeil vorwärts nutzen, solange dessen Kapazität nicht erschöpft ist, und rückwärts, solange sich Fluss zurücknehmen lässt.",
)
USED = Phrase("used", "Richtung")
FORWARD = Phrase("forwards", "vorwärts")
BACKWARD = Phrase("backwards", "rückwärts")
ROOM = Phrase("room", "Spielraum")
NEW_FLOW = Phrase("new flow", "neuer Fluss")
AUGMENTED = Phrase(
    "The path takes $Δ = {least}$. The flow is now {value}.",
    "Der Weg nimmt $Δ = {least}$ auf. Der Fluss beträgt nun {value}.",
)
NO_MORE_PATHS = Phrase("No path is left", "Kein Weg bleibt übrig")
REACHED = Phrase(
    "Paths with room reach only {nodes}, not {sink}. Every arc out of there is full and every arc into there is empty, so this is a minimum cut.",
    "Wege mit Spielraum erreichen nur {nodes}, nicht {sink}. Jeder Pfeil von dort hinaus ist voll und jeder hinein leer; das ist also ein minimaler Schnitt.",
)
FAULT_NO_ROOM = Phrase("took a way without room", "Weg ohne Spielraum gewählt")
FAULT_DEAD_END = Phrase("ran into a dead end", "in eine Sackgasse gelaufen")
ASK_FIRST_NODE = Phrase(
    "To which node does a path go from {walk}? Or is the flow `optimal`?",
    "Zu welchem Knoten führt ein Weg von {walk} aus? Oder ist der Fluss `optimal`?",
)
ASK_NODE = Phrase(
    "The path so far is {walk}. Which node comes next?",
    "Der Weg ist bisher {walk}. Welcher Knoten folgt?",
)
A_PATH_REMAINS = Phrase(
    "Not yet: a path with room still reaches the sink.",
    "Noch nicht: Ein Weg mit Spielraum erreicht noch die Senke.",
)
NO_ROOM = Phrase(
    "No arc from {here} to {there} has room, and none from {there} to {here} has flow to take back.",
    "Kein Pfeil von {here} nach {there} hat Spielraum, und auf keinem von {there} nach {here} lässt sich Fluss zurücknehmen.",
)
LEADS_NOWHERE = Phrase(
    "There is room from {here} to {there}, but no way on from there to the sink.",
    "Von {here} nach {there} ist Spielraum, aber von dort geht es nicht weiter zur Senke.",
)
ROOM_TO = Phrase("From {here} there is room to {nodes}.", "Von {here} ist Spielraum nach {nodes}.")
NO_WAY_ON = Phrase("Look at the arcs out of {here}.", "Sehen Sie sich die Pfeile aus {here} an.")
SHORTEST = Phrase("A shortest path is {path}.", "Ein kürzester Weg ist {path}.")
IS_MAXIMAL = Phrase(
    "No path reaches the sink, so the flow is optimal.",
    "Kein Weg erreicht die Senke; der Fluss ist optimal.",
)
WHY_PATH = Phrase(
    "Any path with room adds to the flow, and backward arcs undo a poor earlier choice. Shortest paths keep the number of rounds small.",
    "Jeder Weg mit Spielraum vergrößert den Fluss, und Rückwärtspfeile machen eine ungünstige frühere Wahl rückgängig. Kürzeste Wege halten die Zahl der Runden klein.",
)
DRILL_DELTA = Phrase(
    "How much more can flow along {path}?", "Wie viel kann zusätzlich über {path} fließen?"
)

NODE_MISSING = Phrase("The name of a node is missing here.", "Hier fehlt der Name eines Knotens.")
NO_ARC_HEAD = Phrase(
    "A table of arcs needs the head `{head}`, and a line for each arc.",
    "Eine Pfeiltabelle braucht die Kopfzeile `{head}` und je Pfeil eine Zeile.",
)
WHICH_END = Phrase(
    "The arcs do not tell which node is the `{key}`. Add a line such as `{key}, A`.",
    "Aus den Pfeilen geht nicht hervor, welcher Knoten `{key}` ist. Ergänzen Sie eine Zeile wie `{key}; A`.",
)
NO_SUPPLIES = Phrase(
    "The supplies are missing. Below the arcs, add the head `node, supply` and a line for each node that has one. A demand is negative.",
    "Die Angebote fehlen. Ergänzen Sie unter den Pfeilen die Kopfzeile `Knoten; Angebot` und je Knoten mit Angebot oder Bedarf eine Zeile. Ein Bedarf ist negativ.",
)
FLOW_SUMMARY = Phrase(
    "{n} {n|node|nodes}, {m} {m|arc|arcs}, least cost",
    "{n} Knoten, {m} {m|Pfeil|Pfeile}, geringste Kosten",
)
MAX_FLOW_SUMMARY = Phrase(
    "{n} {n|node|nodes}, {m} {m|arc|arcs}, greatest flow from {source} to {sink}",
    "{n} Knoten, {m} {m|Pfeil|Pfeile}, größter Fluss von {source} nach {sink}",
)
TASK_FLOW = Phrase(
    "Find a flow of least cost with {method}. Give the flow on each arc and the total cost.",
    "Bestimmen Sie mit {method} einen kostenminimalen Fluss. Geben Sie den Fluss auf jedem Pfeil und die Gesamtkosten an.",
)
TASK_MAX_FLOW = Phrase(
    "Find a maximum flow with {method}. Give its value, the flow on each arc and a minimum cut.",
    "Bestimmen Sie mit {method} einen maximalen Fluss. Geben Sie seinen Wert, den Fluss auf jedem Pfeil und einen minimalen Schnitt an.",
)
KEY_CUT = Phrase("minimum cut", "minimaler Schnitt")
RULE_FLOWS = Phrase(
    "Each plus arc of the cycle gains $Δ$, and each minus arc loses it.",
    "Jeder Pluspfeil des Kreises gewinnt $Δ$, jeder Minuspfeil verliert es.",
)
RULE_POTENTIALS = Phrase(
    "The potential is 0 at the extra node and rises along each tree arc by its cost.",
    "Das Potential ist im Zusatzknoten 0 und steigt entlang jedes Baumpfeils um dessen Kosten.",
)
RULE_DELTA = Phrase(
    "The arc with the least room decides: forwards its unused capacity, backwards its flow.",
    "Es entscheidet der Pfeil mit dem kleinsten Spielraum: vorwärts seine freie Kapazität, rückwärts sein Fluss.",
)
