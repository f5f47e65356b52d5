"""Problems in two and three variables as pictures, and the graphical method."""

from tutor.topics.linear.geometry import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.linear.geometry.methods import graphical

__all__ = ["graphical"]
