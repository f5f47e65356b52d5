"""Vertex enumeration: every set of columns, tried as a basis."""

from tutor.topics.linear.vertices import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.linear.vertices.methods import vertices

__all__ = ["vertices"]
