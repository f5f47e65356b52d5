# Change the numbers, then: lp-tutor solve FILE --steps
# Gomory's cuts are the default; --method branch-and-bound branches.

max z = 3 x1 + 2 x2
subject to
  2 x1 + x2 <= 6
  2 x1 + 3 x2 <= 9

# Variables left out here may take any value; `binary` allows only 0 and 1.
x1, x2 >= 0 and integer
