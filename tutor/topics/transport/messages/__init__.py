"""The transport topic's sentences."""
