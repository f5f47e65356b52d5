from tutor.core.message import Phrase

TITLES = {
    "modi": Phrase("the MODI (u-v) method", "der MODI-Methode (u-v-Methode)"),
    "stepping-stone": Phrase("the stepping-stone method", "der Stepping-Stone-Methode"),
    "simplex": Phrase("the ordinary simplex tableau", "dem gewöhnlichen Simplextableau"),
    "start-only": Phrase(
        "an opening rule alone", "einem Eröffnungsverfahren, ohne den Plan zu verbessern"
    ),
    "u-v": Phrase("the u-v method, which is MODI", "der u-v-Methode, also MODI"),
}
BY_START = Phrase("Begin with {plan}.", "Beginnen Sie mit dem {plan}.")

# Reading
NO_SHORTAGE = Phrase(
    "The shortage costs play no part, because the supply covers the demand.",
    "Die Fehlmengenkosten spielen keine Rolle, weil das Angebot den Bedarf deckt.",
)
TITLE_SAYS_MAX = Phrase(
    "The table is maximised, because its title says `{word}`.",
    "Die Tabelle wird maximiert, weil in ihrer Überschrift `{word}` steht.",
)
NO_MARGINS = Phrase(
    "A transport table needs costs, a last column of supplies and a last row of demands.",
    "Eine Transporttabelle braucht Kosten, eine letzte Spalte mit dem Angebot und eine letzte Zeile mit dem Bedarf.",
)
NO_DEMAND_ROW = Phrase(
    "The row of demands is missing. Add it below the table, labelled `demand`.",
    "Die Bedarfszeile fehlt. Ergänzen Sie sie unter der Tabelle, beschriftet mit `Bedarf`.",
)
NO_SUPPLY_COLUMN = Phrase(
    "The column of supplies is missing. Add it beside the table, headed `supply`.",
    "Die Angebotsspalte fehlt. Ergänzen Sie sie neben der Tabelle, überschrieben mit `Angebot`.",
)
MARGINS_ASSUMED = Phrase(
    "Read as a transport table, with the supplies in the last column and the demands in the last row.",
    "Gelesen als Transporttabelle, mit dem Angebot in der letzten Spalte und dem Bedarf in der letzten Zeile.",
)
ODD_CORNER = Phrase(
    "The corner holds {found}, which is neither the total supply nor the total demand. Check the margins.",
    "In der Ecke steht {found}; das ist weder das Gesamtangebot noch der Gesamtbedarf. Prüfen Sie die Ränder.",
)
PLAN_AND_START = Phrase(
    "`--plan` and `--start` both give the first plan. Leave one out.",
    "`--plan` und `--start` legen beide den ersten Plan fest. Lassen Sie eines weg.",
)
NO_PLAN = Phrase(
    "No plan was found. Write one line per source with one amount per destination, and `-` for an empty cell.",
    "Kein Plan gefunden. Schreiben Sie je Anbieter eine Zeile mit einer Menge je Abnehmer und `-` für ein leeres Feld.",
)
ROW_LENGTH = Phrase(
    "This row has {found} {found|cell|cells}, but {expected} are needed. Write `-` for an empty cell.",
    "Diese Zeile hat {found} {found|Feld|Felder}; nötig sind {expected}. Schreiben Sie `-` für ein leeres Feld.",
)
ROW_COUNT = Phrase(
    "The plan that begins here has {found} {found|row|rows}, but {expected} are needed.",
    "Der Plan, der hier beginnt, hat {found} {found|Zeile|Zeilen}; nötig sind {expected}.",
)
SEVERAL_PLANS = Phrase(
    "A second plan begins here, but `--plan` takes one. `lp-tutor check` marks a series of plans.",
    "Hier beginnt ein zweiter Plan, aber `--plan` nimmt nur einen. Eine Folge von Plänen korrigiert `lp-tutor check`.",
)
NEGATIVE_AMOUNT = Phrase("The amount {x} is negative.", "Die Menge {x} ist negativ.")
WRONG_SUM = (
    Phrase(
        "The row {line} adds up to {found}, but its supply is {wanted}.",
        "Die Zeile {line} ergibt {found}, aber ihr Angebot ist {wanted}.",
    ),
    Phrase(
        "The column {line} adds up to {found}, but its demand is {wanted}.",
        "Die Spalte {line} ergibt {found}, aber ihr Bedarf ist {wanted}.",
    ),
)
NOT_BASIC = Phrase(
    "This is no basic solution: {x} closes a loop of used cells. Shift amounts round that loop until one of its cells is empty.",
    "Das ist keine Basislösung: {x} schließt einen Kreis belegter Felder. Verschieben Sie Mengen entlang dieses Kreises, bis ein Feld leer ist.",
)

