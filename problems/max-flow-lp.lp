\ Modelling: a maximum flow from s to t, one variable per arc.
\ de: Modellierung: ein maximaler Fluss von s nach t, eine Variable je Kante.
Maximize
 flow: sa + sb
Subject To
 a: sa - ab - at = 0
 b: sb + ab - bt = 0
Bounds
 sa <= 7
 sb <= 3
 ab <= 2
 at <= 4
 bt <= 6
End
