"""The working, the answer and the questions of crashing."""

from tutor.core.message import Phrase

SLOPE = Phrase("slope", "Kostensatz")
PATH = Phrase("path", "Pfad")
LENGTH = Phrase("length", "Länge")
EARLIEST_START = Phrase("earliest start", "frühester Anfang")
LATEST_FINISH = Phrase("latest finish", "spätestes Ende")
SHORTEN = Phrase("shorten", "verkürzen")
LENGTHEN = Phrase("lengthen again", "wieder verlängern")
RATE = Phrase("cost per unit of time", "Kosten je Zeiteinheit")
NORMAL = Phrase("normal", "normal")
CURRENT = Phrase("now", "jetzt")
PLANNED = Phrase("planned", "geplant")
EXTRA_COST = Phrase("extra cost", "Mehrkosten")
TOTAL_COST = Phrase("total cost", "Gesamtkosten")
TIME_SAVED = Phrase("time saved", "Zeitgewinn")
DEADLINE = Phrase("deadline", "Termin")

SLOPES_TITLE = Phrase("What time costs", "Was Zeit kostet")
SLOPE_RULE = Phrase(
    "An activity's slope is the cost of shortening it by one unit: its rise in cost, divided by the time that this saves.",
    "Der Kostensatz eines Vorgangs gibt an, was seine Verkürzung um eine Zeiteinheit kostet: der Kostenanstieg, geteilt durch die damit gewonnene Zeit.",
)
CUT_RULE = Phrase(
    "The project gets shorter only if every critical path does. A cut is a set of activities that meets all those paths and can still be shortened. Each step uses the cheapest cut for as long as it can.",
    "Das Projekt wird nur kürzer, wenn jeder kritische Pfad kürzer wird. Ein Schnitt ist eine Menge noch verkürzbarer Vorgänge, die alle diese Pfade trifft. Jeder Schritt nutzt den günstigsten Schnitt so weit wie möglich.",
)
STEP = Phrase("Step {n}: from the duration {duration}", "Schritt {n}: ab der Dauer {duration}")
SOME_CUTS = Phrase(
    "The cuts are too many to list. A maximum flow shows that none is cheaper than the marked one.",
    "Die Tabelle zeigt nur einen Teil der Schnitte. Ein maximaler Fluss belegt, dass keiner günstiger ist als der markierte.",
)
TIED = Phrase("{cuts} would be just as cheap.", "Ebenso günstig {cuts|wäre|wären} {cuts}.")
AMOUNT = Phrase(
    "This step saves {amount}, for then {reasons}.",
    "Dieser Schritt spart {amount}, denn dann gilt: {reasons}.",
)
REACHES_LIMIT = Phrase("{name} is at its crash duration", "{name} hat seine Mindestdauer")
BACK_TO_NORMAL = Phrase(
    "{name} is back at its normal duration", "{name} hat wieder seine normale Dauer"
)
BECOMES_CRITICAL = Phrase("{path} becomes critical", "{path} wird kritisch")
GROWS_CRITICAL = Phrase(
    "{path}, which grows meanwhile, becomes critical",
    "{path} wächst zugleich und wird kritisch",
)
DEADLINE_MET = Phrase("the deadline is met", "der Termin ist eingehalten")
TO_DURATION = Phrase("{name} to {duration}", "{name} auf {duration}")
SHORTENED = Phrase("Shorten {changes}.", "Verkürzt {changes|wird|werden} {changes}.")
LENGTHENED = Phrase(
    "A critical path through {names} is shortened more than once, so lengthen {changes} again and get that cost back.",
    "Ein kritischer Pfad über {names} wird dabei mehrfach verkürzt; deshalb {changes|wird|werden} {changes} verlängert, was Kosten zurückbringt.",
)
NOW = Phrase(
    "The project now takes {duration}, at an extra cost of {cost}.",
    "Das Projekt dauert nun {duration}; die Mehrkosten betragen {cost}.",
)
LAST_PLAN = Phrase("The plan of duration {duration}", "Der Plan mit der Dauer {duration}")
STUCK = Phrase(
    "Nothing on the critical path {path} can be shortened any more, so no cut is left.",
    "Auf dem kritischen Pfad {path} lässt sich nichts mehr verkürzen; es gibt also keinen Schnitt mehr.",
)

