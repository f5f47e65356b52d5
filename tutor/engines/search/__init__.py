"""One branch-and-bound search and one tree view, for every topic that branches."""
