"""`sensitivity`: how far each right-hand side and cost may move before the basis changes."""

from tutor.topics.linear.sensitivity import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.linear.sensitivity.methods import sensitivity
from tutor.topics.linear.sensitivity.verify import verify

__all__ = ["sensitivity", "verify"]
