from tutor.core.message import Phrase

TITLES = {
    "hungarian": Phrase("the Hungarian method", "der Ungarischen Methode"),
    "greedy": Phrase("the greedy heuristic", "der Greedy-Heuristik"),
}
STATEMENT = {
    "min": Phrase(
        "Pair rows with columns, each at most once and as many as the shorter side has, at the least total cost.",
        "Ordnen Sie Zeilen und Spalten einander zu, jede höchstens einmal und die kürzere Seite vollständig, mit möglichst kleinen Gesamtkosten.",
    ),
    "max": Phrase(
        "Pair rows with columns, each at most once and as many as the shorter side has, for the greatest total.",
        "Ordnen Sie Zeilen und Spalten einander zu, jede höchstens einmal und die kürzere Seite vollständig, mit möglichst großer Summe.",
    ),
}
STATEMENT_SQUARE = {
    "min": Phrase(
        "Give each row a column of its own, at the least total cost.",
        "Ordnen Sie jeder Zeile eine eigene Spalte zu, mit möglichst kleinen Gesamtkosten.",
    ),
    "max": Phrase(
        "Give each row a column of its own, for the greatest total.",
        "Ordnen Sie jeder Zeile eine eigene Spalte zu, mit möglichst großer Summe.",
    ),
}
DASHES = Phrase(
    "A dash marks a pair that is forbidden.", "Ein Strich markiert ein verbotenes Paar."
)

SQUARE = Phrase("The matrix to minimise", "Die zu minimierende Matrix")
FROM_LARGEST = Phrase(
    "Every entry is subtracted from the largest, {largest}. The smallest sum of these losses belongs to the greatest total.",
    "Jeder Eintrag wird vom größten, {largest}, abgezogen. Zur kleinsten Summe dieser Verluste gehört die größte Gesamtsumme.",
)
DUMMY_ROWS = Phrase(
    "The dummy {names|row|rows} {names} of zeros {names|makes|make} the matrix square. A column that gets a dummy stays unused.",
    "Die {names|fiktive Zeile|fiktiven Zeilen} {names} aus Nullen {names|macht|machen} die Matrix quadratisch. Eine Spalte mit fiktivem Partner bleibt frei.",
)
DUMMY_COLUMNS = Phrase(
    "The dummy {names|column|columns} {names} of zeros {names|makes|make} the matrix square. A row that gets a dummy stays unused.",
    "Die {names|fiktive Spalte|fiktiven Spalten} {names} aus Nullen {names|macht|machen} die Matrix quadratisch. Eine Zeile mit fiktivem Partner bleibt frei.",
)
REDUCTION = {
    "rows": Phrase("Row reduction", "Zeilenreduktion"),
    "columns": Phrase("Column reduction", "Spaltenreduktion"),
}
REDUCED = {
    "rows": Phrase(
        "Subtract from each row its smallest entry: {amounts}. Every assignment uses each row once, so all totals fall alike and the best stays the best.",
        "Von jeder Zeile wird ihr kleinster Eintrag abgezogen: {amounts}. Jede Zuordnung nutzt jede Zeile einmal; alle Summen sinken also gleich, und die beste bleibt die beste.",
    ),
    "columns": Phrase(
        "Now subtract from each column its smallest entry: {amounts}.",
        "Nun wird von jeder Spalte ihr kleinster Eintrag abgezogen: {amounts}.",
    ),
}
MARKING = Phrase("Marking zeros", "Nullen auszeichnen")
MARKED = Phrase(
    "Mark zeros, at most one in each row and column, and first those that are alone in their line: {cells}.",
    "Nullen werden ausgezeichnet, höchstens eine je Zeile und Spalte, zuerst solche, die in ihrer Linie allein stehen: {cells}.",
)
COMPLETE = Phrase(
    "Every row has a marked zero. No entry is negative, so no assignment costs less.",
    "Jede Zeile hat eine ausgezeichnete Null. Kein Eintrag ist negativ, also ist keine Zuordnung billiger.",
)
INCOMPLETE = Phrase(
    "{rows} still {rows|lacks|lack} a marked zero.",
    "In {rows} fehlt noch eine ausgezeichnete Null.",
)
PATH = Phrase("An alternating path", "Ein alternierender Pfad")
DIRECT = Phrase(
    "The zero at {cell} has a free row and a free column, so it is marked.",
    "Zeile und Spalte der Null bei {cell} sind frei; sie wird ausgezeichnet.",
)
EXCHANGED = Phrase(
    "The path {path} runs through free and marked zeros in turn, and ends in a column with no mark. Exchanging the roles on it marks one zero more.",
    "Der Pfad {path} läuft abwechselnd über freie und ausgezeichnete Nullen und endet in einer Spalte ohne Auszeichnung. Der Rollentausch auf ihm zeichnet eine Null mehr aus.",
)
COVER = Phrase("Covering the zeros", "Überdeckung der Nullen")
DEAD_ENDS = Phrase(
    "The alternating paths from {rows} are dead ends. Cover the columns that they reach and the rows that they do not: {lines}. {count|This line covers|These lines cover} all zeros, so no more than {count} can be marked.",
    "Die alternierenden Pfade ab {rows} sind Sackgassen. Gestrichen werden die Spalten, die sie erreichen, und die Zeilen, die sie nicht erreichen: {lines}. {count|Diese Linie überdeckt|Diese Linien überdecken} alle Nullen; mehr als {count} lassen sich also nicht auszeichnen.",
)
NO_ZEROS = Phrase("There is no zero to cover.", "Es gibt keine Null zu überdecken.")
COVER_KEY = Phrase(
    "A cross in the margin marks a covered line.",
    "Ein Kreuz am Rand markiert eine gestrichene Linie.",
)
ALL_FORBIDDEN = Phrase(
    "Every uncovered cell is forbidden, so no new zero can arise.",
    "Alle nicht überdeckten Felder sind verboten; es kann keine neue Null entstehen.",
)
ADJUSTED = Phrase(
    "The smallest uncovered entry is $m = {m}$. Subtract it from all uncovered entries, and add it where two lines cross:",
    "Der kleinste nicht überdeckte Eintrag ist $m = {m}$. Er wird von allen nicht überdeckten Einträgen abgezogen und zu allen Kreuzungspunkten addiert:",
)
ROW = Phrase("row {n}", "Zeile {n}")
COLUMN = Phrase("column {n}", "Spalte {n}")

