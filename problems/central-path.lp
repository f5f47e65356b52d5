\ The simplex walks round the edge; --method interior-point cuts through the middle.
\ de: Der Simplex läuft am Rand entlang; --method interior-point geht mitten hindurch.
Maximize
 z: 4 x1 + 3 x2
Subject To
 c1: 2 x1 - x2 <= 12
 c2: 2 x1 + x2 <= 16
 c3: x1 + 2 x2 <= 17
End
