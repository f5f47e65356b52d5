from tutor.core.message import Phrase

# A pair of phrases is for the forward and the backward pass.

TITLES = {
    "cpm": Phrase("the critical path method (CPM)", "der Methode des kritischen Pfades (CPM)"),
    "pert": Phrase("PERT", "PERT"),
    "mpm": Phrase("the Metra potential method (MPM)", "der Metra-Potential-Methode (MPM)"),
    "crashing": Phrase("cheapest cuts", "günstigsten Schnitten"),
}

ACTIVITY = Phrase("activity", "Vorgang")
EVENT = Phrase("event", "Ereignis")
EVENT_N = Phrase("event {n}", "Ereignis {n}")
DURATION = Phrase("duration", "Dauer")
FROM = Phrase("from", "von")
TO = Phrase("to", "nach")
LAG = Phrase("lag", "Abstand")
PREDECESSORS = Phrase("predecessors", "Vorgänger")
NEIGHBOURS = (PREDECESSORS, Phrase("successors", "Nachfolger"))
ARROWS = (Phrase("entering", "eingehend"), Phrase("leaving", "ausgehend"))
CALCULATION = Phrase("calculation", "Rechnung")
START = Phrase("(start)", "(Start)")
END = Phrase("(end)", "(Ende)")
DUMMY = Phrase("d{n}", "S{n}")
TIME = Phrase("time", "Zeit")
CRITICAL = Phrase("critical", "kritisch")
CRITICAL_PATH = Phrase("Critical path", "Kritischer Pfad")
EVENT_TIMES = (Phrase("ET", "FZ"), Phrase("LT", "SZ"))
STARTS = (Phrase("ES", "FA"), Phrase("LS", "SA"))
TIME_HEADS = (
    STARTS[0],
    Phrase("EF", "FE"),
    STARTS[1],
    Phrase("LF", "SE"),
    Phrase("TF", "GP"),
    Phrase("FF", "FP"),
    Phrase("IF", "UP"),
)
ESTIMATE_HEADS = (
    Phrase("optimistic", "optimistisch"),
    Phrase("likely", "wahrscheinlich"),
    Phrase("pessimistic", "pessimistisch"),
)

