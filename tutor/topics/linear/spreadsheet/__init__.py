"""A linear problem as a table of coefficients, such as one laid out for a spreadsheet's solver."""
