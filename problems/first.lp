\ Two pivots of the primal simplex. Start here.
\ de: Zwei Schritte des primalen Simplex. Zum Einstieg.
Maximize
 z: 21 x1 + 24 x2
Subject To
 c1: 3 x1 + x2 <= 33
 c2: x1 + x2 <= 13
 c3: 5 x1 + 8 x2 <= 80
End
