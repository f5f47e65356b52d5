\ Cutting stock: 3 m bars by nine patterns, as few as possible.
\ de: Verschnitt: möglichst wenige 3-m-Stangen nach neun Mustern.
Minimize
 z: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9
Subject To
 c1: 3 x1 + x2 + 2 x5 + x6 + x8 >= 10
 c2: x2 + x4 >= 45
 c3: 2 x3 + x8 + x9 >= 21
 c4: x4 + x5 + 2 x6 + 3 x7 + x9 >= 42
General
 x1 x2 x3 x4 x5 x6 x7 x8 x9
End
