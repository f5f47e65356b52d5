"""`parametric`: all optima as λ runs over the reals."""

from tutor.topics.linear.parametric import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.linear.parametric.methods import parametric, verify

__all__ = ["parametric", "verify"]
