\ Is this system solvable? Use --method fourier-motzkin.
\ de: Ist dieses System lösbar? Mit --method fourier-motzkin.
Minimize
 z:
Subject To
 2 x - 5 y + 4 w <= 10
 3 x - 6 y + 3 w <= 9
 5 x + 10 y - w <= 15
 - x + 5 y - 2 w <= -7
 - 3 x + 2 y + 6 w <= 12
Bounds
 x free
 y free
 w free
End
