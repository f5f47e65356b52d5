from tutor.core.message import Phrase

IN_ACTIVITY = Phrase("Activity `{name}`: {fault}", "Vorgang `{name}`: {fault}")
AN_ACTIVITY = Phrase(
    "a known activity",
    "kein bekannter Vorgang",
)
NO_NAME = Phrase("This activity has no `name`.", "Dieser Vorgang hat keinen Namen (`name`).")
TOO_MANY = Phrase(
    "There are too many activities: the limit is {limit}.",
    "Es sind zu viele Vorgänge: Die Grenze liegt bei {limit}.",
)
NO_DURATION = Phrase(
    "The `duration` is missing. Give it, or the three estimates `optimistic`, `likely` and `pessimistic`.",
    "Die Dauer fehlt. Geben Sie `duration` an oder die drei Schätzungen `optimistic`, `likely` und `pessimistic`.",
)
DURATION_AND_ESTIMATES = Phrase(
    "Give either a `duration` or three estimates, not both.",
    "Geben Sie entweder `duration` oder drei Schätzungen an, nicht beides.",
)
ESTIMATE_MISSING = Phrase("The estimate `{key}` is missing.", "Die Schätzung `{key}` fehlt.")
ESTIMATES_UNSORTED = Phrase(
    "The estimates must rise from optimistic through likely to pessimistic, but they are {a}, {m} and {b}.",
    "Die optimistische, die häufigste und die pessimistische Dauer müssen aufsteigen, sind aber {a}, {m} und {b}.",
)
TWO_NOTATIONS = Phrase(
    "This project is given by events (`from`, `to`), so `{key}` has no place in it. Use one notation throughout.",
    "Dieses Projekt ist durch Ereignisse gegeben (`from`, `to`); `{key}` passt nicht dazu. Verwenden Sie durchgehend eine Schreibweise.",
)
EVENT_MISSING = Phrase(
    "`{key}` is missing. Where one activity has events, all need `from` and `to`.",
    "`{key}` fehlt. Hat ein Vorgang Ereignisse, so brauchen alle `from` und `to`.",
)
LAG_COUNT = Phrase(
    "There {found|is|are} {found} {found|lag|lags} for {expected} {expected|predecessor|predecessors}. Give one for each, or name them.",
    "Hier {found|steht|stehen} {found} {found|Abstand|Abstände} für {expected} Vorgänger. Geben Sie je Vorgänger einen an oder nennen Sie die Namen dazu.",
)
BAD_LAGS = Phrase("Write the lags like `A=2, B=3`.", "Schreiben Sie die Abstände wie `A=2; B=3`.")
CYCLE = Phrase(
    "These activities form a cycle, so none of them can begin: {names}. Take out one of the dependencies.",
    "Diese Vorgänge bilden einen Zyklus; keiner von ihnen kann beginnen: {names}. Streichen Sie eine der Abhängigkeiten.",
)
MANY_STARTS = Phrase(
    "Nothing leads to the events {events}. They are taken as one, the start {event}.",
    "Zu den Ereignissen {events} führt kein Vorgang. Sie gelten als ein einziges, der Start {event}.",
)
MANY_ENDS = Phrase(
    "Nothing leaves the events {events}. They are taken as one, the end {event}.",
    "Von den Ereignissen {events} geht kein Vorgang aus. Sie gelten als ein einziges, das Ende {event}.",
)
NO_HEAD = Phrase(
    "No row names the columns. A project needs a head such as `name, duration, after`, or `name, from, to, duration`.",
    "Keine Zeile benennt die Spalten. Ein Projekt braucht eine Kopfzeile wie `Vorgang; Dauer; Vorgänger` oder `Vorgang; von; nach; Dauer`.",
)
NO_ACTIVITIES = Phrase(
    "No activity stands below this head.", "Unter dieser Kopfzeile steht kein Vorgang."
)
NO_ACTIVITY = Phrase(
    "This line is not read as an activity.",
    "Diese Zeile wird nicht als Vorgang gelesen.",
)
SPILLED = Phrase(
    'This cell has no head. Put a list of predecessors in quotes, as in `"A, B"`.',
    'Diese Zelle hat keine Überschrift. Setzen Sie eine Liste von Vorgängern in Anführungszeichen, etwa `"A, B"`.',
)
LAGS_NEED_MPM = Phrase(
    "`--method {method}` cannot use `lags`: its activities wait for their predecessors to end. Use `--method mpm`.",
    "`--method {method}` kann `lags` nicht verwenden: Dort warten Vorgänge auf das Ende ihrer Vorgänger. Verwenden Sie `--method mpm`.",
)
MPM_NEEDS_PREDECESSORS = Phrase(
    "MPM has no events. List each activity's predecessors in `after`, or use `--method cpm`.",
    "MPM kennt keine Ereignisse. Nennen Sie die Vorgänger jedes Vorgangs in `after` oder verwenden Sie `--method cpm`.",
)
WHICH_LINKS = Phrase(
    "The column `{name}` holds activities, but they may come before or after the line's own. Head it `predecessors` or `successors`.",
    "Die Spalte `{name}` nennt Vorgänge; sie können aber vor oder nach dem Vorgang der Zeile liegen. Überschreiben Sie sie mit `Vorgänger` oder `Nachfolger`.",
)
MAY_HOLD_LINKS = Phrase(
    "No column gives the order of the activities, and `{name}` is not understood. Head the columns `predecessors`, `successors`, or `from` and `to`.",
    "Keine Spalte gibt die Reihenfolge der Vorgänge an, und `{name}` ist nicht zu deuten. Überschreiben Sie die Spalten mit `Vorgänger`, `Nachfolger` oder `von` und `nach`.",
)
WHICH_DURATION = Phrase(
    "The head does not tell which column holds the durations. Head it `duration`, or head three `optimistic`, `likely` and `pessimistic`.",
    "Aus der Kopfzeile geht nicht hervor, welche Spalte die Dauern enthält. Überschreiben Sie sie mit `Dauer` oder drei Spalten mit `optimistisch`, `wahrscheinlich` und `pessimistisch`.",
)
NO_EVENT_PAIR = Phrase(
    "The other activities are written by their events, as `1-2`, but `{found}` is not.",
    "Die anderen Vorgänge sind durch ihre Ereignisse angegeben, etwa `1-2`, aber `{found}` nicht.",
)
NO_DEPENDENCIES = Phrase(
    "No activity waits for another. If some should, add a column `predecessors`.",
    "Kein Vorgang wartet auf einen anderen. Falls doch, ergänzen Sie eine Spalte `Vorgänger`.",
)
LINKS_DIFFER = Phrase(
    "The predecessors and the successors do not agree on {first} before {second}. Both lists count.",
    "Vorgänger und Nachfolger stimmen bei {first} vor {second} nicht überein. Beide Listen gelten.",
)
NEEDS_KEY = Phrase(
    "`{key}` is missing. An activity that can be shortened needs `cost`, `crash_duration` and `crash_cost`.",
    "`{key}` fehlt. Ein verkürzbarer Vorgang braucht `cost`, `crash_duration` und `crash_cost`.",
)
CRASH_IS_LONGER = Phrase(
    "The crash duration {crash} is longer than the normal one, {normal}.",
    "Die Mindestdauer {crash} ist länger als die normale Dauer {normal}.",
)
CRASH_IS_CHEAPER = Phrase(
    "The crash cost {crash} is less than the normal cost {normal}. Give the activity's whole cost at its crash duration, not the extra cost.",
    "Die Kosten bei Mindestdauer ({crash}) liegen unter den normalen ({normal}). Anzugeben sind die gesamten Kosten des verkürzten Vorgangs, nicht die Mehrkosten.",
)
COSTS_LEFT_OUT = Phrase(
    "The costs are left out. {fault}", "Die Kosten bleiben unberücksichtigt. {fault}"
)
NO_CRASH_DATA = Phrase(
    "No activity can be shortened. For `--method crashing`, give each that can its `cost`, `crash_duration` and `crash_cost`.",
    "Kein Vorgang lässt sich verkürzen. Für `--method crashing` braucht jeder verkürzbare Vorgang `cost`, `crash_duration` und `crash_cost`.",
)
BAD_PROBABILITY = Phrase(
    "`--probability` needs a number between 0 and 1, such as `0.95` or `95%`, not `{found}`.",
    "`--probability` erwartet eine Zahl zwischen 0 und 1, etwa `0,95` oder `95%`, nicht `{found}`.",
)
TOO_LONG_FOR_DATE = Phrase(
    "The durations are too large for `--probability`. Give them in a larger unit.",
    "Die Dauern sind für `--probability` zu groß. Geben Sie sie in einer größeren Einheit an.",
)
READ_AS_NONE = Phrase(
    '`{word}` is no activity, and is read as "none".',
    "`{word}` ist kein Vorgang und wird als „keiner“ gelesen.",
)
