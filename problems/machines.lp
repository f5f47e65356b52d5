\ Shadow prices: what a machine minute is worth.
\ de: Schattenpreise: was eine Maschinenminute wert ist.
Maximize
 z: 10 x1 + 40 x2
Subject To
 c1: 40 x1 + 24 x2 <= 480
 c2: 24 x1 + 48 x2 <= 480
 c3: 60 x2 <= 480
End