PROJECT = Phrase(
    "A project has {n} {n|activity|activities}.",
    "Ein Projekt besteht aus {n} {n|Vorgang|Vorgängen}.",
)
LAGS_MEAN = Phrase(
    "A number in brackets is the least time from that predecessor's start to the activity's own. A predecessor without one must have ended.",
    "Eine Zahl in Klammern ist der Mindestabstand vom Anfang dieses Vorgängers zum Anfang des Vorgangs. Ein Vorgänger ohne Zahl muss beendet sein.",
)
DEADLINE = Phrase("The deadline is {deadline}.", "Der Termin ist {deadline}.")
EXPECTED_TITLE = Phrase("Expected durations and variances", "Erwartete Dauern und Varianzen")
EXPECTED_RULE = Phrase(
    "From the optimistic, likely and pessimistic durations $a$, $m$ and $b$ follow the expected duration $t_e = (a + 4m + b)/6$ and the variance $σ² = ((b − a)/6)²$. The passes use $t_e$.",
    "Aus der optimistischen, wahrscheinlichsten und pessimistischen Dauer $a$, $m$ und $b$ folgen die erwartete Dauer $t_e = (a + 4m + b)/6$ und die Varianz $σ² = ((b − a)/6)²$. Gerechnet wird mit $t_e$.",
)
ARROW_NETWORK = Phrase("The arrow network", "Das Vorgangspfeilnetz")
NODE_NETWORK = Phrase("The node network", "Das Vorgangsknotennetz")
ON_ARROWS = Phrase(
    "Each activity is an arrow from one event to a later one. Activities with the same predecessors begin in the same event.",
    "Jeder Vorgang ist ein Pfeil von einem Ereignis zu einem späteren. Vorgänge mit denselben Vorgängern beginnen im selben Ereignis.",
)
AS_GIVEN = Phrase(
    "The events are given. The project begins in event {start} and ends in event {end}.",
    "Die Ereignisse sind vorgegeben. Das Projekt beginnt in Ereignis {start} und endet in Ereignis {end}.",
)
ON_NODES = Phrase(
    "Each activity is a node, and an arrow carries the least time from one start to the next. An arrow to the end carries the activity's duration; it is left out where a successor is sure to end later.",
    "Jeder Vorgang ist ein Knoten, und ein Pfeil trägt den Mindestabstand von Anfang zu Anfang. Ein Pfeil zum Ende trägt die Dauer des Vorgangs; er entfällt, wo ein Nachfolger sicher später endet.",
)
DUMMIES = Phrase(
    "A dummy activity takes no time and only passes on a dependency.",
    "Ein Scheinvorgang hat die Dauer 0 und gibt nur eine Reihenfolge weiter.",
)
NO_DUMMIES = Phrase("No dummy activity is needed.", "Ein Scheinvorgang ist nicht nötig.")
PARALLEL = Phrase(
    "{dummy}: without it, {a} and {b} would join the same two events.",
    "{dummy}: Ohne ihn hätten {a} und {b} dasselbe Anfangs- und Endereignis.",
)
PASSES_ON = Phrase(
    "{dummy}: {waiting} {waiting|waits|wait} for {all}, but {others} {others|needs|need} {some} without {rest}. So they begin in different events, and {dummy} passes the end of {some} on to {waiting}.",
    "{dummy}: {waiting} {waiting|wartet|warten} auf {all}; {others} {others|braucht|brauchen} zwar {some}, aber nicht {rest}. Sie beginnen daher in verschiedenen Ereignissen, und {dummy} gibt das Ende von {some} an {waiting} weiter.",
)
PASSES_ON_ONLY = Phrase(
    "{dummy} passes the end of {some} on to {waiting}.",
    "{dummy} gibt das Ende von {some} an {waiting} weiter.",
)
PASSES = (Phrase("Forward pass", "Vorwärtsrechnung"), Phrase("Backward pass", "Rückwärtsrechnung"))
EVENT_RULES = (
    Phrase(
        "An event occurs when all that enters it has ended. For each such activity, add its duration to {symbol} at its start. The largest sum is the event's earliest time {symbol}.",
        "Ein Ereignis tritt ein, wenn alle eingehenden Vorgänge beendet sind. Für jeden von ihnen wird seine Dauer zu {symbol} an seinem Anfang addiert. Die größte Summe ist der früheste Zeitpunkt {symbol} des Ereignisses.",
    ),
    Phrase(
        "An event must leave time for all that follows. For each activity that leaves it, subtract the duration from {symbol} at that activity's end. The smallest difference is the event's latest time {symbol}.",
        "Ein Ereignis muss allem Folgenden Zeit lassen. Für jeden ausgehenden Vorgang wird seine Dauer von {symbol} an seinem Ende abgezogen. Die kleinste Differenz ist der späteste Zeitpunkt {symbol} des Ereignisses.",
    ),
)
NODE_RULES = (
    Phrase(
        "Add the lag to each predecessor's {symbol}. The largest sum is the activity's earliest start {symbol}.",
        "Zu {symbol} jedes Vorgängers wird der Abstand addiert. Die größte Summe ist der früheste Anfang {symbol} des Vorgangs.",
    ),
    Phrase(
        "Subtract the lag from each successor's {symbol}. The smallest difference is the activity's latest start {symbol}.",
        "Von {symbol} jedes Nachfolgers wird der Abstand abgezogen. Die kleinste Differenz ist der späteste Anfang {symbol} des Vorgangs.",
    ),
)
SO_IT_TAKES = Phrase(
    "So the project can end at {duration}. The backward pass begins there.",
    "Das Projekt kann also zur Zeit {duration} enden. Dort beginnt die Rückwärtsrechnung.",
)
FLOATS_TITLE = Phrase("Times and floats", "Vorgangszeiten und Puffer")
ARROW_TIMES = Phrase(
    "An activity of duration D has the earliest start ES = ET of its first event and the latest finish LF = LT of its last. Then EF = ES + D and LS = LF − D.",
    "Ein Vorgang der Dauer D hat den frühesten Anfang FA = FZ seines Anfangsereignisses und das späteste Ende SE = SZ seines Endereignisses. Dann ist FE = FA + D und SA = SE − D.",
)
NODE_TIMES = Phrase(
    "An activity of duration D has the earliest finish EF = ES + D and the latest finish LF = LS + D.",
    "Ein Vorgang der Dauer D hat das früheste Ende FE = FA + D und das späteste Ende SE = SA + D.",
)
TOTAL_FLOAT = Phrase(
    "Total float TF = LS − ES: the delay that does not endanger the project's end.",
    "Gesamter Puffer GP = SA − FA: die Verschiebung, die das Projektende nicht gefährdet.",
)
FREE_FLOAT = Phrase(
    "Free float FF = (first ES of a successor) − EF: the delay that holds up no successor.",
    "Freier Puffer FP = (kleinster FA eines Nachfolgers) − FE: die Verschiebung, die keinen Nachfolger aufhält.",
)
INDEPENDENT_FLOAT = Phrase(
    "Independent float IF = (first ES of a successor) − (last LF of a predecessor) − D, but at least 0: what remains even if the predecessors are late.",
    "Unabhängiger Puffer UP = (kleinster FA eines Nachfolgers) − (größtes SE eines Vorgängers) − D, mindestens aber 0: was selbst bei späten Vorgängern bleibt.",
)
THROUGH_DUMMIES = Phrase(
    "What takes no time is a dummy and counts as no successor or predecessor: look at the activities beyond it.",
    "Was keine Zeit braucht, ist ein Scheinvorgang und zählt nicht als Nachfolger oder Vorgänger: Es gelten die Vorgänge jenseits davon.",
)
FIRST_SUCCESSOR = Phrase("first ES of a successor", "kleinster FA danach")
LAST_PREDECESSOR = Phrase("last LF of a predecessor", "größtes SE davor")
FREE_FLOAT_LAGS = Phrase(
    "Free float FF = N − EF, where N = min(ES of a successor − lag) + D is the last finish that holds up no successor.",
    "Freier Puffer FP = N − FE; dabei ist N = min(FA eines Nachfolgers − Abstand) + D das letzte Ende, das keinen Nachfolger aufhält.",
)
INDEPENDENT_FLOAT_LAGS = Phrase(
    "Independent float IF = N − max(LS of a predecessor + lag) − D, but at least 0: what remains even if the predecessors are late.",
    "Unabhängiger Puffer UP = N − max(SA eines Vorgängers + Abstand) − D, mindestens aber 0: was selbst bei späten Vorgängern bleibt.",
)
ARE_CRITICAL = Phrase(
    "With no float at all, {names} {names|is|are} critical.",
    "Ohne jeden Puffer und damit kritisch {names|ist|sind} {names}.",
)
RISK_TITLE = Phrase("The uncertainty of the end", "Die Unsicherheit des Projektendes")
MOST_UNCERTAIN = Phrase(
    "Of the critical paths, the one with the largest variance is taken.",
    "Von den kritischen Pfaden wird der mit der größten Varianz genommen.",
)
VARIANCES_ADD = Phrase(
    "The durations are taken as independent, so along {path} the variances add up: {sum}, and {sigma}.",
    "Die Dauern gelten als unabhängig; entlang {path} addieren sich also die Varianzen: {sum}, und {sigma}.",
)
NO_DEADLINE = Phrase(
    "With a `deadline` in the file, the probability of meeting it follows.",
    "Mit einem Termin (`deadline`) in der Datei folgt die Wahrscheinlichkeit, ihn einzuhalten.",
)
NORMAL = Phrase(
    "By the central limit theorem the sum is taken as normally distributed. The deadline has {z}, and $Φ(z)$ {probability}.",
    "Nach dem zentralen Grenzwertsatz gilt die Summe als normalverteilt. Zum Termin gehört {z}, und $Φ(z)$ {probability}.",
)
QUANTILE = Phrase(
    "For the normal distribution, $Φ(z)$ is {p} at $z ≈ {z}$. The date lies so many standard deviations from the expected end: {date}.",
    "Bei der Normalverteilung erreicht $Φ(z)$ den Wert {p} bei $z ≈ {z}$. So viele Standardabweichungen liegt der gesuchte Termin vom erwarteten Ende entfernt: {date}.",
)
DATE = Phrase(
    "The date that is met with a probability of {p} is {date}.",
    "Der Termin, der mit einer Wahrscheinlichkeit von {p} eingehalten wird, ist {date}.",
)
CERTAIN_DATE = Phrase(
    "The critical path has no variance, so the date for {p} is the project's duration, {date}.",
    "Der kritische Pfad hat keine Varianz; der Termin für {p} ist daher die Projektdauer {date}.",
)
SLACK = Phrase("slack", "Puffer")
SLACK_TITLE = Phrase("The slack of the events", "Die Ereignispuffer")
SLACK_RULE = Phrase(
    "An event's slack LT − ET is how much later it may occur without delaying the project. A critical path touches only events without slack.",
    "Der Puffer SZ − FZ eines Ereignisses gibt an, wie viel später es eintreten darf, ohne das Projekt zu verzögern. Ein kritischer Pfad berührt nur Ereignisse ohne Puffer.",
)
DRILL_SLACK = Phrase(
    "Type the slack of the {events|event|events} {events}.",
    "Geben Sie {events|den Puffer des Ereignisses|die Puffer der Ereignisse} {events} ein.",
)
COST = Phrase("cost", "Kosten")
CRASH_DURATION = Phrase("crash duration", "Mindestdauer")
CRASH_COST = Phrase("crash cost", "Kosten dabei")
NORMAL_DURATIONS = Phrase(
    "This holds for the normal durations. `--method crashing` shortens them at the least cost.",
    "Das gilt für die normalen Dauern. `--method crashing` verkürzt sie zu den geringsten Kosten.",
)

