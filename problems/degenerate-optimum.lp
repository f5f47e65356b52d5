\ A tie in the ratio test gives a degenerate optimum.
\ de: Gleiche Quotienten führen zu einem entarteten Optimum.
Maximize
 z: 40 x1 + 30 x2
Subject To
 c1: x1 + 3 x2 <= 16
 c2: 2 x1 + x2 <= 17
 c3: 2 x1 + 3 x2 <= 23
End
