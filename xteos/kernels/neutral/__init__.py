"""Neutral density, and neutral links between columns."""
