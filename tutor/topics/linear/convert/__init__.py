"""`convert`: a problem in another form, or as a file for other solvers."""

import tutor.topics.linear.explanation  # noqa: F401  (explains the rewriting)
from tutor.topics.linear.convert import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.linear.convert.methods import Converted, convert, verify

__all__ = ["Converted", "convert", "verify"]