CHEAPEST = Phrase(
    "Optimal: the deadline {deadline} is met at a least extra cost of {cost}.",
    "Optimal: Der Termin {deadline} lässt sich mit minimalen Mehrkosten von {cost} einhalten.",
)
NOTHING_TO_DO = Phrase(
    "Optimal: with its normal durations the project takes {duration}, so the deadline {deadline} is met at no extra cost.",
    "Optimal: Mit den normalen Dauern braucht das Projekt {duration}; der Termin {deadline} wird also ohne Mehrkosten eingehalten.",
)
SHORTEST = Phrase(
    "Optimal: the shortest possible duration is {duration}, at a least extra cost of {cost}.",
    "Optimal: Die kürzeste mögliche Dauer ist {duration}, bei minimalen Mehrkosten von {cost}.",
)
TOO_SHORT = Phrase(
    "Infeasible: the deadline {deadline} cannot be met.",
    "Unzulässig: Der Termin {deadline} ist nicht zu halten.",
)
LIMIT = Phrase(
    "Even at its shortest, the path {path} takes {sum}.",
    "Selbst voll verkürzt dauert der Pfad {path} noch {sum}.",
)
OTHER_PLAN = Phrase(
    "Another plan is just as cheap: its last step shortens {other} instead of {own}.",
    "Ein anderer Plan ist ebenso günstig: Sein letzter Schritt verkürzt {other} statt {own}.",
)
CURVE = Phrase(
    "The normal costs add up to {cost}. These are the least costs by duration; between two rows they change evenly.",
    "Die normalen Kosten betragen zusammen {cost}. Die Tabelle zeigt die geringsten Kosten je Dauer; zwischen zwei Zeilen verlaufen sie linear.",
)
VERIFIED = Phrase(
    "Verified in exact arithmetic: each plan keeps all dependencies and limits, and a dual solution of the linear model proves that none of its duration is cheaper.",
    "Exakt geprüft: Jeder Plan hält alle Abhängigkeiten und Grenzen ein, und eine duale Lösung des linearen Modells beweist, dass keiner gleicher Dauer günstiger ist.",
)
CAPTION = Phrase(
    "The least extra cost of each duration. From right to left, each piece is one step.",
    "Die geringsten Mehrkosten je Projektdauer. Von rechts nach links ist jedes Teilstück ein Schritt.",
)

