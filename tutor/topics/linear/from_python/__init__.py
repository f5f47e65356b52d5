"""Problems that a program hands over, as arrays or as sympy expressions, and matrices back."""
