from tutor.core.message import Phrase

TITLE = Phrase("Bellman's recursion", "der Bellmanschen Rekursion")
NEGATIVE_FACTOR = Phrase(
    "In a product no value may be negative, but this is {value}. A negative factor turns the best continuation into the worst, and Bellman's principle fails.",
    "In einem Produkt darf kein Wert negativ sein; dieser ist {value}. Ein negativer Faktor macht die beste Fortsetzung zur schlechtesten, und das Optimalitätsprinzip gilt nicht mehr.",
)
A_FIRST_STATE = Phrase(
    "a state that the first stage leaves", "kein Ausgangszustand der ersten Stufe"
)
A_LAST_STATE = Phrase("a state that the last stage leads to", "kein Zielzustand der letzten Stufe")
STAGE_MISSING = Phrase(
    "Stage {n} has no transition. Number the stages 1, 2, 3… without a gap.",
    "Stufe {n} hat keinen Übergang. Nummerieren Sie die Stufen lückenlos mit 1, 2, 3…",
)
DECIDED_TWICE = Phrase(
    "In stage {n} the state `{state}` has the decision `{decision}` twice. Give each its own `decision`.",
    "In Stufe {n} hat der Zustand `{state}` die Entscheidung `{decision}` zweimal. Geben Sie bei `decision` verschiedene Namen an.",
)
NEVER_ENTERED = Phrase(
    "Stage {n} never begins in the state `{state}`, so its transitions play no part. Check its spelling.",
    "Stufe {n} beginnt nie im Zustand `{state}`; seine Übergänge spielen also keine Rolle. Prüfen Sie die Schreibweise.",
)
NEVER_LEFT = Phrase(
    "No transition of stage {n} leaves the state `{state}`, so it is a dead end. Check its spelling.",
    "Kein Übergang der Stufe {n} verlässt den Zustand `{state}`; er ist also eine Sackgasse. Prüfen Sie die Schreibweise.",
)
SEVERAL_ENDS = Phrase(
    'The routes end in different states ({states}), and each counts as an end. If only one does, name it, as in `end = "{last}"`. A list in `end` allows several.',
    'Die Wege enden in verschiedenen Zuständen ({states}), und jeder gilt als Ziel. Ist nur einer gemeint, nennen Sie ihn, etwa mit `end = "{last}"`. Eine Liste bei `end` erlaubt mehrere.',
)
MUST_END = Phrase(
    "The process must end in {states|the state|one of the states} {states}.",
    "Der Prozess muss {states|im Zustand|in einem der Zustände} {states} enden.",
)
NO_TERMINAL = Phrase(
    '`terminal` has no value for {states}, so {value} is taken. Write `"-"` to forbid an end.',
    '`terminal` hat keinen Wert für {states}; es gilt {value}. Mit `"-"` verbieten Sie einen Endzustand.',
)

