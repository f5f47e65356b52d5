\ An optimum in fractions, easy to draw.
\ de: Ein gebrochenes Optimum, leicht zu zeichnen.
Maximize
 z: 30 x1 + 25 x2
Subject To
 c1: x1 + x2 <= 10
 c2: 5 x1 + 2 x2 <= 30
 c3: x2 <= 9
End
