from tutor.core.message import Phrase

CONDITIONS = Phrase(
    "A condition is the bound that the branch adds, as in `{example}`. A node's bound is the optimal value of its relaxation.",
    "Eine Bedingung ist die Grenze, die der Zweig hinzufügt, etwa `{example}`. Die Schranke eines Knotens ist der Optimalwert seiner Relaxation.",
)
