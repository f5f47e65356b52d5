"""What a topic fills in: its methods, its generators and its marker."""
