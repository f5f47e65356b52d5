"""`convert`: a problem in another form, or as a file for other solvers."""

from tutor.topics.linear.convert import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.linear.convert.method import convert, verify

__all__ = ["convert", "verify"]
