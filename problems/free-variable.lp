\ A free variable and negative right-hand sides.
\ de: Eine freie Variable und negative rechte Seiten.
Minimize
 z: - 2 x1 + 4 x2
Subject To
 c1: 2 x1 + 3 x2 <= -1
 c2: x1 - x2 <= 2
 c3: - 6 x1 + 2 x2 = -4
Bounds
 x2 free
End
