"""Blocks as lines of text, padded in advance so that no number is ever cut short."""
