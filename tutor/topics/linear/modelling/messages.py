from tutor.core.message import Phrase

TITLE = Phrase("a model", "einem Modell")
TASK = Phrase(
    "Write this as an optimisation problem.", "Formulieren Sie dazu ein Optimierungsproblem."
)
MODEL = Phrase("Model", "Modell")
HOW_TO_TYPE = Phrase(
    "Write the objective in the first line, as in `max 3 x + 2 y`, and then one condition to a line, as in `x + y <= 4`. A line such as `x, y integer` asks for whole numbers. You may choose your own names.",
    "Schreiben Sie in die erste Zeile die Zielfunktion, etwa `max 3 x + 2 y`, und dann je Zeile eine Bedingung, etwa `x + y <= 4`. Eine Zeile wie `x, y ganzzahlig` verlangt ganze Zahlen. Die Namen dürfen Sie selbst wählen.",
)
OBJECTIVE = Phrase("The objective", "Die Zielfunktion")
CONDITION = Phrase("The condition on {name}", "Die Bedingung für {name}")
OTHER_CONDITIONS = Phrase("Signs and further conditions", "Vorzeichen und weitere Bedingungen")

UNDECIDED = Phrase(
    "The search could not tell whether this model says the same as the story. A person has to compare them.",
    "Die Suche konnte nicht klären, ob dieses Modell dasselbe besagt wie der Aufgabentext. Das muss ein Mensch prüfen.",
)
OTHER_VARIABLES = Phrase(
    "This model has {found} variables where {expected} suffice, and no equations fix the others. A person has to compare it with the story.",
    "Dieses Modell hat {found} Variablen, wo {expected} genügen, und keine Gleichungen legen die übrigen fest. Ein Mensch muss es mit dem Aufgabentext vergleichen.",
)
TOO_FEW_VARIABLES = Phrase(
    "Your model has {found} {found|variable|variables}, but there are {expected} amounts to decide.",
    "Ihr Modell hat {found} {found|Variable|Variablen}; zu entscheiden sind aber {expected} Mengen.",
)
VARIABLES_READ = Phrase(
    "Your variables are read so: {readings}.", "Ihre Variablen werden so gelesen: {readings}."
)
READ_AS = Phrase("{own} for {meaning}", "{own} für {meaning}")

OTHER_SENSE = {
    "max": Phrase(
        "The objective is the right one, but it is to be as large as possible.",
        "Die Zielfunktion stimmt, soll aber möglichst groß werden.",
    ),
    "min": Phrase(
        "The objective is the right one, but it is to be as small as possible.",
        "Die Zielfunktion stimmt, soll aber möglichst klein werden.",
    ),
}
SAME_RANKING = Phrase(
    "Your objective differs in its unit, its sign or a constant, but it ranks all plans as the story does. That is right.",
    "Ihre Zielfunktion weicht in der Einheit, im Vorzeichen oder um eine Konstante ab, ordnet aber alle Pläne wie im Aufgabentext. Das ist richtig.",
)
OTHER_VALUE = Phrase(
    "For {point} your objective gives {found}, but by the story it is {expected}.",
    "Für {point} ergibt Ihre Zielfunktion {found}; nach dem Aufgabentext sind es {expected}.",
)
ALLOWS = {
    "<=": Phrase(
        "Your model allows {point}. Then {what} comes to {value}, but at most {limit} is allowed.",
        "Ihr Modell erlaubt {point}. Für {what} ergibt das {value}; erlaubt sind höchstens {limit}.",
    ),
    ">=": Phrase(
        "Your model allows {point}. Then {what} comes to {value}, but at least {limit} is needed.",
        "Ihr Modell erlaubt {point}. Für {what} ergibt das {value}; nötig sind mindestens {limit}.",
    ),
    "=": Phrase(
        "Your model allows {point}. Then {what} comes to {value}, but it must be exactly {limit}.",
        "Ihr Modell erlaubt {point}. Für {what} ergibt das {value}; es müssen genau {limit} sein.",
    ),
}
ALLOWS_VALUE = Phrase(
    "Your model allows {point}, but the story asks for {condition}.",
    "Ihr Modell erlaubt {point}; der Aufgabentext verlangt aber {condition}.",
)
FORBIDS = Phrase(
    "The story allows {point}, but your model forbids that by {condition}.",
    "Der Aufgabentext erlaubt {point}; Ihr Modell verbietet das aber, denn es verlangt {condition}.",
)
WHOLE = Phrase("a whole number for {x}", "eine ganze Zahl für {x}")
