\ Phase 1 cannot reach zero.
\ de: Phase 1 erreicht die Null nicht.
Maximize
 z: 12 x1 + 18 x2
Subject To
 c1: x1 + 3 x2 <= 12
 c2: x1 + 2 x2 <= 10
 c3: 2 x1 + 5 x2 >= 30
End
