"""Neutral density and neutral surfaces, which compare columns with each other."""
