NAME          problem
ROWS
 N  z
 E  c1
 G  c2
 L  c3
COLUMNS
    x1        z         60
    x1        c1        1
    x1        c2        1
    x1        c3        4
    x2        z         30
    x2        c1        1
    x2        c3        9
    x3        z         40
    x3        c1        1
    x3        c3        8
RHS
    RHS       c1        1000
    RHS       c2        300
    RHS       c3        7000
BOUNDS
ENDATA
