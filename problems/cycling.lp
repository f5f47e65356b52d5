\ The usual rule cycles, and Bland's rule ends it.
\ de: Die übliche Regel kreist, die Regel von Bland beendet das.
Maximize
 z: 10 x1 - 57 x2 - 9 x3 - 24 x4
Subject To
 c1: 0.5 x1 - 5.5 x2 - 2.5 x3 + 9 x4 <= 0
 c2: 0.5 x1 - 1.5 x2 - 0.5 x3 + x4 <= 0
 c3: x1 <= 1
End
