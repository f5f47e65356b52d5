from tutor.core.message import Phrase

ACTIVITY = Phrase("activity", "Vorgang")
ESTIMATES = Phrase("Expected durations", "Erwartete Dauern")
EXPECTED = Phrase("expected", "Erwartungswert")
OWN_VARIANCE = Phrase("variance", "Varianz")
MEAN = Phrase("That is ({a} + 4·{m} + {b})/6.", "Das ist ({a} + 4·{m} + {b})/6.")
SPREAD = Phrase("That is the square of ({b} − {a})/6.", "Das ist das Quadrat von ({b} − {a})/6.")

TABLE = Phrase("Times and floats", "Zeiten und Puffer")
HEADS_HELP = Phrase(
    "The project starts at time 0. ES and EF are the earliest start and finish, LS and LF the latest. TF is the total float, FF the free one, and IF the independent one, which may stay empty.",
    "Das Projekt beginnt zur Zeit 0. FA und FE sind frühester Anfang und frühestes Ende, SA und SE die spätesten. GP ist der gesamte Puffer, FP der freie und UP der unabhängige, der leer bleiben darf.",
)
FORWARD = Phrase("Earliest times", "Früheste Zeiten")
BACKWARD = Phrase("Latest times", "Späteste Zeiten")
FLOATS = Phrase("Floats", "Puffer")
AT_START = Phrase("It has no predecessor.", "Der Vorgang hat keinen Vorgänger.")
AT_END = Phrase(
    "It may last until the project ends.", "Der Vorgang darf bis zum Projektende dauern."
)
LARGEST = Phrase(
    "It waits for all its predecessors, which allow {values}.",
    "Der Vorgang wartet auf alle Vorgänger; diese erlauben {values}.",
)
SMALLEST = Phrase(
    "It may hold up none of its successors, which allow {values}.",
    "Der Vorgang darf keinen Nachfolger aufhalten; diese erlauben {values}.",
)
PLUS = Phrase(
    "ES plus the duration is {start} + {duration}.", "FA plus Dauer ist {start} + {duration}."
)
MINUS = Phrase(
    "LF minus the duration is {finish} − {duration}.", "SE minus Dauer ist {finish} − {duration}."
)
TOTAL = Phrase("LS − ES is {late} − {early}.", "SA − FA ist {late} − {early}.")
FREE = Phrase(
    "It can finish at {finish}, and holds up nothing until {needed}.",
    "Der Vorgang kann bei {finish} enden und hält bis {needed} nichts auf.",
)
INDEPENDENT = Phrase(
    "That is {needed} − {ready} − {duration}, but at least 0.",
    "Das ist {needed} − {ready} − {duration}, mindestens aber 0.",
)

DURATION = Phrase("Project duration", "Projektdauer")
LAST_FINISH = Phrase("That is the largest EF.", "Das ist das größte FE.")
PATHS = Phrase("Critical paths", "Kritische Pfade")
PATHS_HELP = Phrase(
    "List the activities of each path in order, and part several paths by semicolons.",
    "Nennen Sie die Vorgänge jedes Pfades der Reihe nach und trennen Sie mehrere Pfade durch Semikolons.",
)
HAS_FLOAT = Phrase(
    "{name} has a total float of {float}.", "{name} hat einen gesamten Puffer von {float}."
)
NO_LONGEST_PATH = Phrase(
    "{path} is not a longest path from the start to the end.",
    "{path} ist kein längster Weg vom Anfang bis zum Ende.",
)
MORE_PATHS = Phrase(
    "There is another critical path.", "Es gibt noch einen weiteren kritischen Pfad."
)
DEADLINE = Phrase("Deadline met (yes or no)", "Termin eingehalten (ja oder nein)")
COMPARED = Phrase(
    "the project takes {duration}, and the deadline is {deadline}.",
    "Das Projekt dauert {duration}, und der Termin ist {deadline}.",
)
VARIANCE = Phrase("Variance of the duration", "Varianz der Projektdauer")
SUM_ALONG = Phrase(
    "That is the sum of the variances along {path}.",
    "Das ist die Summe der Varianzen entlang {path}.",
)
PROBABILITY = Phrase(
    "Probability of meeting the deadline", "Wahrscheinlichkeit, den Termin einzuhalten"
)
DATE = Phrase("Date for the probability", "Termin zur Wahrscheinlichkeit")
