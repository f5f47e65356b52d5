"""The questions about the classical lot size."""

from tutor.core.message import Phrase

FAULT_DIRECTION = Phrase("misjudged where the cost falls", "Verlauf der Kosten falsch beurteilt")
FAULT_CYCLES = Phrase(
    "miscounted the cycles in the lead time", "Zyklen in der Lieferzeit falsch gezählt"
)
DIRECTIONS = {
    "larger": Phrase("larger", "größer"),
    "smaller": Phrase("smaller", "kleiner"),
    "same": Phrase("same", "gleich"),
}
OTHER_WORDS = {
    "larger": ("more", "bigger", "greater", "higher", "mehr", ">"),
    "smaller": ("less", "lower", "weniger", "<"),
    "same": ("the same", "equal", "optimal", "="),
}
ASK_LOT = Phrase(
    "Suppose that you order $Q = {q}$ at a time. Is the best lot `larger`, `smaller` or the `same`?",
    "Angenommen, Sie bestellen jeweils $Q = {q}$. Ist das beste Los `größer`, `kleiner` oder `gleich`?",
)
ASK_STOCK = Phrase(
    "Suppose that you order $Q = {q}$, and half of it, $y = {y}$, goes into stock. Is the best $y$ for this lot `larger`, `smaller` or the `same`?",
    "Angenommen, Sie bestellen $Q = {q}$, und die Hälfte, $y = {y}$, geht ins Lager. Ist das beste $y$ für dieses Los `größer`, `kleiner` oder `gleich`?",
)
HINT_DIRECTION = Phrase(
    "The sign of the derivative by ${x}$ tells which way the cost falls.",
    "Das Vorzeichen der Ableitung nach ${x}$ zeigt, in welcher Richtung die Kosten fallen.",
)
LOOK_LOT = Phrase(
    "Put this $Q$ into $C′(Q) = h/2 − K·μ/Q²$.",
    "Setzen Sie dieses $Q$ in $C′(Q) = h/2 − K·μ/Q²$ ein.",
)
LOOK_STOCK = Phrase(
    "Put these numbers into $∂C/∂y = (h·y − p·(Q − y))/Q$.",
    "Setzen Sie diese Zahlen in $∂C/∂y = (h·y − p·(Q − y))/Q$ ein.",
)
VERDICTS = {
    "larger": Phrase(
        "{slope} is negative, so a larger ${x}$ is cheaper.",
        "{slope} ist negativ; ein größeres ${x}$ ist also günstiger.",
    ),
    "smaller": Phrase(
        "{slope} is positive, so a smaller ${x}$ is cheaper.",
        "{slope} ist positiv; ein kleineres ${x}$ ist also günstiger.",
    ),
    "same": Phrase(
        "{slope}, so this ${x}$ is the best.", "{slope}; dieses ${x}$ ist also das beste."
    ),
}
WHY_LOT = Phrase(
    "A larger lot needs fewer orders but more stock. The best lot balances the two costs.",
    "Ein größeres Los braucht weniger Bestellungen, aber mehr Lager. Beim besten Los halten sich beide Kosten die Waage.",
)
WHY_STOCK = Phrase(
    "Each unit of a lot either waits in the store or is waited for. The dearer of the two gets the smaller share.",
    "Jede Einheit eines Loses liegt entweder im Lager oder wird nachgeliefert. Was teurer ist, erhält den kleineren Anteil.",
)
ASK_CYCLES = Phrase(
    "An order takes $λ = {lead}$ to arrive. How many earlier orders arrive in the meantime?",
    "Eine Bestellung trifft nach $λ = {lead}$ ein. Wie viele frühere Bestellungen treffen in der Zwischenzeit ein?",
)
HINT_CYCLES = Phrase(
    "One arrives in each whole cycle that the lead time holds.",
    "In jedem vollen Zyklus, den die Lieferzeit umfasst, trifft eine ein.",
)
LOOK_CYCLES = Phrase(
    "Divide {lead} by the length of a cycle, {period}, and round down.",
    "Teilen Sie {lead} durch die Zykluslänge {period} und runden Sie ab.",
)
CYCLES_ARE = Phrase(
    "The lead time holds {count} whole {count|cycle|cycles}.",
    "Die Lieferzeit umfasst {count} {count|vollen Zyklus|volle Zyklen}.",
)
TOO_MANY = Phrase(
    "{count} {count|cycle takes|cycles take} {time}, which is more than $λ = {lead}$.",
    "{count} {count|Zyklus dauert|Zyklen dauern} {time}, also länger als $λ = {lead}$.",
)
TOO_FEW = Phrase(
    "There are more: {count} {count|cycle takes|cycles take} {time}, which fits into $λ = {lead}$.",
    "Es sind mehr: {count} {count|Zyklus dauert|Zyklen dauern} {time}, und das passt in $λ = {lead}$.",
)
WHY_CYCLES = Phrase(
    "Orders that are under way cover part of the demand in the lead time. The stock need only cover the rest.",
    "Bestellungen, die schon unterwegs sind, decken einen Teil der Nachfrage in der Lieferzeit. Der Bestand muss nur den Rest decken.",
)
RULE_QUANTITY = Phrase(
    "Set the derivative of the cost to 0, and solve for $Q$.",
    "Setzen Sie die Ableitung der Kosten gleich 0 und lösen Sie nach $Q$ auf.",
)
RULE_TIMING = Phrase(
    "A cycle lasts until the demand has used up one lot.",
    "Ein Zyklus dauert, bis die Nachfrage ein Los verbraucht hat.",
)