# The problem
SUPPLY = Phrase("supply", "Angebot")
DEMAND = Phrase("demand", "Bedarf")
STATEMENT = {
    "min": Phrase(
        "Ship from the sources (rows) to the destinations (columns) at the least total cost. The table gives the cost per unit.",
        "Liefern Sie von den Anbietern (Zeilen) an die Abnehmer (Spalten) zu möglichst kleinen Gesamtkosten. Die Tabelle nennt die Kosten je Einheit.",
    ),
    "max": Phrase(
        "Ship from the sources (rows) to the destinations (columns) for the greatest total profit. The table gives the profit per unit.",
        "Liefern Sie von den Anbietern (Zeilen) an die Abnehmer (Spalten) mit möglichst großem Gesamtgewinn. Die Tabelle nennt den Gewinn je Einheit.",
    ),
}
DASHES = Phrase("A dash marks a forbidden route.", "Ein Strich markiert eine gesperrte Verbindung.")
SHORTAGE_COSTS = Phrase("Cost per missing unit: {costs}.", "Kosten je fehlender Einheit: {costs}.")
NOT_ALLOWED = Phrase("none may be missing", "es darf nichts fehlen")
BALANCED = Phrase(
    "Supply and demand both add up to {total}: the problem is balanced.",
    "Angebot und Bedarf ergeben beide {total}: Das Problem ist ausgeglichen.",
)
PREPARING = Phrase("The table to work on", "Die Arbeitstabelle")
DUMMY_COLUMN = Phrase(
    "Supply exceeds demand by {gap}. The dummy destination {name} takes that at no cost; it stands for what stays at the sources.",
    "Das Angebot übersteigt den Bedarf um {gap}. Der fiktive Abnehmer {name} nimmt das kostenlos auf; er steht für das, was bei den Anbietern bleibt.",
)
DUMMY_ROW = Phrase(
    "Demand exceeds supply by {gap}. The dummy source {name} supplies that at no cost; it stands for what is not delivered.",
    "Der Bedarf übersteigt das Angebot um {gap}. Der fiktive Anbieter {name} liefert das kostenlos; er steht für die Fehlmenge.",
)
DUMMY_ROW_COSTS = Phrase(
    "Demand exceeds supply by {gap}. The dummy source {name} supplies that at the shortage costs; it stands for what is not delivered.",
    "Der Bedarf übersteigt das Angebot um {gap}. Der fiktive Anbieter {name} liefert das zu den Fehlmengenkosten; er steht für die Fehlmenge.",
)
NEGATED = Phrase(
    "Profits count as negative costs, so the least $z$ is minus the greatest profit.",
    "Gewinne zählen als negative Kosten; das kleinste $z$ ist also der größte Gewinn mit umgekehrtem Vorzeichen.",
)
COSTS_M = Phrase(
    "A forbidden cell costs $M$, which is larger than any number. It is used only if there is no other way.",
    "Ein gesperrtes Feld kostet $M$, mehr als jede Zahl. Es wird nur belegt, wenn es nicht anders geht.",
)

