\ Try whatif --add-variable "x5: cost=8, c1=1, c2=2".
\ de: Für whatif --add-variable "x5: cost=8, c1=1, c2=2".
Minimize
 z: 10 x1 + 3 x2
Subject To
 c1: 2 x1 >= 2
 c2: x1 + x2 >= 3
End
