"""One module per output format. They know blocks and no method."""
