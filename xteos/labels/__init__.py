"""Writes results: their names, attributes and coordinates, and their place in a Dataset."""
