from tutor.core.message import Phrase
from tutor.engines.search import messages as search

SEARCH = {
    search.BOUNDS_BELOW: Phrase(
        "The relaxation is the assignment problem: each city gets a successor, but subtours may form. Its cost {z} is a lower bound for every tour below the node.",
        "Die Relaxation ist das Zuordnungsproblem: Jeder Ort erhält einen Nachfolger, aber es können Kurzzyklen entstehen. Seine Kosten {z} sind eine untere Schranke für jede Rundreise im Teilbaum.",
    ),
    search.NOT_THAT["integer"]: Phrase(
        "The assignment of ${node}$ falls into subtours, so it is no tour.",
        "Die Zuordnung von ${node}$ zerfällt in Kurzzyklen und ist daher keine Rundreise.",
    ),
    search.NOT_THAT["branched"]: Phrase(
        "The assignment of ${node}$ is one tour through all cities, so there is no subtour to branch on.",
        "Die Zuordnung von ${node}$ ist eine Rundreise durch alle Orte; es gibt keinen Kurzzyklus zum Verzweigen.",
    ),
}
EXIT_AT = Phrase("exit at {city}", "Ausgang bei {city}")
ROOT_MATRIX = Phrase(
    "The Hungarian method starts from the distances, with the diagonal forbidden:",
    "Die Ungarische Methode beginnt mit den Entfernungen; die Diagonale ist verboten:",
)
INHERITED = Phrase(
    "The Hungarian method goes on from the parent's last matrix, with the new arcs forbidden:",
    "Die Ungarische Methode setzt bei der letzten Matrix des Vorgängers an; die neuen Verbote kommen hinzu:",
)
NO_ASSIGNMENT = Phrase(
    "The arcs that are left cannot give each city a successor of its own.",
    "Mit den übrigen Pfeilen kann nicht jeder Ort einen eigenen Nachfolger erhalten.",
)
ONE_CYCLE = Phrase(
    "The best assignment is a tour: {cycles}.", "Die beste Zuordnung ist eine Rundreise: {cycles}."
)
SUBTOURS = Phrase(
    "The best assignment has {count} subtours: {cycles}.",
    "Die beste Zuordnung hat {count} Kurzzyklen: {cycles}.",
)
ASSIGNMENT_COSTS = Phrase("It costs $f = {sum}$.", "Sie kostet $f = {sum}$.")
SHORTEST = Phrase(
    "{tour} is the subtour with the fewest arcs.",
    "{tour} ist der Kurzzyklus mit den wenigsten Pfeilen.",
)
FIRST_SHORTEST = Phrase(
    "{tour} is the first of the subtours with the fewest arcs.",
    "{tour} ist der erste der Kurzzyklen mit den wenigsten Pfeilen.",
)
AS_CHOSEN = Phrase("The subtour {tour} is chosen.", "Gewählt ist der Kurzzyklus {tour}.")
MUST_LEAVE = Phrase(
    "Every tour must leave these cities somewhere. In each case one of them leads out, and those before it do not.",
    "Jede Rundreise muss diese Orte irgendwo verlassen. In jedem Fall führt einer von ihnen hinaus, die Orte vor ihm aber nicht.",
)
CASE = Phrase("Exit at {city}: forbid {arcs}.", "Der Ausgang bei {city} verbietet {arcs}.")
ASK_SUBTOUR = Phrase(
    "On which subtour do you branch? Name one of its cities.",
    "Nach welchem Kurzzyklus wird verzweigt? Nennen Sie einen seiner Orte.",
)
HINT_SUBTOUR = Phrase(
    "Take a subtour with as few arcs as possible.",
    "Wählen Sie einen Kurzzyklus mit möglichst wenigen Pfeilen.",
)
LOOK_SUBTOUR = Phrase(
    "Count each subtour's cities. Its length does not matter.",
    "Zählen Sie die Orte jedes Kurzzyklus. Auf seine Länge kommt es nicht an.",
)
WHY_SUBTOUR = Phrase(
    "A subtour gives one child for each of its cities, so a short one keeps the tree narrow.",
    "Ein Kurzzyklus liefert für jeden seiner Orte einen Folgeknoten; ein kurzer hält also den Baum schmal.",
)
DRILL_BOUND = Phrase(
    "The best assignment is {cycles}. What is its cost $f$?",
    "Die beste Zuordnung ist {cycles}. Wie hoch sind ihre Kosten $f$?",
)
RULE_BOUND = Phrase(
    "Add the distances of all its arcs.",
    "Addieren Sie die Entfernungen aller ihrer Pfeile.",
)
