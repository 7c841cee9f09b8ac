"""`ds.teos10.check()`: one pass over all the data, and a report of what it shows."""
