\ A slack leaves the basis and comes back.
\ de: Eine Schlupfvariable verlässt die Basis und kehrt zurück.
Maximize
 z: 12 x1 + 8 x2
Subject To
 c1: 4 x1 + 2 x2 <= 80
 c2: 2 x1 + 3 x2 <= 100
 c3: 5 x1 + x2 <= 75
End