GREEDY = Phrase("The greedy heuristic", "Die Greedy-Heuristik")
GREEDY_RULE = Phrase(
    "Take the best entry whose row and column are still free, again and again.",
    "Es wird immer wieder der beste Eintrag gewählt, dessen Zeile und Spalte noch frei sind.",
)
PICKED = Phrase("{row} gets {column}, for {cost}.", "{row} erhält {column}, mit {cost}.")
STUCK = Phrase(
    "Only forbidden cells are left. The pairs are rearranged along alternating paths of allowed cells, whatever they cost.",
    "Es sind nur noch verbotene Felder übrig. Die Paare werden entlang alternierender Pfade aus erlaubten Feldern umgeordnet, ohne auf die Kosten zu achten.",
)
AS_TRANSPORT = Phrase(
    "As a transport problem, every row supplies 1 and every column demands 1. Its basic solutions are whole, so each is an assignment.",
    "Als Transportproblem bietet jede Zeile 1 an, und jede Spalte fragt 1 nach. Seine Basislösungen sind ganzzahlig, also Zuordnungen.",
)

HEAD = (Phrase("row", "Zeile"), Phrase("column", "Spalte"), Phrase("entry", "Eintrag"))
OPTIMAL = Phrase("The optimal assignment has $z = {z}$.", "Die optimale Zuordnung hat $z = {z}$.")
FEASIBLE = Phrase(
    "This assignment has $z = {z}$. It is not proved optimal.",
    "Diese Zuordnung hat $z = {z}$. Ob sie optimal ist, ist nicht bewiesen.",
)
OTHER = Phrase(
    "Another assignment is optimal too: take {pairs} instead, and keep the other pairs.",
    "Eine weitere Zuordnung ist ebenfalls optimal: stattdessen {pairs}, die übrigen Paare bleiben.",
)
ALL_OTHER = Phrase(
    "Another assignment is optimal too: {pairs}.",
    "Eine weitere Zuordnung ist ebenfalls optimal: {pairs}.",
)
UNIQUE = Phrase(
    "This optimal assignment is the only one.", "Das ist die einzige optimale Zuordnung."
)
LEFT_OVER = Phrase("Without a partner: {names}.", "Ohne Partner: {names}.")
VERIFIED = Phrase(
    "Certificate verified in exact arithmetic: the amounts taken off the rows and columns add up to this total and leave no entry negative.",
    "Zertifikat exakt geprüft: Die von Zeilen und Spalten abgezogenen Beträge ergeben diese Summe und lassen keinen Eintrag negativ werden.",
)
NONE = Phrase("There is no complete assignment.", "Es gibt keine vollständige Zuordnung.")
CROWDED = Phrase(
    "{many} can be paired only with {few}: {count} compete for {fewer}.",
    "Für {many} {few|kommt|kommen} nur {few} in Frage: {count} konkurrieren um {fewer}.",
)
ALONE = Phrase("Every pair with {many} is forbidden.", "Jedes Paar mit {many} ist verboten.")
CAPTION = Phrase(
    "The assignment, with each pair's entry.", "Die Zuordnung mit dem Eintrag jedes Paares."
)

