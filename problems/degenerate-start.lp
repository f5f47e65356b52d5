\ A pivot that changes the basis but not the vertex.
\ de: Ein Schritt, der die Basis ändert, aber nicht die Ecke.
Maximize
 z: x2
Subject To
 c1: - x1 + x2 <= 0
 c2: x1 <= 2
End