FAULT_DEARER = Phrase("not the cheapest cut", "nicht den günstigsten Schnitt gewählt")
FAULT_NO_CUT = Phrase("a critical path left out", "kritischen Pfad ausgelassen")
FAULT_AT_LIMIT = Phrase("shortened past the limit", "über die Mindestdauer hinaus verkürzt")
FAULT_NEEDLESS = Phrase("more shortened than needed", "mehr als nötig verkürzt")
ASK_CUT = Phrase(
    "Which activities are shortened? Join several with `+`.",
    "Welche Vorgänge werden verkürzt? Verbinden Sie mehrere mit `+`.",
)
HINT_CUT = Phrase(
    "Shorten something on every critical path, with the least sum of slopes. If a path is shortened twice, an activity between that was shortened before is lengthened again, and its slope is subtracted.",
    "Verkürzen Sie auf jedem kritischen Pfad etwas, mit möglichst kleiner Summe der Kostensätze. Wird ein Pfad zweimal verkürzt, lässt sich dazwischen ein früher verkürzter Vorgang wieder verlängern; sein Kostensatz wird abgezogen.",
)
COMPARE = Phrase("Compare the cuts {cuts}.", "Vergleichen Sie die Schnitte {cuts}.")
ONE_CUT = Phrase(
    "Leave out what is at its crash duration: only one cut remains.",
    "Lassen Sie weg, was schon die Mindestdauer hat: Es bleibt nur ein Schnitt.",
)
COSTS = Phrase("{cut} costs {rate} per unit.", "{cut} kostet {rate} je Zeiteinheit.")
COSTS_WITH = Phrase(
    "With {longer} lengthened again, {cut} costs {rate} per unit.",
    "{longer|Wird|Werden} {longer} wieder verlängert, kostet {cut} je Zeiteinheit {rate}.",
)
CHEAPER_EXISTS = Phrase("Another cut is cheaper.", "Ein anderer Schnitt ist günstiger.")
AT_LIMIT = Phrase(
    "{name} is at its crash duration {duration} already.",
    "{name} hat schon seine Mindestdauer {duration}.",
)
NO_CUT = Phrase(
    "The critical path {path} would stay as long as it is, and so would the project.",
    "Der kritische Pfad {path} bliebe so lang wie bisher und mit ihm das Projekt.",
)
NEEDLESS = Phrase(
    "{cut} meets every critical path, but another cut does so with less.",
    "{cut} trifft zwar jeden kritischen Pfad; ein anderer Schnitt kommt aber mit weniger aus.",
)
WHY_CUT = Phrase(
    "The longest paths fix the duration, so each of them must lose a unit. Buying every unit as cheaply as possible gives the cheapest plan of every duration.",
    "Die längsten Pfade bestimmen die Dauer; jeder von ihnen muss also eine Einheit verlieren. Wer jede Einheit so günstig wie möglich kauft, erhält für jede Dauer den günstigsten Plan.",
)
DRILL_SLOPES = Phrase(
    "Type the {names|slope|slopes} of {names}.",
    "Geben Sie {names|den Kostensatz|die Kostensätze} von {names} ein.",
)
DRILL_STEP = Phrase(
    "Type how much time this cut saves, and the whole extra cost after that.",
    "Geben Sie ein, wie viel Zeit dieser Schnitt spart und wie hoch die gesamten Mehrkosten danach sind.",
)

FORM_SLOPES = Phrase("Slopes", "Kostensätze")
FORM_STEPS = Phrase("Steps", "Schritte")
FORM_PLAN = Phrase("Final durations", "Endgültige Dauern")
FORM_COST = Phrase("Least extra cost", "Minimale Mehrkosten")
STEPS_HELP = Phrase(
    "Give a row for each step: the project's duration after it, and the whole extra cost so far.",
    "Schreiben Sie je Schritt eine Zeile: die Projektdauer danach und die gesamten Mehrkosten bis dahin.",
)
OFF_THE_CURVE = Phrase(
    "you have {found}, but the steps lead from {first} down to {last}.",
    "Sie haben {found}; die Schritte führen aber von {first} hinab bis {last}.",
)
LEAST_AT = Phrase(
    "That is the least extra cost of the duration {duration}.",
    "Das sind die geringsten Mehrkosten der Dauer {duration}.",
)
OUT_OF_RANGE = Phrase(
    "{name} must take at least {low} and at most {high}.",
    "{name} muss mindestens {low} und höchstens {high} dauern.",
)
TOO_LONG = Phrase(
    "The path {path} takes {sum}, which is more than {wanted}.",
    "Der Pfad {path} dauert {sum} und damit länger als {wanted}.",
)
SUM_OF_SAVINGS = Phrase(
    "Add slope times time saved over all activities.",
    "Addieren Sie über alle Vorgänge Kostensatz mal eingesparte Zeit.",
)
RULE_FOR_SLOPES = Phrase(
    "A slope is the extra cost of crashing, divided by the time that it saves.",
    "Die Steigung ist der Mehraufwand der Verkürzung, geteilt durch die gesparte Zeit.",
)
RULE_FOR_STEP = Phrase(
    "Shorten until an activity reaches its limit, another path becomes critical or the target is met. Each unit costs the cut's slope.",
    "Verkürzt wird, bis ein Vorgang seine Grenze erreicht, ein weiterer Pfad kritisch wird oder das Ziel erreicht ist. Jede Zeiteinheit kostet die Steigung des Schnitts.",
)
