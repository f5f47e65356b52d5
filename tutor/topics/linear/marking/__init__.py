"""Marks a student's own tableaus: by validity, not by sameness with a key."""
