\ A squashed cube: the usual rule visits all 8 vertices.
\ de: Ein verzerrter Würfel: Die übliche Regel besucht alle 8 Ecken.
Maximize
 z: 4 x1 + 2 x2 + x3
Subject To
 c1: x1 <= 5
 c2: 4 x1 + x2 <= 25
 c3: 8 x1 + 4 x2 + x3 <= 125
End
