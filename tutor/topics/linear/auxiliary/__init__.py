"""Phase 1 with one auxiliary variable. Importing this package registers its explanations."""

from tutor.topics.linear.auxiliary import explanation, questions
from tutor.topics.linear.auxiliary.methods import auxiliary

__all__ = ["auxiliary", "explanation", "questions"]
