"""Plain-text forms: one function of a topic writes the blank form, fills it in and marks it."""
