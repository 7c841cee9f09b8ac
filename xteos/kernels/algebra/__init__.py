"""Polynomials, their roots and their derivatives."""
