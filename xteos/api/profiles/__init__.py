"""The profiles in a table of points."""
