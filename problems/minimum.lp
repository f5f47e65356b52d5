\ A minimum with three artificials; try --method big-m.
\ de: Ein Minimum mit drei künstlichen Variablen; auch mit --method big-m.
Minimize
 z: 20 x1 + 40 x2
Subject To
 c1: 6 x1 + x2 >= 18
 c2: x1 + 4 x2 >= 12
 c3: 2 x1 + x2 >= 10
End
