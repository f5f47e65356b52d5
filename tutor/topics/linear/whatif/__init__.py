"""`whatif`: a solved problem is changed, and the work goes on from its final tableau."""

from tutor.topics.linear.whatif import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.linear.whatif.methods import verify, whatif

__all__ = ["verify", "whatif"]
