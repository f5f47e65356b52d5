"""The applications that a linear problem can be worded as."""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.message import Phrase


@dataclass(frozen=True)
class Setting:
    """`usual_limit` and `usual_worth` are a right-hand side and a price that one would believe.

    In a blend, the first of the `resources` has an upper limit.
    """

    opening: Phrase
    items: Sequence[Phrase]
    resources: Sequence[Phrase]
    portion: Phrase
    usual_limit: int
    usual_worth: int
    singulars: Sequence[Phrase] = ()  # of items that are counted by the piece


def _words(english: str, german: str) -> list[Phrase]:
    pairs = zip(english.split(", "), german.split(", "), strict=True)
    return [Phrase(*pair) for pair in pairs]


def _lettered(english: str, german: str) -> list[Phrase]:
    return [Phrase(f"{english} {letter}", f"{german} {letter}") for letter in "ABCDEFGH"]


_SACKS = Phrase("{n} {n|sack|sacks} of {item}", "{n} {n|Sack|Säcke} {item}")
_TONNES = Phrase("{n} t of {item}", "{n} t {item}")

_PRODUCTION = (
    Setting(
        Phrase(
            "A joinery makes {items}. The table gives the hours of work and the profit per piece, and the limits on the hours in all.",
            "Eine Tischlerei fertigt {items}. Die Tabelle nennt die Arbeitsstunden und den Gewinn je Stück sowie die Grenzen für die Stunden insgesamt.",
        ),
        _words(
            "tables, chairs, shelves, benches, stools, desks, chests, beds",
            "Tische, Stühle, Regale, Bänke, Hocker, Pulte, Truhen, Betten",
        ),
        _words(
            "sawing, planing, assembly, sanding, painting, drilling, fitting, packing",
            "Sägen, Hobeln, Montage, Schleifen, Lackieren, Bohren, Beschlagen, Verpacken",
        ),
        Phrase("{n} {item}", "{n} {item}"),
        usual_limit=120,
        usual_worth=70,
        singulars=_words(
            "table, chair, shelf, bench, stool, desk, chest, bed",
            "Tisch, Stuhl, Regal, Bank, Hocker, Pult, Truhe, Bett",
        ),
    ),
    Setting(
        Phrase(
            "A bakery makes batches of {items}. The table gives the ingredients (in kg) and the profit per batch, and the limits on the ingredients in all.",
            "Eine Bäckerei backt {items}. Die Tabelle nennt die Zutaten (in kg) und den Gewinn je Charge sowie die Grenzen für den Verbrauch insgesamt.",
        ),
        _words(
            "scones, muffins, biscuits, buns, waffles, tarts, rolls, pies",
            "Hörnchen, Muffins, Kekse, Schnecken, Waffeln, Törtchen, Brötchen, Taschen",
        ),
        _words(
            "flour, butter, sugar, eggs, milk, nuts, fruit, cream",
            "Mehl, Butter, Zucker, Eier, Milch, Nüsse, Obst, Sahne",
        ),
        Phrase("{n} {n|batch|batches} of {item}", "{n} {n|Charge|Chargen} {item}"),
        usual_limit=80,
        usual_worth=35,
    ),
    Setting(
        Phrase(
            "A mill weaves {items}. The table gives the machine hours and the profit per bale, and the limits on the hours in all.",
            "Eine Weberei stellt {items} her. Die Tabelle nennt die Maschinenstunden und den Gewinn je Ballen sowie die Grenzen für die Stunden insgesamt.",
        ),
        _words(
            "linen, denim, tweed, flannel, satin, velvet, corduroy, damask",
            "Leinen, Denim, Tweed, Flanell, Satin, Samt, Cord, Damast",
        ),
        _words(
            "spinning, weaving, dyeing, washing, drying, pressing, inspection, rolling",
            "Spinnen, Weben, Färben, Waschen, Trocknen, Pressen, Prüfen, Aufrollen",
        ),
        Phrase("{n} {n|bale|bales} of {item}", "{n} {n|Ballen|Ballen} {item}"),
        usual_limit=160,
        usual_worth=120,
    ),
    Setting(
        Phrase(
            "A paint works makes {items}. The table gives the raw materials (in kg) and the profit per drum, and the limits on the raw materials in all.",
            "Eine Farbenfabrik stellt {items} her. Die Tabelle nennt die Rohstoffe (in kg) und den Gewinn je Fass sowie die Grenzen für den Verbrauch insgesamt.",
        ),
        _words(
            "wall paint, varnish, primer, wood stain, enamel, floor paint, glaze, undercoat",
            "Wandfarbe, Klarlack, Grundierung, Holzbeize, Buntlack, Bodenfarbe, Lasur, Vorlack",
        ),
        _words(
            "pigment, resin, solvent, chalk, oil, wax, thickener, hardener",
            "Pigment, Harz, Lösemittel, Kreide, Öl, Wachs, Verdicker, Härter",
        ),
        Phrase("{n} {n|drum|drums} of {item}", "{n} {n|Fass|Fässer} {item}"),
        usual_limit=200,
        usual_worth=45,
    ),
)

