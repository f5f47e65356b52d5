\ Try whatif --add-constraint "x1 + 2 x2 <= 8".
\ de: Für whatif --add-constraint "x1 + 2 x2 <= 8".
Maximize
 z: 2 x1 + 3 x2
Subject To
 c1: 2 x1 + x2 <= 10
 c2: x2 <= 3
End
