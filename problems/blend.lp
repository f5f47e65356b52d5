\ Its dual has a free, a non-negative and a non-positive variable.
\ de: Das Dual hat eine freie, eine nichtnegative und eine nichtpositive Variable.
Minimize
 z: 60 x1 + 30 x2 + 40 x3
Subject To
 c1: x1 + x2 + x3 = 1000
 c2: x1 >= 300
 c3: 4 x1 + 9 x2 + 8 x3 <= 7000
End
