\ An artificial is still basic at zero after phase 1.
\ de: Nach Phase 1 steht noch eine künstliche Variable in der Basis.
Maximize
 z: - x1 + x2
Subject To
 c1: - 2 x1 - x2 <= -2
 c2: x1 + x2 <= 1
End
