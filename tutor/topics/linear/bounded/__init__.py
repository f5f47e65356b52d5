"""The simplex method with upper bounds. Importing this package registers its explanations."""

from tutor.topics.linear.bounded import drills, explanation, questions
from tutor.topics.linear.bounded.methods import bounded

__all__ = ["bounded", "drills", "explanation", "questions"]
