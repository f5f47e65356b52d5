"""The interior-point method. Importing this package registers its explanations."""

from tutor.topics.linear.interior import explanation, questions
from tutor.topics.linear.interior.methods import InteriorOptions, interior_point

__all__ = ["InteriorOptions", "explanation", "interior_point", "questions"]
