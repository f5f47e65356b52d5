\ A feasible relaxation with no integer point.
\ de: Eine zulässige Relaxation ohne ganzzahligen Punkt.
Maximize
 z: x1 + x2
Subject To
 c1: 2 x1 + 2 x2 = 3
General
 x1 x2
End
