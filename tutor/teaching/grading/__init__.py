"""Marks a class: from a sheet's folder and the submissions to points and feedback."""
