"""What several topics stand on. An engine knows no topic."""
