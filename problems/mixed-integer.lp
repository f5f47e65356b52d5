\ Only one of the variables must be whole.
\ de: Nur eine der Variablen muss ganzzahlig sein.
Maximize
 z: x1 + 4 x2
Subject To
 c1: 5 x1 + 8 x2 <= 40
 c2: - 2 x1 + 3 x2 <= 9
General
 x2
End