# Opening rules
OPENING = {
    "northwest": Phrase("The north-west corner rule", "Die Nordwesteckenregel"),
    "least-cost": Phrase("The least-cost rule", "Die Minimale-Kosten-Regel"),
    "vogel": Phrase("Vogel's approximation", "Die Vogelsche Approximation"),
    "vogel-static": Phrase(
        "Vogel's approximation, static", "Die Vogelsche Approximation, statisch"
    ),
}
OPENING_RULE = {
    "northwest": Phrase(
        "Ship as much as possible through the top left open cell, then strike the row or column that is used up.",
        "Über das offene Feld links oben wird so viel wie möglich geliefert; dann wird die erschöpfte Zeile oder Spalte gestrichen.",
    ),
    "least-cost": Phrase(
        "Ship as much as possible through the cheapest open cell, then strike the row or column that is used up.",
        "Über das billigste offene Feld wird so viel wie möglich geliefert; dann wird die erschöpfte Zeile oder Spalte gestrichen.",
    ),
    "vogel": Phrase(
        "A line's difference $D$ is the gap between its two cheapest open cells. In the line with the largest, ship as much as possible through the cheapest cell.",
        "Die Differenz $D$ einer Linie ist der Abstand ihrer beiden billigsten offenen Felder. In der Linie mit der größten wird über das billigste Feld so viel wie möglich geliefert.",
    ),
    "vogel-static": Phrase(
        "A line's difference $D$ is the gap between its two cheapest cells, worked out only once. In the open line with the largest, ship as much as possible through the cheapest open cell.",
        "Die Differenz $D$ einer Linie ist der Abstand ihrer beiden billigsten Felder und wird nur einmal berechnet. In der offenen Linie mit der größten wird über das billigste offene Feld so viel wie möglich geliefert.",
    ),
}
LINE = (Phrase("row {name}", "Zeile {name}"), Phrase("column {name}", "Spalte {name}"))
LEFT = Phrase("left", "Rest")
IS_NORTHWEST = Phrase("The corner is {x}.", "Die Ecke ist {x}.")
IS_CHEAPEST = Phrase("{x} is cheapest, at {c}.", "{x} ist mit {c} am billigsten.")
LAST_LINE = Phrase(
    "In the one line left, {x} is cheapest, at {c}.",
    "In der letzten offenen Linie ist {x} mit {c} am billigsten.",
)
IS_URGENT = Phrase(
    "The largest difference is {d}, in {line}; there {x} is cheapest, at {c}.",
    "Die größte Differenz ist {d}, in {line}; dort ist {x} mit {c} am billigsten.",
)
STRIKE = Phrase(
    "Strike {struck}; {other} has {left} left.",
    "{struck} wird gestrichen; in {other} {left|bleibt|bleiben} {left}.",
)
STRIKE_ONE = Phrase(
    "Both lines run out, but only {struck} is struck; {other} stays open with 0.",
    "Beide Linien sind erschöpft, gestrichen wird aber nur {struck}; {other} bleibt mit 0 offen.",
)
ALL_SHIPPED = Phrase("Everything is shipped.", "Alles ist verteilt.")
BASIS_ZERO = Phrase("The 0 belongs to the basis.", "Die 0 gehört zur Basis.")
OPENING_PLAN = Phrase("The opening plan", "Der Startplan")
GIVEN_PLAN = Phrase("The given plan", "Der gegebene Plan")
TABLEAU_KEY = Phrase(
    "Each cell has its cost in the top left corner. The cells with an amount, ${m} + {n} − 1 = {k}$ of them, are the basis.",
    "In jedem Feld stehen links oben die Kosten. Die Felder mit einer Menge, ${m} + {n} − 1 = {k}$ an der Zahl, bilden die Basis.",
)
ZEROS_ADDED = Phrase(
    "The plan is degenerate. {cells} {cells|completes|complete} the basis with the amount 0.",
    "Der Plan ist entartet. {cells} {cells|ergänzt|ergänzen} die Basis mit der Menge 0.",
)
REPAIR = Phrase(
    "This plan uses a forbidden route, so it is no solution yet. The MODI method goes on until it uses none.",
    "Dieser Plan nutzt eine gesperrte Verbindung und ist noch keine Lösung. Die MODI-Methode rechnet weiter, bis keine mehr belegt ist.",
)

