"""What is said about a project file, and about the working."""
