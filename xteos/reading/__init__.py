"""Applies the conventions to a Dataset. `reader.read` is the entrance."""
