"""Crashing: shortening a project at the least extra cost."""
