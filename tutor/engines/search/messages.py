from tutor.core.message import Phrase

TITLE = Phrase("Branch and bound", "Branch and Bound")
BOUNDS_ABOVE = Phrase(
    "Each node's relaxation gives an upper bound on {z} for all solutions below it.",
    "Die Relaxation eines Knotens liefert eine obere Schranke für {z} in seinem ganzen Teilbaum.",
)
BOUNDS_BELOW = Phrase(
    "Each node's relaxation gives a lower bound on {z} for all solutions below it.",
    "Die Relaxation eines Knotens liefert eine untere Schranke für {z} in seinem ganzen Teilbaum.",
)
STRATEGIES = {
    "depth-first": Phrase(
        "The search goes depth first: the deepest open node is next, and of two the one made first.",
        "Gesucht wird in die Tiefe (LIFO): Es folgt der tiefste offene Knoten, von zweien der zuerst erzeugte.",
    ),
    "best-first": Phrase(
        "The search goes best first: the open node whose parent has the best bound is next.",
        "Gesucht wird nach der besten Schranke: Es folgt der offene Knoten, dessen Vorgänger die beste hat.",
    ),
    "best-bound": Phrase(
        "Children are bounded as soon as they are made, and the open node with the best bound is next.",
        "Folgeknoten werden sofort bewertet; verzweigt wird der offene Knoten mit der besten Schranke.",
    ),
}
ROOT = Phrase("Node ${node}$: the whole problem", "Knoten ${node}$: das ganze Problem")
CHILD = Phrase("Node ${node}$: ${parent}$ with {added}", "Knoten ${node}$: ${parent}$ mit {added}")
BACK_TO = Phrase("Back to node ${node}$", "Zurück zu Knoten ${node}$")
NONE_KNOWN = Phrase("no solution is known yet", "noch ist keine Lösung bekannt")
BEST_KNOWN = Phrase("the best known solution has {best}", "die beste bekannte Lösung hat {best}")
VERDICTS = {
    "infeasible": Phrase(
        "${node}$ ends: it is infeasible.", "${node}$ endet: Der Knoten ist unzulässig."
    ),
    "bounded": Phrase(
        "${node}$ ends: its bound {value} is no better than the known solution with {best}.",
        "${node}$ endet: Die Schranke {value} ist nicht besser als die bekannte Lösung mit {best}.",
    ),
    "integer": Phrase(
        "${node}$ ends with a solution: {value} is the best so far.",
        "${node}$ endet mit einer Lösung: {value} ist der bisher beste Wert.",
    ),
    "branched": Phrase(
        "${node}$ must be branched: its bound is {value}, and {known}.",
        "${node}$ wird verzweigt: Die Schranke ist {value}, und {known}.",
    ),
    "open": Phrase(
        "${node}$ stays open with the bound {value}.",
        "${node}$ bleibt offen, mit der Schranke {value}.",
    ),
}
ROUNDED = Phrase(
    "${node}$ ends: all values are whole, so its bound {value} allows {reach} at best. That is no better than the known solution with {best}.",
    "${node}$ endet: Alle Werte sind ganzzahlig, die Schranke {value} erlaubt also bestenfalls {reach}. Das ist nicht besser als die bekannte Lösung mit {best}.",
)
WITH = Phrase("${node}$ with {added}", "${node}$ mit {added}")
SPLIT = Phrase("Its children are {children}.", "Die Folgeknoten sind {children}.")
TREE = Phrase("The search tree", "Der Suchbaum")
TREE_CUT = Phrase(
    "Nodes below level {depth} are not drawn.",
    "Knoten unterhalb der Ebene {depth} sind nicht gezeichnet.",
)
OUTCOMES = {
    "integer": Phrase("solution", "Lösung"),
    "bounded": Phrase("no better", "nicht besser"),
    "infeasible": Phrase("infeasible", "unzulässig"),
    "open": Phrase("open", "offen"),
}

