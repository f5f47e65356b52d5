\ The dual of "machines": its optimum is the shadow prices.
\ de: Das Dual von "machines": Sein Optimum sind die Schattenpreise.
Minimize
 z: 480 u1 + 480 u2 + 480 u3
Subject To
 c1: 40 u1 + 24 u2 >= 10
 c2: 24 u1 + 48 u2 + 60 u3 >= 40
End
