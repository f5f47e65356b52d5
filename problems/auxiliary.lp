\ Phase 1 with one auxiliary variable: try --method auxiliary --style dictionary.
\ de: Phase 1 mit einer einzigen Hilfsvariablen: mit --method auxiliary --style dictionary.
Maximize
 z: x1 + 2 x2
Subject To
 c1: x1 + x2 >= 3
 c2: x1 - x2 >= -1
 c3: 2 x1 + x2 <= 10
 c4: x2 >= 1
End