# Plans
PLAN = Phrase("Plan {n}", "Plan {n}")
POTENTIALS_FIRST = Phrase(
    "On the basis $u_i + v_j = c_ij$. One potential is set to 0, and the others follow one by one:",
    "Auf der Basis gilt $u_i + v_j = c_ij$. Ein Potential wird 0 gesetzt, die anderen folgen nacheinander:",
)
POTENTIALS = Phrase("Potentials:", "Potentiale:")
PRICES_FIRST = Phrase(
    "An empty cell's shadow price $B_ij = c_ij − u_i − v_j$ is what one unit through it adds to $z$. The tableau shows it in brackets.",
    "Der Schattenpreis $B_ij = c_ij − u_i − v_j$ eines leeren Feldes gibt an, was eine Einheit dort zu $z$ hinzufügt. Im Tableau steht er in Klammern.",
)
PRICES = Phrase("Shadow prices:", "Schattenpreise:")
BY_LOOPS_FIRST = Phrase(
    "An empty cell closes one loop with basic cells, which gain and lose a unit in turn. The costs with those signs add up to its shadow price, which the tableau shows in brackets.",
    "Ein leeres Feld schließt genau einen Kreis mit Basisfeldern, die abwechselnd eine Einheit gewinnen und verlieren. Die Kosten mit diesen Vorzeichen ergeben seinen Schattenpreis; im Tableau steht er in Klammern.",
)
BY_LOOPS = Phrase("The loops of the empty cells:", "Die Kreise der leeren Felder:")
LOOP = Phrase("loop", "Kreis")
SHADOW_PRICE = Phrase("shadow price", "Schattenpreis")
ENTERS = Phrase(
    "{x} enters: {price} is the most negative shadow price.",
    "{x} wird aufgenommen: {price} ist der kleinste Schattenpreis.",
)
ENTERS_FIRST = Phrase(
    "{x} enters: {price} is the first negative shadow price.",
    "{x} wird aufgenommen: {price} ist der erste negative Schattenpreis.",
)
ENTERS_ANY = Phrase(
    "{x} enters: its shadow price {price} is negative.",
    "{x} wird aufgenommen: Sein Schattenpreis {price} ist negativ.",
)
ITS_LOOP = Phrase("Its loop is {loop}.", "Der Kreis dazu ist {loop}.")
LEAVES = Phrase(
    "{x} leaves: of the minus cells it holds the least, $Δ = {least}$.",
    "{x} verlässt die Basis: Unter den Minusfeldern hat es die kleinste Menge, $Δ = {least}$.",
)
STAYS_AT_ZERO = Phrase(
    "{cells} {cells|stays|stay} in the basis with 0.",
    "{cells} {cells|bleibt|bleiben} mit 0 in der Basis.",
)
DEGENERATE = Phrase(
    "Only the basis changes, not the plan.", "Nur die Basis ändert sich, nicht der Plan."
)
CYCLING = Phrase(
    "This is the basis of plan {n} again: the method is cycling. From here on the first negative cell enters (Bland's rule).",
    "Das ist wieder die Basis von Plan {n}: Das Verfahren kreist. Ab jetzt wird das erste negative Feld aufgenommen (Regel von Bland).",
)
PLAN_OPTIMAL = Phrase(
    "No shadow price is negative, so the plan is optimal.",
    "Kein Schattenpreis ist negativ; der Plan ist optimal.",
)
ONLY_PLAN = Phrase(
    "Every cell is basic, so there is no other plan.",
    "Jedes Feld ist in der Basis; einen anderen Plan gibt es nicht.",
)
STILL_FORBIDDEN = Phrase(
    "No shadow price is negative, yet the forbidden {cells|cell|cells} {cells} {cells|is|are} still used. So no plan can do without a forbidden route.",
    "Kein Schattenpreis ist negativ, und doch {cells|ist das gesperrte Feld|sind die gesperrten Felder} {cells} noch belegt. Kein Plan kommt also ohne gesperrte Verbindung aus.",
)
TRIAL_NEGATIVE = Phrase("{cells} would be negative.", "{cells} {cells|wäre|wären} negativ.")
TRIAL_DEARER = Phrase("The total cost would rise.", "Die Gesamtkosten würden steigen.")
AS_TABLEAU = Phrase("The same plan as a simplex tableau", "Derselbe Plan als Simplextableau")
SAME_PRICES = Phrase(
    "Solve the equations for the basic cells; one equation is redundant. An empty cell's column then holds 1 for the minus cells of its loop and −1 for the plus cells. The objective row, for the negative of the total cost, holds just the shadow prices in brackets above.",
    "Die Gleichungen werden nach den Basisfeldern aufgelöst; eine ist redundant. Die Spalte eines leeren Feldes enthält dann 1 für die Minusfelder seines Kreises und −1 für die Plusfelder. In der Zielzeile, für die negativen Gesamtkosten, stehen genau die eingeklammerten Schattenpreise von oben.",
)
FORBIDDEN_IS_ARTIFICIAL = Phrase(
    "A forbidden cell acts as an artificial variable of the big-M method: once out of the basis, it stays out.",
    "Ein gesperrtes Feld wirkt wie eine künstliche Variable der M-Methode: Hat es die Basis verlassen, bleibt es draußen.",
)
ANOTHER_OPTIMUM = Phrase("Another optimal plan", "Ein weiterer optimaler Plan")
MOVE_FOR_FREE = Phrase(
    "The costs round the loop {loop} cancel, so moving {delta} round it changes the plan but not $z$.",
    "Die Kosten entlang des Kreises {loop} heben sich auf. Verschiebt man {delta} entlang des Kreises, ändert sich der Plan, aber nicht $z$.",
)

