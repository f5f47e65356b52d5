from tutor.core.message import Phrase

NO_TARGET = Phrase(
    "Say what to convert to, with `--to` and one of {targets}.",
    "Geben Sie das Ziel an, mit `--to` und einem von {targets}.",
)
TITLES = {
    "max": Phrase("The maximum problem", "Das Maximumproblem"),
    "normal": Phrase("The normal form", "Die Normalform"),
    "canonical": Phrase("The canonical form", "Die kanonische Form"),
}
ARTIFICIALS = Phrase(
    "It stands for the original problem where ${y} = 0$.",
    "Sie entspricht dem ursprünglichen Problem, wo ${y} = 0$ ist.",
)
BACK = Phrase(
    "The way back to the original is {equations}.",
    "Zum ursprünglichen Problem {equations|führt|führen} {equations} zurück.",
)
NO_VARIABLES = Phrase(
    "The linear model has no variable, as the problem allows no cell or arc.",
    "Das lineare Modell hat keine Variable, weil das Problem kein Feld und keinen Pfeil zulässt.",
)
AS_LINEAR = Phrase("its linear model", "dem linearen Modell")
