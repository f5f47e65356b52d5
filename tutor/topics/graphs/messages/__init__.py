"""What is said about paths and trees."""
