"""Turns records into plain functions and methods, and their calls into results."""
