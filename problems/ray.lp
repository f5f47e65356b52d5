\ The ray that proves a problem unbounded.
\ de: Der Strahl, der die Unbeschränktheit beweist.
Maximize
 z: x1
Subject To
 c1: x1 - x2 <= 1
 c2: - x1 + x2 <= 2
End
