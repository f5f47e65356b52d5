\ Modelling: the line a x + b with the least absolute deviations.
\ de: Modellierung: die Gerade a x + b mit den kleinsten absoluten Abweichungen.
\ The points are (1, 2), (2, 3), (3, 7) and (5, 8). Each deviation is u - v.
Minimize
 error: u1 + v1 + u2 + v2 + u3 + v3 + u4 + v4
Subject To
 p1: a + b - u1 + v1 = 2
 p2: 2 a + b - u2 + v2 = 3
 p3: 3 a + b - u3 + v3 = 7
 p4: 5 a + b - u4 + v4 = 8
Bounds
 a free
 b free
End
