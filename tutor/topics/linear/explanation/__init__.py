"""The linear topic's steps and choices as blocks. Importing this package registers them."""

from tutor.topics.linear.explanation import answer, drills, pivots, rewriting

__all__ = ["answer", "drills", "pivots", "rewriting"]
