Minimize
 z: x1 + 6 x2 + 2 x3 + 7 x4 + 2 x5 + 3 x6
Subject To
 A: x1 + x2 = 8
 B: x3 + x4 = 5
 C: - x1 - x3 + x5 + x6 = 0
 D: - x2 - x5 = -6
 _E: - x4 - x6 = -7
Bounds
 0 <= x1 <= 7
 0 <= x5 <= 4
 0 <= x6 <= 8
End
