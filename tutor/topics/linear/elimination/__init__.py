"""Fourier-Motzkin elimination."""

from tutor.topics.linear.elimination import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.linear.elimination.methods import fourier_motzkin

__all__ = ["fourier_motzkin"]
