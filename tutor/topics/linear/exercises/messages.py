from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.message import Phrase

CONVERT = {
    "canonical": Phrase(
        "Bring the problem to canonical form.", "Bringen Sie das Problem in kanonische Form."
    ),
    "normal": Phrase("Bring the problem to normal form.", "Bringen Sie das Problem in Normalform."),
    "max": Phrase(
        "Write the problem as a maximum problem with only $≤$ rows.",
        "Schreiben Sie das Problem als Maximumproblem mit $≤$ in jeder Zeile.",
    ),
}
GRAPHICAL = Phrase(
    "Draw the feasible region and solve the problem graphically.",
    "Zeichnen Sie den zulässigen Bereich und lösen Sie das Problem grafisch.",
)
STATE_DUAL = Phrase("State the dual problem.", "Stellen Sie das duale Problem auf.")
SOLVE_DUAL = Phrase(
    "Give its solution, if it has one, and check complementary slackness.",
    "Geben Sie seine Lösung an, falls es eine hat, und prüfen Sie den komplementären Schlupf.",
)
TEST_POINT = Phrase(
    "Use complementary slackness to decide whether {point} is optimal.",
    "Entscheiden Sie mit dem komplementären Schlupf, ob {point} optimal ist.",
)
TEST_BOUND = Phrase(
    "Which bound do the multipliers {bound} prove, if any?",
    "Welche Schranke beweisen die Faktoren {bound}, wenn überhaupt?",
)
SENSITIVITY = Phrase(
    "Give the shadow prices, and the range of each right-hand side and each cost in which the optimal basis stays.",
    "Bestimmen Sie die Schattenpreise und für jede rechte Seite und jeden Zielfunktionskoeffizienten den Bereich, in dem die optimale Basis bleibt.",
)
WHATIF = Phrase(
    "{changes} Go on from the final tableau to the new answer.",
    "{changes} Rechnen Sie vom Endtableau aus bis zum neuen Ergebnis.",
)
RHS_BECOMES = Phrase(
    "The right-hand side of {row} becomes {value}.",
    "Die rechte Seite von {row} beträgt nun {value}.",
)
COST_BECOMES = Phrase(
    "The objective coefficient of ${x}$ becomes {value}.",
    "Der Zielfunktionskoeffizient von ${x}$ beträgt nun {value}.",
)
VARIABLE_JOINS = Phrase(
    "A variable ${x} ≥ 0$ with the objective coefficient {cost} is added ({column}).",
    "Eine Variable ${x} ≥ 0$ mit dem Zielfunktionskoeffizienten {cost} kommt hinzu ({column}).",
)
ROW_JOINS = Phrase("The constraint {row} is added.", "Die Nebenbedingung {row} kommt hinzu.")
PARAMETRIC = Phrase(
    "Add {changes}. Give the optimum for every real $λ$.",
    "Addieren Sie {changes}. Bestimmen Sie das Optimum für jedes reelle $λ$.",
)
RHS_GROWS = Phrase("{term} to the right-hand side of {name}", "{term} zur rechten Seite von {name}")
COST_GROWS = Phrase(
    "{term} to the objective coefficient of ${name}$",
    "{term} zum Zielfunktionskoeffizienten von ${name}$",
)
CONSTANT = Phrase("constant", "Konstante")


@dataclass(frozen=True)
class Setting:
    opening: Phrase
    items: Sequence[Phrase]
    resources: Sequence[Phrase]
    worth: Phrase
    question: Phrase


def _words(english: str, german: str) -> list[Phrase]:
    return list(map(Phrase, english.split(", "), german.split(", ")))