# The answer
OPTIMAL = {
    "min": Phrase("The least total cost is {z}.", "Die kleinsten Gesamtkosten sind {z}."),
    "max": Phrase("The greatest total profit is {z}.", "Der größte Gesamtgewinn ist {z}."),
}
FEASIBLE = Phrase(
    "This plan has the total {z}. It is not proved optimal.",
    "Dieser Plan hat den Gesamtwert {z}. Ob er optimal ist, ist nicht bewiesen.",
)
_ROUTE = (
    Phrase("route", "Verbindung"),
    Phrase("amount", "Menge"),
    Phrase("per unit", "je Einheit"),
)
SHIPMENT_HEAD = {
    "min": (*_ROUTE, Phrase("cost", "Kosten")),
    "max": (*_ROUTE, Phrase("profit", "Gewinn")),
}
KEPT = Phrase("{name} keeps {amount}.", "{name} behält {amount}.")
SHORT = Phrase("{name} is short of {amount}.", "Bei {name} {amount|fehlt|fehlen} {amount}.")
SHORT_AT_COST = Phrase(
    "{name} is short of {amount}, which costs {cost}.",
    "Bei {name} {amount|fehlt|fehlen} {amount}; das kostet {cost}.",
)
UNIQUE = Phrase("This optimal plan is the only one.", "Das ist der einzige optimale Plan.")
NOT_UNIQUE = Phrase("There are other optimal plans.", "Es gibt weitere optimale Pläne.")
VERIFIED = Phrase(
    "Certificate verified in exact arithmetic: the plan is feasible, and the potentials prove that none is better.",
    "Zertifikat exakt geprüft: Der Plan ist zulässig, und die Potentiale beweisen, dass keiner besser ist.",
)
INFEASIBLE = Phrase(
    "No plan avoids the forbidden routes.", "Kein Plan kommt ohne die gesperrten Verbindungen aus."
)
BOTTLENECK = Phrase(
    "{columns} {columns|needs|need} {demand}, but can be served only by {rows}, with a supply of {supply}.",
    "{columns} {columns|braucht|brauchen} {demand}, {columns|kann|können} aber nur von {rows} beliefert werden, mit einem Angebot von {supply}.",
)
CUT_OFF = Phrase(
    "{columns} needs {demand}, but every route to it is forbidden.",
    "{columns} braucht {demand}, aber jede Verbindung dorthin ist gesperrt.",
)
IS_THE_SHORTAGE = Phrase(
    "{name} is the dummy source: the amount that must go missing when all supply is shipped.",
    "{name} ist der fiktive Anbieter: die Fehlmenge, wenn das ganze Angebot ausgeliefert wird.",
)
CAPTION = Phrase(
    "The basis of the last plan as a tree, with its amounts. A basis zero is dashed.",
    "Die Basis des letzten Plans als Baum, mit den Mengen. Eine Basisnull ist gestrichelt.",
)

