"""The linear topic's steps and choices as blocks. Importing this package registers them."""

from tutor.topics.linear.explanation import answer, drills, pivots, questions, rewriting

__all__ = ["answer", "drills", "pivots", "questions", "rewriting"]
