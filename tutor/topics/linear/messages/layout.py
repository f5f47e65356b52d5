"""The words that a layout's signs exchange, and the sentences that only some layouts need."""

from tutor.core.message import Message, Phrase

_NEGATIVE = Phrase("negative", "negativ")
_POSITIVE = Phrase("positive", "positiv")
_RAISES = Phrase("raises", "erhöht")
_LOWERS = Phrase("lowers", "senkt")


def _by_sign(**pairs: tuple[Phrase, Phrase]) -> dict[int, dict[str, Message]]:
    """A template's field is named after the first word of its pair, which goes with the sign 1."""
    return {
        1: {field: usual() for field, (usual, _) in pairs.items()},
        -1: {field: opposite() for field, (_, opposite) in pairs.items()},
    }


def without_row_name(phrase: Phrase) -> Phrase:
    """For an objective row that has no label. German joins the two words."""
    return Phrase(
        phrase.en.replace("{row} row", "objective row"),
        phrase.de.replace("{row}-Zeile", "Zielfunktionszeile"),
    )


def for_dictionary(phrase: Phrase) -> Phrase:
    """A dictionary is no tableau. The two German words have the same gender."""
    english = phrase.en.replace("tableau", "dictionary").replace("Tableau", "Dictionary")
    return Phrase(english, phrase.de.replace("Tableau", "Gleichungssystem"))


OF_OBJECTIVE_ROW = _by_sign(
    negative=(_NEGATIVE, _POSITIVE),
    positive=(_POSITIVE, _NEGATIVE),
    most_negative=(Phrase("most negative", "kleinste"), Phrase("most positive", "größte")),
)
OF_CONSTRAINTS = _by_sign(
    negative_pivot=(_NEGATIVE, _POSITIVE), positive_pivot=(_POSITIVE, _NEGATIVE)
)
OF_DIRECTION = _by_sign(
    raises=(_RAISES, _LOWERS),
    lowers=(_LOWERS, _RAISES),
    can_raise=(Phrase("raise", "erhöhen"), Phrase("lower", "senken")),
    would_lower=(Phrase("lower", "sinkt"), Phrase("raise", "steigt")),
    rises=(Phrase("rises", "steigt"), Phrase("falls", "fällt")),
    rise=(Phrase("rise", "steigen"), Phrase("fall", "fallen")),
    grow=(Phrase("grow", "wachsen"), Phrase("fall", "fallen")),
    exceed=(Phrase("exceed", "übersteigen"), Phrase("fall below", "unterschreiten")),
    maximum=(Phrase("maximum", "Maximum"), Phrase("minimum", "Minimum")),
    maximise=(Phrase("maximise", "maximieren"), Phrase("minimise", "minimieren")),
    Lower=(Phrase("Lower", "Senkt"), Phrase("Raise", "Erhöht")),
)

LARGEST = Phrase("largest", "größte")  # as books on dictionaries put it
VALUE = Phrase("value", "Wert")
DIFFERENCE_ROW = Phrase("${difference}$", "$({difference})$")

TIE_FIRST_COLUMN = Phrase(
    "{others} {others|ties|tie} with it; the earlier in the order of the variables decides.",
    "{others} {others|liegt|liegen} gleichauf; die Reihenfolge der Variablen entscheidet.",
)
TIE_ARTIFICIALS_LAST = Phrase(
    "{others} {others|ties|tie} with it; the lowest index decides, with any artificials last.",
    "{others} {others|liegt|liegen} gleichauf; der kleinste Index entscheidet, künstliche Variablen kommen zuletzt.",
)
RATIOS = Phrase("The ratios are {ratios}.", "Die Quotienten sind {ratios}.")
RATIO_FOR = Phrase("{ratio} for {x}", "{ratio} bei {x}")

OPERATIONS_BY_NUMBER = Phrase(
    "Row operations, with {first} for the first constraint's row and a prime on each new row:",
    "Zeilenoperationen, mit {first} für die Zeile der ersten Nebenbedingung und einem Strich an jeder neuen Zeile:",
)
OPERATIONS_WITH_OBJECTIVE = Phrase(
    "Row operations, with {objective} for the objective row, {first} for the first constraint's row and a prime on each new row:",
    "Zeilenoperationen, mit {objective} für die Zielfunktionszeile, {first} für die Zeile der ersten Nebenbedingung und einem Strich an jeder neuen Zeile:",
)
CORNER_OPPOSITE = Phrase(
    "The objective's value has the other sign than the rest of its row: subtract there what the operation adds, and add what it subtracts.",
    "Der Zielfunktionswert hat das andere Vorzeichen als der Rest seiner Zeile: Dort wird abgezogen, was die Zeilenoperation addiert, und umgekehrt.",
)
ZJ_ROW = Phrase(
    "In each tableau, {zj} is the sum of the column's entries, each times the {cb} of its row.",
    "In jedem Tableau ist {zj} die Summe der Einträge der Spalte, jeder mal {cb} seiner Zeile.",
)
M_ROW = Phrase(
    "The $M$ row holds the multiples of $M$ that belong to the {row} row. An entry is the two together.",
    "Die $M$-Zeile enthält die Vielfachen von $M$, die zur {row}-Zeile gehören. Ein Eintrag besteht aus beiden zusammen.",
)
PRICE_OUT = Phrase(
    "Substitute the rows for the basic variables, so that {z} depends only on the others:",
    "Wir ersetzen die Basisvariablen mit Hilfe ihrer Zeilen, sodass {z} nur von den übrigen abhängt:",
)

NEGATE_MAXIMUM = Phrase(
    "To maximise {Z}, minimise {negated}.", "Statt {Z} zu maximieren, minimieren wir {negated}."
)
PHASE_ONE = Phrase(
    "The problem is in canonical form, with the basis ${basis}$. In this phase, {maximise} {goal}, which is {sum}{carried}. Solve the rows for the artificials and substitute:",
    "Das Problem hat kanonische Form mit der Basis ${basis}$. In dieser Phase {maximise} wir {goal}, {sum}{carried}. Dazu lösen wir nach den künstlichen Variablen auf und setzen ein:",
)
SUMS = {
    1: Phrase("minus the sum of the artificials", "die negative Summe der künstlichen Variablen"),
    -1: Phrase("the sum of the artificials", "die Summe der künstlichen Variablen"),
}
CARRIED = Phrase(", and carry {z} along", ", und führen {z} mit")
PHASE_TWO_ALONE = Phrase(
    "Drop the artificial {artificials|column|columns} ${artificials}$, go back to the true objective, and {maximise} {z} from this vertex.",
    "Wir streichen die {artificials|Spalte|Spalten} ${artificials}$, kehren zur eigentlichen Zielfunktion zurück und {maximise} {z} von dieser Ecke aus.",
)
CONSTANT = Phrase(
    "The constant {value} in {z} changes no pivot. It only counts towards the objective's value.",
    "Die Konstante {value} in {z} ändert keinen Austauschschritt. Sie geht nur in den Zielfunktionswert ein.",
)
