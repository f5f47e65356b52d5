\ A column with no positive entry.
\ de: Eine Spalte ohne positiven Eintrag.
Maximize
 z: 18 x1 + 6 x2
Subject To
 c1: - 4 x1 + 3 x2 <= 6
 c2: - x1 + 3 x2 <= 15
 c3: x1 - 4 x2 <= 4
End
