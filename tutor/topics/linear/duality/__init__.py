"""`dual`: the dual problem, complementary slackness, and claims tested by them."""

from tutor.topics.linear.duality import explanation, questions  # noqa: F401  (registers the explanations)
from tutor.topics.linear.duality.methods import duality, verify

__all__ = ["duality", "verify"]
