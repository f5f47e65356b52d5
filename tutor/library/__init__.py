"""The catalog of topics, and how a problem is loaded and run."""
