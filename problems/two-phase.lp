\ Both phases, with all three kinds of row.
\ de: Beide Phasen, mit allen drei Arten von Nebenbedingungen.
Minimize
 z: - x1 - 2 x2
Subject To
 c1: x1 + x2 <= 8
 c2: 2 x1 + x2 >= 2
 c3: x1 - x2 = -3
End
