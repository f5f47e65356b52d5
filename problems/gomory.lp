\ Three Gomory cuts, or nine nodes of branch and bound.
\ de: Drei Gomory-Schnitte oder neun Knoten Branch and Bound.
Maximize
 z: x1 + 4 x2
Subject To
 c1: 5 x1 + 8 x2 <= 40
 c2: - 2 x1 + 3 x2 <= 9
General
 x1 x2
End