_DIET = (
    Setting(
        Phrase(
            "A farm feeds its animals on {items}. The table gives the units of each nutrient and the price per sack, and what a day's feed must hold in all.",
            "Ein Hof füttert seine Tiere mit {items}. Die Tabelle nennt die Nährstoffeinheiten und den Preis je Sack und was das Futter eines Tages insgesamt enthalten muss.",
        ),
        _words(
            "oats, maize, barley, soya, hay, bran, rye, clover",
            "Hafer, Mais, Gerste, Soja, Heu, Kleie, Roggen, Klee",
        ),
        _words(
            "protein, starch, fibre, fat, calcium, iron, zinc, salt",
            "Eiweiß, Stärke, Rohfaser, Fett, Kalzium, Eisen, Zink, Salz",
        ),
        _SACKS,
        usual_limit=50,
        usual_worth=18,
    ),
    Setting(
        Phrase(
            "A zoo feeds its seals on {items}. The table gives the units of each nutrient and the price per crate, and what a week's feed must hold in all.",
            "Ein Zoo füttert seine Robben mit {items}. Die Tabelle nennt die Nährstoffeinheiten und den Preis je Kiste und was das Futter einer Woche insgesamt enthalten muss.",
        ),
        _words(
            "herring, mackerel, sprat, squid, whiting, capelin, cod, pollock",
            "Hering, Makrele, Sprotte, Tintenfisch, Wittling, Lodde, Dorsch, Seelachs",
        ),
        _words(
            "protein, fat, iodine, calcium, iron, zinc, selenium, phosphorus",
            "Eiweiß, Fett, Jod, Kalzium, Eisen, Zink, Selen, Phosphor",
        ),
        Phrase("{n} {n|crate|crates} of {item}", "{n} {n|Kiste|Kisten} {item}"),
        usual_limit=80,
        usual_worth=40,
    ),
    Setting(
        Phrase(
            "A canteen buys {items}. The table gives the units of each nutrient and the price per sack, and what a month's meals must hold in all.",
            "Eine Mensa kauft {items}. Die Tabelle nennt die Nährstoffeinheiten und den Preis je Sack und was die Gerichte eines Monats insgesamt enthalten müssen.",
        ),
        _words(
            "lentils, rice, beans, pasta, peas, millet, couscous, barley",
            "Linsen, Reis, Bohnen, Nudeln, Erbsen, Hirse, Couscous, Graupen",
        ),
        _words(
            "protein, fibre, iron, magnesium, zinc, calcium, potassium, folate",
            "Eiweiß, Ballaststoffe, Eisen, Magnesium, Zink, Kalzium, Kalium, Folsäure",
        ),
        _SACKS,
        usual_limit=120,
        usual_worth=45,
    ),
    Setting(
        Phrase(
            "A market garden feeds its beds with {items}. The table gives the nutrients (in kg) and the price per sack, and what the beds must get in all.",
            "Eine Gärtnerei düngt ihre Beete mit {items}. Die Tabelle nennt die Nährstoffe (in kg) und den Preis je Sack und was die Beete insgesamt erhalten müssen.",
        ),
        _lettered("fertiliser", "Dünger"),
        _words(
            "nitrogen, phosphate, potash, lime, magnesium, sulphur, iron, silica",
            "Stickstoff, Phosphat, Kali, Kalk, Magnesium, Schwefel, Eisen, Kieselsäure",
        ),
        _SACKS,
        usual_limit=100,
        usual_worth=35,
    ),
)