FAULT_NO_ZERO = Phrase("marked an entry that is not zero", "Eintrag ungleich null ausgezeichnet")
FAULT_TAKEN = Phrase("used a row or column twice", "Zeile oder Spalte doppelt belegt")
FAULT_LINE = Phrase("covered the wrong line", "falsche Linie gestrichen")
FAULT_COVERED = Phrase("took a covered entry", "überdeckten Eintrag gewählt")
FAULT_NOT_LEAST = Phrase("missed the best entry", "besten Eintrag übersehen")
ASK_ZERO = Phrase(
    "Which zero do you mark next? Give row and column, as `1,2`.",
    "Welche Null zeichnen Sie als nächste aus? Nennen Sie Zeile und Spalte, etwa `1,2`.",
)
HINT_ZERO = Phrase(
    "Take a zero whose row and column have no mark yet, best one that is alone in its line.",
    "Wählen Sie eine Null, deren Zeile und Spalte noch keine Auszeichnung haben, am besten eine, die in ihrer Linie allein steht.",
)
FREE_ZEROS = Phrase("Still possible: {cells}.", "Noch möglich: {cells}.")
TAKE = Phrase("Take {cell}.", "Wählen Sie {cell}.")
WHY_ZERO = Phrase(
    "No entry is negative, so an assignment made of zeros cannot be beaten.",
    "Kein Eintrag ist negativ; eine Zuordnung aus lauter Nullen ist also nicht zu unterbieten.",
)
IS_NO_ZERO = Phrase("{cell} holds {entry}, not 0.", "In {cell} steht {entry}, nicht 0.")
IS_TAKEN = Phrase(
    "{cell} shares a line with {other}, which is marked already.",
    "{cell} liegt auf einer Linie mit dem schon ausgezeichneten Feld {other}.",
)
IS_MARKED = Phrase("{cell} is marked already.", "{cell} ist schon ausgezeichnet.")
IS_FORBIDDEN = Phrase("{cell} is forbidden.", "{cell} ist verboten.")
ASK_LINE = Phrase(
    "Cover all zeros with as few lines as possible. Which row or column do you cover {when}? Answer like `row 2` or `column 1`.",
    "Überdecken Sie alle Nullen mit möglichst wenigen Linien. Welche Zeile oder Spalte streichen Sie {when}? Antworten Sie etwa `Zeile 2` oder `Spalte 1`.",
)
FIRST = Phrase("first", "zuerst")
NEXT = Phrase("next", "als nächste")
HINT_LINE = Phrase(
    "From a row without a mark, go to its zeros' columns, from each to the row of its marked zero, and so on. Cover the columns that you reach and the rows that you do not.",
    "Gehen Sie von einer Zeile ohne Auszeichnung zu den Spalten ihrer Nullen, von dort zur Zeile der ausgezeichneten Null und so fort. Streichen Sie die erreichten Spalten und die nicht erreichten Zeilen.",
)
REACHED = Phrase("The paths pass through {rows}.", "Die Pfade laufen durch {rows}.")
WHY_LINE = Phrase(
    "Each line holds exactly one marked zero, so no smaller number of lines can cover all zeros.",
    "Jede Linie enthält genau eine ausgezeichnete Null; mit weniger Linien lassen sich die Nullen also nicht überdecken.",
)
ROW_REACHED = Phrase(
    "An alternating path passes through {line}. The rule covers its zeros by their columns instead.",
    "Durch {line} läuft ein alternierender Pfad. Die Regel überdeckt ihre Nullen stattdessen mit Spalten.",
)
COLUMN_NOT_REACHED = Phrase(
    "No alternating path reaches {line}. The rule covers its zeros by their rows instead.",
    "Kein alternierender Pfad erreicht {line}. Die Regel überdeckt ihre Nullen stattdessen mit Zeilen.",
)
ASK_LEAST = Phrase(
    "To make a new zero, one entry is subtracted from all that no line covers. In which cell does it stand? Give row and column, as `1,2`.",
    "Damit eine neue Null entsteht, wird ein Eintrag von allen nicht überdeckten abgezogen. In welchem Feld steht er? Nennen Sie Zeile und Spalte, etwa `1,2`.",
)
HINT_LEAST = Phrase(
    "It is the smallest entry that no line covers.",
    "Es ist der kleinste Eintrag, den keine Linie überdeckt.",
)
LOOK_LEAST = Phrase("Look in {rows}.", "Suchen Sie in {rows}.")
WHY_LEAST = Phrase(
    "This amount makes a new zero, and any more would make an entry negative.",
    "Dieser Betrag erzeugt eine neue Null; jeder größere würde einen Eintrag negativ machen.",
)
IS_COVERED = Phrase("{cell} lies on a covered line.", "{cell} liegt auf einer gestrichenen Linie.")
NOT_LEAST = Phrase(
    "{cell} holds {entry}, but {best} is still to be had.",
    "In {cell} steht {entry}, aber es steht noch {best} zur Wahl.",
)
ASK_PAIR = Phrase(
    "Which cell comes next? Give row and column, as `1,2`.",
    "Welches Feld kommt als nächstes? Nennen Sie Zeile und Spalte, etwa `1,2`.",
)
WHY_PAIR = Phrase(
    "The heuristic takes what is best now and never looks back. It is quick, but can leave poor cells for the end.",
    "Die Heuristik nimmt das momentan Beste und blickt nie zurück. Das geht schnell, kann aber am Ende schlechte Felder übrig lassen.",
)
DRILL_MINIMA = {
    "rows": Phrase(
        "What is the smallest entry of each row?", "Wie lautet der kleinste Eintrag jeder Zeile?"
    ),
    "columns": Phrase(
        "What is the smallest entry of each column?",
        "Wie lautet der kleinste Eintrag jeder Spalte?",
    ),
}
DRILL_ROW = Phrase(
    "Subtract {m} from the uncovered entries, and add it where two lines cross. What is row {row} then?{dashes}",
    "Ziehen Sie {m} von den nicht überdeckten Einträgen ab und addieren Sie es in den Kreuzungspunkten. Wie lautet dann Zeile {row}?{dashes}",
)
TYPE_DASH = Phrase(" Type `-` for a forbidden cell.", " Für ein verbotenes Feld tippen Sie `-`.")
SUMMARY = Phrase(
    "{m} {m|row|rows} to assign to {n} {n|column|columns}, {sense}",
    "Zuordnung von {m} {m|Zeile|Zeilen} zu {n} {n|Spalte|Spalten}, {sense}",
)
TASK_BEST_ASSIGNMENT = Phrase(
    "Find an optimal assignment and its value with {method}.",
    "Bestimmen Sie mit {method} eine optimale Zuordnung und ihren Wert.",
)
TASK_ASSIGNMENT = Phrase(
    "Find an assignment and its value with {method}.",
    "Bestimmen Sie mit {method} eine Zuordnung und ihren Wert.",
)
RULE_MINIMA = Phrase(
    "Take the entries of the matrix as it stands now.",
    "Es zählen die Einträge der Matrix, wie sie jetzt dasteht.",
)
RULE_ROW = Phrase(
    "An entry falls if no line covers it, stays under one line, and rises under two.",
    "Ein Eintrag sinkt, wenn keine Linie ihn überdeckt, bleibt unter einer Linie gleich und steigt unter zweien.",
)
