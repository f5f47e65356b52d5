"""Bellman's recursion with its tables, for every topic that decides in stages."""