_BLENDING = (
    Setting(
        Phrase(
            "A foundry melts exactly {amount} tonnes of alloy from {items}. The table gives the kilograms of each element and the price per tonne, and what the whole melt must hold.",
            "Eine Gießerei schmilzt genau {amount} Tonnen Legierung aus {items}. Die Tabelle nennt den Gehalt (in kg) und den Preis je Tonne und was die ganze Schmelze enthalten muss.",
        ),
        _lettered("scrap", "Schrott"),
        _words(
            "carbon, nickel, chromium, silicon, copper, manganese, cobalt",
            "Kohlenstoff, Nickel, Chrom, Silizium, Kupfer, Mangan, Kobalt",
        ),
        _TONNES,
        usual_limit=60,
        usual_worth=300,
    ),
    Setting(
        Phrase(
            "A juice maker blends exactly {amount} hectolitres of a drink from {items}. The table gives the contents (in kg) and the price per hectolitre, and what the whole blend must hold.",
            "Eine Kelterei mischt genau {amount} Hektoliter eines Getränks aus {items}. Die Tabelle nennt die Bestandteile (in kg) und den Preis je Hektoliter und was die ganze Mischung enthalten muss.",
        ),
        _lettered("juice", "Saft"),
        _words(
            "sugar, orange pulp, mango purée, peach purée, apple purée, banana purée, carrot purée",
            "Zucker, Orangenmark, Mangomark, Pfirsichmark, Apfelmark, Bananenmark, Karottenmark",
        ),
        Phrase("{n} hl of {item}", "{n} hl {item}"),
        usual_limit=100,
        usual_worth=80,
    ),
    Setting(
        Phrase(
            "A nursery mixes exactly {amount} cubic metres of potting soil from {items}. The table gives the contents (in kg) and the price per cubic metre, and what the whole mix must hold.",
            "Eine Baumschule mischt genau {amount} Kubikmeter Pflanzerde aus {items}. Die Tabelle nennt den Gehalt (in kg) und den Preis je Kubikmeter und was die ganze Mischung enthalten muss.",
        ),
        _lettered("compost", "Kompost"),
        _words(
            "salt, nitrogen, phosphate, potash, lime, magnesium, iron",
            "Salz, Stickstoff, Phosphat, Kali, Kalk, Magnesium, Eisen",
        ),
        Phrase("{n} m³ of {item}", "{n} m³ {item}"),
        usual_limit=120,
        usual_worth=35,
    ),
    Setting(
        Phrase(
            "A mill blends exactly {amount} sacks of muesli from {items}. The table gives the contents (in kg) and the price per sack, and what the whole blend must hold.",
            "Eine Mühle mischt genau {amount} Säcke Müsli aus {items}. Die Tabelle nennt die Bestandteile (in kg) und den Preis je Sack und was die ganze Mischung enthalten muss.",
        ),
        _lettered("base mix", "Grundmischung"),
        _words(
            "sugar, nuts, raisins, seeds, bran, coconut, dried apple",
            "Zucker, Nüsse, Rosinen, Saaten, Kleie, Kokos, Apfelstücke",
        ),
        _SACKS,
        usual_limit=100,
        usual_worth=90,
    ),
)


@dataclass(frozen=True)
class Theme:
    """The first generator knows only the first `first_known` of the settings."""

    settings: Sequence[Setting]
    first_known: int
    worth: Phrase
    question: Phrase
    answer: Phrase


_PRICE = Phrase("price (€)", "Preis (€)")
THEMES = {
    "production": Theme(
        _PRODUCTION,
        2,
        Phrase("profit (€)", "Gewinn (€)"),
        Phrase(
            "Which amounts bring the greatest profit?", "Welche Mengen bringen den größten Gewinn?"
        ),
        Phrase(
            "Making {amounts} brings the greatest profit, {value} €.",
            "Den größten Gewinn, {value} €, bringt dieser Plan: {amounts}.",
        ),
    ),
    "diet": Theme(
        _DIET,
        1,
        _PRICE,
        Phrase(
            "Which amounts meet the needs at the least cost?",
            "Welche Mengen decken den Bedarf am günstigsten?",
        ),
        Phrase(
            "Buying {amounts} meets the needs at the least cost, {value} €.",
            "Am günstigsten, für {value} €, deckt dieser Einkauf den Bedarf: {amounts}.",
        ),
    ),
    "blending": Theme(
        _BLENDING,
        1,
        _PRICE,
        Phrase("Which blend costs least?", "Welche Mischung kostet am wenigsten?"),
        Phrase(
            "Blending {amounts} costs least, {value} €.",
            "Am wenigsten, {value} €, kostet diese Mischung: {amounts}.",
        ),
    ),
}
