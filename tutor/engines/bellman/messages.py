from tutor.core.message import Phrase

TOO_LARGE = Phrase(
    "The tables would be too large: the limits are {rows} rows and {moves} entries in all. Measure in larger units, or choose another `--method` where there is one.",
    "Die Tabellen würden zu groß: Die Grenzen liegen bei insgesamt {rows} Zeilen und {moves} Einträgen. Rechnen Sie in größeren Einheiten oder wählen Sie, wo möglich, mit `--method` ein anderes Verfahren.",
)
BACKWARDS = Phrase("Backward pass", "Rückwärtsrechnung")
IDEA = {
    "min": Phrase(
        "$f_i*$ is the smallest value that stage $i$ and all later ones can give together, for each state in which stage $i$ may begin. The recursion starts after stage {stage}.",
        "$f_i*$ ist der kleinste Wert, den Stufe $i$ und alle späteren zusammen liefern können, und zwar für jeden möglichen Zustand zu Beginn von Stufe $i$. Die Rekursion beginnt hinter Stufe {stage}.",
    ),
    "max": Phrase(
        "$f_i*$ is the largest value that stage $i$ and all later ones can give together, for each state in which stage $i$ may begin. The recursion starts after stage {stage}.",
        "$f_i*$ ist der größte Wert, den Stufe $i$ und alle späteren zusammen liefern können, und zwar für jeden möglichen Zustand zu Beginn von Stufe $i$. Die Rekursion beginnt hinter Stufe {stage}.",
    ),
}
ANY_END = Phrase("There ${f} = {value}$.", "Dort ist ${f} = {value}$.")
ONE_END = Phrase(
    "The process must end in ${x} = {end}$, with ${f} = {value}$.",
    "Der Prozess muss in ${x} = {end}$ enden, mit ${f} = {value}$.",
)
NO_END = Phrase(
    "No state in which the process may end can be reached.",
    "Kein erlaubter Endzustand ist erreichbar.",
)
STAGE = Phrase("Stage {n}", "Stufe {n}")
NOT_REACHED = Phrase(
    "No sequence of decisions gets as far as this stage.",
    "Keine Folge von Entscheidungen gelangt bis zu dieser Stufe.",
)
BEST = {
    "min": Phrase(
        "For {x} the decision {y} leads to {to} and gives {sum}, the smallest value of the row.",
        "Bei {x} führt die Entscheidung {y} zu {to} und ergibt {sum}, den kleinsten Wert der Zeile.",
    ),
    "max": Phrase(
        "For {x} the decision {y} leads to {to} and gives {sum}, the largest value of the row.",
        "Bei {x} führt die Entscheidung {y} zu {to} und ergibt {sum}, den größten Wert der Zeile.",
    ),
}
FORCED = Phrase(
    "From {x} only {y} is possible: it leads to {to} and gives {sum}.",
    "Von {x} aus ist nur {y} möglich: Das führt zu {to} und ergibt {sum}.",
)
AS_GOOD = Phrase("{others} {others|is|are} just as good.", "{others} {others|ist|sind} ebenso gut.")
DEAD_STATES = Phrase(
    "From the {count|state|states} marked – the end cannot be reached.",
    "Von {count|dem mit – markierten Zustand|den mit – markierten Zuständen} aus ist das Ende nicht erreichbar.",
)
FORWARDS = Phrase("Forward pass", "Vorwärtsrechnung")
READ_OFF = Phrase(
    "The optimum is ${f} = {value}$. Beginning with {x}, each table gives the decision for the state that the stage before has left.",
    "Das Optimum ist ${f} = {value}$. Ausgehend von {x} liefert jede Tabelle die Entscheidung für den Zustand, den die Stufe davor hinterlässt.",
)
POLICY_HEADS = (
    Phrase("stage", "Stufe"),
    Phrase("state", "Zustand"),
    Phrase("decision", "Entscheidung"),
    Phrase("value", "Wert"),
    Phrase("next state", "Folgezustand"),
)
TIE = Phrase(
    "A tie in stage {n}: {others} {others|is|are} as good as {y}.",
    "Gleichstand in Stufe {n}: {others} {others|ist|sind} so gut wie {y}.",
)
ASK_BEST = Phrase(
    "Which decision {y} is best for {x}?", "Welche Entscheidung {y} ist für {x} die beste?"
)
HINT_BEST = {
    "min": Phrase(
        "Work out {sum} for each decision, and take the smallest.",
        "Berechnen Sie {sum} für jede Entscheidung und nehmen Sie den kleinsten Wert.",
    ),
    "max": Phrase(
        "Work out {sum} for each decision, and take the largest.",
        "Berechnen Sie {sum} für jede Entscheidung und nehmen Sie den größten Wert.",
    ),
}
LOOK_TOTALS = Phrase("Compare {sums}.", "Vergleichen Sie {sums}.")
WHY_BEST = Phrase(
    "Bellman's principle: however a state was reached, the rest of an optimal policy is optimal from that state on. So one number per state says all that matters about the later stages.",
    "Bellmans Optimalitätsprinzip: Gleich wie ein Zustand erreicht wurde, der Rest einer optimalen Politik ist von dort an optimal. Eine Zahl je Zustand sagt also alles Nötige über die späteren Stufen.",
)
DEAD_END = Phrase(
    "{y} leads to the state {to}, from which the process cannot end as it must.",
    "{y} führt in den Zustand {to}, von dem aus kein erlaubtes Ende erreichbar ist.",
)
WORSE = {
    "min": Phrase(
        "{y} gives {sum}; another decision gives less.",
        "{y} ergibt {sum}; eine andere Entscheidung ergibt weniger.",
    ),
    "max": Phrase(
        "{y} gives {sum}; another decision gives more.",
        "{y} ergibt {sum}; eine andere Entscheidung ergibt mehr.",
    ),
}
SHORT_SIGHTED = Phrase(
    "It is the best for this stage alone, but what follows counts too.",
    "Für diese Stufe allein ist sie die beste, aber der Restprozess zählt mit.",
)
DRILL_ROW = Phrase("Type {f} for {columns}.", "Geben Sie {f} für {columns} ein.")
RULE_ROW = Phrase(
    "Each is {sum}: the decision's own value with the best value of the state that it leads to.",
    "Gesucht ist jeweils {sum}: der Wert der Entscheidung selbst mit dem besten Wert des Zustands, in den sie führt.",
)
IMPOSSIBLE = Phrase(
    "{y} is not possible from {x}. There the decisions are {options}.",
    "{y} ist von {x} aus nicht möglich. Zur Wahl stehen dort {options}.",
)
FORWARD_STAGE = Phrase("Forward pass, stage {n}", "Vorwärtsrechnung, Stufe {n}")
ASK_NEXT = Phrase(
    "The process is in {x}. Which decision {y} do you take?",
    "Der Prozess steht in {x}. Welche Entscheidung {y} treffen Sie?",
)
HINT_NEXT = Phrase(
    "Nothing is calculated on the way forwards: the best value in the present state's row gives the decision.",
    "Vorwärts wird nichts mehr gerechnet: Der beste Wert in der Zeile des jetzigen Zustands liefert die Entscheidung.",
)
LOOK_ROW = Phrase(
    "Look at the row {x} in the table of stage {n}.",
    "Sehen Sie in der Tabelle von Stufe {n} in der Zeile {x} nach.",
)
WHY_NEXT = Phrase(
    "On the way backwards it was not known which state would occur, so all were worked out. Now it is known, and only its row matters.",
    "Bei der Rückwärtsrechnung war offen, welcher Zustand eintritt; deshalb wurden alle berechnet. Jetzt steht er fest, und nur seine Zeile zählt.",
)

