"""The linear topic's steps and choices as blocks. Importing this package registers them."""

from tutor.topics.linear.explanation import answer, pivots, rewriting

__all__ = ["answer", "pivots", "rewriting"]
