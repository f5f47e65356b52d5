from dataclasses import dataclass

from tutor.core.message import Phrase


@dataclass(frozen=True)
class Setting:
    """The German units are all feminine, so that one sentence fits them."""

    opening: Phrase
    unit: Phrase
    units: Phrase


_TONNE = Phrase("tonne", "Tonne"), Phrase("tonnes", "Tonnen")
SETTINGS = (
    Setting(
        Phrase(
            "The brickworks {sources} deliver to the building sites {destinations}.",
            "Die Ziegeleien {sources} beliefern die Baustellen {destinations}.",
        ),
        Phrase("pallet", "Palette"),
        Phrase("pallets", "Paletten"),
    ),
    Setting(
        Phrase(
            "The silos {sources} deliver wheat to the mills {destinations}.",
            "Die Silos {sources} liefern Weizen an die Mühlen {destinations}.",
        ),
        *_TONNE,
    ),
    Setting(
        Phrase(
            "The orchards {sources} deliver apples to the markets {destinations}.",
            "Die Obsthöfe {sources} liefern Äpfel an die Märkte {destinations}.",
        ),
        Phrase("crate", "Kiste"),
        Phrase("crates", "Kisten"),
    ),
    Setting(
        Phrase(
            "The depots {sources} deliver road salt to the towns {destinations}.",
            "Die Lager {sources} liefern Streusalz an die Gemeinden {destinations}.",
        ),
        *_TONNE,
    ),
)
TABLE = {
    "min": Phrase(
        "The table gives the cost of transport in € per {unit}, and the supplies and demands in {units}.",
        "Die Tabelle nennt die Transportkosten in € je {unit} sowie Angebot und Bedarf in {units}.",
    ),
    "max": Phrase(
        "The table gives the profit in € per {unit}, and the supplies and demands in {units}.",
        "Die Tabelle nennt den Gewinn in € je {unit} sowie Angebot und Bedarf in {units}.",
    ),
}
BALANCED = Phrase(
    "Each supply is shipped in full, and each demand is met exactly.",
    "Jedes Angebot wird vollständig ausgeliefert und jeder Bedarf genau gedeckt.",
)
SURPLUS = Phrase(
    "Each demand is met exactly. Each source ships at most its supply, and keeps the rest at no cost.",
    "Jeder Bedarf wird genau gedeckt. Jeder Anbieter liefert höchstens sein Angebot; der Rest bleibt kostenlos liegen.",
)
SHORTAGE = Phrase(
    "Each supply is shipped in full, and each destination gets at most its demand. Each {unit} that is missing costs {costs}.",
    "Jedes Angebot wird vollständig ausgeliefert, und jeder Abnehmer erhält höchstens seinen Bedarf. Jede fehlende {unit} kostet {costs}.",
)
PENALTY = Phrase("{cost} € at {destination}", "{cost} € bei {destination}")
QUESTION = {
    "min": Phrase(
        "Which plan costs least? The amounts need not be whole numbers.",
        "Welcher Plan kostet am wenigsten? Die Mengen müssen nicht ganzzahlig sein.",
    ),
    "max": Phrase(
        "Which plan brings the greatest profit? The amounts need not be whole numbers.",
        "Welcher Plan bringt den größten Gewinn? Die Mengen müssen nicht ganzzahlig sein.",
    ),
}
LOAD = Phrase(
    "{n} {units} from {source} to {destination}", "{n} {units} von {source} nach {destination}"
)
ANSWER = {
    "min": Phrase(
        "Shipping {loads} costs least, {value} € in all.",
        "Am wenigsten, insgesamt {value} €, kostet dieser Plan: {loads}.",
    ),
    "max": Phrase(
        "Shipping {loads} brings the greatest profit, {value} € in all.",
        "Den größten Gewinn, insgesamt {value} €, bringt dieser Plan: {loads}.",
    ),
}