# Questions
FAULT_STRUCK = Phrase("used a struck line", "gestrichene Linie benutzt")
FAULT_RULE = Phrase("departed from the opening rule", "vom Eröffnungsverfahren abgewichen")
FAULT_BASIC = Phrase("chose a basic cell to enter", "Basisfeld zur Aufnahme gewählt")
FAULT_NOT_IMPROVING = Phrase("chose a cell that saves nothing", "Feld ohne Ersparnis gewählt")
FAULT_TOO_EARLY = Phrase("stopped too early", "zu früh aufgehört")
FAULT_NOT_MINUS = Phrase("chose no minus cell of the loop", "kein Minusfeld des Kreises gewählt")
FAULT_NOT_LEAST = Phrase("missed the least amount", "kleinste Menge übersehen")
ASK_CELL = Phrase(
    "Which cell is filled next? Give row and column, as `1,2`.",
    "Welches Feld wird als nächstes belegt? Nennen Sie Zeile und Spalte, etwa `1,2`.",
)
LOOK_IN = Phrase("Look in {line}.", "Suchen Sie in {line}.")
WHY_OPENING = {
    "northwest": Phrase(
        "The rule ignores the costs. Its only aim is a basis: each step strikes one line, so no loop can form.",
        "Die Regel beachtet die Kosten nicht. Sie soll nur eine Basis liefern: Jeder Schritt streicht eine Linie, also entsteht kein Kreis.",
    ),
    "least-cost": Phrase(
        "Cheap routes come first. That usually gives a good start, but can leave dear ones for the end.",
        "Billige Verbindungen kommen zuerst. Das gibt meist einen guten Start, kann aber teure für den Schluss übrig lassen.",
    ),
    "vogel": Phrase(
        "A difference is what each unit costs extra if the line misses its cheapest cell. The line with most to lose is served first.",
        "Eine Differenz sagt, was jede Einheit mehr kostet, wenn die Linie ihr billigstes Feld verpasst. Wer am meisten zu verlieren hat, kommt zuerst.",
    ),
}
IS_STRUCK = Phrase(
    "{x} lies in {line}, which is struck.", "{x} liegt in {line}, und die ist gestrichen."
)
NOT_NORTHWEST = Phrase(
    "There is an open cell above {x} or to its left.",
    "Über {x} oder links davon ist noch ein Feld offen.",
)
NOT_CHEAPEST = Phrase(
    "{x} costs {c}, but the rule has a cheaper cell to choose.",
    "{x} kostet {c}, aber der Regel steht ein billigeres Feld zur Wahl.",
)
NOT_URGENT = Phrase(
    "The row of {x} has the difference {row} and its column {column}. Another line has a larger one.",
    "Die Zeile von {x} hat die Differenz {row}, die Spalte {column}. Eine andere Linie hat eine größere.",
)
ASK_ENTER = Phrase(
    "Which cell enters the basis? Or is the plan `optimal`?",
    "Welches Feld wird in die Basis aufgenommen? Oder ist der Plan `optimal`?",
)
HINT_ENTER = Phrase(
    "The empty cell with the most negative shadow price enters. If none is negative, the plan is optimal.",
    "Aufgenommen wird das leere Feld mit dem kleinsten negativen Schattenpreis. Ist keiner negativ, ist der Plan optimal.",
)
NEGATIVE_PRICES = Phrase("Negative: {prices}.", "Negativ: {prices}.")
LOOK_AT_SIGNS = Phrase(
    "Look at the signs of the numbers in brackets.",
    "Achten Sie auf die Vorzeichen der Zahlen in Klammern.",
)
WHY_ENTER = Phrase(
    "A shadow price is the change in total cost for each unit sent round the cell's loop. Only a negative one saves anything.",
    "Ein Schattenpreis ist die Änderung der Gesamtkosten je Einheit, die um den Kreis des Feldes läuft. Nur ein negativer spart etwas.",
)
NOT_OPTIMAL_YET = Phrase(
    "Not yet: {count} shadow {count|price is|prices are} still negative.",
    "Noch nicht: {count} {count|Schattenpreis ist|Schattenpreise sind} noch negativ.",
)
IS_BASIC = Phrase("{x} is in the basis already.", "{x} ist schon in der Basis.")
NOT_IMPROVING = Phrase(
    "{x} has the shadow price {price}, so using it does not lower the cost.",
    "{x} hat den Schattenpreis {price}; es zu belegen senkt die Kosten also nicht.",
)
ASK_LEAVE = Phrase(
    "{x} enters. Which cell leaves?", "{x} wird aufgenommen. Welches Feld verlässt die Basis?"
)
HINT_LEAVE = Phrase(
    "Go from the new cell along rows and columns in turn, turning only at basic cells, until you are back. Mark +, −, +, − and take the least minus cell.",
    "Gehen Sie vom neuen Feld abwechselnd waagerecht und senkrecht, mit Ecken nur auf Basisfeldern, bis Sie zurück sind. Markieren Sie +, −, +, − und nehmen Sie das kleinste Minusfeld.",
)
WHY_LEAVE = Phrase(
    "What the new cell gains, each minus cell loses. The first to reach 0 sets the limit.",
    "Was das neue Feld gewinnt, verliert jedes Minusfeld. Das erste, das 0 erreicht, setzt die Grenze.",
)
IS_PLUS = Phrase(
    "{x} is a plus cell of the loop: its amount grows.",
    "{x} ist ein Plusfeld des Kreises: Seine Menge wächst.",
)
OFF_LOOP = Phrase(
    "{x} is not on the loop of {enter}, so it does not change.",
    "{x} liegt nicht auf dem Kreis von {enter} und ändert sich nicht.",
)
NOT_LEAST = Phrase(
    "To empty {x} you must move {amount}, but then {other} falls to {left}.",
    "Um {x} zu leeren, müssen Sie {amount} verschieben; dann fällt aber {other} auf {left}.",
)
DRILL_AMOUNT = Phrase("How much goes through {x}?", "Wie viel wird über {x} geliefert?")
DRILL_DIFFERENCES = Phrase("The new differences of {lines}?", "Die neuen Differenzen von {lines}?")
DRILL_POTENTIALS = Phrase(
    "With ${anchor} = 0$, what are {names} for this basis?",
    "Wie lauten {names} für diese Basis, mit ${anchor} = 0$?",
)
DRILL_PRICES = Phrase("The shadow prices {names}?", "Die Schattenpreise {names}?")
DRILL_LOOP = Phrase("The new amounts {names}?", "Die neuen Mengen {names}?")