TAKES = Phrase(
    "The shortest duration of the project is {duration}.",
    "Die kürzeste Projektdauer ist {duration}.",
)
TAKES_EXPECTED = Phrase(
    "With the expected durations the project takes {duration}.",
    "Mit den erwarteten Dauern ist die Projektdauer {duration}.",
)
ONE_PATH = Phrase("The critical path is {path}.", "Der kritische Pfad ist {path}.")
PATHS = Phrase("There are {count} critical paths:", "Es gibt {count} kritische Pfade:")
HUGE = Phrase("at least $10^{exponent}$", "mindestens $10^{exponent}$")
FIRST_PATHS = Phrase(
    "There are {count} critical paths. The list shows {shown}, and the table marks every critical activity.",
    "Es gibt {count} kritische Pfade. Die Liste zeigt {shown}; die Tabelle markiert alle kritischen Vorgänge.",
)
MET = Phrase(
    "The deadline {deadline} is met with {margin} to spare.",
    "Der Termin {deadline} wird mit einer Reserve von {margin} eingehalten.",
)
JUST_MET = Phrase(
    "The deadline {deadline} is met exactly.", "Der Termin {deadline} wird genau eingehalten."
)
MISSED = Phrase(
    "The deadline {deadline} is missed by {margin}.",
    "Der Termin {deadline} wird um {margin} überschritten.",
)
SPREAD = Phrase(
    "The variance is {variance}, so {sigma}.", "Die Varianz ist {variance}, also {sigma}."
)
CHANCE = Phrase(
    "The probability of meeting the deadline {deadline} is {p}.",
    "Die Wahrscheinlichkeit, den Termin {deadline} einzuhalten, ist {p}.",
)
CAVEAT = Phrase(
    "PERT swaps expectation and maximum: it follows one path, though another may turn out longer. So it is too optimistic, most of all where other paths have little float.",
    "PERT vertauscht Erwartungswert und Maximum: Es folgt einem Pfad, obwohl ein anderer länger ausfallen kann. Es ist daher zu optimistisch, vor allem wenn andere Pfade wenig Puffer haben.",
)
KEY = Phrase(
    "D: duration. ES, EF: earliest start and finish. LS, LF: latest start and finish. TF, FF, IF: total, free and independent float.",
    "D: Dauer. FA, FE: frühester Anfang, frühestes Ende. SA, SE: spätester Anfang, spätestes Ende. GP, FP, UP: gesamter, freier, unabhängiger Puffer.",
)
VERIFIED = Phrase(
    "Verified in exact arithmetic: the times keep every dependency, and a critical path proves that no plan is shorter.",
    "Exakt nachgeprüft: Die Zeiten halten alle Abhängigkeiten ein, und ein kritischer Pfad beweist, dass kein Plan kürzer ist.",
)
ARROWS_CAPTION = Phrase(
    "Boxes are events, and arrows are activities with their durations.",
    "Kästen sind Ereignisse, Pfeile sind Vorgänge mit ihrer Dauer.",
)
NODES_CAPTION = Phrase(
    "Boxes are activities with their durations, and arrows carry the lags.",
    "Kästen sind Vorgänge mit ihrer Dauer; die Pfeile tragen die Mindestabstände.",
)
DUMMIES_CAPTION = Phrase("Dummies are dashed.", "Scheinvorgänge sind gestrichelt.")
TIMES_CAPTION = Phrase(
    "Each box has its earliest and latest time. What is critical is drawn thicker, in red.",
    "In jedem Kasten stehen der früheste und der späteste Zeitpunkt. Kritisches ist dicker und rot gezeichnet.",
)
GANTT_CAPTION = Phrase(
    "Gantt chart: each activity from its earliest start. Critical ones have a thick outline; the others are followed by their total float, dashed.",
    "Gantt-Diagramm: jeder Vorgang ab seinem frühesten Anfang. Kritische sind dick umrandet; an die übrigen schließt sich gestrichelt ihr gesamter Puffer an.",
)
GANTT_KEY = Phrase(
    "Gantt chart: # is a critical activity, = another one, · its total float.",
    "Gantt-Diagramm: # ist ein kritischer Vorgang, = ein anderer, · dessen gesamter Puffer.",
)