_PROFIT = Phrase("profit (€)", "Gewinn (€)")
_PRICE = Phrase("price (€)", "Preis (€)")
_MOST_PROFIT = Phrase(
    "Which amounts bring the greatest profit?", "Welche Mengen bringen den größten Gewinn?"
)
SETTINGS = {
    "production": (
        Setting(
            Phrase(
                "A joinery makes {items}. The table gives the hours and the profit per piece, and the hours of work per week.",
                "Eine Tischlerei fertigt {items}. Die Tabelle nennt die Arbeitszeit (in Stunden) und den Gewinn je Stück sowie die Vorgaben für die wöchentliche Arbeitszeit.",
            ),
            _words(
                "tables, chairs, shelves, benches, stools, desks, chests, beds",
                "Tische, Stühle, Regale, Bänke, Hocker, Pulte, Truhen, Betten",
            ),
            _words(
                "sawing, planing, assembly, sanding, painting, drilling, fitting, packing",
                "Sägen, Hobeln, Montage, Schleifen, Lackieren, Bohren, Beschlagen, Verpacken",
            ),
            _PROFIT,
            _MOST_PROFIT,
        ),
        Setting(
            Phrase(
                "A bakery bakes trays of {items}. The table gives the ingredients (in kg) and the profit per tray, and how much of each ingredient is to be used today.",
                "Eine Bäckerei backt blechweise {items}. Die Tabelle nennt die Zutaten (in kg) und den Gewinn je Blech sowie die Vorgaben für den heutigen Verbrauch.",
            ),
            _words(
                "scones, muffins, biscuits, buns, waffles, tarts, rolls, pies",
                "Hörnchen, Muffins, Kekse, Schnecken, Waffeln, Törtchen, Brötchen, Taschen",
            ),
            _words(
                "flour, butter, sugar, eggs, milk, nuts, fruit, cream",
                "Mehl, Butter, Zucker, Eier, Milch, Nüsse, Obst, Sahne",
            ),
            _PROFIT,
            _MOST_PROFIT,
        ),
    ),
    "diet": (
        Setting(
            Phrase(
                "A farm feeds its animals on {items}. The table gives the units of each nutrient and the price per sack, and the daily need.",
                "Ein Hof füttert seine Tiere mit {items}. Die Tabelle nennt die Nährstoffeinheiten und den Preis je Sack sowie den Tagesbedarf.",
            ),
            _words(
                "oats, maize, barley, soya, hay, bran, rye, clover",
                "Hafer, Mais, Gerste, Soja, Heu, Kleie, Roggen, Klee",
            ),
            _words(
                "protein, starch, fibre, fat, calcium, iron, zinc, salt",
                "Eiweiß, Stärke, Rohfaser, Fett, Kalzium, Eisen, Zink, Salz",
            ),
            _PRICE,
            Phrase("Which daily ration costs least?", "Welche Tagesration kostet am wenigsten?"),
        ),
    ),
    "blending": (
        Setting(
            Phrase(
                "A foundry melts exactly {amount} tonnes of alloy from {items}. The table gives the kilograms of each element and the price per tonne, and what the whole melt must hold.",
                "Eine Gießerei schmilzt genau {amount} Tonnen Legierung aus {items}. Die Tabelle nennt den Gehalt (in kg) und den Preis je Tonne sowie die Vorgaben für die ganze Schmelze.",
            ),
            [Phrase(f"scrap {letter}", f"Schrott {letter}") for letter in "ABCDEFGH"],
            _words(
                "carbon, nickel, chromium, silicon, copper, manganese, cobalt, tin",
                "Kohlenstoff, Nickel, Chrom, Silizium, Kupfer, Mangan, Kobalt, Zinn",
            ),
            _PRICE,
            Phrase("Which blend costs least?", "Welche Mischung kostet am wenigsten?"),
        ),
    ),
}
IN_ALL = Phrase("in all", "insgesamt")
LIMITS = {
    "<=": Phrase("at most {value}", "höchstens {value}"),
    ">=": Phrase("at least {value}", "mindestens {value}"),
    "=": Phrase("exactly {value}", "genau {value}"),
}
WHOLE_UNITS = Phrase("Only whole amounts are possible.", "Nur ganze Mengen sind möglich.")
NAMES = Phrase(
    "Call the amounts {variables}. The constraints are called {rows}.",
    "Bezeichnen Sie die Mengen mit {variables}. Die Nebenbedingungen heißen {rows}.",
)
TOTAL_AMOUNT = Phrase("total amount", "Gesamtmenge")
