"""Which variable plays which role."""
