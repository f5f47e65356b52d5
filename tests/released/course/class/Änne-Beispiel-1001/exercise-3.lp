max 3x + 2y
x + y <= 4
2x + y <= 5
