"""The sentences of the nonlinear topic, in English and German."""
