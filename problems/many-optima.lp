\ A whole edge is optimal.
\ de: Eine ganze Kante ist optimal.
Maximize
 z: 12 x1 + 18 x2
Subject To
 c1: 2 x1 + 3 x2 <= 33
 c2: x1 + x2 <= 15
 c3: x1 + 3 x2 <= 27
End
