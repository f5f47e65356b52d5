\ Phase 1 finds an equation that says nothing new.
\ de: Phase 1 findet eine überflüssige Gleichung.
Maximize
 z: 2 x1 + x2 + x3
Subject To
 c1: x1 + x2 + x3 = 4
 c2: 2 x1 + 2 x2 + 2 x3 = 8
 c3: x1 <= 3
End
