"""Exercise sheets with their solutions, in as many variants as there are students."""
