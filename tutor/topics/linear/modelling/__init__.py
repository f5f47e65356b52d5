"""The task `model`: whether a student's own model of a story says the same as the teacher's."""
