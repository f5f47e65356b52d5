\ Rows must be made whole before a cut.
\ de: Vor einem Schnitt müssen die Zeilen ganzzahlig werden.
Maximize
 z: 3 x1 + 2 x2
Subject To
 c1: x1 + 0.5 x2 <= 2.75
 c2: 0.5 x1 + 1.5 x2 <= 3.25
General
 x1 x2
End
