"""The interactive mode, marking, exercises and sheets, for any topic."""
