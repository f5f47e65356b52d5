"""The interactive mode: the student is the chooser."""
