"""Paths and trees in words and tables. Importing a module registers its explanations."""