COMBINED = {"sum": Phrase("sum", "die Summe"), "product": Phrase("product", "das Produkt")}
GOAL = {
    "min": Phrase("Minimise the {what} of the values.", "Minimieren Sie {what} der Werte."),
    "max": Phrase("Maximise the {what} of the values.", "Maximieren Sie {what} der Werte."),
}
GRAPH = Phrase(
    "A process of {n} {n|stage|stages} begins in the state {start}. In each stage one decision is taken.",
    "Ein Prozess mit {n} {n|Stufe|Stufen} beginnt im Zustand {start}. Auf jeder Stufe fällt eine Entscheidung.",
)
TERMINAL_VALUES = Phrase("The final state has a value too:", "Auch der Endzustand hat einen Wert:")
FINAL_STATE = Phrase("final state", "Endzustand")
FORBIDDEN = Phrase("forbidden", "verboten")
SPEND_ALL = Phrase(
    "All of a budget of {budget} is to be shared among {n} {n|stage|stages}, in whole units.",
    "Ein Budget von {budget} ist vollständig und in ganzen Einheiten auf {n} {n|Stufe|Stufen} zu verteilen.",
)
SPEND_AT_MOST = Phrase(
    "A budget of at most {budget} is to be shared among {n} {n|stage|stages}, in whole units.",
    "Ein Budget von höchstens {budget} ist in ganzen Einheiten auf {n} {n|Stufe|Stufen} zu verteilen.",
)
AMOUNT = Phrase("amount", "Betrag")
BUDGET_MODEL = Phrase(
    "The decision $y_i$ is the amount for stage $i$, and $c_i$ its value. The state $x_i$ is the budget left after that stage, beginning with $x_0 = {budget}$.",
    "Die Entscheidung $y_i$ ist der Betrag für Stufe $i$, und $c_i$ ist sein Wert. Der Zustand $x_i$ ist das Restbudget nach dieser Stufe, beginnend mit $x_0 = {budget}$.",
)
NOTHING_KEPT = Phrase(
    "A larger amount is never worse, so nothing need be kept: ${x} = 0$.",
    "Ein größerer Betrag ist nie schlechter; es muss also nichts übrig bleiben: ${x} = 0$.",
)
BUDGET_HEADS = (
    Phrase("stage", "Stufe"),
    Phrase("available", "verfügbar"),
    AMOUNT,
    Phrase("value", "Wert"),
    Phrase("left", "Rest"),
)
OPTIMUM = {
    "min": Phrase(
        "Optimal: the minimum is {value}, with the decisions {decisions}.",
        "Optimal: Das Minimum ist {value}, mit den Entscheidungen {decisions}.",
    ),
    "max": Phrase(
        "Optimal: the maximum is {value}, with the decisions {decisions}.",
        "Optimal: Das Maximum ist {value}, mit den Entscheidungen {decisions}.",
    ),
}
END_COUNTS = Phrase(
    "The final state {state} has the value {value}.", "Der Endzustand {state} hat den Wert {value}."
)
TOGETHER = Phrase("Together: {total}.", "Zusammen: {total}.")
LEFT_OVER = Phrase(
    "Of the budget, {amount} is not spent.", "Vom Budget {amount|bleibt|bleiben} {amount} übrig."
)
OTHERS = Phrase("Just as good {others|is|are} {others}.", "Ebenso gut {others|ist|sind} {others}.")
MANY_OTHERS = Phrase(
    "Among the policies that are just as good are {others}.",
    "Ebenso gut sind unter anderem {others}.",
)
VERIFIED = Phrase(
    "Verified in exact arithmetic: the policy is possible and has this value, and a recursion in the other direction finds none better.",
    "Exakt nachgeprüft: Die Politik ist zulässig und hat diesen Wert, und eine Rekursion in Gegenrichtung findet keine bessere.",
)
NO_WAY = Phrase(
    "Infeasible: no sequence of decisions leads from {start} through stage {n} to a state in which the process may end.",
    "Unzulässig: Keine Folge von Entscheidungen führt von {start} über Stufe {n} in einen erlaubten Endzustand.",
)
CANNOT_SPEND = Phrase(
    'Infeasible: no choice of amounts adds up to exactly {budget}. With `spend = "at-most"` some may be kept.',
    'Unzulässig: Keine Wahl der Beträge ergibt zusammen genau {budget}. Mit `spend = "at-most"` darf etwas übrig bleiben.',
)
TOO_LITTLE = Phrase(
    "Infeasible: a budget of {budget} does not give every stage an amount that is allowed.",
    "Unzulässig: Ein Budget von {budget} reicht nicht, um jeder Stufe einen erlaubten Betrag zu geben.",
)
BEST_VALUE = Phrase("$f*$: {value}", "$f*$: {value}")
GRAPH_CAPTION = Phrase(
    "Each box is a state with the best value $f*$ from there on. An arrow is a decision with its value; the thick ones are the optimal policy.",
    "Jeder Kasten ist ein Zustand mit dem besten Wert $f*$ von dort an. Ein Pfeil ist eine Entscheidung mit ihrem Wert; die dicken bilden die optimale Politik.",
)
POSED_CAPTION = Phrase(
    "A box is a state, and an arrow is a decision with its value.",
    "Ein Kasten ist ein Zustand, ein Pfeil eine Entscheidung mit ihrem Wert.",
)
ONLY_BEST = Phrase(
    "Only the best decisions of each state are drawn.",
    "Gezeichnet sind nur die besten Entscheidungen jedes Zustands.",
)
STAGES_SUMMARY = Phrase(
    "{n} {n|stage|stages}, {m} {m|transition|transitions}, {sense}",
    "{n} {n|Stufe|Stufen}, {m} {m|Übergang|Übergänge}, {sense}",
)
ALLOCATION_SUMMARY = Phrase(
    "a budget of {budget} for {n} {n|stage|stages}, {sense}",
    "ein Budget von {budget} für {n} {n|Stufe|Stufen}, {sense}",
)
TASK_POLICY = Phrase(
    "Find an optimal decision for each stage, and the optimal value, with {method}.",
    "Bestimmen Sie mit {method} eine optimale Entscheidung für jede Stufe und den optimalen Wert.",
)
TASK_ALLOCATION = Phrase(
    "Find an optimal allocation and its value with {method}.",
    "Bestimmen Sie mit {method} eine optimale Aufteilung und ihren Wert.",
)
