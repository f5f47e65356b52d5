from tutor.core.message import Phrase

NO_SHORTAGE = Phrase(
    "The shortage costs play no part, because the supply covers the demand.",
    "Die Fehlmengenkosten spielen keine Rolle, weil das Angebot den Bedarf deckt.",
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
BEYOND_MARGIN = Phrase(
    "`{name}` stands beyond `{margin}`, but is read as a place like the others.",
    "`{name}` steht jenseits von `{margin}`, wird aber wie die anderen als Ort gelesen.",
)
