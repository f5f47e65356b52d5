from tutor.core.message import Phrase

POLICY = Phrase("Policy", "Politik")
STAGE = Phrase("stage", "Stufe")
DECISION = Phrase("decision", "Entscheidung")
NO_MOVE = Phrase(
    "Stage {stage} begins in the state {state}, where {decision} cannot be chosen.",
    "Stufe {stage} beginnt im Zustand {state}; dort steht {decision} nicht zur Wahl.",
)
NO_END = Phrase(
    "It ends in the state {state}, which is not allowed.",
    "Sie endet im Zustand {state}, was nicht erlaubt ist.",
)
