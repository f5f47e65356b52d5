"""The sentences of the tour topics, in both languages."""
