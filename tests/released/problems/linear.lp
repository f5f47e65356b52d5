# Change the numbers, then: lp-tutor solve FILE --steps
# A constraint may have a label. Numbers may be 3, 2.5 or 1/3.

max z = 3 x1 + 5 x2
subject to
  wood:   x1 + 2 x2 <= 14
  labour: 3 x1 + x2 <= 18
  demand: x1 >= 1

# Variables are non-negative unless you write, for instance, x2 free.
x1, x2 >= 0
