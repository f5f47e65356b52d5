"""What every method stands on: exact numbers, steps, choices, limits and errors."""
