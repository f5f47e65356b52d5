\ All three limits of the ratio test with upper bounds: try --method bounded.
\ de: Alle drei Grenzen der Quotientenregel bei oberen Schranken: mit --method bounded.
Maximize
 z: 5 x1 + 4 x2 + x3
Subject To
 c1: - x1 + x2 <= 1
 c2: x1 + x2 + x3 <= 12
 c3: x1 - x3 <= 2
Bounds
 x1 <= 4
 x2 <= 3
 x3 <= 6
End
