"""Explanations as data: blocks, inline maths and figures, in no particular format."""