ANSWERS = {
    "branched": Phrase("branch", "verzweigen"),
    "integer": Phrase("solution", "Lösung"),
    "bounded": Phrase("prune", "abschneiden"),
    "infeasible": Phrase("infeasible", "unzulässig"),
}
SO_FAR = Phrase("State of the search: {known}.", "Stand der Suche: {known}.")
ASK_FATE = Phrase(
    "What becomes of ${node}$: branch, solution, prune or infeasible?",
    "Was wird aus ${node}$: verzweigen, Lösung, abschneiden oder unzulässig?",
)
HINT_FATE = Phrase(
    "A node ends if it is infeasible, if its bound is no better than a known solution, or if its relaxation's optimum is itself a solution. Otherwise it is branched.",
    "Ein Knoten endet, wenn er unzulässig ist, wenn seine Schranke nicht besser als eine bekannte Lösung ist oder wenn das Optimum seiner Relaxation selbst eine Lösung ist. Sonst wird verzweigt.",
)
LOOK_FATE = Phrase(
    "First compare this node's bound with the best known value, then look at its relaxation's optimum.",
    "Vergleichen Sie erst die Schranke mit dem besten bekannten Wert und sehen Sie dann das Optimum der Relaxation an.",
)
WHY_FATE = Phrase(
    "Restrictions never improve a relaxation, so nothing below a node can beat its bound.",
    "Zusätzliche Bedingungen verbessern eine Relaxation nie; nichts im Teilbaum kann also die Schranke übertreffen.",
)
IS_INFEASIBLE = Phrase(
    "The relaxation of ${node}$ has no feasible point, so it has no bound either.",
    "Die Relaxation von ${node}$ hat keinen zulässigen Punkt und damit auch keine Schranke.",
)
IS_NO_BETTER = Phrase(
    "The bound {bound} does not beat the known {best}, so nothing in ${node}$ is of use.",
    "Die Schranke {bound} übertrifft den bekannten Wert {best} nicht; ${node}$ bringt also nichts.",
)
NOT_THAT = {
    "infeasible": Phrase(
        "The relaxation of ${node}$ is feasible, with the value {bound}.",
        "Die Relaxation von ${node}$ ist zulässig, mit dem Wert {bound}.",
    ),
    "bounded": Phrase(
        "Pruning needs a known solution at least as good as {bound}, but {known}.",
        "Zum Abschneiden braucht es eine Lösung, die mindestens so gut wie {bound} ist, aber {known}.",
    ),
    "integer": Phrase(
        "The optimum of this relaxation breaks a condition that was relaxed, so it is no solution.",
        "Das Optimum dieser Relaxation verletzt eine der gelockerten Bedingungen und ist daher keine Lösung.",
    ),
    "branched": Phrase(
        "The optimum of this relaxation is a solution already, so branching cannot find a better one.",
        "Das Optimum dieser Relaxation ist schon eine Lösung; Verzweigen kann keine bessere finden.",
    ),
}
OPEN_NODE = Phrase("open node", "offener Knoten")
AT_BEST = Phrase("at best", "bestenfalls")
ASK_NODE = Phrase("Which node comes next?", "Welcher Knoten folgt?")
LOOK_NODE = Phrase(
    "The table lists the open nodes in the order in which they were made, with their bounds.",
    "Die Tabelle nennt die offenen Knoten in der Reihenfolge ihrer Erzeugung, mit ihren Schranken.",
)
TAKE = Phrase("The rule takes ${node}$.", "Die Regel nimmt ${node}$.")
WHY_NODE = Phrase(
    "Any order finds the optimum. Going deep finds a first solution early; following the best bound opens few nodes.",
    "Jede Reihenfolge findet das Optimum. In die Tiefe findet man früh eine erste Lösung; nach der besten Schranke öffnet man wenige Knoten.",
)
TASK_DEPTH_FIRST = Phrase("Search depth first.", "Verwenden Sie die Tiefensuche.")
TASK_BEST_FIRST = Phrase(
    "Always go on from the open node with the best bound.",
    "Fahren Sie stets beim offenen Knoten mit der besten Schranke fort.",
)

FORM_TREE = Phrase("Search tree", "Suchbaum")
FORM_BRANCHINGS = Phrase("Branchings", "Verzweigungen")
FORM_NODE = Phrase("Node {name}", "Knoten {name}")
FORM_MORE_NODES = Phrase("further nodes", "weitere Knoten")
FORM_NODES = Phrase(
    "One row for each node, below its parent; add rows as you need them, and name the nodes as you like. The root has - as its parent and its condition. The outcome is `branched`, `solution`, `bounded` (it cannot beat a known solution) or `infeasible`.",
    "Eine Zeile je Knoten, unterhalb seines Vorgängers; fügen Sie Zeilen nach Bedarf hinzu und benennen Sie die Knoten frei. Die Wurzel hat - als Vorgänger und als Bedingung. Das Ergebnis ist `verzweigt`, `Lösung`, `ausgelotet` (nicht besser als eine bekannte Lösung) oder `unzulässig`.",
)
FORM_HEADS = (
    Phrase("node", "Knoten"),
    Phrase("parent", "Vorgänger"),
    Phrase("condition", "Bedingung"),
    Phrase("bound", "Schranke"),
    Phrase("outcome", "Ergebnis"),
)
FORM_OUTCOMES = {
    "branched": Phrase("branched", "verzweigt"),
    "integer": Phrase("solution", "Lösung"),
    "bounded": Phrase("bounded", "ausgelotet"),
    "infeasible": Phrase("infeasible", "unzulässig"),
}
FORM_NO_NODE = Phrase(
    "A node needs a name of its own, and a parent from an earlier row.",
    "Ein Knoten braucht einen eigenen Namen und einen Vorgänger aus einer früheren Zeile.",
)
FORM_BAD_BRANCHING = Phrase(
    "{name} cannot be branched into {found}, so the nodes below it were not marked.",
    "{name} lässt sich nicht in {found} verzweigen; die Knoten darunter wurden daher nicht bewertet.",
)
FORM_BRANCHES = Phrase("{branches} belong together.", "Zusammen gehören {branches}.")
FORM_ANOTHER = Phrase(
    "The method branches differently there.", "Das Verfahren verzweigt dort anders."
)
FORM_ANOTHER_OUTCOME = Phrase("another outcome", "ein anderes Ergebnis")
FORM_IS_INFEASIBLE = Phrase(
    "under these conditions the relaxation has no feasible solution.",
    "Unter diesen Bedingungen hat die Relaxation keine zulässige Lösung.",
)
FORM_IS_FEASIBLE = Phrase(
    "the relaxation is feasible, with the bound {bound}.",
    "Die Relaxation ist zulässig, mit der Schranke {bound}.",
)
FORM_NO_SOLUTION = Phrase(
    "the relaxation's optimum does not solve the whole problem.",
    "Das Optimum der Relaxation löst nicht das ganze Problem.",
)
FORM_NOTHING_KNOWN = Phrase(
    "no other node of yours gives a solution that could bound this one.",
    "Keiner Ihrer anderen Knoten liefert eine Lösung, mit der sich dieser ausloten ließe.",
)
FORM_STILL_PROMISING = Phrase(
    "its bound {bound} can still beat your best solution, {best}.",
    "Seine Schranke {bound} kann Ihre beste Lösung, {best}, noch übertreffen.",
)
FORM_NO_RESTRICTION = Phrase(
    "`{found}` is no condition such as `{example}`.",
    "`{found}` ist keine Bedingung wie `{example}`.",
)
