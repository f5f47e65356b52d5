from tutor.core.message import Phrase
from tutor.document.messages import BY_TABLEAU

TITLES = {
    "modi": Phrase("the MODI (u-v) method", "der MODI-Methode (u-v-Methode)"),
    "stepping-stone": Phrase("the stepping-stone method", "der Stepping-Stone-Methode"),
    "simplex": BY_TABLEAU,
    "start-only": Phrase(
        "an opening rule alone", "einem Eröffnungsverfahren, ohne den Plan zu verbessern"
    ),
    "u-v": Phrase("the u-v method, which is MODI", "der u-v-Methode, also MODI"),
}
BY_START = Phrase("Begin with {plan}.", "Beginnen Sie mit dem {plan}.")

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
SOLVED_FOR_BASIS = Phrase(
    "Solve the equations for the basic cells; one equation is redundant. An empty cell's column then holds 1 for the minus cells of its loop and −1 for the plus cells.",
    "Die Gleichungen werden nach den Basisfeldern aufgelöst; eine ist redundant. Die Spalte eines leeren Feldes enthält dann 1 für die Minusfelder seines Kreises und −1 für die Plusfelder.",
)
SAME_PRICES = Phrase(
    "The objective row, for {objective}, holds just the shadow prices in brackets above{sign}.",
    "In der Zielzeile, für {objective}, stehen genau die eingeklammerten Schattenpreise von oben{sign}.",
)
TABLEAU_OBJECTIVES = {
    "max": Phrase("the negative of the total cost", "die negativen Gesamtkosten"),
    "min": Phrase("the total cost", "die Gesamtkosten"),
}
OTHER_SIGN = Phrase(", with the opposite sign", ", mit umgekehrtem Vorzeichen")
FORBIDDEN_IS_ARTIFICIAL = Phrase(
    "A forbidden cell acts as an artificial variable of the big-M method: once out of the basis, it stays out.",
    "Ein gesperrtes Feld wirkt wie eine künstliche Variable der M-Methode: Hat es die Basis verlassen, bleibt es draußen.",
)
ANOTHER_OPTIMUM = Phrase("Another optimal plan", "Ein weiterer optimaler Plan")
MOVE_FOR_FREE = Phrase(
    "The costs round the loop {loop} cancel, so moving {delta} round it changes the plan but not $z$.",
    "Die Kosten entlang des Kreises {loop} heben sich auf. Verschiebt man {delta} entlang des Kreises, ändert sich der Plan, aber nicht $z$.",
)

OPTIMAL = {
    "min": Phrase("The least total cost is {z}.", "Die kleinsten Gesamtkosten sind {z}."),
    "max": Phrase("The greatest total profit is {z}.", "Der größte Gesamtgewinn ist {z}."),
}
FEASIBLE = {
    "min": Phrase(
        "This plan costs {z}. It is not proved optimal.",
        "Dieser Plan kostet {z}. Ob er optimal ist, ist nicht bewiesen.",
    ),
    "max": Phrase(
        "This plan has the profit {z}. It is not proved optimal.",
        "Dieser Plan bringt den Gewinn {z}. Ob er optimal ist, ist nicht bewiesen.",
    ),
}
_ROUTE = (
    Phrase("route", "Verbindung"),
    Phrase("amount", "Menge"),
    Phrase("per unit", "je Einheit"),
)
SHIPMENT_HEAD = {
    "min": (*_ROUTE, Phrase("cost", "Kosten")),
    "max": (*_ROUTE, Phrase("profit", "Gewinn")),
}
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
    "The basis of the last plan as a tree, with its amounts.",
    "Die Basis des letzten Plans als Baum, mit den Mengen.",
)
ZERO_DASHED = Phrase("A basis zero is dashed.", "Eine Basisnull ist gestrichelt.")
DUMMY_DRAWN = (
    Phrase(
        "{name} is the dummy source: what comes from it is not delivered.",
        "{name} ist der fiktive Anbieter: Was von ihm kommt, wird nicht geliefert.",
    ),
    Phrase(
        "{name} is the dummy destination: what goes to it stays at its source.",
        "{name} ist der fiktive Abnehmer: Was an ihn geht, bleibt beim Anbieter.",
    ),
)
SUMMARY = Phrase(
    "{m} {m|source|sources} with a supply of {supply}, {n} {n|destination|destinations} with a demand of {demand}, {sense}",
    "{m} Anbieter mit dem Angebot {supply}, {n} Abnehmer mit dem Bedarf {demand}, {sense}",
)