# Marking
PLAN_OF = {
    "northwest": Phrase("the north-west corner plan", "Plan nach der Nordwesteckenregel"),
    "least-cost": Phrase("the least-cost plan", "Plan nach der Minimale-Kosten-Regel"),
    "vogel": Phrase("Vogel's plan", "Plan nach Vogel"),
    "vogel-static": Phrase("Vogel's static plan", "Plan nach Vogel (statisch)"),
    "given": Phrase("the given plan", "Plan der Aufgabe"),
}
FOLLOWS = Phrase("this is {rule}.", "Das ist der {rule}.")
ANY_START = Phrase("a basic feasible plan.", "Eine zulässige Basislösung.")
START_GIVES = Phrase("{rule} has {value}", "der {rule} hat {value}")
PIVOT_RIGHT = Phrase(
    "{enter} enters and {leave} leaves.", "{enter} wird aufgenommen, {leave} verlässt die Basis."
)
SEVERAL_PIVOTS = Phrase(
    "a cheaper basic plan, but more than one pivot away.",
    "Eine billigere Basislösung, aber mehr als einen Austauschschritt entfernt.",
)
REPEATED = Phrase("the same plan again.", "Derselbe Plan noch einmal.")
CELL_WRONG = Phrase(
    "Row {row}, column {column}: you have {found}, but {how}.",
    "Zeile {row}, Spalte {column}: Sie haben {found}, aber {how}.",
)
Z_WRONG = Phrase("Your total is {found}, but {how}.", "Ihre Summe ist {found}, aber {how}.")
POTENTIAL_WRONG = Phrase(
    "You have ${name} = {found}$; right is {how}.",
    "Sie haben ${name} = {found}$; richtig ist {how}.",
)
NOT_FINISHED = Phrase(
    "The last plan is not optimal: ${b} = {price}$.",
    "Der letzte Plan ist nicht optimal: ${b} = {price}$.",
)
CAUSES = {
    "opening": Phrase("a slip in the opening rule", "ein Fehler im Eröffnungsverfahren"),
    "loop": Phrase(
        "Δ was not added and subtracted in turn",
        "Δ wurde nicht abwechselnd addiert und subtrahiert",
    ),
    "off-loop": Phrase(
        "a cell off the loop was changed", "ein Feld außerhalb des Kreises wurde verändert"
    ),
    "enter": Phrase(
        "a wrong shadow price or sign", "ein falscher Schattenpreis oder ein falsches Vorzeichen"
    ),
    "leave": Phrase(
        "Δ is not the least amount of the minus cells",
        "Δ ist nicht die kleinste Menge der Minusfelder",
    ),
    "sum": Phrase("a slip in the sum", "ein Rechenfehler in der Summe"),
    "price": Phrase("a wrong potential or sign", "ein falsches Potential oder Vorzeichen"),
    "uv": Phrase("a slip in solving the equations", "ein Rechenfehler beim Lösen der Gleichungen"),
}