FORM_TABLES = Phrase(
    "The tables run from the last stage to the first. For each state before the stage, give the best value of this and all later stages, and a decision that reaches it. Write - where the end cannot be reached.",
    "Die Tabellen laufen von der letzten Stufe zur ersten. Geben Sie für jeden Zustand vor der Stufe den besten Wert dieser und aller späteren Stufen an, dazu eine Entscheidung, die ihn erreicht. Schreiben Sie -, wo das Ende nicht erreichbar ist.",
)
FORM_STAGE = Phrase("Stage {n}", "Stufe {n}")
FORM_STATE = Phrase("state", "Zustand")
FORM_BEST = Phrase("best value", "bester Wert")
FORM_DECISION = Phrase("decision", "Entscheidung")
FORM_TOTALS = Phrase("The totals are {sums}.", "Es ergibt sich {sums}.")
FORM_TOTAL = Phrase("{sum} for the decision {decision}", "{sum} bei der Entscheidung {decision}")
FORM_NOT_BEST = Phrase(
    "you have {found}, but {best} is better.", "Sie haben {found}, aber {best} ist besser."
)
FORM_DEAD_END = Phrase(
    "The end cannot be reached from this state, so it has no value.",
    "Von diesem Zustand aus ist das Ende nicht erreichbar; er hat also keinen Wert.",
)
