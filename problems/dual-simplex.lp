\ A dual feasible start; use --method dual.
\ de: Ein dual zulässiger Start; mit --method dual.
Minimize
 z: x1 + x2
Subject To
 c1: x1 - 2 x2 >= 1
 c2: x1 + 2 x2 >= 4
 c3: x1 + x2 >= -2
End