AT_OTHER_END = (
    Phrase("{symbol} at its start", "{symbol} am Anfang"),
    Phrase("{symbol} at its end", "{symbol} am Ende"),
)
ASK_DECIDING = Phrase(
    "Which of these sets the {time} {symbol} of {node}: {names}?",
    "Was bestimmt den {time} {symbol} von {node}: {names}?",
)
TIME_NAMES = {  # by whether the activities are nodes
    False: (
        Phrase("earliest time", "frühesten Zeitpunkt"),
        Phrase("latest time", "spätesten Zeitpunkt"),
    ),
    True: (
        Phrase("earliest start", "frühesten Anfang"),
        Phrase("latest start", "spätesten Anfang"),
    ),
}
HINT_DECIDING = (
    Phrase(
        "Add the two numbers of each row, and take the largest sum.",
        "Addieren Sie die beiden Zahlen jeder Zeile und nehmen Sie die größte Summe.",
    ),
    Phrase(
        "In each row subtract the second number from the first, and take the smallest difference.",
        "Ziehen Sie in jeder Zeile die zweite Zahl von der ersten ab und nehmen Sie die kleinste Differenz.",
    ),
)
COMPARE = Phrase("Compare {sums}.", "Vergleichen Sie {sums}.")
DECIDES = (
    Phrase("{name} gives {sum}, the maximum.", "{name} ergibt {sum}, das Maximum."),
    Phrase("{name} gives {sum}, the minimum.", "{name} ergibt {sum}, das Minimum."),
)
NOT_DECIDING = (
    Phrase(
        "{name} gives {sum}, but at that time another is still being waited for.",
        "{name} ergibt {sum}; zu dieser Zeit wird aber noch auf einen anderen gewartet.",
    ),
    Phrase(
        "{name} gives {sum}, but that is too late for another one, and the project would be delayed.",
        "{name} ergibt {sum}; das ist aber für einen anderen zu spät, und das Projekt würde sich verzögern.",
    ),
)
WHY_DECIDING = (
    Phrase(
        "All the conditions must hold, so the one that is met last decides. The earliest time is the length of a longest path from the start.",
        "Alle Bedingungen müssen erfüllt sein; also entscheidet die zuletzt erfüllte. Der früheste Zeitpunkt ist die Länge eines längsten Weges vom Start.",
    ),
    Phrase(
        "Everything that follows must still fit in, so the most urgent decides. The latest time is the project's duration less a longest path to the end.",
        "Alles Folgende muss noch Platz haben; also entscheidet das Dringendste. Der späteste Zeitpunkt ist die Projektdauer abzüglich eines längsten Weges zum Ende.",
    ),
)
DRILL_PASS = (
    Phrase(
        "How early could {node} be, going by each of {names} alone?",
        "Wie früh wäre {node} möglich, wenn von {names} nur je einer zählte?",
    ),
    Phrase(
        "How late could {node} be, going by each of {names} alone?",
        "Wie spät wäre {node} möglich, wenn von {names} nur je einer zählte?",
    ),
)
RULE_FOR_PASS = (
    Phrase(
        "In each row, add the time that must pass to the earlier time.",
        "Addieren Sie in jeder Zeile zum früheren Zeitpunkt die Zeit, die vergehen muss.",
    ),
    Phrase(
        "In each row, subtract the time that must pass from the later time.",
        "Ziehen Sie in jeder Zeile vom späteren Zeitpunkt die Zeit ab, die vergehen muss.",
    ),
)
ASK_CRITICAL = Phrase(
    "With which of these does a critical path go on from {node}?",
    "Womit geht ein kritischer Pfad ab {node} weiter?",
)
HINT_CRITICAL = Phrase(
    "An arrow is critical if it fills all the time from {early} at its start to {late} at its end.",
    "Ein Pfeil ist kritisch, wenn er die ganze Zeit von {early} an seinem Anfang bis {late} an seinem Ende ausfüllt.",
)
HAS_FLOAT = Phrase("{name} has time to spare: {sum}.", "{name} hat Puffer: {sum}.")
NO_FLOAT = Phrase("{name} has no time to spare: {sum}.", "{name} hat keinen Puffer: {sum}.")
WHY_CRITICAL = Phrase(
    "A critical path is a longest path from the start to the end, so any delay on it delays the project. That both ends of an arrow are critical is not enough.",
    "Ein kritischer Pfad ist ein längster Weg vom Start zum Ende; jede Verzögerung auf ihm verzögert das Projekt. Dass beide Enden eines Pfeils kritisch sind, genügt nicht.",
)
DRILL_ESTIMATES = Phrase(
    "What are the expected duration $t_e$ and the variance $σ²$ of {name}?",
    "Welche erwartete Dauer $t_e$ und welche Varianz $σ²$ hat {name}?",
)
DRILL_FLOATS = Phrase(
    "Type the total, free and independent float of {name}.",
    "Geben Sie den gesamten, den freien und den unabhängigen Puffer von {name} ein.",
)
SUMMARY = Phrase(
    "{n} {n|activity|activities}, {m} {m|dependency|dependencies}",
    "{n} {n|Vorgang|Vorgänge}, {m} {m|Abhängigkeit|Abhängigkeiten}",
)
SUMMARY_BY_EVENTS = Phrase(
    "{n} {n|activity|activities} between {m} events",
    "{n} {n|Vorgang|Vorgänge} zwischen {m} Ereignissen",
)
