from tutor.core.message import Phrase

REGION = Phrase("The feasible region is shaded.", "Der zulässige Bereich ist gefärbt.")
NO_REGION = Phrase(
    "No point lies on the feasible side of every boundary.",
    "Kein Punkt liegt auf der zulässigen Seite aller Grenzen.",
)
POLYTOPE = Phrase(
    "The feasible polytope, with its hidden edges dashed.",
    "Das zulässige Polyeder; verdeckte Kanten sind gestrichelt.",
)
CUT_OFF = Phrase(
    "It is unbounded, and cut off here.", "Es ist unbeschränkt und hier abgeschnitten."
)
LATTICE = Phrase(
    "Black marks its integer points, where there is room.",
    "Schwarz sind, soweit Platz ist, seine ganzzahligen Punkte.",
)
LEVELS = Phrase(
    "Dotted lines join points with the same objective value.",
    "Gepunktete Geraden verbinden Punkte mit gleichem Zielfunktionswert.",
)
PATH = Phrase("The arrows follow the tableaus.", "Die Pfeile folgen den Tableaus.")
CUTS = Phrase(
    "Each Gomory cut bears the name of its slack.",
    "Jeder Gomory-Schnitt trägt den Namen seiner Schlupfvariablen.",
)
BRANCHES = Phrase(
    "The solid black lines are the branches. The strip between two branches drops out: there the variable is not an integer.",
    "Die durchgezogenen schwarzen Linien sind die Verzweigungen. Der Streifen zwischen zwei Zweigen entfällt: Dort ist die Variable nicht ganzzahlig.",
)
FIRST_BRANCHES = Phrase(
    "Only the first branches are drawn.", "Gezeichnet sind nur die ersten Verzweigungen."
)
RAY = Phrase(
    "The thick arrow is the ray along which the objective improves for ever.",
    "Der dicke Pfeil ist der Strahl, auf dem die Zielfunktion beliebig gut wird.",
)
SKETCH_KEY = Phrase(
    "░ feasible region, o corner, * optimum, === its level line",
    "░ zulässiger Bereich, o Ecke, * Optimum, === dessen Höhenlinie",
)

NOT_TWO = Phrase(
    "The graphical method needs exactly two variables, and this problem has {count}. Use `--method auto`, which runs `primal` or `two-phase`.",
    "Die grafische Lösung braucht genau zwei Variablen, dieses Problem hat {count}. Verwenden Sie `--method auto`, das `primal` oder `two-phase` wählt.",
)
NOT_DRAWABLE = Phrase(
    "This problem is too large to draw: the limits are {most} constraints and numbers of 30 digits. Use `--method auto`.",
    "Dieses Problem ist zu groß zum Zeichnen: Die Grenzen liegen bei {most} Nebenbedingungen und 30-stelligen Zahlen. Verwenden Sie `--method auto`.",
)
LINES_TITLE = Phrase("The feasible region", "Der zulässige Bereich")
LINES = Phrase(
    "Each constraint, read as an equation, is a line. Draw it through two points and mark its feasible side.",
    "Jede Nebenbedingung ist, als Gleichung gelesen, eine Gerade. Wir zeichnen sie durch zwei Punkte und markieren die zulässige Seite.",
)
CONSTRAINT = Phrase("constraint", "Bedingung")
THROUGH = Phrase("line through", "Gerade durch")
FEASIBLE_SIDE = Phrase("feasible", "zulässig")
ON_THE_LINE = Phrase("on the line", "auf der Geraden")
BELOW = Phrase("below", "darunter")
ABOVE = Phrase("above", "darüber")
LEFT = Phrase("to the left", "links davon")
RIGHT = Phrase("to the right", "rechts davon")
EMPTY = Phrase(
    "No point lies on the feasible side of all lines: the region is empty.",
    "Kein Punkt liegt auf der zulässigen Seite aller Geraden: Der Bereich ist leer.",
)
NO_CORNERS = Phrase(
    "The region holds a whole line, so it has no corner.",
    "Der Bereich enthält eine ganze Gerade und hat daher keine Ecke.",
)
CORNERS = Phrase(
    "The feasible region is what these sides and the sign conditions have in common. Its corners are:",
    "Der zulässige Bereich ist der Schnitt dieser Seiten mit den Vorzeichenbedingungen. Seine Ecken sind:",
)
CORNER = Phrase("corner", "Ecke")
LIES_ON = Phrase("on the boundary of", "auf dem Rand von")
LEVEL_TITLE = Phrase("The level line", "Die Höhenlinie")
PICTURE_TITLE = Phrase("The lines", "Die Geraden")
PUSH = Phrase(
    "The points with one value of {z} form a line. Push it in the direction {direction}, in which {z} improves, for as long as it meets the region.",
    "Die Punkte mit gleichem {z} bilden eine Gerade. Wir verschieben sie in die Richtung {direction}, in der {z} besser wird, solange sie den Bereich trifft.",
)
NEVER_LEAVES = Phrase(
    "The level line never leaves the region, so there is no optimum.",
    "Die Höhenlinie verlässt den Bereich nie; es gibt also kein Optimum.",
)
LEAVES_ALONG_AN_EDGE = Phrase(
    "It leaves the region along a whole edge, to which it is parallel.",
    "Sie verlässt den Bereich entlang einer ganzen Kante, zu der sie parallel ist.",
)
LEAVES_AT = Phrase(
    "It leaves the region at corner {corner}. There {point} solves the equations",
    "Sie verlässt den Bereich in der Ecke {corner}. Dort löst {point} die Gleichungen",
)
COMPARE = Phrase(
    "The values of {z} at the corners are {values}.",
    "Die Werte von {z} in den Ecken sind {values}.",
)

WRONG_CORNER = Phrase("the level line misjudged", "Höhenlinie falsch beurteilt")
ASK_CORNER = Phrase(
    "At which corner is the optimum? (or: unbounded, infeasible)",
    "In welcher Ecke liegt das Optimum? (oder: unbeschränkt, unzulässig)",
)
HINT_CORNER = Phrase(
    "Push a line of equal objective value towards better values. The last point of the region that it touches is optimal.",
    "Verschieben Sie eine Gerade gleichen Zielfunktionswerts zu besseren Werten. Der letzte Punkt des Bereichs, den sie berührt, ist optimal.",
)
IT_IS = Phrase("The answer is {answer}.", "Die Antwort ist {answer}.")
WHY_CORNER = Phrase(
    "A linear objective improves steadily in one direction, so it cannot be best inside the region.",
    "Eine lineare Zielfunktion wird in einer Richtung gleichmäßig besser und kann daher nicht im Inneren des Bereichs am besten sein.",
)
NOT_EMPTY = Phrase(
    "The shaded points satisfy every constraint.",
    "Die gefärbten Punkte erfüllen alle Nebenbedingungen.",
)
DOES_LEAVE = Phrase(
    "Pushed towards better values, the level line does leave the region.",
    "Zu besseren Werten verschoben, verlässt die Höhenlinie den Bereich.",
)
CAN_GO_FURTHER = Phrase(
    "At {corner} we have {value}, but the level line can be pushed further and still meet the region.",
    "In {corner} ist {value}, doch die Höhenlinie lässt sich weiter verschieben und trifft den Bereich noch.",
)
