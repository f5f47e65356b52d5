"""Problems in two and three variables as pictures, and the graphical method."""

from tutor.topics.linear.geometry import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.linear.geometry.graphical import graphical
from tutor.topics.linear.geometry.picture import picture

__all__ = ["graphical", "picture"]
