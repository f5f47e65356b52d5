"""Multi-index problems in words and tables. Importing a module registers its explanations."""
