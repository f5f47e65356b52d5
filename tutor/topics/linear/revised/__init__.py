"""The revised simplex: the same pivots, worked with B⁻¹ in place of the tableau."""

from tutor.topics.linear.revised import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.linear.revised.methods import revised

__all__ = ["revised"]
